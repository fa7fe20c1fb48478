"""The closing function of a chain that is not a plain sum."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from typing import Any, ClassVar

import numpy as np

from .link import Link

Values = Mapping[str, np.ndarray]


class ClosingFunction(ABC):
    """Immutable, and equal when its data is. `kind` names it in files."""

    kind: ClassVar[str]
    kinds: ClassVar[dict[str, type["ClosingFunction"]]] = {}

    def __init_subclass__(cls) -> None:
        if "kind" in vars(cls):
            ClosingFunction.kinds[cls.kind] = cls

    @abstractmethod
    def __call__(self, values: Values) -> np.ndarray:
        """The closing link for equally long arrays of sizes, by link name; NaN where parts cannot be assembled."""

    @abstractmethod
    def to_data(self) -> dict[str, Any]:
        """Plain JSON data that `from_data` turns back into an equal function."""

    @classmethod
    @abstractmethod
    def from_data(cls, data: dict[str, Any]) -> "ClosingFunction":
        """Raises DimChainError on bad data."""

    def check(self, links: Sequence[Link]) -> None:  # noqa: B027
        """Raises DimChainError if a chain of these links cannot have this function."""

    def linearised(self, point: Mapping[str, float]) -> tuple[float, dict[str, float]]:
        """The value at `point`, and the ratio of each link there, by central differences."""
        centre, count = np.array(list(point.values()), dtype=float), len(point)
        steps = 1e-6 * np.maximum(np.abs(centre), 1e-2)
        grid = centre[:, None] + np.hstack([np.zeros((count, 1)), np.diag(steps), -np.diag(steps)])
        found = self(dict(zip(point, grid, strict=True)))
        ratios = (found[1 : count + 1] - found[count + 1 :]) / (2 * steps)
        return float(found[0]), dict(zip(point, ratios.tolist(), strict=True))
