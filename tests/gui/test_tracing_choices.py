"""What tracing asks of the user, in a real window."""

import time

import FreeCAD
import pytest

from build import X, Z, at, block, fingerprint, needs_joints, plane, sizes
from dimchain import api
from dimchain.core.errors import Cancelled
from dimchain.examples.modelling import ground, join, new_assembly
from dimchain.gui.actions import progress
from dimchain.gui.qt import Qt, QtCore, QtWidgets
from window import answering, click, close_panel, command, screenshot, select, settle, widget


@pytest.fixture
def doc():
    return FreeCAD.newDocument()


def test_trace_as_an_angle_and_along_a_picked_direction(doc):
    body = block(doc)
    corners = {tuple(each.Point): f"Vertex{i}" for i, each in enumerate(body.Shape.Vertexes, 1)}
    picks = (body, corners[0, 0, 0]), (body, corners[30, 20, 10])
    select(*picks)
    with answering("along Y"):
        command("TraceAs")
    close_panel(accept=True)
    select(*picks, plane(body, X, 30))
    command("TraceGap")
    close_panel(accept=True)
    assert [sizes(chain) for chain in api.chains(doc)] == [[20], [30]]
    select(plane(body, X, 30), plane(body, Z, 10))
    with answering("Angle", None) as texts:
        command("TraceAs")
    assert "No dimension changes this angle" in texts[1]


@needs_joints
def test_a_free_joint_is_offered_as_the_driver(doc):
    assembly, base, slide = new_assembly(doc), block(doc, "Base"), block(doc, "Slide", height=3)
    assembly.addObjects([base, slide])
    ground(assembly, base)
    slide.Placement = at(z=14)
    join(assembly, "Slider", plane(base, Z, 10), plane(slide, Z, 3))
    doc.recompute()
    select(plane(base, -Z, 0), plane(slide, -Z, 0))
    with answering("Slider") as texts:
        command("TraceGap")
    assert "free to change" in texts[0]
    assert widget("held").item(0).checkState() == Qt.Checked
    screenshot("held")
    close_panel(accept=True)
    assert sizes(api.chains(doc)[0]) == [-3, 7, 10]


def test_choosing_a_path_and_measuring_a_part(doc):
    base, left, right, lid = (
        block(doc, "Base"),
        block(doc, "Left", 5, 5, 4),
        block(doc, "Right", 5, 5, 4),
        block(doc, "Lid"),
    )
    left.Placement, right.Placement, lid.Placement = at(z=10), at(9, 0, 10), at(z=14)
    doc.recompute()
    select(plane(base, -Z, 0), plane(lid, Z, 10))
    command("TraceGap")
    assert "several paths" in widget("notes").text()
    assert widget("links").item(1, 0).text().startswith("Left")
    with answering("Right"):
        click("path")
    widget("links").setCurrentCell(1, 0)
    click("measure")
    close_panel(accept=True)
    middle = api.links(api.chains(doc)[0])[1]
    assert (middle.Label.rpartition("· ")[2][:10], middle.Source[:22]) == ("Right.Face", "Measured: as you chose")


def test_a_broken_chain_gives_its_reason_and_is_picked_again(doc):
    base, lid = block(doc, "Base"), block(doc, "Lid", height=3)
    lid.Placement = at(z=10)
    doc.recompute()
    chain = api.make_chain(doc, plane(base, -Z, 0), plane(lid, Z, 3))
    api.set_tolerance(chain.Links[0], "h7")
    lid.Placement = at(z=11)
    doc.recompute()
    command("EditChain")
    assert "Nothing connects Base and Lid" in widget("verdict").text()
    screenshot("broken")
    select(plane(base, -Z, 0), plane(base, Z, 10))
    click("pick again")
    close_panel(accept=True)
    assert [str(link) for link in api.to_chain(chain).links] == ["10 h7 (0/−0.015)"]


def test_a_long_trace_shows_progress_and_can_be_cancelled(doc):
    body = block(doc)
    before = fingerprint()

    def press_cancel():
        if dialog := QtWidgets.QApplication.activeModalWidget():
            dialog.findChild(QtWidgets.QPushButton).click()

    timer = QtCore.QTimer()
    timer.timeout.connect(press_cancel)
    timer.start(10)
    with pytest.raises(Cancelled), progress("Tracing") as tick:
        api.make_chain(doc, plane(body, -Z, 0), plane(body, Z, 10), progress=lambda: (time.sleep(0.6), tick()))
    timer.stop()
    settle()
    assert fingerprint() == before
