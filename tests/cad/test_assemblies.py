"""Built-in joints, against FreeCAD's own assembly solver."""

import math
import random

import FreeCAD
import Part
import pytest
from FreeCAD import Placement, Rotation, Vector

import oracle
from build import (
    X,
    Y,
    Z,
    assemble,
    at,
    block,
    check,
    circle,
    corner,
    cylinder,
    feature,
    fingerprint,
    imported,
    joined,
    link,
    needs_joints,
    new_sketch,
    on_top,
    plane,
    rectangle,
    rim,
    sizes,
    stepped,
    summary,
    terms,
)
from dimchain import DimChainError, api, worst_case
from dimchain.examples.modelling import ground, join, new_assembly

pytestmark = needs_joints


def suppress(joint, off=True):
    setattr(joint, *(("Activated", not off) if hasattr(joint, "Activated") else ("Suppressed", off)))


@pytest.mark.parametrize("seed", range(6))
def test_random_stacks_in_any_orientation(doc, seed):
    rng = random.Random(seed)
    sizes_of = [(rng.randint(8, 20), rng.randint(1, 6)) for _ in range(3)]
    bodies = [stepped(doc, f"Part{i}", *each) for i, each in enumerate(sizes_of)]
    order = [rng.randrange(3) for _ in range(4)]
    anywhere = Placement(
        Vector(*(rng.uniform(-99, 99) for _ in range(3))), Rotation(*(rng.uniform(-180, 180) for _ in range(3)))
    )
    assembly, *parts = assemble(doc, *((bodies[i], at(z=25 * n)) for n, i in enumerate(order)), placement=anywhere)

    def two_faces(number):
        height, depth = sizes_of[order[number]]
        return [plane(parts[number], *face) for face in rng.sample([(-Z, 0), (Z, height), (Z, height - depth)], 2)]

    faces = [two_faces(number) for number in range(4)]
    for number in range(3):
        kind = rng.choice(["Fixed", "Revolute", "Distance"])
        shift = rng.choice([0, 0.5, -1.25])
        values = {"Distance": shift} if kind == "Distance" else {rng.choice(["Offset1", "Offset2"]): at(z=shift)}
        joined(assembly, kind, *rng.sample([faces[number][1], faces[number + 1][0]], 2), **values)
    check(doc, faces[0][0], faces[3][1])


@pytest.mark.parametrize("locator", ["centroid", "corner", "rim"])
def test_sideways_through_a_fixed_joint(doc, locator):
    base, lid = stepped(doc, "Base", 10, 3), block(doc, "Lid", 16, 12, 4)
    for body, height in ((base, 10), (lid, 4)):
        feature(body, "Pocket", Profile=circle(on_top(body, height), 3, 14, 3), Type="ThroughAll")
    assembly, a, b = assemble(doc, (base, at()), (lid, at(z=10)))
    picks = {
        "centroid": (plane(a, Z, 10), plane(b, Z, 4)),
        "corner": (corner(a, 4, 5, 10), corner(b, 0, 0, 0)),
        "rim": (rim(a, 14, 3, 10), rim(b, 14, 3, 4)),
    }[locator]
    joined(assembly, "Fixed", *picks, Offset1=at(1.5, 0, 0))
    assert len(check(doc, plane(a, X, 30), plane(b, X, 16))) >= 3


def test_repeated_parts_share_a_tolerance_and_never_cancel(doc):
    base, spacer = block(doc, "Base"), block(doc, "Spacer", 5, 5, 4)
    assembly, a, b, c = assemble(doc, (base, at()), (spacer, at(z=10)), (spacer, at(9, 0, 10)))
    for part in (b, c):
        joined(assembly, "Distance", plane(a, Z, 10), plane(part, -Z, 0))
    chain = api.make_chain(doc, plane(b, Z, 4), plane(c, Z, 4))
    api.set_tolerance(api.links(chain)[0], "+0.1/0")
    result = worst_case(api.to_chain(chain))
    assert (sizes(chain), result.minimum, result.maximum) == ([-4, 4], pytest.approx(-0.1), pytest.approx(0.1))


