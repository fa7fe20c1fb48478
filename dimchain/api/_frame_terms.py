"""Turns what is given for a frame's six terms into links of its chain."""

from collections.abc import Mapping
from typing import Any
from uuid import uuid4

from ..cad.binding import bound_term
from ..cad.geometry import DocObject
from ..core.errors import DimChainError, finite, one_of
from ..models.spatial.deviation import unit_of
from ..models.spatial.frames import TERMS
from ..objects.base import expect, is_a
from ..objects.chain import DimensionChain
from ..objects.layout import Layout
from ..objects.link import TYPED, ChainLink, make_link
from ..objects.nested import NestedChain
from ..objects.spatial import is_private, term_links
from ..objects.tolerances import read_tolerance
from ..objects.upkeep import refresh
from ._links import add_link
from ._nonlinear import nest_chain


def checked_terms(obj: DocObject, terms: Mapping[str, Any]) -> dict[str, tuple[Any, float]]:
    """Each term's size and ratio; typed text is read into a link's properties. Changes nothing."""
    found = {}
    for key, given in terms.items():
        one_of(key, TERMS, "term")
        paired = isinstance(given, tuple | list) and len(given) == 2 and isinstance(given[1], int | float)
        size, ratio = given if paired else (given, 1)
        if size is None or (isinstance(size, str) and not size.strip()):
            size = None
        elif isinstance(size, str):
            read, text = read_tolerance(size, 0.0, unit_of(key), free=True)
            size = {"Nominal": read.nominal, "Tolerance": text}
        elif (unit := _unit(obj, size)) != unit_of(key) and abs(ratio) == 1:
            wanted = unit_of(key)
            raise DimChainError(
                f"The term {key} is in {wanted} and its size in {unit}. Give a ratio, in {wanted}/{unit}."
            )
        found[key] = size, finite(ratio, f"The ratio of {key}")
    return found


def _unit(obj: DocObject, size: Any) -> str:
    if isinstance(size, tuple | list) and len(size) == 2 and hasattr(size[0], "Document"):
        return bound_term(obj.Document, size[0], str(size[1])).unit
    if is_a(size, DimensionChain):
        expect(size, DimensionChain, "chain")
        return size.Unit
    if size in obj.Links and is_a(size, ChainLink):
        return size.Unit
    if size in obj.Nested and is_a(size, NestedChain) and size.Chain:
        return size.Chain.Unit
    raise DimChainError(
        "A term is a tolerance such as '±0.1', a dimension such as (pad, 'Length'), another chain, or a link of this "
        f"chain, not {getattr(size, 'Label', size)!r:.60}."
    )


def set_terms(obj: DocObject, layout: Layout, path: str, terms: Mapping[str, tuple[Any, float]]) -> None:
    """Gives a frame of `layout` the terms from `checked_terms`. The caller stores the layout."""
    frame, made = layout.frames[path], {}
    try:
        # Only these can still be refused, so they come first. The chain's model gives their ratios.
        for key, (size, _) in terms.items():
            if isinstance(size, tuple | list):
                made[key] = add_link(obj, (size[0], size[1]), 0)
            elif is_a(size, DimensionChain):
                made[key] = nest_chain(obj, size, 0, f"{path} {key}", separate=True)
    except DimChainError:
        for link in made.values():
            obj.Document.removeObject(link.Name)
        refresh(obj)
        raise
    known = term_links(obj)
    for key, (size, ratio) in terms.items():
        link = made.get(key, size)
        if size is None:
            frame.terms.pop(key, None)
            continue
        if isinstance(size, dict):
            link = known.get(frame.terms[key][0]) if key in frame.terms else None
            if link and is_private(layout, link) and link.Unit == unit_of(key) and not link.ExpressionEngine:
                link.Proxy.put(link, **size)
            else:
                link = make_link(obj.Document, TYPED, unit_of(key), Title=f"{path} {key}", Ratio=0.0, **size)
                obj.Links = [*obj.Links, link]
        link.Proxy.put(link, Role=link.Role or uuid4().hex[:12])
        frame.terms[key] = link.Role, ratio
