"""A diaphragm with a rigid centre: its sizes, material and pressure, and whether it carries that pressure."""

import json
import math
from collections.abc import Mapping
from typing import Any

import FreeCAD

from ..cad.binding import rebound
from ..cad.geometry import DocObject
from ..cad.health import held_up
from ..cad.terms import Term
from ..core.errors import DimChainError
from ..models.diaphragm import sizing
from ..models.diaphragm.pressure import pressure_link, significant
from ..solvers.verdict import BROKEN, FAIL, OUTSIDE, PASS, UNCHECKED
from .base import HIDDEN, RESULT, Property, Proxy, all_of
from .checks import check_inputs
from .units import local
from .words import name_before, translate, word

SIZES = {"Radius": "radius", "CentreRadius": "centre's radius", "Thickness": "thickness"}
UNCHOSEN, HELD, FREE = CENTRES = ["not chosen", "held", "free"]
_STRESSES = {
    "Modulus": ("modulus", "The modulus"),
    "ShearModulus": ("shear_modulus", "The shear modulus"),
    "YieldStress": ("yield_stress", "The yield stress"),
}
_NUMBERS = (
    Property("Stress", "Float", "Results", "The greatest von Mises stress in the chosen case, in MPa", RESULT),
    Property("AllowableStress", "Float", "Results", "The yield stress over the safety factor, in MPa", RESULT),
    Property("AllowablePressure", "Float", "Results", "For the chosen case, in MPa", RESULT),
    Property("Force", "Float", "Results", "On a held centre, in N", RESULT),
    Property("Travel", "Float", "Results", "Of a free centre, in mm", RESULT),
)


class Diaphragm(Proxy):
    """A size of zero and an empty text are not given yet. Texts keep the units that they were typed in."""

    PROPERTIES = (
        Property("Title", "String", "Diaphragm", "The diaphragm's name"),
        Property("Radius", "Length", "Diaphragm", "To the clamped rim"),
        Property("CentreRadius", "Length", "Diaphragm", "Of the rigid centre"),
        Property("Thickness", "Length", "Diaphragm", "Of the ring that bends"),
        Property("Pressure", "String", "Diaphragm", "A value or a range, such as 5..80 kgf/cm²"),
        Property("Centre", "Enumeration", "Diaphragm", "Held, as by a force sensor, or free to travel", 0, CENTRES),
        Property("Material", "String", "Material", "The FreeCAD material that the values were copied from", RESULT),
        Property("Modulus", "String", "Material", "E, such as 200 GPa"),
        Property("Poisson", "String", "Material", "μ; leave it empty to give the shear modulus"),
        Property("ShearModulus", "String", "Material", "G; leave it empty to give Poisson's ratio"),
        Property("YieldStress", "String", "Material", "Such as 785 MPa"),
        Property("Safety", "Float", "Material", "The factor of safety against yield", 0, 1.0),
        *(Property(f"{size}Owner", "XLink", "Diaphragm", "What has the bound dimension", HIDDEN) for size in SIZES),
        *(Property(f"{size}Term", "String", "Diaphragm", "The dimension, as JSON", RESULT | HIDDEN) for size in SIZES),
        Property("Verdict", "String", "Results", "pass, fail, broken or no requirement", RESULT),
        Property("Problem", "String", "Results", "Why there are no results", RESULT),
        Property("Warnings", "StringList", "Results", "Where the chosen case leaves the theory's range", RESULT),
        *_NUMBERS,
    )

    def update(self, obj: DocObject) -> None:
        name, numbers = title(obj), {each.name: math.nan for each in _NUMBERS}
        try:
            for size in SIZES:
                if term := followed(obj, size):
                    self.put(obj, **{size: term.nominal * share(size, term), f"{size}Term": json.dumps(vars(term))})
            found = solve(obj)
        except DimChainError as error:
            self.put(obj, **numbers, Verdict=BROKEN, Problem=str(error), Warnings=[], Label=f"{name}: ({word(BROKEN)})")
            return
        held, free = obj.Centre != FREE, obj.Centre != HELD
        warnings = sizing.range_warnings(
            found.slenderness, found.thickness, held * (found.bulge or 0.0), free * (found.travel or 0.0)
        )
        numbers["AllowableStress"] = found.allowable_stress
        if obj.Centre == UNCHOSEN:
            verdict, summary = UNCHECKED, translate("DimChain", "say whether the centre is held or free")
        else:
            numbers |= (
                {"Stress": found.free_stress, "AllowablePressure": found.free_allowable_pressure}
                if free
                else {"Stress": found.inner_stress, "AllowablePressure": found.allowable_pressure}
            )
            numbers |= {"Travel": found.travel or 0.0} if free else {"Force": found.total_force}
            verdict = PASS if (found.free_holds if free else found.holds) else FAIL
            stresses = (local(significant(each)) for each in (numbers["Stress"], found.allowable_stress))
            summary = translate("DimChain", "{} of {} MPa, {}").format(*stresses, word(obj.Centre))
        label = f"{name}: {summary}{f', {word(OUTSIDE)}' * bool(warnings)} ({word(verdict)})"
        self.put(obj, **numbers, Verdict=verdict, Problem="", Warnings=warnings, Label=label)

    def changed(self, obj: DocObject, name: str) -> None:
        if name == "Label":
            obj.Title = name_before(obj.Label)
        elif name in (*_STRESSES, "Poisson"):
            self.put(obj, Material="")

    def restored(self, obj: DocObject) -> None:
        self.update(obj)
        obj.purgeTouched()


