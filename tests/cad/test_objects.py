"""Chains as document objects, on the sensor example."""

import math

import FreeCAD
import pytest
from FreeCAD import Units

from build import Z, block, fingerprint, plane, sizes, summary
from dimchain import DimChainError, api, statistical, worst_case
from dimchain.core.errors import Cancelled
from dimchain.examples import sensor
from dimchain.examples.modelling import flat_face


@pytest.fixture
def chain():
    chain = sensor.build()
    chain.Document.UndoMode = 1
    return chain


def named(chain, name):
    return next(link for link in chain.Links if link.Label.endswith(name))


def limits(chain):
    return pytest.approx((float(chain.Minimum), float(chain.Maximum)))


def test_tracing_the_sensor_gives_the_published_chain(chain):
    assert list(summary(chain).items()) == [
        ("Bushing.B", (2.3, 1)),
        ("Bushing.B1", (13.7, -1)),
        ("Element.A1", (1.2, -1)),
        ("Element.A", (13.7, 1)),
    ]
    worst, scatter = worst_case(api.to_chain(chain)), statistical(api.to_chain(chain))
    assert (worst.nominal, worst.upper, worst.lower) == pytest.approx((1.1, 0.28, -0.21))
    assert (float(chain.Mean), scatter.sigma) == pytest.approx((1.135, 0.042328), abs=1e-6)
    assert chain.Label == "X: 1.1 +0.28/−0.21 = 0.89..1.38 (pass)"
    assert named(chain, "Element.A").Label == "+ 13.7 h11 (0/−0.11) · Element.A"


def test_a_model_edit_reaches_the_verdict_and_a_spreadsheet(chain):
    doc = chain.Document
    sheet = doc.addObject("Spreadsheet::Sheet", "Sheet")
    sheet.set("A1", f"={chain.Name}.Maximum + 1 mm")
    doc.ElementProfile.setDatum("A1", Units.Quantity("2.5 mm"))
    doc.recompute()
    assert (limits(chain), chain.Verdict) == ((-0.41, 0.08), "fail")
    assert float(sheet.A1) == pytest.approx(1.08)
    api.set_tolerance(named(chain, "Bushing.B"), "±0.15")
    doc.recompute()
    assert float(sheet.A1) == pytest.approx(1.18)


def test_an_iso_class_follows_its_size_into_another_range(chain):
    chain.Document.ElementProfile.setDatum("A", Units.Quantity("18.5 mm"))
    chain.Document.recompute()
    assert float(named(chain, "Element.A").Lower) == -0.13


def test_one_dimension_has_one_tolerance(chain):
    doc = chain.Document
    other = api.make_chain(doc, (doc.Element, flat_face(doc.Element, 13.7)), (doc.Element, flat_face(doc.Element, 1.2)))
    assert limits(other) == (12.34, 12.55)
    api.set_tolerance(named(other, "Element.A1"), "±0.01")
    assert limits(chain) == (0.93, 1.34)
    named(chain, "Element.A1").Tolerance = "0"
    doc.recompute()
    assert limits(other) == (12.39, 12.5)


def test_the_general_tolerance_is_assumed_and_marked(chain):
    link = named(chain, "Element.A")
    api.set_tolerance(link, None)
    assert (link.Assumed, link.Label) == (True, "+ 13.7 ±0.2 (assumed) · Element.A")
    assert "1 of 4 tolerances are assumed from ISO 2768-m." in chain.Notes
    api.set_general_tolerance(chain.Document, "c")
    assert float(link.Upper) == 0.5


def test_the_method_decides_the_verdict(chain):
    api.set_requirement(chain, 1.0, None)
    assert chain.Verdict == "fail"
    api.set_requirement(chain, 1.0, None, method="Statistical")
    assert (chain.Verdict, math.isnan(chain.Cp)) == ("pass", True)


def test_each_call_is_one_undo_step(chain):
    doc = chain.Document
    api.set_tolerance(named(chain, "Bushing.B"), "±0.15")
    api.add_link(chain, "0.02 ±0.01", -1, "Coating")
    api.delete_chain(chain)
    assert doc.UndoCount == 3
    for step, expected in (
        (doc.undo, (0.76, 1.47)),
        (doc.undo, (0.79, 1.48)),
        (doc.undo, (0.89, 1.38)),
        (doc.redo, (0.79, 1.48)),
    ):
        step()
        assert limits(doc.Chain) == expected
        doc.recompute()
        assert limits(doc.Chain) == expected


def test_deleting_leaves_only_the_model(doc):
    picks = sensor.build_model(doc)
    before = [obj.Name for obj in doc.Objects]
    api.delete_chain(api.make_chain(doc, *picks))
    assert [obj.Name for obj in doc.Objects] == before


def test_editing_a_traced_chain_by_hand_is_said(chain):
    link = named(chain, "Element.A1")
    api.reverse_link(link)
    assert sizes(chain) == [-13.7, 1.2, 2.3, 13.7]
    api.remove_link(link)
    chain.Gap.touch()
    chain.Document.recompute()
    assert (sizes(chain), len(api.links(chain))) == ([-13.7, 2.3, 13.7], 3)
    assert "Edited by hand: the links add up to 2.3, and the gap is modelled as 1.1." in chain.Notes
    api.restore_link(link)
    api.reverse_link(link)
    assert limits(chain) == (0.89, 1.38)


