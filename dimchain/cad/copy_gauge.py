"""Any traced gap at other sizes: FreeCAD recomputes and solves a hidden copy of the model, and that is traced."""

import math
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace

import FreeCAD
import numpy as np
from FreeCAD import Placement, Rotation, Vector

from ..core.errors import Cancelled, DimChainError
from .assembly.routes import Routes
from .dimensions import identity
from .geometry import AXES, CLOSE, DocObject
from .health import with_sources
from .picks import recall
from .scene import Scene
from .sketch_gauge import sizes_text
from .terms import Term
from .trace import Request, Tick, Trace, trace
from .writing import expressions_at, path_of, set_quietly, set_value, value_at


@contextmanager
def copy_gauge(doc: DocObject, request: Request, terms: Sequence[Term], tick: Tick) -> Iterator["CopyGauge"]:
    """The gauge for these terms of a gap. The copy is closed afterwards, whatever happens."""
    original = trace(doc, request, tick)
    for obj in with_sources(original.sources):
        if obj.Document != doc:
            raise DimChainError(f"{obj.Label} is in another file, and only a model in one file can be copied.")
    for term in terms:
        if term.origin == "measured":
            raise DimChainError(f"{term.name} is measured, so no dimension of the model can change it.")
    active = FreeCAD.ActiveDocument
    copy = FreeCAD.newDocument("DimChainCopy", hidden=True, temp=True)
    try:
        copy.UndoMode = 0
        copy.copyObject(original.sources, True)
        yield CopyGauge(copy, original, terms, tick)
    finally:
        FreeCAD.closeDocument(copy.Name)
        if active:
            FreeCAD.setActiveDocument(active.Name)


def _key(term: Term) -> tuple[str, str]:
    return term.instance, term.name


class CopyGauge:
    def __init__(self, doc: DocObject, original: Trace, terms: Sequence[Term], tick: Tick) -> None:
        self.doc, self.terms, self.tick = doc, terms, tick
        self._recompute()
        # Objects keep their names in the copy, but not their IDs.
        copied = {f"#{obj.Name}": identity(obj, doc) for obj in doc.Objects}
        measured = [copied.get(part.rpartition(":")[0], part) for part in original.request.measured]
        found = trace(doc, replace(original.request, measured=measured), tick)
        twins = {_key(term): term for term in found.terms}
        if abs(found.value - original.value) > CLOSE or not all(_is_at(twins.get(_key(t)), t, 0) for t in terms):
            raise DimChainError("A copy of the model gives another gap. Recompute the model and solve the assembly.")
        self.request, self.value = replace(found.request, held=[]), found.value
        self.held = self._lock(found.request)
        self.targets = [self._target(twins[_key(term)]) for term in terms]
        for i, (term, target) in enumerate(zip(terms, self.targets, strict=True)):
            if target[:2] in [each[:2] for each in self.targets[:i]]:
                raise DimChainError(f"{term.name} is in two instances of one part, which the copy cannot size apart.")
        # Links vary independently, even where one expression feeds them.
        for term in found.terms:
            if term.origin != "measured" and not term.optional:
                _unbind(*self._target(term)[:2])
        for owner, path, _ in self.targets:
            _unbind(owner, path)

    def _lock(self, request: Request) -> dict[DocObject, tuple[Placement, Placement]]:
        """Makes each held joint a fixed one, which the solver cannot move. Gives its offset and its position."""
        if not request.held:
            return {}
        scene = Scene(self.doc)
        first, second = (recall(scene, pick) for pick in request.picks)
        joints = [each for each in Routes(scene, (first, second), request.held).found.joints if each.held]
        if odd := [each.name for each in joints if getattr(each.obj, "JointType", "Distance") == "Distance"]:
            raise DimChainError(f"The joint {odd[0]} cannot be held in a copy of the model.")
        positions: dict[DocObject, Placement] = {j.obj: j.first.frame.inverse() * j.second.frame for j in joints}
        held = {obj: (obj.Offset2, position) for obj, position in positions.items()}
        for obj, (offset, position) in held.items():
            set_quietly(obj, JointType="Fixed", Offset2=offset * position.inverse())
        return held

    def _target(self, term: Term) -> tuple[DocObject, str, float]:
        """A term's owner and expression path, and the sign of the value there."""
        owner = self.doc.getObject(term.signature["owner"].lstrip("#").rpartition(":")[0])
        path = path_of(self.doc, owner, term)
        if path.startswith("Held."):
            position = self.held[owner][1]
            return owner, path, 1.0 if path == "Held.Z" else math.copysign(1, getattr(position.Base, path[-1]))
        path = "Distance" if path == "Angle" and not hasattr(owner, path) else path
        if (value := value_at(owner, path)) is None:
            raise DimChainError(f"{term.name} cannot be changed in a copy of the model.")
        return owner, path, -1.0 if value < 0 else 1.0

    def _recompute(self) -> None:
        self.tick()
        self.doc.recompute()
        for assembly in (obj for obj in self.doc.Objects if obj.TypeId == "Assembly::AssemblyObject"):
            assembly.solve()
        self.doc.recompute()

    def _resize(self, deviations: np.ndarray) -> None:
        positions = {obj: position for obj, (_, position) in self.held.items()}
        for term, (owner, path, sign), by in zip(self.terms, self.targets, deviations.tolist(), strict=True):
            if path.startswith("Held."):
                turn = path == "Held.Z"
                shift = Vector() if turn else AXES["xyz".index(path[-1])] * (sign * by)
                positions[owner] = Placement(shift, Rotation(AXES[2], by * turn)) * positions[owner]
            else:
                set_value(owner, path, sign * (term.nominal + by))
        for obj, position in positions.items():
            set_quietly(obj, Offset2=self.held[obj][0] * position.inverse())

    def __call__(self, deviations: np.ndarray) -> tuple[float, np.ndarray]:
        try:
            self._resize(deviations)
            self._recompute()
            found = trace(self.doc, self.request, self.tick)
        except Cancelled:
            raise
        except ValueError as error:  # The sketcher's refusal of a size is one too.
            raise DimChainError(f"The model fails at {sizes_text(self.terms, deviations)}. {error}") from error
        twins, ratios = {_key(term): term for term in found.terms}, []
        for term, (_, path, _), by in zip(self.terms, self.targets, deviations, strict=True):
            twin = twins.get(_key(term))
            if twin and _is_at(twin, term, by):
                ratios.append(twin.ratio)
            elif path.startswith("Held.") or term.nominal + by <= CLOSE:  # No longer a link of that name and sign.
                ratios.append(math.nan)
            else:
                raise DimChainError(f"The gap has other links at {sizes_text(self.terms, deviations)}.")
        return found.value - self.value, np.array(ratios)


def _is_at(twin: Term | None, term: Term, deviation: float) -> bool:
    return twin is not None and abs(twin.nominal - term.nominal - deviation) < 1e-6


def _unbind(owner: DocObject, path: str) -> None:
    for bound in expressions_at(owner, path):
        owner.setExpression(bound, None)
