"""Whether a traced size encloses, like a hole, or is enclosed, like a shaft."""

import Part
from FreeCAD import Vector

from ..core.design import ENCLOSED, ENCLOSING, OTHER
from .geometry import CLOSE, DocObject, is_hole
from .scene import Site
from .spanned import part_solids, spanned_faces, world_shape
from .terms import Term


def kind_of_size(doc: DocObject, term: Term) -> str:
    """A kind of `core.design`, from where the material lies at the size's ends; empty if it has no part."""
    if not part_solids(doc, term):
        return ""
    faces, ends = spanned_faces(doc, term), [Vector(*end) for end in term.ends]
    if not faces:
        return OTHER
    if term.kind != "length":
        holes = {is_hole(face.shape) for face in faces}
        return OTHER if len(holes) > 1 else ENCLOSING if holes.pop() else ENCLOSED
    outward = [_faces_away(faces, end, other) for end, other in (ends, ends[::-1])]
    return ENCLOSED if outward == [True, True] else ENCLOSING if outward == [False, False] else OTHER


def _faces_away(faces: list[Site], end: Vector, other: Vector) -> bool | None:
    """Whether the face at `end` looks away from the `other` end; None if the size ends on no face."""
    here = [face for face in faces if abs((end - face.form.point).dot(face.form.axis)) < CLOSE]
    if not here or abs((end - other).dot(here[0].form.axis)) < CLOSE:
        return None
    if any(face.form.axis.dot(here[0].form.axis) < 0 for face in here):  # One plane, with material on either side.
        here.sort(key=lambda face: world_shape(face).distToShape(Part.Vertex(end))[0])
    return (end - other).dot(here[0].form.axis) > 0
