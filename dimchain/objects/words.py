"""The words of the tree's labels. Properties keep the English ones, which scripts compare."""

import FreeCAD

translate = FreeCAD.Qt.translate
SEPARATOR = " · "


def name_before(label: str) -> str:
    """The name in a label that the user has edited, and that may still have its result."""
    return label.rpartition(": ")[0] or label


def name_after(label: str) -> str:
    """The same for a link, whose size comes first."""
    return label.rpartition(SEPARATOR)[2].strip()


def word(stored: str) -> str:
    """A verdict, a doubt, a kind of gap, or a diaphragm's case or quantity, in the user's language."""
    return {
        "pass": translate("DimChain", "pass"),
        "fail": translate("DimChain", "fail"),
        "broken": translate("DimChain", "broken"),
        "no requirement": translate("DimChain", "no requirement"),
        "linear estimate": translate("DimChain", "linear estimate"),
        "linear result unreliable": translate("DimChain", "linear result unreliable"),
        "may not assemble": translate("DimChain", "may not assemble"),
        "outside the theory": translate("DimChain", "outside the theory"),
        "at one position": translate("DimChain", "at one position"),
        "(illustrative binder)": translate("DimChain", "(illustrative binder)"),
        "plane to plane": translate("DimChain", "plane to plane"),
        "point to plane": translate("DimChain", "point to plane"),
        "axis to plane": translate("DimChain", "axis to plane"),
        "point to point": translate("DimChain", "point to point"),
        "point to axis": translate("DimChain", "point to axis"),
        "axis to axis": translate("DimChain", "axis to axis"),
        "centre to centre": translate("DimChain", "centre to centre"),
        "surface to surface": translate("DimChain", "surface to surface"),
        "radial clearance": translate("DimChain", "radial clearance"),
        "along a direction": translate("DimChain", "along a direction"),
        "angle": translate("DimChain", "angle"),
        "held": translate("DimChain", "held"),
        "free": translate("DimChain", "free"),
        "force": translate("DimChain", "force"),
        "stress": translate("DimChain", "stress"),
        "travel": translate("DimChain", "travel"),
    }.get(stored, stored)
