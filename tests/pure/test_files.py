"""Round trips, what a format cannot hold, and the limits."""

import csv
import json
import os
import subprocess
import sys
import zipfile
from dataclasses import replace
from pathlib import Path

import pytest

from dimchain import Chain, DimChainError, Link
from dimchain.core.design import Design
from dimchain.exchange import Stack, read, read_text, write
from kinds import CLUTCH, KINDS

SENSOR = Chain(
    [
        Link.parse("A", "13.7 h11"),
        Link("Бурт", 1.2, 0.05, -0.05, -1, "uniform"),
        Link("B", 2.3, 0.2, 0.1, 1, "beta(2, 5)"),
        Link("B1", 13.7, 0, -0.18, -1),
    ],
    0.85,
    1.6,
    name="X",
)
CORRELATED = replace(SENSOR, correlations=[("A", "B1", 0.5)])
HOSTILE = ["=1+1", "+A", "-A", "@SUM(1)", "'=quoted", '<b>"x",;&</b>', "007"]
PAPER = """<chains data="10-20-2018" time="11:28:54" diap="false">
  <chain number="1" dimension="0" name="gap" value="25" es="1.65" ei="-1.65" hole="" arbor="js18"
         IT="5 16" e="a h" gauss="0" risk="3" const="0" lim="" />
  <chain number="1" dimension="1" name="L" value="50" es="0" ei="0" hole="H7" arbor=""
         IT="7 14" e="A H" gauss="2" risk="3" const="0" lim="x" />
  <chain number="1" dimension="2" name="ring" value="25" es="0" ei="-0,12" hole="" arbor=""
         IT="5 16" e="f h" gauss="0" risk="3" const="1" lim="" />
</chains>"""


def back(tmp_path, chains, suffix):
    if suffix == "xlsx":
        pytest.importorskip("openpyxl")
    notes = write(chains, tmp_path / f"out.{suffix}")
    return read(tmp_path / f"out.{suffix}"), notes


@pytest.mark.parametrize("suffix", ["json", "csv", "xlsx", "xml"])
def test_round_trip(tmp_path, suffix):
    chains = [SENSOR, replace(SENSOR, name="Y", minimum=None), replace(SENSOR, name="Z", minimum=None, maximum=None)]
    stacks, notes = back(tmp_path, chains, suffix)
    assert ([stack.chain for stack in stacks], notes) == (chains, [])
    assert all("gauss" in note for stack in stacks for note in stack.notes)


@pytest.mark.parametrize("suffix", ["json", "csv", "xlsx"])
def test_formula_risk_and_method_round_trip(tmp_path, suffix):
    (stack,), _ = back(tmp_path, Stack(replace(CLUTCH, risk=0.05), "Statistical"), suffix)
    assert (stack.chain, stack.method) == (replace(CLUTCH, risk=0.05), "Statistical")


@pytest.mark.parametrize("kind", KINDS)
def test_every_kind_of_chain_comes_back_whole_or_is_refused(tmp_path, kind):
    chain = KINDS[kind]()
    assert back(tmp_path, chain, "json") == ([Stack(chain)], [])
    for suffix in ("csv", "xlsx", "xml"):
        try:
            again = back(tmp_path, chain, suffix)[0][0].chain
        except DimChainError as error:
            assert "JSON" in str(error) and kind != "sum"
        else:
            assert (again.function, again.correlations, again.unit) == (chain.function, chain.correlations, chain.unit)
            assert again.nominal == pytest.approx(chain.nominal)


def test_a_new_process_knows_every_kind(tmp_path):
    write([KINDS[kind]() for kind in ("nested", "heated formula")], tmp_path / "out.json")
    python = sys.executable if "python" in Path(sys.executable).name else "python3"
    code = f"from dimchain.exchange import read; assert len(read({str(tmp_path / 'out.json')!r})) == 2"
    subprocess.run([python, "-c", code], cwd=Path(__file__).parents[2], check=True)


