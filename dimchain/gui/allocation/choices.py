"""The choice of chains and method, with what that method asks for."""

from collections.abc import Callable
from functools import partial
from typing import Any

from ...cad.geometry import DocObject
from ...core.errors import DimChainError
from ...core.link import Link
from ...objects.designing import Designs
from ...objects.units import local, units
from ...solvers.compensation.selective import MOST_GROUPS
from ...solvers.verdict import METHODS
from ..panel.fields import choice, column, form, show_row
from ..panel.plain_table import plain_table
from ..qt import Qt, QtWidgets, translate
from ..tables import fit_height
from .proposals import SEARCHES, Request

_ONE_CHAIN = ("selective", "fitting", "shims", "range")
_LINKS_ASKED = {"deviations": 1, "nominal": 1, "fitting": 1, "shims": 1, "range": 1, "selective": 2}


def _methods() -> dict[str, str]:
    return {
        "optimal": translate("DimChain", "Standard fields: exact search"),
        "genetic": translate("DimChain", "Standard fields: genetic algorithm"),
        "grade": translate("DimChain", "One grade"),
        "equal": translate("DimChain", "Equal tolerances"),
        "proportional": translate("DimChain", "Proportional scaling"),
        "cost": translate("DimChain", "Least cost"),
        "deviations": translate("DimChain", "One link's deviations"),
        "nominal": translate("DimChain", "One link's nominal"),
        "selective": translate("DimChain", "Selective assembly"),
        "fitting": translate("DimChain", "Fitting"),
        "shims": translate("DimChain", "Set of shims or spacers"),
        "range": translate("DimChain", "Adjustable link"),
    }


