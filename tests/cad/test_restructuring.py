"""Edits that change what a chain is made of: cut solids, containers, copies, and dimensions that go out of use."""

from pathlib import Path

import FreeCAD
import pytest

from build import (
    X,
    Z,
    add,
    at,
    block,
    circle,
    cylinder,
    feature,
    link,
    on_top,
    plane,
)
from dimchain import api


def toleranced(doc, first, second):
    chain = api.make_chain(doc, first, second)
    for number, each in enumerate(api.links(chain), 1):
        api.set_tolerance(each, f"±0.0{number}")
    return chain


def test_a_solid_that_is_cut_later_leaves_no_old_number(doc):
    box = add(doc, "Part::Box", Height=10)
    saw = add(doc, "Part::Box", Length=20, Width=20, Placement=at(-1, -1, 8))
    chain, of_tool = (
        toleranced(doc, plane(box, -Z, 0), plane(box, Z, 10)),
        toleranced(doc, plane(saw, -X, 0), plane(saw, X, 20)),
    )
    doc.recompute()
    cut = add(doc, "Part::Cut", Base=box, Tool=saw)
    assert "has been made into Cut" in chain.Problem
    assert of_tool.Problem == ""
    doc.removeObject(cut.Name)
    doc.recompute()
    assert float(chain.Maximum) == pytest.approx(10.01)


def test_a_new_shim_mends_a_chain(doc):
    base, lid = block(doc), block(doc, "Lid", 5, 5, 4)
    lid.Placement = at(z=10)
    doc.recompute()
    chain = toleranced(doc, plane(base, -Z, 0), plane(lid, Z, 4))
    lid.Placement = at(z=11)
    doc.recompute()
    assert "Nothing connects" in chain.Problem
    add(doc, "Part::Box", Height=1, Placement=at(z=10))
    assert float(chain.Maximum) == pytest.approx(15 + 0.01 + 0.02 + 0.1)
    assert len(chain.Links) == 3


def test_an_unfinished_feature_is_named(doc):
    body = block(doc)
    chain = toleranced(doc, plane(body, -Z, 0), plane(body, Z, 10))
    body.newObject("PartDesign::Pocket", "Pocket")
    doc.recompute()
    assert "Pocket in Block fails to recompute" in chain.Problem


def test_deleting_a_pasted_chain_spares_its_original(doc):
    body = block(doc)
    chain = toleranced(doc, plane(body, -Z, 0), plane(body, Z, 10))
    api.delete_chain(doc.copyObject(chain, False))
    body.Tip.Length = 12
    doc.recompute()
    assert float(chain.Maximum) == pytest.approx(12.01)


def test_a_chain_pasted_with_its_part_stays_with_the_original(doc):
    body = block(doc)
    pasted = doc.copyObject(toleranced(doc, plane(body, -Z, 0), plane(body, Z, 10)), True)
    body.Tip.Length = 12
    doc.recompute()
    assert float(pasted.Maximum) == pytest.approx(12.01)


def test_undo_and_redo_of_an_edit_that_adds_a_link(doc):
    body = block(doc)
    pocket = feature(body, "Pocket", Profile=circle(on_top(body, 10), 4, 9, 8), Length=4)
    chain = toleranced(doc, plane(body, -Z, 0), plane(body, Z, 6))
    doc.openTransaction("Lift")
    pocket.Profile[0].AttachmentOffset = at(z=1)
    doc.recompute()
    doc.commitTransaction()
    for step, maximum in ((doc.undo, 6.03), (doc.redo, 7.13)):
        step()
        assert float(chain.Maximum) == pytest.approx(maximum)


