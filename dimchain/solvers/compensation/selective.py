"""Selective assembly: parts are sorted by size, and only those of one group are put together."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from ...core.chain import Chain
from ...core.errors import DimChainError, finite, whole
from ...core.formatting import format_span
from ...core.link import Link
from ..allocation.problem import STATISTICAL, WORST_CASE, Impossible, analysis_named, moves
from ..statistical import at_range_ends, statistical, widened
from ..worst_case import worst_case
from .common import check_analysis, check_made, link_named

MOST_GROUPS = 20


@dataclass(frozen=True, kw_only=True)
class Group:
    """The sorted links' `deviations` (upper, lower) and the `shares` of their parts that fall here, by name.

    `minimum`..`maximum` is the group's closing link. `assembled` is the least of the shares: the sets that it gives.
    """

    deviations: Mapping[str, tuple[float, float]]
    shares: Mapping[str, float]
    minimum: float
    maximum: float
    holds: bool | None
    assembled: float


@dataclass(frozen=True, kw_only=True)
class Selection:
    """For equal numbers made, by link name: the share of good parts left `unmatched`, and the `scrap` in no group."""

    groups: Sequence[Group]
    holds: bool | None
    assembled: float
    unmatched: Mapping[str, float]
    scrap: Mapping[str, float]


def selective_assembly(
    chain: Chain,
    groups: int | Mapping[str, Sequence[float]] | None = None,
    *,
    links: Sequence[str] | None = None,
    analysis: str = WORST_CASE,
) -> Selection:
    """Sorts `links`, by default the two that vary the closing link most, into `groups`.

    `groups` is a number of equal ones, None for the fewest that meet the requirement, or for each sorted link the
    deviations that bound its groups.
    """
    analysis = analysis_named(analysis)
    sorted_links = _sorted_links(chain, list(groups) if isinstance(groups, Mapping) else links)
    check_analysis(chain, analysis)
    if isinstance(groups, Mapping):
        bounds = [_bounds(link, groups[link.name]) for link in sorted_links]
        if len(set(map(len, bounds))) > 1:
            raise DimChainError("Give every sorted link the same number of groups.")
        return _select(chain, sorted_links, bounds, analysis)
    if groups is None and chain.minimum is None and chain.maximum is None:
        raise DimChainError(f"Give the number of groups, or give {chain.name} a requirement.")
    for count in (
        range(1, MOST_GROUPS + 1) if groups is None else [whole(groups, "The number of groups", 1, MOST_GROUPS)]
    ):
        bounds = [np.linspace(link.lower, link.upper, count + 1).round(9).tolist() for link in sorted_links]
        found = _select(chain, sorted_links, bounds, analysis)
        if found.holds or groups is not None:
            return found
    low, high = min(each.minimum for each in found.groups), max(each.maximum for each in found.groups)
    raise Impossible(
        f"Even {MOST_GROUPS} groups of {' and '.join(link.name for link in sorted_links)} leave {chain.name} at "
        f"{format_span(low, high, 4)}. Sorting cancels only tolerances that match, and moves no "
        "field: give the sorted links equal tolerances, centre the chain, or tighten the links that are not sorted."
    )


def _sorted_links(chain: Chain, names: Sequence[str] | None) -> list[Link]:
    if names is None and isinstance(chain, Chain):
        varying = [link for link in chain.links if moves(link) and link.tolerance]
        names = [link.name for link in sorted(varying, key=lambda link: -abs(link.ratio) * link.tolerance)[:2]]
    if not isinstance(names, list | tuple) or len(set(names)) < 2:
        raise DimChainError("Selective assembly needs a chain, and two or more of its toleranced links to sort.")
    links = [link_named(chain, name) for name in dict.fromkeys(names)]
    for link in links:
        check_made(link)
        if not link.tolerance:
            raise DimChainError(f"{link.name} has no tolerance, so there is nothing to sort. Choose another link.")
        if any(link.name in pair and value for *pair, value in chain.correlations):
            raise DimChainError(f"Sorting breaks the correlation of {link.name}. Remove it, or sort other links.")
    return links


def _bounds(link: Link, given: object) -> list[float]:
    bounds = sorted(finite(each, "A group's limit") for each in given) if isinstance(given, list | tuple) else []
    if not 2 <= len(bounds) <= MOST_GROUPS + 1 or any(high - low < 1e-9 for low, high in pairwise(bounds)):
        raise DimChainError(f"Give {link.name} 2 to {MOST_GROUPS + 1} different deviations that bound its groups.")
    if bounds[0] < link.lower - 1e-9 or bounds[-1] > link.upper + 1e-9:
        raise DimChainError(f"The groups of {link.name} pass its field, {link}. Give deviations within it.")
    return bounds


def _directions(links: Sequence[Link]) -> list[int]:
    """Whether each link's groups go up (1) or down, so that the links cancel as far as they can."""
    drift, ways = 0.0, {}
    for link in sorted(links, key=lambda link: -abs(link.ratio) * link.tolerance):
        ways[link.name] = -1 if drift * link.ratio > 0 else 1
        drift += ways[link.name] * link.ratio * link.tolerance
    return [ways[link.name] * ways[links[0].name] for link in links]


