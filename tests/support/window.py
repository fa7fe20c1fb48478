"""Drives FreeCAD's real window as a user does."""

import os
import subprocess
import time
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

import FreeCAD
import FreeCADGui
from pivy import coin

from dimchain.gui.qt import Qt, QtCore, QtGui, QtWidgets
from dimchain.gui.task import Task

UNITS = "User parameter:BaseApp/Preferences/Units"
SCREENSHOTS = os.environ.get("DIMCHAIN_SCREENSHOTS")


def main_window():
    return FreeCADGui.getMainWindow()


def settle(seconds=0.0):
    """Handles the events that are due, and those that they bring. To wait for a timer, prefer `wait_for`."""
    end, rounds = time.monotonic() + seconds, 0
    while rounds < 3 or time.monotonic() < end:
        QtWidgets.QApplication.processEvents()
        QtCore.QCoreApplication.sendPostedEvents(None, QtCore.QEvent.DeferredDelete)
        time.sleep(0.005 if seconds else 0.001)
        rounds += 1


def render(on):
    """Rendering in software would take half of a run, so the window is painted only for those who look."""
    main_window().setUpdatesEnabled(on or bool(SCREENSHOTS))


def wait_for(find, what, seconds=15):
    """The first true answer of `find`. FreeCAD 1.1 shows a panel some time after its command has returned."""
    end = time.monotonic() + seconds
    while not (found := find()):
        assert time.monotonic() < end, f"Waited in vain for {what}"
        settle(0.02)
    return found


def visible(kind, *name):
    return [each for each in main_window().findChildren(kind, *name) if each.isVisible()]


def _only(kind, *name):
    return wait_for(lambda: len(found := visible(kind, *name)) == 1 and found, f"one visible {kind.__name__} {name}")[0]


def widget(name):
    """The visible widget of a panel, by its object name."""
    return _only(QtWidgets.QWidget, name)


def cells(name):
    """The texts of a table, by rows."""
    table = widget(name)
    rows = ([table.item(r, c) for c in range(table.columnCount())] for r in range(table.rowCount()))
    return [[item.text() if item else "" for item in row] for row in rows]


def click(name):
    widget(name).click()
    settle()


def type_into(name, text):
    """Replaces a field's text key by key, and stays in the field."""
    field = widget(name)
    field.setFocus()
    field.selectAll()
    QtWidgets.QApplication.sendEvent(field, QtGui.QKeyEvent(QtCore.QEvent.KeyPress, Qt.Key_Delete, Qt.NoModifier))
    for character in text:
        QtWidgets.QApplication.sendEvent(field, QtGui.QKeyEvent(QtCore.QEvent.KeyPress, 0, Qt.NoModifier, character))
    settle()


def pick_option(name, text):
    box = widget(name)
    box.setCurrentIndex(box.findText(text))
    assert box.currentText() == text
    box.activated.emit(box.currentIndex())
    settle()


def close_panel(accept):
    role = QtWidgets.QDialogButtonBox.Ok if accept else QtWidgets.QDialogButtonBox.Cancel
    _only(QtWidgets.QDialogButtonBox).button(role).click()
    settle()


def select(*picks):
    FreeCADGui.Selection.clearSelection()
    for obj, subname in picks:
        FreeCADGui.Selection.addSelection(obj.Document.Name, obj.Name, subname)
    settle()


def command(name):
    FreeCADGui.runCommand(f"DimChain_{name}")
    settle()
    if FreeCADGui.Control.activeDialog():
        wait_for(lambda: visible(QtWidgets.QDialogButtonBox), "the panel")


@contextmanager
def in_dialog(*works):
    """Runs each `work(dialog)` in turn on the next modal dialog, which it must close."""
    outcomes, waiting = [], list(works)

    def visit():
        dialog = QtWidgets.QApplication.activeModalWidget()
        if dialog and not isinstance(dialog, QtWidgets.QProgressDialog):
            timer.stop()
            try:
                waiting.pop(0)(dialog)
                outcomes.append(AssertionError("The dialog stayed open") if dialog.isVisible() else None)
            except Exception as error:  # noqa: BLE001
                outcomes.append(error)
            if dialog.isVisible():
                dialog.reject()
            if waiting:
                timer.start(20)

    timer = QtCore.QTimer()
    timer.timeout.connect(visit)
    timer.start(20)
    try:
        yield
    finally:
        timer.stop()
    for error in filter(None, outcomes):
        raise error
    assert not waiting, "No dialog opened"


def ok(dialog):
    dialog.findChild(QtWidgets.QDialogButtonBox).button(QtWidgets.QDialogButtonBox.Ok).click()


def choosing(path, kind=0):
    """Types a name into the file dialog, after picking the filter of this number."""

    def answer(dialog):
        box = dialog.findChild(QtWidgets.QComboBox, "fileTypeCombo")
        for _ in range(kind):
            QtWidgets.QApplication.sendEvent(box, QtGui.QKeyEvent(QtCore.QEvent.KeyPress, Qt.Key_Down, Qt.NoModifier))
        dialog.findChild(QtWidgets.QLineEdit, "fileNameEdit").setText(str(path))
        dialog.accept()

    return in_dialog(answer)


