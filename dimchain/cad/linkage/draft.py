"""Collects the points and constraints that a reader finds, merges coincident points, and names them."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import count
from string import ascii_uppercase
from typing import Any

from FreeCAD import Placement

from ...core.errors import DimChainError
from ...models.planar.measures import Constraint, Measure
from ...models.planar.mechanism import MOST_POINTS
from ...models.planar.skeleton import Hold, Skeleton
from ...models.terms import Term as Size
from ..part.dual import Dual
from ..terms import Term, dimension_name


@dataclass
class Reading:
    """The skeleton's sizes are named by their places in `terms`. `plane` leads from its coordinates to the world's."""

    skeleton: Skeleton
    terms: list[Term]
    plane: Placement
    notes: list[str]

    def to_data(self) -> dict[str, object]:
        plane = [*self.plane.Base, *self.plane.Rotation.Q]
        terms = [vars(term) for term in self.terms]
        return {"skeleton": self.skeleton.to_data(), "terms": terms, "plane": plane, "notes": self.notes}

    @classmethod
    def from_data(cls, data: dict[str, Any]) -> "Reading":
        plane = Placement()
        plane.Base, plane.Rotation = tuple(data["plane"][:3]), tuple(data["plane"][3:])
        return cls(Skeleton.from_data(data["skeleton"]), [Term(**each) for each in data["terms"]], plane, data["notes"])


class Draft:
    """Points go by keys that outlast edits. A size is a Dual in mm or degrees, with slopes from `variable`."""

    def __init__(self) -> None:
        self.places: dict[str, complex] = {}
        self.shown: list[str] = []
        self.lines: list[tuple[str, str]] = []
        self.notes: list[str] = []
        self.holds: list[tuple[str, tuple[str, ...], Dual, str, bool]] = []
        self._terms: dict[tuple[str, str], Term] = {}
        self._merged: dict[str, str] = {}

    def point(self, key: str, at: complex, shown: bool = True) -> str:
        if key not in self.places:
            self.places[key] = at
            self.shown += [key] * shown
        return key

    def root(self, key: str) -> str:
        while key in self._merged:
            key = self._merged[key]
        return key

    def merge(self, first: str, second: str) -> None:
        if self.root(first) != self.root(second):
            self._merged[self.root(second)] = self.root(first)

    def variable(self, term: Term) -> Dual:
        """How far a dimension is from its nominal. A zero offset is no link, and stays as it is."""
        if term.optional:
            return Dual(0.0)
        key = (term.instance, dimension_name(term.signature))
        self._terms.setdefault(key, term).ratio = 1.0
        return Dual(0.0, {key: 1.0})

    def value(self, kind: str, *keys: str) -> float:
        """A measure as it is drawn."""
        names = [str(i) for i in range(len(keys))]
        return float(
            Measure(kind, *names).value({name: self.places[key] for name, key in zip(names, keys, strict=True)})
        )

    def hold(self, label: str, kind: str, *keys: str, size: Dual | float | None = None, poses: bool = False) -> None:
        """Without a size, the measure stays as it is drawn."""
        size = self.value(kind, *keys) if size is None else size
        self.holds.append((kind, keys, size if isinstance(size, Dual) else Dual(size), label, poses))

    def finished(self, plane: Placement, letters: dict[str, str]) -> Reading:
        """`letters` has the names that keys had before, and gains the new ones."""
        used = {self.root(key) for _, keys, *_ in self.holds for key in keys}
        if len(used) > MOST_POINTS:
            raise DimChainError(
                f"The mechanism has over {MOST_POINTS} points. Draw the linkage in a sketch of its own."
            )
        names = self._names([key for key in self.shown if self.root(key) in used], letters)
        shown = sorted(names.values(), key=lambda name: (len(name), name))
        hidden = [key for key in self.places if key in used and key not in names]
        names.update({key: f"n{number}" for number, key in enumerate(hidden, 1)})
        places = {key: str(place) for place, key in enumerate(self._terms)}
        holds = []
        for kind, keys, size, label, poses in self.holds:
            points = [names[self.root(key)] for key in keys]
            if kind == "across" and points[0] in points[1:] and not size.slopes:
                continue  # A line's own end lies on it.
            if any(len(set(group)) < len(group) for group in ((points[:2], points[2:]) if points[3:] else (points,))):
                raise DimChainError(f"{label} acts between points that are joined. Remove it.")
            slopes = {key: slope for key, slope in size.slopes.items() if abs(slope) > 1e-9}
            constant = size.value - math.fsum(slope * self._terms[key].nominal for key, slope in slopes.items())  # type: ignore[index]
            held = Size(round(constant, 9), {places[key]: slope for key, slope in slopes.items()})  # type: ignore[index]
            holds.append(Hold(Constraint(Measure(kind, *points), held), label, poses))
        ends = ((self.root(a), self.root(b)) for a, b in self.lines)
        lines = list(dict.fromkeys((names[a], names[b]) for a, b in ends if a != b and a in names and b in names))
        start = {name: self.places[key] for key, name in names.items()}
        sizes = {places[key]: term.nominal for key, term in self._terms.items()}
        notes = list(dict.fromkeys(self.notes))
        return Reading(Skeleton(start, holds, sizes, shown, lines), list(self._terms.values()), plane, notes)

    def _names(self, keys: list[str], letters: dict[str, str]) -> dict[str, str]:
        """A letter never passes to another point: the driver and the output are stored by letters."""
        groups: dict[str, list[str]] = {}
        for key in keys:
            groups.setdefault(self.root(key), []).append(key)
        before = [{letters[key] for key in group if key in letters} for group in groups.values()]
        fresh, names = _unused(dict(letters)), {}
        for (root, group), old in zip(groups.items(), before, strict=True):
            kept = [name for name in sorted(old) if sum(name in each for each in before) == 1]
            names[root] = kept[0] if kept else next(fresh)
            for key in group:
                if letters.get(key, names[root]) != names[root]:
                    letters[f"was {letters[key]}"] = letters[key]
                letters[key] = names[root]
        return names


def _unused(letters: Mapping[str, str]) -> Iterator[str]:
    names = (f"{letter}{number or ''}" for number in count() for letter in ascii_uppercase)
    return (name for name in names if name not in letters.values())
