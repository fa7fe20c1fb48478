"""What allocation returns."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ...core.chain import Chain
from ...core.link import Link
from ..results import Result


@dataclass(frozen=True)
class Check:
    """One chain `before` and `after`, with the forward solver's `result` for the latter by its `analysis`."""

    before: Chain
    after: Chain
    analysis: str
    selected: bool
    result: Result


@dataclass(frozen=True, kw_only=True)
class Allocation:
    """`chains` are the given ones with their new tolerances, and `links` has each allocated dimension's new link.

    `error` is Σ |required upper − upper| + |required lower − lower| over the chains. `proven` says that nothing
    allowed does better; nothing can do better than `bound`. `checks` has the given chains, then each other chain
    that shares a changed dimension. `cost` is that of the allocated links.
    """

    chains: Sequence[Chain]
    error: float
    proven: bool
    bound: float
    method: str
    links: Mapping[str, Link]
    checks: Sequence[Check]
    cost: float
    notes: Sequence[str]
    alternatives: Sequence["Allocation"] = ()

    @property
    def holds(self) -> bool:
        """Whether every chain that was checked, selected or not, meets its requirement."""
        return all(check.result.holds is not False for check in self.checks)
