"""What to draw for a chain, whatever the camera."""

from dataclasses import dataclass

from FreeCAD import Vector

from ...cad.geometry import CLOSE, DocObject, parallel, unit
from ...objects.chain import closing_size
from ...objects.units import units
from ...solvers.verdict import BROKEN
from ..style import VERDICT_COLOURS, annotation_colour, direction_colour, qualified_verdict


@dataclass
class Mark:
    """An arrow from `start` to `end` with its label. One `along` the gap is drawn beside the model."""

    text: str
    colour: str
    start: Vector
    end: Vector
    along: bool
    dashed: bool = False
    closing: bool = False
    bold: bool = False


def marks_of(chain: DocObject, selected: set[DocObject]) -> tuple[Vector, list[Mark]]:
    """The gap's direction and the chain's marks, the gap's first. A broken chain has none: its places are stale."""
    if chain.Verdict in (BROKEN, ""):
        return Vector(0, 0, 1), []
    traced = chain.Gap.Proxy.traced(chain.Gap) if chain.Gap else None
    links = [(link, link.Proxy.term(link)) for link in chain.Links if link.Included and not link.Problem]
    drawn = [each for each in [traced, *(term for _, term in links)] if each and each.ends]
    if not drawn:
        return Vector(0, 0, 1), []
    axis = next(filter(None, (_direction(each.ends, each.axis) for each in drawn)), [Vector(0, 0, 1)])[0]
    home, marks = Vector(*drawn[0].ends[0]), []
    if traced and traced.ends:
        text = f"{closing_size(chain)}{units(chain).mark}   {qualified_verdict(chain)}"
        colour = annotation_colour("Selected") if chain.Gap in selected else VERDICT_COLOURS[chain.Verdict]
        marks.append(Mark(text, colour, home, Vector(*traced.ends[-1]), chain.Unit == "mm", closing=True, bold=True))
    for link, term in links:
        start, end = (Vector(*term.ends[i]) if term.ends else home for i in (0, -1))
        ratio = link.Ratio  # The closing function's, where the chain has one.
        own = _direction(term.ends, term.axis) if term.unit == "mm" == chain.Unit else []
        along = bool(own) and parallel(own[0], axis)
        if ((end - start).dot(axis) < 0) != (ratio < 0):
            start, end = end, start
        solved = link.Proxy.link(link)
        size = units(link).size(solved.nominal, solved.upper, solved.lower)
        text = f"{'+' if ratio >= 0 else '−'} {term.name}  {size}{' *' * solved.assumed}"
        colour = annotation_colour("Selected") if link in selected else direction_colour(ratio)
        marks.append(Mark(text, colour, start, end, along, dashed=ratio < 0, bold=link in selected))
    return axis, marks


def _direction(ends: list[list[float]], axis: list[float]) -> list[Vector]:
    """The direction of measuring, as a list of one, or of none where there is no direction."""
    vector = Vector(*axis) if axis else Vector(*ends[-1]) - Vector(*ends[0]) if ends else Vector()
    return [unit(vector)] if vector.Length > CLOSE else []
