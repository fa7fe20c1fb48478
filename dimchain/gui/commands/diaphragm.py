"""The diaphragm's command and example."""

import FreeCAD
import FreeCADGui

from ... import api
from ...objects.base import is_a
from ...objects.diaphragm import Diaphragm
from ..actions import run
from ..panel.diaphragm import DiaphragmPanel, edit_diaphragm
from ..qt import translate
from ..task import open_step
from .base import Command
from .examples import example


def _diaphragm() -> None:
    if selected := [obj for obj in FreeCADGui.Selection.getSelection() if is_a(obj, Diaphragm)]:
        edit_diaphragm(selected[0])
        return
    with open_step(translate("DimChain", "New diaphragm")):
        DiaphragmPanel(run(api.make_diaphragm, FreeCAD.ActiveDocument)).show()


DIAPHRAGM = Command(
    "Diaphragm",
    "diaphragm",
    translate("DimChain", "Diaphragm"),
    translate("DimChain", "Checks and sizes a diaphragm with a rigid centre. Opens the selected one, if any."),
    _diaphragm,
)
EXAMPLE = example(
    "StopExample",
    "sensor_stop",
    translate("DimChain", "Pressure sensor with overload stop"),
    translate("DimChain", "Opens a sensor whose diaphragm's travel closes a gap. Nothing needs to be selected."),
)
