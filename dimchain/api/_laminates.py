"""Laminates: plies, with a layer of binder between each two."""

from itertools import zip_longest

from ..cad.geometry import DocObject
from ..core.errors import DimChainError
from ..core.formatting import format_deviations
from ..core.link import Link
from ..core.names import numbered
from ..core.sizes import Size
from ..models.laminates import ILLUSTRATIVE_BINDER, PROCESS_UNITS, read_layup
from ..objects.base import expect, transaction
from ..objects.chain import DimensionChain
from ..objects.checks import expect_document
from ..objects.laminate import DEFAULT_PROCESS, Laminate, cure, preview, process_links, read_process, typed_plies
from ..objects.link import TYPED, make_link
from ..objects.model import attach_model, model_of
from ..objects.upkeep import refresh
from ._chains import titles
from ._tracing import make_chain


def make_laminate(
    doc: DocObject, plies: str, binder: str = ILLUSTRATIVE_BINDER, *, name: str = "", **process: str
) -> DocObject:
    """Makes the chain of a laminate's thickness, from plies such as "8 × 0.25 ±0.02; 4 × 0.125 ±0.01".

    `binder` is a layer's thickness as a formula of `viscosity` (Pa·s), `expansion` (10⁻⁶/K), `temperature` (°C) and
    `pressure` (MPa), each given as text such as "2 ±0.3". The default formula is illustrative, as are the values
    that it takes for those not given.
    """
    expect_document(doc)
    _check_names(process)
    process = {**DEFAULT_PROCESS, **process} if binder == ILLUSTRATIVE_BINDER else process
    preview(plies, binder, process)
    with transaction(doc, "Make laminate"):
        obj = make_chain(doc, name=name or numbered("Laminate {}", titles(doc)))
        attach_model(obj, Laminate, "Laminate")
        edit_laminate(obj, plies, binder, **process)
    return obj


def edit_laminate(obj: DocObject, plies: str | None = None, binder: str | None = None, **process: str) -> None:
    """Changes what is given. `plies` replaces the typed plies; the links that stay keep their names and laws."""
    expect(obj, DimensionChain, "chain")
    if not (model := model_of(obj, Laminate)):
        raise DimChainError(f"{obj.Title} is not a laminate.")
    _check_names(process)
    doc, old, present = obj.Document, typed_plies(obj), process_links(obj)
    layup = None if plies is None else read_layup(plies)
    sizes = {role: read_process(role, text) for role, text in process.items()}
    if layup == [] and len(old) + len(present) == len(obj.Links) and not obj.Nested:
        raise DimChainError("A laminate needs one or more plies.")
    changing = [*(old if layup is not None else ()), *(present[role] for role in sizes if role in present)]
    if driven := [each for each in (*changing, *[model] * (binder is not None)) if each.ExpressionEngine]:
        raise DimChainError(f"{driven[0].Name} is set by an expression. Change or clear that in the property editor.")
    binder = model.Binder if binder is None else binder
    values = {role: float(link.Nominal) for role, link in present.items()} | {k: v.nominal for k, v in sizes.items()}
    cure([Link("a", 1), Link("b", 1)], binder, {k: Link(k, v, unit=PROCESS_UNITS[k]) for k, v in values.items()})
    with transaction(doc, "Edit laminate"):
        model.Proxy.put(model, Binder=binder)
        for link, size in zip_longest(old, layup) if layup is not None else ():
            if size is None:
                doc.removeObject(link.Name)
            else:
                title = link.Title if link else numbered("Ply {}", {each.Title for each in obj.Links})
                _set(obj, link, size, "mm", Title=title)
        for role, size in sizes.items():
            unit, link = PROCESS_UNITS[role], present.get(role)
            # A ratio of zero keeps it out of the sum that is left if the model is deleted.
            _set(obj, link, size, unit, **({} if link else {"Title": f"{role} ({unit})", "Role": role, "Ratio": 0.0}))
        obj.Proxy.put(obj, Links=sorted(obj.Links, key=lambda link: link.Role in PROCESS_UNITS))
        refresh(obj)


def _set(obj: DocObject, link: DocObject | None, size: Size, unit: str, **values: object) -> None:
    values.update(Nominal=size.nominal, Tolerance=format_deviations(size.upper, size.lower))
    if link:
        link.Proxy.put(link, **values)
    else:
        obj.Links = [*obj.Links, make_link(obj.Document, TYPED, unit, **values)]


def _check_names(process: dict[str, str]) -> None:
    if unknown := [name for name in process if name not in PROCESS_UNITS]:
        raise DimChainError(f"A laminate's process has no {unknown[0]}. It has: {', '.join(PROCESS_UNITS)}.")
