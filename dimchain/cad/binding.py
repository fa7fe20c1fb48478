"""Dimensions that the user picks by hand: a sketch constraint, or a length or angle property of any object."""

from FreeCAD import Units

from ..core.errors import DimChainError
from .dimensions import Dimension, dimension_of
from .geometry import DocObject
from .part.model import is_sketch
from .scene import Scene
from .terms import Term, lone_term, same_dimension

_KINDS = ((Units.Length, "length"), (Units.Angle, "angle"))
_NOT_SIZES = ("LengthMin", "LengthMax", "AngleMin", "AngleMax", "FuzzyTolerance", "ArcFitTolerance")


def _dimensions(doc: DocObject, owner: DocObject) -> list[Dimension]:
    if is_sketch(owner):
        return list(Scene(doc).lone_model(owner).sketch(owner).dimensions().values())
    found = []
    for name in owner.PropertiesList:
        if name not in _NOT_SIZES and isinstance(value := getattr(owner, name, None), Units.Quantity):
            found += [
                dimension_of(owner, name, value.Value, kind=kind, title=name)[0]
                for unit, kind in _KINDS
                if value.Unit == unit
            ]
    return found


def terms_of(doc: DocObject, owner: DocObject) -> dict[str, Term]:
    """The object's dimensions as terms for a chain in `doc`, by the names that the user knows them by."""
    found = {}
    for dimension in _dimensions(doc, owner):
        term = lone_term(dimension, doc)
        term.origin = "joint" if hasattr(owner, "JointType") else "model"
        term.ends = term.ends if owner.Document == doc else []
        found[dimension.title] = term
    return found


def bound_term(doc: DocObject, owner: DocObject, name: str) -> Term:
    """The term for a pick such as (sketch, "Constraint3") or (pad, "Length")."""
    found = terms_of(doc, owner)
    number = name.removeprefix("Constraint")
    if is_sketch(owner) and name not in found and number.isdigit() and 0 < int(number) <= len(owner.Constraints):
        name = owner.Constraints[int(number) - 1].Name or name
    if name not in found:
        raise DimChainError(f"{owner.Label} has no dimension '{name}'. It has: {', '.join(found) or 'none'}.")
    return found[name]


def rebound(doc: DocObject, owner: DocObject | None, old: Term) -> Term:
    """The term of an earlier binding, as the model has it now."""
    if owner is not None and not owner.isValid():
        raise DimChainError(f"{owner.Label} fails to recompute. Repair it first.")
    same = (
        [term for term in terms_of(doc, owner).values() if same_dimension(old.signature, term.signature)]
        if owner
        else []
    )
    if len(same) != 1:
        raise DimChainError("It is no longer in the model.")
    return same[0]
