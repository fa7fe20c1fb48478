"""The general tolerance in the tree."""

from collections.abc import Callable

from ... import api
from ...core.iso2768 import CLASSES
from ...objects.settings import general_class
from ..actions import choose, run
from ..qt import translate
from .base import View


class SettingsView(View):
    def icon(self) -> str:
        return "tolerance"

    def menu(self) -> dict[str, Callable[[], object]]:
        return {translate("DimChain", "Change class…"): self._change}

    def _change(self) -> None:
        current = CLASSES.index(general_class(self.obj.Document))
        index = choose(translate("DimChain", "General tolerance:"), [f"ISO 2768-{grade}" for grade in CLASSES], current)
        run(api.set_general_tolerance, self.obj.Document, CLASSES[index])
