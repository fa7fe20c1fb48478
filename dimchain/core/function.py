"""The closing function of a chain that is not a plain sum."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from importlib import import_module
from typing import Any, ClassVar

import numpy as np

from .errors import DimChainError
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

    def expand(self, values: Mapping[str, Any]) -> Any:
        """The function worked out by operators and numpy's ufuncs alone, on values of any type; None if it cannot be.

        Optional. With it, the worst case is proven by interval arithmetic, and not only searched for.
        """
        return None

    def vector(self, values: Values) -> np.ndarray:
        """One row for each component of a closing link that is a point, all in one unit, for the radius check."""
        return self(values)[None]

    def warnings(self, links: Sequence[Link]) -> tuple[str, ...]:
        """Where sizes within these links' tolerances leave the range of the theory behind the function."""
        return ()

    @property
    def is_one_position(self) -> bool:
        """Whether it holds a mechanism still, so that a verdict says nothing of the rest of the cycle."""
        return False

    def linearised(self, point: Mapping[str, float]) -> tuple[float, dict[str, float]]:
        """The value at `point`, and the ratio of each link there, by central differences."""
        centre, count = np.array(list(point.values()), dtype=float), len(point)
        steps = 1e-6 * np.maximum(np.abs(centre), 1e-2)
        grid = centre[:, None] + np.hstack([np.zeros((count, 1)), np.diag(steps), -np.diag(steps)])
        found = self(dict(zip(point, grid, strict=True)))
        with np.errstate(invalid="ignore", over="ignore"):  # The chain refuses a ratio that has no value.
            ratios = (found[1 : count + 1] - found[count + 1 :]) / (2 * steps)
        return float(found[0]), dict(zip(point, ratios.tolist(), strict=True))


def tagged(function: ClosingFunction) -> dict[str, Any]:
    """A function's data with its kind."""
    return {"kind": function.kind, "data": function.to_data()}


def untagged(data: dict[str, Any]) -> ClosingFunction:
    if data["kind"] not in ClosingFunction.kinds:
        import_module("dimchain.models")  # By name: it registers its kinds, and is slow to load.
    if data["kind"] not in ClosingFunction.kinds:
        raise DimChainError(
            f"The closing function is of the unknown kind {data['kind']!r:.60}. "
            "Update DimChain if a newer one wrote the file."
        )
    return ClosingFunction.kinds[data["kind"]].from_data(data["data"])


@contextmanager
def reading(kind: type[ClosingFunction]) -> Iterator[None]:
    """Within this, data of the wrong shape raises DimChainError."""
    try:
        yield
    except DimChainError:
        raise
    except (KeyError, TypeError, ValueError, RecursionError) as error:
        raise DimChainError(f"The stored {kind.kind} function is damaged ({error!r}). Export it again.") from error


def require_links(names: Iterable[str], links: Sequence[Link]) -> None:
    if missing := set(names) - {link.name for link in links}:
        raise DimChainError(f"The closing function uses {', '.join(sorted(missing))}. Add a link of each name.")
