"""A mechanism's output as the closing link of a chain, at one position of the driver or over a sweep."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ...core.chain import Chain
from ...core.errors import DimChainError, finite
from ...core.function import ClosingFunction, Values
from ...core.link import Link
from ...core.thermal import Heated
from ..terms import Size, Term, fields, items, nominals, require_used, term
from .measures import Measure, Points
from .mechanism import Mechanism, checked_positions

_CHUNK = 8192
_REFINEMENTS = 3


@dataclass(frozen=True, init=False)
class MechanismOutput(ClosingFunction):
    """The measure `output`, with the driver at `position` + `driver_error`."""

    kind = "mechanism"
    is_one_position = True
    mechanism: Mechanism
    output: Measure
    position: float
    driver_error: Term

    def __init__(self, mechanism: Mechanism, output: Measure, position: float, driver_error: Size = 0.0) -> None:
        if not isinstance(mechanism, Mechanism):
            raise DimChainError(f"The output needs a Mechanism, not {mechanism!r:.60}.")
        object.__setattr__(self, "mechanism", mechanism)
        object.__setattr__(self, "output", mechanism.checked(output, "The output"))
        object.__setattr__(self, "position", finite(position, "The driver's position"))
        object.__setattr__(self, "driver_error", term(driver_error))
        # Solving the pose now refuses a position beyond a dead point where it is typed.
        _ = self._poses

    @cached_property
    def _poses(self) -> "_Poses":
        return _Poses(self, np.array([self.position]))

    def __call__(self, values: Values) -> np.ndarray:
        count = max(map(np.size, values.values()), default=1)
        arrays = {name: np.broadcast_to(sizes, count) for name, sizes in values.items()}
        found = np.empty(count)
        for first in range(0, count, _CHUNK):
            part = slice(first, first + _CHUNK)
            found[part] = self._poses.solve({name: sizes[part] for name, sizes in arrays.items()})[0]
        return found

    def linearised(self, point: Mapping[str, float]) -> tuple[float, dict[str, float]]:
        value, at = self._poses.solve(point)
        return value.item(), dict(zip(point, self._poses.ratios(at, list(point))[:, 0].tolist(), strict=True))

    def to_data(self) -> dict[str, Any]:
        return {
            "mechanism": self.mechanism.to_data(),
            "output": self.output.to_data(),
            "position": self.position,
            "driver_error": self.driver_error.to_data(),
        }

    @classmethod
    def from_data(cls, data: dict[str, Any]) -> "MechanismOutput":
        mechanism, output, position, error = fields(data, "output", "mechanism", "output", "position", "driver_error")
        return cls(Mechanism.from_data(mechanism), Measure.from_data(output), position, Term.from_data(error))


class _Poses:
    """Solves for other sizes, starting from the nominal poses at some positions of the driver."""

    def __init__(self, function: MechanismOutput, positions: np.ndarray) -> None:
        self._mechanism, self._output, self._error = function.mechanism, function.output, function.driver_error
        self._positions, self._nominal = positions, function.mechanism.pose(positions)

    def solve(self, values: Mapping[str, Any]) -> tuple[np.ndarray, Points]:
        mechanism = self._mechanism
        at = mechanism.loops.reach(self._nominal, [*mechanism.targets(values), self._positions + self._error(values)])
        with np.errstate(all="ignore"):
            return mechanism.value(self._output, at, self._positions), at

    def linearised(self, values: Mapping[str, Any], heat: Heated | None) -> tuple[np.ndarray, np.ndarray]:
        """The output and its ratios, for sizes that `heat` first lets grow."""
        names, grown = list(values), dict(values)
        rates = [(name, 1e-6 * rate) for name, rate in heat.expansion] if heat else []
        rise = values[heat.name] if heat else 0.0
        for name, rate in rates:
            grown[name] = values[name] * (1 + rate * rise)
        value, at = self.solve(grown)
        ratios = np.array(np.broadcast_to(self.ratios(at, names), (len(names), len(value))))
        for name, rate in rates:
            ratios[names.index(heat.name)] += ratios[names.index(name)] * rate * values[name]  # type: ignore[union-attr]
            ratios[names.index(name)] *= 1 + rate * rise
        return value, ratios

    def ratios(self, at: Points, names: list[str]) -> np.ndarray:
        """A row for each link and a column for each pose."""
        terms = [*(constraint.size for constraint in self._mechanism.constraints), self._error]
        rates = [np.array([[dict(size.ratios).get(name, 0.0)] for name in names]) for size in terms]
        with np.errstate(all="ignore"):
            return self._output.rate(at, self._mechanism.loops.rates(at, rates))


def mechanism_chain(
    mechanism: Mechanism,
    links: Iterable[Link],
    output: Measure,
    position: float | None = None,
    *,
    driver_error: Size = 0.0,
    **more: Any,
) -> Chain:
    """The chain of `output` with the driver at `position`, by default that of the start pose. `more` goes to Chain."""
    links = items(links, Link, "The links")
    if not isinstance(mechanism, Mechanism):
        raise DimChainError(f"The chain needs a Mechanism, not {mechanism!r:.60}.")
    position = mechanism.start_position if position is None else position
    function = MechanismOutput(mechanism.resized(nominals(links)), output, position, driver_error)
    sizes = [*(constraint.size for constraint in mechanism.constraints), function.driver_error]
    require_used(links, sizes, "mechanism")
    return Chain(links, function=function, **{"unit": output.unit, **more})


@dataclass(frozen=True, eq=False)
class Sweep:
    """The output's limits at each position of the driver; NaN where some good parts cannot be assembled."""

    chain: Chain
    positions: np.ndarray
    nominal: np.ndarray
    minimum: np.ndarray
    maximum: np.ndarray
    ratios: dict[str, np.ndarray]

    @property
    def jams(self) -> np.ndarray:
        """The positions that the mechanism does not reach with some sizes within their tolerances."""
        return self.positions[np.isnan(self.maximum - self.minimum)]

    @property
    def worst_position(self) -> float:
        """The first position that jams, or else where the band is widest."""
        return float(self.positions[np.argmax(self.maximum - self.minimum)])

    @property
    def failures(self) -> np.ndarray:
        """The positions that jam, or where the band leaves the chain's requirement."""
        limits = zip(self.minimum.tolist(), self.maximum.tolist(), strict=True)
        return self.positions[[np.isnan(high - low) or self.chain.accepts(low, high) is False for low, high in limits]]

    def chain_at(self, position: float) -> Chain:
        """The chain at another position, for the ordinary solvers."""
        old = _function(self.chain)
        new: ClosingFunction = MechanismOutput(old.mechanism, old.output, position, old.driver_error)
        if isinstance(self.chain.function, Heated):
            new = replace(self.chain.function, inner=new)
        return replace(self.chain, function=new)


