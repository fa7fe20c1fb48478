"""TechDraw. These need the window: FreeCAD 1.0 projects a view only while its event loop runs."""

import time

import FreeCAD
import FreeCADGui
import Part
import pytest
from FreeCAD import Rotation, Vector

import build
from dimchain import DimChainError, api
from window import (
    QtCore,
    QtWidgets,
    answering,
    cells,
    click,
    command,
    in_dialog,
    screenshot,
    select,
    settle,
    use_comma,
    use_schema,
)

UP, DOWN = Vector(0, 0, 1), Vector(0, 0, -1)
TEMPLATE = '<svg xmlns="http://www.w3.org/2000/svg" width="297mm" height="210mm" viewBox="0 0 297 210"/>'


@pytest.fixture
def doc():
    return FreeCAD.newDocument()


@pytest.fixture(autouse=True)
def template(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "blank.svg").write_text(TEMPLATE)
    yield
    FreeCADGui.activateWorkbench("DimChainWorkbench")  # Opening a page switches to TechDraw.


def new_page(doc):
    page = doc.addObject("TechDraw::DrawPage", "Page")
    page.Template = doc.addObject("TechDraw::DrawSVGTemplate", "Template")
    page.Template.Template = QtCore.QDir.current().absoluteFilePath("blank.svg")
    return page


def new_view(source, direction=(0, -1, 0), kind="DrawViewPart", **values):
    doc = source.Document
    page = doc.getObject("Page") or new_page(doc)
    view = doc.addObject(f"TechDraw::{kind}", "View")
    page.addView(view)
    values = {"Source": [source], "Direction": direction, "XDirection": (1, 0, 0), "ScaleType": "Custom", **values}
    for name, value in {"Scale": 2.0, **values}.items():
        setattr(view, name, value)
    return projected(view)


def projected(view):
    view.Document.recompute()
    end = time.monotonic() + 15
    while not view.getVisibleEdges() and time.monotonic() < end:
        settle(0.05)
    settle(0.15)
    return view


def vertex(view, x, y):
    """The name of the vertex at this place, from the view's middle, in the model's mm."""
    return next(
        f"Vertex{i}" for i in range(200) if (view.getVertexBySelection(f"Vertex{i}").Point - Vector(x, y)).Length < 1e-4
    )


def edge(view, fits):
    return next(f"Edge{i}" for i in range(200) if fits(view.getEdgeBySelection(f"Edge{i}")))


def dimension(view, kind, *places, over=0, under=None, **values):
    doc = view.Document
    obj = doc.addObject("TechDraw::DrawViewDimension", "Dimension")
    obj.Type = kind
    obj.References2D = [(view, each if isinstance(each, str) else vertex(view, *each)) for each in places]
    doc.Page.addView(obj)
    obj.EqualTolerance, obj.OverTolerance = under is None, over
    obj.UnderTolerance = -over if under is None else under
    for name, value in values.items():
        setattr(obj, name, value)
    doc.recompute()
    return obj


def states(chain):
    return [(row.dimension, row.state, row.drawing) for row in api.compare_drawings(chain)]


def two_bosses(doc):
    """A plate 30 × 20 × 10 with two bosses that are each 5 high, from pads of their own."""
    body = build.block(doc)
    for sketch in [build.rectangle(build.on_top(body, 10), 6, 6, x, 4) for x in (2, 20)]:
        build.feature(body, "Pad", Profile=sketch, Length=5)
    doc.recompute()
    return body


def boss_chain(part):
    faces = list(enumerate(part.Shape.Faces, 1))
    left = next(i for i, face in faces if (face.CenterOfMass - Vector(5, 7, 15)).Length < 1e-6)
    return api.make_chain(part.Document, build.plane(part, UP, 10), (part, f"Face{left}"))


