"""A chain's links: listing, tolerancing, and editing by hand."""

import json
from dataclasses import replace
from typing import Any

from ..cad.binding import bound_term
from ..cad.geometry import DocObject
from ..cad.health import with_sources
from ..core.errors import DimChainError, finite
from ..core.laws import law
from ..core.names import numbered
from ..core.sizes import parse_size
from ..objects.base import expect, transaction
from ..objects.chain import DimensionChain
from ..objects.checks import expect_linkable, expect_unbound
from ..objects.link import BOUND, TRACED, TYPED, ChainLink, SharedValues, make_link, twins
from ..objects.members import check_units, members
from ..objects.settings import general_class
from ..objects.tolerances import read_tolerance, toleranced
from ..objects.upkeep import chains_using, refresh


def links(obj: DocObject) -> list[DocObject]:
    """The chain's link objects, in the order of `to_chain(obj).links`. A broken chain gives those it last had."""
    expect(obj, DimensionChain, "chain")
    if obj.Gap and obj.Gap.Problem:
        return [link for link in obj.Links if link.Included and not link.Retired]
    if members(obj).needs_objects:
        refresh(obj)
    return [link for link in members(obj).present if link.Included]


def share(link: DocObject, action: str, **values: Any) -> None:
    """Sets properties of the link's dimension in every chain that uses it."""
    doc = link.Document
    same = [link] if link.Origin == TYPED else twins(doc, link.Proxy.term(link).signature)
    for each in same:
        expect_unbound(each, **values)
    with transaction(doc, action):
        for each in same:
            each.Proxy.put(each, **values)
        for obj in chains_using(same):
            refresh(obj)


def set_tolerance(link: DocObject, tolerance: str | None) -> None:
    """Sets a tolerance as typed on a drawing, such as "h11" or "+0.1/-0.05". None returns to the general one.

    A typed link also takes a whole size, with a new nominal.
    """
    expect(link, ChainLink, "link")
    if link.Variation:
        raise DimChainError(f"The field of {link.Title} is worked out from its values. Edit those instead.")
    if tolerance is None or (isinstance(tolerance, str) and not tolerance.strip()):
        share(link, "Set tolerance", Tolerance="")
        return
    term = link.Proxy.term(link)
    size, text = read_tolerance(tolerance, term.nominal, term.unit, free=link.Origin == TYPED)
    share(
        link,
        "Set tolerance",
        Tolerance=text,
        **({"Nominal": size.nominal} if size.nominal != term.nominal and link.Origin == TYPED else {}),
    )


def set_distribution(link: DocObject, distribution: str) -> None:
    """Sets how the link's real sizes scatter, such as "normal", "uniform", "beta(2, 5)" or "process(cpk=1.33)"."""
    expect(link, ChainLink, "link")
    if law(distribution).values:  # Refuses those of another size.
        toleranced(link.Proxy.term(link), link.Tolerance, distribution, general_class(link.Document))
    share(link, "Set distribution", Distribution=distribution)


def add_link(obj: DocObject, size: str | tuple[DocObject, str], ratio: float = 1, name: str = "") -> DocObject:
    """Adds a link by hand, and returns it.

    `size` is typed, such as "2 ±0.1", or is a dimension that the link then follows, such as
    (sketch, "Constraint3") or (pad, "Length").
    """
    expect(obj, DimensionChain, "chain")
    doc, values = obj.Document, {"Ratio": finite(ratio, "The ratio"), "Title": str(name)}
    if isinstance(size, tuple | list) and len(size) == 2 and hasattr(size[0], "Document"):
        term = replace(bound_term(doc, size[0], str(size[1])), ratio=ratio)
        if obj in with_sources([size[0]]):
            raise DimChainError(f"{size[0].Label} depends on this chain, so it cannot be one of its links.")
        expect_linkable(doc, size[0])
        origin, unit = BOUND, term.unit
        values.update(Owner=size[0], Term=json.dumps(vars(term)), **SharedValues(doc).of(term.signature))
    else:
        read = parse_size(size)  # type: ignore[arg-type]
        origin, unit = TYPED, read.unit
        text = read_tolerance(read.fit or f"{read.upper:+.9f}/{read.lower:+.9f}", read.nominal, unit)[1]
        values.update(Nominal=read.nominal, Tolerance=text if read.has_tolerance else "")
    adds_up = abs(ratio) == 1 and not obj.Model
    has_unit = obj.Links or obj.Gap or obj.Nested
    if has_unit and adds_up:
        check_units(obj.Unit, unit, ratio, "this link")
    with transaction(doc, "Add link"):
        if not has_unit and adds_up:
            obj.Proxy.take_unit(obj, unit)
        if origin == TYPED and not name:
            values["Title"] = numbered("L{}", {each.Title for each in obj.Links})
        link = make_link(doc, origin, unit, **values)
        obj.Links = [*obj.Links, link]
        refresh(obj)
    return link


def remove_link(link: DocObject) -> None:
    """Takes a link out of its chain. One that is still traced stays in the tree, with `Included` off."""
    expect(link, ChainLink, "link")
    doc, users = link.Document, chains_using([link])
    with transaction(doc, "Remove link"):
        if link.Origin == TRACED and any(
            link in members(obj).present or (obj.Gap and obj.Gap.Problem) for obj in users
        ):
            link.Included = False
        else:
            doc.removeObject(link.Name)
        for obj in users:
            refresh(obj)


def restore_link(link: DocObject) -> None:
    """Puts a traced link that was removed back into its chain."""
    expect(link, ChainLink, "link")
    with transaction(link.Document, "Put link back"):
        link.Included = True
        for obj in chains_using([link]):
            refresh(obj)


def reverse_link(link: DocObject) -> None:
    """Makes an increasing link decreasing, or the other way round."""
    expect(link, ChainLink, "link")
    if models := [obj.Model for obj in chains_using([link]) if obj.Model]:
        raise DimChainError(f"The link's direction comes from {models[0].Label}. Edit that instead.")
    with transaction(link.Document, "Reverse link"):
        if link.Origin == TRACED:
            link.Reversed = not link.Reversed
        else:
            expect_unbound(link, Ratio=-link.Ratio)
            link.Ratio = -link.Ratio
        for obj in chains_using([link]):
            refresh(obj)
