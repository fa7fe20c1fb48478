"""A link that is a chain, in the tree."""

from collections.abc import Callable

from ... import api
from ...objects.upkeep import outer_chains, refresh
from ..actions import run
from ..panel import edit_chain
from ..qt import translate
from .base import View, ViewObject


class NestedChainView(View):
    ICON_INPUTS = ("Ratio", "Chain", "Label")

    def icon(self) -> str:
        if not self.obj.Chain or self.obj.Chain.Problem:
            return "broken"
        return "increasing" if self.obj.Ratio >= 0 else "decreasing"

    def menu(self) -> dict[str, Callable[[], object]]:
        link = self.obj
        entries: dict[str, Callable[[], object]] = {}
        if link.Chain:
            entries[translate("DimChain", "Edit inner chain")] = lambda: edit_chain(link.Chain)
        entries[translate("DimChain", "Remove link")] = lambda: run(api.unnest_chain, link)
        return entries

    def onDelete(self, view: ViewObject, subnames: object) -> bool:
        for chain in outer_chains(self.obj):
            chain.Nested = [each for each in chain.Nested if each is not self.obj]
            refresh(chain)
        return True
