"""Correlated links: parts of one batch, or sizes cut in one set-up."""

import math
from collections.abc import Iterable, Sequence
from functools import lru_cache

import numpy as np

from .errors import DimChainError, finite
from .laws import law
from .link import Link
from .shapes import FAR, Normal

# Two links' names, and Pearson's coefficient of their sizes.
Correlation = tuple[str, str, float]

_SINGULAR = 1e-9


def checked(links: Sequence[Link], correlations: Sequence[Correlation]) -> tuple[Correlation, ...]:
    """The correlations as tuples. Refuses those that no real parts can have."""
    names, found = {link.name for link in links}, dict[frozenset[str], Correlation]()
    for each in correlations if isinstance(correlations, Iterable) else [correlations]:
        if not isinstance(each, tuple | list) or len(each) != 3:
            raise DimChainError(f"A correlation is two link names and a coefficient, as ('A', 'B', 0.8), not {each!r}.")
        first, second, value = each
        for name in (first, second):
            if not isinstance(name, str) or name not in names:
                raise DimChainError(f"A correlation names {name!r}, which is not a link of the chain.")
        if first == second or frozenset((first, second)) in found:
            raise DimChainError(f"The correlation of {first} and {second} repeats a link or a pair. Give it once.")
        if abs(value := finite(value, f"The correlation of {first} and {second}")) >= 1:
            raise DimChainError(
                f"A correlation of {value:g} between {first} and {second} is "
                f"{'singular' if abs(value) == 1 else 'impossible'}: it must lie strictly between −1 and 1. "
                "Sizes that always move together are one link."
            )
        found[frozenset((first, second))] = (first, second, value)
    mixing(links, tuple(found.values()))
    return tuple(found.values())


def mixing(links: Sequence[Link], correlations: Sequence[Correlation]) -> tuple[tuple[str, ...], np.ndarray]:
    """The correlated links' names, and the matrix that turns independent normal scores into theirs."""
    pairs = tuple(each for each in correlations if each[2])
    used = {name for each in pairs for name in each[:2]}
    laws = tuple((link.name, link.distribution) for link in links if link.name in used)
    return tuple(name for name, _ in laws), _factor(laws, pairs) if pairs else np.empty((0, 0))


@lru_cache(maxsize=32)
def _factor(named_laws: tuple[tuple[str, str], ...], pairs: tuple[Correlation, ...]) -> np.ndarray:
    laws, place = dict(named_laws), {name: i for i, (name, _) in enumerate(named_laws)}
    matrix = np.eye(len(laws))
    for first, second, value in pairs:
        try:
            scores = _score_correlation(laws[first], laws[second], value)
        except DimChainError as error:
            raise DimChainError(f"A correlation of {value:g} between {first} and {second} {error}") from None
        matrix[place[first], place[second]] = matrix[place[second], place[first]] = scores
    values, vectors = np.linalg.eigh(matrix)
    if values[0] < _SINGULAR:
        involved = ", ".join(name for name, weight in zip(laws, vectors[:, 0], strict=True) if abs(weight) > 1e-6)
        fault = "singular: one size follows from the others" if values[0] > -_SINGULAR else "impossible together"
        raise DimChainError(
            f"The correlations of {involved} are {fault}. Weaken them, or correlate the pairs that are left out."
        )
    return np.linalg.cholesky(matrix)


@lru_cache(maxsize=256)
def _score_correlation(first: str, second: str, wanted: float) -> float:
    """The correlation of normal scores that gives sizes of these laws the wanted one (Nataf's model)."""
    if law(first).shape == law(second).shape == Normal():
        return wanted
    scores = np.sin(np.linspace(-np.pi / 2, np.pi / 2, 2001))
    reached = np.polynomial.polynomial.polyval(scores, [0, *(_hermite(first) * _hermite(second))])
    if not reached[0] < wanted < reached[-1]:
        raise DimChainError(f"is impossible: their laws allow only {reached[0]:.3f} to {reached[-1]:.3f}.")
    return float(np.interp(wanted, reached, scores))


@lru_cache(maxsize=256)
def _hermite(text: str) -> np.ndarray:
    """A law as a function of its normal score, in orthonormal Hermite polynomials, scaled to sigma 1."""
    z = np.linspace(-FAR, FAR, 2001)
    weighted = law(text).shape.from_normal(z) * np.exp(-z * z / 2)
    found, before, current = [], np.ones_like(z), z
    for order in range(1, 61):
        found.append(weighted @ current)
        before, current = current, (z * current - math.sqrt(order) * before) / math.sqrt(order + 1)
    return np.array(found) / np.linalg.norm(found)
