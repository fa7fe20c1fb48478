"""Shows sizes anew when the unit system, the decimal separator or a preference changes."""

import FreeCAD

from .. import api
from ..cad.geometry import DocObject
from ..objects.preferences import GROUP
from ..objects.units import local, units
from ..objects.upkeep import refresh
from .annotation import annotations
from .annotation.labels import forget_labels
from .qt import QtCore
from .task import Task

_GROUPS = (GROUP, "User parameter:BaseApp/Preferences/Units", "User parameter:BaseApp/Preferences/General")


def _notation(doc: DocObject) -> object:
    return units(doc), local("0.5")


class _Watcher:
    """Waits for the event loop: FreeCAD stores a preference before it applies it."""

    def __init__(self) -> None:
        self._shown = {name: _notation(doc) for name, doc in FreeCAD.listDocuments().items()}
        self._relabelled: set[str] = set()
        self._timer = QtCore.QTimer()
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self._update)
        self._groups = [FreeCAD.ParamGet(path) for path in _GROUPS]  # An observer lives as long as its handle.
        for group in self._groups:
            group.Attach(self)
        FreeCAD.addDocumentObserver(self)

    def onChange(self, *_: object) -> None:
        self._timer.start(0)

    def slotChangedDocument(self, doc: DocObject, name: str) -> None:
        if name == "UnitSystem":
            self.onChange()

    def slotCreatedDocument(self, doc: DocObject) -> None:
        self._relabelled.discard(doc.Name)
        self._shown[doc.Name] = _notation(doc)

    def slotFinishRestoreDocument(self, doc: DocObject) -> None:
        self._shown[doc.Name] = _notation(doc)

    def slotUndoDocument(self, doc: DocObject) -> None:
        if doc.Name in self._relabelled:  # The step brings back labels in the units of its time.
            self._shown.pop(doc.Name, None)
            self.onChange()

    slotRedoDocument = slotAbortTransaction = slotUndoDocument

    def _update(self) -> None:
        for name, doc in FreeCAD.listDocuments().items():
            if doc.Restoring or doc.Recomputing:
                self._timer.start(100)
            elif self._shown.get(name) != (notation := _notation(doc)):
                self._shown[name] = notation
                self._relabelled.add(name)
                for chain in api.chains(doc):
                    refresh(chain, retrace=True, make_links=False)
                if Task.current and Task.current.doc is doc:
                    Task.current.reload()
        forget_labels()
        annotations.changed()


watcher = _Watcher()
