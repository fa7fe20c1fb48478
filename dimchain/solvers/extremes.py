"""The extremes of a closing function over the box of its links' fields: a search, then a proof where one exists."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from ..core.chain import Chain
from .intervals import Enclosure, Interval

# All corners are tried up to this many toleranced links; beyond it, as many random ones as that gives.
_ALL_CORNERS = 12
_SAMPLES, _STARTS, _ROUNDS = 1000, 3, 120
_MOST_SLOPES, _MOST_SPLITS = 4000, 60


class Box:
    """The toleranced links, each scaled to −1..1. Points are columns.

    It remembers the best point that it was asked about on each side (−1 for the minimum, 1 for the maximum), and
    one at which the parts cannot be assembled.
    """

    def __init__(self, chain: Chain) -> None:
        assert chain.function
        self.chain, self.function = chain, chain.function
        self.links = [link for link in chain.links if link.tolerance]
        self.best: dict[int, tuple[float, np.ndarray]] = {}
        self.unassembled: np.ndarray | None = None

    def sizes(self, rows: Any, ones: Any = 1.0) -> dict[str, Any]:
        sizes = {link.name: ones * link.middle for link in self.chain.links}
        for link, row in zip(self.links, rows, strict=True):
            sizes[link.name] = row * (link.tolerance / 2) + link.middle
        return sizes

    def __call__(self, points: np.ndarray) -> np.ndarray:
        sizes = self.sizes(points, np.ones(points.shape[1]))
        for link in self.links:  # Rounding must not carry a size past its limit, where the function may end.
            sizes[link.name] = np.clip(sizes[link.name], link.minimum, link.maximum)
        values = self.function(sizes)
        lost = ~np.isfinite(values)
        if lost.any() and self.unassembled is None:
            self.unassembled = points[:, lost.argmax()].copy()
        for side in () if lost.all() else (-1, 1):
            index = np.where(lost, -np.inf, side * values).argmax()
            if side not in self.best or side * values[index] > side * self.best[side][0]:
                self.best[side] = float(values[index]), points[:, index].copy()
        return np.where(lost, np.nan, values)

    def corners(self, rng: np.random.Generator) -> np.ndarray:
        """The rows of the design matrix, always with the two at which the linear model has its limits."""
        count = len(self.links)
        if count <= _ALL_CORNERS:
            return (np.arange(2**count) >> np.arange(count)[:, None] & 1) * 2.0 - 1
        rising = np.array([[1.0 if link.ratio >= 0 else -1.0] for link in self.links])
        return np.hstack([rising, -rising, rng.choice([-1.0, 1.0], (count, _SAMPLES))])


def search(box: Box) -> None:
    """Tries the corners and points all over the box, then climbs from the best of them."""
    rng, count = np.random.default_rng(0), len(box.links)
    nominal = np.array([2 * (link.nominal - link.middle) / link.tolerance for link in box.links]).reshape(count, 1)
    # Drawn wider than the box, so that many fall on its faces and edges.
    points = np.clip(np.hstack([nominal, box.corners(rng), rng.uniform(-1.3, 1.3, (count, _SAMPLES))]), -1, 1)
    values = box(points)
    if count and box.best:
        ranked = np.argsort(values)[: np.isfinite(values).sum()]
        starts = np.concatenate([ranked[:_STARTS], ranked[-_STARTS:]])
        _climb(box, points[:, starts], values[starts], np.repeat([-1, 1], len(starts) // 2), rng)


def _climb(box: Box, points: np.ndarray, values: np.ndarray, sides: np.ndarray, rng: np.random.Generator) -> None:
    """A pattern search from all starts at once. scipy's optimisers would call the function point by point, and
    stop at a kink or where it has no value."""
    count = len(points)
    axes, strides = np.hstack([np.eye(count), -np.eye(count)]), 2.0 ** np.arange(-2, 5)
    heights, steps = sides * values, np.full(len(sides), 0.5)
    uphill, earlier = np.zeros_like(points), [points] * 3
    for _ in range(_ROUNDS):
        # At a corner that no small step improves there is nothing left to refine.
        active = np.flatnonzero(steps > np.where((np.abs(points) == 1).all(axis=0), 1e-3, 1e-8))
        if not len(active):
            return
        points, tried = points.copy(), []
        for i in active:
            free = np.abs(points[:, [i]]) < 1
            local = np.hstack([axes, uphill[:, [i]] * strides, rng.normal(size=(count, 16)) * free]) * steps[i]
            onward = (points - earlier[0])[:, [i]] * strides
            tried.append(np.clip(points[:, [i]] + np.hstack([local, onward]), -1, 1))
        earlier = [*earlier[1:], points.copy()]
        for i, near, found in zip(active, tried, np.split(box(np.hstack(tried)), len(active)), strict=True):
            gains = np.nan_to_num(sides[i] * found - heights[i], nan=-np.inf, neginf=-np.inf)
            rise = np.maximum(gains[:count], 0) - np.maximum(gains[count : 2 * count], 0)
            uphill[:, i] = rise / (np.abs(rise).max() or 1)
            if gains.max() > 1e-14 * abs(heights[i]):
                points[:, i], heights[i] = near[:, gains.argmax()], heights[i] + gains.max()
            else:
                steps[i] /= 6


def prove(box: Box, side: int) -> bool:
    """Whether no point of the box passes the best one by a millionth of the range, by branch and bound.

    It may find a better point on its way.
    """
    count = len(box.links)
    low, high = -np.ones((count, 1)), np.ones((count, 1))
    for _ in range(_MOST_SPLITS + count):
        found = _enclose(box, low, high)
        if not isinstance(found, Enclosure):
            return found is not None  # A constant.
        with np.errstate(all="ignore"):
            value, slopes = found.value * side, found.slopes * side
            half, centre = (high - low) / 2, side * box((low + high) / 2)
            steepest = np.where(half > 0, np.maximum(-slopes.low, slopes.high), 0)
            bound = np.minimum(value.high, np.fmin(np.inf, centre + (steepest * half).sum(axis=0)))
        margin = 1e-6 * (box.best[1][0] - box.best[-1][0]) + box.chain.slack
        left = ~(bound <= side * box.best[side][0] + margin)
        if not left.any():
            return True
        if box.unassembled is not None or left.sum() * count > _MOST_SLOPES:
            return False
        # Where the function only rises or only falls with a link, its best is on that face of the box.
        smooth = np.isfinite(value.high)
        low = np.where(smooth & (slopes.low >= 0), high, low)
        high = np.where(smooth & (slopes.high <= 0), low, high)
        low, high, steepest = low[:, left], high[:, left], steepest[:, left]
        weights = np.where(np.isfinite(steepest).all(axis=0) & smooth[left], steepest, 1)
        cut = np.arange(count)[:, None] == ((high - low) * weights).argmax(axis=0)
        middle = (low + high) / 2
        halves = np.hstack(
            [np.vstack([low, np.where(cut, middle, high)]), np.vstack([np.where(cut, middle, low), high])]
        )
        low, high = np.split(np.unique(halves, axis=1), 2)
    return False


def _enclose(box: Box, low: np.ndarray, high: np.ndarray) -> Any:
    units = np.eye(len(low))
    with np.errstate(all="ignore"):
        rows = [Enclosure(Interval(low[i], high[i]), Interval.of(units[:, [i]])) for i in range(len(low))]
        sizes: Mapping[str, Any] = box.sizes(rows, np.float64(1))
        return box.function.expand(sizes)
