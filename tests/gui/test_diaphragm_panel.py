import FreeCAD
import FreeCADGui
import pytest

from dimchain import api
from window import (
    QtWidgets,
    answering,
    click,
    close_panel,
    command,
    main_window,
    pick_option,
    screenshot,
    select,
    settle,
    tree_items,
    type_into,
    widget,
)


def figures():
    table = widget("figures")
    return {table.item(row, 0).text(): table.item(row, 1).text() for row in range(table.rowCount())}


def fill_in(**texts):
    for name, text in texts.items():
        type_into(name, text)
        widget(name).editingFinished.emit()


def test_the_published_example_from_an_empty_document():
    doc = FreeCAD.newDocument()
    command("Diaphragm")
    screenshot("diaphragm-empty")
    fill_in(radius="100", thickness="1", pressure="2.644 kgf/cm²", modulus="20000 kgf/mm²")
    fill_in(shear_modulus="8196.7 kgf/mm2", yield_stress="80 kgf/mm²", safety="2")
    assert widget("verdict").text() == "Give the centre's radius."
    click("optimise")
    assert widget("centre_radius").text() == "47.48" and "held or free" in widget("verdict").text()
    fill_in(centre_radius="47.444")
    pick_option("centre", "held, as by a force sensor")
    assert widget("verdict").text().startswith("Pass")
    assert (figures()["Total force"], figures()["Allowable pressure"]) == ("4391 N", "2.644 kgf/cm²")
    screenshot("diaphragm-held")
    click("force chain")
    pick_option("centre", "free to travel")
    assert "travels 6.56 mm" in widget("verdict").text()
    fill_in(centre_radius="147")
    assert "must be smaller" in widget("error").text() and float(doc.Diaphragm.CentreRadius) == 47.444
    screenshot("diaphragm-refused")
    fill_in(centre_radius="50")
    close_panel(True)
    assert any("outside the theory (fail)" in text for text in tree_items())
    assert doc.UndoCount == 1


def test_binding_sizing_and_a_gap_are_taken_back_by_cancel():
    doc = FreeCAD.newDocument()
    bore = doc.addObject("Part::Cylinder", "Bore")
    bore.Radius = 8
    doc.recompute()
    gap = api.make_chain(doc, name="Stop")
    api.add_link(gap, "0.1 ±0.01")
    before = list(doc.Objects)
    command("Diaphragm")
    select((bore, ""))
    with answering("Radius"):
        click("bind radius")
    assert widget("radius").text() == "8 = Bore.Radius" and widget("radius").isReadOnly()
    fill_in(pressure="1..10 bar", thickness="0.5")
    pick_option("material", "Steel-S235JR")
    click("size")
    assert "held or free" in widget("error").text()
    pick_option("centre", "free to travel")
    pick_option("keep", "at this thickness")
    click("size")
    # 235 MPa = 0.75 q (R/h)² (1 − x²) √0.79 at the optimal x.
    assert float(bore.Radius) == pytest.approx(0.5 * (235 / 0.75 / (1 - 0.47481**2) / 0.79**0.5) ** 0.5, abs=0.01)
    click("body")
    assert doc.DiaphragmBody.Shape.isValid() and widget("bind thickness").text() == "Unbind"
    pick_option("travel into", "The travel closes Stop")
    assert gap.Nested[0].Ratio == -1 and "Stop: " in widget("chains").text()
    close_panel(False)
    assert (doc.Objects, float(bore.Radius), float(gap.Nominal)) == (before, 8, 0.1)


def test_the_example():
    command("StopExample")
    doc = FreeCAD.ActiveDocument
    assert any(text.startswith("Stop gap") and text.endswith("(pass)") for text in tree_items())
    screenshot("diaphragm-example")
    select((doc.Diaphragm, ""))
    command("Diaphragm")
    assert widget("thickness").text() == "0.3 = Element.Membrane"
    screenshot("diaphragm-example-panel")
    for area in main_window().findChildren(QtWidgets.QScrollArea):
        area.verticalScrollBar().setValue(area.verticalScrollBar().maximum())
    assert "Stop gap: " in widget("chains").text()
    screenshot("diaphragm-example-chains")
    close_panel(True)
    for number, name in ((1, "gap"), (3, "stress")):
        view = api.chains(doc)[number].ViewObject
        view.Proxy.doubleClicked(view)
        settle()
        assert "5..80 kgf/cm²" in widget("notes").text()
        screenshot(f"diaphragm-example-{name}")
        close_panel(False)
    assert not FreeCADGui.Control.activeDialog()
