"""Traces the selected gap, asking what only the user can say."""

from collections.abc import Callable
from typing import Any

import FreeCADGui

from ..cad.assembly.routes import LeftFree
from ..cad.geometry import DocObject
from ..core.errors import DimChainError
from .actions import choose, run
from .language import translate_message
from .qt import translate
from .selection import edited_sketch, gap_picks


def selected_gap(ask: bool = False) -> tuple[list[Any], dict[str, Any]]:
    """The picks and options for `api.make_chain`. With `ask`, the user chooses what is measured."""
    picks, options = gap_picks(), dict[str, Any]()
    if len(picks) > 3:
        raise DimChainError(
            translate("DimChain", "Select the two sides of the gap, and at most one more element for a direction.")
        )
    if len(picks) == 3:
        options["direction"] = picks.pop()
    elif ask:
        ways: dict[str, dict[str, Any]] = {
            translate("DimChain", "Distance between planes, points or axes"): {"measure": "distance"},
            translate("DimChain", "Clearance between round surfaces"): {"measure": "clearance"},
            translate("DimChain", "Angle"): {"measure": "angle"},
            translate("DimChain", "Distance along X"): {"direction": (1, 0, 0)},
            translate("DimChain", "Distance along Y"): {"direction": (0, 1, 0)},
            translate("DimChain", "Distance along Z"): {"direction": (0, 0, 1)},
        }
        options = list(ways.values())[choose(translate("DimChain", "What is measured?"), list(ways))]
    if edited_sketch():
        FreeCADGui.ActiveDocument.resetEdit()
    return picks, options


def trace_with(
    function: Callable[..., Any],
    target: DocObject,
    picks: list[Any],
    options: dict[str, Any],
    call: Callable[..., Any] = run,
) -> Any:
    """Calls `api.make_chain` or `api.pick_again`, offering to hold a joint for as long as the gap is free."""
    while True:
        try:
            result = call(function, target, *picks, **options)
        except LeftFree as error:
            joints = {key: name for key, name in error.joints.items() if key not in options.get("hold", [])}
            if not joints:
                raise
            problem = translate_message(str(error)).replace(". ", ".\n")
            question = problem + "\n\n" + translate("DimChain", "Hold this joint where it is now:")
            options = {
                **options,
                "hold": [*options.get("hold", []), list(joints)[choose(question, list(joints.values()))]],
            }
        else:
            FreeCADGui.Selection.clearSelection()
            return result
