"""The words of the tree's labels. Properties keep the English ones, which scripts compare."""

import FreeCAD

translate = FreeCAD.Qt.translate


def word(stored: str) -> str:
    """A verdict, a doubt or a diaphragm's case or quantity, in the user's language."""
    return {
        "pass": translate("DimChain", "pass"),
        "fail": translate("DimChain", "fail"),
        "broken": translate("DimChain", "broken"),
        "no requirement": translate("DimChain", "no requirement"),
        "linear estimate": translate("DimChain", "linear estimate"),
        "linear result unreliable": translate("DimChain", "linear result unreliable"),
        "may not assemble": translate("DimChain", "may not assemble"),
        "outside the theory": translate("DimChain", "outside the theory"),
        "(illustrative binder)": translate("DimChain", "(illustrative binder)"),
        "held": translate("DimChain", "held"),
        "free": translate("DimChain", "free"),
        "force": translate("DimChain", "force"),
        "stress": translate("DimChain", "stress"),
        "travel": translate("DimChain", "travel"),
    }.get(stored, stored)
