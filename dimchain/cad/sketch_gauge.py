"""A gap within one sketch at other sizes, by solving the sketch's equations. It touches no document."""

import math
from collections.abc import Sequence
from types import SimpleNamespace

import numpy as np

from ..core.errors import DimChainError
from ..core.formatting import format_number
from .geometry import CLOSE, DocObject
from .part.dual import Dual
from .part.model import is_sketch
from .part.sketch import Sketch
from .part.sketch_equations import CENTRE, NO_GEOMETRY, START, Constraint, Operands, readings
from .part.sketch_solution import Equations, is_met, read_curve
from .picks import constraint_of, recall
from .scene import Scene, Site
from .terms import Term, same_dimension, signature_of
from .trace import Request

# Beyond this a sketch is too slow to solve again at every keystroke.
_MOST_CURVES, _MOST_STEPS = 40, 30
_KINDS = {"angle": ["Angle"], "direction": ["DistanceX", "DistanceY"]}


def sizes_text(terms: Sequence[Term], deviations: np.ndarray) -> str:
    pairs = zip(terms, deviations, strict=True)
    return ", ".join(f"{term.name} = {format_number(term.nominal + by, 4)}" for term, by in pairs)


def sketch_gauge(doc: DocObject, request: Request, terms: Sequence[Term], value: float) -> "SketchGauge | None":
    """The gauge for a gap of this value, if the gap and all of these terms lie in one small sketch."""
    scene = Scene(doc)
    sites = [recall(scene, pick) for pick in request.picks]
    first = sites[0]
    if not is_sketch(first.owner) or any((site.node, site.owner) != (first.node, first.owner) for site in sites):
        return None
    if first.owner.GeometryCount > _MOST_CURVES:
        return None
    sketch = first.model.sketch(first.owner)
    signatures = {index: signature_of(each, doc) for index, each in sketch.dimensions().items()}
    matches = [[i for i, each in signatures.items() if same_dimension(term.signature, each)] for term in terms]
    driving = [[i for i in found if first.owner.Constraints[i].Driving] for found in matches]
    if any(len(found) != 1 for found in driving):
        return None
    gauge = SketchGauge(sketch, terms, [found[0] for found in driving])
    gaps = _gap_constraints(sketch, sites, request.measure)
    return gauge if any(gauge.adopt(gap, value) for gap in gaps) else None


def _gap_constraints(sketch: Sketch, sites: list[Site], measure: str) -> list[Constraint]:
    """Constraints that might measure the gap."""
    if picked := constraint_of(sites[0]):
        return [sketch.obj.Constraints[picked[0]]]
    places = [(index, at) for index, curve in sketch.curves.items() for at in (0, *curve.points)]
    keys = {datum.key: place for place in places if (datum := sketch.geometry(*place))}
    if any(site.datum.key not in keys for site in sites):
        return []
    a, b = (keys[site.datum.key] for site in sites)
    # A line's start stands for it beside a parallel line, and a circle's centre for the circle.
    forms = [[(index, at)] + [(index, START), (index, CENTRE)] * (not at) for index, at in (a, b)]
    pairs = [pair for one in forms[0] for other in forms[1] for pair in ((one, other), (other, one))]
    pairs.sort(key=lambda pair: sum(each not in (a, b) for each in pair))
    return [
        SimpleNamespace(Type=kind, First=i, FirstPos=at, Second=j, SecondPos=to, Third=NO_GEOMETRY, ThirdPos=0)
        for kind in _KINDS.get(measure, ["Distance"])
        for (i, at), (j, to) in pairs
    ]


class SketchGauge:
    """Newton's method from the modelled sizes, so it stays on the modelled branch."""

    def __init__(self, sketch: Sketch, terms: Sequence[Term], indices: list[int]) -> None:
        self.terms, self.indices = terms, indices
        self.coordinates: list[Dual] = []
        own = {index: read_curve(each, self._coordinate) for index, each in enumerate(sketch.obj.Geometry)}
        self.curves = {**sketch.curves, **own}
        self.equations = Equations(sketch.obj, self.curves)
        self.start = np.array([each.value for each in self.coordinates])
        self.kept = list(map(is_met, self._equations(np.zeros(len(terms)))))

    def _coordinate(self, value: float) -> Dual:
        self.coordinates.append(Dual(value, {len(self.coordinates): 1.0}))
        return self.coordinates[-1]

    def _equations(self, deviations: np.ndarray) -> list[Dual]:
        def target(index: int, constraint: Constraint, _: Operands) -> Dual:
            if index not in self.indices:
                return Dual(constraint.Value)
            place = self.indices.index(index)
            slope = (-1 if constraint.Value < 0 else 1) * (math.pi / 180 if constraint.Type == "Angle" else 1)
            return Dual(constraint.Value + slope * deviations[place], {len(self.start) + place: slope})

        return self.equations.errors(target)

    def _slopes(self, duals: list[Dual]) -> list[np.ndarray]:
        """Against the coordinates, and against the terms."""
        matrix = np.zeros((len(duals), len(self.start) + len(self.terms)))
        for row, each in zip(matrix, duals, strict=True):
            for key, slope in each.slopes.items():
                if isinstance(key, int):
                    row[key] = slope
        return np.hsplit(matrix, [len(self.start)])

    def _solve(self, deviations: np.ndarray) -> np.ndarray:
        """Moves the curves, and gives how each coordinate moves with each term there."""
        at = self.start
        for _ in range(_MOST_STEPS):
            for each, value in zip(self.coordinates, at.tolist(), strict=True):
                each.value = value
            try:
                equations = self._equations(deviations)
            except ZeroDivisionError:  # A line has shrunk to a point.
                break
            if len(equations) != len(self.kept):
                break
            equations = [each for each, kept in zip(equations, self.kept, strict=True) if kept]
            errors, (jacobian, driven) = np.array([each.value for each in equations]), self._slopes(equations)
            moves = -np.linalg.lstsq(jacobian, np.column_stack([errors, driven]), rcond=1e-10)[0]
            if np.abs(errors).max(initial=0) < 1e-10:
                return moves[:, 1:]
            at = at + moves[:, 0]
        raise DimChainError(
            f"The sketch has no solution near the modelled one at {sizes_text(self.terms, deviations)}."
        )

    def adopt(self, gap: Constraint, value: float) -> bool:
        """Takes this constraint as the gap, if one of its readings has the traced value and the traced ratios."""
        moves, is_angle = self._solve(np.zeros(len(self.terms))), gap.Type == "Angle"
        for place, reading in enumerate(readings(gap.Type, Operands(gap, self.curves))):
            for factor in (180 / math.pi, -180 / math.pi) if is_angle else (1.0, -1.0):
                off = reading.value * factor - value
                ratios = self._slopes([reading])[0][0] @ moves * factor
                if abs(math.remainder(off, 90) if is_angle else off) < CLOSE and np.allclose(
                    ratios, [term.ratio for term in self.terms], rtol=1e-5, atol=1e-8
                ):
                    self.gap, self.place, self.factor, self.modelled = gap, place, factor, reading.value
                    return True
        return False

    def __call__(self, deviations: np.ndarray) -> tuple[float, np.ndarray]:
        moves = self._solve(deviations)
        found = readings(self.gap.Type, Operands(self.gap, self.curves))
        if not found:
            raise DimChainError(f"The gap vanishes at {sizes_text(self.terms, deviations)}.")
        change = found[self.place].value - self.modelled
        change = math.remainder(change, math.tau) if self.gap.Type == "Angle" else change
        return change * self.factor, self._slopes([found[self.place]])[0][0] @ moves * self.factor
