"""The four-bar and the slider-crank, as mechanisms of the general solver."""

import cmath
import math
from dataclasses import dataclass
from typing import Any

from ...core.errors import DimChainError, positive
from ...core.link import Link
from ..terms import nominals, split
from .measures import Measure
from .mechanism import Mechanism, Motion, State, checked_positions

_CRANK = Measure("angle", "A", "B")


@dataclass(frozen=True, eq=False)
class Linkage:
    """`b` is the crank's end, and `c` the rocker's end or the slider. `motion` has every point and bar."""

    b: State
    c: State
    motion: Motion

    @property
    def mechanism(self) -> Mechanism:
        return self.motion.mechanism


def four_bar(
    crank: float | Link,
    coupler: float | Link,
    rocker: float | Link,
    ground: float | Link,
    angle: Any = 90.0,
    speed: float = 1.0,
    *,
    flipped: bool = False,
) -> Linkage:
    """The crank A–B at `angle` (or angles), turning at `speed` degrees a second. A is (0, 0) and D (ground, 0).

    C lies to the left of B→D, which is above the ground line for a crank-rocker, unless `flipped`.
    """
    terms, links = split(crank=crank, coupler=coupler, rocker=rocker, ground=ground)
    sizes, first = nominals(links), checked_positions(angle).flat[0]
    ab, bc, cd, ad = (positive(size(sizes), f"The {name}'s length") for name, size in terms.items())
    b = cmath.rect(ab, math.radians(first))
    span = abs(ad - b)
    if not abs(bc - cd) < span < bc + cd:
        raise DimChainError(
            f"With the crank at {first:g}°, the coupler and rocker must span {span:g}, but they have dead points at "
            f"{abs(bc - cd):g} and {bc + cd:g}. Change the angle or the lengths."
        )
    along = (bc**2 - cd**2 + span**2) / (2 * span)
    c = b + (ad - b) / span * complex(along, (-1 if flipped else 1) * math.sqrt(max(bc**2 - along**2, 0)))
    mechanism = Mechanism.from_bars(
        {"A": (0, 0), "B": (b.real, b.imag), "C": (c.real, c.imag), "D": (ad, 0)},
        fixed={"A": (0, 0), "D": (terms["ground"], 0)},
        bars=[("A", "B", terms["crank"]), ("B", "C", terms["coupler"]), ("D", "C", terms["rocker"])],
        driver=_CRANK,
        sizes=sizes,
    )
    return _linkage(mechanism.motion(angle, speed))


def slider_crank(
    crank: float | Link,
    rod: float | Link,
    offset: float | Link = 0.0,
    angle: Any = 90.0,
    speed: float = 1.0,
    *,
    flipped: bool = False,
) -> Linkage:
    """The crank A–B as in `four_bar`. C slides on the line D–E, y = `offset`, to the right of B unless `flipped`."""
    terms, links = split(crank=crank, rod=rod, offset=offset)
    sizes, first = nominals(links), checked_positions(angle).flat[0]
    ab, bc = (positive(terms[name](sizes), f"The {name}'s length") for name in ("crank", "rod"))
    b, height = cmath.rect(ab, math.radians(first)), terms["offset"](sizes)
    if not (rise := abs(height - b.imag)) < bc:
        raise DimChainError(
            f"With the crank at {first:g}°, the guide is {rise:g} away: at or beyond the dead point of a rod of "
            f"{bc:g}. Change the angle or the lengths."
        )
    c = b.real + (-1 if flipped else 1) * math.sqrt(bc**2 - rise**2)
    mechanism = Mechanism.from_bars(
        {"A": (0, 0), "B": (b.real, b.imag), "C": (c, height), "D": (0, height), "E": (ab + bc, height)},
        fixed={"A": (0, 0), "D": (0, terms["offset"]), "E": (ab + bc, terms["offset"])},
        bars=[("A", "B", terms["crank"]), ("B", "C", terms["rod"])],
        sliders=[("C", "D", "E", 0)],
        driver=_CRANK,
        sizes=sizes,
    )
    return _linkage(mechanism.motion(angle, speed))


def _linkage(motion: Motion) -> Linkage:
    points = motion.points
    return Linkage(points["B"], points["C"], motion)
