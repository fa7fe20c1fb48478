"""Closes the loops of a mechanism, for many sets of sizes at once."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...core.errors import DimChainError
from ...core.packages import scipy
from .measures import Measure, Points, dot, wrapped

# A group whose scaled determinant is smaller stands at a dead point.
SINGULAR = 1e-6
_ITERATIONS = 25
_SMALL_STEPS = 12


@dataclass(frozen=True)
class Group:
    """Points that can only be solved together (an Assur group), and the rows of the equations that fix them."""

    points: tuple[str, ...]
    rows: tuple[int, ...]


class Loops:
    """The equations measure = target. `targets` has one entry for each measure, a number or an array.

    The sign of each group's determinant at the start pose is its assembly branch.
    """

    def __init__(self, start: dict[str, complex], measures: Sequence[Measure]) -> None:
        self.measures = measures
        self.groups = _groups(list(start), measures)
        self.start = {name: np.array([point]) for name, point in start.items()}
        self.extent = max(abs(one - other) for one in start.values() for other in start.values()) or 1.0
        self._precision = 1e-10 * self.extent + 1e-14 * max(map(abs, start.values()))
        with np.errstate(all="ignore"):
            self._signs = []
            for group in self.groups:
                leverage = _leverage(self._jacobian(group, self.start)).item()
                if not abs(leverage) > SINGULAR:
                    raise DimChainError(
                        f"The start pose is a dead point of {', '.join(group.points)}, so it names no assembly "
                        "branch. Start from another pose, and look for coincident points or repeated constraints."
                    )
                self._signs.append(np.sign(leverage))

    def close(self, guess: Points, targets: Sequence[Any]) -> dict[str, np.ndarray]:
        """Newton's method, group by group. NaN where it finds no pose on the branch."""
        shape = np.broadcast_shapes(*map(np.shape, (*guess.values(), *targets)))
        at = {name: np.broadcast_to(point, shape) for name, point in guess.items()}
        with np.errstate(all="ignore"):
            for group, sign in zip(self.groups, self._signs, strict=True):
                for _ in range(_ITERATIONS):
                    jacobian = self._jacobian(group, at)
                    steps = _solve(jacobian, [self.miss(row, at, targets[row]) for row in group.rows])
                    for name, step in zip(group.points, steps, strict=True):
                        at[name] = at[name] + step
                    moved = sum(map(np.abs, steps))
                    if not np.any(moved > self._precision):
                        break
                good = (moved <= self._precision) & (sign * _leverage(jacobian) > SINGULAR)
                for name in group.points:
                    at[name] = np.where(good, at[name], complex(np.nan, np.nan))
        lost = np.isnan(sum(at.values()))
        return {name: np.where(lost, complex(np.nan, np.nan), point) for name, point in at.items()}

    def reach(self, pose: Points, targets: Sequence[Any]) -> dict[str, np.ndarray]:
        """As `close`; what fails in one step from `pose` is tried again in small ones."""
        found = self.close(pose, targets)
        lost = np.isnan(next(iter(found.values())))
        if lost.any():
            at = {name: np.broadcast_to(point, lost.shape)[lost] for name, point in pose.items()}
            ends = [np.broadcast_to(target, lost.shape)[lost] for target in targets]
            with np.errstate(all="ignore"):
                ways = [self.miss(row, at, end) for row, end in enumerate(ends)]
            for left in np.linspace(1, 0, _SMALL_STEPS + 1)[1:]:
                at = self.close(at, [end - left * way for end, way in zip(ends, ways, strict=True)])
            for name, point in at.items():
                found[name][lost] = point
        return found

    def miss(self, row: int, at: Points, target: Any) -> Any:
        measure = self.measures[row]
        miss = target - measure.value(at)
        return wrapped(miss) if measure.kind == "angle" else miss

    def rates(self, at: Points, target_rates: Sequence[Any]) -> dict[str, np.ndarray]:
        """How fast the points move when the targets change at these rates."""
        found: dict[str, np.ndarray] = {}
        with np.errstate(all="ignore"):
            for group in self.groups:
                sides = [
                    target_rates[row]
                    - sum(dot(slope, found[name]) for name, slope in self.measures[row].gradient(at) if name in found)
                    for row in group.rows
                ]
                found.update(zip(group.points, _solve(self._jacobian(group, at), sides), strict=True))
        shape = np.broadcast_shapes(*map(np.shape, (*at.values(), *found.values())))
        return {name: np.broadcast_to(found[name], shape) for name in at}

    def weakest(self, at: Points) -> Group:
        """The group nearest to a dead point in this one pose."""
        return min(self.groups, key=lambda group: np.abs(_leverage(self._jacobian(group, at))).item())

    def _jacobian(self, group: Group, at: Points) -> list[list[Any]]:
        """A complex entry for each equation and point."""
        rows = []
        for row in group.rows:
            slopes: dict[str, Any] = dict.fromkeys(group.points, np.complex128(0))
            for name, slope in self.measures[row].gradient(at):
                if name in slopes:
                    slopes[name] = slopes[name] + slope
            rows.append(list(slopes.values()))
        return rows


