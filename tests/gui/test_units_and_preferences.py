"""An inch is 25.4 mm by definition, and every expected value here follows from that."""

import FreeCAD
import FreeCADGui
import pytest

import build
from dimchain import DimChainError, api
from dimchain.core.formatting import format_rate
from dimchain.core.sizes import parse_size
from dimchain.gui.actions import run, tell
from dimchain.gui.annotation.labels import label_size
from dimchain.gui.annotation.marks import marks_of
from dimchain.gui.panel import edit_chain
from dimchain.gui.panel.frame_dialogs import ask_frame
from dimchain.gui.panel.laminate import ask_laminate
from dimchain.gui.panel.law_dialogs import ask_law
from dimchain.gui.panel.source_dialog import edit_source
from dimchain.objects.link import has_choices
from dimchain.objects.preferences import preference, set_preference
from dimchain.objects.units import units
from window import (
    UNITS,
    Qt,
    QtGui,
    answering,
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
    use_comma,
    use_schema,
    widget,
)

pytestmark = pytest.mark.usefixtures("own_preferences")


def typed_chain(*sizes, doc=None, **limits):
    chain = api.make_chain(doc or FreeCAD.newDocument(), name="Gap", **limits)
    for size in sizes:
        api.add_link(chain, size)
    return chain


def accepted(start, fill):
    """Runs `fill` in the modal dialog that `start` opens, and presses OK."""

    with in_dialog(lambda dialog: (fill(dialog), ok(dialog), dialog.isVisible() and dialog.reject())):
        start()
    settle()


def test_a_message_box_tells_an_inch_user_that_its_sizes_are_in_mm():
    FreeCAD.newDocument()
    with answering(None, None) as seen:
        tell("The gap is 1.1.")
        use_schema(3)
        tell("The gap is 1.1.")
    assert ["are in mm" in text for text in seen] == [False, True]


def test_a_number_without_a_unit_is_inches():
    doc = FreeCAD.newDocument()
    use_schema(3)
    for text, expected in {
        "1 ±0.01": (25.4, 0.254, -0.254),
        "1,5 +0,002/-0,001": (38.1, 0.0508, -0.0254),
        ".5 +.002": (12.7, 0.0508, 0),
        "1 1/2 ±.005": (38.1, 0.127, -0.127),
        "1-1/4 0/-0.01": (31.75, 0, -0.254),
        "3/16 ±0.001": (4.7625, 0.0254, -0.0254),
        "0.9..1.1": (25.4, 2.54, -2.54),
        "Ø1 H7": (25.4, 0.021, 0),
        "R2": (50.8, 0, 0),
        "12 ±50 µm": (304.8, 0.05, -0.05),
        "500 µm ±0.001": (0.5, 0.0254, -0.0254),
        "10 mm ±0.1": (10, 0.1, -0.1),
        "10 ±0.1 mm": (10, 0.1, -0.1),
        '2" ±0.01': (50.8, 0.254, -0.254),
        "30° ±0.5": (30, 0.5, -0.5),
    }.items():
        size = parse_size(units(doc).typed(text, whole=True))
        assert (size.nominal, size.upper, size.lower) == pytest.approx(expected), text
    link = typed_chain("25.4 ±0.1", doc=doc).Links[0]
    for text, stored in {
        "±0,001": "±0.0254",
        "(±0.002)": "±0.0508",
        "0/-0.01": "0/−0.254",
        "+0.01 -0.02": "+0.254/−0.508",
        "-0.01": "0/−0.254",
        "0.99..1.02": "+0.508/−0.254",
        "+20/-10 µm": "+0.02/−0.01",
        "±0.1 mm": "±0.1",
        "h11": "h11",
        "R7": "R7",
        "0": "±0",
    }.items():
        api.set_tolerance(link, units(link).typed(text))
        assert (link.Tolerance, float(link.Nominal)) == (stored, 25.4), text
    for text in ("0.1", "0.2/0.1", "±1 ft"):
        with pytest.raises(DimChainError):
            api.set_tolerance(link, units(link).typed(text))
    assert units(doc, "deg").read("30") == 30


