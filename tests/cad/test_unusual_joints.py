"""Less usual assemblies, against FreeCAD's own solver."""

import pytest
from FreeCAD import Placement, Rotation, Vector

from build import (
    X,
    Y,
    Z,
    assemble,
    at,
    attach,
    block,
    check_links,
    circle,
    corner,
    cylinder,
    feature,
    joined,
    link,
    needs_joints,
    on_top,
    origin,
    plane,
    rim,
    sizes,
    stepped,
)
from dimchain import api
from dimchain.examples.modelling import ground, new_assembly

pytestmark = needs_joints


def inside(instance, owner, pick):
    return instance, f"{owner.Name}.{pick[1]}"


@pytest.mark.parametrize("linked", [True, False])
def test_a_component_of_several_bodies(doc, linked):
    low, high, lid = stepped(doc, "Low", 10, 3), block(doc, "High", 5, 5, 17), block(doc, "Lid", 4, 4, 4)
    part = doc.addObject("App::Part", "Welded")
    part.addObjects([low, high])
    assembly = new_assembly(doc)
    a = link(assembly, part, "A", at(3, 4, 5)) if linked else part
    if not linked:
        assembly.addObject(part)
        part.Placement = at(3, 4, 5)
    b = link(assembly, lid, "B", at(z=30))
    ground(assembly, a)
    joined(assembly, "Fixed", inside(a, high, plane(high, Z, 17)), plane(b, -Z, 0))
    check_links(doc, inside(a, low, plane(low, Z, 7)), plane(b, Z, 4))


@pytest.mark.parametrize("how", ["transform", "link", "direct"])
def test_parts_modelled_in_place(doc, how):
    base, lid = stepped(doc, "Base", 10, 3), block(doc, "Lid", 4, 4, 4)
    picks = [plane(base, Z, 7)[1], plane(lid, -Z, 0)[1], plane(base, Z, 10)[1], plane(lid, Z, 4)[1]]
    base.Placement, lid.Placement = (
        Placement(Vector(1, 2, 3), Rotation(X, 30)),
        Placement(Vector(5, 0, 9), Rotation(X, 20)),
    )
    if how == "direct":
        assembly, a, b = new_assembly(doc), base, lid
        assembly.addObjects([a, b])
        ground(assembly, a)
    else:
        assembly, a, b = assemble(doc, (base, at()), (lid, at(z=10)))
        a.LinkTransform = b.LinkTransform = how == "transform"
    doc.recompute()
    joined(assembly, "Fixed", (a, picks[0]), (b, picks[1]))
    check_links(doc, (a, picks[2]), (b, picks[3]))


@pytest.mark.parametrize(
    ("kind", "joint"), [("Plane", "Distance"), ("CoordinateSystem", "Fixed"), ("Point", "Fixed"), ("origin", "Fixed")]
)
def test_joints_to_datums(doc, kind, joint):
    base, lid = stepped(doc, "Base", 10, 3), block(doc, "Lid", 4, 4, 4)
    if kind == "origin":
        if not hasattr(base.Origin, "Placement"):
            pytest.skip("this release makes no joint to a body's origin")
        name = f"{base.Origin.Name}.{origin(base, 'XY_Plane').Name}."
    else:
        datum = base.newObject(f"PartDesign::{kind}", "Datum")
        mode = "ObjectOrigin" if kind == "Point" else "ObjectXY"
        sketch = base.Tip.Profile[0]
        attach(datum, [(sketch, "")], mode, offset=(0, 0, 5))
        name = "Datum."
    assembly, a, b = assemble(doc, (base, at()), (lid, at(z=10)))
    doc.recompute()
    joined(assembly, joint, (a, name), plane(b, -Z, 0))
    check_links(doc, plane(a, Z, 7), plane(b, Z, 4))


