"""A diaphragm with a rigid centre: checking and sizing it, making its body, and using it in chains."""

import json
import math
from collections.abc import Callable
from typing import Any

from ..cad.binding import bound_term
from ..cad.elasticity import elasticity, material_names
from ..cad.geometry import DocObject
from ..cad.health import with_sources
from ..cad.terms import Term, same_dimension
from ..core.errors import DimChainError, finite, one_of, positive
from ..core.names import unused
from ..models.diaphragm import sizing
from ..models.diaphragm.pressure import with_unit
from ..objects import diaphragm as stored
from ..objects.base import all_of, expect, is_a, transaction
from ..objects.chain import DimensionChain
from ..objects.checks import expect_document, expect_linkable, expect_unbound
from ..objects.diaphragm import FREE, HELD, SIZES, Diaphragm
from ..objects.diaphragm_body import drive, make_body
from ..objects.diaphragm_model import QUANTITIES, TRAVEL, DiaphragmModel, bind_link, chains_of, check_case
from ..objects.link import ChainLink
from ..objects.members import check_units
from ..objects.model import attach_model
from ..objects.upkeep import chains_using, refresh
from ._chains import requirement, set_requirement
from ._nonlinear import nest_chain
from ._tracing import make_chain

_SIZES = {"radius": "Radius", "centre_radius": "CentreRadius", "thickness": "Thickness"}
_MATERIAL = {"modulus": "Modulus", "poisson": "Poisson", "shear_modulus": "ShearModulus", "yield_stress": "YieldStress"}
_TEXTS = {"pressure": "Pressure", **_MATERIAL}
_BLANK = {**dict.fromkeys(SIZES, 0.0), **dict.fromkeys(_TEXTS.values(), ""), "Safety": 1.0}


def diaphragm_materials() -> list[str]:
    """The names that `material` takes: those of FreeCAD's materials that have a modulus."""
    return material_names()


def make_diaphragm(doc: DocObject, *, name: str = "", **values: Any) -> DocObject:
    """A new diaphragm with the values of `set_diaphragm`. It has no results until all of them are given."""
    expect_document(doc)
    properties = _properties(doc, None, values)
    title = str(name) or unused("Diaphragm", {each.Title for each in all_of(doc, Diaphragm)}, " {}")
    with transaction(doc, "Make diaphragm"):
        obj = Diaphragm.create(doc, "Diaphragm")
        _store(obj, {"Title": title, **properties})
    return obj


def set_diaphragm(obj: DocObject, **values: Any) -> None:
    """Changes the values that are named. None clears a size, the pressure or a constant of the material.

    `radius`, `centre_radius` and `thickness` are mm, or dimensions to follow such as (sketch, "Constraint3").
    `pressure` is MPa, or text such as "5..80 kgf/cm²". `centre` is "held" or "free". `material` is a name or a
    part, and gives those of `modulus`, `poisson` or `shear_modulus`, and `yield_stress` that are not named.
    `safety` is the factor against yield.
    """
    expect(obj, Diaphragm, "diaphragm")
    properties = _properties(obj.Document, obj, values)
    with transaction(obj.Document, "Edit diaphragm"):
        _store(obj, properties)


def to_diaphragm(obj: DocObject) -> sizing.Diaphragm:
    """All results, as `dimchain.models.check_diaphragm` gives them, at the nominals under the greatest pressure."""
    expect(obj, Diaphragm, "diaphragm")
    return stored.solve(obj)


def _properties(doc: DocObject, obj: DocObject | None, values: dict[str, Any]) -> dict[str, Any]:
    """The properties for these arguments, checked together with those that stay."""
    for key in values:
        one_of(key, (*_SIZES, *_TEXTS, "material", "safety", "centre"), "value of a diaphragm")
    found: dict[str, Any] = {"Material": ""} if values.keys() & _MATERIAL else {}
    for key, other in (("poisson", "shear_modulus"), ("shear_modulus", "poisson")):
        if values.get(key) not in (None, ""):
            values = {other: None, **values}
    if "material" in values:
        name, constants = elasticity(values["material"])
        values, found = {**constants, **values}, {"Material": name, **found}
    for key, value in values.items():
        if key in _SIZES:
            found |= _size(doc, obj, _SIZES[key], value)
        elif key in _TEXTS:
            number = value is not None and not isinstance(value, str)
            found[_TEXTS[key]] = f"{finite(value, f'The {key}'):.12g}" if number else (value or "").strip()
        elif key == "centre":
            one_of(value, (HELD, FREE), "centre")
            found["Centre"] = value
        elif key == "safety":
            found["Safety"] = sizing.checked_safety(value)
    _check(obj, found)
    with_units = (found.keys() & _TEXTS.values()) - {"Poisson"}
    return {**found, **{name: with_unit(found[name]) for name in with_units if found[name]}}


