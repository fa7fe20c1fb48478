"""Traced gaps whose ratios change, against closed forms."""

import itertools
import math

import FreeCAD
import pytest
from FreeCAD import Placement, Rotation, Vector

import oracle
from build import (
    Y,
    Z,
    block,
    circle,
    constrain,
    corner,
    cylinder,
    feature,
    fingerprint,
    link,
    needs_joints,
    new_sketch,
    place,
    plane,
    polygon,
    rim,
)
from dimchain import DimChainError, api
from dimchain.core.errors import Cancelled
from dimchain.core.polynomial import Polynomial
from dimchain.examples.modelling import ground, join, new_assembly


def tolerance(chain, *tolerances):
    """Tolerances the links in the order of their nominals."""
    for each, text in zip(sorted(api.links(chain), key=lambda each: float(each.Nominal)), tolerances, strict=True):
        api.set_tolerance(each, text)


def third_side(a, b, angle):
    return math.sqrt(a * a + b * b - 2 * a * b * math.cos(math.radians(angle)))


def has_limits(chain, function, *fields, within):
    corners = [function(*sizes) for sizes in itertools.product(*fields)]
    limits = pytest.approx((min(corners), max(corners)), abs=within)
    assert (float(chain.LinearMinimum), float(chain.LinearMaximum)) != limits
    return (float(chain.Minimum), float(chain.Maximum)) == limits


def triangle(sketch):
    polygon(sketch, (0, 0), (40, 0), (15, 15 * math.sqrt(3)))
    place(sketch, 0, 1, 0, 0)
    constrain(sketch, "a", "Distance", 0, 40)
    constrain(sketch, "b", "Distance", 2, 30)
    constrain(sketch, "C", "Angle", 0, 1, 2, 2, math.radians(60))
    sketch.Document.recompute()
    return sketch


@pytest.mark.parametrize("by_reference", [True, False])
def test_a_sketch_is_solved_again_without_being_asked(doc, by_reference):
    sketch = triangle(doc.addObject("Sketcher::SketchObject", "S"))
    picks = [corner(sketch, 40, 0, 0), corner(sketch, 15, 15 * math.sqrt(3), 0)]
    if by_reference:
        sketch.setDriving(constrain(sketch, "Gap", "Distance", 1, 36), False)
        doc.recompute()
        picks = [(sketch, "Gap")]
    chain = api.make_chain(doc, *picks)
    assert chain.Linearity == "non-linear"
    tolerance(chain, "±1", "+2/0", "±5")
    assert has_limits(chain, third_side, (29, 31), (40, 42), (55, 65), within=1e-3)
    function = api.to_chain(chain).function
    assert Polynomial.from_data(function.to_data()) == function
    oracle.set_value(sketch, "Constraints[6]", 41)
    doc.recompute()
    a, b = (sketch.getDatum(name).Value for name in "ab")
    assert has_limits(chain, third_side, (b - 1, b + 1), (a, a + 2), (55, 65), within=1e-3)
    api.reverse_link(chain.Links[0])
    assert "linear estimate" in chain.Label


def test_a_clutch_sketch_up_to_where_it_cannot_close(doc):
    sketch = doc.addObject("Sketcher::SketchObject", "S")
    polygon(sketch, (0, 0), (39.075, 0), (39.075, 4.81))
    place(sketch, 0, 1, 0, 0)
    constrain(sketch, "near", "Distance", 0, 39.075)
    constrain(sketch, "far", "Distance", 2, 39.37)
    doc.recompute()
    chain = api.make_chain(doc, (sketch, "Edge1"), (sketch, "Edge3"), measure="angle")
    tolerance(chain, "±0.06", "±0.0225")

    def angle(near, far):
        return math.degrees(math.acos(near / far))

    assert has_limits(chain, angle, (39.015, 39.135), (39.3475, 39.3925), within=3e-4)
    tolerance(chain, "±0.3", "±0.3")
    assert "linear estimate" in chain.Label
    assert "no solution" in chain.Notes[0]


