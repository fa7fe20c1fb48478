"""Turns the rows of a table into chains, whatever held the rows."""

import math
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import islice
from typing import Any

from ..core.chain import Chain
from ..core.errors import DimChainError
from ..core.link import Link
from ..core.names import listing
from ..solvers.verdict import WORST_CASE
from .cells import Cell, decimal_marks, trimmed
from .columns import Header, find_header, with_units
from .files import MOST_CHAINS, MOST_COLUMNS, MOST_LINKS, MOST_ROWS, check_count, located
from .rows import NUMERIC, Row
from .stack import Stack

MOST_TITLE_ROWS = 100
Numbered = tuple[int, list[Cell]]
_TOTAL = re.compile(r"((grand |sub)?(totals?|sum|result|итого|итог|всего|сумма|σ)|worst[- ]?case|rss):?", re.IGNORECASE)
# A link may be named so too.
_RESULT = re.compile(
    r"total|\bsum\b|result|worst|rss|statist|gap|clearance|play|closing|stack|итог|зазор|замык", re.IGNORECASE
)
_LIMIT = re.compile(r"\b(max|min|largest|smallest|макс|мин|наиб|наим)", re.IGNORECASE)
_INCHES = re.compile(r"\binch|дюйм|[(\[]in[)\]]", re.IGNORECASE)


class NoHeader(DimChainError):
    """The rows are not a table of links."""

    def __init__(self, message: str = "") -> None:
        super().__init__(
            message
            or "No header was found. One row must name the columns, such as: name, nominal, upper, lower, ratio."
        )


@dataclass
class _Draft:
    links: dict[str, Link] = field(default_factory=dict)
    rows: dict[str, int] = field(default_factory=dict)
    sources: dict[str, str] = field(default_factory=dict)
    closing: dict[str, Any] = field(default_factory=dict)
    closing_row: int = 0


def read_table(table: Iterable[Sequence[Cell]], name: str, origin: str, notes: Sequence[str] = ()) -> list[Stack]:
    """The chains of a table. `name` serves a chain that has none, and `origin` is the links' source."""
    numbered, notes = _numbered(table), list(notes)
    header, titles, above = _header(numbered)
    body = [each for each in numbered if _lowered(each[1]) != titles]
    if body and (fuller := with_units(header, body[0][1])):
        header, body = fuller, body[1:]
    body = _body(body, header, notes)
    indexes = [column.index for role, column in header.columns.items() if role in NUMERIC]
    marks = decimal_marks(values[i] for _, values in body for i in indexes if i < len(values))
    rows = [(number, Row(header, values, marks)) for number, values in body]
    directed = _is_directed(header, rows, notes)
    drafts: dict[str, _Draft] = {}
    current = name
    for number, row in rows:
        with located(f"row {number}"):
            current = row.text("chain") or current  # Merged cells name a chain in its first row only.
            draft = drafts.setdefault(current, _Draft())
            if _is_total(row, draft, is_last=number == rows[-1][0]):
                notes.append(f"Row {number} was taken for a total, and not read.")
                continue
            _add(draft, row, number, directed, origin)
            check_count(len(drafts), MOST_CHAINS, "chains")
            if not row.unit and _INCHES.search(above):
                raise DimChainError(
                    "The title speaks of inches, but the size has no unit. Head its column 'nominal (in)'."
                )
    if not drafts:
        raise DimChainError("There are no links below the header.")
    if header.unknown:
        notes.append(f"These columns were not read: {listing(header.unknown.values())}.")
    return [_stack(draft, title, notes, named="chain" in header.columns) for title, draft in drafts.items()]


def _lowered(values: Sequence[Cell]) -> list[str]:
    return [str(cell).lower() for cell in values]


def _numbered(table: Iterable[Sequence[Cell]]) -> Iterator[Numbered]:
    """The rows that hold something, without their empty ends."""
    for number, row in enumerate(table, 1):
        if any(row) or 0.0 in row:
            check_count(number, MOST_ROWS, "rows")
            values = [trimmed(cell) if isinstance(cell, str) else cell for cell in row]
            while values and values[-1] == "":
                values.pop()
            check_count(len(values), MOST_COLUMNS, "columns")
            if values:
                yield number, values
        else:
            # A spreadsheet may save its whole grid.
            check_count(number, 2**20, "rows")


def _header(numbered: Iterator[Numbered]) -> tuple[Header, list[str], str]:
    """The header, its cells, and the text above it."""
    above: list[str] = []
    for number, values in islice(numbered, MOST_TITLE_ROWS):
        with located(f"row {number}"):
            if header := find_header(values):
                return header, _lowered(values), " ".join(above)
        above += _lowered(values)
    raise NoHeader


