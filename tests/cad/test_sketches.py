import math

import Part
import pytest
from FreeCAD import Vector

import oracle
from build import X, Z, check, circle, constrain, corner, place, polygon, rectangle, rim, summary, terms
from dimchain import DimChainError, api, worst_case


@pytest.fixture
def sketch(doc):
    return doc.addObject("Sketcher::SketchObject", "S")


def reference(sketch, *arguments):
    index = constrain(sketch, "Gap", *arguments)
    sketch.setDriving(index, False)
    sketch.Document.recompute()
    return sketch, f"Constraint{index + 1}"


def steps(sketch):
    polygon(sketch, (0, 0), (50, 0), (50, 5), (38, 5), (38, 9), (20, 9), (20, 5), (0, 5))
    place(sketch, 0, 1, 0, 0)
    for name, line, size in (("Whole", 0, 50), ("Right", 2, 12), ("Left", 6, 20), ("Foot", 1, 5), ("Rise", 3, 4)):
        constrain(sketch, name, "Distance", line, size)
    constrain(sketch, "", "Equal", 1, 7)
    sketch.Document.recompute()


def test_two_edges(doc, sketch):
    steps(sketch)
    chain = api.make_chain(doc, (sketch, "Edge4"), (sketch, "Edge6"))
    assert summary(chain) == {"S.Whole": (50, 1), "S.Right": (12, -1), "S.Left": (20, -1)}


def test_a_reference_constraint_is_followed_through_renumbering(doc, sketch):
    steps(sketch)
    chain = api.make_chain(doc, reference(sketch, "Distance", 4, 18))
    sketch.renameConstraint(len(sketch.Constraints) - 1, "")
    if not hasattr(sketch, "ExternalGeo"):  # Without ids, a new name with a new size is another dimension.
        doc.recompute()
    sketch.delConstraint(next(i for i, each in enumerate(sketch.Constraints) if each.Name == "Rise"))
    oracle.set_value(sketch, f"Constraints[{[each.Name for each in sketch.Constraints].index('Left')}]", 21)
    doc.recompute()
    assert summary(chain) == {"S.Whole": (50, 1), "S.Right": (12, -1), "S.Left": (21, -1)}


def test_a_driving_constraint_is_no_gap(doc, sketch):
    steps(sketch)
    with pytest.raises(DimChainError, match="drives the sketch"):
        api.make_chain(doc, (sketch, "Whole"))


def test_law_of_cosines(doc, sketch):
    polygon(sketch, (0, 0), (40, 0), (15, 15 * math.sqrt(3)))
    place(sketch, 0, 1, 0, 0)
    constrain(sketch, "a", "Distance", 0, 40)
    constrain(sketch, "b", "Distance", 2, 30)
    constrain(sketch, "C", "Angle", 0, 1, 2, 2, math.radians(60))
    chain = api.make_chain(doc, reference(sketch, "Distance", 1, 36))
    c = math.sqrt(1300)
    ratios = {link.name: link.ratio for link in api.to_chain(chain).links}
    assert ratios == pytest.approx({"S.a": 25 / c, "S.b": 10 / c, "S.C": math.radians(1200 * math.sqrt(0.75) / c)})
    assert worst_case(api.to_chain(chain)).nominal == pytest.approx(c)
    assert [link.upper for link in api.to_chain(chain).links if link.unit == "deg"] == [0.5]


def test_four_bar_rocker_angle(doc, sketch):
    b = Vector(math.cos(math.radians(430 / 3)), math.sin(math.radians(430 / 3)), 0) * 416
    polygon(sketch, (0, 0), (1000, 0), (603, 595), (b.x, b.y))
    place(sketch, 0, 1, 0, 0)
    for name, line, size in (("ground", 0, 1000), ("rocker", 1, 715), ("coupler", 2, 999), ("crank", 3, 416)):
        constrain(sketch, name, "Distance", line, size)
    constrain(sketch, "input", "Angle", 0, 1, 3, 2, math.radians(430 / 3))
    chain = api.to_chain(api.make_chain(doc, reference(sketch, "Angle", 1, 2.0)))
    assert (chain.unit, chain.nominal) == ("deg", pytest.approx(123.69687, abs=1e-5))
    ratios = {link.name[2:]: link.ratio for link in chain.links if link.unit == "mm"}
    assert ratios == pytest.approx(
        {"crank": 0.044917, "coupler": -0.082378, "rocker": -0.019098, "ground": 0.077266}, abs=1e-6
    )


@pytest.mark.parametrize("by_ends", [True, False])
def test_tangent_arcs(doc, sketch, by_ends):
    sketch.addGeometry(Part.ArcOfCircle(Part.Circle(Vector(), Z, 8), 1.5, 4.8))
    sketch.addGeometry(Part.ArcOfCircle(Part.Circle(X * 30, Z, 5), -1.5, 1.5))
    sketch.addGeometry([Part.LineSegment(Vector(1, 8 * side, 0), Vector(30, 5 * side, 0)) for side in (1, -1)])
    for arc, at, line, end in ((0, 1, 2, 1), (1, 2, 2, 2), (0, 2, 3, 1), (1, 1, 3, 2)):
        if by_ends:
            constrain(sketch, "", "Tangent", arc, at, line, end)
        else:
            constrain(sketch, "", "Coincident", arc, at, line, end)
            constrain(sketch, "", "Tangent", arc, line)
    place(sketch, 0, 3, 0, 0)
    place(sketch, 1, 3, 30, 0)
    constrain(sketch, "R", "Radius", 0, 8)
    constrain(sketch, "d", "Diameter", 1, 10)
    chain = api.make_chain(doc, reference(sketch, "Distance", 2, 30))
    length = math.sqrt(30**2 - 3**2)
    ratios = {link.name: link.ratio for link in api.to_chain(chain).links}
    assert ratios == pytest.approx({"S.X": 30 / length, "S.R": -3 / length, "S.d": 1.5 / length}, abs=1e-5)


def test_symmetry_and_negative_values(doc, sketch):
    polygon(sketch, (-15, -4), (15, -4), (15, 4), (-15, 4))
    constrain(sketch, "", "Symmetric", 0, 1, 2, 1, -1, 1)
    constrain(sketch, "W", "DistanceX", 2, -30)
    constrain(sketch, "H", "Distance", 1, 8)
    circle(sketch, 3, -9, 1)
    doc.recompute()
    found = check(doc, corner(sketch, -15, 4, 0), rim(sketch, -9, 1, 0))
    assert {term.name for term in found} == {"S.W", "S.H", "S.X", "S.Y"}


def test_what_is_left_free_is_measured_not_guessed(doc, sketch):
    rectangle(sketch, 30, 20)
    sketch.delConstraint([each.Name for each in sketch.Constraints].index("Width"))
    doc.recompute()
    (term,) = terms(api.make_chain(doc, (sketch, "Edge2"), (sketch, "Edge4")))
    assert (term.origin, term.nominal, term.ratio) == ("measured", 30, 1)
    assert "not fully constrained" in term.source
    assert summary(api.make_chain(doc, (sketch, "Edge1"), (sketch, "Edge3"))) == {"S.Depth": (20, 1)}
    with pytest.raises(DimChainError, match="No dimensions decide Gap"):
        api.make_chain(doc, reference(sketch, "Distance", 0, 30))


def test_construction_geometry_by_index(doc, sketch):
    steps(sketch)
    sketch.toggleConstruction(3)
    doc.recompute()
    chain = api.make_chain(doc, (sketch, "Geometry3"), (sketch, "Geometry-1_1"))
    assert summary(chain) == {"S.Whole": (50, 1), "S.Right": (12, -1)}
