"""Sources of variation beyond a tolerance and its law."""

import json
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from ...cad.geometry import DocObject
from ...cad.terms import dimension_name
from ...core.chain import Chain
from ...core.design import Design
from ...core.errors import DimChainError
from ...core.formatting import format_number
from ...core.link import Link
from ...core.thermal import KELVIN, REFERENCE, grows, with_temperature
from ..base import HIDDEN, Property
from ..expansion import part_expansions

LINK_PROPERTIES: tuple[Property, ...] = (
    Property("Variation", "String", "Link", "What a float or a geometric tolerance is made from, as JSON", HIDDEN),
    # Both links of a pair hold one mark. Objects' names would not do: they change on copying, and are used again.
    Property("Correlations", "String", "Link", "The coefficient by the mark of each pair, as JSON", HIDDEN),
    Property("Expansion", "String", "Link", "The part's thermal expansion in 10⁻⁶/K; empty takes its material's"),
)
SHARED: dict[str, Any] = {"Expansion": ""}
CHAIN_PROPERTIES: tuple[Property, ...] = (
    Property("HasTemperature", "Bool", "Temperature", "Whether the operating range counts"),
    Property("ColdTemperature", "Float", "Temperature", "The lowest operating temperature, in °C", 0, 20.0),
    Property("HotTemperature", "Float", "Temperature", "The highest operating temperature, in °C", 0, 20.0),
)


def marks_of(link: DocObject | None) -> dict[str, float]:
    return json.loads(link.Correlations or "{}") if link else {}


def correlated(marks: Sequence[dict[str, float]]) -> list[tuple[int, int, float]]:
    """The places of each two links that hold one mark, and their coefficient."""
    holders = defaultdict(list)
    for place, held in enumerate(marks):
        for mark in held:
            holders[mark].append(place)
    return sorted((both[0], both[1], marks[both[0]][mark]) for mark, both in holders.items() if len(both) == 2)


def amend(obj: DocObject, links: list[DocObject | None], chain: Chain, notes: list[str]) -> Chain:
    names = [link.name for link in chain.links]
    pairs = [(names[a], names[b], value) for a, b, value in correlated(list(map(marks_of, links)))]
    derived = {name for name, link in zip(names, links, strict=False) if link and link.Variation}
    if pairs or derived:
        fixed = [replace(link, design=Design(fixed=True)) if link.name in derived else link for link in chain.links]
        chain = replace(chain, links=fixed, correlations=[*chain.correlations, *pairs])
    for link in chain.links:
        values = link.law.values
        if outside := sum(not link.minimum - 1e-9 <= value <= link.maximum + 1e-9 for value in values):
            notes.append(
                f"{outside} of {len(values)} measurements of {link.name} lie outside its tolerance. "
                "The worst case does not cover them."
            )
    return _heated(obj, links, chain, notes) if obj.HasTemperature else chain


def _rates(obj: DocObject, links: Sequence[tuple[Link, DocObject | None]], notes: list[str]) -> dict[str, float]:
    """The expansion of the lengths among these links of a chain, each with its object if it has one."""
    traced = {dimension_name(term.signature): term for term in obj.Gap.Proxy.traced(obj.Gap).terms} if obj.Gap else {}
    terms = [(size.name, link.Proxy.term(link) if link else traced.get(size.dimension), link) for size, link in links]
    known = [(name, term, link) for name, term, link in terms if term]
    parts = part_expansions(obj.Document, [(term, link) for _, term, link in known])
    if missing := dict.fromkeys(part.name for part in parts.values() if part.coefficient is None):
        raise DimChainError(
            f"The thermal expansion of {', '.join(missing)} is not known. Type it, or assign a material that has it."
        )
    rates = {known[place][0]: part.coefficient or 0.0 for place, part in parts.items() if part.source}
    rigid = [size.name for size, _ in links if grows(size) and size.name not in rates]
    if rigid:
        notes.append(f"Taken not to expand: {', '.join(rigid)}.")
    return rates | dict.fromkeys(rigid, 0.0)


def _drift(inner: DocObject, notes: list[str]) -> float:
    """How much a nested chain's closing link changes per kelvin."""
    from ..members import read  # That module applies the aspects, so it cannot be imported first.

    found = read(inner)
    if any(link.unit == KELVIN for link in found.chain.links):
        raise DimChainError(
            f"The nested chain {found.chain.name} has a temperature of its own, which would count twice. "
            "Clear it there: this chain's range covers it."
        )
    rates = _rates(
        inner, [(size, each.obj) for size, each in zip(found.chain.links, found.origins, strict=True)], notes
    )
    return with_temperature(found.chain, rates, REFERENCE, REFERENCE).links[-1].ratio


def _heated(obj: DocObject, links: list[DocObject | None], chain: Chain, notes: list[str]) -> Chain:
    # After its own links the chain has one for each nested chain, and then those that its model adds.
    nested = dict(zip((link.name for link in chain.links[len(links) :]), obj.Nested, strict=False))
    padded = [*links, *[None] * (len(chain.links) - len(links))]
    rates = _rates(
        obj, [(size, link) for size, link in zip(chain.links, padded, strict=True) if size.name not in nested], notes
    )
    ends = obj.ColdTemperature, obj.HotTemperature
    chain = with_temperature(chain, rates, *ends, {name: _drift(each.Chain, notes) for name, each in nested.items()})
    notes.append("The limits include the temperature, from {} to {} °C.".format(*map(format_number, ends)))
    return chain
