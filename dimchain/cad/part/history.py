"""Follows a face back through a part's features to the surfaces that made it."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from typing import TYPE_CHECKING

import Part
from FreeCAD import Placement

from ..geometry import SAME, DocObject, Form, form_of, is_hole, same_placement
from .datum import Datum, Probe
from .dual import IDENTITY, Dual, Frame, Vec
from .patterns import copies
from .primitives import box_tool, hole_tool, sphere_tool, turned_tool
from .sweeps import Tool, extrusion_tool, no_tool, pad_tool, revolution_tool

if TYPE_CHECKING:
    from .model import Model

_OPERANDS = {
    "Part::Boolean": ("Base", "Tool"),
    "Part::MultiFuse": ("Shapes",),
    "Part::MultiCommon": ("Shapes",),
    "Part::Compound": ("Links",),
    "Part::FilletBase": ("Base",),
    "Part::Refine": ("Source",),
    "Part::Mirroring": ("Source",),
}


def makers(model: Model, obj: DocObject, probe: Probe) -> list[Datum]:
    """The surfaces that hold the probed face of `obj.Shape`. There are several where features end flush."""
    history = [obj]
    while _continues(history[-1]):
        history.append(history[-1].BaseFeature)
    found: list[Datum] = []
    # Oldest first: each attachment then finds its support worked out, and the recursion stays shallow.
    for feature in reversed(history):
        new = [] if getattr(feature, "Suppressed", False) else list(model.tool(feature)(probe))
        if new and found and not _on_skin(model.shape(feature.BaseFeature), probe):
            found = []  # The older surface was buried, and this feature made the face anew.
        found += new
    return found


def _continues(feature: DocObject) -> bool:
    """Whether the feature works on the shape before it as that stands. A clone or a body's base moves it first."""
    is_step = feature.isDerivedFrom("PartDesign::Feature") and feature.TypeId != "PartDesign::FeatureBase"
    return is_step and bool(feature.BaseFeature)


def _on_skin(shape: Part.Shape, probe: Probe) -> bool:
    skin = Part.Compound(shape.Shells)
    return bool(shape.Shells) and skin.distToShape(Part.Compound([Part.Vertex(p) for p in probe.points]))[0] < SAME


def _through(frame: Frame, tool: Callable[[Probe], Iterable[Datum]], prefix: str = "") -> Tool:
    """The tool as it stands after the map `frame`."""
    return lambda probe: (each.moved(frame, prefix) for each in tool(probe.moved(frame.inverse_matrix)))


def _whole(model: Model, obj: DocObject) -> Tool:
    return lambda probe: iter(makers(model, obj, probe))


def _together(tools: list[Tool]) -> Tool:
    def surfaces(probe: Probe) -> Iterator[Datum]:
        for tool in tools:
            yield from tool(probe)

    return surfaces


def _pattern_tool(model: Model, feature: DocObject) -> Tool:
    if getattr(feature, "TransformMode", "") in ("Transform body", "Whole shape"):
        original = _whole(model, feature.BaseFeature)
    else:
        original = _together([model.tool(each) for each in feature.Originals if not getattr(each, "Suppressed", False)])
    frames = copies(model, feature)
    return _together([_through(frame, original, f"{feature.Name}[{i}].") for i, frame in enumerate(frames) if i])


def _operands_tool(model: Model, feature: DocObject) -> Tool:
    names = next(names for kind, names in _OPERANDS.items() if feature.isDerivedFrom(kind))
    values = [getattr(feature, name) for name in names]
    operands = [each for value in values for each in (value if isinstance(value, list) else [value]) if each]
    tool = _together([_whole(model, each) for each in operands])
    if feature.isDerivedFrom("Part::Mirroring"):
        if getattr(feature, "MirrorPlane", None):
            return no_tool
        mirror = Frame.mirror(Vec.fixed(feature.Base), Vec.fixed(feature.Normal).unit())
        return _through(mirror, tool, f"{feature.Name}.")
    return tool


def _body_tool(model: Model, body: DocObject) -> Tool:
    return _whole(model, body.Tip) if body.Tip else no_tool


def _link_tool(model: Model, link: DocObject) -> Tool:
    target = link.getLinkedObject(False)
    if target == link or not target.isDerivedFrom("Part::Feature"):
        return no_tool
    frame = IDENTITY if link.LinkTransform else model.frame(target).inverse()
    return _through(frame, _whole(model, target), f"{link.Name}.")


