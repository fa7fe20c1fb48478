"""The chain's task panel."""

import FreeCADGui

from ...cad.geometry import DocObject
from ...objects.base import expect
from ...objects.chain import DimensionChain
from ...objects.spatial import is_spatial
from ..annotation import annotations
from ..qt import QtWidgets, icon, translate
from ..task import Task, open_step
from . import nonlinear, variation
from .choices import Choices
from .fields import LiveField, column
from .link_table import LinkTable
from .requirement import Requirement
from .results import Results
from .session import Session


class ChainPanel(Task):
    def __init__(self, obj: DocObject) -> None:
        super().__init__(obj.Document)
        self.session = session = Session(obj)
        main = QtWidgets.QWidget()
        main.setWindowTitle(translate("DimChain", "Dimension chain"))
        main.setWindowIcon(icon("dimchain"))
        column(main, Requirement(session), LinkTable(session), Results(session))
        self.form = [main, *nonlinear.sections(session), *variation.sections(session), Choices(session)]
        session.reload()
        FreeCADGui.getDocument(self.doc.Name).toggleTreeItem(obj, 2)  # Expands it.

    def reload(self) -> None:
        if self.session.obj in self.doc.Objects:
            self.session.reload()
        else:  # Deleted, or its making was undone.
            self.reject()

    def can_accept(self) -> bool:
        refused = [field for form in self.form for field in form.findChildren(LiveField) if field.refused]
        for field in refused[:1]:
            field.setFocus()
            field.textEdited.emit(field.text())
        return not any(field.refused for field in refused)

    def accept(self) -> bool:
        accepted = super().accept()
        if accepted:
            self.session.echo_calls()
        return accepted

    def closing(self) -> None:
        annotations.point_at([])


def edit_chain(obj: DocObject) -> None:
    from .spatial import SpatialPanel  # It derives from ChainPanel, so it cannot be imported first.

    expect(obj, DimensionChain, "chain")
    with open_step(translate("DimChain", "Edit chain")):
        (SpatialPanel if is_spatial(obj) else ChainPanel)(obj).show()
