"""A mechanism over its whole cycle: the sweep, its plot and the animation."""

import time
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from ... import api
from ...cad.geometry import DocObject
from ...core.chain import Chain
from ...core.errors import DimChainError
from ...models.planar.measures import Measure
from ...models.planar.mechanism import Motion, State
from ...models.planar.output import Sweep, sweep
from ...objects.mechanism import ChainMechanism
from ...objects.model import model_of
from ...objects.units import DOWN, UP, Units, local, units
from ..annotation.motion import ACCELERATION, VELOCITY, MotionDrawing
from ..qt import Qt, QtCore, QtGui, QtWidgets, plain_label, translate
from ..tables import fit_height
from .cycle_plot import Curves, CyclePlot
from .fields import button, choice, column, row
from .plain_table import fill, plain_table
from .session import Section, Session

_STEPS = 360
_SECONDS_A_CYCLE = 5


def measure_units(obj: DocObject) -> tuple[Units, Units]:
    """Of the driver and of the output."""
    return units(obj, Measure.parse(obj.Model.Driver).unit), units(obj)


def _speed_unit(driver: Units) -> str:
    return {
        "deg": translate("DimChain", "°/s"),
        "mm": translate("DimChain", "mm/s"),
        "in": translate("DimChain", "in/s"),
    }[driver.name]


def _state(shown: Units, state: State, decimals: int) -> list[str]:
    """The position, the velocity and the acceleration. A point has two of each."""
    between = "; " if "," in local("0.5") else ", "
    return [
        between.join(shown.number(each, decimals=decimals) for each in np.ravel(part))
        + (shown.mark and shown.mark + per)
        for part, per in zip(vars(state).values(), ("", "/s", "/s²"), strict=False)
    ]


