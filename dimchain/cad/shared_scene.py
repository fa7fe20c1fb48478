"""One look at a document for all the gaps that are traced as it opens or recomputes, until the model changes."""

from collections.abc import Callable

import FreeCAD

from .geometry import DocObject
from .scene import Scene

_scenes: dict[str, Scene] = {}


def scene_for(doc: DocObject, tick: Callable[[], None]) -> Scene:
    if not (doc.Restoring or doc.Recomputing):
        return Scene(doc, tick)
    scene = _scenes.setdefault(doc.Name, Scene(doc))
    scene.tick = tick
    return scene


class _Watcher:
    """A change in any document counts, since parts are linked from others."""

    def slotChangedObject(self, obj: DocObject, name: str) -> None:
        if _scenes and not hasattr(obj, "DimChainFormat"):
            _scenes.clear()

    def _forget(self, changed: DocObject) -> None:
        _scenes.clear()

    slotCreatedObject = slotDeletedObject = slotRecomputedDocument = slotActivateDocument = _forget
    slotCreatedDocument = slotDeletedDocument = slotUndoDocument = slotRedoDocument = _forget


FreeCAD.addDocumentObserver(_Watcher())
