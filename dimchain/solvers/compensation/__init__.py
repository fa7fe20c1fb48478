"""For gaps that interchangeable parts cannot hold: sorting them, fitting one, or adjusting one."""

from .adjusting import Adjustment, Shim, ShimSet, adjustment, shim_set
from .fitting import Fitting, fitting
from .selective import Group, Selection, selective_assembly

__all__ = [
    "Adjustment",
    "Fitting",
    "Group",
    "Selection",
    "Shim",
    "ShimSet",
    "adjustment",
    "fitting",
    "selective_assembly",
    "shim_set",
]
