"""Mechanisms of built-in joints, against closed forms."""

import cmath
import math

import FreeCAD
import numpy as np
import Part
import pytest
from FreeCAD import Placement, Rotation, Vector
from Sketcher import Constraint

from build import needs_joints
from dimchain import api
from dimchain.examples.modelling import ground, join, new_assembly
from linkages import RATIOS, link_named, needs_models, opened, ratios, rocker_end


def bar(doc, assembly, name, start, end):
    """A disc with holes of radius 3 and 4, whose distance is the sketch's `length`."""
    body = doc.addObject("PartDesign::Body", name)
    sketch, length = body.newObject("Sketcher::SketchObject", f"{name}Sketch"), abs(end - start)
    circles = [(0, 3), (length, 4), (length / 2, length)]
    sketch.addGeometry([Part.Circle(Vector(x, 0, 0), Vector(0, 0, 1), radius) for x, radius in circles])
    constraints = [("DistanceX", 0, 3, 1, 3, length), ("Coincident", 0, 3, -1, 1), ("PointOnObject", 1, 3, -1)]
    sketch.addConstraint([Constraint(*each) for each in [*constraints, ("Radius", 0, 3.0), ("Radius", 1, 4.0)]])
    sketch.renameConstraint(0, name.lower())
    pad = body.newObject("PartDesign::Pad", f"{name}Pad")
    pad.Profile, pad.Length = sketch, 2
    assembly.addObject(body)
    body.Placement = Placement(
        Vector(start.real, start.imag, 0), Rotation(math.degrees(cmath.phase(end - start)), 0, 0)
    )
    doc.recompute()
    faces = list(enumerate(body.Shape.Faces, 1))
    return [
        (body, next(f"Face{i}" for i, f in faces if abs(getattr(f.Surface, "Radius", 0) - r) < 1e-6)) for r in (3, 4)
    ]


@needs_joints
def test_a_four_bar_of_joints_has_its_parts_dimensions_as_links(doc):
    assembly, b, c = new_assembly(doc), cmath.rect(416, math.radians(430 / 3)), rocker_end(416, 999, 715, 1000, 430 / 3)
    places = {"Ground": (0j, 1000 + 0j), "Crank": (0j, b), "Coupler": (b, c), "Rocker": (1000 + 0j, c)}
    base, crank, coupler, rocker = (bar(doc, assembly, name, *ends) for name, ends in places.items())
    ground(assembly, base[0][0])
    for pair in ((base[0], crank[0]), (crank[1], coupler[0]), (coupler[1], rocker[1]), (base[1], rocker[0])):
        join(assembly, "Revolute", *pair)
    doc.recompute()
    chain = api.make_mechanism(assembly)
    assert (chain.Model.Driver, chain.Model.Output) == ("angle(A, B)", "angle(D, C)")
    assert ratios(chain) == pytest.approx(RATIOS, abs=1e-6)

    api.set_tolerance(link_named(chain, "crank"), "±0.03")
    assert "±0.03" in [link.Tolerance for link in api.links(api.make_chain(doc, *crank))]
    doc.CouplerSketch.setDatum(0, FreeCAD.Units.Quantity("980 mm"))
    doc.recompute()
    assembly.solve()
    doc.recompute()
    assert float(link_named(chain, "coupler").Nominal) == 980
    assert float(chain.Nominal) == pytest.approx(doc.Rocker.Placement.Rotation.toEuler()[0], abs=1e-4)


@needs_joints
@needs_models
def test_the_crank_slider_of_plain_shapes(tmp_path):
    doc = opened(tmp_path, "builtin/crank_slider")
    placements = [str(obj.Placement) for obj in doc.Assembly.Group if hasattr(obj, "Placement")]
    chain = api.make_mechanism(doc.Assembly)
    assert [float(link.Nominal) for link in api.links(chain)] == [15, 50]
    band = api.sweep_mechanism(chain)
    turn = np.radians(band.positions)
    assert band.nominal == pytest.approx(15 * np.cos(turn) - np.sqrt(50**2 - (15 * np.sin(turn)) ** 2))
    assert placements == [str(obj.Placement) for obj in doc.Assembly.Group if hasattr(obj, "Placement")]


def block(doc, assembly, name, place, turn, *holes):
    """A plain shape with holes at these points, and a rail along its x axis. Gives their faces, the rail's last."""
    shape = Part.makeBox(400, 400, 4, Vector(-200, -200, -2))
    for number, at in enumerate(holes, 1):
        shape = shape.cut(Part.makeCylinder(number / 10, 4, Vector(at.real, at.imag, -2)))
    part = doc.addObject("Part::Feature", name)
    part.Shape = Part.makeCompound([shape, Part.makeCylinder(1, 10, Vector(-5, 0, 0), Vector(1, 0, 0))])
    part.Placement = Placement(Vector(place.real, place.imag, 0), Rotation(math.degrees(turn), 0, 0))
    assembly.addObject(part)
    radii = [round(getattr(face.Surface, "Radius", 0), 6) for face in part.Shape.Faces]
    return [(part, f"Face{radii.index(r) + 1}") for r in (*(n / 10 for n in range(1, len(holes) + 1)), 1)]


