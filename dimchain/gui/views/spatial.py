"""A spatial chain's frames in the tree and the 3D view."""

from collections.abc import Callable

from ...objects.model import chain_of_model
from ..annotation.scatter import scatters
from ..panel.spatial import edit_frames
from ..qt import translate
from .base import ViewObject
from .model import ChainModelView


class SpatialFramesView(ChainModelView):
    def icon(self) -> str:
        return "frames"

    def menu(self) -> dict[str, Callable[[], object]]:
        return {translate("DimChain", "Edit frames"): lambda: edit_frames(chain_of_model(self.obj))}

    def attach(self, view: ViewObject) -> None:
        super().attach(view)
        scatters.changed(self.obj.Document)
