"""The choices that tracing leaves to the user, and the general tolerance."""

from ... import api
from ...core.iso2768 import CLASSES
from ...objects.settings import general_class
from ..actions import choose, with_progress
from ..qt import Qt, QtWidgets, icon, plain_label, translate
from ..tracing import selected_gap, trace_with
from .fields import button, choice, column, row
from .session import Section, Session


class Choices(Section):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.setWindowTitle(translate("DimChain", "Tracing"))
        self.setWindowIcon(icon("trace"))
        obj = session.obj
        self.general = choice("general", lambda i: session.edit(api.set_general_tolerance, obj.Document, CLASSES[i]))
        self.general.addItems([f"ISO 2768-{grade}" for grade in CLASSES])
        self.general.setToolTip(translate("DimChain", "For every size in the document that has no tolerance"))
        again = button(
            translate("DimChain", "Pick again"),
            translate("DimChain", "Traces the two faces that are selected now, and keeps the tolerances"),
            lambda: session.attempt(lambda: trace_with(api.pick_again, obj, *selected_gap(), session.call)),
            "pick again",
        )
        self.reverse = button(
            translate("DimChain", "Reverse gap"),
            translate("DimChain", "Changes the sign of the closing link"),
            lambda: session.edit(api.reverse_gap, obj),
            "reverse gap",
        )
        self.path = button(
            translate("DimChain", "Choose path…"),
            translate("DimChain", "Lists the paths that redundant joints offer"),
            lambda: session.attempt(self._choose_path),
            "path",
        )
        self.hint = plain_label(translate("DimChain", "Hold as the driver, in the present position:"))
        self.joints = QtWidgets.QListWidget()
        self.joints.setObjectName("held")
        self.joints.itemChanged.connect(lambda _: self._hold(), Qt.QueuedConnection)
        caption = QtWidgets.QLabel(translate("DimChain", "General tolerance"))
        column(self, row(again, self.reverse, self.path), row(caption, self.general), self.hint, self.joints)

    def _choose_path(self) -> None:
        paths = with_progress(api.paths, self.session.obj)
        index = choose(translate("DimChain", "Trace the gap through:"), [" → ".join(each) or "–" for each in paths])
        self.session.call(api.choose_path, self.session.obj, index)

    def _hold(self) -> None:
        items = map(self.joints.item, range(self.joints.count()))
        held = [item.data(Qt.UserRole) for item in items if item.checkState() == Qt.Checked]
        self.session.edit(api.hold_joints, self.session.obj, held)

    def reload(self) -> None:
        gap = self.session.obj.Gap
        self.general.setCurrentIndex(CLASSES.index(general_class(self.session.obj.Document)))
        self.reverse.setEnabled(bool(gap) and not gap.Problem)
        self.path.setEnabled(bool(gap))
        held = gap.Proxy.request(gap).held if gap else []
        movable = gap.Proxy.traced(gap).movable if gap else {}
        # Joints are offered only where holding one matters.
        shown = movable if held or (gap and gap.Problem) else {}
        self.joints.clear()
        for key, name in shown.items():
            item = QtWidgets.QListWidgetItem(name)
            item.setData(Qt.UserRole, key)
            item.setCheckState(Qt.Checked if key in held else Qt.Unchecked)
            self.joints.addItem(item)
        self.joints.setFixedHeight(round(self.fontMetrics().height() * 1.6 * (min(len(shown), 5) + 0.5)))
        for widget in (self.hint, self.joints):
            widget.setVisible(bool(shown))
