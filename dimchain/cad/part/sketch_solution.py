"""Linearises a solved sketch: how each dimension, and each freedom that is left, moves its geometry."""

import math
from collections.abc import Callable, Hashable

import numpy as np
import Part
from FreeCAD import Vector

from ..dimensions import Unknown
from ..geometry import AXES, SAME, DocObject, Shape
from .constraints import constraint_dimension
from .dual import Dual, Vec
from .sketch_equations import (
    CENTRE,
    DIMENSIONS,
    END,
    GEOMETRIC,
    START,
    Constraint,
    Curve,
    Operands,
    meeting,
    nearest_reading,
    references,
)

_RANK = 1e-7


def read_curve(geometry: Shape, number: Callable[[float], Dual] = Dual) -> Curve:
    """Sketch geometry as a Curve whose coordinates are made by `number`."""

    def point(at: Vector) -> Vec:
        return Vec(number(at.x), number(at.y))

    if isinstance(geometry, Part.Point):
        return Curve("point", dict.fromkeys((START, END, CENTRE), point(Vector(geometry.X, geometry.Y, 0))))
    names = {START: "StartPoint", END: "EndPoint", CENTRE: "Center"}
    points = {at: point(getattr(geometry, name)) for at, name in names.items() if hasattr(geometry, name)}
    if isinstance(geometry, Part.Circle | Part.ArcOfCircle):
        if START in points and geometry.Axis.z < 0:  # Constraints see every arc as counter-clockwise.
            points[START], points[END] = points[END], points[START]
        return Curve("circle", points, number(geometry.Radius))
    is_line = isinstance(geometry, Part.LineSegment) and geometry.length() > SAME
    return Curve("line" if is_line else "curve", points)


def sketch_axes() -> dict[int, Curve]:
    origin = Vec.fixed(Vector())
    return {-1 - i: Curve("line", {START: origin, END: Vec.fixed(AXES[i])}) for i in (0, 1)}


def solve_sketch(sketch: DocObject, external: dict[int, Curve]) -> dict[int, Curve]:
    """The sketch's curves by geometry index, in its own plane, with slopes against dimensions and unknowns."""
    coordinates: list[Dual] = []

    def coordinate(value: float) -> Dual:
        coordinates.append(Dual(value, {len(coordinates): 1.0}))
        return coordinates[-1]

    own = {index: read_curve(geometry, coordinate) for index, geometry in enumerate(sketch.Geometry)}
    curves = {**own, **sketch_axes(), **external}
    describe = constraint_dimension(sketch)

    def target(index: int, constraint: Constraint, operands: Operands) -> Dual:
        dimension, slope = describe(index, operands)
        return Dual(constraint.Value, {dimension: slope})

    equations = [each for each in Equations(sketch, curves).errors(target) if is_met(each)]
    for each, slopes in zip(coordinates, _slopes(sketch, equations, len(coordinates)), strict=True):
        each.slopes = slopes
    return curves


def is_met(equation: Dual) -> bool:
    """An equation that the solved sketch does not meet is not the one that FreeCAD solved."""
    return abs(equation.value) < SAME


class Equations:
    """What holds a sketch's `curves`: its active constraints, and the ends of its own arcs."""

    def __init__(self, sketch: DocObject, curves: dict[int, Curve]) -> None:
        self.curves = curves
        self._arcs = [each for i, each in curves.items() if i >= 0 and each.kind == "circle" and END in each.points]
        self._constraints = {i: each for i, each in enumerate(sketch.Constraints) if each.IsActive and each.Driving}
        self._joined = _Joined(list(self._constraints.values()))

    def errors(self, target: Callable[[int, Constraint, Operands], Dual]) -> list[Dual]:
        """How far the curves are from meeting each equation. `target` gives each dimension's value."""
        found = [arc.distance(arc.points[at]) for arc in self._arcs for at in (START, END)]
        for index, constraint in self._constraints.items():
            operands, kind = Operands(constraint, self.curves), constraint.Type
            if kind in DIMENSIONS:
                wanted = target(index, constraint, operands)
                if reading := nearest_reading(kind, operands, wanted.value):
                    found.append(reading - wanted)
            elif kind in ("Tangent", "Perpendicular"):
                angle = 0 if kind == "Tangent" else math.pi / 2
                found += meeting(
                    operands, angle, None if angle else self._joined.point_on_both(constraint, self.curves)
                )
            elif kind in GEOMETRIC:
                found += GEOMETRIC[kind](operands)
        return found


class _Joined:
    """Which curves each point is constrained to lie on.

    Tangency of two curves that already share a point is singular when stated as a distance.
    """

    def __init__(self, constraints: list[Constraint]) -> None:
        self.groups: dict[tuple[int, int], set[tuple[int, int]]] = {}
        for constraint in constraints:
            if constraint.Type in ("Coincident", "PointOnObject"):
                first, second = references(constraint)
                group = self.groups.get(first, {first}) | self.groups.get(second, {second})
                self.groups.update({member: group for member in group if member[1]})

    def point_on_both(self, constraint: Constraint, curves: dict[int, Curve]) -> Vec | None:
        for (index, at), group in self.groups.items():
            if index in curves and {constraint.First, constraint.Second} <= {i for i, on in group if on != CENTRE}:
                return curves[index].points.get(at)
        return None


def _slopes(sketch: DocObject, equations: list[Dual], count: int) -> list[dict[Hashable, float]]:
    inputs = list(dict.fromkeys(key for each in equations for key in each.slopes if not isinstance(key, int)))
    columns: dict[Hashable, int] = {**{i: i for i in range(count)}, **{key: count + i for i, key in enumerate(inputs)}}
    matrix = np.zeros((max(len(equations), 1), len(columns)))
    for row, equation in zip(matrix, equations, strict=False):
        row[[columns[key] for key in equation.slopes]] = list(equation.slopes.values())
    lengths = np.linalg.norm(matrix[:, :count], axis=1)
    matrix = matrix[lengths > 1e-12] / lengths[lengths > 1e-12, None]
    jacobian, driven = matrix[:, :count], matrix[:, count:]
    if len(matrix):
        left, sizes, right = np.linalg.svd(jacobian)
    else:
        left, sizes, right = np.zeros((0, 0)), np.zeros(0), np.eye(count)
    rank = int(np.sum(sizes > _RANK))
    moves = -right[:rank].T @ (left[:, :rank].T @ driven / sizes[:rank, None])
    conflicts = np.flatnonzero(np.abs(jacobian @ moves + driven).max(axis=0, initial=0) > 1e-6)

    loose = f"sketch {sketch.Label} is not fully constrained"
    tight = f"sketch {sketch.Label} is over-constrained"
    variables = [
        *inputs,
        *(Unknown((sketch.FullName, "free", i), loose) for i in range(count - rank)),
        *(Unknown((sketch.FullName, "conflict", i), tight) for i in conflicts),
    ]
    table = np.hstack([moves, right[rank:].T, moves[:, conflicts]])
    return [{variables[i]: float(row[i]) for i in np.flatnonzero(np.abs(row) > 1e-11)} for row in table]
