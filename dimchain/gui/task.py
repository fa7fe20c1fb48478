"""A task panel whose edits are one undo step: OK keeps them, and Cancel restores everything."""

from collections.abc import Iterator
from contextlib import contextmanager

import FreeCAD
import FreeCADGui

from ..cad.geometry import DocObject
from ..core.errors import DimChainError
from .qt import Qt, QtWidgets, translate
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
    """`form` is the list of the panel's boxes."""

    form: list[QtWidgets.QWidget]

    def __init__(self, doc: DocObject) -> None:
        self.doc = doc

    def show(self) -> None:
        FreeCADGui.Control.showDialog(self)
        FreeCAD.addDocumentObserver(self)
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

    def can_accept(self) -> bool:
        return True

    def closing(self) -> None:
        """The panel is about to go."""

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
            if hasattr(obj, "DimChainFormat"):
                obj.purgeTouched()
        return True

    def _close(self) -> None:
        FreeCAD.removeDocumentObserver(self)
        self.closing()
        FreeCADGui.Control.closeDialog()

    def isAllowedAlterDocument(self) -> bool:
        return False

    def isAllowedAlterSelection(self) -> bool:
        return True

    def isAllowedAlterView(self) -> bool:
        return True

    def slotRecomputedDocument(self, doc: DocObject) -> None:
        if doc is self.doc:
            self.reload()

    slotUndoDocument = slotRedoDocument = slotRecomputedDocument

    def slotDeletedDocument(self, doc: DocObject) -> None:
        if doc is self.doc:
            self._close()
            FreeCAD.closeActiveTransaction()
