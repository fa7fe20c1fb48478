"""The workbench itself. FreeCAD imports this at every launch, so it loads nothing heavy."""

import os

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


class DimChainPreferences:
    """Stands for the page until the preferences are opened. FreeCAD tells all addons' pages apart by this name."""

    def __new__(cls, *args: object) -> object:  # type: ignore[misc]
        from .preferences import PreferencesPage

        return PreferencesPage()


def register() -> None:
    language.install()  # At launch: a document's tree needs its words before the workbench is activated.
    FreeCADGui.addWorkbench(DimChainWorkbench())
    FreeCADGui.addIconPath(os.path.dirname(icon_path("preferences-dimchain")))
    FreeCADGui.addPreferencePage(DimChainPreferences, "DimChain")
