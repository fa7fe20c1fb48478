"""Less usual features and habits of modelling, each checked against really changing the dimensions."""

import math

import Part
import pytest
from FreeCAD import Placement, Rotation, Vector

from build import (
    X,
    Y,
    Z,
    add,
    at,
    attach,
    block,
    check_links,
    circle,
    constrain,
    corner,
    cylinder,
    facing,
    feature,
    link,
    new_sketch,
    on_top,
    origin,
    plane,
    polygon,
    rectangle,
    rim,
    sizes,
)
from dimchain import api
from dimchain.examples.modelling import turned_part


def needs(obj, name):
    if not hasattr(obj, name):
        pytest.skip(f"this release has no {name}")


@pytest.mark.parametrize("for_depth", [False, True])
def test_countersink_and_drill_point(doc, for_depth):
    body = block(doc, height=20)
    values = {"Diameter": 4, "Depth": 12, "HoleCutDiameter": 8, "DrillPoint": "Angled", "DrillPointAngle": 90}
    sketch = circle(on_top(body, 20), 3, 9, 8)
    feature(body, "Hole", Profile=sketch, HoleCutType="Countersink", HoleCutDepth=1, DrillForDepth=for_depth, **values)
    tip = 8 if for_depth else 6
    for pick in (rim(body, 9, 8, 18), rim(body, 9, 8, tip + 2), corner(body, 9, 8, tip)):
        check_links(doc, plane(body, -Z, 0), pick)


def test_multi_transform(doc):
    body = block(doc, width=40)
    pocket = feature(body, "Pocket", Profile=circle(on_top(body, 10), 3, 5, 4), Length=4)
    middle = attach(body.newObject("PartDesign::Plane", "Middle"), [(origin(body, "YZ_Plane"), "")], offset=(0, 0, 19))
    mirror, row = doc.addObject("PartDesign::Mirrored", "Mirror"), doc.addObject("PartDesign::LinearPattern", "Row")
    mirror.MirrorPlane = (middle, [""])
    row.Direction, row.Length, row.Occurrences = (origin(body, "Y_Axis"), [""]), 12, 3
    body.addObjects([mirror, row])
    feature(body, "MultiTransform", Originals=[pocket], Transformations=[mirror, row])
    check_links(doc, plane(body, X, 40), cylinder(body, 3, 33, 10))
    check_links(doc, plane(body, Y, 20), cylinder(body, 3, 33, 10))


def test_second_pattern_direction(doc):
    body = block(doc)
    sketch = circle(on_top(body, 10), 3, 5, 4)
    pocket = feature(body, "Pocket", Profile=sketch, Length=4)
    row = feature(body, "LinearPattern", Originals=[pocket], Direction=(sketch, ["H_Axis"]), Length=18, Occurrences=3)
    needs(row, "Direction2")
    row.Direction2, row.Mode2, row.Offset2, row.Occurrences2 = (sketch, ["V_Axis"]), "Spacing", 6, 3
    doc.recompute()
    check_links(doc, cylinder(body, 3, 5, 4), cylinder(body, 3, 14, 16))


def test_pattern_along_an_edge(doc):
    body = block(doc)
    pad = body.Tip
    edge = next(
        f"Edge{i}" for i, e in enumerate(pad.Shape.Edges, 1) if abs(e.Length - 30) < 1e-6 and e.tangentAt(0).x > 0
    )
    pocket = feature(body, "Pocket", Profile=circle(on_top(body, 10), 3, 5, 4), Length=4)
    feature(body, "LinearPattern", Originals=[pocket], Direction=(pad, [edge]), Length=18, Occurrences=3)
    check_links(doc, plane(body, X, 30), cylinder(body, 3, 14, 4))


def test_cone_sphere_and_tube(doc):
    from BasicShapes import Shapes

    cone = add(doc, "Part::Cone", Radius1=9, Radius2=5, Height=12)
    ball = add(doc, "Part::Sphere", Radius=3, Placement=at(z=13))
    seat = add(doc, "Part::Cut", Base=cone, Tool=ball)
    hollow = next(f"Face{i}" for i, face in enumerate(seat.Shape.Faces, 1) if isinstance(face.Surface, Part.Sphere))
    check_links(doc, plane(seat, -Z, 0), (seat, hollow))
    check_links(doc, plane(seat, -Z, 0), (seat, hollow), how=(0, -1, 1), measure="clearance")
    check_links(doc, corner(seat, 9, 0, 0), corner(seat, 5, 0, 12), how=X * -1, direction=(1, 0, 0))
    tube = doc.addObject("Part::FeaturePython", "Tube")
    Shapes.TubeFeature(tube)
    tube.OuterRadius, tube.InnerRadius, tube.Height = 7, 4, 9
    doc.recompute()
    check_links(doc, cylinder(tube, 14), cylinder(tube, 8), how=(1, -1, 0))


