"""A face, edge, vertex or coordinate system together with how the dimensions move it."""

from collections.abc import Hashable
from dataclasses import dataclass, replace

from FreeCAD import Matrix, Placement, Vector

from ..dimensions import Unknown
from ..geometry import AXES, ROUND, SAME, Form, Shape, across, form_of, inner_points, parallel, unit
from .dual import IDENTITY, ZERO, Dual, Frame, Vec, chained


@dataclass(frozen=True)
class Datum:
    """`kind` is that of a Form, or `frame`. The frame's z is the normal or the axis.

    A plane's origin counts only along its normal, and a cylinder's only across its axis.
    A cone's radius is `radius` + `taper` × z. `key` names the feature and role that made it; it is
    empty where that is not known.
    """

    kind: str
    frame: Frame
    radius: Dual = ZERO
    taper: Dual = ZERO
    key: str = ""
    ends: tuple[Vec, ...] = ()

    def moved(self, frame: Frame, prefix: str = "") -> "Datum":
        key = self.key and prefix + self.key
        return replace(self, frame=frame * self.frame, ends=tuple(map(frame.point, self.ends)), key=key)

    def advance(self, point: Vector, normal: Vector) -> Dual:
        """How far this surface moves at `point`, along its `normal` there."""
        terms = [(1.0, self.frame.carry_point(point).along(normal))]
        if self.kind != "plane":
            offset, axis = point - self.frame.origin.value, self.frame.z.value
            outward = across(offset, axis) if self.kind in ROUND else offset
            share = unit(outward).dot(normal) if outward.Length > SAME else 0.0
            terms += [(share, self.radius), (share * offset.dot(axis), self.taper)]
        return chained(0.0, terms)


@dataclass(frozen=True)
class Probe:
    """A face in search of the feature that made it: its form and some of its points."""

    form: Form
    points: list[Vector]

    @classmethod
    def of(cls, face: Shape) -> "Probe":
        return cls(form_of(face), inner_points(face))

    def moved(self, matrix: Matrix) -> "Probe":
        point = matrix.multVec(self.form.point)
        axis = matrix.multVec(self.form.point + self.form.axis) - point
        return Probe(Form(self.form.kind, point, axis, self.form.radius), [matrix.multVec(p) for p in self.points])

    def lies_on(self, surface: Datum) -> bool:
        """Whether the face is part of the endless `surface`."""
        if surface.kind != self.form.kind:
            return False
        origin, axis = surface.frame.origin.value, surface.frame.z.value
        offset = self.form.point - origin
        if surface.kind == "sphere":
            return offset.Length < SAME and abs(surface.radius.value - self.form.radius) < SAME
        if not parallel(axis, self.form.axis):
            return False
        if surface.kind == "plane":
            return abs(offset.dot(axis)) < SAME
        return across(offset, axis).Length < SAME and (
            surface.kind == "round"
            or all(
                abs(across(p, axis).Length - surface.radius.value - surface.taper.value * p.dot(axis)) < SAME
                for p in (point - origin for point in self.points)
            )
        )


def unknown(value: float, reason: str, *key: Hashable) -> Dual:
    return Dual(value, {Unknown(key, reason): 1.0})


def unknown_frame(placement: Placement, reason: str, *key: Hashable) -> Frame:
    """A frame that is free to move in every way."""
    shift, spin = (Vec(*(unknown(0.0, reason, *key, what, i) for i in range(3))) for what in ("shift", "spin"))
    loose = Frame(shift, *(Vec.fixed(axis) + spin.cross(Vec.fixed(axis)) for axis in AXES))
    return Frame.fixed(placement) * loose


def unknown_datum(form: Form, reason: str, *key: Hashable) -> Datum:
    radius = unknown(form.radius, reason, *key, "radius")
    return Datum(form.kind, unknown_frame(form.frame, reason, *key), radius)


def point_datum(point: Vec, key: str) -> Datum:
    return Datum("point", IDENTITY.at(point), key=key)


def line_datum(start: Vec, end: Vec, key: str, side: Vec | None = None) -> Datum:
    return Datum("line", Frame.about((start + end) * 0.5, (end - start).unit(), side), key=key, ends=(start, end))


def move_alike(first: Datum, second: Datum, probe: Probe, normals: list[Vector]) -> bool:
    """Whether two surfaces that hold the probe's face stay together under every change."""
    return all(
        abs(slope) < 1e-9
        for point, normal in zip(probe.points, normals, strict=True)
        for slope in (first.advance(point, normal) - second.advance(point, normal)).slopes.values()
    )