class Choices(QtWidgets.QWidget):
    """`changed` is called after a choice, and `typed` after a keystroke."""

    def __init__(self, chains: list[DocObject], changed: Callable[[], None], typed: Callable[[], None]) -> None:
        super().__init__()
        self.chains, self._changed = chains, changed
        self._all: list[DocObject] = []
        self._links: list[DocObject] = []
        self._picked: list[DocObject | None] = [None, None]
        self.table = plain_table("chains", [translate("DimChain", "Chains")])
        self.table.horizontalHeader().setSectionResizeMode(QtWidgets.QHeaderView.Stretch)
        self.table.setSelectionMode(QtWidgets.QAbstractItemView.NoSelection)
        self.table.itemChanged.connect(self._ticked)
        self.methods = choice("allocation method", lambda _: self._new_method())
        self.methods.addItems(list(_methods().values()))
        self.methods.setMaxVisibleItems(self.methods.count())
        self.analysis = choice("analysis", lambda _: changed())
        self.analysis.addItems(
            [
                translate("DimChain", "Each chain's own"),
                translate("DimChain", "Worst case"),
                translate("DimChain", "Statistical"),
            ]
        )
        self.link_boxes = [choice(f"link {n + 1}", partial(self._pick, n)) for n in range(2)]
        self.groups = choice("groups", lambda _: changed())
        self.groups.addItems([translate("DimChain", "Fewest that hold"), *map(str, range(2, MOST_GROUPS + 1))])
        self.groups.addItem(translate("DimChain", "Typed limits"))
        self.bounds = [QtWidgets.QLineEdit(), QtWidgets.QLineEdit()]
        self.accuracy, self.seed = QtWidgets.QLineEdit("0"), QtWidgets.QSpinBox()
        self.accuracy.setToolTip(translate("DimChain", "The tolerance to which material can be removed"))
        for field, name in zip((*self.bounds, self.accuracy), ("limits 1", "limits 2", "accuracy"), strict=True):
            field.setObjectName(name)
            field.textEdited.connect(lambda _: typed())
        for field in self.bounds:
            field.setPlaceholderText(local(translate("DimChain", "Deviations, such as 0; 0.008; 0.025")))
        self.seed.setRange(0, 999_999)
        self.seed.valueChanged.connect(lambda _: typed())
        self.inside = QtWidgets.QCheckBox(translate("DimChain", "Stay inside the limits"))
        self.inside.setObjectName("inside")
        self.inside.setChecked(True)
        self.inside.clicked.connect(lambda: changed())
        options = QtWidgets.QWidget()
        rows = [
            (translate("DimChain", "Method"), self.methods),
            (translate("DimChain", "Analysis"), self.analysis),
            (translate("DimChain", "Link"), self.link_boxes[0]),
            (translate("DimChain", "Second link"), self.link_boxes[1]),
            (translate("DimChain", "Groups"), self.groups),
            (translate("DimChain", "Limits of the first"), self.bounds[0]),
            (translate("DimChain", "Limits of the second"), self.bounds[1]),
            (translate("DimChain", "Accuracy"), self.accuracy),
            (translate("DimChain", "Seed"), self.seed),
            ("", self.inside),
        ]
        self._form = form(options, rows)
        column(self, self.table, options)

    @property
    def method(self) -> str:
        return list(_methods())[self.methods.currentIndex()]

    @property
    def used_chains(self) -> list[DocObject]:
        return self.chains[-1:] if self.method in _ONE_CHAIN else self.chains

    @property
    def _typed_groups(self) -> bool:
        return self.method == "selective" and self.groups.currentIndex() == self.groups.count() - 1

    def _ticked(self, item: QtWidgets.QTableWidgetItem) -> None:
        obj = self._all[item.row()]
        self.chains = [each for each in self.chains if each != obj] + [obj] * (item.checkState() == Qt.Checked)
        self._changed()

    def _new_method(self) -> None:
        self._picked = [None, None] if self.method == "selective" or self._picked[1] else self._picked
        self._changed()

    def _pick(self, box: int, index: int) -> None:
        self._picked[box] = self._links[index]
        self._changed()

    def show_chains(self, designs: Designs) -> None:
        self._all, table = [*designs.chains, *designs.problems], self.table
        self.chains = [obj for obj in self.chains if obj in self._all]
        table.blockSignals(True)
        table.setRowCount(len(self._all))
        for row, obj in enumerate(self._all):
            if not table.item(row, 0):  # Items stay: one of them may be reporting a click.
                table.setItem(row, 0, QtWidgets.QTableWidgetItem())
            table.item(row, 0).setText(obj.Label)
            table.item(row, 0).setCheckState(Qt.Checked if obj in self.used_chains else Qt.Unchecked)
        table.blockSignals(False)
        fit_height(table, 5)
        self._show_links(designs)
        for widget, shown in (
            *((box, number < _LINKS_ASKED.get(self.method, 0)) for number, box in enumerate(self.link_boxes)),
            *((field, self._typed_groups) for field in self.bounds),
            (self.groups, self.method == "selective"),
            (self.accuracy, self.method == "fitting"),
            (self.seed, self.method == "genetic"),
            (self.inside, self.method in SEARCHES),
        ):
            show_row(self._form, widget, shown)

    def _show_links(self, designs: Designs) -> None:
        """Offers first the compensating link or a free one; for sorting, those that vary most."""
        sorting, links = self.method == "selective", dict[str, tuple[DocObject, Link]]()
        for chain in filter(designs.chains.__contains__, self.used_chains):
            for link, obj in zip(designs.chains[chain].links, designs.origins[chain], strict=True):
                if obj and (sorting or link.dimension not in designs.held):
                    links.setdefault(link.name if sorting else link.dimension, (obj, link))
        self._links = [obj for obj, _ in links.values()]
        likely = sorted(links.values(), key=lambda each: -abs(each[1].ratio) * each[1].tolerance)
        if not sorting:
            likely.sort(key=lambda each: (not each[1].design.compensating, each[1].design.fixed))
        for number, box in enumerate(self.link_boxes):
            box.clear()
            box.addItems([link.name for _, link in links.values()])
            wanted = [self._picked[number], *(obj for obj, _ in likely[number:])]
            box.setCurrentIndex(next((self._links.index(obj) for obj in wanted if obj in self._links), -1))

    def request(self) -> Request:
        if not self.chains:
            raise DimChainError(translate("DimChain", "Tick one or more chains."))
        boxes = self.link_boxes[: _LINKS_ASKED.get(self.method, 0)]
        if any(box.currentIndex() < 0 for box in boxes):
            raise DimChainError(translate("DimChain", "The chain is broken, or has too few links for this method."))
        links, options = [self._links[box.currentIndex()] for box in boxes], dict[str, Any]()
        if self.method in SEARCHES and not self.inside.isChecked():
            options["inside"] = False
        if self.method == "genetic":
            options["seed"] = self.seed.value()
        elif self.method == "fitting":
            options["accuracy"] = units(links[0]).read(self.accuracy.text() or "0")
        elif self._typed_groups:
            options["groups"] = {
                link: [units(link).read(text) for text in field.text().split(";") if text.strip()]
                for link, field in zip(links, self.bounds, strict=True)
            }
        elif self.method == "selective" and self.groups.currentIndex():
            options["groups"] = self.groups.currentIndex() + 1
        return Request(self.used_chains, self.method, (None, *METHODS)[self.analysis.currentIndex()], links, options)