def test_an_imported_solid_is_one_measured_link(doc):
    assembly, a, b, c = assemble(
        doc,
        (block(doc), at()),
        (imported(doc, "Seal", Part.makeBox(9, 9, 2.5)), at(z=10)),
        (block(doc, "Lid"), at(z=12.5)),
    )
    joined(assembly, "Distance", plane(a, Z, 10), plane(b, -Z, 0))
    joined(assembly, "Distance", plane(b, Z, 2.5), plane(c, -Z, 0))
    chain = api.make_chain(doc, plane(a, -Z, 0), plane(c, Z, 10))
    assert [(term.origin, term.nominal, term.ratio) for term in terms(chain)] == [
        ("model", 10, 1),
        ("measured", 2.5, 1),
        ("model", 10, 1),
    ]


@pytest.mark.parametrize(("depth", "gap"), [(4.3, 0.3), (4, 0), (3.8, -0.2)])
def test_clearance_is_positive_and_interference_negative_in_either_order(doc, depth, gap):
    cup, plug = stepped(doc, "Cup", 10, depth), block(doc, "Plug", height=2)
    feature(plug, "Pad", Profile=rectangle(new_sketch(plug), 4, 4, 6, 6), Length=4, Reversed=True)
    assembly, a, b = assemble(doc, (cup, at()), (plug, at(z=10)))
    joined(assembly, "Distance", plane(a, Z, 10), plane(b, -Z, 0))
    picks = plane(a, Z, 10 - depth), plane(b, -Z, -4)
    for order in (picks, picks[::-1]):
        chain = api.make_chain(doc, *order)
        assert (sizes(chain), api.to_chain(chain).nominal) == ([-4, depth], pytest.approx(gap))
    api.reverse_gap(chain)
    assert sizes(chain) == [-depth, 4]


def pin_in_plate(doc, pin_diameter):
    plate, pin = block(doc, "Plate"), doc.addObject("PartDesign::Body", "Pin")
    feature(plate, "Pocket", Profile=circle(on_top(plate, 10), 6, 9, 8), Type="ThroughAll")
    feature(pin, "Pad", Profile=circle(new_sketch(pin), pin_diameter), Length=14)
    return assemble(doc, (plate, at()), (pin, at(9, 8, 0)))


@pytest.mark.parametrize("diameter", [5.9, 6, 6.02])
def test_radial_clearance(doc, diameter):
    assembly, a, b = pin_in_plate(doc, diameter)
    joined(assembly, "Cylindrical", cylinder(a, 6), cylinder(b, diameter))
    assert summary(api.make_chain(doc, cylinder(b, diameter), cylinder(a, 6))) == {
        "P0.D": (6, 0.5),
        "P1.D": (diameter, -0.5),
    }


def test_eccentric_clearance(doc):
    assembly, a, b = pin_in_plate(doc, 4)
    for side, centre in ((X, 9.3), (Y, 8.4)):
        joint = join(assembly, "Distance", plane(a, -side, 0), cylinder(b, 4))
        joint.Distance = centre * joint.Placement1.Rotation.multVec(Z).dot(side) - 2
    oracle.recompute(doc)
    check(doc, cylinder(a, 6), cylinder(b, 4), how=(1, -1, -1))


@pytest.mark.parametrize("kind", ["Slider", "Cylindrical"])
def test_a_gap_that_a_joint_leaves_free(doc, kind):
    assembly, a, b = pin_in_plate(doc, 6)
    joint = joined(assembly, kind, cylinder(a, 6), cylinder(b, 6))
    picks, before = (plane(a, Z, 10), plane(b, Z, 14)), fingerprint()
    with pytest.raises(DimChainError, match=f"free to change: the parts can move in {joint.Label}.*hold one joint"):
        api.make_chain(doc, *picks)
    assert fingerprint() == before
    chain = api.make_chain(doc, *picks, hold=[joint])
    assert api.to_chain(chain).nominal == pytest.approx(oracle.Gauge(*picks).read())
    assert {term.nominal: abs(term.ratio) for term in terms(chain) if term.origin == "model"} == {10: 0.5, 14: 0.5}


def test_ball_with_parallel_and_a_ball_alone(doc):
    assembly, a, b = assemble(doc, (block(doc), at()), (block(doc, "Top", 5, 5, 4), at(z=10)))
    joined(assembly, "Ball", corner(a, 0, 0, 10), corner(b, 0, 0, 0))
    picks = plane(a, -Z, 0), plane(b, Z, 4)
    with pytest.raises(DimChainError, match="free to change"):
        api.make_chain(doc, *picks)
    joined(assembly, "Parallel", plane(a, Z, 10), plane(b, Z, 4))
    assert len(check(doc, *picks)) == 2


