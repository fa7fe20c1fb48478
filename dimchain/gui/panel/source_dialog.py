"""Asks for the values of a float or a geometric tolerance."""

from collections.abc import Callable
from dataclasses import replace
from inspect import signature
from typing import Any

from ... import api
from ...cad.clearances import Clearance
from ...cad.geometry import DocObject
from ...core.errors import DimChainError
from ...core.formatting import format_number
from ...core.sizes import parse_value
from ...core.sources import MODIFIERS, SOURCES
from ...objects.sources import Recipe
from ..qt import translate
from .form_dialog import Call, FormDialog


def source_titles() -> dict[str, str]:
    return {
        "float": translate("DimChain", "Float of a pin in a hole"),
        "position": translate("DimChain", "Position"),
        "profile": translate("DimChain", "Profile"),
        "flatness": translate("DimChain", "Flatness"),
        "runout": translate("DimChain", "Run-out"),
        "parallelism": translate("DimChain", "Parallelism"),
        "perpendicularity": translate("DimChain", "Perpendicularity"),
    }


def _field(dialog: FormDialog, recipe: Recipe, name: str) -> Callable[[], Any]:
    """Adds the row for one value, and gives the function that reads it."""
    value = recipe.values.get(name)
    if name == "pushed":
        return dialog.check(name, translate("DimChain", "Pushed to one side"), bool(value)).isChecked
    if name == "modifier":
        titles = [translate("DimChain", "Regardless of size"), *MODIFIERS[1:]]
        box = dialog.options(name, translate("DimChain", "Modifier"), titles, MODIFIERS.index(value or ""))
        return lambda: MODIFIERS[box.currentIndex()]
    caption, example = {
        "hole": (translate("DimChain", "Hole"), "10 +0.1/0"),
        "pin": (translate("DimChain", "Pin or fastener"), "9.8 0/-0.1"),
        "size": (translate("DimChain", "Feature's size, for the bonus"), "10 +0.1/0"),
        "tolerance": (translate("DimChain", "Width of the zone"), "0.1"),
        "outside": (translate("DimChain", "Of it outside the material"), translate("DimChain", "half")),
        "length": (translate("DimChain", "Length of the feature"), "20"),
        "arm": (translate("DimChain", "Arm, from the pivot to the gap"), "50"),
    }[name]
    if name in recipe.diameters:
        caption, example = f"{caption} Ø{format_number(recipe.diameters[name])}", "H7" if name == "hole" else "g6"
    if name in ("hole", "pin", "size"):
        return dialog.line(name, caption, value or "", example).text
    line = dialog.line(name, caption, "" if value is None else format_number(value), example)

    def length() -> float | None:
        if not line.text().strip() and name != "outside":
            raise DimChainError(translate("DimChain", "{}: type a length.").format(caption))
        return parse_value(line.text()) if line.text().strip() else None

    return length


def _ask(recipe: Recipe, ratio: float, apply: Callable[[dict[str, Any]], object]) -> None:
    hint = translate("DimChain", "The ratio is how much the gap grows with this link; a negative one closes it.")
    if recipe.joint:
        hint = translate("DimChain", "The diameters and the ratio's size follow the model. Tilt is not included.")
    dialog = FormDialog(source_titles()[recipe.kind], hint)
    readers = {name: _field(dialog, recipe, name) for name in signature(SOURCES[recipe.kind]).parameters}
    factor = dialog.line("ratio", translate("DimChain", "Ratio"), format_number(ratio))

    def values() -> dict[str, Any]:
        return {name: read() for name, read in readers.items()}

    def preview() -> str:
        if not dialog.number(factor):
            raise DimChainError(translate("DimChain", "Give a ratio that is not zero."))
        return translate("DimChain", "The link is {}.").format(replace(recipe, values=values()).link("", 1))

    dialog.ask(preview, lambda: apply({**values(), "ratio": dialog.number(factor)}))


def add_source(call: Call, obj: DocObject, kind: str, joint: Clearance | None = None) -> None:
    recipe, where = (Recipe(kind, {}).at(joint), {"joint": joint.key}) if joint else (Recipe(kind, {}), {})
    _ask(recipe, joint.ratio if joint else 1, lambda values: call(api.add_source, obj, kind, **where, **values))


def edit_source(call: Call, link: DocObject) -> None:
    _ask(Recipe.of(link), link.Ratio, lambda values: call(api.edit_source, link, **values))
