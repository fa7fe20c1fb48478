"""Edges, vertices and centroids of a solid, from the faces that meet in them."""

from __future__ import annotations

import math
from dataclasses import replace
from itertools import combinations
from typing import TYPE_CHECKING

import numpy as np
import Part
from FreeCAD import Vector

from ..geometry import AXES, ROUND, SAME, DocObject, Form, Shape, across, form_of, middle_of, normal_at, parallel, unit
from .datum import Datum, line_datum, point_datum, unknown
from .dual import ZERO, Dual, Vec, chained

if TYPE_CHECKING:
    from .model import Model

_GAUSS = {count: list(zip(*np.polynomial.legendre.leggauss(count), strict=True)) for count in (2, 16)}


def _faces_at(model: Model, owner: DocObject, element: Shape) -> list[tuple[Shape, Datum]]:
    """The faces that meet in `element`, those of known origin first."""
    faces = [(face, model.element(owner, face)) for face in model.faces_at(owner, element)]
    return sorted(faces, key=lambda pair: not pair[1].key)


def _key(faces: list[tuple[Shape, Datum]]) -> str:
    keys = sorted({datum.key for _, datum in faces})
    return " & ".join(keys) if all(keys) else ""


def _meeting(faces: list[tuple[Shape, Datum]], point: Vector, tangent: Vector | None, name: str) -> Vec:
    """The point where faces meet. It does not slide along `tangent`; where they leave it free it is unknown."""
    rows: list[tuple[Vector, Dual]] = [] if tangent is None else [(tangent, ZERO)]

    def adds(direction: Vector) -> bool:
        matrix = [list(row) for row, _ in rows] + [list(direction)]
        return len(rows) < 3 and np.linalg.svd(matrix, compute_uv=False)[-1] > 1e-3

    for face, datum in faces:
        normal = normal_at(face, point)
        if adds(normal):
            rows.append((normal, datum.advance(point, normal)))
    for (first, one), (second, other) in combinations(faces, 2):
        normal = normal_at(first, point)
        if (
            len(rows) < 3
            and parallel(normal, normal_at(second, point))
            and (row := _tangency(one, other, point, normal))
        ):
            rows += [row] if adds(row[0]) else []
    for number, axis in enumerate(AXES):
        if len(rows) < 3:
            free = Vector(*np.linalg.svd([list(row) for row, _ in rows] or [list(axis)])[2][-1].tolist())
            where = tuple(round(part, 6) for part in point)
            rows.append((free, unknown(0.0, "an edge between tangent faces has no dimension", name, where, number)))
    inverse = np.linalg.inv([list(row) for row, _ in rows]).tolist()
    moves = [move for _, move in rows]
    return Vec(*(chained(at, zip(shares, moves, strict=True)) for at, shares in zip(point, inverse, strict=True)))


def _tangency(first: Datum, second: Datum, point: Vector, normal: Vector) -> tuple[Vector, Dual] | None:
    """Where a cylinder touches a plane or another cylinder, across its axis; None unless they stay tangent."""
    other, cylinder = sorted((first, second), key=lambda datum: datum.kind == "cylinder")
    if cylinder.kind != "cylinder" or other.kind not in ("plane", "cylinder") or not (other.key and cylinder.key):
        return None
    parting = first.advance(point, normal) - second.advance(point, normal)
    axis = cylinder.frame.z
    toward = other.frame.z if other.kind == "plane" else (other.frame.origin - cylinder.frame.origin).across(axis)
    if toward.value.Length < SAME or any(abs(slope) > 1e-7 for slope in parting.slopes.values()):
        return None
    outward = across(point - cylinder.frame.origin.value, axis.value)
    centre = cylinder.frame.carry_point(point - outward)
    touch = centre + toward.unit() * (cylinder.radius * math.copysign(1, outward.dot(toward.value)))
    sideways = normal.cross(axis.value)
    return sideways, touch.along(sideways)


