"""The surfaces that pads, pockets, revolutions and grooves make."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import TYPE_CHECKING

from FreeCAD import Vector

from ..geometry import ROUND, SAME, DocObject, across, form_of, parallel, unit
from .datum import Datum, Probe, unknown
from .dual import ZERO, Dual, Frame, Vec
from .profiles import Profile

if TYPE_CHECKING:
    from .model import Model

# Gives the surfaces of a feature's own tool shape that hold the probed face.
Tool = Callable[[Probe], Iterator[Datum]]


def no_tool(probe: Probe) -> Iterator[Datum]:
    return iter(())


def pad_tool(model: Model, feature: DocObject) -> Tool:
    profile = Profile(model, feature, *feature.Profile)
    if profile.frame is None:
        return no_tool
    pocket = feature.isDerivedFrom("PartDesign::Pocket")
    direction = profile.frame.z.value * (-1 if pocket else 1)
    axis = feature.ReferenceAxis
    by_normal = not feature.UseCustomVector and (not axis or axis[1] == ["N_Axis"])
    if not by_normal or not profile.owner.isDerivedFrom("Part::Part2DObject"):
        direction = unit(feature.Direction)
    if not parallel(direction, profile.frame.z.value):
        return no_tool
    direction = direction * (-1 if feature.Reversed else 1)

    sides = getattr(feature, "SideType", "Symmetric" if feature.Midplane else "One side")
    if "TwoLengths" in feature.Type:
        sides = "Two sides"
    end = _pad_end(model, feature, profile.frame, direction, "", 0.5 if sides == "Symmetric" else 1)
    if sides == "Two sides":
        start = _pad_end(model, feature, profile.frame, -direction, "2", 1)
    elif sides == "Symmetric":
        start = _pad_end(model, feature, profile.frame, -direction, "", 0.5)
    else:
        start = profile.frame
    tapered = feature.TaperAngle.Value or (sides == "Two sides" and feature.TaperAngle2.Value)
    return _prism(feature, profile, direction, start, end, walls=not tapered)


def _pad_end(
    model: Model, feature: DocObject, plane: Frame, direction: Vector, suffix: str, share: float
) -> Frame | None:
    """The plane in which one side of a pad ends, if it has one of its own."""
    kind = getattr(feature, f"Type{suffix}", feature.Type)
    axis = plane.carry_direction(direction)
    if "Length" in kind:
        length = getattr(feature, f"Length{suffix}").Value
        start = plane.origin.value - direction * length * (1 - share)
        start = start + across(model.shape(feature.Profile[0]).BoundBox.Center - start, direction)
        size = model.dimension(feature, f"Length{suffix}", ends=(start, start + direction * length))
        return plane.at(plane.origin + axis * (size * share))
    target = getattr(feature, f"UpToFace{suffix}", None) if kind == "UpToFace" else None
    stop = target and model.reference(feature, target[0], (target[1] or [""])[0])
    if not stop or stop.kind not in ("plane", "frame"):
        return None
    start, shift = stop.frame.origin.value, direction * getattr(feature, f"Offset{suffix}").Value
    # From 1.0 on, the offset runs backwards where the profile passes beside the face. The shape tells.
    levels = [start]
    if shift.Length > SAME:
        forms = [form_of(face) for face in model.shape(feature).Faces]
        levels = [form.point for form in forms if form.kind == "plane" and parallel(form.axis, stop.frame.z.value)]
    ended = (way for way in (1, -1) for at in levels if abs((start + shift * way - at).dot(stop.frame.z.value)) < SAME)
    sense = next(ended, 1)
    ends = (start, start + shift * sense)
    offset = model.dimension(feature, f"Offset{suffix}", ends=ends, optional=shift.Length < SAME)
    return stop.frame.at(stop.frame.origin + axis * (offset * sense))


def extrusion_tool(model: Model, feature: DocObject) -> Tool:
    profile = Profile(model, feature, feature.Base, [])
    if profile.frame is None or not parallel(unit(feature.Dir), profile.frame.z.value):
        return no_tool
    plane, direction = profile.frame, unit(feature.Dir) * (-1 if feature.Reversed else 1)
    axis, middle = plane.carry_direction(direction), profile.shape.BoundBox.Center
    forward, back = (
        model.dimension(
            feature,
            name,
            ends=(middle, middle + direction * sign * getattr(feature, name).Value),
            optional=not getattr(feature, name).Value,
        )
        for name, sign in (("LengthFwd", 1), ("LengthRev", -1))
    )
    if not forward.value and not back.value:
        forward, back = (
            unknown(feature.Dir.Length, f"{feature.Label} takes its length from a vector", feature.FullName),
            ZERO,
        )
    if feature.Symmetric:
        forward = back = forward * 0.5
    start, end = plane.at(plane.origin - axis * back), plane.at(plane.origin + axis * forward)
    return _prism(
        feature, profile, direction, start, end, not (feature.TaperAngle.Value or feature.TaperAngleRev.Value)
    )


def _prism(
    feature: DocObject, profile: Profile, direction: Vector, start: Frame | None, end: Frame | None, walls: bool
) -> Tool:
    assert profile.frame
    plane, origin = profile.frame, profile.frame.origin.value
    caps = [
        Datum("plane", frame, key=f"{feature.Name}.{role}") for role, frame in (("start", start), ("end", end)) if frame
    ]
    low, high = sorted(
        (frame.origin.value - origin).dot(direction) if frame and parallel(frame.z.value, direction) else endless
        for frame, endless in ((start, -math.inf), (end, math.inf))
    )

    def dropped(point: Vector) -> Vector:
        return origin + across(point - origin, direction)

    def surfaces(probe: Probe) -> Iterator[Datum]:
        for cap in caps:
            if probe.lies_on(cap) and any(profile.covers(dropped(point)) for point in probe.points):
                yield cap
        upright = (
            abs(probe.form.axis.dot(direction)) < SAME
            if probe.form.kind == "plane"
            else parallel(probe.form.axis, direction)
        )
        if walls and upright:
            points = [dropped(p) for p in probe.points if low - SAME < (p - origin).dot(direction) < high + SAME]
            for curve in profile.curves_through(points):
                key = curve.key and f"{feature.Name}.{curve.key}"
                if curve.kind == "line":
                    wall = Datum(
                        "plane", Frame.about(curve.frame.origin, curve.frame.z.cross(plane.z), plane.z), key=key
                    )
                else:
                    wall = Datum("cylinder", plane.at(curve.frame.origin), curve.radius, key=key)
                if probe.lies_on(wall):
                    yield wall

    return surfaces


def revolution_tool(model: Model, feature: DocObject) -> Tool:
    if feature.isDerivedFrom("Part::Revolution"):
        profile, reference = Profile(model, feature, feature.Source, []), feature.AxisLink
    else:
        profile, reference = Profile(model, feature, *feature.Profile), feature.ReferenceAxis
    if reference:
        line = model.reference(feature, reference[0], (reference[1] or [""])[0])
        axis = line and line.frame
    else:
        axis = Frame.about(Vec.fixed(feature.Base), Vec.fixed(unit(feature.Axis)))
    if profile.frame is None or not axis or abs(axis.z.value.dot(profile.frame.z.value)) > SAME:
        return no_tool
    frame = Frame.about(axis.origin, axis.z, axis.z.cross(profile.frame.z))
    origin, x, z = frame.origin.value, frame.x.value, frame.z.value
    caps = _revolution_caps(model, feature, frame, profile.frame)

    def surfaces(probe: Probe) -> Iterator[Datum]:
        for cap, turn in caps:
            if probe.lies_on(cap) and any(profile.covers(turn.inverse_matrix.multVec(p)) for p in probe.points):
                yield cap
        if probe.form.kind == "sphere" or (probe.form.kind in ("plane", *ROUND) and parallel(probe.form.axis, z)):
            points = [
                origin + z * offset.dot(z) + x * across(offset, z).Length * side
                for offset in (point - origin for point in probe.points)
                for side in (1, -1)
            ]
            for curve in profile.curves_through(points):
                surface = replace(_revolved(feature, frame, curve), key=curve.key and f"{feature.Name}.{curve.key}")
                if probe.lies_on(surface):
                    yield surface

    return surfaces


def _revolution_caps(model: Model, feature: DocObject, axis: Frame, plane: Frame) -> list[tuple[Datum, Frame]]:
    """The flat ends of a part turn, each with the rotation that takes the profile there."""
    if abs(float(feature.Angle)) >= 360 or getattr(feature, "Type", "Angle") != "Angle":
        return []
    angle = model.dimension(feature, "Angle", kind="angle", ends=(axis.origin.value,))
    angle = (
        angle * (1 if axis.z.value.dot(feature.Axis) > 0 else -1) * (-1 if getattr(feature, "Reversed", False) else 1)
    )
    symmetric = getattr(feature, "Midplane", False) or getattr(feature, "Symmetric", False)
    angles = {"start": angle * -0.5, "end": angle * 0.5} if symmetric else {"start": ZERO, "end": angle}
    turns = {role: Frame.rotation(axis.origin, axis.z, each) for role, each in angles.items()}
    return [(Datum("plane", turn * plane, key=f"{feature.Name}.{role}"), turn) for role, turn in turns.items()]


def _revolved(feature: DocObject, axis: Frame, curve: Datum) -> Datum:
    middle = axis.local(curve.frame.origin)
    frame = axis.at(axis.origin + axis.z * middle.z)
    if curve.kind == "circle":
        if abs(middle.x.value) < SAME:
            return Datum("sphere", frame, curve.radius)
        reason = f"a curved face of {feature.Label} is not traced"
        slide, radius = (unknown(0.0, reason, feature.FullName, curve.key, i) for i in range(2))
        return Datum("round", frame.at(frame.origin + frame.z * slide), radius)
    rise, spread = curve.frame.z.dot(axis.z), curve.frame.z.dot(axis.x) * math.copysign(1, middle.x.value)
    if abs(rise.value) < SAME:
        return Datum("plane", frame)
    if abs(spread.value) < SAME:
        return Datum("cylinder", frame, abs(middle.x))
    return Datum("cone", frame, abs(middle.x), spread / rise)


def turned_surfaces(name: str, frame: Frame, outline: dict[str, tuple[Dual, Dual, Dual, Dual]]) -> Tool:
    """The tool for segments (radius, height, radius, height), by role, turned about the frame's z axis."""
    found = []
    for role, (first_radius, first_height, last_radius, last_height) in outline.items():
        rise, spread = last_height - first_height, last_radius - first_radius
        kind = "plane" if abs(rise.value) < SAME else "cylinder" if abs(spread.value) < SAME else "cone"
        taper = spread / rise if kind == "cone" else ZERO
        surface = Datum(kind, frame.at(frame.origin + frame.z * first_height), first_radius, taper, f"{name}.{role}")
        found.append(
            (surface, sorted((first_radius.value, last_radius.value)), sorted((first_height.value, last_height.value)))
        )

    def surfaces(probe: Probe) -> Iterator[Datum]:
        for surface, radii, heights in found:
            if probe.lies_on(surface) and any(
                radii[0] - SAME < math.hypot(p.x, p.y) < radii[1] + SAME and heights[0] - SAME < p.z < heights[1] + SAME
                for p in map(frame.inverse_matrix.multVec, probe.points)
            ):
                yield surface

    return surfaces
