"""The mathematics of each distribution, on a scale of its own."""

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from .packages import scipy

# Beyond this many sigmas a normal tail holds under 1e-17.
FAR = 8.5


def special() -> Any:
    """scipy's special functions, which are slow to import and which most chains never need."""
    return scipy("special")


class Shape(ABC):
    """`below` and `above` are both given so that each tail keeps its precision."""

    @property
    @abstractmethod
    def moments(self) -> tuple[float, float]:
        """The mean and sigma."""

    @abstractmethod
    def below(self, x: np.ndarray) -> np.ndarray: ...

    def above(self, x: np.ndarray) -> np.ndarray:
        """This default holds for shapes that are symmetric about zero."""
        return self.below(-x)

    @abstractmethod
    def from_normal(self, z: np.ndarray) -> np.ndarray:
        """The values with the same ranks as the standard normal `z`."""

    def draw(self, rng: np.random.Generator, count: int) -> np.ndarray:
        return self.from_normal(rng.standard_normal(count))

    @cached_property
    def ends(self) -> tuple[float, float]:
        """The range outside which nothing measurable lies."""
        low, high = self.from_normal(np.array([-FAR, FAR]))
        return float(low), float(high)


@dataclass(frozen=True)
class Normal(Shape):
    moments = (0.0, 1.0)

    def below(self, x: np.ndarray) -> np.ndarray:
        return special().ndtr(x)

    def from_normal(self, z: np.ndarray) -> np.ndarray:
        return z


@dataclass(frozen=True)
class Uniform(Shape):
    moments, ends = (0.0, 1 / math.sqrt(3)), (-1.0, 1.0)

    def below(self, x: np.ndarray) -> np.ndarray:
        return np.clip((x + 1) / 2, 0, 1)

    def from_normal(self, z: np.ndarray) -> np.ndarray:
        return special().erf(z / math.sqrt(2))

    def draw(self, rng: np.random.Generator, count: int) -> np.ndarray:
        return rng.uniform(-1, 1, count)


@dataclass(frozen=True)
class Triangular(Shape):
    moments, ends = (0.0, 1 / math.sqrt(6)), (-1.0, 1.0)

    def below(self, x: np.ndarray) -> np.ndarray:
        tail = np.maximum(1 - np.abs(x), 0) ** 2 / 2
        return np.where(x < 0, tail, 1 - tail)

    def from_normal(self, z: np.ndarray) -> np.ndarray:
        return np.sign(z) * (1 - np.sqrt(2 * special().ndtr(-np.abs(z))))

    def draw(self, rng: np.random.Generator, count: int) -> np.ndarray:
        return rng.random(count) - rng.random(count)


@dataclass(frozen=True)
class Truncated(Shape):
    """The standard normal between `low` and `high`, which lie on either side of zero."""

    low: float
    high: float

    @property
    def _mass(self) -> float:
        return (math.erf(self.high / math.sqrt(2)) - math.erf(self.low / math.sqrt(2))) / 2

    @property
    def moments(self) -> tuple[float, float]:
        first, last = (math.exp(-x * x / 2) / math.sqrt(2 * math.pi) / self._mass for x in (self.low, self.high))
        return first - last, math.sqrt(1 + self.low * first - self.high * last - (first - last) ** 2)

    def below(self, x: np.ndarray) -> np.ndarray:
        ndtr = special().ndtr
        return (ndtr(np.clip(x, self.low, self.high)) - ndtr(self.low)) / self._mass

    def above(self, x: np.ndarray) -> np.ndarray:
        return Truncated(-self.high, -self.low).below(-x)

    def from_normal(self, z: np.ndarray) -> np.ndarray:
        ndtr, lower = special().ndtr, z < 0
        cut = np.where(lower, ndtr(self.low), ndtr(-self.high))
        return np.where(lower, 1, -1) * special().ndtri(cut + ndtr(-np.abs(z)) * self._mass)


@dataclass(frozen=True)
class Rayleigh(Shape):
    moments, ends = (math.sqrt(math.pi / 2), math.sqrt(2 - math.pi / 2)), (0.0, 9.0)

    def below(self, x: np.ndarray) -> np.ndarray:
        return -np.expm1(-(np.maximum(x, 0) ** 2) / 2)

    def above(self, x: np.ndarray) -> np.ndarray:
        return np.exp(-(np.maximum(x, 0) ** 2) / 2)

    def from_normal(self, z: np.ndarray) -> np.ndarray:
        return np.sqrt(-2 * special().log_ndtr(-z))

    def draw(self, rng: np.random.Generator, count: int) -> np.ndarray:
        return rng.rayleigh(1, count)


@dataclass(frozen=True)
class Beta(Shape):
    """On 0..1."""

    a: float
    b: float

    @property
    def moments(self) -> tuple[float, float]:
        total = self.a + self.b
        return self.a / total, math.sqrt(self.a * self.b / (total + 1)) / total

    def below(self, x: np.ndarray) -> np.ndarray:
        return special().betainc(self.a, self.b, np.clip(x, 0, 1))

    def above(self, x: np.ndarray) -> np.ndarray:
        return special().betainc(self.b, self.a, np.clip(1 - x, 0, 1))

    def from_normal(self, z: np.ndarray) -> np.ndarray:
        lower, tail = z < 0, special().ndtr(-np.abs(z))
        found = special().betaincinv(np.where(lower, self.a, self.b), np.where(lower, self.b, self.a), tail)
        return np.where(lower, found, 1 - found)

    def draw(self, rng: np.random.Generator, count: int) -> np.ndarray:
        return rng.beta(self.a, self.b, count)


class Smoothed(Shape):
    """Data of mean 0 and sample sigma 1, each value blurred by a normal kernel, and shrunk to keep that sigma."""

    moments = (0.0, 1.0)

    def __init__(self, values: np.ndarray) -> None:
        self._width = 0.9 * len(values) ** -0.2  # Silverman's rule.
        self._centres = values * math.sqrt(1 - self._width**2) / values.std()

    @cached_property
    def _scores(self) -> tuple[np.ndarray, np.ndarray]:
        """A table of values and their normal scores, in which the tails are nearly straight lines."""
        reach = FAR * self._width
        grid = np.linspace(self._centres.min() - reach, self._centres.max() + reach, 1024)
        below, above = (
            np.array([special().ndtr(side * (x - self._centres) / self._width).mean() for x in grid])
            for side in (1, -1)
        )
        return grid, np.maximum.accumulate(np.sign(above - below) * special().ndtri(np.minimum(below, above)))

    def below(self, x: np.ndarray) -> np.ndarray:
        return special().ndtr(np.interp(x, *self._scores, left=-np.inf, right=np.inf))

    def above(self, x: np.ndarray) -> np.ndarray:
        return special().ndtr(-np.interp(x, *self._scores, left=-np.inf, right=np.inf))

    def from_normal(self, z: np.ndarray) -> np.ndarray:
        return np.interp(z, *self._scores[::-1])

    def draw(self, rng: np.random.Generator, count: int) -> np.ndarray:
        return rng.choice(self._centres, count) + rng.normal(0, self._width, count)
