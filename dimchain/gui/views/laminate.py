"""A laminate's binder in the tree."""

from collections.abc import Callable

from ...objects.model import chain_of_model
from ..actions import run
from ..panel.laminate import ask_laminate
from ..qt import translate
from .model import ChainModelView


class LaminateView(ChainModelView):
    def icon(self) -> str:
        return "laminate"

    def menu(self) -> dict[str, Callable[[], object]]:
        def edit() -> None:
            ask_laminate(run, self.obj.Document, chain_of_model(self.obj))

        return {translate("DimChain", "Edit laminate…"): edit, **super().menu()}
