"""Remembers a picked element, and finds it again after edits. Element numbers alone cannot be trusted."""

import re
import zlib
from typing import Any

import Part
from FreeCAD import Vector

from ..core.errors import DimChainError
from .dimensions import Dimension
from .geometry import SAME, SLIGHT, DocObject, Form, across, elements, parallel
from .part.constraints import same_constraint
from .part.model import is_datum, is_sketch
from .part.patterns import copies
from .part.sketch import GEOMETRY
from .scene import Scene, Site

Pick = dict[str, Any]
_REWORKS = ("Part::Boolean", "Part::MultiFuse", "Part::MultiCommon", "Part::FilletBase")
_OCCURRENCE = re.compile(r"(\w+)\[\d+\]")
_MOST_TWINS = 8


def picked_site(scene: Scene, pick: object) -> Site:
    """The site for `(object, subname)`. A face picked on an earlier feature becomes the finished body's."""
    if (
        not isinstance(pick, tuple | list)
        or len(pick) != 2
        or not hasattr(pick[0], "Document")
        or not isinstance(pick[1], str)
    ):
        raise DimChainError(f"A pick is an object and an element's name, such as (body, 'Face3'), not {pick!r}.")
    site = scene.site(*pick)
    if not site.node.is_part or not (site.element or is_datum(site.owner) or is_sketch(site.owner)):
        raise DimChainError(f"{site.node.label} is a whole object. Pick one of its faces, edges or vertices.")
    tip = _tip(site.owner)
    if tip and tip != site.owner and site.shape is not None:
        finished = Site(site.node, site.within, tip, "")
        if found := _find(finished, describe(site), same_part=True):
            return found
        raise DimChainError(f"{site.owner.Label} {site.element} is not on the finished part. Pick it on {tip.Label}.")
    return site


def _tip(owner: DocObject) -> DocObject | None:
    body = owner.getParentGeoFeatureGroup() if owner.isDerivedFrom("PartDesign::Feature") else None
    return getattr(body, "Tip", None)


def _reworked_by(site: Site) -> DocObject | None:
    """The Part feature that has taken the place of a solid which is picked itself, not through a link."""
    solid = site.node.obj
    for user in solid.InList if solid.isDerivedFrom("Part::Feature") and not is_sketch(solid) else ():
        # The tool of a cut is often a part in its own right.
        if any(map(user.isDerivedFrom, _REWORKS)) and not (user.TypeId == "Part::Cut" and user.Base != solid):
            return user
    return None


def constraint_of(site: Site) -> tuple[int, Dimension] | None:
    """The index and dimension of a picked sketch constraint, by `ConstraintN` or by its own name."""
    if not is_sketch(site.owner) or site.shape is not None:
        return None
    for index, dimension in site.model.sketch(site.owner).dimensions().items():
        if site.element in (f"Constraint{index + 1}", dimension.title):
            return index, dimension
    if site.element.startswith("Constraint"):
        raise DimChainError(f"{site.element} of {site.owner.Label} is not a dimension. Pick a length or an angle.")
    return None


def topology(site: Site) -> str:
    """A digest that stays the same while the owner's elements keep their numbers."""

    def digest() -> str:
        shape = site.model.shape(site.owner)
        faces = [(face.Surface.TypeId, face.Orientation, face.countElement("Edge")) for face in shape.Faces]
        return f"{zlib.crc32(repr((faces, shape.countElement('Edge'))).encode()):x}"

    return "" if site.shape is None else site.model.once("topology", digest)


def describe(site: Site) -> Pick:
    """What is stored of a pick."""
    names = [each.Name for each in site.within]
    if site.owner != site.node.target and not _tip(site.owner):
        names.append(site.owner.Name)
    pick: Pick = {"path": [*site.node.path, *names], "part": site.node.identity, "element": site.element}
    if constraint := constraint_of(site):
        return {**pick, "marks": constraint[1].marks}
    form = site.own_form.moved(site.to_part)
    return {
        **pick,
        "key": site.datum.key,
        "topology": topology(site),
        "finished": _reworked_by(site) is None,
        "form": [form.kind, list(form.point), list(form.axis), form.radius, _size(site)],
        "twins": [[list(twin.own_form.moved(site.to_part).point), _size(twin)] for twin in _twins(site)],
        "copies": _copies(site, site.datum.key),
    }


def _size(site: Site) -> float:
    return 0.0 if site.shape is None else site.shape.Area**0.5 or site.shape.Length


def _twins(site: Site) -> list[Site]:
    """The nearest other faces in its plane. They may have its key, as the floors of two pockets of one sketch do."""
    form = site.own_form
    if site.shape is None or form.kind != "plane" or not site.datum.key:
        return []

    def level() -> list[str]:
        planes = enumerate((face.Surface for face in site.model.shape(site.owner).Faces), 1)
        return [
            f"Face{number}"
            for number, each in planes
            if isinstance(each, Part.Plane)
            and parallel(each.Axis, form.axis)
            and abs((each.Position - form.point).dot(form.axis)) < SAME
        ]

    others = [site.at(name) for name in site.model.once(("level", site.element), level) if name != site.element]
    return sorted(others, key=lambda each: (each.own_form.point - form.point).Length)[:_MOST_TWINS]


