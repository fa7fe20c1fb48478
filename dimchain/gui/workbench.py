"""The workbench itself. FreeCAD imports this at every launch, so it loads nothing heavy."""

import FreeCAD
import FreeCADGui

from . import language
from .icons import icon_path


class DimChainWorkbench(FreeCADGui.Workbench):
    MenuText = "DimChain"
    Icon = icon_path("dimchain")

    def __init__(self) -> None:
        self.ToolTip = FreeCAD.Qt.translate("DimChain", "Dimension chains and tolerance stack-ups")

    def Initialize(self) -> None:
        from . import commands

        entries = commands.register()
        self.appendToolbar("DimChain", entries)
        self.appendMenu("DimChain", entries)

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"


def register() -> None:
    language.install()  # At launch: a document's tree needs its words before the workbench is activated.
    FreeCADGui.addWorkbench(DimChainWorkbench())
