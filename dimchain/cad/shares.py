"""One part's share of a gap: its driving dimensions if they account for the span, or else measured links."""

import math
from collections.abc import Hashable
from dataclasses import dataclass

from FreeCAD import Placement, Vector

from ..core.errors import DimChainError
from .dimensions import Dimension, Unknown
from .geometry import AXES, CLOSE, ROUND, SAME, SLIGHT, across, axes_of, form_of, parallel, unit
from .part.datum import unknown
from .part.dual import Dual, chained
from .part.elements import centroid_shift
from .part.model import Model
from .picks import topology
from .scene import Node, Site
from .terms import Term, dimension_term, tidy


@dataclass
class Load:
    """How the gap changes as an element moves at `point` (force), turns (moment) and grows (radial).

    World coordinates. `locator` names what fixes the point where the element itself does not.
    """

    site: Site
    point: Vector
    force: Vector
    moment: Vector
    radial: float = 0.0
    locator: str = ""


def part_terms(loads: list[Load], measure: bool, toward: Vector, scale: float) -> list[Term]:
    """The links of the part, or of the parts fixed to one another, that `loads` act on.

    `measure` asks for measured links. `scale` is the size of the closing link's own load.
    """
    nodes = list(dict.fromkeys(load.site.node for load in loads))
    stale = _check_health(loads)
    if len(nodes) > 1:
        return _measured(loads, "the parts are fixed only by their placements", toward, scale)
    if measure:
        return _measured(loads, "as you chose", toward, scale)
    node, containers = nodes[0], Model(nodes[0].target)
    slopes = chained(0.0, [(1.0, _response(load, containers)) for load in loads]).slopes
    felt: dict[Hashable, float] = {key: slope for key, slope in slopes.items() if abs(slope) > _noise(key, scale)}
    reason = next((key.reason for key in felt if isinstance(key, Unknown)), "")
    dimensions = {key: slope for key, slope in felt.items() if isinstance(key, Dimension)}
    # A span grows in proportion when all of a part's lengths do, so Σ ratio × nominal is the span (Euler).
    span = sum(load.force.dot(load.point - loads[0].point) + load.radial * load.site.form.radius for load in loads)
    accounted = sum(
        key.value * slope for key, slope in slopes.items() if isinstance(key, Dimension) and key.unit == "mm"
    )
    if not reason and abs(span - accounted) > CLOSE * scale / 2:
        reason = "its dimensions do not add up to the span"
    if reason:
        return _measured(loads, "the part needs a recompute" if stale else reason, toward, scale)
    terms = []
    for dimension, ratio in dimensions.items():
        term = dimension_term(dimension, ratio, node.label, node.scene.doc, _to_world(node, dimension), toward)
        term.instance, term.part = node.key, node.identity
        terms.append(term)
    return terms


def _noise(variable: Hashable, scale: float) -> float:
    return SLIGHT * scale * (math.pi / 180 if isinstance(variable, Dimension) and variable.unit == "deg" else 1)


def _check_health(loads: list[Load]) -> bool:
    """Refuses a part whose shape is left over from before a failed recompute. Returns whether one is pending."""
    objects = [each for owner in {load.site.owner for load in loads} for each in (owner, *owner.OutListRecursive)]
    for obj in objects:
        if not obj.isValid():
            raise DimChainError(f"{obj.Label} in {loads[0].site.node.label} fails to recompute. Repair it first.")
    return any(
        "Touched" in obj.State and obj.isDerivedFrom("Part::Feature") and hasattr(obj, "Profile") for obj in objects
    )


def _to_world(node: Node, dimension: Dimension) -> Placement:
    """From the coordinates of the container of a dimension's owner."""
    placement, container = Placement(), dimension.owner.getParentGeoFeatureGroup()
    while container and container != node.target:
        placement, container = container.Placement * placement, container.getParentGeoFeatureGroup()
    if container is None and hasattr(node.target, "getGlobalPlacement"):
        placement = node.target.getGlobalPlacement().inverse() * placement
    return node.placement * placement


