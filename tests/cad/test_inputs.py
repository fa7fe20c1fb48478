"""What feeds a chain besides a trace: spreadsheets, expressions, the general tolerance and picked dimensions."""

import FreeCAD
import pytest

from build import Z, assemble, at, block, circle, feature, joined, link, needs_joints, on_top, plane
from dimchain import api


@pytest.fixture
def sheet(doc):
    sheet = doc.addObject("Spreadsheet::Sheet", "Sheet")
    sheet.set("A1", "50")
    doc.recompute()
    return sheet


def typed(doc):
    chain = api.make_chain(doc)
    api.add_link(chain, "1 ±0.1").setExpression("Nominal", "Sheet.A1")
    return chain


def picked(doc):
    block(doc)
    doc.Pad.setExpression("Length", "Sheet.A1")
    chain = api.make_chain(doc)
    api.add_link(chain, (doc.Pad, "Length"))
    return chain


def mechanism(doc):
    chain = api.make_linkage(doc, "slider-crank", crank=30, rod=51, offset=0, angle=0)
    chain.Model.Source.setExpression("Constraints.rod", "Sheet.A1")
    return chain


def diaphragm(doc):
    values = {"modulus": 2e5, "poisson": 0.3, "yield_stress": 800, "pressure": 0.1, "centre": "held"}
    plate = api.make_diaphragm(doc, radius=51, centre_radius=20, thickness=2, **values)
    plate.setExpression("Radius", "Sheet.A1")
    return api.make_diaphragm_chain(plate, "force")


def joint(doc):
    plate = block(doc)
    assembly, low, high = assemble(doc, (plate, at()), (plate, at(z=60)))
    top, bottom = plane(plate, Z, 10)[1], plane(plate, -Z, 0)[1]
    joined(assembly, "Distance", (low, top), (high, bottom), Distance=50).setExpression("Distance", "Sheet.A1")
    doc.recompute()
    return api.make_chain(doc, (low, top), (high, bottom))


@pytest.mark.parametrize("make", [typed, picked, mechanism, diaphragm, pytest.param(joint, marks=needs_joints)])
def test_an_error_in_a_spreadsheet_leaves_no_old_number(doc, sheet, make):
    chain = make(doc)
    doc.recompute()
    before = float(chain.Nominal)
    sheet.set("B1", "=1 mm + 1 kg")
    doc.recompute()
    assert "Sheet fails to recompute" in chain.Problem
    sheet.clear("B1")
    doc.recompute()
    assert float(chain.Nominal) == pytest.approx(before)


def test_a_requirement_whose_expression_fails_gives_no_verdict(doc, sheet):
    chain = typed(doc)
    api.set_requirement(chain, 40, None)
    chain.setExpression("RequiredMinimum", "Sheet.A1 * 1 mm + 1 kg")
    doc.recompute()
    assert chain.Verdict == "broken"
    chain.setExpression("RequiredMinimum", "Sheet.A1 * 1 mm")
    doc.recompute()
    assert chain.Verdict == "fail"


def test_the_general_class_outlives_its_object(doc):
    chain = api.make_chain(doc)
    first = api.add_link(chain, "50")
    api.set_general_tolerance(doc, "c")
    doc.removeObject(first.Settings.Name)
    doc.recompute()
    assert float(chain.Upper) == pytest.approx(0.8)
    api.add_link(chain, "50").Settings.GeneralTolerance = "v"
    doc.recompute()
    assert float(chain.Upper) == pytest.approx(2 * 1.5)


def test_a_dimension_that_is_added_again_is_said_to_be_another_parts(doc):
    body = block(doc)
    chain = api.make_chain(doc, plane(body, -Z, 0), plane(body, Z, 10))
    api.add_link(chain, (doc.Pad, "Length"))
    assert any("another part that varies independently: Block.Pad.Length" in note for note in chain.Notes)


def test_an_expansion_typed_in_the_property_editor_is_the_parts(doc):
    body = block(doc, Sides="Two sides", Length2=5)
    chain = api.make_chain(doc, plane(body, -Z, -5), plane(body, Z, 10))
    first, second = api.links(chain)
    api.set_expansion(first, 23)
    api.set_temperature(chain, 120, 120)
    second.Expansion = "10"
    doc.recompute()
    assert float(chain.Mean) == pytest.approx(15 * 1.001)


def test_an_imported_sum_takes_no_angle_for_a_length(doc):
    (chain,) = api.paste_chains(doc, "name,nominal,±,ratio,offset\nA,10,0.1,1,\nGap,,,closing,2")
    api.add_link(chain, "30° ±1°")
    assert "Give its ratio" in chain.Problem


def test_what_reads_a_broken_chain_keeps_no_old_number(doc, sheet):
    first, second = typed(doc), api.make_chain(doc, maximum=51)
    api.add_link(second, "1 ±0.1").setExpression("Nominal", f"{first.Name}.Maximum")
    results = doc.addObject("Spreadsheet::Sheet", "Results")
    results.set("A1", f"={second.Name}.Verdict")
    for content, verdict in (("1", "pass"), ("=1 mm + 1 kg", "broken"), ("1", "pass")):
        sheet.set("B1", content)
        doc.recompute()
        assert second.Verdict == results.A1 == verdict


def test_a_requirement_that_freecad_skips_gives_no_verdict(doc, sheet):
    chain, limits = typed(doc), doc.addObject("Spreadsheet::Sheet", "Limits")
    api.add_link(chain, "50 ±0.1")
    api.links(chain)[0].Included = False
    limits.set("A1", "40")
    doc.recompute()
    chain.setExpression("RequiredMinimum", "Limits.A1")
    doc.recompute()
    sheet.set("B1", "=1 mm + 1 kg")
    limits.set("A1", "60")
    doc.recompute()
    assert chain.Verdict == "broken"


def test_a_cycle_breaks_the_chain(doc, sheet):
    body = block(doc, height=50)
    doc.Pad.setExpression("Length", "Sheet.A1")
    doc.recompute()
    chain = api.make_chain(doc, plane(body, -Z, 0), plane(body, Z, 50))
    sheet.set("B1", f"={chain.Name}.Maximum")
    doc.recompute()
    sheet.set("A1", "54")
    doc.recompute()
    assert "cycle" in chain.Problem


def test_a_failure_in_a_linked_file_breaks_the_chain(doc, tmp_path):
    own = FreeCAD.newDocument("Plate")
    plate = block(own)
    own.saveAs(str(tmp_path / "Plate.FCStd"))
    doc.saveAs(str(tmp_path / "Assembly.FCStd"))
    instance = link(doc, plate, "First")
    doc.recompute()
    chain = api.make_chain(doc, plane(instance, -Z, 0), plane(instance, Z, 10), maximum=11)
    for length, verdict in ((0, "broken"), (12, "fail")):
        own.Pad.Length = length
        own.recompute()
        doc.recompute()
        assert chain.Verdict == verdict


def test_a_sketchs_dimension_follows_the_suppression_of_its_feature(doc):
    body = block(doc)
    sketch = circle(on_top(body, 10), 6, 10, 10)
    pocket, chain = feature(body, "Pocket", Profile=sketch, Length=2), api.make_chain(doc, maximum=7)
    if not hasattr(pocket, "Suppressed"):
        pytest.skip("this release suppresses no features")
    api.add_link(chain, (sketch, "D"))
    for suppressed, verdict in ((True, "broken"), (False, "pass")):
        pocket.Suppressed = suppressed
        doc.recompute()
        assert chain.Verdict == verdict
