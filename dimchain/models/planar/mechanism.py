"""A planar mechanism and its motion."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ...core.errors import DimChainError, finite, whole
from ..terms import NO_LINKS, Size, fields, items, named, numbers_by_name, require, vector
from .cycle import Cycle, DeadPoint
from .loops import Loops
from .measures import Constraint, Measure, Points, checked_measure, wrapped

MOST_POINTS = 200
MOST_STEPS = 100_000


@dataclass(frozen=True, eq=False)
class State:
    """Of a point, (x, y) in the last axis; of a measure, its value. Rates are per second."""

    position: np.ndarray
    velocity: np.ndarray
    acceleration: np.ndarray


class Motion:
    """A mechanism at one position of its driver, or at an array of them."""

    def __init__(self, mechanism: "Mechanism", positions: np.ndarray, speed: float, acceleration: float) -> None:
        self.mechanism, self.positions = mechanism, positions
        loops, still = mechanism.loops, [0.0] * len(mechanism.constraints)
        self._at = mechanism.pose(positions.ravel())
        self._velocity = loops.rates(self._at, [*still, speed])
        bends = [measure.curvature(self._at, self._velocity) for measure in loops.measures]
        self._acceleration = loops.rates(self._at, [*(-bend for bend in bends[:-1]), acceleration - bends[-1]])

    @property
    def points(self) -> dict[str, State]:
        def plane(point: np.ndarray) -> np.ndarray:
            return np.stack([point.real, point.imag], axis=-1).reshape(*self.positions.shape, 2)

        parts = (self._at, self._velocity, self._acceleration)
        return {name: State(*(plane(part[name]) for part in parts)) for name in self._at}

    @property
    def bars(self) -> dict[tuple[str, ...], State]:
        """The angle of each bar, by its two points."""
        return {ends: self.of(Measure("angle", *ends)) for ends in self.mechanism.bars}

    def of(self, measure: Measure) -> State:
        at, velocity = self._at, self._velocity
        value = self.mechanism.value(measure, at, self.positions.ravel())
        acceleration = measure.rate(at, self._acceleration) + measure.curvature(at, velocity)
        parts = (value, measure.rate(at, velocity), acceleration)
        return State(*(part.reshape(self.positions.shape)[()] for part in parts))


@dataclass(frozen=True, init=False)
class Mechanism:
    """Points held by constraints, with one freedom left, which the `driver` takes.

    `start` gives (x, y) of each point. It may be rough, and picks the assembly branch. `sizes` are the nominals of
    the links that the constraints name.
    """

    start: tuple[tuple[str, tuple[float, ...]], ...]
    constraints: tuple[Constraint, ...]
    driver: Measure
    sizes: tuple[tuple[str, float], ...]

    def __init__(
        self,
        start: Mapping[str, Sequence[float]],
        constraints: Iterable[Constraint],
        driver: Measure,
        sizes: Mapping[str, float] = NO_LINKS,
    ) -> None:
        if not isinstance(start, Mapping) or not 1 <= len(start) <= MOST_POINTS:
            raise DimChainError(f"The start pose must give (x, y) by name for 1 to {MOST_POINTS} points.")
        points = sorted((named(name, "A point"), vector(at, 2, f"The point {name}")) for name, at in start.items())
        object.__setattr__(self, "start", tuple(points))
        object.__setattr__(self, "constraints", items(constraints, Constraint, "The constraints"))
        object.__setattr__(self, "driver", self.checked(driver, "The driver"))
        object.__setattr__(self, "sizes", numbers_by_name(sizes, "nominal"))
        for constraint in self.constraints:
            measure = self.checked(constraint.measure, "A constraint")
            if (size := constraint.size(dict(self.sizes))) <= 0 and measure.kind == "distance":
                raise DimChainError(f"The bar {'–'.join(measure.points)} must be longer than zero, not {size:g}.")
        if np.isnan(next(iter(self._assembled.values()))).any():
            raise DimChainError(
                f"The mechanism cannot be assembled near its start pose, with the driver at {self.start_position:g}. "
                "Check the sizes, or start from another pose."
            )

    @classmethod
    def from_bars(
        cls,
        start: Mapping[str, Sequence[float]],
        *,
        fixed: Mapping[str, Sequence[Size]],
        bars: Iterable[tuple[str, str, Size]],
        driver: Measure,
        sliders: Iterable[tuple[str, str, str, Size]] = (),
        carried: Iterable[tuple[str, str, str, Size, Size]] = (),
        sizes: Mapping[str, float] = NO_LINKS,
    ) -> "Mechanism":
        """From pivots `{P: (x, y)}`, bars `(A, B, length)`, points that slide on a line `(P, A, B, offset)`, and
        further points of a rigid body `(P, A, B, along, across)`."""
        if not isinstance(fixed, Mapping):
            raise DimChainError("Give the fixed points as (x, y) by name.")
        constraints = []
        for what, rows, count, kinds in (
            ("fixed point", [(name, *items(at, object, name)) for name, at in fixed.items()], 1, ("x", "y")),
            ("bar", bars, 2, ("distance",)),
            ("slider", sliders, 3, ("across",)),
            ("carried point", carried, 3, ("along", "across")),
        ):
            for row in items(rows, (tuple, list), f"The {what}s"):
                if len(row) != count + len(kinds):
                    raise DimChainError(f"A {what} needs {count} point(s) and {len(kinds)} size(s), not {row!r}.")
                held = zip(kinds, row[count:], strict=True)
                constraints += [Constraint(Measure(kind, *row[:count]), size) for kind, size in held]
        return cls(start, constraints, driver, sizes)

    @property
    def bars(self) -> list[tuple[str, ...]]:
        return [one.measure.points for one in self.constraints if one.measure.kind == "distance"]

    @cached_property
    def start_position(self) -> float:
        """The driver's position in the start pose."""
        value = self.driver.value(self.loops.start).item()
        return float(wrapped(value) if self.driver.kind == "angle" else value)

    @property
    def dead_points(self) -> tuple[DeadPoint, ...]:
        """Those that end the driver's travel at the nominal sizes. A crank that turns fully has none."""
        return self._cycle.dead_points

    @property
    def turns_fully(self) -> bool:
        """Whether the driver is a crank that goes round and round."""
        return self._cycle.periodic

    def positions(self, steps: int = 360) -> np.ndarray:
        """Even steps over the driver's cycle: a turn from 0, or its travel to half a step from the dead points."""
        steps = whole(steps, "The number of steps", 1, MOST_STEPS)
        if self._cycle.periodic:
            return 360 * np.arange(steps) / steps
        low, high = self._cycle.positions[[0, -1]]
        return low + (high - low) * (np.arange(steps) + 0.5) / steps

    def motion(self, positions: Any = None, speed: float = 1.0, acceleration: float = 0.0) -> Motion:
        """At one position of the driver or at several, by default over its cycle. `speed` is in °/s or mm/s."""
        positions = self.positions() if positions is None else checked_positions(positions)
        return Motion(self, positions, finite(speed, "The speed"), finite(acceleration, "The acceleration"))

    def resized(self, sizes: Mapping[str, float]) -> "Mechanism":
        """With the nominals that `sizes` gives to its links."""
        names = [name for constraint in self.constraints for name in constraint.size.names]
        require(names, sizes)
        if all(sizes[name] == dict(self.sizes)[name] for name in names):
            return self
        return Mechanism(dict(self.start), self.constraints, self.driver, {name: sizes[name] for name in names})

    def checked(self, measure: object, what: str) -> Measure:
        found = checked_measure(measure, what)
        for name in set(found.points).difference(dict(self.start)):
            raise DimChainError(f"{found} names the point {name}, which the start pose lacks. Add it there.")
        return found

    def targets(self, values: Mapping[str, Any]) -> list[Any]:
        return [constraint.size(values) for constraint in self.constraints]

    def pose(self, positions: np.ndarray) -> dict[str, np.ndarray]:
        """The points at the nominal sizes, as complex numbers."""
        guess = self._assembled if self._at_start(positions) else self._cycle.guess(positions)
        found = self.loops.close(guess, [*self.targets(dict(self.sizes)), positions])
        if (lost := np.isnan(next(iter(found.values())))).any():
            raise DimChainError(f"The mechanism has a dead point at {positions[lost][0]:g}. Keep the driver off it.")
        return found

    def value(self, measure: Measure, at: Points, positions: np.ndarray) -> np.ndarray:
        """A measure in poses near the nominal ones. Angles do not jump at ±180°."""
        value = self.checked(measure, "The output").value(at)
        if measure.kind != "angle":
            return value
        if self._at_start(positions):
            near = wrapped(measure.value(self._assembled))
        else:
            near = self._cycle.continuous(measure, positions)
        return value - 360 * np.rint((value - near) / 360)

    def _at_start(self, positions: np.ndarray) -> bool:
        return bool(np.all(np.abs(positions - self.start_position) < 1e-9))

    @cached_property
    def loops(self) -> Loops:
        measures = [*(constraint.measure for constraint in self.constraints), self.driver]
        return Loops({name: complex(*at) for name, at in self.start}, measures)

    @cached_property
    def _assembled(self) -> dict[str, np.ndarray]:
        return self.loops.reach(self.loops.start, [*self.targets(dict(self.sizes)), self.start_position])

    @cached_property
    def _cycle(self) -> Cycle:
        return Cycle(self.loops, self._assembled, self.targets(dict(self.sizes)), self.start_position)

    def to_data(self) -> dict[str, Any]:
        return {
            "start": {name: list(at) for name, at in self.start},
            "constraints": [constraint.to_data() for constraint in self.constraints],
            "driver": self.driver.to_data(),
            "sizes": dict(self.sizes),
        }

    @classmethod
    def from_data(cls, data: object) -> "Mechanism":
        start, constraints, driver, sizes = fields(data, "mechanism", "start", "constraints", "driver", "sizes")
        held = map(Constraint.from_data, items(constraints, object, "The stored constraints"))
        return cls(start, held, Measure.from_data(driver), sizes)


def checked_positions(positions: Any) -> np.ndarray:
    what = "The driver's position"
    if isinstance(positions, np.ndarray):
        positions = positions.tolist()
    if not isinstance(positions, Iterable) or isinstance(positions, str):
        return np.array(finite(positions, what))
    found = np.array([finite(position, what) for position in positions])
    if not 1 <= len(found) <= MOST_STEPS:
        raise DimChainError(f"Give 1 to {MOST_STEPS} positions of the driver, not {len(found)}.")
    return found
