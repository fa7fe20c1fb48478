"""How a model's sizes depend on links, and the checks on stored data that the models share."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from types import MappingProxyType
from typing import Any

from ..core.errors import DimChainError, finite
from ..core.link import Link

NO_LINKS: Mapping[str, float] = MappingProxyType({})


@dataclass(frozen=True, init=False)
class Term:
    """A size of a model: constant + Σ ratio × link."""

    constant: float
    ratios: tuple[tuple[str, float], ...]

    def __init__(self, constant: float = 0.0, ratios: Mapping[str, float] = NO_LINKS) -> None:
        object.__setattr__(self, "constant", finite(constant, "A size"))
        object.__setattr__(self, "ratios", numbers_by_name(ratios, "ratio"))

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(name for name, _ in self.ratios)

    def __call__(self, values: Mapping[str, Any]) -> Any:
        require(self.names, values)
        total = self.constant
        for name, ratio in self.ratios:
            total = total + (values[name] if ratio == 1 else ratio * values[name])
        return total

    def to_data(self) -> dict[str, Any]:
        return {"constant": self.constant, "ratios": dict(self.ratios)}

    @classmethod
    def from_data(cls, data: object) -> "Term":
        return cls(*fields(data, "size", "constant", "ratios"))


# A number, a link's name, ratios by link name, or a term.
Size = float | str | Mapping[str, float] | Term


def term(size: Size) -> Term:
    if isinstance(size, Term):
        return size
    if isinstance(size, str):
        return Term(0, {size: 1})
    return Term(0, size) if isinstance(size, Mapping) else Term(size)


def split(**sizes: "Link | Size") -> tuple[dict[str, Term], list[Link]]:
    """Sizes that may be given as links: their terms, and those links."""
    terms = {key: term(size.name if isinstance(size, Link) else size) for key, size in sizes.items()}
    return terms, list(dict.fromkeys(size for size in sizes.values() if isinstance(size, Link)))


def nominals(links: Iterable[Link]) -> dict[str, float]:
    return {link.name: link.nominal for link in items(links, Link, "The links")}


def require(names: Iterable[str], values: Mapping[str, Any]) -> None:
    for name in names:
        if name not in values:
            raise DimChainError(f"The model uses the link {name}, which is missing. Add it, or correct the name.")


def require_used(links: Iterable[Link], sizes: Iterable[Term], what: str) -> None:
    """A link that no size names would show a tolerance that has no effect."""
    used = {name for size in sizes for name in size.names}
    if idle := [link.name for link in links if link.name not in used]:
        raise DimChainError(f"No size of the {what} uses the link {idle[0]}. Give it in place of a number, or drop it.")


def named(name: object, what: str) -> str:
    if not isinstance(name, str) or not name.strip():
        raise DimChainError(f"{what} needs a name, not {name!r}.")
    return name


def items(values: object, kind: Any, what: str) -> tuple[Any, ...]:
    """`values` as a tuple, each of the type `kind`."""
    if isinstance(values, Iterable) and not isinstance(values, str | Mapping):
        found = tuple(values)
        if all(isinstance(value, kind) for value in found):
            return found
    names = " or ".join(one.__name__ for one in (kind if isinstance(kind, tuple) else (kind,)))
    raise DimChainError(f"{what} must be a list{'' if kind is object else ' of ' + names}, not {values!r:.60}.")


def vector(values: object, count: int, what: str) -> tuple[float, ...]:
    found = tuple(finite(value, what) for value in items(values, object, what))
    if len(found) != count:
        raise DimChainError(f"{what} needs {count} numbers, not {len(found)}.")
    return found


def numbers_by_name(values: object, what: str) -> tuple[tuple[str, float], ...]:
    """Sorted, so that equal data gives equal models."""
    if not isinstance(values, Mapping):
        raise DimChainError(f"Give each {what} by its link's name, not as {values!r:.60}.")
    return tuple(
        sorted((named(name, "A link"), finite(value, f"The {what} of {name}")) for name, value in values.items())
    )


def fields(data: object, what: str, *keys: str) -> list[Any]:
    """The values of stored data that has exactly these keys."""
    if not isinstance(data, Mapping) or set(data) != set(keys):
        raise DimChainError(f"The stored {what} is damaged: it must have exactly the fields {', '.join(keys)}.")
    return [data[key] for key in keys]
