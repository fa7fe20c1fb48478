"""A workbook with a sheet for each chain, whose results are live formulas."""

import io
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from ..core.laws import law
from ..core.link import Link
from ..core.thermal import has_temperature
from ..solvers.verdict import VERDICTS
from .analysis import analyse
from .cells import CLOSING, Cell, guarded, text_of
from .losses import harmless, lost_fields, serious
from .markup import printable
from .stack import Stack
from .table_rows import closing_cells, read_back, table_rows
from .xlsx_in import ABOUT, openpyxl

_LONGEST_CELL = 32_767
_INPUTS = ("Name", "Nominal", "Upper deviation", "Lower deviation", "Ratio", "Class", "Unit", "Distribution", "Assumed")
_WORKING = ("λ", "Shift", "ξ·A", "c", "T", "ξ·c", "abs(ξ)·T", "(ξ·λ·T)²", "Worst-case share", "Variance share")
_CLOSING = ("Minimum", "Maximum", "Method", "Risk", "Offset", "Formula", "Not in this sheet")
_TITLES = (*_INPUTS, *_WORKING, "Source", "In service", *_CLOSING)
_COLUMN = {title: chr(ord("A") + i) if i < 26 else f"A{chr(ord('A') + i - 26)}" for i, title in enumerate(_TITLES)}
_EXPLANATION = (
    "Each sheet is one chain. Change the blue cells, and the black ones follow.",
    "A is a link's nominal, ξ its ratio, T its tolerance and c the middle of its deviations.",
    "λ is a link's sigma over half its tolerance. Shift is its mean less the middle of its field.",
    "λ and Shift come from the distribution, and the deviations from the class, as exported: they do not follow.",
    "The column 'DimChain' holds the results as exported, to check the formulas against.",
    "The reject rate's formula takes the closing link as normal. DimChain's own figure uses the links' laws.",
)


@dataclass(frozen=True)
class _Live:
    """A formula of ours. All other text is written as text."""

    text: str


_Row = list[Cell | _Live | None]


def write_xlsx(stacks: Sequence[Stack]) -> tuple[bytes, list[str]]:
    """The workbook, and notes on what it lacks."""
    library = openpyxl()
    book, notes, all_lost, taken = library.Workbook(write_only=True), [], [], {ABOUT.lower(), "history"}
    prepared = []
    for stack in stacks:
        is_model = stack.chain.function and not stack.chain.formula
        lost = ["function"] if is_model else lost_fields(stack, read_back(table_rows([stack]), "XLSX")[0])
        lost += ["measurements"] * any(len(link.distribution) > _LONGEST_CELL for link in stack.chain.links)
        all_lost += lost
        if lacking := serious(lost):
            notes.append(f"The sheet of {stack.chain.name} cannot be read back: its table lacks the {lacking}.")
        if stack.chain.function:
            notes.append(f"{stack.chain.name} is not a plain sum, so its live formulas are a linear estimate.")
        prepared.append((_title(stack.chain.name, taken), _rows(stack, lacking)))
    for title, (rows, bold) in prepared:
        _fill(library, book.create_sheet(title), rows, bold)
    about = book.create_sheet(ABOUT)
    for line in _EXPLANATION:
        about.append([line])
    book.calculation.fullCalcOnLoad = True
    out = io.BytesIO()
    book.save(out)
    return out.getvalue(), notes + harmless(all_lost, "XLSX")


def _title(name: str, taken: set[str]) -> str:
    stem = re.sub(r"[\[\]:*?/\\\s']+", " ", printable(name)).strip()[:24].strip() or "Chain"
    numbered = (f"{stem} ({number})" for number in range(2, len(taken) + 2))
    title = stem if stem.lower() not in taken else next(each for each in numbered if each.lower() not in taken)
    taken.add(title.lower())
    return title


