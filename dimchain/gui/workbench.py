"""The workbench itself. FreeCAD imports this at every launch, so it loads nothing heavy."""

import FreeCAD
import FreeCADGui

from .icons import icon_path


class DimChainWorkbench(FreeCADGui.Workbench):
    MenuText = "DimChain"
    ToolTip = FreeCAD.Qt.translate("DimChain", "Dimension chains and tolerance stack-ups")
    Icon = icon_path("dimchain")

    def Initialize(self) -> None:
        from . import commands

        entries = commands.register()
        self.appendToolbar("DimChain", entries)
        self.appendMenu("DimChain", entries)

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"


def register() -> None:
    FreeCADGui.addWorkbench(DimChainWorkbench())
