"""Notices the changes that FreeCAD does not pass on to chains, and the chains that a recompute has skipped."""

import FreeCAD

from ..cad.geometry import DocObject
from ..cad.health import held_up
from ..cad.scene import ancestry
from ..cad.sheets import is_sheet
from ..cad.trace import trace
from ..core.errors import DimChainError
from .base import Proxy, all_of, is_known
from .upkeep import finish, refresh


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
        # An assembly's solver moves parts, and then marks them as up to date.
        is_unseen = name == "Label" or (name == "Placement" and not obj.Document.Recomputing)
        if is_unseen and not hasattr(obj, "DimChainFormat") and not obj.Document.Restoring:
            for user in obj.InListRecursive:
                if hasattr(user, "DimChainFormat"):
                    user.touch()
        # What is put into a container or a boolean changes, and FreeCAD tells nothing that depends on it.
        elif name in ("Group", "Base", "Tool", "Shapes") and not obj.Document.Restoring:
            for member in obj.OutList:
                for user in member.InList:
                    if hasattr(user, "DimChainFormat") and member in getattr(user, "Sources", ()):
                        user.touch()
        # A sketch's dimensions are in use only while a feature of it is.
        elif name == "Suppressed" and not obj.Document.Restoring:
            for user in (user for member in obj.OutList for user in member.InList if hasattr(user, "DimChainFormat")):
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
            waiting = held_up(doc)
            for chain in chains:
                if chain in waiting:
                    refresh(chain, retrace=chain.Gap in waiting)
                elif _has_recovered(chain):
                    refresh(chain, retrace=True)
                elif getattr(chain.Proxy, "may_need_links", False):
                    finish(chain)
                chain.Proxy.may_need_links = False
            for sheet in {user for chain in waiting.intersection(chains) for user in chain.InList if is_sheet(user)}:
                sheet.recompute()  # It was skipped too, and would keep the chain's last verdict.
        for other in FreeCAD.listDocuments().values():
            if other is not doc and (chains := all_of(other, self.kind)) and doc in other.getDependentDocuments():
                self._mark_outdated(other, chains)

    def _mark_outdated(self, doc: DocObject, chains: list[DocObject]) -> None:
        """A linked part has changed, and the assembly is not recomputed with it."""
        waiting = held_up(doc)
        for chain in chains:
            if chain.Gap in waiting:
                chain.Gap.Proxy.fail(chain.Gap, f"A linked part has changed. Recompute {doc.Label}.")
            if chain in waiting:
                refresh(chain, make_links=False)


def watch(kind: type[Proxy]) -> None:
    """Looks after the chains of this class from now on."""
    FreeCAD.addDocumentObserver(_Watcher(kind))
