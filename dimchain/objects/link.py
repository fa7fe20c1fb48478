"""One link of a chain: traced, bound by hand to a dimension of the model, or typed."""

import json
import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import FreeCAD

from ..cad.binding import rebound
from ..cad.dimensions import file_identity
from ..cad.geometry import DocObject
from ..cad.terms import Signature, Term, dimension_name, same_dimension
from ..core.errors import DimChainError
from ..core.link import Link
from .aspects import ASPECTS
from .base import HIDDEN, OUTPUT, QUANTITY, RESULT, Property, Proxy, all_of
from .settings import DEFAULT_CLASS, DEFAULT_LAW, default_law, settings_of
from .sources import Recipe, gap_clearances
from .tolerances import toleranced
from .units import factor, units
from .words import SEPARATOR, name_after, translate

TRACED, BOUND, TYPED = "traced", "bound", "typed"
# What belongs to the dimension, and so is the same in every link of the document that stands for it.
SHARED: dict[str, Any] = {"Tolerance": "", "Distribution": DEFAULT_LAW}
SHARED.update(item for aspect in ASPECTS for item in aspect.SHARED.items())


class ChainLink(Proxy):
    PROPERTIES = (
        Property("Unit", "String", "Link", "mm or deg", RESULT | HIDDEN, "mm"),
        Property("Title", "String", "Link", "The link's name; empty takes it from the model"),
        Property("Nominal", QUANTITY, "Link", "The nominal size"),
        Property("Ratio", "Float", "Link", "How much the closing link moves with this one", 0, 1.0),
        Property("Tolerance", "String", "Link", "Such as h11 or ±0.05, in mm unless it says in; empty is general"),
        Property("Distribution", "String", "Link", "How real sizes scatter", 0, SHARED["Distribution"]),
        Property("Included", "Bool", "Link", "Whether the link counts in its chain", 0, True),
        Property("Reversed", "Bool", "Link", "Whether a traced link was reversed by hand", HIDDEN),
        Property("Upper", QUANTITY, "Results", "The upper deviation", RESULT),
        Property("Lower", QUANTITY, "Results", "The lower deviation", RESULT),
        Property("Assumed", "Bool", "Results", "Whether the tolerance is the general one", RESULT),
        Property("Grade", "String", "Results", "The general class as last seen", RESULT | HIDDEN, DEFAULT_CLASS),
        Property("Source", "String", "Results", "Where the size comes from", RESULT),
        Property("Problem", "String", "Results", "Why the link has no size", RESULT),
        Property("Origin", "String", "Link", "traced, bound or typed", RESULT | HIDDEN, TYPED),
        Property("Term", "String", "Link", "The dimension as last seen, as JSON", RESULT | HIDDEN),
        Property("Position", "Integer", "Link", "The link's place in the trace, or -1", RESULT | HIDDEN, -1),
        Property("Retired", "Bool", "Link", "Out of the chain, keeping its tolerance for a return", OUTPUT | HIDDEN),
        Property("Gap", "Link", "Link", "The gap that was traced", HIDDEN),
        Property("Owner", "XLink", "Link", "The object that has the bound dimension", HIDDEN),
        Property("Settings", "Link", "Link", "The general tolerance", HIDDEN),
        *(each for aspect in ASPECTS for each in aspect.LINK_PROPERTIES),
    )

    def term(self, obj: DocObject) -> Term:
        """What the link stands for, with its own name and ratio."""
        if obj.Origin == TYPED:
            kind = "angle" if obj.Unit == "deg" else "length"
            signature = {"owner": obj.Name, "path": "Nominal"}
            return Term(obj.Title or obj.Name, float(obj.Nominal), obj.Ratio, kind, TYPED, signature, source="Typed")
        term = Term(**json.loads(obj.Term))
        as_traced = obj.Origin == TRACED and math.isnan(obj.OwnRatio)  # Or else the chain's model gives the ratio.
        ratio = term.ratio * (-1 if obj.Reversed else 1) if as_traced else obj.Ratio
        return replace(term, name=obj.Title or term.name, ratio=ratio)

    def link(self, obj: DocObject) -> Link:
        if obj.Variation:
            term = self.term(obj)
            link = Recipe.of(obj).link(term.name, term.ratio)
            return replace(link, distribution=obj.Distribution, dimension=dimension_name(term.signature))
        grade = obj.Settings.GeneralTolerance if obj.Settings else obj.Grade
        return toleranced(self.term(obj), obj.Tolerance, obj.Distribution, grade)

    def update(self, obj: DocObject) -> None:
        if obj.Settings:
            self.put(obj, Grade=obj.Settings.GeneralTolerance)
        try:
            self._follow(obj)
            link = self.link(obj)
        except DimChainError as error:
            self._show_problem(obj, str(error))
            return
        sign = "+" if link.ratio >= 0 else "−"
        remark = translate("DimChain", "assumed") if obj.Included else translate("DimChain", "left out")
        remark = f" ({remark})" if link.assumed or not obj.Included else ""
        self.put(
            obj,
            Nominal=link.nominal,
            Ratio=link.ratio,
            Upper=link.upper,
            Lower=link.lower,
            Assumed=link.assumed,
            Source=Recipe.of(obj).describe() if obj.Variation else self.term(obj).source,
            Problem="",
            Label=f"{sign} {factor(link.ratio)}{units(obj).link(link)}{remark}{SEPARATOR}{link.name}",
        )

    def _follow(self, obj: DocObject) -> None:
        """Finds the link's dimension in the model as it is now."""
        if obj.Variation and (recipe := Recipe.of(obj)).joint:
            found = next((each for each in gap_clearances(obj.Gap) if each.key == recipe.joint), None)
            if found is None:
                raise DimChainError("Its joint no longer has a pin and a hole that move the gap. Remove the link.")
            self.put(obj, Variation=str(recipe.at(found)), Ratio=math.copysign(found.ratio, obj.Ratio))
        if obj.Origin == TYPED:
            return
        old = Term(**json.loads(obj.Term))
        if obj.Origin == BOUND:
            term = rebound(obj.Document, obj.Owner, old)
        else:
            traced = obj.Gap.Proxy.traced(obj.Gap) if obj.Gap else None
            position = traced.position_of(old) if traced else -1
            self.put(obj, Position=position, Retired=obj.Retired and position < 0)
            if traced is None or position < 0:
                raise DimChainError(
                    "It is no longer in the chain." if traced and traced.terms else "The gap is not traced."
                )
            term = traced.terms[position]
        self.put(obj, Term=json.dumps(vars(term)))

    def _show_problem(self, obj: DocObject, problem: str) -> None:
        remark = translate("DimChain", "lost") if problem.startswith("It is no longer") else "?"
        remark = translate("DimChain", "not in use") if obj.Retired else remark
        tolerance = units(obj).tolerance_field(obj.Tolerance, self.term(obj).nominal)[0]
        label = f"{remark}{f' ({tolerance})' if tolerance else ''}{SEPARATOR}{self.term(obj).name}"
        self.put(obj, Upper=math.nan, Lower=math.nan, Problem=problem, Label=label)
        if obj.Origin != TYPED:
            self.put(obj, Nominal=math.nan)

    def changed(self, obj: DocObject, name: str) -> None:
        if name == "Label":
            obj.Title = name_after(obj.Label)
        elif name in SHARED and obj.Origin != TYPED:
            for twin in twins(obj.Document, self.term(obj).signature):
                twin.Proxy.put(twin, **{name: getattr(obj, name)})
            for other in same_part(obj) if name == "Expansion" else ():
                other.Proxy.put(other, Expansion=obj.Expansion)


