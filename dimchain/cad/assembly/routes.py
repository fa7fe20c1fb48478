"""Finds what holds a gap: joints first, then touching faces, then parts that are fixed only by their placements."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from FreeCAD import Placement, Vector

from ...core.errors import DimChainError
from ...core.names import listing
from ..closing import Closing
from ..scene import Node, Scene, Site
from . import a2plus, assembly4, builtin
from .contacts import contacts
from .graph import bundles, reach
from .joint import Anchor, Connections, Joint
from .network import Free, Network, Reactions


class NotConnected(DimChainError):
    """Nothing joins the two parts of a gap."""


class LeftFree(DimChainError):
    """A motion changes the gap. `joints` holds the names, by key, of the joints that could be held."""

    def __init__(self, message: str, joints: dict[str, str]) -> None:
        super().__init__(message)
        self.joints = joints


@dataclass
class Route:
    """The loaded joints, and those of them that other joints could stand in for."""

    reactions: Reactions
    spare: list[Joint]
    stage: int = 0


class Routes:
    """Everything that connects the parts around two picks. `held` has the keys of the joints held as drivers."""

    def __init__(self, scene: Scene, picks: tuple[Site, Site], held: Collection[str]) -> None:
        self.scene, self.picks, self.held = scene, picks, held
        self._stages: list[list[Joint]] = []
        self._more = self._make_stages()

    @cached_property
    def nodes(self) -> list[Node]:
        tops = list(dict.fromkeys(self.scene.top(pick.node.path[0]) for pick in self.picks))
        if len(tops) > 1:
            tops = list(dict.fromkeys(tops + self.scene.once("tops", self.scene.tops)))
        return [node for top in tops for node in top.walk()]

    @cached_property
    def found(self) -> Connections:
        found = Connections()
        for node in self.nodes:
            if node.assembly:
                builtin.read(node, found)
            elif node.is_assembly4:
                assembly4.read(node, found)
        if self.picks[0].node.root != self.picks[1].node.root:
            a2plus.read(self.scene, found)
        for joint in found.joints:
            joint.held = joint.key in self.held
        return found

    def is_grounded(self, node: Node) -> bool:
        return any(node.path[: len(each.path)] == each.path for group in self.found.grounded for each in group)

    def find(self, closing: Closing, avoid: Collection[str] = (), only_stage: int | None = None) -> Route:
        """The route for the gap that does without the joints whose keys are in `avoid`."""
        if closing.first.node is closing.second.node:
            return Route({}, [])
        network, loose = Network(closing, self.scene.tick), []  # type: ignore[var-annotated]
        for stage, joints in self._each_stage():
            if only_stage in (None, stage):
                try:
                    route = Route(*network.solve([joint for joint in joints if joint.key not in avoid]), stage)
                except Free as free:
                    loose = free.joints or loose
                    if only_stage is not None:
                        break
                else:
                    self._refuse_detour(route)
                    return route
        raise self._explain(closing, loose)

    def _each_stage(self) -> Iterator[tuple[int, list[Joint]]]:
        yield from enumerate(list(self._stages))
        for joints in self._more:
            self._stages.append(joints)
            yield len(self._stages) - 1, joints

    def _make_stages(self) -> Iterator[list[Joint]]:
        joints = self.found.joints
        yield joints
        if touching := self._contacts():
            joints = joints + touching
            yield joints
        rigid = [node for node in self.nodes if _is_rigid(node)]
        inside = {each: node for node in rigid[::-1] for each in node.walk()}
        if rigid:
            joints = [
                replace(j, held=True)
                if j.origin == "joint" and inside.get(j.first.node, 0) is inside.get(j.second.node)
                else j
                for j in joints
            ]
            yield joints
        groups = [[node] for node in rigid] + self.found.grounded
        if ties := [tie for group in groups for tie in _ties(group)]:
            yield joints + ties

    def _contacts(self) -> list[Joint]:
        graph, island = bundles(self.found.joints), {}
        parts = [node for node in self.nodes if node.is_part]
        for part in parts:
            if part not in island:
                island.update(dict.fromkeys(reach(graph, part), part))
        if len(set(island.values())) < 2:
            return []
        found = contacts(parts, lambda first, second: island[first] is not island[second])
        return [joint for joint in found if {joint.first.site, joint.second.site} != set(self.picks)]

    def _refuse_detour(self, route: Route) -> None:
        """Parts that a broken joint left in place still touch, but that is not how they are meant to be held."""
        self._refuse_broken({node for joint in route.reactions if joint.origin != "joint" for node in joint.nodes})

    def _refuse_broken(self, near: set[Node]) -> None:
        for obstacle in self.found.obstacles:
            if obstacle.broken and near.intersection(obstacle.nodes):
                raise DimChainError(f"The joint {obstacle.name} is broken. {obstacle.reason} Repair or delete it.")

    def _explain(self, closing: Closing, loose: list[Joint]) -> DimChainError:
        first, second = closing.first.node, closing.second.node
        graph = bundles(self._stages[-1])
        near = {node for joint in loose for node in joint.nodes} or {*reach(graph, first), *reach(graph, second)}
        self._refuse_broken(near)
        blocked = "".join(
            f" The joint {each.name} is left out: {each.reason}"
            for each in self.found.obstacles
            if near.intersection(each.nodes)
        )
        if not loose:
            return NotConnected(
                f"Nothing connects {first.label} and {second.label}: no joints and no touching faces.{blocked} "
                "Add a joint, or place the parts so that they touch."
            )
        joints = {joint.key: joint.name for joint in loose if joint.origin == "joint"}
        names = list(joints.values()) or [f"the contact of {joint.name}" for joint in loose]
        listed = listing(names, 6)
        advice = (
            "Add a joint that fixes it, or hold one joint as the driver." if joints else "Add a joint that fixes it."
        )
        return LeftFree(f"The gap is free to change: the parts can move in {listed}.{blocked} {advice}", joints)


def _is_rigid(node: Node) -> bool:
    """Whether an assembly moves this container as one piece."""
    in_assembly = node.parent and (node.parent.assembly or node.parent.is_assembly4)
    is_array = getattr(node.target, "ElementCount", 0)
    return bool(in_assembly and node.children and not is_array and getattr(node.target, "Rigid", True))


def _ties(group: list[Node]) -> list[Joint]:
    """Fixed joints from the group's first part to each other one."""
    parts = list(dict.fromkeys(part for node in group for part in node.walk() if part.is_part))
    anchors = [Anchor(part, None, Placement(), Vector()) for part in parts]
    return [
        Joint(f"the placement of {each.node.label}", f"{each.node.key}/placed", "fixed", anchors[0], each, "placement")
        for each in anchors[1:]
    ]
