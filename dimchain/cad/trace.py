"""Traces a gap: across the parts, then inside each part, joined by the chain rule."""

import copy
import math
from collections import deque
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from typing import Any

from FreeCAD import Vector

from ..core.errors import Cancelled, DimChainError, finite, one_of
from ..core.names import listing
from .assembly.graph import bundles, reach
from .assembly.routes import LeftFree, NotConnected, Route, Routes
from .closing import MEASURES, Closing, closings, default_measure, ordered
from .dimensions import Dimension, Unknown
from .geometry import AXES, CLOSE, SLIGHT, DocObject, axes_of, unit
from .health import check_sound
from .joint_terms import joint_share
from .measured import Load
from .picks import Pick, constraint_of, describe, picked_site, recall
from .scene import Node, Scene, Site
from .shared_scene import scene_for
from .shares import part_terms
from .terms import Term, dimension_name, dimension_term

Tick = Callable[[], None]
# How many other routes are tried in search of a redundant one, on every trace and when the user asks for all.
_QUICK_SEARCH, _FULL_SEARCH = 6, 200


@dataclass
class Request:
    """What to trace. Every field is stored in documents.

    `direction` is in the coordinates of the first pick's part. `held` and `avoided` hold the keys of joints,
    and `measured` the identities of parts. `memory` keeps which way is positive.
    """

    picks: list[Pick]
    measure: str = "distance"
    direction: list[float] = field(default_factory=list)
    reverse: bool = False
    held: list[str] = field(default_factory=list)
    avoided: list[str] = field(default_factory=list)
    measured: list[str] = field(default_factory=list)
    memory: dict[str, Any] = field(default_factory=dict)

    def closings(self, first: Site, second: Site) -> list[Closing]:
        direction = first.node.placement.Rotation.multVec(Vector(*self.direction)) if self.direction else None
        return closings(first, second, self.measure, direction, self.memory)


@dataclass
class Trace:
    """A closed chain: a gap in mm is Σ ratio × nominal over its lengths.

    `request` has the picks as they are now. `sources` are the top-level objects that the result depends on,
    and `movable` the names, by key, of the joints on the route that could be held.
    """

    request: Request
    title: str
    value: float
    unit: str
    terms: list[Term]
    ends: list[list[float]]
    axis: list[float]
    sources: list[DocObject]
    notes: list[str] = field(default_factory=list)
    joints: list[str] = field(default_factory=list)
    movable: dict[str, str] = field(default_factory=dict)


def request_for(
    doc: DocObject, picks: list[object], measure: str = "auto", direction: Any = None, tick: Tick = lambda: None
) -> Request:
    """The request for picks as the selection gives them: two elements, or one reference constraint."""
    one_of(measure, MEASURES, "measure")
    scene = Scene(doc, tick)
    sites = [picked_site(scene, pick) for pick in picks]
    if len(sites) == 1 and constraint_of(sites[0]):
        return Request([describe(sites[0])], "constraint")
    if len(sites) != 2 or any(map(constraint_of, sites)):
        raise DimChainError("Pick the two faces, edges or points of a gap, or one reference constraint of a sketch.")
    first, second = ordered(*sites)
    if direction is None:
        if measure == "direction":
            raise DimChainError("Give the direction to measure along: a vector, a straight edge or a flat face.")
        return Request(
            [describe(first), describe(second)], default_measure(first, second) if measure == "auto" else measure
        )
    if measure not in ("auto", "direction"):
        raise DimChainError(f"A direction cannot be combined with the measure '{measure}'. Leave one of them out.")
    # A direction stays with one part as a mechanism moves, and the user means the one that stands still.
    if first.node is not second.node and Routes(scene, (first, second), ()).is_grounded(second.node):
        first, second = second, first
    local = first.node.placement.Rotation.inverted().multVec(_direction(scene, direction))
    return Request([describe(first), describe(second)], "direction", list(local))


def _direction(scene: Scene, given: Any) -> Vector:
    if isinstance(given, tuple | list) and len(given) == 2:
        site = picked_site(scene, given)
        if site.form.kind in ("point", "sphere", "curve", "surface"):
            raise DimChainError(f"{site} has no direction. Pick a straight edge, a flat face or a cylinder.")
        return site.form.axis
    if not isinstance(given, Vector | tuple | list) or len(given) != 3:
        raise DimChainError(f"A direction is three numbers or a pick, not {given!r}.")
    vector = Vector(*(finite(part, "A direction's component") for part in given))
    if vector.Length < 1e-12:
        raise DimChainError("The direction has no length. Give one such as (0, 0, 1).")
    return unit(vector)


def trace(doc: DocObject, request: Request, tick: Tick = lambda: None) -> Trace:
    """The chain of the gap in the model as it is now. Raises DimChainError with the reason if there is none."""
    tracer = _Tracer(doc, request, tick)
    if request.measure == "constraint":
        return tracer.constraint()
    found, *others = tracer.paths(request.avoided, _QUICK_SEARCH, enough=2)
    if others or request.avoided:
        found.notes.append(f"Redundant joints offer several paths. This one runs through {listing(found.joints, 4)}.")
    return found


