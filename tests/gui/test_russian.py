"""The interface in Russian, in a real window."""

from xml.etree import ElementTree

import FreeCAD
import FreeCADGui
import pytest

from dimchain.gui.language import FOLDER
from dimchain.gui.qt import QtCore, plain_label
from window import answering, close_panel, command, screenshot, select, type_into, widget


@pytest.fixture
def russian():
    FreeCADGui.setLocale("Russian")
    yield
    FreeCADGui.setLocale("English")


@pytest.mark.parametrize("path", sorted(FOLDER.glob("DimChain_*.ts")), ids=lambda path: path.name)
def test_the_compiled_file_matches_its_source(path):
    compiled = QtCore.QTranslator()
    assert compiled.load(str(path.with_suffix(".qm")))
    QtCore.QCoreApplication.installTranslator(compiled)
    try:
        pairs = [
            (FreeCAD.Qt.translate(context.findtext("name"), each.findtext("source")), each.findtext("translation"))
            for context in ElementTree.parse(path).iter("context")
            for each in context.iter("message")
            if not each.find("translation").get("type")
        ]
    finally:
        QtCore.QCoreApplication.removeTranslator(compiled)
    assert pairs
    assert [pair for pair in pairs if pair[0] != pair[1]] == []


def test_the_panel_and_its_errors(stack, russian):
    select((stack, ""))
    command("EditChain")
    assert widget("results").horizontalHeaderItem(1).text() == "Вероятн."
    screenshot("russian-panel")
    type_into("tolerance 0", "7 h99")
    assert widget("error").text().startswith("«h99» не является полем допуска ISO 286. Введите")
    screenshot("russian-error")
    close_panel(False)


def test_a_message_box_and_users_own_text(stack, russian):
    select()
    with answering(None) as seen:
        command("TraceGap")
    assert "Сначала выберите две грани зазора" in seen[0]
    text = "Lid is not a laminate."
    assert plain_label(text).text() == "Lid не является слоистым пакетом."
    stack.Title = text
    assert plain_label(text).text() == text
