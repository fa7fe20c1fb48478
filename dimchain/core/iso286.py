"""ISO 286 tolerance classes. Arguments and results are millimetres; the tables are micrometres."""

import math
import re
from collections.abc import Sequence
from functools import lru_cache

from .errors import DimChainError, finite
from .size_tables import cell, in_range, rows

_UPPER_IS_FUNDAMENTAL = ("a", "b", "c", "cd", "d", "e", "ef", "f", "fg", "g", "h")
LETTERS = (*_UPPER_IS_FUNDAMENTAL, "js", *"jkmnprstuvxyz", "za", "zb", "zc")
_CLASS = re.compile(r"([A-Za-z]{1,2})(01|1[0-8]|[0-9])")
_SHAFTS = "iso286_shaft_deviations"


class _Undefined(Exception):
    """The standard has no value here."""


def deviations(size: float, fit: str) -> tuple[float, float]:
    """Upper and lower deviation of the class `fit` (such as H7 or js6) at a nominal size."""
    size = round(finite(size, "The nominal size"), 7)
    match = _CLASS.fullmatch(fit)
    if not match or match[1].lower() not in LETTERS or (match[1][0].islower() and not match[1].islower()):
        raise DimChainError(
            f"'{fit}' is not an ISO 286 class. Type a letter and a grade from 01 to 18, "
            "such as H7 for a hole or h11 for a shaft."
        )
    letter, grade = match[1].lower(), -1 if match[2] == "01" else int(match[2])
    try:
        width = _need("iso286_grades", size, f"IT{match[2]}")
        if size <= 1 and (letter in ("a", "b") or grade >= 14):
            raise _Undefined
        upper = (_shaft_upper if match[1].islower() else _hole_upper)(size, letter, grade, width)
    except _Undefined:
        raise DimChainError(
            f"ISO 286 does not define {fit} for a size of {size:g} mm. Choose another class, or type the deviations."
        ) from None
    return round(upper / 1000, 9) + 0.0, round((upper - width) / 1000, 9) + 0.0


@lru_cache(maxsize=4096)
def _need(table: str, size: float, column: str) -> float:
    value = cell(table, size, column)
    if value is None:
        raise _Undefined
    return value


def _shaft_upper(size: float, letter: str, grade: int, width: float) -> float:
    if letter == "js":
        return width / 2
    if letter in _UPPER_IS_FUNDAMENTAL:
        return _need(_SHAFTS, size, letter)
    if letter == "j":
        letter = "j5_j6" if grade in (5, 6) else f"j{grade}"
    elif letter == "k":
        letter = "k_it4_to_it7" if 4 <= grade <= 7 else "k_other"
    return _need(_SHAFTS, size, letter) + width


def _hole_upper(size: float, letter: str, grade: int, width: float) -> float:
    if letter == "js" or (letter == "j" and grade >= 9):
        return width / 2
    if letter in _UPPER_IS_FUNDAMENTAL:
        return width - _need(_SHAFTS, size, letter)
    if letter == "j":
        return _need("iso286_hole_j", size, f"J{grade}")
    if letter == "m" and grade == 6 and 250 < size <= 315:
        return -9  # The standard's one exception to its own rule.
    mirrored = -_need(_SHAFTS, size, "k_it4_to_it7" if letter == "k" else letter)
    takes_delta = 3 < size <= 500
    if grade <= (8 if letter in ("k", "m", "n") else 7):
        return mirrored + (_need("iso286_delta", size, f"IT{grade}") if takes_delta else 0)
    if (letter == "k" and size > 3) or (letter == "n" and size <= 1):
        raise _Undefined
    return 0 if letter == "n" and takes_delta else mirrored


# How many tolerance units make each grade.
MULTIPLIERS = dict(enumerate((7, 10, 16, 25, 40, 64, 100, 160, 250, 400, 640, 1000, 1600, 2500), 5))


def tolerance_unit(size: float) -> float:
    """The standard tolerance factor i (I over 500 mm) of the size's range."""
    row = next((row for row in rows("iso286_grades") if in_range(row, size)), None)
    if row is None:
        raise DimChainError(f"ISO 286 covers sizes over 0 and up to 3150 mm, not {size:g} mm.")
    mean = math.sqrt(max(float(row["over"]), 1) * float(row["up_to"]))
    return (0.45 * mean ** (1 / 3) + 0.001 * mean if mean < 500 else 0.004 * mean + 2.1) / 1000


def standard_tolerance(size: float, grade: int) -> float | None:
    """The width of a grade's fields, or None where the standard has none."""
    width = cell("iso286_grades", size, f"IT{grade}")
    return None if width is None or (round(size, 7) <= 1 and grade >= 14) else width / 1000


def classes(size: float, letters: Sequence[str], grades: Sequence[int]) -> list[tuple[str, int, float, float]]:
    """(letter, grade, upper, lower) of each of these classes that the standard defines at this size."""
    size, found = round(size, 7), []
    for grade in grades:
        if (width := standard_tolerance(size, grade)) is None:
            continue
        width = round(width * 1000, 6)
        for letter in letters:
            if size > 1 or letter not in ("a", "b", "A", "B"):
                try:
                    upper = (_shaft_upper if letter.islower() else _hole_upper)(size, letter.lower(), grade, width)
                except _Undefined:
                    continue
                found.append((letter, grade, upper / 1000, (upper - width) / 1000))
    return found
