"""The variables of a model: its driving dimensions, and the motions that no dimension accounts for."""

import math
from dataclasses import dataclass, field
from pathlib import PurePath
from typing import Any

from FreeCAD import Placement, Vector

from .geometry import AXES, SAME, DocObject, axes_of


@dataclass(frozen=True)
class Dimension:
    """One number that drives the model.

    `path` is its expression path, such as `Length` or `Constraints[3]`. `value` is never negative.
    `ends` are the points that it spans, in the coordinates of its owner's container; a radius or
    diameter has its centre alone. `axis` is its direction where the ends do not give it.
    `side` is the shorter side of an angle.
    """

    owner_name: str
    path: str
    owner: DocObject = field(compare=False)
    value: float = field(compare=False)
    kind: str = field(default="length", compare=False)  # length, radius, diameter or angle
    ends: tuple[Vector, ...] = field(default=(), compare=False)
    axis: Vector | None = field(default=None, compare=False)
    side: float = field(default=0.0, compare=False)
    title: str = field(default="", compare=False)
    marks: dict[str, Any] = field(default_factory=dict, compare=False)  # Recognises a constraint after edits.
    optional: bool = field(default=False, compare=False)  # A zero offset: a link only if it was one before.

    @property
    def unit(self) -> str:
        return "deg" if self.kind == "angle" else "mm"


@dataclass(frozen=True)
class Unknown:
    """A motion that no dimension accounts for. `reason` says why, in words for the user."""

    key: tuple[Any, ...]
    reason: str = field(compare=False)


def dimension_of(owner: DocObject, path: str, value: float, **details: Any) -> tuple[Dimension, float]:
    """The dimension with the signed `value`, and d(value)/d(dimension) with angles in radians."""
    dimension = Dimension(owner.FullName, path, owner, abs(value), **details)
    return dimension, (-1 if value < 0 else 1) * (math.pi / 180 if dimension.kind == "angle" else 1)


def placement_dimensions(owner: DocObject, name: str, base: Placement) -> list[tuple[Dimension, float, Vector]]:
    """The dimensions in the placement property `name`, which stands on `base`: each with its slope and local axis."""
    placement, found = getattr(owner, name), []
    start = base.Base
    for letter, value, axis, outer in zip("xyz", placement.Base, AXES, axes_of(base), strict=True):
        end = start + outer * value
        details = {"ends": (start, end), "title": f"{name} {letter}", "optional": abs(value) < SAME}
        found.append((*dimension_of(owner, f"{name}.Base.{letter}", value, **details), axis))
        start = end
    # Quarter turns only lay axes on axes: nobody manufactures them.
    if any(max(map(abs, axis)) < 1 - 1e-12 for axis in axes_of(placement)):
        angle = math.degrees(placement.Rotation.Angle)
        turn = dimension_of(owner, f"{name}.Rotation.Angle", angle, kind="angle", ends=(start,), title=f"{name} angle")
        found.append((*turn, placement.Rotation.Axis))
    return found


def file_identity(doc: DocObject, home: DocObject) -> str:
    """A file made by Save As keeps its Uid, so the file's name is part of it."""
    return "" if doc == home else f"{PurePath(doc.FileName).name}:{doc.Uid}"


def identity(obj: DocObject, home: DocObject) -> str:
    """Names an object for a chain stored in the document `home`.

    A deleted object's name is given out again, so the ID is part of it.
    """
    return f"{file_identity(obj.Document, home)}#{obj.Name}:{obj.ID}"
