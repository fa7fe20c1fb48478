"""Probabilistic analysis: the links' variances add."""

import math
from statistics import NormalDist

from ..core.chain import Chain
from ..core.laws import law
from .results import Scatter, capability, shares


def statistical(chain: Chain) -> Scatter:
    """Mean ± t·sigma, with t from the chain's risk. The reject rate takes the closing link as normal."""
    variances = link_variances(chain)
    mean = chain.offset + math.fsum(link.ratio * link.middle for link in chain.links)
    sigma = math.sqrt(math.fsum(variances))
    half = -NormalDist().inv_cdf(chain.risk / 2) * sigma
    cp, cpk = capability(chain, mean, sigma)
    return Scatter(
        nominal=chain.nominal,
        minimum=mean - half,
        maximum=mean + half,
        holds=chain.accepts(mean - half, mean + half),
        contributions=shares(chain, variances),
        mean=mean,
        sigma=sigma,
        reject_rate=_reject_rate(chain, mean, sigma),
        cp=cp,
        cpk=cpk,
    )


def link_variances(chain: Chain) -> list[float]:
    return [(link.ratio * law(link.distribution).sigma * link.tolerance / 2) ** 2 for link in chain.links]


def _reject_rate(chain: Chain, mean: float, sigma: float) -> float:
    if sigma == 0:
        return float(chain.accepts(mean, mean) is False)
    return math.fsum(
        math.erfc(side * (limit - mean) / (sigma * math.sqrt(2))) / 2
        for side, limit in ((-1, chain.minimum), (1, chain.maximum))
        if limit is not None
    )
