"""With DIMCHAIN_SCREENSHOTS=docs, this takes the README's picture."""

import FreeCAD
import FreeCADGui

from dimchain.gui.annotation import annotations
from dimchain.gui.qt import Qt, QtWidgets
from window import command, main_window, screenshot, settle, widget


def test_the_panel_fits_beside_the_tree_and_the_view():
    window = main_window()
    docks = {dock.objectName(): dock for dock in window.findChildren(QtWidgets.QDockWidget)}
    view = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/View")
    view.SetUnsigned("BackgroundColor2", 0xFFFFFFFF)
    view.SetUnsigned("BackgroundColor3", 0xD5DCE6FF)
    view.SetInt("AntiAliasing", 3)
    command("SensorExample")
    view.RemInt("AntiAliasing")
    for bar in window.findChildren(QtWidgets.QToolBar):
        window.removeToolBarBreak(bar)
    if "Tasks" in docks and window.dockWidgetArea(docks["Tasks"]) != Qt.NoDockWidgetArea:
        window.addDockWidget(Qt.RightDockWidgetArea, docks["Tasks"])
        window.resizeDocks([docks["Model"]], [370], Qt.Horizontal)
    command("EditChain")
    settle(0.5)
    annotations.fit(FreeCADGui.ActiveDocument.ActiveView)
    screenshot("sensor-chain")
    table = widget("links")
    assert table.visibleRegion().boundingRect().width() == table.width()
    view.RemUnsigned("BackgroundColor2")
    view.RemUnsigned("BackgroundColor3")
