"""The linearised rigid-body network.

By virtual work, a gap moves with each mating face as much as a unit load across the gap loads that face.
So the transfer ratios are the reactions of a statics problem, and a gap is free when no reactions can carry it.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from FreeCAD import Placement, Rotation, Vector

from ..closing import Closing
from ..geometry import SLIGHT
from ..scene import Node
from .graph import Block, blocks_between, bundles, shortest
from .joint import Joint, Row

# How much each joint's rows add to the gap per unit of mismatch between its two frames.
Reactions = dict[Joint, np.ndarray]
Twists = dict[Node, np.ndarray]


@dataclass
class Free(Exception):
    """The gap can change with no dimension changing, through these joints. With none, the parts are not connected."""

    joints: list[Joint]


class Network:
    def __init__(self, closing: Closing, tick: Callable[[], None]) -> None:
        self.closing, self.tick = closing, tick
        self.start, self.end = closing.first.node, closing.second.node
        self.origin = closing.second.frame.Base
        self.length = 1.0
        self._alone: dict[Joint, np.ndarray | None] = {}

    def solve(self, joints: list[Joint]) -> tuple[Reactions, list[Joint]]:
        """The reactions on one least set of joints, and those of its joints that others could stand in for."""
        blocks = blocks_between(joints, self.start, self.end)
        if blocks is None:
            raise Free([])
        # Moments are divided by the model's size, so that one tolerance serves forces and moments.
        points = (joint.second.frame.Base for block in blocks for joint in block.joints)
        self.length = max([1.0, *((point - self.origin).Length for point in points)])
        self._alone.clear()
        chosen = [self._least(block) for block in blocks]
        stages = blocks_between([joint for each in chosen for joint in each], self.start, self.end) or []
        reactions: Reactions = {}
        for stage in stages:
            reactions.update(self._reactions(stage) or {})
        # The chosen joints alone leave more freedom than all of them, but are much quicker to check.
        if self._restless(stages, reactions) and (moving := self._restless(blocks, reactions)):
            raise Free(moving)
        spare = [
            joint for block, each in zip(blocks, chosen, strict=True) if len(each) < len(block.joints) for joint in each
        ]
        return reactions, spare

    def _wrench(self, row: Row) -> list[float]:
        return [*row.force, *(row.about(self.origin) / self.length)]

    def _system(self, block: Block) -> tuple[np.ndarray, np.ndarray, list[tuple[Joint, int]]]:
        """The block's rows against the twists of its parts, the gap's row, and where each row came from."""
        column = {node: slice(6 * i, 6 * i + 6) for i, node in enumerate(block.nodes)}
        sources = [(joint, i) for joint in block.joints for i in range(len(joint.rows))]
        # Moments first: where loops are redundant, forces are then left out before moments, and add no false links.
        sources.sort(key=lambda source: source[0].rows[source[1]].force.Length > 0)
        matrix, gap = np.zeros((len(sources), 6 * len(column))), np.zeros(6 * len(column))
        for line, (joint, i) in zip(matrix, sources, strict=True):
            line[column[joint.second.node]] = self._wrench(joint.rows[i])
            line[column[joint.first.node]] = -line[column[joint.second.node]]
        gap[column[block.exit]] = self._wrench(self.closing.row)
        return matrix[:, 6:], gap[6:], sources

    def _reactions(self, block: Block) -> Reactions | None:
        """None if the block cannot carry the load."""
        if len(block.joints) > 1:
            return self._shared_reactions(block)
        # One joint's rows are independent. Most blocks are one joint, and each is asked twice.
        (joint,) = block.joints
        if joint not in self._alone:
            rows, gap = np.array([self._wrench(row) for row in joint.rows]), np.array(self._wrench(self.closing.row))
            sizes, noise = np.sqrt((rows * rows).sum(axis=1)), SLIGHT * math.hypot(*gap)
            rows /= sizes[:, None]
            shares = np.linalg.solve(rows @ rows.T, rows @ gap)
            carried = math.hypot(*(shares @ rows - gap)) <= noise
            self._alone[joint] = np.where(np.abs(shares) > noise, shares / sizes, 0.0) if carried else None
        alone = self._alone[joint]
        return None if alone is None else {joint: -alone if block.exit is joint.second.node else alone}

    def _shared_reactions(self, block: Block) -> Reactions | None:
        matrix, gap, sources = self._system(block)
        basis, kept = np.zeros((min(matrix.shape), len(gap))), []  # type: ignore[var-annotated]
        for i, line in enumerate(matrix):
            if i % 64 == 0:
                self.tick()
            rest = line / np.linalg.norm(line)
            for _ in range(2):
                rest = rest - basis[: len(kept)].T @ (basis[: len(kept)] @ rest)
            if (size := np.linalg.norm(rest)) > SLIGHT:
                basis[len(kept)] = rest / size
                kept.append(i)
        basis = basis[: len(kept)]
        if np.linalg.norm(gap - basis.T @ (basis @ gap)) > SLIGHT * np.linalg.norm(gap):
            return None
        reactions = {joint: np.zeros(len(joint.rows)) for joint in block.joints}
        for i, share in zip(kept, np.linalg.solve(basis @ matrix[kept].T, basis @ gap), strict=True):
            if abs(share) * np.linalg.norm(matrix[i]) > SLIGHT * np.linalg.norm(gap):
                reactions[sources[i][0]][sources[i][1]] = -share
        return reactions

    def _least(self, block: Block) -> list[Joint]:
        """A set of the block's joints that carries the load with none to spare: the shortest open route, if any."""
        graph, carriers = bundles(block.joints), {}

        def carries(bundle: list[Joint]) -> list[Joint] | None:
            alone = ([joint] for joint in bundle if self._reactions(Block(*joint.nodes, [joint])) is not None)
            found = next(alone, None) or (bundle[1:] and self._pruned(Block(*bundle[0].nodes, bundle)))
            carriers[bundle[0]] = found or []
            return found

        if route := shortest(graph, block.entry, block.exit, carries):
            return [joint for near, far in pairwise(route) for joint in carriers[graph[near][far][0]]]
        if pruned := self._pruned(block):
            return pruned
        free = self._freedoms(block)
        motion = free.T @ (free @ self._system(block)[1])
        raise Free(
            self._moving([block], dict(zip(block.nodes, np.append(np.zeros(6), motion).reshape(-1, 6), strict=True)))
        )

    def _pruned(self, block: Block) -> list[Joint] | None:
        reactions = self._reactions(block)
        if reactions is None:
            return None
        joints = [joint for joint in block.joints if reactions[joint].any()]
        for joint in joints[::-1]:
            rest = Block(block.entry, block.exit, [each for each in joints if each is not joint])
            if block.exit in rest.nodes and self._reactions(rest) is not None:
                joints = rest.joints
        return joints

    def _freedoms(self, block: Block) -> np.ndarray:
        """The motions that the block's joints allow, as orthonormal rows."""
        if len(block.joints) == 1 and len(block.joints[0].rows) == 6:
            return np.zeros((0, 6))
        matrix = self._system(block)[0]
        _, sizes, right = np.linalg.svd(matrix / np.linalg.norm(matrix, axis=1, keepdims=True))
        return right[np.sum(sizes > SLIGHT) :]

    def _moving(self, blocks: list[Block], twists: Twists) -> list[Joint]:
        joints = [joint for block in blocks for joint in block.joints]
        slips = [np.linalg.norm(twists[joint.second.node] - twists[joint.first.node]) for joint in joints]
        return [joint for joint, slip in zip(joints, slips, strict=True) if slip > 1e-3 * max(slips)]

    def _restless(self, blocks: list[Block], reactions: Reactions) -> list[Joint]:
        """Joints whose free motion tilts the gap's faces, or changes the gap only to second order (a dead centre)."""
        freedoms = [self._freedoms(block) for block in blocks]
        random = np.random.default_rng(0)
        for _ in range(2 if any(len(free) for free in freedoms) else 0):
            twists = {self.start: np.zeros(6)}
            for block, free in zip(blocks, freedoms, strict=True):
                motion = free.T @ random.standard_normal(len(free)) / np.sqrt(len(blocks))
                twists.update(zip(block.nodes[1:], motion.reshape(-1, 6) + twists[block.entry], strict=True))
            tilt = max((abs(np.dot(self._wrench(row), twists[self.end])) for row in self.closing.guards), default=0)
            step = 1e-4
            bend = (self._rate(twists, reactions, step) - self._rate(twists, reactions, -step)) / (2 * step)
            if tilt * self.length > 100 * SLIGHT or abs(bend) > 10 * SLIGHT * np.linalg.norm(
                self._wrench(self.closing.row)
            ):
                return self._moving(blocks, twists)
        return []

    def _rate(self, twists: Twists, reactions: Reactions, step: float) -> float:
        """The work of the load and its reactions on a free motion, after a step of it: zero for a rigid gap."""
        moves = {}
        for node, twist in twists.items():
            shift, spin = Vector(*twist[:3].tolist()), Vector(*twist[3:].tolist())
            turn = Rotation(spin, np.degrees(spin.Length * step)) if spin.Length > 1e-9 else Rotation()
            moves[node] = Placement(shift * (step * self.length), turn, self.origin)
        closing = self.closing
        row = closing.row_at(closing.first.frame, moves[self.end] * closing.second.frame)
        rate = np.dot(self._wrench(row), twists[self.end])
        for joint, shares in reactions.items():
            first, second = joint.nodes
            rows = joint.rows_at(moves[first] * joint.first.frame, moves[second] * joint.second.frame)
            rate += shares @ np.array([self._wrench(each) for each in rows]) @ (twists[second] - twists[first])
        return float(rate)
