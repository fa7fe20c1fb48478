"""Spatial chains in documents, against FreeCAD's own placements and assembly solver."""

import math

import FreeCAD
import numpy as np
import pytest
from FreeCAD import Placement, Rotation, Vector

from build import at, block, link, plane
from dimchain import DimChainError, api
from dimchain.examples import wing_box
from dimchain.examples.modelling import ground, has_joints, join, new_assembly

TERMS = ("x", "y", "z", "rx", "ry", "rz")
UP = Vector(0, 0, 1)


def system(parent, name, placement):
    obj = parent.newObject("PartDesign::CoordinateSystem", name)
    obj.Placement = placement
    return obj


def step(term, size):
    axis = Vector(*np.eye(3)[TERMS.index(term) % 3])
    return Placement(Vector(), Rotation(axis, size)) if term[0] == "r" else Placement(axis * size, Rotation())


def six(was, now):
    turn = now.Rotation * was.Rotation.inverted()
    return np.array([*(now.Base - was.Base), *(turn.Axis * math.remainder(math.degrees(turn.Angle), 360))])


def ratios(chain, name):
    chains = api.to_spatial(chain).chains().values()
    return [next(each.ratio for each in one.links if each.name == name) for one in chains]


def nominal(chain):
    spatial = api.to_spatial(chain)
    sizes = dict(spatial._core.sizes)
    return spatial.assembly.placement(spatial.end, sizes, spatial.start).ravel()


class Jigged:
    """An arm within a carrier, which FreeCAD's expressions hold on a jig's locator."""

    def __init__(self, doc):
        self.jig, self.carrier = (doc.addObject("App::Part", name) for name in ("Jig", "Carrier"))
        self.arm = self.carrier.newObject("App::Part", "Arm")
        self.jig.Placement = Placement(Vector(5, -7, 11), Rotation(20, 30, 40))
        self.arm.Placement = Placement(Vector(9, 8, 7), Rotation(-50, 15, 5))
        self.gauge = system(self.jig, "Gauge", Placement(Vector(300, 20, 0), Rotation(10, -20, 70)))
        self.locator = system(self.jig, "Locator", Placement(Vector(0, 40, 90), Rotation(80, 10, -30)))
        self.hole = system(self.carrier, "Hole", Placement(Vector(12, 0, 3), Rotation(0, 45, 10)))
        self.tip = system(self.arm, "Tip", Placement(Vector(200, 10, -30), Rotation(33, 0, 12)))
        self.carrier.setExpression("Placement", "Jig.Placement * Locator.Placement * minvert(Hole.Placement)")
        doc.recompute()
        self.chain = chain = api.make_spatial_chain(doc)
        self.frames = (self.gauge, self.locator, self.hole, self.tip)
        self.paths = [api.add_frame(chain, each, **dict.fromkeys(TERMS, "±0.1")) for each in self.frames]
        api.locate_part(chain, "Carrier", "Jig/Locator", "Carrier/Hole", stage=1)
        api.set_deviation(chain, "Jig/Gauge", "Carrier/Arm/Tip")

    def closing(self):
        self.jig.Document.recompute()
        return self.gauge.getGlobalPlacement().inverse() * self.tip.getGlobalPlacement()


@pytest.fixture
def rig(doc):
    return Jigged(doc)


def test_transforms_and_all_ratios_are_those_of_freecads_placements(rig):
    assert rig.paths == ["Jig/Gauge", "Jig/Locator", "Carrier/Hole", "Carrier/Arm/Tip"]
    was, chains = rig.closing(), api.to_spatial(rig.chain).chains().values()
    assert nominal(rig.chain) == pytest.approx(was.Matrix.A, abs=1e-9)
    found = {each.name: [one.links[i].ratio for one in chains] for i, each in enumerate(api.to_chain(rig.chain).links)}
    api.delete_chain(rig.chain)
    for obj, path in zip(rig.frames, rig.paths, strict=True):
        home = obj.Placement.copy()
        for term in TERMS:
            moved = []
            for size in (0.05, -0.05):
                obj.Placement = home * step(term, size)
                moved.append(six(was, rig.closing()))
            assert found[f"{path} {term}"] == pytest.approx((moved[0] - moved[1]) / 0.1, abs=1e-5), (path, term)
        obj.Placement = home


