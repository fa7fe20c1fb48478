"""The panel's laws, sources of variation, temperature, simulation and overview."""

import FreeCAD
import FreeCADGui
import pytest

from build import X, needs_joints, plane
from dimchain import api
from dimchain.gui.panel import edit_chain
from pinned import pinned
from window import (
    Qt,
    QtCore,
    QtWidgets,
    cells,
    click,
    close_panel,
    command,
    in_dialog,
    ok,
    pick_option,
    screenshot,
    settle,
    type_into,
    widget,
)


def filled(shot="", **texts):
    def work(dialog):
        for name, text in texts.items():
            widget(name).setText(text)
        if shot:
            screenshot(shot)
        ok(dialog)

    return in_dialog(work)


def opened(chain):
    if not FreeCADGui.Control.activeDialog():
        edit_chain(chain)
    settle()
    return chain


def test_laws_and_measurements(stack):
    link = api.links(opened(stack))[0]
    widget("links").setCurrentCell(0, 0)
    with filled(cp="2", cpk="1.5"):
        pick_option("law", "Cp, Cpk…")
    assert link.Distribution == "process(cp=2, cpk=1.5)"
    middle = api.to_chain(stack).links[0].middle

    def paste(dialog):
        widget("measurements").setPlainText(f"{middle}\n{middle + 0.01}")
        ok(dialog)
        assert "needs 10" in widget("outcome").text()
        widget("measurements").setPlainText("\n".join(f"{middle + side / 100:.4f}" for side in [1, -1] * 5))
        assert f"Cp {api.to_chain(stack).links[0].tolerance / 6 / 0.010541:.2f}" in widget("outcome").text()
        screenshot("variation-measurements")
        ok(dialog)

    with in_dialog(paste):
        pick_option("law", "measured…")
    assert link.Distribution.startswith("measured(")
    with in_dialog(lambda dialog: dialog.reject()):
        pick_option("law", "beta…")
    assert widget("law").currentText() == "measured…"
    pick_option("law", "Rayleigh")
    assert "by convolution" in widget("basis").text()
    assert cells("results")[5][2] == "< 36.9 ppm"
    type_into("t", "2")
    assert widget("risk").text() == "4.55"
    close_panel(accept=False)
    assert (link.Distribution, stack.Risk) == ("normal", pytest.approx(0.0027, abs=1e-6))


def test_sources_correlation_and_temperature(sensor):
    opened(sensor)
    with filled("variation-source", tolerance="0.01", length="16", arm="8"):
        pick_option("source", "Parallelism")
    assert float(sensor.Maximum) == pytest.approx(1.385)
    widget("links").setCurrentCell(4, 0)
    with filled(arm="16"):
        click("edit source")
    assert float(sensor.Maximum) == pytest.approx(1.39)

    def tick(dialog):
        for number in (0, 1):
            widget("correlated").item(number).setCheckState(Qt.Checked)
        widget("coefficient").setText("1")
        ok(dialog)
        assert "singular" in widget("outcome").text()
        widget("coefficient").setText("0,5")
        ok(dialog)

    with in_dialog(tick):
        click("correlate")
    assert widget("pairs").text().endswith(": 0.5")
    type_into("temperature", "-40..120")
    assert "not known" in widget("verdict").text()
    for number, (name, _) in enumerate(cells("parts")):
        type_into(f"expansion {number}", {"Element": "10", "Bushing": "20"}[name])
    assert [row[:2] for row in cells("temperatures")] == [["−40 °C", "1.1062"], ["20 °C", "1.1"], ["120 °C", "1.0897"]]
    assert cells("links")[-1][0] == "Temperature"
    assert widget("risk").parentWidget().minimumSizeHint().width() < 360
    screenshot("variation-panel")
    type_into("temperature", "")
    assert len(cells("links")) == 5
    close_panel(accept=True)


def test_a_long_run_is_shown_and_can_be_cancelled(stack):
    opened(stack)
    with filled(trials="2e6"):
        click("simulate")
    assert "of 2,000,000" in widget("basis").text()
    cancelled = []

    def cancel():  # A timer fires only if the window stays responsive.
        dialog = QtWidgets.QApplication.activeModalWidget()
        if isinstance(dialog, QtWidgets.QProgressDialog):
            cancelled.append(dialog.value())
            dialog.cancel()

    timer = QtCore.QTimer()
    timer.timeout.connect(cancel)
    timer.start(50)
    with filled(trials="1e9"):
        click("simulate")
    timer.stop()
    assert cancelled and "of 2,000,000" in widget("basis").text()
    type_into("maximum", "1.2")
    assert "of 100,000" in widget("basis").text()


@needs_joints
def test_float_is_offered():
    doc = FreeCAD.newDocument("Pinned")
    a, b, _ = pinned(doc)
    chain = opened(api.make_chain(doc, plane(a, X, 30), plane(b, X, 24)))
    high = float(chain.Maximum)
    assert "Pivot" in widget("loose").text()
    with filled("variation-float", hole="+0.1/0", pin="0/-0.1"):
        click("offer")
    assert (float(chain.Maximum), cells("links")[-1][0]) == (pytest.approx(high + 0.2), "Float in Pivot")


def test_overview_opens_a_chain(sensor):
    if FreeCADGui.Control.activeDialog():
        close_panel(accept=True)
    other = api.make_chain(sensor.Document, name="Height", maximum=13.6)
    api.add_link(other, (sensor.Document.ElementProfile, "A"))

    def look(dialog):
        assert cells("chains")[0] == ["X", "Pass", "Worst case", "+0.02 mm", "Bushing.B1 (37 %)"]
        assert cells("shared") == [["Element.A", "X, Height"]]
        screenshot("variation-overview")
        widget("chains").setCurrentCell(1, 0)
        widget("chains").cellActivated.emit(1, 0)

    with in_dialog(look):
        command("Overview")
    assert widget("verdict").text().startswith("Fail. Height")
