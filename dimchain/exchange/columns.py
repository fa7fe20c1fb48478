"""Recognises a table's header."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from ..core.errors import DimChainError
from .cells import UNITS, Cell, plain

# Upper, lower, min and max alone may be deviations or limits; the rows' checks tell which.
_NAMES = {
    "name": "name|link|link name|dimension name|dim name|label|имя|имя звена|звено|обозначение|обозначение звена",
    "nominal": "nominal|nom|nominal size|nominal value|nominal dimension|nominal dim|basic size|size|value|mean size"
    "|номинал|ном|номинальный размер|номинальное значение|размер|значение",
    "upper": "upper|up|high|верхнее|верх|верхн",
    "lower": "lower|low|нижнее|низ|нижн",
    "es": "es|upper deviation|upper dev|deviation upper|во|верхнее отклонение|верхнее откл|верх откл|верхн откл"
    "|верхнее предельное отклонение|отклонение верхнее",
    "ei": "ei|lower deviation|lower dev|deviation lower|но|нижнее отклонение|нижнее откл|ниж откл|нижн откл"
    "|нижнее предельное отклонение|отклонение нижнее",
    "upper tolerance": "upper tol|upper tolerance|tol upper|tolerance upper|верхний допуск",
    "lower tolerance": "lower tol|lower tolerance|tol lower|tolerance lower|нижний допуск",
    "plus": "+|plus|+ tol|tol +|+ tolerance|tolerance +|plus tol|tol plus|plus tolerance|tolerance plus|допуск +",
    "minus": "-|minus|- tol|tol -|- tolerance|tolerance -|minus tol|tol minus|minus tolerance|tolerance minus|допуск -",
    "±": "±|± tol|tol ±|± tolerance|tolerance ±|plus minus|plusminus|допуск ±|± допуск|отклонение ±|deviation ±",
    "tolerance": "tolerance|tol|deviations|deviation|допуск|отклонения|отклонение|предельные отклонения",
    "class": "class|fit|iso|iso class|iso fit|iso 286|tolerance class|fit class|поле допуска|поле|посадка|квалитет"
    "|класс допуска|класс",
    "minimum": "min|minimum|lower limit|min size|lsl|мин|минимум|наименьший|наименьший размер|нижний предел",
    "maximum": "max|maximum|upper limit|max size|usl|макс|максимум|наибольший|наибольший размер|верхний предел",
    "ratio": "ratio|transfer ratio|sensitivity|coefficient|coeff|factor|multiplier|ξ|xi|коэффициент|коэф"
    "|передаточное отношение|передаточный коэффициент|коэффициент передачи|коэффициент влияния",
    "direction": "direction|dir|sign|sense|role|effect|link type|направление|знак|роль|тип звена|вид звена"
    "|характер звена",
    "distribution": "distribution|dist|law|распределение|закон|закон распределения",
    "unit": "unit|units|uom|ед|ед изм|единица|единицы|единица измерения|единицы измерения",
    "chain": "chain|chain name|stack|цепь|размерная цепь",
    "source": "source|источник",
    **{name: name for name in ("assumed", "in service", "formula", "risk", "offset", "method", "not in this sheet")},
    "remark": "#|№|no|n|nr|№ п п|comment|comments|note|notes|remark|remarks|примечание|комментарий"
    "|ξ·a|c|t|ξ·c|abs ξ ·t|λ|ξ·λ·t ²|shift|worst - case share|variance share",
}
_ROLES = {name: role for role, names in _NAMES.items() for name in names.split("|")}
# Names that take a role only if no better column has it, in order of preference.
_SECOND_CHOICE = {
    "nominal": ("dimension", "dim", "length", "длина"),
    "name": (
        *("dimension", "dim", "название", "наименование", "наименование звена", "название звена", "description"),
        *("feature", "part", "part name", "component", "деталь", "описание", "item", "id"),
    ),
    "direction": ("type", "тип", "вид"),
}
_SIDES = {"es": "upper", "plus": "upper", "upper tolerance": "upper"}
_SIDES |= {"ei": "lower", "minus": "lower", "lower tolerance": "lower"}
_TOLERANCES = {"upper", "lower", "±", "tolerance", "class", "minimum", "maximum"}


@dataclass(frozen=True)
class Column:
    """`kind` is the role as the header words it, such as `minus` for the lower deviation."""

    index: int
    title: str
    kind: str
    unit: str


@dataclass(frozen=True)
class Header:
    columns: dict[str, Column]
    unknown: dict[int, str]
    width: int


def _words(title: str) -> tuple[str, str]:
    """A title's words and its unit."""
    text = re.sub(r"([-+±])", r" \1 ", plain(title).lower().replace("µ", "u"))
    words = re.sub(r"[\s_.,:;()\[\]/*]+", " ", text).split()
    unit = words.pop() if len(words) > 1 and words[-1] in UNITS else ""
    if unit and len(words) > 1 and words[-1] in ("in", "в"):
        words.pop()
    joined = " ".join(words)
    for spelling in (joined, joined.replace(" - ", " "), re.sub(r" (es|ei|ξ|t)$", "", joined)):
        if spelling in _ROLES:
            return spelling, unit
    return joined, unit


