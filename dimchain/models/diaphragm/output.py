"""A diaphragm's force, stress or travel as the closing link of a chain."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...core.chain import Chain
from ...core.errors import DimChainError, finite, one_of, positive
from ...core.function import ClosingFunction, Values
from ...core.link import Link
from ..terms import Size, Term, fields, items, nominals, require_used, split, term
from . import plate
from .pressure import parse_pressure, pressure_link
from .sizing import NO_MODULUS, checked_ratio, poisson_of, range_warnings

UNITS = {"force": "N", "ring_force": "N", "stress": "MPa", "free_stress": "MPa", "travel": "mm"}
_SIZES = ("radius", "centre_radius", "thickness", "pressure", "poisson", "modulus", "stack")


@dataclass(frozen=True)
class DiaphragmOutput(ClosingFunction):
    """`stack` + `ratio` × the quantity. A link in both the stack and a size of the diaphragm is one variable.

    A `modulus` of zero stands for an unknown one, which will do for all but the travel.
    """

    kind = "diaphragm"
    quantity: str
    radius: Term
    centre_radius: Term
    thickness: Term
    pressure: Term
    poisson: Term
    modulus: Term
    stack: Term
    ratio: float = 1.0

    def __post_init__(self) -> None:
        one_of(self.quantity, UNITS, "quantity")
        object.__setattr__(self, "ratio", finite(self.ratio, "The diaphragm's ratio"))
        for key in _SIZES:
            object.__setattr__(self, key, term(getattr(self, key)))

    def _sizes(self, values: Mapping[str, Any]) -> list[Any]:
        return [getattr(self, key)(values) for key in _SIZES]

    def check(self, links: Sequence[Link]) -> None:
        radius, centre, thickness, _, poisson, modulus, _ = self._sizes(nominals(links))
        checked_ratio(radius, centre, thickness)
        poisson_of(poisson, None, None)
        if self.quantity == "travel" or modulus:
            positive(modulus, "The modulus, which the travel needs,")

    def __call__(self, values: Values) -> np.ndarray:
        sizes = np.broadcast_arrays(*self._sizes(values), *list(values.values())[:1])[: len(_SIZES)]
        radius, centre, thickness, pressure, poisson, modulus, stack = sizes
        possible = (centre > 0) & (centre < radius) & (thickness > 0) & (poisson > -1) & (poisson <= 0.5)
        with np.errstate(all="ignore"):
            x = centre / radius
            if self.quantity == "travel":
                possible &= modulus > 0
                found = pressure * radius**4 / plate.rigidity(modulus, thickness, poisson) * plate.travel(x)
            elif UNITS[self.quantity] == "N":
                found = np.pi * radius**2 * pressure * (plate.ring_force(x) + (self.quantity == "force") * x**2)
            else:
                factor = plate.inner_stress if self.quantity == "stress" else plate.free_stress
                found = plate.stress_scale(pressure, radius, thickness, poisson) * factor(x)
            return np.where(possible, stack + self.ratio * found, np.nan)

    def _span(self, key: str, links: Sequence[Link]) -> tuple[float, float]:
        size = getattr(self, key)
        ratios = dict(size.ratios)
        low, high = (
            size({one.name: one.maximum if side * ratios.get(one.name, 0) > 0 else one.minimum for one in links})
            for side in (-1, 1)
        )
        return low, high

    def weakest(self, links: Sequence[Link]) -> tuple[float, float, float, float] | None:
        """The radius, centre's radius, thickness and pressure at which stress and deflection are greatest.

        None if the tolerances allow sizes that make no diaphragm.
        """
        radius, centre, thickness, pressure = (self._span(key, links) for key in _SIZES[:4])
        if centre[0] <= 0 or thickness[0] <= 0 or centre[1] >= radius[0]:
            return None
        return radius[1], centre[0], thickness[0], max(map(abs, pressure))

    def warnings(self, links: Sequence[Link]) -> tuple[str, ...]:
        """Where the theory is left, anywhere within the tolerances."""
        weakest = self.weakest(links)
        radii, centres, thicknesses, _, poissons, moduli, _ = (self._span(key, links) for key in _SIZES)
        if weakest is None or moduli[0] <= 0 < moduli[1]:
            return ("The tolerances allow sizes that make no diaphragm.",)
        radius, centre, thickness, load = weakest
        poisson = min(max(0.0, poissons[0]), poissons[1])
        scale = load * radius**4 / plate.rigidity(moduli[0], thickness, poisson) if moduli[0] else 0.0
        x, free = centre / radius, self.quantity in ("travel", "free_stress")
        deflections = (0.0, scale * float(plate.travel(x))) if free else (scale * plate.bulge(x), 0.0)
        found = range_warnings(thicknesses[1] / (radii[0] - centres[1]), thickness, *deflections)
        return (*found, *[NO_MODULUS] * (not moduli[0]))

    def to_data(self) -> dict[str, Any]:
        return {"quantity": self.quantity, "ratio": self.ratio, **{key: getattr(self, key).to_data() for key in _SIZES}}

    @classmethod
    def from_data(cls, data: dict[str, Any]) -> "DiaphragmOutput":
        quantity, ratio, *sizes = fields(data, "diaphragm", "quantity", "ratio", *_SIZES)
        return cls(quantity, ratio=ratio, **dict(zip(_SIZES, map(Term.from_data, sizes), strict=True)))


def diaphragm_chain(
    quantity: str,
    radius: Link | Size,
    centre_radius: Link | Size,
    thickness: Link | Size,
    pressure: Link | float | str,
    *,
    poisson: Link | float | None = None,
    modulus: Link | float | str | None = None,
    shear_modulus: float | str | None = None,
    stack: Iterable[Link] = (),
    ratio: float = 1.0,
    links: Iterable[Link] = (),
    **more: Any,
) -> Chain:
    """The chain of Σ `stack` + `ratio` × the force, ring_force, stress, free_stress or travel.

    Text for the pressure may be a range, and becomes the link `pressure`. `links` are those that a size names,
    as `{"diameter": 0.5}` does. `more` goes to Chain.
    """
    one_of(quantity, UNITS, "quantity")
    if not isinstance(poisson, Link) or shear_modulus is not None:
        known = modulus.nominal if isinstance(modulus, Link) else modulus
        poisson = poisson_of(poisson.nominal if isinstance(poisson, Link) else poisson, known, shear_modulus)
    terms, own = split(
        radius=radius,
        centre_radius=centre_radius,
        thickness=thickness,
        pressure=pressure_link("pressure", pressure) if isinstance(pressure, str) else pressure,
        poisson=poisson,
        modulus=parse_pressure(modulus, "The modulus") if isinstance(modulus, str) else modulus or 0.0,
    )
    stack = items(stack, Link, "The stack")
    if stack:
        # Refuses a name that the stack repeats.
        Chain(stack)
        if quantity != "travel":
            raise DimChainError(f"Only the travel can be added to a stack of lengths, not the {quantity}.")
    merged: dict[str, Link] = {}
    for link in (*stack, *own, *items(links, Link, "The links")):
        first = merged.setdefault(link.name, link)
        if (first.nominal, first.upper, first.lower) != (link.nominal, link.upper, link.lower):
            raise DimChainError(f"The link {link.name} is both {first} and {link}. Give it one size, or two names.")
        if first.distribution != link.distribution:
            raise DimChainError(f"The link {link.name} has two distributions. Give it one, or use two names.")
    total = Term(0, {link.name: link.ratio for link in stack})
    require_used(merged.values(), [total, *terms.values()], "diaphragm")
    function = DiaphragmOutput(quantity, stack=total, ratio=ratio, **terms)
    return Chain(list(merged.values()), function=function, **{"unit": UNITS[quantity], **more})
