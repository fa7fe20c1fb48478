"""Numbers, vectors and frames that carry their derivatives, so one evaluation gives every transfer ratio."""

import math
from collections.abc import Hashable, Iterable, Iterator
from functools import cached_property

from FreeCAD import Matrix, Placement, Vector

from ..geometry import AXES, axes_of

_NOISE = 1e-13


class Dual:
    """A value, and its slope against each variable that moves it."""

    __slots__ = ("slopes", "value")

    def __init__(self, value: float, slopes: dict[Hashable, float] | None = None) -> None:
        self.value = value
        self.slopes = slopes or {}

    def __add__(self, other: "Dual | float") -> "Dual":
        if isinstance(other, Dual):
            return chained(self.value + other.value, ((1, self), (1, other)))
        return Dual(self.value + other, self.slopes)

    def __sub__(self, other: "Dual | float") -> "Dual":
        if isinstance(other, Dual):
            return chained(self.value - other.value, ((1, self), (-1, other)))
        return Dual(self.value - other, self.slopes)

    def __mul__(self, other: "Dual | float") -> "Dual":
        if isinstance(other, Dual):
            return chained(self.value * other.value, ((other.value, self), (self.value, other)))
        return chained(self.value * other, ((other, self),))

    def __truediv__(self, other: "Dual | float") -> "Dual":
        if isinstance(other, Dual):
            ratio = self.value / other.value
            return chained(ratio, ((1 / other.value, self), (-ratio / other.value, other)))
        return self * (1 / other)

    def __neg__(self) -> "Dual":
        return self * -1

    def __abs__(self) -> "Dual":
        return -self if self.value < 0 else self

    def cos(self) -> "Dual":
        return chained(math.cos(self.value), ((-math.sin(self.value), self),))

    def sin(self) -> "Dual":
        return chained(math.sin(self.value), ((math.cos(self.value), self),))


ZERO = Dual(0.0)


def chained(value: float, terms: Iterable[tuple[float, Dual]]) -> Dual:
    """The chain rule: `value`, with the slopes of Σ factor × term."""
    slopes: dict[Hashable, float] = {}
    for factor, term in terms:
        if term.slopes and abs(factor) > _NOISE:
            for variable, slope in term.slopes.items():
                slopes[variable] = slopes.get(variable, 0.0) + factor * slope
    return Dual(value, slopes)


def atan2(y: Dual, x: Dual) -> Dual:
    square = x.value**2 + y.value**2
    return chained(math.atan2(y.value, x.value), ((x.value / square, y), (-y.value / square, x)))


class Vec:
    """A vector of duals."""

    __slots__ = ("x", "y", "z")

    def __init__(self, x: Dual, y: Dual, z: Dual = ZERO) -> None:
        self.x, self.y, self.z = x, y, z

    @classmethod
    def fixed(cls, vector: Vector) -> "Vec":
        return cls(Dual(vector.x), Dual(vector.y), Dual(vector.z))

    @property
    def value(self) -> Vector:
        return Vector(self.x.value, self.y.value, self.z.value)

    def __iter__(self) -> Iterator[Dual]:
        return iter((self.x, self.y, self.z))

    def __add__(self, other: "Vec") -> "Vec":
        return Vec(self.x + other.x, self.y + other.y, self.z + other.z)

    def __sub__(self, other: "Vec") -> "Vec":
        return Vec(self.x - other.x, self.y - other.y, self.z - other.z)

    def __mul__(self, factor: Dual | float) -> "Vec":
        return Vec(self.x * factor, self.y * factor, self.z * factor)

    def dot(self, other: "Vec") -> Dual:
        a, b, c, d, e, f = self.x, self.y, self.z, other.x, other.y, other.z
        return chained(
            a.value * d.value + b.value * e.value + c.value * f.value,
            ((d.value, a), (e.value, b), (f.value, c), (a.value, d), (b.value, e), (c.value, f)),
        )

    def along(self, direction: Vector) -> Dual:
        """The dot product with a fixed vector."""
        return chained(self.value.dot(direction), zip(direction, self, strict=True))

    def cross(self, other: "Vec") -> "Vec":
        a, b, c, d, e, f = self.x, self.y, self.z, other.x, other.y, other.z
        return Vec(b * f - c * e, c * d - a * f, a * e - b * d)

    def length(self) -> Dual:
        """Raises ZeroDivisionError for a null vector, whose length has no derivative."""
        length = self.value.Length
        return chained(length, [(part.value / length, part) for part in self])

    def unit(self) -> "Vec":
        return self * (Dual(1.0) / self.length())

    def across(self, axis: "Vec") -> "Vec":
        return self - axis * self.dot(axis)

    def turned(self, axis: "Vec", angle: Dual) -> "Vec":
        flat = self.across(axis)
        return self - flat + flat * angle.cos() + axis.cross(flat) * angle.sin()


