"""The mechanism's command, panel and animation, in the real window."""

import os
from pathlib import Path

import FreeCAD
import FreeCADGui
import pytest
from pivy import coin

import survey
from build import fingerprint
from dimchain import api
from dimchain.examples.modelling import has_joints
from dimchain.gui.qt import QtWidgets
from window import (
    answering,
    click,
    close_panel,
    command,
    in_dialog,
    main_window,
    ok,
    pick_option,
    point_lists,
    screenshot,
    select,
    settle,
    type_into,
    wait_for,
    widget,
)


def drawn_points():
    """The coordinates of everything that the animation draws."""
    search = coin.SoSearchAction()
    search.setName("DimChainMotion")
    search.apply(FreeCADGui.ActiveDocument.ActiveView.getSceneGraph())
    if search.getPath() is None:
        return []
    return [point for points in point_lists(search.getPath().getTail()) for point in points]


@pytest.fixture
def example():
    command("CrankRockerExample")
    return api.chains(FreeCAD.ActiveDocument)[0]


def test_the_example_sweeps_and_animates_without_changing_the_model(example):
    assert "123.697" in widget("output here").text() and "No dead points" in widget("sweep summary").text()
    cells = [widget("motion").item(2, column).text().replace("−", "-") for column in range(1, 4)]
    numbers = [float(part) for cell in cells for part in cell.split(",")]
    assert numbers == pytest.approx([603, 595, -312, -208, 264, -61], abs=0.6)
    screenshot("mechanism-example")
    before, still = fingerprint(), drawn_points()
    click("play")
    wait_for(lambda: drawn_points() != still, "the animation")
    click("play")
    assert drawn_points() != still and fingerprint() == before

    widget("sweep").setValue(90)
    tips = [point for point in drawn_points() if abs(point[1] - 416) < 1e-3 and point[0] < -100]
    assert tips, "the crank's end moves to the left"
    with_arrows = len(drawn_points())
    click("velocity arrows")
    assert len(drawn_points()) < with_arrows
    close_panel(accept=True)
    assert drawn_points() == []


def test_worst_position_is_kept_by_ok_and_dropped_by_cancel(example):
    click("worst position")
    assert example.Model.Position == api.sweep_mechanism(example).worst_position and float(example.Upper) > 0.2
    close_panel(accept=False)
    assert float(example.Nominal) == pytest.approx(123.69687)
    select((example.Model, ""))
    command("Mechanism")
    type_into("driver position", "90")
    pick_option("output", "x(B)")
    close_panel(accept=True)
    assert (example.Unit, float(example.Nominal)) == ("mm", pytest.approx(0, abs=1e-9))


def test_another_driver_names_its_dead_points(example):
    pick_option("output", "angle(A, B)")
    pick_option("driver", "angle(D, C)")
    # With crank and coupler in line, by the law of cosines.
    assert "Dead point of B with the driver at 69.918" in widget("sweep summary").text()
    click("worst position")
    assert "jam" in widget("sweep summary").text()
    type_into("driver position", "10")
    assert "dead point" in widget("mechanism problem").text()
    type_into("driver position", "100")
    pick_option("plotted", "Output's velocity")
    screenshot("mechanism-dead-points")
    close_panel(accept=True)
    assert example.Model.Position == 100


def test_a_preset_and_then_its_sketch():
    doc = FreeCAD.newDocument("Presets")

    def choose(dialog):
        dialog.findChild(QtWidgets.QComboBox).setCurrentText("Slider-crank")
        dialog.accept()

    with in_dialog(choose, lambda dialog: (widget("angle").setText("0"), ok(dialog))):
        command("Mechanism")
    screenshot("mechanism-preset")
    close_panel(accept=True)
    select((doc.SliderCrank, ""))
    command("Mechanism")
    close_panel(accept=True)
    assert [float(chain.Nominal) for chain in api.chains(doc)] == pytest.approx([130, 130])

    select((doc.addObject("Part::Box", "Box"), ""))
    with answering(None) as seen:
        command("Mechanism")
    assert "Select a linkage sketch" in seen[0]


def test_deleting_the_mechanism_takes_its_links(example):
    close_panel(accept=True)
    assert example.Model.ViewObject.Proxy.onDelete(example.Model.ViewObject, [])
    assert (example.Links, example.Verdict) == ([], "broken")


@pytest.mark.skipif(not os.environ.get("DIMCHAIN_MODELS"), reason="DIMCHAIN_MODELS is not set")
@pytest.mark.parametrize(
    ("folder", "subname", "output"),
    [("linkage/jansen", "Sketch_Leg.", "y(G)"), ("builtin/crank_slider", "Crank.Face1", "x(C)")],
)
def test_other_peoples_mechanisms(tmp_path, folder, subname, output):
    if "builtin" in folder and not has_joints():
        pytest.skip("this release has no Assembly workbench")
    copy = survey.writable_copy(Path(os.environ["DIMCHAIN_MODELS"], folder), tmp_path / "model")
    doc = FreeCAD.openDocument(str(next(copy.glob("*.FCStd"))))
    settle()
    main_window().findChild(QtWidgets.QTextEdit, "Report view").clear()  # The file names addons that are missing.
    select((doc.Assembly, subname))
    command("Mechanism")
    widget("sweep").setValue(200)
    assert f"At 200: {output}" in widget("output here").text() and drawn_points()
    screenshot(f"mechanism-{Path(folder).name}")
    close_panel(accept=False)
    assert api.chains(doc) == []


def test_closing_the_document_ends_the_animation(example):
    click("play")
    FreeCAD.closeDocument(example.Document.Name)
    settle()
    assert not FreeCADGui.Control.activeDialog()
