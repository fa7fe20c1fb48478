"""The motions of mirrors and patterns."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from ..geometry import DocObject
from .datum import Datum
from .dual import IDENTITY, Dual, Frame

if TYPE_CHECKING:
    from .model import Model


def copies(model: Model, feature: DocObject) -> list[Frame]:
    """The map to each occurrence, the original first. Empty for a pattern that is not understood."""
    kind = feature.TypeId.removeprefix("PartDesign::")
    if kind == "MultiTransform":
        frames = [IDENTITY]
        for step in feature.Transformations:
            frames = [outer * inner for outer in copies(model, step) for inner in frames]
        return frames
    if kind == "Mirrored":
        plane = _reference(model, feature, "MirrorPlane")
        if plane is None:
            return []
        normal, (owner, names) = plane.frame.z, feature.MirrorPlane
        if plane.kind == "line":  # A sketch's axis stands for the plane through it, square to the sketch.
            normal = normal if names == ["N_Axis"] else normal.cross(model.frame(owner).z)
        return [IDENTITY, Frame.mirror(plane.frame.origin, normal)]
    if kind == "LinearPattern":
        frames = _row(model, feature, "")
        if getattr(feature, "Occurrences2", 1) > 1:
            return [outer * inner for outer in _row(model, feature, "2") for inner in frames]
        return frames
    return _ring(model, feature) if kind == "PolarPattern" else []


def _reference(model: Model, feature: DocObject, name: str) -> Datum | None:
    reference = getattr(feature, name)
    return reference and model.reference(feature, reference[0], (reference[1] or [""])[0])


def _by_pitch(feature: DocObject, suffix: str) -> bool:
    return getattr(feature, f"Mode{suffix}", "") in ("offset", "Spacing")


def _uneven(feature: DocObject, suffix: str) -> bool:
    own = any(each >= 0 for each in getattr(feature, f"Spacings{suffix}", ()))
    return _by_pitch(feature, suffix) and (own or len(getattr(feature, f"SpacingPattern{suffix}", ())) > 1)


def _row(model: Model, feature: DocObject, suffix: str) -> list[Frame]:
    line, count = _reference(model, feature, f"Direction{suffix}"), getattr(feature, f"Occurrences{suffix}")
    if line is None or _uneven(feature, suffix):
        return []
    axis = line.frame.z * (-1 if getattr(feature, f"Reversed{suffix}") else 1)
    name, steps = (f"Offset{suffix}", 1) if _by_pitch(feature, suffix) else (f"Length{suffix}", max(count - 1, 1))
    start = line.frame.origin.value
    size = model.dimension(feature, name, ends=(start, start + axis.value * getattr(feature, name).Value))
    return [IDENTITY.at(axis * (size * (i / steps))) for i in range(count)]


def _ring(model: Model, feature: DocObject) -> list[Frame]:
    line, count = _reference(model, feature, "Axis"), feature.Occurrences
    if line is None or _uneven(feature, ""):
        return []
    ends = (line.frame.origin.value,)
    if _by_pitch(feature, ""):
        pitch = model.dimension(feature, "Offset", kind="angle", ends=ends)
    elif abs(feature.Angle.Value - 360) < 1e-7:
        pitch = Dual(math.tau / count)
    else:
        pitch = model.dimension(feature, "Angle", kind="angle", ends=ends) / max(count - 1, 1)
    sense = -1 if feature.Reversed else 1
    return [Frame.rotation(line.frame.origin, line.frame.z, pitch * (i * sense)) for i in range(count)]
