"""Follows one assembly branch as the driver moves, as far as it goes."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...core.errors import DimChainError
from .loops import Loops
from .measures import Measure, Points, wrapped

_AHEAD = 30
_MOST_ROUNDS = 500
# A sliding driver that meets no dead point is followed for this many times the mechanism's extent.
_LONGEST_STROKE = 10


@dataclass(frozen=True)
class DeadPoint:
    """At this `position` the driver cannot move these `points` on, or does not decide which way they go."""

    position: float
    points: tuple[str, ...]

    def __str__(self) -> str:
        return f"dead point of {', '.join(self.points)} with the driver at {round(self.position, 3) + 0.0:g}"


class Cycle:
    """Poses at close positions of the driver, which is the last equation of the loops."""

    def __init__(self, loops: Loops, pose: Points, sizes: list[float], start: float) -> None:
        self._loops, self._sizes, self._start = loops, sizes, start
        self._turns = loops.measures[-1].kind == "angle"
        self.positions, poses, dead = self._follow(pose, 1)
        closes = np.abs(poses[:, -1] - poses[:, 0]).max() < 1e-7 * loops.extent
        self.periodic = bool(self._turns and not dead and closes)
        if not self.periodic:
            positions, before, first = self._follow(pose, -1)
            self.positions = np.concatenate([positions[:0:-1], self.positions])
            poses, dead = np.hstack([before[:, :0:-1], poses]), first + dead
        self.dead_points = tuple(dead)
        self._poses = dict(zip(pose, poses, strict=True))

    def guess(self, positions: np.ndarray) -> dict[str, np.ndarray]:
        inside = self._inside(positions)
        return {name: np.interp(inside, self.positions, path) for name, path in self._poses.items()}

    def continuous(self, angle: Measure, positions: np.ndarray) -> np.ndarray:
        """Roughly the angle at these positions, counted on from the start pose without jumps of a turn."""
        path = np.unwrap(angle.value(self._poses), period=360)
        first = np.interp(self._start, self.positions, path)
        inside = self._inside(positions)
        turns = (positions - inside) / 360 if self.periodic else 0
        return np.interp(inside, self.positions, path) + turns * (path[-1] - path[0]) + wrapped(first) - first

    def _inside(self, positions: np.ndarray) -> np.ndarray:
        low, high = self.positions[[0, -1]]
        inside = positions
        if self._turns:
            inside = np.where((positions < low) | (positions > high), low + (positions - low) % 360, positions)
        if np.any(beyond := (inside < low) | (inside > high)):
            reason = " and the ".join(map(str, self.dead_points))
            raise DimChainError(
                f"The driver cannot reach {positions[beyond][0]:g}{': it stops at the ' + reason if reason else ''}. "
                f"Keep it between {low:.3f} and {high:.3f}."
            )
        return inside

    def _follow(self, pose: Points, sense: int) -> tuple[np.ndarray, np.ndarray, list[DeadPoint]]:
        loops, names = self._loops, list(pose)
        longest = 1.0 if self._turns else loops.extent / 100
        span = 360.0 if self._turns else _LONGEST_STROKE * loops.extent
        gone, poses = [np.zeros(1)], [np.array(list(pose.values()))]
        tangent, step = self._tangent(pose), longest
        for _ in range(_MOST_ROUNDS):
            here, last = gone[-1][-1], poses[-1][:, -1:]
            if here >= span or step < 1e-8 * longest:
                break
            ahead = np.unique(np.minimum(here + step * np.arange(1, _AHEAD + 1), span))
            guess = dict(zip(names, last + tangent * sense * (ahead - here), strict=True))
            found = loops.close(guess, [*self._sizes, self._start + sense * ahead])
            points, tangents = np.array(list(found.values())), self._tangent(found)
            # A jump to another branch, or a kink where two branches cross, shows as a sudden change.
            speed = np.abs(tangents).max(axis=0)
            smooth = np.abs(np.diff(tangents, prepend=tangent)).max(axis=0) <= 0.2 * speed
            smooth &= np.abs(np.diff(points, prepend=last)).max(axis=0) <= 2 * step * speed
            good = int(np.cumprod(smooth).sum())
            if good:
                gone.append(ahead[:good])
                poses.append(points[:, :good])
                tangent = tangents[:, good - 1 : good]
            step = min(2 * step, longest) if good == len(ahead) else step / 6 if good < _AHEAD // 3 else step
        else:
            raise DimChainError("The mechanism's motion is too abrupt to follow. Check for very short bars.")
        positions = self._start + sense * np.concatenate(gone)
        if here >= span:
            return positions, np.hstack(poses), []
        stuck = loops.weakest(dict(zip(names, last, strict=True)))
        return positions, np.hstack(poses), [DeadPoint(float(positions[-1]), stuck.points)]

    def _tangent(self, pose: Points) -> Any:
        return np.array(list(self._loops.rates(pose, [0.0] * len(self._sizes) + [1.0]).values()))