def _check(obj: DocObject | None, found: dict[str, Any]) -> None:
    whole = {**(stored.inputs(obj) if obj else _BLANK), **found}
    stored.given_loading(whole)
    if whole["Radius"] and whole["CentreRadius"] and found.keys() & SIZES:
        sizing.checked_ratio(whole["Radius"], whole["CentreRadius"], whole["Thickness"] or 1.0)
    texts = (found.get(f"{size}Term", getattr(obj, f"{size}Term", "")) for size in SIZES)
    terms = [Term(**json.loads(text)) for text in texts if text]
    for place, term in enumerate(terms):
        if any(same_dimension(term.signature, other.signature) for other in terms[:place]):
            raise DimChainError(f"{term.name} cannot be two sizes of the diaphragm. Pick another dimension.")
    if obj:
        expect_unbound(obj, **found)


def _size(doc: DocObject, obj: DocObject | None, size: str, value: Any) -> dict[str, Any]:
    what = f"The {SIZES[size]}"
    if not (isinstance(value, tuple | list) and len(value) == 2 and hasattr(value[0], "Document")):
        return {size: 0.0 if value is None else positive(value, what), f"{size}Owner": None, f"{size}Term": ""}
    owner, term = value[0], bound_term(doc, value[0], str(value[1]))
    if term.unit != "mm":
        raise DimChainError(f"{what} needs a length, and {term.name} is an angle.")
    if obj and obj in with_sources([owner]):
        raise DimChainError(f"{owner.Label} depends on this diaphragm, so it cannot give one of its sizes.")
    expect_linkable(doc, owner)
    length = positive(term.nominal * stored.share(size, term), what)
    return {size: length, f"{size}Owner": owner, f"{size}Term": json.dumps(vars(term))}


def _store(obj: DocObject, properties: dict[str, Any]) -> None:
    moved = [
        size
        for size in SIZES
        if f"{size}Term" in properties and (properties[f"{size}Term"] or stored.binding(obj, size))
    ]
    obj.Proxy.put(obj, **properties)
    own = chains_of(obj)
    for size in moved:
        obj.setEditorMode(size, int(bool(stored.binding(obj, size))))
        for chain in own:
            bind_link(chain, size)
    obj.Proxy.update(obj)
    if not obj.ExpressionEngine:
        obj.purgeTouched()
    for user in obj.InList:
        if not hasattr(user, "DimChainFormat") or user.ExpressionEngine or is_a(user, Diaphragm):
            user.enforceRecompute()
    for chain in dict.fromkeys([*own, *chains_using([each for each in obj.InList if is_a(each, ChainLink)])]):
        refresh(chain)


def _rounded(size: float, way: Callable[[float], int]) -> float:
    """To four digits."""
    step = 10.0 ** (math.floor(math.log10(size)) - 3)
    return float(f"{way(round(size / step, 8)) * step:.4g}")


def _resize(obj: DocObject, action: str, sizes: dict[str, float]) -> None:
    """Sets typed sizes, and the model's dimensions for bound ones."""
    now = stored.current_sizes(obj)
    sizes = {size: value for size, value in sizes.items() if value != now[size]}
    _check(obj, {**{size: now[size] for size in SIZES if stored.binding(obj, size)}, **sizes})
    with transaction(obj.Document, action):
        drive(obj, sizes)
        _store(obj, {size: value for size, value in sizes.items() if not stored.binding(obj, size)})


def optimise_diaphragm(obj: DocObject) -> None:
    """Gives the centre the radius ratio of greatest ring force. A bound size is changed in the model."""
    expect(obj, Diaphragm, "diaphragm")
    if not (radius := stored.current_sizes(obj)["Radius"]):
        raise DimChainError("Give the radius first.")
    _resize(obj, "Optimise diaphragm", {"CentreRadius": _rounded(radius * sizing.best_ratio(), round)})


