"""Finds what a format loses, by comparing a chain with what is read back."""

import math
from collections.abc import Sequence
from typing import Any

from ..core.chain import Chain
from ..core.errors import DimChainError
from ..core.link import Link
from .plain_data import stored_fields
from .stack import Stack

# What can go with a note, since no analysis depends on it. The loss of any other field is refused.
_HARMLESS = {
    "name": "the exact spelling of names",
    "fit": "ISO classes",
    "assumed": "the marks on assumed tolerances",
    "design": "all the limits and costs for allocation",
    "dimension": "which links share one dimension",
    "method": "the method of the verdict",
    "doubt": "the warning that the results are an estimate, or outside their theory",
    "attributes": "the XML's other attributes",
}
_WORDS = {
    "function": "closing function",
    "ratio": "ratios other than 1 and −1",
    "unit": "units other than mm",
    "offset": "constant term",
    "in service": "marks on what varies in service",
    "links": "link that is named and sized like a total",
}


def _same(first: Any, second: Any) -> bool:
    if isinstance(first, float) and isinstance(second, float):
        return math.isclose(first, second, rel_tol=1e-10, abs_tol=1e-12)
    return bool(first == second)


def _unordered(chain: Chain) -> set[tuple[frozenset[str], float]]:
    return {(frozenset((first, second)), value) for first, second, value in chain.correlations}


def lost_fields(stack: Stack, back: Stack) -> list[str]:
    old, new = stack.chain, back.chain
    lost = [
        name for name in stored_fields(Chain) if name != "links" and not _same(getattr(old, name), getattr(new, name))
    ]
    if "correlations" in lost and _unordered(old) == _unordered(new):
        lost.remove("correlations")
    if len(old.links) != len(new.links):
        return ["links"]
    pairs = list(zip(old.links, new.links, strict=True))
    for name in stored_fields(Link):
        if name != "dimension" and not all(_same(getattr(a, name), getattr(b, name)) for a, b in pairs):
            lost.append(name)
    lost += ["in service"] * any(a.design.in_service != b.design.in_service for a, b in pairs)
    if len({link.dimension or link.name for link in old.links}) < len(old.links):
        lost.append("dimension")
    lost += ["method"] * (stack.method != back.method) + ["attributes"] * bool(stack.attributes and not back.attributes)
    lost += ["doubt"] * (stack.doubt != back.doubt)
    # What only follows from a function's loss is not named too.
    follows = {"ratio", "offset", "function" if old.formula else "formula"} if "function" in lost else set()
    return [name for name in dict.fromkeys(lost) if name not in follows]


def serious(lost: Sequence[str]) -> str:
    """In words, those of the lost fields that change a result."""
    return ", ".join(_WORDS.get(name, name) for name in lost if name not in _HARMLESS)


def harmless(lost: Sequence[str], form: str) -> list[str]:
    words = dict.fromkeys(_HARMLESS[name] for name in lost if name in _HARMLESS)
    return [f"{form} does not keep {'; '.join(words)}. JSON keeps everything."] if words else []


def refuse_functions(stacks: Sequence[Stack], form: str) -> None:
    for chain in (stack.chain for stack in stacks):
        if chain.function and not chain.formula:
            raise DimChainError(
                f"{form} cannot hold the closing function ({chain.function.kind}) of {chain.name}. Save it as JSON."
            )


def check_losses(stacks: Sequence[Stack], back: Sequence[Stack], form: str) -> list[str]:
    """Notes on what is lost. Refuses a loss that would change a result."""
    everything = []
    for stack, other in zip(stacks, back, strict=True):
        lost = lost_fields(stack, other)
        if words := serious(lost):
            raise DimChainError(f"{form} cannot hold the {words} of {stack.chain.name}. Save it as JSON.")
        everything += lost
    return harmless(everything, form)
