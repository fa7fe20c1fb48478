"""The list of all chains of a document."""

import FreeCADGui

from ... import api
from ...cad.geometry import DocObject
from ...objects.units import DOWN, units
from ..language import translate_message
from ..qt import QtWidgets, plain_label, run_modal, translate
from ..style import qualified_verdict
from .plain_table import fill, plain_table


def show_overview(doc: DocObject, can_open: bool = False) -> DocObject | None:
    """With `can_open`, returns the chain that the user asks to open."""
    found = api.overview(doc)
    dialog = QtWidgets.QDialog(FreeCADGui.getMainWindow())
    dialog.setWindowTitle(translate("DimChain", "All chains of {}").format(doc.Label))
    dialog.resize(dialog.fontMetrics().averageCharWidth() * 100, dialog.fontMetrics().height() * 26)
    headings = [
        translate("DimChain", "Chain"),
        translate("DimChain", "Verdict"),
        translate("DimChain", "Method"),
        translate("DimChain", "Margin"),
        translate("DimChain", "Top contributor"),
    ]
    methods = {"Worst case": translate("DimChain", "Worst case"), "Statistical": translate("DimChain", "Statistical")}
    chains = plain_table("chains", headings)
    rows = [
        [
            each.name,
            qualified_verdict(each.obj),
            methods.get(each.obj.Method, each.obj.Method),
            "" if each.margin is None else units(each.obj).named(each.margin, DOWN, 6, signed=True),
            f"{each.top} ({each.share * 100:.0f} %)" if each.top else translate_message(each.obj.Problem),
        ]
        for each in found.chains
    ]
    fill(chains, rows, [each.verdict for each in found.chains])
    shared = plain_table("shared", [translate("DimChain", "Shared dimension"), translate("DimChain", "Chains")])
    names = {each.obj: each.name for each in found.chains}
    fill(shared, [[name, ", ".join(names[obj] for obj in users)] for name, users in found.shared])
    buttons = QtWidgets.QDialogButtonBox(QtWidgets.QDialogButtonBox.Close)
    buttons.rejected.connect(dialog.reject)
    layout = QtWidgets.QVBoxLayout(dialog)
    layout.addWidget(chains)
    layout.addWidget(shared if found.shared else plain_label(translate("DimChain", "No dimension is shared.")))
    if can_open:
        layout.addWidget(plain_label(translate("DimChain", "Double-click a chain to edit it.")))
        chains.cellActivated.connect(lambda *_: dialog.accept())
    layout.addWidget(buttons)
    return found.chains[chains.currentRow()].obj if run_modal(dialog) else None
