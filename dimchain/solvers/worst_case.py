"""Max-min analysis: every link at its least favourable limit."""

import math

from ..core.chain import Chain
from .results import Result, shares


def worst_case(chain: Chain) -> Result:
    """The limits that no assembly of good parts can pass."""
    ends = [sorted((link.ratio * link.minimum, link.ratio * link.maximum)) for link in chain.links]
    minimum, maximum = (chain.offset + math.fsum(side) for side in zip(*ends, strict=True))
    return Result(
        nominal=chain.nominal,
        minimum=minimum,
        maximum=maximum,
        holds=chain.accepts(minimum, maximum),
        contributions=shares(chain, [abs(link.ratio) * link.tolerance for link in chain.links]),
    )
