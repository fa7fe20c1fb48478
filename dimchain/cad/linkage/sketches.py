"""A linkage sketch: its lines are bars, and its dimensions are the links."""

import math
import re
from collections import Counter
from collections.abc import Mapping

from ...core.errors import DimChainError
from ...models.planar.measures import wrapped
from ..dimensions import Dimension
from ..geometry import AXES, CLOSE, DocObject, parallel
from ..part.constraints import geometry_names
from ..part.dual import Dual, atan2
from ..part.model import Model, is_sketch
from ..part.sketch_equations import CENTRE, DIMENSIONS, END, START, Constraint, Operands, measure, references
from ..scene import Scene
from ..terms import lone_term
from .draft import Draft, Reading


def read_sketch(obj: DocObject, letters: dict[str, str], before: Mapping[str, complex]) -> Reading:
    """In the sketch's own coordinates. `before` is where each letter's point was when it was last read."""
    draft = Draft()
    model = Scene(obj.Document).lone_model(obj)
    _Reader(draft, model, obj, None).read()
    _hold_loose_ends(draft)
    _carry_letters(draft, letters, before, has_ids=hasattr(obj, "ExternalGeo"))
    return draft.finished(obj.getGlobalPlacement(), letters)


def _carry_letters(draft: Draft, letters: dict[str, str], before: Mapping[str, complex], has_ids: bool) -> None:
    """FreeCAD 0.20 and later releases name curves in different ways. Between them, a point is known by its place."""
    foreign = re.compile(r".*/-?\d+@\w+\.\d" if has_ids else r".*/id-?\d+\.\d")
    # The old keys go: a save in 0.20 drops the ids, and they come back on other curves.
    old = {letters.pop(key) for key in list(letters) if foreign.fullmatch(key)}
    letters.update({f"was {letter}": letter for letter in old})
    places = {letter: before[letter] for letter in old & before.keys()}
    for letter, place in places.items():
        here = [key for key in draft.shown if abs(draft.places[key] - place) < CLOSE]
        if len(set(map(draft.root, here))) == sum(abs(other - place) < CLOSE for other in places.values()) == 1:
            letters.update(dict.fromkeys(here, letter))


