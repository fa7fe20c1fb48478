"""The panel's box for a formula, for chains as links, and for how far the linear model holds."""

from functools import partial

from ... import api
from ...cad.geometry import DocObject
from ...core.formatting import format_number
from ...core.formula import FUNCTIONS, reference
from ...objects.chain import METHODS
from ...objects.formula import ChainFormula
from ...objects.model import UNITS, model_of
from ...objects.trust import ESTIMATE
from ..actions import progress
from ..qt import QtWidgets, icon, plain_label, translate
from .fields import LiveField, button, choice, column, row
from .requirement import plain_number
from .session import Section, Session


def _limits(minimum: float, maximum: float) -> str:
    return f"{format_number(float(minimum), 4)}..{format_number(float(maximum), 4)}"


def nestable(obj: DocObject) -> list[DocObject]:
    """The chains that can be links of this one."""
    return [each for each in api.chains(obj.Document) if each is not obj and obj not in each.OutListRecursive]


class Function(Section):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.setWindowTitle(translate("DimChain", "Formula and nested chains"))
        self.setWindowIcon(icon("formula"))
        self.uses_formula = QtWidgets.QCheckBox(translate("DimChain", "Formula, in"))
        self.uses_formula.setObjectName("uses formula")
        self.uses_formula.clicked.connect(lambda: self._switch())
        self.unit = choice("formula unit", self._set_unit)
        self.unit.addItems(list(UNITS))
        self.unit.setToolTip(translate("DimChain", "The unit of the result. Changing it clears the requirement."))
        self.names = choice("insert link", self._insert)
        self.formula = LiveField("formula", self._set_formula)
        self.formula.setPlaceholderText(translate("DimChain", "Such as a * sin(radians(b)) - c"))
        self.formula.setToolTip(f"+ - * / ^ pi {' '.join(FUNCTIONS)}")
        self.refusal, self.summary = plain_label(), plain_label()
        self.refusal.setObjectName("formula error")
        self.summary.setObjectName("linearity")
        self.measure = button(
            translate("DimChain", "Measure non-linearity"),
            translate("DimChain", "Recomputes a hidden copy of the model at other sizes within the tolerances"),
            lambda: session.attempt(self._measure),
            "measure non-linearity",
        )
        self.others = choice("nest", self._nest)
        self.nested = NestedRows(session)
        heading = row(self.uses_formula, self.unit, self.names)
        column(self, heading, self.formula, self.refusal, self.summary, self.measure, self.nested, self.others)

    def _switch(self) -> None:
        self.formula.accept_text()
        self.session.edit(api.set_formula, self.session.obj, "" if self.uses_formula.isChecked() else None)
        self.formula.setFocus()

    def _set_formula(self, text: str) -> bool:
        done = self.session.edit(api.set_formula, self.session.obj, text, typing=self)
        self.refusal.setText(self.session.error)
        self.refusal.setVisible(not done)
        return done

    def _set_unit(self, index: int) -> None:
        obj = self.session.obj
        self.session.edit(api.set_formula, obj, obj.Model.Formula, UNITS[index])

    def _insert(self, index: int) -> None:
        if index:
            self.formula.setFocus()
            self.formula.insert(reference(self.names.itemText(index)))

    def _measure(self) -> None:
        with progress(translate("DimChain", "Measuring the model…")) as tick:
            self.session.call(api.measure_nonlinearity, self.session.obj, progress=tick)

    def _nest(self, index: int) -> None:
        if index:
            self.session.edit(api.nest_chain, self.session.obj, nestable(self.session.obj)[index - 1])

    def reload(self) -> None:
        obj, solved = self.session.obj, self.session.solved
        model = model_of(obj, ChainFormula)
        self.uses_formula.setChecked(bool(model))
        self.uses_formula.setEnabled(bool(model) or not obj.Model)
        self.unit.setCurrentText(obj.Unit)
        self.unit.setEnabled(bool(model))
        self.names.clear()
        self.names.addItem(translate("DimChain", "Insert link…"))
        self.names.addItems([link.Proxy.term(link).name for link in obj.Links if link.Included and not link.Retired])
        self.names.addItems([link.Proxy.name(link) for link in obj.Nested])
        self.names.setEnabled(bool(model))
        self.formula.setVisible(bool(model))
        self.formula.show_value(model.Formula if model else "")
        self.refusal.setVisible(self.formula.refused)
        self.summary.setVisible(bool(solved and solved.chain.function))
        self.summary.setText(
            translate("DimChain", "True worst case: {}\nLinear estimate: {}").format(
                _limits(obj.Minimum, obj.Maximum), _limits(obj.LinearMinimum, obj.LinearMaximum)
            )
        )
        self.measure.setVisible(obj.Linearity == ESTIMATE and bool(obj.Gap))
        self.others.clear()
        self.others.addItem(translate("DimChain", "Add a chain as a link…"))
        self.others.addItems([each.Title or each.Name for each in nestable(obj)])
        self.others.setEnabled(self.others.count() > 1)


class NestedRows(Section):
    """For each nested chain: its size and its share of the variation, its ratio, and what can be done with it."""

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.rows: dict[DocObject, tuple[QtWidgets.QWidget, QtWidgets.QLabel, LiveField, QtWidgets.QCheckBox]] = {}
        self.box = column(self)

    def _add(self, number: int, link: DocObject) -> None:
        widget, label = QtWidgets.QWidget(), plain_label()
        label.setObjectName(f"nested {number}")
        ratio = LiveField(f"nested ratio {number}", partial(self._set_ratio, link))
        separate = QtWidgets.QCheckBox(translate("DimChain", "Separate"))
        separate.setObjectName(f"separate {number}")
        separate.setToolTip(translate("DimChain", "Another instance, whose sizes vary apart from all others"))
        separate.clicked.connect(lambda: self.session.edit(api.set_nesting, link, separate=separate.isChecked()))
        remove = button(
            translate("DimChain", "Remove"),
            translate("DimChain", "Removes the link. Its chain stays."),
            lambda: self.session.edit(api.unnest_chain, link),
            f"unnest {number}",
        )
        column(widget, label, row(QtWidgets.QLabel(translate("DimChain", "Ratio")), ratio, separate, remove))
        self.box.addWidget(widget)
        self.rows[link] = widget, label, ratio, separate

    def _set_ratio(self, link: DocObject, text: str) -> bool:
        return self.session.attempt(
            lambda: self.session.call(api.set_nesting, link, ratio=plain_number(text), typing=link)
        )

    def reload(self) -> None:
        obj, solved = self.session.obj, self.session.solved
        if list(self.rows) != obj.Nested:
            for widget, *_ in self.rows.values():
                widget.hide()
                widget.deleteLater()
            self.rows = {}
            for number, link in enumerate(obj.Nested):
                self._add(number, link)
        self.setVisible(bool(self.rows))
        for link, (_, label, ratio, separate) in self.rows.items():
            share = ""
            if solved and (last := obj.Proxy.last):
                shares = (solved.worst if obj.Method == METHODS[0] else solved.scatter).contributions
                share = f" · {100 * sum(shares.get(name, 0) for name in last.within.get(link, ())):.0f} %"
            label.setText(f"{link.Proxy.name(link)}: {link.Proxy.size(link)}{share}")
            ratio.show_value(format_number(link.Ratio, 6))
            ratio.setEnabled(not obj.Model)
            separate.setChecked(link.Separate)


def sections(session: Session) -> list[Section]:
    return [Function(session)]
