"""Runs the chosen method, and puts its answer into words and rows."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from ... import api
from ...cad.geometry import DocObject
from ...core.formatting import format_deviations
from ...core.link import Link
from ...objects.designing import Designs
from ...objects.units import DOWN, UP, Units, local, rate_text, units
from ...solvers.allocation import Allocation, Check
from ...solvers.allocation.problem import ANALYSES, Field, analysis_named, with_fields
from ...solvers.verdict import VERDICTS
from ..actions import call_text
from ..qt import translate

SEARCHES = ("optimal", "genetic")


@dataclass(frozen=True)
class Request:
    """`links` are those that the method asks for, and `options` its other arguments."""

    chains: list[DocObject]
    method: str
    analysis: str | None
    links: list[DocObject]
    options: dict[str, Any]


@dataclass(frozen=True)
class Proposal:
    """`links` has the new link of each dimension. `apply` puts them into the document, as the Python `call` would."""

    summary: str
    title: str = ""
    links: Mapping[str, Link] = field(default_factory=dict)
    checks: Sequence[Check] = ()
    headings: Sequence[str] = ()
    rows: Sequence[list[str]] = ()
    verdicts: Sequence[str] = ()
    notes: Sequence[str] = ()
    apply: Callable[[], object] | None = None
    call: str = ""


def _percent(share: float) -> str:
    if 0.9995 <= share < 1 - 1e-9:  # Nearly all is not all.
        return local("> 99.9 %")
    return local("< 0.1 %" if share < 0.0005 else f"{share * 100:.1f} %")


def _rejects(rate: float) -> str:
    if not rate:
        return translate("DimChain", "No simulated assembly is rejected.")
    return translate("DimChain", "Simulated rejects: {}.").format(rate_text(rate))


def propose(request: Request, designs: Designs, tick: Callable[[], None]) -> list[Proposal]:
    options = {**request.options, **({"analysis": request.analysis} if request.analysis else {})}
    if compensate := {"selective": _selective, "fitting": _fitting, "shims": _shims, "range": _range}.get(
        request.method
    ):
        return [compensate(request, designs, options)]
    options.update({"link": request.links[0]} if request.links else {})
    options.update({"alternatives": 3} if request.method in SEARCHES else {})
    found = api.allocate(request.chains, request.method, progress=tick, **options)
    call = call_text(api.allocate, request.chains, request.method, **options)
    return [_allocation(designs.doc, each, number, call) for number, each in enumerate((found, *found.alternatives))]


def _allocation(doc: DocObject, found: Allocation, number: int, call: str) -> Proposal:
    unit = found.chains[0].unit
    error, bound = units(doc, unit).named(found.error, decimals=6), units(doc, unit).named(found.bound, DOWN, 6)
    summary = translate("DimChain", "Error {}: the sum of the distances to the required limits.").format(error)
    title = translate("DimChain", "Alternative {}, error {}").format(number, error)
    if not number:
        title = translate("DimChain", "Closest, error {}").format(error)
    if found.method in SEARCHES and found.proven:
        summary += " " + translate("DimChain", "Proven: no allowed fields come closer.")
    elif found.method in SEARCHES and not number:
        summary += " " + translate("DimChain", "The best found, not proven.")
        summary += (" " + translate("DimChain", "None can be under {}.").format(bound)) * (found.bound > 0)
    elif found.method == "cost":
        summary += " " + local(translate("DimChain", "Cost: {:.4g}.").format(found.cost))
    chosen = call + f".alternatives[{number - 1}]" * bool(number)
    return Proposal(
        summary,
        title,
        found.links,
        found.checks,
        notes=found.notes,
        apply=partial(api.apply_allocation, doc, found),
        call=f"{call_text(api.apply_allocation, doc)[:-1]}, {chosen})",
    )


def _fitting(request: Request, designs: Designs, options: dict[str, Any]) -> Proposal:
    chain, obj = request.chains[0], request.links[0]
    found = api.fitting(chain, obj, **options)
    link, checks = found.link, []
    for each, before in designs.chains.items():
        if any(other.dimension == link.dimension for other in before.links):
            after = with_fields(before, {link.dimension: Field(link.upper, link.lower, link.fit)})
            analysis = analysis_named((each == chain and request.analysis) or each.Method)
            checks.append(Check(before, after, analysis, each == chain, ANALYSES[analysis](after)))
    summary = translate("DimChain", "Make {} {}, which adds {} of stock. Remove up to {} at assembly, on {} of them.")
    amounts = (units(obj).named(value, UP) for value in (found.stock, found.most_removed))
    text = link.fit or format_deviations(link.upper, link.lower)
    summary = summary.format(link.name, units(obj).link(link), *amounts, _percent(found.fitted))
    return Proposal(
        f"{summary} {_rejects(found.reject_rate)}",
        links={link.dimension: link},
        checks=checks,
        notes=[
            translate("DimChain", "The table and the chains' verdicts are those of the parts before fitting."),
            *designs.unchecked([link.dimension]),
            *_shared(request, designs),
        ],
        apply=partial(api.set_tolerance, obj, text),
        call=call_text(api.set_tolerance, obj, text),
    )


def _shared(request: Request, designs: Designs) -> list[str]:
    """A compensator's size varies far more than its tolerance says, which its other chains do not know."""
    twins = next(each for each in designs.objects.values() if request.links[0] in each)
    return [
        translate("DimChain", "{} has this link too, and will vary with its size at assembly.").format(obj.Title)
        for obj, origins in designs.origins.items()
        if obj != request.chains[0] and any(twin in origins for twin in twins)
    ]


