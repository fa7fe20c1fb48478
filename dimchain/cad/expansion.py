"""A part's thermal expansion, from its FreeCAD material."""

import math

from .geometry import DocObject
from .scene import Scene
from .terms import Term

_PROPERTY = "ThermalExpansionCoefficient"
# A coefficient in 10⁻⁶/K, and the material's name.
Expansion = tuple[float, str]


def _own(obj: DocObject) -> Expansion | None:
    material = getattr(obj, "ShapeMaterial", None)  # From FreeCAD 1.0.
    if material is None or not material.hasPhysicalProperty(_PROPERTY):
        return None
    value = material.getPhysicalValue(_PROPERTY)
    return None if value is None or math.isnan(value.Value) else (round(value.Value * 1e6, 9), material.Name)


def owner_expansion(owner: DocObject | None) -> Expansion | None:
    """That of the body which a sketch or a feature lies in, or else its own."""
    return (_own(owner.getParentGeoFeatureGroup()) or _own(owner)) if owner else None


def traced_part(scene: Scene, term: Term) -> tuple[str, Expansion | None]:
    """The name of a traced term's part, and its expansion if all of the part's solids agree on one."""
    node = scene.instance(term.instance)
    if own := _own(node.target):
        return node.target.Label, own
    found = {owner_expansion(site.owner) for site in node.solids()}
    return node.target.Label, found.pop() if len(found) == 1 else None
