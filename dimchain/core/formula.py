"""Closing formulas as users type them. The text is parsed against a whitelist and never run as code."""

import math
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NoReturn

import numpy as np

from .errors import DimChainError, finite
from .function import ClosingFunction, Values
from .link import Link
from .names import listing

LONGEST, DEEPEST = 4000, 40
CONSTANTS = {"pi": math.pi}
_RADIAN, _TINY = math.pi / 180, 1e-300

# Each operation, and its derivative by each argument.
OPERATIONS: dict[str, tuple[Callable[..., Any], Callable[..., tuple[Any, ...]]]] = {
    "+": (np.add, lambda a, b: (1, 1)),
    "-": (np.subtract, lambda a, b: (1, -1)),
    "*": (np.multiply, lambda a, b: (b, a)),
    "/": (np.divide, lambda a, b: (1 / b, -a / b**2)),
    # np.power alone would turn a NaN into 1.
    "^": (lambda a, b: np.power(a, b) + 0 * (a + b), lambda a, b: (b * a ** (b - 1), a**b * np.log(a))),
    "negative": (np.negative, lambda a: (-1,)),
    "abs": (np.abs, lambda a: (np.sign(a),)),
    "sqrt": (np.sqrt, lambda a: (0.5 / np.sqrt(a),)),
    "exp": (np.exp, lambda a: (np.exp(a),)),
    "log": (np.log, lambda a: (1 / a,)),
    "log10": (np.log10, lambda a: (1 / (a * math.log(10)),)),
    "sin": (np.sin, lambda a: (np.cos(a),)),
    "cos": (np.cos, lambda a: (-np.sin(a),)),
    "tan": (np.tan, lambda a: (1 / np.cos(a) ** 2,)),
    "asin": (np.arcsin, lambda a: (1 / np.sqrt(1 - a**2),)),
    "acos": (np.arccos, lambda a: (-1 / np.sqrt(1 - a**2),)),
    "atan": (np.arctan, lambda a: (1 / (1 + a**2),)),
    "atan2": (np.arctan2, lambda a, b: (b / (a**2 + b**2), -a / (a**2 + b**2))),
    "hypot": (np.hypot, lambda a, b: (a / (np.hypot(a, b) + _TINY), b / (np.hypot(a, b) + _TINY))),
    "degrees": (np.degrees, lambda a: (1 / _RADIAN,)),
    "radians": (np.radians, lambda a: (_RADIAN,)),
    "min": (np.minimum, lambda a, b: ((1 - np.sign(a - b)) / 2, (1 + np.sign(a - b)) / 2)),
    "max": (np.maximum, lambda a, b: ((1 + np.sign(a - b)) / 2, (1 - np.sign(a - b)) / 2)),
}
FUNCTIONS = tuple(name for name in OPERATIONS if name.isalnum() and name != "negative")
_BINARY = {"+", "-", "*", "/", "^", "atan2", "hypot", "min", "max"}
_FOLDED = {"hypot", "min", "max"}

_WORD = r"[^\W\d]\w*(?:\.\w+)*"
_TOKEN = re.compile(
    rf"(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)|(?P<word>{_WORD})"
    r"|\{(?P<quoted>(?:[^}]|\}\})+)\}|(?P<sign>\*\*|\S)"
)
_SPELLINGS = {"**": "^", "−": "-", "×": "*", "·": "*"}

# In postfix order: ("number", value), ("link", name), or (an operation, None).
Step = tuple[str, Any]


def reference(name: str) -> str:
    """How a formula refers to the link of this name."""
    return name if re.fullmatch(_WORD, name) and name not in CONSTANTS else "{" + name.replace("}", "}}") + "}"


