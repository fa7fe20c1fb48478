"""How dimensions move an object's placement: attachment modes, attachment offsets and plain placements."""

from __future__ import annotations

from typing import TYPE_CHECKING

from FreeCAD import Placement

from ..dimensions import placement_dimensions
from ..geometry import SAME, DocObject, axes_of, parallel, same_placement
from .datum import Datum, line_datum, unknown_frame
from .dual import IDENTITY, Dual, Frame, Vec

if TYPE_CHECKING:
    from .model import Model

_ON_CIRCLE = ("Concentric", "SectionOfRevolution", "AxisOfCurvature", "CenterOfCurvature")
_BOOLEANS = ("Part::Boolean", "Part::MultiFuse", "Part::MultiCommon", "PartDesign::Boolean")
_BY_AXES = ("OZX", "OZY", "OXY", "OXZ", "OYZ", "OYX")


def supports(obj: DocObject) -> list[tuple[DocObject, str]]:
    """What an object is attached to."""
    if getattr(obj, "MapMode", "Deactivated") == "Deactivated":
        return []
    support = obj.AttachmentSupport if hasattr(obj, "AttachmentSupport") else obj.Support
    return [(owner, name) for owner, names in support for name in names]


def frame_of(model: Model, obj: DocObject) -> Frame:
    if obj == model.root or obj.TypeId == "App::Origin":
        return Frame.fixed(getattr(obj, "Placement", Placement()))
    if getattr(obj, "Role", ""):  # A plane or an axis of a coordinate system.
        systems = [each for each in obj.InList if obj in getattr(each, "OriginFeatures", ())]
        return (model.frame(systems[0]) if systems else IDENTITY) * Frame.fixed(obj.Placement)
    if supports(obj):
        base = obj.Placement * obj.AttachmentOffset.inverse()
        frame = _attached(model, obj, base)
        if frame is None or (frame.origin.value - base.Base).Length > SAME:
            frame = unknown_frame(base, f"the attachment of {obj.Label} cannot be followed", obj.FullName)
        return frame * _dimensioned(obj, "AttachmentOffset", base)
    if _inherits(obj):
        return _inherited(model, obj)
    # Where a body is placed as the tool of a boolean is a size of the one solid that results.
    is_tool = any(user.isDerivedFrom(kind) for user in obj.InList for kind in _BOOLEANS)
    is_loose = obj.hasExtension("App::GeoFeatureGroupExtension") and not is_tool
    if is_loose and not same_placement(obj.Placement, Placement()):
        return unknown_frame(obj.Placement, f"{obj.Label} is placed by hand", obj.FullName)
    return _dimensioned(obj, "Placement", Placement())


def _inherits(obj: DocObject) -> bool:
    has_own = hasattr(obj, "MapMode") or obj.TypeId == "PartDesign::FeatureBase"
    return obj.isDerivedFrom("PartDesign::Feature") and not has_own


def _dimensioned(obj: DocObject, name: str, base: Placement) -> Frame:
    placement = getattr(obj, name)
    frame = Frame.fixed(placement)
    for dimension, slope, axis in placement_dimensions(obj, name, base):
        change = Dual(0.0, {dimension: slope})
        if dimension.kind == "angle":
            frame = Frame(frame.origin, *(each.turned(Vec.fixed(axis), change) for each in (frame.x, frame.y, frame.z)))
        else:
            frame = frame.at(frame.origin + Vec.fixed(axis) * change)
    return frame


def _inherited(model: Model, feature: DocObject) -> Frame:
    """A PartDesign feature takes the placement of the one before it; the first, that of its sketch's support."""
    while feature.BaseFeature and same_placement(feature.BaseFeature.Placement, feature.Placement):
        feature = feature.BaseFeature
        if not _inherits(feature):
            return model.frame(feature)
    if profile := getattr(feature, "Profile", None):
        for source in [*(owner for owner, _ in supports(profile[0])[:1]), profile[0]]:
            if same_placement(source.Placement, feature.Placement):
                return model.frame(source)
    if same_placement(feature.Placement, Placement()):
        return IDENTITY
    return unknown_frame(feature.Placement, f"the placement of {feature.Label} cannot be followed", feature.FullName)


def _attached(model: Model, obj: DocObject, base: Placement) -> Frame | None:
    """The attachment's frame before its offset; None for a mode that is not understood."""
    mode, references = obj.MapMode, supports(obj)
    owner = model.resolve(*references[0])[0]
    if not model.may_follow(obj, owner):
        return None
    if mode.startswith("Object"):
        return model.frame(owner).carry(base)
    found = [model.reference(obj, *reference) for reference in references]
    datums = [datum for datum in found if datum]
    if len(datums) < len(found):
        return None
    first, (x, _, z) = datums[0], axes_of(base)
    if mode in ("FlatFace", "ParallelPlane") and first.kind in ("plane", "frame") and parallel(first.frame.z.value, z):
        # The origin is the support's own, dropped onto the plane.
        outer, normal = model.frame(owner), first.frame.carry_direction(z)
        origin = outer.origin + normal * (datums[-1].frame.origin - outer.origin).dot(normal)
        return Frame.about(origin, normal, outer.carry_direction(x))
    if mode in _ON_CIRCLE and first.kind == "circle":
        return first.frame.carry(base)
    if mode in ("Translate", "Vertex") and first.kind == "point":
        return Frame.fixed(base).at(first.frame.origin)
    if mode == "TwoPointLine" and [each.kind for each in datums] == ["point", "point"]:
        first = line_datum(first.frame.origin, datums[1].frame.origin, "")
    if mode == "TwoPointLine" and first.kind == "line":
        return first.frame.at(
            model.frame(owner).origin - (model.frame(owner).origin - first.frame.origin).across(first.frame.z)
        ).carry(base)
    if mode in _BY_AXES and first.kind == "point" and len(datums) > 1:
        return _by_axes(model.frame(owner), datums, base)
    return None


def _by_axes(outer: Frame, datums: list[Datum], base: Placement) -> Frame | None:
    """An origin, a first axis, and a second axis or the support's own."""
    origin = datums[0].frame.origin
    if any(each.kind not in ("line", "point") for each in datums):
        return None
    axes = [each.frame.z if each.kind == "line" else (each.frame.origin - origin).unit() for each in datums[1:]]
    if len(axes) == 1:
        axes.append(min((outer.z, outer.x), key=lambda axis: round(abs(axis.value.dot(axes[0].value)), 6)))
    return Frame.about(origin, axes[0], axes[1]).carry(base)
