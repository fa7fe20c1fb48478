"""The length of a spatial chain's shift.

It has no tangent at zero, so it has no ratios and is not a chain: a linear solver would give it meaningless limits.
"""

from dataclasses import dataclass, field

import numpy as np

from ...core.chain import DEFAULT_RISK
from ...core.errors import DimChainError, finite

# Fewer leave under ten assemblies beyond the bound.
_LEAST_TRIALS = 4000


@dataclass(frozen=True)
class Radius:
    """Simulated lengths, in mm. All but 0.27 % lie within `bound`; `mean` leaves out those that have no value."""

    mean: float
    bound: float
    lengths: np.ndarray = field(repr=False, compare=False)

    def share_over(self, limit: float) -> float:
        """The share of the simulated assemblies that pass this radius, or have no value."""
        return float((self.lengths > finite(limit, "The limit")).mean())


def radius_of(samples: np.ndarray) -> Radius:
    """From rows that begin with the three shifts."""
    if len(samples) < _LEAST_TRIALS:
        raise DimChainError(f"The radius needs {_LEAST_TRIALS} trials or more, not {len(samples)}.")
    lengths = np.linalg.norm(samples[:, :3], axis=1)
    made = np.isfinite(lengths)
    lengths[~made] = np.inf
    bound = np.quantile(lengths, 1 - DEFAULT_RISK, method="higher")
    return Radius(float(lengths[made].mean()) if made.any() else np.inf, float(bound), lengths)