def test_frames_follow_edits_and_a_saved_file(rig, doc, tmp_path):
    before = float(rig.chain.Maximum)
    rig.arm.Placement = at(900, 0, 0)
    closing = rig.closing()
    assert nominal(rig.chain) == pytest.approx(closing.Matrix.A, abs=1e-9)
    after = float(rig.chain.Maximum)
    assert after > 1.5 * before
    assert not [obj.Name for obj in doc.Objects if "Touched" in obj.State]
    doc.saveAs(str(tmp_path / "rig.FCStd"))
    FreeCAD.closeDocument(doc.Name)
    (chain,) = api.chains(FreeCAD.openDocument(str(tmp_path / "rig.FCStd")))
    assert float(chain.Maximum) == pytest.approx(after)
    assert nominal(chain) == pytest.approx(closing.Matrix.A, abs=1e-9)


def test_a_lost_frame_breaks_the_chain_until_it_is_picked_again(rig, doc):
    before, home = float(rig.chain.Maximum), rig.tip.Placement.copy()
    doc.removeObject("Tip")
    doc.recompute()
    assert "Frame Carrier/Arm/Tip: Tip is no longer" in rig.chain.Problem
    again = system(rig.arm, "Tip", home)
    doc.recompute()
    assert rig.chain.Verdict == "broken" and math.isnan(float(rig.chain.Maximum))
    api.edit_frame(rig.chain, "Carrier/Arm/Tip", pick=again)
    assert float(rig.chain.Maximum) == pytest.approx(before)


def test_a_deleted_top_level_part_breaks_the_chain(doc):
    box = doc.addObject("Part::Box", "Box")
    chain = api.make_spatial_chain(doc)
    api.set_deviation(chain, "", api.add_frame(chain, box, z="+0.2/+0.1"))
    doc.recompute()
    assert (float(chain.Minimum), float(chain.Maximum)) == pytest.approx((0.1, 0.2))
    doc.removeObject("Box")
    doc.recompute()
    assert "Box is no longer" in chain.Problem


def test_a_part_that_is_put_into_a_container_moves_with_it(doc):
    base, box = (doc.addObject("Part::Box", name) for name in ("Base", "Box"))
    box.Placement = at(100)
    chain = api.make_spatial_chain(doc)
    api.set_deviation(chain, "", api.add_frame(chain, box))
    api.locate_part(chain, "Box", api.add_frame(chain, base, ry="±1"))
    holder = doc.addObject("App::Part", "Holder")
    holder.Placement = at(100)
    doc.recompute()
    for edit, lever in ((lambda: holder.addObject(box), 200), (lambda: setattr(holder, "Placement", at(300)), 400)):
        edit()
        doc.recompute()
        assert float(chain.Maximum) == pytest.approx(lever * math.sin(math.radians(1)))


def test_origin_planes_and_elements_of_arrays(doc):
    body = doc.addObject("PartDesign::Body", "Body")
    body.Placement = Placement(Vector(1, 2, 3), Rotation(10, 0, 0))
    mark, array = system(body, "Mark", at(100)), link(doc, body, "Array", at(0, 5))
    array.ElementCount = 2
    doc.recompute()
    array.ElementList[1].Placement, side = at(0, 0, 50), body.Origin.OriginFeatures[4]
    doc.recompute()
    chain = api.make_spatial_chain(doc)
    for pick, expected in (
        (side, body.Placement * side.Placement),
        ((body, "Mark.X"), mark.getGlobalPlacement()),
        ((array, "1.Mark."), at(100, 5, 50)),
        ((array.ElementList[1], "Mark."), at(100, 5, 50)),
    ):
        api.set_deviation(chain, "", api.add_frame(chain, pick, z="±0.1"))
        assert nominal(chain) == pytest.approx(expected.Matrix.A, abs=1e-9)


