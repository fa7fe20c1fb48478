"""The dimensions of the chosen chains: their tolerances now and as proposed, and what each is allowed."""

from collections.abc import Callable, Mapping
from typing import Any

from ... import api
from ...cad.geometry import DocObject
from ...core.design import ENCLOSED, ENCLOSING, KINDS, OTHER
from ...core.errors import DimChainError
from ...core.formatting import format_number
from ...core.link import Link
from ...core.sizes import parse_value
from ...objects.aspects.design import design_of
from ...objects.designing import Designs
from ...objects.units import Units, units
from ..annotation import annotations
from ..panel.fields import LiveField, choice, column, form, show_row
from ..panel.plain_table import plain_table
from ..qt import Qt, QtWidgets, translate
from ..tables import fit_height

NAME, NOW, PROPOSED, LOCK = range(4)
# Makes an `api` call and says whether it was accepted.
Edit = Callable[..., bool]


def _read_cost(text: str) -> dict[str, Any]:
    if ":" in text or not text.strip():
        return {"cost": None, "cost_exponent": None, "cost_table": text}
    cost, _, exponent = text.replace(" ", "").partition("/T")
    try:
        return {
            "cost": parse_value(cost),
            "cost_exponent": parse_value(exponent.lstrip("^") or "1"),
            "cost_table": None,
        }
    except DimChainError:
        raise DimChainError(translate("DimChain", "Type a cost as 2/T^1.5, or a table as 0.02: 9; 0.1: 4.")) from None


