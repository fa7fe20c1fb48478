"""After any edit a chain follows with its tolerances, or is broken with the reason; also in a new process."""

import json
import math
import subprocess

import FreeCAD
import Part
import pytest
from FreeCAD import Units, Vector

import oracle
from build import (
    X,
    Z,
    at,
    block,
    circle,
    constrain,
    feature,
    imported,
    link,
    needs_joints,
    new_sketch,
    on_top,
    place,
    plane,
    polygon,
)
from dimchain import api
from dimchain.cad.scene import forget_models
from dimchain.examples.modelling import ground, join, new_assembly

READER = """
import json, FreeCAD
doc = FreeCAD.openDocument({path!r})
def state():
    chain = doc.Chain
    links = [(link.Tolerance, round(link.Nominal.Value * link.Ratio, 6)) for link in chain.Links if not link.Problem]
    return [chain.Verdict, repr(round(chain.Maximum.Value, 6)), links]
opened = state()
doc.Chain.Gap.touch()
doc.recompute()
json.dump([opened, state()], open({path!r} + ".json", "w"))
"""


def in_new_process(path):
    """The chain's state as a new FreeCAD opens the file, and after a recompute there."""
    script = path.with_suffix(".py")
    script.write_text(READER.format(path=str(path)))
    subprocess.run(["freecadcmd", str(script)], check=True, stdin=subprocess.DEVNULL, capture_output=True, timeout=120)
    return json.loads(path.with_suffix(".FCStd.json").read_text())


def saved(tmp_path, name):
    doc = FreeCAD.newDocument(name)
    doc.saveAs(str(tmp_path / f"{name}.FCStd"))
    return doc


def expect(chain, tmp_path, links=None, problem=None):
    """Checks {tolerance: signed nominal}, or the reason for being broken, here and in a new process."""
    chain.Document.recompute()
    if problem:
        assert (chain.Verdict, math.isnan(chain.Maximum.Value)) == ("broken", True)
        assert problem in chain.Problem
    else:
        assert chain.Problem == ""
        assert {each.Tolerance: round(each.Nominal.Value * each.Ratio, 6) for each in api.links(chain)} == links
    for doc in FreeCAD.listDocuments().values():
        doc.save()
    for verdict, maximum, stored in in_new_process(tmp_path / "main.FCStd"):
        assert (verdict, maximum) == (chain.Verdict, repr(round(chain.Maximum.Value, 6)))
        assert problem or dict(stored) == links


@pytest.fixture
def stairs(tmp_path):
    """Three unnamed treads of one size, each with a tolerance of its own."""
    doc = saved(tmp_path, "main")
    body = doc.addObject("PartDesign::Body", "Stairs")
    sketch = new_sketch(body)
    sketch.addGeometry(Part.LineSegment(Vector(-9, -9, 0), Vector(-5, -7, 0)), True)
    constrain(sketch, "", "Distance", 0, math.sqrt(20))
    polygon(sketch, (0, 0), (30, 0), (30, 3), (20, 3), (20, 6), (10, 6), (10, 9), (0, 9))
    place(sketch, 1, 1, 0, 0)
    for line, size in ((3, 10), (5, 10), (7, 10), (2, 3), (4, 3), (6, 3)):
        constrain(sketch, "", "Distance", line, size)
    feature(body, "Pad", Profile=sketch, Length=5)
    chain = api.make_chain(doc, plane(body, -X, 0), plane(body, X, 30), maximum=40)
    for each in api.links(chain):
        level = round(each.Proxy.term(each).ends[0][1])
        api.set_tolerance(each, f"±0.0{level}")
    return chain, sketch


def tread(sketch, level):
    lines = [
        i
        for i, line in enumerate(sketch.Geometry)
        if abs(line.StartPoint.y - level) + abs(line.EndPoint.y - level) < 1e-9
    ]
    return next(i for i, each in enumerate(sketch.Constraints) if each.Type == "Distance" and each.First in lines)


def resize(sketch, level, size):
    sketch.setDatum(tread(sketch, level), Units.Quantity(size, Units.Length))


def test_a_dimension_that_moves_into_anothers_place(stairs, tmp_path):
    chain, sketch = stairs
    resize(sketch, 9, 20)
    expect(chain, tmp_path, {"±0.03": 10, "±0.06": 10, "±0.09": 20})


