"""The closing link between two picks: what is measured, in which direction, and with which sign."""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from FreeCAD import Placement, Rotation, Vector

from ..core.errors import DimChainError
from .assembly.joint import Anchor, Row, rows_of
from .geometry import AXES, CLOSE, ROUND, SLIGHT, Form, across, axes_of, is_hole, moved_copy, parallel, unit
from .scene import Site

MEASURES = ("auto", "distance", "clearance", "direction", "angle")
_AXIAL = (*ROUND, "line", "circle")
_RADIAL = ("cylinder", "circle", "sphere")
_RANKS = {"plane": 0, **dict.fromkeys(_AXIAL, 1), "circle": 2, "sphere": 3, "point": 3, "frame": 3}


@dataclass(frozen=True)
class Closing:
    """The closing link is `sign` × the first row of a joint of this `kind`, plus `radii` × each side's radius.

    `aligned` is a direction in which both elements must stay. `turns` says that the direction of measuring turns
    with the first element, not just with its part.
    """

    title: str
    kind: str
    first: Anchor
    second: Anchor
    sign: float = 1.0
    radii: tuple[float, float] = (0.0, 0.0)
    aligned: Vector | None = None
    turns: bool = True
    angle: float | None = None

    @cached_property
    def row(self) -> Row:
        return self.row_at(self.first.frame, self.second.frame)

    def row_at(self, first: Placement, second: Placement) -> Row:
        row = rows_of(self.kind, first, second)[0]
        return Row(row.force * self.sign, row.moment * self.sign, row.point)

    @property
    def guards(self) -> list[Row]:
        if self.aligned is None:
            return []
        frame = _frame(self.second.point, self.aligned)
        return rows_of("parallel", frame, frame)

    @property
    def unit(self) -> str:
        return "mm" if self.angle is None else "deg"

    @property
    def value(self) -> float:
        if self.angle is not None:
            return self.angle
        radii = sum(share * radius for share, radius in zip(self.radii, self._own_radii, strict=True))
        return self.row.force.dot(self.second.frame.Base - self.first.frame.Base) + radii

    @property
    def _own_radii(self) -> list[float]:
        return [anchor.site.form.radius if anchor.site else 0.0 for anchor in (self.first, self.second)]

    @property
    def ends(self) -> tuple[Vector, Vector]:
        """Where to draw it."""
        if self.angle is not None:
            return self.first.point, self.second.point
        end = self.second.frame.Base + self.row.force * (self.radii[1] * self._own_radii[1])
        return end - self.row.force * self.value, end


def _frame(point: Vector, axis: Vector) -> Placement:
    return Placement(point, Rotation(AXES[2], axis))


def ordered(first: Site, second: Site) -> tuple[Site, Site]:
    """The picks in an order that does not depend on the order of picking: planes, then axes, then points."""
    for site in (first, second):
        if site.form.kind not in _RANKS:
            raise DimChainError(
                f"{site} is a free-form {site.form.kind}. Pick a flat or round face, an edge or a vertex."
            )
    if first == second:
        raise DimChainError(f"Both picks are {first}. Pick the two sides of the gap.")
    a, b = sorted(
        (first, second), key=lambda site: (_RANKS[site.form.kind], site.node.path, site.owner.Name, site.element)
    )
    return a, b


def default_measure(first: Site, second: Site) -> str:
    """Radial clearance for one cylinder within another; otherwise the distance."""
    a, b = first.form, second.form
    both = a.kind == b.kind == "cylinder" and parallel(a.axis, b.axis)
    return (
        "clearance"
        if both and across(b.point - a.point, a.axis).Length < max(a.radius, b.radius) - CLOSE
        else "distance"
    )


def closings(
    first: Site, second: Site, measure: str, direction: Vector | None, memory: dict[str, Any]
) -> list[Closing]:
    """The closing link. Where geometry gives it no direction (coaxial parts), one for each of two directions.

    `memory` is filled at the first trace with which way is positive, so that a gap that an edit closes and
    passes becomes negative.
    """
    if measure == "angle":
        return _angles(first, second)
    if measure == "direction" and direction is not None:
        closing = Closing("along a direction", "point_plane", _toward(first, direction), Anchor.on(second), turns=False)
        return [_signed(closing, memory, closing.value < -CLOSE)]
    if measure == "clearance":
        return _clearances(first, second, memory)
    return _distances(first, second, memory)


def _toward(site: Site, direction: Vector, point: Vector | None = None) -> Anchor:
    return Anchor.on(site, _frame(site.form.point if point is None else point, direction))