def point_lists(node):
    """The points of each set of coordinates under a node of the scene graph."""
    search = coin.SoSearchAction()
    search.setType(coin.SoCoordinate3.getClassTypeId())
    search.setInterest(coin.SoSearchAction.ALL)
    search.apply(node)
    return [[tuple(each.getValue()) for each in path.getTail().point.getValues()] for path in search.getPaths()]


@contextmanager
def answering(*answers):
    """Answers modal dialogs in turn, and gives the list of their texts.

    An answer is None to dismiss the dialog, or a part of the text of the option to choose.
    """
    seen, waiting = [], list(answers)

    def answer():
        dialog = QtWidgets.QApplication.activeModalWidget()
        if dialog and not isinstance(dialog, (QtWidgets.QProgressDialog, QtWidgets.QFileDialog)):
            seen.append(" ".join(label.text() for label in dialog.findChildren(QtWidgets.QLabel)))
            wanted, box = waiting.pop(0) if waiting else None, dialog.findChild(QtWidgets.QComboBox)
            if wanted and box and box.findText(wanted, Qt.MatchContains) >= 0:
                box.setCurrentIndex(box.findText(wanted, Qt.MatchContains))
                dialog.accept()
            else:
                dialog.reject()

    timer = QtCore.QTimer()
    timer.timeout.connect(answer)
    timer.start(30)
    try:
        yield seen
    finally:
        timer.stop()
    assert len(seen) == len(answers), seen


class TreeItem(NamedTuple):
    icon: QtGui.QIcon
    children: list[str]


def tree_items():
    """The tree's items by their text.

    Read through the model: PySide keeps its wrapper of an item that FreeCAD has deleted, and hands it out for whatever
    gets that address next.
    """
    settle(0.35)  # FreeCAD updates the tree by a timer.
    found = {}
    for tree in main_window().findChildren(QtWidgets.QTreeWidget):
        if tree.metaObject().className() == "Gui::TreeWidget":
            tree.expandAll()
            model, waiting = tree.model(), [QtCore.QModelIndex()]
            for index in waiting:
                children = [model.index(row, 0, index) for row in range(model.rowCount(index))]
                found[index.data() or ""] = TreeItem(index.data(Qt.DecorationRole), [each.data() for each in children])
                waiting += children
    return found


def screen_image():
    render(True)
    settle(0.3)
    settle()
    return QtWidgets.QApplication.primaryScreen().grabWindow(0).toImage()


def screenshot(name):
    """Saves the screen in the folder that DIMCHAIN_SCREENSHOTS names. Without one, still paints the panel's plots."""
    if SCREENSHOTS:
        Path(SCREENSHOTS).mkdir(parents=True, exist_ok=True)
        screen_image().save(str(Path(SCREENSHOTS) / f"{name}.png"))
    else:
        render(True)
        for form in Task.current.form if Task.current else ():
            form.grab()
        render(False)


def click_in_view(point, add=False):
    """Clicks, with the X server's own mouse, where a point of the model is shown. `add` holds Ctrl."""
    area = main_window().findChild(QtWidgets.QMdiArea).currentSubWindow().findChild(QtWidgets.QGraphicsView)
    view = FreeCADGui.ActiveDocument.ActiveView
    x, y = (getattr(view, "getPointOnViewport", None) or view.getPointOnScreen)(point)
    place = area.mapToGlobal(QtCore.QPoint(x, area.height() - y))
    steps = [["mousemove", str(place.x()), str(place.y())], ["click", "1"]]
    for step in [["keydown", "ctrl"], *steps, ["keyup", "ctrl"]] if add else steps:
        subprocess.run(["xdotool", *step], check=True)
        settle(0.15)


def use_schema(number):
    """As FreeCAD's preferences do; a document of 1.x has its own."""
    FreeCAD.ParamGet(UNITS).SetInt("UserSchema", number)
    FreeCAD.Units.setSchema(number)
    if hasattr(FreeCAD.ActiveDocument, "UnitSystem"):
        FreeCAD.ActiveDocument.UnitSystem = number
    settle()


def use_comma():
    QtCore.QLocale.setDefault(QtCore.QLocale("de_DE"))


def model_extent(name):
    """The model's left, right, bottom and top, as shares of the view that the panel with this widget leaves free."""
    view, panel = FreeCADGui.ActiveDocument.ActiveView, widget(name).parentWidget()
    area = main_window().findChild(QtWidgets.QMdiArea).currentSubWindow().findChild(QtWidgets.QGraphicsView)
    edge = area.mapFromGlobal(panel.mapToGlobal(panel.rect().topLeft())).x()
    width = min(edge, area.width()) if edge > 0 else area.width()
    shapes = [obj.Shape for obj in FreeCAD.ActiveDocument.Objects if obj.Visibility and hasattr(obj, "Shape")]
    project = getattr(view, "getPointOnViewport", None) or view.getPointOnScreen
    xs, ys = zip(*(project(vertex.Point) for shape in shapes for vertex in shape.Vertexes), strict=True)
    return min(xs) / width, max(xs) / width, min(ys) / area.height(), max(ys) / area.height()
