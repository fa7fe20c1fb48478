"""The closing link's distribution against the required and the worst-case limits."""

from ...objects.units import DOWN, UP, Units, units
from ...solvers.verdict import FAIL
from ..qt import Qt, QtCore, QtGui, QtWidgets, painting, translate
from ..style import INCREASING, VERDICT_COLOURS
from .session import Solved


class Distribution(QtWidgets.QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.solved: Solved | None = None
        self._shown = units()
        self.setFixedHeight(self.fontMetrics().height() * 6)
        self.setToolTip(
            translate(
                "DimChain", "Bars: simulated assemblies. Shaded: outside the requirement. Bracket: the worst case."
            )
        )

    def show_chain(self, solved: Solved | None, shown: Units) -> None:
        self.solved, self._shown = solved, shown
        self.setVisible(solved is not None)
        self.update()

    def paintEvent(self, event: QtGui.QPaintEvent) -> None:
        if self.solved:
            with painting(self) as painter:
                self._paint(painter, self.solved)

    def _paint(self, painter: QtGui.QPainter, solved: Solved) -> None:
        chain, worst, (edges, shares) = solved.chain, solved.worst, solved.simulation.histogram
        marks = [each for each in (chain.minimum, chain.maximum, worst.minimum, worst.maximum) if each is not None]
        marks += [edges[0], edges[-1]] if solved.simulation.sigma else []
        span = max(max(marks) - min(marks), 1e-6)
        line, width = self.fontMetrics().height(), self.width()
        top, floor = line + 2, self.height() - 1.8 * line
        ink, reject = self.palette().color(QtGui.QPalette.WindowText), QtGui.QColor(VERDICT_COLOURS[FAIL])

        def x(value: float) -> float:
            return (0.06 + 0.88 * (value - min(marks)) / span) * width

        def write(text: str, at: float, y: float, side: int) -> None:
            """Writes to the right of `at` (side 1), to its left (−1) or centred, within the widget."""
            size = self.fontMetrics().horizontalAdvance(text) + 2
            left = min(max(at + (side - 1) * size / 2, 0), width - size)
            painter.drawText(QtCore.QRectF(left, y, size, line), Qt.AlignCenter, text)

        for low, high, share in zip(edges, edges[1:], shares if solved.simulation.sigma else (), strict=False):
            tall = (floor - top) * share / max(shares)
            good = chain.accepts((low + high) / 2, (low + high) / 2) is not False
            painter.fillRect(
                QtCore.QRectF(x(low), floor - tall, x(high) - x(low), tall),
                QtGui.QColor(INCREASING) if good else reject,
            )
        shade = QtGui.QColor(reject)
        shade.setAlpha(45)
        limits = [(limit, end) for limit, end in ((chain.minimum, 0), (chain.maximum, width)) if limit is not None]
        for limit, end in limits:
            painter.fillRect(
                QtCore.QRectF(QtCore.QPointF(x(limit), top), QtCore.QPointF(end, floor)).normalized(), shade
            )
            painter.setPen(QtGui.QPen(reject, 2))
            painter.drawLine(QtCore.QLineF(x(limit), top, x(limit), floor))
            painter.setPen(ink)
            write(self._shown.field(limit, DOWN if end else UP)[0], x(limit), 0, 1 if end else -1)
        painter.setPen(ink)
        painter.drawLine(QtCore.QLineF(0, floor, width, floor))
        left, right, level = x(worst.minimum), x(worst.maximum), floor + line / 2
        painter.drawPolyline(
            QtGui.QPolygonF(
                [QtCore.QPointF(*p) for p in ((left, floor), (left, level), (right, level), (right, floor))]
            )
        )
        text = translate("DimChain", "worst case {}..{}").format(*self._shown.ends(worst.minimum, worst.maximum))
        write(text, (left + right) / 2, level + 1, 0)
