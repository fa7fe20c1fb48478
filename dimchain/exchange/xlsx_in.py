"""Reads the tables of an XLSX workbook."""

import io
import warnings
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import closing
from dataclasses import replace
from typing import Any

from ..core.errors import DimChainError
from ..core.names import listing
from ..core.packages import optional
from .cells import Cell
from .files import MOST_CHAINS, MOST_ROWS, MOST_UNPACKED, check_count, located
from .markup import scan
from .stack import Stack
from .table import NoHeader, read_table

MOST_PARTS, MOST_CELLS = 5_000, 500_000
_DAMAGED = (zipfile.BadZipFile, zlib.error, OSError, EOFError, RuntimeError, LookupError, ValueError, TypeError)
# The sheet with which an export says how it works.
ABOUT = "About"


def openpyxl() -> Any:
    return optional("openpyxl", "XLSX files", "use CSV, or copy and paste the rows")


def read_xlsx(data: bytes, name: str, origin: str) -> list[Stack]:
    library = openpyxl()
    try:
        has_formulas = _inspect(data)
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", module="openpyxl")  # About styles and charts that it leaves out.
            sheets = _sheets(library, data, has_formulas)
    except DimChainError:
        raise
    except (*_DAMAGED, AttributeError, SyntaxError) as error:
        raise DimChainError(f"It is not a readable XLSX workbook ({str(error)[:80]}). Save it again as XLSX.") from None
    stacks, skipped = list[Stack](), []
    for title, rows, visible in sheets:
        try:
            if not visible:
                raise NoHeader
            with located(f"sheet {title}"):
                stacks += read_table(rows, title if len(sheets) > 1 else name, f"{origin}, sheet {title}")
        except NoHeader:
            skipped += [title] * (title != ABOUT)
        check_count(len(stacks), MOST_CHAINS, "chains")
    if not stacks:
        raise NoHeader
    notes = [f"These sheets are hidden or have no table of links, and were not read: {listing(skipped)}."]
    return [replace(stack, notes=(*stack.notes, *notes * bool(skipped))) for stack in stacks]


def _inspect(data: bytes) -> bool:
    """Refuses what would take long or much memory, before openpyxl sees it. Says whether there are formulas."""
    counts = dict.fromkeys(("c", "f", "all"), 0)

    def visit(tag: str, attributes: dict[str, str], depth: int, line: int) -> None:
        counts["all"] += 1
        if tag in ("c", "f"):
            counts[tag] += 1
        if counts["c"] > MOST_CELLS or counts["all"] > 4 * MOST_CELLS:
            check_count(MOST_CELLS + 1, MOST_CELLS, "cells")

    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        parts = archive.infolist()
        check_count(len(parts), MOST_PARTS, "parts in the workbook")
        if sum(part.file_size for part in parts) > MOST_UNPACKED:
            raise DimChainError(f"It unpacks to more than {MOST_UNPACKED >> 20} MB. Save the chains' sheets alone.")
        for part in parts:
            if part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise zipfile.BadZipFile("unusual compression")
            with archive.open(part) as file:
                content = file.read(part.file_size + 1)  # Bounded, since the stated size may be false.
            # A workbook may give a sheet any name. Pictures and drawings are never parsed.
            is_xml = content.lstrip(b"\xef\xbb\xbf\xfe\xff\0 \t\r\n").startswith(b"<")
            if is_xml and not (
                part.filename.endswith((".svg", ".vml")) and b"ENTITY" not in content.replace(b"\0", b"")
            ):
                with located(part.filename[:80]):
                    scan(content, visit)
    return bool(counts["f"])


def _sheets(library: Any, data: bytes, has_formulas: bool) -> list[tuple[str, list[list[Cell]], bool]]:
    """The title, rows and visibility of each sheet that is not empty."""

    def load(values: bool) -> Iterator[tuple[Any, list[list[Any]]]]:
        book = library.load_workbook(io.BytesIO(data), read_only=True, data_only=values, keep_links=False)
        used = 0
        with closing(book):
            check_count(len(book.worksheets), MOST_CHAINS + 1, "sheets")
            for sheet in book.worksheets:
                with located(f"sheet {sheet.title}"):
                    rows, used = _rows(sheet, used)
                yield sheet, rows

    typed = [rows for _, rows in load(values=False)] if has_formulas else []
    found = []
    for index, (sheet, rows) in enumerate(load(values=True)):
        # A formula that was never calculated stays as its text, so that it is refused rather than taken as empty.
        for row, formulas in zip(rows, typed[index] if typed else (), strict=False):
            row[:] = [formula if value is None else value for value, formula in zip(row, formulas, strict=True)]
        table = [[_cell(value) for value in row] for row in rows]
        if any(cell != "" for row in table for cell in row):
            found.append((sheet.title, table, sheet.sheet_state == "visible"))
    return found


def _rows(sheet: Any, used: int) -> tuple[list[list[Any]], int]:
    """`used` counts the workbook's cells with the empty ones between them, which a small file can have millions of."""
    sheet.reset_dimensions()  # The stated size of a sheet is often wrong.
    rows = []
    for number, row in enumerate(sheet.iter_rows(), 1):
        used += len(row) + 1
        check_count(number, MOST_ROWS, "rows")
        check_count(used, 2 * MOST_CELLS, "cells, with the empty ones")
        rows.append([_value(cell) for cell in row])
    return rows, used


def _value(cell: Any) -> Any:
    if cell.value is None:
        return "" if cell.data_type == "str" else None  # A formula that gives empty text.
    if cell.data_type == "f" and not isinstance(cell.value, str):
        return "={…}"
    if cell.data_type == "n" and cell.has_style:
        # A format can show what the number lacks: 0.05 as ±0.05, as 5 %, or with a unit.
        shown = cell.number_format.split(";")[0]
        quoted = "".join(shown.split('"')[1::2]).strip("± ").lower()
        unit = quoted if quoted in ("in", "inch", "µm", "мкм", "cm", "m", "°", "deg") else ""
        marks = ("±" * ("±" in shown), unit or "%" * ("%" in shown) or "°" * ("°" in shown))
        if any(marks):
            return f"{marks[0]}{cell.value * (100 if marks[1] == '%' else 1):.12f} {marks[1]}"
    return cell.value


def _cell(value: Any) -> Cell:
    if isinstance(value, int | float) and not isinstance(value, bool):
        return float(value) if abs(value) < 1e300 else "too large"
    return "" if value is None else str(value)
