"""Finds the faces that a TechDraw dimension touches. Dimensions refer to projected edges, so it projects back."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import product

import Part
from FreeCAD import Placement, Rotation, Vector

from ..core.errors import DimChainError
from .geometry import (
    AXES,
    SLIGHT,
    DocObject,
    Form,
    Shape,
    across,
    container_placement,
    form_of,
    moved_copy,
    parallel,
    unit,
)
from .scene import Scene, Site

# In mm: how well a projected edge agrees with the model.
NEAR = 1e-3
_X, _Y, _Z = AXES
_PIECED = ("TechDraw::DrawViewDetail", "TechDraw::DrawBrokenView", "TechDraw::DrawComplexSection")
_LINEAR = {"Distance": None, "DistanceX": _X, "DistanceY": _Y}


@dataclass(frozen=True)
class Feature:
    """What a dimension may measure: two faces, along `direction` in their part's coordinates if it is a length,
    or one round face. `kind` is length, angle, diameter or radius."""

    kind: str
    sites: tuple[Site, ...]
    direction: Vector | None = None


@dataclass
class _Face:
    """A face in the view's coordinates, whose z points at the viewer."""

    site: Site
    shape: Shape
    form: Form
    to_view: Placement

    def covers(self, point: Vector) -> bool:
        box = self.shape.BoundBox
        if not (box.XMin - NEAR < point.x < box.XMax + NEAR and box.YMin - NEAR < point.y < box.YMax + NEAR):
            return False
        ray = Part.makeLine(Vector(point.x, point.y, box.ZMin - 1), Vector(point.x, point.y, box.ZMax + 1))
        return bool(self.shape.distToShape(ray)[0] < NEAR)

    def is_edge_on_at(self, point: Vector) -> bool:
        form = self.form
        flat = form.kind == "plane" and abs(form.axis.z) < SLIGHT
        return flat and abs((point - form.point).dot(form.axis)) < NEAR and self.covers(point)

    def is_centred_on(self, point: Vector) -> bool:
        form = self.form
        return form.kind == "cylinder" and parallel(form.axis, _Z) and across(point - form.point, _Z).Length < NEAR


