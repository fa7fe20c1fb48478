"""What really happens to a gap when a dimension changes: FreeCAD recomputes and solves, and the shapes are measured.

Nothing here uses DimChain's tracing.
"""

import math
import re

import FreeCAD
import Part
from FreeCAD import Units, Vector

STEP = 1e-3


def element(pick):
    """A pick's shape in world coordinates."""
    obj, subname = pick
    while parent := obj.getParentGeoFeatureGroup():
        obj, subname = parent, f"{obj.Name}.{subname}"
    path, _, name = subname.rpartition(".")
    shape = Part.getShape(obj, f"{path}." if path else "")
    return shape, name.rstrip("0123456789"), shape.getElement(name)


def describe(shape):
    """(kind, point, axis, radius)"""
    if shape.ShapeType == "Vertex":
        return "point", shape.Point, None, 0
    geometry = shape.Surface if shape.ShapeType == "Face" else shape.Curve
    if isinstance(geometry, Part.Plane):
        return "plane", shape.CenterOfMass, shape.normalAt(0, 0), 0
    if isinstance(geometry, Part.Line):
        return "axis", shape.CenterOfMass, geometry.Direction, 0
    if isinstance(geometry, Part.Cylinder):
        along = (shape.CenterOfMass - geometry.Center).dot(geometry.Axis)
        return "axis", geometry.Center + geometry.Axis * along, geometry.Axis, geometry.Radius
    if isinstance(geometry, Part.Circle | Part.Sphere):
        return "point", geometry.Center, None, geometry.Radius
    return "other", shape.CenterOfMass, None, 0


class Gauge:
    """Measures a gap again and again. Elements are followed by where they are, not by their numbers.

    `how` is distance, angle, a direction, or a pair of factors on the two radii followed by one on the distance.
    Between axes that coincide, the distance is taken towards `side`.
    """

    def __init__(self, first, second, how="distance", side=None):
        self.picks, self.how = (first, second), how
        shapes = [element(pick)[2] for pick in self.picks]
        self.known = [(describe(shape), _centre(shape)) for shape in shapes]
        order = {"point": 0, "axis": 1, "plane": 2}
        # The gap is taken at a point if there is one, or else at the middle of the smaller element.
        self.at = min(range(2), key=lambda i: (order[self.known[i][0][0]], shapes[i].Area or shapes[i].Length))
        self.direction, self.side = self._offset(*(each for each, _ in self.known)), side

    def _offset(self, *found):
        point = found[self.at][1]
        kind, origin, axis, _ = found[1 - self.at]
        offset = point - origin
        if kind != "point":
            along = axis * offset.dot(axis)
            offset = along if kind == "plane" else offset - along
        return offset

    def _find(self, pick, known, centre):
        whole, kind, named = _loosely(pick)
        if named is not None and _distance(named, known, centre) < 20 * STEP:
            return describe(named)
        shapes = getattr(whole, "Vertexes" if kind == "Vertex" else f"{kind}s")
        return describe(min(shapes, key=lambda shape: _distance(shape, known, centre)))

    def read(self):
        first, second = (self._find(pick, *known) for pick, known in zip(self.picks, self.known, strict=True))
        if self.how == "angle":
            return math.degrees(first[2].getAngle(second[2]))
        if isinstance(self.how, Vector):
            return (second[1] - first[1]).dot(self.how)
        offset = self._offset(first, second)
        distance = math.copysign(offset.Length, offset.dot(self.direction))
        if self.direction.Length < 1e-6 and first[0] == "plane":
            distance = (second[1] - first[1]).dot(first[2])
        elif self.direction.Length < 1e-6 and self.side is not None:
            distance = offset.dot(self.side)
        if self.how == "distance":
            return distance
        return self.how[0] * first[3] + self.how[1] * second[3] + self.how[2] * distance


def _loosely(pick):
    try:
        return element(pick)
    except (ValueError, IndexError, Part.OCCError, FreeCAD.Base.FreeCADError):  # The change took that number away.
        name = pick[1].rstrip("0123456789")
        return *element((pick[0], f"{name}1"))[:2], None


def _centre(shape):
    return shape.Point if shape.ShapeType == "Vertex" else shape.CenterOfMass


def _distance(shape, known, centre):
    """How unlike the known element a shape is. Leaving its surface counts far more than sliding on it."""
    if shape.ShapeType == "Edge" and shape.Degenerated:
        return math.inf
    kind, point, axis, radius = describe(shape)
    if kind != known[0] or (kind == "plane" and axis.dot(known[2]) < 0.99):
        return math.inf
    off = abs((point - known[1]).dot(axis)) if kind == "plane" else 0
    return (_centre(shape) - centre).Length + 10 * (off + abs(radius - known[3]))


def get_value(owner, path):
    """A dimension's signed value in mm or degrees."""
    if match := re.fullmatch(r"Constraints\[(\d+)\]", path):
        constraint = owner.Constraints[int(match[1])]
        return math.degrees(constraint.Value) if constraint.Type == "Angle" else constraint.Value
    value = owner
    for name in path.split("."):
        value = getattr(value, name)
    return math.degrees(value) if path.endswith("Rotation.Angle") else float(value)


