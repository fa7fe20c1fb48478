"""Reads sizes as they are typed on drawings."""

import re
from dataclasses import dataclass, replace

from . import iso286
from .errors import DimChainError, finite
from .formatting import format_number

_LONGEST = 200
_SPELLINGS = {
    **dict.fromkeys("−–—‐‑", "-"),
    **dict.fromkeys(("+/-", "+-"), "±"),
    **dict.fromkeys(("...", "…", "÷"), ".."),
    **dict.fromkeys(("''", "″", "”"), '"'),
    "′": "'",
    "μ": "µ",
    "º": "°",
}
_INCH = dict.fromkeys(("inches", "inch", "in", '"'), 25.4)
_SCALES = {
    "mm": {"mm": 1.0, "мм": 1.0, "µm": 0.001, "um": 0.001, "мкм": 0.001, **_INCH},
    "deg": {"deg": 1.0, "°": 1.0, "'": 1 / 60},
}
# "10 ±50 µm" and "30 ±10'" keep their nominals in the main unit.
_OWN_NUMBER_ONLY = ("µm", "um", "мкм", "'")
_UNIT = "|".join(unit for scales in _SCALES.values() for unit in scales)
_DIGITS = r"(?:[0-9]+(?:[.,][0-9]+)?|[.,][0-9]+)(?![0-9]|[.,][0-9])"
_VALUE = rf"{_DIGITS}(?: ?(?i:{_UNIT}))?"
_SIGNED = rf"(?:[+-] ?)?{_VALUE}"
_FRACTION = r"(?:([0-9]+)[ -])?([1-9][0-9]*)/(2|4|8|16|32|64)(?![0-9.,])"
_NOMINAL = re.compile(rf"(?:[Øø⌀∅R] ?)?({_VALUE}) ?(.*)")
_LIMITS = re.compile(rf"(?:[Øø⌀∅R] ?)?({_SIGNED}) ?\.\. ?({_SIGNED})")
_SYMMETRIC = re.compile(rf"± ?({_VALUE})")
_PAIR = re.compile(rf"({_SIGNED})(?: ?/ ?| |(?=[+-]))({_SIGNED})")
_SINGLE = re.compile(rf"([+-] ?{_VALUE}|0)")
_FIT = re.compile(r"([A-Za-z]{1,2}) ?([0-9]+)(?: ?\((.*)\))?")
_EXAMPLES = "13.7 h11, 10 ±0.05, 2 +0.2/+0.1 or 9.9..10.1"


@dataclass(frozen=True)
class Size:
    """A nominal with its deviations, and the ISO 286 class that they came from, if any."""

    nominal: float
    upper: float = 0.0
    lower: float = 0.0
    fit: str = ""
    unit: str = "mm"
    has_tolerance: bool = True


def parse_size(text: str) -> Size:
    """Read a nominal with an optional tolerance, or two limits."""
    clean = _clean(text)
    unit = "deg" if re.search("°|deg|'", clean, re.IGNORECASE) else "mm"
    if match := _LIMITS.fullmatch(clean):
        low, high = _limits(match, text, unit)
        half = round((high - low) / 2, 12)
        return Size(round(low + half, 12), half, -half, unit=unit)
    if clean.startswith("-"):
        raise DimChainError(f"The size '{text}' is negative. Type it without the sign, and make the link decreasing.")
    if match := _NOMINAL.fullmatch(_without_fraction(clean)):
        size = _read_tolerance(match[2] or "0", match[1], text, unit)
        if size:
            return replace(size, has_tolerance=bool(match[2]))
    raise DimChainError(f"Cannot read the size '{text}'. Type it as on a drawing, such as {_EXAMPLES}.")


def parse_tolerance(text: str, nominal: float, unit: str = "mm") -> Size:
    """Read a tolerance for a known nominal. A whole size is read too, so the result's nominal can differ."""
    clean = _clean(text)
    if match := _LIMITS.fullmatch(clean):
        low, high = _limits(match, text, unit)
        if min(abs(low - nominal), abs(high - nominal)) > max(abs(nominal) / 2, high - low) or low < 0 < nominal:
            raise DimChainError(
                f"The limits '{text}' are far from the size {format_number(nominal)}. "
                "Type the smallest and largest size, or deviations such as +0.2/+0.1."
            )
        return Size(nominal, round(high - nominal, 9), round(low - nominal, 9), unit=unit)
    whole = re.match(rf"[Øø⌀∅]|R[0-9.,]+ ?[±+-]|(?=[0.,]*[1-9]){_VALUE} ?[+-][^/]*$", clean)
    if not whole and (size := _read_tolerance(clean, nominal, text, unit)):
        return size
    if re.fullmatch(_VALUE, clean) or not _NOMINAL.fullmatch(clean):
        raise DimChainError(
            f"Cannot read the tolerance '{text}'. Type it as on a drawing, such as ±0.05, +0.2/+0.1, 0/-0.11 or h11."
        )
    size = parse_size(text)
    if not size.has_tolerance:
        raise DimChainError(f"'{text}' has no tolerance. Add one, such as ±0.05, or type 0 for an exact size.")
    if size.unit != unit and size.unit == "deg":
        raise DimChainError(f"'{text}' is an angle, but the link is a length. Type it in mm or inches.")
    return replace(size, unit=unit)


