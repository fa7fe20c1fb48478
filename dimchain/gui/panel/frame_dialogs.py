"""The forms for a spatial chain's frames and parts."""

from typing import Any

from ... import api
from ...cad.geometry import DocObject
from ...models.spatial.deviation import unit_of
from ...models.spatial.frames import TERMS
from ...objects.laminate import size_text
from ...objects.layout import Layout, lies_in, name_of, parent_of
from ...objects.spatial import is_private, term_links
from ...objects.units import plain, units
from ..qt import QtWidgets, translate
from ..selection import picked_dimension
from .fields import row, typed_number
from .form_dialog import Call, FormDialog
from .nonlinear import nestable


def _frames(dialog: FormDialog, name: str, caption: str, paths: list[str], current: str, none: str) -> Any:
    """A choice of frames, each with its path as its data."""
    paths = ["", *paths]
    box = dialog.options(name, caption, [path or none for path in paths], paths.index(current))
    for index, path in enumerate(paths):
        box.setItemData(index, path)
    return box


def _typed_texts(link: DocObject) -> tuple[str, str]:
    """As shown, and exactly."""
    shown = units(link)
    return shown.size_field(size_text(link)) if float(link.Nominal) else shown.tolerance_field(link.Tolerance, 0.0)


def link_name(link: DocObject) -> str:
    return link.Proxy.term(link).name if hasattr(link, "Origin") else link.Proxy.name(link)


def term_text(link: DocObject, ratio: float, layout: Layout) -> str:
    size = _typed_texts(link)[0] if is_private(layout, link) else getattr(link, "Chain", None) and link.Chain.Title
    return f"{plain(ratio)} × " * (ratio != 1) + (size or link_name(link))


class _TermRow:
    """A typed tolerance, or one of the sizes on offer, and its ratio."""

    def __init__(self, dialog: FormDialog, obj: DocObject, layout: Layout, path: str, key: str) -> None:
        role, ratio = layout.frames[path].terms.get(key, ("", 1.0))
        link, self.key = term_links(obj).get(role), key
        self.shown, self.texts = units(obj, unit_of(key)), ("", "")
        self.picked = translate("DimChain", "A dimension of the selected object…")
        self.offers = {translate("DimChain", "Chain: {}").format(each.Title): each for each in nestable(obj)}
        same = translate("DimChain", "Link: {}")
        self.offers |= {same.format(link_name(each)): each for each in (*obj.Links, *obj.Nested)}
        self.size, self.ratio = QtWidgets.QComboBox(), QtWidgets.QLineEdit(plain(ratio))
        self.size.setEditable(True)
        self.size.setCompleter(None)
        self.size.setInsertPolicy(QtWidgets.QComboBox.NoInsert)
        self.size.addItems(["", self.picked, *self.offers])
        self.size.lineEdit().setPlaceholderText(translate("DimChain", "exact"))
        if link:
            self.texts = _typed_texts(link) if is_private(layout, link) else (same.format(link_name(link)), "")
            self.size.setEditText(self.texts[0])
        self.size.setObjectName(f"term {key}")
        self.ratio.setObjectName(f"ratio {key}")
        self.ratio.setToolTip(translate("DimChain", "The ratio: −1 if a larger size moves the frame backwards"))
        self.before = self._texts()
        cells = row(self.size, QtWidgets.QLabel("×"), self.ratio)
        cells.setStretch(0, 5)
        cells.setStretch(2, 1)
        dialog.rows.addRow(f"{key}, {'°' if unit_of(key) == 'deg' else self.shown.name}", cells)

    def _texts(self) -> tuple[str, str]:
        return self.size.currentText().strip(), self.ratio.text()

    def change(self) -> dict[str, Any]:
        text, typed = self._texts()
        if (text, typed) == self.before:
            return {}
        exact = self.texts[1] if text == self.texts[0] else self.shown.typed(text)
        size = picked_dimension() if text == self.picked else self.offers.get(text, exact)
        ratio = typed_number(typed, self.key)
        return {self.key: size if ratio in (None, 1) else (size, ratio)}


def ask_frame(call: Call, obj: DocObject, path: str) -> None:
    layout = obj.Model.Proxy.layout(obj.Model)
    dialog = FormDialog(
        translate("DimChain", "Frame"),
        translate(
            "DimChain",
            "Each term moves the frame along or about its own axes. Type a tolerance such as ±0.1, or choose a size.",
        ),
    )
    name = dialog.line("frame name", translate("DimChain", "Name"), name_of(path))
    part = dialog.line("frame part", translate("DimChain", "Part"), parent_of(path), "Lower/Spar")
    others = [each for each in layout.frames if each != path and lies_in(each, parent_of(path))]
    origin = translate("DimChain", "The part's origin")
    on = _frames(dialog, "frame on", translate("DimChain", "Measured from"), others, layout.frames[path].on, origin)
    rows = [_TermRow(dialog, obj, layout, path, key) for key in TERMS]

    def apply() -> None:
        terms = {key: size for each in rows for key, size in each.change().items()}
        call(api.edit_frame, obj, path, name=name.text(), part=part.text(), on=on.currentData(), **terms)

    dialog.ask(str, apply)


def ask_part(call: Call, obj: DocObject, part: str) -> None:
    layout = obj.Model.Proxy.layout(obj.Model)
    now = layout.location(part)
    dialog = FormDialog(
        translate("DimChain", "Part"),
        translate("DimChain", "A part takes its place from one frame of a jig or of a neighbour."),
    )
    name = dialog.line("part name", translate("DimChain", "Path"), part, "Lower/Spar")
    own = [path for path in layout.frames if lies_in(path, part)]
    others = [path for path in layout.frames if path not in own]
    on = _frames(
        dialog, "part on", translate("DimChain", "Located on"), others, now.on, translate("DimChain", "Nothing")
    )
    by = _frames(dialog, "part by", translate("DimChain", "By"), own, now.by, translate("DimChain", "Its origin"))
    stage = QtWidgets.QSpinBox()
    stage.setMaximum(max(99, now.stage))
    stage.setSpecialValueText(translate("DimChain", "With what it stands on"))
    stage.setValue(now.stage)
    dialog.add("stage", translate("DimChain", "Stage"), stage, stage.valueChanged)
    dialog.ask(
        str,
        lambda: call(api.locate_part, obj, part, on.currentData(), by.currentData(), stage.value(), name=name.text()),
    )
