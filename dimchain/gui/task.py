"""A task panel whose edits are one undo step: OK keeps them, and Cancel restores everything."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import ClassVar

import FreeCAD
import FreeCADGui

from ..cad.geometry import DocObject
from ..core.errors import DimChainError
from .qt import Qt, QtCore, QtWidgets, translate
from .tables import refit_tables


@contextmanager
def open_step(name: str) -> Iterator[None]:
    """Opens the undo step that a panel shown within it closes. On error the step is taken back."""
    if FreeCADGui.Control.activeDialog():
        raise DimChainError(translate("DimChain", "Close the open task panel first."))
    FreeCAD.setActiveTransaction(name, True)
    try:
        yield
    except BaseException:
        FreeCAD.closeActiveTransaction(True)
        raise


class Task:
    """`form` is the list of the panel's boxes. `current` is the task that is on show."""

    form: list[QtWidgets.QWidget]
    current: ClassVar["Task | None"] = None

    def __init__(self, doc: DocObject) -> None:
        self.doc, self._step = doc, FreeCAD.getActiveTransaction()
        self._waiting = {obj.Name for obj in doc.Objects if "Touched" in obj.State}
        self._outdated = QtCore.QTimer()
        self._outdated.setSingleShot(True)
        self._outdated.timeout.connect(self._catch_up)

    def show(self) -> None:
        if Task.current:
            Task.current._abandon()
        for form in self.form:
            form.setAttribute(Qt.WA_StyledBackground)  # A theme skips a widget of a class of our own.
        FreeCADGui.Control.showDialog(self)
        Task.current = self
        FreeCAD.addDocumentObserver(self)
        self.form[0].destroyed.connect(lambda *_: self._abandon())
        for form in self.form:
            refit_tables(form)
        self._make_room()

    def _make_room(self) -> None:
        """Widens the dock if it would cut the panel off."""
        dock = self.form[0]
        while dock and not isinstance(dock, QtWidgets.QDockWidget):
            dock = dock.parentWidget()
        wanted = max(form.minimumSizeHint().width() for form in self.form) + 4 * self.form[0].fontMetrics().height()
        window = FreeCADGui.getMainWindow()
        if dock and dock.width() < wanted and window.dockWidgetArea(dock) != Qt.NoDockWidgetArea:
            window.resizeDocks([dock], [wanted], Qt.Horizontal)

    def reload(self) -> None:
        """The document has changed from outside the panel."""

    def caught_up(self) -> None:
        """The panel shows the document as it is now, so its own edits need no `reload`."""
        self._outdated.stop()

    def _catch_up(self) -> None:
        if self.doc.Recomputing or QtWidgets.QApplication.activeModalWidget():  # An edit is under way.
            self._outdated.start(50)
        else:
            self.reload()

    def can_accept(self) -> bool:
        return True

    def closing(self) -> None:
        """The panel is going. Its widgets may have gone already."""

    def accept(self) -> bool:
        if not self.can_accept():
            return False
        self._close()
        if FreeCAD.getActiveTransaction() and self.doc.HasPendingTransaction:
            self.doc.recompute()
        FreeCAD.closeActiveTransaction()
        return True

    def reject(self) -> bool:
        self._close()
        FreeCAD.closeActiveTransaction(True)
        # Undoing marks the restored objects as changed, though their results came back with them.
        for obj in self.doc.Objects:
            if hasattr(obj, "DimChainFormat") and obj.Name in self._waiting:
                obj.touch()
            elif hasattr(obj, "DimChainFormat"):
                obj.purgeTouched()
        return True

    def _release(self) -> None:
        Task.current = None
        self._outdated.stop()
        FreeCAD.removeDocumentObserver(self)
        self.closing()

    def _close(self) -> None:
        self._release()
        FreeCADGui.Control.closeDialog()

    def _abandon(self) -> None:
        """A script has closed the panel, which presses neither button. The edits stay, as one undo step."""
        if Task.current is self:
            self._release()
            if FreeCAD.getActiveTransaction() == self._step:
                FreeCAD.closeActiveTransaction()

    def _reopen_step(self) -> None:
        """Undo ends the open step, and Cancel must still take back what is typed afterwards."""
        if Task.current is self and self._step and not FreeCAD.getActiveTransaction():
            FreeCAD.setActiveTransaction(self._step[0], True)
            self._step = FreeCAD.getActiveTransaction()

    def isAllowedAlterDocument(self) -> bool:
        return False

    def isAllowedAlterSelection(self) -> bool:
        return True

    def isAllowedAlterView(self) -> bool:
        return True

    def slotChangedObject(self, obj: DocObject, name: str = "") -> None:
        # The tree's menus, the console and a linked file all change chains without a recompute of this document.
        if obj.Document is self.doc and name != "Visibility" and hasattr(obj, "DimChainFormat"):
            self._outdated.start(0)

    slotDeletedObject = slotChangedObject

    def slotRecomputedDocument(self, doc: DocObject) -> None:
        if doc is self.doc:
            self.reload()

    def slotUndoDocument(self, doc: DocObject) -> None:
        QtCore.QTimer.singleShot(0, self._reopen_step)
        self.slotRecomputedDocument(doc)

    slotRedoDocument = slotUndoDocument

    def slotDeletedDocument(self, doc: DocObject) -> None:
        if doc is self.doc:
            self._close()
            FreeCAD.closeActiveTransaction()
