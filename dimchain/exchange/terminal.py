"""Results as the command line prints them: tables for people, and JSON for programs."""

import math
from collections.abc import Iterator, Sequence
from typing import Any

from ..core.formatting import format_number, format_span
from ..solvers.allocation import Allocation
from ..solvers.results import Result
from ..solvers.verdict import BROKEN, VERDICTS
from .analysis import Analysis, limits
from .plain_data import to_data
from .stack import Broken
from .summary import Table, assumed_note, headline, link_table, nominal_text, result_table, tolerance_text


def safe(text: str) -> str:
    """Text that cannot steer a terminal, with a minus that every code page has."""
    return "".join(character if character.isprintable() else " " for character in text.replace("−", "-"))


def _table(table: Table) -> Iterator[str]:
    widths = [max(map(len, column)) for column in zip(table.titles, *table.rows, strict=True)]
    for row in (table.titles, ["-" * width for width in widths], *table.rows):
        cells = (
            cell.rjust(width) if i in table.numeric else cell.ljust(width)
            for i, (cell, width) in enumerate(zip(row, widths, strict=True))
        )
        yield f"  {'  '.join(cells)}".rstrip()


def verdict_line(entry: Analysis | Broken) -> str:
    if isinstance(entry, Broken):
        return f"{entry.name}: BROKEN. {entry.problem}"
    return f"{entry.stack.chain.name}: {entry.verdict.upper()}. {headline(entry)}"


def analysis_lines(entry: Analysis | Broken) -> Iterator[str]:
    yield from (verdict_line(entry), "")
    if isinstance(entry, Analysis):
        chain, simulation = entry.stack.chain, entry.simulation
        laws = ["Distribution"] * any(link.distribution != "normal" for link in chain.links)
        yield from _table(link_table(entry, *laws, "Worst case", "Variance"))
        formula = f", from {chain.formula}" if chain.formula else ""
        yield from ("", f"  Nominal {format_number(chain.nominal, 6)} {chain.unit}{formula}", "")
        yield from _table(result_table(entry))
        trials = [f"Monte Carlo: {simulation.trials:,} trials with seed {simulation.seed}."] if simulation else []
        if notes := [*assumed_note(entry), *trials, *entry.notes]:
            yield from ("", *(f"  {note}" for note in notes))
        yield ""


def _finite(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _finite(each) for key, each in value.items()}
    if isinstance(value, list):
        return list(map(_finite, value))
    return None if isinstance(value, float) and not math.isfinite(value) else value


def _result_data(result: Result) -> dict[str, Any]:
    return {**_finite(to_data(result)), "upper": result.upper, "lower": result.lower}


def analysis_data(entry: Analysis | Broken) -> dict[str, Any]:
    if isinstance(entry, Broken):
        results: dict[str, Any] = {"links": [], "worst_case": None, "statistical": None}
        return {"name": entry.name, "verdict": BROKEN, "problem": entry.problem, **results}
    chain = entry.stack.chain
    return {
        "name": chain.name,
        "verdict": entry.verdict,
        "method": entry.method,
        "doubts": list(entry.doubts),
        "unit": chain.unit,
        "minimum": chain.minimum,
        "maximum": chain.maximum,
        "links": to_data(chain.links),
        "worst_case": _result_data(entry.worst),
        "statistical": _result_data(entry.scatter),
        **({"monte_carlo": _result_data(entry.simulation)} if entry.simulation else {}),
        "notes": list(entry.notes),
    }


def allocation_lines(found: Allocation, notes: Sequence[str]) -> Iterator[str]:
    for check in found.checks:
        chain, result = check.after, check.result
        span = format_span(result.minimum, result.maximum)
        yield (
            f"{chain.name}: {VERDICTS[result.holds].upper()}. {span} {chain.unit} "
            f"({check.analysis.replace('_', ' ')}), required {limits(chain.minimum, chain.maximum)}"
        )
        rows = [
            [
                new.name,
                nominal_text(new),
                tolerance_text(old) if old.nominal == new.nominal else str(old),
                tolerance_text(new),
                "fixed" * new.design.fixed,
            ]
            for old, new in zip(check.before.links, chain.links, strict=True)
        ]
        yield from ("", *_table(Table(["Link", "Nominal", "Before", "After", ""], rows, frozenset({1}))), "")
    yield f"Method {found.method}: error {format_number(found.error, 6)}{', proven least' * found.proven}."
    yield from (*found.notes, *notes)
