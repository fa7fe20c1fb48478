"""Dynamic programming over one sum: the least that the dimensions still to be chosen can cost."""

from collections.abc import Callable, Sequence

import numpy as np

_GRAIN = 1e-12


def common_step(values: np.ndarray) -> float:
    """The largest number of which all these are multiples, as far as floats tell; 0 if they are all zero."""
    return float(np.gcd.reduce(np.round(values / _GRAIN).astype(np.int64))) * _GRAIN if values.max() < 1e6 else _GRAIN


class Outlook:
    """Each step adds one of its (values, costs) to a sum, and the total then costs `final(total)`.

    `final` must not fall with the distance from `best`. Totals outside `window` are of no interest.
    Table values are multiples of half a micrometre, so sums usually lie on a grid and the answers are exact.
    Otherwise a cell of the grid stands for the best sum within it, and the answers are lower bounds.
    """

    def __init__(
        self,
        steps: Sequence[tuple[np.ndarray, np.ndarray]],
        final: Callable[[np.ndarray], np.ndarray],
        best: float,
        window: tuple[float, float],
        cells: int,
    ) -> None:
        rises = [values - values.min() for values, _ in steps]
        self._floors = np.cumsum([0.0, *(values.min() for values, _ in steps)])
        reach = np.cumsum([0.0, *(rise.max() for rise in rises)])
        lows = np.maximum(0, window[0] - self._floors[-1] - (reach[-1] - reach))
        highs = np.minimum(reach, window[1] - self._floors[-1])
        span, self._step = max(float((highs - lows).max()), 0.0), common_step(np.concatenate(rises)) or 1.0
        self._exact = self._step > 1000 * _GRAIN and span <= self._step * cells * 4
        if not self._exact:
            self._step = max(span / cells, _GRAIN)
        # One cell more at each end takes up rounding.
        self._firsts = [int(low / self._step) - 1 for low in np.minimum(lows, reach)]
        counts = [
            max(0, int(max(high, -self._step) / self._step) + 3 - n)
            for high, n in zip(highs, self._firsts, strict=True)
        ]

        totals = self._floors[-1] + (self._firsts[-1] + np.arange(counts[-1])) * self._step
        table = final(totals if self._exact else np.clip(best, totals, totals + self._step))
        self._tables = [_fenced(table)]
        for i in reversed(range(len(steps))):
            after, first = self._tables[0], self._firsts[i + 1] - 1
            if not self._exact:
                after = np.minimum(after[:-1], after[1:])
            table, seen = np.full(counts[i], np.inf), set()
            order = np.argsort(steps[i][1], kind="stable")
            for shift, cost in zip(self._cells(rises[i][order]).tolist(), steps[i][1][order].tolist(), strict=True):
                at = self._firsts[i] + shift - first
                start, end = max(0, -at), min(counts[i], len(after) - at)
                if start < end and shift not in seen:
                    seen.add(shift)
                    part = table[start:end]
                    np.minimum(part, after[start + at : end + at] + cost, out=part)
            self._tables.insert(0, _fenced(table))

    def _cells(self, rises: np.ndarray) -> np.ndarray:
        return np.floor(rises / self._step + (0.5 if self._exact else 0.0)).astype(np.int64)

    def least(self, done: int, sums: np.ndarray) -> np.ndarray:
        """The least further cost for each of these sums of the first `done` steps."""
        cells = self._cells(np.maximum(sums - self._floors[done], 0.0))
        return self._tables[done].take(cells - (self._firsts[done] - 1), mode="clip")


def _fenced(table: np.ndarray) -> np.ndarray:
    return np.concatenate([[np.inf], table, [np.inf]])
