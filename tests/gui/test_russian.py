"""The interface in Russian, in a real window."""

import os
import subprocess
from pathlib import Path
from xml.etree import ElementTree

import FreeCAD
import FreeCADGui
import pytest

from dimchain.gui.language import FOLDER
from dimchain.gui.qt import QtCore, plain_label
from window import answering, close_panel, command, screenshot, select, type_into, widget

_LAUNCH = """
import os, sys, FreeCAD, FreeCADGui
found = [FreeCAD.Qt.translate("DimChain", "Reverse gap"), FreeCADGui.getWorkbench("DimChainWorkbench").ToolTip]
found.append(str("dimchain.gui.commands" in sys.modules))
FreeCADGui.activateWorkbench("DimChainWorkbench")
action = FreeCADGui.Command.get("DimChain_TraceGap").getAction()[0]
with open(os.environ["FOUND"], "w", encoding="utf-8") as file:
    file.write("\\n".join([*found, action.text(), action.toolTip()]))
os._exit(0)
"""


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


def test_a_launch_in_russian(tmp_path):
    (tmp_path / "Mod").mkdir()
    (tmp_path / "Mod" / "DimChain").symlink_to(FOLDER.parent)
    settings = (Path(__file__).parents[1] / "support" / "user.cfg").read_text()
    general = '<FCParamGroup Name="General">'
    (tmp_path / "user.cfg").write_text(settings.replace(general, f'{general}<FCText Name="Language">Russian</FCText>'))
    (tmp_path / "launch.py").write_text(_LAUNCH)
    homes = dict.fromkeys(("HOME", "FREECAD_USER_HOME", "XDG_RUNTIME_DIR", "TMPDIR"), str(tmp_path))
    environment = os.environ | homes | {"FOUND": str(tmp_path / "found")}
    subprocess.run(["freecad", str(tmp_path / "launch.py")], env=environment, timeout=35, check=True)
    menu, tip, activated, text, command_tip = (tmp_path / "found").read_text("utf-8").split("\n", 4)
    assert (menu, tip, activated) == ("Обратить зазор", "Размерные цепи и расчёт допусков", "False")
    assert text == "Выявить размерную цепь"
    assert "составляющие звенья" in command_tip


def test_the_panel_and_its_errors(sensor, russian):
    select((sensor, ""))
    command("EditChain")
    assert widget("results").horizontalHeaderItem(1).text() == "Вероятн."
    screenshot("russian-panel")
    type_into("tolerance 0", "7 h99")
    assert widget("error").text().startswith("«h99» не является полем допуска ISO 286. Введите")
    screenshot("russian-error")
    close_panel(False)


def test_a_message_box_and_users_own_text(sensor, russian):
    select()
    with answering(None) as seen:
        command("TraceGap")
    assert "Сначала выберите две грани зазора" in seen[0]
    text = "Lid is not a laminate."
    assert plain_label(text).text() == "Lid не является слоистым пакетом."
    sensor.Title = text
    assert plain_label(text).text() == text
