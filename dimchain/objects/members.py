"""Which link objects make up a chain now, and the solvers' Chain that they give."""

import math
from collections import Counter
from dataclasses import dataclass, replace

from ..cad.geometry import DocObject
from ..cad.terms import Term
from ..core.chain import Chain
from ..core.errors import DimChainError
from ..core.formatting import format_number
from ..core.link import Link
from ..core.names import listing
from ..core.nesting import stand_in
from .aspects import ASPECTS
from .base import is_a, is_known
from .checks import check_inputs
from .curvature import curved
from .link import BOUND, TRACED, TYPED, ChainLink, SharedValues, has_choices, typed_elsewhere
from .nested import Assembled, Origin, flatten
from .settings import general_class
from .temperature import in_operation
from .tolerances import outside_general, toleranced


@dataclass
class Members:
    """`traced` has each term of the trace with its link object, if it has one yet. `gone` left the trace."""

    traced: list[tuple[Term, DocObject | None]]
    gone: list[DocObject]
    by_hand: list[DocObject]
    chain: DocObject

    @property
    def own(self) -> list[DocObject]:
        return [obj for _, obj in self.traced if obj] + self.by_hand

    @property
    def present(self) -> list[DocObject]:
        """The chain's own link objects, then those that nested chains bring in while the chain is whole."""
        if not self.chain.Nested or self.chain.Problem:
            return self.own
        count = sum(obj is None or obj.Included for _, obj in self.traced) + sum(obj.Included for obj in self.by_hand)
        return self.own + [origin.obj for origin in read(self.chain).origins[count:] if origin.obj]

    @property
    def needs_objects(self) -> bool:
        return any(obj is None for _, obj in self.traced) or not all(map(has_choices, self.gone))


def members(chain: DocObject) -> Members:
    links = [obj for obj in chain.Links if is_a(obj, ChainLink)]
    by_hand = [obj for obj in links if obj.Origin != TRACED]
    terms = chain.Gap.Proxy.traced(chain.Gap).terms if chain.Gap else []
    claims: dict[int, DocObject] = {}
    gone = []
    for obj in links:
        if obj.Origin == TRACED:
            # An offset that has become zero stays a link only if it has a tolerance.
            fits = 0 <= obj.Position < len(terms) and (has_choices(obj) or not terms[obj.Position].optional)
            if not fits or claims.setdefault(obj.Position, obj) is not obj:
                gone.append(obj)
    traced = [(term, claims.get(i)) for i, term in enumerate(terms) if i in claims or not term.optional]
    return Members(traced, gone, by_hand, chain)


def read(chain: DocObject, within: tuple[DocObject, ...] = ()) -> Assembled:
    """The chain to solve. Raises the reason if it is broken. `within` are the chains that it is being read for."""
    whole = plain(chain, within)
    if chain.Gap and not chain.Model:
        whole = curved(chain, whole)
    solved, count = whole.chain, len(whole.objects) - len(chain.Nested)
    if not chain.Model:
        for link, obj in zip(solved.links, whole.objects, strict=True):
            if obj and getattr(obj, "Origin", "") != TRACED:
                check_units(chain.Unit, link.unit or "mm", link.ratio, link.name)
    for aspect in ASPECTS:
        solved = aspect.amend(chain, whole.objects[:count], solved, whole.notes)
    if not within:
        solved = in_operation(chain, whole, solved)
    # Two chains of one diaphragm have one pressure.
    added = [Origin(None, link.dimension or f"{chain.Name}/{link.name}", added=True) for link in solved.links[count:]]
    whole = replace(whole, chain=solved, own=solved, origins=whole.origins[:count] + added)
    return flatten(whole) if whole.inner else whole


