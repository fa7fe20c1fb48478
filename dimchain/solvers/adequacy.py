"""Whether a chain's linear model can stand for its function."""

import math
from dataclasses import dataclass

import numpy as np

from ..core.chain import Chain
from ..core.errors import DimChainError, finite, whole
from .extremes import Box
from .sampling import draw_links, linear_sum
from .worst_case import linear_worst_case

MOST_TRIALS, _CHUNK = 10**7, 20_000


@dataclass(frozen=True, kw_only=True)
class Adequacy:
    """`reasons` has a sentence for each check that failed.

    `probability` is the share of assemblies whose true closing link is in the linear worst-case field, of those that
    the linear model puts there. `corner_error` is the linear model's largest error over `corners` corners of the
    tolerance box. `radius` bounds the closing deviation from the nominal in all but epsilon of the assemblies, and
    `linear_radius` is the same by the linear model. Sizes that cannot be assembled make an error or radius infinite.
    """

    reasons: tuple[str, ...]
    probability: float
    corner_error: float
    corners: int
    radius: float
    linear_radius: float
    trials: int

    @property
    def adequate(self) -> bool:
        return not self.reasons


def adequacy(
    chain: Chain,
    epsilon: float = 0.01,
    *,
    allowance: float = 0.05,
    radius: float | None = None,
    trials: int = 20_000,
    seed: int = 0,
) -> Adequacy:
    """Tests the linear model against the full one, on the same simulated assemblies and at the corners.

    The probability must reach 1 − `epsilon`. The corner error may be `allowance` times the linear field, and the two
    radii may differ by that share. A given `radius` is a bound that the true radius must keep as well.
    """
    _check(epsilon, allowance, radius)
    trials, seed = whole(trials, "The number of trials", math.ceil(10 / epsilon), MOST_TRIALS), whole(seed, "The seed")
    linear, rng, slack = linear_worst_case(chain), np.random.default_rng(seed), chain.slack
    low, high = linear.minimum - slack, linear.maximum + slack
    # Ratios found by differences are not exact, and a field may have no width.
    noise = 1e-6 * (high - low) + slack
    counted = kept = 0
    centre, ratios = _tangent(chain)
    lengths: list[np.ndarray] = []
    for start in range(0, trials, _CHUNK):
        sizes = draw_links(chain, min(_CHUNK, trials - start), rng)
        estimate = linear_sum(chain, sizes)
        full = chain.function(sizes) if chain.function else estimate
        inside = (low <= estimate) & (estimate <= high)
        counted += int(inside.sum())
        kept += int((inside & (low - noise <= full) & (full <= high + noise)).sum())
        vector = chain.function.vector(sizes) if chain.function and len(centre) > 1 else full[None]
        moved = ratios @ np.array([sizes[link.name] - link.nominal for link in chain.links])
        lengths.append(np.hypot.reduce(np.abs([vector - centre, moved]), axis=1))
    if not counted:
        raise DimChainError(
            "No simulated assembly falls in the linear field. Check the links' laws against their fields."
        )
    ordered = np.sort(np.hstack(lengths))[:, int(np.ceil((1 - epsilon) * trials)) - 1]
    true_radius, linear_radius = (float(np.inf if np.isnan(each) else each) for each in ordered)
    error, corners = _corner_error(chain, rng)

    reasons = []
    if kept < (1 - epsilon) * counted:
        reasons.append(f"{100 * (1 - kept / counted):.3g} % of assemblies fall outside the linear field.")
    if error > allowance * (high - low) + slack:
        off = f"The linear model is {error:.3g} off at a corner, in a field of {linear.maximum - linear.minimum:.3g}."
        reasons.append(off if np.isfinite(error) else "A corner of the tolerance box cannot be assembled.")
    if np.isinf(true_radius):
        reasons.append("Too many assemblies cannot be put together to bound the closing deviation.")
    elif abs(true_radius - linear_radius) > allowance * linear_radius + slack:
        reasons.append(f"The closing deviation has the radius {true_radius:.3g}, not {linear_radius:.3g}.")
    if radius is not None and true_radius > radius + slack:
        reasons.append(f"The closing deviation's radius {true_radius:.3g} is over the bound {radius:g}.")
    return Adequacy(
        reasons=tuple(reasons),
        probability=kept / counted,
        corner_error=error,
        corners=corners,
        radius=true_radius,
        linear_radius=linear_radius,
        trials=trials,
    )


def _check(epsilon: float, allowance: float, radius: float | None) -> None:
    if not 0 < finite(epsilon, "Epsilon") < 1:
        raise DimChainError(f"Epsilon must lie between 0 and 1 (0.01 is 1 %), not {epsilon:g}.")
    if finite(allowance, "The allowance") < 0 or (radius is not None and finite(radius, "The radius") < 0):
        raise DimChainError("The allowance and the radius cannot be negative.")


def _tangent(chain: Chain) -> tuple[np.ndarray, np.ndarray]:
    """The closing vector at the nominals, as a column, and the ratios of its components."""
    nominals = np.array([[link.nominal] for link in chain.links])
    names, count = [link.name for link in chain.links], len(chain.links)
    if not chain.function or len(centre := chain.function.vector(dict(zip(names, nominals, strict=True)))) == 1:
        return np.array([[chain.nominal]]), np.array([[link.ratio for link in chain.links]])
    steps = 1e-6 * np.maximum(np.abs(nominals[:, 0]), 1)
    found = chain.function.vector(
        dict(zip(names, nominals + np.hstack([np.diag(steps), -np.diag(steps)]), strict=True))
    )
    return centre, (found[:, :count] - found[:, count:]) / (2 * steps)


def _corner_error(chain: Chain, rng: np.random.Generator) -> tuple[float, int]:
    if not chain.function:
        return 0.0, 0
    box = Box(chain)
    corners = box.corners(rng)
    errors = np.abs(box(corners) - linear_sum(chain, box.sizes(corners, np.ones(corners.shape[1]))))
    return float(np.inf if np.isnan(errors).any() else errors.max()), len(errors)
