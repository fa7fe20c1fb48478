"""A command as a declaration."""

from collections.abc import Callable
from dataclasses import dataclass

import FreeCAD
import FreeCADGui

from ..actions import reporting
from ..icons import icon_path
from ..selection import edited_sketch


def document_is_free() -> bool:
    """There is a document, and no panel but a sketch's is open."""
    return FreeCAD.ActiveDocument is not None and (not FreeCADGui.Control.activeDialog() or bool(edited_sketch()))


@dataclass
class Command:
    """`tip` says what the command does and what to select first."""

    name: str
    icon: str
    text: str
    tip: str
    action: Callable[[], object]
    active: Callable[[], bool] = document_is_free

    def GetResources(self) -> dict[str, str]:
        return {"Pixmap": icon_path(self.icon), "MenuText": self.text, "ToolTip": self.tip, "CmdType": "ForEdit"}

    def IsActive(self) -> bool:
        return self.active()

    def Activated(self) -> None:
        with reporting():
            self.action()

    def register(self) -> str:
        FreeCADGui.addCommand(f"DimChain_{self.name}", self)
        return f"DimChain_{self.name}"


@dataclass
class Group:
    """Commands behind one toolbar button."""

    name: str
    text: str
    commands: list[Command]

    def GetCommands(self) -> tuple[str, ...]:
        return tuple(f"DimChain_{each.name}" for each in self.commands)

    def GetResources(self) -> dict[str, str]:
        return {"MenuText": self.text, "ToolTip": self.text, "CmdType": "ForEdit"}

    def register(self) -> str:
        for each in self.commands:
            each.register()
        FreeCADGui.addCommand(f"DimChain_{self.name}", self)
        return f"DimChain_{self.name}"
