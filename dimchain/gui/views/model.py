"""A chain's model in the tree. The view of each kind of model derives from this one."""

from collections.abc import Callable

from ...objects.model import chain_of_model
from ...objects.upkeep import detach_model
from ..panel import edit_chain
from ..qt import translate
from .base import View, ViewObject


class ChainModelView(View):
    def icon(self) -> str:
        return "formula"

    def menu(self) -> dict[str, Callable[[], object]]:
        return {translate("DimChain", "Edit chain"): lambda: edit_chain(chain_of_model(self.obj))}

    def onDelete(self, view: ViewObject, subnames: object) -> bool:
        if chain := chain_of_model(self.obj):
            detach_model(chain)
        return True
