"""The user's formula, as a chain's model."""

from collections.abc import Sequence
from dataclasses import replace

from ..cad.geometry import DocObject
from ..core.chain import Chain
from ..core.errors import DimChainError
from ..core.formula import Formula, reference
from .base import Property
from .model import UNITS, ChainModel, chain_of_model


class ChainFormula(ChainModel):
    """Each link's `Role` is its name in the text, so that the formula follows a link that is renamed."""

    PROPERTIES = (
        Property("Formula", "String", "Formula", "The closing link, from the names of the links"),
        Property("ResultUnit", "Enumeration", "Formula", "The unit that the formula gives", 0, list(UNITS)),
    )

    def unit(self, obj: DocObject) -> str:
        return obj.ResultUnit

    def update(self, obj: DocObject) -> None:
        self.put(obj, Label=f"= {obj.Formula or '?'}")

    def apply(self, obj: DocObject, links: Sequence[DocObject | None], chain: Chain, notes: list[str]) -> Chain:
        if not obj.Formula.strip():
            raise DimChainError("The formula is empty. Type one, such as a - b.")
        formula = self._current(obj, links, [link.name for link in chain.links])
        if unused := [link.name for link in chain.links if link.name not in formula.names]:
            notes.append(f"The formula does not use {', '.join(unused)}.")
        return replace(chain, function=formula)

    def _current(self, obj: DocObject, links: Sequence[DocObject | None], names: Sequence[str]) -> Formula:
        formula, pairs = Formula(obj.Formula), list(zip(links, names, strict=False))
        now = {name: name for link, name in pairs if not (link and link.Role)}
        now.update({link.Role: name for link, name in pairs if link and link.Role})
        for name in formula.names:
            if name not in now:
                raise DimChainError(
                    f"The formula uses {reference(name)}, which is not a link of the chain. "
                    f"Add that link, or type the formula again with: {', '.join(map(reference, names))}."
                )
        return formula.renamed(now)

    def settle(self, obj: DocObject, links: Sequence[DocObject | None], names: Sequence[str]) -> None:
        self.put(obj, Formula=self._current(obj, links, names).text)
        self.update(obj)
        for link, name in zip(links, names, strict=False):
            if link:
                link.Proxy.put(link, Role=name)

    def changed(self, obj: DocObject, name: str) -> None:
        # New text means the links by the names that they have now.
        if name == "Formula" and (chain := chain_of_model(obj)):
            for link in (*chain.Links, *chain.Nested):
                link.Proxy.put(link, Role="")