class View:
    """A view of parts, with its faces laid over its edges."""

    def __init__(self, view: DocObject) -> None:
        self.view = view
        group = next((user for user in view.InList if user.isDerivedFrom("TechDraw::DrawProjGroup")), view)
        self.scale = view.getScale() if hasattr(view, "getScale") else group.Scale

    @cached_property
    def solids(self) -> list[tuple[DocObject, Site]]:
        """Each source with each solid that it shows."""
        found = []
        for source in (*self.view.Source, *getattr(self.view, "XSource", ())):
            site = Scene(source.Document).site(source, "")
            nodes = list(site.node.walk())
            solids = [solid for node in nodes for solid in node.solids()]
            # A body within a part shows only itself, and an earlier feature is not the finished part.
            whole = source is site.node.obj
            found += [(source, each) for each in solids if whole or each.owner == site.owner]
        return found

    def features(self, dimension: DocObject) -> list[Feature]:
        """Everything that the dimension may be on. There are several where one feature hides another."""
        return [feature for faces in self._layouts for feature in self._features(dimension, faces)]

    def _point(self, drawn: Vector) -> Vector:
        return Vector(drawn.x, -drawn.y, 0) / self.scale

    @cached_property
    def _layouts(self) -> list[list[_Face]]:
        """The faces, for each way of placing the model that fits the view's edges best.

        Releases differ in whether a source's containers move it, and in what they take as its centre.
        """
        view, edges = self.view, self.view.getVisibleEdges()
        if not edges:
            raise DimChainError(f"{view.Label} is not projected yet. Open its page in FreeCAD's window, and recompute.")
        if view.TypeId in _PIECED or view.Perspective or not self.solids:
            raise DimChainError(f"{view.Label} is not a whole, plain view of a finished solid.")
        corners = [self._point(vertex.Point) for edge in edges for vertex in edge.Vertexes]
        boxes = [edge.optimalBoundingBox(False) for edge in edges]
        ends = [self._point(Vector(x, y, 0)) for box in boxes for x, y in ((box.XMin, box.YMin), (box.XMax, box.YMax))]
        middle = Vector(*((min(end[i] for end in ends) + max(end[i] for end in ends)) / 2 for i in range(3)))
        frame = Rotation(view.XDirection, view.Direction.cross(view.XDirection), view.Direction, "ZXY")
        turn = Placement(Vector(), Rotation(_Z, float(view.Rotation)) * frame.inverted())
        scored: dict[tuple[float, ...], tuple[int, list[Placement]]] = {}
        for places in self._placings():
            shapes = [self._shown(site, place) for (_, site), place in zip(self.solids, places, strict=True)]
            shape = Part.makeCompound(shapes)
            shape.Placement = turn
            box, unturned = shape.optimalBoundingBox(False), Part.makeCompound(shapes)
            unturned.Placement = Placement(Vector(), frame.inverted())
            centre = Rotation(_Z, float(view.Rotation)).multVec(unturned.optimalBoundingBox(False).Center)
            for shift in (-centre, middle - box.Center):
                extremes = ((0, box.XMin), (0, box.XMax), (1, box.YMin), (1, box.YMax))
                if all(any(abs(end[i] - at - shift[i]) < NEAR for end in ends) for i, at in extremes):
                    points = {_rounded(vertex.Point + shift) for vertex in shape.Vertexes}
                    to_view = [Placement(Vector(shift.x, shift.y, 0), Rotation()) * turn * place for place in places]
                    key = tuple(round(part, 3) for place in to_view for part in place.Matrix.A)
                    scored[key] = (sum(_rounded(corner) in points for corner in corners), to_view)
        if not scored:
            raise DimChainError(f"{view.Label} does not show the model as it is now. Recompute its page.")
        best = max(score for score, _ in scored.values())
        return [self._faces(places) for score, places in scored.values() if score == best]

    def _placings(self) -> Iterator[list[Placement]]:
        yield [site.to_world for _, site in self.solids]
        if any(source.getParentGeoFeatureGroup() for source, _ in self.solids):
            yield [container_placement(source).inverse() * site.to_world for source, site in self.solids]

    def _shown(self, site: Site, place: Placement) -> Shape:
        shape, view = moved_copy(site.model.shape(site.owner), place), self.view
        if not view.isDerivedFrom("TechDraw::DrawViewSection"):
            return shape
        reach = 2 * (shape.BoundBox.DiagonalLength + (shape.BoundBox.Center - view.SectionOrigin).Length)
        return shape.cut(Part.makeCylinder(reach, reach, view.SectionOrigin, view.SectionNormal))

    def _faces(self, places: list[Placement]) -> list[_Face]:
        found = []
        for (_, site), place in zip(self.solids, places, strict=True):
            for number, face in enumerate(moved_copy(site.model.shape(site.owner), place).Faces, 1):
                if isinstance(face.Surface, Part.Plane | Part.Cylinder):
                    found.append(_Face(site.at(f"Face{number}"), face, form_of(face), place))
        return found

    def _features(self, dimension: DocObject, faces: list[_Face]) -> Iterator[Feature]:
        value = dimension.getRawValue()
        if dimension.Type in ("Radius", "Diameter"):
            centre, radius = self._point(dimension.getArcPoints()[0]), value / (1 + (dimension.Type == "Diameter"))
            for face in faces:
                if face.is_centred_on(centre) and abs(face.form.radius - radius) < NEAR:
                    yield Feature(dimension.Type.lower(), (face.site,))
        elif dimension.Type == "Angle":
            *ends, apex = map(self._point, dimension.getAnglePoints())
            sides = [
                [f for f in faces if f.is_edge_on_at(end) and abs((apex - end).dot(f.form.axis)) < NEAR] for end in ends
            ]
            yield from (Feature("angle", (a.site, b.site)) for a, b in product(*sides) if a is not b)
        elif dimension.Type in _LINEAR and value > NEAR:
            ends = [self._point(each) for each in dimension.getLinearPoints()]
            span = ends[1] - ends[0]
            along = _LINEAR[dimension.Type] or unit(span)
            if math.isclose(abs(span.dot(along)), value, abs_tol=NEAR):
                yield from _lengths(faces, ends, along, value)


def _lengths(faces: list[_Face], ends: list[Vector], along: Vector, value: float) -> Iterator[Feature]:
    """Between flat faces or the centres of round ones, or across a cylinder that is seen from its side."""
    flat = [face for face in faces if parallel(face.form.axis, along)]
    sides = [
        [face for face in flat if face.is_edge_on_at(end)] or [face for face in faces if face.is_centred_on(end)]
        for end in ends
    ]
    for first, second in product(*sides):
        local = (first.site.to_part * first.to_view.inverse()).Rotation.multVec(along)
        yield Feature("length", (first.site, second.site), local)
    middle = (ends[0] + ends[1]) / 2
    for face in faces:
        form = face.form
        across_it = form.kind == "cylinder" and abs(form.axis.dot(along)) < SLIGHT
        fits = across_it and max(abs(2 * form.radius - value), abs((middle - form.point).dot(along))) < NEAR
        if fits and any(map(face.covers, ends)):
            yield Feature("diameter", (face.site,))


def _rounded(point: Vector) -> tuple[float, float]:
    # Off the round numbers, where models have their corners.
    return round(point.x + 0.00123, 2), round(point.y + 0.00123, 2)
