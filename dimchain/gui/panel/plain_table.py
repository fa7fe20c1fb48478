"""A table that only shows text."""

from collections.abc import Sequence

from ..qt import QtWidgets, icon
from ..style import VERDICT_ICONS, verdict_word


def plain_table(name: str, headings: list[str]) -> QtWidgets.QTableWidget:
    table = QtWidgets.QTableWidget(0, len(headings))
    table.setObjectName(name)
    table.setHorizontalHeaderLabels(headings)
    table.horizontalHeader().setSectionResizeMode(QtWidgets.QHeaderView.ResizeToContents)
    table.horizontalHeader().setStretchLastSection(True)
    table.verticalHeader().hide()
    table.verticalHeader().setDefaultSectionSize(round(table.fontMetrics().height() * 1.6))
    table.setEditTriggers(QtWidgets.QAbstractItemView.NoEditTriggers)
    table.setSelectionBehavior(QtWidgets.QAbstractItemView.SelectRows)
    table.setSelectionMode(QtWidgets.QAbstractItemView.SingleSelection)
    table.setWordWrap(False)
    return table


def fill(table: QtWidgets.QTableWidget, rows: list[list[str]], verdicts: Sequence[str] = ()) -> None:
    """A row's verdict, if it has one, is an icon in its first cell."""
    table.setRowCount(len(rows))
    for number, cells in enumerate(rows):
        for place, text in enumerate(cells):
            table.setItem(number, place, QtWidgets.QTableWidgetItem(text))
    for number, verdict in enumerate(verdicts):
        if verdict:
            table.item(number, 0).setIcon(icon(VERDICT_ICONS[verdict]))
            table.item(number, 0).setToolTip(verdict_word(verdict))
