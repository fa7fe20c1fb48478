"""A pick stays on its own face, and a gap keeps its meaning."""

import pytest
from FreeCAD import Placement, Rotation, Vector

import oracle
from build import (
    X,
    Z,
    assemble,
    at,
    block,
    circle,
    cylinder,
    feature,
    joined,
    link,
    needs_joints,
    new_sketch,
    on_top,
    origin,
    plane,
    rim,
    stepped,
)
from dimchain import DimChainError, api


@pytest.fixture
def wall(doc):
    """The wall under the first of two pockets of one sketch."""
    body = block(doc, width=60)
    feature(body, "Pocket", Profile=circle(circle(on_top(body, 10), 6, 10, 10), 6, 40, 10, "2"), Length=5)
    floor = next(
        i for i, face in enumerate(body.Shape.Faces, 1) if (face.CenterOfMass - Vector(10, 10, 5)).Length < 1e-6
    )
    return body, api.make_chain(doc, (body, f"Face{floor}"), plane(body, -Z, 0))


def test_a_pick_does_not_move_to_the_other_pocket(wall):
    body, chain = wall
    feature(body, "Pocket", Profile=circle(new_sketch(body, offset=(0, 0, 5)), 6, 10, 10), Length=3)
    assert "no longer exists" in chain.Problem


def test_a_pick_stays_when_the_other_pocket_changes(doc, wall):
    body, chain = wall
    doc.Pocket.Length = 6
    feature(body, "Pocket", Profile=circle(new_sketch(body, offset=(0, 0, 4)), 6, 40, 10), Length=3)
    assert float(chain.Nominal) == pytest.approx(4)


def test_another_count_moves_no_pick_to_another_hole(doc):
    body = block(doc, width=60)
    hole = feature(body, "Pocket", Profile=circle(on_top(body, 10), 4, 10, 10), Type="ThroughAll")
    values = {"Originals": [hole], "Direction": (origin(body, "X_Axis"), [""]), "Length": 42, "Occurrences": 4}
    pattern = feature(body, "LinearPattern", **values)
    last, second = (api.make_chain(doc, cylinder(body, 4, x, 10), plane(body, X, 60)) for x in (52, 24))
    for count in (5, 3, 4):
        pattern.Occurrences = count
        doc.recompute()
        assert float(last.Nominal) == pytest.approx(8)
        assert (second.Verdict == "broken") == (count != 4)
    pattern.Length = 45
    doc.recompute()
    assert (float(last.Nominal), float(second.Nominal)) == pytest.approx((5, 35))


@needs_joints
def test_a_part_that_the_solver_moves_is_traced_again(doc):
    plate = block(doc)
    assembly, low, high = assemble(doc, (plate, at()), (plate, at(z=15)))
    faces = plane(low, Z, 10), plane(high, -Z, 0)
    slider = joined(assembly, "Slider", *faces)
    high.Placement = at(z=15)
    oracle.recompute(doc)
    chain = api.make_chain(doc, *faces, hold=[slider])
    doc.recompute()
    high.Placement = at(1, 0, 25)
    assembly.solve()
    doc.recompute()
    assert float(chain.Nominal) == pytest.approx(15)


@pytest.mark.parametrize("name", ["Bush", "Spacer"])
def test_turning_a_part_over_does_not_negate_the_gap(doc, name):
    housing, bush = (
        link(doc, stepped(doc, "Base", 30, 20), "Housing"),
        link(doc, block(doc, "Small", 3, 3, 6), name, at(8, 8, 10)),
    )
    doc.Base.Visibility = doc.Small.Visibility = False
    doc.recompute()
    chain = api.make_chain(doc, plane(housing, Z, 30), plane(bush, Z, 6))
    assert float(chain.Nominal) == pytest.approx(14)
    bush.Placement = Placement(Vector(8, 11, 16), Rotation(X, 180))
    doc.recompute()
    assert float(chain.Nominal) == pytest.approx(20)


def test_a_circular_edge_has_clearance_only_in_its_plane(doc):
    body = block(doc)
    feature(body, "Pocket", Profile=circle(on_top(body, 10), 12, 10, 10), Length=5)
    feature(body, "Pad", Profile=circle(on_top(body, 5), 8, 10, 10), Length=4)
    pin = rim(body, 10, 10, 9)
    assert float(api.make_chain(doc, rim(body, 10, 10, 10), pin, measure="clearance").Nominal) == pytest.approx(2)
    with pytest.raises(DimChainError, match="not lie in the plane"):
        api.make_chain(doc, pin, plane(body, -Z, 0), measure="clearance")
