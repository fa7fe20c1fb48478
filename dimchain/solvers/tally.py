"""Summarises any number of simulated values in little memory."""

import math
from dataclasses import dataclass

import numpy as np

_BINS = 1 << 14
# The share of the first chunk, at each end, beyond which values are kept one by one.
_TAIL = 0.0005


@dataclass
class Tally:
    """Values between `low` and `high` are counted in fine bins, and the few outside are kept as they are.

    The first and last of `counts` hold the values on or beyond those ends. The sums are of distances from `low`.
    """

    low: float
    high: float
    counts: np.ndarray
    outside: list[np.ndarray]
    total: float
    squares: float

    @staticmethod
    def span(values: np.ndarray, otherwise: float) -> tuple[float, float]:
        """The ends that suit values like these."""
        if not len(values):
            return otherwise, otherwise
        place = int(_TAIL * len(values))
        ends = np.partition(values, [place, -1 - place])
        return float(ends[place]), float(ends[-1 - place])

    @classmethod
    def of(cls, values: np.ndarray, low: float, high: float) -> "Tally":
        distances = values - low
        total, squares = float(distances.sum()), float(np.einsum("i,i", distances, distances))
        ends = np.flatnonzero((values <= low) | (values >= high))
        beyond = values[ends]
        distances[ends] = 0
        distances *= _BINS * (1 - 1e-12) / (high - low) if high - low > 1e-300 else 0
        inner = np.bincount(distances.astype(np.intp), minlength=_BINS)
        inner[0] -= len(ends)
        first = np.count_nonzero(beyond <= low)
        counts = np.concatenate([[first], inner, [len(ends) - first]])
        return cls(low, high, counts, [beyond[(beyond != low) & (beyond != high)]], total, squares)

    def merged(self, other: "Tally") -> "Tally":
        """Takes in a tally with the same ends."""
        self.counts += other.counts
        self.outside += other.outside
        self.total += other.total
        self.squares += other.squares
        return self

    @property
    def count(self) -> int:
        return int(self.counts.sum())

    @property
    def mean(self) -> float:
        return self.low + self.total / self.count

    @property
    def sigma(self) -> float:
        return math.sqrt(max(self.squares - self.total**2 / self.count, 0) / (self.count - 1))

    def quantiles(self, shares: list[float]) -> list[float]:
        """As numpy's, to within one bin."""
        outside, running, count = np.sort(np.concatenate(self.outside)), np.cumsum(self.counts), self.count
        below = int(np.count_nonzero(outside < self.low))

        def ranked(rank: int) -> float:
            if rank < below or count - rank <= len(outside) - below:
                return float(outside[rank if rank < below else rank - count])
            cell = int(np.searchsorted(running, rank, "right"))
            if cell in (0, _BINS + 1):
                return self.high if cell else self.low
            place = cell - float((running[cell] - rank - 0.5) / self.counts[cell])
            return self.low + (self.high - self.low) * place / _BINS

        places = [share * (count - 1) for share in shares]
        pairs = [(ranked(math.floor(place)), ranked(math.ceil(place)), place % 1) for place in places]
        return [first + (second - first) * part for first, second, part in pairs]

    def histogram(self, bins: int) -> tuple[np.ndarray, np.ndarray]:
        """The edges and counts. Wild values of a non-linear chain are left out, or they would flatten the rest."""
        outside, width = np.concatenate(self.outside), self.high - self.low
        near = outside[(outside >= self.low - width) & (outside <= self.high + width)]
        places = np.concatenate([[self.low], self.low + width * (np.arange(_BINS) + 0.5) / _BINS, [self.high], near])
        weights = np.concatenate([self.counts, np.ones(len(near))])
        weights[0] -= np.count_nonzero(outside < self.low)
        weights[_BINS + 1] -= np.count_nonzero(outside > self.high)
        pad = 0.0 if width > 1e-12 * max(abs(self.low), 1) else max(0.5, 1e-9 * abs(self.low))
        counts, edges = np.histogram(places, bins, (places.min() - pad, places.max() + pad), weights=weights)
        return edges, counts