def _response(load: Load, containers: Model) -> Dual:
    site, terms = load.site, []
    placement = site.node.placement
    for container in site.within:
        frame, (point, force, moment) = containers.frame(container), _local(load, placement)
        terms += [frame.carry_point(point).along(force), frame.turn_about(moment)]
        placement = placement * container.Placement
    point, force, moment = _local(load, site.to_world)
    if load.locator == "Detached":
        terms.append(unknown(0.0, "a joint's frame is detached from its element", site.owner.FullName, site.element))
    elif force.Length > SLIGHT:
        terms.append(_shift(site, load.locator, point, force))
    terms += [site.datum.frame.turn_about(moment), site.datum.radius * load.radial]
    return chained(0.0, [(1.0, term) for term in terms])


def _local(load: Load, placement: Placement) -> tuple[Vector, Vector, Vector]:
    inverse = placement.inverse()
    return inverse.multVec(load.point), inverse.Rotation.multVec(load.force), inverse.Rotation.multVec(load.moment)


def _shift(site: Site, locator: str, point: Vector, force: Vector) -> Dual:
    """The work of `force` on the element's point."""
    datum, shape, form = site.datum, site.shape, site.own_form
    if datum.kind == "plane":
        sliding = across(force, form.axis)
    else:
        sliding = form.axis * force.dot(form.axis) if datum.kind in ROUND else Vector()
    if shape is not None and locator.startswith("Vertex") and datum.kind != "plane":
        sliding = force
    held = datum.frame.carry_point(point).along(force - sliding)
    if sliding.Length < SLIGHT * force.Length:
        return held
    if shape is None:
        return held + datum.frame.carry_point(point).along(sliding)
    if locator.startswith("Vertex") or (locator.startswith("Edge") and shape.ShapeType == "Face"):
        # A face's edge is numbered within the face. Concentric circles may yet be dimensioned apart.
        number = int(locator.removeprefix("Vertex").removeprefix("Edge") or 0)
        marks = shape.Vertexes if locator.startswith("Vertex") else shape.Edges[number - 1 : number] + shape.Edges
        for mark in marks:
            if (form_of(mark).point - point).Length < CLOSE:
                return held + site.model.element(site.owner, mark).frame.origin.along(sliding)
    elif datum.kind in ("plane", "cylinder") and (form.point - point).Length < CLOSE and shape.ShapeType == "Face":
        key = ("centroid", site.element, *(round(part, 9) for part in unit(sliding)))
        return (
            held
            + site.model.once(key, lambda: centroid_shift(site.model, site.owner, shape, unit(sliding)))
            * sliding.Length
        )
    return held + unknown(0.0, f"the place of a joint on {site} has no dimension", site.owner.FullName, site.element)


def _measured(loads: list[Load], reason: str, toward: Vector, scale: float) -> list[Term]:
    """Links from face to face, as a gauge would take them."""
    pushed = _merged([load for load in loads if load.force.Length > SLIGHT * scale], scale)
    terms = [term for load in pushed[1:] for term in _spans(pushed[0], load, scale)]
    for load in loads:
        if abs(load.radial) > SLIGHT * scale:
            centre, reach = load.site.form.point, toward * load.site.form.radius
            ends = (centre - reach, centre + reach)
            terms.append(_measured_term((load.site, load.site), ends, "diameter", 2 * reach.Length, load.radial / 2))
    turned = [load for load in loads if load.moment.Length > SLIGHT]
    if not pushed and turned:
        terms += _angle(turned)
    for term in terms:
        term.source = f"{term.source}: {reason}"
    return terms


