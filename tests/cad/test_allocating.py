"""Allocation and compensation on chains in a document."""

import math

import FreeCAD
import pytest

from build import X, Z, block, circle, cylinder, feature, fingerprint, new_sketch, plane
from dimchain import DimChainError, api
from dimchain.examples import gearbox
from dimchain.objects.designing import Designs


@pytest.fixture
def chains():
    doc = gearbox.build().Document
    doc.UndoMode = 1
    return api.chains(doc)


def named(*chains):
    return {link.Proxy.term(link).name: link for chain in chains for link in api.links(chain)}


def kinds(chain):
    return {link.name: link.design.kind for link in Designs(chain.Document).with_kinds(chain).links}


def by_hand(doc, *sizes, limits):
    chain = api.make_chain(doc, minimum=limits[0], maximum=limits[1])
    return chain, *(api.add_link(chain, size, ratio) for size, ratio in sizes)


def test_the_gearbox_is_traced_and_follows_its_model(chains):
    play, clearance = chains
    assert {link.name: link.ratio * link.nominal for link in api.to_chain(play).links} == {
        "Shaft.Groove": 132,
        "Shaft.Step": -30,
        "Wheel.Hub": -40,
        "Pinion.Hub": -32,
        "Spacer.Length": -10,
        "Bearing.Width": -18,
        "Ring.Thickness": -1.75,
    }
    assert set(named(clearance)) == {"Shaft.Step", "Wheel.Hub", "Pinion.Hub", "Shaft.Seat"}
    assert [chain.Verdict for chain in chains] == ["fail", "fail"]
    assert kinds(play) == {**dict.fromkeys(named(play), "enclosed"), "Shaft.Groove": "other"}


def test_allocating_both_chains_is_one_undo_step(chains):
    doc, before = chains[0].Document, fingerprint()
    found = api.allocate(chains, alternatives=2)
    assert fingerprint() == before
    assert found.proven
    old = [link.Tolerance for link in named(*chains).values()]
    for proposal in (found, found.alternatives[0]):
        api.apply_allocation(doc, proposal)
        assert [chain.Verdict for chain in chains] == ["pass", "pass"]
        width = sum(float(chain.Maximum) - float(chain.Minimum) for chain in chains)
        assert width == pytest.approx(0.6 + 0.3 - proposal.error)
        first, second = map(named, chains)
        assert first["Wheel.Hub"].Tolerance == second["Wheel.Hub"].Tolerance
        assert first["Wheel.Hub"].Tolerance[-1] in "78"
        assert first["Bearing.Width"].Tolerance == "0/−0.12"
        assert doc.UndoCount == 1
        doc.undo()
        assert [link.Tolerance for link in named(*chains).values()] == old


def test_a_chain_that_was_not_selected_is_checked(chains):
    play, clearance = chains
    found = api.allocate(play, "equal", analysis="statistical")
    assert [(check.after.name, check.selected, check.analysis) for check in found.checks] == [
        ("Ring play", True, "statistical"),
        ("Spacer clearance", False, "worst_case"),
    ]
    assert "Spacer clearance was not selected, and still fails" in " ".join(found.notes)
    api.apply_allocation(play.Document, found)
    assert float(clearance.Maximum) == pytest.approx(found.checks[1].result.maximum)
    with pytest.raises(DimChainError, match="changed since"):
        api.apply_allocation(play.Document, found)


def test_a_design_is_shared_stored_and_overrules_the_geometry(chains, tmp_path):
    api.set_design(named(chains[0])["Wheel.Hub"], kind="enclosing", letters="E-H", grades=None)
    with pytest.raises(DimChainError, match="no 'grade'"):
        api.set_design(named(chains[0])["Wheel.Hub"], grade=7)
    chains[0].Document.saveAs(str(tmp_path / "gearbox.FCStd"))
    FreeCAD.closeDocument(chains[0].Document.Name)
    clearance = api.chains(FreeCAD.openDocument(str(tmp_path / "gearbox.FCStd")))[1]
    design = next(link.design for link in api.to_chain(clearance).links if link.name == "Wheel.Hub")
    assert (design.letters, design.grades) == (tuple("EFGH"), (6, 16))
    assert kinds(clearance)["Wheel.Hub"] == "enclosing"


