"""A traced link as plain data, and how to know its dimension again after an edit."""

import json
import math
import operator
from dataclasses import dataclass, field
from typing import Any

from FreeCAD import Placement, Vector

from .dimensions import Dimension, identity
from .geometry import AXES, SAME, DocObject, container_placement
from .part.constraints import same_constraint

Signature = dict[str, Any]


@dataclass
class Term:
    """One link of a traced gap. Points are in world coordinates. Every field is stored in documents.

    `origin` is model, joint or measured. `instance` is the path of the part or joint that it belongs to, and
    `part` is the same for all instances of a part. An `optional` term is a zero offset.
    """

    name: str
    nominal: float
    ratio: float
    kind: str
    origin: str
    signature: Signature
    instance: str = ""
    part: str = ""
    source: str = ""
    ends: list[list[float]] = field(default_factory=list)
    axis: list[float] = field(default_factory=list)
    side: float = 0.0
    optional: bool = False

    @property
    def unit(self) -> str:
        return "deg" if self.kind == "angle" else "mm"


def tidy(ratio: float) -> float:
    """A ratio without the solvers' noise."""
    half = round(ratio * 2) / 2
    return half if abs(ratio - half) < 1e-7 else float(f"{ratio:.12g}")


def signature_of(dimension: Dimension, home: DocObject) -> Signature:
    owner = identity(dimension.owner, home)
    if dimension.marks:
        return {"owner": owner, "marks": dimension.marks}
    signature: Signature = {"owner": owner, "path": dimension.path}
    feature = dimension.owner
    two_sided = "TwoLengths" in str(getattr(feature, "Type", "")) or getattr(feature, "SideType", "") == "Two sides"
    if two_sided and dimension.path in ("Length", "Length2"):
        signature["sides"] = [hasattr(feature, "SideType"), feature.Reversed]
    return signature


def dimension_term(
    dimension: Dimension, ratio: float, prefix: str, home: DocObject, to_world: Placement, toward: Vector
) -> Term:
    """The term for a driving dimension. A radius is drawn from its centre along `toward`."""
    owner, ends = dimension.owner, [to_world.multVec(end) for end in dimension.ends]
    if dimension.kind in ("radius", "diameter") and ends:
        reach = toward * (dimension.value if dimension.kind == "radius" else dimension.value / 2)
        ends = [ends[0] if dimension.kind == "radius" else ends[0] - reach, ends[0] + reach]
    names = [prefix, owner.Label, dimension.title]
    if prefix and (dimension.marks.get("name") or owner.Label == prefix):
        names.pop(1)
    return Term(
        name=".".join(filter(None, names)),
        nominal=round(dimension.value, 10),
        ratio=tidy(ratio),
        kind=dimension.kind,
        origin="model",
        signature=signature_of(dimension, home),
        source=f"{owner.Label}: {dimension.title}",
        ends=[list(end) for end in ends],
        axis=[] if dimension.axis is None else list(to_world.Rotation.multVec(dimension.axis)),
        side=dimension.side,
        optional=dimension.optional,
    )


def lone_term(dimension: Dimension, home: DocObject) -> Term:
    """The term for a dimension where its owner stands, outside any instance."""
    container = dimension.owner.getParentGeoFeatureGroup()
    prefix = container.Label if container and container.TypeId == "PartDesign::Body" else ""
    return dimension_term(dimension, 1.0, prefix, home, container_placement(dimension.owner), AXES[0])


def same_dimension(old: Signature, new: Signature) -> bool:
    if old["owner"] != new["owner"]:
        return False
    if "path" in old and "path" in new:
        # FreeCAD 1.1 opens an older two-sided pocket reversed, with its two lengths exchanged.
        exchanged = "sides" in old and "sides" in new and all(map(operator.ne, old["sides"], new["sides"]))
        return (old["path"] == new["path"]) != exchanged
    if old.keys() != new.keys():
        return False
    if "marks" in old:
        return same_constraint(old["marks"], new["marks"])
    if "ends" not in old:
        return old == new
    if old["span"] != new["span"] or math.dist(old["axis"], new["axis"]) > 1e-3:
        return False
    return any(all(map(_same_end, old["ends"], ends)) for ends in (new["ends"], new["ends"][::-1]))


def _same_end(old: dict[str, Any], new: dict[str, Any]) -> bool:
    if old["key"] and old["key"] == new["key"]:
        return True
    if math.dist(old["at"], new["at"]) < SAME:
        return True
    return not old["key"] and old["element"] == new["element"]


def dimension_name(signature: Signature) -> str:
    """Text that is equal for equal dimensions in the present state of the model."""
    if "marks" in signature:
        return f"{signature['owner']}/{signature['marks']['type']}/{','.join(signature['marks']['on'])}"
    if "ends" in signature:
        places = sorted([round(at, 5) + 0.0 for at in end["at"]] for end in signature["ends"])
        axis = [round(part, 3) + 0.0 for part in signature["axis"]]
        return f"{signature['owner']}/{signature['span']}/{json.dumps([axis, places])}"
    return f"{signature['owner']}/{signature['path']}"
