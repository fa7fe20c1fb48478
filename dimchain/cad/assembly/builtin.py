"""Reads the joints of FreeCAD's own Assembly workbench, in the forms of 1.0 and 1.1."""

from FreeCAD import Placement

from ...core.errors import DimChainError
from ..dimensions import dimension_of
from ..geometry import SAME, DocObject
from ..part.model import is_datum
from ..scene import Node, Site, ancestry
from .joint import Anchor, Connections, Joint, Obstacle, offset_dimensions

_KINDS = {
    "Fixed": "fixed",
    "Revolute": "revolute",
    "Cylindrical": "cylindrical",
    "Slider": "slider",
    "Ball": "ball",
    "Parallel": "parallel",
    "Perpendicular": "angle",
    "Angle": "angle",
}
# What FreeCAD's solver makes of a Distance joint, by the kinds of its two elements. Any other pair is planar.
_DISTANCES = {
    ("point", "point"): "point_point",
    ("sphere", "point"): "point_point",
    ("sphere", "sphere"): "point_point",
    ("line", "line"): "axis_axis",
    ("line", "circle"): "axis_axis",
    ("circle", "circle"): "axis_axis",
    ("cylinder", "cylinder"): "axis_axis",
    ("cylinder", "round"): "axis_axis",
    ("cylinder", "sphere"): "axis_point",
    ("cylinder", "point"): "axis_point",
    ("round", "sphere"): "axis_point",
    ("line", "point"): "axis_point",
    ("plane", "cylinder"): "line_plane",
    ("plane", "line"): "line_plane",
    ("plane", "sphere"): "point_plane",
    ("plane", "point"): "point_plane",
    ("circle", "point"): "point_plane",
}


def read(node: Node, found: Connections) -> None:
    """Adds the joints of the assembly that `node` shows."""
    groups = [each for each in node.assembly.Group if each.TypeId == "Assembly::JointGroup"]  # type: ignore[union-attr]
    grounded = [child for child in node.children if is_datum(child.target)]
    for obj in (member for group in groups for member in group.Group):
        node.scene.tick()
        if part := getattr(obj, "ObjectToGround", None):
            if node.assembly in ancestry(part):
                grounded.append(node.descend(_names_in(node.assembly, part, []), obj.Document)[0])
        elif hasattr(obj, "JointType") and getattr(obj, "Activated", True) and not getattr(obj, "Suppressed", False):
            _read_joint(node, obj, found)
    origins = [
        each
        for joint in found.joints
        for each in joint.nodes
        if each.parent is node and each.target.TypeId == "App::Origin"
    ]
    found.grounded.append(grounded + origins)


def _read_joint(node: Node, obj: DocObject, found: Connections) -> None:
    anchors, problems = [], []
    for side in "12":
        try:
            anchors.append(anchor_of(node, obj, side))
        except DimChainError as error:
            problems.append(str(error))
    nodes = tuple(anchor.node for anchor in anchors)
    if problems:
        found.obstacles.append(Obstacle(obj.Label, problems[0], nodes))
        return
    first, second = anchors
    kind, size, radii = _KINDS.get(obj.JointType), None, (False, False)
    if obj.JointType == "Distance":
        kinds = [anchor.site.own_form.kind if anchor.site else "" for anchor in anchors]
        if (kinds[0], kinds[1]) not in _DISTANCES and (kinds[1], kinds[0]) in _DISTANCES:
            first, second, kinds = second, first, kinds[::-1]
        kind = _DISTANCES.get((kinds[0], kinds[1]), "planar")
        round_kinds = () if kind == "planar" else ("cylinder", "sphere", *["circle"] * (kind == "axis_axis"))
        radii = (kinds[0] in round_kinds, kinds[1] in round_kinds)
        distance = float(obj.Distance)
        size = dimension_of(obj, "Distance", distance, title="Distance", optional=abs(distance) < SAME)
    elif obj.JointType == "Angle":
        size = dimension_of(obj, "Angle", float(getattr(obj, "Angle", obj.Distance)), kind="angle", title="Angle")
    if kind is None:
        found.obstacles.append(Obstacle(obj.Label, f"{obj.JointType} joints cannot be traced.", nodes, broken=False))
    else:
        key = f"{node.key}/{obj.Name}"
        found.joints.append(Joint(obj.Label, key, kind, first, second, obj=obj, size=size, radii=radii))


def _names_in(assembly: DocObject, obj: DocObject, names: list[str]) -> list[str]:
    """The names from the assembly down. A reference starts at the assembly in 1.0, and at a component in 1.1."""
    names = [*(each.Name for each in ancestry(obj)), *(name for name in names if not name.startswith(";"))]
    if assembly.Name not in names:
        raise DimChainError(f"{obj.Label} is not in the assembly.")
    return names[names.index(assembly.Name) + 1 :]


def anchor_of(node: Node, joint: DocObject, side: str) -> Anchor:
    obj, subnames = getattr(joint, f"Reference{side}", None) or (None, [])
    if obj is None or not subnames:
        raise DimChainError("It has lost one of its parts.")
    if "?" in subnames[0]:
        raise DimChainError("It has lost the element that it was attached to.")
    *names, element = subnames[0].split(".")
    site = node.site(_names_in(node.assembly, obj, names), element, joint.Document)
    if site.owner.isDerivedFrom("PartDesign::Feature") and (body := site.owner.getParentGeoFeatureGroup()):
        # Whichever feature the reference names, FreeCAD takes the element from the body's shape.
        site = Site(site.node, site.within, body.Tip, element)
    if element and not is_datum(site.owner) and site.shape is None:
        raise DimChainError(f"{site.node.label} no longer has {element}.")

    frame = _stored_in(site) * getattr(joint, f"Placement{side}")
    if getattr(joint, f"Detach{side}", False):
        return Anchor(site.node, site, frame, frame.Base, "Detached")
    offset = f"Offset{side}"
    base = frame * getattr(joint, offset, Placement()).inverse()
    offsets = offset_dimensions(joint, offset, base) if hasattr(joint, offset) else []
    locator = "" if joint.JointType == "Distance" else subnames[-1].rpartition(".")[2]
    return Anchor(site.node, site, frame, base.Base, locator, offsets)


def _stored_in(site: Site) -> Placement:
    """The world placement of the object that a joint's frame is stored relative to."""
    in_body = site.owner.isDerivedFrom("PartDesign::Feature")
    if site.owner == site.node.target or (in_body and not site.within):
        return site.node.own_placement
    return site.to_world if in_body else site.to_world * site.owner.Placement
