"""Closing functions made of others, for chains that are links of chains."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from .errors import DimChainError, finite
from .function import ClosingFunction, Values, reading, require_links, tagged, untagged
from .link import Link


@dataclass(frozen=True)
class Sum(ClosingFunction):
    """offset + Σ ratio × link: a plain chain as a part of a `Composed` function."""

    kind = "sum"
    offset: float
    ratios: tuple[tuple[str, float], ...]

    def expand(self, values: Mapping[str, Any]) -> Any:
        return sum((values[name] * ratio for name, ratio in self.ratios), self.offset)

    def __call__(self, values: Values) -> np.ndarray:
        return self.expand(values)

    def linearised(self, point: Mapping[str, float]) -> tuple[float, dict[str, float]]:
        return self.expand(point), {**dict.fromkeys(point, 0.0), **dict(self.ratios)}

    def check(self, links: Sequence[Link]) -> None:
        require_links([name for name, _ in self.ratios], links)

    def to_data(self) -> dict[str, Any]:
        return {"offset": self.offset, "ratios": [list(each) for each in self.ratios]}

    @classmethod
    def from_data(cls, data: dict[str, Any]) -> "Sum":
        with reading(cls):
            ratios = tuple((str(name), finite(ratio, "A ratio")) for name, ratio in data["ratios"])
            if not ratios or len(dict(ratios)) < len(ratios):
                raise DimChainError("A stored sum needs one or more links, each named once.")
            return cls(finite(data["offset"], "The offset"), ratios)


@dataclass(frozen=True)
class Inner:
    """The function that gives the argument `name`. `links` pairs its own names with those in the whole chain."""

    name: str
    function: ClosingFunction
    links: tuple[tuple[str, str], ...]

    def own(self, values: Mapping[str, Any]) -> dict[str, Any]:
        return {own: values[name] for own, name in self.links}


@dataclass(frozen=True)
class Composed(ClosingFunction):
    """`outer` of the `direct` links and of the results of the `inner` functions."""

    kind = "composed"
    outer: ClosingFunction
    direct: tuple[str, ...]
    inner: tuple[Inner, ...]

    def _arguments(self, values: Mapping[str, Any], run: Callable[[ClosingFunction, Any], Any]) -> dict[str, Any]:
        results = {each.name: run(each.function, each.own(values)) for each in self.inner}
        return {**{name: values[name] for name in self.direct}, **results}

    def __call__(self, values: Values) -> np.ndarray:
        arguments = self._arguments(values, lambda function, own: function(own))
        # A part that cannot be made spoils the whole, and the outer function need not expect NaN.
        made = np.all([np.isfinite(arguments[each.name]) for each in self.inner], axis=0)
        if made.all():
            return self.outer(arguments)
        closing = np.full(made.shape, np.nan)
        if made.any():
            closing[made] = self.outer({name: np.asarray(sizes)[made] for name, sizes in arguments.items()})
        return closing

    def expand(self, values: Mapping[str, Any]) -> Any:
        arguments = self._arguments(values, lambda function, own: function.expand(own))
        return None if any(each is None for each in arguments.values()) else self.outer.expand(arguments)

    def linearised(self, point: Mapping[str, float]) -> tuple[float, dict[str, float]]:
        try:
            tangents = {each.name: each.function.linearised(each.own(point)) for each in self.inner}
            sizes = {**{name: point[name] for name in self.direct}, **{name: at[0] for name, at in tangents.items()}}
            value, outer = self.outer.linearised(sizes)
        except KeyError as error:  # Every chain starts here, and a file may give a part other names than it uses.
            raise DimChainError(f"A part of the closing function is not given {error}. Export it again.") from None
        ratios = {**dict.fromkeys(point, 0.0), **{name: outer[name] for name in self.direct}}
        for each in self.inner:
            for own, name in each.links:
                ratios[name] += outer[each.name] * tangents[each.name][1][own]
        return value, ratios

    @property
    def is_one_position(self) -> bool:
        return self.outer.is_one_position or any(each.function.is_one_position for each in self.inner)

    def check(self, links: Sequence[Link]) -> None:
        require_links([*self.direct, *(name for each in self.inner for _, name in each.links)], links)
        names = [*self.direct, *(each.name for each in self.inner)]
        if len(set(names)) < len(names):
            raise DimChainError("A composed function names each of its arguments once.")

    def to_data(self) -> dict[str, Any]:
        inner = [
            {"name": each.name, "function": tagged(each.function), "links": [list(pair) for pair in each.links]}
            for each in self.inner
        ]
        return {"outer": tagged(self.outer), "direct": list(self.direct), "inner": inner}

    @classmethod
    def from_data(cls, data: dict[str, Any]) -> "Composed":
        with reading(cls):
            inner = tuple(
                Inner(str(each["name"]), untagged(each["function"]), tuple((str(a), str(b)) for a, b in each["links"]))
                for each in data["inner"]
            )
            if not inner:
                raise DimChainError("A stored composed function needs one or more inner functions.")
            return cls(untagged(data["outer"]), tuple(map(str, data["direct"])), inner)
