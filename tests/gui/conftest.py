import sys

import FreeCAD
import FreeCADGui
import pytest

from dimchain import api
from window import QtWidgets, main_window, settle


@pytest.fixture(scope="session", autouse=True)
def workbench():
    main_window().setGeometry(QtWidgets.QApplication.primaryScreen().geometry())
    FreeCADGui.activateWorkbench("DimChainWorkbench")
    settle()


@pytest.fixture(autouse=True)
def clean_window(monkeypatch):
    """Fails a test if anything that Qt or FreeCAD called back raised, and closes what the test left open."""
    raised = []
    monkeypatch.setattr(sys, "excepthook", lambda kind, error, trace: raised.append(error))
    report = main_window().findChild(QtWidgets.QTextEdit, "Report view")
    report.clear()
    yield
    for name in FreeCAD.listDocuments():
        FreeCAD.closeDocument(name)
    FreeCADGui.Control.closeDialog()
    # A second FreeCAD asks the clipboard's owner for its content, and stalls while this one waits for it to end.
    QtWidgets.QApplication.clipboard().clear()
    settle()
    if raised:
        raise raised[0]
    assert "Traceback" not in report.toPlainText(), report.toPlainText()


@pytest.fixture
def sensor():
    """The example's chain, opened with the toolbar's command."""
    FreeCADGui.runCommand("DimChain_SensorExample")
    settle()
    return api.chains(FreeCAD.ActiveDocument)[0]
