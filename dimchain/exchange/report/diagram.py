"""The chain diagram: each link an arrow that starts where the last one ended, and the closing link across."""

import math
from itertools import accumulate, pairwise

from ...core.chain import Chain
from ...core.formatting import DOWN, UP, format_number, format_size, rounded
from ..analysis import Analysis
from ..summary import nominal_text, ratio_text, tolerance_text
from .figure import DECREASING, GREY, INCREASING, INK, VERDICT_COLOURS, WIDTH, Figure, Path, Text, shortened

MOST_ARROWS = 30
_ROW, _LABELS, _HEAD = 22.0, 340.0, 8.0


def is_stack(chain: Chain) -> bool:
    """Whether the links, laid end to end, reach the closing link."""
    return not chain.function and abs(chain.offset) < 1e-9 and all(link.unit == chain.unit for link in chain.links)


def chain_diagram(analysis: Analysis) -> Figure:
    chain, judged = analysis.stack.chain, analysis.judged
    shown = chain.links if len(chain.links) <= MOST_ARROWS else chain.links[: MOST_ARROWS - 1]
    rows = []
    for link in shown:
        factor = "" if abs(link.ratio) == 1 else f"{ratio_text(link).lstrip('+−')} × "
        size = f"{factor}{nominal_text(link)} {tolerance_text(link)}"
        rows.append((link.name, size, link.ratio * link.nominal, link.ratio >= 0))
    if rest := chain.links[len(shown) :]:
        total = math.fsum(link.ratio * link.nominal for link in rest)
        rows.append((f"{len(rest):,} more links", format_number(abs(total), 6) * is_stack(chain), total, total >= 0))
    figure = Figure(f"The chain of {chain.name}", _ROW * (len(rows) + 2) + 8)
    if is_stack(chain):
        *places, last = _spread([0.0, *accumulate(step for _, _, step, _ in rows)])
        spans, closing = list(pairwise([*places, last])), (places[0], last)
        caption = "Increasing links point right, and decreasing ones left, dashed. Not to scale."
    else:
        middle, reach = (_LABELS + WIDTH) / 2, (WIDTH - _LABELS) / 3
        spans = [(middle, middle + (reach if rising else -reach)) for *_, rising in rows]
        closing, caption = (
            (middle, middle + reach),
            "The links do not simply add up, so the arrows show directions only.",
        )
    bottom = _ROW * (len(rows) + 0.5)
    figure.line((closing[0], 2), (closing[0], bottom + 7))
    for row, ((name, size, _, rising), (start, end)) in enumerate(zip(rows, spans, strict=True)):
        y, colour = _ROW * (row + 0.5), INCREASING if rising else DECREASING
        if is_stack(chain):
            figure.line((end, y - 7), (end, y + _ROW + 7))
        _arrow(figure, start, end, y, colour, rising, dashed=not rising)
        _label(figure, y, f"{'+' if rising else '−'} {name}", size, colour)
    colour = VERDICT_COLOURS[analysis.verdict]
    _arrow(figure, *closing, bottom, colour, closing[1] >= closing[0], width=3.0)
    size = format_size(
        judged.nominal, rounded(judged.upper, 4, UP), rounded(judged.lower, 4, DOWN), unit=chain.unit, decimals=4
    )
    _label(figure, bottom, f"= {chain.name}", size, colour, bold=True)
    figure.shapes.append(Text(0, figure.height - 6, caption, 10, colour=GREY))
    return figure


def _spread(levels: list[float]) -> list[float]:
    """Places that keep the levels' order, with room for the smallest step."""
    distinct = sorted({round(level, 9) for level in levels})
    whole = distinct[-1] - distinct[0]
    marks = [0.0, *accumulate((b - a) / whole + 0.4 / len(distinct) for a, b in pairwise(distinct))]
    left, room = _LABELS + 2 * _HEAD, WIDTH - _LABELS - 4 * _HEAD
    place = {level: left + room * mark / (marks[-1] or 1) for level, mark in zip(distinct, marks, strict=True)}
    return [place[round(level, 9)] for level in levels]


def _arrow(
    figure: Figure,
    start: float,
    end: float,
    y: float,
    colour: str,
    right: bool,
    dashed: bool = False,
    width: float = 1.6,
) -> None:
    neck = end - (_HEAD if right else -_HEAD)
    if abs(end - start) > _HEAD:
        figure.line((start, y), (neck, y), colour, width, dashed)
    figure.shapes.append(Path([(end, y), (neck, y - 2.5 - width), (neck, y + 2.5 + width)], colour))


def _label(figure: Figure, y: float, name: str, size: str, colour: str, bold: bool = False) -> None:
    figure.shapes.append(Text(0, y + 4, shortened(name, 140 if bold else 155, 11), colour=colour, bold=bold))
    fitting = 11 * min(1.0, 25 / max(len(size), 1))  # A size is never cut short.
    figure.shapes.append(Text(160, y + 4, size, round(fitting, 1), colour=INK, bold=bold))
