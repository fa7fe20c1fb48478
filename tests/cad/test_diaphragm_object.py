import itertools
import math

import FreeCAD
import Part
import pytest
from Sketcher import Constraint

from dimchain import DimChainError, api, monte_carlo
from dimchain.examples import sensor_stop
from dimchain.examples.modelling import flat_face

KGF = 9.80665
SIZES = {"radius": 10, "centre_radius": 5, "thickness": 0.8}
STEEL = {"modulus": "200 GPa", "poisson": 0.3, "yield_stress": 1600, "safety": 2}
RANGE = (0.05 * KGF, 0.8 * KGF)


def travel(radius, centre, thickness, pressure):
    x = centre / radius
    return 3 * pressure * radius**4 * 0.91 * (4 * x**2 * math.log(x) - x**4 + 1) / (16 * 2e5 * thickness**3)


def free_stress(radius, centre, thickness, pressure):
    return 0.75 * pressure * (radius**2 - centre**2) / thickness**2 * math.sqrt(0.79)


def limits(chain):
    return pytest.approx((float(chain.Minimum), float(chain.Maximum)), rel=1e-6)


def over(function, *spans):
    found = [function(*corner) for corner in itertools.product(*spans)]
    return min(found), max(found)


def tolerate(chain, *tolerances):
    for link, tolerance in zip(chain.Links, tolerances, strict=True):
        api.set_tolerance(link, tolerance)


@pytest.fixture
def plate(doc):
    return api.make_diaphragm(doc, **SIZES, **STEEL, pressure="5..80 kgf/cm²", centre="free")


@pytest.fixture
def circles(doc):
    sketch = doc.addObject("Sketcher::SketchObject", "Circles")
    for number, (kind, radius, value) in enumerate((("Diameter", 10, 20), ("Radius", 5, 5))):
        sketch.addGeometry(Part.Circle(FreeCAD.Vector(), FreeCAD.Vector(0, 0, 1), radius))
        sketch.addConstraint(Constraint(kind, number, value))
    doc.recompute()
    return sketch


def test_the_published_example_is_judged_in_the_case_that_is_chosen(doc):
    steel = {"modulus": "20000 kgf/mm²", "poisson": 0.22, "yield_stress": "80 kgf/mm²", "safety": 2}
    obj = api.make_diaphragm(doc, radius=100, centre_radius=47.444, thickness=1, pressure="2.644 kgf/cm²", **steel)
    assert obj.Verdict == "no requirement" and math.isnan(obj.Stress)
    with pytest.raises(DimChainError, match="held or free"):
        api.make_diaphragm_chain(obj, "stress")
    api.set_diaphragm(obj, centre="held")
    assert (obj.Verdict, obj.Warnings) == ("pass", [])
    assert (obj.Force, obj.AllowablePressure) == pytest.approx((4391, 0.25932), rel=2e-4)
    force = api.make_diaphragm_chain(obj, "force", minimum=4300)
    assert (force.Unit, force.Verdict, float(force.Nominal)) == ("N", "pass", pytest.approx(4391, rel=2e-4))
    api.set_diaphragm(obj, centre="free", shear_modulus="8200 kgf/mm²")
    assert obj.Label.endswith("free, outside the theory (fail)") and "6.56 mm" in obj.Warnings[0]
    assert api.to_diaphragm(obj).poisson == pytest.approx(20000 / 16400 - 1)
    assert "passes no force" in force.Problem


