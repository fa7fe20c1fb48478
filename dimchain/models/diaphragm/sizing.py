"""Checks a given diaphragm, and sizes one."""

import math
from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np

from ...core.errors import DimChainError, finite, positive
from ...core.packages import scipy
from . import plate
from .pressure import parse_pressure

NO_MODULUS = "Without the modulus, the deflection is not checked against the theory's limit of h/2."


@dataclass(frozen=True, kw_only=True)
class Diaphragm:
    """A diaphragm under `pressure`, in mm, MPa and N. Stresses are von Mises.

    The forces, the edge stresses, `bulge` and `allowable_pressure` are for a held centre; `travel` and the fields
    named `free_` are for a free one. What needs the modulus is None without it.
    """

    radius: float
    centre_radius: float
    radius_ratio: float
    thickness: float
    slenderness: float
    poisson: float
    pressure: float
    allowable_stress: float
    inner_stress: float
    outer_stress: float
    allowable_pressure: float
    ring_force: float
    disc_force: float
    total_force: float
    effective_area: float
    free_stress: float
    free_allowable_pressure: float
    travel: float | None
    bulge: float | None
    stiffness: float | None

    @property
    def holds(self) -> bool:
        """Whether it carries the pressure with its centre held."""
        return abs(self.pressure) <= self.allowable_pressure * (1 + 1e-9)

    @property
    def free_holds(self) -> bool:
        """Whether it carries the pressure with its centre free."""
        return abs(self.pressure) <= self.free_allowable_pressure * (1 + 1e-9)

    @property
    def warnings(self) -> tuple[str, ...]:
        found = range_warnings(self.slenderness, self.thickness, self.bulge or 0.0, self.travel or 0.0)
        if self.travel is None:
            found.append(NO_MODULUS)
        if not self.free_holds:
            found.append(
                f"With a free centre the stress is {self.free_stress:.4g} MPa, over the allowable "
                f"{self.allowable_stress:.4g} MPa. Hold the centre, or stop its travel."
            )
        return tuple(found)


def range_warnings(slenderness: float, thickness: float, bulge: float, travel: float) -> list[str]:
    found = []
    if slenderness > (1 + 1e-9) / 3:
        found.append(f"The thickness is {slenderness:.3g} of the ring's width. Thin-plate theory holds up to 1/3.")
    for what, deflection in (("With a held centre the ring bulges", bulge), ("A free centre travels", travel)):
        if abs(deflection) > thickness / 2:
            found.append(
                f"{what} {abs(deflection):.3g} mm, over half the thickness. The linear theory does not hold there."
            )
    return found


def poisson_of(poisson: float | None, modulus: float | str | None, shear_modulus: float | str | None) -> float:
    """Poisson's ratio as given, or from E and G."""
    if shear_modulus is not None and modulus is not None and poisson is None:
        poisson = checked_stress(modulus, "The modulus") / (2 * checked_stress(shear_modulus, "The shear modulus")) - 1
    elif shear_modulus is not None or poisson is None:
        raise DimChainError("Give either Poisson's ratio, or the modulus and the shear modulus.")
    if not -1 < (ratio := finite(poisson, "Poisson's ratio")) <= 0.5:
        source = "" if shear_modulus is None else " Check the modulus and the shear modulus."
        raise DimChainError(f"Poisson's ratio must be above −1 and at most 0.5, not {ratio:g}.{source}")
    return ratio


def checked_ratio(radius: float, centre_radius: float, thickness: float) -> float:
    for size, what in ((radius, "The radius"), (centre_radius, "The centre's radius"), (thickness, "The thickness")):
        if positive(size, what) < 1e-15:
            raise DimChainError(f"{what} is too small to work with: {size:g} mm.")
    if centre_radius >= radius:
        raise DimChainError(f"The centre's radius {centre_radius:g} must be smaller than the radius {radius:g}.")
    return centre_radius / radius


