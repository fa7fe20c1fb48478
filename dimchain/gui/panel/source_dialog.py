"""Asks for the values of a float or a geometric tolerance."""

from collections.abc import Callable
from dataclasses import replace
from inspect import signature
from typing import Any

from ... import api
from ...cad.clearances import Clearance
from ...cad.geometry import DocObject
from ...core.errors import DimChainError
from ...core.formatting import format_deviations, format_number
from ...core.sizes import parse_size
from ...core.sources import MODIFIERS, SOURCES
from ...objects.sources import Recipe
from ...objects.units import Units, local, plain, units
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


def _field(dialog: FormDialog, recipe: Recipe, name: str, shown: Units) -> Callable[[], Any]:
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
        caption, example = f"{caption} Ø{shown.size(recipe.diameters[name])}", "H7" if name == "hole" else "g6"
    elif shown.mark:
        caption = f"{caption}, {shown.name}"
    if name in ("hole", "pin", "size"):
        size = dialog.size_line(name, caption, shown.size_field(value or ""), local(example))
        if name in recipe.diameters:
            return lambda: shown.typed(size())
        return lambda: _in_mm(shown.typed(size(), whole=True))
    line = dialog.size_line(name, caption, shown.field(value), local(example))

    def length() -> float | None:
        if not line().strip() and name != "outside":
            raise DimChainError(translate("DimChain", "{}: type a length.").format(caption))
        return shown.read(line()) if line().strip() else None

    return length


def _in_mm(text: str) -> str:
    """A whole size as it is stored. What is none is left for `api` to refuse."""
    try:
        size = parse_size(text)
    except DimChainError:
        return text
    if size.unit != "mm" or not size.has_tolerance:
        return text
    return f"{format_number(size.nominal)} {size.fit or format_deviations(size.upper, size.lower).replace('−', '-')}"


def _ask(shown: Units, recipe: Recipe, ratio: float, apply: Callable[[dict[str, Any]], object]) -> None:
    hint = translate("DimChain", "The ratio is how much the gap grows with this link; a negative one closes it.")
    if recipe.joint:
        hint = translate("DimChain", "The diameters and the ratio's size follow the model. Tilt is not included.")
    dialog = FormDialog(source_titles()[recipe.kind], hint)
    readers = {name: _field(dialog, recipe, name, shown) for name in signature(SOURCES[recipe.kind]).parameters}
    ratio_field = dialog.line("ratio", translate("DimChain", "Ratio"), plain(ratio, 12))

    def values() -> dict[str, Any]:
        return {name: read() for name, read in readers.items()}

    def preview() -> str:
        if not dialog.number(ratio_field):
            raise DimChainError(translate("DimChain", "Give a ratio that is not zero."))
        return translate("DimChain", "The link is {}.").format(shown.link(replace(recipe, values=values()).link("", 1)))

    dialog.ask(preview, lambda: apply({**values(), "ratio": dialog.number(ratio_field)}))


def add_source(call: Call, obj: DocObject, kind: str, joint: Clearance | None = None) -> None:
    recipe, where = (Recipe(kind, {}).at(joint), {"joint": joint.key}) if joint else (Recipe(kind, {}), {})
    _ask(
        units(obj, "mm"),
        recipe,
        joint.ratio if joint else 1,
        lambda values: call(api.add_source, obj, kind, **where, **values),
    )


def edit_source(call: Call, link: DocObject) -> None:
    _ask(units(link, "mm"), Recipe.of(link), link.Ratio, lambda values: call(api.edit_source, link, **values))