def test_the_tree_follows_every_schema():
    chain = typed_chain("25.4 ±0.254")
    for schema, size in [*((n, "1 ±0.01 in") for n in (2, 3, 5, 7)), (1, "25.4 ±0.254 mm"), (0, "25.4 ±0.254")]:
        use_schema(schema)
        assert chain.Links[0].Label == f"+ {size} · L1"
        assert (float(chain.Maximum), chain.Links[0].Tolerance) == (pytest.approx(25.654), "±0.254")


def test_each_document_has_its_own_units():
    metric = typed_chain("25.4 ±0.254")
    if not hasattr(metric.Document, "UnitSystem"):
        pytest.skip("Documents have no unit system before FreeCAD 1.0.")
    inch = typed_chain("25.4 ±0.254")
    use_schema(3)
    assert (units(metric).read("1"), units(inch).read("1")) == (1, 25.4)
    assert inch.Label == "Gap: 1 ±0.01 = 0.99..1.01 in (no requirement)"
    assert metric.Label == "Gap: 25.4 ±0.254 = 25.146..25.654 (no requirement)"
    FreeCAD.ParamGet(UNITS).SetBool("IgnoreProjectSchema", True)
    settle()
    assert metric.Label == inch.Label


def test_the_panel_in_inches_with_a_comma():
    chain = typed_chain("25.4 ±0.1", minimum=25)
    use_comma()
    use_schema(2)
    edit_chain(chain)
    assert [widget(name).text() for name in ("tolerance 0", "minimum")] == ["±0,003937 in", "0,984252 in"]
    for name in ("tolerance 0", "minimum"):
        type_into(name, widget(name).text())
    assert (chain.Links[0].Tolerance, float(chain.RequiredMinimum)) == ("±0.1", 25)
    type_into("tolerance 0", "±0,01x")
    assert chain.Links[0].Tolerance == "±0.1"
    type_into("tolerance 0", "±0,01")
    type_into("maximum", "1,6")
    type_into("new size", "0,5 +0,002/0")
    click("add")
    assert [link.Tolerance for link in chain.Links] == ["±0.254", "+0.0508/0"]
    assert (float(chain.Nominal), float(chain.RequiredMaximum)) == pytest.approx((38.1, 40.64))
    assert [widget("results").item(row, 0).text() for row in (1, 2)] == ["1,49 in", "1,512 in"]
    assert widget("verdict").text() == "Pass. Gap: 1,5 +0,012/−0,01 = 1,49..1,512 in"
    screenshot("inches")
    use_schema(0)
    assert widget("results").item(1, 0).text() == "37,846"
    close_panel(True)


def test_the_view_says_its_unit_and_reads_no_label(sensor):
    use_schema(3)
    sensor.Proxy.put(sensor, Label="Anything")
    texts = [mark.text for mark in marks_of(sensor, set())[1]]
    assert texts[0].startswith(sensor.Title)
    assert all(" in" in text for text in texts)


def test_dialogs_take_inches_and_keep_what_is_not_edited():
    chain = typed_chain("10 ±0.1")
    link = api.add_source(chain, "float", hole="10 +0.1/0", pin="9 0/-0.1")
    skin = api.make_laminate(chain.Document, "2 × 0.25 ±0.02")
    use_comma()
    use_schema(3)
    accepted(lambda: edit_source(run, link), lambda _: widget("pin").setText("0,25 0/-0,01"))
    assert '"10 +0.1/0"' in link.Variation
    assert '"6.35 0/-0.254"' in link.Variation
    more = "; 1 × 0,02 ±0,001"
    accepted(lambda: ask_laminate(run, chain.Document, skin), lambda _: widget("plies").insert(more))
    plies = [(float(each.Nominal), each.Tolerance) for each in skin.Links if not each.Role]
    assert plies == [(0.25, "±0.02"), (0.25, "±0.02"), (0.508, "±0.0254")]
    pressure = next(each for each in skin.Links if each.Role == "pressure")
    assert f"{float(pressure.Nominal):g}".replace(".", ",") in pressure.Label
    assert " MPa · " in pressure.Label


