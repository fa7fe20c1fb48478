"""The surfaces that primitives and holes make."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from FreeCAD import Vector

from ..geometry import AXES, SAME, DocObject, form_of
from .datum import Datum, Probe, unknown
from .dual import ZERO, Dual, Frame, Vec
from .profiles import Profile
from .sweeps import Tool, no_tool, turned_surfaces

if TYPE_CHECKING:
    from .model import Model

_THROUGH = Dual(1e9)
_SUNK_HEADS = ("ISO 2009", "ISO 7046", "ISO 10642")


def _length(model: Model, feature: DocObject, name: str, frame: Frame, axis: Vector = AXES[2]) -> Dual:
    ends = (frame.origin.value, frame.matrix.multVec(axis * getattr(feature, name).Value))
    return model.dimension(feature, name, ends=ends)


def _radius(model: Model, feature: DocObject, name: str, frame: Frame) -> Dual:
    if "Diameter" in name:
        return model.dimension(feature, name, kind="diameter", ends=(frame.origin.value,)) * 0.5
    return model.dimension(feature, name, kind="radius", ends=(frame.origin.value,))


def box_tool(model: Model, feature: DocObject) -> Tool:
    frame = model.frame(feature)
    sizes, walls = [], []
    for name, axis, other in zip(("Length", "Width", "Height"), AXES, AXES[1:] + AXES[:1], strict=True):
        sizes.append(_length(model, feature, name, frame, axis))
        near = Frame.about(frame.origin, frame.direction(Vec.fixed(axis)), frame.direction(Vec.fixed(other)))
        walls.append(Datum("plane", near, key=f"{feature.Name}.{name} start"))
        walls.append(Datum("plane", near.at(near.origin + near.z * sizes[-1]), key=f"{feature.Name}.{name} end"))

    def holds(point: Vector) -> bool:
        local = frame.inverse_matrix.multVec(point)
        return all(-SAME < at < size.value + SAME for at, size in zip(local, sizes, strict=True))

    return lambda probe: (wall for wall in walls if probe.lies_on(wall) and any(map(holds, probe.points)))


def turned_tool(model: Model, feature: DocObject) -> Tool:
    """A cylinder, a cone or a tube."""
    if any(getattr(feature, name).Value for name in ("FirstAngle", "SecondAngle") if hasattr(feature, name)):
        return no_tool
    frame = model.frame(feature)
    height, inner = _length(model, feature, "Height", frame), ZERO
    if hasattr(feature, "Radius1"):
        bottom, top = (_radius(model, feature, name, frame) for name in ("Radius1", "Radius2"))
    elif hasattr(feature, "OuterRadius"):
        bottom = top = _radius(model, feature, "OuterRadius", frame)
        inner = _radius(model, feature, "InnerRadius", frame)
    else:
        bottom = top = _radius(model, feature, "Radius", frame)
    outline = {
        "start": (inner, ZERO, bottom, ZERO),
        "end": (inner, height, top, height),
        "wall": (bottom, ZERO, top, height),
        "bore": (inner, ZERO, inner, height),
    }
    return turned_surfaces(feature.Name, frame, outline)


def sphere_tool(model: Model, feature: DocObject) -> Tool:
    frame = model.frame(feature)
    ball = Datum("sphere", frame, _radius(model, feature, "Radius", frame), key=f"{feature.Name}.ball")
    return lambda probe: iter([ball] if probe.lies_on(ball) else [])


def hole_tool(model: Model, feature: DocObject) -> Tool:
    profile = Profile(model, feature, *feature.Profile)
    if profile.frame is None or feature.Tapered:
        return no_tool
    plane = profile.frame
    down = plane if feature.Reversed else Frame(plane.origin, plane.x, plane.y * -1, plane.z * -1)
    centres = [edge for edge, form in profile.edges if form.kind == "circle"]
    centres += [
        vertex
        for vertex in profile.shape.Vertexes
        if not any(vertex.isSame(end) for edge, _ in profile.edges for end in edge.Vertexes)
    ]
    places = [form_of(centre).point for centre in centres]

    def surfaces(probe: Probe) -> Iterator[Datum]:
        for element, place in zip(centres, places, strict=True):
            if (probe.form.point - place).cross(
                down.z.value
            ).Length < feature.Diameter.Value + feature.HoleCutDiameter.Value:
                centre = model.element(profile.owner, element)
                frame = down.at(centre.frame.origin)
                yield from turned_surfaces(f"{feature.Name}.{centre.key}", frame, _hole_outline(model, feature, frame))(
                    probe
                )

    return surfaces


def _hole_outline(model: Model, hole: DocObject, frame: Frame) -> dict[str, tuple[Dual, Dual, Dual, Dual]]:
    def size(name: str, typed: bool) -> Dual:
        if typed:
            return (_radius if "Diameter" in name else _length)(model, hole, name, frame)
        value = getattr(hole, name).Value / (2 if "Diameter" in name else 1)
        return unknown(value, f"{hole.Label} takes its size from a thread standard", hole.FullName, name)

    def cone_height(spread: Dual, name: str) -> Dual:
        half = model.dimension(hole, name, kind="angle", ends=(frame.origin.value,)) * 0.5
        return spread * half.cos() / half.sin()

    plain = hole.ThreadType == "None"
    radius, top, outline = size("Diameter", plain), ZERO, {}
    if (cut := hole.HoleCutType) != "None":
        wide, deep = (size(name, plain or hole.HoleCutCustomValues) for name in ("HoleCutDiameter", "HoleCutDepth"))
        # A countersink starts at the surface: its HoleCutDepth is only shown, and drives nothing.
        top = ZERO if cut.startswith("Countersink") or cut in _SUNK_HEADS else deep
        floor = top
        if top is ZERO or cut == "Counterdrill":
            floor = top + cone_height(wide - radius, "HoleCutCountersinkAngle")
        outline = {"seat": (wide, top, radius, floor)}
        if top.value > SAME:
            outline["counterbore"] = (wide, ZERO, wide, top)
    depth = _THROUGH
    if hole.DepthType == "Dimension":
        depth = size("Depth", True)
        tip = cone_height(radius, "DrillPointAngle") if hole.DrillPoint == "Angled" else ZERO
        depth = depth - tip if hole.DrillForDepth else depth
        outline["end"] = (radius, depth, ZERO, depth + tip)
    return {**outline, "bore": (radius, top, radius, depth)}
