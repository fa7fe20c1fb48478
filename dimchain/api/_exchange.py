"""Import, export, reports and drawings."""

from collections.abc import Callable, Sequence
from importlib import import_module

import FreeCAD

from ..cad.geometry import DocObject
from ..cad.sheets import MOST_SHEET_ROWS, fill_sheet, is_sheet, sheet_rows
from ..core.errors import DimChainError
from ..exchange import read, read_text, write
from ..exchange.files import PathLike, check_count, located
from ..exchange.report.writing import analyse_all, report_path, write_analyses
from ..exchange.stack import Stack, unbroken
from ..exchange.table import read_table
from ..exchange.table_rows import checked_rows
from ..objects.base import expect, transaction
from ..objects.chain import DimensionChain
from ..objects.checks import expect_document, is_document
from ..objects.stacks import stack_of
from ..solvers.verdict import SEED, TRIALS
from ._chains import chains
from ._documents import checked_stack, unusable_chains
from ._importing import add_stacks

Chosen = DocObject | Sequence[DocObject]
Tell = Callable[[str], object]
Progress = Callable[[float], object]


def _warn(note: str) -> None:
    FreeCAD.Console.PrintWarning(f"DimChain: {note}\n")


def _quiet(done: float) -> None:
    pass


def _added(doc: DocObject, stacks: list[Stack], note: Tell, progress: Progress) -> list[DocObject]:
    expect_document(doc)
    made, notes = add_stacks(doc, stacks, progress)
    for each in notes:
        note(each)
    return made


def import_chains(
    doc: DocObject, source: PathLike | DocObject, *, encoding: str = "", note: Tell = _warn, progress: Progress = _quiet
) -> list[DocObject]:
    """Adds the chains of a CSV, XLSX, XML or JSON file, or of a FreeCAD spreadsheet, and returns them.

    `note` is called with each remark on how the source was read; by default they go to the report view.
    """
    if is_sheet(source):
        label = source.Label  # type: ignore[union-attr]
        with located(label):
            stacks = read_table(sheet_rows(source), label, label)
    else:
        stacks = read(source, encoding=encoding)
    return _added(doc, stacks, note, progress)


def paste_chains(doc: DocObject, text: str, *, note: Tell = _warn, progress: Progress = _quiet) -> list[DocObject]:
    """Adds the chains of rows that were copied from a spreadsheet with their header, and returns them."""
    return _added(doc, read_text(text), note, progress)


def _objects(chosen: Chosen) -> list[DocObject]:
    found = chains(chosen) if is_document(chosen) else list(chosen) if isinstance(chosen, list | tuple) else [chosen]
    for obj in found:
        expect(obj, DimensionChain, "chain")
    if not found:
        raise DimChainError("There is no chain. Trace a gap, or import one first.")
    return found


def _stacks(chosen: Chosen) -> list[Stack]:
    return unbroken([*map(stack_of, _objects(chosen)), *(unusable_chains(chosen) if is_document(chosen) else ())])


def export_chains(chosen: Chosen, path: PathLike, *, note: Tell = _warn) -> None:
    """Writes a chain, a list of chains or all of a document as .json, .csv, .xlsx or .xml.

    `note` is called with what the format leaves out.
    """
    for each in write(_stacks(chosen), path):
        note(each)


def export_to_sheet(chosen: Chosen, *, note: Tell = _warn) -> DocObject:
    """Copies chains as they are now into a new spreadsheet of their document, and returns it."""
    rows, notes = checked_rows(_stacks(chosen), "A spreadsheet")
    check_count(len(rows), MOST_SHEET_ROWS, "rows")
    doc = _objects(chosen)[0].Document
    with transaction(doc, "Copy chains to spreadsheet"):
        sheet = doc.addObject("Spreadsheet::Sheet", "ChainTable")
        fill_sheet(sheet, rows)
    for each in notes:
        note(each)
    return sheet


def write_report(
    chosen: Chosen,
    path: PathLike,
    *,
    title: str = "",
    trials: int = TRIALS,
    seed: int = SEED,
    note: Tell = _warn,
    progress: Progress = _quiet,
) -> None:
    """Writes an .html or .pdf report of a chain, a list of chains or all of a document.

    In FreeCAD's window it has a picture of the model for each chain that is drawn on it.
    """
    file, objects = report_path(path), _objects(chosen)
    stacks = [*map(checked_stack, objects), *(unusable_chains(chosen) if is_document(chosen) else ())]
    entries = analyse_all(stacks, trials, seed, progress)
    # By name: only a window needs the interface, and this layer must run without one.
    pictures = import_module("dimchain.gui.pictures").pictures_of(objects) if FreeCAD.GuiUp else {}
    for each in write_analyses(entries, file, str(title) or objects[0].Document.Label, pictures):
        note(each)
