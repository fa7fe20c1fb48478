"""Commands that bring chains in and send them out: files, spreadsheets, reports and drawings."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import FreeCAD
import FreeCADGui

from ... import api
from ...cad.geometry import DocObject
from ...cad.sheets import is_sheet
from ...core.errors import DimChainError
from ...objects.base import is_a
from ...objects.comparison import TIE
from ...objects.link import ChainLink
from ...objects.preferences import GROUP
from ..actions import choose, confirm, progress, run, tell
from ..drawings import DrawingsDialog
from ..qt import QtWidgets, run_modal, translate
from ..selection import chain_of, needed_chain, needed_chains, selected_chains
from .base import Command, Group, document_is_free

_MOST_NOTES = 8


def _ask_file(title: str, filters: list[str], name: str = "") -> str:
    """A file to open, or with a `name` one to save. The folder is remembered."""
    settings, doc = FreeCAD.ParamGet(GROUP), FreeCAD.ActiveDocument
    beside = str(Path(doc.FileName).parent) if doc and doc.FileName else ""
    dialog = QtWidgets.QFileDialog(FreeCADGui.getMainWindow(), title, settings.GetString("Folder", beside))
    dialog.setNameFilters(filters)
    if name:
        dialog.setAcceptMode(QtWidgets.QFileDialog.AcceptSave)
        dialog.filterSelected.connect(lambda text: dialog.setDefaultSuffix(text.rpartition(".")[2].rstrip(")")))
        dialog.filterSelected.emit(filters[0])
        dialog.selectFile(re.sub(r'[\\/:*?"<>|.]+', " ", name).strip())
    else:
        dialog.setFileMode(QtWidgets.QFileDialog.ExistingFile)
    confirm(dialog)
    path = str(dialog.selectedFiles()[0])
    settings.SetString("Folder", str(Path(path).parent))
    return path


@contextmanager
def _noting() -> Iterator[Callable[[str], None]]:
    """Gives a function that takes notes, which are shown at the end."""
    notes: list[str] = []
    yield notes.append
    for note in notes:
        FreeCAD.Console.PrintMessage(f"DimChain: {note}\n")
    if notes:
        more = [translate("DimChain", "The report view has more.")] * (len(notes) > _MOST_NOTES)
        tell("\n\n".join([*notes[:_MOST_NOTES], *more]))


def _bring_in(function: Callable[..., Any], source: Any) -> None:
    had = FreeCAD.ActiveDocument
    doc = had or FreeCAD.newDocument()
    with _noting() as note, progress(translate("DimChain", "Importing chains…")) as tick:
        try:
            made = run(function, doc, source, note=note, progress=tick)
        except DimChainError:
            if not had:
                FreeCAD.closeDocument(doc.Name)
            raise
        FreeCADGui.Selection.clearSelection()
        for chain in made:
            FreeCADGui.Selection.addSelection(chain)


def _import_file() -> None:
    filters = [
        translate("DimChain", "Chains") + " (*.csv *.tsv *.txt *.xlsx *.xlsm *.xml *.json)",
        translate("DimChain", "All files") + " (*)",
    ]
    _bring_in(api.import_chains, _ask_file(translate("DimChain", "Import chains"), filters))


def _paste() -> None:
    text = QtWidgets.QApplication.clipboard().text()
    if not text.strip():
        raise DimChainError(translate("DimChain", "Copy the rows of a table first, with their header."))
    _bring_in(api.paste_chains, text)


def _one(fits: Callable[[DocObject], bool], question: str, missing: str) -> DocObject:
    """The selected object of a kind, or the document's only one, or the one that the user chooses."""
    found = list(filter(fits, FreeCADGui.Selection.getSelection())) or list(
        filter(fits, FreeCAD.ActiveDocument.Objects)
    )
    if not found:
        raise DimChainError(missing)
    return found[choose(question, [obj.Label for obj in found]) if len(found) > 1 else 0]


def _import_sheet() -> None:
    question = translate("DimChain", "Which spreadsheet has the links?")
    _bring_in(api.import_chains, _one(is_sheet, question, translate("DimChain", "The document has no spreadsheet.")))


def _chosen() -> tuple[Any, str]:
    """The selected chains or else the whole document, and a name for their file."""
    doc = FreeCAD.ActiveDocument
    needed_chains()
    selected = selected_chains()
    return selected or doc, f"{doc.Label} {selected[0].Title}" if len(selected) == 1 else doc.Label


def _say_written(path: str) -> None:
    FreeCADGui.getMainWindow().statusBar().showMessage(translate("DimChain", "Wrote {}").format(path), 10_000)


