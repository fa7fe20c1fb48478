"""The faces between which a link or a gap is measured."""

from FreeCAD import Vector

from .geometry import CLOSE, DocObject, Form, Shape, across, moved_copy, parallel, unit
from .picks import Pick, recall
from .scene import Scene, Site
from .terms import Term


def part_solids(doc: DocObject, term: Term) -> list[Site]:
    """The solids of the instance that a traced term belongs to; none for a joint or a link made by hand."""
    if term.origin not in ("model", "measured") or not term.instance:
        return []
    return Scene(doc).instance(term.instance).solids()


def spanned_faces(doc: DocObject, term: Term) -> list[Site]:
    """The flat faces at the two ends of a length, or the cylinders of a radius."""
    ends = [Vector(*end) for end in term.ends]
    if len(ends) != 2 or term.kind == "angle" or not (term.axis or (ends[1] - ends[0]).Length > CLOSE):
        return []
    axis = unit(Vector(*term.axis) if term.axis else ends[1] - ends[0])
    centre = ends[0] if term.kind == "radius" else (ends[0] + ends[1]) / 2

    def is_spanned(form: Form) -> bool:
        if term.kind != "length":
            radius = term.nominal / (1 if term.kind == "radius" else 2)
            return (
                form.kind == "cylinder"
                and max(abs(form.radius - radius), across(centre - form.point, form.axis).Length) < CLOSE
            )
        return (
            form.kind == "plane"
            and parallel(form.axis, axis)
            and any(abs((end - form.point).dot(axis)) < CLOSE for end in ends)
        )

    solids = part_solids(doc, term)
    faces = (
        each.at(f"Face{i + 1}") for each in solids for i in range(each.model.shape(each.owner).countElement("Face"))
    )
    return [face for face in faces if is_spanned(face.form)]


def picked_faces(doc: DocObject, picks: list[Pick]) -> list[Site]:
    scene = Scene(doc)
    return [site for pick in picks if pick["element"].startswith("Face") and (site := recall(scene, pick)).shape]


def world_shape(site: Site) -> Shape:
    return moved_copy(site.shape, site.to_world)