def test_a_chain_by_hand_follows_its_bound_dimensions(doc):
    body, chain = block(doc), api.make_chain(doc, name="Hand")
    assert chain.Verdict == "broken"
    api.add_link(chain, (body.Tip, "Length"))
    api.add_link(chain, (doc.Sketch, "Depth"), 0.5)
    typed = api.add_link(chain, "3 ±0.01", -1)
    body.Tip.Length = 12
    doc.recompute()
    assert limits(chain) == (19 - 0.31, 19 + 0.31)
    api.set_tolerance(typed, "4 +0.1/0")
    api.reverse_link(typed)
    assert sizes(chain) == [4, 10, 12]
    api.remove_link(typed)
    traced = api.make_chain(doc, plane(body, Z, 12), plane(body, -Z, 0))
    api.set_tolerance(api.links(traced)[0], "0")
    assert limits(chain) == (21.9, 22.1)
    doc.Sketch.delConstraint([each.Name for each in doc.Sketch.Constraints].index("Depth"))
    doc.recompute()
    assert (chain.Verdict, math.isnan(chain.Minimum.Value)) == ("broken", True)


def test_a_part_can_be_measured_as_its_drawing_has_it(chain):
    api.measure_part(named(chain, "Bushing.B"))
    assert (sizes(chain), limits(chain)) == ([-11.4, -1.2, 13.7], (0.74, 1.35))
    api.measure_part(api.links(chain)[0], False)
    assert limits(chain) == (0.89, 1.38)


def test_renaming(chain):
    doc = chain.Document
    chain.Label, named(chain, "Element.A").Label, doc.Bushing.Label = "Protrusion", "Height", "Втулка"
    doc.recompute()
    assert chain.Label.startswith("Protrusion: 1.1 +0.28")
    assert list(summary(chain)) == ["Втулка.B", "Втулка.B1", "Element.A1", "Height"]


def test_a_bad_tolerance_in_the_property_editor_breaks_the_chain(chain):
    named(chain, "Element.A").Tolerance = "q7"
    chain.Document.recompute()
    assert chain.Label == "X: (broken)"
    with pytest.raises(DimChainError, match=r"Element.A: 'q7' is not an ISO 286 class"):
        api.to_chain(chain)


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda c: api.set_tolerance(c.Links[0], "-0.1/+0.1"), "upper deviation is below"),
        (lambda c: api.set_tolerance(c.Links[0], "q7"), "not an ISO 286 class"),
        (lambda c: api.set_tolerance(c.Links[0], "nan"), "Cannot read"),
        (lambda c: api.set_tolerance(c.Links[0], "3 ±0.1"), "another nominal"),
        (lambda c: api.set_tolerance(c, "±0.1"), "not a link"),
        (lambda c: api.set_distribution(c.Links[0], "bell"), "bell"),
        (lambda c: api.set_requirement(c, math.nan, 1), "finite"),
        (lambda c: api.set_requirement(c, 2, 1), "below the minimum"),
        (lambda c: api.set_general_tolerance(c.Document, "x"), "f, m, c or v"),
        (lambda c: api.add_link(c, "30° ±1°"), "Give its ratio"),
        (lambda c: api.add_link(c, (c.Document.ElementProfile, "Z")), "no dimension 'Z'"),
        (lambda c: api.add_link(c, (c, "Minimum")), "depends on this chain"),
        (
            lambda c: api.make_chain(c.Document, (c.Document.Element, "Face99"), (c.Document.Bushing, "Face1")),
            "no element",
        ),
        (
            lambda c: api.make_chain(c.Document, (c.Document.Element, "Face1"), (c.Document.Element, "Face1")),
            "Both picks",
        ),
        (lambda c: api.make_chain(c.Document, (c.Document.Element, "Face1")), "two faces"),
        (lambda c: api.make_chain(c.Document, (c.Document.Element, ""), "Face1"), "whole object"),
        (lambda c: api.hold_joints(c, ["Nothing"]), "not an active joint"),
        (lambda c: api.choose_path(c, 5), "no path 5"),
    ],
)
def test_bad_input_leaves_the_document_as_it_was(chain, call, cause):
    before = fingerprint()
    with pytest.raises(DimChainError, match=cause):
        call(chain)
    assert fingerprint() == before


def test_tracing_changes_nothing_even_when_cancelled(doc):
    picks = sensor.build_model(doc)
    before, steps = fingerprint(), []

    def progress():
        steps.append(1)
        if len(steps) == stop:
            raise Cancelled

    for stop in (1, 3, 8):  # noqa: B007
        steps.clear()
        with pytest.raises(Cancelled):
            api.make_chain(doc, *picks, progress=progress)
        assert fingerprint() == before
    api.make_chain(doc, *picks)
    undos, objects = fingerprint()[doc.Name]
    assert (undos - 1, objects[: len(before[doc.Name][1])]) == before[doc.Name]


def test_a_newer_format_is_left_alone(chain, tmp_path):
    chain.DimChainFormat, path = 99, str(tmp_path / "newer.FCStd")
    chain.Document.saveAs(path)
    FreeCAD.closeDocument(chain.Document.Name)
    chain = FreeCAD.openDocument(path).Chain
    assert float(chain.Maximum) == pytest.approx(1.38)
    with pytest.raises(DimChainError, match="newer DimChain"):
        api.to_chain(chain)


def test_a_missing_or_closed_document_is_refused():
    closed = FreeCAD.newDocument()
    FreeCAD.closeDocument(closed.Name)
    for given in (None, closed):
        for call in (api.make_chain, api.chains, api.overview, api.make_diaphragm, api.make_spatial_chain):
            with pytest.raises(DimChainError, match="document"):
                call(given)


def test_an_empty_chains_requirement_takes_the_unit_of_its_first_link(doc):
    chain = api.make_chain(doc, minimum=29, maximum=31)
    api.add_link(chain, "30° ±2°")
    assert (chain.Unit, chain.Verdict, float(chain.RequiredMaximum)) == ("deg", "fail", 31)