@dataclass(frozen=True)
class Formula(ClosingFunction):
    """Such as `degrees(acos((a + c) / (e - c)))`. Trigonometric functions work in radians.

    A link is named as it is (`a`, `Pad.Length`), or in braces if its name has other signs (`{Left cover.Length}`).
    """

    kind = "formula"
    text: str
    steps: tuple[Step, ...] = field(init=False, repr=False, compare=False)

    def __post_init__(self) -> None:
        if not isinstance(self.text, str) or not self.text.strip():
            raise DimChainError(f"A formula is text such as 'a - b', not {self.text!r}.")
        if len(self.text) > LONGEST:
            raise DimChainError(f"The formula has {len(self.text)} characters. Keep it within {LONGEST}.")
        object.__setattr__(self, "steps", _Parser(self.text).parse())

    @property
    def names(self) -> tuple[str, ...]:
        """The links that it uses, in order of appearance."""
        return tuple(dict.fromkeys(name for step, name in self.steps if step == "link"))

    def renamed(self, names: Mapping[str, str]) -> "Formula":
        """The same formula for links with new names."""

        def swap(token: re.Match[str]) -> str:
            old = _link_name(token)
            return reference(names[old]) if old and old in names else token[0]

        return Formula(_TOKEN.sub(swap, self.text))

    def fold(self, number: Callable[[float], Any], link: Callable[[str], Any], apply: Callable[..., Any]) -> Any:
        """Works the formula out in any arithmetic; `apply` takes an operation's name and its arguments."""
        stack: list[Any] = []
        with np.errstate(all="ignore"):
            for step, value in self.steps:
                if step in OPERATIONS:
                    count = 1 + (step in _BINARY)
                    stack[-count:] = [apply(step, *stack[-count:])]
                else:
                    stack.append(number(value) if step == "number" else link(value))
        return stack[0]

    def expand(self, values: Mapping[str, Any]) -> Any:
        return self.fold(np.float64, values.__getitem__, lambda name, *arguments: OPERATIONS[name][0](*arguments))

    def __call__(self, values: Values) -> np.ndarray:
        self._require(list(values))
        found = self.expand({name: np.asarray(values[name], dtype=float) for name in self.names})
        shape = np.broadcast_shapes(*{np.shape(each) for each in values.values()})
        return np.where(np.isfinite(found), found, np.full(shape, np.nan))

    def linearised(self, point: Mapping[str, float]) -> tuple[float, dict[str, float]]:
        """Exact, by the chain rule. At a kink a ratio is the mean of both sides."""
        self._require(list(point))

        def apply(name: str, *arguments: tuple[Any, dict[str, float]]) -> tuple[Any, dict[str, float]]:
            operation, derivatives = OPERATIONS[name]
            sizes = [size for size, _ in arguments]
            ratios: dict[str, float] = {}
            for factor, (_, inner) in zip(derivatives(*sizes), arguments, strict=True):
                for link, ratio in inner.items():
                    ratios[link] = ratios.get(link, 0.0) + (float(factor * ratio) if ratio else 0.0)
            return operation(*sizes), ratios

        value, ratios = self.fold(lambda x: (np.float64(x), {}), lambda n: (np.float64(point[n]), {n: 1.0}), apply)
        return float(value), {name: ratios.get(name, 0.0) for name in point}

    def check(self, links: Sequence[Link]) -> None:
        self._require([link.name for link in links])
        angles = {link.name for link in links if link.unit == "deg"}

        def apply(name: str, *inside: str | None) -> str | None:
            """A link whose degrees the value is still in; "" for a small whole number, and None for the rest."""
            angle = next(filter(None, inside), "")
            if angle and name in ("sin", "cos", "tan"):
                raise DimChainError(
                    f"{angle} is in degrees and {name} takes radians. Write {name}(radians({reference(angle)}))."
                )
            # Any factor but a small whole number may be a conversion.
            scaled = name in ("*", "/") and None in inside
            return angle if name in ("+", "-", "*", "/", "negative", "abs") and not scaled else None

        self.fold(lambda x: "" if x.is_integer() and x < 50 else None, lambda n: n if n in angles else None, apply)

    def _require(self, known: Sequence[str]) -> None:
        if missing := [name for name in self.names if name not in known]:
            listed = listing(map(reference, known), 12)
            raise DimChainError(f"The formula uses {reference(missing[0])}, which is not a link. Use: {listed}.")

    def to_data(self) -> dict[str, Any]:
        return {"text": self.text}

    @classmethod
    def from_data(cls, data: dict[str, Any]) -> "Formula":
        if not isinstance(data, dict) or "text" not in data:
            raise DimChainError("A stored formula needs its 'text'.")
        return cls(data["text"])


