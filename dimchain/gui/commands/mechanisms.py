"""The command for planar mechanisms, and their example."""

from typing import Any

import FreeCAD
import FreeCADGui

from ... import api
from ...cad.geometry import DocObject
from ...cad.scene import ancestry
from ...core.errors import DimChainError
from ...objects.linkage_sketch import PRESETS, solved_preset
from ...objects.mechanism import ChainMechanism, is_source
from ...objects.model import model_of
from ...objects.units import plain, units
from ..actions import choose, run
from ..panel.form_dialog import FormDialog
from ..panel.mechanism import MechanismPanel, edit_mechanism
from ..qt import translate
from ..selection import selected_chains, selected_paths
from ..task import open_step
from .base import Command
from .examples import build_example, look_from

_ABOVE = (0, 0, 0, 1)


def _selected_source() -> DocObject | None:
    """A sketch, or the assembly that holds a selected part or joint."""
    for top, subname in selected_paths():
        path = [*ancestry(top), *top.getSubObjectList(subname)]
        if source := next((obj for obj in path[::-1] if obj.Document == top.Document and is_source(obj)), None):
            return source
    return None


def _mechanism() -> None:
    selected = FreeCADGui.Selection.getSelection()
    for chain in selected_chains():
        if model_of(chain, ChainMechanism):
            edit_mechanism(chain)
            return
    source = _selected_source()
    if selected and source is None:
        raise DimChainError(
            translate(
                "DimChain", "Select a linkage sketch, an assembly or a mechanism's chain; or nothing, for a preset."
            )
        )
    preset, values = ("", {}) if source else _ask_preset()
    with open_step(translate("DimChain", "New mechanism")):
        chain = (
            run(api.make_mechanism, source)
            if source
            else run(api.make_linkage, FreeCAD.ActiveDocument, preset, **values)
        )
        FreeCADGui.Selection.clearSelection()
        MechanismPanel(chain).show()
    if not source:
        look_from(_ABOVE)


def _ask_preset() -> tuple[str, dict[str, Any]]:
    titles = {"four-bar": translate("DimChain", "Four-bar"), "slider-crank": translate("DimChain", "Slider-crank")}
    question = translate("DimChain", "No linkage sketch or assembly is selected. Draw this as a new sketch:")
    preset = list(titles)[choose(question, list(titles.values()))]
    captions = {
        "crank": translate("DimChain", "Crank"),
        "coupler": translate("DimChain", "Coupler"),
        "rocker": translate("DimChain", "Rocker"),
        "ground": translate("DimChain", "Ground"),
        "rod": translate("DimChain", "Rod"),
        "offset": translate("DimChain", "Offset of the guide"),
        "angle": translate("DimChain", "Crank's angle"),
    }
    dialog = FormDialog(titles[preset], translate("DimChain", "The sizes stay editable in the sketch."))
    first = {**PRESETS[preset].sizes, "angle": 60}
    shown = {name: units(unit="deg" if name == "angle" else "mm") for name in first}
    fields = {
        name: dialog.size_line(name, f"{captions[name]}, {shown[name].name}", shown[name].field(size))
        for name, size in first.items()
    }
    flipped = dialog.check("flipped", translate("DimChain", "The other assembly branch"), False)
    values: dict[str, Any] = {}

    def preview() -> str:
        values.update({name: shown[name].read(field()) for name, field in fields.items()}, flipped=flipped.isChecked())
        sizes = {name: values[name] for name in PRESETS[preset].sizes}
        mechanism = solved_preset(preset, sizes, values["angle"], values["flipped"]).mechanism
        ends = (plain(each.position, 2) for each in mechanism.dead_points)
        if mechanism.turns_fully:
            return translate("DimChain", "The crank turns fully.")
        return translate("DimChain", "The crank stops at dead points: {}°.").format("°, ".join(ends))

    dialog.ask(preview)
    return preset, values


def _example() -> None:
    edit_mechanism(build_example("crank_rocker"))
    look_from(_ABOVE)


MECHANISM = Command(
    "Mechanism",
    "mechanism",
    translate("DimChain", "Mechanism"),
    translate(
        "DimChain",
        "Sweeps and animates a planar mechanism. Select a linkage sketch, an assembly or a mechanism's chain "
        "first; or nothing, for a four-bar or a slider-crank.",
    ),
    _mechanism,
)
EXAMPLE = Command(
    "CrankRockerExample",
    "mechanism",
    translate("DimChain", "Crank-rocker"),
    translate("DimChain", "Opens a four-bar linkage with its sweep. Nothing needs to be selected."),
    _example,
    lambda: not FreeCADGui.Control.activeDialog(),
)