def _range(request: Request, designs: Designs, options: dict[str, Any]) -> Proposal:
    found, term = (
        api.adjustment(request.chains[0], request.links[0], **options),
        request.links[0].Proxy.term(request.links[0]),
    )
    shown = units(request.links[0])
    travel, middle = shown.named(found.travel, UP), shown.named(found.middle)
    summary = translate("DimChain", "{} must be adjustable over {}: a range of {} about {}.")
    summary = summary.format(term.name, shown.span(found.smallest, found.largest), travel, middle)
    if not found.travel:
        summary = translate("DimChain", "No adjustment is needed if {} is {}.").format(term.name, middle)
    return Proposal(summary, notes=_shared(request, designs))


def _served(shown: Units, low: float, high: float) -> str:
    """Neighbouring ranges share an end, which must read the same in both."""
    return f"{shown.number(low)}..{shown.value(high)}"


def _shims(request: Request, designs: Designs, options: dict[str, Any]) -> Proposal:
    found = api.shim_set(request.chains[0], request.links[0], **options)
    shown = units(request.links[0])
    link, gauge = found.shims[0].link, shown.number(request.links[0].Nominal, decimals=6)
    summary = translate("DimChain", "Sizes of {} to stock: {}, in steps of {} {}.")
    summary = summary.format(link.name, len(found.shims), shown.number(found.step, decimals=6), shown.name)
    how = translate("DimChain", "Measure the closing link with a gauge of {} {} in its place, then pick the size.")
    return Proposal(
        f"{summary} {_rejects(found.reject_rate)}",
        headings=[translate("DimChain", "Size"), translate("DimChain", "Measured"), translate("DimChain", "Used")],
        rows=[
            [shown.link(shim.link), _served(units(request.chains[0]), *shim.serves), _percent(shim.share)]
            for shim in found.shims
        ],
        notes=[how.format(gauge, shown.name), *_shared(request, designs)],
    )


def _selective(request: Request, designs: Designs, options: dict[str, Any]) -> Proposal:
    found = api.selective_assembly(request.chains[0], links=request.links, **options)
    summary = translate("DimChain", "Groups: {}. Of equal batches, {} can be assembled.")
    if found.holds is False:
        summary += " " + translate("DimChain", "Not every group meets the requirement.")
    rows, verdicts = [], []
    for number, group in enumerate(found.groups, 1):
        title = translate("DimChain", "Group {}").format(number)
        rows.append([title, units(request.chains[0]).span(group.minimum, group.maximum), _percent(group.assembled)])
        for name, limits in group.deviations.items():
            rows.append([name, units(request.links[0]).deviations(*limits), _percent(group.shares[name])])
        verdicts += [VERDICTS[group.holds], *[""] * len(group.deviations)]
    left = translate("DimChain", "{}: {} without a partner, {} outside all groups.")
    return Proposal(
        summary.format(len(found.groups), _percent(found.assembled)),
        headings=[translate("DimChain", "Group"), translate("DimChain", "Limits"), translate("DimChain", "Share")],
        rows=rows,
        verdicts=verdicts,
        notes=[
            left.format(name, _percent(rest), _percent(found.scrap[name])) for name, rest in found.unmatched.items()
        ],
    )
