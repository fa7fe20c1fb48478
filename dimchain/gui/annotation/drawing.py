"""Scene graph nodes for placed marks and highlighted faces."""

from collections.abc import Iterable

from FreeCAD import Vector
from pivy import coin

from ...cad.geometry import Shape, across, unit
from ..qt import QtGui
from .labels import label_image, label_size
from .layout import Camera, Placed


def overlay(nodes: Iterable[coin.SoNode]) -> coin.SoAnnotation:
    """Nodes drawn over the model, unlit, and never in the way of a pick."""
    root, pick, light = coin.SoAnnotation(), coin.SoPickStyle(), coin.SoLightModel()
    pick.style, light.model = coin.SoPickStyle.UNPICKABLE, coin.SoLightModel.BASE_COLOR
    for node in (pick, light, *nodes):
        root.addChild(node)
    return root


def _shape(shape: coin.SoNode, points: list[Vector], colour: str, transparency: float = 0.0) -> coin.SoSeparator:
    group, material, coordinates = coin.SoSeparator(), coin.SoMaterial(), coin.SoCoordinate3()
    material.diffuseColor, material.transparency = QtGui.QColor(colour).getRgbF()[:3], transparency
    coordinates.point.setValues(0, len(points), [tuple(point) for point in points])
    for node in (material, coordinates, shape):
        group.addChild(node)
    return group


def lines(pairs: list[tuple[Vector, Vector]], colour: str, width: float, dashed: bool = False) -> coin.SoSeparator:
    shape, style = coin.SoLineSet(), coin.SoDrawStyle()
    shape.numVertices.setValues(0, len(pairs), [2] * len(pairs))
    style.lineWidth, style.linePattern = width, 0xFFF0 if dashed else 0xFFFF
    group = _shape(shape, [point for pair in pairs for point in pair], colour)
    group.insertChild(style, 0)
    return group


def triangles(corners: list[Vector], colour: str, transparency: float = 0.0) -> coin.SoSeparator:
    shape = coin.SoFaceSet()
    shape.numVertices.setValues(0, len(corners) // 3, [3] * (len(corners) // 3))
    return _shape(shape, corners, colour, transparency)


def face_triangles(face: Shape) -> list[Vector]:
    points, facets = face.tessellate(face.BoundBox.DiagonalLength / 500)
    return [points[i] for facet in facets for i in facet]


def guide_node(placed: Placed) -> coin.SoNode:
    return lines(placed.guides, placed.mark.colour, label_size(placed.mark)[1] / 18)


def arrow_nodes(placed: Placed, camera: Camera) -> list[coin.SoNode]:
    mark, (start, end) = placed.mark, placed.arrow
    size = label_size(mark)[1]
    nodes = []
    towards = camera.axis(0, 0, 1)
    flat = across(end - start, towards)
    pixel = camera.pixel(end)
    if flat.Length > pixel:
        head = unit(flat) * min(0.6 * size * pixel, flat.Length * (0.45 if mark.closing else 0.9))
        wing = unit(flat).cross(towards) * (0.26 * size * pixel)
        corners = [end, end - head + wing, end - head - wing]
        if mark.closing:
            corners += [start, start + head - wing, start + head + wing]
        width = size / (6 if mark.bold else 9)
        tail = start + head / 2 if mark.closing else start
        shaft = [(tail, end - head / 2)]
        # A white rim keeps the arrow clear on any background.
        rims = [(corners[i], corners[i - i % 3 + (i + 1) % 3]) for i in range(len(corners))]
        nodes += [lines(shaft, "white", width * 1.8), lines(rims, "white", size / 10)]
        nodes += [lines(shaft, mark.colour, width, mark.dashed), triangles(corners, mark.colour)]
    return nodes


def label_node(placed: Placed) -> coin.SoSeparator:
    mark = placed.mark
    width, height, pixels = label_image(mark.text, mark.colour, mark.bold, round(placed.angle, 1))
    group, move, image = coin.SoSeparator(), coin.SoTranslation(), coin.SoImage()
    move.translation = tuple(placed.label)
    image.horAlignment, image.vertAlignment = coin.SoImage.CENTER, coin.SoImage.HALF
    image.image.setValue(coin.SbVec2s(width, height), 4, pixels)
    group.addChild(move)
    group.addChild(image)
    return group
