"""The tolerance that a TechDraw dimension shows."""

import re
from typing import Any

from FreeCAD import Units

from ..core.errors import DimChainError
from ..core.formatting import format_deviations, format_number
from ..core.sizes import Size, parse_size, parse_tolerance, parse_value
from .drawing_links import is_angle
from .geometry import DocObject

_PLACEHOLDER = re.compile(r"%[+]?[0-9]*(?:\.([0-9]+))?([a-zA-Z])")
# A class, or deviations, typed after the value.
_TYPED = re.compile(r"°? *([A-Za-z]{1,2}[0-9]{1,2}\b(?! */)|[±+\-−][ 0-9.,+\-−/°]*[0-9°])")
_LOOKS_LIKE_TOLERANCE = re.compile(r"[±+\-−] *[0-9.,]|\b[A-Za-z]{1,2}[0-9]{1,2} */")
_ALL_DIGITS = "%+.6w"


class Contradiction(DimChainError):
    """A dimension shows two tolerances, as a class does whose size has changed since its deviations were written."""


def _is_metric(length: float = 25.4) -> bool:
    """Whether FreeCAD's unit system shows this length in mm."""
    return bool(Units.Quantity(length, Units.Length).UserString.endswith("mm"))


def read_tolerance(dimension: DocObject) -> Size | None:
    """None if it shows no tolerance. Raises DimChainError if what it shows is unclear."""
    nominal, unit = round(dimension.getRawValue(), 6), "deg" if is_angle(dimension) else "mm"
    if dimension.TheoreticalExact or dimension.Inverted:
        raise DimChainError("it is theoretically exact" if dimension.TheoreticalExact else "its value is inverted")
    typed, stored = _typed(dimension, nominal, unit), _stored(dimension, nominal, unit)
    if typed and stored and max(abs(typed.upper - stored.upper), abs(typed.lower - stored.lower)) > 1e-9:
        texts = (format_deviations(each.upper, each.lower, each.fit) for each in (typed, stored))
        raise Contradiction("it shows both {} and {}".format(*texts))
    return typed or stored


def _check_typed_unit(unit: str) -> None:
    if unit == "mm" and not _is_metric():
        raise DimChainError("its tolerance is typed as text, and FreeCAD's units are not mm")


def _typed(dimension: DocObject, nominal: float, unit: str) -> Size | None:
    text = dimension.FormatSpec
    if dimension.Arbitrary:
        _check_typed_unit(unit)
        size = parse_size(text)
        if abs(size.nominal - nominal) > 1e-6:
            raise DimChainError(f"its text says {text}, but it measures {format_number(nominal)}")
        return size if size.has_tolerance else None
    placeholder = _PLACEHOLDER.search(text)
    after = text[placeholder.end() :] if placeholder else ""
    match = _TYPED.match(after)
    if _LOOKS_LIKE_TOLERANCE.search(after[match.end() if match else 0 :]):
        raise DimChainError(f"its text '{text}' cannot be read as one tolerance")
    if match and not match[1][0].isalpha():
        _check_typed_unit(unit)
    return parse_tolerance(match[1], nominal, unit) if match else None


def _stored(dimension: DocObject, nominal: float, unit: str) -> Size | None:
    upper, lower = float(dimension.OverTolerance), float(dimension.UnderTolerance)
    if dimension.ArbitraryTolerances:
        _check_typed_unit(unit)
        texts = (dimension.FormatSpecOverTolerance, dimension.FormatSpecUnderTolerance)
        upper = parse_value(texts[0].strip("() ±"), unit)
        lower = -upper if dimension.EqualTolerance else parse_value(texts[1].strip("() "), unit)
    elif dimension.EqualTolerance:
        lower = -upper
    if upper < lower:
        raise DimChainError("its upper deviation is below the lower")
    return Size(nominal, round(upper, 9), round(lower, 9) + 0.0, unit=unit) if upper or lower else None


def prints_otherwise(dimension: DocObject) -> bool:
    """Whether the sheet shows other deviations than are stored, as TechDraw's two decimals do with 0.015."""
    if dimension.ArbitraryTolerances or not _is_metric():
        return False
    printed = re.search(r"± ?([0-9]*[.,]?[0-9]+)", dimension.getText()) if dimension.EqualTolerance else None
    if printed and 0 < 100 * float(dimension.OverTolerance) < float(printed[1].replace(",", ".")):
        return True  # In µm, without the unit.
    pairs = [(dimension.FormatSpecOverTolerance, dimension.OverTolerance)]
    pairs += [(dimension.FormatSpecUnderTolerance, dimension.UnderTolerance)] * (not dimension.EqualTolerance)
    for text, value in pairs:
        spec = _PLACEHOLDER.search(text)
        if spec and spec[1] and spec[2] in "fFwW" and abs(round(float(value), int(spec[1])) - float(value)) > 1e-9:
            return True
    return False


def tolerance_values(dimension: DocObject, upper: float, lower: float, fit: str) -> dict[str, Any]:
    """The properties that make the dimension show this tolerance, in the order in which to set them."""
    if dimension.Arbitrary or dimension.TheoreticalExact or dimension.Inverted:
        raise DimChainError("it is typed as text, theoretically exact or inverted")
    if not (upper or lower):
        raise DimChainError("a drawing cannot show a tolerance of zero")
    text = dimension.FormatSpec
    placeholder = _PLACEHOLDER.search(text)
    if not placeholder:
        raise DimChainError(f"its format '{text}' shows no value")
    before, after = text[: placeholder.end()], text[placeholder.end() :]
    after = after[match.end() :] if (match := _TYPED.match(after)) else after
    if _LOOKS_LIKE_TOLERANCE.search(after):
        raise DimChainError(f"its text '{text}' has a tolerance that cannot be replaced")
    nominal = round(dimension.getRawValue(), 6)
    if placeholder[1] and _is_metric() and abs(round(nominal, int(placeholder[1])) - nominal) > 1e-9:
        before = f"{text[: placeholder.start()]}%.6w"  # Deviations from a rounded nominal would be other limits.
    # FreeCAD 1.1 prints ±0.05 as ±50, since its standard units turn to µm there. Text prints alike everywhere.
    as_text = (
        not is_angle(dimension) and _is_metric() and not all(_is_metric(abs(each) or 1) for each in (upper, lower))
    )
    texts = [format_number(each, signed=upper != -lower).replace("−", "-") for each in (upper, lower)]
    over, under = (
        f"({each})" if fit and upper != -lower else each for each in (texts if as_text else [_ALL_DIGITS] * 2)
    )
    values = {
        "EqualTolerance": upper == -lower,
        "OverTolerance": upper,
        "UnderTolerance": lower,
        "ArbitraryTolerances": as_text,
        "FormatSpec": f"{before}{f' {fit}' if fit else ''}{after}",
        "FormatSpecUnderTolerance": over if upper == -lower else under,
        "FormatSpecOverTolerance": over,
    }
    if bound := [path for path, _ in dimension.ExpressionEngine if path.lstrip(".") in values]:
        raise DimChainError(f"its {bound[0]} is set by an expression")
    return values
