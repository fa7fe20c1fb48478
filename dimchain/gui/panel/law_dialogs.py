"""Asks for a law's arguments, or for measurements."""

from contextlib import suppress
from dataclasses import replace

from ... import api
from ...cad.geometry import DocObject
from ...core.errors import DimChainError
from ...core.laws import FEWEST_VALUES, measured_law, split_law
from ...core.link import Link
from ...core.measurements import measurement_text, read_measurements
from ...objects.settings import general_class
from ...objects.tolerances import toleranced
from ...objects.units import DOWN, local, plain, rounded, units
from ..qt import QtWidgets, translate
from .fields import button
from .form_dialog import Call, FormDialog


def law_choices() -> dict[str, str]:
    return {
        "normal": translate("DimChain", "normal"),
        "uniform": translate("DimChain", "uniform"),
        "triangular": translate("DimChain", "triangular"),
        "rayleigh": translate("DimChain", "Rayleigh"),
        "truncated": translate("DimChain", "truncated…"),
        "beta": translate("DimChain", "beta…"),
        "process": translate("DimChain", "Cp, Cpk…"),
        "gost": translate("DimChain", "GOST k, α…"),
        "measured": translate("DimChain", "measured…"),
    }


def capability_text(link: Link, obj: DocObject) -> str:
    value = units(obj).value
    text = translate("DimChain", "mean {}, σ {}").format(value(link.mean, decimals=5), value(link.sigma, decimals=5))
    if link.cp is None or link.cpk is None:
        return text
    return text + local(f", Cp {rounded(link.cp, 2, DOWN):.2f}, Cpk {rounded(link.cpk, 2, DOWN):.2f}")


def _form(kind: str) -> tuple[str, dict[str, tuple[str, str]]]:
    """A hint, and each argument's caption and first value."""
    shift = translate("DimChain", "Mean shift, in half-fields")
    return {
        "truncated": (
            translate("DimChain", "A normal process whose parts outside the tolerance are screened out."),
            {"sigmas": (translate("DimChain", "Half-field, in process sigmas"), "3"), "shift": (shift, "")},
        ),
        "beta": (
            translate("DimChain", "A law within the field. It leans to the lower limit when a is less than b."),
            {"a": ("a", "2"), "b": ("b", "5")},
        ),
        "process": (
            translate("DimChain", "A normal process. Give one or two of Cp, Cpk and the shift."),
            {
                "cp": ("Cp", "1.33"),
                "cpk": ("Cpk", ""),
                "shift": (shift, ""),
                "side": (translate("DimChain", "Side of Cpk: 1 upper, −1 lower"), ""),
            },
        ),
        "gost": (
            translate("DimChain", "Give one of k, λ and λ². The mean lies α half-fields above the middle."),
            {
                "k": (translate("DimChain", "Relative dispersion k"), "1.2"),
                "lambda": ("λ", ""),
                "lambda2": ("λ²", ""),
                "alpha": (translate("DimChain", "Asymmetry α"), ""),
            },
        ),
    }[kind]


def _present(link: DocObject) -> tuple[str, dict[str, float]]:
    with suppress(DimChainError):  # The dialog is the way to replace a law that cannot be read.
        return split_law(link.Distribution)
    return "", {}


def _effect(link: DocObject, law: str) -> str:
    if link.Variation:
        return capability_text(replace(link.Proxy.link(link), distribution=law), link)
    return capability_text(toleranced(link.Proxy.term(link), link.Tolerance, law, general_class(link.Document)), link)


def ask_law(call: Call, link: DocObject, kind: str) -> None:
    if kind == "measured":
        _ask_measurements(call, link)
        return
    (hint, rows), (present, given) = _form(kind), _present(link)
    dialog = FormDialog(translate("DimChain", "Distribution of {}").format(link.Proxy.term(link).name), hint)
    stored = {name: plain(value) for name, value in given.items()}
    fields = {
        name: dialog.line(name, caption, stored.get(name, "") if present == kind else local(first))
        for name, (caption, first) in rows.items()
    }

    def law() -> str:
        values = {name: dialog.number(field) for name, field in fields.items()}
        return f"{kind}({', '.join(f'{name}={value:.12g}' for name, value in values.items() if value is not None)})"

    dialog.ask(lambda: _effect(link, law()), lambda: call(api.set_distribution, link, law()))


def _ask_measurements(call: Call, link: DocObject) -> None:
    present, given = _present(link)
    dialog = FormDialog(
        translate("DimChain", "Measurements of {}").format(link.Proxy.term(link).name),
        translate("DimChain", "Paste whole sizes, in {}, or load a text or CSV file.").format(units(link).name),
    )
    scale, stored = units(link).scale, list(given.values()) if present in FEWEST_VALUES else []
    before = "\n".join(local(f"{each / scale:.12g}") for each in stored)
    text = QtWidgets.QPlainTextEdit(before)
    dialog.add("measurements", translate("DimChain", "Sizes"), text, text.textChanged)

    def load() -> None:
        kinds = translate("DimChain", "Text (*.csv *.txt *.tsv);;All files (*)")
        if path := QtWidgets.QFileDialog.getOpenFileName(dialog, dialog.windowTitle(), "", kinds)[0]:
            try:
                text.setPlainText(measurement_text(path))
            except DimChainError as error:
                dialog.outcome.setText(str(error))

    dialog.rows.addRow("", button(translate("DimChain", "Load file…"), "", load, "load"))
    column = dialog.line(
        "column", translate("DimChain", "Column"), "", translate("DimChain", "of a table: heading, number or all")
    )
    shape = dialog.check(
        "shape", translate("DimChain", "Keep the data's shape, not a fitted normal law"), present == "empirical"
    )

    def values() -> list[float]:
        if stored and text.toPlainText() == before:
            return stored
        return [round(each * scale, 12) for each in read_measurements(text.toPlainText(), column.text())]

    def preview() -> str:
        effect = _effect(link, measured_law(values(), shape.isChecked()))
        return translate("DimChain", "{} values: {}").format(len(values()), effect)

    dialog.ask(preview, lambda: call(api.set_measurements, link, values(), keep_shape=shape.isChecked()))
