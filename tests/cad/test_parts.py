"""Each traced ratio, and each absent one, is checked against really changing the dimension."""

import math

import Part
import pytest
from FreeCAD import Placement, Rotation, Vector

from build import (
    X,
    Y,
    Z,
    at,
    attach,
    block,
    check,
    circle,
    constrain,
    corner,
    cylinder,
    facing,
    feature,
    imported,
    new_sketch,
    on_top,
    origin,
    place,
    plane,
    polygon,
    rectangle,
    sizes,
    summary,
    terms,
)
from dimchain import DimChainError, api, worst_case
from dimchain.examples.modelling import turned_part


def test_pocket_floor_through_a_sketch_on_a_face(doc):
    body = block(doc)
    feature(body, "Pad", Profile=rectangle(on_top(body, 10), 12, 8, 3, 4), Length=6)
    feature(body, "Pocket", Profile=circle(on_top(body, 16), 4, 9, 8), Length=13)
    assert sorted(t.nominal * t.ratio for t in check(doc, plane(body, Z, 3), plane(body, -Z, 0))) == [-13, 6, 10]
    check(doc, plane(body, X, 30), cylinder(body, 4))
    check(doc, plane(body, X, 30), plane(body, X, 15))


@pytest.mark.parametrize(
    ("pad", "low", "high"),
    [({"Reversed": True}, -10, 0), ({"Sides": "Symmetric"}, -5, 5), ({"Sides": "Two sides", "Length2": 3}, -3, 10)],
)
def test_pad_sides(doc, pad, low, high):
    body = block(doc, **pad)
    feature(body, "Pad", Profile=circle(new_sketch(body, offset=(0, 0, -1)), 5, 8, 8), Length=21)
    check(doc, plane(body, Z, high), plane(body, Z, 20))
    check(doc, plane(body, -Z, low), plane(body, Z, 20))


def test_up_to_a_datum_plane(doc):
    body = block(doc)
    datum = attach(body.newObject("PartDesign::Plane", "Level"), [(origin(body, "XY_Plane"), "")], offset=(0, 0, 17))
    feature(body, "Pad", Profile=circle(on_top(body, 10), 5, 8, 8), Type="UpToFace", UpToFace=(datum, [""]), Offset=2)
    assert len(check(doc, plane(body, Z, 10), plane(body, Z, 19))) == 3


def test_a_buried_face_is_not_mistaken_for_the_one_in_its_place(doc):
    body = block(doc)
    feature(body, "Pad", Profile=rectangle(on_top(body, 10), 20, 14, 3, 3), Length=5)
    feature(body, "Pocket", Profile=circle(on_top(body, 15), 6, 10, 10), Length=5)
    floor = next(i for i, face in enumerate(body.Shape.Faces, 1) if face.isInside(Vector(10, 10, 10), 1e-6, True))
    assert len(check(doc, (body, f"Face{floor}"), plane(body, -Z, 0))) == 3


def test_level_faces_of_two_features_keep_their_own_dimensions(doc):
    body = block(doc)
    for x in (6, 20):
        feature(body, "Pad", Profile=circle(on_top(body, 10), 5, x, 8), Length=4)
    tops = [f"Face{i}" for i, face in enumerate(body.Shape.Faces, 1) if abs(face.CenterOfMass.z - 14) < 1e-9]
    for top in tops:
        check(doc, (body, top), plane(body, Z, 10))
    assert sizes(api.make_chain(doc, (body, tops[0]), (body, tops[1]))) == [-4, 4]


def test_revolution_and_groove(doc):
    body = turned_part(
        doc, "Shaft", [(0, 0), (6, 0), (6, 20), (4, 20), (4, 32), (0, 32)], {"Step": (0, 2), "L": (0, 4)}
    )
    sketch = rectangle(new_sketch(body, (origin(body, "XZ_Plane"), "")), 3, 1.5, 3, 26)
    feature(body, "Groove", Profile=sketch, ReferenceAxis=(origin(body, "Z_Axis"), [""]), Angle=360)
    check(doc, plane(body, Z, 20), plane(body, -Z, 27.5))
    check(doc, cylinder(body, 6), cylinder(body, 12), how=(-1, 1, 0))


def test_counterbored_hole(doc):
    body = block(doc)
    sketch = circle(on_top(body, 10), 1, 8, 7)
    feature(
        body,
        "Hole",
        Profile=sketch,
        Diameter=4,
        Depth=8,
        DrillPoint="Flat",
        HoleCutType="Counterbore",
        HoleCutDiameter=7,
        HoleCutDepth=3,
    )
    check(doc, plane(body, Z, 7), plane(body, Z, 2))
    check(doc, plane(body, X, 30), cylinder(body, 7), how=(0, -1, 1), measure="clearance")