def test_a_mechanism_in_inches():
    use_schema(3)
    command("CrankRockerExample")
    chain = api.chains(FreeCAD.ActiveDocument)[0]
    type_into("driver position", "45")
    assert chain.Model.Position == 45
    assert [cells("motion")[row][1].endswith(" in") for row in (0, -1)] == [True, False]
    screenshot("mechanism-inches")
    close_panel(False)


def test_measurements_and_frames_in_inches():
    link = typed_chain("25.4 ±0.1").Links[0]
    doc = link.Document
    spatial = api.make_spatial_chain(doc)
    path = api.add_frame(spatial, doc.addObject("Part::Box"), "Seat", x="±0.1")
    use_schema(3)
    accepted(lambda: ask_law(run, link, "measured"), lambda _: widget("measurements").setPlainText("1\n1.002\n" * 5))
    assert link.Proxy.link(link).mean == pytest.approx(25.4254)

    def fill(_):
        widget("ratio x").setText("-1")
        widget("term y").setEditText("±0.01")
        widget("term rz").setEditText("±0.5")

    accepted(lambda: ask_frame(run, spatial, path), fill)
    assert sorted(each.Tolerance for each in spatial.Links) == ["±0.1", "±0.254", "±0.5"]


def test_a_diaphragm_and_an_allocation_in_inches():
    use_schema(3)
    doc = FreeCAD.newDocument()
    command("Diaphragm")
    type_into("radius", "2")
    assert float(doc.Objects[0].Radius) == 50.8
    close_panel(False)
    chain = typed_chain("25.4 ±0.254", "50.8 ±0.254", doc=doc, minimum=75.946, maximum=76.454)
    command("Allocate")
    assert widget("dimensions").item(0, 1).text() == "1 ±0.01 in"
    assert [widget("comparison").item(row, 1).text() for row in (0, 1)] == ["2.99 in..3.01 in", "2.98..3.02 in"]
    widget("dimensions").setCurrentCell(0, 0)
    type_into("own tolerance", "±0.002")
    assert chain.Links[0].Tolerance == "±0.0508"
    close_panel(False)


def test_compensation_in_inches_with_a_comma():
    chain = typed_chain("25.4 ±0.508", "12.7 0/-0.0254", minimum=37.846, maximum=38.354)
    use_comma()
    use_schema(3)
    command("Allocate")
    pick_option("allocation method", "Adjustable link")
    pick_option("link 1", "L2")
    # 1 ±0.02 and the link must give 1.49..1.51: the link is 1.51 − 1.02 at the least, and 1.49 − 0.98 at the most.
    assert "over 0,49..0,51 in: a range of 0,02 in about 0,5 in" in widget("summary").text()
    pick_option("allocation method", "Set of shims or spacers")
    # The gap's 0.02 less the shim's own 0.001 is 0.4826 mm, and steps are round numbers of mm: 0.4.
    assert "to stock: 3, in steps of 0,015748 in" in widget("summary").text()
    assert all(cell.endswith(" in") and "0." not in cell for row in cells("parts") for cell in row[:2])
    pick_option("allocation method", "Fitting")
    type_into("accuracy", "0,002")
    click("propose")
    assert "Remove up to 0,0230" in widget("summary").text()  # 0.041 − 0.02 + 0.002, and the stock's rounding.
    pick_option("allocation method", "Selective assembly")
    pick_option("groups", "Typed limits")
    type_into("limits 1", "-0,02; 0; 0,02")
    type_into("limits 2", "-0,001; -0,0005; 0")
    click("propose")
    assert [row[1] for row in cells("parts")[1::3]] == ["0/−0,02 in", "+0,02/0 in"]
    close_panel(False)
    assert [link.Tolerance for link in chain.Links] == ["±0.508", "0/−0.0254"]