def test_part_revolution_and_mirror(doc):
    sketch = rectangle(add(doc, "Sketcher::SketchObject"), 4, 9, 3, 2)
    ring = add(doc, "Part::Revolution", Source=sketch, Axis=Y, Angle=360, Solid=True)
    mirror = add(doc, "Part::Mirroring", Source=ring, Normal=Y)
    both = add(doc, "Part::Compound", Links=[ring, mirror])
    check_links(doc, cylinder(both, 14), cylinder(both, 6), how=(1, -1, 0))
    check_links(doc, plane(both, Y, 11), plane(both, -Y, -11))


@pytest.mark.parametrize("transform", [False, True])
def test_a_link_as_a_boolean_operand(doc, transform):
    box = add(doc, "Part::Box", Length=30, Width=20, Height=10)
    drill = add(doc, "Part::Cylinder", Radius=2, Height=9, Placement=at(3, 0, 1))
    tool = link(doc, drill, "Tool")
    tool.LinkTransform = transform
    tool.Placement = at(8, 7, 4)
    cut = add(doc, "Part::Cut", Base=box, Tool=tool)
    check_links(doc, plane(cut, X, 30), cylinder(cut, 4))
    check_links(doc, plane(cut, Z, 10), plane(cut, Z, 4 + transform))


def test_a_placed_body_as_a_boolean_operand(doc):
    base, tool = block(doc), block(doc, "Tool", 5, 6, 9)
    tool.Placement = at(4, 3, 6)
    cut = add(doc, "Part::Cut", Base=base, Tool=tool)
    check_links(doc, plane(cut, Z, 10), plane(cut, Z, 6))


@pytest.mark.parametrize(("kind", "level"), [("Pad", 14), ("Pocket", 6)])
def test_a_pad_from_a_face(doc, kind, level):
    body = block(doc)
    feature(body, kind, Profile=(body.Tip, [plane(body.Tip, Z, 10)[1]]), Length=4)
    check_links(doc, plane(body, -Z, 0), plane(body, Z, level))
    check_links(doc, plane(body, -X, 0), plane(body, X, 30))


def test_a_tilted_attachment_offset(doc):
    body = block(doc)
    sketch = rectangle(on_top(body, 10), 6, 5, 2, 3)
    sketch.AttachmentOffset = Placement(Vector(4, 1, -3), Rotation(Y, 20))
    feature(body, "Pad", Profile=sketch, Length=12)
    top = max(body.Shape.Vertexes, key=lambda v: v.Z).Point
    check_links(doc, plane(body, -Z, 0), corner(body, *top))
    check_links(doc, plane(body, -Z, 0), facing(body, Rotation(Y, 20).multVec(Z)), how="angle", measure="angle")


@pytest.mark.parametrize("mode", ["ObjectZ", "AxisOfCurvature", "TwoPointLine"])
def test_a_polar_pattern_about_a_datum_line(doc, mode):
    body = block(doc)
    feature(body, "Pocket", Profile=circle(on_top(body, 10), 4, 14, 9), Length=5)
    line = body.newObject("PartDesign::Line", "Axis")
    if mode == "ObjectZ":
        attach(line, [(origin(body, "XY_Plane"), "")], mode, offset=(14, 9, 0))
    elif mode == "AxisOfCurvature":
        attach(line, [rim(body.Tip, 14, 9, 10)], mode)
    else:
        attach(line, [corner(body.Tip, 16, 9, 5), corner(body.Tip, 16, 9, 10)], mode)
    pocket = feature(body, "Pocket", Profile=circle(on_top(body, 10), 2, 20, 9), Length=3)
    feature(body, "PolarPattern", Originals=[pocket], Axis=(line, [""]), Angle=360, Occurrences=2)
    check_links(doc, plane(body, X, 30), cylinder(body, 2, 12 if mode == "TwoPointLine" else 8, 9))


def test_a_var_set(doc):
    if "App::VarSet" not in doc.supportedTypes():
        pytest.skip("this release has no VarSet")
    body, values = block(doc), add(doc, "App::VarSet")
    values.addProperty("App::PropertyLength", "Thick")
    values.Thick = 7
    body.Tip.setExpression("Length", "VarSet.Thick * 2")
    doc.recompute()
    chain = api.make_chain(doc, plane(body, -Z, 0), plane(body, Z, 14))
    api.set_tolerance(api.links(chain)[0], "h11")
    values.Thick = 10
    doc.recompute()
    assert (float(chain.Minimum), float(chain.Maximum)) == pytest.approx((19.87, 20))


@pytest.mark.parametrize("about", ["point", "axes"])
def test_a_symmetric_rectangle_and_a_sketch_on_its_side(doc, about):
    body = doc.addObject("PartDesign::Body", "Body")
    sketch = new_sketch(body)
    polygon(sketch, (-15, -10), (15, -10), (15, 10), (-15, 10))
    if about == "point":
        constrain(sketch, "", "Symmetric", 0, 1, 2, 1, -1, 1)
    else:
        sketch.delConstraint(3)
        sketch.delConstraint(1)
        constrain(sketch, "", "Symmetric", 0, 1, 0, 2, -2)
        constrain(sketch, "", "Symmetric", 1, 1, 1, 2, -1)
    constrain(sketch, "W", "DistanceX", 0, 30)
    constrain(sketch, "D", "DistanceY", 1, 20)
    feature(body, "Pad", Profile=sketch, Length=12, Sides="Symmetric")
    feature(body, "Pocket", Profile=circle(new_sketch(body, plane(body.Tip, -X, -15)), 4, 3, 2), Length=9)
    feature(body, "Pocket", Profile=circle(new_sketch(body, plane(body.Tip, -X, -6)), 2, 3, 2), Length=5)
    check_links(doc, plane(body, X, 15), plane(body, -X, -1))
    check_links(doc, plane(body, Y, 10), cylinder(body, 2))