def test_deleting_a_constraint_renumbers_the_rest(stairs, tmp_path):
    chain, sketch = stairs
    sketch.delConstraint(0)
    resize(sketch, 6, 11)
    expect(chain, tmp_path, {"±0.03": 10, "±0.06": 11, "±0.09": 10})


def test_deleting_geometry_renumbers_the_rest(stairs, tmp_path):
    chain, sketch = stairs
    sketch.delGeometry(0)
    chain.Document.recompute()
    resize(sketch, 3, 12)
    expect(chain, tmp_path, {"±0.03": 12, "±0.06": 10, "±0.09": 10})


def test_reordering_constraints(stairs, tmp_path):
    chain, sketch = stairs
    constraints, (first, last) = sketch.Constraints, (tread(sketch, level) for level in (3, 9))
    constraints[first], constraints[last] = constraints[last], constraints[first]
    sketch.Constraints = constraints
    resize(sketch, 3, 7)
    expect(chain, tmp_path, {"±0.03": 7, "±0.06": 10, "±0.09": 10})


def test_a_deleted_dimension_is_reported_lost(stairs, tmp_path):
    chain, sketch = stairs
    sketch.delConstraint(tread(sketch, 6))
    constrain(sketch, "", "Distance", 1, 30)
    expect(chain, tmp_path, problem="has a tolerance but is no longer in the chain")
    for lost in [each for each in chain.Links if each.Label.startswith("lost")]:
        api.remove_link(lost)
    expect(chain, tmp_path, {"": 30})


def test_adding_features_and_renaming(stairs, tmp_path):
    chain, sketch = stairs
    body = sketch.getParentGeoFeatureGroup()
    feature(body, "Pocket", Profile=circle(new_sketch(body), 2, 30, 0), Type="ThroughAll", Reversed=True)
    sketch.renameConstraint(tread(sketch, 6), "Middle")
    body.Label, sketch.Label = "Лестница", "Profile"
    resize(sketch, 6, 10.5)
    expect(chain, tmp_path, {"±0.03": 10, "±0.06": 10.5, "±0.09": 10})
    assert "Лестница.Middle" in [each.name for each in api.to_chain(chain).links]


def test_a_picked_face_that_is_cut_away_asks_for_a_new_pick(stairs, tmp_path):
    chain, sketch = stairs
    body = sketch.getParentGeoFeatureGroup()
    feature(body, "SubtractiveBox", Length=5, Width=20, Height=20, Placement=at(28, -5, -5))
    expect(chain, tmp_path, problem="no longer exists. Pick the gap again")
    api.pick_again(chain, plane(body, -X, 0), plane(body, X, 20))
    expect(chain, tmp_path, {"±0.06": 10, "±0.09": 10})


def test_a_failed_feature_leaves_no_old_number(stairs, tmp_path):
    chain, _ = stairs
    chain.Document.Pad.Length = 0
    expect(chain, tmp_path, problem="Pad in Stairs fails to recompute")
    chain.Document.Pad.Length = 4
    expect(chain, tmp_path, {"±0.03": 10, "±0.06": 10, "±0.09": 10})


def test_a_new_feature_with_an_old_name_does_not_take_its_tolerance(tmp_path):
    doc = saved(tmp_path, "main")
    body = block(doc)
    boss = feature(body, "Pad", Profile=circle(on_top(body, 10), 5, 8, 8), Length=4)
    chain = api.make_chain(doc, plane(body, Z, 14), plane(body, Z, 10))
    api.set_tolerance(chain.Links[0], "h7")
    name, sketch = boss.Name, boss.Profile[0]
    body.removeObject(boss)
    doc.removeObject(name)
    assert feature(body, "Pad", Profile=sketch, Length=4).Name == name
    expect(chain, tmp_path, problem="no longer in the chain")


def test_a_new_revision_of_an_imported_solid(tmp_path):
    doc = saved(tmp_path, "main")
    solid = imported(doc, "Seal", Part.makeBox(9, 9, 2.5))
    chain = api.make_chain(doc, plane(solid, -Z, 0), plane(solid, Z, 2.5))
    api.set_tolerance(chain.Links[0], "±0.02")
    solid.Shape = Part.makeBox(9, 9, 3)
    expect(chain, tmp_path, {"±0.02": 3})
    solid.Shape = Part.makeCylinder(4, 3.5)
    expect(chain, tmp_path, problem="Pick the gap again")


