"""Labels as images: Qt draws every script and sign at any angle, which the scene graph's text does not."""

import math
from functools import lru_cache

import FreeCADGui

from ...objects.preferences import preference
from ..qt import Qt, QtCore, QtGui, QtWidgets
from .marks import Mark


def _font(bold: bool) -> QtGui.QFont:
    font = QtGui.QFont(QtWidgets.QApplication.font())
    pixels = QtGui.QFontInfo(font).pixelSize() * FreeCADGui.getMainWindow().devicePixelRatioF()
    font.setPixelSize(round(pixels * 1.1 * preference("Size") / 100))
    font.setBold(bold)
    return font


def forget_labels() -> None:
    """The preferred size may have changed."""
    _size.cache_clear()
    label_image.cache_clear()


def label_size(mark: Mark) -> tuple[int, int]:
    """Length and height in pixels. The height is the same for all labels, so that lanes line up."""
    return _size(mark.text, mark.bold)


@lru_cache(maxsize=512)
def _size(text: str, bold: bool) -> tuple[int, int]:
    height = QtGui.QFontMetrics(_font(True)).height() + 6
    return QtGui.QFontMetrics(_font(bold)).horizontalAdvance(text) + height // 2 + 4, height


@lru_cache(maxsize=256)
def label_image(text: str, colour: str, bold: bool, angle: float) -> tuple[int, int, bytes]:
    """Width, height and RGBA rows from the bottom up. A bold label is filled with its colour."""
    length, height = _size(text, bold)
    cos, sin = abs(math.cos(math.radians(angle))), abs(math.sin(math.radians(angle)))
    width, tall = round(length * cos + height * sin) + 2, round(length * sin + height * cos) + 2
    image = QtGui.QImage(width, tall, QtGui.QImage.Format_ARGB32_Premultiplied)
    image.fill(Qt.transparent)
    painter = QtGui.QPainter(image)
    painter.setRenderHint(QtGui.QPainter.Antialiasing)
    painter.translate(width / 2, tall / 2)
    painter.scale(1, -1)
    painter.rotate(-angle)
    box, tone = QtCore.QRectF(-length / 2, -height / 2, length, height), QtGui.QColor(colour)
    painter.setPen(QtGui.QPen(tone, 1.5))
    painter.setBrush(tone if bold else QtGui.QColor(Qt.white))
    painter.drawRoundedRect(box, 4, 4)
    painter.setPen(QtGui.QColor(Qt.white) if bold else tone.darker(170))
    painter.setFont(_font(bold))
    painter.drawText(box, Qt.AlignCenter, text)
    painter.end()
    image = image.convertToFormat(QtGui.QImage.Format_RGBA8888)
    return width, tall, bytes(image.constBits())
