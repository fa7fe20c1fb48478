"""Correlated links."""

from collections.abc import Sequence

from .link import Link

Correlation = tuple[str, str, float]


def checked(links: Sequence[Link], correlations: Sequence[Correlation]) -> tuple[Correlation, ...]:
    return tuple(correlations)
