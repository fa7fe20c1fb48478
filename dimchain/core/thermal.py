"""Temperature as one link: the whole chain is at one temperature, and each length grows with it."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from .chain import Chain
from .design import Design
from .errors import DimChainError, finite
from .function import ClosingFunction, Values
from .link import Link

# Drawings hold at this temperature, in °C.
REFERENCE = 20.0
# The unit of the temperature link, which is the difference from the reference.
KELVIN = "K"


def checked_expansion(value: object, what: str = "The expansion coefficient") -> float:
    """A coefficient in 10⁻⁶/K."""
    number = finite(value, what)
    if abs(number) > 1000 or 0 < abs(number) < 1e-3:
        raise DimChainError(f"{what} is in 10⁻⁶/K, such as 12 for steel, and cannot be {number:g}.")
    return number


def checked_range(cold: object, hot: object) -> tuple[float, float]:
    low, high = finite(cold, "The cold temperature"), finite(hot, "The hot temperature")
    if high < low:
        raise DimChainError(f"The hot temperature {high:g} °C is below the cold one, {low:g} °C. Swap them.")
    if low < -273.15 or high > 3000:
        raise DimChainError(f"Temperatures must lie between −273.15 and 3000 °C, not {low:g}..{high:g}.")
    return low, high


@dataclass(frozen=True)
class Heated(ClosingFunction):
    """The function `inner` of sizes that have grown by `expansion` (10⁻⁶/K by name) times the link `name`."""

    inner: ClosingFunction
    name: str
    expansion: tuple[tuple[str, float], ...]
    kind = "heated"

    def _grown(self, values: Mapping[str, Any]) -> dict[str, Any]:
        sizes = {name: value for name, value in values.items() if name != self.name}
        return sizes | {name: sizes[name] * (1 + 1e-6 * rate * values[self.name]) for name, rate in self.expansion}

    def __call__(self, values: Values) -> np.ndarray:
        return self.inner(self._grown(values))

    def check(self, links: Sequence[Link]) -> None:
        if missing := {self.name, *dict(self.expansion)} - {link.name for link in links}:
            raise DimChainError(f"The chain's temperature needs the link {min(missing)}, which is not in the chain.")
        self.inner.check([link for link in links if link.name != self.name])

    def linearised(self, point: Mapping[str, float]) -> tuple[float, dict[str, float]]:
        value, ratios = self.inner.linearised(self._grown(point))
        slope = math.fsum(ratios[name] * 1e-6 * rate * point[name] for name, rate in self.expansion)
        # A ratio grows by the same factor as its size.
        return value, {**self._grown({**ratios, self.name: point[self.name]}), self.name: slope}

    def to_data(self) -> dict[str, Any]:
        inner = {"kind": self.inner.kind, "data": self.inner.to_data()}
        return {"inner": inner, "name": self.name, "expansion": dict(self.expansion)}

    @classmethod
    def from_data(cls, data: dict[str, Any]) -> "Heated":
        try:
            kind, inner = ClosingFunction.kinds[data["inner"]["kind"]], data["inner"]["data"]
            name, rates = str(data["name"]), data["expansion"].items()
        except (KeyError, TypeError, AttributeError):
            raise DimChainError("A heated function needs a known inner function, a name and the expansion.") from None
        return cls(kind.from_data(inner), name, tuple((key, checked_expansion(rate)) for key, rate in rates))


def with_temperature(chain: Chain, expansion: Mapping[str, float], cold: float, hot: float) -> Chain:
    """The chain with one more link, its last, for an operating range in °C.

    `expansion` has the coefficient, in 10⁻⁶/K, of every length that is not zero, by link name.
    """
    cold, hot = checked_range(cold, hot)
    links = {link.name: link for link in chain.links}
    if any(link.unit == KELVIN for link in chain.links):
        raise DimChainError("The chain already has a temperature.")
    if wrong := [name for name in expansion if name not in links or links[name].unit != "mm"]:
        raise DimChainError(f"{wrong[0]!r} is not a length of the chain, so it has no expansion coefficient.")
    if missing := [name for name, link in links.items() if grows(link) and name not in expansion]:
        raise DimChainError(f"Give the expansion coefficient of {', '.join(missing)}; 0 for what does not expand.")
    rates = tuple((name, checked_expansion(rate, f"The expansion of {name}")) for name, rate in expansion.items())
    name = next(each for count in range(len(links) + 1) if (each := "Temperature" + "_" * count) not in links)
    link = Link(
        name,
        0.0,
        hot - REFERENCE,
        cold - REFERENCE,
        math.fsum(links[key].ratio * 1e-6 * rate * links[key].nominal for key, rate in rates),
        "uniform",
        unit=KELVIN,
        dimension=f"temperature {cold:g}..{hot:g}",
        design=Design(fixed=True),
    )
    return replace(chain, links=[*chain.links, link], function=chain.function and Heated(chain.function, name, rates))


def grows(link: Link) -> bool:
    return link.unit == "mm" and link.nominal != 0


def at_temperature(chain: Chain, celsius: float) -> Chain:
    """A chain from `with_temperature`, held at one temperature."""
    if not any(link.unit == KELVIN for link in chain.links):
        raise DimChainError("The chain has no temperature. Give it an operating range first.")
    rise = checked_range(celsius, celsius)[0] - REFERENCE
    links = [replace(link, nominal=rise, upper=0, lower=0) if link.unit == KELVIN else link for link in chain.links]
    return replace(chain, links=links)
