"""A chain in the tree and the 3D view."""

from collections.abc import Callable

from ... import api
from ...cad.geometry import DocObject
from ...objects.upkeep import parts_of, remove_parts
from ..actions import run
from ..annotation import annotations
from ..panel import edit_chain
from ..panel.requirement import chain_icon
from ..qt import translate
from ..tracing import selected_gap, trace_with
from .base import View, ViewObject


class DimensionChainView(View):
    ICON_INPUTS = ("Verdict", "Linearity")

    def icon(self) -> str:
        return chain_icon(self.obj)

    def menu(self) -> dict[str, Callable[[], object]]:
        entries: dict[str, Callable[[], object]] = {
            translate("DimChain", "Edit chain"): lambda: edit_chain(self.obj),
            translate("DimChain", "Pick gap again"): lambda: trace_with(api.pick_again, self.obj, *selected_gap()),
        }
        if self.obj.Gap:
            entries[translate("DimChain", "Reverse gap")] = lambda: run(api.reverse_gap, self.obj)
        return entries

    def claimChildren(self) -> list[DocObject]:
        return parts_of(self.obj)

    def updateData(self, obj: DocObject, name: str) -> None:
        super().updateData(obj, name)
        annotations.changed()

    def onChanged(self, view: ViewObject, name: str) -> None:
        annotations.changed()

    def canDelete(self, child: DocObject) -> bool:
        return child is not self.obj.Gap

    def onDelete(self, view: ViewObject, subnames: object) -> bool:
        remove_parts(self.obj)
        return True
