"""Reads one row of a table as a link, or as the closing link's requirement."""

import re
from collections.abc import Sequence
from typing import Any

from ..core.chain import DEFAULT_RISK
from ..core.design import Design
from ..core.errors import DimChainError
from ..core.formatting import format_number
from ..core.link import Link
from ..core.sizes import Size, parse_size, parse_tolerance
from ..core.thermal import KELVIN
from ..solvers.verdict import METHODS
from . import cells
from .cells import UNITS, Cell
from .columns import Header
from .files import located

_SIZES = ("nominal", "upper", "lower", "±", "tolerance", "class", "minimum", "maximum")
NUMERIC = (*_SIZES, "ratio", "risk", "offset")
# Spellings that the reader of drawing sizes knows, by their size.
_DRAWING_UNITS = {("mm", 1.0): "mm", ("mm", 0.001): "µm", ("mm", 25.4): "in", ("deg", 1.0): "°", ("deg", 1 / 60): "'"}
_MADE, _IN_SERVICE = Design(), Design(fixed=True, in_service=True)
_OTHER_UNITS = (KELVIN, "N", "MPa")
_SMALL = (("mm", 0.001), ("deg", 1 / 60))
_LOOK_ALIKES = str.maketrans("АВСЕНКМРТХасекрх", "ABCEHKMPTXacekpx")


