"""The overview of all chains."""

import FreeCAD

from ..panel import edit_chain
from ..panel.overview import show_overview
from ..qt import translate
from ..selection import needed_chains
from .base import Command


def _overview() -> None:
    needed_chains()
    if chosen := show_overview(FreeCAD.ActiveDocument, can_open=True):
        edit_chain(chosen)


OVERVIEW = Command(
    "Overview",
    "overview",
    translate("DimChain", "All chains"),
    translate(
        "DimChain", "Lists every chain with its verdict, margin and top contributor. Nothing needs to be selected."
    ),
    _overview,
)
