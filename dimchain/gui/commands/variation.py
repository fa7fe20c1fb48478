"""The overview of all chains."""

import FreeCAD

from ... import api
from ...core.errors import DimChainError
from ..panel import edit_chain
from ..panel.overview import show_overview
from ..qt import translate
from .base import Command


def _overview() -> None:
    if not api.chains(FreeCAD.ActiveDocument):
        raise DimChainError(translate("DimChain", "The document has no chains yet. Trace a gap first."))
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
