"""A loaded joint's share of a gap: the loads on its two parts, and its own distance, angle and offsets."""

import math

import numpy as np
from FreeCAD import Placement, Vector

from ..core.errors import DimChainError
from .assembly.joint import Anchor, Joint
from .dimensions import Dimension, dimension_of
from .geometry import CLOSE, ROUND, SLIGHT, across, axes_of
from .measured import Load
from .terms import Term, dimension_term


def joint_share(joint: Joint, shares: np.ndarray, scale: float) -> tuple[list[Load], list[Term]]:
    """`shares` are the joint's reactions, and `scale` is the size of the closing link's own load."""
    rows = list(zip(shares.tolist(), joint.rows, strict=True))
    force = sum((row.force * share for share, row in rows), Vector())
    radial, ratios = _own_size(joint, rows[0][0])
    ratios += _drivers(joint, shares.tolist())
    loads = []
    for sense, anchor, has_radius in zip((-1, 1), (joint.first, joint.second), joint.radii, strict=True):
        moment = sum((row.about(anchor.point) * share for share, row in rows), Vector()) * sense
        if anchor.site:
            loads.append(Load(anchor.site, anchor.point, force * sense, moment, radial * has_radius, anchor.locator))
        for dimension, slope, axis in anchor.offsets:
            turning = moment + (anchor.point - anchor.frame.Base).cross(force * sense)
            ratios.append((dimension, slope * axis.dot(turning if dimension.kind == "angle" else force * sense)))
    terms = []
    for dimension, ratio in ratios:
        if abs(ratio) > SLIGHT * scale:
            term = dimension_term(dimension, ratio, "", joint.first.node.scene.doc, Placement(), force)
            term.origin, term.instance = "joint", joint.key
            if not term.ends:
                start, end = joint.first.frame.Base, joint.second.frame.Base
                term.ends, term.axis = [list(start), list(end)], list(joint.rows[0].force) * (dimension.unit == "mm")
            terms.append(term)
    _check_met(joint, force, sum(ratio * each.value for each, ratio in ratios if each.unit == "mm"), radial, scale)
    return loads, terms


def _own_size(joint: Joint, share: float) -> tuple[float, list[tuple[Dimension, float]]]:
    """How the gap changes with the radii that add to the joint's distance, and with that distance or angle."""
    if joint.size is None:
        return 0.0, []
    dimension, slope = joint.size
    if dimension.kind == "angle":
        if joint.kind != "angle":
            return 0.0, []
        # The stored angle may be that between the axes, its supplement or its complement.
        between = math.degrees(axes_of(joint.first.frame)[2].getAngle(axes_of(joint.second.frame)[2]))
        for way, base in ((1, 0), (-1, 360), (-1, 180), (-1, 90), (1, 90)):
            if abs(base + way * dimension.value - between) < 0.01:
                return 0.0, [(dimension, -share * way * abs(slope))]
        raise _not_met(joint, f"its axes stand at {between:.6g}°")
    apart = joint.rows[0].force.dot(joint.second.frame.Base - joint.first.frame.Base)
    total = dimension.value * slope + _radii(joint)
    sense = math.copysign(1, apart * total) if abs(total) > CLOSE else _outward(joint)
    return -share * sense, [(dimension, -share * sense * slope)]


def _outward(joint: Joint) -> float:
    """At zero distance a tolerance opens the joint: positive is away from the first face."""
    site = joint.first.site
    return math.copysign(1, joint.rows[0].force.dot(site.form.axis)) if site and site.form.kind == "plane" else 1.0


def _radii(joint: Joint) -> float:
    anchors = zip((joint.first, joint.second), joint.radii, strict=True)
    return sum(anchor.site.form.radius for anchor, counts in anchors if counts and anchor.site)


def _drivers(joint: Joint, shares: list[float]) -> list[tuple[Dimension, float]]:
    """A held joint's present position and angle are links."""
    first, second, found = joint.first.frame, joint.second.frame, []
    start = len(shares) - len(joint.held_motions)
    for letter, share, row in zip(joint.held_motions, shares[start:], joint.rows[start:], strict=True):
        if letter.islower():
            value = row.force.dot(second.Base - first.Base)
            ends = (second.Base - row.force * value, second.Base)
            dimension, slope = dimension_of(joint.obj, f"Held.{letter}", value, title=f"position {letter}", ends=ends)
        elif letter == "Z":
            x, y, _ = axes_of(first)
            value = math.degrees(math.atan2(axes_of(second)[0].dot(y), axes_of(second)[0].dot(x)))
            dimension, slope = dimension_of(joint.obj, "Held.Z", round(value, 9) % 360, kind="angle", title="angle")
        else:
            continue
        found.append((dimension, -share * slope))
    return found


def _check_met(joint: Joint, force: Vector, own: float, radial: float, scale: float) -> None:
    for anchor in (joint.first, joint.second):
        if (off := off_element(anchor)) > CLOSE:
            raise _not_met(joint, f"its frame is {off:.4g} mm off {anchor.site}")
    error = force.dot(joint.second.point - joint.first.point) + own + radial * _radii(joint)
    if abs(error) > CLOSE * scale:
        raise _not_met(joint, f"its parts are {abs(error) / max(force.Length, SLIGHT):.4g} mm off")


def off_element(anchor: Anchor) -> float:
    """How far a joint's stored frame is from its element, which may have moved since the last solve."""
    if anchor.site is None or anchor.site.shape is None or anchor.locator == "Detached":
        return 0.0
    form = anchor.site.form
    offset = anchor.point - form.point
    if form.kind == "plane":
        return abs(offset.dot(form.axis))
    if anchor.locator.startswith("Vertex"):
        return min(
            (anchor.site.to_world.multVec(each.Point) - anchor.point).Length for each in anchor.site.shape.Vertexes
        )
    if form.kind in (*ROUND, "line"):
        return across(offset, form.axis).Length
    return offset.Length if form.kind in ("circle", "point") else 0.0


def _not_met(joint: Joint, how: str) -> DimChainError:
    return DimChainError(
        f"The joint {joint.name} is not met: {how}. Solve the assembly, or remove a conflicting joint."
    )
