"""A diaphragm's force and stress against its radius ratio."""

import numpy as np

from ...models.diaphragm.pressure import significant
from ...models.diaphragm.sizing import Diaphragm, ratio_curves
from ...objects.units import local
from ...solvers.verdict import FAIL
from ..qt import Qt, QtCore, QtGui, QtWidgets, painting, translate
from ..style import INCREASING, VERDICT_COLOURS


class RatioPlot(QtWidgets.QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("ratio plot")
        self.found: Diaphragm | None = None
        self.free = False
        self.setFixedHeight(self.fontMetrics().height() * 15)
        self.setToolTip(
            translate(
                "DimChain",
                "Above: the ring force on a held centre at the allowable pressure, among diaphragms of this radius "
                "and this thickness over ring width.\nBelow: the stress at this radius, thickness and pressure, "
                "and the allowable stress.\nThe dot is this diaphragm.",
            )
        )

    def show_diaphragm(self, found: Diaphragm | None, free: bool) -> None:
        self.found, self.free = found, free
        self.setVisible(found is not None)
        self.update()

    def paintEvent(self, event: QtGui.QPaintEvent) -> None:
        if (found := self.found) is None:
            return
        ratios = np.append(np.linspace(0.02, 0.98, 97), found.radius_ratio)
        force, stress = ratio_curves(found, ratios, self.free)
        line = self.fontMetrics().height()
        half = (self.height() - line) / 2
        boxes = [QtCore.QRectF(line, top + 1.3 * line, self.width() - 2 * line, half - 1.5 * line) for top in (0, half)]
        with painting(self) as painter:
            painter.setRenderHint(QtGui.QPainter.Antialiasing)
            text = translate("DimChain", "Allowable ring force if held: peak {} N").format(
                local(significant(max(force)))
            )
            self._curve(painter, boxes[0], text, ratios, force, None)
            text = translate("DimChain", "Stress: allowable {} MPa").format(local(significant(found.allowable_stress)))
            self._curve(painter, boxes[1], text, ratios, stress, found.allowable_stress)
            marks = {0.0: "0", 0.5: local(translate("DimChain", "radius ratio 0.5")), 1.0: "1"}
            for ratio, text in marks.items():
                at = boxes[1].left() + ratio * boxes[1].width()
                painter.drawText(
                    QtCore.QRectF(at - 6 * line, boxes[1].bottom() + 3, 12 * line, line), Qt.AlignCenter, text
                )

    def _curve(
        self,
        painter: QtGui.QPainter,
        box: QtCore.QRectF,
        caption: str,
        ratios: np.ndarray,
        values: np.ndarray,
        limit: float | None,
    ) -> None:
        """The last of the values is the diaphragm's own."""
        ink, top = self.palette().color(QtGui.QPalette.WindowText), 1.05 * max(*values, limit or 0.0)

        def at(ratio: float, value: float) -> QtCore.QPointF:
            return QtCore.QPointF(box.left() + ratio * box.width(), box.bottom() - value / top * box.height())

        if limit:
            painter.setPen(QtGui.QPen(QtGui.QColor(VERDICT_COLOURS[FAIL]), 1.5, Qt.DashLine))
            painter.drawLine(at(0, limit), at(1, limit))
        *points, own = map(at, ratios.tolist(), values.tolist())
        painter.setPen(QtGui.QPen(QtGui.QColor(INCREASING), 2))
        painter.drawPolyline(QtGui.QPolygonF(points))
        painter.setPen(ink)
        painter.setBrush(ink)
        painter.drawPolyline(QtGui.QPolygonF([box.topLeft(), box.bottomLeft(), box.bottomRight()]))
        for tenth in range(11):
            painter.drawLine(at(tenth / 10, 0), at(tenth / 10, -0.04 * top))
        painter.drawEllipse(own, 3, 3)
        painter.drawText(box.topLeft() - QtCore.QPointF(0, self.fontMetrics().descent() + 1), caption)
