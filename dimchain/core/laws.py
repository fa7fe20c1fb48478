"""How a link's real sizes scatter. A law is one string, such as `uniform` or `beta(2, 5)`."""

import math
import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from .errors import DimChainError, finite
from .shapes import Beta, Normal, Rayleigh, Shape, Smoothed, Triangular, Truncated, Uniform

FEWEST_VALUES = {"measured": 10, "empirical": 30}
MOST_VALUES = 10_000
# A Rayleigh law leaves 0.27 % beyond this, as a normal one does beyond ±3 sigma.
_RAYLEIGH_FIELD = math.sqrt(-2 * math.log(math.erfc(3 / math.sqrt(2))))


@dataclass(frozen=True)
class Law:
    """origin + scale × shape, on the field −1..1. A law with measured `values` is in sizes, whatever the field."""

    shape: Shape
    origin: float = 0.0
    scale: float = 1.0
    values: tuple[float, ...] = ()

    @property
    def mean(self) -> float:
        return self.origin + self.scale * self.shape.moments[0]

    @property
    def sigma(self) -> float:
        return self.scale * self.shape.moments[1]

    def on_field(self, middle: float, half: float) -> "Law":
        """The law of the sizes themselves."""
        return self if self.values else Law(self.shape, middle + half * self.origin, half * self.scale)


def _within(value: float, low: float, high: float, what: str) -> float:
    if not low <= value <= high:
        raise DimChainError(f"{what} must lie between {low:g} and {high:g}, not {value:g}.")
    return value


def _truncated(sigmas: float = 3.0, shift: float = 0.0) -> Law:
    _within(sigmas, 0.1, 100, "The number of sigmas")
    _within(shift, -1, 1, "The shift")
    return Law(Truncated((-1 - shift) * sigmas, (1 - shift) * sigmas), shift, 1 / sigmas)


def _beta(a: float | None = None, b: float | None = None) -> Law:
    if a is None or b is None:
        raise DimChainError("A beta law needs a and b, as in beta(2, 5).")
    return Law(Beta(_within(a, 0.2, 1000, "Beta's a"), _within(b, 0.2, 1000, "Beta's b")), -1, 2)


def _process(
    cp: float | None = None, cpk: float | None = None, shift: float | None = None, side: float | None = None
) -> Law:
    """The mean lies `shift` half-fields from the middle, or as far towards `side` as Cpk says."""
    if None not in (cp, cpk, shift):
        raise DimChainError("Two of cp, cpk and shift fix the third. Leave one out.")
    if side is not None and (abs(side) != 1 or cp is None or cpk is None):
        raise DimChainError("The side is 1 (upper limit) or -1 (lower limit), and goes with cp and cpk.")
    if shift is not None:
        _within(shift, -0.99, 0.99, "The shift")
    if cp is None:
        if cpk is None:
            raise DimChainError("A process needs cp or cpk, as in process(cp=1.33, cpk=1).")
        cp = _within(cpk, 0.01, 100, "Cpk") / (1 - abs(shift or 0))
    elif cpk is not None:
        shift = (side or 1) * (1 - _within(cpk, 0, _within(cp, 0.01, 100, "Cp"), "Cpk, which cannot pass Cp,") / cp)
    return Law(Normal(), shift or 0.0, 1 / (3 * _within(cp, 0.01, 100, "Cp")))


def _gost(k: float | None = None, alpha: float = 0.0, spread: float | None = None, squared: float | None = None) -> Law:
    if [k, spread, squared].count(None) != 2:
        raise DimChainError("Give one of k, lambda and lambda2, as in gost(k=1.2, alpha=0.1).")
    if k is not None:
        spread = _within(k, 0.03, 3, "The relative dispersion k") / 3
    elif squared is not None:
        spread = math.sqrt(_within(squared, 0.0001, 1, "lambda2"))
    return Law(Normal(), _within(alpha, -1, 1, "The asymmetry alpha"), _within(spread or 0, 0.01, 1, "lambda"))