def set_value(owner, path, value):
    """Sets a dimension, and takes away any expression that would set it back."""
    match = re.fullmatch(r"Constraints\[(\d+)\]", path)
    constraint = match and owner.Constraints[int(match[1])]
    for bound, _ in owner.ExpressionEngine:
        if bound.lstrip(".") in (path, constraint and f"Constraints.{constraint.Name}"):
            owner.setExpression(bound, None)
    if match:
        owner.setDatum(
            int(match[1]), Units.Quantity(value, Units.Angle if constraint.Type == "Angle" else Units.Length)
        )
    elif "." in path:
        name, part, leaf = path.split(".")
        placement = getattr(owner, name)
        if part == "Base":
            placement.Base = Vector(
                *(value if axis == leaf else old for axis, old in zip("xyz", placement.Base, strict=True))
            )
        else:
            placement.Rotation = FreeCAD.Rotation(placement.Rotation.Axis, value)
        setattr(owner, name, placement)
    else:
        setattr(owner, path, value)


_SIZES = ["Length", "Length2", "Width", "Height", "Radius", "Radius1", "Radius2", "Diameter", "Depth", "Offset"]
_SIZES += ["HoleCutDepth", "HoleCutDiameter", "LengthFwd", "LengthRev", "Size", "Value"]


def dimensions(objects):
    """(owner, path) of every driving dimension of these objects that is not zero."""
    found = []
    for obj in objects:
        paths = []
        if obj.isDerivedFrom("Sketcher::SketchObject"):
            kinds = ("Distance", "DistanceX", "DistanceY", "Radius", "Diameter", "Angle")
            paths = [
                f"Constraints[{i}]"
                for i, c in enumerate(obj.Constraints)
                if c.Driving and c.IsActive and c.Type in kinds
            ]
        elif hasattr(obj, "JointType"):
            paths = [f"Offset{side}.Base.{axis}" for side in "12" for axis in "xyz"]
            paths += {"Distance": ["Distance"], "Angle": ["Angle" if hasattr(obj, "Angle") else "Distance"]}.get(
                obj.JointType, []
            )
        elif obj.isDerivedFrom("Part::Feature") and not obj.isDerivedFrom("Part::Datum"):
            paths = [name for name in _SIZES if isinstance(getattr(obj, name, None), Units.Quantity)]
            paths = [name for name in paths if "ReadOnly" not in obj.getEditorMode(name) or name == "Length"]
        if getattr(obj, "MapMode", "Deactivated") != "Deactivated":
            paths += [f"AttachmentOffset.Base.{axis}" for axis in "xyz"]
        found += [(obj, path) for path in paths if abs(get_value(obj, path)) > 1e-9]
    return found


def _without_doubt(value):
    if isinstance(value, str):
        return value.replace("?", "")
    return type(value)(map(_without_doubt, value)) if isinstance(value, list | tuple) else value


def recompute_mending(doc):
    """FreeCAD 1.1 sometimes loses a reference over a change that renumbers nothing. It gets its old number back."""
    for _ in range(20):
        doc.recompute()
        failed = [obj for each in FreeCAD.listDocuments().values() for obj in each.Objects if not obj.isValid()]
        names = ("AttachmentSupport", "Base", "UpToFace", "Reference1", "Reference2")
        lost = [(obj, name) for obj in failed for name in names if "?" in repr(getattr(obj, name, ""))]
        for obj, name in lost:
            setattr(obj, name, _without_doubt(getattr(obj, name)))
        if not lost:
            break


def recompute(doc):
    recompute_mending(doc)
    for assembly in (obj for obj in doc.Objects if obj.TypeId == "Assembly::AssemblyObject"):
        assembly.solve()
    doc.recompute()


def nudged(doc, owner, path, read, steps=(STEP, -STEP)):
    """What `read` gives after each step on the dimension's size. The model is put back."""
    value, readings = get_value(owner, path), []
    try:
        for step in steps:
            set_value(owner, path, value + step * math.copysign(1, value))
            recompute(doc)
            readings.append(read())
    finally:
        set_value(owner, path, value)
        recompute(doc)
    return readings


def real_ratio(doc, gauge, owner, path):
    up, down = nudged(doc, owner, path, gauge.read)
    return (up - down) / (2 * STEP)


def dimension_of(term, objects):
    """The (owner, path) among these objects that a traced term names; None for a measured link."""
    if term.origin == "measured":
        return None
    file, _, name = term.signature["owner"].rpartition("#")
    (owner,) = [
        each for each in objects if f"{each.Name}:{each.ID}" == name and (not file or each.Document.Uid in file)
    ]
    if "marks" not in term.signature:
        path = term.signature["path"]
        return owner, "Distance" if path == "Angle" and not hasattr(owner, "Angle") else path
    title = term.source.split(": ")[1].removesuffix(" (located by touching faces)")
    names = [each.Name or f"Constraint{i}" for i, each in enumerate(owner.Constraints, 1)]
    return owner, f"Constraints[{names.index(title)}]"