def test_a_preset_and_its_linear_driver_in_inches_with_a_comma():
    doc = FreeCAD.newDocument()
    use_comma()
    use_schema(3)

    def fill(dialog):
        for name, text in {"crank": "1,5", "rod": "2,5", "offset": "0", "angle": "90"}.items():
            widget(name).setText(text)
        ok(dialog)

    with in_dialog(lambda dialog: (dialog.setTextValue("Slider-crank"), dialog.accept()), fill):
        command("Mechanism")
    (chain,) = api.chains(doc)
    assert float(chain.Nominal) == pytest.approx(2 * 25.4)  # A 3-4-5 triangle.
    slide = chain.Model.Output
    pick_option("output", "angle(A, B)")
    pick_option("driver", slide)
    type_into("driver position", "2,5")
    type_into("driver tolerance", "±0,01")
    assert chain.Model.Position == 63.5 and "±0.254" in [link.Tolerance for link in chain.Links]
    assert widget("output here").text().startswith("At 2,5 in: angle(A, B) = 72,542")  # Its cosine is 0.75 / 2.5.
    assert widget("driver speed").suffix() == " in/s"
    assert cells("motion")[2][1:3] == ["2,5; 0 in", "60; 0 in/s"]


def test_undo_brings_back_no_label_in_other_units():
    chain = typed_chain("25.4 ±0.254")
    api.set_tolerance(chain.Links[0], "±0.508")
    use_schema(3)
    chain.Document.undo()
    settle()
    assert chain.Label.startswith("Gap: 1 ±0.01 = 0.99..1.01 in")


def test_a_locked_link_that_is_lost_is_not_said_to_have_a_tolerance():
    doc = FreeCAD.newDocument()
    lid = build.link(doc, build.block(doc, "First"), "Lid")
    chain = api.make_chain(doc, build.plane(lid, -build.Z, 0), build.plane(lid, build.Z, 10))
    api.set_design(chain.Links[0], fixed=True)
    lid.LinkedObject = build.block(doc, "Second")
    doc.recompute()
    assert "has a lock" in chain.Problem


def test_rounding_never_flatters():
    set_preference("Decimals", 2)
    chain = typed_chain("10 ±0.104", minimum=9.9, maximum=10.1)
    assert chain.Label == "Gap: 10 ±0.11 = 9.89..10.11 (fail)"
    assert (format_rate(0.002701), format_rate(0.0027)) == ("0.271 %", "0.27 %")


def test_a_small_ratio_keeps_its_digits():
    assert api.add_link(typed_chain(), "2 ±0.1", 0.0000123).Label.startswith("+ 1.23e-05 × 2 ±0.1")


def test_defaults_reach_only_what_is_new(sensor):
    old = typed_chain("10", "20", minimum=29)
    before = [(each.Label, float(each.Sigma), each.Risk) for each in (old, sensor)]
    for name, value in {"GeneralTolerance": "c", "Law": "uniform", "Risk": 0.01}.items():
        set_preference(name, value)
    old.Document.removeObject("GeneralTolerance")
    typed_chain("5", doc=old.Document)
    for each in (old, sensor):
        for obj in each.Document.Objects:
            obj.touch()
        each.Document.recompute()
    assert [(each.Label, float(each.Sigma), each.Risk) for each in (old, sensor)] == before
    new = typed_chain("10")
    assert (float(new.Upper), new.Links[0].Distribution, new.Risk) == (0.5, "uniform", 0.01)
    assert not has_choices(new.Links[0])


def test_the_page_in_freecads_dialog(sensor):
    height, risk = label_size(marks_of(sensor, set())[1][0])[1], preference("Risk")

    def fill(_):
        widget("preferred general").setCurrentIndex(0)
        widget("preferred decimals").setValue(1)
        widget("preferred size").setValue(200)
        widget("preferred increasing").setProperty("color", QtGui.QColor(Qt.black))
        screenshot("preferences")

    accepted(lambda: FreeCADGui.showPreferences("DimChain", 0), fill)
    assert [preference(name) for name in ("GeneralTolerance", "Decimals", "Risk")] == ["f", 1, risk]
    marks = marks_of(sensor, set())[1]
    assert label_size(marks[0])[1] > 1.5 * height
    assert "#000000" in {mark.colour for mark in marks}
