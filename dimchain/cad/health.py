"""FreeCAD skips what follows an error, and those objects keep their old values with nothing to show it."""

from collections.abc import Iterable

from ..core.errors import DimChainError
from .geometry import DocObject


def with_sources(objects: Iterable[DocObject]) -> list[DocObject]:
    """The objects, and all that they depend on."""
    found: dict[DocObject, None] = {}
    for obj in objects:
        try:
            found.update(dict.fromkeys([obj, *obj.OutListRecursive]))
        except IndexError:  # FreeCAD's word for a cycle.
            raise DimChainError(
                f"{obj.Label} is in a cycle of dependencies, or follows one. "
                "A spreadsheet that drives the model cannot also read a chain's results: use a second one."
            ) from None
    return list(found)


def check_sound(objects: Iterable[DocObject]) -> None:
    """Refuses objects that fail to recompute, or that depend on one which does."""
    for obj in (each for each in with_sources(objects) if not each.isValid()):
        if not hasattr(obj, "DimChainFormat"):
            raise DimChainError(f"{obj.Label} fails to recompute. Repair it first.")
        # An error stays on an object until its next recompute has ended.
        if obj.ExpressionEngine and "Recompute" not in obj.State:
            raise DimChainError(f"An expression of {obj.Name} fails. Correct it, and recompute.")


def held_up(doc: DocObject) -> set[DocObject]:
    """What depends on an object that is in error, also in a linked file, or that still waits for a recompute."""
    found: set[DocObject] = set()
    for each in dict.fromkeys([doc, *doc.getDependentDocuments()]):
        for obj in each.Objects:
            state = obj.State
            if obj not in found and ("Invalid" in state or (each is doc and "Touched" in state)):
                found.update([obj, *obj.InListRecursive])
    return found
