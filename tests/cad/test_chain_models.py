import math

import FreeCAD
import pytest

from build import Z, block, plane
from dimchain import DimChainError, api, worst_case

CLUTCH = "degrees(acos((a + c) / (e - c)))"


def typed(doc, name, **sizes):
    chain = api.make_chain(doc, name=name)
    for title, size in sizes.items():
        api.add_link(chain, size, name=title)
    return chain


def limits(chain):
    return pytest.approx((float(chain.Minimum), float(chain.Maximum)), abs=1e-5)


def is_settled(doc):
    return not any("Touched" in obj.State for obj in doc.Objects)


@pytest.fixture
def clutch(doc):
    chain = typed(doc, "Clutch", a="27.645 ±0.05", c="11.43 ±0.01", e="50.8 ±0.0125")
    api.set_formula(chain, CLUTCH, "deg")
    return chain


def test_a_formula_gives_the_links_their_ratios_and_takes_them_back(doc, clutch):
    assert limits(clutch) == (5.95737, 7.93847)
    assert (clutch.Unit, clutch.Linearity) == ("deg", "non-linear")
    assert [link.Ratio for link in clutch.Links] == pytest.approx([-11.9105, -23.7317, 11.8212], abs=5e-5)
    assert clutch.Links[0].Label.startswith("− 11.9105 × 27.645")
    assert is_settled(doc)
    api.set_formula(clutch, None)
    assert (clutch.Unit, clutch.Linearity, float(clutch.Nominal)) == ("mm", "linear", pytest.approx(89.875))
    doc.undo()
    assert api.to_chain(clutch).formula == CLUTCH
    doc.removeObject(clutch.Model.Name)
    doc.recompute()
    assert float(clutch.Nominal) == pytest.approx(89.875)


def test_a_formula_follows_edits_renaming_and_the_file(doc, clutch, tmp_path):
    a, c, _ = clutch.Links
    a.Title, c.Title, a.Nominal = "c", "Roller size", 27
    doc.recompute()
    assert clutch.Model.Formula == "degrees(acos((c + {Roller size}) / (e - {Roller size})))"
    assert a.Ratio == pytest.approx(-math.degrees(1 / math.sqrt(39.37**2 - 38.43**2)))
    assert is_settled(doc)
    clutch.Model.Formula = "e - c"
    doc.recompute()
    doc.saveAs(path := str(tmp_path / "clutch.FCStd"))
    FreeCAD.closeDocument(doc.Name)
    (chain,) = api.chains(doc := FreeCAD.openDocument(path))
    assert (float(chain.Nominal), [link.Ratio for link in chain.Links]) == (pytest.approx(23.8), [-1, 0, 1])
    api.remove_link(chain.Links[0])
    assert "not a link" in chain.Problem
    api.delete_chain(chain)
    assert doc.Objects == []


@pytest.mark.parametrize("bad", [("a +",), ("x",), ("sqrt(-a)",), ("a", "kg"), (5,)])
def test_a_bad_formula_changes_nothing(doc, clutch, bad):
    steps = doc.UndoCount
    with pytest.raises(DimChainError):
        api.set_formula(clutch, *bad)
    assert (doc.UndoCount, clutch.Model.Formula) == (steps, CLUTCH)


def test_the_label_says_when_the_linear_result_cannot_be_trusted(clutch):
    api.set_tolerance(clutch.Links[0], "±0.15")
    assert "linear result unreliable" in clutch.Label
    api.set_tolerance(clutch.Links[0], "±0.4")
    api.set_requirement(clutch, None, 90, method="Statistical")
    assert clutch.Label.endswith("Monte Carlo, may not assemble (fail)")


def test_a_force(doc):
    chain = typed(doc, "Spring", x="4 ±0.5")
    api.set_requirement(chain, 1, 9)
    api.set_formula(chain, "20 * x", "N")
    assert chain.Label == "Spring: 80 ±10 = 70..90 N (no requirement)"


