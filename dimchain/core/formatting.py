"""Writes sizes as they stand on drawings, losing no digit or sign."""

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
