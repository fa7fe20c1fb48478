"""Pressures as users type them. Everything else works in MPa."""

import re

from ...core.design import Design
from ...core.errors import DimChainError, finite
from ...core.formatting import format_number
from ...core.link import Link

_KGF = 9.80665
UNITS = {
    "MPa": 1.0,
    "bar": 0.1,
    "psi": 0.45359237 * _KGF / 25.4**2,
    "kgf/cm²": _KGF / 100,
    "kgf/mm²": _KGF,
    "N/mm²": 1.0,
    "GPa": 1e3,
    "kPa": 1e-3,
    "Pa": 1e-6,
    "mbar": 1e-4,
}
_NUMBER = r"[-+]?(?:[0-9]+(?:[.,][0-9]+)?|\.[0-9]+)(?:[eE][-+]?[0-9]{1,3})?"
_VALUE = rf"({_NUMBER}) ?([A-Za-z][A-Za-z/²^2]*)?"
_TEXT = re.compile(rf"{_VALUE}(?: ?(\.\.\.?|…| to |±|\+/?-) ?{_VALUE})?")


def parse_pressure(pressure: float | str, what: str = "The pressure") -> float:
    """MPa, from a number in MPa or from text such as `80 kgf/cm²`, `5 bar` or `100 psi`."""
    if not isinstance(pressure, str):
        return finite(pressure, what)
    low, high = _limits(pressure, what)
    if low != high:
        raise DimChainError(f"{what} must be one value here, not the range '{pressure}'.")
    return low


def pressure_link(name: str, pressure: str) -> Link:
    """A link in MPa from a range such as `5..80 kgf/cm²` or `10 ±0.5 bar`. Its nominal is the middle."""
    low, high = _limits(pressure, "The pressure")
    half, design = (high - low) / 2, Design(fixed=True, in_service=True)
    return Link(name, (low + high) / 2, half, -half + 0.0, distribution="uniform", unit="MPa", design=design)


def with_unit(text: str) -> str:
    """Readable text, with the MPa that a bare number means written out."""
    return text.strip() if _typed_unit(text) else f"{text.strip()} MPa"


def format_pressure(pressure: float, like: str) -> str:
    """A pressure in MPa, written in the unit of the readable text `like`."""
    unit = _typed_unit(like) or "MPa"
    return f"{significant(pressure / _value('1', unit, unit))} {unit}"


def significant(value: float, digits: int = 4) -> str:
    """Without an exponent."""
    return format_number(float(f"{value:.{digits}g}"), 12)


def _match(text: str) -> re.Match[str] | None:
    return _TEXT.fullmatch(" ".join(text.replace("−", "-").split()))


def _typed_unit(text: str) -> str | None:
    match = _match(text)
    return (match[5] or match[2]) if match else None


def _limits(text: str, what: str) -> tuple[float, float]:
    match = isinstance(text, str) and _match(text)
    if not match:
        raise DimChainError(f"{what} '{text}' cannot be read. Type it such as 0.5 MPa, 5 bar or 5..80 kgf/cm².")
    number, unit, sign, other, other_unit = match.groups()
    first = _value(number, unit or other_unit, what)
    second = _value(other, other_unit or unit, what) if sign else first
    low, high = (first - second, first + second) if sign and sign[0] in "±+" else (first, second)
    if high < low:
        raise DimChainError(f"The range '{text}' ends below its start. Type the lower pressure first.")
    return low, high


def _value(number: str, unit: str | None, what: str) -> float:
    if re.fullmatch(r"[-+]?[1-9][0-9]{0,2},[0-9]{3}", number):
        raise DimChainError(f"{what} {number} could be thousands or a decimal. Leave out the comma, or use a point.")
    spelled = re.sub(r"\^?2$", "²", unit or "MPa").lower()
    scale = {name.lower(): scale for name, scale in UNITS.items()}.get(spelled)
    # Millipascals and megabars differ from our units by case alone.
    if scale is None or unit in ("mPa", "Mbar"):
        raise DimChainError(f"Unknown unit {unit}. Use one of: {', '.join(UNITS)}.")
    return finite(float(number.replace(",", ".")) * scale, what)
