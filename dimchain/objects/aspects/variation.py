"""Sources of variation beyond a tolerance and its law. `objects/temperature.py` applies the operating range."""

import json
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from ...cad.geometry import DocObject
from ...core.chain import Chain
from ..base import HIDDEN, Property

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
    if pairs:
        chain = replace(chain, correlations=[*chain.correlations, *pairs])
    for link in chain.links:
        values = link.law.values
        if outside := sum(not link.minimum - 1e-9 <= value <= link.maximum + 1e-9 for value in values):
            notes.append(
                f"{outside} of {len(values)} measurements of {link.name} lie outside its tolerance. "
                "The worst case does not cover them."
            )
    return chain
