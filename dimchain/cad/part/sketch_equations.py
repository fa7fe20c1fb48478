"""Sketch constraints as equations between curves.

FreeCAD's solver tells neither its Jacobian nor what a sketch leaves free, so the equations are stated here.
A constraint that is not understood gives no equation. That leaves more freedom, which can only turn a link
into a measured one.
"""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

from ..geometry import SAME
from .dual import ZERO, Dual, Vec, atan2

Constraint = Any
NO_GEOMETRY = -2000
START, END, CENTRE = 1, 2, 3
DIMENSIONS = ("Distance", "DistanceX", "DistanceY", "Radius", "Diameter", "Angle")


@dataclass
class Curve:
    """Sketch geometry: a `line`, `circle` (or arc), `point` or other `curve`, with its points by position."""

    kind: str
    points: dict[int, Vec] = field(default_factory=dict)
    radius: Dual = ZERO

    @property
    def direction(self) -> Vec:
        return (self.points[END] - self.points[START]).unit()

    def distance(self, point: Vec) -> Dual:
        """Signed distance of a point from a line or circle."""
        if self.kind == "line":
            return _cross(self.direction, point - self.points[START])
        return (point - self.points[CENTRE]).length() - self.radius

    def tangent(self, point: Vec) -> Vec:
        if self.kind == "line":
            return self.direction
        outward = point - self.points[CENTRE]
        return Vec(-outward.y, outward.x)


def references(constraint: Constraint) -> list[tuple[int, int]]:
    """The (geometry, position) pairs of a constraint; position 0 is the whole curve."""
    pairs = [(getattr(constraint, name), getattr(constraint, f"{name}Pos")) for name in ("First", "Second", "Third")]
    return [pair for pair in pairs if pair[0] != NO_GEOMETRY]


class Operands:
    """What a constraint refers to. `pattern` spells it: l line, c circle, p point, ? anything else."""

    def __init__(self, constraint: Constraint, curves: Mapping[int, Curve]) -> None:
        pairs = [(curves.get(index, Curve("curve")), position) for index, position in references(constraint)]
        self.curves = [curve for curve, _ in pairs]
        self.items: list[Any] = [curve.points.get(position) if position else curve for curve, position in pairs]
        self.pattern = "".join(map(_letter, self.items))
        self.smooth = all(curve.kind in ("line", "circle") for curve in self.curves[:2])


def _letter(item: Vec | Curve | None) -> str:
    if isinstance(item, Curve):
        return {"line": "l", "circle": "c"}.get(item.kind, "?")
    return "p" if item else "?"


def _cross(first: Vec, second: Vec) -> Dual:
    return first.x * second.y - first.y * second.x


def _angle(first: Vec, second: Vec) -> Dual:
    return atan2(_cross(first, second), first.dot(second))


def _less_turns(angle: Dual, target: float, period: float) -> Dual:
    return angle - round((angle.value - target) / period) * period


def _nearest(candidates: list[Dual], target: float) -> Dual:
    return min(candidates, key=lambda candidate: abs(candidate.value - target))


def _sweep(arc: Curve) -> Dual:
    angle = _angle(arc.points[START] - arc.points[CENTRE], arc.points[END] - arc.points[CENTRE])
    return angle + 2 * math.pi if angle.value < 0 else angle


def spanned_points(operands: Operands) -> list[Vec]:
    """The points between which a distance stands: a line's ends, given points, and circles' centres."""
    if operands.pattern == "l":
        return [operands.items[0].points[START], operands.items[0].points[END]]
    points = [item if isinstance(item, Vec) else item.points.get(CENTRE) for item in operands.items if item]
    found = [point for point in points if point]
    if operands.pattern in ("pl", "cl"):
        line = operands.items[1]
        return [found[0] - (found[0] - line.points[START]).across(line.direction), found[0]]
    return [Vec(ZERO, ZERO), *found] if operands.pattern == "p" else found


def readings(kind: str, operands: Operands) -> list[Dual]:
    """All that a dimension of this kind might measure, also where the sketch is not solved yet."""
    if kind in ("DistanceX", "DistanceY") and operands.pattern in ("l", "p", "pp"):
        start, end = spanned_points(operands)
        return [end.x - start.x if kind == "DistanceX" else end.y - start.y]
    if kind in ("Radius", "Diameter") and operands.pattern == "c":
        return [operands.items[0].radius * (2 if kind == "Diameter" else 1)]
    if kind == "Angle" and operands.smooth and (angle := _measured_angle(operands)):
        return [angle]
    return _distances(operands) if kind == "Distance" else []


def nearest_reading(kind: str, operands: Operands, value: float) -> Dual | None:
    """None if the dimension's form is not understood."""
    found = [_less_turns(each, value, math.pi) if kind == "Angle" else each for each in readings(kind, operands)]
    return _nearest(found, value) if found else None


