"""Keeps chains current where a recompute does not: it cannot add objects, and it skips what follows an error."""

import json

import FreeCAD

from ..cad.geometry import DocObject
from .base import Proxy, all_of, is_known
from .link import TRACED, SharedValues, has_choices, make_link
from .members import members
from .settings import settings_of


def refresh(chain: DocObject, retrace: bool = False, make_links: bool = True) -> None:
    """Updates a chain and its links without a recompute of the document, which can move parts."""
    inputs = [*([chain.Gap] if chain.Gap and retrace else []), *chain.Links]
    for obj in inputs:
        obj.Proxy.execute(obj)
    if make_links:
        _match_links(chain)
    chain.Proxy.execute(chain)
    ours = [chain, *chain.Links, *([chain.Gap] if chain.Gap and retrace else [])]
    for obj in ours:
        if make_links:
            for user in obj.InList:
                if not hasattr(user, "DimChainFormat") or user.ExpressionEngine:
                    user.enforceRecompute()
        if not obj.ExpressionEngine:
            obj.purgeTouched()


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


class _Watcher:
    def __init__(self, kind: type[Proxy]) -> None:
        self.kind = kind

    def slotChangedObject(self, obj: DocObject, name: str) -> None:
        # Links are named after the model, and renaming alone recomputes nothing.
        if name == "Label" and not hasattr(obj, "DimChainFormat") and not obj.Document.Restoring:
            for user in obj.InListRecursive:
                if hasattr(user, "DimChainFormat"):
                    user.touch()

    def slotRecomputedDocument(self, doc: DocObject) -> None:
        if chains := all_of(doc, self.kind):
            held_up = _held_up(doc)
            for chain in chains:
                if chain in held_up:
                    refresh(chain, retrace=chain.Gap in held_up)
                elif getattr(chain.Proxy, "may_need_links", False) and chain.Gap and members(chain).needs_objects:
                    refresh(chain)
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
