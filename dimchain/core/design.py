"""What a designer allows allocation to do with a link."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from numbers import Integral

from . import iso286
from .errors import DimChainError, finite, positive

ENCLOSING, ENCLOSED, OTHER = KINDS = ("enclosing", "enclosed", "other")
# The letters of Frolov (2019), which the search tries unless a link names its own.
SHAFT_LETTERS = ("a", "b", "c", "d", "e", "f", "g", "h", "js", "m", "n", "p", "r", "s", "u", "x")
HOLE_LETTERS = ("A", "B", "C", "D", "E", "F", "G", "H")
_ORDER = (*iso286.LETTERS, *map(str.upper, iso286.LETTERS))


@dataclass(frozen=True, kw_only=True)
class Design:
    """A `fixed` link is bought in, and keeps its tolerance. A `compensating` one takes up what the others leave.

    One that varies `in_service` does so after assembly, where no shim, fitting or adjustment can follow it.
    `kind` is "enclosing" (like a hole), "enclosed" (like a shaft), "other" (like a step), or empty if not known.
    `grades` are the finest and the coarsest ISO 286 grade. `letters` are those allowed, capitals for holes, as a
    list or as text such as "a-h js"; none allows the usual ones for the kind.
    Making the link to a tolerance T costs `cost` / T ** `cost_exponent`, or what `cost_table` says in rows of
    (tolerance, cost). `Design(**data)` takes back the JSON of `dataclasses.asdict`.
    """

    fixed: bool = False
    compensating: bool = False
    in_service: bool = False
    kind: str = ""
    grades: tuple[int, int] = (6, 16)
    letters: Sequence[str] = ()
    cost: float = 1.0
    cost_exponent: float = 1.0
    cost_table: Sequence[tuple[float, float]] = ()

    def __post_init__(self) -> None:
        for name in ("fixed", "compensating", "in_service"):
            if not isinstance(getattr(self, name), bool):
                raise DimChainError(f"'{name}' must be true or false, not {getattr(self, name)!r}.")
        if self.kind not in ("", *KINDS):
            raise DimChainError(f"Unknown kind of size {self.kind!r}. Use one of: {', '.join(KINDS)}.")
        for name in ("cost", "cost_exponent"):
            object.__setattr__(self, name, positive(getattr(self, name), f"The {name.replace('_', ' ')}"))
        if not 0.1 <= self.cost_exponent <= 10:
            raise DimChainError(f"The cost exponent must lie between 0.1 and 10, not {self.cost_exponent:g}.")
        object.__setattr__(self, "grades", read_grades(self.grades))
        object.__setattr__(self, "letters", read_letters(self.letters))
        object.__setattr__(self, "cost_table", read_cost_table(self.cost_table))


def read_grades(grades: object) -> tuple[int, int]:
    """The finest and the coarsest grade, from a pair or from text such as "7-14", "IT7..IT14" or "9"."""
    pair = tuple(grades) if isinstance(grades, list | tuple) else ()
    if isinstance(grades, str):
        match = re.fullmatch(r"(?:IT)?([1-9][0-9]?)(?:(?: *[-–] *| *\.\. *| +)(?:IT)?([0-9]{1,2}))?", grades.strip())
        pair = (int(match[1]), int(match[2] or match[1])) if match else ()
    if len(pair) != 2 or not all(isinstance(each, Integral) for each in pair) or not 1 <= pair[0] <= pair[1] <= 18:
        raise DimChainError(f"Cannot use the grades {grades!r}. Give two from 1 to 18, the finer first, such as 7-14.")
    return int(pair[0]), int(pair[1])


def read_letters(letters: object) -> tuple[str, ...]:
    """Letters in the standard's order. A range such as "a-h" stands for its ends and the usual letters between."""
    if isinstance(letters, str):
        letters = re.sub(r" *(?:[-–]|\.\.) *", "-", letters).replace(",", " ").split()
    if not isinstance(letters, Iterable):
        raise DimChainError(f"Cannot read the letters {letters!r}. Type them such as h js, a-h or H.")
    found: set[str] = set()
    for each in letters:
        ends = each.replace("Js", "JS").split("-") if isinstance(each, str) else []
        if not 1 <= len(ends) <= 2 or not set(ends) <= set(_ORDER) or ends[0].islower() != ends[-1].islower():
            raise DimChainError(f"{each!r} is not an ISO 286 letter or a range of them. Type such as h js, a-h or H.")
        first, last = sorted((_ORDER.index(ends[0]), _ORDER.index(ends[-1])))
        found.update(ends, (letter for letter in _ORDER[first:last] if letter.lower() in SHAFT_LETTERS))
    return tuple(sorted(found, key=_ORDER.index))


def read_cost_table(table: object) -> tuple[tuple[float, float], ...]:
    """Rows of (tolerance, cost) by rising tolerance, from pairs or from text such as "0.02: 9; 0.1: 4"."""
    advice = "Give a cost table as rows of tolerance and cost, such as 0.02: 9; 0.1: 4."
    if isinstance(table, str):
        try:
            table = [[float(n) for n in row.replace(",", ".").split(":")] for row in table.split(";") if row.strip()]
        except ValueError:
            raise DimChainError(advice) from None
    if not isinstance(table, list | tuple) or not all(isinstance(row, list | tuple) and len(row) == 2 for row in table):
        raise DimChainError(advice)
    rows = sorted((finite(width, "A cost table's tolerance"), finite(cost, "A cost")) for width, cost in table)
    if any(width <= 0 or cost < 0 for width, cost in rows) or any(a[0] == b[0] for a, b in pairwise(rows)):
        raise DimChainError("In a cost table the tolerances must be above zero and differ, and no cost be negative.")
    return tuple(rows)
