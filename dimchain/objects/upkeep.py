"""Keeps chains current where a recompute does not: it cannot add objects, and it skips what follows an error."""

import json
import math

from ..cad.geometry import DocObject
from ..cad.terms import tidy
from .base import Proxy, all_of, is_a, is_known
from .link import TRACED, SharedValues, has_choices, make_link
from .members import members
from .nested import NestedChain
from .settings import settings_of


def refresh(chain: DocObject, retrace: bool = False, make_links: bool = True) -> None:
    """Updates a chain and its links without a recompute of the document, which can move parts.

    The chains that have it as a link follow.
    """
    _refresh(chain, retrace, make_links, ())


def parts_of(chain: DocObject) -> list[DocObject]:
    """The objects that belong to a chain, in the tree's order."""
    single = (getattr(chain, name, None) for name in ("Model", "Gap"))
    return [*getattr(chain, "Links", ()), *getattr(chain, "Nested", ()), *filter(None, single)]


def _inputs(chain: DocObject, retrace: bool) -> list[DocObject]:
    return [*([chain.Gap] if chain.Gap and retrace else []), *(obj for obj in parts_of(chain) if obj is not chain.Gap)]


def refresh_alone(chain: DocObject, retrace: bool, make_links: bool) -> None:
    """As a file opens, the chains that have this one as a link are not ready yet. Their turn comes."""
    if make_links and _has_lost_model(chain):
        _restore_ratios(chain)
    # A model stored by a newer DimChain may have no proxy here. The chain says so.
    for obj in (each for each in _inputs(chain, retrace) if is_a(each, Proxy)):
        obj.Proxy.execute(obj)
    if make_links:
        _match_links(chain)
    chain.Proxy.execute(chain)
    if make_links:
        _show_ratios(chain)
    _mark_current([chain, *_inputs(chain, retrace)], make_links)


def _refresh(chain: DocObject, retrace: bool, make_links: bool, within: tuple[DocObject, ...]) -> None:
    refresh_alone(chain, retrace, make_links)
    for outer in dict.fromkeys(each for link in nested_links(chain) for each in outer_chains(link)):
        if outer not in within:
            _refresh(outer, False, make_links, (*within, chain))


def finish(chain: DocObject) -> None:
    """Does what the chain's recompute could not: adds and removes link objects, and shows a model's ratios."""
    if (chain.Gap and members(chain).needs_objects) or _has_lost_model(chain):
        refresh(chain)
    elif chain.Model:
        _show_ratios(chain)
        _mark_current([chain, *_inputs(chain, False)], False)


def _mark_current(ours: list[DocObject], tell_users: bool) -> None:
    for obj in ours:
        if tell_users:
            for user in obj.InList:
                if not hasattr(user, "DimChainFormat") or user.ExpressionEngine:
                    user.enforceRecompute()
        if not obj.ExpressionEngine:
            obj.purgeTouched()


def nested_links(chain: DocObject) -> list[DocObject]:
    """The links of other chains that stand for this one."""
    return [user for user in dict.fromkeys(chain.InList) if is_a(user, NestedChain) and user.Chain is chain]


def outer_chains(link: DocObject) -> list[DocObject]:
    return [user for user in link.InList if link in getattr(user, "Nested", ()) and is_known(user)]


def _show_ratios(chain: DocObject) -> None:
    """Puts the ratios that the chain's model gives on its links, each of which keeps its own for later."""
    if not chain.Model or (found := chain.Proxy.last) is None:
        return
    for obj, link in zip(found.objects, found.own.links, strict=False):
        if obj:
            if math.isnan(obj.OwnRatio):
                obj.Proxy.put(obj, OwnRatio=obj.Ratio)
                obj.setEditorMode("Ratio", 1)
            obj.Proxy.put(obj, Ratio=tidy(link.ratio))
            obj.Proxy.execute(obj)
    chain.Model.Proxy.settle(chain.Model, found.objects, [link.name for link in found.own.links])


def _has_lost_model(chain: DocObject) -> bool:
    return not chain.Model and any(not math.isnan(getattr(obj, "OwnRatio", math.nan)) for obj in parts_of(chain))


def _restore_ratios(chain: DocObject) -> None:
    for obj in (*chain.Links, *chain.Nested):
        if not math.isnan(obj.OwnRatio):
            obj.Proxy.put(obj, Ratio=obj.OwnRatio, OwnRatio=math.nan, Role="")
            obj.setEditorMode("Ratio", int(getattr(obj, "Origin", "") == TRACED))
    sources = [chain.Gap, *(obj for obj in chain.Links if abs(obj.Ratio) == 1)]
    sources += [obj.Chain for obj in chain.Nested if abs(obj.Ratio) == 1]
    chain.Proxy.set_unit(chain, next((obj.Unit for obj in sources if obj), chain.Unit))


def detach_model(chain: DocObject) -> None:
    """Makes the chain the sum of its links again."""
    chain.Model = None
    _restore_ratios(chain)
    refresh(chain)


def remove_parts(chain: DocObject) -> None:
    """Deletes what belongs to a chain that is about to go. The chains that have it as a link become broken."""
    for link in nested_links(chain):
        link.Proxy.put(link, Title=link.Proxy.name(link), Chain=None)
        for outer in outer_chains(link):
            refresh(outer)
    # A chain that was pasted without its children has the same ones as its original.
    shared = {
        obj for other in all_of(chain.Document, type(chain.Proxy)) if other is not chain for obj in parts_of(other)
    }
    for name in [obj.Name for obj in parts_of(chain) if obj not in shared]:
        chain.Document.removeObject(name)


def _match_links(chain: DocObject) -> None:
    """Gives each traced term a link object, and removes those that left the trace with nothing to keep."""
    gap, doc = chain.Gap, chain.Document
    if not gap or gap.Problem:
        return
    found = members(chain)
    dropped = [obj for obj in found.gone if not has_choices(obj)]
    traced = [obj for _, obj in found.traced]
    if None in traced:
        shared, settings = SharedValues(doc), settings_of(doc)
        for i, (term, obj) in enumerate(found.traced):
            values = {"Gap": gap, "Settings": settings, "Term": json.dumps(vars(term)), **shared.of(term.signature)}
            traced[i] = obj or make_link(doc, TRACED, term.unit, **values)
    chain.Proxy.put(chain, Links=[*traced, *found.by_hand, *(obj for obj in found.gone if obj not in dropped)])
    for obj in dropped:
        doc.removeObject(obj.Name)


def chains_using(links: list[DocObject]) -> list[DocObject]:
    return list(
        dict.fromkeys(
            user for obj in links for user in obj.InList if obj in getattr(user, "Links", ()) and is_known(user)
        )
    )
