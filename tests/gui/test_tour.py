"""A new user's way through the workbench.

With DIMCHAIN_SCREENSHOTS set, it also photographs every panel and dialog, in the theme that DIMCHAIN_THEME names:
Light or Dark.
"""

import os
import shutil
from pathlib import Path
from xml.etree import ElementTree

import FreeCAD
import FreeCADGui
import pytest

from dimchain import api
from window import (
    QtWidgets,
    cells,
    choosing,
    click,
    close_panel,
    command,
    in_dialog,
    main_window,
    pick_option,
    screenshot,
    select,
    settle,
    visible,
    widget,
)

EXAMPLES = ["Sensor", "Stop", "Gearbox", "CrankRocker", "WingBox"]
photographing = pytest.mark.skipif(not os.environ.get("DIMCHAIN_SCREENSHOTS"), reason="DIMCHAIN_SCREENSHOTS is not set")


def _apply(element, group):
    readers = {"FCBool": ("Bool", int), "FCInt": ("Int", int), "FCUInt": ("Unsigned", int), "FCFloat": ("Float", float)}
    for child in element:
        if child.tag == "FCParamGroup":
            _apply(child, group.GetGroup(child.get("Name")))
        elif child.tag == "FCText":
            group.SetString(child.get("Name"), child.text or "")
        else:
            kind, read = readers[child.tag]
            getattr(group, f"Set{kind}")(child.get("Name"), read(child.get("Value")))


@pytest.fixture(scope="module", autouse=True)
def theme(workbench):
    if name := os.environ.get("DIMCHAIN_THEME"):
        folder = Path(FreeCAD.getResourceDir()) / "Gui"
        pack = folder / "PreferencePacks" / f"FreeCAD {name}" / f"FreeCAD {name}.cfg"
        if pack.exists():
            _apply(ElementTree.parse(pack).find("*/*[@Name='BaseApp']"), FreeCAD.ParamGet("User parameter:BaseApp"))
        else:
            QtWidgets.QApplication.instance().setStyleSheet((folder / "Stylesheets" / f"{name}-blue.qss").read_text())
        main_window().findChild(QtWidgets.QDockWidget, "Python console").hide()
        settle(2)


def photograph_panel(name):
    """A screenful at a time."""
    screenshot(name)
    for area in visible(QtWidgets.QScrollArea):
        bar = area.verticalScrollBar()
        for page, _ in enumerate(range(0, bar.maximum(), max(bar.pageStep(), 1)), 1):
            bar.setValue(page * bar.pageStep())
            screenshot(f"{name}-{page}")


def photographed(name):
    return in_dialog(lambda dialog: (screenshot(name), dialog.reject()))


@pytest.mark.parametrize("name", ["Sensor", "Gearbox", "CrankRocker"])
def test_an_example_opens_large_and_clear_of_the_panel(name):
    command(f"{name}Example")
    if name != "CrankRocker":
        command("Allocate")
    view = FreeCADGui.ActiveDocument.ActiveView
    area = main_window().findChild(QtWidgets.QMdiArea).currentSubWindow().findChild(QtWidgets.QGraphicsView)
    panel = widget("play" if name == "CrankRocker" else "propose").parentWidget()
    edge = area.mapFromGlobal(panel.mapToGlobal(panel.rect().topLeft())).x()
    shapes = [obj.Shape for obj in FreeCAD.ActiveDocument.Objects if obj.Visibility and hasattr(obj, "Shape")]
    project = getattr(view, "getPointOnViewport", None) or view.getPointOnScreen
    xs, ys = zip(*(project(vertex.Point) for shape in shapes for vertex in shape.Vertexes), strict=True)
    assert 0 < min(xs) < max(xs) < 0.96 * (min(edge, area.width()) if edge > 0 else area.width())
    assert 0 < min(ys) < min(ys) + area.height() / 4 < max(ys) < area.height()


def test_a_failing_chain_is_mended_and_reported(sensor, tmp_path):
    api.set_tolerance(api.links(sensor)[0], "±0.3")
    assert sensor.Verdict == "fail"
    command("Allocate")
    close_panel(accept=True)
    assert sensor.Verdict == "pass"
    with choosing(tmp_path / "report"):
        command("Report")
    assert (tmp_path / "report.pdf").read_bytes().startswith(b"%PDF")


@photographing
@pytest.mark.parametrize("name", EXAMPLES)
def test_photograph_an_example(name):
    command(f"{name}Example")
    chain = api.chains(FreeCAD.ActiveDocument)[-1]
    if name == "CrankRocker":
        photograph_panel("mechanism")
        close_panel(accept=False)
    screenshot(f"example-{name}")
    select((chain, ""))
    opener = {"Sensor": "EditChain", "Stop": "Diaphragm", "Gearbox": "Allocate", "WingBox": "SpatialChain"}
    if name in opener:
        select(
            *[(obj, "") for obj in chain.Document.Objects if name == "Stop" and obj.Name == "Diaphragm"]
            or [(chain, "")]
        )
        command(opener[name])
        photograph_panel(f"panel-{name}")
        close_panel(accept=False)
    assert not chain.Problem


@photographing
def test_photograph_the_dialogs(sensor):
    for name in ("Overview", "Laminate", "CompareDrawings", "Mechanism", "TraceGap"):
        select(*[(sensor, "")] * (name == "CompareDrawings"))
        with photographed(f"dialog-{name}"):
            command(name)
    select((sensor, ""))
    command("EditChain")
    widget("links").setCurrentCell(0, 0)
    screenshot("panel-link")
    for name in ("correlate", "simulate"):
        with photographed(f"dialog-{name}"):
            click(name)
    for name, index in (("source", 1), ("source", 2), ("law", widget("law").count() - 1)):
        with photographed(f"dialog-{name}-{index}"):
            pick_option(name, widget(name).itemText(index))
    close_panel(accept=False)
    command("NewFormulaChain")
    screenshot("panel-formula")
    close_panel(accept=False)
    assert api.chains(sensor.Document) == [sensor]


@photographing
@pytest.mark.skipif(not os.environ.get("DIMCHAIN_MODELS"), reason="DIMCHAIN_MODELS is not set")
def test_photograph_a_gap_in_another_model(tmp_path):
    source = Path(os.environ["DIMCHAIN_MODELS"]) / "parts/bracket/bracket-3-6.FCStd"
    doc = FreeCAD.openDocument(str(shutil.copyfile(source, tmp_path / source.name)))
    (body, *_) = doc.findObjects("PartDesign::Body")
    flat = [(face, i) for i, face in enumerate(body.Shape.Faces, 1) if face.BoundBox.ZLength < 1e-6]
    flat.sort(key=lambda each: each[0].BoundBox.ZMin)
    FreeCADGui.SendMsgToActiveView("ViewFit")
    select(*[(body, f"{body.Tip.Name}.Face{i}") for _, i in (flat[0], flat[-1])])
    command("TraceGap")
    screenshot("traced")
    assert cells("links") and widget("verdict").text()