class Cycle(Section):
    """Looks at any position of the driver, and stores nothing."""

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.drawing = MotionDrawing(session.obj.Model)
        self.band: Sweep | None = None
        self.motion: Motion | None = None
        self.at, self._started, self._first = 0.0, 0.0, 0
        self._chain_at: object = None
        self._swept: object = None
        self.timer = QtCore.QTimer(self)
        self.timer.timeout.connect(self._tick)
        self.timer.start(40)
        self.plot = CyclePlot(self._go_to)
        self.shown = choice("plotted", lambda _: self._plot())
        self.shown.addItems(
            [
                translate("DimChain", "Tolerance band about the nominal"),
                translate("DimChain", "Output"),
                translate("DimChain", "Output's velocity"),
                translate("DimChain", "Output's acceleration"),
            ]
        )
        self.summary, self.here = plain_label(), plain_label()
        self.summary.setObjectName("sweep summary")
        self.here.setObjectName("output here")
        self.slider = QtWidgets.QSlider(Qt.Horizontal)
        self.slider.setObjectName("sweep")
        self.slider.setRange(0, _STEPS - 1)
        self.slider.valueChanged.connect(self._go_to)
        self.play = button(
            translate("DimChain", "Play"),
            translate("DimChain", "Animates the drawing, not the model"),
            self._restart,
            "play",
        )
        self.play.setCheckable(True)
        worst = button(
            translate("DimChain", "Worst position"),
            translate("DimChain", "Solves the chain where the mechanism jams, or else where the band is widest"),
            lambda: self._solve_at(self.band.worst_position if self.band else self.at),
            "worst position",
        )
        here = button(
            translate("DimChain", "Solve here"),
            translate("DimChain", "Solves the chain at the position that is shown"),
            lambda: self._solve_at(self.at),
            "solve here",
        )
        self.speed = QtWidgets.QDoubleSpinBox()
        self.speed.setObjectName("driver speed")
        self.speed.setRange(-1e6, 1e6)
        self.speed.setValue(60)
        self.speed.setMinimumWidth(self.fontMetrics().horizontalAdvance("000.00 °/s"))  # Not that of its range.
        self.speed.setToolTip(translate("DimChain", "The driver's speed"))
        self.speed.valueChanged.connect(lambda _: self.reload())
        self.arrows = {
            "velocity": _legend("velocity", translate("DimChain", "Velocity"), VELOCITY, self._show),
            "acceleration": _legend("acceleration", translate("DimChain", "Acceleration"), ACCELERATION, self._show),
        }
        headings = [
            "",
            translate("DimChain", "Position"),
            translate("DimChain", "Per s"),
            translate("DimChain", "Per s²"),
        ]
        self.table = plain_table("motion", headings)
        self.table.setToolTip(translate("DimChain", "Points as x and y, and bars in degrees"))
        controls = row(self.speed, *self.arrows.values())
        buttons = row(self.play, worst, here)
        column(self, self.shown, self.plot, self.slider, buttons, self.summary, self.here, controls, self.table)

    def reload(self) -> None:
        model, solved = model_of(self.session.obj, ChainMechanism), self.session.solved
        self.setVisible(bool(model and solved))
        try:
            if model and solved:
                self._sweep(model, solved.chain)
                return
        except DimChainError as error:
            self.summary.setText(str(error))
        self._stop()
        self.band = self.motion = self.plot.curves = None
        self.plot.update()
        self.drawing.clear()
        self.here.clear()
        fill(self.table, [])

    def _sweep(self, model: DocObject, chain: Chain) -> None:
        mechanism, self._output = model.Proxy.mechanism(model), Measure.parse(model.Output)
        self._skeleton = model.Proxy.reading(model).skeleton
        self.plot.along, self.plot.across = measure_units(self.session.obj)
        positions = mechanism.positions(_STEPS)
        # Neither the chain's own position nor its requirement changes the band.
        limits = [(link.name, link.minimum, link.nominal, link.maximum) for link in chain.links]
        inputs = (mechanism, self._output, limits, getattr(chain.function, "expansion", ()))
        self.band = replace(self.band, chain=chain) if self.band and inputs == self._swept else sweep(chain, positions)
        self._swept = inputs
        self.motion = mechanism.motion(positions, self.speed.value() * self.plot.along.scale)
        self.speed.setSuffix(f" {_speed_unit(self.plot.along)}")
        self.drawing.show_cycle(model.Proxy.reading(model), self.motion, self._output.points)
        if self._chain_at != (chain_at := (mechanism, model.Proxy.position(model))):
            self._chain_at, self.at = chain_at, chain_at[1]
        self.summary.setText("\n".join(self._findings(self.band, self.motion)))
        self._plot()
        self._show()

    def _findings(self, band: Sweep, motion: Motion) -> list[str]:
        driver, output = measure_units(self.session.obj)
        worst, found = driver.value(band.worst_position, decimals=2), []
        if len(band.jams):
            text = translate("DimChain", "Some good parts jam at {} of {} positions, first at {}.")
            found.append(text.format(len(band.jams), _STEPS, worst))
        else:
            i = int(np.argmax(band.maximum - band.minimum))
            upper, lower = band.maximum[i] - band.nominal[i], band.minimum[i] - band.nominal[i]
            deviations = output.number(upper, UP, signed=True), output.value(lower, DOWN, signed=True)
            found.append(translate("DimChain", "The band is widest at {}: {}/{}.").format(worst, *deviations))
        if band.chain.minimum is not None or band.chain.maximum is not None:
            text = translate("DimChain", "The worst case fails the requirement at {} of {} positions.")
            holds = translate("DimChain", "The worst case meets the requirement at every position.")
            found.append(text.format(len(band.failures), _STEPS) if len(band.failures) else holds)
        for dead in motion.mechanism.dead_points:
            points = ", ".join(name for name in dead.points if name in self._skeleton.shown)
            text = translate("DimChain", "Dead point of {} with the driver at {}.")
            found.append(
                text.format(points or translate("DimChain", "a slide"), driver.value(dead.position, decimals=3))
            )
        return found + [translate("DimChain", "No dead points.")] * (not motion.mechanism.dead_points)

    def _plot(self) -> None:
        if not (band := self.band) or not self.motion:
            return
        state, shown = self.motion.of(self._output), self.shown.currentIndex()
        bad = np.isin(band.positions, band.failures)
        if shown == 0:
            curves = Curves(
                band.positions, 0 * band.nominal, band.minimum - band.nominal, band.maximum - band.nominal, bad
            )
        elif shown == 1:
            limits = [each for each in (band.chain.minimum, band.chain.maximum) if each is not None]
            curves = Curves(band.positions, band.nominal, band.minimum, band.maximum, bad, limits)
        else:
            rate = state.velocity if shown == 2 else state.acceleration
            curves = Curves(band.positions, rate, rate, rate, np.zeros_like(bad))
        self.plot.curves = curves
        self.plot.update()

    def _go_to(self, index: int) -> None:
        if self.band:
            self.at = float(self.band.positions[index])
            self._show()

    def _show(self) -> None:
        if not self.band or not self.motion:
            return
        mechanism, positions = self.motion.mechanism, self.band.positions
        motion, at = mechanism.motion(self.at, self.speed.value() * self.plot.along.scale), self.at
        if mechanism.driver.unit == "deg" and not positions[0] - 1 <= at <= positions[-1] + 1:
            at = positions[0] + (at - positions[0]) % 360
        self.slider.blockSignals(True)
        self.slider.setValue(int(np.argmin(np.abs(positions - at))))
        self.slider.blockSignals(False)
        self.plot.at = at
        self.plot.update()
        self.drawing.show_pose(motion, [rate for rate, box in self.arrows.items() if box.isChecked()])
        output, points = motion.of(self._output), motion.points
        text = translate("DimChain", "At {}: {} = {}, velocity {}, acceleration {}")
        rates = _state(self.plot.across, output, 3)
        self.here.setText(text.format(self.plot.along.value(self.at, decimals=3), self._output, *rates))
        lengths, angles = (units(self.session.obj, unit) for unit in ("mm", "deg"))
        rows = [[name, *_state(lengths, points[name], 1)] for name in self._skeleton.shown]
        bars = [ends for ends in self._skeleton.lines if set(ends) <= set(self._skeleton.shown)]
        rows += [["–".join(ends), *_state(angles, motion.of(Measure("angle", *ends)), 1)] for ends in bars]
        fill(self.table, rows)
        fit_height(self.table, 8)

    def _solve_at(self, position: float) -> None:
        self._stop()
        self.at = round(position, 6)
        self.session.edit(api.set_mechanism, self.session.obj, position=self.at)

    def _restart(self) -> None:
        self._started, self._first = time.monotonic(), self.slider.value()

    def _stop(self) -> None:
        self.play.setChecked(False)

    def _tick(self) -> None:
        if self.motion and self.play.isChecked():
            self._advance()
        elif self.motion and self.drawing.camera_moved:
            self._show()

    def _advance(self) -> None:
        """A crank goes round. Any other driver goes to and fro."""
        assert self.motion
        gone = round((time.monotonic() - self._started) / _SECONDS_A_CYCLE * _STEPS)
        index = self._first + (gone if self.speed.value() >= 0 else -gone)
        if self.motion.mechanism.turns_fully:
            self._go_to(index % _STEPS)
        else:
            self._go_to(_STEPS - 1 - abs(index % (2 * _STEPS - 2) - _STEPS + 1))

    def close_drawing(self) -> None:
        self.band = self.motion = None
        self.session.sections.remove(self)
        self.drawing.remove()


def _legend(name: str, text: str, colour: str, changed: Callable[[], object]) -> QtWidgets.QCheckBox:
    box = QtWidgets.QCheckBox(text)
    swatch = QtGui.QPixmap(box.fontMetrics().height(), box.fontMetrics().height() // 3)
    swatch.fill(QtGui.QColor(colour))
    box.setObjectName(f"{name} arrows")
    box.setIcon(QtGui.QIcon(swatch))
    box.setChecked(True)
    box.toggled.connect(lambda _: changed())
    return box
