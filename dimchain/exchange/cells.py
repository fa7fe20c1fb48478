"""Reads one cell of a table: a number with its unit, or a word."""

import re
import unicodedata
from collections.abc import Iterable

from ..core.errors import DimChainError, finite

Cell = str | float

_LENGTHS = {
    1.0: "mm мм millimetres millimeters",
    0.001: "µm um мкм micron microns",
    10.0: "cm см",
    1000.0: "m м",
    25.4: 'in inch inches " дюйм дюймы',
}
# Each spelling's unit in DimChain, and its size in that unit.
UNITS = {name: ("mm", scale) for scale, names in _LENGTHS.items() for name in names.split()}
UNITS |= dict.fromkeys(("deg", "°", "degree", "degrees", "град"), ("deg", 1.0)) | {"'": ("deg", 1 / 60)}

CLOSING = "closing"
_DIRECTIONS = {
    1: "+ +1 1 plus pos positive inc incr increase increasing add up right → ↑ плюс ув увел увеличивающее "
    "увеличивающий увеличивающая увеличивает",
    -1: "- -1 minus neg negative dec decr decrease decreasing sub subtract down left ← ↓ минус ум умен уменьш "
    "уменьшающее уменьшающий уменьшающая уменьшает",
    0: "closing requirement required gap замыкающее замыкающий зам исходное требование",
}
_SIGNS = {word: sign for sign, words in _DIRECTIONS.items() for word in words.split()}
_LAWS = {
    "normal": "normal norm gauss gaussian нормальный нормальное гаусс гаусса",
    "uniform": "uniform rectangular равномерный равномерное равновероятный",
    "triangular": "triangular triangle simpson треугольный треугольное симпсон симпсона",
}
_LAW_NAMES = {word: name for name, words in _LAWS.items() for word in words.split()}
_YES_NO = dict.fromkeys(("yes", "true", "1", "x", "да"), True) | dict.fromkeys(("no", "false", "0", "", "нет"), False)

_SPELLINGS = str.maketrans(
    {**dict.fromkeys("−–—‐‑‒", "-"), **dict.fromkeys("″”“", '"'), "′": "'", "’": "'", "μ": "µ", "º": "°"}
    | {chr(0xFF01 + i): chr(0x21 + i) for i in range(94)}  # Full-width forms.
)
_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f\u2060"))
_NUMBER = re.compile(r"([+-]?) ?([0-9.,](?:[0-9.,]|[ '](?=[0-9]{3}))*)(e[+-]?[0-9]{1,3})? ?([^0-9]*)")
_GROUPED = re.compile(r"[1-9][0-9]{0,2}([ '.,])[0-9]{3}(?:\1[0-9]{3})*(?:(?!\1)[.,][0-9]+)?")
_EITHER = re.compile(r"(?<![0-9.,])[1-9][0-9]{0,2}([.,])[0-9]{3}(?![0-9]|[.,][0-9])")
_DECIMAL = re.compile(r"([.,])[0-9]+(?![0-9]|[.,][0-9])")
_STARTS_FORMULA = re.compile(r"'*[\s]*[=+\-@]|'*[\t\r]")
LONGEST = 200


def trimmed(text: str) -> str:
    return text.strip() if text.isascii() else unicodedata.normalize("NFC", text.translate(_INVISIBLE)).strip()


def plain(cell: Cell) -> str:
    """A cell with one spelling for each sign."""
    if isinstance(cell, float):
        return repr(cell).removesuffix(".0")
    return " ".join(cell.translate(_SPELLINGS).replace("+/-", "±").replace("+-", "±").removeprefix("'").split())


def guarded(text: str) -> str:
    """Text that a spreadsheet will not run as a formula."""
    return f"'{text}" if _STARTS_FORMULA.match(text) else text


def text_of(cell: Cell) -> str:
    """Users' text, without the guard."""
    if isinstance(cell, float):
        return plain(cell)
    return cell[1:] if cell.startswith("'") and _STARTS_FORMULA.match(cell) else cell


def decimal_marks(cells: Iterable[Cell]) -> set[str]:
    """The marks that these cells show to be decimal ones."""
    return {
        mark for cell in cells if isinstance(cell, str) for mark in _DECIMAL.findall(_EITHER.sub("", cell[:LONGEST]))
    }


def check_marks(text: str, marks: set[str]) -> None:
    """Refuses 1,234 and 1.234 unless the table shows which it is."""
    for match in _EITHER.finditer(text):
        if marks != {match[1]} and (marks or match[1] == ","):
            whole, part = match[0].split(match[1])
            raise DimChainError(
                f"'{match[0]}' may be {whole}{part}, or {whole} and {part} thousandths. "
                f"Write {whole}{part} or {match[0]}0."
            )


def number(cell: Cell, marks: set[str]) -> tuple[float, str] | None:
    """A cell's number and the spelling of its unit; None if it holds something else."""
    if isinstance(cell, float):
        return finite(cell, "The value"), ""
    match = _NUMBER.fullmatch(plain(cell).lower()) if len(cell) <= LONGEST else None
    if not match or ((unit := match[4].rstrip(".")) and unit not in UNITS):
        return None
    sign, digits, exponent = match.group(1, 2, 3)
    if _EITHER.fullmatch(digits):
        check_marks("" if exponent else digits, marks)
    elif grouped := _GROUPED.fullmatch(digits):
        digits = digits.replace(grouped[1], "")
    if not re.fullmatch(r"[0-9]+[.,]?[0-9]*|[.,][0-9]+", digits):
        return None
    return finite(float(sign + digits.replace(",", ".") + (exponent or "")) + 0.0, f"'{cell}'"), unit


def direction(cell: Cell) -> int | None:
    """1, −1, or 0 for the closing link; None for anything else."""
    word = plain(cell).lower().strip("().").removesuffix(" link").removesuffix(" звено")
    return _SIGNS.get(re.sub(r"(?<=1)[.,]0{1,2}$", "", word))


def law_name(cell: Cell) -> str:
    text = text_of(cell)
    return _LAW_NAMES.get(text.lower(), text or "normal")


def yes(cell: Cell) -> bool:
    if (answer := _YES_NO.get(plain(cell).lower())) is None:
        raise DimChainError(f"Cannot read '{cell}'. Write yes or no.")
    return answer
