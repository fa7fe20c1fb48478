"""Small widgets that the panels share."""

from collections.abc import Callable

from ...core.errors import DimChainError
from ..qt import Qt, QtGui, QtWidgets, icon, plain_label, translate


def typed_number(text: str, what: str) -> float | None:
    """A number that is no length or angle. None for an empty field."""
    try:
        return float(text.replace(",", ".").replace("−", "-")) if text.strip() else None
    except ValueError:
        raise DimChainError(translate("DimChain", "{}: '{}' is not a number.").format(what, text)) from None


class LiveField(QtWidgets.QLineEdit):
    """Applies its text at every keystroke.

    Text that `apply` refuses stays in the field, `refused`, while the value goes back to what it was
    before the typing began: half of a mistyped size must not stay in force.
    """

    def __init__(self, name: str, apply: Callable[[str], bool]) -> None:
        super().__init__()
        self.setObjectName(name)
        self.refused = False
        self._apply, self._before, self._stored, self._typing = apply, "", "", False
        self._before_exact = self._stored_exact = ""
        self.textEdited.connect(self._typed)
        self.editingFinished.connect(self._finished)

    def show_value(self, text: str, exact: str | None = None) -> None:
        """Shows the stored value, unless the user is at work on the field.

        `exact` is applied in place of a `text` that is rounded, should the user come back to it.
        """
        self._stored, self._stored_exact = text, text if exact is None else exact
        if not self._typing and not self.refused:
            self._before, self._before_exact = text, self._stored_exact
            self.setText(text)
            self.setCursorPosition(0)

    def _typed(self, text: str) -> None:
        self._typing = True
        self.refused = not self._apply(self._before_exact if text == self._before else text)
        if self.refused and self._stored_exact != self._before_exact:
            self._apply(self._before_exact)
            self._apply(text)  # To show the reason again.
        self._strike(False)

    def accept_text(self) -> None:
        """The refused text has been applied after all."""
        self.refused = False
        self._finished()

    def _finished(self) -> None:
        self._typing = False
        self._strike(self.refused)
        self.show_value(self._stored, self._stored_exact)

    def _strike(self, struck: bool) -> None:
        font = self.font()
        font.setStrikeOut(struck)
        self.setFont(font)


class EntryField(QtWidgets.QLineEdit):
    """Enter hands its text in. In any other field, it presses the panel's OK."""

    def __init__(self, name: str, entered: Callable[[], object]) -> None:
        super().__init__()
        self.setObjectName(name)
        self._entered = entered

    def keyPressEvent(self, event: QtGui.QKeyEvent) -> None:
        if event.key() in (Qt.Key_Return, Qt.Key_Enter) and self.text().strip():
            self._entered()
        else:
            super().keyPressEvent(event)


class Headline(QtWidgets.QWidget):
    """A verdict in words, beside its icon."""

    def __init__(self, name: str, bold: bool = True) -> None:
        super().__init__()
        self._badge, self._text = QtWidgets.QLabel(), plain_label()
        self._text.setObjectName(name)
        font = self._text.font()
        font.setBold(bold)
        self._text.setFont(font)
        line = row(self._badge, self._text)
        line.setStretch(1, 1)
        line.setAlignment(self._badge, Qt.AlignTop)
        column(self, line)

    def say(self, picture: str, text: str) -> None:
        self._badge.setPixmap(icon(picture).pixmap(round(self.fontMetrics().height() * 1.4)))
        self._text.setText(text)


def button(text: str, tip: str, action: Callable[[], object], name: str = "") -> QtWidgets.QToolButton:
    widget = QtWidgets.QToolButton()
    widget.setText(text)
    widget.setToolTip(tip)
    widget.setObjectName(name)
    widget.setSizePolicy(QtWidgets.QSizePolicy.Expanding, QtWidgets.QSizePolicy.Fixed)
    widget.clicked.connect(lambda: action())
    return widget


def row(*widgets: QtWidgets.QWidget) -> QtWidgets.QHBoxLayout:
    layout = QtWidgets.QHBoxLayout()
    for widget in widgets:
        layout.addWidget(widget)
    return layout


def column(parent: QtWidgets.QWidget, *items: QtWidgets.QWidget | QtWidgets.QLayout) -> QtWidgets.QVBoxLayout:
    layout = QtWidgets.QVBoxLayout(parent)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(parent.fontMetrics().height() // 4)
    for item in items:
        (layout.addLayout if isinstance(item, QtWidgets.QLayout) else layout.addWidget)(item)
    return layout


def choice(name: str, chosen: Callable[[int], object]) -> QtWidgets.QComboBox:
    """A combo box that reports only the user's own choices, and does not widen the panel."""
    box = QtWidgets.QComboBox()
    box.setObjectName(name)
    box.setSizeAdjustPolicy(QtWidgets.QComboBox.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(6)
    box.activated.connect(chosen)
    return box


def form(parent: QtWidgets.QWidget, rows: list[tuple[str, QtWidgets.QWidget]]) -> QtWidgets.QGridLayout:
    """A grid, since Qt 5's own form keeps the space of hidden rows."""
    layout = QtWidgets.QGridLayout(parent)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setColumnStretch(1, 1)
    for row, (label, widget) in enumerate(rows):
        caption = QtWidgets.QLabel(label)
        layout.addWidget(caption, row, 0)
        layout.addWidget(widget, row, 1)
        caption.setBuddy(widget)
    return layout


def show_row(layout: QtWidgets.QGridLayout, widget: QtWidgets.QWidget, shown: bool) -> None:
    widget.setVisible(shown)
    for caption in layout.parentWidget().findChildren(QtWidgets.QLabel):
        if caption.buddy() is widget:
            caption.setVisible(shown)
