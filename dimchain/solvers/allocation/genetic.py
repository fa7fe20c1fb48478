"""The genetic algorithm of Frolov (2019): two genes for each dimension, its grade and its letter."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...core.errors import DimChainError, finite, whole
from .fields import Menu, effects
from .problem import ROUNDING, Problem, Tick

# Added to the error of a choice that passes a limit, so that any choice inside the limits is fitter.
_OUTSIDE = 1e6
_BATCH = 500


@dataclass(frozen=True, kw_only=True)
class Genetics:
    """The defaults are the paper's. A cycle breeds one pair.

    From cycle `renewal_from`, after `patience` cycles without gain, each individual but the best is replaced by a
    random one with the probability `renewal`.
    """

    population: int = 240
    cycles: int = 13_000
    crossover: float = 0.95
    mutation: float = 0.05
    renewal: float = 0.98
    renewal_from: int = 250
    patience: int = 50

    def __post_init__(self) -> None:
        for name, least, most in (
            ("population", 4, 10**5),
            ("cycles", 1, 10**8),
            ("renewal_from", 0, 10**8),
            ("patience", 1, 10**8),
        ):
            object.__setattr__(self, name, whole(getattr(self, name), f"'{name}'", least, most))
        for name in ("crossover", "mutation", "renewal"):
            if not 0 <= finite(getattr(self, name), f"'{name}'") <= 1:
                raise DimChainError(f"'{name}' is a probability: give a number from 0 to 1.")


class _Genome:
    """Genes alternate between a dimension's grade and its letter, each a position among those allowed."""

    def __init__(self, problem: Problem, menus: Sequence[Menu], inside: bool) -> None:
        self.problem, self.inside = problem, inside
        rows, tables, alleles = list[int](), [], list[int]()
        for j, menu in enumerate(menus):
            grades, letters = np.unique(menu.grades), list(dict.fromkeys(menu.letters))
            alleles += [len(grades), len(letters)]
            # A class that the standard lacks stands for the same letter in the nearest grade.
            of_letter = [np.flatnonzero(np.array(menu.letters) == letter) for letter in letters]
            own = [each[np.argmin(np.abs(menu.grades[each] - grade))] for grade in grades for each in of_letter]
            tables.append(effects(problem, j, menu)[own])
            rows += own
        self.alleles, self._rows, self._effects = np.array(alleles), np.array(rows), np.vstack(tables)
        self._starts = np.cumsum([0, *map(len, tables[:-1])])
        self._root, self._aim = 1 / problem.power, problem.target - problem.start

    def _places(self, genes: np.ndarray) -> np.ndarray:
        return self._starts + genes[..., ::2] * self.alleles[1::2] + genes[..., 1::2]

    def rows(self, genes: np.ndarray) -> np.ndarray:
        return self._rows[self._places(genes)]

    def errors(self, genes: np.ndarray) -> np.ndarray:
        sums, count = self._effects[self._places(genes)].sum(axis=1), len(self._aim)
        slack = self.problem.room - (self.problem.base + sums[:, :count]) ** self._root
        off = 2 * np.abs(sums[:, count:] - self._aim)
        errors = np.maximum(np.abs(slack), off).sum(axis=1)
        if not self.inside:
            return errors
        excess = np.maximum(off - slack, 0).sum(axis=1)
        return np.where(excess > ROUNDING, _OUTSIDE + excess, errors)


def evolve(
    problem: Problem, menus: Sequence[Menu], inside: bool, settings: Genetics, seed: int, tick: Tick
) -> np.ndarray:
    """The menu rows of the fittest individual, which may still pass a limit."""
    genome, rng, size = _Genome(problem, menus, inside), np.random.default_rng(seed), settings.population
    length = len(genome.alleles)

    def random(*shape: int) -> np.ndarray:
        return (rng.random((*shape, length)) * genome.alleles).astype(int)

    genes = random(size)
    errors = genome.errors(genes)
    best, stalled = errors.min(), 0
    for first in range(0, settings.cycles, _BATCH):
        tick()
        count = min(_BATCH, settings.cycles - first)
        rivals = rng.integers(size, size=(count, 4)).tolist()
        cuts = np.where(rng.random(count) < settings.crossover, rng.integers(1, length, count), 0).tolist()
        mutated, fresh = rng.random((count, 2, length)) < settings.mutation, random(count, 2)
        for i, (a, b, c, d) in enumerate(rivals):
            children = genes[[a if errors[a] <= errors[b] else b, c if errors[c] <= errors[d] else d]]
            children[:, : cuts[i]] = children[::-1, : cuts[i]]
            children = np.where(mutated[i], fresh[i], children)
            stalled += 1
            for child, error in zip(children, genome.errors(children).tolist(), strict=True):
                worst = errors.argmax()
                if error < errors[worst]:
                    genes[worst], errors[worst] = child, error
                if error < best:
                    best, stalled = error, 0
            if first + i >= settings.renewal_from and stalled >= settings.patience:
                renewed = rng.random(size) < settings.renewal
                renewed[errors.argmin()] = False
                genes[renewed] = random(int(renewed.sum()))
                errors[renewed] = genome.errors(genes[renewed])
                best, stalled = errors.min(), 0
    return genome.rows(genes[errors.argmin()])
