"""Commands that open the examples."""

from importlib import import_module

import FreeCADGui

from ...cad.geometry import DocObject
from ..actions import echo
from ..annotation import annotations
from ..annotation.layout import model_view
from ..annotation.scatter import scatters
from ..qt import translate
from .base import Command

# From the front, a little above and to the right, so that cut faces and flat faces both show.
_VIEW = (0.5822, 0.0818, 0.1126, 0.8011)


def build_example(module: str) -> DocObject:
    """Builds the example of this module of `dimchain.examples`, and returns its chain."""
    chain = import_module(f"dimchain.examples.{module}").build()
    echo(f"from dimchain.examples import {module}; {module}.build()")
    return chain


def look_from(orientation: tuple[float, ...]) -> None:
    """Turns the active document's view, and fits the model with its annotations into it."""
    if view := model_view(FreeCADGui.ActiveDocument):
        view.getCameraNode().orientation.setValue(*orientation)
        scatters.update()
        annotations.fit(view)


def example(name: str, module: str, text: str, tip: str, orientation: tuple[float, ...] = _VIEW) -> Command:
    def show() -> None:
        build_example(module)
        look_from(orientation)

    return Command(name, module, text, tip, show, lambda: not FreeCADGui.Control.activeDialog())


SENSOR = example(
    "SensorExample",
    "sensor",
    translate("DimChain", "Pressure sensor"),
    translate("DimChain", "Opens a pressure sensor with its traced chain. Nothing needs to be selected."),
)