def _clone_tool(model: Model, clone: DocObject) -> Tool:
    source = clone.BaseFeature
    if not source or not source.isDerivedFrom("Part::Feature"):
        return no_tool
    return _through(model.frame(source).inverse(), _whole(model, source))


def _thickness_tool(model: Model, feature: DocObject) -> Tool:
    """Each flat or cylindrical wall follows the face that it is offset from, and the rim follows the opening."""
    base, names = feature.Base or (None, [])
    if base is None or feature.Mode != "Skin":
        return no_tool
    opened = [model.find(base, name) for name in names]
    faces = [(face, form_of(face)) for face in model.shape(base).Faces]

    def offset(face: Part.Shape, form: Form, datum: Datum, size: Dual) -> Datum:
        if any(each is not None and each.isSame(face) for each in opened):
            return datum
        key, size = datum.key and f"{feature.Name}.{datum.key}", size * (-1 if feature.Reversed else 1)
        if form.kind == "cylinder":
            return replace(datum, radius=datum.radius + size * (-1 if is_hole(face) else 1), key=key)
        return replace(
            datum, frame=datum.frame.at(datum.frame.origin + datum.frame.carry_direction(form.axis) * size), key=key
        )

    def surfaces(probe: Probe) -> Iterator[Datum]:
        wall, points = float(feature.Value), Part.Compound([Part.Vertex(point) for point in probe.points])
        near = [
            (face.distToShape(points)[0], face, form)
            for face, form in faces
            if form.kind in ("plane", "cylinder")
            and probe.lies_on(
                offset(face, form, Datum(form.kind, Frame.fixed(form.frame), Dual(form.radius)), Dual(wall))
            )
        ]
        if near and _on_skin(model.shape(feature), probe):
            # At a mitred corner, a wall reaches beyond its face.
            for _, face, form in (each for each in near if each[0] < 2 * abs(wall)):
                ends = (form.point, form.point + form.axis * (-wall if feature.Reversed else wall))
                size = model.dimension(feature, "Value", ends=ends if form.kind == "plane" else ())
                yield offset(face, form, model.element(base, face), size)

    return surfaces


# Tools in the coordinates of the feature's container.
_TOOLS: dict[str, Callable[[Model, DocObject], Tool]] = {
    "PartDesign::Pad": pad_tool,
    "PartDesign::Pocket": pad_tool,
    "PartDesign::Revolution": revolution_tool,
    "PartDesign::Groove": revolution_tool,
    "PartDesign::Hole": hole_tool,
    "PartDesign::Thickness": _thickness_tool,
    "PartDesign::Transformed": _pattern_tool,
    "PartDesign::Boolean": lambda model, feature: _together([_whole(model, each) for each in feature.Group]),
    **{
        f"{family}{name}": tool
        for family in ("Part::", "PartDesign::Additive", "PartDesign::Subtractive")
        for name, tool in (("Box", box_tool), ("Cylinder", turned_tool), ("Cone", turned_tool), ("Sphere", sphere_tool))
    },
}
# Tools whose result the feature's own placement then moves.
_PLACED_TOOLS: dict[str, Callable[[Model, DocObject], Tool]] = {
    "PartDesign::Body": _body_tool,
    "PartDesign::FeatureBase": _clone_tool,
    "Part::Extrusion": extrusion_tool,
    "Part::Revolution": revolution_tool,
    "App::Link": _link_tool,
    **dict.fromkeys(_OPERANDS, _operands_tool),
}


def tool_of(model: Model, feature: DocObject) -> Tool:
    """What the feature itself adds or cuts. One that is not understood makes no surface, so its faces are measured."""
    if type(getattr(feature, "Proxy", None)).__name__ == "TubeFeature":
        return turned_tool(model, feature)
    for kind, make in _TOOLS.items():
        if feature.TypeId == kind or (kind == "PartDesign::Transformed" and feature.isDerivedFrom(kind)):
            return make(model, feature)
    for kind, make in _PLACED_TOOLS.items():
        if feature.isDerivedFrom(kind):
            tool = make(model, feature)
            return tool if same_placement(feature.Placement, Placement()) else _through(model.frame(feature), tool)
    return no_tool