def test_a_plain_stack_is_left_alone(doc):
    body = block(doc)
    chain = api.make_chain(doc, plane(body, Z, 10), plane(body, -Z, 0))
    assert (chain.Linearity, chain.Gap.Proxy.fitted) == ("linear", None)
    with pytest.raises(DimChainError, match="nothing to measure"):
        api.measure_nonlinearity(chain)


def test_a_part_is_an_estimate_until_it_is_measured(doc, tmp_path):
    body = block(doc, width=30, depth=20, height=10)
    body.Tip.setExpression("Length", "Sketch.Constraints.Depth / 2")
    doc.recompute()
    chain = api.make_chain(doc, corner(body, 0, 0, 0), corner(body, 30, 20, 10))
    tolerance(chain, "±2", "+1/0", "±0.5")
    assert "linear estimate" in chain.Label
    before, calls = fingerprint(), itertools.count()

    def cancel():
        if next(calls) > 20:
            raise Cancelled

    with pytest.raises(Cancelled):
        api.measure_nonlinearity(chain, progress=cancel)
    assert (fingerprint(), FreeCAD.ActiveDocument) == (before, doc)
    api.measure_nonlinearity(chain)
    changed = [old[0] for old, new in zip(before[doc.Name][1], fingerprint()[doc.Name][1], strict=True) if old != new]
    assert changed == [chain.Name]
    assert has_limits(chain, math.hypot, (8, 12), (20, 21), (29.5, 30.5), within=3e-3)
    tolerance(chain, "±2", "±0", "±0.1")
    doc.saveAs(path := str(tmp_path / "block.FCStd"))
    FreeCAD.closeDocument(doc.Name)
    (chain,) = api.chains(doc := FreeCAD.openDocument(path))
    assert has_limits(chain, math.hypot, (8, 12), (20,), (29.9, 30.1), within=3e-3)
    tolerance(chain, "±2.1", "±0", "±0.1")
    assert chain.Linearity == "linear estimate"
    tolerance(chain, "±2", "±0", "±0.1")
    assert chain.Linearity != "linear estimate"
    doc.Sketch.setDatum("Width", FreeCAD.Units.Quantity("31 mm"))
    doc.recompute()
    assert chain.Linearity == "linear estimate"


@needs_joints
@pytest.mark.parametrize("held", [True, False])
def test_a_hinged_arm(doc, held):
    assembly, arms = new_assembly(doc), []
    for length, angle in ((40, 0), (25, 50)):
        body = doc.addObject("PartDesign::Body", "Arm")
        sketch = new_sketch(body)
        polygon(sketch, (-5, -5), (50, -5), (50, 5), (-5, 5))
        place(sketch, 0, 1, -5, -5)
        place(sketch, 2, 1, 50, 5, "1")
        feature(body, "Pad", Profile=circle(circle(sketch, 3), 3, length, 0, "2"), Length=2)
        arms.append(link(assembly, body, f"Arm{length}", Placement(Vector(), Rotation(Z, angle))))
    a, b = arms
    ground(assembly, a)
    hinge = join(assembly, "Revolute", rim(a, 0, 0, 2), rim(b, 0, 0, 2))
    if not held:
        joint = join(assembly, "Angle", plane(a, Y, 5), plane(b, Y, 5))
        setattr(joint, "Angle" if hasattr(joint, "Angle") else "Distance", 50)
    oracle.recompute(doc)
    chain = api.make_chain(doc, cylinder(a, 3, 40), cylinder(b, 3, 25), hold=[hinge] * held)
    tolerance(chain, "±1", "±1", "+6/-2")
    placement = b.Placement
    api.measure_nonlinearity(chain)
    assert b.Placement == placement
    corners = [third_side(x, y, t) for x in (24, 25.5, 26) for y in (39, 41) for t in (48, 56)]
    assert (float(chain.Minimum), float(chain.Maximum)) == pytest.approx((min(corners), max(corners)), abs=6e-3)
    assert abs(float(chain.LinearMaximum) - max(corners)) > 0.02
