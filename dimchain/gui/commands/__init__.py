"""The workbench's commands, and their places in the toolbar and the menu."""

from ..qt import translate
from . import allocation, chain, diaphragm, examples, exchange, mechanisms, nonlinear, spatial, variation
from .base import Command, Group


def register() -> list[str]:
    """Registers every command, and returns the toolbar's entries: the main job first, the rest in groups."""
    more = [chain.TRACE_AS, chain.NEW, nonlinear.NEW, chain.PICK_AGAIN, nonlinear.MEASURE, variation.OVERVIEW]
    models = [mechanisms.MECHANISM, *spatial.COMMANDS, diaphragm.DIAPHRAGM]
    shown = [examples.SENSOR, diaphragm.EXAMPLE, allocation.EXAMPLE, mechanisms.EXAMPLE, spatial.EXAMPLE]
    entries: list[Command | Group] = [
        chain.TRACE,
        chain.EDIT,
        allocation.ALLOCATE,
        *exchange.COMMANDS[:1],
        Group("MoreChains", translate("DimChain", "More on chains"), more),
        Group("Models", translate("DimChain", "Mechanisms, frames and diaphragms"), models),
        *exchange.COMMANDS[1:],
        Group("Examples", translate("DimChain", "Examples"), shown),
    ]
    return [entry.register() for entry in entries]
