"""The workbench's commands, and their places in the toolbar and the menu."""

from ..qt import translate
from . import allocation, chain, diaphragm, examples, exchange, mechanisms, nonlinear, spatial, variation
from .base import Command, Group


def register() -> tuple[list[str], list[str]]:
    """Registers every command. Returns the toolbar's entries and the menu's."""
    modules = (variation, allocation, nonlinear, exchange, mechanisms, spatial, diaphragm)
    entries: list[Command | Group] = [
        chain.TRACE,
        Group(
            "MoreChains", translate("DimChain", "More ways to a chain"), [chain.TRACE_AS, chain.NEW, chain.PICK_AGAIN]
        ),
        chain.EDIT,
        *(command for module in modules for command in module.COMMANDS),
        Group(
            "Examples",
            translate("DimChain", "Examples"),
            [examples.SENSOR, *(each for module in modules for each in module.EXAMPLES)],
        ),
    ]
    names = [entry.register() for entry in entries]
    return names, names
