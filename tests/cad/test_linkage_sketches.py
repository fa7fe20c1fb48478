"""Mechanisms from sketches, against reference values, closed forms and the sketcher."""

import cmath
import math

import FreeCAD
import numpy as np
import Part
import pytest
from FreeCAD import Vector
from Sketcher import Constraint

from build import fingerprint
from dimchain import DimChainError, api, worst_case
from dimchain.examples import crank_rocker
from linkages import RATIOS, link_named, needs_models, opened, ratios, rocker_angle, rocker_end


def sketch_of(doc, lines, *constraints):
    sketch = doc.addObject("Sketcher::SketchObject", "Linkage")
    ends = [[Vector(complex(at).real, complex(at).imag, 0) for at in line] for line in lines]
    sketch.addGeometry([Part.LineSegment(*each) for each in ends])
    sketch.addConstraint([Constraint(*each) for each in constraints])
    doc.recompute()
    return sketch


@pytest.fixture
def example():
    chain = crank_rocker.build()
    chain.Document.UndoMode = 1
    return chain


def test_the_crank_rocker_has_the_reference_values(example):
    assert float(example.Nominal) == pytest.approx(123.69687, abs=1e-5)
    assert ratios(example) == pytest.approx(RATIOS, abs=1e-6)
    assert float(example.Upper) == pytest.approx(0.5 * sum(map(abs, RATIOS.values())), abs=1e-3)
    c = api.mechanism_motion(example, 430 / 3, speed=60).points["C"]
    assert [*c.position, *c.velocity, *c.acceleration] == pytest.approx([603, 595, -312, -208, 264, -61], abs=0.6)
    assert example.Label.endswith(", at one position (pass)")
    assert example.Verdict == "pass" and len(api.sweep_mechanism(example).failures) == 0


def test_the_sweep_is_the_extreme_of_the_corners_and_changes_nothing(example):
    before, band = fingerprint(), api.sweep_mechanism(example)
    assert fingerprint() == before
    corners = np.array(np.meshgrid(*([size - 0.5, size + 0.5] for size in (416, 999, 715, 1000)))).reshape(4, -1).T
    angles = np.array([[rocker_angle(*corner, at) for corner in corners] for at in range(360)])
    assert band.minimum == pytest.approx(angles.min(axis=1), abs=1e-5)
    assert band.maximum == pytest.approx(angles.max(axis=1), abs=1e-5)
    assert band.worst_position == np.ptp(angles, axis=1).argmax()
    api.set_requirement(example, None, 140)
    assert api.sweep_mechanism(example).failures.tolist() == np.flatnonzero(angles.max(axis=1) > 140).tolist()


def test_links_follow_edits_undo_and_a_saved_file(example, tmp_path):
    doc, sketch = example.Document, example.Model.Source
    doc.openTransaction("Edit")
    sketch.setDatum("coupler", FreeCAD.Units.Quantity("950 mm"))
    doc.recompute()
    doc.commitTransaction()
    assert float(example.Nominal) == pytest.approx(rocker_angle(416, 950, 715, 1000, 430 / 3))
    assert float(link_named(example, "coupler").Nominal) == 950
    doc.undo()
    assert api.to_chain(example).nominal == pytest.approx(123.69687)
    api.set_mechanism(example, position=20)
    doc.saveAs(str(tmp_path / "linkage.FCStd"))
    FreeCAD.closeDocument(doc.Name)
    doc = FreeCAD.openDocument(str(tmp_path / "linkage.FCStd"))
    (chain,) = api.chains(doc)
    doc.FourBar.setDatum("crank", FreeCAD.Units.Quantity("400 mm"))
    doc.recompute()
    assert float(chain.Nominal) == pytest.approx(rocker_angle(400, 999, 715, 1000, 20))
    assert [link.Tolerance for link in api.links(chain)] == ["±0.5"] * 4


def test_tolerances_are_shared_with_other_chains(example):
    other = api.make_chain(example.Document)
    bound = api.add_link(other, (example.Model.Source, "crank"))
    assert bound.Tolerance == "±0.5"
    api.set_tolerance(bound, "+2/0")
    assert float(example.Upper) == pytest.approx(2 * 0.044917 + 0.5 * (0.082378 + 0.019098 + 0.077266), abs=2e-3)
    second = api.make_mechanism(example.Model.Source, output="x(C)")
    assert (second.Unit, float(link_named(second, "crank").Upper)) == ("mm", 2)


def test_a_replaced_dimension_is_never_a_stale_link(example):
    doc, sketch = example.Document, example.Model.Source
    index = [each.Name for each in sketch.Constraints].index("ground")
    sketch.delConstraint(index)
    doc.recompute()
    assert example.Verdict == "broken" and math.isnan(example.Nominal)
    sketch.addConstraint(Constraint("Distance", 0, 1, 2, 1, 1010.0))
    doc.recompute()
    api.remove_link(link_named(example, "ground"))
    assert sorted(float(link.Nominal) for link in api.links(example)) == [416, 715, 999, 1010]
    assert float(example.Nominal) == pytest.approx(rocker_angle(416, 999, 715, 1010, 430 / 3))


