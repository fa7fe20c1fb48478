"""A laminate's thickness as a chain: plies, with a layer of binder between each two."""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

from ..core.chain import Chain
from ..core.errors import DimChainError
from ..core.formula import Formula, reference
from ..core.link import Link
from .terms import items, nominals

# Illustrative only: it has plausible trends and describes no real resin. Pa·s, 1/K, °C and MPa.
ILLUSTRATIVE_BINDER = "0.02 * sqrt(viscosity / pressure) * (1 - expansion * (temperature - 20))"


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
    name = "Laminate (illustrative binder)" if ILLUSTRATIVE_BINDER in texts else "Laminate"
    text = " + ".join([*(reference(ply.name) for ply in plies), *layers])
    return Chain(links, minimum, maximum, formula=text, **{"name": name, **more})


def plies(ply: Link, count: int) -> list[Link]:
    """`count` plies of one tolerance that vary independently, named `ply1`, `ply2`, … after the link."""
    if not isinstance(ply, Link) or isinstance(count, bool) or not isinstance(count, int) or not 1 <= count <= 300:
        raise DimChainError(f"Give one ply as a link and a count from 1 to 300, not {ply!r:.40} and {count!r}.")
    return [replace(ply, name=f"{ply.name}{n}", dimension=ply.dimension or ply.name) for n in range(1, count + 1)]
