"""A new user's way through the workbench.

With DIMCHAIN_SCREENSHOTS set, it also photographs every panel and dialog, in the theme that DIMCHAIN_THEME names:
Light or Dark. DIMCHAIN_LANGUAGE may name a language, such as Russian.
"""

import os
import shutil
from pathlib import Path
from xml.etree import ElementTree

import FreeCAD
import FreeCADGui
import pytest

import survey
from dimchain import api
from window import (
    SCREENSHOTS,
    Qt,
    QtWidgets,
    choosing,
    click,
    close_panel,
    command,
    in_dialog,
    main_window,
    model_extent,
    ok,
    pick_option,
    screenshot,
    select,
    settle,
    type_into,
    visible,
    widget,
)

EXAMPLES = ["Sensor", "Stop", "Gearbox", "CrankRocker", "WingBox"]
photographing = pytest.mark.skipif(not SCREENSHOTS, reason="DIMCHAIN_SCREENSHOTS is not set")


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
            FreeCAD.ParamGet("User parameter:BaseApp/Preferences/MainWindow").SetString(
                "StyleSheet", f"{name}-blue.qss"
            )
            with in_dialog(ok):  # 0.20 applies a style sheet only from this dialog.
                FreeCADGui.showPreferences()
        main_window().findChild(QtWidgets.QDockWidget, "Python console").hide()
        settle(2)
    FreeCADGui.setLocale(os.environ.get("DIMCHAIN_LANGUAGE", "English"))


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


def photograph_frame_dialogs():
    tree = widget("frames")
    for kind, name in (("part", "Lower panel"), ("frame", "Board")):
        tree.setCurrentItem(tree.findItems(name, Qt.MatchRecursive)[0])
        with photographed(f"dialog-{kind}"):
            click("edit frame")


@pytest.mark.parametrize("name", ["Gearbox", "CrankRocker"])
def test_an_example_opens_large_and_clear_of_the_panel(name):
    command(f"{name}Example")
    if name == "Gearbox":
        command("Allocate")
    left, right, bottom, top = model_extent("propose" if name == "Gearbox" else "play")
    assert 0 < left < right < 0.96 and 0 < bottom < bottom + 0.25 < top < 1
    if name == "CrankRocker":
        assert not widget("early verdict").visibleRegion().isEmpty()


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
        if name == "WingBox":
            photograph_frame_dialogs()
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
    with photographed("dialog-preferences"):
        FreeCADGui.showPreferences("DimChain", 0)
    select()
    with in_dialog(lambda dialog: dialog.accept(), lambda dialog: (screenshot("dialog-preset"), dialog.reject())):
        command("Mechanism")
    command("NewFormulaChain")
    screenshot("panel-formula")
    close_panel(accept=False)
    assert api.chains(sensor.Document) == [sensor]


@photographing
def test_photograph_a_drawing_page(sensor):
    doc = sensor.Document
    page = doc.addObject("TechDraw::DrawPage", "Page")
    page.Template = doc.addObject("TechDraw::DrawSVGTemplate", "Template")
    page.Template.Template = str(min(Path(FreeCAD.getResourceDir(), "Mod/TechDraw/Templates").rglob("A4_Landscape*")))
    command("PlaceOnPage")
    settle(1)
    FreeCADGui.SendMsgToActiveView("ViewFit")
    screenshot("page")
    assert "0.89..1.38" in doc.ChainView.Symbol
    FreeCADGui.activateWorkbench("DimChainWorkbench")


@photographing
@pytest.mark.skipif(not os.environ.get("DIMCHAIN_MODELS"), reason="DIMCHAIN_MODELS is not set")
@pytest.mark.parametrize(
    "name",
    [
        "parts/bracket/bracket-3-6.FCStd",
        "asm4/shaft_bearings/asm_tuto1.FCStd",
        "a2plus/cuvette/assembly.FCStd",
        "a2plus/wing_hinge/base.FCStd",
    ],
)
def test_photograph_a_gap_in_another_model(name, tmp_path):
    kind, folder, *rest = name.split("/")
    copy = survey.writable_copy(Path(os.environ["DIMCHAIN_MODELS"], kind, folder), tmp_path / "model")
    doc = FreeCAD.openDocument(str(copy.joinpath(*rest)))
    settle(0.3)
    main_window().findChild(QtWidgets.QTextEdit, "Report view").clear()  # The files name addons that are missing.
    pairs = survey.seeded_pairs(doc, 12, name)
    survey.trace_pairs(doc, pairs)
    longest = max((pair for pair in pairs if pair.outcome == "chain"), key=lambda pair: len(pair.found.terms))
    FreeCADGui.ActiveDocument.ActiveView.viewIsometric()
    FreeCADGui.SendMsgToActiveView("ViewFit")
    select(*((doc.getObject(top), subname) for top, subname in longest.picks))
    command("TraceGap")
    (chain,) = api.chains(doc)
    nominal, half = float(chain.Nominal), float(chain.Upper) / 2
    type_into("minimum", f"{nominal - half:.2f}")
    type_into("maximum", f"{nominal + half:.2f}")
    screenshot(f"traced-{folder}")
    close_panel(accept=True)
    assert chain.Verdict == "fail", chain.Problem
    command("Allocate")
    screenshot(f"traced-{folder}-allocated")
    close_panel(accept=True)
    assert chain.Verdict == "pass"
    with choosing(tmp_path / "report"):
        command("Report")
    shutil.copy(tmp_path / "report.pdf", Path(SCREENSHOTS, f"traced-{folder}.pdf"))