def bar(doc, name, length):
    body = doc.addObject("PartDesign::Body", name)
    feature(body, "Pad", Profile=rectangle(new_sketch(body), length + 10, 10, -5, -5), Length=2)
    feature(body, "Pocket", Profile=circle(circle(on_top(body, 2), 3), 3, length, 0, "2"), Type="ThroughAll")
    return body


def turned(x, y, z, angle):
    return Placement(Vector(x, y, z), Rotation(Z, angle))


@pytest.mark.parametrize(("kind", "angle"), [("Angle", 50), ("Perpendicular", 90)])
def test_a_hinge_at_an_angle(doc, kind, angle):
    assembly, a, b = assemble(doc, (bar(doc, "Base", 40), at()), (bar(doc, "Arm", 25), turned(0, 0, 0, angle)))
    joined(assembly, "Revolute", rim(a, 0, 0, 2), rim(b, 0, 0, 2))
    joint = join(assembly, kind, plane(a, Y, 5), plane(b, Y, 5))
    setattr(joint, "Angle" if hasattr(joint, "Angle") else "Distance", angle)
    oracle.recompute(doc)
    assert len(check(doc, cylinder(a, 3, 40), cylinder(b, 3, 25))) == (3 if kind == "Angle" else 2)


def test_a_dead_centre_is_free_too(doc):
    assembly, a, b = assemble(doc, (bar(doc, "Base", 40), at()), (bar(doc, "Arm", 25), at()))
    hinge = joined(assembly, "Revolute", rim(a, 0, 0, 2), rim(b, 0, 0, 2))
    picks = cylinder(a, 3, 40), cylinder(b, 3, 25)
    with pytest.raises(DimChainError, match="free to change"):
        api.make_chain(doc, *picks)
    assert sizes(api.make_chain(doc, *picks, hold=[hinge])) == [-25, 40]


def test_closed_loop_four_bar_with_a_held_crank(doc):
    lengths, angle = {"Ground": 1000, "Crank": 416, "Coupler": 999, "Rocker": 715}, 430 / 3
    b = Rotation(Z, angle).multVec(X * 416)
    c = X * 1000 + Rotation(Z, 123.69687).multVec(X * 715)
    places = [
        at(),
        turned(0, 0, 0, angle),
        turned(b.x, b.y, 0, math.degrees(math.atan2(c.y - b.y, c.x - b.x))),
        turned(1000, 0, 0, 123.69687),
    ]
    assembly, base, crank, coupler, rocker = assemble(
        doc, *zip((bar(doc, *each) for each in lengths.items()), places, strict=True)
    )
    pins = [(base, 0, crank, 0), (crank, 416, coupler, 0), (coupler, 999, rocker, 715), (rocker, 0, base, 1000)]
    driver, *_ = [join(assembly, "Revolute", rim(one, x, 0, 2), rim(other, u, 0, 2)) for one, x, other, u in pins]
    oracle.recompute(doc)
    picks = plane(base, Y, 5), plane(rocker, -Y, -5)
    with pytest.raises(DimChainError, match="free to change"):
        api.make_chain(doc, *picks, measure="angle")
    chain = api.to_chain(api.make_chain(doc, *picks, measure="angle", hold=[driver]))
    assert chain.nominal == pytest.approx(123.69687, abs=1e-3)
    ratios = {each.nominal: each.ratio for each in chain.links if each.unit == "mm"}
    assert ratios == pytest.approx({416: 0.044917, 999: -0.082378, 715: -0.019098, 1000: 0.077266}, abs=2e-6)


def test_a_rigid_triangle_of_hinges(doc):
    places = [at(), turned(0, 0, 0, 90), turned(0, 30, 0, -math.degrees(math.atan2(3, 4)))]
    assembly, a, b, c = assemble(doc, *zip((bar(doc, f"Bar{n}", n) for n in (40, 30, 50)), places, strict=True))
    for one, x, other, u in [(a, 0, b, 0), (b, 30, c, 0), (c, 50, a, 40)]:
        join(assembly, "Revolute", rim(one, x, 0, 2), rim(other, u, 0, 2))
    oracle.recompute(doc)
    assert len(check(doc, plane(a, -X, -5), corner(c, -5, 5, 2))) >= 4


