"""A diaphragm in the tree."""

from collections.abc import Callable

from ... import api
from ..actions import run
from ..panel.diaphragm import edit_diaphragm, verdict_icon
from ..qt import translate
from .base import View


class DiaphragmView(View):
    ICON_INPUTS = ("Verdict", "Warnings")

    def icon(self) -> str:
        return verdict_icon(self.obj)

    def menu(self) -> dict[str, Callable[[], object]]:
        return {
            translate("DimChain", "Edit diaphragm"): lambda: edit_diaphragm(self.obj),
            translate("DimChain", "Make body"): lambda: run(api.make_diaphragm_body, self.obj),
        }