class Row:
    """`marks` are the table's decimal marks. `unit` is the row's, as (mm or deg, scale), once something states it."""

    def __init__(self, header: Header, values: Sequence[Cell], marks: set[str]) -> None:
        self.columns, self.marks = header.columns, marks
        self.cells = {role: values[each.index] for role, each in self.columns.items() if each.index < len(values)}
        self.cells = {role: cell for role, cell in self.cells.items() if cell != ""}
        if cells.plain(self.cells.get("±", "")) in ("+", "-") and "direction" not in self.columns:
            self.cells["direction"] = self.cells.pop("±")
        self.cells = {role: cell for role, cell in self.cells.items() if not _is_dash(role, cell)}
        self.unit: tuple[str, float] | None = None

    def text(self, role: str) -> str:
        return cells.text_of(self.cells.get(role, ""))

    @property
    def is_closing(self) -> bool:
        return any(cells.direction(self.cells.get(role, "")) == 0 for role in ("ratio", "direction"))

    @property
    def is_directed(self) -> bool:
        return "ratio" in self.cells or "direction" in self.cells

    def nominal(self) -> float | None:
        """The nominal, if its cell is one number."""
        self.unit = self._stated_unit()
        return self._value("nominal") if "nominal" in self.cells and self._number("nominal") else None

    def link(self, name: str, directed: bool) -> Link:
        """In a table that is not `directed`, the nominal's sign is the direction."""
        size, ratio = self._size(), self._ratio() if directed else 1.0
        if not size.has_tolerance:
            raise DimChainError(f"{name} has no tolerance. Give both deviations, a ± value or a class; 0 is exact.")
        nominal = size.nominal
        if nominal < 0 and not directed:
            if size.upper != -size.lower:
                raise DimChainError(
                    "Unequal deviations of a negative size can be read both ways. "
                    "Give the size without its sign, and −1 in a column 'ratio'."
                )
            nominal, ratio = -nominal, -1.0
        law, assumed = cells.law_name(self.cells.get("distribution", "")), cells.yes(self.cells.get("assumed", ""))
        varies = cells.yes(self.cells.get("in service", "")) or size.unit == KELVIN
        more: dict[str, Any] = {
            "fit": size.fit,
            "unit": size.unit,
            "assumed": assumed,
            "design": _IN_SERVICE if varies else _MADE,
        }
        return Link(name, nominal, size.upper, size.lower, ratio, law, **more)

    def closing(self) -> dict[str, Any]:
        """The chain's fields that a closing row gives, and its `method`."""
        if lacking := self.text("not in this sheet"):
            raise DimChainError(f"The sheet does not hold the whole chain ({lacking}). Exchange it as JSON.")
        found: dict[str, Any] = {}
        self.unit = self._stated_unit()
        if self.cells.keys() & set(_SIZES) - {"minimum", "maximum"}:
            size = self._size()
            if not size.has_tolerance:
                raise DimChainError("The closing link has no tolerance. Give its deviations, or a minimum or maximum.")
            found.update(minimum=round(size.nominal + size.lower, 12), maximum=round(size.nominal + size.upper, 12))
        else:
            found.update({role: self._value(role) for role in ("minimum", "maximum") if role in self.cells})
        if self.unit:
            found["unit"] = self.unit[0]
        if "offset" in self.cells:
            found["offset"] = self._value("offset")
        if "risk" in self.cells:
            risk = self._bare("risk")  # Spreadsheets keep 15 digits.
            found["risk"] = DEFAULT_RISK if abs(risk - DEFAULT_RISK) < 1e-15 else risk
        if "formula" in self.cells:
            found["formula"] = self.text("formula")
        if "method" in self.cells:
            method = self.text("method")
            found["method"] = next((each for each in METHODS if each.lower() == method.lower()), method)
        return found

    def _number(self, role: str) -> tuple[float, str] | None:
        with located(f"column '{self._title(role)}'"):
            return cells.number(self.cells[role], self.marks)

    def _title(self, role: str) -> str:
        return self.columns.get(role, self.columns.get("±", self.columns.get("nominal"))).title  # type: ignore[union-attr]

    def _unreadable(self, role: str, wanted: str) -> DimChainError:
        text = self.text(role)[:60]
        if text.startswith("="):
            wanted = "the value, or let the spreadsheet calculate it and save the file again"
        return DimChainError(f"Cannot read '{text}' in the column '{self._title(role)}'. Write {wanted}.")

    def _bare(self, role: str) -> float:
        read = self._number(role)
        if read is None or read[1]:
            raise self._unreadable(role, "a number" + ", +, − or a word such as decreasing" * (role == "ratio"))
        return read[0]

    def _ratio(self) -> float:
        sign = cells.direction(self.cells.get("direction", "+"))
        if sign is None:
            raise self._unreadable("direction", "+, −, increasing, decreasing or closing")
        if not self.is_directed or ("direction" in self.columns and "direction" not in self.cells):
            raise DimChainError("The link has no direction. Write 1 or + if it is increasing, and −1 or − if not.")
        ratio = cells.direction(self.cells.get("ratio", "+")) or self._bare("ratio")
        if ratio < 0 < sign and "direction" in self.cells:
            raise DimChainError("The ratio is negative, but the direction is increasing. Correct one of them.")
        return -abs(ratio) if sign < 0 else ratio

    def _stated_unit(self) -> tuple[str, float] | None:
        spelling = cells.plain(self.cells.get("unit", "")).lower().rstrip(".")
        if spelling and spelling not in UNITS:
            # A formula takes its links in any unit, as they are.
            if "formula" in self.columns or self.text("unit") in _OTHER_UNITS:
                return self.text("unit"), 1.0
            raise self._unreadable("unit", "mm, µm, cm, m, in or deg")
        return UNITS.get(spelling)

    def _unit_of(self, role: str, spelling: str = "") -> tuple[str, float]:
        """A value's own unit, or its column's, or else its row's."""
        column = UNITS.get(self.columns[role].unit)
        if self.unit and column and column not in _SMALL and not spelling:
            if column != self.unit and self._stated_unit():
                raise DimChainError(f"The row's unit is not that of the column '{self._title(role)}'. Correct one.")
            column = column if column[0] == self.unit[0] else None
        own = UNITS.get(spelling) or column or self.unit or ("mm", 1.0)
        if role in ("nominal", "minimum") or ("nominal" not in self.cells and "minimum" not in self.cells):
            self.unit = own if spelling or column else self.unit
        elif own[0] != (self.unit or ("mm",))[0] or (not self.unit and own not in (("mm", 1.0), *_SMALL)):
            raise DimChainError(f"'{self._title(role)}' is in another unit than the size. Give both their units.")
        return own

    def _value(self, role: str) -> float:
        read = self._number(role)
        if read is None:
            raise self._unreadable(role, "a number, with its unit if it is not mm")
        scale = self._unit_of(role, read[1])[1]
        return read[0] if scale == 1 else round(read[0] * scale, 12)

    def _drawn(self, role: str) -> str:
        """A cell as the reader of drawing sizes takes it, with the unit of its column or row."""
        text = cells.plain(self.cells[role])
        if len(text) > cells.LONGEST:
            raise self._unreadable(role, "a size as on a drawing")
        cells.check_marks(text, self.marks)
        if re.search(r"[A-Za-zА-я] ?[0-9]+(?: ?\(.*\))?$", text) and not re.search("[±+-]", text.split("(")[0]):
            if role == "nominal" and self._unit_of(role) != ("mm", 1.0):
                raise DimChainError(f"'{text}' has an ISO class, so it must be in mm.")
            return text.translate(_LOOK_ALIKES)
        if own := re.search(r"[^-+±0-9.,/ ()]+", text.lstrip("ØøR⌀∅")):
            spelling = own[0].lower()
            if role == "nominal" and UNITS.get(spelling) in _SMALL:
                if self._unit_of(role)[1] != 1:
                    raise DimChainError(f"'{text}' is in two units. Give each number its own.")
            elif spelling in UNITS:
                self._unit_of(role, spelling)
            return text
        unit = self._unit_of(role)
        if unit not in _DRAWING_UNITS:
            raise DimChainError(f"Write '{text}' in mm or inches, or as separate numbers.")
        return text if unit == ("mm", 1.0) else re.sub(r"[0-9]*[.,]?[0-9]+", rf"\g<0>{_DRAWING_UNITS[unit]}", text)

    def _size(self) -> Size:
        """The nominal and its tolerance. Where a row gives the tolerance in several ways, they must agree."""
        self.unit = self._stated_unit()
        found: dict[str, Size] = {}
        if "nominal" not in self.cells:
            if not {"minimum", "maximum"} <= self.cells.keys():
                raise DimChainError("The nominal size is missing.")
            nominal = round((self._value("minimum") + self._value("maximum")) / 2, 12)
        elif self._number("nominal"):
            nominal = self._value("nominal")
        elif self.text("nominal").startswith("="):
            raise self._unreadable("nominal", "a number")
        else:
            size = parse_size(self._drawn("nominal"))
            nominal = size.nominal
            found = {"nominal": size} if size.has_tolerance else {}
        unit = self.unit[0] if self.unit else "mm"
        for role in ("class", "tolerance", "±"):
            if role in self.cells and not self._number(role):
                found[role] = parse_tolerance(self._drawn(role), abs(nominal), unit)
                if abs(found[role].nominal - abs(nominal)) > 1e-9:
                    raise DimChainError(f"'{self.text(role)}' has another nominal than {format_number(nominal)}.")
        if "class" in self.cells and "class" not in found:
            raise self._unreadable("class", "a class with its letter, such as h11")
        if "±" in self.cells and "±" not in found:
            half = self._value("±")
            if half < 0:
                raise self._unreadable("±", "a value without a sign, or both deviations")
            found["±"] = Size(nominal, half, -half + 0.0)
        if self._has_pair("upper", "lower"):
            found["upper"] = self._deviations(nominal)
        if self._has_pair("minimum", "maximum"):
            found["minimum"] = self._limits(nominal)
        if "tolerance" in self.cells and "tolerance" not in found:
            self._bare_tolerance(nominal, found)
        if not found:
            return Size(nominal, unit=unit, has_tolerance=False)
        (first, size), *others = found.items()
        for role, other in others:
            if max(abs(size.upper - other.upper), abs(size.lower - other.lower)) > 1e-9:
                raise DimChainError(
                    f"The columns '{self._title(first)}' and '{self._title(role)}' give different tolerances. "
                    "Correct or clear one."
                )
        exact = found.get("upper", size)
        return Size(nominal, exact.upper, exact.lower, max(each.fit for each in found.values()), unit)

    def _has_pair(self, first: str, second: str) -> bool:
        if (first in self.cells) != (second in self.cells):
            missing = second if first in self.cells else first
            what = f"{missing} deviation" if first == "upper" else missing
            raise DimChainError(f"The {what} is missing. Write it{', also if it is 0' * (first == 'upper')}.")
        return first in self.cells

    def _deviations(self, nominal: float) -> Size:
        upper, lower, kind = self._value("upper"), self._value("lower"), self.columns["lower"].kind
        if lower > 0 and kind != "ei" and not cells.plain(self.cells["lower"]).startswith("+"):
            if kind == "minus":
                lower = -lower
            elif (
                nominal / 2 < lower <= nominal <= upper
                or max(abs(upper - nominal), abs(lower - nominal)) < nominal / 10
            ):
                raise DimChainError(
                    f"{format_number(upper)} and {format_number(lower)} look like limits, not deviations. "
                    "Head their columns 'max' and 'min', or 'upper deviation' and 'lower deviation'."
                )
            elif lower >= upper or kind == "lower tolerance":
                raise DimChainError(
                    f"The lower deviation {format_number(lower)} has no sign, and the upper is {format_number(upper)}. "
                    "Write its sign, or head the column 'minus' if all its values lie below the nominal."
                )
        return Size(nominal, upper, lower)

    def _limits(self, nominal: float) -> Size:
        low, high = self._value("minimum"), self._value("maximum")
        if high < low:
            raise DimChainError(f"The maximum {format_number(high)} is below the minimum. Swap them.")
        if min(abs(low - nominal), abs(high - nominal)) > max(abs(nominal) / 2, high - low) or (
            low < 0 < nominal and not self.is_closing
        ):
            raise DimChainError(
                f"The limits are far from the size {format_number(nominal)}. "
                "If they are deviations, head their columns 'upper' and 'lower'."
            )
        return Size(nominal, round(high - nominal, 12), round(low - nominal, 12))

    def _bare_tolerance(self, nominal: float, found: dict[str, Size]) -> None:
        """A number without ± is the whole field to some and half of it to others, so it cannot stand alone."""
        value = self._value("tolerance")
        if value == 0 or cells.plain(self.cells["tolerance"]).startswith(("+", "-")):
            found["tolerance"] = Size(nominal, max(value, 0.0), min(value, 0.0))
        elif not found:
            raise DimChainError(
                f"The tolerance '{self.text('tolerance')}' may be ± that much, or the whole field. "
                "Head the column '±', or write the cell as ±0.05 or 0/-0.1."
            )
        elif any(min(abs(each.upper - each.lower - k * value) for k in (1, 2)) > 1e-9 for each in found.values()):
            raise DimChainError(f"The tolerance '{self.text('tolerance')}' does not fit the deviations. Correct one.")


def _is_dash(role: str, cell: Cell) -> bool:
    """A dash marks an empty cell, except where it is a sign."""
    return role not in ("ratio", "direction", "name") and isinstance(cell, str) and cell in ("-", "–", "—")