def _signed(closing: Closing, memory: dict[str, Any], backwards: bool) -> Closing:
    return replace(closing, sign=memory.setdefault("sign", -1.0 if backwards else 1.0))


def _slant(first: Form, second: Form) -> float:
    return math.degrees(math.atan2(first.axis.cross(second.axis).Length, abs(first.axis.dot(second.axis))))


def _not_parallel(first: Site, second: Site, slant: float) -> DimChainError:
    return DimChainError(
        f"{first} and {second} are not parallel: they stand at {slant:.4g}°. "
        "Pick parallel ones, pick a point on one of them, or measure the angle."
    )


def _distances(first: Site, second: Site, memory: dict[str, Any]) -> list[Closing]:
    a, b = first.form, second.form
    if a.kind == "plane":
        return [_from_plane(first, second, memory)]
    offset = b.point - a.point
    axes = a.kind in _AXIAL and b.kind in _AXIAL
    if a.kind == "circle" and axes and "coaxial" not in memory:
        memory["coaxial"] = parallel(a.axis, b.axis) and across(offset, a.axis).Length < CLOSE < offset.Length
    if memory.get("coaxial"):
        closing = Closing("centre to centre", "point_plane", Anchor.on(first), Anchor.on(second))
        return [_remembered(closing, first, memory)]
    if a.kind not in _AXIAL or (a.kind == "circle" and not (axes and parallel(a.axis, b.axis))):
        if offset.Length < CLOSE:
            raise DimChainError(f"{first} and {second} are in one place. Choose a direction to measure along.")
        return [Closing("point to point", "point_point", Anchor.on(first), Anchor.on(second))]
    aligned = a.axis if axes and parallel(a.axis, b.axis) else None
    if axes and aligned is None and b.kind != "circle":
        raise _not_parallel(first, second, _slant(a, b))
    title = "axis to axis" if aligned is not None else "point to axis"
    anchors = _level_anchors(first, second) if aligned is not None else (Anchor.on(first), Anchor.on(second))
    if across(offset, a.axis).Length < CLOSE:
        return _sideways(Closing(title, "point_plane", *anchors, aligned=aligned), first)
    closing = Closing(title, "axis_point", *anchors, aligned=aligned)
    return [_remembered(closing, first, memory) if a.kind == "line" and first.node is second.node else closing]


def _remembered(closing: Closing, first: Site, memory: dict[str, Any]) -> Closing:
    """Keeps the positive direction, in the first part's coordinates, from one trace to the next."""
    toward = first.node.placement.Rotation.inverted().multVec(closing.row.force)
    backwards = toward.dot(Vector(*memory["toward"])) < 0 if "toward" in memory else closing.value < 0
    memory["toward"] = list(toward * (-1 if backwards else 1))
    return replace(closing, sign=-1.0 if backwards else 1.0)


def _extent(site: Site) -> float:
    return math.inf if site.shape is None else site.shape.Area or site.shape.Length


def _level_anchors(first: Site, second: Site) -> tuple[Anchor, Anchor]:
    """Anchors on two parallel planes or axes, across from each other at the middle of the smaller one."""
    a, b = first.form, second.form
    offset = b.point - a.point
    slide = across(offset, a.axis) if a.kind == "plane" else a.axis * offset.dot(a.axis)
    small_first = _extent(first) < _extent(second) - CLOSE
    if small_first:
        return Anchor.on(first), _toward(second, b.axis, b.point - slide)
    return _toward(first, a.axis, a.point + slide), Anchor.on(second)


def _sideways(closing: Closing, first: Site) -> list[Closing]:
    """The closing link along each of two of the first part's directions across the axis."""
    axis = first.form.axis
    one = unit(across(min(axes_of(first.node.placement), key=lambda each: round(abs(each.dot(axis)), 6)), axis))
    return [
        replace(closing, first=_toward(first, side, closing.first.point), turns=False)
        for side in (one, axis.cross(one))
    ]


def _from_plane(first: Site, second: Site, memory: dict[str, Any]) -> Closing:
    a, b = first.form, second.form
    if b.kind == "plane":
        if not parallel(a.axis, b.axis):
            raise _not_parallel(first, second, _slant(a, b))
        # Once one of the faces is turned over, nothing tells which way was positive.
        opposed = a.axis.dot(b.axis) < 0
        if memory.get("opposed", opposed) != opposed:
            del memory["sign"]
        memory["opposed"] = opposed
        closing = Closing("plane to plane", "point_plane", *_level_anchors(first, second), aligned=a.axis)
    else:
        has_axis = b.kind in _AXIAL and b.kind != "circle"
        if has_axis and abs(a.axis.dot(b.axis)) > 1e-5:
            raise _not_parallel(first, second, 90 - _slant(a, b))
        closing = Closing(
            f"{'axis' if has_axis else 'point'} to plane", "point_plane", Anchor.on(first), Anchor.on(second)
        )
    behind = "sign" not in memory and closing.value < -CLOSE
    return _signed(
        closing, memory, behind and not (b.kind == "plane" and a.axis.dot(b.axis) < 0 and _interfere(first, second))
    )


