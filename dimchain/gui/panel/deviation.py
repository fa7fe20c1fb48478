"""The closing deviation of a spatial chain in six components, and what contributes to it."""

from ... import api
from ...core.errors import DimChainError
from ...models.spatial.deviation import SpatialChain, unit_of
from ...models.spatial.frames import TERMS
from ...objects.spatial import is_spatial
from ...objects.units import DOWN, UP, counts, local, plain, units
from ...solvers.monte_carlo import monte_carlo
from ...solvers.worst_case import worst_case
from ..qt import QtCore, QtWidgets, icon, plain_label, translate
from ..tables import fit_height
from .fields import LiveField, choice, column, row, typed_number
from .plain_table import fill, plain_table
from .session import Section, Session

_TRIALS = 20_000


class Deviation(Section):
    """Six chains are too slow to solve at every keystroke, so the figures follow when the typing rests."""

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.setWindowTitle(translate("DimChain", "Closing deviation"))
        self.setWindowIcon(icon("frames"))
        headings = [translate("DimChain", "Worst case"), translate("DimChain", "Monte Carlo")]
        self.table = plain_table("components", ["", *headings, translate("DimChain", "Sigma")])
        self.radius = plain_label()
        self.radius.setObjectName("radius")
        self.of, self.by = (choice(name, lambda _: self._show_shares()) for name in ("shares of", "shares by"))
        for key in TERMS:
            self.of.addItem(key, key)
        self.of.addItem(translate("DimChain", "x, y and z together"), "radius")
        self.by.addItems(
            [
                translate("DimChain", "by link"),
                translate("DimChain", "by part"),
                translate("DimChain", "by level"),
                translate("DimChain", "by stage"),
            ]
        )
        self.shares = plain_table("shares", [translate("DimChain", "Share"), translate("DimChain", "Of the variance")])
        self.scale = LiveField("magnification", self._magnify)
        self.scale.setPlaceholderText(translate("DimChain", "automatic"))
        caption = QtWidgets.QLabel(translate("DimChain", "Magnification in the 3D view"))
        column(self, self.table, self.radius, row(self.of, self.by), self.shares, row(caption, self.scale))
        self.timer = QtCore.QTimer(self)
        self.timer.setSingleShot(True)
        self.timer.timeout.connect(self._solve)
        self._spatial: SpatialChain | None = None
        self._seen: object = None
        self._component = ""

    def _magnify(self, text: str) -> bool:
        session, what = self.session, translate("DimChain", "The magnification")
        return session.attempt(
            lambda: session.call(
                api.set_deviation, session.obj, magnification=typed_number(text, what) or 0.0, typing=self
            )
        )

    def reload(self) -> None:
        obj, solved = self.session.obj, self.session.solved
        chain = solved.chain if solved and is_spatial(obj) else None
        if is_spatial(obj):
            self.scale.show_value(plain(obj.Model.Magnification) if obj.Model.Magnification else "")
            if obj.Model.Component != self._component:
                self._component = obj.Model.Component
                self.of.setCurrentIndex(TERMS.index(self._component))
        seen = chain, units(obj, "mm")
        if chain is None or seen != self._seen:
            self._seen, self._spatial = seen, SpatialChain.of(chain) if chain else None
            for table in (self.table, self.shares):
                table.clearContents()
            self.radius.clear()
            self.timer.start(150)

    def forget(self) -> None:
        """The chain may be gone by the time that the timer fires."""
        self._spatial = None

    def _solve(self) -> None:
        rows = []
        try:
            for key, chain in self._spatial.chains().items() if self._spatial else ():
                worst, run = worst_case(chain), monte_carlo(chain, _TRIALS, seed=1)
                shown = units(self.session.obj, unit_of(key))
                limits = [
                    f"{shown.number(each.minimum, DOWN)}..{shown.number(each.maximum, UP)}" for each in (worst, run)
                ]
                rows.append([f"{key}, {'°' if shown.unit == 'deg' else shown.name}", *limits, shown.number(run.sigma)])
            if self._spatial:
                text = translate(
                    "DimChain", "99.73 % of {:,} simulated assemblies lie within a radius of {}; the mean is {}."
                )
                radius = self._spatial.radius(_TRIALS, seed=1)
                named = units(self.session.obj, "mm").named
                self.radius.setText(
                    counts(local(text)).format(_TRIALS, named(radius.bound, UP, 3), named(radius.mean, decimals=3))
                )
        except DimChainError as error:
            self.radius.setText(str(error))
        fill(self.table, rows)
        fit_height(self.table, len(TERMS))
        self._show_shares()

    def _show_shares(self) -> None:
        shares = self._shares(self._spatial, self.of.currentData()) if self._spatial else {}
        ranked = sorted(shares.items(), key=lambda item: -abs(item[1]))
        fill(self.shares, [[f"{plain(100 * share, 1)} %", name] for name, share in ranked if share])
        fit_height(self.shares, 6)

    def _shares(self, spatial: SpatialChain, component: str) -> dict[str, float]:
        if (way := self.by.currentIndex()) == 0:
            return spatial.by_link(component)
        if way == 1:
            own = translate("DimChain", "The assembly's own frames")
            return {part or own: share for part, share in spatial.by_part(component).items()}
        found = spatial.by_level(component) if way == 2 else spatial.by_stage(component)
        title = translate("DimChain", "Level {}") if way == 2 else translate("DimChain", "Stage {}")
        return {key if isinstance(key, str) else title.format(key): share for key, share in found.items()}