def measure(constraint: Constraint, operands: Operands) -> Dual | None:
    """What a dimensional constraint measures, signed as its value is; None if no reading has that value."""
    best = nearest_reading(constraint.Type, operands, constraint.Value)
    return best if best and abs(best.value - constraint.Value) < SAME else None


def _distances(operands: Operands) -> list[Dual]:
    pattern, items = operands.pattern, operands.items
    if pattern == "c" and START in items[0].points:
        return [items[0].radius * _sweep(items[0])]
    if pattern in ("pl", "cl"):
        between = abs(items[1].distance(spanned_points(operands)[1]))
    elif pattern in ("l", "pp", "pc", "cc"):
        start, end = spanned_points(operands)
        if (end - start).value.Length > SAME:
            between = (end - start).length()
        elif pattern == "cc":
            between = ZERO
        else:
            return []
    else:
        return []
    found = [between]
    for item in items:
        if isinstance(item, Curve) and item.kind == "circle":
            found = [each + item.radius * sign for each in found for sign in (-1, 1)]
    return found + [-each for each in found]


def _measured_angle(operands: Operands) -> Dual | None:
    first, *others = operands.curves
    if not others:
        if first.kind == "line":
            return atan2(first.direction.y, first.direction.x)
        return _sweep(first) if START in first.points else None
    if operands.pattern[2:] == "p":
        return _angle(first.tangent(operands.items[2]), others[0].tangent(operands.items[2]))
    return _angle(first.direction, others[0].direction) if first.kind == others[0].kind == "line" else None


def _coincident(operands: Operands) -> list[Dual]:
    if operands.pattern != "pp":
        return []
    offset = operands.items[1] - operands.items[0]
    return [offset.x, offset.y]


def _level(operands: Operands, axis: str) -> list[Dual]:
    if operands.pattern not in ("l", "pp"):
        return []
    start, end = spanned_points(operands)
    return [getattr(end - start, axis)]


def _parallel(operands: Operands) -> list[Dual]:
    return [_cross(*(line.direction for line in operands.items))] if operands.pattern == "ll" else []


def _on_object(operands: Operands) -> list[Dual]:
    return [operands.items[1].distance(operands.items[0])] if operands.pattern in ("pl", "pc") else []


def _equal(operands: Operands) -> list[Dual]:
    if operands.pattern == "ll":
        first, second = ((line.points[END] - line.points[START]).length() for line in operands.items)
        return [first - second]
    return [operands.items[0].radius - operands.items[1].radius] if operands.pattern == "cc" else []


def _symmetric(operands: Operands) -> list[Dual]:
    if operands.pattern not in ("ppp", "ppl"):
        return []
    first, second, about = operands.items
    middle = (first + second) * 0.5
    if operands.pattern == "ppp":
        return [middle.x - about.x, middle.y - about.y]
    return [about.distance(middle), (second - first).dot(about.direction)]


def meeting(operands: Operands, angle: float, shared: Vec | None) -> list[Dual]:
    """Tangent (angle 0) or perpendicular curves. `shared` is a point that other constraints put on both."""
    pattern, items = operands.pattern, operands.items
    touching = _coincident(operands) + _on_object(operands)
    if not operands.smooth:
        return touching
    first, second = operands.curves[:2]
    point = items[pattern.index("p")] if "p" in pattern else shared
    if point and (pattern != "ll" or angle):
        return [*touching, _less_turns(_angle(first.tangent(point), second.tangent(point)) - angle, 0, math.pi)]
    if pattern == "ll":
        return (
            [first.direction.dot(second.direction)]
            if angle
            else [first.distance(second.points[at]) for at in (START, END)]
        )
    if pattern in ("lc", "cl"):
        line, circle = items if pattern == "lc" else items[::-1]
        offset = line.distance(circle.points[CENTRE])
        return [offset if angle else abs(offset) - circle.radius]
    if pattern != "cc" or (first.points[CENTRE] - second.points[CENTRE]).value.Length < SAME:
        return []
    apart = (first.points[CENTRE] - second.points[CENTRE]).length()
    if angle:
        return [apart - Vec(first.radius, second.radius).length()]
    return [_nearest([apart - first.radius - second.radius, apart - abs(first.radius - second.radius)], 0)]


GEOMETRIC: dict[str, Callable[[Operands], list[Dual]]] = {
    "Coincident": _coincident,
    "Horizontal": lambda operands: _level(operands, "y"),
    "Vertical": lambda operands: _level(operands, "x"),
    "Parallel": _parallel,
    "PointOnObject": _on_object,
    "Equal": _equal,
    "Symmetric": _symmetric,
}
