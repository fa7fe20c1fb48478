"""FreeCAD skips what follows an error, and those objects keep their old values with nothing to show it."""

from collections.abc import Iterable

from ..core.errors import DimChainError
from .geometry import DocObject


def with_sources(objects: Iterable[DocObject]) -> list[DocObject]:
    return list(dict.fromkeys(each for obj in objects for each in (obj, *obj.OutListRecursive)))


def check_sound(objects: Iterable[DocObject]) -> None:
    """Refuses objects that fail to recompute, or that depend on one which does."""
    for obj in with_sources(objects):
        # A chain whose results they use says by itself when it is broken.
        if not obj.isValid() and not hasattr(obj, "DimChainFormat"):
            raise DimChainError(f"{obj.Label} fails to recompute. Repair it first.")
