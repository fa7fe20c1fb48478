"""Tails of a sum of independent terms, by convolution.

Each term is measured from its own far end, so the tail is the chance that the sum of these distances is below some
`reach`. Only distances up to `reach` matter, and the grid covers only those: it is finest where the tail is thinnest.
"""

import math
from collections.abc import Sequence

import numpy as np

from ..core.shapes import Shape

# A shape and its signed factor.
Term = tuple[Shape, float]
# The place of the first cell, and the cells' masses.
_Cells = tuple[float, np.ndarray]

_FEWEST_CELLS = 1024
# The grid adds step²/12 to each term's variance. With this it moves a tail of 1 ppm by about 0.1 %.
_STEPS_PER_SIGMA = 30
_NOISE = 1e-15


def share_above(terms: Sequence[Term], limit: float) -> float:
    """The probability that Σ factor × shape exceeds `limit`. No factor is zero."""
    reach = math.fsum(map(_top, terms)) - limit
    if reach <= 0:
        return 0.0
    if reach >= math.fsum(map(_width, terms)):
        return 1.0
    *others, widest = sorted(terms, key=_sigma)
    step = min(reach / _FEWEST_CELLS, math.hypot(*map(_sigma, terms)) / (_STEPS_PER_SIGMA * math.sqrt(len(terms))))
    pieces = [_cells(term, step, reach) for term in others] or [(0.0, np.ones(1))]
    while len(pieces) > 1:
        pairs = zip(pieces[::2], pieces[1::2], strict=False)
        pieces = [_sum(*pair, step, reach) for pair in pairs] + pieces[len(pieces) // 2 * 2 :]
    start, masses = pieces[0]
    # The widest term needs no grid.
    found = (masses * _within(widest, reach - start - step * np.arange(len(masses)))).sum()
    return float(np.clip(found, 0, 1))


def _sigma(term: Term) -> float:
    return abs(term[1]) * term[0].moments[1]


def _top(term: Term) -> float:
    return max(term[1] * end for end in term[0].ends)


def _width(term: Term) -> float:
    return abs(term[1]) * (term[0].ends[1] - term[0].ends[0])


def _within(term: Term, distance: np.ndarray) -> np.ndarray:
    """The probability that a term lies within `distance` of its top."""
    shape, factor = term
    with np.errstate(over="ignore"):  # A term of next to no width lies wholly within any distance.
        return (shape.above if factor > 0 else shape.below)(np.clip((_top(term) - distance) / factor, -1e100, 1e100))


def _cells(term: Term, step: float, reach: float) -> _Cells:
    count = int(min(_width(term), reach) / step) + 1
    masses = np.diff(_within(term, step * np.arange(1, count + 1)), prepend=0.0)
    if count * step < _width(term):
        return step / 2, masses
    # Placed by its true mean, or each narrow term would shift the sum by up to half a step.
    return _top(term) - term[1] * term[0].moments[0] - step * float((masses * np.arange(count)).sum()), masses


def _sum(first: _Cells, second: _Cells, step: float, reach: float) -> _Cells:
    start, a, b = first[0] + second[0], first[1], second[1]
    count = len(a) + len(b) - 1
    size = 1 << count.bit_length()
    masses = np.fft.irfft(np.fft.rfft(a, size) * np.fft.rfft(b, size), size)[:count]
    kept = np.flatnonzero(masses[: max(int((reach - start) / step), 0) + 2] > _NOISE * masses.max())
    return (start + step * kept[0], masses[kept[0] : kept[-1] + 1]) if len(kept) else (start, np.zeros(1))
