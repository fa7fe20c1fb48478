"""The proposal: what it says, and each chain before and after."""

from collections.abc import Callable, Sequence

from ...cad.geometry import DocObject
from ...core.chain import Chain
from ...core.errors import DimChainError
from ...objects.units import DOWN, UP, noted, rate_text, units
from ...solvers.allocation.problem import ANALYSES
from ...solvers.verdict import VERDICTS
from ..language import translate_message
from ..panel.fields import button, choice, column
from ..panel.plain_table import fill, plain_table
from ..panel.session import quick_run
from ..qt import QtWidgets, plain_label, translate
from ..tables import fit_height
from .proposals import Proposal


def _rejects(chain: Chain) -> str:
    """By simulation, which follows the links' own laws and the true closing function."""
    if chain.minimum is None and chain.maximum is None:
        return ""
    try:
        run = quick_run(chain, 200_000)
    except DimChainError as error:
        return translate_message(str(error))
    return rate_text(run.reject_rate) if run.rejects else f"< {rate_text(run.reject_interval[1])}"


class Outcome(QtWidgets.QWidget):
    """`chosen` is called when another proposal is shown."""

    def __init__(self, doc: DocObject, chosen: Callable[[], None]) -> None:
        super().__init__()
        self.proposals: Sequence[Proposal] = ()
        self._doc, self._chosen = doc, chosen
        self.which = choice("proposal", lambda _: self._show())
        self.which.setToolTip(translate("DimChain", "Alternatives trade some error for even grades and plain letters"))
        self.summary, self.notes = plain_label(), plain_label()
        self.summary.setObjectName("summary")
        self.notes.setObjectName("remarks")
        headings = [translate("DimChain", "Chain"), translate("DimChain", "Limits"), translate("DimChain", "Rejects")]
        self.comparison, self.parts = plain_table("comparison", headings), plain_table("parts", [])
        self.comparison.setToolTip(translate("DimChain", "Rejects are simulated with each link's own law"))
        self.copy = button(
            translate("DimChain", "Copy"),
            translate("DimChain", "Copies the proposal, to paste into a spreadsheet or a drawing's notes"),
            lambda: QtWidgets.QApplication.clipboard().setText(self.text()),
            "copy",
        )
        column(self, self.which, self.summary, self.comparison, self.parts, self.notes, self.copy)

    @property
    def proposal(self) -> Proposal | None:
        return self.proposals[self.which.currentIndex()] if self.proposals else None

    def show_proposals(self, proposals: Sequence[Proposal], message: str = "") -> None:
        self.proposals = proposals
        self.which.clear()
        self.which.addItems([each.title for each in proposals])
        self.which.setVisible(len(proposals) > 1)
        self._show(message)

    def _show(self, message: str = "") -> None:
        shown = self.proposal or Proposal(noted(message, self._doc))
        self.summary.setText(shown.summary)
        self.summary.setFrameShape(QtWidgets.QFrame.NoFrame if self.proposal else QtWidgets.QFrame.StyledPanel)
        self._compare(shown)
        self.parts.setColumnCount(len(shown.headings))
        self.parts.setHorizontalHeaderLabels(list(shown.headings))
        fill(self.parts, list(shown.rows), shown.verdicts)
        for table in (self.comparison, self.parts):
            table.setVisible(table.rowCount() > 0)
            fit_height(table, 15)
        self.notes.setText(noted("\n".join(shown.notes), self._doc))
        self.notes.setVisible(bool(shown.notes))
        self.copy.setVisible(self.proposal is not None)
        self._chosen()

    def _compare(self, shown: Proposal) -> None:
        rows, verdicts = [], []
        for check in shown.checks:
            chain, was = check.before, ANALYSES[check.analysis](check.before)
            sizes = units(self._doc, chain.unit)
            limits = f"{sizes.field(chain.minimum, UP)[0]}..{sizes.field(chain.maximum, DOWN)[0]}"
            rows += [
                [
                    chain.name,
                    limits.strip(".") and limits,
                    "" if check.selected else translate("DimChain", "not selected"),
                ],
                [translate("DimChain", "before"), sizes.span(was.minimum, was.maximum), _rejects(chain)],
                [
                    translate("DimChain", "after"),
                    sizes.span(check.result.minimum, check.result.maximum),
                    _rejects(check.after),
                ],
            ]
            verdicts += ["", VERDICTS[was.holds], VERDICTS[check.result.holds]]
        fill(self.comparison, rows, verdicts)
        bold = self.font()
        bold.setBold(True)
        for number in range(0, len(rows), 3):
            for place in range(2):
                self.comparison.item(number, place).setFont(bold)

    def text(self) -> str:
        shown = self.proposal or Proposal("")
        rows = [[link.name, units(self._doc, link.unit).link(link)] for link in shown.links.values()] + [
            list(shown.headings),
            *shown.rows,
        ]
        return "\n".join([shown.summary, *("\t".join(row) for row in rows if row), *shown.notes])
