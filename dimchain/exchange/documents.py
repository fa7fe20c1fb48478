"""Reads the chains of an .FCStd file, by running FreeCAD as a program of its own."""

import glob
import json
import os
import shutil
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

from ..core.errors import DimChainError
from .json_file import stack_from
from .stack import Broken, Stack

_NAMES = ("freecadcmd", "FreeCADCmd", "freecad.cmd", "freecadcmd-daily")
_PLACES = (
    "/Applications/FreeCAD*.app/Contents/Resources/bin/[Ff]ree[Cc][Aa][Dd][Cc]md",
    "/Applications/FreeCAD*.app/Contents/MacOS/FreeCADCmd",
    "$ProgramFiles/FreeCAD*/bin/FreeCADCmd.exe",
    "$LOCALAPPDATA/Programs/FreeCAD*/bin/FreeCADCmd.exe",
)
# It loads this very package, and nothing that lies beside it: another Python's numpy would break FreeCAD's.
_SCRIPT = """
import importlib.util, sys
for name in [name for name in sys.modules if name.partition(".")[0] == "dimchain"]:
    del sys.modules[name]
spec = importlib.util.spec_from_file_location("dimchain", {package!a})
sys.modules["dimchain"] = importlib.util.module_from_spec(spec)
spec.loader.exec_module(sys.modules["dimchain"])
from dimchain.api._documents import answer
answer({document!a}, {answer!a})
"""


def find_freecad(given: str = "") -> str:
    """FreeCAD's console program."""
    if chosen := given or os.environ.get("DIMCHAIN_FREECAD", ""):
        if found := shutil.which(chosen):
            return found
        raise DimChainError(f"{chosen} is not a program. Give the path of FreeCAD's freecadcmd.")
    search = os.pathsep.join([str(Path(sys.executable).parent), os.environ.get("PATH", "")])
    installed = (path for place in _PLACES for path in sorted(glob.glob(os.path.expandvars(place)), reverse=True))
    if found := next(filter(None, (shutil.which(name, path=search) for name in _NAMES)), next(installed, "")):
        return found
    raise DimChainError(
        "An .FCStd file needs FreeCAD, which was not found. "
        "Give the path of its freecadcmd with --freecad or in DIMCHAIN_FREECAD."
    )


def read_document(path: Path, freecad: str = "") -> list[Stack | Broken]:
    """The document's chains after a recompute. Nothing is saved."""
    if not path.is_file():
        raise DimChainError(f"Cannot read {path}: there is no such file.")
    if not zipfile.is_zipfile(path):
        raise DimChainError(f"{path.name} is not a FreeCAD document, or is damaged.")
    program = find_freecad(freecad)
    ours = ("PYTHONPATH", "PYTHONHOME", "VIRTUAL_ENV")
    environment = {name: value for name, value in os.environ.items() if name not in ours}
    with tempfile.TemporaryDirectory(prefix="dimchain-") as folder:
        script, answer = Path(folder, "dimchain_check.py"), Path(folder, "answer.json")
        package = Path(__file__).parents[1] / "__init__.py"
        script.write_text(_SCRIPT.format(package=str(package), document=os.path.abspath(path), answer=str(answer)))
        try:
            done = subprocess.run(
                [program, str(script)], stdin=subprocess.DEVNULL, capture_output=True, env=environment, check=False
            )
        except OSError as error:
            raise DimChainError(f"Cannot run {program}: {error.strerror}.") from None
        if not answer.exists():  # FreeCAD's exit code does not tell whether a script ran.
            said = " ".join((done.stderr or done.stdout).decode(errors="replace").split())[-400:]
            raise DimChainError(f"{program} gave no result for {path.name} (exit code {done.returncode}). {said}")
        data = json.loads(answer.read_text("utf-8"))
    if "error" in data:
        raise DimChainError(f"{path.name}: {data['error']}")
    return [Broken(**each) if "problem" in each else stack_from(each) for each in data["chains"]]
