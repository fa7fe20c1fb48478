"""Draws a spatial chain in the 3D view: its frames, the path between them, and the magnified scatter of its end."""

import math

import FreeCAD
import numpy as np
from FreeCAD import Placement, Rotation, Vector
from pivy import coin

from ... import api
from ...cad.geometry import AXES, DocObject
from ...core.errors import DimChainError
from ...models.spatial.frames import TERMS
from ...objects.base import all_of
from ...objects.model import chain_of_model
from ...objects.spatial import SpatialFrames
from ...objects.units import plain
from ...solvers.verdict import FAIL
from ..qt import QtCore, QtGui, translate
from ..style import DECREASING, INCREASING, VERDICT_COLOURS, qualified_verdict
from .drawing import label_node, lines, overlay
from .layout import Placed
from .marks import Mark

POINTS = 600


def chosen_magnification(reach: float, size: float) -> float:
    """1, 2 or 5 times a power of ten, at which a scatter of this reach takes at most an eighth of the size."""
    wanted = max(size / 8 / reach, 1) if reach > 1e-9 else 1
    power = 10 ** math.floor(math.log10(wanted))
    return power * max(step for step in (1, 2, 5) if step == 1 or step * power <= wanted)


def scatter_nodes(chain: DocObject) -> list[coin.SoNode]:
    """Each simulated assembly is a small cross at the end frame, with its shift and its turn both magnified."""
    model, spatial, solved = chain.Model, api.to_spatial(chain), api.to_chain(chain)
    world = {"": Placement(), **model.Proxy.placements(model)}
    start, end = world[spatial.start], world[spatial.end]
    steps = spatial.assembly.path(spatial.start, spatial.end)
    passed = {spatial.end, *("/".join((*step.part, step.frame.name)) for step in steps)} & world.keys()
    places = np.array([tuple(each.Base) for each in (start, *(world[path] for path in passed))])
    size = max(float(np.linalg.norm(np.ptp(places, axis=0))), 10.0)

    samples = spatial.samples(POINTS, seed=1)
    samples = samples[np.isfinite(samples).all(axis=1)]
    # A turn counts as the shift that it gives at a quarter of the size, which keeps magnified turns small.
    shift, turn = (np.linalg.norm(samples[:, at : at + 3], axis=1).max(initial=0) for at in (0, 3))
    scale = (
        model.Magnification
        if model.Magnification > 0
        else chosen_magnification(max(shift, np.radians(turn) * size / 4), size)
    )
    crosses: dict[bool, list[tuple[Vector, Vector]]] = {True: [], False: []}
    for row in samples.tolist():
        centre, about = end.Base + start.Rotation.multVec(Vector(*row[:3]) * scale), Vector(*row[3:])
        turned = Rotation(start.Rotation.multVec(about), about.Length * scale) if about.Length else Rotation()
        value = row[TERMS.index(model.Component)]
        arms = [(turned * end.Rotation).multVec(axis) * (size / 300) for axis in AXES]
        crosses[solved.accepts(value, value) is not False] += [(centre - arm, centre + arm) for arm in arms]

    axes = [(world[path].Base, world[path].multVec(axis * (size / 30))) for path in passed for axis in AXES]
    layout = model.Proxy.layout(model)
    joins = [(path, frame.on) for path, frame in layout.frames.items() if path in passed]
    joins += [(each.by, each.on) for each in layout.locations.values()]
    above = end.Base + Vector(0, 0, max(shift * scale, size / 8) * 1.3)
    groups = [
        ([(world[a].Base, world[b].Base) for a, b in joins if a and b], DECREASING, 1.5, True),
        (axes, DECREASING, 2.5, False),
        (crosses[True], INCREASING, 1.5, False),
        (crosses[False], VERDICT_COLOURS[FAIL], 2.5, False),
        ([(end.Base, above)], VERDICT_COLOURS[chain.Verdict], 1.5, False),
    ]
    text = translate("DimChain", "Scatter × {}").format(plain(scale))
    text += f" · {chain.Title}, {model.Component}: {qualified_verdict(chain)}"
    mark = Mark(text, VERDICT_COLOURS[chain.Verdict], above, above, along=False, bold=True)
    label = label_node(Placed(mark, (above, above), [], above, 0.0, QtGui.QPolygonF()))
    return [*(lines(*group) for group in groups if group[0]), label]


class _Scatters:
    """Draws again once the changes to a document have come to rest."""

    def __init__(self) -> None:
        self._timer = QtCore.QTimer()
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self.update)
        self._stale: set[str] = set()
        FreeCAD.addDocumentObserver(self)

    def changed(self, doc: DocObject) -> None:
        self._stale.add(doc.Name)
        self._timer.start(60)

    def slotChangedObject(self, obj: DocObject, name: str) -> None:
        if hasattr(obj, "DimChainFormat"):
            self.changed(obj.Document)

    slotRecomputedDocument = slotUndoDocument = slotRedoDocument = changed

    def update(self) -> None:
        for doc in [doc for name, doc in FreeCAD.listDocuments().items() if name in self._stale]:
            if doc.Restoring or doc.Recomputing:
                self._timer.start(60)
                continue
            self._stale.discard(doc.Name)
            for model in all_of(doc, SpatialFrames):
                if hasattr(model.ViewObject.Proxy, "node"):
                    _draw(model, model.ViewObject.Proxy.node)


def _draw(model: DocObject, root: coin.SoSeparator) -> None:
    root.removeAllChildren()
    chain = chain_of_model(model)
    if chain and chain.Visibility and model.Visibility and chain.Verdict and not chain.Problem:
        try:
            root.addChild(overlay(scatter_nodes(chain)))
        except DimChainError:  # The model is edited and not yet recomputed; the chain will say what is wrong.
            return


scatters = _Scatters()
