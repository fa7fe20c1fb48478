"""Chains into and out of documents, and the command line on a document."""

import json
import shutil
from dataclasses import replace

import FreeCAD
import pytest

import build
from dimchain import Chain, DimChainError, Link, api, statistical, worst_case
from dimchain.__main__ import main
from dimchain.core.design import Design
from dimchain.core.errors import Cancelled
from dimchain.core.thermal import with_temperature
from dimchain.examples import sensor
from dimchain.exchange import Stack, read, write
from dimchain.models import diaphragm_chain
from kinds import KINDS, SENSOR


def imported(doc, tmp_path, chains, **options):
    write(chains, tmp_path / "in.json")
    return api.import_chains(doc, tmp_path / "in.json", **options)


@pytest.mark.parametrize("kind", KINDS)
def test_every_kind_of_chain_is_solved_in_a_document_as_outside(doc, tmp_path, kind):
    chain = KINDS[kind]()
    name = imported(doc, tmp_path, chain)[0].Name
    doc.saveAs(str(tmp_path / "a.FCStd"))
    FreeCAD.closeDocument(doc.Name)
    obj = FreeCAD.openDocument(str(tmp_path / "a.FCStd")).getObject(name)
    worst = worst_case(chain)
    expected = pytest.approx([worst.minimum, worst.maximum, statistical(chain).sigma])
    assert [float(obj.Minimum), float(obj.Maximum), float(obj.Sigma)] == expected
    assert api.to_chain(obj).function == chain.function
    api.links(obj)[0].Title = "Renamed"
    obj.Document.recompute()
    assert [float(obj.Minimum), float(obj.Maximum), float(obj.Sigma)] == expected


@pytest.mark.parametrize(
    ("chain", "verdict", "doubt"),
    [
        # 10 mm of aluminium is 10.023 at 120 °C, which the range as a whole hides.
        (
            with_temperature(Chain([Link("A", 10, 0.03, -0.03)], maximum=10.05), {"A": 23}, 20, 120),
            "fail",
            "not at 120",
        ),
        (Chain([Link(name, 0, 0.3, -0.3) for name in "xy"], maximum=0.1, formula="hypot(x, y)"), "fail", "unreliable"),
        (Chain([Link("x", 0.1, 0.2, -0.2)], maximum=9, formula="sqrt(x)"), "fail", "may not assemble"),
        (
            diaphragm_chain("travel", 100, 47, Link("h", 1, 0.01), 0.26, modulus=2e5, poisson=0.22),
            "no requirement",
            "outside",
        ),
    ],
    ids=["hot", "curved", "jams", "theory"],
)
def test_the_tree_and_the_command_line_give_one_verdict(doc, tmp_path, capsys, chain, verdict, doubt):
    (obj,) = imported(doc, tmp_path, Stack(chain, "Statistical"))
    code = main(["analyze", str(tmp_path / "in.json")])
    headline = capsys.readouterr().out.splitlines()[0]
    assert (obj.Verdict, doubt in obj.Label) == (verdict, True)
    assert (code, verdict.upper() in headline, doubt in headline) == (verdict == "fail", True, True)


def test_an_import_keeps_choices_and_is_one_undo_step(doc, tmp_path):
    links = [
        Link.parse("A", "13.7 h11", design=Design(fixed=True, grades=(7, 9))),
        Link("general", 10, 0.2, -0.2, assumed=True),
        Link("other", 10, 0.1, -0.1, -1, "uniform", assumed=True),
    ]
    stack, notes = Stack(Chain(links, 1, name="X"), "Statistical", attributes={"/": {"diap": "false"}}), []
    first, second = imported(doc, tmp_path, [stack, SENSOR], note=notes.append)
    assert (first.Method, second.Title, second.Verdict) == ("Statistical", "X (2)", "pass")
    api.export_chains(first, tmp_path / "out.json")
    (back,) = read(tmp_path / "out.json")
    assert [replace(link, dimension="") for link in back.chain.links] == [*links[:2], replace(links[2], assumed=False)]
    assert back.attributes == stack.attributes
    assert ["of other are not" in notes[0], "share A" in notes[1]] == [True, True]
    doc.undo()
    assert doc.Objects == []


