"""The model that a diaphragm follows: making a body for it, and changing the dimensions that it is bound to."""

from collections.abc import Mapping

import Part
from FreeCAD import Placement, Rotation, Vector
from Sketcher import Constraint

from ..cad.geometry import DocObject
from ..cad.writing import expressions_at, path_of, set_value, value_at
from ..core.errors import DimChainError
from .diaphragm import SIZES, followed, share, title


def make_body(obj: DocObject, sizes: Mapping[str, float]) -> tuple[DocObject, DocObject]:
    """A body turned about z, and its sketch, which has a constraint named as each size.

    Those of bound sizes follow their dimensions. The rim and the centre stand three thicknesses proud.
    """
    doc, (radius, centre, thickness) = obj.Document, sizes.values()
    rim, top = radius + float(f"{max(3 * thickness, radius / 4):.2g}"), thickness + float(f"{3 * thickness:.2g}")
    walls = ((rim, 0, top), (radius, top, thickness), (centre, thickness, top), (0, top, 0))
    corners = [Vector(x, y, 0) for x, *ends in walls for y in ends]
    body = doc.addObject("PartDesign::Body", f"{obj.Name}Body")
    sketch = body.newObject("Sketcher::SketchObject", f"{obj.Name}Profile")
    sketch.Placement = Placement(Vector(), Rotation(Vector(1, 0, 0), 90))
    for i, corner in enumerate(corners):
        sketch.addGeometry(Part.LineSegment(corner, corners[(i + 1) % 8]))
    for i in range(8):
        sketch.addConstraint(Constraint("Coincident", i, 2, (i + 1) % 8, 1))
        sketch.addConstraint(Constraint("Horizontal" if i % 2 else "Vertical", i))
    sketch.addConstraint(Constraint("Coincident", 7, 1, -1, 1))
    dimensions = {
        "Radius": ("DistanceX", 7, 3),
        "CentreRadius": ("DistanceX", 7, 4),
        "Thickness": ("DistanceY", 7, 3),
        "RimWidth": ("DistanceX", 2, 1),
        "RimHeight": ("DistanceY", 3, 2),
        "CentreHeight": ("DistanceY", 4, 5),
    }
    for name, (kind, start, end) in dimensions.items():
        span = (corners[end] - corners[start])[kind == "DistanceY"]
        sketch.renameConstraint(sketch.addConstraint(Constraint(kind, start, 1, end, 1, span)), name)
    for size in SIZES:
        if term := followed(obj, size):
            owner = getattr(obj, f"{size}Owner")
            place = "" if owner.Document == doc else f"{owner.Document.Name}#"
            formula = f"{share(size, term):g} * abs({place}{owner.Name}.{path_of(doc, owner, term)})"
            sketch.setExpression(f".Constraints.{size}", formula)
    turning = body.newObject("PartDesign::Revolution", f"{obj.Name}Turning")
    turning.Profile, turning.ReferenceAxis, turning.Angle = sketch, (sketch, ["V_Axis"]), 360
    sketch.Visibility = False
    body.Label = f"{title(obj)} body"
    return body, sketch


def drive(obj: DocObject, sizes: Mapping[str, float]) -> None:
    """Gives the dimensions of these bound sizes new values, and recomputes. If the model fails, it is put back."""
    edits = []
    for size, value in sizes.items():
        if (term := followed(obj, size)) is None:
            continue
        owner = getattr(obj, f"{size}Owner")
        path = path_of(obj.Document, owner, term)
        if owner.Document != obj.Document or expressions_at(owner, path):
            raise DimChainError(
                f"{term.name} is set by an expression or in another document. "
                f"Make it {value / share(size, term):g} mm there, or unbind the {SIZES[size]}."
            )
        old = value_at(owner, path) or 0.0
        edits.append((owner, path, old, (-1 if old < 0 else 1) * value / share(size, term)))
    if not edits:
        return
    doc, done = obj.Document, []
    sound = [each for each in doc.Objects if each.isValid()]
    try:
        for owner, path, old, new in edits:
            set_value(owner, path, new)
            done.append((owner, path, old))
        doc.recompute()
        failure = next((f"{each.Label} fails to recompute" for each in sound if not each.isValid()), "")
    except ValueError as error:
        failure = str(error)
    if failure:
        # By hand: within a panel's undo step nothing else takes these back.
        for owner, path, old in reversed(done):
            set_value(owner, path, old)
        doc.recompute()
        wanted = ", ".join(f"{SIZES[size]} {value:g}" for size, value in sizes.items())
        raise DimChainError(f"The model cannot take the {wanted} ({failure}). Change it by hand, or unbind the sizes.")
