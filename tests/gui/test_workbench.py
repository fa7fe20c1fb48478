"""The main job, in a real window."""

import itertools

import FreeCAD
import FreeCADGui
import pytest
from FreeCAD import Vector

from build import X, Z, block, fingerprint, plane, sizes
from dimchain import api
from dimchain.examples import sensor as example
from dimchain.gui.annotation import annotations
from dimchain.gui.qt import QtGui, QtWidgets
from dimchain.gui.style import DECREASING, INCREASING, SELECTED
from window import (
    answering,
    click,
    click_in_view,
    close_panel,
    command,
    main_window,
    pick_option,
    render,
    screen_image,
    screenshot,
    select,
    settle,
    tree_items,
    type_into,
    wait_for,
    widget,
)


def result(row, column):
    return widget("results").item(row, column).text()


def count_pixels(image, colour):
    data = bytes(image.convertToFormat(QtGui.QImage.Format_RGBA8888).constBits() or b"")
    return data.count(bytes(QtGui.QColor(colour).getRgb()))


def view_image(name):
    area = main_window().findChild(QtWidgets.QMdiArea)
    screenshot(name)
    return screen_image().copy(area.rect().translated(area.mapToGlobal(area.rect().topLeft())))


def test_click_two_faces_and_get_the_chain(sensor):
    doc = sensor.Document
    api.delete_chain(sensor)
    render(True)
    FreeCADGui.ActiveDocument.ActiveView.getCameraNode().orientation.setValue(0.3, 0, 0, 0.954)
    annotations.fit(FreeCADGui.ActiveDocument.ActiveView)
    settle(0.5)
    click_in_view(Vector(0.5, 1.5, 23.7))
    click_in_view(Vector(5.4, 1, 22.6), add=True)
    (toolbar,) = [bar for bar in main_window().findChildren(QtWidgets.QToolBar) if bar.objectName() == "DimChain"]
    wait_for(toolbar.actions()[0].isEnabled, "the button")
    toolbar.widgetForAction(toolbar.actions()[0]).click()
    settle()

    table = widget("links")
    assert [table.item(row, 0).text() for row in range(4)] == ["Bushing.B", "Bushing.B1", "Element.A1", "Element.A"]
    assert widget("tolerance 0").placeholderText() == "±0.1 assumed"
    for row, text in enumerate(["±0,05", "0/-0.18", "+-0.05", "h11"]):
        type_into(f"tolerance {row}", text)
    assert (result(1, 0), result(2, 0), result(3, 1), table.item(1, 3).text()) == ("0.89", "1.38", "1.135", "37 %")
    type_into("maximum", "1.3")
    assert [result(0, column) for column in range(3)] == ["Fail", "Pass", "Pass"]
    screenshot("failing")
    undos = doc.UndoCount
    close_panel(accept=True)

    assert "Gap 1: 1.1 +0.28/−0.21 = 0.89..1.38 (fail)" in tree_items()
    assert doc.UndoCount == undos
    doc.undo()
    assert api.chains(doc) == []
    doc.redo()
    assert api.chains(doc)[0].Verdict == "fail"


def test_cancel_restores_everything(sensor):
    before = fingerprint()
    command("EditChain")
    type_into("tolerance 1", "±0.3")
    type_into("minimum", "")
    pick_option("law", "uniform")
    click("reverse")
    type_into("new size", "2 ±0.1")
    click("add")
    pick_option("general", "ISO 2768-c")
    assert result(2, 0) == "31"
    close_panel(accept=False)
    assert sensor.Label == "X: 1.1 +0.28/−0.21 = 0.89..1.38 (pass)"
    assert [(link.Tolerance, link.Distribution) for link in sensor.Links] == [
        (each, "normal") for each in ("±0.05", "0/−0.18", "±0.05", "h11")
    ]
    after = fingerprint()[sensor.Document.Name]
    assert (after[0], [each[:2] for each in after[1]]) == (0, [each[:2] for each in before[sensor.Document.Name][1]])


def test_a_mistyped_tolerance_is_explained_and_no_part_of_it_stays(stack):
    command("EditChain")
    type_into("tolerance 3", "h19")
    assert "'h19' is not an ISO 286 class" in widget("error").text()
    assert (stack.Links[3].Tolerance, result(1, 0)) == ("h11", "0.89")
    close_panel(accept=True)
    assert FreeCADGui.Control.activeDialog()
    type_into("tolerance 3", "h9")
    close_panel(accept=True)
    assert float(stack.Links[3].Lower) == -0.043


def test_limits_can_be_moved_past_each_other(stack):
    command("EditChain")
    type_into("minimum", "2")
    assert "below the minimum" in widget("error").text()
    type_into("maximum", "3")
    close_panel(accept=True)
    assert (float(stack.RequiredMinimum), float(stack.RequiredMaximum)) == (2, 3)


