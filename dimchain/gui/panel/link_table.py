"""The editable table of links, with each link's share of the variation as a bar."""

import math
from functools import partial
from typing import Any

from ... import api
from ...cad.geometry import DocObject
from ...core.laws import law_title
from ...core.link import Link
from ...core.thermal import KELVIN, REFERENCE
from ...objects.link import TRACED, TYPED
from ...objects.preferences import PLAIN_LAWS
from ...objects.units import DOWN, UP, factor, local, noted, plain, units
from ...solvers.verdict import METHODS
from ..annotation import annotations
from ..qt import Qt, QtCore, QtGui, QtWidgets, icon, plain_label, translate
from ..selection import picked_dimension
from ..style import direction_colour, link_icon
from ..tables import fit_height
from .fields import EntryField, LiveField, button, choice, column, row
from .law_dialogs import ask_law, capability_text, law_choices
from .session import Section, Session
from .source_dialog import edit_source

NAME, SIZE, TOLERANCE, SHARE = range(4)


class _ShareBar(QtWidgets.QStyledItemDelegate):
    def paint(self, painter: QtGui.QPainter, option: Any, index: QtCore.QModelIndex) -> None:
        super().paint(painter, option, index)
        if share := index.data(Qt.UserRole):
            box = QtCore.QRectF(option.rect.adjusted(2, 3, -2, -3))
            box.setWidth(box.width() * share)
            colour = QtGui.QColor(index.data(Qt.UserRole + 1))
            colour.setAlpha(110)
            painter.fillRect(box, colour)


def _bar(share: float | None, ratio: float) -> QtWidgets.QTableWidgetItem:
    """A link that cancels a correlated one has a negative share, and no bar."""
    bar = QtWidgets.QTableWidgetItem("" if share is None else f"{plain(share * 100, 0)} %")
    bar.setTextAlignment(Qt.AlignRight | Qt.AlignVCenter)
    bar.setData(Qt.UserRole, min(max(share or 0.0, 0.0), 1.0))
    bar.setData(Qt.UserRole + 1, direction_colour(ratio))
    return bar


