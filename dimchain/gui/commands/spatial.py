"""Commands for spatial chains and laminates."""

import FreeCAD
import FreeCADGui

from ... import api
from ...cad.geometry import DocObject
from ...objects.laminate import Laminate
from ...objects.model import ChainModel, model_of
from ...objects.spatial import SpatialFrames
from ..actions import run
from ..panel.laminate import ask_laminate
from ..panel.spatial import SpatialPanel, add_selected, edit_frames, selected_frames
from ..qt import translate
from ..task import open_step
from .base import Command
from .examples import example


def _selected(kind: type[ChainModel]) -> DocObject | None:
    """The chain of this kind that is selected, itself or by its model."""
    selected = FreeCADGui.Selection.getSelection()
    chains = (each for each in api.chains(FreeCAD.ActiveDocument) if model_of(each, kind))
    return next((each for each in chains if each in selected or each.Model in selected), None)


def _spatial() -> None:
    if obj := _selected(SpatialFrames):
        edit_frames(obj)
        return
    with open_step(translate("DimChain", "Spatial chain")):
        obj = run(api.make_spatial_chain, FreeCAD.ActiveDocument)
        if selected_frames():
            add_selected(run, obj)
            first, *rest = obj.Model.Proxy.layout(obj.Model).frames
            run(api.set_deviation, obj, first if rest else "", (rest or [first])[-1])
        SpatialPanel(obj).show()


COMMANDS: list[Command] = [
    Command(
        "SpatialChain",
        "frames",
        translate("DimChain", "Spatial chain"),
        translate(
            "DimChain",
            "Makes a chain from the selected coordinate systems, joints and parts, or opens the selected one.",
        ),
        _spatial,
    ),
    Command(
        "Laminate",
        "laminate",
        translate("DimChain", "Laminate"),
        translate("DimChain", "Makes the chain of a laminate's thickness. Select nothing, or a laminate to edit it."),
        lambda: ask_laminate(run, FreeCAD.ActiveDocument, _selected(Laminate)),
    ),
]
EXAMPLE = example(
    "WingBoxExample",
    "wing_box",
    translate("DimChain", "Composite wing box"),
    translate("DimChain", "Opens a wing box in its jig, with a spatial chain. Nothing needs to be selected."),
    (0.4619, 0.2405, 0.3941, 0.7573),  # From above the tip.
)
