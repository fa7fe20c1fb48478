"""The exact search for standard fields.

Within its limits, a chain's error depends on the grades alone. So the best grades are a lower bound, and they are
the answer if letters can be found that centre every chain. Failing that, grades and letters are swept together.
"""

from collections.abc import Sequence

import numpy as np

from .descent import descend
from .fields import ORDINARY, Menu, closing_error
from .outlook import common_step
from .problem import Problem, Tick
from .sweep import NEGLIGIBLE, Options, Sweep
from .widths import grade_levels, least_slacks

# A result is proven when no other can be better by more than this for each chain: a nanometre.
RESOLUTION = 1e-6
# Each round's (beam, grid cells, fields tried in one joint sweep). Work is counted and not timed, so results repeat.
_ROUNDS = ((64, 4096, 200_000), (1000, 16384, 2_000_000), (12_000, 65536, 8_000_000))
# The shares of the required tolerance that each round leaves unused, when the best grades cannot be centred.
_SLACKS = ((0.002, 0.01, 0.05, 0.25), (2e-5, 2e-4), ())
# Within this share of the bound, the last round is worth its time only for so few dimensions that it may prove.
# Sums of squares (power 2) seldom merge, so it reaches fewer of those.
_NEAR, _FEW = 5e-3, {1: 12, 2: 7}
# With more dimensions than this, the last round would take too long.
_MANY = 24