def test_instances_attached_frames_and_bound_dimensions(doc):
    body = block(doc)
    doc.recompute()
    pad, top = body.Tip, system(body, "Top", Placement())
    setattr(top, "AttachmentSupport" if hasattr(top, "AttachmentSupport") else "Support", [plane(pad, UP, 10)])
    top.MapMode = "FlatFace"
    low, high = link(doc, body, "Low"), link(doc, body, "High", at(0, 0, 10))
    doc.recompute()
    chain = api.make_spatial_chain(doc)
    for each in (low, high):
        end = api.add_frame(chain, (each, "Top."), z=(pad, "Length"))
    api.set_deviation(chain, api.add_frame(chain, low), end)
    assert any("Nothing locates Low and High" in note for note in chain.Notes)
    api.locate_part(chain, "High", "Low/Top")
    api.set_tolerance(api.links(chain)[0], "+0.1/0")
    assert (float(chain.Minimum), float(chain.Maximum)) == pytest.approx((0, 0.2))
    assert not any("Nothing locates" in note for note in chain.Notes)
    pad.Length = 14
    doc.recompute()
    assert nominal(chain)[11] == pytest.approx(24) and float(chain.Nominal) == pytest.approx(0, abs=1e-9)
    pad.Length = 0
    doc.recompute()
    assert "fails to recompute" in chain.Problem


@pytest.mark.skipif(not has_joints(), reason="needs the Assembly workbench")
def test_joint_frames_against_the_assembly_solver(doc):
    body, assembly = block(doc), new_assembly(doc)
    base, lid = (link(assembly, body, name) for name in ("Base", "Lid"))
    base.Placement = Placement(Vector(3, 4, 5), Rotation(10, 20, 30))
    doc.recompute()
    ground(assembly, base)
    joint = join(assembly, "Fixed", (base, plane(body, UP, 10)[1]), (lid, plane(body, Vector(1, 0, 0), 30)[1]))

    def closing():
        for _ in range(2):
            doc.recompute()
            assembly.solve()
        doc.recompute()
        return base.Placement.inverse() * lid.Placement

    closing()
    chain = api.make_spatial_chain(doc)
    assert api.add_joint_frames(chain, joint) == ("Base/Fixed", "Lid/Fixed")
    api.edit_frame(chain, "Base/Fixed", **dict.fromkeys(TERMS, "±0.1"))
    api.set_deviation(chain, api.add_frame(chain, base), api.add_frame(chain, (assembly, "Lid.")))
    body.Tip.Length = 25
    was = closing()
    assert nominal(chain) == pytest.approx(was.Matrix.A, abs=1e-6)
    expected = {term: ratios(chain, f"Base/Fixed {term}") for term in TERMS}
    for term in TERMS:
        moved = []
        for size in (0.1, -0.1):
            joint.Offset1 = step(term, size)
            moved.append(six(was, closing()))
        assert expected[term] == pytest.approx((moved[0] - moved[1]) / 0.2, abs=1e-4), term
    setattr(joint, *(("Suppressed", True) if hasattr(joint, "Suppressed") else ("Activated", False)))
    doc.recompute()
    assert "switched off" in chain.Problem


def test_renaming_removing_and_undoing(rig, doc):
    chain, before = rig.chain, float(rig.chain.Maximum)
    api.locate_part(chain, "Carrier", "Jig/Locator", "Carrier/Hole", 2, name="Wing")
    assert api.edit_frame(chain, "Wing/Arm/Tip", name="End") == "Wing/Arm/End"
    assert api.links(chain)[-1].Title == "Wing/Arm/End rz" and float(chain.Maximum) == pytest.approx(before)
    assert set(api.to_spatial(chain).by_stage("z")) == {0, 2}
    api.edit_frame(chain, "Wing/Arm/End", z=None)
    assert len(api.links(chain)) == 23 and float(chain.Maximum) < before
    doc.undo()
    assert len(api.links(chain)) == 24 and float(chain.Maximum) == pytest.approx(before)
    api.remove_frame(chain, "Wing/Arm/End")
    assert len(chain.Links) == 18 and chain.Verdict == "broken"


