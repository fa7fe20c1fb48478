"""DimChain's own format, which holds every kind of chain."""

import json
import re
from collections.abc import Sequence
from typing import Any

from ..core.chain import Chain
from ..core.errors import DimChainError
from .files import MOST_CHAINS, MOST_DEPTH, MOST_LINKS, check_count, located
from .plain_data import check_known, expect, record, stored_fields, to_data
from .stack import Stack

FORMAT, VERSION = "dimchain", 1
# What the text has beyond its brackets. An unclosed string runs to the end, so that the search stays linear.
_NOT_BRACKETS = re.compile(r'"[^"\\]*(?:\\.[^"\\]*)*"?|[^"\[\]{}]+', re.DOTALL)


def stack_data(stack: Stack) -> dict[str, Any]:
    """The chain's fields, and beside them the stack's."""
    own = to_data(stack)
    chain = own.pop("chain")
    if chain["formula"]:
        del chain["function"]
    links = chain.pop("links")
    return {"name": chain["name"], **chain, **own, "links": links}


def stack_from(data: dict[str, Any]) -> Stack:
    own = {name: value for name, value in data.items() if name in stored_fields(Stack) and name != "chain"}
    check_known(data, [*stored_fields(Chain), *own])
    check_count(len(expect(list, data.get("links", []), "'links'")), MOST_LINKS, "links in one chain")
    try:
        chain = record(Chain, {name: value for name, value in data.items() if name not in own})
    except KeyError as error:  # A function within another is first tried on the links.
        raise DimChainError(f"The closing function uses {error}, which is not a link. Export it again.") from None
    return record(Stack, own, chain=chain)


def write_json(stacks: Sequence[Stack]) -> bytes:
    data = {"format": FORMAT, "version": VERSION, "chains": [stack_data(stack) for stack in stacks]}
    return f"{_laid_out(data, 0)}\n".encode("utf-8", "backslashreplace")


def _laid_out(value: Any, depth: int) -> str:
    """One line for each link, so that files compare well."""
    if depth > 3 or not isinstance(value, dict | list) or not value:
        return json.dumps(value, ensure_ascii=False, allow_nan=False)
    is_list, indent = isinstance(value, list), "\n" + "  " * (depth + 1)
    pairs = (("", each) for each in value) if is_list else ((f"{_laid_out(k, 9)}: ", v) for k, v in value.items())  # type: ignore[union-attr]
    body = indent + f",{indent}".join(key + _laid_out(each, depth + 1) for key, each in pairs) + indent[:-2]
    return f"[{body}]" if is_list else f"{{{body}}}"


def read_json(text: str) -> list[Stack]:
    depth = 0
    for bracket in _NOT_BRACKETS.sub("", text):
        depth += 1 if bracket in "[{" else -1
        if depth > MOST_DEPTH:
            check_count(depth, MOST_DEPTH, "levels of nesting")
    try:
        data = json.loads(text, object_pairs_hook=_unique, parse_constant=_refuse, parse_int=_whole)
    except json.JSONDecodeError as error:
        raise DimChainError(f"line {error.lineno}: It is not valid JSON ({error.msg}).") from None
    if not isinstance(data, dict) or data.get("format") != FORMAT:
        raise DimChainError(f'It is not a DimChain file: it must have "format": "{FORMAT}", "version" and "chains".')
    version = expect(int, data.get("version"), "'version'")
    if version != VERSION:
        advice = "Update DimChain" if version > VERSION else "Correct it"
        raise DimChainError(f"The file has version {version}, and this DimChain reads version {VERSION}. {advice}.")
    check_known(data, ("format", "version", "chains"))
    chains, stacks = expect(list, data.get("chains"), "'chains'"), []
    check_count(len(chains), MOST_CHAINS, "chains")
    if not chains:
        raise DimChainError("It has no chains.")
    for number, each in enumerate(chains, 1):
        with located(f"chain {number}"):
            stacks.append(stack_from(expect(dict, each, "It")))
    return stacks


def _unique(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for name, value in pairs:
        if name in found:
            raise DimChainError(f"The field '{name[:60]}' is given twice in one object. Remove one.")
        found[name] = value
    return found


def _refuse(text: str) -> None:
    raise DimChainError(f"{text[:20]} is not a usable number.")


def _whole(text: str) -> int:
    if len(text) > 40:  # Python takes quadratic time over long ones.
        _refuse(text)
    return int(text)
