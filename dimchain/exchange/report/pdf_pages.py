"""A report as A4 pages of vector graphics and real text. Needs matplotlib, so import it only on use."""

import io
import warnings
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cache
from typing import Any

import matplotlib
from matplotlib import image
from matplotlib.artist import Artist
from matplotlib.backends.backend_pdf import PdfPages
from matplotlib.colors import to_rgb
from matplotlib.figure import Figure as Canvas
from matplotlib.font_manager import FontProperties, findfont, get_font
from matplotlib.path import Path as Outline
from matplotlib.transforms import IdentityTransform

from ..markup import printable
from ..summary import Table
from . import typeset
from .content import Block, Heading, Picture, Signatures, Verdict
from .figure import GREY, WIDTH, Figure, Path, Text, shortened

# In points; a figure's own units are `_SCALE` of a point.
_PAGE, _MARGIN = (595.28, 841.89), 48.0
_SCALE = (_PAGE[0] - 2 * _MARGIN) / WIDTH
_ROOM = (_PAGE[1] - 2 * _MARGIN) / _SCALE - 10
_GAP, _PICTURE = 9.0, 400.0


@dataclass
class _Page:
    figure: Figure = field(default_factory=lambda: Figure(""))
    pictures: list[tuple[Any, float, float]] = field(default_factory=list)


class _Flow:
    """Fills pages. A heading waits for what follows it, so that it never ends a page."""

    def __init__(self) -> None:
        self.pages, self.waiting, self.chains = [_Page()], list[Figure](), 0

    def put(self, strip: Figure, repeated: Figure | None = None) -> None:
        strips, self.waiting = [*self.waiting, strip], []
        if self.pages[-1].figure.height + sum(each.height for each in strips) > _ROOM:
            self.pages.append(_Page())
            strips = [repeated, *strips] if repeated else strips
        for each in strips:
            if self.pages[-1].figure.height + each.height > _ROOM:
                self.pages.append(_Page())
            page = self.pages[-1].figure
            page.place(each, 0, page.height)
            page.height += each.height

    def add(self, block: Block) -> None:
        if isinstance(block, Heading):
            self.chains += block.level == 2
            if block.level == 2 and self.chains > 1 and self.pages[-1].figure.height > _ROOM / 3:
                self.pages.append(_Page())
            self.waiting += [Figure("", _GAP * (block.level > 1)), *typeset.heading(block), Figure("", _GAP / 2)]
            return
        if isinstance(block, Table):
            header, *rows = typeset.table(block)
            rows = [typeset.stacked(rows, "")] if sum(row.height for row in rows) < _ROOM / 5 else rows
            self.waiting.append(header)
            for number, row in enumerate(rows):
                self.put(row, header if number else None)
        elif isinstance(block, Picture):
            pixels = image.imread(io.BytesIO(block.png), "png")
            height = min(_PICTURE, WIDTH * pixels.shape[0] / pixels.shape[1])
            self.put(Figure("", height))
            self.pages[-1].pictures.append((pixels, self.pages[-1].figure.height, height))
        elif isinstance(block, str | list):
            for text in [block] if isinstance(block, str) else block:
                for line in typeset.paragraph(text, bullet=isinstance(block, list)):
                    self.put(line)
        elif isinstance(block, Verdict):
            self.put(typeset.verdict(block))
        else:
            self.put(typeset.signatures(block) if isinstance(block, Signatures) else block)
        self.pages[-1].figure.height += _GAP


def _at(x: float, y: float) -> tuple[float, float]:
    return _MARGIN + x * _SCALE, _PAGE[1] - _MARGIN - y * _SCALE


@cache
def _font(size: float, bold: bool) -> Any:
    return FontProperties(
        family=["DejaVu Sans"], style="normal", weight="bold" if bold else "normal", size=size * _SCALE
    )


class _Drawn(Artist):
    """Draws straight on the renderer: far faster than an artist for each cell, and no text is taken for TeX."""

    def __init__(self, figure: Figure) -> None:
        super().__init__()
        self.shapes = figure.shapes

    def draw(self, renderer: Any) -> None:
        for shape in self.shapes:
            pen = renderer.new_gc()
            pen.set_foreground(shape.colour)
            if isinstance(shape, Path):
                pen.set_linewidth(shape.width * _SCALE)
                if shape.dashed:
                    pen.set_dashes(0, [5 * _SCALE, 3 * _SCALE])
                outline = Outline([_at(*point) for point in shape.points])
                renderer.draw_path(pen, outline, IdentityTransform(), None if shape.width else to_rgb(shape.colour))
            elif text := printable(shape.text):
                font, (x, y) = _font(shape.size, shape.bold), _at(shape.x, shape.y)
                width = renderer.get_text_width_height_descent(text, font, False)[0] if shape.anchor else 0.0
                renderer.draw_text(pen, x - shape.anchor * width, y, text, font, 0, ismath=False)
            pen.restore()


def to_pdf(blocks: Iterable[Block], title: str) -> tuple[bytes, list[str]]:
    """The file, and a note if the font lacks letters of the users' text."""
    flow, out = _Flow(), io.BytesIO()
    for block in blocks:
        flow.add(block)
    letters = {c for page in flow.pages for each in page.figure.shapes if isinstance(each, Text) for c in each.text}
    settings = {"pdf.fonttype": 42, "pdf.use14corefonts": False, "savefig.bbox": None, "figure.autolayout": False}
    metadata = {"Title": printable(title), "Creator": "DimChain"}
    with warnings.catch_warnings(), matplotlib.rc_context(settings), PdfPages(out, metadata=metadata) as pages:  # type: ignore[arg-type]
        warnings.filterwarnings("ignore", "Glyph .* missing")  # The note says it once.
        for number, page in enumerate(flow.pages, 1):
            page.figure.shapes += [
                Text(0, _ROOM + 35, shortened(title, WIDTH - 150, 9), 9, colour=GREY),
                Text(WIDTH, _ROOM + 35, f"Page {number} of {len(flow.pages)}", 9, 1, GREY),
            ]
            canvas = Canvas(figsize=(_PAGE[0] / 72, _PAGE[1] / 72))
            canvas.add_artist(_Drawn(page.figure))
            for pixels, bottom, height in page.pictures:
                x, y = _at(0, bottom)
                axes = canvas.add_axes(
                    (x / _PAGE[0], y / _PAGE[1], WIDTH * _SCALE / _PAGE[0], height * _SCALE / _PAGE[1])
                )
                axes.imshow(pixels, interpolation="none", origin="upper", aspect="equal")
                axes.set_axis_off()
            pages.savefig(canvas, facecolor="white")
    known = get_font(findfont(_font(10, False))).get_charmap()
    missing = "".join(sorted(letter for letter in letters if ord(letter) not in known and letter.isprintable()))
    return out.getvalue(), [f"The PDF's font lacks the letters {missing[:20]}. The HTML report shows them."] * bool(
        missing
    )
