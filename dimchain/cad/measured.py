"""Measured links: a part's share of a gap from face to face, where its dimensions do not give it."""

import math
from collections.abc import Hashable
from dataclasses import dataclass

from FreeCAD import Vector

from ..core.errors import DimChainError
from .geometry import AXES, CLOSE, SAME, SLIGHT, across, axes_of, parallel, unit
from .picks import topology
from .scene import Site
from .terms import Term, dimension_name, tidy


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


def measured_terms(loads: list[Load], reason: str, toward: Vector, scale: float) -> list[Term]:
    """Links from face to face, as a gauge would take them."""
    pushed = _merged([load for load in loads if load.force.Length > SLIGHT * scale], scale)
    terms = [term for load in pushed[1:] for term in _spans(pushed[0], load, scale, alone=len(pushed) == 2)]
    for load in loads:
        if abs(load.radial) > SLIGHT * scale:
            centre, reach = load.site.form.point, toward * load.site.form.radius
            ends = (centre - reach, centre + reach)
            terms.append(_measured_term((load, load), ends, "diameter", 2 * reach.Length, load.radial / 2))
    turned = [load for load in loads if load.moment.Length > SLIGHT]
    if not pushed and turned:
        terms += _angle(turned)
    # One size that is loaded twice is one link.
    merged: dict[str, Term] = {}
    for term in terms:
        term.source = f"{term.source}: {reason}"
        if (same := merged.setdefault(dimension_name(term.signature), term)) is not term:
            same.ratio = tidy(same.ratio + term.ratio)
    return [term for term in merged.values() if abs(term.ratio) > SLIGHT * scale / 100]


def _merged(loads: list[Load], scale: float) -> list[Load]:
    """One load for each element, in an order that the picks do not decide."""
    merged: dict[tuple[Hashable, ...], Load] = {}
    for load in loads:
        site = load.site
        normal = site.form.kind == "plane" and parallel(unit(load.force), site.form.axis)
        place = () if normal else tuple(round(part, 5) for part in load.point)
        same = merged.setdefault(
            (site.node.path, site.owner.Name, site.element, place),
            Load(site, load.point, Vector(), Vector(), locator="" if normal else load.locator),
        )
        same.force = same.force + load.force
    return [load for _, load in sorted(merged.items(), key=lambda item: item[0]) if load.force.Length > SLIGHT * scale]


def _spans(base: Load, load: Load, scale: float, alone: bool) -> list[Term]:
    offset, pull = load.point - base.point, unit(load.force)
    own = [site.form.axis for site in (load.site, base.site) if site.form.kind not in ("point", "sphere")]
    if not alone or not own or any(parallel(pull, axis) for axis in (*own, *axes_of(load.site.node.placement))):
        directions = [pull]
    else:  # A slanting load, as on a crank: the part's own axial and radial sizes, which its pose does not change.
        radial = across(offset, own[0])
        directions = [own[0], *([unit(radial)] if radial.Length > SAME else [])]
    terms = []
    for direction in directions:
        size, ratio = offset.dot(direction), load.force.dot(direction)
        if abs(size) > CLOSE / 10 and abs(ratio) > SLIGHT * scale:
            loads, ends = (base, load), (base.point, load.point)
            terms.append(_measured_term(loads, ends, "length", abs(size), ratio * math.copysign(1, size), direction))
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
    return _measured_term((loads[0], loads[1]), (loads[0].point, loads[1].point), "angle", angle, math.radians(moment))


def _measured_term(
    loads: tuple[Load, Load],
    ends: tuple[Vector, Vector],
    kind: str,
    size: float,
    ratio: float,
    direction: Vector | None = None,
) -> Term:
    sites = [load.site for load in loads]
    node, other = sites[0].node, sites[1].node
    inverse = node.placement.inverse()
    axis = Vector() if direction is None else inverse.Rotation.multVec(direction)
    axis = axis * next((math.copysign(1, axis.dot(each)) for each in AXES if abs(axis.dot(each)) > 0.1), 1)

    def end(load: Load, point: Vector) -> dict[str, object]:
        site, at = load.site, [inverse.multVec(point).dot(axis)]
        # One face can hold several joints, at different corners or rims.
        mark = load.locator if kind == "length" and load.locator != site.element else ""
        if kind != "length":
            at = [*inverse.multVec(site.form.point), site.form.radius]
        return {
            "at": at,
            "key": site.datum.key and site.datum.key + mark,
            "element": f"{site.owner.Name}.{site.element}{mark}@{topology(site)}",
        }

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
            "ends": list(map(end, loads, ends)),
        },
        instance=node.key,
        part=node.identity if node is other else "",
        source="Measured",
        ends=[list(point) for point in ends],
        axis=[] if direction is None else list(direction),
    )
