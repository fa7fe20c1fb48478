"""Qt through FreeCAD's own wrapper, the same on every release."""

import FreeCAD
import FreeCADGui
from PySide import QtCore, QtGui

from .icons import icon_path
from .language import translate_message

try:
    from PySide import QtWidgets
except ImportError:  # 0.20 keeps its widgets in QtGui.
    QtWidgets = QtGui

__all__ = ["Qt", "QtCore", "QtGui", "QtWidgets", "icon", "plain_label", "translate"]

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
