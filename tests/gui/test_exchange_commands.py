"""The commands for files, the clipboard and reports."""

import base64
import os
import re
import shutil
from pathlib import Path

import FreeCAD
import FreeCADGui
import pytest

from dimchain import api
from dimchain.exchange import read, write
from kinds import KINDS
from window import QtGui, QtWidgets, answering, choosing, command, screenshot, select, settle, tree_items


def test_import_without_a_document_then_export(tmp_path):
    write([KINDS["sum"](), KINDS["mechanism"]()], tmp_path / "in.json")
    with choosing(tmp_path / "in.json"):
        command("Import")
    first, _ = api.chains(FreeCAD.ActiveDocument)
    assert {"X: 1.1 +0.28/−0.21 = 0.89..1.38 (pass)", "= mechanism (imported)"} <= tree_items().keys()
    screenshot("imported")
    select((api.links(first)[0], ""))
    with choosing(tmp_path / "out", 2):
        command("Export")
    assert [stack.chain.name for stack in read(tmp_path / "out.csv")] == ["X"]


def test_paste_says_what_it_skipped_and_a_bad_table_leaves_nothing():
    QtWidgets.QApplication.clipboard().setText("Name\tSize\tSign\tSupplier\nA\t10 h7\t+\tAcme\nB\t5\t-")
    with answering(None) as seen:
        command("Paste")
    assert "row 3: B has no tolerance" in seen[0] and not FreeCAD.listDocuments()
    QtWidgets.QApplication.clipboard().setText("Name\tSize\tSign\tSupplier\nA\t10 h7\t+\tAcme\nB\t5 ±0,1\t-")
    with answering(None) as seen:
        command("Paste")
    assert "not read: Supplier" in seen[0]
    command("ExportSheet")
    command("ImportSheet")
    assert [float(obj.Minimum) for obj in api.chains(FreeCAD.ActiveDocument)] == pytest.approx([4.885] * 2)


def test_the_report_pictures_each_chain_alone_and_leaves_the_view(sensor, tmp_path):
    doc, view = sensor.Document, FreeCADGui.ActiveDocument.ActiveView
    typed = api.make_chain(doc, name="Typed")
    api.add_link(typed, "5 ±0.1")
    sensor.Visibility = False
    select((doc.Sensor, "Element.Face1"))
    view.zoomIn()
    sheet = api.export_to_sheet(doc)

    def state():
        node, picked = view.getCameraNode(), FreeCADGui.Selection.getSelectionEx("", 0)
        return (
            [round(value, 3) for value in (*node.position.getValue().getValue(), node.height.getValue())],
            [(each.ObjectName, each.SubElementNames) for each in picked],
            (sensor.Visibility, typed.Visibility, doc.UndoCount),
            FreeCADGui.getMainWindow().findChild(QtWidgets.QMdiArea).currentSubWindow().windowTitle(),
        )

    for name, kind in (("report.pdf", 0), ("report.html", 1)):
        if kind:  # From behind another tab.
            select((sensor, ""))
            sheet.ViewObject.doubleClicked()
        settle(0.4)
        before = state()
        with choosing(tmp_path / "report", kind):
            command("Report")
        assert state() == before
        if folder := os.environ.get("DIMCHAIN_SCREENSHOTS"):
            Path(folder).mkdir(parents=True, exist_ok=True)
            shutil.copy(tmp_path / name, folder)
    assert b"/Subtype /Image" in (tmp_path / "report.pdf").read_bytes()
    (data,) = re.findall(r'base64,([^"]+)', (tmp_path / "report.html").read_text("utf-8"))
    image = QtGui.QImage.fromData(base64.b64decode(data))
    colours = {image.pixelColor(x, y).name() for x in range(0, image.width(), 2) for y in range(0, image.height(), 2)}
    assert {"#1f78d1", "#d9700a", "#16873f"} <= colours  # Increasing and decreasing links, and the gap that passes.
