"""How a link's real sizes scatter over its tolerance field."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from .errors import DimChainError


@dataclass(frozen=True)
class Law:
    """A law on the field −1..1."""

    sigma: float
    draw: Callable[[np.random.Generator, int], np.ndarray]


LAWS = {
    "normal": Law(1 / 3, lambda rng, count: rng.normal(0, 1 / 3, count)),
    "uniform": Law(1 / math.sqrt(3), lambda rng, count: rng.uniform(-1, 1, count)),
    "triangular": Law(1 / math.sqrt(6), lambda rng, count: rng.triangular(-1, 0, 1, count)),
}


def law(name: str) -> Law:
    if not isinstance(name, str) or name not in LAWS:
        raise DimChainError(f"Unknown distribution {name!r}. Use one of: {', '.join(LAWS)}.")
    return LAWS[name]
