import FreeCAD
import pytest


@pytest.fixture(autouse=True)
def close_documents():
    yield
    for name in FreeCAD.listDocuments():
        FreeCAD.closeDocument(name)


@pytest.fixture
def doc():
    doc = FreeCAD.newDocument("Test")
    doc.UndoMode = 1
    return doc
