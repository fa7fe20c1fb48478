"""Spatial chains and laminates through the real window."""

import math

import FreeCAD
import FreeCADGui
import pytest
from FreeCAD import Placement, Rotation, Vector

from dimchain import api
from dimchain.examples.modelling import has_joints, join, new_assembly
from window import (
    QtCore,
    QtWidgets,
    cells,
    click,
    close_panel,
    command,
    in_dialog,
    ok,
    pick_option,
    point_lists,
    screenshot,
    select,
    settle,
    tree_items,
    type_into,
    wait_for,
    widget,
)


def filled(action, texts, shot=""):
    """Runs an action that opens a form, fills that in and presses OK. Gives what the form said."""
    said = []

    def fill(dialog):
        for name, text in texts.items():
            field = dialog.findChild(QtWidgets.QWidget, name)
            for setter in ("setCurrentText", "setValue", "setText"):
                if hasattr(field, setter):
                    getattr(field, setter)(text)
        if shot:
            screenshot(shot)
        ok(dialog)
        said.append(dialog.outcome.text())
        if dialog.isVisible():
            dialog.reject()

    with in_dialog(fill):
        action()
    return said[0]


def edit_row(name, texts, shot=""):
    tree = widget("frames")
    tree.setCurrentItem(tree.findItems(name, QtCore.Qt.MatchRecursive)[0])
    return filled(lambda: click("edit frame"), texts, shot)


def settled_cells(name):
    wait_for(widget("radius").text, "the six components")
    return cells(name)


def cloud(chain):
    """The centres of the drawn crosses; None if nothing is drawn."""
    settle(0.08)  # The drawing's timer is due by then, however slow the machine.
    drawn = max(point_lists(chain.Model.ViewObject.Proxy.node), key=len, default=None)
    return drawn and [(Vector(*a) + Vector(*b)) / 2 for a, b in zip(drawn[::6], drawn[1::6], strict=True)]


def test_the_wing_box_opens_with_its_scatter_and_panel(tmp_path):
    command("WingBoxExample")
    chain = api.chains(FreeCAD.ActiveDocument)[-1]
    assert len(cloud(chain)) > 590
    screenshot("wing-box")
    assert any(text.startswith("Shim gap: 0 ") and text.endswith("(pass)") for text in tree_items())
    select((chain, ""))
    command("EditChain")
    rows = settled_cells("components")
    assert [row[0] for row in rows] == ["x, mm", "y, mm", "z, mm", "rx, °", "ry, °", "rz, °"]
    assert float(rows[2][3]) == pytest.approx(float(chain.Sigma), rel=0.03)
    assert "simulated" in widget("radius").text()
    screenshot("wing-box-panel")
    pick_option("shares by", "by level")
    assert [row[1] for row in settled_cells("shares")] == ["Level 1", "Level 2"]
    close_panel(False)
    chain.Document.saveAs(str(tmp_path / "box.FCStd"))
    FreeCAD.closeDocument(chain.Document.Name)
    chain = api.chains(FreeCAD.openDocument(str(tmp_path / "box.FCStd")))[-1]
    assert chain.Verdict == "pass" and len(cloud(chain)) > 590
    chain.Visibility = False
    assert cloud(chain) is None


def test_a_chain_is_built_from_the_selection_with_a_laminate():
    doc = FreeCAD.newDocument()
    jig, panel = (doc.addObject("App::Part", name) for name in ("Jig", "Panel"))
    for part, name, x in ((jig, "Datum", 0), (jig, "Pin", 100), (panel, "Hole", 100), (panel, "Edge", 600)):
        part.newObject("PartDesign::CoordinateSystem", name).Placement = Placement(Vector(x, 0, 0), Rotation())
    doc.recompute()
    assert "uses heat" in filled(lambda: command("Laminate"), {"binder": "heat"}) and not api.chains(doc)
    filled(lambda: command("Laminate"), {"laminate name": "Skin", "plies": "2 × 1 ±0.1"}, "laminate")
    (skin,) = api.chains(doc)
    assert "illustrative" in skin.Label
    select((skin, ""))
    filled(lambda: command("Laminate"), {"binder": "0.1 * pressure"})
    assert (float(skin.Nominal), float(skin.Upper)) == pytest.approx((2.05, 0.205))

    select((jig, "Datum."), (jig, "Pin."))
    command("SpatialChain")
    chain = api.chains(doc)[-1]
    select((panel, "Hole."), (panel, "Edge."))
    click("add frames")
    pick_option("end", "Panel/Edge")
    assert "give it a term" in widget("frames message").text()
    assert "Cannot read" in edit_row("Pin", {"term ry": "steep"})
    edit_row("Pin", {"term ry": "±0.1°"})
    edit_row("Edge", {"term z": "Chain: Skin", "ratio z": "-1"}, "frame")
    edit_row("Panel", {"part on": "Jig/Pin", "part by": "Panel/Hole", "stage": 1})
    assert float(chain.Maximum) == pytest.approx(500 * math.sin(math.radians(0.1)) + 0.205, abs=1e-5)
    assert settled_cells("components")[4][1] == "−0.1..0.1"
    type_into("magnification", "100")
    heights = [point.z for point in cloud(chain)]
    assert math.sqrt(sum(z * z for z in heights) / len(heights)) == pytest.approx(100 * float(chain.Sigma), rel=0.1)
    close_panel(True)

    doc.removeObject("Pin")
    doc.recompute()
    assert "Pin is no longer" in chain.Problem and cloud(chain) is None
    doc.undo()
    while api.chains(doc) != [skin]:
        doc.undo()
    settle()
    assert not [obj for obj in doc.Objects if obj.Name.startswith(("Frames", "Nested"))]


@pytest.mark.skipif(not has_joints(), reason="needs the Assembly workbench")
def test_a_selected_joint_gives_two_frames():
    doc = FreeCAD.newDocument()
    assembly = new_assembly(doc)
    base, lid = (assembly.newObject("Part::Box", name) for name in ("Base", "Lid"))
    doc.recompute()
    joint = join(assembly, "Fixed", (base, "Face6"), (lid, "Face5"), "Seat")
    doc.recompute()
    for each in (base, joint, lid):
        FreeCADGui.Selection.addSelection(each)
    command("SpatialChain")
    edit_row("Seat", {"term z": "±0.25"})
    assert settled_cells("components")[2][1] == "−0.25..0.25"
    close_panel(False)
    assert not api.chains(doc)