def test_a_removed_link_is_exact_and_a_foreign_one_is_refused(example):
    api.remove_link(link_named(example, "coupler"))
    example.Document.recompute()
    assert "Taken as exact: FourBar.coupler." in example.Notes
    assert float(example.Upper) == pytest.approx(0.5 * (0.044917 + 0.019098 + 0.077266), abs=1e-3)
    api.add_link(example, "2 ±0.1")
    assert "not a size of the mechanism" in example.Problem


def test_another_driver_its_error_and_its_dead_points(doc):
    chain = api.make_linkage(doc, "slider-crank", crank=30, rod=100, offset=0, angle=90)
    api.set_mechanism(chain, driver_tolerance="±1")
    assert ratios(chain)["Driver"] == pytest.approx(-30 * math.pi / 180)
    api.set_mechanism(chain, driver="x(C)", output="angle(A, B)", position=110)
    assert float(chain.Nominal) == pytest.approx(math.degrees(math.acos((30**2 + 110**2 - 100**2) / (2 * 30 * 110))))
    assert set(ratios(chain)) == {"crank", "rod", "offset"}
    ends = [each.position for each in api.mechanism_motion(chain).mechanism.dead_points]
    assert ends == pytest.approx([70, 130], abs=1e-4)
    assert len(api.sweep_mechanism(chain).jams) > 0


def test_the_band_includes_the_temperature(example):
    for link in api.links(example):
        api.set_tolerance(link, "±0")
        api.set_expansion(link, 20 if "coupler" in link.Label else 0)
    api.set_temperature(example, 20, 120)
    band = api.sweep_mechanism(example, [40])
    assert band.minimum[0] == pytest.approx(rocker_angle(416, 999 * 1.002, 715, 1000, 40))
    assert band.maximum[0] == pytest.approx(rocker_angle(416, 999, 715, 1000, 40))
    assert worst_case(band.chain_at(40)).minimum == pytest.approx(band.minimum[0])


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"driver": "x(A)"}, "fully constrained|cannot move"),
        ({"driver": "spin"}, "not a measure"),
        ({"output": "x(Q)"}, "no point Q"),
        ({"position": math.nan}, "position"),
        ({"driver": "angle(D, C)", "position": 10}, "dead point"),
        ({"driver_tolerance": "loose"}, "loose"),
    ],
)
def test_bad_choices_change_nothing(example, change, message):
    before = fingerprint()
    with pytest.raises(DimChainError, match=message):
        api.set_mechanism(example, **change)
    assert fingerprint() == before


def test_what_is_no_mechanism_is_refused(doc):
    bars = [("Coincident", 0, 1, -1, 1), ("Coincident", 0, 2, 1, 1), ("Distance", 0, 5.0), ("Distance", 1, 5.0)]
    pendulum = sketch_of(doc, [(0, 3 + 4j), (3 + 4j, 8 + 4j)], *bars)
    for call, message in (
        (lambda: api.make_mechanism(pendulum), "2 freedoms"),
        (lambda: api.make_mechanism(doc), "neither"),
        (lambda: api.make_linkage(doc, "four-bar", crank=1), "exactly the sizes"),
        (lambda: api.make_linkage(doc, "four-bar", crank=1, coupler=1, rocker=1, ground=9), "dead points"),
    ):
        with pytest.raises(DimChainError, match=message):
            call()
    assert doc.Objects == [pendulum]


def test_a_slanted_guide_with_a_loose_end_and_one_freedom(doc):
    way, b = cmath.rect(1, math.radians(20)), cmath.rect(30, 1.5)

    def travel(angle, slant=20.0):
        turn = math.radians(angle - slant)
        return 30 * math.cos(turn) + math.sqrt(100**2 - (30 * math.sin(turn)) ** 2)

    c = way * travel(math.degrees(1.5))
    joins = [("Coincident", 0, 1, -1, 1), ("Coincident", 0, 2, 1, 1), ("Coincident", 2, 1, 0, 1)]
    sizes = [("Distance", 0, 30.0), ("Distance", 1, 100.0), ("Angle", 2, math.radians(20))]
    sketch = sketch_of(doc, [(0, b), (b, c), (0, way * 150)], *joins, ("PointOnObject", 1, 2, 2), *sizes)
    chain = api.make_mechanism(sketch, output="distance(A, C)")
    assert chain.Model.Driver == "angle(A, B)"
    assert api.sweep_mechanism(chain, [0, 100, 250]).nominal == pytest.approx([travel(at) for at in (0, 100, 250)])
    slope = (travel(math.degrees(1.5), 20.001) - travel(math.degrees(1.5), 19.999)) / 0.002
    assert ratios(chain)["Constraint7"] == pytest.approx(slope, abs=1e-6)


