"""What varies after assembly. A compensator is chosen once, so this takes from the requirement instead."""

from collections.abc import Mapping
from dataclasses import replace

from ...core.chain import Chain
from ...core.formatting import format_number
from ...core.link import Link
from ...core.names import listing
from ..allocation.problem import Impossible
from ..worst_case import worst_case


def _held(link: Link, size: float) -> Link:
    deviation = size - link.nominal
    return replace(link, upper=deviation, lower=deviation, fit="", distribution="normal")


def _on_the_bench(link: Link) -> Link:
    """A size is at its nominal there. A pressure, or a difference from 20 °C, is zero."""
    return _held(link, link.nominal if link.unit in ("mm", "deg") else 0.0)


def _swing(chain: Chain, sizes: Mapping[str, float]) -> tuple[float, float]:
    """How far service moves the closing link of one assembly, down and up."""
    links = [link if link.design.in_service else _held(link, sizes[link.name]) for link in chain.links]
    bench = [_on_the_bench(link) if link.design.in_service else link for link in links]
    working, gauged = (worst_case(replace(chain, links=each)) for each in (links, bench))
    return working.minimum - gauged.minimum, working.maximum - gauged.maximum


def at_assembly(chain: Chain, low: float, high: float) -> tuple[Chain, float, float]:
    """The chain as it is gauged, and the limits within which that keeps `low`..`high` in service."""
    names = [link.name for link in chain.links if link.design.in_service]
    if not names:
        return chain, low, high
    worst = worst_case(chain)
    assemblies = (worst.at_minimum, worst.at_maximum, {link.name: link.middle for link in chain.links})
    downs, ups = zip(*(_swing(chain, sizes) for sizes in assemblies), strict=True)
    least, most = round(low - min(downs), 12), round(high - max(ups), 12)
    if most < least:
        swing, room = (format_number(each, 4) for each in (max(ups) - min(downs), high - low))
        raise Impossible(
            f"After assembly {chain.name} varies by {swing} {chain.unit} with {listing(names)}, and {room} is "
            "allowed. No compensator can follow that: reduce it, or widen the requirement."
        )
    links = [_on_the_bench(link) if link.design.in_service else link for link in chain.links]
    return replace(chain, links=links, minimum=least, maximum=most), least, most