def test_bad_picks_get_a_message_and_change_nothing():
    doc = FreeCAD.newDocument()
    body = block(doc)
    before = fingerprint()
    with answering(None, None) as messages:
        command("TraceGap")
        select(plane(body, Z, 10), plane(body, X, 30))
        command("TraceGap")
    assert "Select the two faces" in messages[0]
    assert "not parallel" in messages[1]
    assert fingerprint() == before
    assert not FreeCAD.getActiveTransaction()


def test_the_tree_tells_verdicts_apart_by_shape(sensor):
    def outline():
        image = tree_items()[sensor.Label].icon.pixmap(64).toImage()
        return tuple(image.pixelColor(x, y).alpha() > 128 for x in range(image.width()) for y in range(image.height()))

    item = tree_items()[sensor.Label]
    assert item.children == [each.Label for each in (*sensor.Links, sensor.Gap)]
    passing = outline()
    arrows = [link.ViewObject.Icon.pixmap(16).toImage() for link in sensor.Links]
    assert arrows[0] == arrows[3] != arrows[1] == arrows[2]
    api.set_requirement(sensor, 1, 1.2)
    failing = outline()
    sensor.Links[0].Tolerance = "?"
    sensor.Document.recompute()
    assert len({passing, failing, outline()}) == 3
    assert annotations.drawings == []


def test_the_view_draws_links_and_highlights_the_selected_one(sensor):
    image = view_image("sensor")
    assert min(count_pixels(image, INCREASING), count_pixels(image, DECREASING)) > 20
    assert count_pixels(image, SELECTED) == 0
    select((sensor.Links[1], ""))
    assert count_pixels(view_image("selected"), SELECTED) > 500
    assert {round(point.z, 6) for point in annotations.drawings[0].highlight} == {11.2, 24.9}
    sensor.Visibility = False
    assert count_pixels(view_image("hidden"), INCREASING) == 0


@pytest.mark.parametrize("camera", ["Orthographic", "Perspective"])
def test_labels_never_overlap(sensor, camera):
    doc, view = sensor.Document, FreeCADGui.ActiveDocument.ActiveView
    api.make_chain(
        doc, (doc.Housing, example.flat_face(doc.Housing, 19)), (doc.Bushing, example.flat_face(doc.Bushing, 13.7))
    )
    view.setCameraType(camera)
    for turn in (view.viewFront, view.viewTop, view.viewIsometric):
        turn()
        annotations.fit(view)
        screenshot(f"{camera}-{turn.__name__}")
        outlines = [each.outline for drawing in annotations.drawings for each in drawing.placed]
        assert len(outlines) == 9
        assert not any(first.intersects(second) for first, second in itertools.combinations(outlines, 2))


def test_the_delete_key(sensor):
    doc = sensor.Document
    select((sensor, ""))
    FreeCADGui.runCommand("Std_Delete")
    assert [obj.Name for obj in doc.Objects if hasattr(obj, "DimChainFormat")] == ["GeneralTolerance"]
    doc.undo()
    assert sizes(doc.Chain) == [-13.7, -1.2, 2.3, 13.7]
    select((doc.Chain.Links[0], ""))
    FreeCADGui.runCommand("Std_Delete")
    doc.recompute()
    assert sizes(doc.Chain) == [-13.7, -1.2, 13.7]


def test_save_and_reopen(sensor, tmp_path):
    path = str(tmp_path / "sensor.FCStd")
    sensor.Document.saveAs(path)
    FreeCAD.closeDocument(sensor.Document.Name)
    FreeCAD.openDocument(path)
    assert tree_items()["X: 1.1 +0.28/−0.21 = 0.89..1.38 (pass)"].children[4:] == [
        FreeCAD.ActiveDocument.Chain.Gap.Label
    ]
    assert count_pixels(view_image("reopened"), DECREASING) > 20


def test_in_an_open_sketch(sensor):
    doc = sensor.Document
    FreeCADGui.ActiveDocument.setEdit(doc.Sensor, 0, "Element.ElementProfile.")
    settle(0.5)
    select(*((doc.Sensor, f"Element.ElementProfile.{name}") for name in ("Edge3", "Edge7")))
    command("TraceGap")
    close_panel(accept=True)
    FreeCADGui.activateWorkbench("DimChainWorkbench")
    assert sizes(api.chains(doc)[1]) == [-1.2, -0.5, 13.7]


def test_by_hand_with_a_picked_dimension():
    doc = FreeCAD.newDocument()
    body = block(doc)
    command("NewChain")
    select((body.Tip, ""))
    with answering("Length = 10"):
        click("bind")
    type_into("new size", "9.9..10.1")
    click("add")
    widget("links").setCurrentCell(1, 0)
    click("reverse")
    assert (result(1, 0), result(2, 0)) == ("−0.3", "0.3")
    click("remove")
    close_panel(accept=True)
    assert sizes(api.chains(doc)[0]) == [10]