@pytest.mark.parametrize("kind", ["modelled", "imported"])
def test_an_equal_size_of_another_feature_is_never_taken(doc, kind):
    part = two_bosses(doc)
    part = build.imported(doc, "Solid", part.Shape.copy()) if kind == "imported" else part
    chain, view = boss_chain(part), new_view(part)
    dimension(view, "DistanceY", (11, 2.5), (11, 7.5), over=0.3)
    assert states(chain) == [(None, "not found", "")]
    assert api.take_from_drawings(chain) == []
    own = dimension(view, "DistanceY", (-13, 2.5), (-13, 7.5), over=-0.02, under=-0.05)
    assert states(chain) == [(own, "differs", "−0.02/−0.05")]
    assert api.take_from_drawings(chain) == api.links(chain)
    assert (float(chain.Minimum), float(chain.Maximum)) == pytest.approx((4.95, 4.98))
    assert states(chain) == [(own, "agrees", "−0.02/−0.05")]


def test_features_behind_one_another_are_unclear_until_tied(doc):
    body = two_bosses(doc)
    chain, view = boss_chain(body), new_view(body, (1, 0, 0), XDirection=(0, 1, 0))
    both = dimension(view, "DistanceY", (0, 2.5), (0, 7.5), over=0.3)
    other = dimension(view, "DistanceX", (-6, 7.5), (10, 2.5))
    (link,) = api.links(chain)
    assert states(chain) == [(both, "unclear", "")]
    with pytest.raises(DimChainError, match="another feature lies"):
        api.take_from_drawings(link)
    with pytest.raises(DimChainError, match="measures 16, but"):
        api.tie_to_drawing(link, other)
    select((link, ""), (both, ""))
    with answering(None):
        command("TieDimension")
    api.take_from_drawings(link)
    assert link.Tolerance == "±0.3"


def test_a_turned_view_of_a_part_in_a_turned_container(doc):
    body = two_bosses(doc)
    chain = boss_chain(body)
    view = new_view(body, Rotation=90)
    own = dimension(view, "DistanceX", (-2.5, -13), (-7.5, -13), over=0.1)
    dimension(view, "DistanceX", (-2.5, 11), (-7.5, 11), over=0.3)
    assert states(chain) == [(own, "differs", "±0.1")]
    api.delete_chain(chain)
    doc.addObject("App::Part", "Holder").addObject(body)
    doc.Holder.Placement.Rotation = Rotation(UP, 180)
    chain, view = boss_chain(body), new_view(body)
    corners = {round(view.getVertexBySelection(f"Vertex{i}").Point.x) for i in range(12)}
    side = -1 if -13 in corners else 1  # Releases differ in whether the container turns the view.
    own = dimension(view, "DistanceY", (13 * side, 2.5), (13 * side, 7.5), over=0.2)
    dimension(view, "DistanceY", (-11 * side, 2.5), (-11 * side, 7.5), over=0.4)
    found = states(chain)
    assert (own, "differs", "±0.2") in found
    assert not {"±0.4", "±0.3"} & {text for *_, text in found}


def test_a_view_of_a_projection_group(doc):
    body = two_bosses(doc)
    chain, group = boss_chain(body), doc.addObject("TechDraw::DrawProjGroup", "Group")
    new_page(doc).addView(group)
    group.Source, group.ScaleType, group.Scale = [body], "Custom", 0.5
    front = group.addProjection("Front")
    front.Direction, front.XDirection = (0, -1, 0), (1, 0, 0)
    rear = projected(group.addProjection("Rear"))
    own = dimension(rear, "DistanceY", (13, 2.5), (13, 7.5), over=0.1)
    dimension(rear, "DistanceY", (-11, 2.5), (-11, 7.5), over=0.3)
    assert states(chain) == [(own, "differs", "±0.1")]