class _Reader:
    """Reads the `main` sketch, or one that it takes external geometry from and that may turn, such as a crank."""

    def __init__(self, draft: Draft, model: Model, obj: DocObject, main: "_Reader | None") -> None:
        if not obj.isValid():
            raise DimChainError(f"{obj.Label} fails to recompute. Repair it first.")
        self.draft, self.model, self.obj, self.main = draft, model, obj, main or self
        self.sketch, self._name_of = model.sketch(obj), geometry_names(obj)
        self._to_main = self.main.obj.Placement.inverse() * obj.Placement
        self._hand = math.copysign(1, self._to_main.Rotation.multVec(AXES[2]).z)
        self._dimensions = self.sketch.dimensions()
        self._reach = max([1.0, *(each.value for each in self._dimensions.values() if each.unit == "mm")])
        self._own: list[str] = []
        self._sources: list[_Reader] = []
        self._lengths: dict[int, Dual] = {}
        self._rims: dict[int, list[str]] = {}

    def read(self) -> None:
        self._add_axes()
        for index, curve in self.sketch.curves.items():
            if index >= 0:
                self._own += [self._point(index, at) for at in curve.points if curve.kind != "point" or at == START]
                if curve.kind == "line":
                    self.draft.lines.append(self._ends(index))
                elif curve.kind == "circle":
                    self._rims[index] = [self._point(index, at) for at in curve.points if at != CENTRE]
        if self.main is self:
            owners = dict.fromkeys(owner for owner, _ in self.obj.ExternalGeometry)
            self._sources = [_Reader(self.draft, self.model, each, self) for each in owners if self._turns(each)]
            for source in self._sources:
                source.read()
        active = [(i, each) for i, each in enumerate(self.obj.Constraints) if each.IsActive and each.Driving]
        # Points are merged first, and sizes are known before the constraints that repeat them.
        order = {"Coincident": 0, "Equal": 2, "Symmetric": 3}
        waiting = sorted(active, key=lambda pair: order.get(pair[1].Type, 1))
        self._equals = [references(each) for _, each in active if each.Type == "Equal"]
        for index, constraint in waiting:
            label = f"{self.obj.Label}.{constraint.Name or f'Constraint{index + 1}'}"
            if not self._constrain(index, constraint, label):
                raise DimChainError(
                    f"{label} ({constraint.Type}) is not a constraint of a linkage in this form. "
                    "Draw bars as lines with lengths, and slides as points on lines."
                )
        self._add_rims()

    def _turns(self, other: DocObject) -> bool:
        if not is_sketch(other) or other.getParentGeoFeatureGroup() != self.obj.getParentGeoFeatureGroup():
            return False
        turn = (self.obj.Placement.inverse() * other.Placement).Rotation
        return parallel(turn.multVec(AXES[2]), AXES[2]) and (
            not parallel(turn.multVec(AXES[0]), AXES[0])
            or any("Rotation" in path for path, _ in other.ExpressionEngine)
            or any(each.Type == "Angle" and each.Driving for each in other.Constraints)
        )

    def _place(self, local: object) -> complex:
        at = self._to_main.multVec(local)
        return complex(at.x, at.y)

    def _add_axes(self) -> None:
        draft, label = self.draft, f"the placement of {self.obj.Label}"
        self.origin, self.x, self.y = origin, x, y = [
            draft.point(f"{self.obj.Name}/{name}", self._place(axis * self._reach * (name != "O")), shown=False)
            for name, axis in zip("OXY", (AXES[0], *AXES[:2]), strict=True)
        ]
        if self.main is self:
            for key in (origin, x, y):
                draft.hold(label, "x", key)
                draft.hold(label, "y", key)
            return
        base, frame = self.main.sketch.frame, self.sketch.frame
        at, turn = base.local(frame.origin), atan2(frame.x.dot(base.y), frame.x.dot(base.x))
        draft.hold(label, "x", origin, size=self._sized(at.x))
        draft.hold(label, "y", origin, size=self._sized(at.y))
        draft.hold(
            f"the angle of {self.obj.Label}", "angle", origin, x, size=self._sized(turn) * (180 / math.pi), poses=True
        )
        draft.hold(label, "distance", origin, x)
        draft.hold(label, "along", y, origin, x)
        draft.hold(label, "across", y, origin, x)

    def _sized(self, size: Dual) -> Dual:
        """With slopes against links, in place of those against dimensions."""
        found = Dual(size.value)
        for key, slope in size.slopes.items():
            if abs(slope) > 1e-9 and isinstance(key, Dimension):
                found += self._variable(key) * slope
            elif abs(slope) > 1e-9:
                self.draft.notes.append(f"A fixed point is taken as exact: {key.reason}.")  # type: ignore[attr-defined]
        return found

    def _variable(self, dimension: Dimension) -> Dual:
        return self.draft.variable(lone_term(dimension, self.obj.Document))

    def _point(self, index: int, at: int) -> str:
        if index in (-1, -2):
            return self.origin if at == START else self.x if index == -1 else self.y
        curve = self.sketch.curves.get(index)
        at = START if curve and curve.kind == "point" else at
        key = f"{self.obj.Name}:{self.obj.ID}/{self._name_of(index)}.{at}"
        if key not in self.draft.places:
            self.draft.point(key, self._place(self.obj.getPoint(index, at)))
            if index < 0:
                self._tie(key, index, at)
        return key

    def _tie(self, key: str, index: int, at: int) -> None:
        """An external point is that of a sketch that turns, or else a fixed one."""
        draft, curve = self.draft, self.sketch.curves.get(index)
        own = (each for source in self._sources for each in source._own)
        same = {draft.root(each) for each in own if abs(draft.places[each] - draft.places[key]) < CLOSE}
        if len(same) > 1:
            raise DimChainError(f"{self.obj.Label} uses one of several points that lie together. Join or part them.")
        if same:
            draft.merge(same.pop(), key)
            return
        label = f"external geometry of {self.obj.Label}"
        if curve is None or at not in curve.points:
            raise DimChainError(f"The {label} cannot be followed. Fix the pivots by dimensions instead.")
        point = self.main.sketch.frame.local(self.sketch.frame.point(curve.points[at]))
        draft.hold(label, "x", key, size=self._sized(point.x))
        draft.hold(label, "y", key, size=self._sized(point.y))

    def _ends(self, index: int) -> tuple[str, str]:
        return self._point(index, START), self._point(index, END)

    def _constrain(self, index: int, constraint: Constraint, label: str) -> bool:
        """False for a constraint that is not understood."""
        draft, kind, pairs = self.draft, constraint.Type, references(constraint)
        operands = Operands(constraint, self.sketch.curves)
        form = "".join("p" if at else letter for (_, at), letter in zip(pairs, operands.pattern, strict=True))
        keys = [
            key
            for (geometry, at), letter in zip(pairs, form, strict=True)
            for key in (self._ends(geometry) if letter == "l" else [self._point(geometry, at)] if at else [])
        ]
        straight = all(curve.kind == "line" for curve in operands.curves)
        lines = (
            [key for geometry, _ in pairs for key in self._ends(geometry)] if straight and kind != "Coincident" else []
        )
        if kind in DIMENSIONS:
            if "?" not in operands.pattern and measure(constraint, operands) is None:
                raise DimChainError(f"{label} is not met. Recompute the sketch, or remove a conflicting constraint.")
            return self._dimension(self._dimensions[index], constraint, label, form, keys, lines)
        if kind == "Coincident":
            draft.merge(*keys)
        elif kind in ("Horizontal", "Vertical") and len(keys) == 2 and self.main is self:
            draft.hold(label, "y" if kind == "Horizontal" else "x", *keys, size=0)
        elif kind in ("Horizontal", "Vertical") and len(keys) == 2:
            draft.hold(label, "angle", self.origin, self.x, *keys)
        elif kind == "PointOnObject" and form == "pl":
            draft.hold(label, "across", *keys, size=0)
        elif kind == "PointOnObject" and form == "pc":
            self._rims.setdefault(pairs[1][0], []).append(keys[0])
        elif kind == "Tangent" and form == "ll":
            for key in keys[2:]:
                draft.hold(label, "across", key, *keys[:2], size=0)
        elif kind in ("Parallel", "Perpendicular", "Tangent") and len(lines) == 4:
            draft.hold(label, "angle", *lines)
            if form == "pp":
                draft.merge(*keys)
            elif form == "pl":
                draft.hold(label, "across", *keys, size=0)
        elif kind == "Equal" and form in ("ll", "cc"):
            self._spread_equals()
            return all(geometry in self._lengths for geometry, _ in pairs)
        elif kind == "Symmetric" and form == "ppp" and (length := self._length_between(*keys[:2])):
            draft.hold(label, "along", keys[2], *keys[:2], size=length / 2)
            draft.hold(label, "across", keys[2], *keys[:2], size=0)
        elif kind == "Block" and form == "l" and self.main is self:
            for key in keys:
                draft.hold(label, "x", key)
                draft.hold(label, "y", key)
        else:
            return False
        return True

    def _dimension(
        self, dimension: Dimension, constraint: Constraint, label: str, form: str, keys: list[str], lines: list[str]
    ) -> bool:
        draft, kind, first = self.draft, constraint.Type, constraint.First
        size = self._variable(dimension) + dimension.value
        signed = size * math.copysign(1, constraint.Value)
        if kind == "Distance" and len(keys) == 2 and "c" not in form:
            draft.hold(label, "distance", *keys, size=size)
            self._lengths.update({first: size} if form == "l" else {})
        elif kind == "Distance" and form == "pl":
            side = draft.value("across", *keys)
            draft.hold(label, "across", *keys, size=size * math.copysign(1, side))
        elif kind in ("Radius", "Diameter") and form == "c":
            self._lengths[first] = size / (2 if kind == "Diameter" else 1)
        elif kind in ("DistanceX", "DistanceY") and form in ("p", "pp", "l"):
            start, end = [self.origin, *keys][-2:]
            from_origin = draft.root(start) == draft.root(self.origin)
            if self.main is self:
                draft.hold(label, kind[-1].lower(), *([end] if from_origin else [start, end]), size=signed)
            elif from_origin:
                draft.hold(label, "along", end, self.origin, self.x if kind == "DistanceX" else self.y, size=signed)
            else:
                return False
        elif kind == "Angle" and len(lines) in (2, 4):
            ends = lines if len(lines) == 4 or self.main is self else [self.origin, self.x, *lines]
            turn = signed * self._hand
            # The constraint may measure against either end of a line.
            half_turns = round(wrapped(draft.value("angle", *ends) - turn.value) / 180)
            draft.hold(label, "angle", *ends, size=turn + 180.0 * half_turns, poses=True)
        else:
            return False
        return True

    def _length_between(self, *keys: str) -> Dual | None:
        ends = set(map(self.draft.root, keys))
        bars = (each for each in self.draft.holds if each[0] == "distance")
        return next((size for _, points, size, *_ in bars if set(map(self.draft.root, points)) == ends), None)

    def _spread_equals(self) -> None:
        """Gives the size of a line or a circle to those that are equal to it."""
        for _ in self._equals:
            for (first, _), (second, _) in self._equals:
                for known, other in ((first, second), (second, first)):
                    if known not in self._lengths and self.sketch.curves[known].kind == "line":
                        self._lengths.update(
                            {known: size} if (size := self._length_between(*self._ends(known))) else {}
                        )
                    if known in self._lengths and other not in self._lengths:
                        self._lengths[other] = size = self._lengths[known]
                        if self.sketch.curves[other].kind == "line":
                            self.draft.hold(
                                f"an equality in {self.obj.Label}", "distance", *self._ends(other), size=size
                            )

    def _add_rims(self) -> None:
        """A point on a circle is on a bar from its centre. A circle without a size only follows its one point."""
        for index, keys in self._rims.items():
            points, radius = list(dict.fromkeys(map(self.draft.root, keys))), self._lengths.get(index)
            if index < 0:
                radius = self._sized(self.sketch.curves[index].radius)
            if radius is None and len(points) > 1:
                raise DimChainError(f"Curve {index + 1} of {self.obj.Label} has no radius. Dimension it.")
            for key in points if radius else ():
                centre = self._point(index, CENTRE)
                self.draft.hold(f"a circle of {self.obj.Label}", "distance", centre, key, size=radius)
                self.draft.lines.append((centre, key))


def _hold_loose_ends(draft: Draft) -> None:
    """The end of a guide line, which only gives a direction, needs no dimension."""
    ends = [(draft.root(a), draft.root(b)) for a, b in draft.lines]
    counts = Counter(key for pair in ends for key in pair)
    for pair in ends:
        for end, other in (pair, pair[::-1]):
            uses = [(kind, [*map(draft.root, keys)], size) for kind, keys, size, *_ in draft.holds]
            uses = [each for each in uses if end in each[1]]
            guides = any(kind == "across" and set(keys[1:]) == set(pair) for kind, keys, _ in uses)
            is_loose = counts[end] == 1 and sum(kind != "across" or keys[0] == end for kind, keys, _ in uses) < 2
            if guides and is_loose and all(_only_directs(*each, end, other) for each in uses):
                draft.hold("the length of a guide", "distance", other, end)
                draft.shown = [key for key in draft.shown if draft.root(key) != end]


def _only_directs(kind: str, keys: list[str], size: Dual, end: str, other: str) -> bool:
    if kind in ("x", "y"):
        return other in keys and not size.value and not size.slopes
    return kind == "angle" or (kind == "across" and (other in keys[1:] or keys[0] == end))