def test_redundant_joints_offer_paths(doc):
    parts = [
        (block(doc, "Base"), at()),
        (block(doc, "Left", 5, 5, 4), at(z=10)),
        (block(doc, "Right", 5, 5, 4), at(9, 0, 10)),
        (block(doc, "Lid"), at(z=14)),
    ]
    assembly, base, left, right, lid = assemble(doc, *parts)
    for post in (left, right):
        join(assembly, "Distance", plane(base, Z, 10), plane(post, -Z, 0))
        join(assembly, "Distance", plane(post, Z, 4), plane(lid, -Z, 0))
    oracle.recompute(doc)
    chain = api.make_chain(doc, plane(base, Z, 10), plane(lid, -Z, 0))
    assert "several paths" in chain.Notes[0]
    assert api.paths(chain) == [["Distance", "Distance001"], ["Distance002", "Distance003"]]
    api.set_tolerance(api.links(chain)[0], "h7")
    api.choose_path(chain, 1)
    chain.Gap.touch()
    doc.recompute()
    assert [(each.name, each.assumed) for each in api.to_chain(chain).links] == [("P2.Pad002.Length", True)]
    api.choose_path(chain, 0)
    assert [(each.name, each.fit) for each in api.to_chain(chain).links] == [("P1.Pad001.Length", "h7")]


def test_a_gear_joint_on_the_path_is_named(doc):
    assembly, a, b, c = assemble(
        doc,
        (bar(doc, "Base", 40), at()),
        (bar(doc, "One", 9), turned(0, 0, 0, 30)),
        (bar(doc, "Two", 9), turned(40, 0, 0, 70)),
    )
    hinge = join(assembly, "Revolute", rim(a, 0, 0, 2), rim(b, 0, 0, 2))
    join(assembly, "Revolute", rim(a, 40, 0, 2), rim(c, 0, 0, 2))
    gears = join(assembly, "Gears", rim(b, 0, 0, 2), rim(c, 0, 0, 2))
    gears.Distance = gears.Distance2 = 20
    with pytest.raises(DimChainError, match="The joint Gears is left out: Gears joints cannot be traced"):
        api.make_chain(doc, plane(a, -Y, -5), cylinder(c, 3, 9), hold=[hinge])


def test_parts_that_nothing_connects_and_suppressed_joints(doc):
    assembly, a, b = assemble(doc, (block(doc), at()), (block(doc, "Lid"), at(z=10)))
    joint = joined(assembly, "Distance", plane(a, Z, 10), plane(b, -Z, 0), Distance=2)
    chain = api.make_chain(doc, plane(a, -Z, 0), plane(b, Z, 10))
    api.set_tolerance(api.links(chain)[1], "±0.03")
    suppress(joint)
    doc.recompute()
    assert chain.Verdict == "broken"
    assert "Nothing connects P0 and P1" in chain.Problem
    suppress(joint, False)
    doc.recompute()
    assert [link.upper for link in api.to_chain(chain).links] == [0.2, 0.03, 0.2]


def test_a_joint_distance_comes_and_goes_as_a_link(doc):
    assembly, a, b = assemble(doc, (block(doc), at()), (block(doc, "Lid"), at(z=10)))
    joint = joined(assembly, "Distance", plane(a, Z, 10), plane(b, -Z, 0))
    chain = api.make_chain(doc, plane(a, -Z, 0), plane(b, Z, 10))
    for distance in (0.5, 0, 0.25):
        joint.Distance = distance
        doc.recompute()
        assert len(chain.Links) == (3 if distance else 2)
        assert float(chain.Nominal) == pytest.approx(oracle.Gauge(plane(a, -Z, 0), plane(b, Z, 10)).read())
    assert api.to_chain(chain).links[1].tolerance == 0
    api.set_tolerance(api.links(chain)[1], "±0.03")
    joint.Distance = 0
    doc.recompute()
    assert float(chain.Upper) == pytest.approx(0.43)