def _part(link: Link, lower: float, upper: float) -> tuple[Link, float]:
    """The link as it is within one group, with the mean and sigma of those parts, and their share."""
    law, edges = link.law, np.linspace(-1, 1, 201)
    sizes = link.nominal + (upper + lower) / 2 + edges * (upper - lower) / 2
    masses = np.maximum(np.diff(law.shape.below((sizes - law.origin) / law.scale)), 0)
    share, weights = float(masses.sum()), masses if masses.sum() > 1e-12 else None
    middles = (edges[1:] + edges[:-1]) / 2
    mean = float(np.average(middles, weights=weights))
    sigma = math.sqrt(np.average((middles - mean) ** 2, weights=weights))
    within = f"gost(lambda={max(sigma, 0.01)!r}, alpha={mean!r})"
    return replace(link, upper=upper, lower=lower, fit="", distribution=within), share


def _select(chain: Chain, links: Sequence[Link], bounds: Sequence[list[float]], analysis: str) -> Selection:
    ranges = [list(pairwise(each))[::way] for each, way in zip(bounds, _directions(links), strict=True)]
    groups = []
    for row in zip(*ranges, strict=True):
        parts = {link.name: _part(link, *each) for link, each in zip(links, row, strict=True)}
        narrowed = replace(chain, links=[parts[each.name][0] if each.name in parts else each for each in chain.links])
        worst = worst_case(narrowed)
        low, high = worst.minimum, worst.maximum
        if analysis == STATISTICAL:
            scatter = widened(statistical(narrowed), at_range_ends(narrowed).values())
            # Gauged parts have no tails, so where nothing else varies the worst case bounds the closing link.
            gauged = all(each.name in parts or not each.ratio * each.sigma for each in chain.links)
            low = max(low, scatter.minimum) if gauged else scatter.minimum
            high = min(high, scatter.maximum) if gauged else scatter.maximum
        shares = {name: share for name, (_, share) in parts.items()}
        groups.append(
            Group(
                deviations={name: (part.upper, part.lower) for name, (part, _) in parts.items()},
                shares=shares,
                minimum=low,
                maximum=high,
                holds=chain.accepts(low, high) and worst.unassembled is None,
                assembled=min(shares.values()),
            )
        )
    assembled = math.fsum(group.assembled for group in groups)
    good = {link.name: math.fsum(group.shares[link.name] for group in groups) for link in links}
    return Selection(
        groups=groups,
        holds=None if groups[0].holds is None else all(group.holds for group in groups),
        assembled=assembled,
        unmatched={name: max(share - assembled, 0.0) for name, share in good.items()},
        scrap={name: max(1 - share, 0.0) for name, share in good.items()},
    )
