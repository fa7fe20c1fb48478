"""Reads and writes chains in the format that a file has, or that its name asks for."""

from collections.abc import Iterable
from dataclasses import replace

from ..core.chain import Chain
from ..core.errors import DimChainError
from .delimited import read_delimited, write_delimited
from .encodings import decode
from .files import (
    MOST_BYTES,
    MOST_CHAINS,
    MOST_LINKS,
    PathLike,
    as_path,
    check_count,
    check_size,
    located,
    read_bytes,
    write_whole,
)
from .json_file import read_json, write_json
from .losses import check_losses, refuse_functions
from .stack import Stack, as_stacks
from .table_rows import checked_rows
from .xlsx_in import read_xlsx
from .xlsx_out import write_xlsx
from .xml_file import read_xml, write_xml

WRITTEN = (".json", ".csv", ".xlsx", ".xml")
_OTHER_PROGRAMS = {".fcstd": "Open it in FreeCAD", ".ods": "Save it as XLSX or CSV", ".xls": "Save it as XLSX or CSV"}


def read(path: PathLike, *, encoding: str = "") -> list[Stack]:
    """The chains of a CSV, XLSX, XML or JSON file. The content tells the format, whatever the file's name."""
    file = as_path(path)
    data = read_bytes(file)
    with located(file.name):
        check_size(len(data))
        if data.startswith(b"\xd0\xcf\x11\xe0"):
            raise DimChainError("It is an old XLS workbook, or has a password. Save it as XLSX or CSV, without one.")
        if data.startswith(b"PK\x03\x04"):
            if advice := _OTHER_PROGRAMS.get(file.suffix.lower()):
                raise DimChainError(f"Files of this kind are not imported. {advice}.")
            return read_xlsx(data, file.stem, file.name)
        text, notes = decode(data, encoding)
        return _from_text(text, file.stem, file.name, notes, file.suffix.lower())


def read_text(text: str, name: str = "Pasted") -> list[Stack]:
    """The chains of rows that were copied from a spreadsheet, or of XML or JSON text."""
    if not isinstance(text, str):
        raise DimChainError(f"The rows must be text, not {type(text).__name__}.")
    check_size(len(text))
    return _from_text(decode(text.encode("utf-8", "replace"), "utf-8")[0], name, name, [], "")


def _from_text(text: str, name: str, origin: str, notes: list[str], suffix: str) -> list[Stack]:
    start = text.lstrip()[:1]
    if not start:
        raise DimChainError("It is empty.")
    is_table = suffix in (".csv", ".tsv")
    if suffix == ".json" or (start == "{" and not is_table):
        return [replace(stack, notes=(*notes, *stack.notes)) for stack in read_json(text)]
    if start == "<" and not is_table:
        return read_xml(text, origin, notes)
    return read_delimited(text, name, origin, notes)


def write(chains: Chain | Stack | Iterable[Chain | Stack], path: PathLike) -> list[str]:
    """Writes a .json, .csv, .xlsx or .xml file, whole or not at all. Returns notes on what the format leaves out.

    A format that cannot hold something that the results depend on is refused; XLSX says so in the sheet instead.
    """
    file, stacks = as_path(path), as_stacks(chains)
    suffix = file.suffix.lower()
    check_count(len(stacks), MOST_CHAINS, "chains")
    check_count(max(len(stack.chain.links) for stack in stacks), MOST_LINKS, "links in one chain")
    if suffix == ".json":
        data, notes = write_json(stacks), list[str]()
    elif suffix == ".csv":
        rows, notes = checked_rows(stacks, "CSV")
        data = write_delimited(rows)
    elif suffix == ".xlsx":
        data, notes = write_xlsx(stacks)
    elif suffix == ".xml":
        refuse_functions(stacks, "XML")
        data = write_xml(stacks)
        with located("XML cannot hold this; save it as JSON. It could not be read back"):
            back = read_xml(data.decode(), "")
        notes = check_losses(stacks, back, "XML")
    else:
        raise DimChainError(f"Cannot tell the format of {file.name}. End its name in one of: {', '.join(WRITTEN)}.")
    if len(data) > MOST_BYTES:
        raise DimChainError(f"The file would be larger than the {MOST_BYTES >> 20} MB that are read. Split the chains.")
    write_whole(file, data)
    return notes