class LinkTable(Section):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.links: list[DocObject] = []
        self.table = table = QtWidgets.QTableWidget(0, 4)
        table.setObjectName("links")
        table.setHorizontalHeaderLabels(
            [
                translate("DimChain", "Link"),
                translate("DimChain", "Size"),
                translate("DimChain", "Tolerance"),
                translate("DimChain", "Share"),
            ]
        )
        metrics, header = self.fontMetrics(), table.horizontalHeader()
        table.verticalHeader().hide()
        table.verticalHeader().setMinimumSectionSize(1)
        table.verticalHeader().setDefaultSectionSize(round(metrics.height() * 1.45))
        header.setSectionResizeMode(NAME, QtWidgets.QHeaderView.Stretch)
        header.setSectionResizeMode(SIZE, QtWidgets.QHeaderView.ResizeToContents)
        header.resizeSection(TOLERANCE, header.sectionSizeHint(TOLERANCE))
        factors = any(abs(link.Ratio) != 1 for link in session.obj.Links)  # They take the room of longer bars.
        share = round(metrics.horizontalAdvance("100 %") * (1.2 if factors else 1.8))
        header.resizeSection(SHARE, max(header.sectionSizeHint(SHARE), share))
        table.setItemDelegateForColumn(SHARE, _ShareBar(table))
        table.setTextElideMode(Qt.ElideLeft)  # Names are paths, which differ at the end.
        table.setWordWrap(False)
        table.setEditTriggers(QtWidgets.QAbstractItemView.NoEditTriggers)
        table.setSelectionBehavior(QtWidgets.QAbstractItemView.SelectRows)
        table.setSelectionMode(QtWidgets.QAbstractItemView.SingleSelection)
        table.currentCellChanged.connect(lambda *_: self._show_current())

        self.error, self.source = plain_label(), plain_label()
        self.error.setObjectName("error")
        self.error.setFrameShape(QtWidgets.QFrame.StyledPanel)
        self.law = choice("law", self._set_law)
        for kind, title in law_choices().items():
            self.law.addItem(title, kind)
        self.law.setToolTip(translate("DimChain", "How the link's real sizes scatter"))
        self.remove = button("", "", self._remove, "remove")
        self.measure = button(
            "",
            translate("DimChain", "One link from face to face in place of the part's modelling dimensions"),
            self._measure,
            "measure",
        )
        self.values = button(
            translate("DimChain", "Edit…"),
            translate("DimChain", "Changes the values that the link's field is worked out from"),
            lambda: session.attempt(lambda: edit_source(session.call, self._current())),
            "edit source",
        )
        reverse = button(
            translate("DimChain", "Reverse"),
            translate("DimChain", "Swaps increasing and decreasing"),
            lambda: self._edit_current(api.reverse_link),
            "reverse",
        )
        self.current = QtWidgets.QWidget()
        column(self.current, self.source, row(self.law, reverse, self.remove, self.measure, self.values))
        self.typed = EntryField("new size", self._add)
        self.typed.setPlaceholderText(local(translate("DimChain", "New link, such as 2 ±0.1")))
        add = button(
            translate("DimChain", "Add"), translate("DimChain", "Adds the typed size as a link"), self._add, "add"
        )
        bind = button(
            translate("DimChain", "Add picked…"),
            translate("DimChain", "Adds a link that follows a dimension of the selected sketch or feature"),
            lambda: session.attempt(lambda: session.call(api.add_link, session.obj, picked_dimension())),
            "bind",
        )
        adding = row(self.typed, add, bind)
        adding.setStretch(0, 1)
        column(self, self.error, table, self.current, adding)

    def _current(self) -> DocObject | None:
        return self.links[self.table.currentRow()] if 0 <= self.table.currentRow() < len(self.links) else None

    def _edit_current(self, function: Any, *args: Any) -> None:
        if link := self._current():
            self.session.edit(function, link, *args)

    def _set_law(self, index: int) -> None:
        link, kind = self._current(), self.law.itemData(index)
        if kind in PLAIN_LAWS:
            self._edit_current(api.set_distribution, kind)
        elif link:
            self.session.attempt(lambda: ask_law(self.session.call, link, kind))

    def _remove(self) -> None:
        if link := self._current():
            self.session.edit(api.remove_link if link.Included else api.restore_link, link)

    def _measure(self) -> None:
        if link := self._current():
            self.session.edit(api.measure_part, link, not self._is_measured(link))

    def _is_measured(self, link: DocObject) -> bool:
        return bool(link.Gap) and link.Proxy.term(link).part in link.Gap.Proxy.request(link.Gap).measured

    def _add(self) -> None:
        if self.session.edit(
            api.add_link, self.session.obj, units(self.session.obj, "mm").typed(self.typed.text(), whole=True)
        ):
            self.typed.clear()

    def _set_tolerance(self, link: DocObject, text: str) -> bool:
        self.table.setCurrentCell(self.links.index(link), TOLERANCE)
        return self.session.edit(api.set_tolerance, link, units(link).typed(text), typing=link)

    def reload(self) -> None:
        session, table = self.session, self.table
        links = [link for link in session.obj.Links if not link.Retired]
        if links != self.links:
            self.links = []
            table.setRowCount(0)
            table.setRowCount(len(links))
            self.links = links
            for number, link in enumerate(links):
                field = LiveField(f"tolerance {number}", partial(self._set_tolerance, link))
                field.setFrame(False)
                table.setCellWidget(number, TOLERANCE, field)
        shares, rest = {}, []
        if solved := session.solved:
            result = solved.worst if session.obj.Method == METHODS[0] else solved.scatter
            shares = dict(zip(api.links(session.obj), result.contributions.values(), strict=False))
            # The temperature, and what a model adds, follow the links that have objects.
            rest = [(link, result.contributions[link.name]) for link in solved.chain.links[len(shares) :]]
        table.setRowCount(len(links) + len(rest))
        fit_height(table, 10)
        for number, (added, share) in enumerate(rest, len(links)):
            self._fill_added(number, added, share)
        for number, link in enumerate(links):
            self._fill(number, link, shares.get(link))
        self.error.setText(noted(session.error, session.obj))
        self.error.setVisible(bool(session.error))
        self._show_current()

    def _fill_added(self, number: int, link: Link, share: float) -> None:
        name = QtWidgets.QTableWidgetItem(icon("increasing" if link.ratio >= 0 else "decreasing"), link.name)
        name.setToolTip(f"{plain(link.ratio, signed=True)} {self.session.obj.Unit}/{link.unit}")
        zero, unit = (REFERENCE, "°C") if link.unit == KELVIN else (0.0, link.unit)
        shown = units(self.session.obj, unit)
        span = QtWidgets.QTableWidgetItem(
            f"{shown.number(zero + link.minimum, DOWN)}..{shown.named(zero + link.maximum, UP)}"
        )
        for place, item in ((NAME, name), (TOLERANCE, span), (SHARE, _bar(share, link.ratio))):
            self.table.setItem(number, place, item)
        self._make_room(span.text())

    def _fill(self, number: int, link: DocObject, share: float | None) -> None:
        term = link.Proxy.term(link)
        name = QtWidgets.QTableWidgetItem(icon(link_icon(link)), term.name)
        name.setToolTip(link.Label)
        shown = units(link)
        known = not math.isnan(float(link.Nominal))
        size = QtWidgets.QTableWidgetItem(factor(term.ratio) + shown.size(term.nominal) if known else "?")
        size.setTextAlignment(Qt.AlignRight | Qt.AlignVCenter)
        for place, item in ((NAME, name), (SIZE, size), (SHARE, _bar(share, term.ratio))):
            self.table.setItem(number, place, item)
        field = self.table.cellWidget(number, TOLERANCE)
        deviations = "?" if link.Problem else shown.deviations(float(link.Upper), float(link.Lower))
        hint = (
            translate("DimChain", "{} assumed").format(deviations) if link.Assumed else translate("DimChain", "exact")
        )
        field.setPlaceholderText(hint)
        field.setReadOnly(bool(link.Variation))
        examples = translate("DimChain", "Type a tolerance such as ±0.05, 0/-0.11 or h11.")
        whole = translate("DimChain", "A whole size, such as 2 ±0.1, changes the nominal too.") * (link.Origin == TYPED)
        field.setToolTip(f"{deviations}\n{examples} {whole}")
        field.show_value(*((deviations,) if link.Variation else shown.tolerance_field(link.Tolerance, term.nominal)))
        if link.Variation:
            field.setToolTip(link.Source)
        self._make_room(field.text() or hint)

    def _make_room(self, tolerance: str) -> None:
        """The column leaves the names what it can, and only grows, so that it stays still under the typing."""
        wanted = self.fontMetrics().horizontalAdvance(tolerance[:24]) + self.fontMetrics().height()
        self.table.setColumnWidth(TOLERANCE, max(wanted, self.table.columnWidth(TOLERANCE)))

    def _describe(self, link: DocObject) -> str:
        size = link.Proxy.link(link)
        law = (
            "" if size.distribution == "normal" else f"\n{law_title(size.distribution)}: {capability_text(size, link)}"
        )
        return f"{units(link).link(size)} · {link.Source}{' (mm)' * bool(link.Variation and units(link).mark)}{law}"

    def _show_current(self) -> None:
        link = self._current()
        annotations.point_at([link] if link else [])
        self.current.setVisible(link is not None)
        if link:
            term = link.Proxy.term(link)
            self.source.setText(noted(link.Problem, link) or self._describe(link))
            kind = link.Distribution.partition("(")[0].strip().lower()
            self.law.setCurrentIndex(self.law.findData("measured" if kind == "empirical" else kind.partition(" ")[0]))
            self.values.setVisible(bool(link.Variation))
            self.measure.setVisible(not link.Variation)
            self.remove.setText(translate("DimChain", "Remove") if link.Included else translate("DimChain", "Put back"))
            chosen = self._is_measured(link)
            self.measure.setText(
                translate("DimChain", "As modelled") if chosen else translate("DimChain", "Measure part")
            )
            self.measure.setEnabled(link.Origin == TRACED and (chosen or term.origin == "model"))
