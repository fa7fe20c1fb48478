"""The form that makes or edits a laminate."""

from ... import api
from ...cad.geometry import DocObject
from ...core.formatting import format_number
from ...models.laminates import ILLUSTRATIVE_BINDER, PROCESS_UNITS, is_illustrative
from ...objects.laminate import DEFAULT_PROCESS, layup_text, preview, process_links, size_text, typed_plies
from ...solvers.worst_case import worst_case
from ..qt import translate
from .form_dialog import Call, FormDialog


def ask_laminate(call: Call, doc: DocObject, obj: DocObject | None = None) -> None:
    """Edits the laminate `obj`, or makes a new one."""
    dialog = FormDialog(
        translate("DimChain", "Laminate"),
        translate("DimChain", "Plies vary independently. Between each two lies a binder layer, from one cure."),
    )
    name = None if obj else dialog.line("laminate name", translate("DimChain", "Name"))
    layup = layup_text(obj) if obj else "12 × 0.25 ±0.02"
    plies = dialog.line("plies", translate("DimChain", "Plies, mm"), layup, "8 × 0.25 ±0.02; 4 × 0.125 ±0.01")
    formula = obj.Model.Binder if obj else ILLUSTRATIVE_BINDER
    binder = dialog.line("binder", translate("DimChain", "Binder layer, mm"), formula)
    binder.setMinimumWidth(dialog.fontMetrics().horizontalAdvance(f"{ILLUSTRATIVE_BINDER}    "))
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
        found = worst_case(preview(plies.text(), binder.text(), process()))
        text = translate("DimChain", "Thickness {} mm; worst case {}..{}.")
        text = text.format(*(format_number(each, 4) for each in (found.nominal, found.minimum, found.maximum)))
        if is_illustrative(binder.text()):
            text += "\n" + translate("DimChain", "This formula is illustrative and describes no real resin.")
        return text

    def apply() -> None:
        if obj:
            changed = {role: text for role, text in process().items() if text != before.get(role)}
            changed |= {"plies": plies.text()} if plies.text() != layup else {}
            changed |= {"binder": binder.text()} if binder.text() != formula else {}
            call(api.edit_laminate, obj, **changed)
        else:
            call(api.make_laminate, doc, plies.text(), binder.text(), name=name.text() if name else "", **process())

    dialog.ask(outcome, apply)
