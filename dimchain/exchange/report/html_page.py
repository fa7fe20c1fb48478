"""A report as one HTML file, which loads and runs nothing."""

import base64
from collections.abc import Iterable
from html import escape

from ..markup import printable
from ..summary import Table
from .content import Block, Heading, Picture, Signatures, Verdict
from .figure import FONT, GREY, INK, PALE, RULE, VERDICT_COLOURS, Figure, to_svg

_STYLE = f"""
body {{ font: 14px/1.5 {FONT}; color: {INK}; background: white; max-width: 820px; margin: 2em auto; padding: 0 1em;
  overflow-wrap: anywhere; print-color-adjust: exact; -webkit-print-color-adjust: exact }}
h1 {{ font-size: 1.7em; margin-bottom: 0 }}
h2 {{ margin-top: 1.6em; border-bottom: 2px solid {INK} }}
h2, h3 {{ break-after: avoid }}
svg, img {{ display: block; width: 100%; height: auto; break-inside: avoid; margin: 1em 0 }}
.table {{ overflow-x: auto }}
table {{ border-collapse: collapse; width: 100%; font-size: 13px; overflow-wrap: break-word }}
th, td {{ text-align: left; vertical-align: top; padding: .3em .6em; border-bottom: 1px solid {RULE} }}
th {{ background: {PALE} }}
tr {{ break-inside: avoid }}
.number {{ text-align: right; white-space: nowrap }}
.verdict {{ background: {PALE}; display: flex; gap: 1em; align-items: center }}
.verdict b {{ color: white; padding: .6em 1em; text-transform: uppercase; flex: none }}
.signatures {{ display: flex; gap: 2em; margin-top: 5em; color: {GREY}; font-size: 12px; break-inside: avoid }}
.signatures div {{ flex: 1; border-top: 1px solid {INK} }}
"""


def to_html(blocks: Iterable[Block], title: str) -> bytes:
    head = (
        '<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        '<meta http-equiv="Content-Security-Policy" content="default-src \'none\'; img-src data:; '
        "style-src 'unsafe-inline'\">\n"
        f"{_element('title', title)}\n<style>{_STYLE}</style>\n</head>\n<body>"
    )
    return "\n".join([head, *map(_block, blocks), "</body>\n</html>\n"]).encode()


def _element(tag: str, text: str, attributes: str = "") -> str:
    return f"<{tag}{attributes}>{escape(printable(text))}</{tag}>"


def _block(block: Block) -> str:
    match block:
        case Heading():
            return _element(f"h{block.level}", block.text)
        case Verdict():
            word = _element("b", block.word, f' style="background: {VERDICT_COLOURS[block.word]}"')
            return f'<p class="verdict">{word} {_element("span", block.text)}</p>'
        case Picture():
            data = base64.b64encode(block.png).decode()
            return f'<img alt="{escape(printable(block.title))}" src="data:image/png;base64,{data}">'
        case Signatures():
            lines = "".join(_element("div", f"{role} (name, date)") for role in block.roles)
            return f'<div class="signatures">{lines}</div>'
        case Table():
            body = "\n".join(_row("td", row, block) for row in block.rows)
            head = _row("th", block.titles, block)
            return f'<div class="table"><table>\n<thead>{head}</thead>\n<tbody>\n{body}\n</tbody></table></div>'
        case Figure():
            return to_svg(block).replace(' xmlns="http://www.w3.org/2000/svg"', "", 1)
        case str():
            return _element("p", block)
    return f"<ul>{''.join(_element('li', item) for item in block)}</ul>"


def _row(tag: str, cells: list[str], table: Table) -> str:
    found = (_element(tag, cell, ' class="number"' * (i in table.numeric)) for i, cell in enumerate(cells))
    return f"<tr>{''.join(found)}</tr>"