def test_a_two_sided_pocket_from_an_older_release_keeps_each_tolerance():
    """The file was saved by FreeCAD 0.20. Release 1.1 exchanges the pocket's two lengths as it opens it."""
    doc = FreeCAD.openDocument(str(Path(__file__).parents[1] / "data" / "two_sided_pocket.FCStd"))
    for _ in range(2):
        assert doc.Chain.Problem == ""
        assert {float(each.Nominal): each.Tolerance for each in api.links(doc.Chain)} == {3: "±0.03", 1: "±0.01"}
        doc.Pocket.touch()
        doc.recompute()


def contained(doc):
    body, container = block(doc), add(doc, "App::Part")
    container.addObject(body)
    doc.recompute()
    return body, container, toleranced(doc, plane(body, -Z, 0), plane(body, Z, 10))


def test_a_part_taken_out_of_its_container(doc):
    body, container, chain = contained(doc)
    container.removeObject(body)
    for length in (12, 13):
        body.Tip.Length = length
        doc.recompute()
        assert float(chain.Maximum) == pytest.approx(length + 0.01)


def test_a_chain_dragged_into_the_container_that_it_measures(doc):
    body, container, chain = contained(doc)
    container.addObject(chain)
    body.Tip.Length = 12
    doc.recompute()
    assert (container.Group, float(chain.Maximum)) == ([body], pytest.approx(12.01))
    doc.recompute()
    assert container.State == ["Up-to-date"]


@pytest.mark.parametrize("edit", [{"Type": "ThroughAll"}, {"Type": "UpToFirst"}, {"Suppressed": True}])
def test_a_picked_dimension_that_drives_nothing_breaks_its_chain(doc, edit):
    body = block(doc)
    pocket = feature(body, "Pocket", Profile=circle(on_top(body, 10), 4, 8, 10), Length=3)
    ((name, value),) = edit.items()
    if not hasattr(pocket, name):
        pytest.skip(f"this release has no {name}")
    chain, before = api.make_chain(doc, minimum=6), getattr(pocket, name)
    api.add_link(chain, (doc.Pad, "Length"))
    api.set_tolerance(api.add_link(chain, (pocket, "Length"), -1), "±0.03")
    setattr(pocket, name, value)
    doc.recompute()
    assert chain.Verdict == "broken"
    setattr(pocket, name, before)
    doc.recompute()
    assert float(chain.Minimum) == pytest.approx(10 - 0.2 - 3 - 0.03)


def test_an_inactive_constraint_is_no_link(doc):
    sketch = circle(on_top(block(doc), 10), 4, 8, 10)
    chain = api.make_chain(doc)
    api.add_link(chain, (sketch, "X"))
    sketch.setActive([each.Name for each in sketch.Constraints].index("X"), False)
    doc.recompute()
    assert "no longer in the model" in chain.Problem


def test_a_hole_drawn_in_place_of_another_does_not_take_its_tolerance(doc):
    body = block(doc, width=100)
    sketch = circle(circle(on_top(body, 10), 4, 10, 10), 4, 30, 10, "Dowel")
    feature(body, "Pocket", Profile=sketch, Type="ThroughAll")
    chain = toleranced(doc, cylinder(body, 4, 30, 10), plane(body, -X, 0))
    sketch.delGeometry(1)
    circle(sketch, 8, 80, 8, "Drain")
    doc.recompute()
    assert chain.Verdict == "broken"


def test_another_tolerance_in_the_parts_own_file_is_named(doc, tmp_path):
    own = FreeCAD.newDocument("Plate")
    plate = block(own)
    own.saveAs(str(tmp_path / "Plate.FCStd"))
    doc.saveAs(str(tmp_path / "Assembly.FCStd"))
    faces = plane(plate, -Z, 0), plane(plate, Z, 10)
    toleranced(own, *faces)
    instance = link(doc, plate, "First")
    doc.recompute()
    chain = api.make_chain(doc, *((instance, face) for _, face in faces))
    assert "First.Pad.Length has another tolerance, ±0.01, in the file Plate." in chain.Notes
    api.set_tolerance(api.links(chain)[0], "±0.01")
    assert chain.Notes == []
