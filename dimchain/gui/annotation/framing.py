"""Aims the camera so that the model and its labels fill the part of the view that no panel covers."""

from typing import Any

import FreeCAD
import FreeCADGui
from FreeCAD import Vector
from pivy import coin

from ..qt import QtCore, QtWidgets
from .layout import Camera

_FILL = 0.9


def covered_width() -> float:
    """The pixels at the right of the view over which FreeCAD lays its task panel, as 1.1 does unless told not to."""
    window = FreeCADGui.getMainWindow()
    overlay = window.findChild(QtWidgets.QTabWidget, "OverlayRight")
    if not overlay or not overlay.count():
        return 0.0
    # It is laid out only some time after the first document has opened.
    stored = FreeCAD.ParamGet("User parameter:BaseApp/MainWindow/DockWindows/OverlayRight").GetInt("Width")
    return (overlay.width() if overlay.isVisible() else stored) * window.devicePixelRatioF()


def scene_outline(view: Any) -> QtCore.QRectF:
    """What an orthographic view draws, but for labels, in the pixels of `Camera.project`."""
    camera, root, turn = Camera.of(view), coin.SoSeparator(), coin.SoRotation()
    turn.rotation = view.getCameraNode().orientation.getValue().inverse()
    root.addChild(turn)
    root.addChild(view.getSceneGraph())
    action = coin.SoGetBoundingBoxAction(coin.SbViewportRegion(*camera.pixels))
    action.apply(root)
    root.removeAllChildren()
    box = action.getBoundingBox()
    if box.isEmpty():
        return QtCore.QRectF()
    low, high = (camera.project(camera.axis(*corner.getValue())) for corner in (box.getMin(), box.getMax()))
    return QtCore.QRectF(QtCore.QPointF(low.real, low.imag), QtCore.QPointF(high.real, high.imag))


def frame(view: Any, outline: QtCore.QRectF, covered: float, tallest: float) -> None:
    """Centres an outline in the free part of the view, and zooms to it, but out no further than `tallest` mm."""
    camera, node = Camera.of(view), view.getCameraNode()
    width, height = camera.pixels
    covered = min(covered, width / 2)
    zoom = max(outline.width() / (width - covered), outline.height() / height) / _FILL
    zoom = min(zoom, tallest / camera.height)
    shift = camera.axis(outline.center().x() + zoom * covered / 2, outline.center().y(), 0) * camera.pixel(Vector())
    node.position.setValue(*(Vector(*camera.position) + shift))
    node.height.setValue(camera.height * zoom)
