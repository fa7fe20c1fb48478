"""Sets a report's blocks as figures, for what has no layout of its own: PDF pages and TechDraw."""

from collections.abc import Iterator

from ..summary import Table
from .content import Heading, Signatures, Verdict
from .figure import GREY, INK, PALE, RULE, VERDICT_COLOURS, WIDTH, Figure, Text, text_width

_SIZE, _LEADING, _PAD = 11.0, 1.45, 6.0
_BOLD = 1.12
# A row must fit on a page.
_MOST_LINES = 40


def wrapped(text: str, room: float, size: float) -> list[str]:
    """Lines that fit the room. A word that is too long is broken."""
    lines, space, used = [""], text_width(" ", size), 0.0
    for word in text.split():
        width = text_width(word, size)
        if lines[-1] and used + space + width <= room:
            lines[-1], used = f"{lines[-1]} {word}", used + space + width
            continue
        lines += [""] * bool(lines[-1])
        used = 0.0
        for piece in [word] if width <= room else word:
            width = text_width(piece, size)
            if lines[-1] and used + width > room:
                lines, used = [*lines, ""], 0.0
            lines[-1], used = lines[-1] + piece, used + width
    return lines


def paragraph(text: str, size: float = _SIZE, bullet: bool = False, bold: bool = False) -> Iterator[Figure]:
    """A strip for each line, so that a page can end anywhere."""
    indent = 14.0 * bullet
    for number, line in enumerate(wrapped(text, WIDTH - indent, size * (_BOLD if bold else 1))):
        marks = [Text(2, size, "•", size)] * (bullet and not number)
        yield Figure("", size * _LEADING, shapes=[*marks, Text(indent, size, line, size, bold=bold)])


def heading(block: Heading) -> list[Figure]:
    strips = list(paragraph(block.text, {1: 21.0, 2: 17.0, 3: 13.0}[block.level], bold=True))
    if block.level == 2:
        strips[-1].line((0, strips[-1].height), (WIDTH, strips[-1].height), INK, 1.5)
    return strips


def verdict(block: Verdict) -> Figure:
    word = block.word.upper()
    left = text_width(word, 13) * _BOLD + 30
    lines = wrapped(block.text, WIDTH - left - 24, 12)[:_MOST_LINES]
    figure = Figure("", 16 + 17 * len(lines))
    figure.box(0, 0, WIDTH, figure.height, PALE)
    figure.box(0, 0, left, figure.height, VERDICT_COLOURS[block.word])
    figure.shapes.append(Text(left / 2, figure.height / 2 + 5, word, 13, 0.5, "#ffffff", bold=True))
    figure.shapes += [Text(left + 12, 21 + 17 * number, line, 12) for number, line in enumerate(lines)]
    return figure


def signatures(block: Signatures) -> Figure:
    figure, step = Figure("", 62), (WIDTH + 24) / len(block.roles)
    for number, role in enumerate(block.roles):
        figure.line((step * number, 45), (step * (number + 1) - 24, 45), INK)
        figure.shapes.append(Text(step * number, 58, f"{role} (name, date)", 10, colour=GREY))
    return figure


def table(block: Table) -> list[Figure]:
    """A strip for each row, the header's first."""
    size = 10.0
    wanted = [
        max(text_width(title, size) * _BOLD, *(text_width(cell, size) for cell in cells)) + 2 * _PAD + 1
        for title, *cells in zip(block.titles, *block.rows, strict=True)
    ]
    widths = _shared(wanted, block.numeric)
    strips = []
    for cells in [block.titles, *block.rows]:
        is_header = cells is block.titles
        columns = [
            [cell] if want <= width else wrapped(cell, width - 2 * _PAD, size)[:_MOST_LINES]
            for cell, want, width in zip(cells, wanted, widths, strict=True)
        ]
        strip, left = Figure("", 6 + size * _LEADING * max(map(len, columns))), 0.0
        if is_header:
            strip.box(0, 0, WIDTH, strip.height, PALE)
        for index, (lines, width) in enumerate(zip(columns, widths, strict=True)):
            right = index in block.numeric
            x = left + (width - _PAD if right else _PAD)
            strip.shapes += [
                Text(x, 14 + size * _LEADING * n, line, size, right, bold=is_header)
                for n, line in enumerate(lines)
                if line
            ]
            left += width
        strip.line((0, strip.height), (WIDTH, strip.height), RULE, 0.7)
        strips.append(strip)
    return strips


def _shared(wanted: list[float], numeric: frozenset[int]) -> list[float]:
    """Widths that fill the page. If room is short, the widest columns of text give way, and numbers last."""
    if sum(wanted) <= WIDTH:
        return [width + (WIDTH - sum(wanted)) / len(wanted) for width in wanted]
    widths, room = list(wanted), WIDTH
    order = sorted(range(len(wanted)), key=lambda i: (i not in numeric, wanted[i]))
    for done, i in enumerate(order):
        left = len(order) - done
        widths[i] = min(wanted[i], room - 45 * (left - 1) if i in numeric else room / left)
        room -= widths[i]
    return widths


def stacked(strips: list[Figure], title: str, margin: float = 0.0) -> Figure:
    figure = Figure(title, margin, WIDTH + 2 * margin)
    for strip in strips:
        figure.place(strip, margin, figure.height)
        figure.height += strip.height
    figure.height += margin
    return figure
