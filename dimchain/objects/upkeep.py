"""Keeps chains current where a recompute does not: it cannot add objects, and it skips what follows an error."""

import json
import math

import FreeCAD

from ..cad.geometry import DocObject
from ..cad.scene import ancestry
from ..cad.terms import tidy
from ..cad.trace import trace
from ..core.errors import DimChainError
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


def _held_up(doc: DocObject) -> set[DocObject]:
    """What depends on an object that is in error or still waits for a recompute."""
    found: set[DocObject] = set()
    for obj in doc.Objects:
        state = obj.State
        if obj not in found and ("Invalid" in state or "Touched" in state):
            found.update([obj, *obj.InListRecursive])
    return found


def _has_recovered(chain: DocObject) -> bool:
    """What mends a gap, such as a new shim or a deleted cut, need not be anything that it depends on."""
    gap = chain.Gap
    if not gap or not is_known(gap) or not gap.Problem:
        return False
    try:
        trace(gap.Document, gap.Proxy.request(gap))
    except DimChainError:
        return False
    return True


class _Watcher:
    def __init__(self, kind: type[Proxy]) -> None:
        self.kind = kind

    def slotChangedObject(self, obj: DocObject, name: str) -> None:
        # Links are named after the model, and renaming alone recomputes nothing.
        if name == "Label" and not hasattr(obj, "DimChainFormat") and not obj.Document.Restoring:
            for user in obj.InListRecursive:
                if hasattr(user, "DimChainFormat"):
                    user.touch()
        # What is put into a container or a boolean changes, and FreeCAD tells nothing that depends on it.
        elif name in ("Group", "Base", "Tool", "Shapes") and not obj.Document.Restoring:
            for member in obj.OutList:
                for user in member.InList:
                    if hasattr(user, "DimChainFormat") and member in getattr(user, "Sources", ()):
                        user.touch()

    def slotBeforeRecomputeDocument(self, doc: DocObject) -> None:
        # A container depends on what it holds, so one that holds its own chain could not be recomputed.
        for chain in all_of(doc, self.kind):
            container = chain.Gap and chain.Gap.getParentGeoFeatureGroup()
            if container and ancestry(container)[0] in chain.Gap.Sources:
                container.Group = [obj for obj in container.Group if not hasattr(obj, "DimChainFormat")]
                FreeCAD.Console.PrintWarning(f"{chain.Title} measures {container.Label}, so it stays outside it.\n")

    def slotRecomputedDocument(self, doc: DocObject) -> None:
        if chains := all_of(doc, self.kind):
            self.slotBeforeRecomputeDocument(doc)  # FreeCAD 1.1 does not call it.
            held_up = _held_up(doc)
            for chain in chains:
                if chain in held_up:
                    refresh(chain, retrace=chain.Gap in held_up)
                elif _has_recovered(chain):
                    refresh(chain, retrace=True)
                elif getattr(chain.Proxy, "may_need_links", False):
                    if (chain.Gap and members(chain).needs_objects) or _has_lost_model(chain):
                        refresh(chain)
                    elif chain.Model:
                        _show_ratios(chain)
                        _mark_current([chain, *_inputs(chain, False)], False)
                chain.Proxy.may_need_links = False
        for other in FreeCAD.listDocuments().values():
            if other is not doc and (chains := all_of(other, self.kind)) and doc in other.getDependentDocuments():
                self._mark_outdated(other, chains)

    def _mark_outdated(self, doc: DocObject, chains: list[DocObject]) -> None:
        """A linked part has changed, and the assembly is not recomputed with it."""
        held_up = _held_up(doc)
        for chain in chains:
            if chain.Gap in held_up:
                chain.Gap.Proxy.fail(chain.Gap, f"A linked part has changed. Recompute {doc.Label}.")
            if chain in held_up:
                refresh(chain, make_links=False)


def watch(kind: type[Proxy]) -> None:
    """Looks after the chains of this class from now on."""
    FreeCAD.addDocumentObserver(_Watcher(kind))
