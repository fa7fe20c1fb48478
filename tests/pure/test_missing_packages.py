"""Without scipy or openpyxl there is one message. tools/test-wheel also takes them away for real."""

import ast
import json
import subprocess
import sys
from pathlib import Path

import pytest

from dimchain import DimChainError
from dimchain.core.packages import optional
from dimchain.exchange import write
from kinds import SENSOR

ROOT = Path(__file__).parents[2]
PYTHON = sys.executable if "python" in Path(sys.executable).name else "/usr/bin/python3"


def program(before, *arguments):
    script = f"import sys\n{before}\nfrom dimchain.__main__ import program\nprogram()"
    return subprocess.run([PYTHON, "-c", script, *map(str, arguments)], cwd=ROOT, capture_output=True, text=True)


def test_nothing_imports_them_directly():
    for path in (ROOT / "dimchain").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            names = [each.name for each in node.names] if isinstance(node, ast.Import) else []
            names += [node.module] if isinstance(node, ast.ImportFrom) and not node.level else []
            assert not {name.partition(".")[0] for name in names} & {"scipy", "openpyxl"}, path


@pytest.mark.parametrize(
    ("package", "command", "options"),
    [("scipy", "allocate", ["--method", "cost"]), ("openpyxl", "report", ["-o", "out.xlsx"])],
)
def test_the_command_line_says_one_line(package, command, options, tmp_path):
    write(SENSOR, file := tmp_path / "sensor.json")
    options = [tmp_path / each if "." in each else each for each in options]
    done = program(f"sys.modules[{package!r}] = None", command, file, *options)
    (line,) = done.stderr.splitlines()
    assert (done.returncode, done.stdout) == (2, "") and f"is not installed. Install it (pip install {package};" in line


def test_a_package_that_is_there_but_broken_is_not_called_missing(tmp_path, monkeypatch):
    (tmp_path / "half_built.py").write_text("raise ImportError('built for another numpy')")
    monkeypatch.syspath_prepend(tmp_path)
    with pytest.raises(DimChainError, match=r"half_built, which cannot be loaded \(built for another numpy\)"):
        optional("half_built", "Tests")


@pytest.mark.skipif(sys.platform == "win32", reason="calls the C library by its Unix name")
def test_what_a_solver_prints_stays_out_of_the_json(tmp_path):
    """As HiGHS does it: through C's buffer, which may be written only as the process ends."""
    write(SENSOR, file := tmp_path / "sensor.json")
    chatter = """
import ctypes, os, scipy.optimize
quiet = scipy.optimize.minimize
def noisy(*args, **options):
    ctypes.CDLL(None).puts(b"buffered line"), os.write(1, b"direct line"), print("Python's line")
    return quiet(*args, **options)
scipy.optimize.minimize = noisy
"""
    done = program(chatter, "allocate", file, "--method", "cost", "--json")
    assert json.loads(done.stdout)["method"] == "cost" and done.returncode == 0
    assert all(f"{each} line" in done.stderr for each in ("buffered", "direct", "Python's"))
