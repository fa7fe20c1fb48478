"""Commands for chains that are not plain sums."""

import FreeCAD

from ... import api
from ..actions import progress, run
from ..panel import ChainPanel
from ..qt import translate
from ..selection import needed_chain
from ..task import open_step
from .base import Command


def _new() -> None:
    with open_step(translate("DimChain", "New chain")):
        chain = run(api.make_chain, FreeCAD.ActiveDocument)
        run(api.set_formula, chain, "")
        ChainPanel(chain).show()


def _measure() -> None:
    chain = needed_chain()
    with progress(translate("DimChain", "Measuring the model…")) as tick:
        run(api.measure_nonlinearity, chain, progress=tick)


NEW = Command(
    "NewFormulaChain",
    "formula",
    translate("DimChain", "New chain with a formula"),
    translate("DimChain", "Starts a chain whose closing link is a formula of its links. Nothing needs to be selected."),
    _new,
)
MEASURE = Command(
    "MeasureNonLinearity",
    "doubt",
    translate("DimChain", "Measure non-linearity"),
    translate("DimChain", "Replaces a traced chain's linear estimate by its real function. Select the chain first."),
    _measure,
)