def test_chains_share_the_tolerances_and_follow_edits_and_the_file(doc, plate, tmp_path):
    stress, moved = (api.make_diaphragm_chain(plate, each) for each in ("stress", "travel"))
    tolerate(stress, "±0.05", "±0.02", "±0.01")
    spans = (9.95, 10.05), (4.98, 5.02), (0.79, 0.81), RANGE
    assert (limits(stress), limits(moved)) == (over(free_stress, *spans), over(travel, *spans))
    assert stress.Verdict == "pass"
    assert not any("Touched" in obj.State for obj in doc.Objects)
    plate.Safety, plate.Thickness = 3, 0.9
    doc.recompute()
    assert stress.Verdict == "pass"
    plate.Safety = 3.3  # 485 MPa: the nominal 484 passes, and the tolerances do not.
    doc.recompute()
    assert (plate.Verdict, stress.Verdict) == ("pass", "fail")
    assert any("over the allowable" in note for note in moved.Notes)
    doc.saveAs(path := str(tmp_path / "plate.FCStd"))
    FreeCAD.closeDocument(doc.Name)
    doc = FreeCAD.openDocument(path)
    api.set_diaphragm(doc.Diaphragm, pressure="100 psi")
    assert limits(api.chains(doc)[1]) == over(travel, *spans[:2], (0.89, 0.91), [0.6894757])
    doc.removeObject("Diaphragm")
    doc.recompute()
    assert [chain.Verdict for chain in api.chains(doc)] == ["broken"] * 2


def test_a_tolerance_alone_can_leave_the_theory(doc, plate):
    api.set_diaphragm(plate, thickness=0.5)
    stack = api.make_chain(doc)
    api.add_link(stack, "1 ±0.1")
    moved = api.add_travel(stack, plate).Chain
    tolerate(moved, "±0", "±0", "±0.01")
    assert (plate.Warnings, moved.Model.Warnings) == ([], [])
    api.set_tolerance(moved.Links[2], "±0.1")
    assert plate.Warnings == [] and moved.Model.Label.endswith("outside the theory")
    assert "outside the theory" in stack.Label
    assert any(f"travels {travel(10, 5, 0.4, RANGE[1]):.3g} mm" in note for note in stack.Notes)
    with pytest.raises(DimChainError, match="already"):
        api.add_travel(stack, plate)


def test_a_bound_diameter_gives_a_radius_and_half_its_tolerance(doc, plate, circles):
    moved = api.make_diaphragm_chain(plate, "travel")
    tolerate(moved, "±0.3", "±0.02", "±0")
    api.set_diaphragm(plate, radius=(circles, "Constraint1"), centre_radius=(circles, "Constraint2"))
    assert [link.Tolerance for link in moved.Links[:2]] == ["", "±0.02"]
    api.set_tolerance(moved.Links[0], "±0.1")
    circles.setDatum(0, FreeCAD.Units.Quantity("24 mm"))
    doc.recompute()
    assert float(plate.Radius) == 12
    assert limits(moved) == over(travel, (11.95, 12.05), (4.98, 5.02), [0.8], RANGE)
    circles.delConstraint(0)
    doc.recompute()
    assert (plate.Verdict, moved.Verdict) == ("broken", "broken") and math.isnan(plate.Travel)
    api.set_diaphragm(plate, radius=11)
    assert plate.Travel == pytest.approx(travel(11, 5, 0.8, RANGE[1])) and not moved.Problem
    circles.addConstraint(Constraint("Radius", 1, 6))
    doc.recompute()
    assert plate.Verdict == "broken"


def test_a_thickness_in_the_stack_too_is_one_variable(doc, plate):
    moved = api.make_diaphragm_chain(plate, "travel")
    tolerate(moved, "±0", "±0", "±0.02")
    body = api.make_diaphragm_body(plate)
    gap = api.make_chain(doc, (body, flat_face(body, 0)), (body, flat_face(body, 0.8)))
    api.reverse_gap(gap)
    api.add_link(gap, "1.5 ±0")
    assert api.add_travel(gap, plate).Chain is moved
    expected = over(lambda h, q: 1.5 - h - travel(10, 5, h, q), (0.78, 0.82), RANGE)
    apart = over(lambda h, same, q: 1.5 - h - travel(10, 5, same, q), (0.78, 0.82), (0.78, 0.82), RANGE)
    assert limits(gap) == expected and expected[0] - apart[0] > 0.004
    assert len(api.to_chain(gap).links) == 5


