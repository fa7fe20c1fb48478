"""Branch and bound, one dimension at a time over all partial choices at once.

Partial choices with equal sums are merged, and those that cannot beat the best result are dropped. If more than
`beam` remain, the most promising go on, and the least bound of the others limits what the sweep has proven.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from .fields import closing_error
from .outlook import Outlook
from .problem import ROUNDING, Problem, Tick

# A chain's errors below this are equal, so that the handier fields win.
NEGLIGIBLE = 5e-7


@dataclass(frozen=True)
class Options:
    """What one dimension may be. `rows` are in its menu. `cost` is in units of error. No `middles`: anywhere."""

    rows: np.ndarray
    tolerances: np.ndarray
    middles: np.ndarray | None
    cost: np.ndarray


@dataclass(frozen=True)
class Outcome:
    """`picks` has a menu row for each dimension, best first. No choice at all costs less than `bound`."""

    picks: np.ndarray
    costs: np.ndarray
    bound: float


class _Goal:
    """One chain: what its dimensions add to it, and the least error that partial sums still allow."""

    def __init__(self, sweep: "Sweep", k: int, margin: float, ceiling: float, cells: int) -> None:
        problem, self.inside, self.margin = sweep.problem, sweep.inside, margin
        self.base, self.power, self.room = float(problem.base[k]), int(problem.power[k]), float(problem.room[k])
        self.aim = float(problem.target[k] - problem.start[k])
        mine = [j for j in sweep.order if problem.weight[k, j]]
        self.place = {j: i for i, j in enumerate(mine)}
        options = [sweep.options[j] for j in mine]
        self.placed = options[0].middles is not None
        self.spreads = [problem.weight[k, j] * sweep.options[j].tolerances ** self.power for j in mine]
        self.shifts = [
            problem.skew[k, j] * each.tolerances + problem.ratio[k, j] * (0 if each.middles is None else each.middles)
            for j, each in zip(mine, options, strict=True)
        ]
        # A shared dimension's cost is split among its chains, so that their bounds can be added.
        self._costs = [sweep.options[j].cost / np.count_nonzero(problem.weight[:, j]) for j in mine]
        self._cells = cells
        self._rest = [
            np.cumsum([0.0, *(pick(values) for values in reversed(steps))])[::-1]
            for pick, steps in ((np.min, self.spreads), (np.min, self.shifts), (np.max, self.shifts))
        ]
        self._look_ahead(ceiling)

    def _slack(self, spread: np.ndarray) -> np.ndarray:
        total = self.base + spread
        return self.room - (total if self.power == 1 else np.sqrt(np.maximum(total, 0.0)))

    def _spread(self, slack: float) -> float:
        return max(self.room - slack, 0.0) ** self.power - self.base

    def _look_ahead(self, ceiling: float) -> None:
        self._by_width = self._by_middle = None
        self._by_limit: list[tuple[int, Outlook]] = []
        least, most = (float(self._slack(np.array(sum(map(pick, self.spreads))))) for pick in (np.max, np.min))
        if most > least or not self.placed:
            self._by_width = Outlook(
                list(zip(self.spreads, self._costs, strict=True)),
                lambda spread: self._error(self._slack(spread), np.array(self.margin / 2)),
                self._spread(self.margin if self.inside else 0.0),
                (self._spread(ceiling), self._spread(-ROUNDING if self.inside else -ceiling)),
                self._cells,
            )
        if not self.placed:
            return
        nearest, play = min(max(least, 0.0), most), (min(most, ceiling) if self.inside else ceiling) / 2 + ROUNDING

        def off_centre(shift: np.ndarray) -> np.ndarray:
            off = np.abs(shift - self.aim)
            return np.where(off <= play, np.maximum(np.maximum(2 * off, abs(nearest)), NEGLIGIBLE), np.inf)

        steps = list(zip(self.shifts, self._costs, strict=True))
        self._by_middle = Outlook(steps, off_centre, self.aim, (self.aim - play, self.aim + play), self._cells)
        if most > least and self.power == 1:
            self._by_limit = [(side, self._limit_outlook(side, ceiling)) for side in (-1, 1)]

    def _limit_outlook(self, side: int, ceiling: float) -> Outlook:
        limit = side * self.aim + (self.room - self.base) / 2
        beyond = ROUNDING if self.inside else ceiling
        steps = zip(self.shifts, self.spreads, self._costs, strict=True)
        return Outlook(
            [(side * shift + spread / 2, cost / 2) for shift, spread, cost in steps],
            lambda end: np.where(end <= limit + beyond, np.abs(limit - end), np.inf),
            limit,
            (limit - ceiling, limit + beyond),
            self._cells,
        )

    def _error(self, slack: np.ndarray, offset: np.ndarray) -> np.ndarray:
        return np.maximum(closing_error(slack, offset, self.inside), NEGLIGIBLE)

    def least(self, done: int, spread: np.ndarray, shift: np.ndarray) -> np.ndarray:
        """The least error, with the costs to come, after `done` of the chain's dimensions. Exact after all."""
        if done == len(self.place):
            return self._error(self._slack(spread), shift - self.aim if self.placed else np.array(self.margin / 2))
        bound = self._by_width.least(done, spread) if self._by_width else np.zeros_like(spread)
        if self._by_middle:
            bound = np.maximum(bound, self._by_middle.least(done, shift))
        if self._by_limit:
            bound = np.maximum(bound, sum(each.least(done, side * shift + spread / 2) for side, each in self._by_limit))
        elif self.inside and self._by_middle and self._by_width:
            finest, lowest, highest = (rest[done] for rest in self._rest)
            off = np.maximum(shift + lowest - self.aim, self.aim - shift - highest)
            bound = np.where(2 * off <= self._slack(spread + finest) + ROUNDING, bound, np.inf)
        return bound


