"""The thin-plate solution, as factors that depend only on the radius ratio x (0 < x < 1; numbers or arrays)."""

import math
from fractions import Fraction
from functools import cached_property
from typing import Any

import numpy as np

_SERIES_BELOW, _SERIES_TERMS = 1.5, 40


class _Sum:
    """Σ c·uᵏ·x²ᵐ over terms (c, k, m), with u = −ln x².

    Towards x = 1 the terms cancel up to the fifth order, so there it is a series in u with exact coefficients.
    """

    def __init__(self, *terms: tuple[int, int, int]) -> None:
        self._terms = terms

    @cached_property
    def _series(self) -> list[float]:
        return [
            float(sum(Fraction(c * (-m) ** (n - k), math.factorial(n - k)) for c, k, m in self._terms if k <= n))
            for n in reversed(range(_SERIES_TERMS))
        ]

    def __call__(self, x: Any) -> Any:
        u = -2 * np.log(x)
        direct = sum(c * u**k * x ** (2 * m) for c, k, m in self._terms)
        return np.where(u < _SERIES_BELOW, np.polyval(self._series, np.minimum(u, _SERIES_BELOW)), direct)


_f1 = _Sum((1, 0, 0), (-5, 0, 1), (7, 0, 2), (-3, 0, 3), (-2, 1, 1), (2, 1, 2), (4, 2, 2))
_f2 = _Sum((4, 0, 0), (-8, 0, 1), (4, 0, 2), (-4, 2, 1))
_travel = _Sum((1, 0, 0), (-1, 0, 2), (-2, 1, 1))
_inner_by_force = _Sum((1, 0, 0), (-1, 0, 1), (-1, 1, 0))
_outer_by_pressure = _Sum((-1, 0, 0), (4, 0, 1), (-3, 0, 2), (-2, 1, 2))
_outer_by_force = _Sum((1, 0, 0), (-1, 0, 1), (-1, 1, 1))


def _ring(x: Any) -> Any:
    return (1 - x) * (1 + x)


def ring_force(x: Any) -> Any:
    """Times πR²q: what the ring passes to a held centre."""
    return _f1(x) / _f2(x)


def inner_stress(x: Any) -> Any:
    """Times `stress_scale`, with the centre held."""
    return np.abs(_travel(x) / 2 + ring_force(x) * _inner_by_force(x)) / _ring(x)


def outer_stress(x: Any) -> Any:
    return np.abs(_outer_by_pressure(x) / 2 + ring_force(x) * _outer_by_force(x)) / _ring(x)


def free_stress(x: Any) -> Any:
    """At both edges alike, with the centre free."""
    return _ring(x) / 2


def stress_scale(pressure: Any, radius: Any, thickness: Any, poisson: Any) -> Any:
    return 1.5 * np.abs(pressure) * (radius / thickness) ** 2 * np.sqrt(1 - poisson + poisson**2)


def travel(x: Any) -> Any:
    """Times qR⁴/D."""
    return _travel(x) / 64


def compliance(x: Any) -> Any:
    """Times PR²/D: the travel under a force P on the centre."""
    return _f2(x) / _ring(x) / (64 * np.pi)


def rigidity(modulus: Any, thickness: Any, poisson: Any) -> Any:
    """D."""
    return modulus * thickness**3 / (12 * (1 - poisson**2))


def bulge(x: float) -> float:
    """Times qR⁴/D: the ring's greatest deflection with the centre held."""
    if x > 0.98:
        # So narrow a ring is a clamped beam, to one part in 10⁵.
        return (1 - x) ** 4 / 384
    ends = np.array([x, 1.0])
    logs = np.log(ends)
    rows = np.block([[ends**0, 0 * ends], [ends**2, 2 * ends**2], [logs, ends**0]])
    rows = np.vstack([rows, np.hstack([ends**2 * logs, ends**2 * (2 * logs + 1)])])
    a, b, c, d = np.linalg.solve(rows.T, -np.hstack([ends**4 / 64, ends**4 / 16]))
    r = np.linspace(x, 1, 2001)
    return float(np.max(r**4 / 64 + a + b * r**2 + (c + d * r**2) * np.log(r)))


def shear_travel(radius: float, centre_radius: float, thickness: float, pressure: float, shear_modulus: float) -> float:
    """What shear adds to a free centre's travel, in mm. The thin-plate theory leaves it out."""
    return 0.3 * pressure * (radius**2 - centre_radius**2) / (shear_modulus * thickness)
