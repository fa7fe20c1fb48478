"""A planar mechanism of built-in joints: its parts are bars, and their sizes between the joints are the links."""

import cmath
import math
from dataclasses import dataclass, field
from itertools import pairwise

from FreeCAD import Placement, Rotation, Vector

from ...core.errors import DimChainError
from ..assembly import builtin
from ..assembly.graph import bundles, reach, shortest
from ..assembly.joint import Anchor, Connections, Joint
from ..geometry import AXES, CLOSE, SLIGHT, DocObject, across, axes_of, unit
from ..joint_terms import off_element
from ..measured import Load
from ..part.dual import Dual
from ..scene import Node, Scene
from ..shares import part_terms
from ..terms import dimension_term
from .draft import Draft, Reading

# FreeCAD's solver leaves parts askew where redundant joints disagree across the plane. Beyond this it is no plane.
_ASKEW = math.radians(3)


@dataclass(eq=False)
class _Body:
    """Parts that move as one. `level` takes out their tilt against the plane."""

    nodes: list[Node]
    pins: list[tuple[Joint, Anchor]] = field(default_factory=list)
    guides: list[tuple[Joint, Anchor]] = field(default_factory=list)
    level: Rotation = field(default_factory=Rotation)


def read_joints(assembly: DocObject, letters: dict[str, str]) -> Reading:
    """The origin is the first pivot on the ground, and x lies along the grounded part's own axis."""
    node, found = Scene(assembly.Document).site(assembly, "").node, Connections()
    builtin.read(node, found)
    for obstacle in found.obstacles:
        raise DimChainError(f"The joint {obstacle.name} cannot be part of a mechanism: {obstacle.reason} Suppress it.")
    if not found.grounded[0]:
        raise DimChainError(f"{assembly.Label} has no grounded part. Ground the frame of the mechanism.")
    return _Reader(found.joints, found.grounded[0]).read(letters)


def _axis(anchor: Anchor) -> Vector:
    return axes_of(anchor.frame)[2]