def parse_value(text: str, unit: str = "mm") -> float:
    """Read one signed number with an optional unit, such as a limit of a requirement."""
    clean = _clean(text)
    if not re.fullmatch(_SIGNED, clean):
        raise DimChainError(f"Cannot read the number '{text}'. Type one value, such as 0.9 or -0.05 in.")
    return _numbers([clean], text, unit)[0]


def _clean(text: str) -> str:
    if not isinstance(text, str) or len(text) > _LONGEST:
        raise DimChainError(f"A size must be text of at most {_LONGEST} characters, such as {_EXAMPLES}.")
    for spelling, plain in _SPELLINGS.items():
        text = text.replace(spelling, plain)
    return " ".join(text.split())


def _without_fraction(clean: str) -> str:
    """Turn a leading inch fraction such as 1 1/2 into decimals."""
    match = re.match(_FRACTION, clean)
    if not match or not re.search('in|"', clean, re.IGNORECASE):
        return clean
    return f"{int(match[1] or 0) + int(match[2]) / int(match[3]):.6f}{clean[match.end() :]}"


def _numbers(values: list[str], text: str, unit: str) -> list[float]:
    """Convert to mm or degrees. A unit typed once serves the numbers that have none."""
    parts = [re.split(r"(?<=[0-9])(?![0-9.,])", value.replace(" ", "").lower(), maxsplit=1) for value in values]
    scales = _SCALES.get(unit, {})
    for _, typed in parts:
        if typed and typed not in scales:
            raise DimChainError(f"The unit '{typed}' in '{text}' does not fit a value in {unit}.")
    shared = next((scales[typed] for _, typed in parts if typed and typed not in _OWN_NUMBER_ONLY), 1.0)
    if len(parts) > 1 and parts[-1][1] and not parts[-2][1] and parts[-2][0][0] in "+-":
        parts[-2][1] = parts[-1][1]  # Both deviations of "+20/-10 µm".
    return [
        finite(round(float(digits.replace(",", ".")) * scales.get(typed, shared), 12) + 0.0, f"'{text}'")
        for digits, typed in parts
    ]


def _limits(match: re.Match[str], text: str, unit: str) -> tuple[float, float]:
    first, second = match.groups()
    if re.fullmatch(rf"(?:[+-] ?)?{_DIGITS}", first):
        first += re.sub(r"^[-+ 0-9.,]*", "", second)
    low, high = _numbers([first, second], text, unit)
    if high < low:
        raise DimChainError(f"In '{text}' the upper limit is below the lower. Type the smaller limit first.")
    return low, high


def _read_tolerance(clean: str, nominal: str | float, text: str, unit: str) -> Size | None:
    """Read the tolerance `clean` of a typed or known nominal; None if it has no known form."""

    def numbers(*values: str) -> list[float]:
        if isinstance(nominal, str):
            return _numbers([nominal, *values], text, unit)
        return [nominal, *_numbers(list(values), text, unit)]

    if clean.startswith("(") and clean.endswith(")"):
        clean = clean[1:-1].strip()
    if match := _FIT.fullmatch(clean):
        return _read_fit(match, numbers()[0], text, unit)
    if match := _SYMMETRIC.fullmatch(clean):
        size, half = numbers(match[1])
        return Size(size, half, -half + 0.0, unit=unit)
    if match := _SINGLE.fullmatch(clean):
        size, one = numbers(match[1])
        if size > 0 and -one >= size / 2:
            raise DimChainError(f"'{text}' is ambiguous. Type limits as 9.9..10.1, or both deviations as 0/-0.1.")
        return Size(size, max(one, 0.0), min(one, 0.0), unit=unit)
    if match := _PAIR.fullmatch(clean):
        size, upper, lower = numbers(match[1], match[2])
        if match[2][0] not in "+-" and (lower or (upper and match[1][0] not in "+-" and "/" not in clean)):
            raise DimChainError(f"'{text}' is ambiguous. Give each deviation its sign, or type limits as 9.9..10.1.")
        if upper < lower:
            raise DimChainError(
                f"In '{text}' the upper deviation is below the lower. Type the upper one first, such as +0.1/-0.05."
            )
        return Size(size, upper, lower, unit=unit)
    return None


def _read_fit(match: re.Match[str], nominal: float, text: str, unit: str) -> Size:
    if unit != "mm":
        raise DimChainError(f"ISO 286 classes such as '{match[0]}' are for lengths. Type the deviations.")
    fit = match[1] + match[2]
    upper, lower = iso286.deviations(nominal, fit)
    if match[3]:
        stated = _read_tolerance(match[3].strip(), nominal, text, unit)
        if stated is None or max(abs(stated.upper - upper), abs(stated.lower - lower)) > 1e-9:
            raise DimChainError(
                f"In '{text}' the deviations are not those of {fit} at {format_number(nominal)} mm. "
                "Type the class alone, or the deviations alone."
            )
    return Size(nominal, upper, lower, fit.replace("Js", "JS"))
