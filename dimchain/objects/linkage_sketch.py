"""Draws the preset mechanisms as fully constrained sketches, whose dimensions the user then edits."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import Part
from FreeCAD import Vector

from ..cad.geometry import DocObject
from ..core.errors import DimChainError, finite, one_of
from ..models.planar.presets import Linkage, four_bar, slider_crank


@dataclass(frozen=True)
class Preset:
    solve: Callable[..., Linkage]
    sizes: dict[str, float]
    output: str


PRESETS = {
    "four-bar": Preset(four_bar, {"crank": 40, "coupler": 100, "rocker": 70, "ground": 100}, "angle(D, C)"),
    "slider-crank": Preset(slider_crank, {"crank": 30, "rod": 100, "offset": 0}, "x(C)"),
}


def solved_preset(kind: str, sizes: dict[str, float], angle: float, flipped: bool) -> Linkage:
    one_of(kind, PRESETS, "preset")
    if set(sizes) != set(wanted := PRESETS[kind].sizes):
        raise DimChainError(f"A {kind} needs exactly the sizes {', '.join(wanted)}.")
    numbers = {name: finite(size, f"The {name}") for name, size in sizes.items()}
    return PRESETS[kind].solve(**numbers, angle=finite(angle, "The angle"), flipped=flipped)


def draw_preset(doc: DocObject, kind: str, linkage: Linkage, sizes: dict[str, float], angle: float) -> DocObject:
    from Sketcher import Constraint

    def named(name: str, *arguments: object) -> object:
        constraint = Constraint(*arguments)
        constraint.Name = name
        return constraint

    at = {name: Vector(*state.position, 0) for name, state in linkage.motion.points.items()}
    sketch = doc.addObject("Sketcher::SketchObject", kind.title().replace("-", ""))
    bars = linkage.mechanism.bars
    sketch.addGeometry([Part.LineSegment(at[start], at[end]) for start, end in bars])
    constraints = [Constraint("Coincident", 0, 1, -1, 1), Constraint("Coincident", 0, 2, 1, 1)]
    constraints += [
        named(name, "Distance", i, float(sizes[name])) for i, name in enumerate([*PRESETS[kind].sizes][:-1])
    ]
    if kind == "four-bar":
        constraints += [Constraint("Coincident", 1, 2, 2, 2), Constraint("PointOnObject", 2, 1, -1)]
        constraints.append(named("ground", "DistanceX", -1, 1, 2, 1, float(sizes["ground"])))
    else:
        constraints.append(named("offset", "DistanceY", -1, 1, 1, 2, float(sizes["offset"])))
    constraints.append(named("angle", "Angle", 0, math.radians(math.remainder(angle, 360))))
    sketch.addConstraint(constraints)
    sketch.recompute()
    return sketch