def _copies(site: Site, key: str) -> list[int]:
    """How many occurrences each pattern has that a key names."""
    patterns = map(site.owner.Document.getObject, _OCCURRENCE.findall(key))
    return [len(copies(site.model, each)) if each else 0 for each in patterns]


def recall(scene: Scene, pick: Pick) -> Site:
    """The site that a stored pick is now."""
    # By way of the object itself, which may have been put into a container since, or taken out of one.
    top, *names = pick["path"]
    while names and scene.top(top).root.isDerivedFrom("App::Part") and scene.doc.getObject(names[0]):
        top, *names = names
    owner = scene.site(scene.top(top).root, "".join(f"{name}." for name in names))
    if is_datum(owner.owner):
        return owner
    if pick.get("finished") and (later := _reworked_by(owner)):
        raise DimChainError(f"{owner.node.label} has been made into {later.Label}. Pick the gap again there.")
    if "marks" in pick:
        dimensions = owner.model.sketch(owner.owner).dimensions() if is_sketch(owner.owner) else {}
        same = [index for index, each in dimensions.items() if same_constraint(pick["marks"], each.marks)]
        found = owner.at(f"Constraint{same[0] + 1}") if len(same) == 1 else None
    else:
        found = _find(owner, pick, owner.node.identity == pick["part"])
    if found is None and not owner.owner.isValid():
        raise DimChainError(f"{owner.owner.Label} in {owner.node.label} fails to recompute. Repair it first.")
    if found is None:
        raise DimChainError(f"The picked {pick['element']} of {owner.node.label} no longer exists. Pick the gap again.")
    return found


def _candidates(owner: Site, name: str) -> list[Site]:
    if match := GEOMETRY.fullmatch(name):
        if not is_sketch(owner.owner):
            return []
        ends = ["_1", "_2", "_3"] if match[2] else [""]
        names = [f"Geometry{index}{end}" for index in owner.model.sketch(owner.owner).curves for end in ends]
        return [owner.at(each) for each in names if owner.model.named(owner.owner, each)]
    kind = name.rstrip("0123456789")
    if kind not in ("Face", "Edge", "Vertex"):
        return [owner.at(name)]
    return [owner.at(f"{kind}{i + 1}") for i in range(len(elements(owner.model.shape(owner.owner), kind)))]


def _find(owner: Site, pick: Pick, same_part: bool) -> Site | None:
    kind, point, axis, radius, size = pick["form"]
    old = Form(kind, Vector(*point), Vector(*axis), radius)
    key = pick["key"] if same_part else ""

    def form(site: Site) -> Form:
        return site.own_form.moved(site.to_part)

    def alike(site: Site) -> bool:
        return form(site).kind == kind and (kind != "plane" or form(site).axis.dot(old.axis) > 0)

    def nearest(sites: list[Site]) -> Site | None:
        return min(sites, key=lambda site: (form(site).point - old.point).Length, default=None)

    def is_twin(site: Site) -> bool:
        """Whether it is more like one of the pick's twins than like the pick, and does not cover the pick's place."""
        if not pick.get("twins"):
            return False
        at = form(site).point
        own, *others = (
            across(at - Vector(*place), old.axis).Length + abs(_size(site) - extent)
            for place, extent in ([point, size], *pick["twins"])
        )
        below = site.to_part.inverse().multVec(at + across(old.point - at, old.axis))
        return own > min(others) and not site.shape.isInside(below, SAME, True)

    # With another count, an occurrence's number may stand for another place.
    if key and _copies(owner, key) != pick.get("copies", []):
        key, same_part = "", False
    named = owner.at(pick["element"])
    numbered = named.shape is not None and topology(named) == pick["topology"] and alike(named)
    if numbered and named.datum.key == pick["key"] and (key or (form(named).point - old.point).Length < SAME):
        return named
    sites = [site for site in _candidates(owner, pick["element"]) if alike(site)]
    # The same feature and role, wherever it is now.
    if key:
        level = [site for site in sites if parallel(form(site).axis, old.axis)]
        for group in (level, sites):
            if found := nearest([site for site in group if site.datum.key == key and not is_twin(site)]):
                return found
    # The same place, whatever makes it now.
    if found := nearest([site for site in sites if _in_place(old, form(site), size)]):
        return found
    # Moved, with nothing to know it by but a numbering that has not changed.
    return named if numbered and same_part and not key and form(named).axis.dot(old.axis) > 1 - SLIGHT else None


def _in_place(old: Form, new: Form, size: float) -> bool:
    offset = new.point - old.point
    if abs(old.radius - new.radius) > SAME or offset.Length > size / 2 + SAME:
        return False
    if old.kind in ("point", "sphere", "circle"):
        return offset.Length < SAME
    off_surface = abs(offset.dot(old.axis)) if old.kind == "plane" else across(offset, old.axis).Length
    return parallel(old.axis, new.axis) and off_surface < SAME
