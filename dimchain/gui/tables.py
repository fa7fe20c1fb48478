"""Tables that are as tall as their rows."""

from .qt import Qt, QtWidgets


def fit_height(table: QtWidgets.QTableWidget, most_rows: int) -> None:
    """Makes a table as tall as its rows, so that the panel scrolls and not the table."""
    rows = max(1, min(table.rowCount(), most_rows))
    height = table.horizontalHeader().sizeHint().height() + rows * table.verticalHeader().defaultSectionSize()
    table.setFixedHeight(height + 2 * table.frameWidth() + 2)
    table.setProperty("most rows", most_rows)
    table.setHorizontalScrollBarPolicy(Qt.ScrollBarAlwaysOff)


def refit_tables(form: QtWidgets.QWidget) -> None:
    """A theme gives a table its borders and padding only once it is in the task panel."""
    for table in form.findChildren(QtWidgets.QTableWidget):
        if most_rows := table.property("most rows"):
            table.ensurePolished()
            fit_height(table, most_rows)
