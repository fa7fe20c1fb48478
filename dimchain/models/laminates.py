"""A laminate's thickness as a chain: plies, with a layer of binder between each two."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

from ..core.chain import Chain
from ..core.errors import DimChainError, whole
from ..core.formula import Formula, reference
from ..core.link import Link
from ..core.sizes import Size, parse_size
from .terms import items, nominals

# Illustrative only: it has plausible trends and describes no real resin. Its links are in `PROCESS_UNITS`.
ILLUSTRATIVE_BINDER = "0.02 * sqrt(viscosity / pressure) * (1 - 1e-6 * expansion * (temperature - 20))"
PROCESS_UNITS = {"viscosity": "Pa·s", "expansion": "10⁻⁶/K", "temperature": "°C", "pressure": "MPa"}
MOST_PLIES = 300


def laminate(
    plies: Iterable[Link],
    binder: str | Iterable[str],
    process: Iterable[Link] | Mapping[str, Link],
    minimum: float | None = None,
    maximum: float | None = None,
    **more: Any,
) -> Chain:
    """The chain of the cured thickness. `more` goes to Chain.

    `binder` is the formula of a layer's thickness, or one formula for each layer. `process` holds the links that
    it names, or maps its names to links. All layers share them, since they are cured together.
    """
    plies = items(plies, Link, "The plies")
    if not plies:
        raise DimChainError("A laminate needs one or more plies.")
    texts = [binder] * (len(plies) - 1) if isinstance(binder, str) else items(binder, str, "The binder's formulas")
    if len(texts) != len(plies) - 1:
        raise DimChainError(f"{len(plies)} plies have {len(plies) - 1} binder layers, not {len(texts)}.")
    links = items(process.values() if isinstance(process, Mapping) else process, Link, "The process")
    names = dict(zip(process, (link.name for link in links), strict=True)) if isinstance(process, Mapping) else {}
    links = (*plies, *dict.fromkeys(links))
    layers = []
    for text, count in Counter(texts).items():
        formula = Formula(text).renamed(names)
        if not (thickness := formula.linearised(nominals(links))[0]) >= 0:
            raise DimChainError(f"The binder '{text}' is {thickness:g} thick at the nominals. Check the formula.")
        layers.append(f"{count} * ({formula.text})" if count > 1 else f"({formula.text})")
    name = "Laminate (illustrative binder)" if any(map(is_illustrative, texts)) else "Laminate"
    text = " + ".join([*(reference(ply.name) for ply in plies), *layers])
    return Chain(links, minimum, maximum, formula=text, **{"name": name, **more})


def is_illustrative(binder: str) -> bool:
    """However it is spaced."""
    return Formula(binder).steps == Formula(ILLUSTRATIVE_BINDER).steps


def read_layup(text: str) -> list[Size]:
    """Each ply's size, from text such as `8 × 0.25 ±0.02; 0.1 ±0.01`."""
    example = "such as 8 × 0.25 ±0.02; 4 × 0.125 ±0.01"
    if not isinstance(text, str):
        raise DimChainError(f"Give the plies as text, {example}.")
    found: list[Size] = []
    for group in filter(str.strip, text.split(";")):
        match = re.match(r"\s*([0-9]{1,9})\s*[×xX*]", group)
        count, size = (int(match[1]), parse_size(group[match.end() :])) if match else (1, parse_size(group))
        # The general tolerances are for machined sizes, and start at 0.5 mm.
        if size.unit != "mm" or not size.has_tolerance or size.nominal + size.lower <= 0:
            raise DimChainError(f"'{group.strip()}' is not a thickness above zero with its tolerance, {example}.")
        if not 1 <= count <= MOST_PLIES - len(found):
            raise DimChainError(f"A laminate has from 1 to {MOST_PLIES} plies. Check '{group.strip()}'.")
        found += [size] * count
    return found


def plies(ply: Link, count: int) -> list[Link]:
    """`count` plies of one tolerance that vary independently, named `ply1`, `ply2`, … after the link."""
    if not isinstance(ply, Link):
        raise DimChainError(f"Give one ply as a link, not {ply!r:.40}.")
    count = whole(count, "The number of plies", 1, MOST_PLIES)
    return [replace(ply, name=f"{ply.name}{n}", dimension=ply.dimension or ply.name) for n in range(1, count + 1)]
