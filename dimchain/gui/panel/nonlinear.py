"""The panel's box that switches a formula on, and makes other chains links of this one."""

from functools import partial

from ... import api
from ...cad.geometry import DocObject
from ...core.errors import DimChainError
from ...objects.formula import ChainFormula
from ...objects.model import model_of
from ...objects.units import local
from ...solvers.verdict import METHODS
from ..qt import QtWidgets, icon, plain_label, translate
from .fields import LiveField, button, choice, column, row, typed_number
from .session import Section, Session


def nestable(obj: DocObject) -> list[DocObject]:
    """The chains that can be links of this one."""
    users = {obj, *obj.InListRecursive}
    return [each for each in api.chains(obj.Document) if each not in users]


class Function(Section):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.setWindowTitle(translate("DimChain", "Formula and nested chains"))
        self.setWindowIcon(icon("formula"))
        self.uses_formula = QtWidgets.QCheckBox(translate("DimChain", "The closing link is a formula"))
        self.uses_formula.setObjectName("uses formula")
        self.uses_formula.setToolTip(translate("DimChain", "Shows a field for the formula above the links"))
        self.uses_formula.clicked.connect(
            lambda: session.edit(api.set_formula, session.obj, "" if self.uses_formula.isChecked() else None)
        )
        self.others = choice("nest", self._nest)
        column(self, self.uses_formula, NestedRows(session), self.others)

    def _nest(self, index: int) -> None:
        if index:
            self.session.edit(api.nest_chain, self.session.obj, nestable(self.session.obj)[index - 1])

    def reload(self) -> None:
        obj = self.session.obj
        self.uses_formula.setChecked(bool(model_of(obj, ChainFormula)))
        self.uses_formula.setEnabled(self.uses_formula.isChecked() or not obj.Model)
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
        def apply() -> None:
            if (ratio := typed_number(text, translate("DimChain", "Ratio"))) is None:
                raise DimChainError(translate("DimChain", "Type a ratio, such as 1 or -1."))
            self.session.call(api.set_nesting, link, ratio=ratio, typing=link)

        return self.session.attempt(apply)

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
                share = (
                    f" · {100 * sum(shares.get(name, 0) for name in last.within.get(link, ())):.0f}\N{NO-BREAK SPACE}%"
                )
            label.setText(f"{link.Proxy.name(link)}: {link.Proxy.size(link)}{share}")
            ratio.show_value(local(f"{link.Ratio:.7g}").replace("-", "−"), repr(link.Ratio))
            ratio.setEnabled(not obj.Model)
            separate.setChecked(link.Separate)