def test_kinds_of_holes_pockets_and_blocks(doc):
    body = block(doc)
    sketch = new_sketch(body)
    circle(sketch, 6, 10, 10)
    feature(body, "Pocket", Profile=sketch, Length=4, Reversed=True)
    doc.recompute()
    wall = api.make_chain(doc, plane(body, -X, 0), cylinder(body, 6), measure="clearance")
    assert sorted(kinds(wall).values()) == ["enclosing", "other"]
    floor = api.make_chain(doc, plane(body, Z, 10), plane(body, -Z, 4))
    assert sorted(kinds(floor).values()) == ["enclosed", "other"]


def test_a_nominal_is_applied_to_a_typed_link_and_as_limits_to_the_model(doc):
    body = block(doc)
    chain = api.make_chain(doc, plane(body, Z, 10), plane(body, -Z, 0), minimum=6.5, maximum=7.5)
    (height,), typed = api.links(chain), api.add_link(chain, "2 ±0.1", -1)
    api.apply_allocation(doc, api.allocate(chain, "nominal", link=typed))
    assert (float(typed.Nominal), typed.Tolerance) == (3, "±0.1")
    api.set_requirement(chain, 7.5, 8.5)
    found = api.allocate(chain, "nominal", link=height)
    assert "change that dimension to 11" in found.notes[-1]
    api.apply_allocation(doc, found)
    assert (float(height.Nominal), height.Tolerance, chain.Verdict) == (10, "+1.2/+0.8", "pass")


def test_a_tolerance_from_an_expression_is_left_alone(doc):
    chain, free, driven = by_hand(doc, ("20", 1), ("19", -1), limits=(1, 1.3))
    driven.setExpression("Tolerance", "<<0/-0.1>>")
    doc.recompute()
    api.apply_allocation(doc, api.allocate(chain, "equal"))
    assert (free.Tolerance, driven.Tolerance) == ("+0.2/0", "0/-0.1")


def test_compensating_with_the_spacer(chains):
    # At the general tolerance: ±0.5, ±0.2, ±0.3 and ±0.3, with the bought parts' 0.18, about a play of 0.34.
    play, spacer = chains[0], named(chains[0])["Spacer.Length"]
    api.set_tolerance(spacer, "0/-0.05")
    assert api.adjustment(play, spacer).travel == pytest.approx(2.78 - 0.6)
    assert api.adjustment(play, spacer).middle == pytest.approx(10 + 0.34 - 0.45)
    assert len(api.shim_set(play, spacer).shims) == 6
    assert api.fitting(play, spacer).most_removed == pytest.approx(2.83 - 0.6)
    with pytest.raises(DimChainError, match="not a link of Spacer clearance"):
        api.fitting(chains[1], spacer)


def test_sorting_by_link_objects(doc):
    chain, shaft, hole = by_hand(doc, ("50 s6", 1), ("50 H7", -1), limits=(0.03, 0.048))
    found = api.selective_assembly(chain, {hole: [0, 0.008, 0.016, 0.025], shaft: [0.043, 0.048, 0.055, 0.059]})
    assert [group.minimum for group in found.groups] == pytest.approx([0.035, 0.032, 0.030])
    assert len(api.selective_assembly(chain, links=[hole, shaft]).groups) == 4


def test_temperature_is_kept_and_nested_links_are_allocated(doc):
    inner, bush = by_hand(doc, ("19 ±0.3", 1), limits=(None, None))
    outer, housing = by_hand(doc, ("20 ±0.3", 1), limits=(1, 1.34))
    api.nest_chain(outer, inner, ratio=-1)
    api.set_expansion(housing, 20)
    api.set_expansion(bush, 0)
    api.set_temperature(outer, 20, 120)  # The housing grows by 0.04.
    api.apply_allocation(doc, api.allocate(outer, "equal"))
    assert outer.Verdict == "pass"
    assert [float(link.Upper) - float(link.Lower) for link in (housing, bush)] == pytest.approx([0.15] * 2, abs=0.002)


def test_a_formula_chain_passes_once_allocated(doc):
    chain, *_ = by_hand(doc, ("30 ±1", 1), ("40 ±1", 1), limits=(49.8, 50.3))
    api.set_formula(chain, "hypot(L1, L2)")
    api.apply_allocation(doc, api.allocate(chain))
    corners = [
        math.hypot(*(getattr(link, end) for link in api.to_chain(chain).links)) for end in ("minimum", "maximum")
    ]
    assert 49.8 <= corners[0] < corners[1] <= 50.3
    # The widest pair of grades under 0.5 is IT14 and IT11, at the ratios 0.6 and 0.8.
    assert corners[1] - corners[0] == pytest.approx(0.6 * 0.52 + 0.8 * 0.16, abs=0.003)
