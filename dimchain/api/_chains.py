"""Whole chains: finding, solving, requiring and deleting."""

from typing import Any

from ..cad.geometry import DocObject
from ..core import iso2768
from ..core.chain import Chain, check_requirement
from ..core.errors import finite, one_of
from ..objects.base import all_of, expect, transaction
from ..objects.chain import DimensionChain
from ..objects.checks import expect_document, expect_unbound
from ..objects.members import read
from ..objects.settings import Settings, first_settings, settings_of
from ..objects.upkeep import refresh, remove_parts
from ..solvers.verdict import METHODS


def chains(doc: DocObject) -> list[DocObject]:
    """The document's chain objects."""
    expect_document(doc)
    return all_of(doc, DimensionChain)


def titles(doc: DocObject) -> set[str]:
    return {obj.Title for obj in chains(doc)}


def to_chain(obj: DocObject) -> Chain:
    """The chain for the solvers, current after a recompute. A broken chain raises its reason."""
    expect(obj, DimensionChain, "chain")
    return read(obj).chain


def edit(obj: DocObject, action: str, **values: Any) -> None:
    """Sets a chain's properties as one undo step."""
    expect(obj, DimensionChain, "chain")
    expect_unbound(obj, **values)
    with transaction(obj.Document, action):
        obj.Proxy.put(obj, **values)
        refresh(obj)


def requirement(minimum: float | None, maximum: float | None) -> dict[str, float | bool]:
    """The properties for checked limits."""
    values: dict[str, float | bool] = {}
    for side, limit in (("Minimum", minimum), ("Maximum", maximum)):
        values[f"Has{side}"] = limit is not None
        if limit is not None:
            values[f"Required{side}"] = finite(limit, f"The required {side.lower()}")
    check_requirement(minimum, maximum)
    return values


def set_requirement(obj: DocObject, minimum: float | None, maximum: float | None, *, method: str | None = None) -> None:
    """Sets the limits of the closing link; either may be None. `method` is "Worst case" or "Statistical"."""
    expect(obj, DimensionChain, "chain")
    values = requirement(minimum, maximum)
    if method is not None:
        one_of(method, METHODS, "method")
    edit(obj, "Set requirement", **values, Method=method or obj.Method)


def set_general_tolerance(doc: DocObject, grade: str) -> None:
    """Sets the ISO 2768-1 class (f, m, c or v) of every size in the document that has no tolerance."""
    expect_document(doc)
    iso2768.deviation(10, grade)
    with transaction(doc, "Set general tolerance"):
        settings = settings_of(doc)
        settings.GeneralTolerance = grade
        settings.Proxy.update(settings)
        settings.purgeTouched()
        for obj in chains(doc):
            for link in obj.Links:
                link.Proxy.put(link, Settings=settings)
            refresh(obj)


def delete_chain(obj: DocObject) -> None:
    """Deletes a chain with its links and its model. A chain that has it as a link becomes broken."""
    expect(obj, DimensionChain, "chain")
    doc = obj.Document
    with transaction(doc, "Delete chain"):
        remove_parts(obj)
        doc.removeObject(obj.Name)
        for settings in all_of(doc, Settings):
            if not settings.InList and (settings.GeneralTolerance, settings.DefaultLaw) == first_settings(doc):
                doc.removeObject(settings.Name)