def test_an_unsolved_assembly_gives_no_result(doc):
    assembly, a, b = assemble(doc, (block(doc), at()), (block(doc, "Lid"), at(z=10)))
    joined(assembly, "Distance", plane(a, Z, 10), plane(b, -Z, 0))
    b.Placement = at(z=10.5)
    with pytest.raises(DimChainError, match=r"is not met: its parts are 0.5 mm off"):
        api.make_chain(doc, plane(a, -Z, 0), plane(b, Z, 10))


def test_a_joint_frame_left_behind_by_its_face_gives_no_result(doc):
    seal = imported(doc, "Seal", Part.makeBox(9, 9, 2))
    assembly, a, b = assemble(doc, (seal, at()), (block(doc, "Lid"), at(z=2)))
    joined(assembly, "Distance", plane(a, Z, 2), plane(b, -Z, 0))
    seal.Shape = Part.makeBox(9, 9, 3)
    with pytest.raises(DimChainError, match="its frame is 1 mm off P0 Face6"):
        api.make_chain(doc, plane(a, -Z, 0), plane(b, Z, 10))


def saved(tmp_path, name):
    doc = FreeCAD.newDocument(name)
    doc.saveAs(str(tmp_path / f"{name}.FCStd"))
    return doc


@pytest.mark.parametrize("rigid", [True, False])
def test_sub_assemblies_in_other_files(tmp_path, rigid):
    parts, inner, doc = (saved(tmp_path, name) for name in ("parts", "inner", "outer"))
    low, high = block(parts, "Low", height=7), block(parts, "High", height=3)
    pair, a, b = assemble(inner, (low, at()), (high, at(z=7)))
    joined(pair, "Distance", plane(a, Z, 7), plane(b, -Z, 0))
    assembly, base = assemble(doc, (block(doc, "Base"), at()))
    subs = []
    for number in range(2):
        subs.append(assembly.newObject("Assembly::AssemblyLink", f"Sub{number}"))
        subs[-1].LinkedObject, subs[-1].Placement = pair, at(z=10 + 10 * number)
        doc.recompute()
        subs[-1].Rigid = rigid
        doc.recompute()

    def inside(sub, pick):
        child = next(each for each in sub.Group if getattr(each, "LinkedObject", None) is pick[0])
        return sub, f"{child.Name}.{pick[1]}"

    joined(assembly, "Distance", plane(base, Z, 10), inside(subs[0], plane(a, -Z, 0)))
    joined(assembly, "Distance", inside(subs[0], plane(b, Z, 3)), inside(subs[1], plane(a, -Z, 0)))
    chain = api.make_chain(doc, plane(base, -Z, 0), inside(subs[1], plane(b, Z, 3)))
    assert [(term.nominal, term.ratio) for term in terms(chain)] == [(10, 1), (7, 1), (3, 1), (7, 1), (3, 1)]
    assert not any("Touching" in note for note in chain.Notes)
    low.Tip.Length = 8
    oracle.recompute(inner)
    oracle.recompute(doc)
    assert float(chain.Nominal) == pytest.approx(32), chain.Problem


def test_nested_sub_assemblies_with_a_part_and_a_link_to_it(tmp_path):
    """The link's chain of sources runs through the part, and the two must not be confused."""
    doc = saved(tmp_path, "inner")
    assembly, washer = new_assembly(doc), block(doc, "Washer", height=2)
    assembly.addObject(washer)
    copy = link(assembly, washer, "Copy", at(z=2))
    ground(assembly, washer)
    joined(assembly, "Distance", plane(washer, Z, 2), plane(copy, -Z, 0))
    bottom, top = plane(washer, -Z, 0)[1], plane(washer, Z, 2)[1]
    for name, height in (("middle", 5), ("outer", 7)):
        doc, source = saved(tmp_path, name), assembly
        assembly, base = assemble(doc, (block(doc, "Base", height=height), at()))
        sub = assembly.newObject("Assembly::AssemblyLink", "Sub")
        sub.LinkedObject, sub.Placement = source, at(z=height)
        doc.recompute()
        joined(assembly, "Distance", plane(base, Z, height), (sub, f"{sub.Group[0].Name}.{bottom}"))
    inner = next(each for each in sub.Group if each.TypeId == "Assembly::AssemblyLink")
    chain = api.make_chain(doc, plane(base, -Z, 0), (inner.Group[1], top))
    assert (sizes(chain), api.paths(chain)) == ([2, 2, 5, 7], [["Distance"] * 3])