def same_part(obj: DocObject) -> list[DocObject]:
    """The document's links in the same part as this one."""
    part = obj.Proxy.term(obj).part
    return [each for each in all_of(obj.Document, ChainLink) if part and each.Proxy.term(each).part == part]


def twins(doc: DocObject, signature: Signature) -> list[DocObject]:
    """The document's links that stand for this dimension."""
    owner = json.dumps(signature["owner"])
    near = (obj for obj in all_of(doc, ChainLink) if owner in obj.Term)
    return [obj for obj in near if same_dimension(json.loads(obj.Term)["signature"], signature)]


class SharedValues:
    """Looks up what the document already says of a dimension."""

    def __init__(self, doc: DocObject) -> None:
        self._defaults = {**SHARED, "Distribution": default_law(doc)}
        self._links: dict[str, list[tuple[Signature, DocObject]]] = {}
        for obj in all_of(doc, ChainLink):
            if obj.Term:
                signature = json.loads(obj.Term)["signature"]
                self._links.setdefault(signature["owner"], []).append((signature, obj))

    def of(self, signature: Signature) -> dict[str, Any]:
        near = self._links.get(signature["owner"], [])
        twin = next((obj for other, obj in near if same_dimension(other, signature)), None)
        return {name: getattr(twin, name) if twin else default for name, default in self._defaults.items()}


def make_link(doc: DocObject, origin: str, unit: str, **values: Any) -> DocObject:
    """A new link object with these properties, up to date."""
    values["Settings"] = values.get("Settings") or settings_of(doc)
    values.setdefault("Distribution", values["Settings"].DefaultLaw)
    obj = ChainLink.create(doc, "ChainLink")
    obj.Proxy.set_unit(obj, unit)
    obj.Proxy.put(obj, Origin=origin, **values)
    for name in {TRACED: ("Nominal", "Ratio"), BOUND: ("Nominal",), TYPED: ()}[origin]:
        obj.setEditorMode(name, 1)
    for name in ("Nominal", "Tolerance") if obj.Variation else ():
        obj.setEditorMode(name, 1)
    obj.Proxy.update(obj)
    obj.purgeTouched()
    return obj


def has_choices(obj: DocObject) -> bool:
    """Whether the user gave the link anything that tracing it anew would lose."""
    own = obj.ExpressionEngine or obj.Correlations
    defaults = {**SHARED, "Distribution": getattr(obj.Settings, "DefaultLaw", DEFAULT_LAW)}
    return bool(own) or any(getattr(obj, name) != default for name, default in defaults.items())


def typed_elsewhere(doc: DocObject, terms: Sequence[Term]) -> dict[int, DocObject]:
    """By a term's place, a link with a tolerance for its dimension in the open file of its part."""
    found = {}
    for other in FreeCAD.listDocuments().values() if any(term.signature["owner"][0] != "#" for term in terms) else ():
        for obj in all_of(other, ChainLink) if other != doc else ():
            if obj.Term and obj.Tolerance:
                own = obj.Proxy.term(obj).signature
                seen = {**own, "owner": file_identity(other, doc) + own["owner"]}
                found.update({i: obj for i, term in enumerate(terms) if same_dimension(term.signature, seen)})
    return found
