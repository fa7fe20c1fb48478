"""The panel of a mechanism's chain: its driver, its output and its position."""

from ... import api
from ...cad.geometry import DocObject
from ...core.errors import DimChainError
from ...objects.mechanism import DRIVER, ChainMechanism
from ...objects.model import model_of
from ...objects.units import noted
from ..qt import QtWidgets, icon, plain_label, translate
from ..task import open_step
from . import ChainPanel
from .cycle import Cycle, measure_units
from .fields import LiveField, choice, column
from .requirement import EarlyVerdict
from .session import Section, Session


class Setup(Section):
    """What is stored: the driver, the output and the chain's position."""

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.driver, self.output = self._measure("driver"), self._measure("output")
        self.position = LiveField("driver position", self._set_position)
        self.tolerance = LiveField(
            "driver tolerance",
            lambda text: self._set("tolerance", driver_tolerance=measure_units(session.obj)[0].typed(text.strip())),
        )
        self.tolerance.setPlaceholderText(translate("DimChain", "Exact, or such as ±0.5"))
        self.problem = plain_label()
        self.problem.setObjectName("mechanism problem")
        rows = QtWidgets.QFormLayout()
        rows.addRow(translate("DimChain", "Driver"), self.driver)
        rows.addRow(translate("DimChain", "Output"), self.output)
        rows.addRow(translate("DimChain", "Chain at"), self.position)
        rows.addRow(translate("DimChain", "Driver's error"), self.tolerance)
        column(self, rows, self.problem)

    def _measure(self, name: str) -> QtWidgets.QComboBox:
        box = choice(name, lambda index: self._set(name, **{name: box.itemText(index)}))
        box.setEditable(True)
        box.setInsertPolicy(QtWidgets.QComboBox.NoInsert)
        box.setToolTip(translate("DimChain", "Pick one, or type such as distance(A, C) or angle(A, B, B, C)"))
        box.lineEdit().editingFinished.connect(lambda: self._typed(name, box))
        return box

    def _typed(self, name: str, box: QtWidgets.QComboBox) -> None:
        if box.lineEdit().isModified():
            box.lineEdit().setModified(False)
            self._set(name, **{name: box.currentText()})

    def _set(self, field: str, **values: object) -> bool:
        typing = field if field in ("position", "tolerance") else None
        return self.session.edit(api.set_mechanism, self.session.obj, typing=typing, **values)

    def _set_position(self, text: str) -> bool:
        try:
            position = measure_units(self.session.obj)[0].read(text) if text.strip() else None
        except DimChainError as error:
            return self.session.refuse(str(error))
        return self._set("position", position="modelled" if position is None else position)

    def reload(self) -> None:
        session, model = self.session, model_of(self.session.obj, ChainMechanism)
        self.setEnabled(bool(model and not model.Problem))
        self.problem.setText(noted(session.error or session.obj.Problem or session.unsolved, session.obj))
        self.problem.setVisible(bool(self.problem.text()))
        if not model or model.Problem:
            return
        skeleton = model.Proxy.reading(model).skeleton
        outputs = [f"angle({a}, {b})" for a, b in skeleton.lines if {a, b} <= set(skeleton.shown)]
        outputs += [f"{axis}({name})" for name in skeleton.shown for axis in "xy"]
        drivers = [str(each.driver) for each in skeleton.drivable]
        for box, options, current in ((self.driver, drivers, model.Driver), (self.output, outputs, model.Output)):
            options = list(dict.fromkeys([*options, current]))
            if options != [box.itemText(i) for i in range(box.count())]:
                box.clear()
                box.addItems(options)
            box.setCurrentIndex(options.index(current))
            box.setEditText(current)
        self.position.setPlaceholderText(translate("DimChain", "The position as modelled"))
        driver = measure_units(session.obj)[0]
        self.position.show_value(*driver.field(None if model.AsModelled else model.Position))
        error = next((link.Tolerance for link in session.obj.Links if link.Role == DRIVER), "")
        self.tolerance.show_value(*driver.tolerance_field(error, 0.0))


class MechanismPanel(ChainPanel):
    def leading(self) -> list[QtWidgets.QWidget]:
        box, setup, self.cycle = QtWidgets.QWidget(), Setup(self.session), Cycle(self.session)
        box.setWindowTitle(translate("DimChain", "Mechanism"))
        box.setWindowIcon(icon("mechanism"))
        column(box, EarlyVerdict(self.session), setup, self.cycle)
        return [box]

    def closing(self) -> None:
        self.cycle.close_drawing()
        super().closing()


def edit_mechanism(obj: DocObject) -> None:
    with open_step(translate("DimChain", "Edit mechanism")):
        MechanismPanel(obj).show()
