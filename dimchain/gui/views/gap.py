"""The closing link in the tree."""

from collections.abc import Callable

from ...cad.geometry import DocObject
from ..annotation import annotations
from ..panel import edit_chain
from ..qt import translate
from ..selection import chain_of
from .base import View


class GapView(View):
    ICON_INPUTS = ("Problem",)

    def icon(self) -> str:
        return "broken" if self.obj.Problem else "closing"

    def menu(self) -> dict[str, Callable[[], object]]:
        return {translate("DimChain", "Edit chain"): lambda: edit_chain(chain_of(self.obj))}

    def updateData(self, obj: DocObject, name: str) -> None:
        super().updateData(obj, name)
        annotations.changed()
