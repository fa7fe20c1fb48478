"""The form that makes or edits a laminate."""

import re
from collections.abc import Callable

from ... import api
from ...cad.geometry import DocObject
from ...models.laminates import ILLUSTRATIVE_BINDER, PROCESS_UNITS, is_illustrative
from ...objects.laminate import DEFAULT_PROCESS, layup_text, preview, process_links, size_text, typed_plies
from ...objects.units import local, units
from ...solvers.worst_case import worst_case
from ..qt import translate
from .form_dialog import Call, FormDialog


def _each_ply(layup: str, convert: Callable[[str], str]) -> str:
    """The layup with each size converted, and the counts as they are."""
    groups = re.findall(r"\s*([0-9]+\s*[×xX*]\s*)?([^;]+)", layup)
    return "; ".join(count + convert(size.strip()) for count, size in groups if count or size.strip())


def ask_laminate(call: Call, doc: DocObject, obj: DocObject | None = None) -> None:
    """Edits the laminate `obj`, or makes a new one."""
    dialog = FormDialog(
        translate("DimChain", "Laminate"),
        translate("DimChain", "Plies vary independently. Between each two lies a binder layer, from one cure."),
    )
    name = None if obj else dialog.line("laminate name", translate("DimChain", "Name"))
    shown = units(doc)
    example = "12 × 0.01 ±0.001" if shown.name == "in" else "12 × 0.25 ±0.02"
    stored = layup_text(obj) if obj else ""
    layup = _each_ply(stored, lambda size: shown.size_field(size)[0]) if obj else local(example)
    plies = dialog.line("plies", translate("DimChain", "Plies, {}").format(shown.name), layup, local(example))
    # A group of plies that was not edited keeps its exact size.
    exact = {shown.size_field(size)[0]: size for size in (each.partition("×")[2].strip() for each in stored.split(";"))}

    def typed_layup() -> str:
        return _each_ply(plies.text(), lambda size: exact.get(size) or shown.typed(size, whole=True))

    formula = obj.Model.Binder if obj else ILLUSTRATIVE_BINDER
    binder = dialog.line("binder", translate("DimChain", "Binder layer, mm"), formula)
    # The dialog's width, since a theme overrides a field's.
    dialog.setMinimumWidth(dialog.fontMetrics().horizontalAdvance(ILLUSTRATIVE_BINDER + "0" * 24))
    before = {role: size_text(link) for role, link in process_links(obj).items()} if obj else DEFAULT_PROCESS
    # The captions are the names in the formula, so they are not translated.
    fields = {
        role: dialog.line(role, f"{role}, {unit}", before.get(role, ""), DEFAULT_PROCESS[role])
        for role, unit in PROCESS_UNITS.items()
    }

    def process() -> dict[str, str]:
        return {
            role: field.text() for role, field in fields.items() if field.text().strip() or (obj and role in before)
        }

    def outcome() -> str:
        if obj and (obj.Nested or len(obj.Links) > len(typed_plies(obj)) + len(before)):
            return translate("DimChain", "The laminate also has plies that are not typed. They stay as they are.")
        found = worst_case(preview(typed_layup(), binder.text(), process()))
        text = translate("DimChain", "Thickness {}; worst case {}..{}.")
        text = text.format(shown.named(found.nominal), *shown.ends(found.minimum, found.maximum))
        if is_illustrative(binder.text()):
            text += "\n" + translate("DimChain", "This formula is illustrative and describes no real resin.")
        return text

    def apply() -> None:
        if obj:
            changed = {role: text for role, text in process().items() if text != before.get(role)}
            changed |= {"plies": typed_layup()} if plies.text() != layup else {}
            changed |= {"binder": binder.text()} if binder.text() != formula else {}
            call(api.edit_laminate, obj, **changed)
        else:
            call(api.make_laminate, doc, typed_layup(), binder.text(), name=name.text() if name else "", **process())

    dialog.ask(outcome, apply)