def _export() -> None:
    chosen, name = _chosen()
    filters = [
        translate("DimChain", "DimChain, with everything") + " (*.json)",
        translate("DimChain", "Excel, with live formulas") + " (*.xlsx)",
        translate("DimChain", "Plain table") + " (*.csv)",
        "XML (*.xml)",
    ]
    path = _ask_file(translate("DimChain", "Export chains"), filters, name)
    with _noting() as note:
        run(api.export_chains, chosen, path, note=note)
    _say_written(path)


def _export_sheet() -> None:
    with _noting() as note:
        run(api.export_to_sheet, _chosen()[0], note=note)


def _report() -> None:
    chosen, name = _chosen()
    path = _ask_file(translate("DimChain", "Write report"), ["PDF (*.pdf)", "HTML (*.html)"], name)
    with _noting() as note, progress(translate("DimChain", "Writing the report…")) as tick:
        run(api.write_report, chosen, path, note=note, progress=tick)
    _say_written(path)


def _tie() -> None:
    selected = FreeCADGui.Selection.getSelection("*")
    links = [obj for obj in selected if is_a(obj, ChainLink)]
    dimensions = [obj for obj in selected if obj.isDerivedFrom("TechDraw::DrawViewDimension")]
    if len(links) != 1 or len(dimensions) > 1 or not (dimensions or hasattr(links[0], TIE)):
        raise DimChainError(translate("DimChain", "Select one link and one drawing dimension in the tree first."))
    run(api.tie_to_drawing, links[0], dimensions[0] if dimensions else None)
    run_modal(DrawingsDialog(chain_of(links[0])))


def _place() -> None:
    chain = needed_chain()
    page = _one(
        lambda obj: obj.isDerivedFrom("TechDraw::DrawPage"),
        translate("DimChain", "On which page?"),
        translate("DimChain", "The document has no TechDraw page. Make one first."),
    )
    run(api.place_on_page, chain, page)
    page.ViewObject.doubleClicked()


def _no_panel() -> bool:
    return FreeCAD.ActiveDocument is None or document_is_free()


_FILES = [
    Command(
        "Import",
        "import",
        translate("DimChain", "Import chains…"),
        translate("DimChain", "Adds the chains of a CSV, XLSX, XML or JSON file. Nothing needs to be selected."),
        _import_file,
        _no_panel,
    ),
    Command(
        "Paste",
        "paste",
        translate("DimChain", "Paste rows as a chain"),
        translate("DimChain", "Adds a chain from the clipboard. Copy a table's rows with their header first."),
        _paste,
        _no_panel,
    ),
    Command(
        "ImportSheet",
        "from-sheet",
        translate("DimChain", "Chain from spreadsheet"),
        translate(
            "DimChain", "Adds the chains of a spreadsheet in this document. Select it first if there are several."
        ),
        _import_sheet,
    ),
    Command(
        "Export",
        "export",
        translate("DimChain", "Export chains…"),
        translate("DimChain", "Saves the selected chains, or all if none is selected, as JSON, XLSX, CSV or XML."),
        _export,
    ),
    Command(
        "ExportSheet",
        "to-sheet",
        translate("DimChain", "Copy chains to spreadsheet"),
        translate("DimChain", "Puts the selected chains, or all if none is selected, into a new spreadsheet."),
        _export_sheet,
    ),
]
_DRAWINGS = [
    Command(
        "CompareDrawings",
        "drawing",
        translate("DimChain", "Compare with drawings…"),
        translate("DimChain", "Checks, takes or writes the tolerances on TechDraw pages. Select the chain first."),
        lambda: run_modal(DrawingsDialog(needed_chain())),
    ),
    Command(
        "TieDimension",
        "tie",
        translate("DimChain", "Tie link to dimension"),
        translate("DimChain", "Names a link's drawing dimension. Select both first, or the link alone to untie it."),
        _tie,
    ),
    Command(
        "PlaceOnPage",
        "place-on-page",
        translate("DimChain", "Place chain on page"),
        translate("DimChain", "Puts a chain's diagram and table on a TechDraw page. Select the chain first."),
        _place,
    ),
]
COMMANDS: list[Command | Group] = [
    Command(
        "Report",
        "report",
        translate("DimChain", "Write report…"),
        translate("DimChain", "Writes a PDF or HTML report of the selected chains, or of all if none is selected."),
        _report,
    ),
    Group("Files", translate("DimChain", "Import and export"), _FILES),
    Group("Drawings", translate("DimChain", "Drawings"), _DRAWINGS),
]
