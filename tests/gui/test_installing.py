"""The addon as a user gets it. These take the last commit, not the working tree."""

import re
import shutil
import subprocess
from pathlib import Path

import pytest

import format1
import fresh
from fresh import ROOT

pytestmark = pytest.mark.skipif(not (ROOT / ".git").exists(), reason="needs a git checkout")


def git(*arguments):
    subprocess.run(["git", *arguments], cwd=ROOT, check=True, capture_output=True)


def clone(folder):
    git("clone", "--depth", "1", ROOT.resolve().as_uri(), folder)


def archive(folder):
    git("archive", "-o", folder.with_suffix(".zip"), "HEAD")
    shutil.unpack_archive(folder.with_suffix(".zip"), folder)
    folder.with_suffix(".zip").unlink()
    assert not (folder / "tests").exists() and (folder / "docs/chains.md").exists()


@pytest.mark.parametrize(
    ("install", "name", "windows"), [(clone, "DimChain", [False]), (archive, "Размерные цепи-main", [False, True])]
)
def test_the_main_job_runs_from_the_mod_folder(install, name, windows, tmp_path):
    """A clone has all the files of an archive, and every other test here runs a window from a checkout."""
    home = fresh.new_home(tmp_path, None)
    install(home / "Mod" / name)
    for window in windows:
        found, said = fresh.run(home, "main_job", window=window)
        assert Path(found["package"]).resolve().is_relative_to(home.resolve()) and "Traceback" not in said, said
        format1.check_limits(found["limits"], format1.SENSOR)
        assert found["verdicts"] == {"X": "pass"} and bool(found["views"]) == window
        # Launching loads nothing that would bring numpy in.
        assert not [name for name in found["early"] if re.match(r"dimchain\.(core|api|cad|objects\.base)", name)]
