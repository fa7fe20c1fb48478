import re
import shutil
import subprocess
import sys
from dataclasses import replace
from html.parser import HTMLParser

import pytest

from dimchain import Chain, DimChainError, Link
from dimchain.exchange import Stack, read, write, write_report
from kinds import CLUTCH, KINDS, SENSOR

HOSTILE = '<script>alert("$x^{$")</script>&amp;'


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags, self.attributes, self.texts = set(), set(), []
        self.feed(path.read_text("utf-8"))
        self.text = " ".join(" ".join(self.texts).split())

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.attributes.update(name for name, _ in attributes)

    def handle_data(self, data):
        self.texts.append(data)


def test_the_report_has_the_verdict_the_working_and_the_assumptions(tmp_path):
    links = [replace(link, assumed=link.name == "B") for link in SENSOR.links]
    stack = Stack(replace(SENSOR, links=links), sources={"A": "Sketch: A"}, notes=("From touching faces.",))
    write_report([stack, CLUTCH], tmp_path / "r.html", trials=5000, seed=7)
    page = Page(tmp_path / "r.html")
    for part in (
        "pass 0.89..1.38 mm (worst case), required 0.85..1.4 mm",
        "A 13.7 h11 (0/−0.11) +1 normal Sketch: A",
        "B 2.3 ±0.05 *",
        "1.1 + 0.035 ± 0.245 = 0.89..1.38",
        "1.135 ± 3 × 0.042328",
        "36.7 %",  # 0.18 of 0.49
        "Assumed tolerances: B.",
        "From touching faces.",
        "5,000 trials with seed 7",
        "fail 5.9573",
        "the linear estimate is 6.0377",
    ):
        assert part in page.text
    assert not page.attributes & {"href", "src"}


def test_users_text_stays_text_in_html(tmp_path):
    chain = Chain([Link(HOSTILE, 1, 0.1, -0.1)], name=HOSTILE, unit=HOSTILE)
    write_report(Stack(chain, notes=(HOSTILE,), sources={HOSTILE: HOSTILE}), tmp_path / "r.html", title=HOSTILE)
    page = Page(tmp_path / "r.html")
    assert "script" not in page.tags and page.text.count(HOSTILE) > 8


@pytest.mark.parametrize(
    "make",
    [*KINDS.values(), lambda: Chain([Link("exact", 0)], 0, 0), lambda: replace(SENSOR, minimum=-1e6, maximum=None)],
    ids=[*KINDS, "exact", "far limit"],
)
def test_every_kind_of_chain_has_a_report(tmp_path, make):
    write_report(make(), tmp_path / "r.html", trials=2000)
    text = (tmp_path / "r.html").read_text("utf-8")
    assert "<svg" in text and not re.search(r"\b(nan|inf)\b", text)


def test_the_pdf_has_pages_and_says_what_its_font_lacks(tmp_path):
    pytest.importorskip("matplotlib")
    links = [Link(f"{HOSTILE} Втулка {i}", 1, 0.1, -0.1) for i in range(60)]
    (note,) = write_report(Chain(links, name="间隙"), tmp_path / "r.pdf", trials=1000)
    data = (tmp_path / "r.pdf").read_bytes()
    assert "间隙" in note and data.startswith(b"%PDF") and len(re.findall(rb"/Type /Page\b", data)) >= 4
    if shutil.which("pdftotext"):
        text = subprocess.run(["pdftotext", tmp_path / "r.pdf", "-"], capture_output=True, check=True).stdout.decode()
        assert "54..66" in text and "Втулка 59" in text and '"$x^{$"' in text


def test_without_matplotlib_only_the_pdf_is_refused(tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "matplotlib", None)
    write_report(SENSOR, tmp_path / "r.html", trials=100)
    with pytest.raises(DimChainError, match="pip install matplotlib"):
        write_report(SENSOR, tmp_path / "r.pdf")
    assert [path.name for path in tmp_path.iterdir()] == ["r.html"]


@pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice to calculate the formulas")
def test_the_workbooks_formulas_are_live(tmp_path):
    openpyxl = pytest.importorskip("openpyxl")
    laws = ("uniform", "beta(2, 5)", f"measured({', '.join(str(2.3 + i / 200) for i in range(10))})", "rayleigh")
    skewed = Chain([replace(k, distribution=law) for k, law in zip(SENSOR.links, laws, strict=True)], name="Skewed")
    write([SENSOR, skewed, replace(KINDS["correlated"](), name="Tied", minimum=1.05), SENSOR], tmp_path / "in.xlsx")
    book = openpyxl.load_workbook(tmp_path / "in.xlsx")
    book["X (2)"]["D29"] = -0.28  # B1's lower deviation.
    book.save(tmp_path / "in.xlsx")
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    convert = ["soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", "out", "in.xlsx"]
    subprocess.run(convert, cwd=tmp_path, check=True, capture_output=True)
    book = openpyxl.load_workbook(tmp_path / "out/in.xlsx", data_only=True)
    assert [book["X"][f"B{row}"].value for row in (5, 9, 10, 14, 15)] == pytest.approx(
        [1.1, 0.89, 1.38, 1.135, 0.042328], abs=1e-6
    )
    assert (book["X (2)"]["B10"].value, book["X (2)"]["B4"].value) == (pytest.approx(1.48), "fail")
    for name in ("X", "Skewed", "Tied"):
        for label, live, own in book[name].iter_rows(min_row=4, max_row=20, max_col=3, values_only=True):
            assert own is None or live == pytest.approx(own), (name, label)
    del book["Tied"]
    book.save(tmp_path / "again.xlsx")
    assert read(tmp_path / "again.xlsx")[0].chain == SENSOR


def test_a_result_never_looks_better_than_it_is(tmp_path):
    write_report(Chain([Link("A", 1, 4e-7, -0.1000004)], 0.9, 1), tmp_path / "a.html")
    assert "0.899999..1.000001 mm (worst case), required 0.9..1 mm" in (tmp_path / "a.html").read_text("utf-8")
