"""Reads FreeCAD's selection."""

import re

import FreeCAD
import FreeCADGui

from .. import api
from ..cad.binding import terms_of
from ..cad.geometry import DocObject
from ..cad.part.model import is_datum, is_sketch
from ..core.errors import DimChainError
from ..objects.units import units
from ..objects.upkeep import parts_of
from .actions import choose
from .qt import translate

Picked = tuple[DocObject, str]
_SKETCH_NAMES = {"rootpoint": "Geometry-1_1", "h_axis": "Geometry-1", "v_axis": "Geometry-2"}


def selected_paths() -> list[Picked]:
    """All that is selected, each from the top of the tree so that instances are told apart."""
    selected = FreeCADGui.Selection.getSelectionEx("", 0)
    return [(each.Object, subname) for each in selected for subname in each.SubElementNames or [""]]


def picks() -> list[Picked]:
    """The selected faces, edges, points and datums."""
    found = []
    for top, subname in selected_paths():
        owner = owner_of(top, subname)
        path, dot, element = subname.rpartition(".")
        if owner is edited_sketch():
            found.append((top, path + dot + _geometry_name(owner, element)))
        elif element or is_datum(owner):
            found.append((top, subname))
    return found


def owner_of(top: DocObject, subname: str) -> DocObject:
    return top.getSubObject(subname, retType=1) or top


def edited_sketch() -> DocObject | None:
    view = FreeCADGui.ActiveDocument and FreeCADGui.ActiveDocument.getInEdit()
    obj = getattr(view, "Object", None)
    return obj if obj and is_sketch(obj) else None


def _geometry_name(sketch: DocObject, element: str) -> str:
    """An open sketch numbers its geometry, not the edges of its shape."""
    match = re.fullmatch(r"(edge|externaledge|vertex)(\d+)", element.lower())
    if not match:
        return _SKETCH_NAMES.get(element.lower(), element.capitalize())
    number = int(match[2])
    if match[1] == "vertex":
        return "Geometry{}_{}".format(*sketch.getGeoVertexIndex(number - 1))
    return f"Geometry{number - 1 if match[1] == 'edge' else -2 - number}"


def gap_picks() -> list[Picked]:
    """Two elements (and a third for a direction), a reference constraint, or a sketch that has one."""
    if found := picks():
        return found
    for sketch in filter(is_sketch, FreeCADGui.Selection.getSelection()):
        free = {each.Name or f"Constraint{i}": i for i, each in enumerate(sketch.Constraints, 1) if not each.Driving}
        if free:
            index = (
                choose(translate("DimChain", "Which reference constraint is the gap?"), list(free))
                if len(free) > 1
                else 0
            )
            top, subname = next((each for each in selected_paths() if owner_of(*each) is sketch), (sketch, ""))
            return [(top, f"{subname}Constraint{list(free.values())[index]}")]
    raise DimChainError(
        translate(
            "DimChain",
            "Select the two faces of a gap first; hold Ctrl for the second. "
            "Edges, points, or a sketch with a reference constraint work too.",
        )
    )


def picked_dimension() -> Picked:
    """A dimension of the selected sketch or feature."""
    selected = [each for each in FreeCADGui.Selection.getSelectionEx() if not hasattr(each.Object, "DimChainFormat")]
    terms = terms_of(FreeCAD.ActiveDocument, selected[0].Object) if selected else {}
    if not terms:
        raise DimChainError(translate("DimChain", "First select a sketch, feature or joint that has a dimension."))
    options = [f"{name} = {units(unit=term.unit).size(term.nominal)}" for name, term in terms.items()]
    return selected[0].Object, list(terms)[choose(translate("DimChain", "Which dimension?"), options)]


def chain_of(obj: DocObject) -> DocObject | None:
    """The chain that `obj` is, or is a link of."""
    return next((each for each in api.chains(obj.Document) if obj in (each, *parts_of(each))), None)


def selected_chains() -> list[DocObject]:
    """The chains that are selected, themselves or by one of their links."""
    return list(dict.fromkeys(filter(None, map(chain_of, FreeCADGui.Selection.getSelection()))))


def needed_chain() -> DocObject:
    """The selected chain, or else the document's only one."""
    if selected := selected_chains():
        return selected[0]
    first, *others = needed_chains()
    if others:
        raise DimChainError(translate("DimChain", "Select a chain in the tree first."))
    return first


def needed_chains() -> list[DocObject]:
    """All chains of the document, which must have one."""
    if not (chains := api.chains(FreeCAD.ActiveDocument)):
        raise DimChainError(translate("DimChain", "The document has no chains yet. Trace a gap first."))
    return chains
