"""XML without entities or deep nesting, and text that XML can hold."""

import re
from collections.abc import Callable
from xml.parsers import expat

from ..core.errors import DimChainError
from .files import MOST_DEPTH, check_count

_CONTROLS = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    return _CONTROLS.sub("\ufffd", text)


def scan(data: str | bytes, visit: Callable[[str, dict[str, str], int, int], None]) -> None:
    """Calls `visit` with each element's tag, attributes, depth and line."""
    parser, depth = expat.ParserCreate(), 0

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal depth
        depth += 1
        if depth > MOST_DEPTH:
            check_count(depth, MOST_DEPTH, "levels of nesting")
        visit(tag.rpartition(":")[2], attributes, depth, parser.CurrentLineNumber)

    def end(_: str) -> None:
        nonlocal depth
        depth -= 1

    def doctype(_: str, system: str | None, public: str | None, internal: bool) -> None:
        if system or public or internal:
            raise DimChainError("It declares a document type or entities, which are not read. Remove the <!DOCTYPE>.")

    parser.StartElementHandler, parser.EndElementHandler, parser.StartDoctypeDeclHandler = start, end, doctype
    try:
        parser.Parse(data, True)
    except expat.ExpatError as error:
        raise DimChainError(f"line {error.lineno}: It is not valid XML ({expat.ErrorString(error.code)}).") from None