def _link_name(token: re.Match[str]) -> str | None:
    if token["quoted"]:
        return token["quoted"].replace("}}", "}")
    is_call = token.string[token.end() :].lstrip().startswith("(")
    return None if is_call or token["word"] in CONSTANTS else token["word"]


class _Parser:
    """Recursive descent, with the usual precedence: −a^2 is −(a^2), and a^b^c is a^(b^c)."""

    def __init__(self, text: str) -> None:
        self.tokens = list(_TOKEN.finditer(text))
        self.position = self.depth = 0
        self.steps: list[Step] = []

    def parse(self) -> tuple[Step, ...]:
        self.sum()
        if self.position < len(self.tokens):
            self.refuse("an operator (+ - * / ^)")
        return tuple(self.steps)

    def refuse(self, wanted: str) -> NoReturn:
        if self.position == len(self.tokens):
            raise DimChainError(f"The formula ends where it needs {wanted}.")
        token = self.tokens[self.position]
        raise DimChainError(
            f"The formula has '{token[0]}' at character {token.start() + 1}, where it needs {wanted}. "
            "Put a link name with spaces or signs in braces, such as {Left cover}."
        )

    def take(self, *signs: str) -> str:
        sign = self.tokens[self.position]["sign"] if self.position < len(self.tokens) else ""
        sign = _SPELLINGS.get(sign, sign)
        self.position += sign in signs
        return sign if sign in signs else ""

    def sum(self) -> None:
        self.product()
        while sign := self.take("+", "-"):
            self.product()
            self.steps.append((sign, None))

    def product(self) -> None:
        self.factor()
        while sign := self.take("*", "/"):
            self.factor()
            self.steps.append((sign, None))

    def factor(self) -> None:
        self.depth += 1
        if self.depth > DEEPEST:
            raise DimChainError(f"The formula is nested more than {DEEPEST} deep. Simplify it.")
        if sign := self.take("+", "-"):
            self.factor()
            self.steps += [("negative", None)] * (sign == "-")
        else:
            self.atom()
            if self.take("^"):
                self.factor()
                self.steps.append(("^", None))
        self.depth -= 1

    def atom(self) -> None:
        if self.take("("):
            self.sum()
            self.close()
            return
        if self.position == len(self.tokens) or self.tokens[self.position]["sign"]:
            self.refuse("a number, a link or '('")
        token = self.tokens[self.position]
        self.position += 1
        if token["number"]:
            self.steps.append(("number", finite(float(token[0]), "A number in a formula")))
        elif name := _link_name(token):
            self.steps.append(("link", name))
        elif self.take("("):
            self.call(token[0])
        else:
            self.steps.append(("number", CONSTANTS[token[0]]))

    def call(self, name: str) -> None:
        if name not in FUNCTIONS:
            raise DimChainError(f"Unknown function {name}. Use one of: {', '.join(FUNCTIONS)}.")
        self.sum()
        count, needed = 1, 1 + (name in _BINARY)
        while self.take(","):
            self.sum()
            count += 1
        self.close()
        if count < needed or (count > needed and name not in _FOLDED):
            wanted = "two or more arguments" if name in _FOLDED else ("one argument", "two arguments")[needed - 1]
            raise DimChainError(f"{name} takes {wanted}, not {count}. Decimals take a point, as in 1.5.")
        self.steps += [(name, None)] * max(count - 1, 1)

    def close(self) -> None:
        if not self.take(")"):
            self.refuse("')'")
