import sys

import FreeCAD
import FreeCADGui
import pytest

from dimchain import api
from dimchain.objects.preferences import GROUP
from window import UNITS, QtCore, QtWidgets, main_window, render, settle, use_schema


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
    render(False)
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
def stack():
    """The sensor's chain with typed links, for tests that need no model: it is five times as quick to make."""
    chain = api.make_chain(FreeCAD.newDocument(), name="X", minimum=0.85, maximum=1.4)
    for size, ratio in (("2.3 ±0.05", 1), ("13.7 0/-0.18", -1), ("1.2 ±0.05", -1), ("13.7 h11", 1)):
        api.add_link(chain, size, ratio)
    settle()
    return chain


@pytest.fixture
def sensor():
    """The example's chain, opened with the toolbar's command."""
    FreeCADGui.runCommand("DimChain_SensorExample")
    settle()
    return api.chains(FreeCAD.ActiveDocument)[0]


@pytest.fixture
def own_preferences():
    locale = QtCore.QLocale()
    yield
    QtCore.QLocale.setDefault(locale)
    FreeCAD.ParamGet(GROUP).Clear()
    FreeCAD.ParamGet(UNITS).RemBool("IgnoreProjectSchema")
    use_schema(0)