def find_header(row: Sequence[Cell]) -> Header | None:
    """The columns, if this row is a header: it names a size and something more."""
    titles = {i: cell for i, cell in enumerate(row) if isinstance(cell, str) and cell}
    read = {i: _words(title[:200]) for i, title in titles.items()}
    claims: dict[str, list[Column]] = {}
    for i, (words, unit) in read.items():
        if kind := _ROLES.get(words):
            claims.setdefault(_SIDES.get(kind, kind), []).append(Column(i, titles[i], kind, unit))
    taken = {column.index for columns in claims.values() for column in columns}
    for role, names in _SECOND_CHOICE.items():
        spare = (i for name in names for i, (words, _) in read.items() if words == name and i not in taken)
        if role not in claims and (index := next(spare, None)) is not None:
            claims[role] = [Column(index, titles[index], role, read[index][1])]
            taken.add(index)
    claims.pop("remark", None)
    sized = "nominal" in claims or {"minimum", "maximum"} <= claims.keys()
    if not sized or not claims.keys() & ({"name", "ratio", "direction"} | _TOLERANCES - {"minimum", "maximum"}):
        return None
    if any(isinstance(cell, float) for cell in row):
        return None
    for role, columns in claims.items():
        if len(columns) > 1 and role not in ("name", "±"):
            raise DimChainError(
                f"The columns '{columns[0].title}' and '{columns[1].title}' both give the {role}. Remove or rename one."
            )
    if len(claims.get("±", ())) > 1:
        claims["±"].sort(key=lambda column: read[column.index][0] == "±")
        claims.setdefault("direction", claims["±"][-1:])
    columns_by_role = {role: columns[0] for role, columns in claims.items()}
    used = {column.index for column in columns_by_role.values()}
    unknown = {i: title for i, title in titles.items() if i not in used and _ROLES.get(read[i][0]) != "remark"}
    return Header(columns_by_role, unknown, max(titles) + 1)


def with_units(header: Header, row: Sequence[Cell]) -> Header | None:
    """The header with the units of the row below it; None if that row is not one of units."""
    words = [plain(cell).lower().strip("()[]").removeprefix("-") for cell in row]
    if not all(word in UNITS for word in words if word) or len(words) > header.width:
        return None
    words += [""] * (header.width - len(words))
    if any(words[each.index] and each.unit not in ("", words[each.index]) for each in header.columns.values()):
        return None
    columns = {role: replace(each, unit=words[each.index] or each.unit) for role, each in header.columns.items()}
    # A link may be named m or in.
    is_name = "name" in columns and words[columns["name"].index]
    return None if is_name else replace(header, columns=columns)