def _interfere(first: Site, second: Site) -> bool:
    """Whether each of two faces of different parts is sunk in the other's solid."""

    def sunk(site: Site, other: Site) -> bool:
        solid = other.model.shape(other.owner)
        if site.shape is None or not solid.Solids:
            return False
        # A little way into the face's own material, so that mere touching does not count.
        inward = Placement(site.form.axis * -CLOSE, Rotation()) if site.form.kind == "plane" else Placement()
        face = moved_copy(site.shape, other.to_world.inverse() * inward * site.to_world)
        return face.common(solid.copy()).Area > CLOSE

    return first.node is not second.node and sunk(first, second) and sunk(second, first)


def _clearances(first: Site, second: Site, memory: dict[str, Any]) -> list[Closing]:
    """From surface to surface, where at least one is round."""
    a, b = first.form, second.form
    shares = [float(form.kind in _RADIAL) for form in (a, b)]
    if not any(shares):
        raise DimChainError(
            f"A clearance needs a round surface, and neither {first} nor {second} is one. Measure the distance."
        )
    between = _distances(first, second, memory.setdefault("centres", {"coaxial": False}))
    for site in (first, second):
        if site.form.kind == "circle" and abs(site.form.axis.dot(between[0].row.force)) > SLIGHT:
            raise DimChainError(f"The gap does not lie in the plane of {site}. Measure the distance, or pick a face.")
    if "outer" not in memory:
        memory["outer"] = _outer_side(first, second, between[0].value) if all(shares) else None
    if memory["outer"] is None:
        return [replace(each, title="surface to surface", radii=(-shares[0], -shares[1])) for each in between]
    radii = (1.0, -1.0) if memory["outer"] == 0 else (-1.0, 1.0)
    return [replace(each, title="radial clearance", sign=-each.sign, radii=radii) for each in between]


def _outer_side(first: Site, second: Site, apart: float) -> int | None:
    """Which of two round elements surrounds the other: 0, 1 or neither. In a fit it is the hole, however tight."""
    sites = (first, second)
    radii = [site.form.radius for site in sites]
    if apart > max(radii) - CLOSE:
        return None
    holes = [site.form.kind != "circle" and is_hole(site.shape) for site in sites]
    # Parts are often modelled one size and drawn apart, so near sizes count as a fit wherever they stand.
    if (
        first.node is not second.node
        and holes[0] != holes[1]
        and (min(radii) > 0.95 * max(radii) or _interfere(*sites))
    ):
        return holes.index(True)
    return int(radii[1] > radii[0])


def _angles(first: Site, second: Site) -> list[Closing]:
    a, b = first.form, second.form
    for site in (first, second):
        if _RANKS[site.form.kind] > 2:
            raise DimChainError(
                f"{site} has no direction. Pick two flat faces, straight edges or cylinders for an angle."
            )
    if parallel(a.axis, b.axis):
        base = 90.0 if a.kind == "plane" != b.kind else 0.0
        sides = _sideways(Closing("angle", "parallel", Anchor.on(first), Anchor.on(second), angle=base), first)
        # The first row of a parallel joint is about the first frame's x.
        return [replace(each, first=_hinged(first, axes_of(each.first.frame)[2]), turns=True) for each in sides]
    one, other = a.axis, b.axis
    if a.kind != "plane":  # Two lines point away from their corner.
        normal = one.cross(other)
        one, other = (
            one * _sign((a.point - b.point).cross(other).dot(normal)),
            other * _sign((a.point - b.point).cross(one).dot(normal)),
        )
    elif b.kind != "plane":
        other = other * _sign(one.dot(other))
    between = math.degrees(one.getAngle(other))
    sign, angle = (1.0, between) if a.kind != "plane" else (-1.0, (180 if b.kind == "plane" else 90) - between)
    return [Closing("angle", "angle", _toward(first, one), _toward(second, other), sign, angle=angle)]


def _hinged(site: Site, hinge: Vector) -> Anchor:
    axis = site.form.axis
    return Anchor.on(site, Placement(site.form.point, Rotation(hinge, axis.cross(hinge), axis, "ZXY")))


def _sign(value: float) -> float:
    return -1.0 if value < -1e-9 else 1.0