def order_of(problem: Problem) -> list[int]:
    """Chain by chain, leaving each as many dimensions of its own as possible with which to meet its limits."""
    used, left, order = problem.weight != 0, list(range(len(problem.chains))), list[int]()
    sizes = np.abs(problem.ratio).max(axis=0) * np.cbrt([link.nominal for link in problem.free])
    while left:
        own = used & (used[left].sum(axis=0) == 1)
        last = max(left, key=lambda k: own[k].sum())
        left.remove(last)
        order[:0] = sorted(np.flatnonzero(own[last]).tolist(), key=lambda j: (-used[:, j].sum(), -sizes[j]))
    return order


class Sweep:
    """Minimises the chains' errors plus the options' costs, looking only below `ceiling`.

    Where options have no middles, each chain is taken to end `margins` / 2 off centre.
    """

    def __init__(
        self,
        problem: Problem,
        options: Sequence[Options],
        inside: bool,
        *,
        ceiling: float = np.inf,
        margins: np.ndarray | None = None,
        cells: int = 8192,
    ) -> None:
        self.problem, self.options, self.inside, self.ceiling = problem, options, inside, ceiling
        self.order = order_of(problem)
        margins = np.zeros(len(problem.chains)) if margins is None else margins
        self.goals = [_Goal(self, k, float(margin), ceiling, cells) for k, margin in enumerate(margins)]
        self._mix = np.random.default_rng(0).integers(1, 2**62, 2 * len(self.goals)) | 1

    def run(self, beam: int, tick: Tick) -> Outcome:
        count = len(self.goals)
        sums, spent, floor, trail = np.zeros((1, 2, count)), np.zeros(1), self.ceiling, []
        ahead = np.array([[goal.least(0, np.zeros(1), np.zeros(1))[0] for goal in self.goals]])
        for j in self.order:
            tick()
            options = self.options[j]
            mine = {k: goal.place[j] for k, goal in enumerate(self.goals) if j in goal.place}
            bounds = {
                k: self.goals[k].least(
                    i + 1, sums[:, 0, k, None] + self.goals[k].spreads[i], sums[:, 1, k, None] + self.goals[k].shifts[i]
                )
                for k, i in mine.items()
            }
            rest = spent + ahead[:, [k for k in range(count) if k not in mine]].sum(axis=1)
            total = sum(bounds.values(), rest[:, None] + options.cost).ravel()
            kept = np.flatnonzero(total < self.ceiling)
            if len(kept) > 6 * beam:
                split = np.argpartition(total[kept], 6 * beam)
                floor, kept = min(floor, total[kept[split[6 * beam]]]), np.sort(kept[split[: 6 * beam]])
            if not len(kept):
                return Outcome(np.zeros((0, len(self.order)), dtype=int), np.zeros(0), float(floor))
            kept = kept[np.argsort(total[kept], kind="stable")]
            parents, picks = np.divmod(kept, len(options.rows))
            sums = sums[parents]
            for k, i in mine.items():
                sums[:, 0, k] += self.goals[k].spreads[i][picks]
                sums[:, 1, k] += self.goals[k].shifts[i][picks] * self.goals[k].placed
                if i + 1 == len(self.goals[k].place):  # Only its error matters from here on.
                    sums[:, :, k] = 0
            distinct = np.arange(len(kept)) if j == self.order[-1] else self._distinct(sums)
            if len(distinct) > beam:
                floor, distinct = min(floor, total[kept[distinct[beam]]]), distinct[:beam]
            kept, parents, picks, sums = kept[distinct], parents[distinct], picks[distinct], sums[distinct]
            spent, ahead = spent[parents] + options.cost[picks], ahead[parents]
            for k in mine:
                ahead[:, k] = bounds[k].ravel()[kept]
            trail.append((j, parents, options.rows[picks]))
        chosen, at = np.zeros((len(kept), len(self.order)), dtype=int), np.arange(len(kept))
        for j, parents, rows in reversed(trail):
            chosen[:, j], at = rows[at], parents[at]
        return Outcome(chosen, total[kept], float(min(floor, total[kept[0]])))

    def _distinct(self, sums: np.ndarray) -> np.ndarray:
        """The first of each set of equal rows, in their order."""
        keys = np.round(sums.reshape(len(sums), -1) * 1e12).astype(np.int64) @ self._mix
        return np.sort(np.unique(keys, return_index=True)[1])
