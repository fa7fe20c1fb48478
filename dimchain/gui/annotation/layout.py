"""Places arrows and labels for one camera, in lanes beside the model, so that no two labels overlap."""

import math
from dataclasses import dataclass
from typing import Any

from FreeCAD import Rotation, Vector

from ...cad.geometry import across, unit
from ..qt import QtCore, QtGui
from .labels import label_size
from .marks import Mark


def model_view(gui_document: Any) -> Any:
    """The document's 3D view, if it has one. It may be in sight beside an active spreadsheet or page."""
    view = gui_document.ActiveView
    if hasattr(view, "getCameraNode"):
        return view
    return next(iter(gui_document.mdiViewsOfType("Gui::View3DInventor")), None)


@dataclass(frozen=True)
class Camera:
    """`height` is what the view spans in mm; with `perspective`, at a distance of 1 mm."""

    position: tuple[float, ...]
    rotation: tuple[float, ...]
    height: float
    perspective: bool
    pixels: tuple[int, int]

    @classmethod
    def of(cls, view: Any) -> "Camera":
        node, perspective = view.getCameraNode(), view.getCameraType() == "Perspective"
        height = 2 * math.tan(node.heightAngle.getValue() / 2) if perspective else node.height.getValue()
        position, rotation = node.position.getValue().getValue(), node.orientation.getValue().getValue()
        return cls(tuple(position), tuple(rotation), height, perspective, tuple(view.getSize()))

    def axis(self, x: float, y: float, z: float) -> Vector:
        """A direction given as right, up and towards the viewer."""
        return Rotation(*self.rotation).multVec(Vector(x, y, z))

    def pixel(self, point: Vector) -> float:
        """The size of one pixel at `point`, in mm."""
        depth = max((Vector(*self.position) - point).dot(self.axis(0, 0, 1)), 1e-6) if self.perspective else 1
        return self.height * depth / max(min(self.pixels), 1)

    def project(self, point: Vector) -> complex:
        """Pixels from the middle of the view, x to the right and y up."""
        local = Rotation(*self.rotation).inverted().multVec(point - Vector(*self.position))
        return complex(local.x, local.y) / self.pixel(point)


@dataclass
class Placed:
    """`arrow` is where the mark's arrow runs, and `guides` are thin lines to it. The label turns by `angle` degrees."""

    mark: Mark
    arrow: tuple[Vector, Vector]
    guides: list[tuple[Vector, Vector]]
    label: Vector
    angle: float
    outline: QtGui.QPolygonF


def _box(centre: complex, along: complex, length: float, width: float) -> QtGui.QPolygonF:
    corners = (centre + along * complex(x * length, y * width) / 2 for x, y in ((-1, -1), (1, -1), (1, 1), (-1, 1)))
    return QtGui.QPolygonF([QtCore.QPointF(corner.real, corner.imag) for corner in corners])


def _reading(direction: complex) -> float:
    """The angle of text that reads from below or from the right, as on a drawing."""
    return (math.degrees(math.atan2(direction.imag, direction.real)) + 80) % 180 - 80


