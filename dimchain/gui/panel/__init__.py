"""The chain's task panel."""

import FreeCADGui

from ...cad.geometry import DocObject
from ...objects.base import expect
from ...objects.chain import DimensionChain
from ...objects.spatial import is_spatial
from ..annotation import annotations
from ..qt import QtWidgets, icon, translate
from ..task import open_step
from .choices import Choices
from .fields import column
from .link_table import LinkTable
from .nonlinear import Function
from .requirement import Requirement
from .results import Results
from .session import Session, SessionTask
from .variation import Variation


class ChainPanel(SessionTask):
    def __init__(self, obj: DocObject) -> None:
        session = Session(obj)
        super().__init__(session)
        main = QtWidgets.QWidget()
        main.setWindowTitle(translate("DimChain", "Dimension chain"))
        main.setWindowIcon(icon("dimchain"))
        column(main, Requirement(session), LinkTable(session), Results(session))
        self.form = [*self.leading(), main, Function(session), Variation(session), Choices(session)]
        session.reload()
        FreeCADGui.getDocument(self.doc.Name).toggleTreeItem(obj, 2)  # Expands it.

    def leading(self) -> list[QtWidgets.QWidget]:
        """The boxes above the chain's own."""
        return []

    def closing(self) -> None:
        annotations.point_at([])


def edit_chain(obj: DocObject) -> None:
    from .spatial import SpatialPanel  # It derives from ChainPanel, so it cannot be imported first.

    expect(obj, DimensionChain, "chain")
    with open_step(translate("DimChain", "Edit chain")):
        (SpatialPanel if is_spatial(obj) else ChainPanel)(obj).show()
