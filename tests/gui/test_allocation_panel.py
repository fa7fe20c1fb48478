"""The allocation panel, in a real window."""

import FreeCAD
import FreeCADGui
import pytest

from dimchain import api
from dimchain.gui.qt import Qt, QtWidgets
from window import (
    answering,
    cells,
    click,
    close_panel,
    command,
    pick_option,
    screenshot,
    select,
    settle,
    type_into,
    widget,
)


@pytest.fixture
def chains():
    command("GearboxExample")
    return api.chains(FreeCAD.ActiveDocument)


def row_of(link):
    return [row[0] for row in cells("dimensions")].index(link)


def proposed():
    return {row[0]: row[2] for row in cells("dimensions")}


def tick(name, row, place, on):
    widget(name).item(row, place).setCheckState(Qt.Checked if on else Qt.Unchecked)
    settle()


def stored(chains):
    return {link.Proxy.term(link).name: (link.Tolerance, link.Design) for chain in chains for link in api.links(chain)}


def test_limit_compare_and_apply_as_one_step(chains):
    doc, before = chains[0].Document, stored(chains)
    command("Allocate")
    assert "Proven" in widget("summary").text()
    rows = cells("comparison")
    assert [row[0] for row in rows] == ["Ring play", "before", "after", "Spacer clearance", "before", "after"]
    assert rows[1][1] == "−1.25..1.93"
    assert float(rows[1][2].rstrip(" %")) == pytest.approx(26, abs=1.5)  # σ = 0.239 about 0.34, for 0.15..0.75.
    assert rows[2][2].startswith("<")
    screenshot("allocation")

    widget("dimensions").setCurrentCell(row_of("Shaft.Groove"), 0)
    assert widget("kind").currentText() == "As modelled: other (step)"
    type_into("grades", "12-9")
    close_panel(True)
    assert "finer first" in widget("summary").text()
    type_into("grades", "9")
    type_into("letters", "js")
    close_panel(True)  # As Enter does: the new proposal is shown before anything is applied.
    assert proposed()["Shaft.Groove"] == "js9"
    widget("proposal").setCurrentIndex(1)
    widget("proposal").activated.emit(1)
    shown = proposed()
    screenshot("allocation-limits")
    close_panel(True)
    assert not FreeCADGui.Control.activeDialog()
    assert [chain.Verdict for chain in chains] == ["pass", "pass"]
    assert all(stored(chains)[name][0] == (text or before[name][0]) for name, text in shown.items())
    assert doc.UndoNames == ["Allocate tolerances"]
    doc.undo()
    assert stored(chains) == before


def test_locks_explain_the_impossible_and_cancel_restores(chains):
    before = stored(chains)
    select((chains[0], ""))
    command("Allocate")
    assert cells("comparison")[3][2] == "not selected"
    assert widget("proposed verdict").text().endswith("1 of 2.")
    tick("dimensions", row_of("Wheel.Hub"), 3, True)
    assert "0.18 mm too much: Wheel.Hub 0.6 mm, Bearing.Width 0.12 mm" in widget("summary").text()
    assert set(proposed().values()) == {""} and widget("proposed verdict").text().startswith("No proposal")
    screenshot("allocation-impossible")
    tick("chains", 0, 0, False)
    assert "Tick one or more" in widget("summary").text()
    close_panel(False)
    assert stored(chains) == before


def test_every_other_method_gives_its_answer(chains):
    select((chains[0], ""))
    command("Allocate")
    for method in ("Standard fields: genetic algorithm", "One grade", "Equal tolerances", "Proportional scaling"):
        pick_option("allocation method", method)
        assert widget("comparison").item(2, 0).toolTip() == "Pass"
    pick_option("allocation method", "Least cost")
    widget("dimensions").setCurrentCell(row_of("Wheel.Hub"), 0)
    type_into("cost", "100/T^1")
    click("propose")
    assert proposed()["Wheel.Hub"] == "0/−0.3"  # 0.42 shared as 10 : 1 : 1 : 1 : 1.
    pick_option("allocation method", "One link's deviations")
    assert "2.18 mm too much" in widget("summary").text()

    pick_option("allocation method", "Adjustable link")
    assert "Spacer.Length must be adjustable over 8.8..10.98" in widget("summary").text()
    pick_option("allocation method", "Set of shims or spacers")
    widget("dimensions").setCurrentCell(row_of("Spacer.Length"), 0)
    type_into("own tolerance", "0/-0.05")
    click("propose")
    assert len(cells("parts")) == 6
    click("copy")
    assert "\t".join(cells("parts")[0]) in QtWidgets.QApplication.clipboard().text()
    screenshot("allocation-shims")
    pick_option("allocation method", "Fitting")
    screenshot("allocation-fitting")
    close_panel(True)
    assert stored(chains)["Spacer.Length"][0] == "+1.03/+0.98"


def test_selective_assembly():
    doc = FreeCAD.newDocument()
    with answering(None) as seen:
        command("Allocate")
    assert "no chains yet" in seen[0]
    chain = api.make_chain(doc, name="Interference", minimum=0.03, maximum=0.048)
    api.add_link(chain, "50 s6", 1, "Shaft")
    api.add_link(chain, "50 H7", -1, "Hole")
    command("Allocate")
    pick_option("allocation method", "Selective assembly")
    assert len(cells("parts")) == 4 * 3
    pick_option("groups", "Typed limits")
    type_into("limits 1", "0; 0.008; 0.016; 0.025")
    type_into("limits 2", "43 µm; 48 µm; 55 µm; 59 µm")
    click("propose")
    assert [row[1] for row in cells("parts")[::3]] == ["0.035..0.048", "0.032..0.047", "0.03..0.043"]
    screenshot("allocation-selective")
    close_panel(True)
    assert [link.Tolerance for link in api.links(chain)] == ["s6", "H7"]