def test_equal_bars_are_one_link(doc):
    c = rocker_end(20, 50, 50, 60, 90)
    joins = [("Coincident", 0, 1, -1, 1), ("Coincident", 0, 2, 1, 1), ("Coincident", 1, 2, 2, 2)]
    sizes = [("Distance", 0, 20.0), ("Distance", 1, 50.0), ("Equal", 1, 2), ("DistanceX", 2, 1, 60.0)]
    sketch = sketch_of(doc, [(0, 20j), (20j, c), (60, c)], *joins, *sizes, ("PointOnObject", 2, 1, -1))
    chain = api.make_mechanism(sketch)
    assert chain.Model.Output == "angle(D, C)" and len(api.links(chain)) == 3
    slope = (rocker_angle(20, 50.001, 50.001, 60, 90) - rocker_angle(20, 49.999, 49.999, 60, 90)) / 0.002
    assert ratios(chain)["Constraint5"] == pytest.approx(slope, abs=1e-6)


@needs_models
def test_the_jansen_leg_moves_as_the_sketcher_moves_it(tmp_path):
    doc = opened(tmp_path, "linkage/jansen")
    leg, chain = doc.Sketch_Leg, api.make_mechanism(doc.Sketch_Leg)
    assert (chain.Model.Output, len(api.links(chain))) == ("y(G)", 13)
    ratio, foot = ratios(chain)["Constraint20"], leg.getPoint(8, 2).y
    leg.setDatum(19, FreeCAD.Units.Quantity("610.01 mm"))
    doc.recompute()
    assert ratio == pytest.approx((leg.getPoint(8, 2).y - foot) / 0.01, abs=1e-4)
    angles = list(range(45, 95, 5))
    motion = api.mechanism_motion(chain, angles)
    assert motion.mechanism.turns_fully
    for angle, place in zip(angles, motion.points["G"].position, strict=True):
        doc.Variables.Angle_Handle = angle
        doc.recompute()
        assert list(leg.getPoint(8, 2))[:2] == pytest.approx(place, abs=1e-5)
        assert float(chain.Nominal) == pytest.approx(place[1], abs=1e-5)


def test_a_coupler_with_arms_moves_as_the_sketcher_moves_it(doc):
    b, c = 20j, rocker_end(20, 50, 40, 60, 90)
    middle, way = (b + c) / 2, (c - b) / 50
    arm = middle + way * cmath.rect(15, -1)
    lines = [(0, b), (b, c), (60, c), (middle, arm), (arm, arm + 10j * (arm - middle) / 15)]
    joins = [("Coincident", 0, 1, -1, 1), ("Coincident", 0, 2, 1, 1), ("Coincident", 1, 2, 2, 2)]
    joins += [("Coincident", 3, 2, 4, 1), ("PointOnObject", 2, 1, -1), ("Symmetric", 1, 1, 1, 2, 3, 1)]
    sizes = [("Distance", 1, 50.0), ("Distance", 2, 40.0), ("Distance", 3, 15.0), ("Distance", 4, 10.0)]
    sizes += [("Distance", 2, 1, -2, 60.0), ("Angle", 1, 3, -1.0), ("Angle", -1, 0, math.pi / 2)]
    sketch = sketch_of(doc, lines, *sizes, *joins, ("Perpendicular", 3, 4))
    sketch.addGeometry(Part.Circle(Vector(), Vector(0, 0, 1), 20))
    rim = [("Coincident", 5, 3, -1, 1), ("PointOnObject", 0, 2, 5), ("Diameter", 5, 40.0)]
    sketch.addConstraint([Constraint(*each) for each in rim])
    doc.recompute()
    chain = api.make_mechanism(sketch, output="y(G)")
    found, height = ratios(chain), sketch.getPoint(4, 2).y
    assert float(chain.Nominal) == pytest.approx(height) and len(found) == 7
    for name, ratio in found.items():
        index = int(name.removeprefix("Constraint")) - 1
        old = sketch.getDatum(index)
        sketch.setDatum(index, old * (1 + 1e-5))
        assert ratio == pytest.approx((sketch.getPoint(4, 2).y - height) / abs(old.Value) / 1e-5, abs=1e-4), name
        sketch.setDatum(index, old)


def test_a_deleted_sketch_breaks_the_chain(example):
    example.Document.removeObject("FourBar")
    example.Document.recompute()
    assert example.Verdict == "broken" and "was deleted" in example.Problem


def test_a_mechanism_is_a_link_of_another_chain(example):
    outer = api.make_chain(example.Document)
    api.nest_chain(outer, example)
    api.add_link(outer, "10° ±1°", ratio=-1)
    assert float(outer.Nominal) == pytest.approx(113.69687)
    assert float(outer.Upper) == pytest.approx(1 + 0.5 * sum(map(abs, RATIOS.values())), abs=1e-3)
