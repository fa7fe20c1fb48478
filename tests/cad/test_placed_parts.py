"""Parts without joints: touching faces stand in."""

import Part
import pytest
from FreeCAD import Placement, Rotation, Vector

from build import (
    Z,
    at,
    block,
    circle,
    cylinder,
    feature,
    imported,
    link,
    new_sketch,
    on_top,
    plane,
    sizes,
    summary,
    terms,
)
from dimchain import DimChainError, api


def test_a_placed_stack_in_a_turned_container(doc):
    plate, group = block(doc, "Plate", height=4), doc.addObject("App::Part", "Group")
    group.Placement = Placement(Vector(5, 6, 7), Rotation(20, 30, 40))
    parts = [link(group, plate, f"P{i}", at(3 * i, 0, 4 * i)) for i in range(3)]
    doc.recompute()
    chain = api.make_chain(doc, plane(parts[0], -Z, 0), (group, f"P2.{plane(parts[2], Z, 4)[1]}"))
    assert summary(chain) == {f"P{i}.Pad.Length": (4, 1) for i in range(3)}
    assert chain.Notes[0].startswith("Touching faces stand in for joints")
    assert all("touching faces" in each.Source for each in api.links(chain))


def test_level_faces_that_do_not_overlap_do_not_touch(doc):
    ring = imported(doc, "Ring", Part.makeCylinder(10, 5).cut(Part.makeCylinder(6, 5)))
    plug = imported(doc, "Plug", Part.makeCylinder(5, 3, Z * 5))
    with pytest.raises(DimChainError, match=r"Nothing connects Plug and Ring.*Add a joint"):
        api.make_chain(doc, plane(ring, -Z, 0), plane(plug, Z, 8))


def test_crossed_bars_touch_though_no_corner_does(doc):
    low = imported(doc, "Low", Part.makeBox(100, 2, 5, Vector(-80, 0, 0)))
    high = imported(doc, "High", Part.makeBox(2, 100, 3, Vector(0, -80, 5)))
    assert sizes(api.make_chain(doc, plane(low, -Z, 0), plane(high, Z, 8))) == [3, 5]


def test_a_hidden_original_is_not_part_of_the_stack(doc):
    plate = block(doc, "Plate", height=4)
    plate.Visibility = False
    low, high = link(doc, plate, "Low", at(z=-4)), link(doc, plate, "High", at(z=4))
    doc.recompute()
    with pytest.raises(DimChainError, match="Nothing connects"):
        api.make_chain(doc, plane(low, -Z, 0), plane(high, Z, 4))


@pytest.mark.parametrize("expanded", [True, False])
def test_link_arrays(doc, expanded):
    shim = block(doc, "Shim", height=2)
    shim.Visibility = False
    array = link(doc, shim, "Shims")
    array.ShowElement, array.ElementCount = expanded, 4
    doc.recompute()
    if expanded:
        for i, element in enumerate(array.ElementList):
            element.Placement = at(z=2 * i)
    else:
        array.PlacementList = [at(z=2 * i) for i in range(4)]
    doc.recompute()
    chain = api.make_chain(doc, (array, f"0.{plane(shim, -Z, 0)[1]}"), (array, f"3.{plane(shim, Z, 2)[1]}"))
    assert sizes(chain) == [2, 2, 2, 2]
    assert len({each.dimension for each in api.to_chain(chain).links}) == 1


def test_a_step_assembly(doc, tmp_path):
    shapes = [Part.makeBox(20, 20, height, Z * level) for height, level in ((5, 0), (1.5, 5), (8, 6.5))]
    Part.Compound(shapes).exportStep(str(tmp_path / "stack.step"))
    Part.insert(str(tmp_path / "stack.step"), doc.Name)
    doc.recompute()
    low, _, high = sorted(doc.findObjects("Part::Feature"), key=lambda obj: obj.Shape.BoundBox.ZMin)
    found = terms(api.make_chain(doc, plane(low, -Z, 0), plane(high, Z, 14.5)))
    assert sorted((term.nominal, term.ratio, term.origin) for term in found) == [
        (n, 1, "measured") for n in (1.5, 5, 8)
    ]


def test_sideways_through_a_fitted_pin(doc):
    plate, pin = block(doc, "Plate"), doc.addObject("PartDesign::Body", "Pin")
    feature(plate, "Pocket", Profile=circle(on_top(plate, 10), 6, 9, 8), Type="ThroughAll")
    feature(pin, "Pad", Profile=circle(new_sketch(pin), 6), Length=14)
    feature(pin, "Pad", Profile=circle(on_top(pin, 14), 11), Length=2)
    pin.Placement = at(9, 8, 0)
    doc.recompute()
    chain = api.make_chain(doc, plane(plate, Vector(1, 0, 0), 30), cylinder(pin, 11), measure="clearance")
    assert sizes(chain) == [-9, -5.5, 30]
    with pytest.raises(DimChainError, match="free to change"):
        api.make_chain(doc, plane(plate, Z, 10), plane(pin, Z, 16))


def test_a_loose_pin_has_its_centred_clearance(doc):
    ring = imported(doc, "Ring", Part.makeCylinder(10, 5).cut(Part.makeCylinder(6, 5)))
    pin = imported(doc, "Pin", Part.makeCylinder(5.9, 9))
    chain = api.make_chain(doc, cylinder(ring, 12), cylinder(pin, 11.8))
    assert sizes(chain) == [-5.9, 6]
    assert "when they are centred" in chain.Notes[0]
