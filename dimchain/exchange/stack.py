"""A chain with what a file or a document says about it."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from ..core.chain import Chain
from ..core.errors import DimChainError, one_of
from ..solvers.verdict import METHODS, WORST_CASE


@dataclass(frozen=True)
class Stack:
    """`method` gives the verdict, and `notes` say what the chain rests on or how its file was read.

    `sources` says, by link name, where each size comes from. `attributes` keeps what the XML has and DimChain
    does not use, by link name; "" is the closing link and "/" the file. `doubt` is what a document knows against the
    results and the chain alone does not show, such as "linear estimate".
    """

    chain: Chain
    method: str = WORST_CASE
    notes: tuple[str, ...] = ()
    sources: dict[str, str] = field(default_factory=dict)
    attributes: dict[str, dict[str, str]] = field(default_factory=dict)
    doubt: str = ""

    def __post_init__(self) -> None:
        if not isinstance(self.chain, Chain):
            raise DimChainError(f"{self.chain!r} is not a chain.")
        one_of(self.method, METHODS, "method")


@dataclass(frozen=True)
class Broken:
    """A document's chain that has no result, and why."""

    name: str
    problem: str


def as_stacks(chains: Chain | Stack | Iterable[Chain | Stack]) -> list[Stack]:
    listed = list(chains) if isinstance(chains, Iterable) else [chains]
    if not listed:
        raise DimChainError("There is no chain to write.")
    return [each if isinstance(each, Stack) else Stack(each) for each in listed]


def unbroken(entries: Iterable[Stack | Broken]) -> list[Stack]:
    stacks = []
    for entry in entries:
        if isinstance(entry, Broken):
            raise DimChainError(f"{entry.name} is broken: {entry.problem}")
        stacks.append(entry)
    return stacks
