"""What the workbench adds to FreeCAD's launch in a window. Run `tools/benchmark launch`.

Launches vary by more than the target, so the addon's two start files are also timed from within.
"""

import shutil
import statistics
import subprocess
import tempfile
import time

import fresh

LAUNCHES = 5
TIMED = """import sys, time
sys.spent = getattr(sys, "spent", 0) - time.perf_counter()
{}
sys.spent += time.perf_counter()
"""
END = """import os, sys, FreeCADGui
from PySide import QtCore
with open("spent", "w") as file:
    file.write(str(sys.spent if "DimChainWorkbench" in FreeCADGui.listWorkbenches() else 0))
QtCore.QTimer.singleShot(0, lambda: os._exit(0))
"""


def prepared(folder, with_addon):
    home = fresh.new_home(folder, None)
    (home / "end.py").write_text(END)
    if with_addon:
        addon = shutil.copytree(fresh.ROOT, home / "Mod/DimChain", ignore=shutil.ignore_patterns(".*", "tests"))
        for file in (addon / "Init.py", addon / "InitGui.py"):
            file.write_text(TIMED.format(file.read_text("utf-8")), "utf-8")
    return home


def launch(home, display):
    """The seconds of the whole launch, and of DimChain's start files."""
    environment = {**fresh.environment(home), "DISPLAY": display, "PYTHONDONTWRITEBYTECODE": ""}
    start = time.perf_counter()
    subprocess.run(["freecad", "end.py"], cwd=home, env=environment, capture_output=True, check=True, timeout=60)
    return time.perf_counter() - start, float((home / "spent").read_text())


if __name__ == "__main__":
    with (
        tempfile.TemporaryDirectory() as folder,
        subprocess.Popen(
            ["Xvfb", "-displayfd", "1", "-noreset"], stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True
        ) as screen,
    ):
        try:
            display, homes = f":{screen.stdout.readline().strip()}", [prepared(folder, each) for each in (False, True)]
            # In turns, and without the first, which compiles the modules.
            turns = [[launch(home, display) for home in homes] for _ in range(LAUNCHES + 1)][1:]
        finally:
            screen.terminate()
    for name, runs in zip(("without DimChain", "with DimChain"), zip(*turns, strict=True), strict=True):
        whole = [1000 * each for each, _ in runs]
        print(f"launch {name}: median {statistics.median(whole):.0f} ms, from {min(whole):.0f} to {max(whole):.0f}")
    own = [1000 * spent for _, (_, spent) in turns]
    assert all(own), "The workbench did not load."
    print(f"DimChain's start files: median {statistics.median(own):.1f} ms, at most {max(own):.1f} (target 20)")
