"""Turns dataclasses into JSON data and back, by their fields, so that a new field needs no code here."""

import types
from collections import abc
from dataclasses import MISSING, Field, fields, is_dataclass
from functools import cache
from typing import Any, Union, get_args, get_origin, get_type_hints

from ..core.errors import DimChainError, finite
from ..core.function import ClosingFunction, tagged, untagged
from ..core.names import listing
from .files import located

_WORDS = {str: "text", bool: "true or false", int: "a whole number", dict: "an object", list: "a list"}


@cache
def stored_fields(kind: type) -> dict[str, tuple[Field[Any], Any]]:
    """The public fields that the constructor takes, each with its type."""
    hints = get_type_hints(kind)
    return {each.name: (each, hints[each.name]) for each in fields(kind) if each.init and each.name[0] != "_"}


def to_data(value: Any) -> Any:
    """Every field is written, so that a file keeps its meaning if a default changes."""
    if isinstance(value, ClosingFunction):
        return tagged(value)
    if is_dataclass(value):
        return {name: to_data(getattr(value, name)) for name in stored_fields(type(value))}  # type: ignore[arg-type]
    if isinstance(value, abc.Mapping):
        return {key: to_data(each) for key, each in value.items()}
    return [to_data(each) for each in value] if isinstance(value, list | tuple) else value


def from_data(kind: Any, data: Any, what: str) -> Any:
    """The value of the type `kind` that `data` stands for. `what` names it in messages."""
    origin, arguments = get_origin(kind), get_args(kind)
    if origin in (Union, types.UnionType):
        if data is None and type(None) in arguments:
            return None
        options = [each for each in arguments if each is not type(None)]
        return from_data(type(data) if type(data) in options else options[0], data, what)
    if kind is ClosingFunction:
        return _function(expect(dict, data, what))
    if isinstance(kind, type) and is_dataclass(kind):
        name = expect(dict, data, what).get("name")
        with located(f"{what} ({name[:60]})" if isinstance(name, str) else what):
            return record(kind, data)
    if origin in (dict, abc.Mapping):
        return {
            key: from_data(arguments[1], each, f"{what}, '{key}'") for key, each in expect(dict, data, what).items()
        }
    if origin in (tuple, list, abc.Sequence):
        count = len(expect(list, data, what))
        kinds = arguments if origin is tuple and ... not in arguments else arguments[:1] * count
        if len(kinds) != count:
            raise DimChainError(f"{what} must have {len(kinds)} entries, not {count}.")
        pairs = enumerate(zip(kinds, data, strict=True), 1)
        return tuple(from_data(each, item, f"{what}, entry {number}") for number, (each, item) in pairs)
    if kind is float:
        return finite(data, what)
    return data if kind is Any else expect(kind, data, what)


def expect(kind: type, data: Any, what: str) -> Any:
    if type(data) is not kind:
        raise DimChainError(f"{what} must be {_WORDS[kind]}, not {repr(data)[:60]}.")
    return data


def check_known(data: abc.Iterable[str], known: abc.Collection[str]) -> None:
    if unknown := [name for name in data if name not in known]:
        raise DimChainError(
            f"The field '{unknown[0][:60]}' is unknown; the fields are {listing(known, 30)}. "
            "Correct it, or update DimChain if a newer one wrote the file."
        )


def record(kind: type, data: dict[str, Any], **given: Any) -> Any:
    """An instance of the dataclass `kind`, from its fields' data and the fields that are `given`."""
    known = {name: each for name, each in stored_fields(kind).items() if name not in given}
    check_known(data, known)
    for name, (field, _) in known.items():
        if name not in data and field.default is MISSING and field.default_factory is MISSING:
            raise DimChainError(f"The field '{name}' is missing.")
    return kind(**{name: from_data(known[name][1], each, f"'{name}'") for name, each in data.items()}, **given)


def _function(data: dict[str, Any]) -> ClosingFunction:
    check_known(data, ("kind", "data"))
    expect(str, data.get("kind"), "The function's 'kind'")
    stored = expect(dict, data.get("data"), "The function's 'data'")
    function = untagged(data)
    check_known(stored, function.to_data())
    return function
