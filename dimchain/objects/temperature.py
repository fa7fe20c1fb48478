"""A chain's operating range. All of a chain is at one temperature, so the outermost chain's range counts."""

from collections.abc import Sequence

from ..cad.geometry import DocObject
from ..cad.terms import dimension_name
from ..core.chain import Chain
from ..core.errors import DimChainError
from ..core.formatting import format_number
from ..core.link import Link
from ..core.thermal import REFERENCE, grows, has_temperature, with_temperature
from .expansion import part_expansions
from .nested import Assembled


def in_operation(obj: DocObject, whole: Assembled, chain: Chain) -> Chain:
    """`chain`, which has one link for each of the nested chains of `whole`, with the object's range if it has one."""
    for _, name, part in whole.inner:
        if has_temperature(part.chain):
            raise DimChainError(
                f"The nested chain {name} has a temperature as a link, which cannot expand the other links. "
                f"Remove that link, and give {chain.name} the range."
            )
    ranged = [inner for inner in _nested_chains(whole) if inner.HasTemperature]
    if not obj.HasTemperature:
        if ranged:
            raise DimChainError(
                f"The nested chain {ranged[0].Title} has an operating range, and all links are at one temperature. "
                f"Give {chain.name} a range too."
            )
        return chain
    notes, ends = whole.notes, (obj.ColdTemperature, obj.HotTemperature)
    drift = {name: _drift(link.Chain, part, notes) for link, name, part in whole.inner}
    objects = [*whole.objects, *[None] * (len(chain.links) - len(whole.objects))]
    own = [(size, link) for size, link in zip(chain.links, objects, strict=True) if size.name not in drift]
    chain = with_temperature(chain, _rates(obj, own, notes), *ends, drift)
    notes.append("The limits include the temperature, from {} to {} °C.".format(*map(format_number, ends)))
    notes += [
        f"{inner.Title} is taken over that range, and not over its own."
        for inner in dict.fromkeys(ranged)
        if (inner.ColdTemperature, inner.HotTemperature) != ends
    ]
    return chain


def _nested_chains(whole: Assembled) -> list[DocObject]:
    return [each for link, _, part in whole.inner for each in (link.Chain, *_nested_chains(part))]


def _drift(inner: DocObject, found: Assembled, notes: list[str]) -> float:
    """How much a nested chain's closing link changes per kelvin."""
    links = [(size, origin.obj) for size, origin in zip(found.chain.links, found.origins, strict=True)]
    return with_temperature(found.chain, _rates(inner, links, notes), REFERENCE, REFERENCE).links[-1].ratio


def _rates(obj: DocObject, links: Sequence[tuple[Link, DocObject | None]], notes: list[str]) -> dict[str, float]:
    """The expansion of the lengths among these links of a chain, each with its object if it has one."""
    traced = {dimension_name(term.signature): term for term in obj.Gap.Proxy.traced(obj.Gap).terms} if obj.Gap else {}
    terms = [(size.name, link.Proxy.term(link) if link else traced.get(size.dimension), link) for size, link in links]
    known = [(name, term, link) for name, term, link in terms if term]
    parts = part_expansions(obj.Document, [(term, link) for _, term, link in known])
    if missing := dict.fromkeys(part.name for part in parts.values() if part.coefficient is None):
        raise DimChainError(
            f"The thermal expansion of {', '.join(missing)} is not known. Type it, or assign a material that has it."
        )
    rates = {known[place][0]: part.coefficient or 0.0 for place, part in parts.items() if part.source}
    rigid = [size.name for size, _ in links if grows(size) and size.name not in rates]
    if rigid:
        notes.append(f"Taken not to expand: {', '.join(rigid)}.")
    return rates | dict.fromkeys(rigid, 0.0)
