"""Touching faces, which stand in for joints between parts that were only placed."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np
import Part
from FreeCAD import BoundBox, Placement

from ..geometry import CLOSE, SLIGHT, Shape, inner_points, is_hole, moved_copy
from ..scene import Node, Site
from .joint import Anchor, Joint

# Faces further apart than this do not touch, in mm.
_TOUCH = CLOSE / 5


@dataclass
class _Face:
    site: Site

    def holds_point_of(self, other: "_Face") -> bool:
        points = other.site.model.once(("points", other.site.element), lambda: inner_points(other.site.shape))
        placement = self.site.to_world.inverse() * other.site.to_world
        return any(self.site.shape.isInside(placement.multVec(point), CLOSE, True) for point in points)

    @property
    def name(self) -> str:
        """Survives renumbering: the feature that made the face, or else where it is."""
        form = self.site.own_form
        place = f"{form.point.dot(form.axis):.4f}" if form.kind == "plane" else f"R{form.radius:.4f}"
        return f"{self.site.node.key}/{self.site.datum.key or place}"


@dataclass
class _Surfaces:
    """A solid's planes and cylinders as arrays. `radii` is 0 for a plane and negative for a hole."""

    names: list[str]
    points: np.ndarray
    axes: np.ndarray
    radii: np.ndarray

    @classmethod
    def of(cls, shape: Shape) -> "_Surfaces":
        names, rows = [], []
        for number, face in enumerate(shape.Faces, 1):
            surface = face.Surface
            if isinstance(surface, Part.Plane):
                rows.append([*surface.Position, *face.normalAt(0, 0), 0])
            elif isinstance(surface, Part.Cylinder):
                rows.append([*surface.Center, *surface.Axis, surface.Radius * (-1 if is_hole(face) else 1)])
            else:
                continue
            names.append(f"Face{number}")
        table = np.array(rows).reshape(-1, 7)
        return cls(names, table[:, :3], table[:, 3:6], table[:, 6])

    def moved(self, placement: Placement) -> "_Surfaces":
        matrix = np.reshape(placement.Matrix.A, (4, 4))[:3]
        return _Surfaces(
            self.names, self.points @ matrix[:, :3].T + matrix[:, 3], self.axes @ matrix[:, :3].T, self.radii
        )

    def mates(self, other: "_Surfaces") -> Iterator[tuple[str, str]]:
        """The faces that lie on one surface, with their material on opposite sides."""
        cosines = self.axes @ other.axes.T
        flat = (self.radii == 0)[:, None]
        aligned = np.where(flat, -cosines, np.abs(cosines)) > 1 - SLIGHT**2 / 2
        mine, theirs = np.nonzero(aligned & (np.abs(self.radii[:, None] + other.radii) < _TOUCH))
        offsets, axes = other.points[theirs] - self.points[mine], self.axes[mine]
        along = np.sum(offsets * axes, axis=1)
        apart = np.where(flat[mine, 0], np.abs(along), np.linalg.norm(offsets - axes * along[:, None], axis=1))
        return (
            (self.names[i], other.names[j]) for i, j, each in zip(mine, theirs, apart, strict=True) if each < _TOUCH
        )


def contacts(parts: list[Node], wanted: Callable[[Node, Node], bool]) -> list[Joint]:
    """A planar or cylindrical joint for each two faces that touch, between the pairs of parts that are `wanted`."""
    placed = [each for part in parts for each in part.scene.once(("solids", part), partial(_solids, part))]
    boxes = np.array([solid.box for solid in placed]).reshape(-1, 6)
    joints = []
    for i, (box, second) in enumerate(zip(boxes, placed, strict=True)):
        for j in np.flatnonzero(((box[:3] <= boxes[:i, 3:]) & (boxes[:i, :3] <= box[3:])).all(axis=1)).tolist():
            node, other = second.site.node, placed[j].site.node
            if node is not other and wanted(node, other):
                node.scene.tick()
                joints += node.scene.once((placed[j], second), partial(_touching, placed[j], second))
    return joints


@dataclass(eq=False)
class _Solid:
    site: Site
    box: list[float]

    @cached_property
    def surfaces(self) -> _Surfaces:
        model = self.site.model
        return model.once("surfaces", lambda: _Surfaces.of(model.shape(self.site.owner))).moved(self.site.to_world)


def _solids(part: Node) -> list[_Solid]:
    return [_Solid(site, _box(site)) for site in part.solids()]


def _touching(first: _Solid, second: _Solid) -> list[Joint]:
    pairs = ((_Face(first.site.at(a)), _Face(second.site.at(b))) for a, b in first.surfaces.mates(second.surfaces))
    return [_joint(*faces) for faces in pairs if _share_area(*faces)]


def _box(site: Site) -> list[float]:
    """A world box round an element, or round the whole shape if the site names none."""
    shape = site.shape if site.element else site.model.shape(site.owner)
    box = BoundBox(site.model.once(("box", site.element), lambda: shape.BoundBox))
    box.enlarge(0.02 * box.DiagonalLength)  # The box of a displayed shape is that of its mesh, a little too small.
    box = box.transformed(site.to_world.Matrix)
    return [box.XMin, box.YMin, box.ZMin, box.XMax, box.YMax, box.ZMax]


def _share_area(first: _Face, second: _Face) -> bool:
    one, other = _box(first.site), _box(second.site)
    if any(one[i] > other[i + 3] or other[i] > one[i + 3] for i in range(3)):
        return False
    if first.holds_point_of(second) or second.holds_point_of(first):
        return True
    shapes = [moved_copy(face.site.shape, face.site.to_world) for face in (first, second)]
    return shapes[0].common(shapes[1:], CLOSE).Area > CLOSE


def _joint(first: _Face, second: _Face) -> Joint:
    kind = "planar" if first.site.form.kind == "plane" else "cylindrical"
    name = f"{first.site} on {second.site}"
    return Joint(name, f"{first.name} | {second.name}", kind, Anchor.on(first.site), Anchor.on(second.site), "contact")
