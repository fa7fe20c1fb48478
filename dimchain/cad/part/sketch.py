"""A sketch's geometry as datums in space, with its external geometry tied to what it refers to."""

from __future__ import annotations

import re
from functools import cached_property
from typing import TYPE_CHECKING

from FreeCAD import Vector

from ...core.errors import DimChainError
from ..dimensions import Dimension
from ..geometry import SAME, DocObject, Form, Shape, across, form_of, parallel
from .constraints import constraint_dimension, geometry_names
from .datum import Datum, line_datum, point_datum, unknown
from .dual import Dual, Vec
from .sketch_equations import CENTRE, DIMENSIONS, END, START, Curve, Operands, measure
from .sketch_solution import read_curve, solve_sketch

if TYPE_CHECKING:
    from .model import Model

# Our own element names, which also reach construction geometry: Geometry3, or Geometry3_1 for its start.
GEOMETRY = re.compile(r"Geometry(-?\d+)(?:_([123]))?")


class Sketch:
    def __init__(self, model: Model, obj: DocObject) -> None:
        self.model, self.obj = model, obj
        self.frame = model.frame(obj)
        self._name_of = geometry_names(obj)

    @cached_property
    def curves(self) -> dict[int, Curve]:
        self.model.tick()
        return solve_sketch(self.obj, self._external_curves())

    def geometry(self, index: int, position: int = 0) -> Datum | None:
        """One curve, or one of its points."""
        curve = self.curves.get(index, Curve("curve"))
        key = f"{self.obj.Name}.{self._name_of(index)}"
        if position or curve.kind == "point":
            point = curve.points.get(position or START)
            return point_datum(self.frame.point(point), f"{key}.{position}") if point else None
        ends = tuple(self.frame.point(curve.points[at]) for at in (START, END) if at in curve.points)
        if curve.kind == "line":
            return line_datum(ends[0], ends[1], key, self.frame.z)
        if curve.kind == "circle":
            return Datum(
                "circle", self.frame.at(self.frame.point(curve.points[CENTRE])), curve.radius, key=key, ends=ends
            )
        return None

    def named(self, name: str) -> Datum | None:
        """The datum for one of our geometry names, or for an axis name as features refer to it."""
        if match := GEOMETRY.fullmatch(name):
            return self.geometry(int(match[1]), int(match[2] or 0))
        if name in ("H_Axis", "V_Axis", "N_Axis"):
            axis = {"H": self.frame.x, "V": self.frame.y, "N": self.frame.z}[name[0]]
            return line_datum(self.frame.origin, self.frame.origin + axis, f"{self.obj.Name}.{name}")
        if match := re.fullmatch(r"Axis(\d+)", name):
            lines = [i for i, curve in self._plain if curve.kind == "line" and self.obj.getConstruction(i)]
            return self.geometry(lines[int(match[1])]) if int(match[1]) < len(lines) else None
        return None

    def element(self, element: Shape) -> Datum | None:
        """The datum for a face, an edge or a vertex of the sketch's shape."""
        form = form_of(element).moved(self.obj.Placement.inverse())
        if form.kind == "plane":
            return Datum("plane", self.frame, key=self.obj.Name)
        ends = [self.frame.inverse_matrix.multVec(vertex.Point) for vertex in element.Vertexes]
        for index, curve in self._plain:
            if self.obj.getConstruction(index):
                continue
            points = {at: point.value for at, point in curve.points.items() if at != CENTRE}
            shared = [at for at, point in points.items() if any((point - end).Length < SAME for end in ends)]
            if form.kind == "point" and shared:
                return self.geometry(index, shared[0])
            if (
                form.kind == curve.kind
                and len(shared) == len(points)
                and (form.kind == "line" or _on_circle(curve, form))
            ):
                return self.geometry(index)
        return None

    def dimensions(self) -> dict[int, Dimension]:
        """Every dimensional constraint, driving or not, by index."""
        describe = constraint_dimension(self.obj)
        return {
            index: describe(index, Operands(constraint, self.curves))[0]
            for index, constraint in enumerate(self.obj.Constraints)
            if constraint.Type in DIMENSIONS
        }

    def measure(self, index: int) -> Dual:
        """What the constraint `index` measures, in mm or radians."""
        constraint = self.obj.Constraints[index]
        measured = measure(constraint, Operands(constraint, self.curves))
        if measured is None:
            raise DimChainError(
                f"Constraint {index + 1} of {self.obj.Label} cannot be traced. "
                "Recompute the sketch, or pick two points, lines or circles."
            )
        return measured

    @cached_property
    def _plain(self) -> list[tuple[int, Curve]]:
        return list(enumerate(map(read_curve, self.obj.Geometry)))

    def _external_curves(self) -> dict[int, Curve]:
        sources = [
            self.model.reference(self.obj, owner, name) for owner, names in self.obj.ExternalGeometry for name in names
        ]
        stored = getattr(self.obj, "ExternalGeo", None)
        curves = {}
        for number in range(len(sources) if stored is None else len(stored) - 2):
            index = -3 - number
            seen = None if stored is None else read_curve(stored[number + 2])
            # Stored geometry need not keep the references' order, so each is matched by where it is.
            in_order = stored is None or len(stored) - 2 == len(sources)
            for source in sources[number : number + 1] * in_order + sources * (stored is not None):
                curve = source and self._projected(source, index)
                if curve and (
                    seen is None or (seen.kind == curve.kind and abs(seen.radius.value - curve.radius.value) < SAME)
                ):
                    curves[index] = curve
                    break
            else:
                if seen:
                    curves[index] = self._loose(stored[number + 2], index)  # type: ignore[index]
        return curves

    def _loose(self, geometry: Shape, index: int) -> Curve:
        reason, count = f"sketch {self.obj.Label} stands on geometry outside the part's dimensions", iter(range(99))
        return read_curve(geometry, lambda value: unknown(value, reason, self.obj.FullName, index, next(count)))

    def _projected(self, source: Datum, index: int) -> Curve | None:
        """`source` as the external geometry `index`, if that is where it projects to."""

        def flat(point: Vec) -> Vec:
            local = self.frame.local(point)
            return Vec(local.x, local.y)

        def slid(point: Vec, direction: Vec, at: int) -> Vec:
            reason = f"sketch {self.obj.Label} uses the end of an endless line"
            return point + direction * unknown(0.0, reason, self.obj.FullName, index, at)

        seen = {at: self.obj.getPoint(index, at) for at in (START, END, CENTRE)}
        origin, axis, normal = flat(source.frame.origin), source.frame.z, self.frame.z
        ends = [flat(end) for end in source.ends]
        square = parallel(axis.value, normal.value)
        if source.kind == "point" or (source.kind == "line" and square):
            return Curve("point", dict.fromkeys(seen, origin)) if _near([origin], seen[START]) else None
        if source.kind == "circle" and square:
            points = {at: point for at in (START, END) if (point := _near(ends, seen[at]))}
            return Curve("circle", {**points, CENTRE: origin}, source.radius) if _near([origin], seen[CENTRE]) else None
        if source.kind == "line":
            direction = (flat(source.frame.origin + axis) - origin).unit()
        elif source.kind in ("circle", "plane") and abs(axis.value.dot(normal.value)) < SAME:
            direction = (flat(source.frame.origin + axis.cross(normal)) - origin).unit()
            ends += [origin + direction * source.radius * sign for sign in (-1, 1)] * (source.kind == "circle")
        else:
            return None
        points = {}
        for at in (START, END):
            offset = seen[at] - origin.value
            if across(offset, direction.value).Length > SAME:
                return None
            points[at] = _near(ends, seen[at]) or slid(origin + direction * offset.dot(direction.value), direction, at)
        return Curve("line", points) if (seen[START] - seen[END]).Length > SAME else None


def _near(points: list[Vec], place: Vector) -> Vec | None:
    return next((point for point in points if (point.value - place).Length < SAME), None)


def _on_circle(curve: Curve, form: Form) -> bool:
    return (
        form.kind == "circle"
        and bool(_near([curve.points[CENTRE]], form.point))
        and abs(curve.radius.value - form.radius) < SAME
    )
