"""A document's chains as a report or a build check sees them."""

import json
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

import FreeCAD

from ..cad.geometry import DocObject
from ..exchange.json_file import stack_data
from ..exchange.stack import Broken, Stack
from ..objects.stacks import stack_of
from ._chains import chains
from ._drawings import drawing_notes


def checked_stack(obj: DocObject) -> Stack | Broken:
    """The chain, with a note wherever a drawing disagrees with it."""
    stack = stack_of(obj)
    return stack if isinstance(stack, Broken) else replace(stack, notes=(*stack.notes, *drawing_notes(obj)))


def unusable_chains(doc: DocObject) -> list[Broken]:
    """Chains that this DimChain cannot solve, and which a check of all chains must not pass over."""
    usable = chains(doc)
    return [
        Broken(obj.Title, "It was stored by a newer DimChain, or could not be restored. Update DimChain.")
        for obj in doc.Objects
        if hasattr(obj, "DimChainFormat") and hasattr(obj, "Links") and obj not in usable
    ]


def answer(document: str, file: str) -> None:
    """Opens and recomputes a document for the command line, and writes its chains to `file`."""
    data: dict[str, Any]
    try:
        doc = FreeCAD.openDocument(document)
    except (OSError, RuntimeError) as error:
        data = {"error": f"FreeCAD cannot open it ({error})."}
    else:
        for each in dict.fromkeys([*(other for other in doc.getDependentDocuments() if other != doc), doc]):
            each.recompute()
        entries = [*map(checked_stack, chains(doc)), *unusable_chains(doc)]
        data = {"chains": [asdict(each) if isinstance(each, Broken) else stack_data(each) for each in entries]}
        data = data if entries else {"error": "It has no dimension chains."}
    Path(file).write_text(json.dumps(data), "utf-8")
