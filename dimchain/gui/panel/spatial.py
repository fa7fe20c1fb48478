"""The panel of a spatial chain: its frames and parts, and the choice of its closing link."""

from collections.abc import Callable
from functools import partial
from typing import Any

import FreeCADGui

from ... import api
from ...cad.frames import is_joint
from ...cad.geometry import DocObject
from ...core.errors import DimChainError
from ...models.spatial.frames import TERMS
from ...objects.layout import Layout, name_of, parent_of
from ...objects.spatial import is_spatial, term_links
from ...objects.units import noted
from ..actions import choose
from ..qt import Qt, QtWidgets, icon, plain_label, translate
from ..selection import owner_of, selected_paths
from ..task import open_step
from . import ChainPanel
from .deviation import Deviation
from .fields import button, choice, column, row
from .frame_dialogs import ask_frame, ask_part, term_text
from .requirement import EarlyVerdict
from .session import Section, Session


def selected_frames() -> list[tuple[Any, bool]]:
    """Each selected object as a pick from the top of the tree, and whether it is a joint."""
    owners = [(pick, owner_of(*pick)) for pick in selected_paths()]
    return [(pick, is_joint(owner)) for pick, owner in owners if not hasattr(owner, "DimChainFormat")]


def add_selected(call: Callable[..., Any], obj: DocObject) -> None:
    if not (picks := selected_frames()):
        raise DimChainError(translate("DimChain", "First select coordinate systems, joints or parts in the tree."))
    for pick, joint in picks:
        call(api.add_joint_frames if joint else api.add_frame, obj, pick)
    FreeCADGui.Selection.clearSelection()


