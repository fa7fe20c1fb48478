"""The cells of a FreeCAD spreadsheet."""

import re
from collections.abc import Sequence

from FreeCAD import Units

from ..core.errors import DimChainError
from ..exchange.cells import Cell, plain, text_of
from ..exchange.files import MOST_COLUMNS, check_count
from .geometry import DocObject

MOST_SHEET_ROWS = 16_384


def is_sheet(obj: object) -> bool:
    return hasattr(obj, "isDerivedFrom") and bool(obj.isDerivedFrom("Spreadsheet::Sheet"))


def _address(row: int, column: int) -> str:
    return f"{chr(ord('A') + column // 26 - 1) if column > 25 else ''}{chr(ord('A') + column % 26)}{row + 1}"


def sheet_rows(sheet: DocObject) -> list[list[Cell]]:
    """The values as last calculated."""
    if not sheet.isValid() or "Touched" in sheet.State:
        raise DimChainError("The spreadsheet has an error, or is not recomputed. Correct and recompute it first.")
    rows: list[list[Cell]] = []
    for letters, number in re.findall(r'<Cell address="([A-Z]+)([0-9]+)" content=', sheet.cells.Content):
        column = sum((ord(letter) - ord("A") + 1) * 26**power for power, letter in enumerate(letters[::-1]))
        check_count(column, MOST_COLUMNS, "columns")
        rows += [[] for _ in range(int(number) - len(rows))]
        row = rows[int(number) - 1]
        row += [""] * (column - len(row))
        row[column - 1] = _cell(getattr(sheet, f"{letters}{number}", ""))
    return rows


def _cell(value: object) -> Cell:
    if isinstance(value, Units.Quantity):
        units = ((Units.Length, "mm"), (Units.Angle, "deg"), (Units.Unit(), ""))
        unit = next((name for kind, name in units if value.Unit == kind), None)
        return str(value) if unit is None else f"{value.Value:.15e} {unit}"
    return float(value) if isinstance(value, int | float) else str(value)


def fill_sheet(sheet: DocObject, rows: Sequence[Sequence[Cell]]) -> None:
    """Text stays text, whatever it looks like."""
    for number, row in enumerate(rows):
        for column, cell in enumerate(row):
            if cell != "":
                sheet.set(_address(number, column), plain(cell) if isinstance(cell, float) else _as_text(cell))
    sheet.setStyle(f"A1:{_address(0, len(rows[0]) - 1)}", "bold")
    sheet.recompute()
    sheet.purgeTouched()


def _as_text(cell: str) -> str:
    """FreeCAD 0.20 forgets the apostrophe on saving, so what could then be read as a value becomes a sum of texts."""
    text = cell if text_of(cell).startswith("'") else text_of(cell)
    if text[0].isalpha() or re.search(r"[>\\\n\r]", text):
        return f"'{cell}"
    return "=<<{}>> + <<>>".format(re.sub("['\"]", r"\\\g<0>", text))
