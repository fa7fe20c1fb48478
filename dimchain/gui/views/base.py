"""What every view provider shares."""

from collections.abc import Callable
from typing import Any

from pivy import coin

from ...cad.geometry import DocObject
from ...objects.base import Stateless, is_known
from ..actions import reporting
from ..icons import icon_path
from ..qt import QtWidgets, icon

ViewObject = Any


class View(Stateless):
    """`node` is the object's part of the 3D scene. `ICON_INPUTS` are the properties that its icon depends on."""

    ICON_INPUTS: tuple[str, ...] = ()

    def icon(self) -> str:
        raise NotImplementedError

    def menu(self) -> dict[str, Callable[[], object]]:
        """The context menu. A double click runs its first entry."""
        return {}

    def attach(self, view: ViewObject) -> None:
        self.obj: DocObject = view.Object
        self.node = coin.SoSeparator()
        view.addDisplayMode(self.node, "Default")

    def getDisplayModes(self, view: ViewObject) -> list[str]:
        return ["Default"]

    def getDefaultDisplayMode(self) -> str:
        return "Default"

    def getIcon(self) -> str:
        ready = (
            hasattr(self, "obj") and is_known(self.obj) and all(hasattr(self.obj, name) for name in self.ICON_INPUTS)
        )
        name = self.icon() if ready else "dimchain"
        icon(name)  # Into FreeCAD's cache: from there the tree shows it even where Qt cannot read SVG.
        return icon_path(name)

    def updateData(self, obj: DocObject, name: str) -> None:
        if name in self.ICON_INPUTS:
            obj.ViewObject.signalChangeIcon()

    def doubleClicked(self, view: ViewObject) -> bool:
        for action in list(self.menu().values())[:1]:
            _run(action)
        return True

    def setupContextMenu(self, view: ViewObject, menu: QtWidgets.QMenu) -> bool:
        for text, action in self.menu().items():
            menu.addAction(text).triggered.connect(lambda checked=False, action=action: _run(action))
        return True


def _run(action: Callable[[], object]) -> None:
    with reporting():
        action()
