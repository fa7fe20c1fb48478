"""CSV, and rows copied from a spreadsheet."""

import csv
import io
import re
from collections.abc import Iterator, Sequence
from itertools import islice

from ..core.errors import DimChainError
from .cells import Cell, plain, trimmed
from .columns import find_header
from .files import located
from .stack import Stack
from .table import MOST_TITLE_ROWS, NoHeader, read_table

_DELIMITERS = "\t;,|"
_LONGEST_LINE = 2**17


def read_delimited(text: str, name: str, origin: str, notes: Sequence[str] = ()) -> list[Stack]:
    if any(len(line) > _LONGEST_LINE for line in io.StringIO(text, newline=None)):
        raise DimChainError(f"A row is longer than {_LONGEST_LINE:,} characters, which is the limit.")
    stated = re.match(r'"?sep=(.)', text, re.IGNORECASE)
    delimiter = stated[1] if stated and stated[1] in _DELIMITERS else max(_DELIMITERS, key=lambda d: _fit(text, d))
    if not _fit(text, delimiter):
        raise NoHeader
    return read_table(_rows(text, delimiter, strict=True), name, origin, notes)


def _fit(text: str, delimiter: str) -> int:
    """How many columns the header has if this is the delimiter."""
    filled = ((number, row) for number, row in enumerate(_rows(text[: 2**20], delimiter), 1) if any(row))
    for number, row in islice(filled, MOST_TITLE_ROWS):
        with located(f"row {number}"):
            if header := find_header([trimmed(cell) for cell in row[:200]]):
                return len(header.columns)
    return 0


def _rows(text: str, delimiter: str, strict: bool = False) -> Iterator[list[str]]:
    # With spaces after a closing quote gone, a strict reader can catch a quote that swallows the rows after it.
    text = re.sub(rf'" +(?=[{delimiter}\r\n]|$)', '"', text) if strict else text
    number = 0
    try:
        for row in csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True, strict=strict):
            number += 1
            yield row
    except csv.Error:
        if strict:
            raise DimChainError(
                f"row {number + 1}: A quote is not closed, or text follows it. Correct the quotes."
            ) from None


def write_delimited(rows: Sequence[Sequence[Cell]]) -> bytes:
    out = io.StringIO()
    csv.writer(out).writerows([plain(cell) if isinstance(cell, float) else cell for cell in row] for row in rows)
    text = out.getvalue()
    # Excel takes a file without the mark for the local code page.
    return text.encode("utf-8" if text.isascii() else "utf-8-sig", "replace")
