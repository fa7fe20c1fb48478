"""The pins and holes of the joints that carry a traced gap sideways."""

import math
from dataclasses import dataclass
from itertools import product

from FreeCAD import Vector

from .assembly.joint import Joint
from .assembly.routes import LeftFree, NotConnected, Routes
from .geometry import CLOSE, SLIGHT, DocObject, across, axes_of, is_hole, parallel
from .picks import recall
from .scene import Node, Scene
from .terms import tidy
from .trace import Request

_CENTRING = ("fixed", "revolute", "cylindrical", "slider")


@dataclass(frozen=True)
class Clearance:
    """A joint's diameters as modelled, and how much the gap changes as the pin moves across the hole.

    `pin` is None where the joint lines up two holes for a fastener; `hole` is then the wider one.
    """

    name: str
    key: str
    hole: float
    pin: float | None
    ratio: float


@dataclass(frozen=True)
class _Wall:
    diameter: float
    is_hole: bool
    start: float
    end: float


def clearances(doc: DocObject, request: Request, axis: list[float]) -> list[Clearance]:
    """For a gap that has been traced along `axis`."""
    if request.measure == "constraint":
        return []
    scene = Scene(doc)
    first, second = (recall(scene, pick) for pick in request.picks)
    options = request.closings(first, second)
    closing = max(options, key=lambda each: abs((each.row.force + each.row.moment).dot(Vector(*axis))))
    try:
        route = Routes(scene, (first, second), request.held).find(closing, request.avoided)
    except (NotConnected, LeftFree):
        return []  # The gap was traced with its parts taken as centred, through no joint.
    found, scale = [], 180 / math.pi if closing.unit == "deg" else 1.0
    for joint, shares in route.reactions.items():
        force = sum((row.force * share for share, row in zip(shares.tolist(), joint.rows, strict=True)), Vector())
        sideways = across(force, axes_of(joint.first.frame)[2]).Length
        if joint.kind in _CENTRING and joint.origin != "placement" and sideways > SLIGHT and (fit := _fit(joint)):
            found.append(Clearance(joint.name, joint.key, *fit, tidy(sideways * scale)))
    return found


def _fit(joint: Joint) -> tuple[float, float | None] | None:
    """The closest hole and pin that face each other on the joint's axis."""
    point, axis = joint.first.frame.Base, axes_of(joint.first.frame)[2]
    first, second = (_walls(node, point, axis) for node in joint.nodes)
    facing = [
        (hole.diameter, pin.diameter)
        for hole, pin in (*product(first, second), *product(second, first))
        if hole.is_hole and not pin.is_hole and min(hole.end, pin.end) - max(hole.start, pin.start) > CLOSE
        if hole.diameter > pin.diameter - CLOSE
    ]
    if facing:
        return min(facing, key=lambda pair: pair[0] - pair[1])
    bores = [min((wall.diameter for wall in walls if wall.is_hole), default=0) for walls in (first, second)]
    return (max(bores), None) if all(bores) else None


def _walls(node: Node, point: Vector, axis: Vector) -> list[_Wall]:
    walls = []
    for solid in node.solids():
        for number in range(solid.model.shape(solid.owner).countElement("Face")):
            face = solid.at(f"Face{number + 1}")
            form, shape = face.form, face.shape
            coaxial = parallel(form.axis, axis) and across(form.point - point, axis).Length < CLOSE
            if shape and form.kind == "cylinder" and coaxial:
                first_u, _, *heights = shape.ParameterRange
                ends = sorted(face.to_world.multVec(shape.valueAt(first_u, v)).dot(axis) for v in heights)
                walls.append(_Wall(round(2 * form.radius, 9), is_hole(shape), *ends))
    return walls
