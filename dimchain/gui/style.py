"""The colours and icons of directions and verdicts. Each colour is backed by a shape, a sign or a word."""

import re

import FreeCAD

from ..cad.geometry import DocObject
from ..objects.preferences import GROUP
from ..objects.words import word
from ..solvers.verdict import BROKEN, DOUBTS, FAIL, ONE_POSITION, PASS, UNCHECKED
from .qt import translate

# Mid tones, which show on light and dark backgrounds and carry white text.
INCREASING, DECREASING, SELECTED = "#1f78d1", "#d9700a", "#d41fb4"
VERDICT_COLOURS = {PASS: "#16873f", FAIL: "#cf2e2e", BROKEN: "#8a6d00", UNCHECKED: "#7a4fc2"}
VERDICT_ICONS = {PASS: "pass", FAIL: "fail", BROKEN: "broken", UNCHECKED: "dimchain"}


def annotation_colour(name: str) -> str:
    """The user's colour of what is Increasing, Decreasing or Selected."""
    chosen = FreeCAD.ParamGet(GROUP).GetString(f"{name}Colour", "")
    defaults = {"Increasing": INCREASING, "Decreasing": DECREASING, "Selected": SELECTED}
    return chosen if re.fullmatch("#[0-9a-fA-F]{6}", chosen) else defaults[name]


def direction_colour(ratio: float) -> str:
    return annotation_colour("Increasing" if ratio >= 0 else "Decreasing")


def link_icon(link: DocObject) -> str:
    if link.Retired or not link.Included:
        return "unused"
    return "broken" if link.Problem else "increasing" if link.Ratio >= 0 else "decreasing"


def verdict_word(verdict: str) -> str:
    return {
        PASS: translate("DimChain", "Pass"),
        FAIL: translate("DimChain", "Fail"),
        BROKEN: translate("DimChain", "Broken"),
    }.get(verdict, translate("DimChain", "No requirement"))


def qualified_verdict(chain: DocObject) -> str:
    """A chain's verdict, with the doubt that hangs over its numbers."""
    doubts = [chain.Linearity] * (chain.Linearity in DOUBTS) + [ONE_POSITION] * (
        chain.OnePosition and not chain.Problem
    )
    return ", ".join([verdict_word(chain.Verdict), *map(word, doubts)])
