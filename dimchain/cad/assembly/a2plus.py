"""Reads A2plus constraints from their stored properties, without the addon."""

from ...core.errors import DimChainError
from ..dimensions import dimension_of
from ..geometry import SAME, DocObject
from ..scene import Scene
from .joint import Anchor, Connections, Joint, Obstacle

_KINDS = {
    "pointIdentity": "ball",
    "sphereCenterIdent": "ball",
    "pointOnLine": "point_line",
    "pointOnPlane": "point_plane",
    "circularEdge": "revolute",
    "CenterOfMass": "revolute",
    "axial": "cylindrical",
    "plane": "planar",
    "axisParallel": "parallel",
    "planesParallel": "parallel",
    "axisPlaneNormal": "parallel",
    "axisPlaneVertical": "parallel",
    "axisPlaneParallel": "angle",
    "axisPlaneAngle": "angle",
    "angledPlanes": "angle",
}
_LOCKED = {"revolute": "fixed", "cylindrical": "slider"}


def read(scene: Scene, found: Connections) -> None:
    objects = scene.doc.Objects
    for obj in objects:
        # Each constraint is stored twice.
        if hasattr(obj, "SubElement1") and "_mirror" not in obj.Name and not getattr(obj, "Suppressed", False):
            _read_constraint(scene, obj, found)
    found.grounded.append([scene.top(obj.Name) for obj in objects if getattr(obj, "fixedPosition", False)])


def _read_constraint(scene: Scene, obj: DocObject, found: Connections) -> None:
    names = (obj.Object1, obj.Object2)
    nodes = tuple(scene.top(name) for name in names if scene.doc.getObject(name))
    if obj.Type not in _KINDS:
        found.obstacles.append(Obstacle(obj.Label, f"{obj.Type} constraints cannot be traced.", nodes, broken=False))
        return
    try:
        sites = [
            scene.top(name).site([], element)
            for name, element in zip(names, (obj.SubElement1, obj.SubElement2), strict=True)
        ]
        first, second = map(Anchor.on, sites[::-1] if obj.Type.startswith("pointOn") else sites)
    except DimChainError as error:
        found.obstacles.append(Obstacle(obj.Label, str(error), nodes))
        return
    kind, size = _KINDS[obj.Type], None
    if getattr(obj, "lockRotation", False):
        kind = _LOCKED.get(kind, kind)
    if hasattr(obj, "offset"):
        size = dimension_of(obj, "offset", float(obj.offset), title="offset", optional=abs(float(obj.offset)) < SAME)
    elif hasattr(obj, "angle"):
        size = dimension_of(obj, "angle", float(obj.angle), kind="angle", title="angle")
    found.joints.append(Joint(obj.Label, obj.Name, kind, first, second, obj=obj, size=size))
