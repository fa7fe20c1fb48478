"""Interval arithmetic over many boxes at once, with derivatives. NaN ends mean that nothing is known."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.lib.mixins import NDArrayOperatorsMixin

from ..core.formula import OPERATIONS

_RISING = {np.sqrt, np.exp, np.log, np.log10, np.arcsin, np.arctan, np.degrees, np.radians, np.sign}
_RISING |= {np.add, np.minimum, np.maximum}  # type: ignore[arg-type]


class Interval(NDArrayOperatorsMixin):
    def __init__(self, low: Any, high: Any) -> None:
        known = np.isfinite(low) & np.isfinite(high)
        self.low, self.high = np.where(known, low, np.nan), np.where(known, high, np.nan)

    @classmethod
    def of(cls, value: Any) -> "Interval":
        return value if isinstance(value, Interval) else cls(value, value)

    def unless(self, unknown: Any) -> "Interval":
        return Interval(np.where(unknown, np.nan, self.low), self.high)

    def holds(self, point: float, period: float) -> np.ndarray:
        """Whether it holds the point, or one that is whole periods from it."""
        return np.floor((self.high - point) / period) >= np.ceil((self.low - point) / period)

    def __array_ufunc__(self, ufunc: Any, method: str, *inputs: Any) -> "Interval":
        arguments = [Interval.of(each) for each in inputs]
        if ufunc in _RISING:
            return Interval(ufunc(*(each.low for each in arguments)), ufunc(*(each.high for each in arguments)))
        return _RULES[ufunc](*arguments)


def _corners(ufunc: Any, a: Interval, b: Interval) -> Interval:
    found = np.broadcast_arrays(*(ufunc(x, y) for x in (a.low, a.high) for y in (b.low, b.high)))
    return Interval(np.min(found, axis=0), np.max(found, axis=0))


def _abs(a: Interval) -> Interval:
    return Interval(np.maximum(np.maximum(a.low, -a.high), 0), np.maximum(-a.low, a.high))


def _power(a: Interval, b: Interval) -> Interval:
    whole = (b.low == b.high) & (b.low % 1 == 0)
    even, size = whole & (b.low % 2 == 0), _abs(a)
    base = Interval(np.where(even, size.low, a.low), np.where(even, size.high, a.high))
    return _corners(np.power, base, b).unless(((a.low < 0) & ~whole) | (~(size.low > 0) & ~(b.low >= 0)))


def _wave(ufunc: Any, a: Interval, crest: float) -> Interval:
    ends = ufunc(a.low), ufunc(a.high)
    return Interval(
        np.where(a.holds(crest + math.pi, math.tau), -1, np.minimum(*ends)),
        np.where(a.holds(crest, math.tau), 1, np.maximum(*ends)),
    )


_RULES: dict[Any, Callable[..., Interval]] = {
    np.negative: lambda a: Interval(-a.high, -a.low),
    np.subtract: lambda a, b: Interval(a.low - b.high, a.high - b.low),
    np.multiply: lambda a, b: _corners(np.multiply, a, b),
    np.divide: lambda a, b: _corners(np.divide, a, b).unless((b.low <= 0) & (b.high >= 0)),
    np.power: _power,
    np.abs: _abs,
    np.hypot: lambda a, b: _corners(np.hypot, _abs(a), _abs(b)),
    np.arccos: lambda a: Interval(np.arccos(a.high), np.arccos(a.low)),
    np.sin: lambda a: _wave(np.sin, a, math.pi / 2),
    np.cos: lambda a: _wave(np.cos, a, 0),
    np.tan: lambda a: Interval(np.tan(a.low), np.tan(a.high)).unless(a.holds(math.pi / 2, math.pi)),
    np.arctan2: lambda y, x: _corners(np.arctan2, y, x).unless((x.low <= 0) & (y.low <= 0) & (y.high >= 0)),
}
_DERIVATIVES = {np.power if name == "^" else ufunc: slopes for name, (ufunc, slopes) in OPERATIONS.items()}


class Enclosure(NDArrayOperatorsMixin):
    """Bounds on a function's values in each box, and on its slopes there: a row for each variable."""

    def __init__(self, value: Interval, slopes: Interval) -> None:
        self.value, self.slopes = value, slopes

    def __array_ufunc__(self, ufunc: Any, method: str, *inputs: Any) -> "Enclosure":
        values = [each.value if isinstance(each, Enclosure) else each for each in inputs]
        slopes = Interval.of(0.0)
        for each, factor in zip(inputs, _DERIVATIVES[ufunc](*values), strict=True):
            if isinstance(each, Enclosure):
                slopes = slopes + each.slopes * factor
        return Enclosure(ufunc(*values), slopes)
