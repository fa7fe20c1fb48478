"""Temperature as one link: the whole chain is at one temperature, and each length grows with it."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from .chain import Chain
from .design import Design
from .errors import DimChainError, finite
from .function import ClosingFunction, Values, reading, require_links, tagged, untagged
from .link import Link

# Drawings hold at this temperature, in °C.
REFERENCE = 20.0
# The unit of the temperature link, which is the difference from the reference.
KELVIN = "K"

_Rates = tuple[tuple[str, float], ...]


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
    """The function `inner` of sizes that have changed with the link `name`, a rise in temperature.

    By link name, `expansion` is in 10⁻⁶/K of the size, and `drift` in the link's own unit per kelvin.
    """

    inner: ClosingFunction
    name: str
    expansion: _Rates
    drift: _Rates = ()
    kind = "heated"

    def _grown(self, values: Mapping[str, Any]) -> dict[str, Any]:
        sizes, rise = {name: value for name, value in values.items() if name != self.name}, values[self.name]
        sizes |= {name: sizes[name] * (rise * (1e-6 * rate) + 1) for name, rate in self.expansion}
        return sizes | {name: sizes[name] + rise * slope for name, slope in self.drift}

    def __call__(self, values: Values) -> np.ndarray:
        return self.inner(self._grown(values))

    def expand(self, values: Mapping[str, Any]) -> Any:
        return self.inner.expand(self._grown(values))

    def vector(self, values: Values) -> np.ndarray:
        return self.inner.vector(self._grown(values))

    @property
    def is_one_position(self) -> bool:
        return self.inner.is_one_position

    def check(self, links: Sequence[Link]) -> None:
        require_links([self.name, *dict(self.expansion + self.drift)], links)
        self.inner.check([link for link in links if link.name != self.name])

    def warnings(self, links: Sequence[Link]) -> tuple[str, ...]:
        return self.inner.warnings([link for link in links if link.name != self.name])

    def linearised(self, point: Mapping[str, float]) -> tuple[float, dict[str, float]]:
        value, ratios = self.inner.linearised(self._grown(point))
        grown = {name: ratios[name] * (1 + 1e-6 * rate * point[self.name]) for name, rate in self.expansion}
        return value, {**ratios, **grown, self.name: _slope(point, ratios, self.expansion, self.drift)}

    def to_data(self) -> dict[str, Any]:
        rates = {"expansion": dict(self.expansion), "drift": dict(self.drift)}
        return {"inner": tagged(self.inner), "name": self.name, **rates}

    @classmethod
    def from_data(cls, data: dict[str, Any]) -> "Heated":
        with reading(cls):
            expansion = tuple((name, checked_expansion(rate)) for name, rate in dict(data["expansion"]).items())
            drift = tuple((name, finite(slope, "A drift")) for name, slope in dict(data["drift"]).items())
            return cls(untagged(data["inner"]), str(data["name"]), expansion, drift)


def _slope(sizes: Mapping[str, float], ratios: Mapping[str, float], expansion: _Rates, drift: _Rates) -> float:
    slopes = [*((name, 1e-6 * rate * sizes[name]) for name, rate in expansion), *drift]
    return math.fsum(ratios[name] * slope for name, slope in slopes)


def has_temperature(chain: Chain) -> bool:
    return any(link.unit == KELVIN for link in chain.links)


def with_temperature(
    chain: Chain, expansion: Mapping[str, float], cold: float, hot: float, drift: Mapping[str, float] | None = None
) -> Chain:
    """The chain with one more link, its last, for an operating range in °C.

    `expansion` has the coefficient, in 10⁻⁶/K, of every length that is not zero, by link name. A link that
    changes in another way has its change per kelvin in `drift` instead.
    """
    cold, hot = checked_range(cold, hot)
    links = {link.name: link for link in chain.links}
    if has_temperature(chain):
        raise DimChainError("The chain already has a temperature.")
    if wrong := [name for name in expansion if name not in links or links[name].unit != "mm"]:
        raise DimChainError(f"{wrong[0]!r} is not a length of the chain, so it has no expansion coefficient.")
    slopes = tuple((name, finite(slope, f"The drift of {name}")) for name, slope in (drift or {}).items())
    require_links(dict(slopes), chain.links)
    if missing := [name for name, link in links.items() if grows(link) and name not in {**expansion, **dict(slopes)}]:
        raise DimChainError(f"Give the expansion coefficient of {', '.join(missing)}; 0 for what does not expand.")
    rates = tuple((name, checked_expansion(rate, f"The expansion of {name}")) for name, rate in expansion.items())
    name = next(each for count in range(len(links) + 1) if (each := "Temperature" + "_" * count) not in links)
    sizes, ratios = ({key: getattr(link, each) for key, link in links.items()} for each in ("nominal", "ratio"))
    link = Link(
        name,
        0.0,
        hot - REFERENCE,
        cold - REFERENCE,
        _slope(sizes, ratios, rates, slopes),
        "uniform",
        unit=KELVIN,
        dimension=f"temperature {cold:g}..{hot:g}",
        design=Design(fixed=True, in_service=True),
    )
    return replace(
        chain, links=[*chain.links, link], function=chain.function and Heated(chain.function, name, rates, slopes)
    )


def grows(link: Link) -> bool:
    return link.unit == "mm" and link.nominal != 0


def at_temperature(chain: Chain, celsius: float) -> Chain:
    """A chain from `with_temperature`, held at one temperature."""
    if not has_temperature(chain):
        raise DimChainError("The chain has no temperature. Give it an operating range first.")
    rise = checked_range(celsius, celsius)[0] - REFERENCE
    links = [replace(link, nominal=rise, upper=0, lower=0) if link.unit == KELVIN else link for link in chain.links]
    return replace(chain, links=links)
