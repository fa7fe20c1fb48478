"""A document's chains as allocation needs them."""

from collections.abc import Iterable
from dataclasses import replace

from ..cad.geometry import DocObject
from ..cad.size_kinds import kind_of_size
from ..core.chain import Chain
from ..core.errors import DimChainError
from ..core.link import Link
from .aspects.design import design_of
from .base import all_of
from .chain import DimensionChain
from .members import read


class Designs:
    """One look at a document. Make a new one after any edit.

    `chains` has each chain that is whole, with every link fixed that cannot be given a tolerance. `problems` says why
    each other one is broken. `origins` has the objects of each chain's links, `objects` those of each dimension,
    and `held` the dimensions that no choice of the user's can free.
    """

    def __init__(self, doc: DocObject) -> None:
        self.doc = doc
        self.chains: dict[DocObject, Chain] = {}
        self.problems: dict[DocObject, str] = {}
        self.objects: dict[str, list[DocObject]] = {}
        self.origins: dict[DocObject, list[DocObject | None]] = {}
        self.held: set[str] = set()
        self._kinds: dict[str, str] = {}
        for obj in all_of(doc, DimensionChain):
            try:
                found = read(obj)
            except DimChainError as error:
                self.problems[obj] = str(error)
                continue
            self.origins[obj] = [origin.obj for origin in found.origins]
            pairs = zip(found.chain.links, self.origins[obj], strict=True)
            self.chains[obj] = replace(found.chain, links=[self._entered(obj, link, at) for link, at in pairs])

    def _entered(self, chain: DocObject, link: Link, obj: DocObject | None) -> Link:
        key = link.dimension or f"{chain.Name}/{link.name}"
        if obj and obj not in self.objects.setdefault(key, []):
            self.objects[key].append(obj)
        driven = obj and any(path == "Tolerance" for path, _ in obj.ExpressionEngine)
        if not obj or driven or (link.design.fixed and not design_of(obj).fixed):
            self.held.add(key)
            link = replace(link, design=replace(link.design, fixed=True))
        return replace(link, dimension=key)

    def modelled_kind(self, dimension: str) -> str:
        """What the geometry says: enclosing, enclosed, other, or nothing."""
        if dimension not in self._kinds:
            kinds = (kind_of_size(self.doc, obj.Proxy.term(obj)) for obj in self.objects.get(dimension, ()))
            self._kinds[dimension] = next(filter(None, kinds), "")
        return self._kinds[dimension]

    def with_kinds(self, obj: DocObject) -> Chain:
        """The chain, with the geometry's kind for each link that has none of the user's."""
        if obj in self.problems:
            raise DimChainError(f"{obj.Title} is broken. {self.problems[obj]}")
        links = [
            replace(link, design=replace(link.design, kind=link.design.kind or self.modelled_kind(link.dimension)))
            for link in self.chains[obj].links
        ]
        return replace(self.chains[obj], links=links)

    def unchecked(self, dimensions: Iterable[str]) -> list[str]:
        """A note for each broken chain that last had one of these dimensions."""
        owners = {key.partition("/")[0] for key in dimensions}
        return [
            f"{obj.Title} is broken, so it was not checked."
            for obj in self.problems
            if obj.Nested or any(link.Proxy.term(link).signature["owner"] in owners for link in obj.Links)
        ]
