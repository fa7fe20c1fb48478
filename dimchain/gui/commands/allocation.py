"""The allocation panel, and its example."""

from ..qt import translate
from ..selection import needed_chains, selected_chains
from ..task import open_step
from .base import Command
from .examples import example


def _allocate() -> None:
    from ..allocation import AllocationPanel

    chains, picked = needed_chains(), selected_chains()
    selected = [chain for chain in chains if chain in picked]
    required = [chain for chain in chains if not chain.Problem and (chain.HasMinimum or chain.HasMaximum)]
    with open_step(translate("DimChain", "Allocate tolerances")):
        AllocationPanel(selected or required or chains).show()


ALLOCATE = Command(
    "Allocate",
    "allocate",
    translate("DimChain", "Allocate tolerances"),
    translate(
        "DimChain",
        "Proposes tolerances, sorting, fitting or shims that make gaps hold. Select chains, or nothing for all.",
    ),
    _allocate,
)
EXAMPLE = example(
    "GearboxExample",
    "gearbox",
    translate("DimChain", "Gearbox output shaft"),
    translate("DimChain", "Opens a shaft with two linked chains to allocate. Nothing needs to be selected."),
)