def test_a_joint_to_the_assemblys_origin(doc):
    base, lid = stepped(doc, "Base", 10, 3), block(doc, "Lid", 4, 4, 4)
    assembly = new_assembly(doc)
    a, b = link(assembly, base, "A"), link(assembly, lid, "B")
    doc.recompute()
    floor = (assembly.Origin, f"{origin(assembly, 'XY_Plane').Name}.")
    joined(assembly, "Fixed", floor, plane(a, -Z, 0))
    joined(assembly, "Fixed", floor, plane(b, -Z, 0), Offset1=at(z=15))
    check_links(doc, plane(a, Z, 7), plane(b, Z, 4))


@pytest.mark.parametrize(("side", "turn"), [("Offset1", Rotation(Y, -25)), ("Offset2", Rotation(10, 20, 30))])
def test_a_joint_offset_with_a_rotation(doc, side, turn):
    base, lid = stepped(doc, "Base", 10, 3), block(doc, "Lid", 6, 5, 4)
    assembly, a, b = assemble(doc, (base, at()), (lid, at(z=10)))
    joined(assembly, "Fixed", plane(a, Z, 7), plane(b, -Z, 0), **{side: Placement(Vector(1, -2, 3), turn)})
    check_links(doc, plane(a, -Z, 0), corner(b, 6, 5, 4))


def peg(doc, name, diameter):
    body = block(doc, name)
    feature(body, "Pad", Profile=circle(on_top(body, 10), diameter, 9, 8), Length=6)
    return body


@pytest.mark.parametrize("pair", ["pin pin", "plane pin", "plane corner", "rim rim"])
def test_distance_joints(doc, pair):
    assembly, a, b = assemble(doc, (peg(doc, "A", 4), at()), (peg(doc, "B", 6), at(50)))
    first = {"pin": cylinder(a, 4), "plane": plane(a, X, 30), "rim": rim(a, 9, 8, 16)}
    second = {"pin": cylinder(b, 6), "corner": corner(b, 0, 0, 0), "rim": rim(b, 9, 8, 16)}
    one, other = pair.split()
    joined(assembly, "Slider", plane(a, X, 30), plane(b, -X, 0))
    joined(assembly, "Distance", second[other], first[one], Distance=40)
    check_links(doc, plane(a, -X, 0), plane(b, X, 30))


def test_a_slanting_distance_between_points(doc):
    assembly, a, b = assemble(doc, (block(doc, "A"), at()), (block(doc, "B"), at(50)))
    joined(assembly, "Slider", plane(a, X, 30), plane(b, -X, 0))
    joined(assembly, "Distance", corner(a, 30, 0, 10), corner(b, 0, 0, 0), Distance=26)
    # The hypotenuse 26 over a rise of 10, half from each block, runs 24.
    expected = [-5 * 10 / 24, -5 * 10 / 24, 26 * 26 / 24, 30, 30]
    assert sizes(api.make_chain(doc, plane(a, -X, 0), plane(b, X, 30))) == pytest.approx(expected, abs=1e-5)


def test_joints_to_the_elements_of_an_array(doc):
    base, shim = stepped(doc, "Base", 10, 3), block(doc, "Shim", 4, 4, 2)
    assembly, a, array = assemble(doc, (base, at()), (shim, at()))
    array.ShowElement, array.ElementCount = True, 2
    doc.recompute()
    low, high = plane(shim, -Z, 0)[1], plane(shim, Z, 2)[1]

    def on(number, face):
        element = array.ElementList[number]
        # Release 1.0, whose origins have no placement, names elements through their array.
        return (element, face) if hasattr(base.Origin, "Placement") else (array, f"{element.Name}.{face}")

    joined(assembly, "Fixed", plane(a, Z, 7), on(0, low))
    joined(assembly, "Fixed", on(0, high), on(1, low))
    check_links(doc, plane(a, Z, 10), (array, f"1.{high}"))


def test_two_grounded_parts(doc):
    base, lid = stepped(doc, "Base", 10, 3), block(doc, "Lid", 4, 4, 4)
    assembly, a, b, c = assemble(doc, (base, at()), (base, at(50, 0, 5)), (lid, at(z=10)))
    ground(assembly, b)
    joined(assembly, "Fixed", plane(b, Z, 7), plane(c, -Z, 0))
    chain = api.make_chain(doc, plane(a, Z, 10), plane(c, Z, 4))
    assert sizes(chain) == [2, 4]