def _matrix(jacobian: list[list[Any]]) -> np.ndarray:
    entries = np.stack(np.broadcast_arrays(*(entry for row in jacobian for entry in row)), axis=-1)
    return np.ascontiguousarray(entries).view(float).reshape(*entries.shape[:-1], len(jacobian), len(jacobian))


def _leverage(jacobian: list[list[Any]]) -> np.ndarray:
    """The determinant with rows of unit length. For two bars, the sine of the angle between them."""
    if len(jacobian) == 2:
        (first,), (second,) = jacobian
        return dot(1j * first, second) / np.abs(first * second)
    matrix = _matrix(jacobian)
    return np.linalg.det(matrix / np.linalg.norm(matrix, axis=-1, keepdims=True))


def _solve(jacobian: list[list[Any]], sides: list[Any]) -> list[np.ndarray]:
    if len(jacobian) == 2:
        (first,), (second,) = jacobian
        return [1j * (sides[1] * first - sides[0] * second) / dot(1j * first, second)]
    matrix = _matrix(jacobian)
    # One singular matrix would make numpy refuse the whole batch.
    regular = np.abs(np.linalg.det(matrix)) > 0
    matrix = np.where(regular[..., None, None], matrix, np.eye(len(jacobian)))
    side = np.stack(np.broadcast_arrays(*sides, regular)[:-1], axis=-1)
    found = np.where(regular[..., None], np.linalg.solve(matrix, side[..., None])[..., 0], np.nan)
    return [found[..., index] + 1j * found[..., index + 1] for index in range(0, len(jacobian), 2)]


def _groups(names: list[str], measures: Sequence[Measure]) -> list[Group]:
    """The smallest groups that can be solved one after another: the block triangular form of the equations."""
    uses = np.array([[name in measure.points for name in names] for measure in measures]).repeat(2, axis=1)
    row_of = scipy("sparse.csgraph").maximum_bipartite_matching(scipy("sparse").csr_matrix(uses), perm_type="row")
    if spare := [str(measure) for row, measure in enumerate(measures) if row not in row_of]:
        raise DimChainError(
            f"The mechanism is over-constrained at {', '.join(spare)}. Remove that constraint, or one near it."
        )
    if loose := sorted({names[column // 2] for column in np.flatnonzero(row_of < 0)}):
        raise DimChainError(
            f"The mechanism can move while its driver stands still, at {', '.join(loose)}. "
            f"Add {np.sum(row_of < 0)} more of bars, sliders or fixed coordinates."
        )
    count, labels = scipy("sparse.csgraph").connected_components(
        scipy("sparse").csr_matrix(uses[row_of]), connection="strong"
    )
    waiting = [
        Group(tuple(names[i] for i in np.flatnonzero(labels[::2] == label)), tuple(row_of[labels == label].tolist()))
        for label in range(count)
    ]
    ordered: list[Group] = []
    while waiting:
        known = {name for group in ordered for name in group.points}
        ordered += [
            group
            for group in waiting
            if all(known.union(group.points).issuperset(measures[row].points) for row in group.rows)
        ]
        waiting = [group for group in waiting if group not in ordered]
    return ordered
