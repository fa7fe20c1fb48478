"""Laws, correlation, float, geometric tolerances, temperature and the overview on documents."""

import math
import statistics

import FreeCAD
import pytest

from build import X, Z, fingerprint, needs_joints, plane
from dimchain import DimChainError, api
from dimchain.examples import sensor
from pinned import pinned

SIZES = [13.62, 13.65, 13.66, 13.64, 13.63, 13.67, 13.65, 13.61, 13.66, 13.64]


@pytest.fixture
def chain():
    chain = sensor.build()
    chain.Document.UndoMode = 1
    return chain


def named(chain):
    return {each.Proxy.term(each).name: each for each in api.links(chain)}


def limits(chain):
    return float(chain.Minimum), float(chain.Maximum)


def typed(doc, *sizes):
    chain = api.make_chain(doc)
    return chain, [api.add_link(chain, size) for size in sizes]


def test_measurements_from_a_file_and_after_the_model_changes(chain, tmp_path):
    (tmp_path / "a.csv").write_text("part;A\n" + "\n".join(f"{i};{size}" for i, size in enumerate(SIZES)))
    a = named(chain)["Element.A"]
    api.set_measurements(a, tmp_path / "a.csv", column="A")
    assert float(chain.Mean) == pytest.approx(1.135 - 13.645 + statistics.mean(SIZES))
    api.set_tolerance(a, "0/-0.075")
    assert "2 of 10 measurements of Element.A lie outside" in " ".join(chain.Notes)
    with pytest.raises(DimChainError, match="far from the size"):
        api.set_measurements(a, [size - 13.7 for size in SIZES])
    chain.Document.ElementProfile.setDatum("A", FreeCAD.Units.Quantity("15 mm"))
    chain.Document.recompute()
    assert (chain.Verdict, "far from the size" in chain.Problem) == ("broken", True)
    api.set_distribution(a, "normal")
    assert not chain.Problem


def test_risk_and_t(doc):
    chain, _ = typed(doc, "10 ±0.3")
    api.set_risk(chain, t=2)
    assert (chain.Risk, float(chain.StatisticalMaximum)) == pytest.approx((0.0455003, 10.2), rel=1e-5)
    api.set_risk(chain, 0.01)
    assert float(chain.StatisticalMaximum) == pytest.approx(10.25758, abs=1e-5)


def test_correlation_survives_renaming_and_goes_with_its_link(doc):
    chain, (a, b, c) = typed(doc, "10 ±0.3", "10 ±0.3", "10 ±0.3")
    api.correlate([a, b, c], 0.9)
    a.Title = "Renamed"
    doc.recompute()
    assert float(chain.Sigma) == pytest.approx(0.1 * math.sqrt(3 + 6 * 0.9))
    before = fingerprint()
    for value in (-0.9, 0):
        with pytest.raises(DimChainError, match="impossible together"):
            api.correlate([a, c], value)
    assert fingerprint() == before
    api.remove_link(c)
    api.add_link(chain, "10 ±0.3")  # It may get the name of the deleted object.
    assert api.correlations(chain) == [(a, b, 0.9)]
    api.correlate([a, b], 0)
    assert float(chain.Sigma) == pytest.approx(0.1 * math.sqrt(3))


def test_sources_are_links_that_can_be_edited_and_undone(chain):
    position = api.add_source(chain, "position", tolerance=0.1, modifier="MMC", size="5 +0.04/0")
    assert limits(chain) == pytest.approx((0.82, 1.45))
    assert (chain.Verdict, position.Source) == ("fail", "Position 0.1 at MMC of 5 +0.04/0, bonus up to 0.04")
    assert api.to_chain(chain).links[-1].design.fixed
    api.edit_source(position, modifier="", size="", ratio=0.2)
    assert limits(chain) == pytest.approx((0.88, 1.39))
    before = fingerprint()
    for refused in (lambda: api.set_tolerance(position, "±1"), lambda: api.edit_source(position, tolerance=-1)):
        with pytest.raises(DimChainError):
            refused()
    assert fingerprint() == before
    chain.Document.undo()
    assert limits(chain) == pytest.approx((0.82, 1.45))


@needs_joints
def test_float_is_offered_at_a_joint_and_follows_the_model(doc):
    a, b, hole = pinned(doc)
    assert api.loose_joints(api.make_chain(doc, plane(a, Z, 10), plane(b, Z, 4))) == []
    chain = api.make_chain(doc, plane(a, X, 30), plane(b, X, 24))
    (loose,) = api.loose_joints(chain)
    assert (loose.name, loose.hole, loose.pin, loose.ratio) == ("Pivot", 10, 9.8, 1)
    low, high = limits(chain)
    floating = api.add_source(chain, "float", joint="Pivot", hole="+0.1/0", pin="0/-0.1")
    assert limits(chain) == pytest.approx((low - 0.2, high + 0.2))
    assert api.loose_joints(chain) == []
    hole.setDatum("D", FreeCAD.Units.Quantity("10.4 mm"))
    doc.recompute()
    assert limits(chain) == pytest.approx((low - 0.4, high + 0.4))
    api.edit_source(floating, pushed=True, ratio=-1)
    assert limits(chain) == pytest.approx((low - 0.4, high - 0.3))


@needs_joints
def test_a_fastener_that_is_not_modelled_needs_its_whole_size(doc):
    a, b, _ = pinned(doc, screwed=True)
    chain = api.make_chain(doc, plane(a, X, 30), plane(b, X, 24))
    assert [(each.hole, each.pin) for each in api.loose_joints(chain)] == [(10, None)]
    with pytest.raises(DimChainError):
        api.add_source(chain, "float", joint="Pivot", hole="H13", pin="0/-0.2")
    floating = api.add_source(chain, "float", joint="Pivot", hole="H13", pin="8 0/-0.2")
    assert float(floating.Upper) == pytest.approx((10.22 - 7.8) / 2)


