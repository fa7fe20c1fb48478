"""The interface and `api` without scipy or openpyxl."""

import sys

import FreeCADGui
import pytest

from dimchain import DimChainError, api
from dimchain.gui.actions import reporting, run
from window import answering, settle


@pytest.fixture(autouse=True)
def taken_away(monkeypatch):
    for name in {"scipy", "openpyxl", *(name for name in sys.modules if name.startswith(("scipy.", "openpyxl.")))}:
        monkeypatch.setitem(sys.modules, name, None)


def test_the_main_job_needs_neither(sensor):
    assert (sensor.Verdict, round(float(sensor.Maximum), 6)) == ("pass", 1.38)


def test_a_call_raises_one_error_and_changes_nothing(stack, tmp_path):
    with pytest.raises(DimChainError, match="pip install scipy"):
        api.allocate(stack, "cost")
    with pytest.raises(DimChainError, match="pip install openpyxl"):
        api.export_chains(stack, tmp_path / "chain.xlsx")
    assert stack.Verdict == "pass" and not list(tmp_path.iterdir())


def test_a_chain_that_needs_scipy_says_so(stack):
    api.links(stack)[0].Distribution = "beta(2.5, 4.5)"
    stack.Document.recompute()
    assert stack.Verdict == "broken" and "pip install scipy" in stack.Problem


def test_the_interface_shows_one_message(stack, tmp_path):
    with answering(None) as seen, reporting():
        run(api.export_chains, stack, tmp_path / "chain.xlsx")
    assert "pip install openpyxl" in seen[0]


def test_a_command_shows_one_message():
    with answering(None) as seen:
        FreeCADGui.runCommand("DimChain_CrankRockerExample")
        settle()
    assert "pip install scipy" in seen[0]
