"""Sketch constraints as dimensions, and how to know one again after edits: FreeCAD gives them no id."""

import math
import zlib
from collections.abc import Callable
from typing import Any

from ..dimensions import Dimension, dimension_of
from ..geometry import SAME, DocObject, axes_of
from .sketch_equations import END, START, Operands, references, spanned_points

_KINDS = {"Radius": "radius", "Diameter": "diameter", "Angle": "angle"}


def geometry_names(sketch: DocObject) -> Callable[[int], str]:
    """Names for geometry indices that no edit gives to other geometry.

    Sketches with `ExternalGeo` store an id for each curve. In older ones an index means the same curve
    only while the list of curves is the same, so the name holds a digest of that list.
    """
    if hasattr(sketch, "ExternalGeo"):
        external = sketch.ExternalGeo

        def stored(index: int) -> str:
            if index >= 0:
                return f"id{sketch.getGeometryId(index)}"
            known = -index <= len(external) and index < -2
            return (
                f"id{external[-1 - index].getExtensionOfType('Sketcher::SketchGeometryExtension').Id}"
                if known
                else f"id{index}"
            )

        return stored
    joins = [references(each) for each in sketch.Constraints if each.Type in ("Coincident", "Tangent")]
    outside = [(obj.Name, len(subs)) for obj, subs in sketch.ExternalGeometry]
    digest = zlib.crc32(repr(([each.TypeId for each in sketch.Geometry], sorted(joins), outside)).encode())
    return lambda index: f"{index}@{digest:x}"


def constraint_dimension(sketch: DocObject) -> Callable[[int, Operands], tuple[Dimension, float]]:
    """A function that describes the sketch's dimensional constraints, as `dimension_of` does."""
    constraints, name_of, placement = sketch.Constraints, geometry_names(sketch), sketch.Placement
    axes = dict(zip(("DistanceX", "DistanceY"), axes_of(placement), strict=False))

    def describe(index: int, operands: Operands) -> tuple[Dimension, float]:
        constraint = constraints[index]
        kind = _KINDS.get(constraint.Type, "length")
        lines = [curve for curve in operands.curves if curve.kind == "line"]
        ends = [point.value for point in spanned_points(operands)]
        if kind == "angle":
            ends = [(line.points[START].value + line.points[END].value) / 2 for line in lines] or ends
        places = [item.value for item in operands.items if hasattr(item, "value")] or [
            point.value for curve in operands.curves for point in curve.points.values()
        ]
        marks = {
            "type": constraint.Type,
            "name": constraint.Name,
            "on": sorted(f"{name_of(geometry)}.{position}" for geometry, position in references(constraint)),
            "at": [[point.x, point.y] for point in places],
            "value": abs(constraint.Value),
        }
        return dimension_of(
            sketch,
            f"Constraints[{index}]",
            math.degrees(constraint.Value) if kind == "angle" else constraint.Value,
            kind=kind,
            ends=tuple(placement.multVec(end) for end in ends),
            axis=axes.get(constraint.Type),
            side=min(((line.points[END].value - line.points[START].value).Length for line in lines), default=0.0),
            title=constraint.Name or f"Constraint{index + 1}",
            marks=marks,
        )

    return describe


def same_constraint(old: dict[str, Any], new: dict[str, Any]) -> bool:
    """Whether the marks of two constraints of one sketch are those of the same dimension."""
    if old["type"] != new["type"]:
        return False
    if old["name"] and old["name"] == new["name"]:
        return True
    if old["on"] == new["on"]:
        # Without ids, a curve that is deleted and one that is drawn in its stead have one name.
        is_new = old["name"] and abs(old["value"] - new["value"]) > SAME
        return old["on"][0].startswith("id") or not is_new
    return (
        abs(old["value"] - new["value"]) < SAME
        and len(old["at"]) == len(new["at"]) > 0
        and all(any(math.dist(was, now) < SAME for now in new["at"]) for was in old["at"])
        # Names of one sort that differ are proof of other geometry, even in the same place.
        and not _comparable(old["on"][0], new["on"][0])
    )


def _comparable(first: str, second: str) -> bool:
    if first.startswith("id") or second.startswith("id"):
        return first.startswith("id") and second.startswith("id")
    return first.split("@")[1].split(".")[0] == second.split("@")[1].split(".")[0]
