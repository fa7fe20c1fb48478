"""Dimension chains (tolerance stack-ups). Lengths are millimetres and angles degrees."""

from importlib import import_module

# Names load on first use: FreeCAD imports this package at every launch, and numpy is slow to import.
_HOMES = {
    "Cancelled": "core.errors",
    "Chain": "core.chain",
    "Design": "core.design",
    "DimChainError": "core.errors",
    "Genetics": "solvers.allocation",
    "Impossible": "solvers.allocation",
    "Link": "core.link",
    "adequacy": "solvers.adequacy",
    "adjustment": "solvers.compensation",
    "allocate": "solvers.allocation",
    "at_temperature": "core.thermal",
    "fitting": "solvers.compensation",
    "modified_rss": "solvers.statistical",
    "monte_carlo": "solvers.monte_carlo",
    "selective_assembly": "solvers.compensation",
    "shim_set": "solvers.compensation",
    "source_link": "core.sources",
    "statistical": "solvers.statistical",
    "with_temperature": "core.thermal",
    "worst_case": "solvers.worst_case",
}
__all__ = list(_HOMES)

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def __getattr__(name: str) -> "Any":
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f".{_HOMES[name]}", __name__), name)


def __dir__() -> list[str]:
    return sorted({*globals(), *_HOMES})
