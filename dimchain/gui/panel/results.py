"""The three analyses side by side, the distribution against the limits, and what the result rests on."""

from ...objects.units import DOWN, UP, Units, counts, local, noted, rate_text, rounded, units
from ...solvers.monte_carlo import Simulation
from ...solvers.results import Result, Scatter
from ...solvers.statistical import APPROXIMATE, CONVOLUTION, LINEAR, NORMAL, modified_rss
from ...solvers.verdict import FAIL, PASS, VERDICTS
from ..qt import Qt, QtWidgets, icon, plain_label, translate
from ..style import VERDICT_ICONS, verdict_word
from ..tables import fit_height
from .distribution import Distribution
from .fields import column
from .session import Section, Session, Solved


def _bound(rate: float) -> str:
    return f"< {rate_text(rate)}"


def _basis(solved: Solved, shown: Units) -> str:
    """Which method gave each figure, and how far it can be trusted."""
    scatter, run, rss = solved.scatter, solved.simulation, modified_rss(solved.chain)
    limits = shown.ends(rss.minimum, rss.maximum)
    lines = [translate("DimChain", "Modified RSS: {}..{}.").format(*limits)]
    if solved.chain.function:
        lines[0] += " " + translate("DimChain", "A linear estimate.")
    elif rss.holds is not None:
        lines[0] += f" {verdict_word(PASS if rss.holds else FAIL)}."
    if scatter.holds is not None or scatter.method == LINEAR:
        lines.append(
            {
                NORMAL: translate("DimChain", "Statistical rejects: exact, from the normal law."),
                CONVOLUTION: translate("DimChain", "Statistical rejects: exact, by convolution."),
                APPROXIMATE: translate("DimChain", "Statistical rejects: normal approximation. Trust Monte Carlo."),
                LINEAR: translate("DimChain", "Statistical: a linear estimate. Monte Carlo runs the full function."),
            }[scatter.method]
        )
    if scatter.holds and scatter.reject_rate > 1.01 * solved.chain.risk:
        lines.append(translate("DimChain", "Mean ± t·σ passes, but the rejects exceed the risk: the tail is long."))
    if run.holds is not None or run.unassembled:
        text = translate("DimChain", "Monte Carlo: {:,} of {:,} rejected.\nAt {:g} % confidence: {} to {}.")
        lines.append(
            counts(text).format(run.rejects, run.trials, run.confidence * 100, *map(rate_text, run.reject_interval))
        )
    if run.unassembled:
        lines.append(counts(translate("DimChain", "{:,} of them cannot be assembled.")).format(run.unassembled))
    if run.precise is False:
        lines.append(translate("DimChain", "The wanted precision was not reached."))
    return "\n".join(lines)


def _index(value: float) -> str:
    """Cp or Cpk, rounded down. A large one needs no decimals, and has no room for them."""
    decimals = 2 if abs(value) < 10 else 0
    return local(f"{rounded(value, decimals, DOWN):.{decimals}f}")


def _cells(result: Result, shown: Units) -> list[str]:
    limits = [shown.value(result.minimum, DOWN), shown.value(result.maximum, UP)]
    if not isinstance(result, Scatter):
        return [*limits, "", "", "", ""]
    rate = "" if result.holds is None else rate_text(result.reject_rate)
    if isinstance(result, Simulation) and (rate or result.unassembled):
        rate = rate_text(result.reject_rate) if result.rejects else _bound(result.reject_interval[1])
    capability = " / ".join("–" if each is None else _index(each) for each in (result.cp, result.cpk))
    return [*limits, shown.value(result.mean), shown.value(result.sigma, decimals=shown.decimals + 1), rate, capability]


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
        # A theme's padding would cut the text off in rows this low.
        table.verticalHeader().setStyleSheet("QHeaderView::section { padding-top: 0; padding-bottom: 0; }")
        table.verticalHeader().setDefaultSectionSize(round(self.fontMetrics().height() * 1.25))
        table.setEditTriggers(QtWidgets.QAbstractItemView.NoEditTriggers)
        fit_height(table, len(rows))
        table.setMinimumWidth(self.fontMetrics().horizontalAdvance(" < 0.001 ppm ") * 4)
        self.plot, self.notes = Distribution(), plain_label()
        self.notes.setObjectName("notes")
        self.basis = plain_label()
        self.basis.setObjectName("basis")
        column(self, table, self.plot, self.basis, self.notes)

    def reload(self) -> None:
        solved, shown = self.session.solved, units(self.session.obj)
        self.table.clearContents()
        self.table.setVisible(solved is not None)
        for place, result in enumerate((solved.worst, solved.scatter, solved.simulation) if solved else ()):
            verdict = VERDICTS[result.holds]
            heading = QtWidgets.QTableWidgetItem(icon(VERDICT_ICONS[verdict]), verdict_word(verdict))
            self.table.setItem(0, place, QtWidgets.QTableWidgetItem() if result.holds is None else heading)
            for number, text in enumerate(_cells(result, shown), 1):
                item = QtWidgets.QTableWidgetItem(text)
                item.setTextAlignment(Qt.AlignRight | Qt.AlignVCenter)
                self.table.setItem(number, place, item)
        for number in range(self.table.rowCount() if solved else 0):  # Without a requirement, some rows say nothing.
            self.table.setRowHidden(number, not any(self.table.item(number, i).text().strip("–/ ") for i in range(3)))
        fit_height(self.table, sum(not self.table.isRowHidden(number) for number in range(self.table.rowCount())))
        self.plot.show_chain(solved, shown)
        self.basis.setText(_basis(solved, shown) if solved else self.session.unsolved)
        self.basis.setVisible(bool(self.basis.text()))
        self.notes.setText(noted("\n".join(self.session.obj.Notes), self.session.obj))
        self.notes.setVisible(bool(self.session.obj.Notes))
