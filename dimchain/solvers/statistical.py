"""Probabilistic analysis: the links' variances add."""

import math
from collections.abc import Callable, Iterable
from dataclasses import replace
from statistics import NormalDist

from ..core.chain import Chain
from ..core.errors import DimChainError, finite
from ..core.shapes import Normal
from ..core.thermal import KELVIN, REFERENCE, at_temperature
from .convolution import share_above
from .linear import closing_mean, independent_terms, link_variances
from .results import Result, Scatter, capability, shares

NORMAL, CONVOLUTION, APPROXIMATE, LINEAR = "normal", "convolution", "normal approximation", "linear estimate"


def risk_of(t: float) -> float:
    """The two-sided risk of GOST's coefficient t: 0.0027 for 3."""
    if not 0.1 <= finite(t, "The coefficient t") <= 8:
        raise DimChainError(f"The coefficient t must lie between 0.1 and 8 (3 is usual), not {t:g}.")
    return math.erfc(t / math.sqrt(2))


def t_of(risk: float) -> float:
    return -NormalDist().inv_cdf(risk / 2)


def statistical(chain: Chain) -> Scatter:
    """Mean ± t·sigma, with t from the chain's risk.

    The reject rate is exact where `method` is "normal" or "convolution". It is a "normal approximation" when links
    that are not normal are correlated, and like the limits a "linear estimate" for a chain that is not a sum.
    """
    variances = link_variances(chain)
    mean, sigma = closing_mean(chain), math.sqrt(max(math.fsum(variances), 0))
    half = t_of(chain.risk) * sigma
    cp, cpk = capability(chain, mean, sigma)
    rate, method = _reject_rate(chain, mean, sigma)
    return Scatter(
        nominal=chain.nominal,
        minimum=mean - half,
        maximum=mean + half,
        holds=chain.accepts(mean - half, mean + half),
        contributions=shares(chain, variances),
        mean=mean,
        sigma=sigma,
        reject_rate=rate,
        cp=cp,
        cpk=cpk,
        method=LINEAR if chain.function else method,
    )


def at_range_ends(chain: Chain, solve: Callable[[Chain], Scatter] = statistical) -> dict[float, Scatter]:
    """The result at each end of the operating range, by °C.

    Over the range as a whole few assemblies are at an end, but in service all of them get there.
    """
    ends = [REFERENCE + rise for link in chain.links if link.unit == KELVIN for rise in (link.minimum, link.maximum)]
    return {end: solve(at_temperature(chain, end)) for end in ends}


def widened(result: Result, others: Iterable[Result]) -> Result:
    """The result, with limits that take in those of the others."""
    for other in others:
        minimum, maximum = min(result.minimum, other.minimum), max(result.maximum, other.maximum)
        result = replace(result, minimum=minimum, maximum=maximum, holds=result.holds and other.holds)
    return result


def modified_rss(chain: Chain) -> Result:
    """Limits between the root sum of squares and the worst case, from the fields alone: laws play no part."""
    halves = [abs(link.ratio) * link.tolerance / 2 for link in chain.links]
    count, rss = sum(map(bool, halves)), math.hypot(*halves)
    half = rss + (math.fsum(halves) - rss) / (2 * (math.sqrt(count) - 1)) if count > 1 else rss
    middle = chain.offset + math.fsum(link.ratio * link.middle for link in chain.links)
    return Result(
        nominal=chain.nominal,
        minimum=middle - half,
        maximum=middle + half,
        holds=chain.accepts(middle - half, middle + half),
        contributions=shares(chain, [each**2 for each in halves]),
    )


def _reject_rate(chain: Chain, mean: float, sigma: float) -> tuple[float, str]:
    if sigma == 0:
        return float(chain.accepts(mean, mean) is False), NORMAL
    limits = [(side, limit) for side, limit in ((-1, chain.minimum), (1, chain.maximum)) if limit is not None]
    found = independent_terms(chain)
    if found is None or all(isinstance(shape, Normal) for shape, _ in found[1]):
        rate = math.fsum(math.erfc(side * (limit - mean) / (sigma * math.sqrt(2))) / 2 for side, limit in limits)
        return rate, NORMAL if found else APPROXIMATE
    constant, terms = found
    rounding = 1e-14 * math.fsum(abs(link.ratio * link.maximum) for link in chain.links)
    tails = (
        share_above([(shape, side * factor) for shape, factor in terms], side * (limit - constant) + rounding)
        for side, limit in limits
    )
    return min(math.fsum(tails), 1.0), CONVOLUTION
