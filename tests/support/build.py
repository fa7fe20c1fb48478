"""Small models for tests, and the check of a chain against the oracle."""

from collections import Counter
from functools import partial

import FreeCAD
import Part
import pytest
from FreeCAD import Placement, Rotation, Vector
from Sketcher import Constraint

import oracle
from dimchain import api
from dimchain.examples.modelling import ground, has_joints, join, new_assembly

needs_joints = pytest.mark.skipif(not has_joints(), reason="this release has no Assembly workbench")
X, Y, Z = Vector(1, 0, 0), Vector(0, 1, 0), Vector(0, 0, 1)


def attach(obj, support, mode="FlatFace", offset=(0, 0, 0)):
    setattr(obj, "AttachmentSupport" if hasattr(obj, "AttachmentSupport") else "Support", support)
    obj.MapMode = mode
    obj.AttachmentOffset = Placement(Vector(*offset), Rotation())
    return obj


def origin(body, role):
    return next(each for each in body.Origin.OriginFeatures if each.Role == role)


def new_sketch(body, support=None, offset=(0, 0, 0)):
    sketch = body.newObject("Sketcher::SketchObject", "Sketch")
    return attach(sketch, [support or (origin(body, "XY_Plane"), "")], offset=offset)


def constrain(sketch, name, *arguments):
    index = sketch.addConstraint(Constraint(*arguments))
    if name:
        sketch.renameConstraint(index, name)
    return index


def polygon(sketch, *corners):
    """Closed lines, horizontal and vertical where they are so. Returns the first line's index."""
    first, count, points = sketch.GeometryCount, len(corners), [Vector(*corner, 0) for corner in corners]
    sketch.addGeometry([Part.LineSegment(points[i], points[(i + 1) % count]) for i in range(count)])
    for i in range(count):
        constrain(sketch, "", "Coincident", first + i, 2, first + (i + 1) % count, 1)
        side = points[(i + 1) % count] - points[i]
        if not side.x or not side.y:
            constrain(sketch, "", "Vertical" if side.y else "Horizontal", first + i)
    return first


def place(sketch, index, position, x, y, suffix=""):
    for kind, value, axis in (("DistanceX", x, -2), ("DistanceY", y, -1)):
        if value:
            constrain(sketch, kind[-1] + suffix, kind, -1, 1, index, position, value)
        else:
            constrain(sketch, "", "PointOnObject", index, position, axis)


def rectangle(sketch, width, depth, x=0, y=0):
    first = polygon(sketch, (x, y), (x + width, y), (x + width, y + depth), (x, y + depth))
    constrain(sketch, "Width", "Distance", first, width)
    constrain(sketch, "Depth", "DistanceY", first + 1, depth)
    place(sketch, first, 1, x, y)
    return sketch


def circle(sketch, diameter, x=0, y=0, suffix=""):
    index = sketch.addGeometry(Part.Circle(Vector(x, y, 0), Z, diameter / 2))
    constrain(sketch, f"D{suffix}", "Diameter", index, diameter)
    place(sketch, index, 3, x, y, suffix)
    return sketch


def feature(body, kind, **values):
    body.Document.recompute()
    obj = body.newObject(f"PartDesign::{kind}", kind)
    for name, value in values.items():
        if name == "Sides":  # Symmetric or Two sides, in the terms of this release.
            if hasattr(obj, "SideType"):
                obj.SideType = value
            elif value == "Symmetric":
                obj.Midplane = True
            else:
                obj.Type = "TwoLengths"
        else:
            setattr(obj, name, value)
    if hasattr(obj, "Shape") and obj.isDerivedFrom("PartDesign::Feature"):
        body.Tip = obj
    body.Document.recompute()
    assert obj.isValid(), obj.Name
    return obj


def block(doc, name="Block", width=30, depth=20, height=10, **pad):
    body = doc.addObject("PartDesign::Body", name)
    feature(body, "Pad", Profile=rectangle(new_sketch(body), width, depth), Length=height, **pad)
    return body


def on_top(body, height):
    """A sketch on the body's upward face at this height."""
    return new_sketch(body, (body.Tip, plane(body.Tip, Z, height)[1]))


def _own_shape(obj):
    return Part.getShape(obj, transform=obj.isDerivedFrom("PartDesign::Feature"))


def _pick(obj, kind, fits):
    shapes = getattr(_own_shape(obj), "Vertexes" if kind == "Vertex" else f"{kind}s")
    return obj, next(f"{kind}{i}" for i, shape in enumerate(shapes, 1) if fits(*oracle.describe(shape)))