def test_one_link_can_be_two_terms(doc):
    chain, box = api.make_spatial_chain(doc), doc.addObject("Part::Box", "Box")
    left = api.add_frame(chain, box, "Left", x=("40 ±0.2", -0.5))
    right = api.add_frame(chain, box, "Right", x=(api.links(chain)[0], 0.5))
    api.set_deviation(chain, left, right, "x")
    assert (float(chain.Minimum), float(chain.Maximum)) == pytest.approx((-0.2, 0.2))
    api.add_link(chain, "5 ±1", name="Spare")
    assert float(chain.Maximum) == pytest.approx(0.2) and any("Spare" in note for note in chain.Notes)


def test_bad_input_changes_nothing(rig, doc):
    chain, box = rig.chain, doc.addObject("Part::Box", "Box")
    outer = api.make_chain(doc)
    api.nest_chain(outer, chain)
    doc.recompute()
    doc.UndoMode = 0
    before = chain.Model.Layout, len(doc.Objects), chain.Label
    for action, message in (
        (lambda: api.add_frame(chain, (box, "Face1")), "no axes"),
        (lambda: api.add_frame(chain, "Box"), "A frame is"),
        (lambda: api.add_frame(chain, (box, 1)), "Only a joint"),
        (lambda: api.add_frame(chain, box, x="±0.1", w="±0.1"), "Unknown term"),
        (lambda: api.add_frame(chain, box, x="±0.1", y="wide"), "Cannot read"),
        (lambda: api.add_frame(chain, box, x=3), "A term is"),
        (lambda: api.add_frame(chain, box, rx=(box, "Length")), "Give a ratio"),
        (lambda: api.add_frame(chain, box, x=(box, "Length"), y=outer), "depends on"),
        (lambda: api.add_frame(chain, box, on="Jig/Gauge"), "cannot stand on"),
        (lambda: api.add_frame(chain, box, "Gauge", part="Jig"), "already has"),
        (lambda: api.add_frame(chain, box, part="Jig/Gauge"), "both a frame and a part"),
        (lambda: api.locate_part(chain, "Jig", "Carrier/Hole"), "closed loop"),
        (lambda: api.locate_part(chain, "Carrier", "Jig/Gauge", "Jig/Locator"), "own frames"),
        (lambda: api.locate_part(chain, "Carrier", stage=-1), "whole number"),
        (lambda: api.remove_frame(chain, "Jig/Locator"), "locates Carrier"),
        (lambda: api.set_deviation(chain, end="Nowhere"), "no frame"),
        (lambda: api.set_deviation(chain, component="radius"), "Unknown component"),
        (lambda: api.to_spatial(outer), "not a spatial chain"),
    ):
        with pytest.raises(DimChainError, match=message):
            action()
        assert (chain.Model.Layout, len(doc.Objects), chain.Label) == before, message


def layer(viscosity, expansion, temperature, pressure):
    return 0.02 * math.sqrt(viscosity / pressure) * (1 - expansion * 1e-6 * (temperature - 20))


def test_a_laminate_is_labelled_and_is_a_link_of_any_chain(doc):
    skin = api.make_laminate(doc, "3 × 0.25 ±0.02; 0.1 ±0.01", name="Skin", pressure="0.5 ±0.1 MPa")
    thin, thick = 0.78 + 3 * layer(1.7, 70, 125, 0.6), 0.92 + 3 * layer(2.3, 50, 115, 0.4)
    assert (float(skin.Minimum), float(skin.Maximum)) == pytest.approx((thin, thick))
    assert [each.unit for each in api.to_chain(skin).links] == [*["mm"] * 4, "Pa·s", "10⁻⁶/K", "°C", "MPa"]
    assert "illustrative" in skin.Label and "illustrative" in skin.Model.Label
    gap = api.make_chain(doc)
    api.add_link(gap, "2 ±0.1")
    api.nest_chain(gap, skin, -1)
    assert float(gap.Minimum) == pytest.approx(1.9 - thick) and any("illustrative" in note for note in gap.Notes)
    api.edit_laminate(skin, "2 × 0.5 ±0.05", "0.01 * viscosity", viscosity="3 +1/0")
    assert float(gap.Minimum) == pytest.approx(1.9 - 1.1 - 0.04)
    assert "illustrative" not in " ".join([skin.Label, skin.Model.Label, *gap.Notes])
    api.set_tolerance(api.links(skin)[2], None)
    assert "deviations of its own" in gap.Problem


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"plies": ""}, "one or more"),
        ({"plies": "4 × 0.25"}, "with its tolerance"),
        ({"plies": "301 × 0.25 ±0.01"}, "300"),
        ({"binder": "heat"}, "uses heat"),
        ({"binder": "-1"}, "thick"),
        ({"pressure": "5 h7"}, "in MPa"),
        ({"humidity": "5 ±1"}, "no humidity"),
    ],
)
def test_a_bad_laminate_changes_nothing(doc, options, message):
    skin = api.make_laminate(doc, "4 × 0.25 ±0.02")
    doc.UndoMode, before = 0, (len(doc.Objects), skin.Label)
    with pytest.raises(DimChainError, match=message):
        api.make_laminate(doc, **{"plies": "2 × 1 ±0.1", **options})
    with pytest.raises(DimChainError, match=message):
        api.edit_laminate(skin, **options)
    assert (len(doc.Objects), skin.Label) == before