def resize_diaphragm(obj: DocObject, keep: str = "radius", *, force: float | None = None) -> None:
    """Makes the nominal sizes just carry the pressure in the chosen case. A bound size is changed in the model.

    It keeps the "radius" or the "thickness", or neither if a total `force` in N is given. It keeps the radius
    ratio too, or takes the optimal one if there is none yet. Sizes are rounded to four digits, to the safe side.
    """
    expect(obj, Diaphragm, "diaphragm")
    one_of(keep, ("radius", "thickness"), "size to keep")
    now, free, loading = stored.current_sizes(obj), stored.is_free(obj), stored.loading(obj)
    if force is not None:
        check_case(obj, "force")
    elif not now[_SIZES[keep]]:
        raise DimChainError(f"Give the {keep} first.")
    ratio = now["CentreRadius"] / now["Radius"] if now["Radius"] and now["CentreRadius"] else None
    loading |= {"pressure": abs(loading["pressure"]), "radius_ratio": ratio, "free_centre": free}
    loading |= {keep: now[_SIZES[keep]]} if force is None else {"force": force}
    found = sizing.size_diaphragm(**loading)
    exact = zip(SIZES, (found.radius, found.centre_radius, found.thickness), strict=True)
    sizes = {
        size: _rounded(value, math.floor if size == "Radius" else math.ceil)
        for size, value in exact
        if not math.isclose(value, now[size], rel_tol=1e-12)
    }
    _resize(obj, "Size diaphragm", sizes)


def make_diaphragm_body(obj: DocObject) -> DocObject:
    """Makes the diaphragm as a body turned from one sketch, recomputes, and returns the body.

    Typed sizes become bound to that sketch. For sizes that were bound before, the sketch follows their dimensions.
    """
    expect(obj, Diaphragm, "diaphragm")
    doc, sizes = obj.Document, stored.current_sizes(obj)
    sizing.checked_ratio(*sizes.values())
    typed = {key: size for key, size in _SIZES.items() if not stored.binding(obj, size)}
    _check(obj, {size: sizes[size] for size in typed.values()})
    with transaction(doc, "Make diaphragm body"):
        body, sketch = make_body(obj, sizes)
        doc.recompute()
        set_diaphragm(obj, **{key: (sketch, size) for key, size in typed.items()})
    return body


def make_diaphragm_chain(
    obj: DocObject, quantity: str, *, name: str = "", minimum: float | None = None, maximum: float | None = None
) -> DocObject:
    """A chain of the toleranced radius, centre's radius and thickness, over the pressure range.

    Its closing value is the total "force" on a held centre, the "travel" of a free one, or the "stress" in the
    chosen case. Without a maximum, the stress is judged against the allowable one.
    """
    expect(obj, Diaphragm, "diaphragm")
    one_of(quantity, QUANTITIES, "quantity")
    stored.solve(obj)
    check_case(obj, quantity)
    requirement(minimum, maximum)
    with transaction(obj.Document, "Make diaphragm chain"):
        chain = make_chain(obj.Document, name=name or f"{stored.title(obj)} {quantity}")
        attach_model(chain, DiaphragmModel, "DiaphragmModel", Diaphragm=obj, Quantity=quantity)
        for size in SIZES:
            bind_link(chain, size)
        refresh(chain)  # Gives the chain its unit, which would clear a requirement.
        if minimum is not None or maximum is not None:
            set_requirement(chain, minimum, maximum)
    return chain


def add_travel(chain: DocObject, obj: DocObject, ratio: float = -1) -> DocObject:
    """Makes the diaphragm's travel a link of a chain, and returns that link. By default it closes the gap.

    The travel is a nested chain, which is made if the diaphragm has none. A dimension in both is one variable.
    """
    expect(chain, DimensionChain, "chain")
    expect(obj, Diaphragm, "diaphragm")
    check_case(obj, TRAVEL)
    if not chain.Model:
        check_units(chain.Unit, "mm", finite(ratio, "The ratio"), "the travel")
    if is_a(chain.Model, DiaphragmModel):
        raise DimChainError(f"{chain.Title} is a diaphragm's own chain. Choose the chain of the gap.")
    travel = next((each for each in chains_of(obj) if each.Model.Quantity == TRAVEL), None)
    if travel and any(link.Chain is travel for link in chain.Nested):
        raise DimChainError(f"{chain.Title} already has the travel of {stored.title(obj)} as a link.")
    with transaction(obj.Document, "Add travel"):
        return nest_chain(chain, travel or make_diaphragm_chain(obj, TRAVEL), ratio)