def _from_data(kind: str, values: list[float]) -> Law:
    if not FEWEST_VALUES[kind] <= len(values) <= MOST_VALUES:
        raise DimChainError(
            f"The {kind} law needs {FEWEST_VALUES[kind]} to {MOST_VALUES} measurements, not {len(values)}."
        )
    if min(values) == max(values):
        raise DimChainError(f"All measurements are {values[0]:g}, so they show no scatter. Use a finer gauge.")
    data = np.array(values)
    mean, sigma = float(data.mean()), float(data.std(ddof=1))
    return Law(Normal() if kind == "measured" else Smoothed((data - mean) / sigma), mean, sigma, tuple(values))


# Each law's maker, and the names of that function's arguments as the user writes them.
LAWS: dict[str, tuple[Callable[..., Law], tuple[str, ...]]] = {
    "normal": (lambda: Law(Normal(), 0, 1 / 3), ()),
    "uniform": (lambda: Law(Uniform()), ()),
    "triangular": (lambda: Law(Triangular()), ()),
    "rayleigh": (lambda: Law(Rayleigh(), -1, 2 / _RAYLEIGH_FIELD), ()),
    "truncated": (_truncated, ("sigmas", "shift")),
    "beta": (_beta, ("a", "b")),
    "process": (_process, ("cp", "cpk", "shift", "side")),
    "gost": (_gost, ("k", "alpha", "lambda", "lambda2")),
}
_KEYWORDS = {"lambda": "spread", "lambda2": "squared"}
_SPELLINGS = {"−": "-", "λ²": "lambda2", "λ": "lambda", "α": "alpha", "truncated normal": "truncated"}


def _number(text: str, kind: str) -> float:
    try:
        value = float(text)
    except ValueError:
        raise DimChainError(f"{text.strip()[:40]!r} in the {kind} law is not a number.") from None
    return finite(value, f"A value of the {kind} law")


def split_law(text: str) -> tuple[str, dict[str, float]]:
    """A law's kind and its arguments by name. Measurements are named by their place."""
    plain = text.strip().lower() if isinstance(text, str) else ""
    for old, new in _SPELLINGS.items():
        plain = plain.replace(old, new)
    found = re.fullmatch(r"([a-z]+)\s*(?:\((.*)\))?", plain, re.DOTALL)
    if not found or found[1] not in (*LAWS, *FEWEST_VALUES):
        raise DimChainError(
            f"Unknown distribution {str(text)[:40]!r}. Use one of: {', '.join([*LAWS, *FEWEST_VALUES])}; "
            "arguments go in brackets, as in beta(2, 5)."
        )
    kind, items = found[1], found[2].split(",") if (found[2] or "").strip() else []
    if kind in FEWEST_VALUES:
        return kind, {str(place): _number(item, kind) for place, item in enumerate(items)}
    names, arguments = LAWS[kind][1], {}
    for place, item in enumerate(items):
        name, _, value = item.rpartition("=")
        name = name.strip() or "".join(names[place : place + 1])
        if name not in names or name in arguments:
            takes = f"{', '.join(names)}, each at most once" if names else "no arguments"
            raise DimChainError(f"The {kind} law takes {takes}. Remove {item.strip()[:40]!r}.")
        arguments[name] = _number(value, kind)
    return kind, arguments


@lru_cache(maxsize=256)
def _read(text: str) -> Law:
    kind, arguments = split_law(text)
    if kind in FEWEST_VALUES:
        return _from_data(kind, list(arguments.values()))
    return LAWS[kind][0](**{_KEYWORDS.get(name, name): value for name, value in arguments.items()})


def law(text: str) -> Law:
    """The law that a string names."""
    return _read(text if isinstance(text, str) else repr(text))


def measured_law(values: Iterable[float], keep_shape: bool = False) -> str:
    """The string for measured sizes: a fitted normal law, or with `keep_shape` the smoothed data."""
    if isinstance(values, str) or not isinstance(values, Iterable):
        raise DimChainError("Give the measurements as a list of numbers.")
    listed = ", ".join(repr(finite(value, "A measurement")) for value in values)
    text = f"{'empirical' if keep_shape else 'measured'}({listed})"
    law(text)
    return text


def law_title(text: str) -> str:
    """The law in a few words: as it is written, but without the measurements."""
    values = law(text).values
    return f"{split_law(text)[0]}, {len(values)} values" if values else text
