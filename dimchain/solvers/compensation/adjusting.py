"""Adjustment: a link that is set at assembly, or picked from a set of shims or spacers."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...core.chain import Chain
from ...core.errors import DimChainError
from ...core.formatting import format_number
from ...core.link import Link
from ..allocation.problem import WORST_CASE, Impossible
from ..sampling import closing_links
from .common import Compensator, assemblies, outside

MOST_SHIMS = 100
# Sizes that are easy to order, the easiest first.
_GRIDS = (0.1, 0.05, 0.01, 0.005, 0.001, 0.0005, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8, 1e-9)


@dataclass(frozen=True, kw_only=True)
class Adjustment:
    """The compensator must reach `smallest`..`largest`: a `travel` about `middle`. No travel: one size serves all."""

    smallest: float
    largest: float
    middle: float
    travel: float


@dataclass(frozen=True)
class Shim:
    """One size of a set, used in this `share` of assemblies.

    Pick it when the closing link, gauged at assembly with the compensator's present nominal, is within `serves`.
    """

    link: Link
    serves: tuple[float, float]
    share: float


@dataclass(frozen=True, kw_only=True)
class ShimSet:
    """`shims` go from thin to thick by `step`. `reject_rate` is simulated, with the shims' own scatter."""

    shims: Sequence[Shim]
    step: float
    range: Adjustment
    reject_rate: float


def _ends(part: Compensator, link: Link) -> tuple[float, float]:
    """The largest nominal that the assembly which needs the least can take, and the smallest for the other extreme."""
    at_low, at_high = (link.nominal + part.shift(link, *end) for end in ((-1, part.low), (1, part.high)))
    return (at_high, at_low) if part.link.ratio > 0 else (at_low, at_high)


def adjustment(chain: Chain, link: str, *, analysis: str = WORST_CASE) -> Adjustment:
    """The range over which `link` must be adjustable. Its own tolerance plays no part."""
    part = Compensator(chain, link, analysis)
    smallest, largest = (round(end, 9) for end in _ends(part, part.exactly()))
    middle = round((smallest + largest) / 2, 9)
    if largest <= smallest:
        smallest = largest = middle
    part.check_size(smallest)
    return Adjustment(smallest=smallest, largest=largest, middle=middle, travel=round(largest - smallest, 9))


def shim_set(chain: Chain, link: str, *, analysis: str = WORST_CASE, trials: int = 100_000, seed: int = 0) -> ShimSet:
    """The fewest sizes of `link`, each with the link's deviations, of which one suits every assembly.

    The `analysis` gives the range of the other links. A shim's own tolerance always counts in full.
    """
    part = Compensator(chain, link, analysis)
    shim, drawn = replace(part.link, fit="", assumed=False), assemblies(part.chain, trials, seed)
    if shim.law.values:
        raise DimChainError(f"The measured sizes of {link} are those of one shim. Give it another law.")
    window = (part.high - part.low) / abs(shim.ratio)
    if window - shim.tolerance < 1e-9:
        raise Impossible(
            f"The tolerance of {link}, {format_number(shim.tolerance)} {shim.unit}, leaves no step between shims. "
            f"Make it well under {format_number(window, 6)} {shim.unit}."
        )
    first, last = _ends(part, part.exactly())
    first, last = first - shim.upper, last - shim.lower
    errors = drawn[link] - shim.nominal
    # A curved chain's ratio changes over the range, so its steps are narrowed until no assembly falls between two.
    for narrowing in 0.9 ** np.arange(20 if chain.function else 1):
        sizes = _sizes(first, last, (window - shim.tolerance) * narrowing, link)
        part.check_size(sizes[0] + shim.lower)
        picked, between = _pick(part, drawn, sizes)
        if not between:
            break
    else:
        raise Impossible(f"No even steps of {link} suit {chain.name}. Make its tolerance finer, or adjust it freely.")
    gauged = closing_links(part.chain, {**drawn, link: np.full_like(errors, shim.nominal)})
    shims = [
        Shim(replace(shim, nominal=size), _serves(part, size, gauged[picked == i]), float(np.mean(picked == i)))
        for i, size in enumerate(sizes)
    ]
    built = closing_links(part.chain, {**drawn, link: np.array(sizes)[picked] + errors})
    return ShimSet(
        shims=shims,
        step=round(sizes[1] - sizes[0], 9) if sizes[1:] else 0.0,
        range=adjustment(chain, link, analysis=analysis),
        reject_rate=float(outside(part.chain, built).mean()),
    )


def _sizes(first: float, last: float, widest: float, name: str) -> list[float]:
    """The fewest even steps of at most `widest` from `first` or less to `last` or more, in round numbers."""
    steps = max(0, math.ceil((last - first) / widest - 1e-7))
    if steps >= MOST_SHIMS:
        raise Impossible(
            f"{name} would need {steps + 1} sizes. Make its own tolerance finer, tighten the other links, or fit it."
        )
    for grid in _GRIDS:
        step = math.floor(widest / grid + 1e-6) * grid
        # The first size must serve the one extreme, and the last the other.
        least, most = last - steps * step, first
        start = round((least + most) / 2 / grid) * grid
        if least - 5e-10 <= start <= most + 5e-10:
            break
    return [round(start + i * step, 9) for i in range(steps + 1)]


def _pick(part: Compensator, drawn: dict[str, np.ndarray], sizes: list[float]) -> tuple[np.ndarray, bool]:
    """Each assembly's best shim, and whether one within the set's range could fail with a good shim."""
    chain, shim, count = part.chain, part.link, len(drawn[part.link.name])

    def closing(size: np.ndarray | float) -> np.ndarray:
        return closing_links(chain, {**drawn, shim.name: np.zeros(count) + size})

    picked, least = np.zeros(count, dtype=int), np.full(count, np.inf)
    sides: list[np.ndarray] = []
    for i, size in enumerate(sizes):
        off = closing(size + shim.middle - shim.nominal) - (part.low + part.high) / 2
        better = np.abs(off) < least
        picked[better], least[better] = i, np.abs(off[better])
        sides = [*sides[:1], np.sign(off)]
    chosen = np.array(sizes)[picked]
    fails = outside(chain, closing(chosen + shim.upper)) | outside(chain, closing(chosen + shim.lower))
    return picked, bool((fails & (sides[0] * sides[-1] < 0)).any())


def _serves(part: Compensator, size: float, gauged: np.ndarray) -> tuple[float, float]:
    """A curved chain has no one rule, so there it is the span of the simulated assemblies that took this size."""
    if part.chain.function:
        gauged = gauged[np.isfinite(gauged)]
        return (float(gauged.min()), float(gauged.max())) if len(gauged) else (math.nan, math.nan)
    shim = part.link
    least, most = sorted(shim.ratio * (size - shim.nominal + each) for each in (shim.lower, shim.upper))
    return round(part.low - least, 9), round(part.high - most, 9)
