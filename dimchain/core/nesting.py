"""A chain as a link of another chain."""

import math
from collections.abc import Mapping
from dataclasses import replace

from .chain import Chain
from .composed import Composed, Inner, Sum
from .function import ClosingFunction
from .link import Link


def stand_in(inner: Chain, name: str, ratio: float = 1.0) -> Link:
    """The link that holds a chain's place in another until `nest` replaces it, with the linear worst case."""
    ends = [sorted((link.ratio * link.lower, link.ratio * link.upper)) for link in inner.links]
    lower, upper = map(math.fsum, zip(*ends, strict=True))
    # A closing link can be negative, which a size in mm cannot.
    unit = "" if inner.nominal < 0 and inner.unit == "mm" else inner.unit
    return Link(name, inner.nominal, upper, lower, ratio, unit=unit)


def nest(outer: Chain, inner: Mapping[str, tuple[Chain, Mapping[str, str]]]) -> Chain:
    """`outer` with chains in place of the links that `inner` names.

    Each chain comes with the names that its links take in the result. Links that take one name are one variable.
    Plain sums give a plain sum.
    """
    links = {link.name: link for link in outer.links if link.name not in inner}
    direct = tuple(links)
    correlations = {frozenset(each[:2]): each for each in outer.correlations}
    for chain, names in inner.values():
        for link in chain.links:
            links.setdefault(names[link.name], replace(link, name=names[link.name]))
        for first, second, coefficient in chain.correlations:
            pair = names[first], names[second]
            correlations.setdefault(frozenset(pair), (*pair, coefficient))
    parts = tuple(Inner(name, _function(chain), tuple(names.items())) for name, (chain, names) in inner.items())
    function = Composed(_function(outer), direct, parts)
    whole = replace(outer, links=list(links.values()), correlations=list(correlations.values()), function=function)
    if outer.function or any(chain.function for chain, _ in inner.values()):
        return whole
    offset = outer.offset + math.fsum(
        link.ratio * inner[link.name][0].offset for link in outer.links if link.name in inner
    )
    return replace(whole, function=None, offset=offset)


def _function(chain: Chain) -> ClosingFunction:
    return chain.function or Sum(chain.offset, tuple((link.name, link.ratio) for link in chain.links))