@needs_joints
def test_an_offset_rocking_guide_with_a_crank_of_two_fixed_parts(doc):
    """The rod at B slides in a block that rocks about D, on a line that passes 7 from D."""

    def slope(arm=12.0, tip=8.0, base=60.0, offset=7.0, angle=50.0):
        line = base - cmath.rect(arm + tip, math.radians(angle))
        return cmath.phase(line) + math.asin(offset / abs(line))

    assembly, way, turn = new_assembly(doc), cmath.rect(1, math.radians(50)), slope()
    frame = block(doc, assembly, "Frame", 0j, 0, 0j, 60 + 0j)
    arm = block(doc, assembly, "Arm", 0j, math.radians(50), 0j, 12 + 0j)
    tip = block(doc, assembly, "Tip", 12 * way, math.radians(50), 0j, 8 + 0j)
    rod = block(doc, assembly, "Rod", 20 * way, turn, 0j)
    guide = block(doc, assembly, "Guide", 60 + 7j * cmath.rect(1, turn), turn, -7j)
    ground(assembly, doc.Frame)
    for kind, *pair in (
        ("Revolute", frame[0], arm[0]),
        ("Fixed", arm[1], tip[0]),
        ("Revolute", tip[1], rod[0]),
        ("Slider", guide[1], rod[1]),
        ("Revolute", frame[1], guide[0]),
    ):
        join(assembly, kind, *pair)
    chain = api.make_mechanism(assembly)
    assert (chain.Model.Driver, chain.Model.Output[:9]) == ("angle(A, B)", "angle(C, ")
    found = np.radians(api.sweep_mechanism(chain, [50, 200]).nominal)
    assert np.tan(found) == pytest.approx([math.tan(slope(angle=at)) for at in (50, 200)])
    sizes = {"arm": 12, "tip": 8, "base": 60, "offset": 7}
    wanted = {size: math.degrees(slope(**{name: size + 1e-6}) - turn) / 1e-6 for name, size in sizes.items()}
    assert {link.nominal: link.ratio for link in api.to_chain(chain).links} == pytest.approx(wanted, abs=1e-5)


@needs_joints
def test_a_six_bar_with_three_pins_on_a_part(doc):
    def points(angle):
        c = rocker_end(20, 50, 40, 60, angle)
        e = 60 + (c - 60) * -0.75j
        f = rocker_end(abs(e - 70), 50, 45, 60, math.degrees(cmath.phase(e - 70))) + 70
        return {"A": 0j, "B": cmath.rect(20, math.radians(angle)), "C": c, "D": 60 + 0j, "E": e, "F": f, "G": 130 + 0j}

    assembly, at, pins = new_assembly(doc), points(80), {}
    for name in ("ADG", "AB", "BC", "DCE", "EF", "GF"):
        faces = block(doc, assembly, name, at[name[0]], 0, *(at[each] - at[name[0]] for each in name))
        for letter, face in zip(name, faces, strict=False):
            pins.setdefault(letter, []).append(face)
    ground(assembly, doc.ADG)
    for pair in pins.values():
        join(assembly, "Revolute", *pair)
    chain = api.make_mechanism(assembly)
    assert sorted(float(link.Nominal) for link in api.links(chain)) == [20, 30, 40, 45, 50, 50, 50, 60, 130]
    found = [complex(*state.position) for state in api.mechanism_motion(chain, 200).points.values()]
    assert np.sort_complex(np.round(found, 6)) == pytest.approx(np.sort_complex(list(points(200).values())), abs=1e-5)


@needs_joints
def test_a_redundant_joint_is_left_out_and_named(doc):
    assembly, b = new_assembly(doc), 30j
    c = math.sqrt(100**2 - 30**2) + 0j
    frame, slider = block(doc, assembly, "Frame", 0j, 0, 0j), block(doc, assembly, "Slider", c, 0, 0j)
    crank, rod = block(doc, assembly, "Crank", 0j, 0, 0j, b), block(doc, assembly, "Rod", b, 0, 0j, c - b)
    ground(assembly, doc.Frame)
    for pair in ((frame[0], crank[0]), (crank[1], rod[0]), (rod[1], slider[0])):
        join(assembly, "Revolute", *pair)
    for name in ("Rail", "Spare"):
        join(assembly, "Cylindrical", frame[1], slider[1], name)
    chain = api.make_mechanism(assembly)
    assert "Redundant, and left out: Spare. Real parts need play there." in chain.Notes
    assert api.sweep_mechanism(chain, [0, 180]).nominal == pytest.approx([130, 70])