def paths(doc: DocObject, request: Request, tick: Tick = lambda: None) -> list[Trace]:
    """One trace for each path that gives other links, the default first."""
    tracer = _Tracer(doc, request, tick)
    return [tracer.constraint()] if request.measure == "constraint" else list(tracer.paths([], _FULL_SEARCH, enough=12))


def joint_keys(doc: DocObject, request: Request, wanted: list[Any]) -> list[str]:
    """The keys of joints given as objects, labels or keys."""
    scene = Scene(doc)
    first, *others = (recall(scene, pick) for pick in request.picks)
    joints = Routes(scene, (first, others[0]), ()).found.joints if others and wanted else []
    keys = []
    for each in wanted:
        found = [joint.key for joint in joints if joint.obj is each or each in (joint.key, joint.name)]
        if not found:
            raise DimChainError(f"{getattr(each, 'Label', each)} is not an active joint of this assembly.")
        keys += found
    return keys


class _Tracer:
    def __init__(self, doc: DocObject, request: Request, tick: Tick) -> None:
        self.scene = scene_for(doc, tick)
        self.sites = [recall(self.scene, pick) for pick in request.picks]
        self.request = replace(copy.deepcopy(request), picks=[describe(site) for site in self.sites])
        self.sense = -1 if request.reverse else 1

    def constraint(self) -> Trace:
        site = self.sites[0]
        index, gap = constraint_of(site)  # type: ignore[misc]
        check_sound([site.owner])
        constraint = site.owner.Constraints[index]
        if constraint.Driving:
            raise DimChainError(
                f"{gap.title} drives the sketch, so no other dimension decides it. "
                "Pick a reference constraint, or two points or edges."
            )
        scale = math.copysign(180 / math.pi if gap.unit == "deg" else 1, constraint.Value) * self.sense
        slopes = (site.model.sketch(site.owner).measure(index) * scale).slopes
        terms, toward = [], axes_of(site.to_world * site.owner.Placement)[0]
        for key, ratio in slopes.items():
            if abs(ratio) > SLIGHT and isinstance(key, Unknown):
                raise DimChainError(f"No dimensions decide {gap.title}: {key.reason}. Constrain it, then trace again.")
            if abs(ratio) > SLIGHT and isinstance(key, Dimension):
                terms.append(dimension_term(key, ratio, site.node.label, self.scene.doc, site.to_world, toward))
                terms[-1].instance, terms[-1].part = site.node.key, site.node.identity
        drawn = dimension_term(gap, 1, "", self.scene.doc, site.to_world, toward)
        value = gap.value * self.sense
        return _closed(Trace(self.request, gap.title, value, gap.unit, terms, drawn.ends, drawn.axis, [site.node.root]))

    def paths(self, avoided: list[str], tries: int, enough: int) -> Iterator[Trace]:
        first, second = self.sites
        request = self.request
        options = [self._reversed(each) for each in request.closings(first, second)]
        routes = Routes(self.scene, (first, second), request.held)
        closing, route, found = self._best(routes, options, avoided)
        yield _closed(found)

        seen, tried = {_links_of(found)}, set[frozenset[str]]()
        queue = deque(frozenset([*avoided, joint.key]) for joint in route.spare)
        while queue and len(tried) < tries and len(seen) < enough:
            if (avoid := queue.popleft()) in tried:
                continue
            tried.add(avoid)
            try:
                other = routes.find(closing, avoid, route.stage)
                found = _closed(self._along(closing, other, sorted(avoid)))
            except Cancelled:
                raise
            except DimChainError:
                continue  # Without that joint there is no closed path.
            queue.extend(avoid | {joint.key} for joint in other.spare)
            if _links_of(found) not in seen:
                seen.add(_links_of(found))
                yield found

    def _reversed(self, closing: Closing) -> Closing:
        radii = (closing.radii[0] * self.sense, closing.radii[1] * self.sense)
        return replace(
            closing, sign=closing.sign * self.sense, radii=radii, angle=closing.angle and closing.angle * self.sense
        )

    def _best(self, routes: Routes, options: list[Closing], avoided: list[str]) -> tuple[Closing, Route, Trace]:
        """Of the two directions across coaxial or parallel elements, the one that more dimensions move."""
        try:
            pairs = [(closing, routes.find(closing, avoided)) for closing in options]
        except (NotConnected, LeftFree) as error:
            if len(options) == 1 or options[0].title != "radial clearance" or getattr(error, "joints", None):
                raise
            found = self._along(options[0], Route({}, []), avoided, centred=True)
            found.notes.append("Nothing centres the parts, so this is the clearance when they are centred.")
            return options[0], Route({}, []), found
        found_all = [(closing, route, self._along(closing, route, avoided)) for closing, route in pairs]
        sizes = [sum(not term.optional for term in each[2].terms) for each in found_all]
        best = found_all[sizes.index(max(sizes))]
        if len({_links_of(each[2]) for each in found_all}) > 1:
            side = ", ".join(f"{part + 0:.3g}" for part in (round(part, 3) + 0.0 for part in best[2].axis))
            best[2].notes.append(f"The links differ from side to side. This chain is for the direction ({side}).")
        return best

    def _along(self, closing: Closing, route: Route, avoided: list[str], centred: bool = False) -> Trace:
        # Angles are traced in radians, and their ratios are in degrees.
        scale = 180 / math.pi if closing.unit == "deg" else 1.0
        loads = _closing_loads(closing, scale, centred)
        check_sound(joint.obj for joint in route.reactions if joint.obj and joint.obj.ExpressionEngine)
        start = closing.first.node
        order = list(dict.fromkeys([*reach(bundles(route.reactions), start), closing.second.node]))
        place = {node: i for i, node in enumerate(order)}
        after: dict[Node, list[Term]] = {node: [] for node in order}
        for joint, shares in route.reactions.items():
            more, terms = joint_share(joint, shares * scale, scale)
            loads += more
            after[min(joint.nodes, key=place.__getitem__)] += terms

        ties = bundles(joint for joint in route.reactions if joint.origin == "placement")
        groups: dict[Node, list[Load]] = {}
        for load in loads:
            groups.setdefault(min(reach(ties, load.site.node), key=place.__getitem__), []).append(load)
        axis = closing.row.force if closing.unit == "mm" else closing.row.moment
        terms, toward = [], axis if closing.unit == "mm" else AXES[0]
        for node in order:
            self.scene.tick()
            if node in groups:
                own = part_terms(groups[node], node.identity in self.request.measured, toward, scale)
                # Every part is entered where the load pushes against the gap's direction.
                entry = min(groups[node], key=lambda load: load.force.dot(axis))
                terms += _in_sequence(own, entry.point, toward)
            terms += after[node]

        joints = list(route.reactions)
        sources = [node.root for node in order] + [j.obj for j in joints if j.obj and hasattr(j.obj, "SubElement1")]
        found = Trace(
            replace(self.request, avoided=list(avoided)),
            closing.title,
            closing.value,
            closing.unit,
            terms,
            [list(end) for end in closing.ends],
            list(axis),
            list(dict.fromkeys(sources)),
            joints=[joint.name for joint in joints],
            movable={j.key: j.name for j in joints if j.origin == "joint" and (j.held or j.kind != "fixed")},
        )
        _add_notes(found, closing, route)
        return found