class Limits(QtWidgets.QWidget):
    def __init__(self, edit: Edit, refuse: Callable[[str], bool]) -> None:
        super().__init__()
        self._edit, self._refuse = edit, refuse
        self._designs: Designs | None = None
        self._links: list[Link] = []
        headings = [
            translate("DimChain", "Link"),
            translate("DimChain", "Now"),
            translate("DimChain", "Proposed"),
            translate("DimChain", "Lock"),
        ]
        self.table = table = plain_table("dimensions", headings)
        table.horizontalHeader().setStretchLastSection(False)
        table.horizontalHeader().setSectionResizeMode(NAME, QtWidgets.QHeaderView.Stretch)
        table.setTextElideMode(Qt.ElideMiddle)
        table.setMinimumWidth(
            self.fontMetrics().horizontalAdvance("Bearing.Width 101 −0.12/−0.24 −0.12/−0.24 Lock ....")
        )
        table.currentCellChanged.connect(lambda *_: self._move())
        table.itemChanged.connect(self._locked)

        self.tolerance = LiveField(
            "own tolerance", lambda text: edit(api.set_tolerance, self._current(), units(self._current()).typed(text))
        )
        self.kind = choice("kind", lambda index: self._set(kind=("", *KINDS)[index]))
        self.grades = LiveField("grades", lambda text: self._set(grades=text.strip() or None))
        self.grades.setToolTip(translate("DimChain", "The finest and the coarsest grade, such as 7-14"))
        self.letters = LiveField("letters", lambda text: self._set(letters=text))
        self.letters.setPlaceholderText(translate("DimChain", "any; or such as h js, a-h, H"))
        self.cost = LiveField("cost", self._set_cost)
        self.cost.setToolTip(translate("DimChain", "A formula such as 2/T^1.5, or a table such as 0.02: 9; 0.1: 4"))
        self.compensating = QtWidgets.QCheckBox(translate("DimChain", "Takes up what the others leave"))
        self.compensating.setObjectName("compensating")
        self.compensating.clicked.connect(lambda: self._set(compensating=self.compensating.isChecked()))
        self.fields = (self.tolerance, self.grades, self.letters, self.cost)
        self.details = QtWidgets.QWidget()
        rows = [
            (translate("DimChain", "Tolerance now"), self.tolerance),
            (translate("DimChain", "Kind of size"), self.kind),
            (translate("DimChain", "Grades"), self.grades),
            (translate("DimChain", "Letters"), self.letters),
            (translate("DimChain", "Cost, T in mm"), self.cost),
            ("", self.compensating),
        ]
        self._form = form(self.details, rows)
        column(self, table, self.details)

    def _object(self, row: int) -> DocObject | None:
        if self._designs is None or not 0 <= row < len(self._links):
            return None
        key = self._links[row].dimension
        return None if key in self._designs.held else self._designs.objects[key][0]

    def _current(self) -> DocObject | None:
        return self._object(self.table.currentRow())

    def _set(self, **choices: Any) -> bool:
        return self._edit(api.set_design, self._current(), **choices)

    def _set_cost(self, text: str) -> bool:
        try:
            return self._set(**_read_cost(text))
        except DimChainError as error:
            return self._refuse(str(error))

    def _locked(self, item: QtWidgets.QTableWidgetItem) -> None:
        if item.column() == LOCK:
            self._edit(api.set_design, self._object(item.row()), fixed=item.checkState() == Qt.Checked)

    def show_links(self, designs: Designs, chains: list[DocObject], method: str) -> None:
        links = {link.dimension: link for obj in chains if obj in designs.chains for link in designs.chains[obj].links}
        moved = list(links) != [link.dimension for link in self._links]
        self._designs, self._links, table = designs, list(links.values()), self.table
        table.blockSignals(True)
        table.setRowCount(len(links))
        for row, link in enumerate(self._links):
            shown = self._units(link)
            size = f"{shown.size(link.nominal)} {link.fit}" if link.fit else shown.link(link)
            for place, text in ((NAME, link.name), (NOW, size), (PROPOSED, ""), (LOCK, "")):
                if not table.item(row, place):  # Items stay: one of them may be reporting a click.
                    table.setItem(row, place, QtWidgets.QTableWidgetItem())
                table.item(row, place).setText(text)
            table.item(row, NAME).setToolTip(f"{link.name} {shown.link(link)}")
            lock = table.item(row, LOCK)
            lock.setFlags(Qt.ItemIsUserCheckable | Qt.ItemIsEnabled if self._object(row) else Qt.NoItemFlags)
            lock.setCheckState(Qt.Checked if link.design.fixed else Qt.Unchecked)
        table.blockSignals(False)
        fit_height(table, 10)
        for widget, methods in (
            (self.grades, ("optimal", "genetic", "grade")),
            (self.letters, ("optimal", "genetic", "grade")),
            (self.cost, ("cost",)),
            (self.compensating, ("equal", "grade", "proportional", "cost")),
        ):
            show_row(self._form, widget, method in methods)
        self._move() if moved else self._show_current()

    def show_proposed(self, proposed: Mapping[str, Link]) -> None:
        for row, old in enumerate(self._links):
            item, new = self.table.item(row, PROPOSED), proposed.get(old.dimension)
            shown = self._units(old)
            text = "" if new is None else new.fit or shown.deviations(new.upper, new.lower)
            item.setText(shown.link(new) if new and abs(new.nominal - old.nominal) > 1e-9 else text)
            item.setToolTip(shown.link(new) if new else "")

    def _units(self, link: Link) -> Units:
        return units(self._designs.doc if self._designs else None, link.unit)

    def _move(self) -> None:
        """Text that was refused for one link must not stay in the fields of the next."""
        for field in self.fields:
            field.accept_text()
        self._show_current()

    def _show_current(self) -> None:
        obj = self._current()
        annotations.point_at([obj] if obj else [])
        self.details.setVisible(obj is not None)
        if obj is None or self._designs is None:
            return
        design, link = design_of(obj), self._links[self.table.currentRow()]
        words = {
            ENCLOSING: translate("DimChain", "enclosing (hole)"),
            ENCLOSED: translate("DimChain", "enclosed (shaft)"),
            OTHER: translate("DimChain", "other (step)"),
        }
        modelled = words.get(self._designs.modelled_kind(link.dimension))
        automatic = (
            translate("DimChain", "As modelled: {}").format(modelled)
            if modelled
            else translate("DimChain", "By its direction")
        )
        self.kind.clear()
        self.kind.addItems([automatic, *words.values()])
        self.kind.setCurrentIndex(("", *KINDS).index(design.kind))
        self.tolerance.setPlaceholderText(
            translate("DimChain", "{} assumed").format(units(obj).deviations(link.upper, link.lower))
        )
        self.tolerance.show_value(*units(obj).tolerance_field(obj.Tolerance, link.nominal))
        self.grades.show_value("{}-{}".format(*design.grades))
        self.letters.show_value(" ".join(design.letters))
        table = "; ".join(f"{format_number(width)}: {format_number(cost)}" for width, cost in design.cost_table)
        self.cost.show_value(table or f"{format_number(design.cost)}/T^{format_number(design.cost_exponent)}")
        self.compensating.setChecked(design.compensating)
