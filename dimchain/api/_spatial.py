"""Spatial chains of frames picked in the model. Frames and parts are named by paths, such as "Lower/Spar/Top"."""

from typing import Any

from ..cad.frames import Found, describe_frame, find_frame, frame_sources
from ..cad.geometry import DocObject
from ..cad.health import with_sources
from ..cad.scene import Scene
from ..core.errors import DimChainError, finite, one_of
from ..core.names import numbered, unused
from ..models.spatial.deviation import SpatialChain
from ..models.spatial.frames import TERMS, checked_path
from ..objects.base import expect, transaction
from ..objects.chain import DimensionChain
from ..objects.checks import expect_document
from ..objects.layout import Layout, Location, PickedFrame, holders, lies_in, name_of, parent_of
from ..objects.model import attach_model, model_of
from ..objects.spatial import SpatialFrames, term_links
from ..objects.upkeep import refresh
from ._chains import titles, to_chain
from ._frame_terms import checked_terms, set_terms
from ._tracing import make_chain


def make_spatial_chain(doc: DocObject, name: str = "") -> DocObject:
    """Makes a spatial chain. It is broken until it has frames, a term, and `set_deviation` has chosen its end."""
    expect_document(doc)
    with transaction(doc, "Make spatial chain"):
        obj = make_chain(doc, name=name or numbered("Deviation {}", titles(doc)))
        attach_model(obj, SpatialFrames, "Frames", Component="z")
        refresh(obj)
    return obj


def add_frame(obj: DocObject, pick: Any, name: str = "", *, part: str | None = None, on: str = "", **terms: Any) -> str:
    """Adds a frame that follows a coordinate system, an object's placement or `(joint, side)`. Returns its path.

    `part` is by default the part that holds it in the model. It stands `on` another frame of that part, or else on
    the part's origin. Each of the terms `x`, `y`, `z`, `rx`, `ry` and `rz` moves it along or about its own axes by a
    size's deviation. A size is text such as "±0.1" or "200 h11", a dimension such as (pad, "Length"), another chain,
    or a link that this chain has. `(size, ratio)` scales or reverses it.
    """
    layout = _layout(obj)
    path = _add(obj, layout, pick, name, part)
    layout.frames[path].on = checked_path(on)
    _store(obj, layout, "Add frame", path, terms)
    return path


def add_joint_frames(obj: DocObject, joint: Any) -> tuple[str, str]:
    """Adds the two frames of a joint, and returns their paths.

    One of its parts is located on the other, unless that would close a loop. The joint is held as it stands.
    """
    layout = _layout(obj)
    known = layout.parts
    first, second = (_add(obj, layout, (joint, side), "", None) for side in (1, 2))
    is_first_new = parent_of(second) in known and parent_of(first) not in known
    for own, other in [(second, first), (first, second)][:: -1 if is_first_new else 1]:
        part = next((each for each in reversed(list(holders(own))) if not lies_in(other, each)), "")
        if part and not layout.location(part).on and not _rests_on(layout, other, part):
            layout.locations[part] = Location(other, own, layout.location(part).stage)
            break
    _store(obj, layout, "Add frames")
    return first, second


def _rests_on(layout: Layout, frame: str, part: str) -> bool:
    """Whether a frame beside a part has its place from that part."""
    if lies_in(frame, part):
        return True
    beside = next(each for each in (frame, *holders(frame)) if parent_of(each) == parent_of(part))
    on = layout.frames[beside].on if beside == frame else layout.location(beside).on
    return bool(on) and _rests_on(layout, on, part)


def edit_frame(
    obj: DocObject,
    frame: str,
    *,
    pick: Any = None,
    name: str | None = None,
    part: str | None = None,
    on: str | None = None,
    **terms: Any,
) -> str:
    """Changes what is given, as in `add_frame`, and returns the frame's path. A term of None is removed."""
    layout = _layout(obj)
    picked = layout.frame(frame)
    if pick is not None:
        picked.pick, found = _find(obj, pick)
        picked.instance = found.instance
    picked.on = picked.on if on is None else checked_path(on)
    path = _path(parent_of(frame) if part is None else part, name_of(frame) if name is None else name)
    layout.rename(frame, path)
    _store(obj, layout, "Edit frame", path, terms)
    return path


def remove_frame(obj: DocObject, frame: str) -> None:
    """Removes a frame, with the links that only it uses. What stands on it must be moved first."""
    layout = _layout(obj)
    layout.frame(frame)
    del layout.frames[frame]
    users = [path for path, each in layout.frames.items() if each.on == frame]
    users += [part for part in layout.parts if frame in (layout.location(part).on, layout.location(part).by)]
    if users:
        raise DimChainError(f"{frame} locates {', '.join(users)}. Choose another frame for that first.")
    if frame in (layout.start, layout.end):
        layout.start = layout.end = ""
    _store(obj, layout, "Remove frame")