def check_diaphragm(
    radius: float,
    centre_radius: float,
    thickness: float,
    pressure: float | str | None = None,
    *,
    yield_stress: float | str,
    poisson: float | None = None,
    safety: float = 1.0,
    modulus: float | str | None = None,
    shear_modulus: float | str | None = None,
) -> Diaphragm:
    """A given diaphragm under `pressure`, by default the allowable one. Text may give pressures in other units."""
    x, poisson = checked_ratio(radius, centre_radius, thickness), poisson_of(poisson, modulus, shear_modulus)
    allowable = checked_stress(yield_stress, "The yield stress") / checked_safety(safety)
    scale = plate.stress_scale(1.0, radius, thickness, poisson)
    inner, outer, free = (float(scale * of(x)) for of in (plate.inner_stress, plate.outer_stress, plate.free_stress))
    load = allowable / max(inner, outer) if pressure is None else parse_pressure(pressure)
    ring, disc = math.pi * radius**2 * float(plate.ring_force(x)), math.pi * centre_radius**2
    travel = bulge = stiffness = None
    if modulus is not None:
        rigidity = plate.rigidity(checked_stress(modulus, "The modulus"), thickness, poisson)
        travel, bulge = (float(load * radius**4 / rigidity * of(x)) for of in (plate.travel, plate.bulge))
        stiffness = float(rigidity / radius**2 / plate.compliance(x))
    return Diaphragm(
        radius=float(radius),
        centre_radius=float(centre_radius),
        radius_ratio=x,
        thickness=float(thickness),
        slenderness=thickness / (radius - centre_radius),
        poisson=poisson,
        pressure=load,
        allowable_stress=allowable,
        inner_stress=abs(load) * inner,
        outer_stress=abs(load) * outer,
        allowable_pressure=allowable / max(inner, outer),
        ring_force=load * ring,
        disc_force=load * disc,
        total_force=load * (ring + disc),
        effective_area=ring + disc,
        free_stress=abs(load) * free,
        free_allowable_pressure=allowable / free,
        travel=travel,
        bulge=bulge,
        stiffness=stiffness,
    )


def relative_force(x: Any) -> Any:
    """The ring force at the allowable pressure for a fixed slenderness α, in units of K."""
    return (1 - x) ** 2 * plate.ring_force(x) / plate.inner_stress(x)


def ratio_curves(found: Diaphragm, ratios: np.ndarray, free_centre: bool) -> tuple[np.ndarray, np.ndarray]:
    """For each radius ratio: the allowable ring force at the diaphragm's radius and slenderness, and the stress at
    its radius, thickness and pressure."""
    per_pressure = plate.stress_scale(1.0, 1.0, found.slenderness, found.poisson)
    force = math.pi * found.radius**2 * found.allowable_stress / per_pressure * relative_force(ratios)
    scale = plate.stress_scale(found.pressure, found.radius, found.thickness, found.poisson)
    return force, scale * (plate.free_stress if free_centre else plate.inner_stress)(ratios)


@cache
def best_ratio() -> float:
    search = scipy("optimize").minimize_scalar(
        lambda x: -relative_force(x), bounds=(0.001, 0.999), options={"xatol": 1e-9}
    )
    return float(search.x)


def optimal_diaphragm(
    radius: float,
    thickness: float,
    yield_stress: float | str,
    poisson: float | None = None,
    safety: float = 1.0,
    *,
    modulus: float | str | None = None,
    shear_modulus: float | str | None = None,
) -> Diaphragm:
    """The diaphragm whose radius ratio gives the greatest ring force for its slenderness, at its allowable pressure."""
    return check_diaphragm(
        radius,
        positive(radius, "The radius") * best_ratio(),
        thickness,
        yield_stress=yield_stress,
        poisson=poisson,
        safety=safety,
        modulus=modulus,
        shear_modulus=shear_modulus,
    )


def size_diaphragm(
    pressure: float | str,
    *,
    radius: float | None = None,
    thickness: float | None = None,
    force: float | None = None,
    radius_ratio: float | None = None,
    free_centre: bool = False,
    yield_stress: float | str,
    poisson: float | None = None,
    safety: float = 1.0,
    modulus: float | str | None = None,
    shear_modulus: float | str | None = None,
) -> Diaphragm:
    """The diaphragm that just carries `pressure`, from one of its radius, thickness and total force.

    The radius ratio is the optimal one unless given.
    """
    load = checked_stress(pressure, "The pressure")
    x = best_ratio() if radius_ratio is None else finite(radius_ratio, "The radius ratio")
    if not 0 < x < 1:
        raise DimChainError(f"The radius ratio must lie between 0 and 1, not {x:g}.")
    if [radius, thickness, force].count(None) != 2:
        raise DimChainError("Give exactly one of the radius, the thickness and the force.")
    scale = plate.stress_scale(load, 1.0, 1.0, poisson_of(poisson, modulus, shear_modulus))
    stress = scale * (plate.free_stress if free_centre else plate.inner_stress)(x)
    thinness = math.sqrt(stress * checked_safety(safety) / checked_stress(yield_stress, "The yield stress"))
    if thickness is not None:
        radius = positive(thickness, "The thickness") / thinness
    elif force is not None:
        radius = math.sqrt(positive(force, "The force") / (math.pi * load * (plate.ring_force(x) + x**2)))
    radius = positive(radius, "The radius")
    return check_diaphragm(
        radius,
        radius * x,
        thickness or radius * thinness,
        load,
        yield_stress=yield_stress,
        poisson=poisson,
        safety=safety,
        modulus=modulus,
        shear_modulus=shear_modulus,
    )


def checked_stress(value: float | str, what: str) -> float:
    return positive(parse_pressure(value, what), what)


def checked_safety(safety: float) -> float:
    if (factor := finite(safety, "The safety factor")) < 1:
        raise DimChainError(f"The safety factor must be 1 or more, not {factor:g}.")
    return factor