@pytest.mark.parametrize("how", ["clone", "placed clone", "base", "placed base"])
def test_a_body_that_starts_from_another_solid(doc, how):
    source = block(doc) if "clone" in how else add(doc, "Part::Box", Length=30, Width=20, Height=10)
    source.Placement = at(z=3 * ("placed" in how))
    body = doc.addObject("PartDesign::Body", "Body")
    if "clone" in how:
        clone = doc.addObject("PartDesign::FeatureBase", "Clone")
        clone.BaseFeature, clone.Placement = source, source.Placement
        body.Group, body.Tip = [clone], clone
    else:
        body.BaseFeature = source
    doc.recompute()
    top = body.Shape.BoundBox.ZMax
    feature(body, "Pocket", Profile=circle(on_top(body, top), 4, 9, 8), Length=4)
    check_links(doc, plane(body, -Z, top - 10), plane(body, Z, top - 4))


@pytest.mark.parametrize("inward", [True, False])
def test_a_hollowed_box(doc, inward):
    body = block(doc)
    feature(
        body, "Thickness", Base=(body.Tip, [plane(body.Tip, Z, 10)[1]]), Value=2, Reversed=inward, Join="Intersection"
    )
    check_links(doc, plane(body, Z, 10), plane(body, Z, 2 * inward))
    check_links(doc, plane(body, X, 2 * inward), plane(body, X, 32 - 2 * inward))


def test_a_sketch_on_a_turned_face_and_a_pad_up_to_a_face(doc):
    body = turned_part(
        doc, "Shaft", [(0, 0), (9, 0), (9, 20), (4, 20), (4, 32), (0, 32)], {"Step": (0, 2), "L": (0, 4)}
    )
    doc.recompute()
    feature(body, "Pocket", Profile=circle(on_top(body, 32), 3), Length=7)
    stop = plane(body.Tip, Z, 20)
    feature(
        body, "Pocket", Profile=circle(on_top(body, 25), 2), Type="UpToFace", UpToFace=(stop[0], [stop[1]]), Offset=1
    )
    floor = min(f.CenterOfMass.z for f in body.Shape.Faces if abs(f.Area - math.pi) < 1e-6)
    check_links(doc, plane(body, -Z, 0), plane(body, Z, floor))
    check_links(doc, cylinder(body, 18), cylinder(body, 3), how=(1, -1, -1))


def test_a_pocket_through_all_both_ways_and_up_to_first(doc):
    body = block(doc)
    sketch = rectangle(new_sketch(body, offset=(0, 0, 4)), 4, 5, 3, 3)
    feature(body, "Pocket", Profile=sketch, Type="ThroughAll", Sides="Symmetric")
    feature(body, "Pad", Profile=circle(new_sketch(body, offset=(0, 0, 16)), 4, 20, 9), Type="UpToFirst", Reversed=True)
    check_links(doc, plane(body, X, 3), cylinder(body, 4))
    check_links(doc, plane(body, Z, 10), plane(body, Z, 16))


def test_a_threaded_hole(doc):
    body = block(doc, height=20)
    hole = feature(
        body,
        "Hole",
        Profile=circle(on_top(body, 20), 3, 9, 8),
        Depth=12,
        DrillPoint="Flat",
        ThreadType="ISOMetricProfile",
    )
    hole.ThreadSize = next(s for s in hole.getEnumerationsOfProperty("ThreadSize") if s.startswith("M5"))
    hole.Threaded = True
    doc.recompute()
    chain = api.make_chain(doc, plane(body, X, 30), cylinder(body, float(hole.Diameter)))
    assert sizes(chain) == [-9, 30]
    assert sizes(api.make_chain(doc, plane(body, -Z, 0), plane(body, Z, 8))) == [-12, 20]


@pytest.mark.parametrize("values", [{"Reversed": False}, {"Midplane": True}, {"Reversed": True}])
def test_part_turn(doc, values):
    body = turned_part(doc, "Shaft", [(2, 0), (9, 0), (9, 20), (2, 20)], {"L": (0, 2)}, 70)
    for k, v in values.items():
        setattr(body.Tip, k, v)
    doc.recompute()
    ends = [(body, f"Face{i}") for i, f in enumerate(body.Shape.Faces, 1) if abs(f.Area - 140) < 1e-6]
    found = check_links(doc, *ends, how="angle", measure="angle")
    assert [(t.nominal, t.ratio) for t in found] == [(70, 1)]
