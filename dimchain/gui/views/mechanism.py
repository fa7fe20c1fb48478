"""A chain's mechanism in the tree."""

from collections.abc import Callable

from ...objects.model import chain_of_model
from ..panel.mechanism import edit_mechanism
from ..qt import translate
from .base import ViewObject
from .model import ChainModelView


class ChainMechanismView(ChainModelView):
    def icon(self) -> str:
        return "mechanism"

    def menu(self) -> dict[str, Callable[[], object]]:
        chain = chain_of_model(self.obj)
        return {translate("DimChain", "Sweep and animate"): lambda: edit_mechanism(chain)} if chain else {}

    def onDelete(self, view: ViewObject, subnames: object) -> bool:
        # Its links are sizes of nothing without it.
        for name in {link.Name for link in self.obj.InList if getattr(link, "Gap", None) is self.obj}:
            self.obj.Document.removeObject(name)
        return super().onDelete(view, subnames)
