"""Qt through FreeCAD's own wrapper, the same on every release."""

from collections.abc import Iterator
from contextlib import contextmanager

import FreeCAD
import FreeCADGui
from PySide import QtCore, QtGui

from .icons import icon_path
from .language import translate_message

try:
    from PySide import QtWidgets
except ImportError:  # 0.20 keeps its widgets in QtGui.
    QtWidgets = QtGui

__all__ = ["Qt", "QtCore", "QtGui", "QtWidgets", "icon", "painting", "plain_label", "run_modal", "translate"]

Qt = QtCore.Qt


def translate(context: str, text: str) -> str:
    return FreeCAD.Qt.translate(context, text)


def icon(name: str) -> QtGui.QIcon:
    # FreeCAD's loader: Qt's own needs an SVG plug-in that some systems lack.
    return FreeCADGui.getIcon(icon_path(name))


class _PlainLabel(QtWidgets.QLabel):
    def setText(self, text: str) -> None:
        super().setText(translate_message(text))


def plain_label(text: str = "") -> QtWidgets.QLabel:
    """A wrapping label that shows users' names as text, never as markup, and messages in the user's language."""
    label = _PlainLabel(translate_message(text))
    label.setTextFormat(Qt.PlainText)
    label.setWordWrap(True)
    return label


def run_modal(dialog: QtWidgets.QDialog) -> bool:
    """Whether the dialog was accepted. It can be read until the event loop next runs."""
    accepted = (getattr(dialog, "exec", None) or dialog.exec_)()
    dialog.deleteLater()
    return bool(accepted)


@contextmanager
def painting(device: QtGui.QPaintDevice) -> Iterator[QtGui.QPainter]:
    """A painter that an exception leaves open crashes Qt."""
    painter = QtGui.QPainter(device)
    try:
        yield painter
    finally:
        painter.end()
