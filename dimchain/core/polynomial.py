"""A polynomial that was fitted to a traced model."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from .errors import DimChainError, finite
from .function import ClosingFunction, Values, reading, require_links
from .link import Link

# A coefficient, and the places of the links whose deviations it multiplies.
Monomial = tuple[float, tuple[int, ...]]


@dataclass(frozen=True)
class Polynomial(ClosingFunction):
    """In the links' deviations from `centre`. It has no `expand`: a proof about a fit proves nothing of the model."""

    kind = "polynomial"
    centre: tuple[tuple[str, float], ...]
    terms: tuple[Monomial, ...]

    def __call__(self, values: Values) -> np.ndarray:
        offsets = [np.asarray(values[name], dtype=float) - at for name, at in self.centre]
        total = np.zeros(offsets[0].shape)
        for coefficient, places in self.terms:
            total += math.prod((offsets[place] for place in places), start=coefficient)
        return total

    def linearised(self, point: Mapping[str, float]) -> tuple[float, dict[str, float]]:
        offsets, ratios = [point[name] - at for name, at in self.centre], dict.fromkeys(point, 0.0)
        for coefficient, places in self.terms:
            for i, place in enumerate(places):
                others = (offsets[other] for other in places[:i] + places[i + 1 :])
                ratios[self.centre[place][0]] += coefficient * math.prod(others)
        return math.fsum(c * math.prod(offsets[place] for place in places) for c, places in self.terms), ratios

    def check(self, links: Sequence[Link]) -> None:
        require_links(dict(self.centre), links)

    def to_data(self) -> dict[str, Any]:
        return {"centre": [list(each) for each in self.centre], "terms": [[c, list(at)] for c, at in self.terms]}

    @classmethod
    def from_data(cls, data: dict[str, Any]) -> "Polynomial":
        with reading(cls):
            centre = tuple((str(name), finite(at, "A size")) for name, at in data["centre"])
            terms = tuple((_coefficient(c), tuple(map(int, places))) for c, places in data["terms"])
            if not centre or not all(0 <= place < len(centre) for _, places in terms for place in places):
                raise DimChainError("The stored polynomial uses a link that it does not name. Export it again.")
            return cls(centre, terms)


def _coefficient(value: Any) -> float:
    # High powers of small deviations have coefficients beyond any size.
    if not math.isfinite(value):
        raise DimChainError(f"A coefficient must be a finite number, not {value}.")
    return float(value)