def test_mirror_and_patterns(doc):
    body = block(doc, width=60, depth=40)
    sketch = circle(on_top(body, 10), 3, 6, 5)
    hole = feature(body, "Pocket", Profile=sketch, Type="ThroughAll")
    feature(body, "LinearPattern", Originals=[hole], Direction=(sketch, ["H_Axis"]), Length=30, Occurrences=4)
    middle = attach(body.newObject("PartDesign::Plane", "Middle"), [(origin(body, "XZ_Plane"), "")], offset=(0, 0, -19))
    feature(body, "Mirrored", Originals=[hole], MirrorPlane=(middle, [""]))
    check(doc, cylinder(body, 3, 26, 5), plane(body, X, 60))
    check(doc, cylinder(body, 3, 6, 33), cylinder(body, 3, 36, 5))


def test_polar_pattern(doc):
    body = doc.addObject("PartDesign::Body", "Flange")
    feature(body, "Pad", Profile=circle(new_sketch(body), 50), Length=5)
    hole = feature(body, "Pocket", Profile=circle(on_top(body, 5), 4, 18), Type="ThroughAll")
    feature(body, "PolarPattern", Originals=[hole], Axis=(origin(body, "Z_Axis"), [""]), Angle=180, Occurrences=3)
    found = check(doc, cylinder(body, 4, 18, 0), cylinder(body, 4, 0, 18))
    assert {term.kind: term.ratio for term in found} == pytest.approx(
        {"length": 2**0.5, "angle": math.radians(9 / 2**0.5)}
    )


def test_external_geometry(doc):
    body = block(doc)
    sketch, shape = on_top(body, 10), body.Tip.Shape
    edge = next(i for i, each in enumerate(shape.Edges, 1) if (each.CenterOfMass - Vector(30, 10, 10)).Length < 1e-6)
    doc.recompute()
    sketch.addExternal(body.Tip.Name, f"Edge{edge}")
    sketch.addGeometry(Part.Circle(Vector(23, 6, 0), Z, 2))
    constrain(sketch, "Inset", "Distance", 0, 3, -3, 7)
    constrain(sketch, "Y", "DistanceY", 0, 3, 6)
    constrain(sketch, "R", "Radius", 0, 2)
    feature(body, "Pocket", Profile=sketch, Length=4)
    assert [term.name for term in check(doc, plane(body, -X, 0), cylinder(body, 4))] == ["Block.Width", "Block.Inset"]


@pytest.mark.parametrize("kind", ["ShapeBinder", "SubShapeBinder"])
def test_binder_of_a_master_sketch(doc, kind):
    master = rectangle(doc.addObject("Sketcher::SketchObject", "Master"), 14, 9, 2, 3)
    body = doc.addObject("PartDesign::Body", "Body")
    binder = body.newObject(f"PartDesign::{kind}", "Binder")
    binder.Support = [(master, "")]
    doc.recompute()
    feature(body, "Pad", Profile=binder, Length=5)
    assert [term.nominal for term in check(doc, plane(body, -X, 2), plane(body, X, 16))] == [14]
    check(doc, facing(body, Z), facing(body, -Z))


def test_a_face_placed_by_another_part_is_measured(doc):
    other, body = block(doc, "Other"), doc.addObject("PartDesign::Body", "Body")
    binder = body.newObject("PartDesign::SubShapeBinder", "Binder")
    binder.Support = [(other, plane(other, Z, 10)[1])]
    doc.recompute()
    feature(body, "Pad", Profile=binder, Length=5)
    assert [(t.origin, t.nominal) for t in terms(api.make_chain(doc, facing(body, X), facing(body, -X)))] == [
        ("measured", 30)
    ]


def test_part_design_primitives_and_boolean(doc):
    body, tool = (doc.addObject("PartDesign::Body", name) for name in ("Body", "Tool"))
    feature(body, "AdditiveBox", Length=30, Width=20, Height=10)
    bore = feature(body, "SubtractiveCylinder", Radius=3, Height=20)
    attach(bore, [(origin(body, "XY_Plane"), "")], offset=(9, 8, 4))
    feature(tool, "Pad", Profile=rectangle(new_sketch(tool, offset=(0, 0, 7)), 10, 30, 25, -5), Length=9)
    feature(body, "Boolean", Type="Cut").addObjects([tool])
    doc.recompute()
    check(doc, plane(body, Z, 4), plane(body, Z, 7))
    check(doc, cylinder(body, 6), plane(body, X, 25))


def test_part_workbench_booleans(doc):
    box, pin, cut = (
        doc.addObject("Part::Box", "Box"),
        doc.addObject("Part::Cylinder", "Pin"),
        doc.addObject("Part::Cut", "Cut"),
    )
    box.Length, pin.Placement, cut.Base, cut.Tool = 25, at(6, 5, 3), box, pin
    extrusion, fused = doc.addObject("Part::Extrusion", "Rib"), doc.addObject("Part::MultiFuse", "Fused")
    extrusion.Base, extrusion.LengthFwd, extrusion.Solid = (
        rectangle(doc.addObject("Sketcher::SketchObject", "S"), 4, 4, 18, 2),
        14,
        True,
    )
    fused.Shapes = [cut, extrusion]
    doc.recompute()
    assert sorted(t.nominal * t.ratio for t in check(doc, plane(fused, Z, 3), plane(fused, Z, 14))) == [-3, 14]
    picks = cylinder(fused, 4), plane(fused, X, 25)
    fused.Placement = Placement(Vector(3, 4, 5), Rotation(10, 20, 30))
    doc.recompute()
    assert sorted(t.nominal * t.ratio for t in check(doc, *picks)) == [-6, 25]