def test_the_wing_box_adds_up_by_hand():
    chain = wing_box.build()
    skin, wall = (each for each in api.chains(chain.Document) if each is not chain)
    assert nominal(chain)[11] == pytest.approx(0.8)
    # Each term's half field times its lever to the tip rib's middle, 173 mm aft of the front spar.
    jig = [0.1, math.radians(0.01) * (230 - 173), math.radians(0.005) * (1140 - 212)]
    halves = [*jig, *jig, math.radians(0.08) * (173 - float(wall.Nominal)), 0.1, 0.25]
    sigmas = [*(half / 3 for half in halves), float(skin.Sigma), float(skin.Sigma), float(wall.Sigma)]
    assert float(chain.Sigma) == pytest.approx(math.hypot(*sigmas), rel=1e-6)
    assert (chain.Verdict, chain.Linearity) == ("pass", "non-linear")
    spatial = api.to_spatial(chain)
    stages = spatial.by_stage("z")
    assert stages[2] == pytest.approx((sigmas[8] ** 2 + sigmas[9] ** 2) / math.hypot(*sigmas) ** 2, rel=1e-5)
    assert set(stages) == {0, 1, 2} and set(spatial.by_level("z")) == {1, 2}
    solids = [obj for obj in chain.Document.Objects if obj.TypeId == "Part::Feature"]
    assert len(solids) == 8 and all(obj.Shape.isValid() and obj.Shape.Volume > 0 for obj in solids)


def test_only_a_laminates_plies_expand(doc):
    skin = api.make_laminate(doc, "2 × 1 ±0.1", "0.1 * pressure", pressure="0.5 ±0.1")
    for ply in api.links(skin)[:2]:
        ply.Expansion = "30"
    api.set_temperature(skin, 20, 120)
    assert float(skin.Maximum) == pytest.approx(2.2 * 1.003 + 0.06)


@pytest.mark.parametrize("how", ["recess", "profile", "nested"])
def test_what_is_no_ply_is_not_made_one(doc, how):
    skin, other = api.make_laminate(doc, "3 × 0.25 ±0.02"), api.make_chain(doc)
    api.add_link(other, "0.3 ±0.05")
    {
        "recess": lambda: api.add_link(skin, "0.3 ±0.05", -1),
        "profile": lambda: api.add_source(skin, "profile", tolerance=0.1),
        "nested": lambda: api.nest_chain(skin, other, -1),
    }[how]()
    assert "is not a ply" in skin.Problem


def test_a_terms_proposed_nominal_is_applied_as_deviations(doc):
    chain, part = api.make_spatial_chain(doc), doc.addObject("Part::Box", "Box")
    doc.recompute()
    api.set_deviation(chain, "", api.add_frame(chain, part, z="200 ±0.05"), "z")
    api.set_requirement(chain, 0.1, 0.3)
    api.apply_allocation(doc, api.allocate(chain, "nominal"))
    assert (float(chain.Minimum), float(chain.Maximum)) == pytest.approx((0.15, 0.25))
