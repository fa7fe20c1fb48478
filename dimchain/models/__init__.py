"""Kinds of closing function. Importing this package registers them all. Needs no FreeCAD."""

from ..core import thermal  # noqa: F401 - registers its kind
from .diaphragm.output import diaphragm_chain
from .diaphragm.sizing import check_diaphragm, optimal_diaphragm, size_diaphragm
from .laminates import ILLUSTRATIVE_BINDER, laminate, plies
from .planar.measures import Constraint, Measure
from .planar.mechanism import Mechanism
from .planar.output import mechanism_chain, sweep
from .planar.presets import four_bar, slider_crank
from .spatial.deviation import SpatialChain
from .spatial.frames import Frame, Part

__all__ = [
    "ILLUSTRATIVE_BINDER",
    "Constraint",
    "Frame",
    "Measure",
    "Mechanism",
    "Part",
    "SpatialChain",
    "check_diaphragm",
    "diaphragm_chain",
    "four_bar",
    "laminate",
    "mechanism_chain",
    "optimal_diaphragm",
    "plies",
    "size_diaphragm",
    "slider_crank",
    "sweep",
]
