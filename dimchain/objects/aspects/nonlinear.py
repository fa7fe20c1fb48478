"""Closing functions other than a sum."""

from typing import Any

from ...cad.geometry import DocObject
from ...core.chain import Chain
from ..base import Property

LINK_PROPERTIES: tuple[Property, ...] = ()
SHARED: dict[str, Any] = {}
CHAIN_PROPERTIES: tuple[Property, ...] = ()


def amend(obj: DocObject, links: list[DocObject | None], chain: Chain, notes: list[str]) -> Chain:
    return chain
