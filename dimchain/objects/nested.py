"""A chain as a link of another chain.

`api.nest_chain(outer, inner)` adds a `NestedChain` to the outer chain's `Nested`. Any chain can be the inner one,
whatever its model, so a new kind of model needs nothing for this. The outer chain's model sees it as one link.
Then `flatten` puts the inner chain's own links in its place and composes the functions: the solvers, and
`api.links`, see only sizes that are manufactured, and a size that is in both chains is one variable.
"""

from dataclasses import dataclass, field, replace

from ..cad.geometry import DocObject
from ..cad.terms import Term
from ..core.chain import Chain
from ..core.nesting import nest
from .aspects.nonlinear import LINK_PROPERTIES
from .base import HIDDEN, Property, Proxy
from .units import factor, units
from .words import SEPARATOR, name_after, translate


class NestedChain(Proxy):
    PROPERTIES = (
        Property("Chain", "Link", "Link", "The chain whose closing link this is", HIDDEN),
        Property("Title", "String", "Link", "The link's name; empty takes the chain's"),
        Property("Ratio", "Float", "Link", "How much the closing link moves with this one", 0, 1.0),
        Property("Separate", "Bool", "Link", "Another instance: its sizes vary apart from all others of the chain"),
        *LINK_PROPERTIES,
    )

    def name(self, obj: DocObject) -> str:
        return obj.Title or ((obj.Chain.Title or obj.Chain.Name) if obj.Chain else obj.Name)

    def size(self, obj: DocObject) -> str:
        inner = obj.Chain
        if not inner or inner.Problem:
            return "?" if inner else translate("DimChain", "lost")
        shown = units(inner)
        size = shown.result(float(inner.Nominal), float(inner.Upper), float(inner.Lower)) + shown.mark
        return f"{'+' if obj.Ratio >= 0 else '−'} {factor(obj.Ratio)}{size}"

    def update(self, obj: DocObject) -> None:
        kind = translate("DimChain", "separate chain") if obj.Separate else translate("DimChain", "chain")
        self.put(obj, Label=f"{self.size(obj)} ({kind}){SEPARATOR}{self.name(obj)}")

    def changed(self, obj: DocObject, name: str) -> None:
        if name == "Label":
            obj.Title = name_after(obj.Label)


@dataclass(frozen=True)
class Origin:
    """Where a link of a solved chain comes from. `scope` names the separate instances that it lies within.

    An `added` link is a model's or an aspect's own, and never has an object.
    """

    obj: DocObject | None
    instance: str
    scope: tuple[str, ...] = ()
    added: bool = False


@dataclass
class Assembled:
    """A chain object, read. `origins` has one entry for each link of `chain`.

    `own` is the chain while each nested chain is still one link, and `objects` has the objects of its first links.
    `terms` are those of its traced links, which come first.
    `inner` has each nested chain's object, its name in `own` and its reading, and `within` the names of its links
    in `chain`. `estimate` says that the real function is not known to be a sum, and a sum stands in for it.
    """

    chain: Chain
    notes: list[str]
    origins: list[Origin]
    own: Chain
    objects: list[DocObject | None]
    inner: list[tuple[DocObject, str, "Assembled"]]
    terms: list[Term]
    estimate: bool = False
    within: dict[DocObject, list[str]] = field(default_factory=dict)

    @property
    def outside_theory(self) -> bool:
        own = self.own.function and self.own.function.warnings(self.own.links)
        return bool(own) or any(part.outside_theory for _, _, part in self.inner)


def flatten(outer: Assembled) -> Assembled:
    """`outer` with the links of each nested chain in the place of the link that stood for it."""
    inner = outer.inner
    places = {name for _, name, _ in inner}
    origins = dict(zip((link.name for link in outer.chain.links), outer.origins, strict=True))
    links = {link.name: link for link in outer.chain.links if link.name not in places}
    parts, within, notes = {}, {}, list(outer.notes)
    for obj, title, part in inner:
        names: dict[str, str] = {}
        shared, apart = [], []
        before = dict(links)
        for link, origin in zip(part.chain.links, part.origins, strict=True):
            origin = replace(origin, scope=(obj.Name,) * obj.Separate + origin.scope)
            alike = {
                name: origins[name]
                for name, other in before.items()
                if other.dimension == link.dimension and origins[name].scope == origin.scope
            }
            name = _same(origin, {name: each for name, each in alike.items() if name not in names.values()})
            if name:
                shared.append(name)
            else:
                apart += [link.name] * bool(alike and link.dimension)
                name = f"{title}.{link.name}"
                while name in links or name in places:
                    name += "'"
                links[name], origins[name] = link, origin
            names[link.name] = name
        parts[title], within[obj] = (part.chain, names), list(names.values())
        notes += [f"{title}: {note}" for note in part.notes]
        if shared:
            notes.append(f"{title} shares {', '.join(shared)} with the rest of the chain: each is counted as one size.")
        if apart:
            notes.append(f"{title} has other instances of {', '.join(apart)}: they vary independently.")
    chain = nest(outer.chain, parts)
    # Links with objects come first, as `api.links` gives them.
    chain = replace(chain, links=sorted(chain.links, key=lambda link: origins[link.name].added))
    estimate = outer.estimate or any(part.estimate for _, _, part in inner)
    ordered = [origins[link.name] for link in chain.links]
    return replace(outer, chain=chain, notes=notes, origins=ordered, estimate=estimate, within=within)


def _same(origin: Origin, alike: dict[str, Origin]) -> str:
    """Which link of the same dimension is the same size. A link bound by hand names no instance, so it means the
    only one that there is."""
    exact = [name for name, other in alike.items() if other.instance == origin.instance]
    loose = [name for name, other in alike.items() if len(alike) == 1 and "" in (other.instance, origin.instance)]
    return next(iter(exact + loose), "")
