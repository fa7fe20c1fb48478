"""What can be measured between points of a plane. A constraint, a driver and an output are each a measure."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...core.errors import DimChainError, one_of
from ..terms import Size, Term, fields, items, named, term

# Points, their velocities and gradients are complex numbers, x + iy, by point name.
Points = Mapping[str, Any]

_POINT_COUNTS = {"x": (1, 2), "y": (1, 2), "distance": (2,), "angle": (2, 4), "along": (3,), "across": (3,)}
_DEGREES = 180 / np.pi


def dot(first: Any, second: Any) -> Any:
    return first.real * second.real + first.imag * second.imag


def wrapped(angle: Any) -> Any:
    return angle - 360 * np.rint(angle / 360)


@dataclass(frozen=True, init=False)
class Measure:
    """One of these, with angles anticlockwise:

    `"x", P` and `"y", P`: a coordinate; with two points, that of the second less that of the first.
    `"distance", A, B`.
    `"angle", A, B`: from the x axis to A→B; `"angle", A, B, C, D`: from A→B to C→D.
    `"along", P, A, B` and `"across", P, A, B`: how far P is from A towards B, and to the left of A→B.
    """

    kind: str
    points: tuple[str, ...]

    def __init__(self, kind: str, *points: str) -> None:
        one_of(kind, _POINT_COUNTS, "measure")
        object.__setattr__(self, "kind", kind)
        object.__setattr__(self, "points", tuple(named(point, "A point") for point in points))
        if len(points) not in _POINT_COUNTS[kind]:
            counts = " or ".join(map(str, _POINT_COUNTS[kind]))
            raise DimChainError(f"The measure '{kind}' takes {counts} points, not {len(points)}.")
        if any(len(set(group)) < len(group) for group in ((points[:2], points[2:]) if points[3:] else (points,))):
            raise DimChainError(f"The measure {self} repeats a point. Name different points.")

    def __str__(self) -> str:
        return f"{self.kind}({', '.join(self.points)})"

    @classmethod
    def parse(cls, text: object) -> "Measure":
        """From text such as "angle(A, B)", as `str` gives it."""
        match = re.fullmatch(r"\s*(\w+)\s*\(([^()]*)\)\s*", text) if isinstance(text, str) else None
        if not match:
            raise DimChainError(
                f"{text!r:.60} is not a measure. Write one such as angle(A, B), x(C) or distance(A, C)."
            )
        return cls(match[1].lower(), *(name.strip() for name in match[2].split(",")))

    @property
    def lines(self) -> list[tuple[str, str]]:
        """The pairs of points that must lie apart."""
        if self.kind in ("x", "y"):
            return []
        return [(start, end) for _, start, end in self._lines()]

    @property
    def unit(self) -> str:
        return "deg" if self.kind == "angle" else "mm"

    @property
    def _axis(self) -> complex:
        return 1j if self.kind in ("y", "across") else 1 + 0j

    def _lines(self) -> list[tuple[int, str, str]]:
        """The lines whose directions add up to an angle, each with its sign."""
        return [(1, self.points[-2], self.points[-1]), (-1, self.points[0], self.points[1])][: len(self.points) // 2]

    def value(self, at: Points) -> Any:
        first, last = at[self.points[0]], at[self.points[-1]]
        if self.kind in ("x", "y"):
            return dot(self._axis, last - first if self.points[1:] else last)
        if self.kind == "distance":
            return np.abs(last - first)
        if self.kind == "angle":
            return _DEGREES * sum(sign * np.angle(at[end] - at[start]) for sign, start, end in self._lines())
        base = at[self.points[1]]
        return dot(self._axis * (last - base), first - base) / np.abs(last - base)

    def gradient(self, at: Points) -> list[tuple[str, Any]]:
        """How the value grows as each point moves. A point may be listed twice."""
        first, last = self.points[0], self.points[-1]
        if self.kind in ("x", "y"):
            return [(last, self._axis), (first, -self._axis)][: len(self.points)]
        if self.kind == "distance":
            line = at[last] - at[first]
            direction = line / np.abs(line)
            return [(last, direction), (first, -direction)]
        if self.kind == "angle":
            found = []
            for sign, start, end in self._lines():
                turn = sign * _DEGREES * 1j / np.conj(at[end] - at[start])
                found += [(end, turn), (start, -turn)]
            return found
        base = self.points[1]
        line = at[last] - at[base]
        axis = self._axis * line / np.abs(line)
        turn = dot(1j * axis, at[first] - at[base]) * 1j / np.conj(line)
        return [(first, axis), (last, turn), (base, -axis - turn)]

    def rate(self, at: Points, velocity: Points) -> Any:
        return sum(dot(slope, velocity[name]) for name, slope in self.gradient(at))

    def curvature(self, at: Points, velocity: Points) -> Any:
        """The value's acceleration if no point accelerated: the centripetal and Coriolis terms."""

        def spin(start: str, end: str) -> Any:
            # The relative rate of stretching, plus i times the angular velocity.
            return (velocity[end] - velocity[start]) / (at[end] - at[start])

        if self.kind in ("x", "y"):
            return 0.0
        if self.kind == "distance":
            return self.value(at) * spin(*self.points).imag ** 2
        if self.kind == "angle":
            return -_DEGREES * sum(sign * (spin(start, end) ** 2).imag for sign, start, end in self._lines())
        point, base, end = self.points
        line, turning = at[end] - at[base], spin(base, end)
        axis = self._axis * line / np.abs(line)
        coriolis = 2 * dot(1j * turning.imag * axis, velocity[point] - velocity[base])
        return coriolis - dot((turning.imag**2 + 1j * (turning**2).imag) * axis, at[point] - at[base])

    def to_data(self) -> list[str]:
        return [self.kind, *self.points]

    @classmethod
    def from_data(cls, data: object) -> "Measure":
        return cls(*(items(data, str, "A stored measure") or ("",)))


@dataclass(frozen=True, init=False)
class Constraint:
    """Holds a measure at a size. Each takes one freedom from the mechanism."""

    measure: Measure
    size: Term

    def __init__(self, measure: Measure, size: Size) -> None:
        object.__setattr__(self, "measure", checked_measure(measure, "A constraint"))
        object.__setattr__(self, "size", term(size))

    def to_data(self) -> dict[str, Any]:
        return {"measure": self.measure.to_data(), "size": self.size.to_data()}

    @classmethod
    def from_data(cls, data: object) -> "Constraint":
        measure, size = fields(data, "constraint", "measure", "size")
        return cls(Measure.from_data(measure), Term.from_data(size))


def checked_measure(measure: object, what: str) -> Measure:
    if not isinstance(measure, Measure):
        raise DimChainError(f"{what} needs a measure, such as Measure('angle', 'A', 'B'), not {measure!r}.")
    return measure
