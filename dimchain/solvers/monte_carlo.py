"""Simulation: draw each link from its law and summarise the closing link."""

from dataclasses import dataclass
from numbers import Integral

import numpy as np

from ..core.chain import Chain
from ..core.errors import DimChainError
from ..core.laws import law
from .results import Scatter, capability, shares
from .statistical import link_variances

MOST_TRIALS = 10**7


@dataclass(frozen=True, kw_only=True)
class Simulation(Scatter):
    """`histogram` holds the bins' edges and the share of trials in each bin."""

    trials: int
    seed: int
    histogram: tuple[tuple[float, ...], tuple[float, ...]]


def monte_carlo(chain: Chain, trials: int = 100_000, seed: int = 0) -> Simulation:
    """Simulate `trials` assemblies. The limits are the quantiles that leave out the chain's risk."""
    if not isinstance(trials, Integral) or not 2 <= trials <= MOST_TRIALS:
        raise DimChainError(f"The number of trials must be a whole number from 2 to {MOST_TRIALS}, not {trials!r}.")
    if not isinstance(seed, Integral) or seed < 0:
        raise DimChainError(f"The seed must be a whole number, zero or more, not {seed!r}.")
    rng = np.random.default_rng(seed)
    closing = np.full(trials, chain.offset)
    for link in chain.links:
        closing += link.ratio * (link.middle + link.tolerance / 2 * law(link.distribution).draw(rng, trials))
    minimum, maximum = map(float, np.quantile(closing, [chain.risk / 2, 1 - chain.risk / 2]))
    low = -np.inf if chain.minimum is None else chain.minimum - chain.slack
    high = np.inf if chain.maximum is None else chain.maximum + chain.slack
    mean, sigma = float(closing.mean()), float((closing - closing[0]).std(ddof=1))
    cp, cpk = capability(chain, mean, sigma)
    counts, edges = np.histogram(closing, 60)
    return Simulation(
        nominal=chain.nominal,
        minimum=minimum,
        maximum=maximum,
        holds=chain.accepts(minimum, maximum),
        contributions=shares(chain, link_variances(chain)),
        mean=mean,
        sigma=sigma,
        reject_rate=float(np.mean((closing < low) | (closing > high))),
        cp=cp,
        cpk=cpk,
        trials=int(trials),
        seed=int(seed),
        histogram=(tuple(edges.tolist()), tuple((counts / trials).tolist())),
    )
