"""What the ways of compensating share."""

from dataclasses import replace

import numpy as np

from ...core.chain import Chain
from ...core.errors import DimChainError, whole
from ...core.link import Link
from ..allocation.problem import PLAIN_ANALYSES, STATISTICAL, Impossible, analysis_named, dimension_of, moves
from ..results import Result
from ..sampling import draw_links
from ..verdict import judge
from .service import at_assembly

# Few enough that all links' sizes fit in memory at once.
_MOST_VALUES = 20_000_000


def link_named(chain: Chain, name: object) -> Link:
    if not isinstance(chain, Chain):
        raise DimChainError(f"{chain!r} is not a chain. In FreeCAD, api.to_chain gives one.")
    link = next((link for link in chain.links if link.name == name), None)
    if link is None:
        names = ", ".join(link.name for link in chain.links)
        raise DimChainError(f"{chain.name} has no link {name!r}. Name one of: {names}.")
    if not moves(link):
        raise DimChainError(f"{link.name} does not move the closing link. Choose another link.")
    return link


def check_made(link: Link) -> None:
    if link.design.in_service:
        raise DimChainError(f"{link.name} varies after assembly, so it cannot be sorted or set. Choose another link.")


def check_analysis(chain: Chain, analysis: str) -> None:
    """The statistical limits here are those of the tangent."""
    if analysis == STATISTICAL and chain.function and judge(chain, False).simulated:
        raise DimChainError(f"The linear model of {chain.name} is unreliable, so use the worst case to compensate it.")


def with_link(chain: Chain, link: Link) -> Chain:
    return replace(chain, links=[link if each.name == link.name else each for each in chain.links])


class Compensator:
    """The link whose size is chosen for each assembly. `chain` is as gauged then, and must end within `low`..`high`."""

    def __init__(self, chain: Chain, name: str, analysis: str) -> None:
        check_made(link_named(chain, name))
        self._solve = PLAIN_ANALYSES[analysis_named(analysis)]
        if chain.minimum is None or chain.maximum is None:
            raise DimChainError(f"A compensator needs both required limits. Give them to {chain.name}.")
        self.chain, self.low, self.high = at_assembly(chain, chain.minimum, chain.maximum)
        self.link = link_named(self.chain, name)
        check_analysis(self.chain, analysis_named(analysis))
        if sum(dimension_of(link) == dimension_of(self.link) for link in chain.links) > 1:
            raise DimChainError(f"The dimension of {name} is in the chain twice. Choose a link that is there once.")

    def solve(self, link: Link) -> Result:
        return self._solve(with_link(self.chain, link))

    def exactly(self, deviation: float = 0.0) -> Link:
        return replace(self.link, upper=deviation, lower=deviation, fit="", distribution="normal")

    def shift(self, link: Link, side: int, limit: float) -> float:
        """How far the link's field must move to bring the closing link's minimum (−1) or maximum (1) to `limit`."""

        def miss(by: float) -> float:
            moved = replace(link, upper=link.upper + by, lower=link.lower + by, fit="")
            if self.chain.function:  # The statistical analysis takes its tangent at the nominals.
                moved = replace(link, nominal=link.nominal + by, fit="")
            found = self.solve(moved)
            return (found.maximum if side > 0 else found.minimum) - limit

        by, slope, off = 0.0, self.link.ratio, miss(0.0)
        for _ in range(30):
            if abs(off) <= self.chain.slack / 2:
                return by
            step = -off / slope
            by, before = by + step, off
            if self.chain.function and link.unit == "mm" and link.nominal + by < 0:
                break
            off = miss(by)
            slope = (off - before) / step or slope
        raise Impossible(f"No size of {link.name} brings {self.chain.name} to its limit. Choose another link.")

    def check_size(self, smallest: float) -> None:
        if self.link.unit == "mm" and self.link.nominal > 0 and smallest <= 0:
            raise Impossible(
                f"{self.link.name} would have to go down to {smallest:.4g} mm. "
                f"Make room for a part that is over {-smallest:.4g} mm thicker, or tighten the other links."
            )


def assemblies(chain: Chain, trials: int, seed: int) -> dict[str, np.ndarray]:
    """Each link's simulated sizes."""
    count = whole(trials, "The number of trials", 100, _MOST_VALUES // len(chain.links))
    return draw_links(chain, count, np.random.default_rng(whole(seed, "The seed")))


def outside(chain: Chain, closing: np.ndarray) -> np.ndarray:
    """Which closing links fail, or have no value."""
    low, high = chain.window
    return ~((closing >= low) & (closing <= high))
