"""The flat outline that a feature sweeps."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import cached_property
from typing import TYPE_CHECKING

import Part
from FreeCAD import Vector

from ..geometry import SAME, DocObject, Form, Shape, form_of
from .datum import Datum
from .dual import Frame

if TYPE_CHECKING:
    from .model import Model


class Profile:
    """A sketch, a binder of one, or a solid's face. `frame` has its plane, and is None if that is not known."""

    def __init__(self, model: Model, user: DocObject, owner: DocObject, names: list[str]) -> None:
        self.model, self.owner = model, owner
        names = [name.rpartition(".")[2] for name in names if name]
        # Older releases sweep the whole sketch whichever of its elements was selected.
        whole = not names or (owner.isDerivedFrom("Part::Part2DObject") and not hasattr(owner, "InternalShape"))
        if whole:
            self.shape = model.shape(owner)
        else:
            self.shape = Part.Compound([_named(model, owner, name) for name in names])
        self.frame: Frame | None = None
        if not model.may_follow(user, owner) or self.shape.isNull():
            return
        if owner.isDerivedFrom("Part::Part2DObject"):
            self.frame = model.frame(owner)
        elif self.shape.Faces and (plane := model.element(owner, self.shape.Faces[0])).kind == "plane":
            self.frame = plane.frame
        elif sources := model.bound(owner):
            source, frame = sources[0]
            self.frame = frame * model.frame(source) if source.isDerivedFrom("Part::Part2DObject") else None

    @cached_property
    def edges(self) -> list[tuple[Shape, Form]]:
        return [(edge, form_of(edge)) for edge in self.shape.Edges]

    @cached_property
    def _faces(self) -> list[Shape]:
        closed = [wire.copy() for wire in self.shape.Wires if wire.isClosed()]
        return self.shape.Faces or (Part.makeFace(closed, "Part::FaceMakerBullseye").Faces if closed else [])

    def covers(self, point: Vector) -> bool:
        """Whether a point of the profile's plane lies in its area."""
        return any(face.isInside(point, SAME, True) for face in self._faces)

    def curves_through(self, points: list[Vector]) -> Iterator[Datum]:
        """The lines and circles of the outline that pass through any of these points of its plane."""
        for edge, form in self.edges:
            if any(_on_edge(edge, form, point) for point in points):
                yield self.model.element(self.owner, edge)


def _named(model: Model, owner: DocObject, name: str) -> Shape:
    if name.startswith("Internal"):
        return owner.InternalShape.getElement(name.removeprefix("Internal")).transformed(owner.Placement.Matrix)
    return model.shape(owner).getElement(name)


def _on_edge(edge: Shape, form: Form, point: Vector) -> bool:
    offset = point - form.point
    if form.kind == "line":
        return offset.cross(form.axis).Length < SAME and offset.Length < edge.Length / 2 + SAME
    if form.kind != "circle" or abs(offset.Length - form.radius) > SAME:
        return False
    turned = (edge.Curve.parameter(point) - edge.FirstParameter + SAME) % math.tau
    return turned < edge.LastParameter - edge.FirstParameter + 2 * SAME