def sweep(chain: Chain, positions: Any = None) -> Sweep:
    """The tolerance band of a mechanism's chain at these positions of the driver, by default 360 over its cycle."""
    function = _function(chain)
    positions = function.mechanism.positions() if positions is None else checked_positions(positions).ravel()
    poses, names = _Poses(function, positions), [link.name for link in chain.links]
    heat = chain.function if isinstance(chain.function, Heated) else None
    nominal, ratios = poses.linearised(nominals(chain.links), heat)
    minimum, maximum = (sense * _highest(poses, chain, ratios, sense) for sense in (-1, 1))
    return Sweep(chain, positions, nominal, minimum, maximum, dict(zip(names, ratios, strict=True)))


def _highest(poses: _Poses, chain: Chain, ratios: np.ndarray, sense: int) -> np.ndarray:
    """The greatest sense × output. The ratios point at a corner of the tolerances; the ratios there correct it."""
    names = [link.name for link in chain.links]
    heat = chain.function if isinstance(chain.function, Heated) else None
    low, high = np.array([[[link.minimum], [link.maximum]] for link in chain.links]).swapaxes(0, 1)

    def tried(sizes: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        value, slopes = poses.linearised(dict(zip(names, sizes, strict=True)), heat)
        return sense * value, sense * slopes

    sizes: Any = np.where(sense * ratios > 0, high, low)
    best, slopes = tried(sizes)
    # A ratio near zero may point at the lower of two peaks, so try the other limit of each link whose ratio varies.
    for row in np.flatnonzero(np.any((np.abs(slopes - sense * ratios) > np.abs(ratios) / 4) & (high > low), axis=1)):
        other = sizes.copy()
        other[row] = np.where(sizes[row] == high[row], low[row], high[row])
        value, beyond = tried(other)
        sizes, slopes = np.where(value > best, other, sizes), np.where(value > best, beyond, slopes)
        best = np.maximum(best, value)
    for _ in range(_REFINEMENTS):
        corner: Any = np.where(slopes > 0, high, low)
        gain = np.sum(slopes * (corner - sizes), axis=0)
        if not np.any(gain > 1e-10):
            break
        value, beyond = tried(corner)
        # Where the slope turns on the way to that corner, the extreme lies between the two.
        left = np.minimum(np.sum(beyond * (corner - sizes), axis=0), 0)
        share = np.divide(gain, gain - left, out=np.zeros_like(gain), where=gain - left > 0)
        sizes = sizes + share * (corner - sizes)
        between, slopes = tried(sizes)
        best = np.maximum(best, np.maximum(value, between))
    return best


def _function(chain: Chain) -> MechanismOutput:
    function = chain.function if isinstance(chain, Chain) else None
    if isinstance(function, Heated) and not function.drift:
        function = function.inner
    if not isinstance(function, MechanismOutput):
        raise DimChainError("Only a mechanism's chain can be swept. Make one with mechanism_chain().")
    return function
