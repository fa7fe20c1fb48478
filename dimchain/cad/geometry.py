"""Plain geometry of FreeCAD shapes, and the tolerances of every comparison."""

from dataclasses import dataclass
from typing import Any

import Part
from FreeCAD import Placement, Rotation, Vector

DocObject = Any
Shape = Any

# Within a part, in mm: ten times the tolerance of the geometry kernel.
SAME = 1e-6
# Between parts, in mm: assembly solvers stop at about this error.
CLOSE = 1e-4
# The sine below which directions are parallel, and the size below which a transfer ratio is noise.
SLIGHT = 1e-5

AXES = (Vector(1, 0, 0), Vector(0, 1, 0), Vector(0, 0, 1))
ROUND = ("cylinder", "cone", "round")


@dataclass(frozen=True)
class Form:
    """What an element is. `axis` is a plane's outward normal, or the direction of a line or an axis."""

    kind: str
    point: Vector
    axis: Vector
    radius: float = 0.0

    def moved(self, placement: Placement) -> "Form":
        return Form(self.kind, placement.multVec(self.point), placement.Rotation.multVec(self.axis), self.radius)

    @property
    def frame(self) -> Placement:
        return Placement(self.point, Rotation(AXES[2], self.axis))


def unit(vector: Vector) -> Vector:
    return vector / vector.Length


def parallel(first: Vector, second: Vector) -> bool:
    return first.cross(second).Length < SLIGHT


def across(vector: Vector, axis: Vector) -> Vector:
    """The part of `vector` that is perpendicular to the unit vector `axis`."""
    return vector - axis * vector.dot(axis)


def axes_of(placement: Placement) -> list[Vector]:
    rotation = placement.Rotation
    return [rotation.multVec(axis) for axis in AXES]


def container_placement(obj: DocObject) -> Placement:
    container = obj.getParentGeoFeatureGroup()
    return container.getGlobalPlacement() if container else Placement()


def same_placement(first: Placement, second: Placement) -> bool:
    # Not Rotation.isSame: FreeCAD takes that call for an edit, and touches the object that the placement came from.
    return all(abs(a - b) < SAME / 10 for a, b in zip(first.Matrix.A, second.Matrix.A, strict=True))


def form_of(element: Shape) -> Form:
    if element.ShapeType == "Vertex":
        return Form("point", element.Point, AXES[2])
    return _edge_form(element) if element.ShapeType == "Edge" else _face_form(element)


def _edge_form(edge: Shape) -> Form:
    if edge.Degenerated:
        return Form("point", edge.Vertexes[0].Point, AXES[2])
    curve = edge.Curve
    if isinstance(curve, Part.Circle):
        return Form("circle", curve.Center, curve.Axis, curve.Radius)
    if isinstance(curve, Part.Line | Part.LineSegment):
        start, end = edge.valueAt(edge.FirstParameter), edge.valueAt(edge.LastParameter)
        return Form("line", (start + end) / 2, unit(end - start))
    return Form("curve", edge.CenterOfMass, AXES[2])


def _face_form(face: Shape) -> Form:
    surface, centre = face.Surface, face.CenterOfMass
    if isinstance(surface, Part.Plane):
        return Form("plane", centre, face.normalAt(0, 0))
    if isinstance(surface, Part.Sphere):
        return Form("sphere", surface.Center, surface.Axis, surface.Radius)
    if isinstance(surface, Part.Cylinder | Part.Cone | Part.Toroid):
        middle = centre - across(centre - surface.Center, surface.Axis)
        if isinstance(surface, Part.Cylinder):
            return Form("cylinder", middle, surface.Axis, surface.Radius)
        return Form("cone" if isinstance(surface, Part.Cone) else "round", middle, surface.Axis)
    return Form("surface", centre, AXES[2])


def normal_at(face: Shape, point: Vector) -> Vector:
    return face.normalAt(*face.Surface.parameter(point))


def middle_of(edge: Shape) -> Vector:
    return edge.valueAt((edge.FirstParameter + edge.LastParameter) / 2)


def is_hole(face: Shape) -> bool:
    """Whether the material lies outside a cylinder or a sphere."""
    first_u, last_u, first_v, last_v = face.ParameterRange
    u, v = (first_u + last_u) / 2, (first_v + last_v) / 2
    return face.normalAt(u, v).dot(face.valueAt(u, v) - face.Surface.Center) < 0


def inner_points(face: Shape, most: int = 4) -> list[Vector]:
    """Points of the face just inside its edges. A grid would miss a thin ring."""
    surface, points = face.Surface, []
    edges = [edge for edge in face.Edges if not edge.Degenerated]
    step = min(0.01, face.Area / face.Length / 10)
    for edge in edges[:: max(1, len(edges) // most)]:
        # Off the middle, where models are symmetric and features tend to meet.
        at = edge.FirstParameter + 0.4142 * (edge.LastParameter - edge.FirstParameter)
        point = edge.valueAt(at)
        inward = normal_at(face, point).cross(edge.tangentAt(at)) * (step if edge.Orientation == "Forward" else -step)
        points.append(surface.value(*surface.parameter(point + inward)))
    return points


def moved_copy(shape: Shape, placement: Placement) -> Shape:
    """A copy under one more placement. Boolean operations may alter their operands, so they get copies."""
    moved = shape.copy()
    moved.Placement = placement * shape.Placement
    return moved


def elements(shape: Shape, kind: str) -> list[Shape]:
    """The shape's elements of the ShapeType `kind`."""
    return getattr(shape, "Vertexes" if kind == "Vertex" else f"{kind}s")
