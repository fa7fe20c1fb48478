"""One part's share of a gap: its driving dimensions if they account for the span, or else measured links."""

import math
from collections.abc import Hashable

from FreeCAD import Placement, Vector

from ..core.errors import DimChainError
from .dimensions import Dimension, Unknown
from .geometry import CLOSE, ROUND, SLIGHT, across, form_of, unit
from .health import with_sources
from .measured import Load, measured_terms
from .part.datum import unknown
from .part.dual import Dual, chained
from .part.elements import centroid_shift
from .part.model import Model
from .scene import Node, Site
from .terms import Term, dimension_term


def part_terms(loads: list[Load], measure: bool, toward: Vector, scale: float) -> list[Term]:
    """The links of the part, or of the parts fixed to one another, that `loads` act on.

    `measure` asks for measured links. `scale` is the size of the closing link's own load.
    """
    nodes = list(dict.fromkeys(load.site.node for load in loads))
    stale = _check_health(loads)
    if len(nodes) > 1:
        return measured_terms(loads, "the parts are fixed only by their placements", toward, scale)
    if measure:
        return measured_terms(loads, "as you chose", toward, scale)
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
        stale = stale and reason.startswith(("no traced feature", "its dimensions"))
        return measured_terms(loads, reason + ", or it needs a recompute" * stale, toward, scale)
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
    objects = with_sources({load.site.owner for load in loads})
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
    terms += [site.datum.frame.turn_about(moment)] if moment.Length else []
    terms += [site.datum.radius * load.radial] if load.radial else []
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
