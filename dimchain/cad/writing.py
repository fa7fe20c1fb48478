"""Changes a dimension by its expression path, such as `Length`, `Placement.Base.x` or `Constraints[3]`."""

from FreeCAD import Rotation, Units, Vector

from .geometry import DocObject
from .scene import Scene
from .terms import Term, same_dimension, signature_of


def path_of(doc: DocObject, owner: DocObject, term: Term) -> str:
    """Where the term's dimension is in its owner now."""
    if "path" in term.signature:
        return term.signature["path"]
    dimensions = Scene(doc).lone_model(owner).sketch(owner).dimensions().values()
    return next(each.path for each in dimensions if same_dimension(term.signature, signature_of(each, doc)))


def _index(path: str) -> int | None:
    return int(path[len("Constraints[") : -1]) if path.startswith("Constraints[") else None


def value_at(owner: DocObject, path: str) -> float | None:
    """As stored, with its sign; None if the owner has no such property."""
    if (index := _index(path)) is not None:
        return owner.Constraints[index].Value
    value = owner
    for name in path.split("."):
        if not hasattr(value, name):
            return None
        value = getattr(value, name)
    return float(value)


def expressions_at(owner: DocObject, path: str) -> list[str]:
    """The paths, as the owner spells them, of the expressions that set the dimension."""
    index = _index(path)
    spellings = (path,) if index is None else (path, f"Constraints.{owner.Constraints[index].Name}")
    return [
        bound
        for bound, _ in owner.ExpressionEngine
        if bound.lstrip(".").replace("<<", "").replace(">>", "") in spellings
    ]


def set_quietly(joint: DocObject, **values: object) -> None:
    """Without the joint's reaction to an edit, which is to move and flip its parts."""
    proxy, joint.Proxy = joint.Proxy, None
    for name, value in values.items():
        setattr(joint, name, value)
    joint.Proxy = proxy
    proxy.updateJCSPlacements(joint)


def set_value(owner: DocObject, path: str, value: float) -> None:
    """In mm or degrees."""
    if (index := _index(path)) is not None:
        unit = Units.Angle if owner.Constraints[index].Type == "Angle" else Units.Length
        owner.setDatum(index, Units.Quantity(value, unit))
        return
    name, *parts = path.split(".")
    new = value
    if parts:
        new = placement = getattr(owner, name)
        if parts[0] == "Base":
            placement.Base = Vector(*(value if axis == parts[1] else getattr(placement.Base, axis) for axis in "xyz"))
        else:
            placement.Rotation = Rotation(placement.Rotation.Axis, value)
    if hasattr(owner, "JointType"):
        set_quietly(owner, **{name: new})
    else:
        setattr(owner, name, new)