def vertex_datum(model: Model, owner: DocObject, vertex: Shape) -> Datum:
    faces = _faces_at(model, owner, vertex)
    for _, cone in faces:
        origin, axis = cone.frame.origin, cone.frame.z
        if cone.kind == "cone" and cone.key and across(vertex.Point - origin.value, axis.value).Length < SAME:
            return point_datum(origin - axis * (cone.radius / cone.taper), _key(faces))  # A tip has no normal.
    return point_datum(_meeting(faces, vertex.Point, None, owner.FullName), _key(faces))


def edge_datum(model: Model, owner: DocObject, edge: Shape) -> Datum | None:
    form, faces = form_of(edge), _faces_at(model, owner, edge)
    ends = [model.element(owner, vertex).frame.origin for vertex in edge.Vertexes]
    if form.kind == "line":
        # Across the edge its own two faces decide; the end faces only cut it to length.
        start, end = sorted(ends, key=lambda point: point.value.dot(form.axis))
        start, end = (
            _meeting(faces, point.value, form.axis, owner.FullName)
            + Vec.fixed(form.axis) * (point.along(form.axis) - point.value.dot(form.axis))
            for point in (start, end)
        )
        return line_datum(start, end, _key(faces))
    axial = next((datum for _, datum in faces if _coaxial(datum, form)), None)
    if form.kind != "circle" or axial is None:
        return None
    origin, axis = axial.frame.origin, axial.frame.z
    at = (edge.FirstParameter + edge.LastParameter) / 2
    rim = _meeting(faces, middle_of(edge), edge.tangentAt(at), owner.FullName)
    plane = next((datum.frame for _, datum in faces if datum.kind == "plane"), None)
    height = (plane.origin - origin).dot(plane.z) / axis.dot(plane.z) if plane else (rim - origin).dot(axis)
    centre = origin + axis * height
    frame = (plane or axial.frame).carry(form.frame).at(centre)
    return Datum("circle", frame, (rim - centre).length(), key=_key(faces), ends=tuple(ends) if len(ends) == 2 else ())


def _coaxial(surface: Datum, form: Form) -> bool:
    axis = surface.frame.z.value
    return (
        surface.kind in ROUND
        and parallel(axis, form.axis)
        and across(form.point - surface.frame.origin.value, axis).Length < SAME
    )


def with_neighbours_axis(model: Model, owner: DocObject, face: Shape, loose: Datum) -> Datum:
    """A chamfer or fillet round a bore or a shaft has that cylinder's axis, though its size is unknown."""
    form = form_of(face)
    for edge in face.Edges:
        for other in model.faces_at(owner, edge):
            if isinstance(other.Surface, Part.Cylinder) and _coaxial(cylinder := model.element(owner, other), form):
                frame = cylinder.frame.carry(form.frame)
                slide = loose.frame.origin.along(form.axis) - form.point.dot(form.axis)
                return replace(loose, frame=frame.at(frame.origin + frame.z * slide))
    return loose


def centroid_shift(model: Model, owner: DocObject, face: Shape, direction: Vector) -> Dual:
    """How the centroid of a plane or cylinder slides along `direction`, which lies in the face.

    It is the first moment of the area that the boundary sweeps, over the face's area.
    """
    centre, area, terms = face.CenterOfMass, face.Area, []
    for edge in face.Edges:
        faces = [] if edge.Degenerated else _faces_at(model, owner, edge)
        if len(faces) < 2:  # A seam is no boundary.
            continue
        first, last = edge.FirstParameter, edge.LastParameter
        sense = 1 if edge.Orientation == "Forward" else -1
        for node, weight in _GAUSS[2 if form_of(edge).kind == "line" else 16]:
            at = first + (last - first) * (float(node) + 1) / 2
            point, speed = edge.valueAt(at), edge.derivative1At(at)
            outward = unit(speed).cross(normal_at(face, point)) * sense
            lever = (point - centre).dot(direction) * speed.Length * float(weight) * (last - first) / 2 / area
            terms.append((lever, _meeting(faces, point, unit(speed), owner.FullName).along(outward)))
    return chained(0.0, terms)
