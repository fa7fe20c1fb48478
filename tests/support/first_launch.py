"""Run by test_first_launch.py in a FreeCAD of its own, in Russian. It writes what it sees to the file $FOUND."""

import json
import os
import sys
import traceback
from pathlib import Path

import FreeCAD
import FreeCADGui
from PySide import QtCore


def look():
    found = {"menu": FreeCAD.Qt.translate("DimChain", "Reverse gap")}
    found["tip"] = FreeCADGui.getWorkbench("DimChainWorkbench").ToolTip
    found["loaded"] = "dimchain.gui.preferences" in sys.modules
    sys.path.insert(0, os.environ["TESTS"])
    import window

    def read_page(dialog):
        found["preference"] = window.widget("preferred general").currentText()
        window.screenshot("russian-preferences")
        dialog.reject()

    window.main_window().setGeometry(window.QtWidgets.QApplication.primaryScreen().geometry())
    with window.in_dialog(read_page):
        FreeCADGui.showPreferences("DimChain", 0)
    found["activated"] = "dimchain.gui.commands" in sys.modules
    FreeCADGui.activateWorkbench("DimChainWorkbench")
    action = FreeCADGui.Command.get("DimChain_TraceGap").getAction()[0]
    found["command"] = [action.text(), action.toolTip()]
    overlay = window.main_window().findChild(window.QtWidgets.QTabWidget, "OverlayRight")
    window.wait_for(lambda: not overlay or not overlay.isVisible(), "1.1 to hide its empty task panel")
    from dimchain.gui.annotation.framing import covered_width

    expected = covered_width()
    window.command("SensorExample")
    window.command("EditChain")
    window.settle(0.3)
    window.screenshot("russian-launch")
    return {**found, "covered": [expected, covered_width()], "model": window.model_extent("verdict")}


def main():
    try:
        found = look()
    except Exception:  # noqa: BLE001 - FreeCAD would print it and stay open.
        found = {"error": traceback.format_exc()}
    Path(os.environ["FOUND"]).write_text(json.dumps(found), "utf-8")
    os._exit(0)


QtCore.QTimer.singleShot(300, main)
