"""Drives FreeCAD's real window as a user does."""

import os
import subprocess
import time
from contextlib import contextmanager
from pathlib import Path

import FreeCADGui

from dimchain.gui.qt import Qt, QtCore, QtGui, QtWidgets


def main_window():
    return FreeCADGui.getMainWindow()


def settle(seconds=0.15):
    end = time.monotonic() + seconds
    while time.monotonic() < end:
        QtWidgets.QApplication.processEvents()
        QtCore.QCoreApplication.sendPostedEvents(None, QtCore.QEvent.DeferredDelete)
        time.sleep(0.005)


def widget(name):
    """The visible widget of a panel, by its object name."""
    (found,) = [each for each in main_window().findChildren(QtWidgets.QWidget, name) if each.isVisible()]
    return found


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
    (box,) = [each for each in main_window().findChildren(QtWidgets.QDialogButtonBox) if each.isVisible()]
    box.button(role).click()
    settle()


def select(*picks):
    FreeCADGui.Selection.clearSelection()
    for obj, subname in picks:
        FreeCADGui.Selection.addSelection(obj.Document.Name, obj.Name, subname)
    settle()


def command(name):
    FreeCADGui.runCommand(f"DimChain_{name}")
    settle()


@contextmanager
def answering(*answers):
    """Answers modal dialogs in turn, and gives the list of their texts.

    An answer is None to dismiss the dialog, or a part of the text of the option to choose.
    """
    seen, waiting = [], list(answers)

    def answer():
        dialog = QtWidgets.QApplication.activeModalWidget()
        if dialog and not isinstance(dialog, QtWidgets.QProgressDialog):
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


def tree_items():
    """The tree's items by their text."""
    settle(0.4)
    found = {}
    for tree in main_window().findChildren(QtWidgets.QTreeWidget):
        if tree.metaObject().className() == "Gui::TreeWidget":
            tree.expandAll()
            walker = QtWidgets.QTreeWidgetItemIterator(tree)
            while walker.value():
                found[walker.value().text(0)] = walker.value()
                walker += 1
    return found


def screenshot(name):
    """Grabs the screen. With DIMCHAIN_SCREENSHOTS set to a folder, it is saved there."""
    settle(0.4)
    image = QtWidgets.QApplication.primaryScreen().grabWindow(0).toImage()
    if folder := os.environ.get("DIMCHAIN_SCREENSHOTS"):
        Path(folder).mkdir(parents=True, exist_ok=True)
        image.save(str(Path(folder) / f"{name}.png"))
    return image


def click_in_view(point, add=False):
    """Clicks, with the X server's own mouse, where a point of the model is shown. `add` holds Ctrl."""
    area = main_window().findChild(QtWidgets.QMdiArea).currentSubWindow().findChild(QtWidgets.QGraphicsView)
    view = FreeCADGui.ActiveDocument.ActiveView
    x, y = (getattr(view, "getPointOnViewport", None) or view.getPointOnScreen)(point)
    place = area.mapToGlobal(QtCore.QPoint(x, area.height() - y))
    steps = [["mousemove", str(place.x()), str(place.y())], ["click", "1"]]
    for step in [["keydown", "ctrl"], *steps, ["keyup", "ctrl"]] if add else steps:
        subprocess.run(["xdotool", *step], check=True)
        settle(0.3)
