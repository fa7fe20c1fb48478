"""Builds turned parts and assembles them, on every supported release."""

import sys
from importlib.util import find_spec

import FreeCAD
import Part
from FreeCAD import Placement, Rotation, Vector
from Sketcher import Constraint

from ..cad.geometry import SAME, DocObject, form_of

Point = tuple[float, float]
# A face of a part in an assembly: the instance, and the height of the flat face on the part's own axis.
Seat = tuple[DocObject, float]


def has_joints() -> bool:
    return "JointObject" in sys.modules or find_spec("JointObject") is not None


def turned_part(
    doc: DocObject, name: str, outline: list[Point], lengths: dict[str, tuple[int, int]], angle: float = 360
) -> DocObject:
    """A body revolved about z from a fully constrained outline of (radius, height) corners.

    Sides are square to the axis or along it, except for chamfers. `lengths` names the axial dimensions by the
    corners that they span, and must place every height. The first corner is at height zero.
    """
    body = doc.addObject("PartDesign::Body", name)
    sketch = body.newObject("Sketcher::SketchObject", f"{name}Profile")
    sketch.Placement = Placement(Vector(), Rotation(180, 0, 90))
    count = len(outline)
    corners = [Vector(*point, 0) for point in outline]
    sketch.addGeometry([Part.LineSegment(corners[i], corners[(i + 1) % count]) for i in range(count)])
    constraints = [Constraint("PointOnObject", 0, 1, -1)]
    for i, corner in enumerate(corners):
        side = corners[(i + 1) % count] - corner
        constraints.append(Constraint("Coincident", i, 2, (i + 1) % count, 1))
        if not side.x or not side.y:
            constraints.append(Constraint("Vertical" if side.y else "Horizontal", i))
        if side.x:  # The last corner of each wall carries its radius.
            constraints.append(
                Constraint("DistanceX", -1, 1, i, 1, corner.x) if corner.x else Constraint("PointOnObject", i, 1, -2)
            )
    for title, (low, high) in lengths.items():
        constraints.append(Constraint("DistanceY", low, 1, high, 1, corners[high].y - corners[low].y))
        constraints[-1].Name = title
    sketch.addConstraint(constraints)
    revolution = body.newObject("PartDesign::Revolution", f"{name}Turning")
    revolution.Profile, revolution.ReferenceAxis, revolution.Angle = sketch, (sketch, ["V_Axis"]), angle
    revolution.Reversed = True  # A part turn then lies behind the front view's plane.
    sketch.Visibility = False
    return body


def paint(body: DocObject, colour: tuple[float, float, float]) -> None:
    for obj in (body, body.Tip):
        if obj.ViewObject:
            obj.ViewObject.ShapeColor = colour
            obj.ViewObject.Deviation = 0.05


def flat_face(instance: DocObject, height: float) -> str:
    """The name of the part's first flat face that is square to its z axis at this height."""
    part = instance.getLinkedObject(True)
    for number, face in enumerate(part.Shape.Faces, 1):
        form = form_of(face).moved(part.Placement.inverse())
        if form.kind == "plane" and abs(abs(form.axis.z) - 1) < SAME and abs(form.point.z - height) < SAME:
            return f"Face{number}"
    raise LookupError(f"{instance.Label} has no flat face at height {height}")


def round_face(instance: DocObject, radius: float) -> str:
    """The name of the part's first cylindrical face of this radius."""
    for number, face in enumerate(instance.getLinkedObject(True).Shape.Faces, 1):
        form = form_of(face)
        if form.kind == "cylinder" and abs(form.radius - radius) < SAME:
            return f"Face{number}"
    raise LookupError(f"{instance.Label} has no cylinder of radius {radius}")


def new_assembly(doc: DocObject, name: str = "Assembly") -> DocObject:
    """An assembly, or a plain container on a release without joints."""
    if not has_joints():
        return doc.addObject("App::Part", name)
    assembly = doc.addObject("Assembly::AssemblyObject", name)
    assembly.Type = "Assembly"
    assembly.newObject("Assembly::JointGroup", "Joints")
    return assembly


def _new_joint(assembly: DocObject, name: str) -> DocObject:
    group = next(each for each in assembly.Group if each.TypeId == "Assembly::JointGroup")
    return group.newObject("App::FeaturePython", name)


def ground(assembly: DocObject, instance: DocObject) -> None:
    if has_joints():
        import JointObject

        joint = _new_joint(assembly, "Grounded")
        JointObject.GroundedJoint(joint, instance)
        if FreeCAD.GuiUp:
            JointObject.ViewProviderGroundedJoint(joint.ViewObject)
            joint.Visibility = False


def join(
    assembly: DocObject, kind: str, first: tuple[DocObject, str], second: tuple[DocObject, str], name: str = ""
) -> DocObject:
    """A joint between two elements. It moves no part until the assembly is solved."""
    import JointObject

    joint = _new_joint(assembly, name or kind)
    JointObject.Joint(joint, JointObject.JointTypes.index(kind))
    if FreeCAD.GuiUp:
        JointObject.ViewProviderJoint(joint.ViewObject)
        joint.Visibility = False
    for side, (instance, element) in zip("12", (first, second), strict=True):
        if not getattr(instance, "Rigid", True):  # The parts of a flexible sub-assembly are components themselves.
            name, _, element = element.partition(".")
            path, instance = f"{instance.Name}.{name}", instance.Document.getObject(name)
        else:
            path = instance.Name
        from_assembly = joint.getTypeIdOfProperty(f"Reference{side}").endswith("Hidden")
        reference = (assembly, [f"{path}.{element}"] * 2) if from_assembly else (instance, [element] * 2)
        setattr(joint, f"Reference{side}", reference)
    joint.Proxy.updateJCSPlacements(joint)
    return joint


def seat(assembly: DocObject, base: Seat, part: Seat, bore: tuple[DocObject, float], height: str) -> None:
    """Puts one turned part's flat face on another's, centred in the bore of this instance and radius.

    Without joints, the expression `height` places the part instead, so that it still follows edits.
    """
    instance = part[0]
    instance.Placement = Placement(base[0].Placement.Base + Vector(0, 0, base[1] - part[1]), Rotation())
    if not has_joints():
        instance.setExpression(".Placement.Base.z", height)
        return
    # Faces, not edges: FreeCAD 1.1 renames a revolution's edges when its sketch changes.
    join(assembly, "Distance", (base[0], flat_face(*base)), (instance, flat_face(*part)), f"{instance.Name}Seat")
    walls = ((each, round_face(each, bore[1])) for each in (bore[0], instance))
    join(assembly, "Cylindrical", next(walls), next(walls), f"{instance.Name}Fit")
