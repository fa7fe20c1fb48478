"""Refuses the arguments that an edit cannot take, and inputs that are out of date."""

from collections.abc import Iterable
from typing import Any

from ..cad.geometry import DocObject
from ..cad.health import check_sound
from ..core.errors import DimChainError


def is_document(value: object) -> bool:
    try:
        return hasattr(value, "RootObjects")
    except ReferenceError:
        raise DimChainError("That document has been closed, or that object deleted.") from None


def expect_document(doc: DocObject) -> None:
    if not is_document(doc):
        raise DimChainError(f"{getattr(doc, 'Label', doc)!r} is not a document. Open one, or make a new one.")


def expect_unbound(obj: DocObject, **values: Any) -> None:
    """An expression would overwrite a new value at the next recompute."""
    for path, _ in obj.ExpressionEngine:
        if path in values and values[path] != getattr(getattr(obj, path), "Value", getattr(obj, path)):
            raise DimChainError(
                f"{path} of {obj.Name} is set by an expression. Change or clear that in the property editor."
            )


def expect_linkable(doc: DocObject, owner: DocObject) -> None:
    if owner.Document != doc and not (doc.FileName and owner.Document.FileName):
        raise DimChainError("Save both documents first: a link to another document needs their file names.")


def check_inputs(objects: Iterable[DocObject]) -> None:
    """Refuses our objects if an expression of theirs has failed, or what feeds them has."""
    sources = []
    for obj in objects:
        if obj.ExpressionEngine:  # After any error that it depends on, FreeCAD does not work these out.
            sources.append(obj)
        elif not hasattr(obj, "Sources"):  # Gaps and frames check just what they use.
            sources += [each for each in obj.OutList if not hasattr(each, "DimChainFormat")]
    check_sound(sources)
