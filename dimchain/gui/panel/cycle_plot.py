"""A curve or a band against the driver's position."""

from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np

from ...objects.units import DOWN, UP, units
from ...solvers.verdict import FAIL
from ..qt import Qt, QtCore, QtGui, QtWidgets, painting
from ..style import INCREASING, VERDICT_COLOURS


@dataclass
class Curves:
    """`low` and `high` bound a band about `middle`. `bad` marks positions; `limits` are levels."""

    positions: np.ndarray
    middle: np.ndarray
    low: np.ndarray
    high: np.ndarray
    bad: np.ndarray
    limits: list[float] = field(default_factory=list)


class CyclePlot(QtWidgets.QWidget):
    """A click or a drag reports the index of the nearest position."""

    def __init__(self, picked: Callable[[int], object]) -> None:
        super().__init__()
        self.curves: Curves | None = None
        self.along = self.across = units()
        self.at, self._picked, self._left = 0.0, picked, 0.0
        self.setObjectName("cycle plot")
        self.setFixedHeight(self.fontMetrics().height() * 7)

    def mousePressEvent(self, event: QtGui.QMouseEvent) -> None:
        if self.curves:
            x = event.position().x() if hasattr(event, "position") else event.x()
            share = (x - self._left) / (self.width() - self._left)
            self._picked(round(min(max(share, 0), 1) * (len(self.curves.positions) - 1)))

    mouseMoveEvent = mousePressEvent

    def paintEvent(self, event: QtGui.QPaintEvent) -> None:
        if self.curves:
            with painting(self) as painter:
                self._paint(painter, self.curves)

    def _paint(self, painter: QtGui.QPainter, curves: Curves) -> None:
        values = np.concatenate([curves.middle, curves.low, curves.high, curves.limits])
        low, high, (first, last) = np.nanmin(values), np.nanmax(values), curves.positions[[0, -1]]
        metrics, ends = self.fontMetrics(), [self.across.value(high, UP, 3), self.across.value(low, DOWN, 3)]
        line, left = metrics.height(), max(map(metrics.horizontalAdvance, ends)) + 4
        box = QtCore.QRectF(left, 1, self.width() - left - 1, self.height() - line - 2)
        self._left = left

        def x(position: float) -> float:
            return box.left() + box.width() * (position - first) / (last - first)

        def y(value: float) -> float:
            return box.bottom() - box.height() * (value - low) / max(high - low, 1e-9)

        def outline(indices: np.ndarray, levels: np.ndarray) -> list[QtCore.QPointF]:
            return [QtCore.QPointF(x(curves.positions[i]), y(levels[i])) for i in indices]

        ink, good = self.palette().color(QtGui.QPalette.WindowText), QtGui.QColor(INCREASING)
        bad = QtGui.QColor(VERDICT_COLOURS[FAIL])
        painter.setPen(Qt.NoPen)
        half = box.width() / (len(curves.positions) - 1) / 2
        for run in _runs(curves.bad):
            start, end = max(x(curves.positions[run[0]]) - half, left), x(curves.positions[run[-1]]) + half
            painter.fillRect(
                QtCore.QRectF(start, box.top(), end - start, box.height()), QtGui.QBrush(bad, Qt.BDiagPattern)
            )
        painter.setRenderHint(QtGui.QPainter.Antialiasing)
        painter.setBrush(QtGui.QColor(*good.getRgb()[:3], 90))
        for run in _runs(np.isfinite(curves.high - curves.low)):
            painter.drawPolygon(QtGui.QPolygonF(outline(run, curves.high) + outline(run[::-1], curves.low)))
        painter.setBrush(Qt.NoBrush)
        painter.setPen(QtGui.QPen(good, 1.5))
        painter.drawPolyline(QtGui.QPolygonF(outline(np.arange(len(curves.positions)), curves.middle)))
        painter.setPen(QtGui.QPen(bad, 1.5))
        for limit in curves.limits:
            painter.drawLine(QtCore.QLineF(box.left(), y(limit), box.right(), y(limit)))
        painter.setPen(ink)
        painter.drawRect(box)
        painter.drawLine(QtCore.QLineF(x(self.at), box.top(), x(self.at), box.bottom()))
        side, foot = QtCore.QRectF(0, 0, left - 3, box.bottom()), QtCore.QRectF(left, box.bottom(), box.width(), line)
        painter.drawText(side, Qt.AlignRight | Qt.AlignTop, ends[0])
        painter.drawText(side, Qt.AlignRight | Qt.AlignBottom, ends[1])
        for place, position in ((Qt.AlignLeft, first), (Qt.AlignHCenter, (first + last) / 2), (Qt.AlignRight, last)):
            painter.drawText(foot, place, self.along.value(position, decimals=1))


def _runs(flags: np.ndarray) -> list[np.ndarray]:
    """The indices of each unbroken run of true flags."""
    found = np.flatnonzero(flags)
    return np.split(found, np.flatnonzero(np.diff(found) > 1) + 1) if found.size else []
