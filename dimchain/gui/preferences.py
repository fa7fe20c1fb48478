"""The page in FreeCAD's preferences."""

import FreeCAD
import FreeCADGui

from ..core.iso2768 import CLASSES
from ..objects.preferences import GROUP, PLAIN_LAWS, RANGES, preference, set_preference
from .panel.law_dialogs import law_choices
from .qt import QtGui, QtWidgets, plain_label, translate
from .style import annotation_colour


class PreferencesPage:
    def __init__(self) -> None:
        self.form = QtWidgets.QWidget()
        self.form.setWindowTitle(translate("DimChain", "General"))
        self.general, self.law = QtWidgets.QComboBox(), QtWidgets.QComboBox()
        self.general.addItems([f"ISO 2768-{each}" for each in CLASSES])
        self.law.addItems([law_choices()[each] for each in PLAIN_LAWS])
        self.risk, self.decimals, self.size = QtWidgets.QDoubleSpinBox(), QtWidgets.QSpinBox(), QtWidgets.QSpinBox()
        self.risk.setDecimals(7)
        self.risk.setRange(*(100 * each for each in RANGES["Risk"]))
        self.risk.setSingleStep(0.01)
        self.decimals.setRange(*RANGES["Decimals"])
        self.decimals.setToolTip(translate("DimChain", "Inches get one more. Limits are rounded outwards."))
        self.size.setRange(*RANGES["Size"])
        self.size.setSingleStep(10)
        self.colours = {name: _colour_button() for name in ("Increasing", "Decreasing", "Selected")}
        groups = {
            translate("DimChain", "Defaults"): [
                ("general", translate("DimChain", "General tolerance of a new document"), self.general),
                ("law", translate("DimChain", "Law of the links of a new document"), self.law),
                ("risk", translate("DimChain", "Risk of a new chain, %"), self.risk),
            ],
            translate("DimChain", "Display"): [
                ("decimals", translate("DimChain", "Decimals of results"), self.decimals),
                ("size", translate("DimChain", "Size of annotations, %"), self.size),
                ("increasing", translate("DimChain", "Increasing links"), self.colours["Increasing"]),
                ("decreasing", translate("DimChain", "Decreasing links"), self.colours["Decreasing"]),
                ("selected", translate("DimChain", "Selected links"), self.colours["Selected"]),
            ],
        }
        layout = QtWidgets.QVBoxLayout(self.form)
        for title, rows in groups.items():
            box = QtWidgets.QGroupBox(title)
            form = QtWidgets.QFormLayout(box)
            for name, caption, widget in rows:
                widget.setObjectName(f"preferred {name}")
                form.addRow(caption, widget)
            layout.addWidget(box)
        layout.addWidget(plain_label(translate("DimChain", "No preference changes the result of an existing chain.")))
        layout.addStretch()
        self._loaded_risk = 0.0

    def loadSettings(self) -> None:
        self.general.setCurrentIndex(CLASSES.index(preference("GeneralTolerance")))
        self.law.setCurrentIndex(PLAIN_LAWS.index(preference("Law")))
        self.risk.setValue(100 * preference("Risk"))
        self._loaded_risk = self.risk.value()
        self.decimals.setValue(preference("Decimals"))
        self.size.setValue(preference("Size"))
        for name, button in self.colours.items():
            button.setProperty("color", QtGui.QColor(annotation_colour(name)))

    def saveSettings(self) -> None:
        set_preference("GeneralTolerance", CLASSES[self.general.currentIndex()])
        set_preference("Law", PLAIN_LAWS[self.law.currentIndex()])
        if self.risk.value() != self._loaded_risk:  # The box rounds the risk of exactly 3 σ.
            self._loaded_risk = self.risk.value()
            set_preference("Risk", self.risk.value() / 100)
        set_preference("Decimals", self.decimals.value())
        set_preference("Size", self.size.value())
        for name, button in self.colours.items():
            FreeCAD.ParamGet(GROUP).SetString(f"{name}Colour", button.property("color").name())


def _colour_button() -> QtWidgets.QWidget:
    return FreeCADGui.UiLoader().createWidget("Gui::ColorButton")
