"""Chains of a document that was saved without DimChain."""

from ..cad.geometry import DocObject
from ..objects.checks import expect_document
from ..objects.recovery import recover
from ._chains import chains


def recover_chains(doc: DocObject) -> list[DocObject]:
    """Makes chains that were saved without DimChain follow the model again, and returns them.

    Opening a document does this by itself. It is no undo step. Objects of a newer format are left as they are.
    """
    expect_document(doc)
    recovered = recover(doc)[0]
    return [obj for obj in chains(doc) if obj in recovered]