@pytest.fixture
def linked(tmp_path):
    """A lid from another file, placed on a base."""
    parts, doc = saved(tmp_path, "parts"), saved(tmp_path, "main")
    lid = link(doc, block(parts, "Lid", height=3), "Lid", at(z=10))
    base = block(doc, "Base")
    chain = api.make_chain(doc, plane(base, -Z, 0), plane(lid, Z, 3), maximum=40)
    for each in chain.Links:
        api.set_tolerance(each, f"±0.0{round(each.Nominal.Value) % 9}")
    return chain, parts


def test_replacing_a_part(linked, tmp_path):
    chain, parts = linked
    chain.Document.Lid.LinkedObject = block(parts, "Other", height=3)
    expect(chain, tmp_path, problem="has a tolerance but is no longer in the chain")
    chain.Document.Lid.LinkedObject = parts.Lid
    expect(chain, tmp_path, {"±0.01": 10, "±0.03": 3})


def test_putting_parts_into_a_container(linked, tmp_path):
    chain, _ = linked
    doc = chain.Document
    group = doc.addObject("App::Part", "Group")
    group.Placement = at(z=1)
    doc.recompute()
    group.addObject(doc.Lid)
    expect(chain, tmp_path, problem="Nothing connects")
    group.addObject(doc.Base)
    expect(chain, tmp_path, {"±0.01": 10, "±0.03": 3})


def test_deleting_a_part(linked, tmp_path):
    chain, _ = linked
    chain.Document.removeObject("Lid")
    expect(chain, tmp_path, problem="Lid is no longer in the document")


def test_a_linked_part_edited_alone_leaves_no_old_number(linked, tmp_path):
    chain, parts = linked
    parts.Pad.Length = 4
    parts.recompute()
    assert chain.Verdict == "broken"
    expect(chain, tmp_path, {"±0.01": 10, "±0.03": 4})


@pytest.mark.parametrize("change", ["edited", "missing"])
def test_a_linked_file_that_changed_while_the_assembly_was_closed(linked, tmp_path, change):
    chain, parts = linked
    expect(chain, tmp_path, {"±0.01": 10, "±0.03": 3})
    FreeCAD.closeDocument(chain.Document.Name)
    parts.Pad.Length = 4
    parts.recompute()
    parts.save()
    if change == "missing":
        (tmp_path / "parts.FCStd").unlink()
    states = [state[:2] for state in in_new_process(tmp_path / "main.FCStd")]
    assert states == [["pass", "14.04"] if change == "edited" else ["broken", "nan"]] * 2


@needs_joints
def test_changing_and_suppressing_a_joint(tmp_path):
    doc = saved(tmp_path, "main")
    assembly = new_assembly(doc)
    base, lid = link(assembly, block(doc, "Base"), "A"), link(assembly, block(doc, "Lid", height=3), "B", at(z=10))
    ground(assembly, base)
    joint = join(assembly, "Fixed", plane(base, Z, 10), plane(lid, -Z, 0))
    oracle.recompute(doc)
    chain = api.make_chain(doc, plane(base, -Z, 0), plane(lid, Z, 3))
    for each, tolerance in zip(chain.Links, ("h7", "h8"), strict=True):
        api.set_tolerance(each, tolerance)
    joint.JointType, joint.Distance = "Distance", 0.5
    expect(chain, tmp_path, {"h7": 10, "": 0.5, "h8": 3})
    joint.JointType = "Slider"
    expect(chain, tmp_path, problem="free to change")
    joint.JointType = "Distance"
    doc.recompute()
    setattr(joint, *(("Activated", False) if hasattr(joint, "Activated") else ("Suppressed", True)))
    expect(chain, tmp_path, problem="Nothing connects")


def test_a_tolerance_edit_traces_nothing(stairs):
    chain, _ = stairs
    chain.Document.recompute()
    forget_models()
    executed = []

    class Observer:
        def slotRecomputedObject(self, obj):
            executed.append(obj)

    FreeCAD.addDocumentObserver(observer := Observer())
    chain.Links[0].Tolerance = "h7"
    chain.Document.recompute()
    FreeCAD.removeDocumentObserver(observer)
    assert executed == [chain.Links[0], chain]
