"""Dimensions that the user picks by hand: a sketch constraint, or a length or angle property of any object."""

from FreeCAD import Units

from ..core.errors import DimChainError
from .dimensions import Dimension, dimension_of
from .geometry import DocObject
from .health import check_sound
from .part.model import is_sketch
from .scene import Scene
from .terms import Term, lone_term, same_dimension

_KINDS = ((Units.Length, "length"), (Units.Angle, "angle"))
# FreeCAD 1.0 keeps the angle of a joint in its Distance.
_SIZED_JOINTS = {"Distance": ("Distance", "Angle", "RackPinion", "Screw", "Gears", "Belt"), "Angle": ("Angle",)}
_NOT_SIZES = ("LengthMin", "LengthMax", "AngleMin", "AngleMax", "FuzzyTolerance", "ArcFitTolerance")


def _is_in_use(owner: DocObject, name: str) -> bool:
    """A feature keeps the values of the modes that it is not in."""
    if name in _NOT_SIZES or getattr(owner, "Suppressed", False) or not getattr(owner, "Activated", True):
        return False
    mode, second = str(getattr(owner, "Type", "Angle")), "2" * name.endswith("2")
    if owner.TypeId in ("PartDesign::Pad", "PartDesign::Pocket"):
        if second and "TwoLengths" not in mode and getattr(owner, "SideType", "") != "Two sides":
            return False
        by_length = "Length" in getattr(owner, f"Type{second}", mode)
        return {"Length": by_length, "Offset": not by_length}.get(name.removesuffix("2"), True)
    if owner.TypeId in ("PartDesign::Revolution", "PartDesign::Groove"):
        return {"Angle": "Angle" in mode, "Angle2": mode == "TwoAngles"}.get(name, True)
    if owner.TypeId == "PartDesign::Chamfer":
        return {"Size2": "Two distances", "Angle": "Distance and Angle"}.get(
            name, owner.ChamferType
        ) == owner.ChamferType
    if owner.TypeId == "Part::Extrusion":
        return not (name == "LengthRev" and owner.Symmetric)
    if owner.TypeId == "PartDesign::Hole":
        return (
            owner.HoleCutType != "None"
            if name.startswith("HoleCut")
            else name != "Depth" or owner.DepthType == "Dimension"
        )
    return (
        not hasattr(owner, "JointType") or name not in ("Distance", "Angle") or owner.JointType in _SIZED_JOINTS[name]
    )


def _dimensions(doc: DocObject, owner: DocObject) -> list[Dimension]:
    if is_sketch(owner):
        features = [
            user for user in owner.InList if user.isDerivedFrom("Part::Feature") and user.TypeId != "PartDesign::Body"
        ]
        if features and all(getattr(each, "Suppressed", False) for each in features):
            return []
        known = Scene(doc).lone_model(owner).sketch(owner).dimensions()
        return [known[index] for index, each in enumerate(owner.Constraints) if index in known and each.IsActive]
    found = []
    for name in owner.PropertiesList:
        if isinstance(value := getattr(owner, name, None), Units.Quantity) and _is_in_use(owner, name):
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
    check_sound([owner] if owner else [])
    same = (
        [term for term in terms_of(doc, owner).values() if same_dimension(old.signature, term.signature)]
        if owner
        else []
    )
    if len(same) != 1:
        raise DimChainError("It is no longer in the model.")
    return same[0]