def test_json_keeps_every_field(tmp_path):
    design = Design(compensating=True, kind="enclosed", grades=(7, 9), letters="f-h", cost_table=[(0.02, 9), (0.1, 4)])
    link = Link("odd", 0.1 + 0.2, 1e-11, -1 / 3, -0.7, "gost(k=1.2)", assumed=True, dimension="d", design=design)
    chain = replace(CORRELATED, links=[*SENSOR.links, link], offset=1 / 7)
    stack = Stack(chain, "Statistical", ("a note",), {"A": "Pad"}, {"/": {"diap": "false"}})
    assert back(tmp_path, stack, "json") == ([stack], [])


@pytest.mark.parametrize(
    ("chain", "suffix", "lost"),
    [
        (CORRELATED, "csv", "correlations"),
        (CORRELATED, "xml", "correlations"),
        (CLUTCH, "xml", "formula"),
        (Chain([Link("A", 10, 0.3, -0.3, 0.5)]), "xml", "ratios other than"),
    ],
)
def test_a_loss_that_changes_the_result_is_refused(tmp_path, chain, suffix, lost):
    with pytest.raises(DimChainError, match=f"cannot hold the .*{lost}.* Save it as JSON"):
        write(chain, tmp_path / f"out.{suffix}")
    assert not list(tmp_path.iterdir())


def test_other_losses_are_said(tmp_path):
    (note,) = write(Chain([Link("A", 1, design=Design(fixed=True))]), tmp_path / "out.csv")
    assert "allocation" in note


def test_a_workbook_that_lacks_something_says_so_and_is_not_read_back(tmp_path):
    pytest.importorskip("openpyxl")
    assert "correlations" in write(CORRELATED, tmp_path / "out.xlsx")[0]
    with pytest.raises(DimChainError, match=r"does not hold the whole chain \(correlations\)"):
        read(tmp_path / "out.xlsx")


@pytest.mark.parametrize("suffix", ["csv", "xlsx", "xml"])
def test_users_text_stays_text(tmp_path, suffix):
    chain = Chain([Link(name, 1, 0.1, -0.1) for name in HOSTILE], name="=HYPERLINK(1)/x")
    assert back(tmp_path, chain, suffix)[0][0].chain == chain
    if suffix == "csv":
        with open(tmp_path / "out.csv", encoding="utf-8", newline="") as file:
            assert not any(row[0].startswith(("=", "+", "-", "@")) for row in csv.reader(file))
    if suffix == "xlsx":
        sheet = sys.modules["openpyxl"].load_workbook(tmp_path / "out.xlsx").worksheets[0]
        assert {cell.data_type for cell in sheet["A"] if cell.value} == {"s"}


def test_the_papers_xml(tmp_path):
    (stack,) = read_text(PAPER)
    chain, (length, ring) = stack.chain, stack.chain.links
    assert (chain.name, chain.minimum, chain.maximum) == ("gap", 23.35, 26.65)
    assert chain.risk == pytest.approx(0.0027, abs=1e-6)
    assert (length.upper, length.lower, length.fit, length.distribution) == (0.025, 0, "H7", "uniform")
    assert (length.design.grades, "".join(length.design.letters)) == ((7, 14), "ABCDEFGH")
    assert (ring.ratio, ring.lower, ring.design.fixed, ring.design.letters) == (-1, -0.12, True, ("f", "g", "h"))
    again = back(tmp_path, stack, "xml")[0][0]
    assert (again.chain, again.attributes) == (chain, stack.attributes)
    text = (tmp_path / "out.xml").read_text("utf-8")
    assert all(part in text for part in ('time="11:28:54"', 'lim="x"', 'arbor="js18" IT="5 16" e="a h"'))