def test_two_constraints_fed_by_one_cell_are_two_links(doc):
    sheet, body = doc.addObject("Spreadsheet::Sheet", "Sheet"), block(doc, height=4)
    sheet.set("A1", "4")
    second = feature(body, "Pad", Profile=circle(on_top(body, 4), 5, 8, 8), Length=4)
    for pad in (second, second.BaseFeature):
        pad.setExpression("Length", "Sheet.A1")
    doc.recompute()
    chain = api.make_chain(doc, plane(body, -Z, 0), plane(body, Z, 8))
    sheet.set("A1", "5")
    doc.recompute()
    assert summary(chain) == {"Block.Pad.Length": (5, 1), "Block.Pad001.Length": (5, 1)}


def test_fillets_do_not_hide_the_faces_under_them(doc):
    body = block(doc)
    feature(body, "Fillet", Base=(body.Tip, [plane(body.Tip, Z, 10)[1]]), Radius=1)
    assert [term.name for term in check(doc, plane(body, X, 30), plane(body, -X, 0))] == ["Block.Width"]


def wedge(doc):
    body = doc.addObject("PartDesign::Body", "Wedge")
    sketch = new_sketch(body)
    polygon(sketch, (0, 0), (40, 0), (0, 30))
    place(sketch, 0, 1, 0, 0)
    constrain(sketch, "Run", "Distance", 0, 40)
    constrain(sketch, "Rise", "Distance", 2, 30)
    feature(body, "Pad", Profile=sketch, Length=5)
    return body, facing(body, Vector(3, 4, 0))


def test_angle_and_point_to_plane(doc):
    body, slope = wedge(doc)
    check(doc, slope, facing(body, -Y), how="angle", measure="angle")
    assert api.to_chain(api.make_chain(doc, slope, facing(body, -Y), measure="angle")).nominal == pytest.approx(
        36.869898
    )
    assert {t.nominal: round(t.ratio, 9) for t in check(doc, corner(body, 0, 0, 5), slope)} == {40: 0.216, 30: 0.512}


def test_along_a_direction(doc):
    body, _ = wedge(doc)
    picks, direction = (corner(body, 0, 30, 5), corner(body, 40, 0, 0)), Vector(2, -1, -2) / 3
    assert len(check(doc, *picks, how=direction, direction=direction)) == 3
    assert sizes(api.make_chain(doc, *picks, direction=facing(body, Z))) == [5]


def test_imported_solids_give_measured_links(doc):
    solid = imported(doc, "Step", Part.makeBox(30, 20, 10).cut(Part.makeCylinder(3, 10, Vector(9, 8, 0))))
    chain = api.make_chain(doc, plane(solid, X, 30), cylinder(solid, 6), measure="clearance")
    assert sizes(chain) == [-3, 21]
    assert worst_case(api.to_chain(chain)).upper == pytest.approx(0.2 + 0.1 / 2)
    prism = imported(doc, "Prism", wedge(doc)[0].Shape)
    angle = api.to_chain(api.make_chain(doc, facing(prism, Vector(3, 4, 0)), facing(prism, -Y), measure="angle"))
    assert [(link.nominal, link.ratio, link.unit) for link in angle.links] == [(pytest.approx(36.869898), 1, "deg")]


def test_faces_that_are_not_parallel(doc):
    body, slope = wedge(doc)
    with pytest.raises(DimChainError, match=r"not parallel: they stand at 36.87°.*measure the angle"):
        api.make_chain(doc, slope, facing(body, -Y))


def test_a_pick_on_an_earlier_feature_means_the_finished_part(doc):
    body = block(doc)
    pad = body.Tip
    feature(body, "Pocket", Profile=circle(on_top(body, 10), 4, 9, 8), Length=3)
    assert sizes(api.make_chain(doc, plane(pad, Z, 10), (body, f"{body.Tip.Name}.{plane(body, Z, 7)[1]}"))) == [3]


def test_the_edge_where_a_slot_turns_round(doc):
    body = doc.addObject("PartDesign::Body", "Key")
    sketch = new_sketch(body)
    sketch.addGeometry(
        [
            Part.ArcOfCircle(Part.Circle(X * x, Z, 4), start, start + math.pi)
            for x, start in ((0, math.pi / 2), (20, -math.pi / 2))
        ]
    )
    sketch.addGeometry([Part.LineSegment(Vector(0, y, 0), Vector(20, y, 0)) for y in (4, -4)])
    for ends in ((0, 1, 2, 1), (1, 2, 2, 2), (0, 2, 3, 1), (1, 1, 3, 2)):
        constrain(sketch, "", "Tangent", *ends)
    place(sketch, 0, 3, 0, 0)
    place(sketch, 1, 3, 20, 0)
    constrain(sketch, "R", "Radius", 0, 4)
    constrain(sketch, "r", "Radius", 1, 4)
    feature(body, "Pad", Profile=sketch, Length=5)
    assert len(check(doc, corner(body, 0, 4, 5), corner(body, 20, -4, 5))) == 3