def _body(rows: list[Numbered], header: Header, notes: list[str]) -> list[Numbered]:
    """The rows without totals and remarks."""
    filled = [[cell for cell in values if cell != ""] for _, values in rows]
    last = max((i for i, cells in enumerate(filled) if len(cells) > 1), default=len(rows))
    apart = last + 1 < len(rows) and rows[last + 1][0] > rows[last][0] + 1
    body, skipped = [], []
    for i, ((number, values), cells) in enumerate(zip(rows, filled, strict=True)):
        first = str(cells[0])
        is_remark = len(cells) == 1 and (first.startswith("#") or (apart and i > last and len(first.split()) > 2))
        if is_remark or (_TOTAL.fullmatch(first) and not Row(header, values, set()).is_directed):
            skipped.append(str(number))
        elif len(values) > header.width:
            raise DimChainError(
                f"row {number}: It has more cells than the header has names. Name every column; "
                "in a file separated by commas, put numbers with decimal commas in quotes."
            )
        else:
            body.append((number, values))
    if skipped:
        notes.append(f"These rows were taken for totals or remarks, and not read: {listing(skipped)}.")
    return body


def _is_directed(header: Header, rows: list[tuple[int, Row]], notes: list[str]) -> bool:
    if header.columns.keys() & {"ratio", "direction"} or any(row.is_directed for _, row in rows):
        return True
    if header.unknown and not any(row.text("nominal").startswith(("-", "−", "–")) for _, row in rows):
        raise DimChainError(
            f"No column gives the links' directions, and these are unknown: {listing(header.unknown.values())}. "
            "Head the column of directions 'ratio' or 'direction'."
        )
    notes.append("The table has no column of directions: negative sizes are decreasing, and all others increasing.")
    return False


def _is_total(row: Row, draft: _Draft, is_last: bool) -> bool:
    """A total whose directions were summed too looks like a link, but for its name and its size."""
    name, links = row.text("name"), draft.links.values()
    is_named = bool(_TOTAL.fullmatch(name))
    if row.is_closing or len(links) < 2 or (row.is_directed and not is_named):
        return False
    if not (is_named or is_last or _RESULT.search(name)):
        return False
    nominal = row.nominal()
    sums = (math.fsum(link.nominal for link in links), math.fsum(link.ratio * link.nominal for link in links))
    is_total, is_gap = (nominal is not None and abs(abs(nominal) - abs(each)) < 1e-6 for each in sums)
    if is_named and (is_total or is_gap):
        return True
    if is_named and is_last:
        raise DimChainError(f"'{name}' may be a link or a total. Rename it, or remove the row.")
    is_result = _RESULT.search(name) and (is_total or is_gap or _LIMIT.search(name))
    if not is_named and (is_result or (is_gap and not is_total)):
        raise DimChainError(f"'{name}' may be a link or a total. Remove the row, or add a column of directions.")
    return False


def _add(draft: _Draft, row: Row, number: int, directed: bool, origin: str) -> None:
    if row.is_closing:
        if draft.closing_row:
            raise DimChainError(
                f"Row {draft.closing_row} is the closing link already. Tell chains apart in a column 'chain'."
            )
        draft.closing, draft.closing_row = {"name": row.text("name"), **row.closing()}, number
        return
    for role in ("formula", "risk", "offset", "method"):
        if role in row.cells:
            raise DimChainError(f"The {role} belongs in the row of the closing link, whose ratio is 'closing'.")
    name = row.text("name") if "name" in row.columns else f"L{len(draft.links) + 1}"
    if not name:
        raise DimChainError("The link has no name. Give it one, or remove the row.")
    if name in draft.links:
        raise DimChainError(f"Row {draft.rows[name]} has the name {name} too. Give each link its own name.")
    check_count(len(draft.links) + 1, MOST_LINKS, "links in one chain")
    draft.links[name], draft.rows[name] = row.link(name, directed), number
    draft.sources[name] = row.text("source") or f"{origin}, row {number}"


def _stack(draft: _Draft, name: str, notes: list[str], named: bool) -> Stack:
    fields, links = dict(draft.closing), list(draft.links.values())
    own, method = fields.pop("name", ""), fields.pop("method", WORST_CASE)
    with located(f"row {draft.closing_row}" if draft.closing_row else f"chain {name}"):
        if not links:
            raise DimChainError("The closing link has no links.")
        fields.setdefault("unit", "deg" if all(link.unit == "deg" for link in links) else "mm")
        chain = Chain(links, name=name if named else own or name, **fields)
        stack = Stack(chain, method, (*notes, *_doubts(links)), draft.sources)
    for link in links:
        if link.unit != chain.unit and abs(link.ratio) == 1 and "formula" not in fields:
            raise DimChainError(
                f"row {draft.rows[link.name]}: The chain is in {chain.unit} and {link.name} in {link.unit}. "
                f"Give its ratio, in {chain.unit}/{link.unit}."
            )
    return stack


def _doubts(links: list[Link]) -> list[str]:
    wide = [link.name for link in links if link.unit == "mm" and 1 <= link.nominal < max(link.upper, -link.lower)]
    if not wide:
        return []
    return [f"The deviations of {listing(wide)} exceed the size. If they are in µm, say so in the header: upper (µm)."]
