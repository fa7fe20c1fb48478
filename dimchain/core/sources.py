"""Links for what varies besides sizes: float in a clearance, and geometric tolerances."""

from collections.abc import Callable
from inspect import signature
from typing import Any

from .design import Design
from .errors import DimChainError, one_of, positive
from .formatting import format_number
from .link import Link
from .sizes import Size, parse_size

MODIFIERS = ("", "MMC", "LMC")
# A description, the nominal, and the upper and lower deviation.
_Field = tuple[str, float, float, float]


def _diameter(text: object, what: str) -> Size:
    size = parse_size(text) if isinstance(text, str) and text.strip() else None
    if size is None or size.unit != "mm" or not size.has_tolerance or not size.nominal:
        raise DimChainError(f"Give the {what} as a size with its tolerance, such as 10 H7 or 9.8 0/-0.1.")
    return size


def _float(hole: str, pin: str, pushed: bool = False) -> _Field:
    outer, inner = _diameter(hole, "hole"), _diameter(pin, "pin")
    nominal = outer.nominal - inner.nominal
    least, most = (
        round((nominal + a - b) / 2, 12) for a, b in ((outer.lower, inner.upper), (outer.upper, inner.lower))
    )
    if most <= 0:
        raise DimChainError(f"A pin of {pin} has no clearance in a hole of {hole}, so it cannot float.")
    if not isinstance(pushed, bool):
        raise DimChainError(f"'pushed' must be true or false, not {pushed!r}.")
    text = f"Float of pin {pin} in hole {hole}, {'pushed to one side' if pushed else 'centred'}"
    shift = round(max(nominal / 2, 0), 12)
    return (text, shift, most - shift, max(least, 0) - shift) if pushed else (text, 0, most, -most)


def _position(tolerance: float, modifier: str = "", size: str = "") -> _Field:
    if modifier not in MODIFIERS:
        raise DimChainError(f"Unknown modifier {modifier!r}. Use MMC, LMC or none.")
    if size and not modifier:
        raise DimChainError("The feature's size gives a bonus only at MMC or LMC. Choose one, or leave the size out.")
    zone, bonus = positive(tolerance, "The tolerance", or_zero=bool(modifier)), 0.0
    text = f"Position {format_number(zone)}"
    if modifier:
        feature = _diameter(size, "feature")
        bonus = feature.upper - feature.lower
        text += f" at {modifier} of {size}, bonus up to {format_number(bonus)}"
    return text, 0, (zone + bonus) / 2, -(zone + bonus) / 2


def _profile(tolerance: float, outside: float | None = None) -> _Field:
    zone = positive(tolerance, "The tolerance")
    upper = zone / 2 if outside is None else positive(outside, "The part outside the material", or_zero=True)
    if upper > zone:
        raise DimChainError(f"The part outside the material, {upper:g}, is more than the whole zone of {zone:g}.")
    return f"Profile {format_number(zone)}, {format_number(upper)} outside the material", 0, upper, upper - zone


def _zone(title: str) -> Callable[..., _Field]:
    def make(tolerance: float) -> _Field:
        zone = positive(tolerance, "The tolerance")
        return f"{title} {format_number(zone)}", 0, zone / 2, -zone / 2

    return make


def _tilt(title: str) -> Callable[..., _Field]:
    def make(tolerance: float, length: float, arm: float) -> _Field:
        zone, span, lever = (
            positive(tolerance, "The tolerance"),
            positive(length, "The length"),
            positive(arm, "The arm"),
        )
        text = "{} {} over {}, at an arm of {}".format(title, *map(format_number, (zone, span, lever)))
        return text, 0, zone * lever / span, -zone * lever / span

    return make


SOURCES: dict[str, Callable[..., _Field]] = {
    "float": _float,
    "position": _position,
    "profile": _profile,
    "flatness": _zone("Flatness"),
    "runout": _zone("Run-out"),
    "parallelism": _tilt("Parallelism"),
    "perpendicularity": _tilt("Perpendicularity"),
}


def _field(kind: str, values: dict[str, Any]) -> _Field:
    one_of(kind, SOURCES, "source of variation")
    takes = signature(SOURCES[kind])
    try:
        takes.bind(**values)
    except TypeError as error:
        raise DimChainError(f"A {kind} link takes {', '.join(takes.parameters)}: {error}.") from None
    return SOURCES[kind](**values)


def describe_source(kind: str, **values: Any) -> str:
    return _field(kind, values)[0]


def source_link(kind: str, name: str = "", ratio: float = 1.0, **values: Any) -> Link:
    """The link for a kind of `SOURCES`. Its field follows from `values`, so allocation leaves it alone."""
    _, nominal, upper, lower = _field(kind, values)
    # Nothing draws a loose pin to the middle.
    is_loose = kind == "float" and not values.get("pushed")
    law, design = "uniform" if is_loose else "normal", Design(fixed=True, in_service=is_loose or kind == "runout")
    upper, lower = round(upper, 12), round(lower, 12)
    return Link(name or kind.capitalize(), nominal, upper, lower, ratio, law, design=design)