def title(obj: DocObject) -> str:
    return obj.Title or obj.Name


def binding(obj: DocObject, size: str) -> Term | None:
    """The dimension that a size is bound to, as last seen."""
    stored = getattr(obj, f"{size}Term")
    return Term(**json.loads(stored)) if stored else None


def followed(obj: DocObject, size: str) -> Term | None:
    """The dimension that a size is bound to, as the model has it now."""
    if (old := binding(obj, size)) is None:
        return None
    try:
        return rebound(obj.Document, getattr(obj, f"{size}Owner"), old)
    except DimChainError as error:
        raise DimChainError(f"The {SIZES[size]} follows {old.name}. {error}") from error


def share(size: str, term: Term) -> float:
    """How much of its dimension a size is: a radius is half a diameter."""
    is_diameter = term.kind == "diameter" or "diameter" in term.signature.get("path", "").lower()
    return 0.5 if is_diameter and size != "Thickness" else 1.0


def inputs(obj: DocObject) -> dict[str, Any]:
    """The properties that the user sets, as stored."""
    others = {name: getattr(obj, name) for name in ("Pressure", "Poisson", "Safety", *_STRESSES)}
    return {**{size: float(getattr(obj, size)) for size in SIZES}, **others}


def current_sizes(obj: DocObject) -> dict[str, float]:
    terms = {size: followed(obj, size) for size in SIZES}
    return {size: one.nominal * share(size, one) if one else float(getattr(obj, size)) for size, one in terms.items()}


def given_loading(values: Mapping[str, Any]) -> dict[str, Any]:
    """The pressure of greatest magnitude and the material, as far as `values` gives them. Refuses what is wrong."""
    found: dict[str, Any] = {"safety": sizing.checked_safety(values["Safety"])}
    found |= {key: sizing.checked_stress(values[name], what) for name, (key, what) in _STRESSES.items() if values[name]}
    if values["Pressure"]:
        link = pressure_link("Pressure", values["Pressure"])
        found["pressure"] = max(link.maximum, link.minimum, key=abs)
    shear = found.pop("shear_modulus", None)
    if values["Poisson"] or (shear and "modulus" in found):
        try:
            poisson = float(values["Poisson"].replace(",", ".").replace("−", "-")) if values["Poisson"] else None
        except ValueError:
            raise DimChainError(f"Poisson's ratio must be a number, not {values['Poisson']!r}.") from None
        found["poisson"] = sizing.poisson_of(poisson, found.get("modulus"), shear)
    return found


def loading(obj: DocObject, missing: tuple[str, ...] = ()) -> dict[str, Any]:
    """The arguments of `check_diaphragm` other than the sizes. Names all that is not given, after `missing`."""
    found = given_loading(inputs(obj))
    needed = {
        "pressure": "the pressure",
        "modulus": "the modulus",
        "poisson": "Poisson's ratio or the shear modulus",
        "yield_stress": "the yield stress",
    }
    if missing := (*missing, *(words for key, words in needed.items() if key not in found)):
        raise DimChainError(f"Give {', '.join(missing)}.")
    return found


def solve(obj: DocObject) -> sizing.Diaphragm:
    """The check at the nominal sizes under the greatest pressure, from the model as it is now."""
    check_inputs([obj])
    sizes = current_sizes(obj)
    rest = loading(obj, tuple(f"the {SIZES[size]}" for size, value in sizes.items() if not value))
    return sizing.check_diaphragm(*sizes.values(), **rest)


def is_free(obj: DocObject) -> bool:
    if obj.Centre == UNCHOSEN:
        raise DimChainError(f"Say whether the centre of {title(obj)} is held or free: the stress differs.")
    return bool(obj.Centre == FREE)


class _Watcher:
    def slotRecomputedDocument(self, doc: DocObject) -> None:
        # FreeCAD skips what follows an error or lies in another document, which would leave the old verdict standing.
        for other in FreeCAD.listDocuments().values():
            if (plates := all_of(other, Diaphragm)) and (other is doc or doc in other.getDependentDocuments()):
                for obj in held_up(doc).intersection(plates) if other is doc else plates:
                    obj.Proxy.update(obj)


FreeCAD.addDocumentObserver(_Watcher())