def _rows(stack: Stack, lacking: str) -> tuple[list[_Row], set[int]]:
    """A sheet's rows, and the numbers of its headings. Results stand above the table, where a reader skips them."""
    chain = stack.chain
    header = 24
    closing, first, last = header + 1, header + 2, header + 1 + len(chain.links)
    place = {link.name: row for row, link in enumerate(chain.links, first)}
    spans = {title: f"${column}${first}:${column}${last}" for title, column in _COLUMN.items()}
    total = {title: f"SUM({span})" for title, span in spans.items()}
    low, high, method, risk, offset = (f"{_COLUMN[title]}{closing}" for title in _CLOSING[:5])
    analysis = analyse(stack)
    worst, scatter = analysis.worst, analysis.scatter

    def spread(name: str) -> str:
        return f"E{place[name]}*J{place[name]}*N{place[name]}"

    def verdict(minimum: str, maximum: str) -> str:
        holds = f'AND(OR({low}="",{minimum}>={low}-1E-9),OR({high}="",{maximum}<={high}+1E-9))'
        return f'IF(COUNT({low},{high})=0,"no requirement",IF({holds},"pass","fail"))'

    def tail(limit: str, distance: str) -> str:
        return f'IF({limit}="",0,IF(B15=0,IF({distance}>1E-9,1,0),NORMSDIST(({distance})/B15)))'

    pairs = "".join(f"+2*{value!r}*{spread(a)}*{spread(b)}" for a, b, value in chain.correlations)
    if len(pairs) > 7000:  # Excel allows a formula 8,192 characters.
        alone = sum((link.ratio * link.sigma) ** 2 for link in chain.links)
        pairs = f"+{4 * (scatter.sigma**2 - alone)!r}"
    results: list[tuple[str, str, Cell | None]] = [
        (
            "Verdict" + ", by the linear estimate" * bool(chain.function),
            f'IF({method}="Statistical",B20,B11)',
            analysis.verdict,
        ),
        ("Closing nominal", f"{offset}+{total['ξ·A']}", worst.nominal),
        ("Middle of the field", f"B5+{total['ξ·c']}", (worst.minimum + worst.maximum) / 2),
        ("Worst case", "", None),
        ("Closing tolerance", total["abs(ξ)·T"], worst.maximum - worst.minimum),
        ("Smallest", "B6-B8/2", worst.minimum),
        ("Largest", "B6+B8/2", worst.maximum),
        ("Holds", verdict("B9", "B10"), VERDICTS[worst.holds]),
        ("", "", None),
        ("Statistical", "", None),
        ("Mean", f"B6+SUMPRODUCT({spans['Ratio']},{spans['Shift']})", scatter.mean),
        ("Sigma", f"SQRT({total['(ξ·λ·T)²']}{pairs})/2", scatter.sigma),
        ("t", f"-NORMSINV({risk}/2)", None),
        ("Smallest", "B14-B16*B15", scatter.minimum),
        ("Largest", "B14+B16*B15", scatter.maximum),
        ("Reject rate, if normal", f"{tail(low, f'{low}-B14')}+{tail(high, f'B14-{high}')}", scatter.reject_rate),
        ("Holds", verdict("B17", "B18"), VERDICTS[scatter.holds]),
    ]
    remarks = [
        f"Caution: {stack.doubt}." * bool(stack.doubt),
        "In DimChain a statistical verdict must also hold at both ends of the temperature range."
        * has_temperature(chain),
        "The closing link is not a plain sum: the formulas are its linear estimate at the exported ratios."
        * bool(chain.function),
        "The variance shares leave out the correlations, which Sigma includes." * bool(chain.correlations),
    ]
    rows: list[_Row] = [
        [f"Chain: {chain.name}"],
        [" ".join(filter(None, remarks))],
        [chain.unit, "Formula", "DimChain"],
    ]
    for label, formula, value in results:
        rows.append(
            [label, _Live(formula) if formula else None, float(f"{value:.10g}") if isinstance(value, float) else value]
        )
    rows += [[] for _ in range(header - 1 - len(rows))] + [list(_TITLES)]
    said = {name.capitalize(): cell for name, cell in closing_cells(stack).items()}
    said |= {"Name": chain.name, "Ratio": CLOSING, "Method": stack.method, "Risk": chain.risk, "Offset": chain.offset}
    rows.append([{**said, "Unit": chain.unit, "Not in this sheet": lacking}.get(title) for title in _TITLES])
    rows += [_link_row(link, place[link.name], stack.sources.get(link.name, "")) for link in chain.links]
    return rows, {1, 3, 4, 7, 13, header}


def _link_row(link: Link, row: int, source: str) -> _Row:
    # Measurements scatter even in a field of no width, where λ has no value.
    measured = bool(law(link.distribution).values)
    widened = replace(link, fit="", upper=1.0, lower=-1.0)
    width = f"N{row}" if link.tolerance or not measured else "1"
    spread: Cell | _Live = _Live(f"2*{link.sigma!r}/{width}") if measured else widened.sigma
    shift = _Live(f"{link.mean!r}-B{row}-M{row}" if measured else f"{widened.mean - widened.middle:.15g}*N{row}/2")
    working = (
        f"E{row}*B{row}",
        f"(C{row}+D{row})/2",
        f"C{row}-D{row}",
        f"E{row}*M{row}",
        f"ABS(E{row})*N{row}",
        f"(E{row}*J{row}*{width})^2",
        f"IF($B$8=0,0,P{row}/$B$8)",
        f"IF($B$15=0,0,Q{row}/(2*$B$15)^2)",
    )
    sizes = [link.name, link.nominal, link.upper, link.lower, link.ratio, link.fit, link.unit, link.distribution]
    rest = [source, "yes" * link.design.in_service]
    return [*sizes, "yes" * link.assumed, spread, shift, *map(_Live, working), *rest]  # type: ignore[list-item]


def _fill(library: Any, sheet: Any, rows: list[_Row], bold: set[int]) -> None:
    font = library.styles.Font
    heavy, blue = font(name="Calibri", size=11, bold=True), font(name="Calibri", size=11, color="FF1F4FD1")
    right = library.styles.Alignment(horizontal="right")
    for title, column in _COLUMN.items():
        sheet.column_dimensions[column].width = {"Name": 30, "Source": 34}.get(title, max(12, len(title) + 3))
    sheet.page_setup.orientation, header = "landscape", max(bold)
    for number, row in enumerate(rows, 1):
        written = []
        for index, value in enumerate(row):
            cell = library.cell.WriteOnlyCell(sheet)
            if isinstance(value, _Live):
                cell.value = f"={value.text}"
            elif isinstance(value, str) and value:
                # An apostrophe of the user's own is doubled, since the reader takes one off.
                cell.value = printable(guarded(value) if text_of(value) != value else value)[:_LONGEST_CELL]
                cell.data_type = "s"
                if guarded(value) != value:
                    cell.quotePrefix = True  # Still text after the cell is edited.
            elif value != "":
                cell.value = value
            if index and (number <= header or isinstance(value, str)) and _TITLES[index] != "Source":
                cell.alignment = right
            if number in bold:
                cell.font = heavy
            elif number > header and isinstance(value, float):
                cell.font = blue
            elif number > header and _TITLES[index].endswith("share"):
                cell.number_format = "0.0%"
            written.append(cell)
        sheet.append(written)
