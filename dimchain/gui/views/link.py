"""A link in the tree."""

from collections.abc import Callable

from ... import api
from ...cad.geometry import DocObject
from ...objects.link import TRACED
from ...objects.upkeep import chains_using
from ..actions import run
from ..annotation import annotations
from ..panel import edit_chain
from ..panel.source_dialog import edit_source
from ..qt import translate
from ..selection import chain_of
from ..style import link_icon
from .base import View, ViewObject


class ChainLinkView(View):
    ICON_INPUTS = ("Ratio", "Problem", "Included", "Retired")

    def icon(self) -> str:
        return link_icon(self.obj)

    def menu(self) -> dict[str, Callable[[], object]]:
        link = self.obj
        entries: dict[str, Callable[[], object]] = {
            translate("DimChain", "Edit chain"): lambda: edit_chain(chain_of(link)),
            translate("DimChain", "Reverse link"): lambda: run(api.reverse_link, link),
        }
        if link.Variation:
            entries[translate("DimChain", "Edit values…")] = lambda: edit_source(run, link)
        if link.Included:
            entries[translate("DimChain", "Remove link")] = lambda: run(api.remove_link, link)
        else:
            entries[translate("DimChain", "Put link back")] = lambda: run(api.restore_link, link)
        return entries

    def updateData(self, obj: DocObject, name: str) -> None:
        super().updateData(obj, name)
        annotations.changed()

    def onDelete(self, view: ViewObject, subnames: object) -> bool:
        # Tracing would only bring a traced link back, without its tolerance.
        if self.obj.Origin == TRACED and self.obj.Position >= 0 and chains_using([self.obj]):
            run(api.remove_link, self.obj)
            return False
        return True
