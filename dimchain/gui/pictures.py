"""Pictures of the model with one chain's annotations, for reports. The view is left as it was."""

import tempfile
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any

import FreeCAD
import FreeCADGui

from .. import api
from ..cad.geometry import DocObject
from .annotation import annotations
from .annotation.marks import marks_of
from .qt import QtCore, QtGui, QtWidgets

_BORDER = 12


def pictures_of(chains: Sequence[DocObject]) -> dict[int, bytes]:
    """A PNG image by the place of each chain that is drawn on a model, from the direction that the user looks."""
    found = {}
    for place, chain in enumerate(chains):
        views = FreeCADGui.getDocument(chain.Document.Name).mdiViewsOfType("Gui::View3DInventor")
        if views and marks_of(chain, set())[1]:
            with _showing(chain, views[0]), tempfile.TemporaryDirectory() as folder:
                file = str(Path(folder, "view.png"))
                views[0].saveImage(file, *views[0].getSize(), "White")
                found[place] = _cropped(QtGui.QImage(file))
    return found


@contextmanager
def _showing(chain: DocObject, view: Any) -> Iterator[None]:
    """Within this, the view is the active one and has this chain alone, whole and with nothing highlighted."""
    window, selection = FreeCADGui.getMainWindow(), FreeCADGui.Selection
    with ExitStack() as undo:
        undo.callback(annotations.update)
        undo.callback(annotations.changed)
        tabs = window.findChild(QtWidgets.QMdiArea)  # FreeCAD's own call does not know pages and spreadsheets.
        undo.callback(tabs.setActiveSubWindow, tabs.currentSubWindow())
        window.setActiveWindow(view)
        FreeCAD.setActiveDocument(chain.Document.Name)
        chains = api.chains(chain.Document)
        for each in reversed(selection.getSelectionEx("", 0)):
            # A selected chain highlights nothing, and selecting it again would bring the 3D view to the front.
            for subname in reversed(each.SubElementNames or [""] * (each.Object not in chains)):
                undo.callback(selection.addSelection, each.DocumentName, each.ObjectName, subname)
                selection.removeSelection(each.DocumentName, each.ObjectName, subname)
        for other in chains:
            if other.Visibility != (other is chain):
                undo.callback(setattr, other, "Visibility", other.Visibility)
                other.Visibility = other is chain
        undo.callback(view.setCamera, view.getCamera())
        annotations.fit(view, beside_panel=False)
        yield


def _cropped(image: QtGui.QImage) -> bytes:
    """The image without its white margins, as PNG."""
    white = QtGui.QColor("white").rgb()
    mask = image.convertToFormat(QtGui.QImage.Format_RGB32).createMaskFromColor(white)
    used = QtGui.QRegion(QtGui.QBitmap.fromImage(mask)).boundingRect()
    buffer = QtCore.QBuffer()
    buffer.open(QtCore.QIODevice.WriteOnly)
    image.copy(used.adjusted(-_BORDER, -_BORDER, _BORDER, _BORDER) & image.rect()).save(buffer, "PNG")
    return bytes(buffer.data().data())