def test_a_bore_in_a_section_with_a_class_and_writing_back(doc):
    body = build.block(doc)
    build.feature(body, "Pocket", Profile=build.circle(build.on_top(body, 10), 10, 12, 8), Length=4)
    doc.recompute()
    chain = api.make_chain(doc, build.cylinder(body, 10), build.facing(body, Vector(-1, 0, 0)), measure="clearance")
    top = new_view(body, (0, 0, 1))
    section = new_view(body, kind="DrawViewSection", BaseView=top, SectionNormal=(0, -1, 0), SectionOrigin=(12, 8, 5))
    circle = dimension(top, "Diameter", edge(top, lambda each: each.Length > 31), FormatSpec="⌀%.2w H7 deep")
    across = dimension(section, "DistanceX", (-8, 5), (2, 5))
    place = dimension(top, "DistanceX", (-15, -10), (-3, -2), over=0.1)
    assert set(states(chain)) == {
        (place, "differs", "±0.1"),
        (circle, "differs", "H7 (+0.015/0)"),
        (across, "agrees", ""),
    }
    api.take_from_drawings(chain)
    assert (float(chain.Minimum), float(chain.Maximum)) == pytest.approx((7 - 0.1 - 0.0075, 7.1))
    bore = next(link for link in api.links(chain) if link.Tolerance == "H7")
    api.set_tolerance(bore, "F8")
    assert set(api.write_to_drawings(chain)) == {circle, across}
    assert (circle.FormatSpec, float(circle.OverTolerance), float(circle.UnderTolerance)) == (
        "⌀%.2w F8 deep",
        0.035,
        0.013,
    )
    assert {state for _, state, _ in states(chain)} == {"agrees"}
    assert (circle.FormatSpecOverTolerance, circle.FormatSpecUnderTolerance) == ("(+0.035)", "(+0.013)")
    circle.ArbitraryTolerances = False
    circle.FormatSpecOverTolerance = circle.FormatSpecUnderTolerance = "%+.2f"
    assert any("prints the deviations rounded" in row.remark for row in api.compare_drawings(chain))
    circle.OverTolerance = 0.1
    assert (circle, "differs", "") in states(chain)
    assert api.write_to_drawings(bore) == [circle] and float(circle.OverTolerance) == 0.035


def test_a_radius_that_is_drawn_as_a_diameter(doc):
    pin = doc.addObject("Part::Cylinder", "Pin")
    pin.Radius = 4
    doc.recompute()
    chain = api.make_chain(doc)
    link = api.add_link(chain, (pin, "Radius"))
    view = new_view(pin, (0, 0, 1))
    drawn = dimension(view, "Diameter", "Edge0", over=0, under=-0.1)
    api.take_from_drawings(chain)
    assert link.Tolerance == "0/−0.05"
    api.set_tolerance(link, "±0.004")
    api.write_to_drawings(link)
    assert (drawn.getText().endswith("8 ± 0.008"), float(drawn.OverTolerance)) == (True, 0.008)
    assert states(chain) == [(drawn, "agrees", "±0.004")]
    drawn.ArbitraryTolerances, drawn.FormatSpecOverTolerance = False, "%+.3f"
    assert states(chain)[0][1] == ("agrees" if drawn.getText().endswith("0.008") else "differs")  # 1.1 prints 8.000.
    api.set_tolerance(link, "±0.125")
    api.write_to_drawings(link)
    assert (drawn.getText().endswith("8 ± 0.25"), drawn.ArbitraryTolerances) == (True, False)


def test_an_angle(doc):
    corners = [Vector(0, 0, 0), Vector(20, 0, 0), Vector(20, 0, 20 / 3**0.5), Vector(0, 0, 0)]
    wedge = build.imported(doc, "Wedge", Part.Face(Part.makePolygon(corners)).extrude(Vector(0, 5, 0)))
    chain = api.make_chain(doc, build.facing(wedge, DOWN), build.facing(wedge, Vector(-1, 0, 3**0.5)), measure="angle")
    view = new_view(wedge)
    sides = [edge(view, lambda each, length=length: abs(each.Length - length) < 1e-3) for length in (20, 40 / 3**0.5)]
    drawn = dimension(view, "Angle", *sides, over=0.5, under=-0.25)
    assert states(chain) == [(drawn, "differs", "+0.5/−0.25")]


