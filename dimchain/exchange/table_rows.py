"""Chains as the rows of a plain table, with only the columns that they need."""

from collections.abc import Sequence

from ..core.chain import DEFAULT_RISK
from ..core.errors import DimChainError
from ..solvers.verdict import WORST_CASE
from .cells import CLOSING, Cell, guarded
from .files import located
from .losses import check_losses, refuse_functions
from .stack import Stack
from .table import read_table

_ALWAYS = ("name", "nominal", "upper", "lower", "ratio")
_ORDER = ("chain", *_ALWAYS, "class", "unit", "distribution", "assumed", "in service", "minimum", "maximum")
_ORDER_OF_REST = ("method", "risk", "offset", "formula", "source")


def closing_cells(stack: Stack) -> dict[str, Cell]:
    """What the closing link's row says beyond the defaults."""
    chain = stack.chain
    found: dict[str, Cell | None] = {
        "minimum": chain.minimum,
        "maximum": chain.maximum,
        "unit": None if {chain.unit, *(link.unit for link in chain.links)} == {"mm"} else chain.unit,
        "method": None if stack.method == WORST_CASE else stack.method,
        "risk": None if chain.risk == DEFAULT_RISK else chain.risk,
        "offset": None if chain.formula else chain.offset or None,
        "formula": chain.formula,
    }
    return {name: cell for name, cell in found.items() if cell is not None}


def table_rows(stacks: Sequence[Stack]) -> list[list[Cell]]:
    """Text is guarded, so that no spreadsheet takes it for a formula."""
    names = [stack.chain.name.strip() for stack in stacks]
    if len(stacks) > 1 and (len(set(names)) < len(names) or "" in names):
        raise DimChainError("A table tells chains apart by name. Give each chain its own name, or save them as JSON.")
    records: list[dict[str, Cell]] = []
    for stack in stacks:
        own: list[dict[str, Cell]] = [
            {
                **{name: getattr(link, name) for name in _ALWAYS},
                "class": link.fit,
                "unit": "" if link.unit == "mm" else link.unit,
                "distribution": "" if link.distribution == "normal" else link.distribution,
                "assumed": "yes" * link.assumed,
                "in service": "yes" * link.design.in_service,
                "source": stack.sources.get(link.name, ""),
            }
            for link in stack.chain.links
        ]
        if (closing := closing_cells(stack)) or (len(stacks) == 1 and stack.chain.name != "Chain"):
            own.append({"name": stack.chain.name, "ratio": CLOSING, **closing})
        records += [{**record, "chain": stack.chain.name * (len(stacks) > 1)} for record in own]
    columns = [name for name in (*_ORDER, *_ORDER_OF_REST) if any(record.get(name, "") != "" for record in records)]
    # These titles leave no doubt about a lower deviation above zero.
    raised = any(link.lower > 0 for stack in stacks for link in stack.chain.links)
    header: list[Cell] = [f"{name} deviation" if raised and name in ("upper", "lower") else name for name in columns]
    rows = [[record.get(name, "") for name in columns] for record in records]
    return [header, *([guarded(cell) if isinstance(cell, str) else cell for cell in row] for row in rows)]


def read_back(rows: Sequence[Sequence[Cell]], form: str) -> list[Stack]:
    with located(f"{form} cannot hold this; save it as JSON. It could not be read back"):
        return read_table(rows, "Chain", "")


def checked_rows(stacks: Sequence[Stack], form: str) -> tuple[list[list[Cell]], list[str]]:
    """The rows, and notes on what they lack. Refuses to lose what a result depends on."""
    refuse_functions(stacks, form)
    rows = table_rows(stacks)
    return rows, check_losses(stacks, read_back(rows, form), form)