def locate_part(obj: DocObject, part: str, on: str = "", by: str = "", stage: int = 0, *, name: str = "") -> None:
    """Holds a part's own frame `by` to the frame `on` of a jig or a neighbour, from this assembly stage.

    The part keeps its modelled place. `name` gives it another path, which can put it into another part.
    """
    layout = _layout(obj)
    if part not in layout.parts:
        raise DimChainError(f"The chain has no part {part!r}. It has: {', '.join(layout.parts) or 'none'}.")
    layout.locations[part] = Location(checked_path(on), checked_path(by), stage)
    layout.rename(part, checked_path(name) or part)
    _store(obj, layout, "Locate part")


def set_deviation(
    obj: DocObject,
    start: str | None = None,
    end: str | None = None,
    component: str | None = None,
    *,
    magnification: float | None = None,
) -> None:
    """Makes the closing link a component of the deviation of the frame `end`, in the axes of `start`.

    It changes what is given. A `start` of "" is the origin. A component in another unit clears the requirement.
    `magnification` is that of the scatter in the 3D view; 0 chooses one.
    """
    layout, values = _layout(obj), dict[str, Any]()
    layout.start = layout.start if start is None else checked_path(start)
    layout.end = layout.end if end is None else checked_path(end)
    layout.check()
    if component is not None:
        one_of(component, TERMS, "component")
        values["Component"] = component
    if magnification is not None:
        values["Magnification"] = finite(magnification, "The magnification")
        if not 0 <= magnification <= 1e6:
            raise DimChainError(f"The magnification must lie between 0 and a million, not {magnification:g}.")
    with transaction(obj.Document, "Set deviation"):
        obj.Model.Proxy.put(obj.Model, Layout=str(layout), **values)
        refresh(obj)


def to_spatial(obj: DocObject) -> SpatialChain:
    """All six components, the radius and the contributions. A broken chain raises its reason."""
    _layout(obj)
    return SpatialChain.of(to_chain(obj))


def _layout(obj: DocObject) -> Layout:
    expect(obj, DimensionChain, "chain")
    if not (model := model_of(obj, SpatialFrames)):
        raise DimChainError(f"{obj.Title} is not a spatial chain.")
    expect(model, SpatialFrames, "set of frames")
    return model.Proxy.layout(model)


def _find(obj: DocObject, pick: Any) -> tuple[dict[str, Any], Found]:
    doc = obj.Document
    stored = describe_frame(doc, pick)
    for source in frame_sources(doc, stored):
        if obj in with_sources([source]):
            raise DimChainError(f"{source.Label} holds this chain or depends on it, so it cannot give it a frame.")
    return stored, find_frame(Scene(doc), stored)


def _path(part: object, name: object) -> str:
    if "/" in checked_path(name):
        raise DimChainError(f"The name {name} has a slash, which separates the parts of a path. Leave it out.")
    return f"{part}/{name}" if checked_path(part) else str(name)


def _add(obj: DocObject, layout: Layout, pick: Any, name: str, part: str | None) -> str:
    stored, found = _find(obj, pick)
    if part is None:
        # The user may have renamed or moved the part since its first frame was picked.
        known = (parent_of(path) for path, each in layout.frames.items() if each.instance == found.instance)
        part = next(known, "/".join(label.replace("/", "-") for label in found.parts))
    taken, path = {*layout.frames, *layout.parts}, _path(part, name or found.label.replace("/", "-"))
    if path in taken and name:
        raise DimChainError(f"The chain already has {path}. Choose another name.")
    path = unused(path, taken)
    layout.frames[path] = PickedFrame(stored, found.instance)
    return path


def _store(obj: DocObject, layout: Layout, action: str, frame: str = "", terms: dict[str, Any] | None = None) -> None:
    layout.check()
    checked, before = checked_terms(obj, terms or {}), _layout(obj)
    with transaction(obj.Document, action):
        if checked:
            set_terms(obj, layout, frame, checked)
        old, new = _titles(before), _titles(layout)
        for role, link in term_links(obj).items():
            if role in old and role not in new:
                obj.Document.removeObject(link.Name)
            elif link.Title == old.get(role):
                link.Proxy.put(link, Title=new[role])
        obj.Model.Proxy.put(obj.Model, Layout=str(layout))
        refresh(obj)


def _titles(layout: Layout) -> dict[str, str]:
    """The name that each role's link has from its first frame, unless the user has given another."""
    frames = reversed(layout.frames.items())
    return {role: f"{path} {key}" for path, frame in frames for key, (role, _) in frame.terms.items()}