def test_temperature_counts_in_the_verdict_and_is_stored(chain, tmp_path):
    links = named(chain)
    api.set_temperature(chain, -60, 220)
    assert chain.Verdict == "broken"
    assert "expansion of" in chain.Problem and "Element" in chain.Problem
    api.set_expansion(links["Element.A"], 11)
    api.set_expansion(links["Bushing.B"], 100)
    slope = (13.7 - 1.2) * 11e-6 + (2.3 - 13.7) * 100e-6
    assert limits(chain) == pytest.approx((0.89 + 200 * slope, 1.38 - 80 * slope))
    assert chain.Verdict == "fail"
    api.correlate([links["Element.A"], links["Element.A1"]], 0.5)
    api.add_source(chain, "flatness", tolerance=0.02)
    before, path = api.to_chain(chain), str(tmp_path / "sensor.FCStd")
    chain.Document.saveAs(path)
    FreeCAD.closeDocument(chain.Document.Name)
    (chain,) = api.chains(FreeCAD.openDocument(path))
    after = api.to_chain(chain)
    assert (after.links, after.correlations) == (before.links, before.correlations)
    found = api.at_temperatures(chain)
    assert {t: each.nominal for t, each in found.items()} == pytest.approx({t: 1.1 + (t - 20) * slope for t in found})
    assert {t: each.holds for t, each in found.items()} == {-60: False, 20: True, 220: False}
    api.set_temperature(chain, None, None)
    assert chain.Verdict == "pass"


def test_a_statistical_verdict_needs_both_ends_of_the_range(doc):
    chain, (rod,) = typed(doc, "100 ±0.3")
    api.set_requirement(chain, 99.64, 100.36, method="Statistical")
    api.set_expansion(rod, 10)
    api.set_temperature(chain, -80, 120)
    assert float(chain.StatisticalMaximum) < 100.36
    assert "fails when held at 120 °C" in " ".join(chain.Notes)
    assert chain.Label.endswith("not at 120 °C (fail)")


def test_expansion_comes_from_the_material(chain):
    materials = pytest.importorskip("Materials").MaterialManager().Materials.values()
    cards, doc = {each.Name: each for each in materials}, chain.Document
    api.set_temperature(chain, 20, 120)
    doc.Element.ShapeMaterial, doc.Bushing.ShapeMaterial = cards["Steel-Generic"], cards["ABS-Generic"]
    doc.recompute()
    assert {part.name: (part.coefficient, part.source) for part in api.expansions(chain)} == {
        "Element": (12, "Steel-Generic"),
        "Bushing": (93, "ABS-Generic"),
    }
    assert float(chain.Minimum) == pytest.approx(0.89 + 100 * (12.5 * 12e-6 - 11.4 * 93e-6))
    doc.Bushing.ShapeMaterial = cards["Steel-Generic"]
    doc.recompute()
    assert float(chain.Maximum) == pytest.approx(1.38 + 100 * 1.1 * 12e-6)


def test_overview(chain):
    doc = chain.Document
    other = api.make_chain(doc, name="Height", maximum=13.6)
    api.add_link(other, (doc.ElementProfile, "A"))
    api.make_chain(doc, name="Empty")
    found = api.overview(doc)
    assert [(each.name, each.verdict, each.margin) for each in found.chains] == [
        ("X", "pass", 0.02),
        ("Height", "fail", -0.1),
        ("Empty", "broken", None),
    ]
    assert (found.chains[0].top, found.chains[0].share) == ("Bushing.B1", pytest.approx(0.18 / 0.49))
    assert found.shared == [("Element.A", [chain, other])]


def test_temperature_reaches_nested_chains_and_formulas(doc):
    inner, (housing, rod) = typed(doc, "50 ±0", "50 ±0")
    api.reverse_link(rod)
    outer, (spacer,) = typed(doc, "10 ±0")
    api.nest_chain(outer, inner)
    api.set_temperature(outer, 20, 120)
    assert [part.link for part in api.expansions(outer)] == [spacer, housing, rod]
    for link, coefficient in ((spacer, 10), (housing, 23), (rod, 12)):
        api.set_expansion(link, coefficient)
    assert limits(outer) == pytest.approx((10, 10.01 + 0.055))
    api.set_formula(outer, "L1 * L1")
    assert limits(outer) == pytest.approx((100, 10.01**2))
    api.set_formula(outer, None)
    api.set_temperature(inner, 20, 70)
    assert limits(outer) == pytest.approx((10, 10.065)) and limits(inner) == pytest.approx((0, 0.0275))
    api.set_temperature(outer, None, None)
    assert "Give Gap 2 a range too" in outer.Problem


def test_a_float_takes_from_what_a_shim_may_use(doc):
    chain, (_, shim) = typed(doc, "20 ±0.3", "2 ±0.005")
    api.set_requirement(chain, 21.8, 22.2)
    api.add_source(chain, "float", hole="10.2 +0.1/0", pin="10 ±0")
    assert api.shim_set(chain, shim).step == pytest.approx(0.4 - 0.3 - 0.01)


def test_the_overview_has_the_margin_at_the_ends_of_the_range(doc):
    chain, (rod,) = typed(doc, "100 ±0.3")
    api.set_expansion(rod, 10)
    api.set_temperature(chain, -80, 120)
    api.set_requirement(chain, None, 100.38, method="Statistical")
    (row,) = api.overview(doc).chains
    assert (row.verdict, row.margin) == ("fail", pytest.approx(-0.02))