def test_a_size_in_both_chains_is_one_variable(doc):
    body = block(doc)
    picks = plane(body, Z, 10), plane(body, -Z, 0)
    inner, outer = (api.make_chain(doc, *picks, name=name) for name in ("Inner", "Outer"))
    shim = api.add_link(inner, "2 ±0.05", name="Shim")
    link = api.nest_chain(outer, inner, -1)
    assert limits(outer) == (-2.05, -1.95)
    assert api.links(outer) == [outer.Links[0], shim]
    assert [each.name for each in api.to_chain(outer).links] == ["Block.Pad.Length", "Inner.Shim"]
    assert api.to_chain(outer).function is None
    api.set_tolerance(shim, "±0.01")
    assert limits(outer) == (-2.01, -1.99)
    assert is_settled(doc)
    link.Separate = True
    doc.recompute()
    assert limits(outer) == (-2.41, -1.59)
    api.unnest_chain(link)
    bound = typed(doc, "Bound")
    api.add_link(bound, (body.Tip, "Length"))
    api.nest_chain(outer, bound, -1)
    assert limits(outer) == (0, 0)


def test_formulas_nest_and_cycles_are_refused(doc, clutch):
    outer, top = typed(doc, "Lever", r="100 ±0.1"), api.make_chain(doc)
    with pytest.raises(DimChainError, match="mm/deg"):
        api.nest_chain(outer, clutch)
    api.set_formula(outer, "")
    link = api.nest_chain(outer, clutch)
    api.set_formula(outer, "r * sin(radians(Clutch))")
    api.nest_chain(top, outer, -1)
    api.nest_chain(last := api.make_chain(doc), top, -1)
    expected = (99.9 * math.sin(math.radians(5.95737)), 100.1 * math.sin(math.radians(7.93847)))
    found = worst_case(api.to_chain(last))
    assert ((found.minimum, found.maximum), found.proven) == (pytest.approx(expected, abs=1e-5), True)
    assert link.Ratio == pytest.approx(math.radians(100) * math.cos(math.radians(7.01839)))
    for inner in (clutch, top):
        with pytest.raises(DimChainError, match="cannot be one of its links"):
            api.nest_chain(clutch, inner, 2)
    api.delete_chain(clutch)
    assert "Clutch was deleted" in last.Problem
    doc.undo()
    assert float(last.Maximum) == pytest.approx(expected[1], abs=1e-5)


def test_nested_sums_keep_their_ratios_through_the_file(doc, tmp_path):
    inner, outer = typed(doc, "Inner", a="5 ±0.1"), typed(doc, "Outer", b="20 ±0.1")
    api.set_nesting(api.nest_chain(outer, inner), ratio=-2)
    doc.saveAs(path := str(tmp_path / "nested.FCStd"))
    FreeCAD.closeDocument(doc.Name)
    inner, outer = api.chains(doc := FreeCAD.openDocument(path))
    api.set_tolerance(inner.Links[0], "±0.2")
    assert limits(outer) == (9.5, 10.5)
    inner.Links[0].Nominal = 6
    doc.recompute()
    assert limits(outer) == (7.5, 8.5)


def test_a_formula_over_traced_links_and_an_angle(doc):
    body = block(doc)
    chain = api.make_chain(doc, plane(body, Z, 10), plane(body, -Z, 0))
    api.set_formula(chain, "")
    api.add_link(chain, "30° ±1°", name="t")
    api.set_formula(chain, "-Block.Pad.Length * sin(radians(t))")
    height = chain.Links[0]
    body.Tip.Length = 12
    doc.recompute()
    assert (float(chain.Nominal), height.Ratio, height.Proxy.term(height).ratio) == (pytest.approx(-6), -0.5, -0.5)
    with pytest.raises(DimChainError, match="direction comes from"):
        api.reverse_link(height)
    api.set_formula(chain, None)
    assert height.Ratio == 1