class _Reader:
    def __init__(self, joints: list[Joint], grounded: list[Node]) -> None:
        self.draft, self.grounded = Draft(), grounded
        self.welds = bundles(joint for joint in joints if joint.kind == "fixed")
        self.ground = _Body(list(dict.fromkeys(node for each in grounded for node in reach(self.welds, each))))
        self.bodies = dict.fromkeys(self.ground.nodes, self.ground)
        for node in (node for joint in joints for node in joint.nodes):
            if node not in self.bodies:
                body = _Body(list(reach(self.welds, node)))
                self.bodies.update(dict.fromkeys(body.nodes, body))
        self.joints = self._in_loops(joints)

    def _in_loops(self, joints: list[Joint]) -> list[Joint]:
        """Without the parts that only hang on one other, such as washers."""
        while True:
            others: dict[_Body, set[_Body]] = {body: set() for body in self.bodies.values()}
            pairs = [(joint, self.bodies[joint.first.node], self.bodies[joint.second.node]) for joint in joints]
            for _, first, second in pairs:
                others[first] |= {second} - {first}
                others[second] |= {first} - {second}
            kept = [joint for joint, a, b in pairs if a is not b and min(len(others[a]), len(others[b])) > 1]
            if len(kept) == len(joints):
                return kept
            joints = kept

    def read(self, letters: dict[str, str]) -> Reading:
        anchors = [(joint, anchor) for joint in self.joints for anchor in (joint.first, joint.second)]
        turning = [pair for pair in anchors if pair[0].kind == "revolute"] or [
            pair for pair in anchors if pair[0].kind == "cylindrical"
        ]
        if not turning or not any(anchor.node in self.ground.nodes for _, anchor in anchors):
            raise DimChainError("The joints form no closed loop with a pivot and the ground. Add the missing joints.")
        self.plane = self._plane(min((anchor for _, anchor in turning), key=lambda a: a.node not in self.ground.nodes))
        for joint in self.joints:
            self._sort(joint)
        bodies = [body for body in dict.fromkeys(self.bodies.values()) if body.pins or body.guides]
        for body in bodies:
            self._level(body)
            for joint, anchor in body.pins:
                self.draft.point(joint.key, self._flat(body, anchor))
        for body in bodies:
            self._merge_pins(body)
        for body in bodies:
            self._add(body)
        for joint in dict.fromkeys(joint for body in bodies for joint, _ in body.guides):
            guide, runner = (self._line(joint, anchor) for anchor in (joint.first, joint.second))
            for key in runner:
                self.draft.hold(joint.name, "across", key, *guide, size=0)
        self.draft.shown.sort(key=self._walk(bodies).index)
        return self.draft.finished(self.plane, letters)

    def _walk(self, bodies: list[_Body]) -> list[str]:
        """The pins from the ground onwards, so that letters run round the loop."""
        keys = [joint.key for joint, _ in self.ground.pins[:1]]
        for key in keys:
            near = [body for body in bodies if body is not self.ground and any(j.key == key for j, _ in body.pins)]
            keys += dict.fromkeys(j.key for body in near for j, _ in body.pins if j.key not in keys)
        return keys + self.draft.shown

    def _plane(self, pivot: Anchor) -> Placement:
        normal, own = _axis(pivot), axes_of(self.grounded[0].placement)
        normal = normal * math.copysign(1, max((normal.dot(axis) for axis in own), key=abs))
        x = unit(across(next(axis for axis in own if abs(axis.dot(normal)) < 0.8), normal))
        return Placement(pivot.frame.Base, Rotation(x, normal.cross(x), normal, "ZXY"))

    def _sort(self, joint: Joint) -> None:
        normal = axes_of(self.plane)[2]
        tilts = [math.acos(min(1, abs(_axis(anchor).dot(normal)))) for anchor in (joint.first, joint.second)]
        upright, flat = max(tilts) < _ASKEW, min(tilts) > math.pi / 2 - _ASKEW
        if upright and joint.kind in ("planar", "parallel", "point_plane"):
            return  # It only keeps the parts in their planes.
        is_pin = joint.kind == "ball" or (upright and joint.kind in ("revolute", "cylindrical"))
        if not is_pin and not (flat and joint.kind in ("slider", "cylindrical")):
            raise DimChainError(
                f"The joint {joint.name} is neither a pivot square to the mechanism's plane nor a slide within it. "
                "Suppress it, or solve the assembly."
            )
        for anchor in (joint.first, joint.second):
            if anchor.site is None or off_element(anchor) > CLOSE:
                raise DimChainError(f"The joint {joint.name} is off its part. Recompute and solve the assembly.")
            body = self.bodies[anchor.node]
            (body.pins if is_pin else body.guides).append((joint, anchor))

    def _level(self, body: _Body) -> None:
        normal = axes_of(self.plane)[2]
        axes = [_axis(anchor) for joint, anchor in body.pins if joint.kind != "ball"]
        if axes and (tilt := axes[0].cross(normal).Length) > SLIGHT:
            body.level = Rotation(axes[0] * math.copysign(1, axes[0].dot(normal)), normal)
            self.draft.notes.append(
                f"The assembly's solver left {body.nodes[0].label} {math.degrees(math.asin(tilt)):.2g}° out of the "
                "plane. Its sizes are read from the part itself."
            )
        slants = [axis.cross(axes[0]).Length for axis in axes]
        slants += [abs(_axis(anchor).dot(axes[0])) for _, anchor in body.guides if axes]
        if max(slants, default=0) > 10 * SLIGHT:
            raise DimChainError(f"The joints of {body.nodes[0].label} are askew, so the mechanism is not planar.")

    def _direction(self, body: _Body, vector: Vector) -> complex:
        local = self.plane.Rotation.inverted().multVec(body.level.multVec(vector))
        return complex(local.x, local.y)

    def _flat(self, body: _Body, anchor: Anchor) -> complex:
        base = (body.pins + body.guides)[0][1].frame.Base
        local = self.plane.inverse().multVec(base)
        return complex(local.x, local.y) + self._direction(body, anchor.frame.Base - base)

    def _merge_pins(self, body: _Body) -> None:
        """Several joints on one axis are one point."""
        kept: list[tuple[Joint, Anchor]] = []
        for joint, anchor in body.pins:
            same = [each for each, other in kept if abs(self._flat(body, other) - self._flat(body, anchor)) < CLOSE]
            if same:
                self.draft.merge(same[0].key, joint.key)
            else:
                kept.append((joint, anchor))
        body.pins = kept

    def _line(self, joint: Joint, anchor: Anchor) -> tuple[str, str]:
        side = 1 if anchor is joint.first else 2
        return f"{joint.key}/{side}a", f"{joint.key}/{side}b"

    def _add(self, body: _Body) -> None:
        """Holds the body's points to a line of its own: its first guide, or else its first two pins."""
        draft, label = self.draft, body.nodes[0].label
        joint, base = (body.pins + body.guides)[0]
        home = self._flat(body, base)
        first = draft.point(joint.key, home) if body.pins else draft.point(f"{joint.key}/{base.node.key}", home, False)
        others = [(each.key, anchor, self._flat(body, anchor) - home) for each, anchor in body.pins[1:]]
        draft.lines += [(first, key) for key, *_ in others] + [(a[0], b[0]) for a, b in pairwise(others)]
        length = max(abs(one - other) for one in draft.places.values() for other in draft.places.values()) or 10.0
        if body.guides:
            way = self._direction(body, _axis(body.guides[0][1]))
            # A block that rocks on one pin needs a second point, for its angle to be measured.
            parts = [self.bodies[node] for each, _ in body.guides for node in each.nodes]
            rocks = len(body.pins) == 1 and self.ground not in parts
            second = draft.point(f"{body.nodes[0].key}/way", home + way / abs(way) * length / 4, shown=rocks)
            draft.hold(label, "distance", first, second)
            draft.lines += [(first, second)] * rocks
            towards = None
        elif others:
            (second, towards, way), *others = others
            draft.hold(label, "distance", first, second, size=self._span(body, base, towards, way))
        else:
            return
        way /= abs(way)
        if body is self.ground:
            draft.hold(label, "x", first, size=home.real)
            draft.hold(label, "y", first, size=home.imag)
            draft.hold(label, "angle", first, second, size=math.degrees(cmath.phase(way)))
        for key, anchor, offset in others:
            side = self._flat(body, anchor) - self._flat(body, towards or base)
            # Two distances place a third pin only if it lies well off the line of the first two.
            if towards and abs(math.sin(cmath.phase(offset / side))) > 0.3:
                draft.hold(label, "distance", first, key, size=self._span(body, base, anchor, offset))
                draft.hold(label, "distance", second, key, size=self._span(body, towards, anchor, side))
            else:
                draft.hold(label, "along", key, first, second, size=self._span(body, base, anchor, way))
                draft.hold(label, "across", key, first, second, size=self._span(body, base, anchor, 1j * way))
        for guide, anchor in body.guides:
            along = self._direction(body, _axis(anchor))
            along /= abs(along)
            aside, turn = self._span(body, base, anchor, 1j * along), along / way
            if not aside.slopes and anchor is not base:
                draft.notes.append(f"In {label}, the line of {guide.name} is taken to pass exactly through the pivot.")
            for key, run in zip(self._line(guide, anchor), (-length / 2, length / 2), strict=True):
                draft.point(key, home + along * complex(run, aside.value), shown=False)
                draft.hold(label, "along", key, first, second, size=aside * -turn.imag + run * turn.real)
                draft.hold(label, "across", key, first, second, size=aside * turn.real + run * turn.imag)
            draft.lines.append(self._line(guide, anchor))

    def _span(self, body: _Body, start: Anchor, end: Anchor, way: complex) -> Dual:
        """How far `end` lies from `start` in a direction of the plane, as the parts' own sizes give it."""
        force = body.level.inverted().multVec(self.plane.Rotation.multVec(unit(Vector(way.real, way.imag, 0))))
        size = Dual(force.dot(end.frame.Base - start.frame.Base))
        route = shortest(self.welds, start.node, end.node) or []
        anchors = [start]
        for near, far in pairwise(route):
            weld = self.welds[near][far][0]
            anchors += [weld.first, weld.second] if weld.first.node is near else [weld.second, weld.first]
        anchors.append(end)
        for pair in zip(anchors[::2], anchors[1::2], strict=True) if start is not end else ():
            loads, terms = [], []
            for sense, anchor in zip((-1, 1), pair, strict=True):
                assert anchor.site
                moment = (end.frame.Base - anchor.point).cross(force * sense)
                loads.append(Load(anchor.site, anchor.point, force * sense, moment, locator=anchor.locator))
                for dimension, slope, axis in anchor.offsets:
                    if dimension.unit == "mm" and abs(ratio := slope * axis.dot(force * sense)) > SLIGHT:
                        terms.append(dimension_term(dimension, ratio, "", anchor.node.scene.doc, Placement(), force))
                        terms[-1].origin = "joint"
            for term in terms + part_terms(loads, False, AXES[0], 1.0):
                ratio = term.ratio
                size += self.draft.variable(term) * ratio
        return size
