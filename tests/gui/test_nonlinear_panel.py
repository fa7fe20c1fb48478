import FreeCAD
import FreeCADGui
import pytest

from build import block, corner
from dimchain import api
from window import click, close_panel, command, pick_option, screenshot, select, settle, tree_items, type_into, widget


def test_a_formula_is_typed_and_the_tree_warns():
    doc = FreeCAD.newDocument("Clutch")
    settle()
    command("NewFormulaChain")
    for size in ("27.645 ±0.05", "11.43 ±0.01", "50.8 ±0.0125"):
        type_into("new size", size)
        click("add")
    pick_option("formula unit", "deg")
    type_into("formula", "degrees(acos((L1 + L2) / (L3 - ")
    assert "ends where" in widget("error").text()
    pick_option("insert link", "L2")
    for closing in ")))":
        widget("formula").insert(closing)
    assert widget("linearity").text() == "Worst case 5.9573..7.9385, linear estimate 6.0377..7.999"
    assert widget("links").item(0, 1).text() == "11.9105 × 27.645"
    type_into("tolerance 0", "±0.15")
    type_into("maximum", "10")
    screenshot("formula-panel")
    close_panel(accept=True)
    (chain,) = api.chains(doc)
    items = tree_items()
    assert chain.Label.endswith("linear result unreliable (pass)")
    assert chain.Model.Label in items[chain.Label].children
    assert [link.ViewObject.Proxy.icon() for link in chain.Links] == ["decreasing", "decreasing", "increasing"]
    assert chain.ViewObject.Proxy.icon() == "doubt"
    screenshot("formula-tree")
    select((chain.Model, ""))
    FreeCADGui.runCommand("Std_Delete")
    settle()
    assert (chain.Model, chain.Unit, float(chain.Nominal)) == (None, "mm", pytest.approx(89.875))


def test_a_chain_is_nested_and_a_part_measured_from_the_panel():
    doc = FreeCAD.newDocument("Nested")
    body, inner = block(doc), api.make_chain(doc, name="Shims")
    api.add_link(inner, "2 ±0.1")
    chain = api.make_chain(doc, corner(body, 0, 0, 0), corner(body, 30, 20, 10), name="Diagonal")
    for accept in (False, True):
        select((chain, ""))
        command("EditChain")
        assert "linear estimate" in widget("verdict").text()
        type_into("tolerance 0", "±0.3")
        pick_option("nest", "Shims")
        type_into("nested ratio 0", "-2")
        click("measure non-linearity")
        assert widget("nested 0").text().startswith("Shims: − 2 × 2 ±0.1 · ")
        assert (chain.Linearity, float(chain.Nominal)) == ("non-linear", pytest.approx(1400**0.5 - 4))
        assert (FreeCAD.ActiveDocument, FreeCADGui.ActiveDocument.Document) == (doc, doc)
        screenshot("nested-panel")
        close_panel(accept)
        assert (len(chain.Nested), bool(chain.Curvature), chain.Links[0].Tolerance) == (accept, accept, "±0.3" * accept)
    assert chain.Nested[0].Label in tree_items()