def plane(obj, normal, level):
    """The pick of the face with this outward normal, at this coordinate, in the part's own axes."""
    axis = Vector(*map(abs, normal))
    return _pick(
        obj,
        "Face",
        lambda kind, at, n, _: kind == "plane" and n.dot(normal) > 0.9999 and abs(at.dot(axis) - level) < 1e-6,
    )


def facing(obj, normal):
    return _pick(obj, "Face", lambda kind, at, n, _: kind == "plane" and n.getAngle(normal) < 1e-6)


def cylinder(obj, diameter, x=None, y=0):
    def fits(kind, at, _, radius):
        return (
            kind == "axis"
            and abs(2 * radius - diameter) < 1e-6
            and (x is None or (at - Vector(x, y, at.z)).Length < 1e-6)
        )

    return _pick(obj, "Face", fits)


def rim(obj, *centre):
    return _pick(obj, "Edge", lambda kind, at, _, radius: kind == "point" and (at - Vector(*centre)).Length < 1e-6)


def corner(obj, *point):
    return _pick(obj, "Vertex", lambda kind, at, *_: (at - Vector(*point)).Length < 1e-6)


def imported(doc, name, shape):
    obj = doc.addObject("Part::Feature", name)
    obj.Shape = shape
    doc.recompute()
    return obj


def link(container, part, name, placement=None):
    obj = (
        container.addObject("App::Link", name)
        if hasattr(container, "RootObjects")
        else container.newObject("App::Link", name)
    )
    obj.LinkedObject, obj.Placement, obj.Label = part, placement or Placement(), name
    return obj


def at(x=0, y=0, z=0):
    return Placement(Vector(x, y, z), Rotation())


def stepped(doc, name, height, depth):
    """A block with a pocket."""
    body = block(doc, name, height=height)
    feature(body, "Pocket", Profile=rectangle(on_top(body, height), 8, 6, 4, 5), Length=depth)
    return body


def assemble(doc, *parts, placement=None):
    assembly = new_assembly(doc)
    instances = [
        link(assembly, part, f"P{i}", (placement or Placement()) * place) for i, (part, place) in enumerate(parts)
    ]
    ground(assembly, instances[0])
    return assembly, *instances


def joined(assembly, kind, first, second, **values):
    """A joint with these properties, solved."""
    joint = join(assembly, kind, first, second)
    for name, value in values.items():
        setattr(joint, "Distance" if name == "Angle" and not hasattr(joint, name) else name, value)
    oracle.recompute(assembly.Document)
    return joint


def terms(chain):
    return [each.Proxy.term(each) for each in api.links(chain)]


def summary(chain):
    """{link name: (nominal, ratio)}"""
    return {each.name: (round(each.nominal, 6), round(each.ratio, 6)) for each in api.to_chain(chain).links}


def sizes(chain):
    """The signed nominals, smallest first."""
    return sorted(round(each.nominal * each.ratio, 6) for each in api.to_chain(chain).links)


def check(doc, first, second, how="distance", every=True, **options):
    """Traces a gap, and checks the ratio of every dimension in the model against really changing it.

    Without `every`, only the dimensions in the chain are changed.
    """
    chain = api.make_chain(doc, first, second, **options)
    found, nominal = terms(chain), api.to_chain(chain).nominal
    api.delete_chain(chain)
    assert [term.source for term in found if term.origin == "measured"] == []
    objects = [obj for each in FreeCAD.listDocuments().values() for obj in each.Objects]
    traced = Counter()
    for term in found:
        traced[oracle.dimension_of(term, objects)] += term.ratio
    gauge = oracle.Gauge(first, second, how)
    reading, sign = gauge.read(), 1
    if how == "angle" and abs(reading - nominal) > 1e-6:
        reading, sign = 180 - reading, -1
    elif how == "distance" and nominal < 0:  # Interference, which the gauge cannot tell from clearance.
        reading, sign = -reading, -1
    assert nominal == pytest.approx(reading, abs=1e-6)
    for owner, path in dict.fromkeys([*oracle.dimensions(objects if every else []), *traced]):
        real = sign * oracle.real_ratio(doc, gauge, owner, path)
        assert traced[owner, path] == pytest.approx(real, abs=2e-4), (owner.Name, path)
    return found


check_links = partial(check, every=False)


def fingerprint():
    """Everything stored in every open document, with its undo steps and pending changes."""
    return {
        doc.Name: (doc.UndoCount, [(obj.Name, set(obj.State) - {"Expanded"}, obj.Content) for obj in doc.Objects])
        for doc in FreeCAD.listDocuments().values()
    }


def add(doc, kind, **values):
    obj = doc.addObject(kind, kind.partition("::")[2])
    for name, value in values.items():
        setattr(obj, name, value)
    doc.recompute()
    return obj
