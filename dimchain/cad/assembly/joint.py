"""The neutral form of a joint: two frames, and the relative motions that it forbids."""

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from FreeCAD import Placement, Vector

from ..dimensions import Dimension, placement_dimensions
from ..geometry import CLOSE, DocObject, across, axes_of, parallel, unit
from ..scene import Node, Site

# Forbidden motions along (lower case) and about (upper case) the first frame's axes.
# A joint's own distance or angle acts on its first row.
_FORBIDDEN = {
    "fixed": "zxyXYZ",
    "revolute": "zxyXY",
    "slider": "xyXYZ",
    "cylindrical": "xyXY",
    "ball": "zxy",
    "planar": "zXY",
    "parallel": "XY",
    "point_plane": "z",
    "point_line": "xy",
}
# What stands in for a distance or an angle of zero, which has no direction.
_AT_ZERO = {"point_point": "ball", "axis_point": "point_line", "axis_axis": "cylindrical", "angle": "parallel"}


@dataclass(frozen=True)
class Row:
    """One forbidden motion, as the unit force through `point`, or the unit moment, that does work on it."""

    force: Vector
    moment: Vector
    point: Vector

    def about(self, point: Vector) -> Vector:
        return self.moment + (self.point - point).cross(self.force)


@dataclass(frozen=True)
class Anchor:
    """One side of a joint, in world coordinates.

    `point` is on the part, placed as the name `locator` says; `offsets` lead from there to `frame`.
    """

    node: Node
    site: Site | None
    frame: Placement
    point: Vector
    locator: str = ""
    offsets: list[tuple[Dimension, float, Vector]] = field(default_factory=list)

    @classmethod
    def on(cls, site: Site, frame: Placement | None = None) -> "Anchor":
        frame = frame or site.form.frame
        return cls(site.node, site, frame, frame.Base)


@dataclass(eq=False)
class Joint:
    """`size` is the joint's own distance or angle with its slope; `radii` says whose radius adds to that distance.

    `origin` is joint, contact, or placement (parts fixed in one group). A `held` joint forbids every motion.
    """

    name: str
    key: str
    kind: str
    first: Anchor
    second: Anchor
    origin: str = "joint"
    obj: DocObject | None = None
    size: tuple[Dimension, float] | None = None
    radii: tuple[bool, bool] = (False, False)
    held: bool = False

    def __post_init__(self) -> None:
        self.kind = settled(self.kind, self.first.frame, self.second.frame)

    @property
    def nodes(self) -> tuple[Node, Node]:
        return self.first.node, self.second.node

    @cached_property
    def rows(self) -> list[Row]:
        return self.rows_at(self.first.frame, self.second.frame)

    def rows_at(self, first: Placement, second: Placement) -> list[Row]:
        return rows_of(self.kind, first, second) + _rows(self.held_motions, first, second)

    @cached_property
    def held_motions(self) -> str:
        """The free motions, as letters, of a held joint."""
        letters, frames = "", (self.first.frame, self.second.frame)
        for letter in "ZzXYxy" * self.held:
            rows = rows_of(self.kind, *frames) + _rows(letters + letter, *frames)
            if np.linalg.matrix_rank([[*row.force, *row.moment] for row in rows], 1e-3) == len(rows):
                letters += letter
        return letters


@dataclass(frozen=True)
class Obstacle:
    """A joint that cannot be traced, with the parts that it is known to touch."""

    name: str
    reason: str
    nodes: tuple[Node, ...]
    broken: bool = True


@dataclass
class Connections:
    """All that a reader finds: joints, obstacles, and groups of parts that are fixed to one another by placement."""

    joints: list[Joint] = field(default_factory=list)
    obstacles: list[Obstacle] = field(default_factory=list)
    grounded: list[list[Node]] = field(default_factory=list)


def offset_dimensions(owner: DocObject, name: str, base: Placement) -> list[tuple[Dimension, float, Vector]]:
    """The `offsets` of an anchor whose frame is the placement property `name` on the world placement `base`."""
    found = placement_dimensions(owner, name, base)
    return [(dimension, slope, base.Rotation.multVec(axis)) for dimension, slope, axis in found]


def settled(kind: str, first: Placement, second: Placement) -> str:
    axis, offset = axes_of(first)[2], second.Base - first.Base
    if kind == "angle":
        return _AT_ZERO[kind] if parallel(axis, axes_of(second)[2]) else kind
    if kind == "line_plane" and parallel(axis, axes_of(second)[2]):
        return "point_plane"
    apart = offset if kind == "point_point" else across(offset, axis)
    return _AT_ZERO[kind] if kind in _AT_ZERO and apart.Length < CLOSE else kind


def _rows(letters: str, first: Placement, second: Placement) -> list[Row]:
    axes, none = dict(zip("xyz", axes_of(first), strict=True)) if letters else {}, Vector()
    return [
        Row(axes[c], none, second.Base) if c.islower() else Row(none, axes[c.lower()], second.Base) for c in letters
    ]


def rows_of(kind: str, first: Placement, second: Placement) -> list[Row]:
    if kind in _FORBIDDEN:
        return _rows(_FORBIDDEN[kind], first, second)
    axis, point, none = axes_of(first)[2], second.Base, Vector()
    if kind in ("angle", "line_plane"):
        turn = Row(none, unit(axis.cross(axes_of(second)[2])), point)
        return [turn] if kind == "angle" else [Row(axis, none, point), turn]
    apart = point - first.Base if kind == "point_point" else across(point - first.Base, axis)
    return [Row(unit(apart), none, point), *_rows("XY" if kind == "axis_axis" else "", first, second)]