def plain(chain: DocObject, within: tuple[DocObject, ...] = ()) -> Assembled:
    """The sum of the chain's links before any aspect or model, with one link for each nested chain."""
    if chain in within:
        raise DimChainError(f"{chain.Title} is a link of itself. Remove that link.")
    gap, found = chain.Gap, members(chain)
    if gap and gap.Problem:
        raise DimChainError(gap.Problem)
    counted = (obj for obj in found.own if obj.Included)
    check_inputs([chain, *counted, *chain.Nested, *filter(None, [chain.Model])])
    for obj in found.gone:
        if not gap:
            raise DimChainError("The chain's closing link was deleted. Pick the gap again.")
        if has_choices(obj) and not obj.Retired:
            name = obj.Proxy.term(obj).name
            if obj.Tolerance:
                raise DimChainError(
                    f"{name} has a tolerance but is no longer in the chain. "
                    "Undo the edit, or remove that link to accept the chain as it is traced now."
                )
            raise DimChainError(
                f"{name} has a lock or other settings of its own but is no longer in the chain. "
                "Undo the edit, or remove that link to accept the chain as it is traced now."
            )
    grade = general_class(chain.Document)
    shared = SharedValues(chain.Document) if found.needs_objects else None
    pairs: list[tuple[Term, Link]] = []
    traced_count = 0
    for term, obj in [*found.traced, *((None, each) for each in found.by_hand)]:
        if obj is None and term and shared:  # Its object is made when the recompute ends.
            values = shared.of(term.signature)
            pairs.append((term, toleranced(term, values["Tolerance"], values["Distribution"], grade)))
        elif obj and obj.Included:
            if obj.Problem:
                raise DimChainError(f"Link {obj.Proxy.term(obj).name}: {obj.Problem}")
            pairs.append((obj.Proxy.term(obj), obj.Proxy.link(obj)))
        traced_count = len(pairs) if term else traced_count
    if not pairs and not chain.Nested:
        raise DimChainError("The chain has no links. Add one, or pick a gap.")

    # Only lengths add up to a length. Other ratios hold about the modelled value.
    is_angle = bool(gap) and gap.Unit == "deg"
    curved = [link for _, link in pairs[:traced_count] if is_angle or link.unit != "mm"]
    parts = [(obj, _inner(obj, (*within, chain))) for obj in chain.Nested]
    places = [stand_in(part.chain, obj.Proxy.name(obj), obj.Ratio) for obj, part in parts]
    solved = Chain(
        _named_apart([link for _, link in pairs] + places),
        float(chain.RequiredMinimum) if chain.HasMinimum else None,
        float(chain.RequiredMaximum) if chain.HasMaximum else None,
        name=chain.Title or chain.Name,
        unit=chain.Unit,
        risk=chain.Risk,
        offset=(float(gap.Value) if is_angle else 0.0) - math.fsum(link.ratio * link.nominal for link in curved),
    )
    notes, objects = _notes(chain, found, solved, pairs, grade), [obj for _, obj in found.traced] + found.by_hand
    objects = [obj for obj in objects if obj is None or obj.Included]
    origins = [Origin(obj, term.instance) for obj, (term, _) in zip(objects, pairs, strict=True)]
    inner = [(obj, link.name, part) for (obj, part), link in zip(parts, solved.links[len(pairs) :], strict=True)]
    terms = [term for term, obj in found.traced if obj is None or obj.Included]
    return Assembled(solved, notes, origins, solved, [*objects, *chain.Nested], inner, terms)


def _inner(obj: DocObject, within: tuple[DocObject, ...]) -> Assembled:
    name = obj.Proxy.name(obj)
    if not obj.Chain:
        raise DimChainError(f"The chain of the link {name} was deleted. Undo that, or remove the link.")
    if not is_known(obj.Chain):
        raise DimChainError(f"{name} was stored by a newer DimChain. Update DimChain to use it.")
    try:
        return read(obj.Chain, within)
    except DimChainError as error:
        raise DimChainError(f"Link {name}: {error}") from error


def check_units(outer: str, inner: str, ratio: float, name: str) -> None:
    if outer != inner and abs(ratio) == 1:
        raise DimChainError(
            f"The chain is in {outer} and {name} in {inner}. Give its ratio, in {outer}/{inner}, or use a formula."
        )


def _named_apart(links: list[Link]) -> list[Link]:
    taken, seen, named = {link.name for link in links}, Counter[str](), []
    for link in links:
        seen[link.name] += 1
        name, number = link.name, seen[link.name]
        while number > 1 and name in taken:
            name, number = f"{link.name} ({number})", number + 1
        taken.add(name)
        named.append(link if name == link.name else replace(link, name=name))
    return named


def _notes(chain: DocObject, found: Members, solved: Chain, pairs: list[tuple[Term, Link]], grade: str) -> list[str]:
    notes = []
    if gap := chain.Gap:
        notes += gap.Proxy.traced(gap).notes
        added = [obj for obj in found.by_hand if not obj.Variation or float(obj.Nominal)]
        by_hand = added or any(obj.Reversed or not obj.Included for obj in found.own)
        if (by_hand or chain.Nested) and not chain.Model:
            sizes = (format_number(value, 6) for value in (solved.nominal, float(gap.Value)))
            how = "Edited by hand:" if by_hand else "With its nested chains"
            notes.append("{} the links add up to {}, and the gap is modelled as {}.".format(how, *sizes))
    uses = Counter(link.dimension for _, link in pairs)
    picked = [obj.Proxy.link(obj) for obj in found.by_hand if obj.Origin == BOUND and obj.Included]
    if repeated := dict.fromkeys(link.name for link in picked if uses[link.dimension] > 1):
        notes.append(
            f"Added again, and taken as the size of another part that varies independently: {listing(repeated)}. "
            "For the same part, use one link with the sum of the ratios."
        )
    modelled = [(term, link) for term, link in pairs if term.origin != TYPED]
    for place, obj in typed_elsewhere(chain.Document, [term for term, _ in modelled]).items():
        link = modelled[place][1]
        if math.dist((link.upper, link.lower), (float(obj.Upper), float(obj.Lower))) > 1e-9:
            notes.append(f"{link.name} has another tolerance, {obj.Tolerance}, in the file {obj.Document.Label}.")
    if assumed := [(term, link) for term, link in pairs if link.assumed]:
        # A pasted chain brings its own general tolerance.
        grade = next((obj.Grade for obj in found.own if obj.Assumed), grade)
        notes.append(f"{len(assumed)} of {len(pairs)} tolerances are assumed from ISO 2768-{grade}.")
    if outside := [link.name for term, link in assumed if outside_general(term, grade)]:
        notes.append(f"ISO 2768-{grade} does not cover the size of {', '.join(outside)}: its nearest range is used.")
    return notes
