"""Turns a file's bytes into text."""

import codecs
import re

from ..core.errors import DimChainError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_DECLARED = re.compile(rb"""\s*<\?xml[^>]{0,80}encoding\s*=\s*["']([\w.-]+)["']""")
_WORD = re.compile(rb"[A-Za-z\xc0-\xff]+")
# Ø, ø, × and ÷ stand alone in Windows-1252 too.
_SIGNS = (b"\xd8", b"\xf8", b"\xd7", b"\xf7")
_SAMPLE = 2**20


def decode(data: bytes, encoding: str = "") -> tuple[str, list[str]]:
    """The text, and a note if its code page had to be told from the letters."""
    name, notes = encoding or _marked(data), []
    if not name and not _is_utf8(data):
        sample = data[:_SAMPLE].decode("utf-8", "replace")
        if len(sample) - len(sample.encode("ascii", "ignore")) > 2 * sample.count("\ufffd"):
            raise DimChainError("It mixes UTF-8 with another encoding. Save it again as UTF-8.")
        name = _code_page(data)
        notes.append(f"The file is not UTF-8, and was read as {name}. If names look wrong, save it as UTF-8.")
    try:
        text = data.decode(name or "utf-8")
    except LookupError:
        raise DimChainError(f"Unknown encoding '{name}'. Use a name such as utf-8 or windows-1251.") from None
    except UnicodeError:
        raise DimChainError(f"It is not valid {name} text. Save it again as UTF-8.") from None
    text = text.rstrip("\x1a\0")  # Old programs end a file with these.
    if "\0" in text:
        raise DimChainError("It is not a text file. Save it as CSV or XLSX.")
    return text.lstrip("\ufeff"), notes


def _marked(data: bytes) -> str:
    for mark, name in _MARKS:
        if data.startswith(mark):
            return name
    even, odd = data[:4000:2].count(0), data[1:4000:2].count(0)
    if max(even, odd) > max(4 * min(even, odd), min(len(data), 4000) / 20):
        return "utf-16-be" if even > odd else "utf-16-le"
    declared = _DECLARED.match(data)
    name = declared[1].decode() if declared else ""
    # A declaration that can be read as ASCII is not in UTF-16, whatever it says.
    return "" if name.lower().startswith(("utf-16", "utf-32")) else name


def _is_utf8(data: bytes) -> bool:
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        return False
    return True


def _code_page(data: bytes) -> str:
    """Russian words have no Latin letters, and Western words nearly always have some."""
    words = [word for word in _WORD.findall(data[:_SAMPLE]) if not word.isascii() and word not in _SIGNS]
    cyrillic = sum(len(word) for word in words if min(word) >= 0xC0)
    western = sum(2 for word in words if min(word) < 0xC0)
    return "Windows-1251" if cyrillic > western or (not words and b"\xb9" in data) else "Windows-1252"
