"""Commands that make and open chains."""

import FreeCAD

from ... import api
from ..actions import run
from ..panel import ChainPanel, edit_chain
from ..qt import translate
from ..selection import needed_chain
from ..task import open_step
from ..tracing import selected_gap, trace_with
from .base import Command


def _trace(ask: bool) -> None:
    picks, options = selected_gap(ask)
    with open_step(translate("DimChain", "Trace gap")):
        ChainPanel(trace_with(api.make_chain, FreeCAD.ActiveDocument, picks, options)).show()


def _new() -> None:
    with open_step(translate("DimChain", "New chain")):
        ChainPanel(run(api.make_chain, FreeCAD.ActiveDocument)).show()


TRACE = Command(
    "TraceGap",
    "trace",
    translate("DimChain", "Trace gap"),
    translate("DimChain", "Finds the dimensions that make a gap. Select its two faces, edges or points first."),
    lambda: _trace(ask=False),
)
TRACE_AS = Command(
    "TraceAs",
    "trace-as",
    translate("DimChain", "Trace gap as…"),
    translate("DimChain", "Traces an angle, a clearance or a distance along an axis. Select two elements first."),
    lambda: _trace(ask=True),
)
NEW = Command(
    "NewChain",
    "new-chain",
    translate("DimChain", "New chain by hand"),
    translate("DimChain", "Starts an empty chain for typed or picked dimensions. Nothing needs to be selected."),
    _new,
)
PICK_AGAIN = Command(
    "PickAgain",
    "pick-again",
    translate("DimChain", "Pick gap again"),
    translate(
        "DimChain", "Gives a chain another gap and keeps its tolerances. Select the chain and the two faces first."
    ),
    lambda: trace_with(api.pick_again, needed_chain(), *selected_gap()),
)
EDIT = Command(
    "EditChain",
    "edit-chain",
    translate("DimChain", "Edit chain"),
    translate("DimChain", "Opens a chain's requirement, links and results. Select the chain first."),
    lambda: edit_chain(needed_chain()),
)
