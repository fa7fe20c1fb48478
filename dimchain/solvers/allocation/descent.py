"""Improves a choice of fields two dimensions at a time, for chains that share too much to be met one by one."""

from collections.abc import Iterator, Sequence

import numpy as np

from .fields import Menu, effects
from .problem import ROUNDING, Problem, Tick

# What passing a limit costs, against an error of the same size. A low price at first lets choices cross over.
_PRICES = (0.5, 1, 2, 4, 16, 1000)
_STEPS, _SAMPLE = 250, 80


def descend(
    problem: Problem, menus: Sequence[Menu], rows: np.ndarray, inside: bool, tick: Tick
) -> Iterator[np.ndarray]:
    """Yields the menu rows of ever better choices. Each step tries all pairs from a sample of two links' fields."""
    count, rng, rows = len(problem.chains), np.random.default_rng(0), rows.copy()
    each = [effects(problem, j, menu) for j, menu in enumerate(menus)]
    sums = np.sum([own[row] for own, row in zip(each, rows, strict=True)], axis=0)
    sums += np.r_[problem.base, problem.start - problem.target]
    least = np.inf
    for price in np.repeat(_PRICES, _STEPS) * inside:
        tick()
        a, b = rng.choice(len(menus), 2, replace=False)
        first, second = (np.r_[rows[j], rng.permutation(len(each[j]))[:_SAMPLE]] for j in (a, b))
        rest = sums - each[a][rows[a]] - each[b][rows[b]]
        tried = (rest + each[a][first]).T[:, :, None] + each[b][second].T[:, None, :]
        squared = problem.power == 2
        tried[:count][squared] = np.sqrt(np.abs(tried[:count][squared]))
        slack, off = problem.room[:, None, None] - tried[:count], 2 * np.abs(tried[count:])
        errors, excess = np.maximum(np.abs(slack), off).sum(axis=0), np.maximum(off - slack, 0).sum(axis=0) * inside
        allowed = np.where(excess <= ROUNDING, errors, np.inf)
        if allowed.min() < least:
            least, better = allowed.min(), rows.copy()
            i, j = divmod(int(allowed.argmin()), len(second))
            better[[a, b]] = first[i], second[j]
            yield better
        i, j = divmod(int((errors + price * excess).argmin()), len(second))
        rows[[a, b]] = first[i], second[j]
        sums = rest + each[a][rows[a]] + each[b][rows[b]]
