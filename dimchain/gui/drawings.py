"""The dialog that sets a chain's tolerances beside those of its drawings."""

from collections.abc import Callable
from typing import Any

import FreeCADGui

from .. import api
from ..cad.geometry import DocObject
from ..objects.comparison import AGREES, DIFFERS, UNCLEAR, Comparison
from ..objects.units import noted, units
from .actions import reporting, run
from .language import translate_message
from .qt import QtWidgets, icon, plain_label, translate


def _stated(tolerance: str, link: DocObject) -> str:
    return units(link).tolerance_field(tolerance, float(link.Nominal))[0]


def _state(row: Comparison) -> tuple[str, str]:
    return {
        AGREES: ("pass", translate("DimChain", "Agrees")),
        DIFFERS: ("fail", translate("DimChain", "Differs")),
        UNCLEAR: ("broken", translate("DimChain", "Unclear")),
    }.get(row.state, ("unused", translate("DimChain", "Not found")))


class DrawingsDialog(QtWidgets.QDialog):
    """Each button acts on the selected rows, or on all if none is selected."""

    def __init__(self, chain: DocObject) -> None:
        self.rows = api.compare_drawings(chain)
        super().__init__(FreeCADGui.getMainWindow())
        self.chain = chain
        self.setWindowTitle(translate("DimChain", "{} and its drawings").format(chain.Title))
        titles = [
            translate("DimChain", "Link"),
            translate("DimChain", "In the chain"),
            translate("DimChain", "On the drawing"),
            translate("DimChain", "Dimension"),
            translate("DimChain", "State"),
        ]
        self.table = QtWidgets.QTableWidget(0, len(titles), objectName="comparisons")
        self.table.setHorizontalHeaderLabels(titles)
        self.table.setEditTriggers(QtWidgets.QAbstractItemView.NoEditTriggers)
        self.table.setSelectionBehavior(QtWidgets.QAbstractItemView.SelectRows)
        self.table.verticalHeader().hide()
        self.table.horizontalHeader().setStretchLastSection(True)
        self.table.itemSelectionChanged.connect(self._enable)
        self.summary = plain_label()
        buttons = QtWidgets.QDialogButtonBox(QtWidgets.QDialogButtonBox.Close)
        buttons.rejected.connect(self.reject)
        self.take = self._button(buttons, "take", translate("DimChain", "Take from drawing"), api.take_from_drawings)
        self.write = self._button(buttons, "write", translate("DimChain", "Write to drawing"), api.write_to_drawings)
        layout = QtWidgets.QVBoxLayout(self)
        for widget in (self.table, self.summary, buttons):
            layout.addWidget(widget)
        self._fill()
        line = self.fontMetrics().height()
        self.resize(46 * line, 22 * line)

    def _button(self, box: Any, name: str, text: str, action: Callable[..., Any]) -> QtWidgets.QPushButton:
        button = box.addButton(text, QtWidgets.QDialogButtonBox.ActionRole)
        button.setObjectName(name)
        button.setAutoDefault(False)
        button.setToolTip(translate("DimChain", "Acts on the selected rows, or on all if none is selected."))
        button.clicked.connect(lambda: self._act(action))
        return button

    def _selected(self) -> list[Comparison]:
        return [self.rows[index.row()] for index in self.table.selectionModel().selectedRows()]

    def _act(self, action: Callable[..., Any]) -> None:
        with reporting():
            links = [row.link for row in self._selected() if row.state == DIFFERS]
            run(action, list(dict.fromkeys(links)) or self.chain)
            self.rows = api.compare_drawings(self.chain)
            self._fill()

    def _fill(self) -> None:
        self.table.clearSelection()
        self.table.setRowCount(len(self.rows))
        for number, row in enumerate(self.rows):
            picture, word = _state(row)
            cells = [
                row.link.Proxy.term(row.link).name,
                _stated(row.chain, row.link) or translate("DimChain", "assumed"),
                _stated(row.drawing, row.link)
                or (translate("DimChain", "none") if row.state in (AGREES, DIFFERS) and not row.remark else ""),
                row.dimension.Label if row.dimension else "",
                f"{word}. {translate_message(row.remark)}" if row.remark else word,
            ]
            for column, text in enumerate(cells):
                self.table.setItem(number, column, QtWidgets.QTableWidgetItem(text))
            self.table.item(number, len(cells) - 1).setIcon(icon(picture))
        for column in range(self.table.columnCount() - 1):
            self.table.resizeColumnToContents(column)
        self.table.resizeRowsToContents()
        text = translate("DimChain", "Disagreements: {}.").format(sum(row.state == DIFFERS for row in self.rows))
        if unchecked := sum(row.state not in (AGREES, DIFFERS) for row in self.rows):
            text += " " + translate("DimChain", "Not compared: {}.").format(unchecked)
            text += " " + translate("DimChain", "To name a link's dimension yourself, use Tie link to dimension.")
        remarks = " ".join(row.remark for row in self.rows)
        self.summary.setText(text + noted(remarks, self.chain).removeprefix(remarks))
        self._enable()

    def _enable(self) -> None:
        rows = [row for row in self._selected() or self.rows if row.state == DIFFERS]
        self.take.setEnabled(any(row.drawing for row in rows))
        self.write.setEnabled(any(row.chain for row in rows))