class Frames(Section):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.setWindowTitle(translate("DimChain", "Frames"))
        self.setWindowIcon(icon("frames"))
        self.tree = tree = QtWidgets.QTreeWidget()
        tree.setObjectName("frames")
        tree.setHeaderLabels([translate("DimChain", "Part or frame"), translate("DimChain", "Location or terms")])
        tree.header().setSectionResizeMode(0, QtWidgets.QHeaderView.ResizeToContents)
        tree.setIndentation(self.fontMetrics().height())
        tree.setExpandsOnDoubleClick(False)
        tree.itemDoubleClicked.connect(lambda *_: session.attempt(self._edit))
        actions = [
            (
                translate("DimChain", "Add selected"),
                translate("DimChain", "Adds the selected coordinate systems, joints and parts as frames"),
                lambda: add_selected(session.call, session.obj),
                "add frames",
            ),
            (
                translate("DimChain", "Edit…"),
                translate("DimChain", "Gives a frame its terms, or locates a part"),
                self._edit,
                "edit frame",
            ),
            (
                translate("DimChain", "Pick again"),
                translate("DimChain", "Makes the frame follow the selected object, and keeps its terms"),
                self._pick_again,
                "pick frame",
            ),
            (
                translate("DimChain", "Remove"),
                translate("DimChain", "Removes the frame with its terms"),
                lambda: session.call(api.remove_frame, session.obj, self._current()),
                "remove frame",
            ),
        ]
        buttons = [button(text, tip, partial(session.attempt, action), name) for text, tip, action, name in actions]
        self.choices = {key: choice(key, partial(self._choose, key)) for key in ("end", "start", "component")}
        closing = QtWidgets.QFormLayout()
        closing.addRow(translate("DimChain", "Deviation of"), self.choices["end"])
        closing.addRow(translate("DimChain", "Seen from"), self.choices["start"])
        closing.addRow(translate("DimChain", "Closing link"), self.choices["component"])
        self.message = plain_label()
        self.message.setObjectName("frames message")
        column(self, EarlyVerdict(session), tree, row(*buttons), closing, self.message)

    def _layout(self) -> Layout:
        return self.session.obj.Model.Proxy.layout(self.session.obj.Model)

    def _current(self) -> str:
        if not (item := self.tree.currentItem()):
            raise DimChainError(translate("DimChain", "First choose a row of the list of frames."))
        return item.data(0, Qt.UserRole)

    def _edit(self) -> None:
        path = self._current()
        (ask_frame if path in self._layout().frames else ask_part)(self.session.call, self.session.obj, path)

    def _pick_again(self) -> None:
        path, picks = self._current(), selected_frames()
        if len(picks) != 1:
            raise DimChainError(translate("DimChain", "First select one coordinate system, joint or part."))
        (pick, joint), side = picks[0], self._layout().frame(path).pick["side"]
        if joint:
            sides = [translate("DimChain", "The first"), translate("DimChain", "The second")]
            pick = (pick, side or 1 + choose(translate("DimChain", "Which side of the joint?"), sides))
        self.session.call(api.edit_frame, self.session.obj, path, pick=pick)

    def _choose(self, key: str, index: int) -> None:
        self.session.edit(api.set_deviation, self.session.obj, **{key: self.choices[key].itemData(index)})

    def reload(self) -> None:
        obj = self.session.obj
        self.setEnabled(is_spatial(obj))
        if not is_spatial(obj):
            return
        layout = self._layout()
        self._fill(layout)
        for key, empty in (("end", ""), ("start", translate("DimChain", "The origin"))):
            self._offer(key, {"": empty, **{path: path for path in layout.frames}}, getattr(layout, key))
        self._offer("component", {key: key for key in TERMS}, obj.Model.Component)
        hint = translate("DimChain", "Add frames from the model's tree. Then edit one to give it a term.")
        problem = noted(self.session.error or obj.Problem, obj)
        self.message.setText(problem if self.session.error or obj.Links or obj.Nested else hint)
        self.message.setVisible(bool(self.message.text()))

    def _offer(self, key: str, titles: dict[str, str], current: str) -> None:
        box = self.choices[key]
        box.clear()
        for value, title in titles.items():
            box.addItem(title, value)
        box.setCurrentIndex(list(titles).index(current))

    def _fill(self, layout: Layout) -> None:
        tree, links = self.tree, term_links(self.session.obj)
        current = tree.currentItem() and self._current()
        tree.clear()
        items = {"": tree}  # Not its root item, whose wrapper PySide can keep after Qt has deleted it.
        for path in (*layout.parts, *layout.frames):
            if frame := layout.frames.get(path):
                terms = [(key, *frame.terms[key]) for key in TERMS if key in frame.terms]
                details = [f"{key} {term_text(links[role], k, layout)}" for key, role, k in terms if role in links]
                details += [translate("DimChain", "from {}").format(name_of(frame.on))] * bool(frame.on)
            else:
                location = layout.location(path)
                details = [translate("DimChain", "stage {}").format(location.stage)] * bool(location.stage)
                details += [translate("DimChain", "on {}").format(location.on)] * bool(location.on)
            items[path] = item = QtWidgets.QTreeWidgetItem(items[parent_of(path)], [name_of(path), ", ".join(details)])
            item.setData(0, Qt.UserRole, path)
            item.setToolTip(1, item.text(1))
            if frame:
                item.setIcon(0, icon("frames"))
        tree.expandAll()
        if current and current in items:
            tree.setCurrentItem(items[current])
        line = max(tree.sizeHintForRow(0), self.fontMetrics().height())
        tree.setFixedHeight(line * (min(max(len(items), 4), 12) + 1) + tree.header().sizeHint().height())


class SpatialPanel(ChainPanel):
    """The chain's panel, with the frames and the six components first."""

    def leading(self) -> list[QtWidgets.QWidget]:
        self._deviation = Deviation(self.session)
        return [Frames(self.session), self._deviation]

    def closing(self) -> None:
        self._deviation.forget()
        super().closing()


def edit_frames(obj: DocObject) -> None:
    with open_step(translate("DimChain", "Edit frames")):
        SpatialPanel(obj).show()
