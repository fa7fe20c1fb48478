"""From required closing links to tolerances."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...core.chain import Chain
from ...core.errors import DimChainError, one_of, whole
from ...core.formatting import format_number
from . import classical
from .fields import Menu, check_finest, menus
from .genetic import Genetics, evolve
from .job import ONE_LINK_METHODS, Job
from .problem import WORST_CASE, Field, Impossible, Problem, Tick, analysis_named
from .result import Allocation, Check
from .search import Search

__all__ = ["METHODS", "Allocation", "Check", "Genetics", "Impossible", "allocate"]

_CLASSICAL = {
    "equal": classical.equal,
    "grade": classical.one_grade,
    "proportional": classical.proportional,
    "cost": classical.cheapest,
    "deviations": classical.deviations,
    "nominal": classical.nominal,
}
METHODS = ("optimal", "genetic", *_CLASSICAL)
# The share of its tolerance that a chain which is no plain sum gives up, in each further attempt to make it hold.
_SAFETY = (0.0, 0.0005, 0.002, 0.006, 0.02, 0.05, 0.12, 0.3)
_MOST_HELD = 4


@dataclass(frozen=True)
class _Method:
    name: str
    inside: bool
    genetics: Genetics
    seed: int
    tick: Tick

    def solve(self, problem: Problem) -> tuple[list[Field], float, Search | None]:
        """The fields, how much less the error could be, and the search that can give alternatives."""
        if self.name in _CLASSICAL:
            return _CLASSICAL[self.name](problem), math.inf, None
        allowed = menus(problem)
        if self.inside:
            check_finest(problem, allowed)
        search = Search(problem, allowed, self.inside, self.tick)
        if self.name == "optimal":
            search.run()
        if not search.proven:
            search.offer(evolve(problem, allowed, self.inside, self.genetics, self.seed, self.tick))
        if search.best is None:
            raise _out_of_reach(problem, allowed, search.proven)
        return _fields(allowed, search.best), 0.0 if search.proven else search.error - search.bound, search


def allocate(
    chains: Chain | Sequence[Chain],
    method: str = "optimal",
    *,
    analysis: str | Sequence[str] = WORST_CASE,
    others: Sequence[Chain] = (),
    link: str | None = None,
    inside: bool = True,
    alternatives: int = 0,
    seed: int = 0,
    genetics: Genetics | None = None,
    progress: Tick | None = None,
) -> Allocation:
    """New tolerances for the links that are not fixed, so that all `chains` meet their requirements.

    `method` is one of METHODS; "deviations" and "nominal" solve for the one `link` of that name. `analysis` is
    "worst_case" or "statistical", or a list with one for each chain and then for each of `others`: chains that are
    only checked. For "optimal" and "genetic", `inside=False` lets the closing link pass its limits if that makes the
    error less, and up to `alternatives` handier choices are added. `progress` is called often; it may raise to cancel.
    """
    given, rest = _chains(chains), _chains(others)
    if not given:
        raise DimChainError("Give one or more chains to allocate.")
    one_of(method, METHODS, "method")
    if link is not None and method not in ONE_LINK_METHODS:
        raise DimChainError(f"Only the methods {' and '.join(ONE_LINK_METHODS)} solve for one link.")
    seed, alternatives = whole(seed, "The seed"), whole(alternatives, "The number of alternatives")
    if not isinstance(genetics, Genetics | None):
        raise DimChainError(f"'genetics' must be a Genetics, not {genetics!r}.")
    names = list(analysis) if isinstance(analysis, list | tuple) else [analysis] * len(given + rest)
    if len(names) != len(given + rest):
        raise DimChainError("Give one analysis for all chains, or one for each, the other chains included.")
    job = Job(given, rest, list(map(analysis_named, names)), method, link)
    solver = _Method(method, inside or method in _CLASSICAL, genetics or Genetics(), seed, progress or (lambda: None))
    problem = job.problem(solver.inside)
    if problem is None:
        job.notes.append("No link is free, so nothing changes.")
        return job.checked([], 0.0)
    found, search = _solved(job, problem, solver)
    if search and alternatives:
        more = (job.checked(_fields(search.menus, rows)) for rows in search.alternatives(alternatives))
        held = [replace(each, bound=found.bound) for each in more if _meets(each)]
        found = replace(found, alternatives=held)
    return found


def _chains(given: object) -> list[Chain]:
    chains: list[Any] = list(given) if isinstance(given, Iterable) else [given]
    if not all(isinstance(chain, Chain) for chain in chains):
        raise DimChainError("Allocation takes a list of chains. In FreeCAD, use api.allocate for chain objects.")
    return chains


def _fields(allowed: Sequence[Menu], rows: np.ndarray) -> list[Field]:
    return [menu.field(row) for menu, row in zip(allowed, rows, strict=True)]


def _meets(found: Allocation) -> bool:
    return all(check.result.holds is not False for check in found.checks if check.selected)


def _solved(job: Job, problem: Problem, solver: _Method) -> tuple[Allocation, Search | None]:
    """Solves the tangent, and corrects its limits by what the forward solvers find until the true chains hold."""
    held: list[tuple[Allocation, Search | None]] = []
    failures, last = 0, None
    while failures < len(_SAFETY) and len(held) < _MOST_HELD:
        try:
            fields, gap, search = solver.solve(problem)
        except Impossible:
            if last is None:
                raise
            break
        found = job.checked(fields, gap)
        if _meets(found) or not solver.inside:
            held.append((found, search))
            if job.is_linear or fields == last or found.error < 0.01 * problem.room.sum():
                break
        else:
            failures += 1
        problem, last = job.corrected(problem, fields, found, _SAFETY[max(failures - 1, 0)]), fields
    if not held:
        raise Impossible(
            "Tolerances that hold for the linearised chain do not hold for the true one, even when tightened. "
            f"{' '.join(found.notes)} Bring the nominal sizes nearer to the requirement, or widen it."
        )
    return min(held, key=lambda each: each[0].error)


def _out_of_reach(problem: Problem, allowed: Sequence[Menu], certain: bool) -> Impossible:
    advice = "Allow more letters or grades, change a nominal, or use a method that solves one link's deviations."
    for k, chain in enumerate(problem.chains):
        shifts = [problem.ratio[k, j] * m.middles + problem.skew[k, j] * m.tolerances for j, m in enumerate(allowed)]
        low, high = (problem.start[k] + sum(map(pick, shifts)) for pick in (np.min, np.max))
        if max(low - problem.target[k], problem.target[k] - high) > problem.room[k] / 2:
            low, high, wanted = (format_number(value, 4) for value in (low, high, problem.target[k]))
            return Impossible(
                f"The allowed fields can put the middle of {chain.name} only at {low}..{high}, "
                f"and it must be near {wanted}. {advice}"
            )
    names = " and ".join(chain.name for chain in problem.chains)
    verdict = "No choice of the allowed fields keeps" if certain else "The search found no allowed fields that keep"
    return Impossible(f"{verdict} {names} within the limits. {advice}")
