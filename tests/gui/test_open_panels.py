"""What happens to an open panel and to the 3D view when the document changes behind them."""

import FreeCAD
import FreeCADGui
import pytest
from pivy import coin

from build import Z, block, plane
from dimchain import api
from dimchain.gui.annotation import annotations
from dimchain.gui.panel import edit_chain
from dimchain.gui.panel.mechanism import edit_mechanism
from window import Qt, QtGui, QtWidgets, cells, close_panel, command, in_dialog, settle, type_into, wait_for, widget


@pytest.mark.parametrize("kind", ["mechanism", "spatial"])
def test_a_script_closes_the_panel_and_then_the_document(kind):
    doc = FreeCAD.newDocument()
    if kind == "mechanism":
        edit_mechanism(chain := api.make_linkage(doc, "slider-crank", crank=30, rod=100, offset=0))
    else:
        chain = api.make_spatial_chain(doc)
        api.set_deviation(chain, "", api.add_frame(chain, doc.addObject("Part::Box"), "Seat", z="±0.1"))
        edit_chain(chain)
    assert widget("early verdict").text() == widget("verdict").text()
    type_into("maximum", "9")
    FreeCADGui.Control.closeDialog()
    settle()
    assert not FreeCAD.getActiveTransaction() and chain.HasMaximum
    assert coin.SoNode.getByName("DimChainMotion") not in (chain.Model.ViewObject.RootNode.getChildren() or ())
    doc.undo()
    assert not chain.HasMaximum
    FreeCAD.closeDocument(doc.Name)


def test_panels_follow_edits_that_recompute_nothing(stack):
    command("EditChain")
    api.set_tolerance(stack.Links[0], "±0.25")
    wait_for(lambda: cells("results")[2][0] == "1.58", "the new maximum", 2)
    stack.Links[0].ViewObject.Proxy.menu()["Remove link"]()
    wait_for(lambda: len(cells("links")) == 3, "the link to go", 2)
    close_panel(accept=False)
    command("Allocate")
    assert "Proven" in widget("summary").text()
    api.set_requirement(stack, 1, 1.2)
    wait_for(lambda: "Press Propose" in widget("summary").text(), "the proposal to be withdrawn", 2)


def test_cancel_takes_back_what_is_typed_after_an_undo(stack):
    command("EditChain")
    type_into("tolerance 0", "±0.25")
    FreeCADGui.runCommand("Std_Undo")
    settle()
    assert cells("results")[2][0] == "1.38"
    type_into("tolerance 2", "±0.15")
    close_panel(accept=False)
    assert [stack.Links[i].Tolerance for i in (0, 2)] == ["±0.05", "±0.05"]


def test_cancel_leaves_an_earlier_edit_waiting_for_its_recompute(stack):
    stack.Links[0].Tolerance = "±0.25"
    edit_chain(stack)
    close_panel(accept=False)
    stack.Document.recompute()
    assert float(stack.Maximum) == pytest.approx(1.58)


def test_enter_adds_the_typed_link(stack):
    command("EditChain")
    type_into("new size", "2 ±0.1")
    enter = QtGui.QKeyEvent(QtGui.QKeyEvent.KeyPress, Qt.Key_Return, Qt.NoModifier)
    QtWidgets.QApplication.sendEvent(widget("new size"), enter)
    settle()
    assert (float(stack.Nominal), len(cells("links"))) == (pytest.approx(3.1), 5)


def test_a_simulated_verdict_stands_beside_its_own_run():
    chain = api.make_chain(FreeCAD.newDocument())
    api.add_link(chain, "0.1 ±1")
    api.set_formula(chain, "L1^2")
    api.set_requirement(chain, None, 1, method="Statistical")
    command("EditChain")
    assert widget("verdict").text().partition("..")[2].startswith(f"{cells('results')[2][2]}, Monte Carlo")
    close_panel(accept=False)

    def look(dialog):
        assert cells("chains")[0][1].endswith(", linear result unreliable")
        dialog.reject()

    with in_dialog(look):
        command("Overview")


def test_ok_in_the_choice_of_the_general_class_changes_nothing(stack):
    settings = stack.Document.GeneralTolerance
    with in_dialog(lambda dialog: dialog.accept()):
        settings.ViewObject.Proxy.doubleClicked(settings.ViewObject)
    assert settings.GeneralTolerance == "m"


def test_a_view_that_is_not_active_shows_no_old_numbers():
    doc = FreeCAD.newDocument()
    body = block(doc)
    chain = api.make_chain(doc, plane(body, -Z, 0), plane(body, Z, 10))
    annotations.update()
    api.export_to_sheet(doc).ViewObject.doubleClicked()
    api.set_tolerance(chain.Links[0], "±0.7")
    annotations.update()
    assert "10 ±0.7" in annotations.drawings[0].marks[0].text
    FreeCAD.newDocument()
    assert chain.ViewObject.Proxy.node.getNumChildren() == 1
    api.set_tolerance(chain.Links[0], "±0.6")
    assert chain.ViewObject.Proxy.node.getNumChildren() == 0
