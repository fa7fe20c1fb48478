"""The operating range, each part's expansion, and the gap at cold, 20 °C and hot."""

from functools import partial

from ... import api
from ...cad.geometry import DocObject
from ...core.errors import DimChainError
from ...objects.units import DOWN, UP, plain, units
from ...solvers.verdict import FAIL, PASS
from ..qt import QtWidgets, translate
from ..tables import fit_height
from .fields import LiveField, column, row, typed_number
from .plain_table import fill, plain_table
from .session import Section, Session


class Temperature(Section):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.range = LiveField("temperature", self._set_range)
        self.range.setPlaceholderText(translate("DimChain", "range, such as -40..85"))
        self.range.setToolTip(translate("DimChain", "The operating range. The model's sizes hold at 20 °C."))
        self.parts = plain_table("parts", [translate("DimChain", "Part"), translate("DimChain", "Expansion, 10⁻⁶/K")])
        self.parts.horizontalHeader().setSectionResizeMode(QtWidgets.QHeaderView.Stretch)
        self.gaps = plain_table(
            "temperatures",
            [
                translate("DimChain", "At"),
                translate("DimChain", "Nominal"),
                translate("DimChain", "Minimum"),
                translate("DimChain", "Maximum"),
            ],
        )
        self.gaps.horizontalHeader().setSectionResizeMode(QtWidgets.QHeaderView.Stretch)
        self._firsts: list[DocObject] = []
        caption = QtWidgets.QLabel(translate("DimChain", "Temperature, °C"))
        column(self, row(caption, self.range), self.parts, self.gaps)

    def _set_range(self, text: str) -> bool:
        def apply() -> None:
            ends = [typed_number(end, translate("DimChain", "Temperature")) for end in text.split("..", 1)]
            self.session.call(api.set_temperature, self.session.obj, ends[0], ends[-1], typing=self)

        return self.session.attempt(apply)

    def _set_expansion(self, link: DocObject, text: str) -> bool:
        def apply() -> None:
            value = typed_number(text, translate("DimChain", "Expansion"))
            self.session.call(api.set_expansion, link, value, typing=(self, link))

        return self.session.attempt(apply)

    def reload(self) -> None:
        obj = self.session.obj
        ends = map(plain, (obj.ColdTemperature, obj.HotTemperature))
        self.range.show_value("..".join(ends) if obj.HasTemperature else "")
        self._show_parts()
        results = api.at_temperatures(obj) if obj.HasTemperature and self.session.solved else {}
        value = units(obj).value
        rows = [
            [f"{plain(celsius)} °C", value(each.nominal), value(each.minimum, DOWN), value(each.maximum, UP)]
            for celsius, each in results.items()
        ]
        fill(self.gaps, rows, [{True: PASS, False: FAIL, None: ""}[each.holds] for each in results.values()])
        fit_height(self.gaps, 3)
        self.gaps.setVisible(bool(rows))

    def _show_parts(self) -> None:
        obj = self.session.obj
        try:
            parts = api.expansions(obj) if obj.HasTemperature else []
        except DimChainError:
            parts = []  # The chain is broken for the same reason, and says so.
        firsts = [part.link for part in parts]
        if firsts != self._firsts:
            self._firsts = firsts
            self.parts.setRowCount(0)
            self.parts.setRowCount(len(parts))
            for number, link in enumerate(firsts):
                field = LiveField(f"expansion {number}", partial(self._set_expansion, link))
                field.setFrame(False)
                self.parts.setCellWidget(number, 1, field)
            fit_height(self.parts, 6)
        fill(self.parts, [[part.name] for part in parts])
        for number, part in enumerate(parts):
            field, value = self.parts.cellWidget(number, 1), plain(part.coefficient or 0)
            known = part.coefficient is not None and part.source != "typed"
            field.setPlaceholderText(
                f"{value} {part.source}" if known else translate("DimChain", "needed; steel is 12")
            )
            field.show_value(value if part.source == "typed" else "")
        self.parts.setVisible(bool(parts))
