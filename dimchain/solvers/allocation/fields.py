"""The standard fields that a link may take, and how much a machinist would mind each."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...core import iso286
from ...core.design import ENCLOSED, ENCLOSING, HOLE_LETTERS, OTHER, SHAFT_LETTERS
from ...core.errors import DimChainError
from ...core.formatting import format_number
from ...core.link import Link
from .problem import ROUNDING, Field, Problem

INTO_MATERIAL = {ENCLOSING: "H", ENCLOSED: "h", OTHER: "js"}
ORDINARY = ("h", "H", "js", "JS")
_USUAL_LETTERS = {ENCLOSING: HOLE_LETTERS, ENCLOSED: SHAFT_LETTERS}
# In units of one grade's departure from the others. Clearance letters are seen on lengths; the rest hardly ever.
_ODDNESS = {"h": 2.0, "js": 1.0, **dict.fromkeys("def", 4.0), **dict.fromkeys("abcg", 5.0)}
_ODDEST = 7.0


def has_classes(link: Link) -> bool:
    return link.unit == "mm" and iso286.standard_tolerance(link.nominal, 7) is not None


def oddness(letter: str, kind: str) -> float:
    return 0.0 if letter == INTO_MATERIAL[kind] else _ODDNESS.get(letter.lower(), _ODDEST)


@dataclass(frozen=True)
class Menu:
    """A link's allowed fields, one a row, from the finest grade to the coarsest."""

    letters: Sequence[str]
    grades: np.ndarray
    upper: np.ndarray
    lower: np.ndarray
    oddness: np.ndarray

    @property
    def tolerances(self) -> np.ndarray:
        return np.round(self.upper - self.lower, 9)

    @property
    def middles(self) -> np.ndarray:
        return (self.upper + self.lower) / 2

    def field(self, row: int) -> Field:
        return Field(float(self.upper[row]), float(self.lower[row]), f"{self.letters[row]}{self.grades[row]}")

    def plainest(self, grade: int) -> int:
        """The row of the most ordinary field of the allowed grade that is nearest to this one."""
        return int(np.lexsort((self.oddness, np.abs(self.grades - grade)))[0])


def menus(problem: Problem) -> list[Menu]:
    found = []
    for j, link in enumerate(problem.free):
        design, kind = link.design, problem.kind(j)
        letters = design.letters or _USUAL_LETTERS.get(design.kind, SHAFT_LETTERS + HOLE_LETTERS)
        rows = iso286.classes(link.nominal, letters, range(design.grades[0], design.grades[1] + 1))
        rows = [row for row in rows if link.nominal + row[3] > 0]
        if not rows:
            raise DimChainError(
                f"ISO 286 has none of the classes allowed for {link.name} at {format_number(link.nominal)} mm. "
                "Allow other grades or letters, or lock the link."
            )
        names, grades, upper, lower = zip(*rows, strict=True)
        odd = {letter: oddness(letter, kind) for letter in letters}
        found.append(Menu(names, np.array(grades), np.array(upper), np.array(lower), np.array([odd[n] for n in names])))
    return found


def effects(problem: Problem, j: int, menu: Menu) -> np.ndarray:
    """For each field of dimension j, what it adds to every chain's spread, and then to every chain's middle."""
    tolerances, middles = menu.tolerances[:, None], menu.middles[:, None]
    spreads = problem.weight[:, j] * tolerances**problem.power
    return np.hstack([spreads, problem.ratio[:, j] * middles + problem.skew[:, j] * tolerances])


def check_finest(problem: Problem, allowed: Sequence[Menu]) -> None:
    """Refuses a chain that is too wide even at the finest grades."""
    finest = np.array([menu.tolerances.min() for menu in allowed])
    for k in np.flatnonzero(problem.widths(finest) > problem.room + ROUNDING).tolist():
        raise problem.shortage(k, finest)


def closing_error(slack: np.ndarray, offset: np.ndarray, inside: bool) -> np.ndarray:
    """|required upper − upper| + |required lower − lower| of a field `slack` too narrow and `offset` off centre.

    With `inside` it is infinite for a field that passes a limit.
    """
    off = 2 * np.abs(offset)
    return np.where(off <= slack + ROUNDING, np.abs(slack), np.inf) if inside else np.maximum(np.abs(slack), off)
