"""The panel's box for risk, temperature, other sources of variation, correlation and long simulations."""

from functools import partial
from typing import Any

from ... import api
from ...cad.clearances import Clearance
from ...core.errors import DimChainError
from ...objects.units import local, plain
from ...solvers.monte_carlo import check_run
from ...solvers.statistical import t_of
from ..qt import Qt, QtWidgets, icon, plain_label, translate
from .fields import LiveField, button, choice, column, row, typed_number
from .form_dialog import FormDialog
from .overview import show_overview
from .session import Section, Session
from .source_dialog import add_source, source_titles
from .temperature import Temperature


class Variation(Section):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.setWindowTitle(translate("DimChain", "Variation"))
        self.setWindowIcon(icon("variation"))
        self.risk, self.t = (LiveField(name, partial(self._set_risk, name)) for name in ("risk", "t"))
        self.risk.setToolTip(translate("DimChain", "The share of assemblies outside the statistical limits"))
        self.t.setToolTip(translate("DimChain", "The statistical limits are the mean ± t·σ"))
        self.sources = choice("source", self._add_source)
        self.sources.setToolTip(translate("DimChain", "Adds a link for a float or a geometric tolerance"))
        self.sources.addItem(translate("DimChain", "Add float or geometric tolerance…"))
        for kind, title in source_titles().items():
            self.sources.addItem(title, kind)
        self.offer = button(
            translate("DimChain", "Add float…"),
            translate("DimChain", "Adds the pin's float as a link that follows the model"),
            lambda: session.attempt(lambda: add_source(session.call, session.obj, "float", self._loose[0])),
            "offer",
        )
        self.offer.setSizePolicy(QtWidgets.QSizePolicy.Fixed, QtWidgets.QSizePolicy.Fixed)
        self.loose, self.pairs = plain_label(), plain_label()
        self.loose.setObjectName("loose")
        self.pairs.setObjectName("pairs")
        self._loose: list[Clearance] = []
        self._loose_for: object = None
        self.simulate = button(
            translate("DimChain", "Simulate…"),
            translate("DimChain", "Runs more trials, or until the reject rate is known well enough"),
            lambda: session.attempt(self._simulate),
            "simulate",
        )
        correlate = button(
            translate("DimChain", "Correlate…"),
            translate("DimChain", "For sizes from one batch or one set-up"),
            lambda: session.attempt(self._correlate),
            "correlate",
        )
        every = button(
            translate("DimChain", "All chains…"),
            translate("DimChain", "Lists the document's chains and the dimensions that they share"),
            lambda: session.attempt(lambda: show_overview(session.obj.Document)),
            "overview",
        )
        risk = row(QtWidgets.QLabel(translate("DimChain", "Risk, %")), self.risk, QtWidgets.QLabel("t"), self.t)
        offer, actions = row(self.loose, self.offer), row(correlate, self.simulate, every)
        column(self, risk, Temperature(session), self.sources, offer, self.pairs, actions)

    def _set_risk(self, name: str, text: str) -> bool:
        def apply() -> None:
            value = typed_number(text, translate("DimChain", "Risk") if name == "risk" else "t") or 0.0
            self.session.call(
                api.set_risk, self.session.obj, typing=self, **{name: value / (1 if name == "t" else 100)}
            )

        return self.session.attempt(apply)

    def _add_source(self, index: int) -> None:
        session, (kind, joint) = self.session, (self.sources.itemData(index), index - len(source_titles()) - 1)
        if kind:
            session.attempt(
                lambda: add_source(session.call, session.obj, kind, self._loose[joint] if joint >= 0 else None)
            )

    def _correlate(self) -> None:
        links = [link for link in api.links(self.session.obj) if link in self.session.obj.Links]
        dialog = FormDialog(
            translate("DimChain", "Correlate links"),
            translate("DimChain", "Tick the sizes that vary together. A coefficient of 0 makes them independent."),
        )
        boxes = QtWidgets.QListWidget()
        for link in links:
            QtWidgets.QListWidgetItem(link.Proxy.term(link).name, boxes).setCheckState(Qt.Unchecked)
        dialog.add("correlated", translate("DimChain", "Links"), boxes, boxes.itemChanged)
        coefficient = dialog.line("coefficient", translate("DimChain", "Coefficient"), plain(0.8))

        def apply() -> None:
            ticked = [link for number, link in enumerate(links) if boxes.item(number).checkState() == Qt.Checked]
            self.session.call(api.correlate, ticked, dialog.number(coefficient))

        dialog.ask(str, apply)

    def _simulate(self) -> None:
        dialog = FormDialog(
            translate("DimChain", "Monte Carlo"),
            translate("DimChain", "With a precision, the run stops as soon as the reject rate is known that well."),
        )
        trials = dialog.line("trials", translate("DimChain", "Trials, at most"), "1e7")
        precision = dialog.line("precision", translate("DimChain", "Precision, ± % of the rate"), "", "10")
        confidence = dialog.line("confidence", translate("DimChain", "Confidence, %"), "95")
        seed = dialog.line("seed", translate("DimChain", "Seed"), "1")
        options: dict[str, Any] = {}

        def read() -> str:
            wanted, start = dialog.number(precision), seed.text().strip()
            options.update(
                trials=dialog.number(trials),
                seed=int(start) if start.isdecimal() else start,
                precision=None if wanted is None else wanted / 100,
                confidence=(dialog.number(confidence) or 0) / 100,
            )
            check_run(api.to_chain(self.session.obj), **options)
            return ""

        dialog.ask(read)
        self.session.simulate(**options)

    def reload(self) -> None:
        obj = self.session.obj
        self.risk.show_value(local(f"{obj.Risk * 100:.4g}"), repr(obj.Risk * 100))
        self.t.show_value(*((plain(t_of(obj.Risk), 3), repr(float(t_of(obj.Risk)))) if 0 < obj.Risk < 1 else ("",)))
        self.simulate.setEnabled(not obj.Problem)
        pairs = [
            f"{a.Proxy.term(a).name} ~ {b.Proxy.term(b).name}: {plain(value)}" for a, b, value in api.correlations(obj)
        ]
        more = [translate("DimChain", "and {} more pairs").format(len(pairs) - 6)] if pairs[6:] else []
        self.pairs.setText("\n".join(pairs[:6] + more))
        self.pairs.setVisible(bool(pairs))
        self._show_loose_joints()

    def _show_loose_joints(self) -> None:
        obj = self.session.obj
        # Looking for them takes as long as a trace: too long for every keystroke.
        if (state := (obj.Gap and obj.Gap.Trace, obj.Links)) != self._loose_for:
            self._loose_for, self._loose, problem = state, [], ""
            try:
                self._loose = api.loose_joints(obj)
            except DimChainError as error:
                problem = str(error)
            names = ", ".join(joint.name for joint in self._loose)
            self.loose.setText(problem or (names and translate("DimChain", "A pin may float in {}.").format(names)))
            while self.sources.count() > len(source_titles()) + 1:
                self.sources.removeItem(self.sources.count() - 1)
            for joint in self._loose:
                self.sources.addItem(translate("DimChain", "Float in {}").format(joint.name), "float")
        self.sources.setCurrentIndex(0)
        self.loose.setVisible(bool(self.loose.text()))
        self.offer.setVisible(bool(self._loose))