def test_the_body_is_parametric_and_sizing_changes_it(doc, plate):
    def volume(radius, centre, thickness):
        rim = (radius + 2.5) ** 2
        return pytest.approx(math.pi * (rim * thickness + 2.4 * (rim - radius**2 + centre**2)))

    body = api.make_diaphragm_body(plate)
    assert body.Shape.Volume == volume(10, 5, 0.8) and plate.RadiusOwner.FullyConstrained
    api.optimise_diaphragm(plate)
    api.resize_diaphragm(plate)
    exact = math.sqrt(free_stress(10, 4.748, 1, RANGE[1]) / 800)
    assert float(plate.Thickness) == pytest.approx(exact, abs=1e-4) and plate.Verdict == "pass"
    assert body.Shape.Volume == volume(10, 4.748, float(plate.Thickness))
    doc.undo()
    assert (float(plate.Thickness), body.Shape.Volume) == (0.8, volume(10, 4.748, 0.8))
    plate.RadiusOwner.setExpression(".Constraints.Thickness", "0.8 mm")
    with pytest.raises(DimChainError, match="expression"):
        api.resize_diaphragm(plate)


def test_a_body_follows_the_sizes_that_were_bound_before(doc, plate, circles):
    api.set_diaphragm(plate, radius=(circles, "Constraint1"))
    body = api.make_diaphragm_body(plate)
    api.resize_diaphragm(plate, "thickness")
    radius = 0.8 * math.sqrt(800 / free_stress(1, 0.5, 1, RANGE[1]))
    assert circles.Constraints[0].Value == pytest.approx(2 * radius, abs=0.02)
    assert max(vertex.X for vertex in body.Shape.Vertexes) == pytest.approx(float(plate.Radius) + 2.5)


def test_sizes_that_break_the_model_are_taken_back(doc, plate):
    disc = doc.addObject("Part::Cylinder", "Disc")
    disc.Radius, disc.Height = 10, 3
    shim = doc.addObject("Part::Box", "Shim")
    shim.setExpression("Height", "Disc.Height - 2 mm")
    doc.recompute()
    api.set_diaphragm(plate, thickness=(disc, "Height"))
    with pytest.raises(DimChainError, match="Shim fails"):
        api.resize_diaphragm(plate)
    assert (float(disc.Height), float(plate.Thickness), shim.isValid()) == (3, 3, True)


def test_a_size_from_another_file(doc, plate, tmp_path):
    other = FreeCAD.newDocument("Housing")
    bore = other.addObject("Part::Cylinder", "Bore")
    bore.Radius = 12
    other.recompute()
    with pytest.raises(DimChainError, match="Save both"):
        api.set_diaphragm(plate, radius=(bore, "Radius"))
    for each in (other, doc):
        each.saveAs(str(tmp_path / f"{each.Name}.FCStd"))
    api.set_diaphragm(plate, radius=(bore, "Radius"))
    body = api.make_diaphragm_body(plate)
    bore.Radius = 11
    other.recompute()
    assert plate.Travel == pytest.approx(travel(11, 5, 0.8, RANGE[1]))
    doc.recompute()
    assert max(vertex.X for vertex in body.Shape.Vertexes) == pytest.approx(14)


def test_sizing_from_a_force_alone(doc):
    steel = {"modulus": 2e5, "poisson": 0.22, "yield_stress": "80 kgf/mm²", "safety": 2}
    obj = api.make_diaphragm(doc, pressure=0.25932, centre="held", **steel)
    assert obj.Problem == "Give the radius, the centre's radius, the thickness."
    api.resize_diaphragm(obj, force=4391)
    assert [float(obj.Radius), float(obj.CentreRadius), float(obj.Thickness)] == pytest.approx(
        [100, 47.46, 1], rel=2e-3
    )
    assert obj.Verdict == "pass"