def test_the_drawing_of_a_linked_part(doc, tmp_path):
    body = build.block(doc)
    doc.recompute()
    drawn = dimension(new_view(body), "DistanceY", (15, -5), (15, 5), over=0.05)
    doc.saveAs(str(tmp_path / "part.FCStd"))
    assembly = FreeCAD.newDocument()
    assembly.saveAs(str(tmp_path / "assembly.FCStd"))
    low, high = (build.link(assembly, body, name, build.at(z=z)) for name, z in (("Low", 0), ("High", 10)))
    assembly.recompute()
    chain = api.make_chain(assembly, (low, build.facing(body, DOWN)[1]), (high, build.facing(body, UP)[1]))
    assert states(chain) == [(drawn, "differs", "±0.05")] * 2
    api.take_from_drawings(chain)
    assert float(chain.Maximum) == pytest.approx(20.1)


def test_the_dialog_writes_back_in_one_undo_step_and_reports_flag_it(sensor, tmp_path):
    doc = sensor.Document
    view = new_view(doc.Element, X=45, Y=150, Scale=4.0)
    length = dimension(view, "DistanceY", (8, -6.85), (4, 6.85), over=0.1, X=45)
    flange = dimension(view, "DistanceY", (-8, -6.85), (-8, -5.65), over=0.05, X=-38, Y=-15)
    flange.ArbitraryTolerances, flange.FormatSpecOverTolerance = True, "0.05"
    api.write_report(sensor, tmp_path / "report.html")
    assert "disagrees on Element.A: Dimension has ±0.1" in (tmp_path / "report.html").read_text("utf-8")
    seen = []

    def use(dialog):
        screenshot("drawings-dialog")
        seen.append(dialog.summary.text())
        dialog.findChild(QtWidgets.QPushButton, "write").click()
        seen.append(dialog.summary.text())
        dialog.reject()

    with in_dialog(use):
        command("CompareDrawings")
    assert [text[:17] for text in seen] == ["Disagreements: 1.", "Disagreements: 0."]
    assert (length.FormatSpec[-3:], float(length.UnderTolerance), float(flange.OverTolerance)) == ("h11", -0.11, 0.05)
    command("PlaceOnPage")
    doc.ChainView.X, doc.ChainView.Y = 195, 70
    doc.recompute()
    screenshot("drawings-page")
    doc.undo()
    doc.undo()
    assert (doc.getObject("ChainView"), float(length.UnderTolerance)) == (None, -0.1)


def test_the_dialog_in_inches_with_a_comma(doc, own_preferences):
    body = build.block(doc)
    chain = api.make_chain(doc, build.plane(body, DOWN, 0), build.plane(body, UP, 10))
    api.set_tolerance(chain.Links[0], "±0.254")
    drawn = dimension(new_view(body), "DistanceY", (15, -5), (15, 5), over=0.127)
    use_comma()
    use_schema(3)

    def take(dialog):
        assert cells("comparisons")[0][1:3] == ["±0,01 in", "±0,005 in"]
        click("take")
        assert cells("comparisons")[0][1:3] == ["±0,005 in"] * 2
        dialog.reject()

    with in_dialog(take):
        command("CompareDrawings")
    assert (chain.Links[0].Tolerance, float(drawn.OverTolerance)) == ("±0.127", 0.127)


def test_a_chain_on_a_page_follows_the_chain(sensor, tmp_path):
    doc = sensor.Document
    view = api.place_on_page(sensor, new_page(doc))
    assert "0.89..1.38" in view.Symbol
    api.set_tolerance(next(link for link in api.links(sensor) if link.Tolerance == "h11"), "0/-0.3")
    doc.recompute()
    assert ("0.7..1.38" in view.Symbol, "FAIL" in view.Symbol) == (True, True)
    doc.saveAs(str(tmp_path / "page.FCStd"))
    FreeCAD.closeDocument(doc.Name)
    doc = FreeCAD.openDocument(str(tmp_path / "page.FCStd"))
    assert "0.7..1.38" in doc.ChainView.Symbol
    doc.ElementTurning.Angle = 0
    doc.recompute()
    assert ("BROKEN" in doc.ChainView.Symbol, "1.38" in doc.ChainView.Symbol) == (True, False)
