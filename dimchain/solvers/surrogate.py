"""Fits the terms beyond the first order to a model that is slow to evaluate, and checks them at other sizes."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import combinations_with_replacement

import numpy as np

from ..core.errors import DimChainError
from ..core.link import Link
from ..core.polynomial import Monomial

# For the links' deviations from their nominals: the closing link's deviation, and the ratios (NaN if not known).
Gauge = Callable[[np.ndarray], tuple[float, np.ndarray]]

# The largest error that is accepted, as a share of the closing link's field.
WORST_ERROR = 0.01
_CHECKS, _HIGHEST_DEGREE, _MOST_TERMS, _FLAT = 10, 6, 500, 1e-9


@dataclass(frozen=True)
class Curvature:
    """What the model adds to its tangent. `error` is the largest found at sizes that took no part in the fit."""

    terms: tuple[Monomial, ...]
    error: float


def fit_curvature(gauge: Gauge, links: Sequence[Link], aim: float) -> Curvature:
    """Raises the degree until the error is within `aim`, a share of the field. Every link has a tolerance."""
    rng, count = np.random.default_rng(0), len(links)
    low, high, ratios = np.array([(link.lower, link.upper, link.ratio) for link in links]).T
    scale, field = np.maximum(-low, high), float(np.abs(ratios) @ (high - low))

    def read(places: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """For a place in −1..1: the scaled deviations, and the value and the slopes that the tangent lacks."""
        deviations = (low + high) / 2 + places * (high - low) / 2
        value, slopes = gauge(deviations)
        return deviations / scale, np.append(value - ratios @ deviations, (slopes - ratios) * scale)

    def spread(number: int) -> np.ndarray:
        # Denser towards the limits, where a fit strays most.
        return np.cos(np.pi * rng.random((number, count)))

    corners = [np.sign(ratios), -np.sign(ratios), *rng.choice([-1.0, 1.0], (_CHECKS // 2 - 1, count))]
    checks = [read(places) for places in (*corners, *spread(_CHECKS // 2 - 1))]
    best = Curvature((), max(abs(found[0]) for _, found in checks))
    if best.error < _FLAT:
        return best
    samples: list[tuple[np.ndarray, np.ndarray]] = []
    powers: list[tuple[int, ...]] = []
    for degree in range(2, _HIGHEST_DEGREE + 1):
        if len(powers) + math.comb(count + degree - 1, degree) > _MOST_TERMS:
            break
        powers += combinations_with_replacement(range(count), degree)
        samples += map(read, spread(math.ceil(2 * len(powers) / (count + 1)) + 3 - len(samples)))
        rows, wanted = np.vstack([_rows(at, powers) for at, _ in samples]), np.hstack([found for _, found in samples])
        known = np.isfinite(wanted)
        solution = np.linalg.lstsq(rows[known], wanted[known], rcond=None)[0]
        error = float(max(abs(_rows(at, powers)[0] @ solution - found[0]) for at, found in checks + samples))
        if error < best.error or not best.terms:
            terms = [(float(c / scale[list(power)].prod()), power) for c, power in zip(solution, powers, strict=True)]
            best = Curvature(tuple(terms), error)
        if error <= aim * field:
            break
    if best.error > WORST_ERROR * field:
        raise DimChainError(
            f"The ratios change too much within the tolerances: the best fit is {best.error:.3g} off the model."
        )
    return best


def _rows(at: np.ndarray, powers: list[tuple[int, ...]]) -> np.ndarray:
    """Each monomial's value, then its slope against each variable."""
    rows, sizes = np.zeros((len(at) + 1, len(powers))), at.tolist()
    for column, power in enumerate(powers):
        factors = [sizes[place] for place in power]
        rows[0, column] = math.prod(factors)
        for i, place in enumerate(power):
            rows[place + 1, column] += math.prod(factors[:i] + factors[i + 1 :])
    return rows
