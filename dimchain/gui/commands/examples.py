"""Commands that open the examples."""

from importlib import import_module

import FreeCADGui

from ...cad.geometry import DocObject
from ..actions import echo
from ..annotation import annotations
from ..qt import translate
from .base import Command

# From the front, a little above and to the right, so that cut faces and flat faces both show.
_VIEW = (0.5822, 0.0818, 0.1126, 0.8011)


def build_example(module: str) -> DocObject:
    """Builds the example of this module of `dimchain.examples`, and returns its chain."""
    chain = import_module(f"dimchain.examples.{module}").build()
    echo(f"from dimchain.examples import {module}; {module}.build()")
    return chain


def open_example(module: str) -> None:
    """Builds an example, and brings it into view."""
    build_example(module)
    view = FreeCADGui.ActiveDocument.ActiveView
    view.getCameraNode().orientation.setValue(*_VIEW)
    annotations.fit(view)


def example(name: str, module: str, text: str, tip: str) -> Command:
    return Command(name, module, text, tip, lambda: open_example(module), lambda: not FreeCADGui.Control.activeDialog())


SENSOR = example(
    "SensorExample",
    "sensor",
    translate("DimChain", "Pressure sensor"),
    translate("DimChain", "Opens a pressure sensor with its traced chain. Nothing needs to be selected."),
)
