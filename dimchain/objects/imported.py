"""The closing function of a chain that came from a file, as its model."""

import json
from collections.abc import Sequence
from dataclasses import replace

from ..cad.geometry import DocObject
from ..core.chain import Chain
from ..core.composed import Composed, Inner, Sum
from ..core.errors import DimChainError
from ..core.function import ClosingFunction
from ..exchange.plain_data import from_data
from .base import HIDDEN, RESULT, Property
from .members import check_units
from .model import UNITS, ChainModel
from .units import units
from .words import translate


class ImportedModel(ChainModel):
    """Each link's `Role` is its name in the function. Without a function, the chain is its sum and a constant."""

    PROPERTIES = (
        Property("Function", "String", "Model", "The closing function, as JSON", RESULT | HIDDEN),
        Property("Roles", "StringList", "Model", "The names of the function's links", RESULT | HIDDEN),
        Property("Constant", "Float", "Model", "What is added to the sum of the links, if there is no function"),
        Property("ResultUnit", "Enumeration", "Model", "The closing link's unit", RESULT, list(UNITS)),
    )

    def unit(self, obj: DocObject) -> str:
        return obj.ResultUnit

    def update(self, obj: DocObject) -> None:
        total = translate("DimChain", "sum + {}").format(units(obj, obj.ResultUnit).value(obj.Constant, decimals=6))
        what = json.loads(obj.Function)["kind"] if obj.Function else total
        self.put(obj, Label=translate("DimChain", "= {} (imported)").format(what))

    def apply(self, obj: DocObject, links: Sequence[DocObject | None], chain: Chain, notes: list[str]) -> Chain:
        # A typed link knows only mm and degrees.
        units = {link.name: each.Unit for each, link in zip(links, chain.links, strict=False) if each and each.Role}
        own = [replace(link, unit=units.get(link.name, link.unit)) for link in chain.links]
        if not obj.Function:
            for link in own:
                if link.name not in units:
                    check_units(chain.unit, link.unit or "mm", link.ratio, link.name)
            return replace(chain, links=own, offset=chain.offset + obj.Constant)
        function = from_data(ClosingFunction, json.loads(obj.Function), "The imported function")
        roles = set(obj.Roles)
        names = {each.Role: link.name for each, link in zip(links, chain.links, strict=False) if each}
        if missing := [role for role in obj.Roles if role not in names]:
            raise DimChainError(
                f"The imported function needs the link {missing[0]}. Undo its removal, or import again."
            )
        used = {name for role, name in names.items() if role in roles}
        if unused := [link.name for link in chain.links if link.name not in used]:
            notes.append(f"The imported function does not use {', '.join(unused)}.")
        if unused or any(names[role] != role for role in roles):
            inner = Inner("", function, tuple((role, names[role]) for role in obj.Roles))
            function = Composed(Sum(0.0, (("", 1.0),)), (), (inner,))
        return replace(chain, links=own, function=function)
