"""A diaphragm's force, stress or travel under its chain in the tree."""

from collections.abc import Callable

from ..panel.diaphragm import edit_diaphragm
from ..qt import translate
from .model import ChainModelView


class DiaphragmModelView(ChainModelView):
    ICON_INPUTS = ("Warnings",)

    def icon(self) -> str:
        return "doubt" if self.obj.Warnings else "diaphragm"

    def menu(self) -> dict[str, Callable[[], object]]:
        own: dict[str, Callable[[], object]] = {
            translate("DimChain", "Edit diaphragm"): lambda: edit_diaphragm(self.obj.Diaphragm)
        }
        return (own if self.obj.Diaphragm else {}) | super().menu()
