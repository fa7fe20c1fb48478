"""Graph searches over joints."""

from collections import defaultdict, deque
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import pairwise

from ..scene import Node
from .joint import Joint

Bundles = dict[Node, dict[Node, list[Joint]]]


@dataclass
class Block:
    """Joints that every route from `entry` to `exit` stays within: one bundle, or closed loops."""

    entry: Node
    exit: Node
    joints: list[Joint]

    @property
    def nodes(self) -> list[Node]:
        return list(dict.fromkeys([self.entry, *(node for joint in self.joints for node in joint.nodes)]))


def bundles(joints: Iterable[Joint]) -> Bundles:
    """The joints between each two parts."""
    found: Bundles = defaultdict(dict)
    for joint in joints:
        first, second = joint.nodes
        if first is not second:
            found[second][first] = found[first].setdefault(second, [])
            found[first][second].append(joint)
    return found


def reach(graph: Bundles, start: Node, usable: Callable[[list[Joint]], object] = bool) -> dict[Node, Node]:
    """Each part that `start` is connected to, nearest first, with the part before it."""
    before, queue = {start: start}, deque([start])
    while queue:
        node = queue.popleft()
        for other, bundle in graph[node].items():
            if other not in before and usable(bundle):
                before[other] = node
                queue.append(other)
    return before


def shortest(
    graph: Bundles, start: Node, end: Node, usable: Callable[[list[Joint]], object] = bool
) -> list[Node] | None:
    before = reach(graph, start, usable)
    if end not in before:
        return None
    route = [end]
    while route[-1] is not start:
        route.append(before[route[-1]])
    return route[::-1]


def blocks_between(joints: list[Joint], start: Node, end: Node) -> list[Block] | None:
    """The biconnected blocks from `start` to `end`, in order; None if nothing connects them."""
    graph = bundles(joints)
    route = shortest(graph, start, end)
    if route is None:
        return None
    block_of = _block_numbers(graph, start)
    blocks: dict[int, Block] = {}
    for near, far in pairwise(route):
        blocks.setdefault(block_of[frozenset((near, far))], Block(near, far, [])).exit = far
    for joint in joints:
        if (number := block_of.get(frozenset(joint.nodes))) in blocks:
            blocks[number].joints.append(joint)
    return list(blocks.values())


def _block_numbers(graph: Bundles, start: Node) -> dict[frozenset[Node], int]:
    """Hopcroft and Tarjan's search, without recursion: stacks can be long."""
    order, low = {start: 0}, {start: 0}
    numbers: dict[frozenset[Node], int] = {}
    edges: list[frozenset[Node]] = []
    stack = [(start, start, iter(graph[start]), 0)]
    while stack:
        node, parent, others, mark = stack[-1]
        other = next(others, None)
        if other is None:
            stack.pop()
            low[parent] = min(low[parent], low[node])
            if low[node] >= order[parent]:
                numbers.update(dict.fromkeys(edges[mark:], order[node]))
                del edges[mark:]
        elif other not in order:
            order[other] = low[other] = len(order)
            stack.append((other, node, iter(graph[other]), len(edges)))
            edges.append(frozenset((node, other)))
        elif other is not parent and order[other] < order[node]:
            low[node] = min(low[node], order[other])
            edges.append(frozenset((node, other)))
    return numbers
