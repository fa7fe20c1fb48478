"""Touching faces, which stand in for joints between parts that were only placed."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import Part

from ..geometry import CLOSE, Shape, across, inner_points, is_hole, moved_copy, parallel
from ..scene import Node, Site
from .joint import Anchor, Joint

# Faces further apart than this do not touch, in mm.
_TOUCH = CLOSE / 5


@dataclass
class _Face:
    site: Site

    @cached_property
    def shape(self) -> Shape:
        return moved_copy(self.site.shape, self.site.to_world)

    @cached_property
    def points(self) -> list:
        local = self.site.model.once(("points", self.site.element), lambda: inner_points(self.site.shape))
        return [self.site.to_world.multVec(point) for point in local]

    @property
    def name(self) -> str:
        """Survives renumbering: the feature that made the face, or else where it is."""
        form = self.site.own_form
        place = f"{form.point.dot(form.axis):.4f}" if form.kind == "plane" else f"R{form.radius:.4f}"
        return f"{self.site.node.key}/{self.site.datum.key or place}"


def contacts(parts: list[Node], wanted: Callable[[Node, Node], bool]) -> list[Joint]:
    """A planar or cylindrical joint for each two faces that touch, between the pairs of parts that are `wanted`."""
    solids = [solid for part in parts for solid in part.solids()]
    boxes = np.array([_box(solid.model.shape(solid.owner), solid) for solid in solids]).reshape(-1, 6)
    faces: dict[int, tuple[list[_Face], np.ndarray]] = {}
    joints = []
    for i, j in _overlaps(boxes, boxes):
        if i < j and solids[i].node is not solids[j].node and wanted(solids[i].node, solids[j].node):
            solids[i].node.scene.tick()
            for each in {i, j} - faces.keys():
                faces[each] = _faces(solids[each])
            for m, n in _overlaps(faces[i][1], faces[j][1]):
                first, second = faces[i][0][m], faces[j][0][n]
                if _mate(first.site, second.site) and _share_area(first, second):
                    joints.append(_joint(first, second))
    return joints


def _box(shape: Shape, site: Site) -> list[float]:
    box = shape.BoundBox
    box.enlarge(0.02 * box.DiagonalLength)  # The box of a displayed shape is that of its mesh, a little too small.
    box = box.transformed(site.to_world.Matrix)
    return [box.XMin, box.YMin, box.ZMin, box.XMax, box.YMax, box.ZMax]


def _overlaps(first: np.ndarray, second: np.ndarray) -> Iterator[tuple[int, int]]:
    for i, box in enumerate(first):
        for j in np.flatnonzero(((box[:3] <= second[:, 3:]) & (second[:, :3] <= box[3:])).all(axis=1)):
            yield i, int(j)


def _faces(solid: Site) -> tuple[list[_Face], np.ndarray]:
    def find() -> list[tuple[str, Shape]]:
        faces = enumerate(solid.model.shape(solid.owner).Faces, 1)
        return [(f"Face{i}", face) for i, face in faces if isinstance(face.Surface, Part.Plane | Part.Cylinder)]

    found = solid.model.once("mating faces", find)
    return [_Face(solid.at(name)) for name, _ in found], np.array([_box(face, solid) for _, face in found]).reshape(
        -1, 6
    )


def _mate(first: Site, second: Site) -> bool:
    """Whether two faces lie on one surface, with their material on opposite sides."""
    a, b = first.form, second.form
    if a.kind != b.kind or not parallel(a.axis, b.axis):
        return False
    if a.kind == "plane":
        return a.axis.dot(b.axis) < 0 and abs((b.point - a.point).dot(a.axis)) < _TOUCH
    return (
        abs(a.radius - b.radius) < _TOUCH
        and across(b.point - a.point, a.axis).Length < _TOUCH
        and is_hole(first.shape, first.own_form) != is_hole(second.shape, second.own_form)
    )


def _share_area(first: _Face, second: _Face) -> bool:
    for one, other in ((first, second), (second, first)):
        if any(other.shape.isInside(point, CLOSE, True) for point in one.points):
            return True
    return first.shape.common([second.shape], CLOSE).Area > CLOSE


def _joint(first: _Face, second: _Face) -> Joint:
    kind = "planar" if first.site.form.kind == "plane" else "cylindrical"
    name = f"{first.site} on {second.site}"
    return Joint(name, f"{first.name} | {second.name}", kind, Anchor.on(first.site), Anchor.on(second.site), "contact")
