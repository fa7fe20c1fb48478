"""The `<chains>` XML of Frolov (2019). The paper gives no codes; the manual says how they are read."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from html import escape
from typing import Any

from ..core import iso286
from ..core.chain import DEFAULT_RISK, Chain
from ..core.design import Design, read_letters
from ..core.errors import DimChainError
from ..core.link import Link
from ..solvers.statistical import risk_of, t_of
from . import cells
from .files import MOST_CHAINS, MOST_COLUMNS, MOST_LINKS, MOST_ROWS, check_count, located
from .markup import printable, scan
from .stack import Stack

_ROLES = {"0": 0, "1": 1, "+1": 1, "-1": -1, "2": -1}
_LAWS = ("normal", "triangular", "uniform")
_ORDER = ("number", "dimension", "name", "value", "es", "ei", "hole", "arbor", "IT", "e", "gauss", "risk", "const")
_KNOWN = {name.lower(): name for name in _ORDER}
_CLOSING_READS = ("number", "dimension", "name", "es", "ei", "risk")


@dataclass
class _Element:
    values: dict[str, str]
    line: int
    marks: set[str]

    def text(self, name: str) -> str:
        return cells.plain(self.values.get(name, ""))

    def number(self, name: str) -> float | None:
        if not self.text(name):
            return None
        read = cells.number(self.text(name), self.marks)
        if read is None or read[1] not in ("", "mm"):
            raise DimChainError(f'Cannot read {name}="{self.text(name)[:60]}". Write a number, in mm.')
        return read[0]

    @property
    def role(self) -> int:
        if self.text("dimension") not in _ROLES:
            raise DimChainError("'dimension' must be 0 (closing), 1 (increasing), or -1 or 2 (decreasing).")
        return _ROLES[self.text("dimension")]

    def size(self) -> tuple[float, float | None, float | None, str]:
        """The nominal, the deviations that are given, and the class."""
        nominal, upper, lower = (self.number(name) for name in ("value", "es", "ei"))
        if nominal is None:
            raise DimChainError("The attribute 'value' is missing.")
        if self.text("hole") and self.text("arbor"):
            raise DimChainError("It has both a 'hole' and an 'arbor' class. Clear one.")
        if fit := (self.text("hole").upper() or self.text("arbor").lower()):
            own = iso286.deviations(nominal, fit)
            if (upper or lower) and max(abs((upper or 0) - own[0]), abs((lower or 0) - own[1])) > 1e-9:
                raise DimChainError(
                    f"'es' and 'ei' are not those of {fit}, which are {own[0]:g} and {own[1]:g}. "
                    "Correct them, or clear the class."
                )
            upper, lower = own
        return nominal, upper, lower, fit

    def link(self) -> Link:
        nominal, upper, lower, fit = self.size()
        if upper is None or lower is None:
            raise DimChainError("The link needs 'es' and 'ei', or a class in 'hole' or 'arbor'.")
        design: dict[str, Any] = {"fixed": cells.yes(self.text("const")), "letters": _letters(self.text("e"))}
        if self.text("IT"):
            design["grades"] = self.text("IT")
        code = self.text("gauss") or "0"
        if code.isdigit() and code not in ("0", "1", "2"):
            raise DimChainError("'gauss' must be 0 (normal), 1 (triangular), 2 (uniform), or the name of a law.")
        law = _LAWS[int(code)] if code.isdigit() else code
        name = cells.trimmed(self.values.get("name", ""))
        return Link(name, nominal, upper, lower, self.role, law, fit=fit, design=Design(**design))


def _letters(text: str) -> str:
    """Two letters of one case, apart by a space, are the ends of a range, as the two grades are."""
    words = text.split()
    pairs = list(zip(words[::2], words[1::2], strict=False))
    is_ranges = len(words) in (2, 4) and all((a + b).isalpha() and a.islower() == b.islower() for a, b in pairs)
    return " ".join(map("-".join, pairs)) if is_ranges else text


def read_xml(text: str, origin: str, notes: Sequence[str] = ()) -> list[Stack]:
    root: dict[str, str] = {}
    elements: list[_Element] = []
    marks: set[str] = set()

    def visit(tag: str, attributes: dict[str, str], depth: int, line: int) -> None:
        if (tag.lower(), depth) not in (("chains", 1), ("chain", 2)):
            raise DimChainError(
                f"line {line}: <{tag[:60]}> is unknown here. The file must be <chains> with a <chain> a link."
            )
        check_count(len(attributes), MOST_COLUMNS, "attributes in one element")
        if depth == 1:
            root.update(attributes)
            return
        values = {_KNOWN.get(name.lower(), name): value for name, value in attributes.items()}
        if len(values) < len(attributes):
            raise DimChainError(f"line {line}: An attribute is given twice, in other letter case. Remove one.")
        elements.append(_Element(values, line, marks))
        check_count(len(elements), MOST_ROWS, "elements")

    scan(re.sub(r"^\s+(?=<\?xml)", "", text), visit)
    marks.update(cells.decimal_marks(each.text(name) for each in elements for name in ("value", "es", "ei")))
    groups: dict[str, list[_Element]] = {}
    for element in elements:
        groups.setdefault(element.text("number").lstrip("0") or "0", []).append(element)
    if not groups:
        raise DimChainError("It has no <chain> elements.")
    if len(groups) > 1 and (lost := next((each for each in elements if not each.text("number")), None)):
        raise DimChainError(f"line {lost.line}: The attribute 'number' is missing. Say which chain the link is in.")
    check_count(len(groups), MOST_CHAINS, "chains")
    return [_stack(number, group, root, origin, notes) for number, group in groups.items()]


def _stack(number: str, group: list[_Element], root: dict[str, str], origin: str, notes: Sequence[str]) -> Stack:
    check_count(len(group) - 1, MOST_LINKS, "links in one chain")
    links, sources, kept = dict[str, Link](), dict[str, str](), {"/": root}
    fields: dict[str, Any] = {"name": f"Chain {number}"}
    risks, closing_risk, required = set[float](), None, None
    for element in group:
        with located(f"line {element.line}"):
            t = element.number("risk")
            if element.role:
                link = element.link()
                if links.setdefault(link.name, link) is not link:
                    raise DimChainError(f"Chain {number} has two links named {link.name}. Give each its own name.")
                sources[link.name] = f"{origin}, line {element.line}"
                kept[link.name] = {name: value for name, value in element.values.items() if name not in _ORDER}
                risks.update([t] if t else [])
                continue
            if "" in kept:
                raise DimChainError(f"Chain {number} has a second closing link. Give each chain its own 'number'.")
            required, upper, lower, _ = element.size()
            limits = {"maximum": upper, "minimum": lower}
            fields |= {side: round(required + value, 12) for side, value in limits.items() if value is not None}
            fields["name"], closing_risk = cells.trimmed(element.values.get("name", "")) or fields["name"], t
            kept[""] = {name: value for name, value in element.values.items() if name not in _CLOSING_READS}
    with located(f"chain {number}"):
        if not closing_risk and len(risks) > 1:
            raise DimChainError("Its links differ in 'risk'. Give the closing link the one that counts.")
        chain = Chain(list(links.values()), risk=risk_of(closing_risk or next(iter(risks), 3.0)), **fields)
    own = list(notes)
    if risks - {closing_risk} and closing_risk:
        own.append(f"The closing link's risk, t = {closing_risk:g}, is used; its links give others.")
    if any(each.role and each.text("gauss") in ("1", "2") for each in group):
        own.append("'gauss' was read as 0 normal, 1 triangular and 2 uniform.")
    if required is not None and abs(required - chain.nominal) > 1e-6:
        own.append(f"The closing link's value is {required:g}, but its links add up to {chain.nominal:.9g}.")
    return Stack(chain, notes=tuple(own), sources=sources, attributes={k: v for k, v in kept.items() if v})


def write_xml(stacks: Sequence[Stack]) -> bytes:
    lines = ['<?xml version="1.0" encoding="UTF-8"?>', f"<chains{_attributes(stacks[0].attributes.get('/', {}))}>"]
    for number, stack in enumerate(stacks, 1):
        risk = stack.chain.risk
        shared = {"number": str(number), "risk": "3" if risk == DEFAULT_RISK else _digits(t_of(risk))}
        for values in (_closing(stack), *(_link(link, stack) for link in stack.chain.links)):
            lines.append(f"  <chain{_attributes({**dict.fromkeys((*_ORDER, 'lim'), ''), **values, **shared})} />")
    return "\n".join([*lines, "</chains>", ""]).encode()


def _attributes(values: dict[str, str]) -> str:
    for name in values:
        if not re.fullmatch(r"[^\W\d][\w.:-]*", name):
            raise DimChainError(f"'{name}' cannot be the name of an XML attribute.")
    return "".join(f' {name}="{escape(printable(value))}"' for name, value in values.items())


def _digits(value: float) -> str:
    return cells.plain(round(value, 12) + 0.0)


def _closing(stack: Stack) -> dict[str, str]:
    chain, kept = stack.chain, {"gauss": "0", "const": "0", **stack.attributes.get("", {})}
    old = _Element({"value": _digits(chain.nominal), **kept}, 0, set(cells.decimal_marks(kept.values())))
    nominal, upper, lower, fit = old.size()
    values = {**kept, "dimension": "0", "name": chain.name, "value": _digits(nominal)}
    for name, limit, deviation in (("es", chain.maximum, upper), ("ei", chain.minimum, lower)):
        values[name] = "" if limit is None else _digits(limit - nominal)
        if fit and values[name] != _digits(deviation or 0):  # The requirement has been changed since.
            values.update(hole="", arbor="")
    return values


def _link(link: Link, stack: Stack) -> dict[str, str]:
    letters = tuple(link.design.letters)
    ends = f"{letters[0]} {letters[-1]}" if letters else ""
    return {
        **stack.attributes.get(link.name, {}),
        "dimension": "1" if link.ratio >= 0 else "-1",
        "name": link.name,
        "value": _digits(link.nominal),
        "es": _digits(link.upper),
        "ei": _digits(link.lower),
        "hole": link.fit if link.fit[:1].isupper() else "",
        "arbor": link.fit if link.fit[:1].islower() else "",
        "IT": "{} {}".format(*link.design.grades),
        "e": ends if read_letters(_letters(ends)) == letters else ",".join(letters),
        "gauss": str(_LAWS.index(link.distribution)) if link.distribution in _LAWS else link.distribution,
        "const": str(int(link.design.fixed)),
    }
