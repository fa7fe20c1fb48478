"""A mechanism in motion, drawn over the model. Nothing but scene graph nodes changes."""

from itertools import pairwise
from typing import Any

import FreeCADGui
import numpy as np
from FreeCAD import Vector
from pivy import coin

from ... import api
from ...cad.geometry import DocObject
from ...cad.linkage.draft import Reading
from ...models.planar.mechanism import Motion
from ...solvers.verdict import FAIL, PASS, UNCHECKED
from ..qt import QtGui
from ..style import DECREASING, VERDICT_COLOURS, annotation_colour
from .drawing import arrow_nodes, label_node, lines, overlay
from .layout import Camera, Placed, model_view
from .marks import Mark

BARS, PATHS = VERDICT_COLOURS[UNCHECKED], DECREASING
VELOCITY, ACCELERATION = VERDICT_COLOURS[PASS], VERDICT_COLOURS[FAIL]
# The share of the mechanism's size that a long arrow takes.
_ARROW = 0.3


class MotionDrawing:
    def __init__(self, model: DocObject) -> None:
        self._document = model.Document.Name
        self.node, self._still, self._moving = coin.SoSeparator(), coin.SoSeparator(), coin.SoSeparator()
        self.node.setName("DimChainMotion")
        self.node.addChild(self._still)
        self.node.addChild(self._moving)
        # The chains' own annotations stand at the modelled pose, and would be in the way.
        hidden = coin.SoDrawStyle()
        hidden.style = coin.SoDrawStyle.INVISIBLE
        hidden.setOverride(True)
        self._added = [(chain.ViewObject.RootNode, hidden) for chain in api.chains(model.Document)]
        self._added.append((model.ViewObject.RootNode, self.node))
        for root, node in self._added:
            root.ref()  # Its object may be deleted first.
            root.insertChild(node, 0)
        self._reading: Reading | None = None
        self._camera: Camera | None = None

    def remove(self) -> None:
        for root, node in self._added:
            root.removeChild(node)
            root.unref()

    def _view_camera(self) -> Camera | None:
        view = model_view(FreeCADGui.getDocument(self._document))
        return Camera.of(view) if view else None

    @property
    def camera_moved(self) -> bool:
        """Arrowheads and letters are sized for one camera."""
        return self._view_camera() != self._camera

    def clear(self) -> None:
        self._reading = None
        self._still.removeAllChildren()
        self._moving.removeAllChildren()

    def show_cycle(self, reading: Reading, cycle: Motion, output: tuple[str, ...]) -> None:
        """Draws the trajectories, and scales the arrows for the whole cycle."""
        self.clear()
        self._reading, states = reading, cycle.points
        shown = [states[name] for name in reading.skeleton.shown]
        self._size = np.ptp(np.vstack([state.position for state in shown]), axis=0).max()
        self._scales = {}
        for rate in ("velocity", "acceleration"):
            # Not the largest: rates grow without limit towards a dead point.
            usual = np.percentile(np.max([np.linalg.norm(getattr(each, rate), axis=1) for each in shown], axis=0), 80)
            self._scales[rate] = _ARROW * self._size / usual if usual > 1e-12 else 0.0
        nodes = []
        for name in reading.skeleton.shown:
            path = [self._world(at) for at in states[name].position]
            path += path[:1] * cycle.mechanism.turns_fully
            colour, width = (annotation_colour("Selected"), 2.5) if name == output[-1] else (PATHS, 1.5)
            nodes.append(lines(list(pairwise(path)), colour, width))
        self._still.addChild(overlay(nodes))

    def show_pose(self, motion: Motion, rates: list[str]) -> None:
        """`motion` is at one position. `rates` are the arrows to draw: velocity, acceleration or both."""
        self._camera = camera = self._view_camera()
        if self._reading is None or camera is None:
            return
        skeleton, states = self._reading.skeleton, motion.points
        at = {name: self._world(state.position) for name, state in states.items()}
        nodes = []
        for is_bar in (False, True):
            pairs = [(at[a], at[b]) for a, b in skeleton.lines if ({a, b} <= set(skeleton.shown)) == is_bar]
            for colour, width in (("white", 6), (BARS, 4)) if is_bar else (("white", 3), (BARS, 1.5)):
                nodes += [lines(pairs, colour, width)] if pairs else []
        for rate, colour in (("velocity", VELOCITY), ("acceleration", ACCELERATION)):
            for name in skeleton.shown if rate in rates else ():
                arrow = getattr(states[name], rate) * self._scales[rate]
                end = self._world(states[name].position + arrow)
                if np.linalg.norm(arrow) > 1e-6 * self._size:
                    nodes += arrow_nodes(_placed(name, colour, at[name], end, rate == "acceleration"), camera)
        for name in skeleton.shown:
            beside = at[name] + camera.axis(-14, 14, 0) * camera.pixel(at[name])
            nodes.append(label_node(_placed(name, BARS, beside, beside)))
        self._moving.removeAllChildren()
        self._moving.addChild(overlay(nodes))

    def _world(self, point: Any) -> Vector:
        assert self._reading
        return self._reading.plane.multVec(Vector(float(point[0]), float(point[1]), 0))


def _placed(text: str, colour: str, start: Vector, end: Vector, dashed: bool = False) -> Placed:
    return Placed(Mark(text, colour, start, end, False, dashed), (start, end), [], start, 0.0, QtGui.QPolygonF())