class Search:
    """`best` has a menu row for each dimension, once one is found. No choice has an error below `bound`."""

    def __init__(self, problem: Problem, menus: Sequence[Menu], inside: bool, tick: Tick) -> None:
        self.problem, self.menus, self.inside, self.tick = problem, menus, inside, tick
        self.best: np.ndarray | None = None
        self.error, self.bound, self._cost = np.inf, 0.0, np.inf
        self._tolerances, self._middles = [m.tolerances for m in menus], [m.middles for m in menus]
        self._unevenness = []
        for menu, level in zip(menus, grade_levels(problem, menus), strict=True):
            self._unevenness.append((menu.grades - level) ** 2 * np.where(menu.grades < level, 1.0, 0.5))
        self._dislike = [uneven + menu.oddness for uneven, menu in zip(self._unevenness, menus, strict=True)]
        # So small that dislike only breaks ties.
        self._tie = NEGLIGIBLE / 50 / (1 + sum(each.max() for each in self._dislike))
        self._gap = RESOLUTION * len(problem.chains)

    @property
    def proven(self) -> bool:
        return self.error <= self.bound + self._gap

    def error_of(self, rows: np.ndarray) -> np.ndarray:
        """Each chain's error."""
        tolerances, middles = (
            np.array([values[row] for values, row in zip(each, rows, strict=True)])
            for each in (self._tolerances, self._middles)
        )
        problem = self.problem
        slack, offset = problem.room - problem.widths(tolerances), problem.middles(tolerances, middles) - problem.target
        return closing_error(slack, offset, self.inside)

    def dislike(self, rows: np.ndarray) -> float:
        return float(sum(each[row] for each, row in zip(self._dislike, rows, strict=True)))

    def offer(self, rows: np.ndarray) -> None:
        errors = self.error_of(rows)
        cost = np.maximum(errors, NEGLIGIBLE).sum() + self._tie * self.dislike(rows)
        if cost < self._cost:
            self.best, self.error, self._cost = rows, float(errors.sum()), cost

    def _raise_bound(self, cost: float) -> None:
        # A sweep's costs include ties, and count each negligible error as NEGLIGIBLE.
        self.bound = max(self.bound, cost - NEGLIGIBLE * (len(self.problem.chains) + 0.02))

    def _options(self, rows: Sequence[np.ndarray], price: float) -> list[Options]:
        return [
            Options(each, self._tolerances[j][each], self._middles[j][each], price * self._dislike[j][each])
            for j, each in enumerate(rows)
        ]

    def _least_margins(self) -> np.ndarray:
        """Twice the distance from each chain's target to the grid on which its middle must lie."""
        problem, margins = self.problem, []
        for ratios, skews, aim in zip(problem.ratio, problem.skew, problem.target - problem.start, strict=True):
            shifts = [ratios[j] * self._middles[j] + skews[j] * self._tolerances[j] for j in range(len(ratios))]
            step = common_step(np.concatenate([each - each.min() for each in shifts]))
            off = aim - sum(each[0] for each in shifts)
            margins.append(2 * abs(off if step == 0 else off - round(off / step) * step if step > 1e-9 else 0.0))
        return np.array(margins)

    def _by_grades(self, beam: int, cells: int, tries: int, extra: float | np.ndarray = 0.0) -> float:
        """Finds the best grades that leave `extra` slack, then letters for them. Returns the grades' bound."""
        options = []
        for j, menu in enumerate(self.menus):
            rows = np.unique(menu.grades, return_index=True)[1]
            options.append(Options(rows, self._tolerances[j][rows], None, self._tie * self._unevenness[j][rows]))
        margins = np.maximum(self._least_margins(), extra)
        graded = Sweep(self.problem, options, self.inside, margins=margins, cells=cells).run(beam, self.tick)
        for picks, cost in zip(graded.picks[:tries], graded.costs, strict=False):
            if cost >= self._cost - NEGLIGIBLE / 10:
                break
            rows_of = [np.flatnonzero(m.grades == m.grades[row]) for m, row in zip(self.menus, picks, strict=True)]
            self._sweep(rows_of, min(beam, 2000), min(cells, 16384))
        return graded.bound

    def _sweep(self, rows: Sequence[np.ndarray], beam: int, cells: int, ceiling: float | None = None) -> float:
        ceiling = self._cost if ceiling is None else ceiling
        sweep = Sweep(self.problem, self._options(rows, self._tie), self.inside, ceiling=ceiling, cells=cells)
        outcome = sweep.run(beam, self.tick)
        for picks in outcome.picks[:1]:
            self.offer(picks)
        return outcome.bound

    def _ordinary_rows(self) -> list[np.ndarray]:
        plain = [np.flatnonzero([letter in ORDINARY for letter in menu.letters]) for menu in self.menus]
        return [
            rows if len(rows) else np.arange(len(menu.grades)) for rows, menu in zip(plain, self.menus, strict=True)
        ]

    def run(self) -> None:
        everything = [np.arange(len(menu.grades)) for menu in self.menus]
        unused = np.zeros(len(self.problem.chains))
        for number, (beam, cells, work) in enumerate(_ROUNDS):
            self._raise_bound(self._by_grades(beam, cells, 3 if number == 0 else 2))
            if not self.proven and not number and self.inside and len(self.problem.chains) > 1:
                # One chain can keep another from being full, which neither's own outlook sees.
                unused = least_slacks(self.problem, self.menus)
                self.bound = max(self.bound, float(unused.sum()) - NEGLIGIBLE / 5)
            if not self.proven and unused.sum() > self._gap:
                self._by_grades(beam, cells, 2, np.maximum(unused - NEGLIGIBLE / 10, 0))
            if self.proven:
                break
            # Grades that leave some slack are easier to centre, and any result prunes the joint sweep.
            for share in _SLACKS[number]:
                if self.error > self.bound + 2 * share * self.problem.room.sum():
                    self._by_grades(beam, cells, 1, unused + share * self.problem.room)
            wide = max(32, work // sum(map(len, everything)))
            self._raise_bound(self._sweep(everything, wide, min(cells, 16384), self._cost - NEGLIGIBLE / 10))
            near, size = self.error - self.bound < _NEAR * self.problem.room.sum(), len(self.menus)
            if number == 1 and not near and size > 1:
                start = np.zeros(size, dtype=int) if self.best is None else self.best
                for rows in descend(self.problem, self.menus, start, self.inside, self.tick):
                    self.offer(rows)
            if self.proven or (number and size > (_FEW[int(self.problem.power.max())] if near else _MANY)):
                break
        if self.best is not None:  # The letters were chosen for the grades: other grades may need no odd ones.
            self._sweep(self._ordinary_rows(), *_ROUNDS[0][:2])

    def alternatives(self, count: int) -> list[np.ndarray]:
        """Choices inside the limits that trade some error for even grades and ordinary letters, handiest first."""
        found: dict[tuple[int, ...], tuple[float, float]] = {}
        everything = [np.arange(len(menu.grades)) for menu in self.menus]
        trades = ((self._ordinary_rows(), (0.1, 0.01, 0.001)), (everything, (0.1, 0.005)))
        runners_up = []
        for rows, price in ((rows, price) for rows, prices in trades for price in prices):
            options = self._options(rows, price * float(self.problem.room.mean()))
            picks = Sweep(self.problem, options, True).run(300, self.tick).picks
            runners_up += list(picks[1 : count + 1])
            for best in picks[:1]:
                found[tuple(best)] = self.dislike(best), float(self.error_of(best).sum())
        # One that is neither handier nor closer than another is of use only to make up the number.
        front = [rows for rows, (d, e) in found.items() if not any(a < d and b <= e for a, b in found.values())]
        spares = sorted([*found, *map(tuple, runners_up)], key=lambda rows: self.dislike(np.array(rows)))
        ranked = dict.fromkeys([*sorted(front, key=found.__getitem__), *spares])
        ranked.pop(() if self.best is None else tuple(self.best), None)
        return [np.array(rows) for rows in list(ranked)[:count]]
