"""What the analyses return."""

import math
from dataclasses import dataclass

from ..core.chain import Chain


@dataclass(frozen=True, kw_only=True)
class Result:
    """Limits of the closing link. `holds` is None without a requirement; `contributions` are shares by link name."""

    nominal: float
    minimum: float
    maximum: float
    holds: bool | None
    contributions: dict[str, float]

    @property
    def upper(self) -> float:
        return self.maximum - self.nominal

    @property
    def lower(self) -> float:
        return self.minimum - self.nominal


@dataclass(frozen=True, kw_only=True)
class Scatter(Result):
    """A result with a distribution. `cp` needs both required limits and `cpk` one; else they are None.

    `method` says how the reject rate was found.
    """

    mean: float
    sigma: float
    reject_rate: float
    cp: float | None
    cpk: float | None
    method: str = ""


def shares(chain: Chain, amounts: list[float]) -> dict[str, float]:
    total = math.fsum(amounts)
    return {link.name: amount / total if total else 0.0 for link, amount in zip(chain.links, amounts, strict=True)}


def capability(chain: Chain, mean: float, sigma: float) -> tuple[float | None, float | None]:
    """Cp and Cpk of the closing link."""
    margins = [side * (limit - mean) for side, limit in ((-1, chain.minimum), (1, chain.maximum)) if limit is not None]
    if not margins or sigma == 0:
        return None, None
    return sum(margins) / (6 * sigma) if len(margins) == 2 else None, min(margins) / (3 * sigma)