def document(**more):
    return json.dumps(
        {"format": "dimchain", "version": 1, "chains": [{"links": [{"name": "A", "nominal": 1}]}], **more}
    )


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (document(version=2), "version 2.*Update DimChain"),
        (document(chains=[{"links": [{"name": "A", "nominal": 1, "uper": 1}]}]), r"\(A\): The field 'uper' is unknown"),
        (document(chains=[{"links": [{"name": "A"}]}]), "'nominal' is missing"),
        (document(chains=[{"links": [{"name": "A", "nominal": 1, "assumed": "no"}]}]), "true or false"),
        (document(chains=[{"links": [], "function": {"kind": "cam", "data": {}}}]), "unknown kind 'cam'"),
        (document().replace('"nominal": 1', '"nominal": NaN'), "NaN"),
        (document().replace('"nominal": 1', '"nominal": 1, "nominal": 2'), "twice"),
        ('{"a":' + "[" * 10**5, "levels of nesting"),
        (PAPER.replace('ei="-0,12" hole="" arbor=""', 'ei="-0,12" arbor="h7"'), "line 6: .* not those of h7"),
        (PAPER.replace('dimension="2"', 'dimension="3"'), "line 6: 'dimension' must be"),
        (PAPER.replace("</chains>", ""), "not valid XML"),
        ('<!DOCTYPE a [<!ENTITY b "bb"><!ENTITY c "&b;&b;">]><chains data="&c;"/>', "entities"),
        ("name,nominal,±,ratio\n" + "".join(f"L{i},1,0,1\n" for i in range(10_001)), "row 10002: .* 10,000 links"),
        ("name,nominal,±,ratio\n" + "x," * 200, "100 columns"),
        ("x" * 2**25, "larger than 20 MB"),
    ],
    ids=lambda value: value[:25].encode("ascii", "ignore").decode(),
)
def test_bad_files_are_refused(text, cause):
    with pytest.raises(DimChainError, match=cause):
        read_text(text)


def workbook(tmp_path, *rows, formats=()):
    book = pytest.importorskip("openpyxl").Workbook()
    for row in rows:
        book.active.append(row)
    for address, shown in formats:
        book.active[address].number_format = shown
    book.save(tmp_path / "in.xlsx")
    return tmp_path / "in.xlsx"


def test_a_workbook_as_people_save_it(tmp_path):
    rows = [["Stack"], [], [None, "Name", "Nominal", "Tol", "Dir"], [None, 7, "1,5", 0.05, "−"]]
    (stack,) = read(workbook(tmp_path, *rows, formats=[("D4", '"±"0.00')]))
    assert stack.chain.links == (Link("7", 1.5, 0.05, -0.05, -1),)


@pytest.mark.parametrize(
    ("value", "shown", "cause"), [("=1+1", "General", "let the spreadsheet calculate"), (45000, "dd.mm", "2023-03-15")]
)
def test_uncalculated_formulas_and_dates_are_refused(tmp_path, value, shown, cause):
    with pytest.raises(DimChainError, match=f"row 2: .*{cause}"):
        read(workbook(tmp_path, ["name", "nominal", "±", "ratio"], ["A", value, 0.1, 1], formats=[("B2", shown)]))


@pytest.mark.parametrize(
    ("part", "cause"),
    [(b" " * 2**26, "unpacks to more"), (b'<!DOCTYPE a [<!ENTITY b "c">]><a/>', "entities"), (b"<a>" * 99, "nesting")],
    ids=["bomb", "entity", "deep"],
)
def test_hostile_workbooks_are_refused(tmp_path, part, cause):
    path = workbook(tmp_path, ["name", "nominal", "±", "ratio"], ["A", 1, 0.1, 1])
    with zipfile.ZipFile(path, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/more.xml", part)
    with pytest.raises(DimChainError, match=cause):
        read(path)


def test_a_missing_package_gives_one_message(tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "openpyxl", None)
    with pytest.raises(DimChainError, match="pip install openpyxl"):
        write(SENSOR, tmp_path / "out.xlsx")


def test_a_failed_write_leaves_the_old_file(tmp_path, monkeypatch):
    def full(_):
        raise OSError(28, "No space left on device")

    (tmp_path / "out.csv").write_text("old")
    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(DimChainError, match="No space left"):
        write(SENSOR, tmp_path / "out.csv")
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("out.csv", "old")]
