"""What stands under the verdict of a chain that is not a plain sum."""

from ... import api
from ...core.formula import FUNCTIONS, reference
from ...objects.formula import ChainFormula
from ...objects.model import UNITS, model_of
from ...objects.units import units
from ...solvers.verdict import ESTIMATE
from ..actions import progress
from ..qt import plain_label, translate
from .fields import LiveField, button, choice, column, row
from .session import Section, Session


class FormulaField(Section):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.formula = LiveField("formula", lambda text: session.edit(api.set_formula, session.obj, text, typing=self))
        self.formula.setPlaceholderText(translate("DimChain", "Formula, such as a * sin(radians(b)) - c"))
        self.formula.setToolTip(
            f"+ - * / ^ pi {' '.join(FUNCTIONS)}\n"
            + translate("DimChain", "In a formula, lengths are in mm and decimals have a point.")
        )
        self.names = choice("insert link", self._insert)
        self.unit = choice(
            "formula unit", lambda i: session.edit(api.set_formula, session.obj, session.obj.Model.Formula, UNITS[i])
        )
        self.unit.addItems(list(UNITS))
        self.unit.setToolTip(translate("DimChain", "The unit of the result. Changing it clears the requirement."))
        column(self, self.formula, row(self.names, self.unit))

    def _insert(self, index: int) -> None:
        if index:
            self.formula.setFocus()
            self.formula.insert(reference(self.names.itemText(index)))

    def reload(self) -> None:
        obj = self.session.obj
        model = model_of(obj, ChainFormula)
        self.setVisible(bool(model))
        self.formula.show_value(model.Formula if model else "")
        if not model:
            self.formula.accept_text()  # Text that is refused and hidden must not hold up OK.
            return
        self.unit.setCurrentText(model.ResultUnit)
        self.names.clear()
        self.names.addItem(translate("DimChain", "Insert link…"))
        self.names.addItems([link.Proxy.term(link).name for link in obj.Links if link.Included and not link.Retired])
        self.names.addItems([link.Proxy.name(link) for link in obj.Nested])


class Linearity(Section):
    """The true worst case beside the linear one, or the way to get it."""

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.summary = plain_label()
        self.summary.setObjectName("linearity")
        self.measure = button(
            translate("DimChain", "Measure non-linearity"),
            translate("DimChain", "Recomputes a hidden copy of the model at other sizes within the tolerances"),
            lambda: session.attempt(self._measure),
            "measure non-linearity",
        )
        column(self, self.summary, self.measure)

    def _measure(self) -> None:
        with progress(translate("DimChain", "Measuring the model…")) as tick:
            self.session.call(api.measure_nonlinearity, self.session.obj, progress=tick)

    def reload(self) -> None:
        obj, solved = self.session.obj, self.session.solved
        has_function, can_measure = bool(solved and solved.chain.function), obj.Linearity == ESTIMATE and bool(obj.Gap)
        self.setVisible(has_function or can_measure)
        self.summary.setVisible(has_function)
        self.measure.setVisible(can_measure)
        ends = units(obj).ends
        text = translate("DimChain", "Worst case {}..{}, linear estimate {}..{}")
        self.summary.setText(text.format(*ends(obj.Minimum, obj.Maximum), *ends(obj.LinearMinimum, obj.LinearMaximum)))