def test_freecad_materials(doc, plate):
    assert {"Steel-S235JR", "Steel-Generic"} <= set(api.diaphragm_materials())
    api.set_diaphragm(plate, material="Steel-S235JR")
    found = plate.Material, plate.Modulus, plate.Poisson, plate.ShearModulus, plate.YieldStress
    assert found == ("Steel-S235JR", "210000 MPa", "0.3", "", "235 MPa")
    api.set_diaphragm(plate, material="Steel-Generic")
    assert plate.Problem == "Give the yield stress."
    box = doc.addObject("Part::Box", "Box")
    with pytest.raises(DimChainError, match="no material"):
        api.set_diaphragm(plate, material=box)
    if hasattr(box, "ShapeMaterial"):
        import Materials

        box.ShapeMaterial = next(m for m in Materials.MaterialManager().Materials.values() if m.Name == "Iron-Generic")
        api.set_diaphragm(plate, material=box)
        assert (plate.Modulus, plate.AllowableStress) == ("211000 MPa", 214)


@pytest.mark.parametrize(
    ("values", "message"),
    [
        ({"centre_radius": 10}, "centre's radius"),
        ({"thickness": -1}, "thickness"),
        ({"radius": "wide"}, "radius"),
        ({"pressure": "5 stone"}, "Unknown unit"),
        ({"poisson": "x"}, "Poisson"),
        ({"poisson": 0.3, "shear_modulus": 8e4}, "either"),
        ({"shear_modulus": 1e4}, "shear modulus"),
        ({"safety": 0.5}, "safety"),
        ({"centre": "loose"}, "held, free"),
        ({"material": "Cheese"}, "no material"),
        ({"diameter": 3}, "Unknown value"),
    ],
)
def test_bad_input_changes_nothing(doc, plate, values, message):
    before = doc.UndoCount, plate.Label
    with pytest.raises(DimChainError, match=message):
        api.set_diaphragm(plate, **values)
    with pytest.raises(DimChainError, match=message):
        api.make_diaphragm(doc, **{**SIZES, "modulus": 2e5, **values})
    assert (doc.UndoCount, plate.Label, len(doc.Objects)) == (*before, 1)


def test_the_sensor_clears_its_stop_and_lands_on_it_before_it_yields():
    gap = sensor_stop.build()
    doc = gap.Document
    assert {link.Proxy.term(link).name: link.Origin for link in gap.Links} == dict.fromkeys(
        ("Element.Rim", "Element.Membrane", "Stop.Boss"), "traced"
    )
    plates = (3.19, 3.21), (1.49, 1.51), (0.2985, 0.3015)

    def left(radius, centre, h, q, rim, boss):
        return rim - h - boss - travel(radius, centre, h, q)

    assert limits(gap) == over(left, *plates, RANGE, (0.5115, 0.5145), (0.199, 0.201))
    assert [chain.Verdict for chain in api.chains(doc)] == ["pass", "pass", "no requirement", "pass"]
    assert not any(getattr(obj, "Warnings", None) or getattr(obj, "Assumed", None) for obj in doc.Objects)
    assert monte_carlo(api.to_chain(gap), 10_000, seed=1).rejects == 0
    at_yield = over(lambda *sizes: travel(*sizes, 1) * 1170 / free_stress(*sizes, 1), *plates)[0]
    assert at_yield > float(gap.RequiredMaximum) + travel(3.21, 1.49, 0.2985, RANGE[0])
    doc.ElementProfile.setDatum("Membrane", FreeCAD.Units.Quantity("0.29 mm"))
    doc.recompute()
    assert float(gap.Nominal) == pytest.approx(left(3.2, 1.5, 0.29, sum(RANGE) / 2, 0.513, 0.2))


def test_two_chains_of_one_diaphragm_have_one_pressure(doc, plate):
    difference = api.make_chain(doc)
    for ratio in (1, -1):
        inner = api.make_diaphragm_chain(plate, "travel", name=f"Travel {ratio}")
        api.nest_chain(difference, inner, ratio)
    assert (float(difference.Minimum), float(difference.Maximum)) == pytest.approx((0, 0), abs=1e-12)
    # 0.3 × 7.845 × (10² − 5²) / (76923 × 0.8)
    assert "The limits leave out shear, which adds up to about 0.0029 mm to the travel." in inner.Notes
