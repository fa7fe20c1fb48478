"""Gives objects their code back after a save without DimChain, which keeps their properties and drops their proxies.

FreeCAD imports this at every launch, so it loads nothing more until it finds such an object.
"""

from __future__ import annotations

from importlib import import_module

import FreeCAD

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..cad.geometry import DocObject

_DRAWN = "TechDraw::DrawViewSymbolPython"


def _stored_kind(obj: DocObject) -> str:
    """The module and class of the proxy that the object should have; empty if it is not ours."""
    if obj.TypeId == _DRAWN:
        return "chain_view.ChainView" if hasattr(getattr(obj, "Chain", None), "DimChainFormat") else ""
    return getattr(obj, "DimChainKind", "")


def _orphans(doc: DocObject) -> list[DocObject]:
    scripted = doc.findObjects("App::FeaturePython")
    # Asking for TechDraw's type by name would load TechDraw.
    drawn = [obj for obj in doc.Objects if obj.TypeId == _DRAWN] if scripted else []
    return [obj for obj in scripted + drawn if not hasattr(obj.Proxy, "execute") and _stored_kind(obj)]


def _proxy_class(kind: str) -> type | None:
    """Only one of our own proxies, whatever the file says."""
    from .base import Proxy

    module, _, name = kind.partition(".")
    if not module.isidentifier():
        return None
    try:
        found = getattr(import_module(f".{module}", __package__), name, None)
    except ModuleNotFoundError as error:
        if error.name != f"{__package__}.{module}":
            raise
        return None
    return found if isinstance(found, type) and issubclass(found, Proxy) else None


def recover(doc: DocObject) -> tuple[list[DocObject], list[DocObject]]:
    """The objects that have their proxies again, and those that only a newer DimChain can restore."""
    from .base import is_newer

    kinds = {obj: None if is_newer(obj) else _proxy_class(_stored_kind(obj)) for obj in _orphans(doc)}
    # What an object depends on comes first, as when a file opens.
    ready = sorted((obj for obj, kind in kinds.items() if kind), key=lambda obj: -len(obj.InListRecursive))
    for obj, kind in kinds.items():
        if kind:
            touched, proxy = "Touched" in obj.State, kind()
            with proxy.writing():
                obj.Proxy = proxy
            if not touched:
                obj.purgeTouched()
    for obj in ready:
        obj.Proxy.onDocumentRestored(obj)
    return ready, [obj for obj, kind in kinds.items() if not kind]


class _Watcher:
    """Python is not told that a file has been read. Opening ends by activating; reverting gives no sign at all."""

    def __init__(self) -> None:
        self._reported: set[tuple[str, str]] = set()

    def slotActivateDocument(self, doc: DocObject) -> None:
        for each in FreeCAD.listDocuments().values():  # Linked files open with it.
            self.slotRecomputedDocument(each)

    def slotRecomputedDocument(self, doc: DocObject) -> None:
        if doc.Restoring or doc.Partial or all((doc.Name, obj.Name) in self._reported for obj in _orphans(doc)):
            return
        recovered, newer = recover(doc)
        if recovered:
            FreeCAD.Console.PrintMessage(f"{doc.Label} was saved without DimChain. Its chains work again.\n")
        if newer:
            self._reported.update((doc.Name, obj.Name) for obj in newer)
            FreeCAD.Console.PrintWarning(
                f"{doc.Label} has objects that were stored by a newer DimChain and are left as they are. "
                "Update DimChain to use them.\n"
            )

    def slotDeletedDocument(self, doc: DocObject) -> None:
        self._reported = {each for each in self._reported if each[0] != doc.Name}


FreeCAD.addDocumentObserver(_Watcher())
