"""Starts another FreeCAD, with a home of its own, for one of the jobs in fresh_jobs.py."""

import json
import os
import shutil
import subprocess
import tempfile
from pathlib import Path

ROOT = Path(__file__).parents[2]


def new_home(parent, addon=ROOT):
    """A user's folder, with `addon` in its Mod folder unless that is None."""
    home = Path(tempfile.mkdtemp(dir=parent))
    (home / "Mod").mkdir()
    shutil.copy(ROOT / "tests/support/user.cfg", home)
    if addon:
        (home / "Mod/DimChain").symlink_to(addon)
    return home


def environment(home):
    kept = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    homes = dict.fromkeys(("HOME", "FREECAD_USER_HOME", "XDG_RUNTIME_DIR"), str(home))
    return {**kept, **homes, "QTWEBENGINE_DISABLE_SANDBOX": "1"}


def run(home, job, *arguments, window=False):
    """What the job returns, and all that FreeCAD said meanwhile."""
    answer = home / "answer.json"
    answer.unlink(missing_ok=True)
    order = json.dumps({"job": job, "arguments": arguments, "answer": answer}, default=str)
    # On a display of its own: on ours it would wait for this process, which may own the clipboard, to answer.
    program = ["xvfb-run", "-a", "-s", "-screen 0 1400x850x24", "freecad"] if window else ["freecadcmd"]
    done = subprocess.run(
        [*program, str(ROOT / "tests/support/fresh_jobs.py")],
        env={**environment(home), "DIMCHAIN_JOB": order},
        cwd=home,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        timeout=150,
    )
    said = done.stdout.decode(errors="replace")
    assert answer.exists(), said[-3000:]
    return json.loads(answer.read_text("utf-8")), said