def _add_notes(found: Trace, closing: Closing, route: Route) -> None:
    if contacts := [joint for joint in route.reactions if joint.origin == "contact"]:
        found.notes.append(f"Touching faces stand in for joints: {listing((joint.name for joint in contacts), 4)}.")
        touching = {node.key for joint in contacts for node in joint.nodes}
        for term in found.terms:
            term.source += " (located by touching faces)" * (term.instance in touching)
    held = [joint for joint in route.reactions if joint.held_motions]
    if names := [joint.name for joint in held if route.reactions[joint][-len(joint.held_motions) :].any()]:
        found.notes.append(f"Held in the present position: {listing(names, 4)}.")
    if closing.aligned is not None and any(term.unit == "deg" for term in found.terms):
        found.notes.append("An angle in the chain may tilt the gap. It is taken at the middle of its smaller side.")


def _closing_loads(closing: Closing, scale: float, centred: bool) -> list[Load]:
    row, loads = closing.row, []
    for sense, anchor, radial in zip((-1, 1), (closing.first, closing.second), closing.radii, strict=True):
        assert anchor.site
        force = row.force * (0 if centred else sense * scale)
        moment = row.about(anchor.point) * (sense * scale) if closing.turns else Vector()
        loads.append(Load(anchor.site, anchor.point, force, moment, radial))
    return loads


def _in_sequence(terms: list[Term], start: Vector, axis: Vector) -> list[Term]:
    """The terms end to end, as one walks the chain from `start`."""
    spans = [(term, [Vector(*end).dot(axis) for end in term.ends] or [math.inf]) for term in terms]
    at, ordered_terms = start.dot(axis), []
    while spans:
        term, ends = spans.pop(min(range(len(spans)), key=lambda i: min(abs(end - at) for end in spans[i][1])))
        ordered_terms.append(term)
        at = max(ends, key=lambda end: abs(end - at)) if term.ends else at
    return ordered_terms


def _links_of(found: Trace) -> frozenset[tuple[str, str, float]]:
    return frozenset(
        (t.instance, dimension_name(t.signature), round(t.ratio, 4)) for t in found.terms if not t.optional
    )


def _closed(found: Trace) -> Trace:
    """Refuses a chain that is empty or does not add up to the gap."""
    if all(term.optional for term in found.terms):
        raise DimChainError(
            f"No dimension changes this {'angle' if found.unit == 'deg' else 'gap'}: "
            "it is so by construction. Pick other elements."
        )
    total = math.fsum(term.ratio * term.nominal for term in found.terms if term.unit == "mm")
    if found.unit == "mm" and abs(total - found.value) > CLOSE * 2:
        raise DimChainError(
            f"The chain does not close: its links add up to {total:.7g} mm, and the gap is {found.value:.7g} mm. "
            "Recompute the model and solve the assembly."
        )
    return found