class Frame:
    """An origin and three unit axes. It is also the map from local to outer coordinates, and may mirror."""

    def __init__(self, origin: Vec, x: Vec, y: Vec, z: Vec) -> None:
        self.origin, self.x, self.y, self.z = origin, x, y, z

    @classmethod
    def fixed(cls, placement: Placement) -> "Frame":
        return cls(Vec.fixed(placement.Base), *map(Vec.fixed, axes_of(placement)))

    @classmethod
    def about(cls, origin: Vec, z: Vec, x: Vec | None = None) -> "Frame":
        """The frame with this z axis, its x axis as near to `x` as can be."""
        x = x or Vec.fixed(min(AXES, key=lambda axis: abs(axis.dot(z.value))))
        x = x.across(z).unit()
        return cls(origin, x, z.cross(x), z)

    @classmethod
    def rotation(cls, point: Vec, axis: Vec, angle: Dual) -> "Frame":
        return cls(point - point.turned(axis, angle), *(Vec.fixed(each).turned(axis, angle) for each in AXES))

    @classmethod
    def mirror(cls, point: Vec, normal: Vec) -> "Frame":
        axes = (Vec.fixed(each) - normal * (normal.along(each) * 2) for each in AXES)
        return cls(normal * (point.dot(normal) * 2), *axes)

    @cached_property
    def matrix(self) -> Matrix:
        rows = zip(self.x, self.y, self.z, self.origin, strict=True)
        return Matrix(*(part.value for row in rows for part in row), 0, 0, 0, 1)

    @cached_property
    def inverse_matrix(self) -> Matrix:
        return self.matrix.inverse()

    def at(self, origin: Vec) -> "Frame":
        return Frame(origin, self.x, self.y, self.z)

    def direction(self, local: Vec) -> Vec:
        return Vec(*(Vec(*row).dot(local) for row in zip(self.x, self.y, self.z, strict=True)))

    def point(self, local: Vec) -> Vec:
        return self.origin + self.direction(local)

    def local(self, point: Vec) -> Vec:
        offset = point - self.origin
        return Vec(offset.dot(self.x), offset.dot(self.y), offset.dot(self.z))

    def __mul__(self, inner: "Frame") -> "Frame":
        return Frame(self.point(inner.origin), *map(self.direction, (inner.x, inner.y, inner.z)))

    def inverse(self) -> "Frame":
        axes = [Vec(*row) for row in zip(self.x, self.y, self.z, strict=True)]
        return Frame(self.local(Vec.fixed(Vector())), *axes)

    def carry_point(self, point: Vector) -> Vec:
        """The point that is now at `point` and moves rigidly with this frame."""
        return self.point(Vec.fixed(self.inverse_matrix.multVec(point)))

    def carry_direction(self, direction: Vector) -> Vec:
        return self.direction(Vec.fixed(Vector(*(axis.value.dot(direction) for axis in (self.x, self.y, self.z)))))

    def carry(self, placement: Placement) -> "Frame":
        return Frame(self.carry_point(placement.Base), *map(self.carry_direction, axes_of(placement)))

    def turn_about(self, axis: Vector) -> Dual:
        """How the frame turns about a fixed axis, in radians."""
        return chained(0.0, [(0.5, each.along(axis.cross(each.value))) for each in (self.x, self.y, self.z)])


IDENTITY = Frame.fixed(Placement())
