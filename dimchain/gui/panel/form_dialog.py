"""A small modal form that shows what its values would give, and stays open while they are refused."""

from collections.abc import Callable
from typing import Any

import FreeCADGui

from ...core.errors import DimChainError
from ...objects.units import noted
from ..actions import confirm
from ..qt import QtWidgets, plain_label
from .fields import typed_number

# Makes an `api` call for the user.
Call = Callable[..., Any]


class FormDialog(QtWidgets.QDialog):
    def __init__(self, title: str, hint: str = "") -> None:
        super().__init__(FreeCADGui.getMainWindow())
        self.setWindowTitle(title)
        self.setMinimumWidth(self.fontMetrics().averageCharWidth() * 60)
        self.rows, self.outcome = QtWidgets.QFormLayout(), plain_label()
        self.outcome.setObjectName("outcome")
        self.outcome.setMinimumHeight(self.fontMetrics().lineSpacing() * 3)
        self.buttons = QtWidgets.QDialogButtonBox(QtWidgets.QDialogButtonBox.Ok | QtWidgets.QDialogButtonBox.Cancel)
        self.buttons.accepted.connect(lambda: self._attempt(self._finish))
        self.buttons.rejected.connect(self.reject)
        layout = QtWidgets.QVBoxLayout(self)
        layout.addWidget(plain_label(hint))
        layout.addLayout(self.rows)
        layout.addWidget(self.outcome)
        layout.addWidget(self.buttons)
        self._preview: Callable[[], str] = str
        self._apply: Callable[[], object] = str

    def add(self, name: str, caption: str, widget: Any, changed: Any) -> Any:
        """Adds a row. `changed` is the widget's signal."""
        widget.setObjectName(name)
        self.rows.addRow(caption, widget)
        changed.connect(lambda *_: self._attempt(self._preview))
        return widget

    def line(self, name: str, caption: str, text: str = "", example: str = "") -> QtWidgets.QLineEdit:
        field = QtWidgets.QLineEdit(text)
        field.setPlaceholderText(example)
        return self.add(name, caption, field, field.textChanged)

    def size_line(self, name: str, caption: str, texts: tuple[str, str], example: str = "") -> Callable[[], str]:
        """A row for the shown and the exact text of a size. Its reader gives the exact one unless it was edited."""
        field = self.line(name, caption, texts[0], example)
        return lambda: texts[1] if field.text() == texts[0] else field.text()

    def check(self, name: str, caption: str, checked: bool) -> QtWidgets.QCheckBox:
        box = QtWidgets.QCheckBox(caption)
        box.setChecked(checked)
        return self.add(name, "", box, box.toggled)

    def options(self, name: str, caption: str, titles: list[str], current: int) -> QtWidgets.QComboBox:
        box = QtWidgets.QComboBox()
        box.addItems(titles)
        box.setCurrentIndex(current)
        return self.add(name, caption, box, box.currentIndexChanged)

    def number(self, field: QtWidgets.QLineEdit) -> float | None:
        return typed_number(field.text(), self.rows.labelForField(field).text())

    def ask(self, preview: Callable[[], str], apply: Callable[[], object] = str) -> None:
        """Both functions may refuse the values. Raises Cancelled unless `apply` ran."""
        self._preview, self._apply = preview, apply
        self._attempt(preview)
        confirm(self)

    def _finish(self) -> str:
        self._preview()
        self._apply()
        self.accept()
        return ""

    def _attempt(self, action: Callable[[], str]) -> None:
        try:
            self.outcome.setText(action())
        except DimChainError as error:
            self.outcome.setText(noted(str(error)))