def _merged(loads: list[Load], scale: float) -> list[Load]:
    """One load for each element, in an order that the picks do not decide."""
    merged: dict[tuple[Hashable, ...], Load] = {}
    for load in loads:
        site = load.site
        normal = site.form.kind == "plane" and parallel(unit(load.force), site.form.axis)
        place = () if normal else tuple(round(part, 5) for part in load.point)
        same = merged.setdefault(
            (site.node.path, site.owner.Name, site.element, place), Load(site, load.point, Vector(), Vector())
        )
        same.force = same.force + load.force
    return [load for _, load in sorted(merged.items(), key=lambda item: item[0]) if load.force.Length > SLIGHT * scale]


def _spans(base: Load, load: Load, scale: float) -> list[Term]:
    offset, pull = load.point - base.point, unit(load.force)
    own = [site.form.axis for site in (load.site, base.site) if site.form.kind not in ("point", "sphere")]
    if not own or any(parallel(pull, axis) for axis in (*own, *axes_of(load.site.node.placement))):
        directions = [pull]
    else:  # A slanting load, as on a crank: the part's own axial and radial sizes, which its pose does not change.
        radial = across(offset, own[0])
        directions = [own[0], *([unit(radial)] if radial.Length > SAME else [])]
    terms = []
    for direction in directions:
        size, ratio = offset.dot(direction), load.force.dot(direction)
        if abs(size) > CLOSE / 10 and abs(ratio) > SLIGHT * scale:
            sites, ends = (base.site, load.site), (base.point, load.point)
            terms.append(_measured_term(sites, ends, "length", abs(size), ratio * math.copysign(1, size), direction))
    return terms


def _angle(loads: list[Load]) -> list[Term]:
    if len(loads) != 2:
        raise DimChainError(f"{loads[0].site.node.label} has no dimensions that give this angle. Measure a distance.")
    first, second = (load.site.form for load in loads)
    hinge, other = first.axis.cross(second.axis), second.axis
    if hinge.Length < SLIGHT:
        return [] if loads[0].site == loads[1].site else [_angle_term(loads, 0.0, loads[1].moment.Length)]
    # Between planes it is the angle at their edge, not that of their normals.
    sense = -1 if first.kind == second.kind == "plane" else 1
    ratio = loads[1].moment.dot(unit(hinge)) * sense
    return [_angle_term(loads, math.degrees(first.axis.getAngle(other * sense)), ratio)] if abs(ratio) > SLIGHT else []


def _angle_term(loads: list[Load], angle: float, moment: float) -> Term:
    sites, ends = (loads[0].site, loads[1].site), (loads[0].point, loads[1].point)
    return _measured_term(sites, ends, "angle", angle, math.radians(moment))


def _measured_term(
    sites: tuple[Site, Site],
    ends: tuple[Vector, Vector],
    kind: str,
    size: float,
    ratio: float,
    direction: Vector | None = None,
) -> Term:
    node, other = sites[0].node, sites[1].node
    inverse = node.placement.inverse()
    axis = Vector() if direction is None else inverse.Rotation.multVec(direction)
    axis = axis * next((math.copysign(1, axis.dot(each)) for each in AXES if abs(axis.dot(each)) > 0.1), 1)

    def end(site: Site, point: Vector) -> dict[str, object]:
        at = [inverse.multVec(point).dot(axis)]
        if kind != "length":
            at = [*inverse.multVec(site.form.point), site.form.radius]
        return {"at": at, "key": site.datum.key, "element": f"{site.owner.Name}.{site.element}@{topology(site)}"}

    names = [site.element or site.owner.Label for site in sites]
    title = f"Ø{names[0]}" if kind == "diameter" else "–".join(names)
    return Term(
        name=f"{node.label}.{title}" if node is other else f"{node.label}–{other.label}",
        nominal=round(size, 7),
        ratio=tidy(ratio),
        kind=kind,
        origin="measured",
        signature={
            "owner": node.identity if node is other else f"{node.key} | {other.key}",
            "span": kind,
            "axis": list(axis),
            "ends": list(map(end, sites, ends)),
        },
        instance=node.key,
        part=node.identity if node is other else "",
        source="Measured",
        ends=[list(point) for point in ends],
        axis=[] if direction is None else list(direction),
    )
