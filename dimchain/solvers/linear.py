"""The moments of a chain's weighted sum, and that sum as independent terms."""

import math

from ..core.chain import Chain
from ..core.shapes import Normal
from .convolution import Term


def closing_mean(chain: Chain) -> float:
    return chain.offset + math.fsum(link.ratio * link.mean for link in chain.links)


def link_variances(chain: Chain) -> list[float]:
    """Each link's covariance with the closing link. They add up to its variance; one that cancels is negative."""
    spreads = {link.name: link.ratio * link.sigma for link in chain.links}
    parts = {name: spread**2 for name, spread in spreads.items()}
    for first, second, value in chain.correlations:
        for name in (first, second):
            parts[name] += value * spreads[first] * spreads[second]
    return list(parts.values())


def independent_terms(chain: Chain) -> tuple[float, list[Term]] | None:
    """The sum as a constant and independent terms, of which all normal links make one.

    None if a link that is not normal is correlated.
    """
    moving = {link.name for link in chain.links if link.ratio * link.sigma}
    tied = {name for *pair, value in chain.correlations if value and moving.issuperset(pair) for name in pair}
    constants, normal, terms = [chain.offset], [], list[Term]()
    for link, variance in zip(chain.links, link_variances(chain), strict=True):
        law = link.law
        constants.append(link.ratio * law.origin)
        if isinstance(law.shape, Normal):
            normal.append(variance)
        elif link.name in tied:
            return None
        elif link.name in moving:
            terms.append((law.shape, link.ratio * law.scale))
    if math.fsum(normal) > 0:
        terms.append((Normal(), math.sqrt(math.fsum(normal))))
    return math.fsum(constants), terms
