"""Keeps the drawings of the active document's chains current as the camera, the selection and the chains change."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import FreeCAD
import FreeCADGui
from FreeCAD import Vector
from pivy import coin

from ... import api
from ...cad.geometry import DocObject
from ...cad.spanned import picked_faces, spanned_faces, world_shape
from ...core.errors import DimChainError
from ..qt import QtCore
from ..style import annotation_colour
from .drawing import arrow_nodes, face_triangles, guide_node, label_node, overlay, triangles
from .framing import covered_width, frame, scene_outline
from .layout import Camera, Layout, Placed, model_view
from .marks import Mark, marks_of

# More labels than this hide the model. The gaps and the selected links come first.
MOST_LABELS = 30


@dataclass
class _Drawing:
    chain: DocObject
    axis: Vector
    marks: list[Mark]
    corners: list[Vector] = field(default_factory=list)
    highlight: list[Vector] = field(default_factory=list)
    placed: list[Placed] = field(default_factory=list)


class Annotations:
    """The camera is polled: FreeCAD replaces it at will, and has no signal for that."""

    def __init__(self) -> None:
        self.drawings: list[_Drawing] = []
        self._pointed: set[DocObject] = set()
        self._stale = True
        self._roots: dict[str, coin.SoSeparator] = {}
        self._seen: tuple[str, Camera | None] = ("", None)
        self._timer = QtCore.QTimer()
        self._timer.timeout.connect(self.update)
        FreeCADGui.Selection.addObserver(self)
        FreeCAD.addDocumentObserver(self)

    def changed(self, *_: object) -> None:
        self._stale = True
        if not self._timer.isActive():
            self._timer.start(40)

    addSelection = removeSelection = setSelection = clearSelection = changed
    slotActivateDocument = slotDeletedObject = slotDeletedDocument = changed

    def slotChangedObject(self, obj: DocObject, name: str) -> None:
        # Another document may be in sight too. Its old numbers go, and it is drawn again when it becomes active.
        doc = obj.Document
        if (
            name == "Label"
            and doc is not FreeCAD.ActiveDocument
            and hasattr(obj, "Verdict")
            and doc.Name in self._roots
        ):
            self._roots.pop(doc.Name).removeAllChildren()

    def point_at(self, objects: list[DocObject]) -> None:
        """Highlights links as if they were selected."""
        self._pointed = set(objects)
        self.changed()

    def update(self) -> None:
        """Redraws, if anything has changed."""
        doc, gui = FreeCAD.ActiveDocument, FreeCADGui.ActiveDocument
        view = gui and model_view(gui)
        if doc is None:
            self.drawings, self._roots = [], {}
            self._timer.stop()
        if view is None or doc is None or doc.Restoring or doc.Recomputing:
            return
        seen = (doc.Name, Camera.of(view))
        if self._stale or seen[0] != self._seen[0]:
            self._stale, self.drawings = False, []
            self.drawings = list(self._collect(doc))
        elif seen == self._seen:
            return
        self._seen = seen
        self._draw(seen[1])
        if not self.drawings:
            self._timer.stop()

    def fit(self, view: Any, beside_panel: bool = True) -> None:
        """Brings the model and its annotations into view. Their size depends on the zoom, hence the rounds."""
        region = coin.SbViewportRegion(*view.getSize())  # After view.getViewer(), 1.1 crashes as the view closes.
        for _ in range(3):
            view.getCameraNode().viewAll(view.getSceneGraph(), region, 1.0)
            self.changed()
            self.update()
        camera = Camera.of(view)
        for _ in range(0 if camera.perspective or min(camera.pixels) < 1 else 6):
            outline = scene_outline(view)
            for each in (each for drawing in self.drawings for each in drawing.placed):
                outline = outline.united(each.outline.boundingRect())
            if outline.isEmpty():
                return
            frame(view, outline, covered_width() * beside_panel, 2 * camera.height)
            self.update()

    def _collect(self, doc: DocObject) -> Iterator[_Drawing]:
        selected, room = {*FreeCADGui.Selection.getSelection(), *self._pointed}, MOST_LABELS
        chains = [chain for chain in api.chains(doc) if hasattr(chain.ViewObject.Proxy, "node")]
        for chain in chains:
            chain.ViewObject.Proxy.node.removeAllChildren()
        for chain in sorted(chains, key=lambda each: not selected.intersection([each, each.Gap, *each.Links])):
            if chain.Visibility and room > 1:
                axis, marks = marks_of(chain, selected)
                if marks := sorted(marks, key=lambda mark: not mark.bold)[:room]:
                    room -= len(marks)
                    yield _Drawing(chain, axis, marks, _corners(chain), _highlight(chain, selected))

    def _draw(self, camera: Camera) -> None:
        layout = Layout(camera)
        for drawing in self.drawings:
            drawing.placed = layout.place(drawing.axis, drawing.marks, drawing.corners)
        placed = [each for drawing in self.drawings for each in drawing.placed]
        nodes = [
            triangles(drawing.highlight, annotation_colour("Selected"), 0.5)
            for drawing in self.drawings
            if drawing.highlight
        ]
        nodes += [guide_node(each) for each in placed] + [node for each in placed for node in arrow_nodes(each, camera)]
        # One chain's node takes them all, so that no line of one chain crosses a label of another.
        for drawing in self.drawings[:1]:
            root = self._roots[drawing.chain.Document.Name] = drawing.chain.ViewObject.Proxy.node
            root.removeAllChildren()
            root.addChild(overlay([*nodes, *map(label_node, placed)]))


def _corners(chain: DocObject) -> list[Vector]:
    boxes = [source.ViewObject.getBoundingBox() for source in (chain.Gap.Sources if chain.Gap else ())]
    return [box.getPoint(i) for box in boxes if box.isValid() for i in range(8)]


def _highlight(chain: DocObject, selected: set[DocObject]) -> list[Vector]:
    """The triangles of the faces that the selected links measure."""
    doc, links = chain.Document, [link for link in chain.Links if link in selected and not link.Problem]
    try:
        faces = [face for link in links for face in spanned_faces(doc, link.Proxy.term(link))]
        if chain.Gap in selected:
            faces += picked_faces(doc, chain.Gap.Proxy.request(chain.Gap).picks)
    except DimChainError:  # The model is edited and not yet recomputed; the chain will say what is wrong.
        return []
    return [point for face in faces for point in face_triangles(world_shape(face))]


annotations = Annotations()
