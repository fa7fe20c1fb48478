"""A figure as lines, areas and text, so that HTML, PDF and TechDraw show the same one."""

import unicodedata
from dataclasses import dataclass, field
from html import escape

from ..markup import printable

Point = tuple[float, float]
# Reports are printed, so their colours do not follow a theme.
INK, GREY, RULE, PALE = "#1d2733", "#5b6673", "#c3cad2", "#eef1f4"
INCREASING, DECREASING, BARS = "#1f78d1", "#c85f00", "#9cc3ea"
VERDICT_COLOURS = {"pass": "#16873f", "fail": "#cf2e2e", "broken": "#8a6d00", "no requirement": "#7a4fc2"}
WIDTH = 700.0
FONT = "'DejaVu Sans', Verdana, sans-serif"


@dataclass(frozen=True)
class Path:
    """A line through the points; with no `width`, the area within them."""

    points: list[Point]
    colour: str
    width: float = 0.0
    dashed: bool = False


@dataclass(frozen=True)
class Text:
    """`x` is the text's start, middle or end as `anchor` is 0, 0.5 or 1, and `y` its baseline."""

    x: float
    y: float
    text: str
    size: float = 11.0
    anchor: float = 0.0
    colour: str = INK
    bold: bool = False


@dataclass
class Figure:
    """y runs down. `title` says what it shows to those who cannot see it."""

    title: str
    height: float = 0.0
    width: float = WIDTH
    shapes: list[Path | Text] = field(default_factory=list)

    def line(self, start: Point, end: Point, colour: str = RULE, width: float = 1.0, dashed: bool = False) -> None:
        self.shapes.append(Path([start, end], colour, width, dashed))

    def box(self, left: float, top: float, right: float, bottom: float, colour: str) -> None:
        self.shapes.append(Path([(left, top), (right, top), (right, bottom), (left, bottom)], colour))

    def place(self, other: "Figure", left: float, top: float) -> None:
        for shape in other.shapes:
            if isinstance(shape, Path):
                points = [(x + left, y + top) for x, y in shape.points]
                self.shapes.append(Path(points, shape.colour, shape.width, shape.dashed))
            else:
                self.shapes.append(Text(**{**vars(shape), "x": shape.x + left, "y": shape.y + top}))


def text_width(text: str, size: float) -> float:
    """An estimate that errs on the wide side, since the reader's font is not known."""
    narrow = sum(character in " .,:;!|'ijlIft()/" for character in text)
    wide = sum(character in "MWmw%@+±−=ЖШЩЮМжшщю…" for character in text)
    square = 0 if text.isascii() else sum(unicodedata.east_asian_width(character) == "W" for character in text)
    return size * (0.66 * len(text) - 0.28 * narrow + 0.3 * wide + 0.4 * square)


def shortened(text: str, room: float, size: float) -> str:
    """The text, with its middle left out if it is too long. Names differ at their ends."""
    keep, text = min(len(text), 200), " ".join(text.split())
    short = text
    while keep > 2 and (len(short) > 200 or text_width(short, size) > room):
        keep -= 1
        short = f"{text[: keep // 2]}…{text[-(keep - keep // 2) :]}"
    return short


def to_svg(figure: Figure, scale: float = 1.0, unit: str = "") -> str:
    # The view box is in the unit too: some releases of TechDraw take its numbers for mm.
    width, height = f"{figure.width * scale:g}", f"{figure.height * scale:g}"
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}{unit}" height="{height}{unit}" '
        f'viewBox="0 0 {width} {height}" role="img"><title>{escape(printable(figure.title))}</title>',
        f'<g transform="scale({scale:g})" font-family="{FONT}">',
    ]
    for shape in figure.shapes:
        if isinstance(shape, Text):
            anchor = ("start", "middle", "end")[round(2 * shape.anchor)]
            parts.append(
                f'<text x="{shape.x:.1f}" y="{shape.y:.1f}" font-size="{shape.size:g}" fill="{shape.colour}" '
                f'text-anchor="{anchor}" font-weight="{"bold" if shape.bold else "normal"}">'
                f"{escape(printable(shape.text))}</text>"
            )
            continue
        points = " ".join(f"{x:.1f},{y:.1f}" for x, y in shape.points)
        if shape.width:
            dashes = ' stroke-dasharray="5 3"' * shape.dashed
            style = f'fill="none" stroke="{shape.colour}" stroke-width="{shape.width:g}"{dashes}'
            parts.append(f'<polyline points="{points}" {style}/>')
        else:
            parts.append(f'<polygon points="{points}" fill="{shape.colour}"/>')
    return "\n".join([*parts, "</g></svg>"])