class Layout:
    """Chains that are placed in one Layout keep clear of each other."""

    def __init__(self, camera: Camera) -> None:
        self.camera = camera
        self._taken: list[QtGui.QPolygonF] = []
        self._plane: tuple[Vector, Vector] | None = None

    def place(self, axis: Vector, marks: list[Mark], corners: list[Vector]) -> list[Placed]:
        """`corners` outline the parts, which the lanes stay clear of if the view has room."""
        camera = self.camera
        towards = camera.axis(0, 0, 1)
        flat = across(axis, towards)
        run = unit(flat) if flat.Length > 0.05 else camera.axis(1, 0, 0)
        side = run.cross(towards)
        # To the left and above: the task panel can lie over the right of the view.
        side = side * math.copysign(1, side.dot(camera.axis(-1, 0.5, 0)))
        # All lanes at the links' mean depth, so that equal levels line up from any angle.
        depth = side.cross(axis)
        feet = [end for mark in marks if mark.along and not mark.closing for end in (mark.start, mark.end)]
        self._plane = (sum(feet, Vector()) / len(feet), unit(depth)) if feet and depth.Length > 0.05 else None
        reach = [end.dot(side) for mark in marks for end in (mark.start, mark.end)]
        outer = [corner.dot(side) for corner in corners] + reach
        room = camera.pixel(marks[0].start) * min(camera.pixels) / 4
        edges = {1: min(max(outer), max(reach) + room), -1: min(-min(outer), room - min(reach))}
        # Short links nearest the model, so that guides cross few arrows, and the gap outermost.
        ordered = sorted(marks, key=lambda mark: (mark.closing, abs((mark.end - mark.start).dot(axis))))
        placed, outermost = [], 0
        centre = sum((mark.start + mark.end for mark in marks), Vector()) / (2 * len(marks))
        lanes = any(mark.along and not mark.closing for mark in marks)
        for mark in ordered:
            if not lanes and not mark.along and (beside := self._beside(mark, centre)):
                placed.append(beside)
                continue
            sense = 1 if mark.along else -1
            first = outermost if mark.closing and mark.along else 0
            lane, each = self._first_free(mark, axis, run, side * sense, edges[sense], first)
            outermost = max(outermost, lane + 1) if mark.along else outermost
            placed.append(each)
        return placed

    def _beside(self, mark: Mark, centre: Vector) -> Placed | None:
        """A label along its own arrow, as on a linkage's bar, on the side away from `centre` if that is free."""
        camera, (length, height) = self.camera, label_size(mark)
        middle, span = (mark.start + mark.end) / 2, camera.project(mark.end) - camera.project(mark.start)
        if abs(span) < 2 * height:
            return None
        direction = span / abs(span)
        side = camera.axis(-direction.imag, direction.real, 0)
        side = side * math.copysign(height * camera.pixel(middle), side.dot(middle - centre))
        for steps in (1, 2.2, -1, 3.4):
            label = middle + side * steps
            outline = _box(camera.project(label), direction, length, height)
            if not any(outline.intersects(other) for other in self._taken):
                self._taken.append(outline)
                return Placed(mark, (mark.start, mark.end), [(middle, label)], label, _reading(direction), outline)
        return None

    def _first_free(
        self, mark: Mark, axis: Vector, run: Vector, side: Vector, edge: float, lane: int
    ) -> tuple[int, Placed]:
        camera = self.camera
        length, height = label_size(mark)
        middle = (mark.start + mark.end) / 2
        if mark.along and self._plane:
            middle = self._plane[0] + across(middle - self._plane[0], self._plane[1])
        pixel, pitch = camera.pixel(middle), 1.75 * height
        while True:
            centre = middle + side * (edge - middle.dot(side) + (lane + 0.8) * pitch * pixel)
            label = centre + side * (0.8 * height * pixel)
            direction = camera.project(label + run * pixel) - camera.project(label)
            direction /= abs(direction) or 1
            arrow, guides = (mark.start, mark.end), [(middle, label)]
            if mark.along:
                half = axis * ((mark.end - mark.start).dot(axis) / 2)
                arrow = (centre - half, centre + half)
                guides = [
                    (foot, tip + side * (5 * pixel)) for foot, tip in zip((mark.start, mark.end), arrow, strict=True)
                ]
            span = abs(camera.project(arrow[1]) - camera.project(arrow[0])) if mark.along else 0
            claim = _box(camera.project(label), direction, max(length + height, span - 2), height + 2)
            if not any(claim.intersects(other) for other in self._taken):
                break
            lane += 1
        self._taken.append(claim)
        angle = _reading(direction)
        return lane, Placed(mark, arrow, guides, label, angle, _box(camera.project(label), direction, length, height))
