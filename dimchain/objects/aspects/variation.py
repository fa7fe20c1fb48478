"""Sources of variation beyond a tolerance and its law."""

import json
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from ...cad.geometry import DocObject
from ...cad.terms import Term, dimension_name
from ...core.chain import Chain
from ...core.design import Design
from ...core.errors import DimChainError
from ...core.formatting import format_number
from ...core.thermal import at_temperature, with_temperature
from ...solvers.statistical import statistical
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


def _heated(obj: DocObject, links: list[DocObject | None], chain: Chain, notes: list[str]) -> Chain:
    def term(place: int) -> Term:
        if link := links[place]:
            return link.Proxy.term(link)
        terms = obj.Gap.Proxy.traced(obj.Gap).terms
        return next(each for each in terms if dimension_name(each.signature) == chain.links[place].dimension)

    parts = part_expansions(obj.Document, [(term(place), link) for place, link in enumerate(links)])
    if missing := [part.name for part in parts if part.coefficient is None]:
        raise DimChainError(
            f"The thermal expansion of {', '.join(missing)} is not known. Type it, or assign a material that has it."
        )
    if rigid := [part.name for part in parts if not part.source]:
        notes.append(f"Taken not to expand: {', '.join(rigid)}.")
    rates = {chain.links[place].name: part.coefficient or 0.0 for part in parts for place in part.places}
    ends = obj.ColdTemperature, obj.HotTemperature
    chain = with_temperature(chain, rates, *ends)
    notes.append("The limits include the temperature, from {} to {} °C.".format(*map(format_number, ends)))
    if obj.Method == "Statistical" and statistical(chain).holds:
        notes += [
            f"The chain passes over the range as a whole, but fails when held at {format_number(end)} °C."
            for end in dict.fromkeys(ends)
            if not statistical(at_temperature(chain, end)).holds
        ]
    return chain
