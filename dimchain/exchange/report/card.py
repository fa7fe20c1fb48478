"""A chain's diagram, table and verdict as one figure for a drawing."""

from ...solvers.verdict import BROKEN
from ..analysis import Analysis
from ..stack import Broken
from ..summary import Table, assumed_note, headline, link_table
from . import typeset
from .content import Verdict
from .diagram import MOST_ARROWS, chain_diagram
from .figure import INK, Figure, Path, to_svg

# Millimetres on the sheet for a unit of the figure, which makes the table's text 2.5 mm high.
_MILLIMETRES = 0.25


def card_svg(entry: Analysis | Broken) -> str:
    gap = Figure("", 8)
    if isinstance(entry, Broken):
        name, strips = entry.name, [typeset.verdict(Verdict(BROKEN, entry.problem))]
    else:
        name, table = entry.stack.chain.name, link_table(entry, "Worst case")
        notes = [f"{len(table.rows) - MOST_ARROWS:,} more links are in the report."] * (len(table.rows) > MOST_ARROWS)
        strips = [
            chain_diagram(entry),
            gap,
            *typeset.table(Table(table.titles, table.rows[:MOST_ARROWS], table.numeric)),
            gap,
            *(line for note in (*notes, *assumed_note(entry)) for line in typeset.paragraph(note, 10)),
            typeset.verdict(Verdict(entry.verdict, headline(entry))),
        ]
    figure = typeset.stacked([*typeset.paragraph(f"Dimension chain {name}", 14, bold=True), gap, *strips], name, 12)
    right, bottom = figure.width - 1, figure.height - 1
    figure.shapes.append(Path([(1, 1), (right, 1), (right, bottom), (1, bottom), (1, 1)], INK, 1.4))
    return to_svg(figure, _MILLIMETRES, "mm")
