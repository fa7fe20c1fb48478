"""A mechanism as it is drawn: with no driver yet, and perhaps with more constraints than it needs."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ...core.errors import DimChainError
from .measures import Constraint, Measure, wrapped
from .mechanism import Mechanism

_RANK = 1e-6


@dataclass(frozen=True)
class Hold:
    """A constraint with the name that the user knows it by. One that `poses` may only set the position as drawn."""

    constraint: Constraint
    label: str
    poses: bool = False


@dataclass(frozen=True, eq=False)
class Skeleton:
    """`sizes` are the nominals that the holds name. `shown` are the user's points; the others only carry lines."""

    start: Mapping[str, complex]
    holds: list[Hold]
    sizes: Mapping[str, float]
    shown: list[str]
    lines: list[tuple[str, str]]

    def driven(self, driver: Measure) -> tuple[Mechanism, list[str]]:
        """The mechanism with this driver, and notes on the constraints that it does without."""
        self.checked(driver)
        dimensions = (hold for hold in self.holds if hold.poses or hold.constraint.size.names)
        posing = [hold for hold in dimensions if _same(hold.constraint.measure, driver)]
        holds = [hold for hold in self.holds if hold not in posing]
        if not self._freedoms(holds).size:
            posing.append(self._posing(holds, driver))
            holds.remove(posing[-1])
        free = self._freedoms(holds)
        if len(free) > 1:
            raise DimChainError(
                f"The mechanism has {len(free)} freedoms, at {', '.join(self._moved(free))}, and one driver. "
                "Dimension every bar and fix the pivots. If it is drawn at a dead point, move it off that."
            )
        if not free.size or abs(self._row(driver) @ free[0]) < _RANK:
            raise DimChainError(
                f"{driver} cannot move the mechanism as it is drawn. Pick another driver, or move it off a dead point."
            )
        kept, spare = self._independent(holds)
        start = {name: (at.real, at.imag) for name, at in self.start.items()}
        mechanism = Mechanism(start, [hold.constraint for hold in kept], driver, self.sizes)
        self._check_spare(mechanism, spare)
        notes = [f"The driver takes the place of {hold.label}." for hold in posing]
        if spare:
            names = ", ".join(dict.fromkeys(hold.label for hold in spare))
            notes.append(f"Redundant, and left out: {names}. Real parts need play there.")
        return mechanism, notes

    def checked(self, measure: Measure) -> Measure:
        for name in measure.points:
            if name not in self.shown:
                raise DimChainError(f"The mechanism has no point {name}. Its points are {', '.join(self.shown)}.")
        return measure

    def usual(self) -> Mechanism:
        """With a crank that turns fully as its driver, or else with the first driver that works."""
        found = self.drivable
        if not found:
            # For its reason: the first driver that was tried.
            for driver in self._drivers()[:1]:
                self.driven(driver)
            raise DimChainError(
                "Nothing here can drive a mechanism. Fix a pivot and leave one freedom, or name the driver."
            )
        return next((each for each in found if each.turns_fully), found[0])

    def usual_output(self, mechanism: Mechanism) -> Measure:
        """A slide, the only rocker, or else the height of the point that is farthest from the driver."""
        at = mechanism.pose(mechanism.positions(24))
        paths = {name: at[name] - at[name].mean() for name in self.shown if name not in mechanism.driver.points}
        still = [name for name in self.shown if np.abs(at[name] - at[name][0]).max() < _RANK]
        for name, path in paths.items():
            way = path[np.argmax(np.abs(path))]
            if name not in still and np.abs((path / way).imag).max() < _RANK:
                return Measure("x" if abs(way.real) >= abs(way.imag) else "y", name)
        bars = [ends if ends[0] in still else ends[::-1] for ends in self.lines]
        rockers = [(a, b) for a, b in bars if a in still and b in paths and b not in still]
        if len(rockers) == 1:
            return Measure("angle", *rockers[0])
        pivot = self.start[mechanism.driver.points[0]]
        return Measure("y", max(self.shown, key=lambda name: abs(self.start[name] - pivot)))

    @cached_property
    def drivable(self) -> list[Mechanism]:
        """The mechanism with each of the usual drivers that can move it."""
        found = []
        for driver in self._drivers():
            try:
                found.append(self.driven(driver)[0])
            except DimChainError:
                continue  # It is not offered.
        return found

    def _drivers(self) -> list[Measure]:
        """Cranks, slides, and dimensions that may set the pose."""
        moving = self._moved(self._freedoms([hold for hold in self.holds if not hold.poses]))
        bars = [ends[::-1] if ends[0] in moving else ends for ends in self.lines if set(ends) <= set(self.shown)]
        found = [Measure("angle", *ends) for ends in bars if ends[0] not in moving and ends[1] in moving]
        found += [Measure(axis, name) for name in moving for axis in "xy" if self._slides(name, moving)]
        held = [hold.constraint.measure for hold in self.holds if not hold.poses]
        found = [each for each in found if each not in held]
        own = [hold.constraint.measure for hold in self.holds if hold.constraint.size.names]
        found += [each for each in own if each.kind in ("angle", "x", "y") and not moving]
        found += [each for each in own if each.kind == "angle" and not found]
        return [each for each in dict.fromkeys(found) if set(each.points) <= set(self.shown)]

    def _slides(self, name: str, moving: list[str]) -> bool:
        """Whether the point is on a guide, and no crank's end."""
        measures = [hold.constraint.measure for hold in self.holds if name in hold.constraint.measure.points]
        pivots = set(self.shown) - set(moving)
        on_crank = any(name in ends and pivots.intersection(ends) for ends in self.lines)
        return not on_crank and any(each.kind in ("across", "x", "y") for each in measures)

    def _posing(self, holds: list[Hold], driver: Measure) -> Hold:
        """The dimension that sets the pose of a fully constrained drawing."""
        same, others = [], []
        for hold in (each for each in holds if each.poses):
            free, measure = self._freedoms([each for each in holds if each is not hold]), hold.constraint.measure
            if len(free) == 1 and abs(self._row(driver) @ free[0]) > _RANK:
                rate = (self._gradient(measure) @ free[0]) / (self._gradient(driver) @ free[0])
                moving = set(self._moved(free))
                if driver.kind == "angle" and abs(abs(rate) - 1) < _RANK:
                    same.append(hold)
                elif len(measure.points) == 2 or not all(moving & set(measure.points[i : i + 2]) for i in (0, 2)):
                    others.append(hold)
        if len(found := same or others) != 1:
            raise DimChainError(
                f"The mechanism is fully constrained, so {driver} cannot move it. "
                "Make the dimension that sets its position a reference, or pick that dimension as the driver."
            )
        return found[0]

    def _independent(self, holds: list[Hold]) -> tuple[list[Hold], list[Hold]]:
        """Of constraints that say the same, one with a tolerance is kept."""
        kept: list[Hold] = []
        spare, basis = [], np.zeros((0, 2 * len(self.start)))
        for hold in sorted(holds, key=lambda each: not each.constraint.size.names):
            row = self._row(hold.constraint.measure)
            for _ in range(2):  # Once leaves rounding errors.
                row = row - basis.T @ (basis @ row)
            if (length := np.linalg.norm(row)) > _RANK:
                kept.append(hold)
                basis = np.vstack([basis, row / length])
            else:
                spare.append(hold)
        return kept, spare

    def _check_spare(self, mechanism: Mechanism, spare: list[Hold]) -> None:
        """At a dead point a constraint looks redundant, though it binds everywhere else."""
        at = mechanism.pose(mechanism.positions(12)) if spare else {}
        for hold in spare:
            measure = hold.constraint.measure
            miss = measure.value(at) - hold.constraint.size(self.sizes)
            if not np.abs(wrapped(miss) if measure.kind == "angle" else miss).max() < 1e-4:
                raise DimChainError(f"{hold.label} locks the mechanism. Remove it, or correct its size.")

    def _gradient(self, measure: Measure) -> np.ndarray:
        row = np.zeros(len(self.start), complex)
        for name, slope in measure.gradient(self.start):
            row[self._columns[name]] += slope
        return row.view(float)

    def _row(self, measure: Measure) -> np.ndarray:
        if any(self.start[a] == self.start[b] for a, b in measure.lines):
            raise DimChainError(f"{measure} needs points that lie apart. Join them, or move one.")
        row = self._gradient(measure)
        return row / (np.linalg.norm(row) or 1)

    def _freedoms(self, holds: Iterable[Hold]) -> np.ndarray:
        """A row for each motion that the holds leave."""
        rows = [np.zeros(2 * len(self.start)), *(self._row(hold.constraint.measure) for hold in holds)]
        _, sizes, motions = np.linalg.svd(np.array(rows))
        return motions[np.sum(sizes > _RANK) :]

    def _moved(self, freedoms: np.ndarray) -> list[str]:
        moves = np.abs(freedoms).max(axis=0, initial=0).reshape(-1, 2).max(axis=1)
        return [name for name in self.shown if moves[self._columns[name]] > _RANK]

    @cached_property
    def _columns(self) -> dict[str, int]:
        return {name: index for index, name in enumerate(self.start)}

    def to_data(self) -> dict[str, Any]:
        return {
            "start": {name: [at.real, at.imag] for name, at in self.start.items()},
            "holds": [[hold.constraint.to_data(), hold.label, hold.poses] for hold in self.holds],
            "sizes": dict(self.sizes),
            "shown": self.shown,
            "lines": self.lines,
        }

    @classmethod
    def from_data(cls, data: dict[str, Any]) -> "Skeleton":
        start = {name: complex(*at) for name, at in data["start"].items()}
        holds = [Hold(Constraint.from_data(constraint), label, poses) for constraint, label, poses in data["holds"]]
        return cls(start, holds, data["sizes"], data["shown"], [(a, b) for a, b in data["lines"]])


def _same(first: Measure, second: Measure) -> bool:
    return first.kind == second.kind and first.points in (second.points, second.points[::-1])
