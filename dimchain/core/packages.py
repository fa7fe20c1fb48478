"""Other people's packages, loaded on first use: they are slow to import, and FreeCAD may not have them."""

from importlib import import_module
from typing import Any

from .errors import DimChainError


def optional(module: str, purpose: str, instead: str = "") -> Any:
    """The module, or a message that says how to get it. `purpose` is what needs it, in the plural."""
    try:
        return import_module(module)
    except ImportError as error:
        package = module.partition(".")[0]
        absent = isinstance(error, ModuleNotFoundError) and (error.name or "").partition(".")[0] == package
        state = "is not installed" if absent else f"cannot be loaded ({error})"
        raise DimChainError(
            f"{purpose} need the Python package {package}, which {state}. "
            f"Install it (pip install {package}; for FreeCAD, see docs/install.md){instead and f', or {instead}'}."
        ) from None


def scipy(part: str) -> Any:
    """A part of scipy, such as "optimize". Nothing imports scipy in any other way."""
    return optional(f"scipy.{part}", "These calculations")
