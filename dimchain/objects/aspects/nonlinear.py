"""Closing functions other than a sum."""

import math
from typing import Any

from ...cad.geometry import DocObject
from ...core.chain import Chain
from ...core.errors import DimChainError
from ..base import HIDDEN, OUTPUT, RESULT, Property, is_known

LINK_PROPERTIES = (
    Property("Role", "String", "Link", "What the chain's model knows the link as", HIDDEN | OUTPUT),
    Property("OwnRatio", "Float", "Link", "The ratio to return to when the model goes", HIDDEN | RESULT, math.nan),
)
SHARED: dict[str, Any] = {}
CHAIN_PROPERTIES = (
    Property("Model", "Link", "Chain", "What gives the closing function, if it is not a sum", HIDDEN),
    Property("Curvature", "String", "Chain", "The non-linearity as last measured, as JSON", HIDDEN),
    Property("Nested", "LinkList", "Chain", "The links that are chains themselves", HIDDEN),
)


def amend(obj: DocObject, links: list[DocObject | None], chain: Chain, notes: list[str]) -> Chain:
    if not obj.Model:
        return chain
    if not is_known(obj.Model) or not hasattr(obj.Model.Proxy, "apply"):
        raise DimChainError(f"{obj.Model.Label} was stored by a newer DimChain. Update DimChain to use it.")
    return obj.Model.Proxy.apply(obj.Model, [*links, *obj.Nested], chain, notes)
