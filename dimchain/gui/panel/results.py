"""The three analyses side by side, the distribution against the limits, and what the result rests on."""

from ...core.formatting import format_number
from ...objects.chain import FAIL, PASS, UNCHECKED
from ...solvers.results import Result, Scatter
from ..qt import Qt, QtWidgets, icon, plain_label, translate
from ..style import VERDICT_ICONS, verdict_word
from .distribution import Distribution
from .fields import column, fit_height
from .session import Section, Session


def format_rate(rate: float) -> str:
    if rate >= 0.001:
        return f"{rate * 100:.3g} %"
    return "< 0.001 ppm" if 0 < rate < 1e-9 else f"{format_number(float(f'{rate * 1e6:.3g}'))} ppm"


def _cells(result: Result) -> list[str]:
    limits = [format_number(result.minimum, 4), format_number(result.maximum, 4)]
    if not isinstance(result, Scatter):
        return [*limits, "", "", "", ""]
    rate = "" if result.holds is None else format_rate(result.reject_rate)
    if rate and not result.reject_rate and hasattr(result, "trials"):
        rate = f"0 / {result.trials}"
    capability = " / ".join("–" if each is None else f"{each:.2f}" for each in (result.cp, result.cpk))
    return [*limits, format_number(result.mean, 4), format_number(result.sigma, 5), rate, capability]


class Results(Section):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        rows = [
            translate("DimChain", "Verdict"),
            translate("DimChain", "Minimum"),
            translate("DimChain", "Maximum"),
            translate("DimChain", "Mean"),
            translate("DimChain", "Sigma"),
            translate("DimChain", "Rejects"),
            "Cp / Cpk",
        ]
        self.table = table = QtWidgets.QTableWidget(len(rows), 3)
        table.setObjectName("results")
        table.setVerticalHeaderLabels(rows)
        table.setHorizontalHeaderLabels(
            [
                translate("DimChain", "Worst case"),
                translate("DimChain", "Statistical"),
                translate("DimChain", "Monte Carlo"),
            ]
        )
        table.horizontalHeader().setSectionResizeMode(QtWidgets.QHeaderView.Stretch)
        table.verticalHeader().setMinimumSectionSize(1)
        table.verticalHeader().setDefaultSectionSize(round(self.fontMetrics().height() * 1.4))
        table.setEditTriggers(QtWidgets.QAbstractItemView.NoEditTriggers)
        fit_height(table, len(rows))
        table.setMinimumWidth(self.fontMetrics().horizontalAdvance(" < 0.001 ppm ") * 4)
        self.plot, self.notes = Distribution(), plain_label()
        self.notes.setObjectName("notes")
        column(self, table, self.plot, self.notes)

    def reload(self) -> None:
        solved = self.session.solved
        self.table.clearContents()
        for place, result in enumerate((solved.worst, solved.scatter, solved.simulation) if solved else ()):
            verdict = {True: PASS, False: FAIL, None: UNCHECKED}[result.holds]
            heading = QtWidgets.QTableWidgetItem(icon(VERDICT_ICONS[verdict]), verdict_word(verdict))
            self.table.setItem(0, place, QtWidgets.QTableWidgetItem() if result.holds is None else heading)
            for number, text in enumerate(_cells(result), 1):
                item = QtWidgets.QTableWidgetItem(text)
                item.setTextAlignment(Qt.AlignRight | Qt.AlignVCenter)
                self.table.setItem(number, place, item)
        self.plot.show_chain(solved)
        self.notes.setText("\n".join(self.session.obj.Notes))
        self.notes.setVisible(bool(self.session.obj.Notes))
