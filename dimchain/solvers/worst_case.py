"""Max-min analysis: the extremes of the closing link over all sizes within the tolerances."""

import math
from dataclasses import dataclass, replace

from ..core.chain import Chain
from ..core.errors import DimChainError
from .extremes import Box, prove, search
from .results import Result, shares


@dataclass(frozen=True, kw_only=True)
class Extremes(Result):
    """The true limits, beside those that the ratios at the nominals give. `contributions` are the linear ones.

    Limits that are not `proven` are the furthest that a search found. `at_minimum` and `at_maximum` are the sizes
    that give them. `unassembled` has sizes within the tolerances at which the closing link has no value, if such
    were found: then the limits are those of the assemblies that exist, and no requirement holds.
    """

    linear_minimum: float
    linear_maximum: float
    at_minimum: dict[str, float]
    at_maximum: dict[str, float]
    proven: bool = True
    unassembled: dict[str, float] | None = None


def worst_case(chain: Chain) -> Extremes:
    """The limits that no assembly of good parts can pass."""
    linear = linear_worst_case(chain)
    if not chain.function:
        return linear
    box = Box(chain)
    search(box)
    if not box.best:
        raise DimChainError("No sizes within the tolerances were found at which the parts fit. Check the deviations.")
    proven = not box.links or (box.unassembled is None and prove(box, -1) & prove(box, 1))
    (minimum, lowest), (maximum, highest) = box.best[-1], box.best[1]
    holds = chain.accepts(minimum, maximum)
    return replace(
        linear,
        minimum=minimum,
        maximum=maximum,
        holds=holds and box.unassembled is None,
        at_minimum=box.sizes(lowest.tolist()),
        at_maximum=box.sizes(highest.tolist()),
        proven=proven and box.unassembled is None,
        unassembled=None if box.unassembled is None else box.sizes(box.unassembled.tolist()),
    )


def linear_worst_case(chain: Chain) -> Extremes:
    """Every link at its least favourable limit, by the ratios alone."""
    lowest = {link.name: link.minimum if link.ratio >= 0 else link.maximum for link in chain.links}
    highest = {link.name: link.maximum if link.ratio >= 0 else link.minimum for link in chain.links}
    minimum, maximum = (
        chain.offset + math.fsum(link.ratio * sizes[link.name] for link in chain.links) for sizes in (lowest, highest)
    )
    return Extremes(
        nominal=chain.nominal,
        minimum=minimum,
        maximum=maximum,
        holds=chain.accepts(minimum, maximum),
        contributions=shares(chain, [abs(link.ratio) * link.tolerance for link in chain.links]),
        linear_minimum=minimum,
        linear_maximum=maximum,
        at_minimum=lowest,
        at_maximum=highest,
    )
