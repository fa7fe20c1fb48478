"""What allocation may do with each dimension."""

import json
from dataclasses import replace
from functools import lru_cache
from typing import Any

from ...cad.geometry import DocObject
from ...core.chain import Chain
from ...core.design import Design
from ...core.errors import DimChainError
from ..base import HIDDEN, Property

LINK_PROPERTIES = (Property("Design", "String", "Link", "What allocation may do with the link, as JSON", HIDDEN),)
SHARED: dict[str, Any] = {"Design": ""}
CHAIN_PROPERTIES: tuple[Property, ...] = ()


def stored(design: Design) -> str:
    """Only what differs from the defaults, so that a link without choices stores nothing."""
    usual = vars(Design())
    chosen = {name: value for name, value in vars(design).items() if value != usual[name]}
    return json.dumps(chosen) if chosen else ""


@lru_cache(maxsize=256)
def _read(text: str) -> Design:
    return Design(**json.loads(text or "{}"))


def design_of(link: DocObject) -> Design:
    try:
        return _read(link.Design)
    except (TypeError, ValueError) as error:
        name = link.Proxy.term(link).name
        raise DimChainError(f"The Design property of {name} cannot be read ({error}). Clear it.") from error


def amend(obj: DocObject, links: list[DocObject | None], chain: Chain, notes: list[str]) -> Chain:
    """A joint's distance is not manufactured, so it stays exact until somebody tolerances it."""
    amended = list(chain.links)
    for place, link in enumerate(links):
        design = design_of(link) if link else Design()
        if link and link.Variation:
            design = replace(design, fixed=True, in_service=design.in_service or amended[place].design.in_service)
        elif link and not link.Tolerance.strip() and not amended[place].assumed:
            design = replace(design, fixed=True)
        if design != amended[place].design:
            amended[place] = replace(amended[place], design=design)
    return chain if amended == list(chain.links) else replace(chain, links=amended)
