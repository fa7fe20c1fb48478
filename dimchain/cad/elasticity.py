"""Elastic constants and yield stress from FreeCAD's materials."""

import math
from collections.abc import Mapping
from importlib import import_module
from importlib.util import find_spec
from typing import Any

from FreeCAD import Units

from ..core.errors import DimChainError
from ..core.names import unused
from .geometry import DocObject

_NAMES = {
    "modulus": "YoungsModulus",
    "poisson": "PoissonRatio",
    "shear_modulus": "ShearModulus",
    "yield_stress": "YieldStrength",
}
Card = Mapping[str, Any]


def _card(material: Any) -> Card:
    # Not `PhysicalProperties`: its text has six digits, in the user's units.
    return {name: material.getPhysicalValue(name) for name in _NAMES.values() if material.hasPhysicalProperty(name)}


def _cards() -> dict[str, Card]:
    if find_spec("Materials"):  # From FreeCAD 1.0.
        import Materials

        found = [(each.Name, _card(each)) for each in Materials.MaterialManager().Materials.values()]
    else:
        values, names, _ = import_module("materialtools.cardutils").import_materials()
        found = [(names[path], card) for path, card in values.items()]
    cards: dict[str, Card] = {}
    for name, card in found:
        if _has(card, "YoungsModulus"):
            # Libraries may use one name for different values.
            cards[unused(name, cards)] = card
    return cards


def _has(card: Card, name: str) -> bool:
    value = getattr(card.get(name), "Value", card.get(name))
    return value not in (None, "") and not (isinstance(value, float) and math.isnan(value))


def material_names() -> list[str]:
    """The materials of FreeCAD's libraries that have a modulus."""
    return sorted(_cards(), key=str.lower)


def part_material(obj: DocObject) -> Any:
    """That of the object's body or else its own, if it has a modulus. Parts have materials from FreeCAD 1.0."""
    found = (getattr(each, "ShapeMaterial", None) for each in (obj.getParentGeoFeatureGroup(), obj))
    return next((each for each in found if each is not None and _has(_card(each), "YoungsModulus")), None)


def elasticity(material: str | DocObject) -> tuple[str, dict[str, float | None]]:
    """The name and the constants, in MPa, of a library's material or of a part's. What it lacks is None."""
    if not isinstance(material, str) and hasattr(material, "Document"):
        if (own := part_material(material)) is None:
            raise DimChainError(f"{material.Label} has no material with a modulus. Assign one, or type the values.")
        name, card = own.Name, _card(own)
    elif isinstance(material, str) and material in (cards := _cards()):
        name, card = material, cards[material]
    else:
        raise DimChainError(f"FreeCAD has no material {material!r} with a modulus. Choose another, or type the values.")
    values = {key: _number(card, stored, name) for key, stored in _NAMES.items()}
    # Some cards have both, and they need not agree.
    return name, {**values, "shear_modulus": None} if values["poisson"] else values


def _number(card: Card, name: str, material: str) -> float | None:
    if not _has(card, name):
        return None
    try:
        quantity = Units.Quantity(card[name])
        value = quantity.Value if name == "PoissonRatio" or not quantity.Value else quantity.getValueAs("MPa").Value
    except (ValueError, OSError) as error:
        raise DimChainError(f"The {name} of {material} cannot be read ({error}). Type the values.") from error
    # Cards hold single precision, and zero for what is not known.
    return float(f"{value:.7g}") or None
