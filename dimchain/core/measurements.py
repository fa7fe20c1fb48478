"""Reads measured sizes from pasted text or a file."""

import codecs
import csv
import os
import re
from pathlib import Path

from .errors import DimChainError

_LARGEST_FILE = 2_000_000
_NUMBER = re.compile(r"[+-]?([0-9]+[.,]?[0-9]*|[.,][0-9]+)(e[+-]?[0-9]+)?", re.IGNORECASE)


def measurement_text(path: str | os.PathLike[str]) -> str:
    """The text of a file of measurements."""
    try:
        if not Path(path).is_file():
            raise DimChainError(f"There is no file {path}.")
        with open(path, "rb") as file:
            data = file.read(_LARGEST_FILE + 1)
    except OSError as error:
        raise DimChainError(f"Cannot read {path}: {error.strerror}.") from None
    wide = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    if len(data) > _LARGEST_FILE or (b"\0" in data and not wide):
        raise DimChainError(f"{path} is not a text file of at most 2 MB. Save the measurements as CSV, or paste them.")
    # Only a heading can be in another encoding, and no number is read from it.
    return data.decode("utf-16" if wide else "utf-8-sig", errors="replace")


def read_measurements(text: str, column: str | int | None = None) -> list[float]:
    """Numbers in one row or one column, under an optional heading.

    Of a table, `column` is the heading or the number (from 1) of the column to take, or "all".
    """
    rows = _rows(text.replace("−", "-"))
    heading = rows.pop(0)[1] if rows and not any(map(_NUMBER.fullmatch, rows[0][1])) else []
    width, wanted = max((len(cells) for _, cells in rows), default=0), "" if column is None else str(column).strip()
    if not wanted and width > 1 and len(rows) > 1:
        raise DimChainError(f"The data has {width} columns. Name the one to take, by heading or number, or 'all'.")
    if wanted not in ("", "all"):
        number = int(wanted) if wanted.isdecimal() and len(wanted) < 10 else 0
        place = heading.index(wanted) if wanted in heading else number - 1
        if not 0 <= place < width:
            raise DimChainError(
                f"There is no column {wanted[:40]!r}. Use one of: {', '.join([*heading, f'1 to {width}'])}."
            )
        rows = [(line, cells[place : place + 1]) for line, cells in rows]
    values = []
    for line, cells in rows:
        for cell in filter(None, cells):
            if not _NUMBER.fullmatch(cell):
                raise DimChainError(f"Line {line}: {cell[:40]!r} is not a number. Give sizes without units.")
            values.append(float(cell.replace(",", ".")))
    return values


def _rows(text: str) -> list[tuple[int, list[str]]]:
    """The numbers and cells of the lines that are not blank."""
    lines = [(number, line) for number, line in enumerate(text.splitlines(), 1) if line.strip()]
    data = "\n".join(line for _, line in lines[len(lines) > 1 :])
    # A comma is a decimal mark only where nothing else is, and it stands once in a number.
    commas_separate = "," in data and bool(re.search(r"\.|,\s|,[0-9]*,", data))
    delimiter = next((each for each in "\t;" if each in data), "," if commas_separate else "")
    if not delimiter:
        return [(number, line.replace('"', "").split()) for number, line in lines]
    try:
        return [
            (number, [cell.strip() for cell in next(csv.reader([line.rstrip(f" {delimiter}")], delimiter=delimiter))])
            for number, line in lines
        ]
    except csv.Error as error:
        raise DimChainError(f"Cannot read the measurements: {error}.") from None
