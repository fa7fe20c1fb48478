"""Writes sizes as they stand on drawings, losing no digit or sign."""

import math

EXACT = 9
DOWN, UP = -1, 1


def rounded(value: float, decimals: int, towards: int) -> float:
    """Rounds DOWN or UP. What is only the noise of arithmetic does not move the last digit."""
    near = round(value, decimals)
    return near + towards * 10.0**-decimals if (value - near) * towards > 1e-11 + abs(value) * 1e-14 else near


def format_number(value: float, decimals: int = EXACT, *, signed: bool = False) -> str:
    """`value` without trailing zeros. Zero has no sign."""
    digits = f"{abs(value):.{decimals}f}"
    if "." in digits:
        digits = digits.rstrip("0").rstrip(".")
    if digits == "0":
        return digits
    return ("−" if value < 0 else "+" if signed else "") + digits


def format_deviations(upper: float, lower: float, fit: str = "", decimals: int = EXACT) -> str:
    """Such as `±0.05`, `0/−0.11` or `H7 (+0.015/0)`."""
    high, low = (format_number(value, decimals, signed=True) for value in (upper, lower))
    text = f"±{format_number(upper, decimals)}" if high == format_number(-lower, decimals, signed=True) else None
    text = text or f"{high}/{low}"
    return f"{fit} ({text})" if fit else text


def format_size(
    nominal: float, upper: float, lower: float, fit: str = "", unit: str = "mm", decimals: int = EXACT
) -> str:
    """Such as `20 +0.05/−0.005`, `10 H7 (+0.015/0)` or `30° ±0.5°`."""
    mark = "°" if unit == "deg" else ""
    size = format_number(nominal, decimals) + mark
    return f"{size} {format_deviations(upper, lower, fit, decimals)}{mark}" if upper or lower else size


def format_ends(minimum: float, maximum: float, decimals: int = 6) -> tuple[str, str]:
    """Limits are rounded outwards, so that they never look better than they are."""
    low, high = rounded(minimum, decimals, DOWN), rounded(maximum, decimals, UP)
    return format_number(low, decimals), format_number(high, decimals)


def format_span(minimum: float, maximum: float, decimals: int = 6) -> str:
    return "..".join(format_ends(minimum, maximum, decimals))


def format_rate(share: float, towards: int = UP) -> str:
    """A reject rate to three digits."""
    if 0 < share < 1e-9:
        return "< 0.001 ppm"
    value, unit = (share * 1e6, "ppm") if 0 < share < 1e-3 else (share * 100, "%")
    return f"{format_number(rounded(value, 2 - math.floor(math.log10(value)), towards) if value else 0)} {unit}"