@pytest.mark.parametrize("undo", [0, 1])
def test_a_failed_or_cancelled_import_adds_nothing(doc, tmp_path, undo):
    def cancel(done):
        if done > 0.5:
            raise Cancelled

    doc.UndoMode = undo
    with pytest.raises(DimChainError, match="chain Odd: A document cannot hold a chain in 'kg'"):
        imported(doc, tmp_path, [SENSOR, Chain([Link("m", 1, unit="kg")], name="Odd", unit="kg")])
    with pytest.raises(Cancelled):
        imported(doc, tmp_path, SENSOR, progress=cancel)
    with pytest.raises(DimChainError, match="row 3"):
        api.paste_chains(doc, "name\tsize\tsign\nA\t10 h7\t+\nB\t5\t-")
    assert (doc.Objects, doc.UndoCount) == ([], 0)


def test_a_spreadsheet_with_units_and_formulas(doc):
    sheet = doc.addObject("Spreadsheet::Sheet", "Sheet")
    rows = [["Stack"], ["Name", "Nominal", "±", "Sign"], ["A", "=0.5 in", "=C4 * 2", "'+"], ["B", "2.7", "50 um", "-1"]]
    for number, row in enumerate(rows, 1):
        for letter, cell in zip("ABCD", row, strict=False):
            sheet.set(f"{letter}{number}", cell)
    sheet.setAlias("B4", "length")
    doc.recompute()
    (obj,) = api.import_chains(doc, sheet)
    assert (float(obj.Minimum), float(obj.Maximum)) == pytest.approx((9.85, 10.15))
    sheet.set("B4", "3")
    with pytest.raises(DimChainError, match="not recomputed"):
        api.import_chains(doc, sheet)


def test_users_text_stays_text_in_a_spreadsheet(doc, tmp_path):
    names = ["=1+1", "10 mm", "007", "'quoted", "-A", "<<x>>", 'a"b&c', "Втулка", "A", "m"]
    (obj,) = imported(doc, tmp_path, Chain([Link(name, 1e-5 + 100, 0.1, -0.1) for name in names], maximum=1100))
    sheet = api.export_to_sheet(obj)
    doc.saveAs(str(tmp_path / "a.FCStd"))
    FreeCAD.closeDocument(doc.Name)
    doc = FreeCAD.openDocument(str(tmp_path / "a.FCStd"))
    sheet = doc.ChainTable
    sheet.touch()
    doc.recompute()
    assert all(isinstance(sheet.get(f"A{row}"), str) for row in range(2, 12))
    assert sheet.get("A2") == "=1+1"
    chain = api.to_chain(api.import_chains(doc, sheet)[0])
    assert ([link.name for link in chain.links], chain.maximum) == (names, 1100)
    assert chain.nominal == pytest.approx(1000.0001, abs=1e-9)


def test_a_report_without_a_window_shows_sources_and_broken_chains(tmp_path):
    obj = sensor.build()
    api.make_chain(obj.Document, name="Empty")
    api.write_report(obj.Document, tmp_path / "r.html", trials=1000)
    text = (tmp_path / "r.html").read_text("utf-8")
    assert all(part in text for part in ("ElementProfile: A1", "0.89..1.38", "broken", "has no links", "<svg"))
    assert "<img" not in text
    with pytest.raises(DimChainError, match="Empty is broken"):
        api.export_chains(obj.Document, tmp_path / "out.csv")


@pytest.mark.skipif(not shutil.which("freecadcmd"), reason="needs freecadcmd on the path")
def test_the_command_line_recomputes_a_document_and_saves_nothing(doc, tmp_path, capsys):
    def check(*more):
        doc.saveAs(str(path))
        before = {each: each.read_bytes() for each in path.parent.iterdir()}
        code, (out, err) = main(["analyze", str(path), "--json", *more]), capsys.readouterr()
        assert {each: each.read_bytes() for each in path.parent.iterdir()} == before
        return code, json.loads(out)["chains"] if out else err

    path = tmp_path / "Деталь 'a'.FCStd"
    body = build.block(doc)
    doc.recompute()
    assert check() == (2, f"dimchain: {path.name}: It has no dimension chains.\n")
    assert "not a program" in check("--freecad", str(tmp_path / "none"))[1]
    faces = [build.facing(body, FreeCAD.Vector(0, 0, z)) for z in (1, -1)]
    obj = api.make_chain(doc, *faces, minimum=9.9)
    api.set_tolerance(api.links(obj)[0], "±0.1")
    assert check()[0] == 0
    body.Tip.Length = 9.95  # Saved without a recompute.
    code, (chain,) = check()
    assert (code, chain["worst_case"]["minimum"]) == (1, pytest.approx(9.85))
    body.Tip.Length = 10
    api.make_chain(doc, name="Empty")
    api.make_chain(doc, *faces, name="Newer").DimChainFormat = 99
    code, chains = check()
    assert (code, [chain["verdict"] for chain in chains]) == (1, ["pass", "broken", "broken"])
