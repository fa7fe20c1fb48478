"""The workbench's commands, and their places in the toolbar and the menu."""

from ..qt import translate
from . import chain, examples
from .base import Command, Group


def register() -> tuple[list[str], list[str]]:
    """Registers every command. Returns the toolbar's entries and the menu's."""
    entries: list[Command | Group] = [
        chain.TRACE,
        Group(
            "MoreChains", translate("DimChain", "More ways to a chain"), [chain.TRACE_AS, chain.NEW, chain.PICK_AGAIN]
        ),
        chain.EDIT,
        Group("Examples", translate("DimChain", "Examples"), [examples.SENSOR]),
    ]
    names = [entry.register() for entry in entries]
    return names, names
