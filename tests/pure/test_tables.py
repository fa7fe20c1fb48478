"""Tables as people save them. The chain is the pressure sensor's: 1.1 +0.28/−0.21."""

import codecs

import pytest

from dimchain import DimChainError, worst_case
from dimchain.exchange import read, read_text

CLEAN = """name,nominal,upper,lower,ratio
A,13.7,0,-0.11,1
A1,1.2,0.05,-0.05,-1
B,2.3,0.05,-0.05,1
B1,13.7,0,-0.18,-1
"""
RUSSIAN = """Размерная цепь датчика;;;;

Звено;Номинал, мм;Верхнее отклонение, мкм;Нижнее отклонение, мкм;Тип звена
Корпус;13,7;0;-110;увеличивающее
Бурт;1,2;+50;-50;Уменьшающее
;;;;
Расточка;2,3;50;-50;ув.
Втулка;13,7;0;-180;ум
"""
SENSOR = [(13.7, 0, -0.11, 1), (1.2, 0.05, -0.05, -1), (2.3, 0.05, -0.05, 1), (13.7, 0, -0.18, -1)]
HEADER = "name,nominal,upper,lower,ratio\n"


def numbers(stack):
    return [(link.nominal, link.upper, link.lower, link.ratio) for link in stack.chain.links]


def saved(tmp_path, data, name="stack.csv", **options):
    (tmp_path / name).write_bytes(data)
    return read(tmp_path / name, **options)


@pytest.mark.parametrize(
    "text",
    [
        CLEAN,
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace(",", "\t").replace(".", ","),
        "sep=;\n" + CLEAN.replace(",", ";").replace(".", ",").replace("-", "−"),
        "Sensor, rev. B; checked\n\n" + CLEAN.upper().replace("\n", ",,\n\n") + "Total,1.1,,,\n",
        CLEAN.replace(",", " , ") + "\nMeasured at twenty degrees\n",
        CLEAN.replace("B,2.3", HEADER + "# the bushing\nB,2.3"),
        CLEAN.replace("13.7", '"13,7"').replace("0.05", "5e-2"),
        CLEAN + "Total,30.9,0.1,-0.39,0\n",
        CLEAN.replace("ratio\n", "ratio\n,[mm],mm,µm,-\n")
        .replace("-0.11", "-110")
        .replace("-0.18", "-180")
        .replace("-0.05", "-50"),
        RUSSIAN,
        "Item;Size;Dir\nA;13.7 h11;+\nA1;1.2 ±0.05;-\nB;2.25..2.35;up\nB1;13.7 0/-0.18;decreasing",
        "Link;Nominal;Tolerance;Sign\nA;13.7 mm;h11;+\nA1;1.2;+/-0.05;−\nB;0.23 cm;±50 µm;+1\nB1;13.7;-0.18;-1",
        "Name,Nominal,+Tol,-Tol,Direction\nA,13.7,0,0.11,+\nA1,1.2,.05,.05,-\nB,2.3,.05,-.05,+\nB1,13.7,0,.18,-",
        "name;nominal;±;ISO class;es;ei;ξ\nA;13.7;;h11;;;1\nA1;1.2;0.05;;;;-1\nB;2.3;0.05;;;;1\nB1;13.7;;;0;-0.18;-1",
        "name,nom,min,max,ratio\nA,13.7,13.59,13.7,1\nA1,,1.15,1.25,-1\nB,2.3,2.25,2.35,1\nB1,13.7,13.52,13.7,-1",
    ],
)
def test_every_spelling_gives_the_sensor(text):
    (stack,) = read_text(text)
    assert numbers(stack) == SENSOR
    result = worst_case(stack.chain)
    assert (result.minimum, result.maximum) == pytest.approx((0.89, 1.38))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1251"])
def test_encodings(tmp_path, encoding):
    (stack,) = saved(tmp_path, RUSSIAN.encode(encoding))
    assert numbers(stack) == SENSOR
    assert [link.name for link in stack.chain.links] == ["Корпус", "Бурт", "Расточка", "Втулка"]
    assert stack.sources["Бурт"] == "stack.csv, row 5"
    assert any("Windows-1251" in note for note in stack.notes) == (encoding == "cp1251")


def test_code_pages_are_told_apart_or_given(tmp_path):
    text = "name;size;ratio\n{};Ø10 ±0,1;1\n"
    assert saved(tmp_path, text.format("Gehäuse à côté").encode("cp1252"))[0].chain.links[0].name == "Gehäuse à côté"
    greek = CLEAN.replace("A1", "Δακτύλιος").encode("cp1253")
    assert saved(tmp_path, greek, encoding="cp1253")[0].chain.links[1].name == "Δακτύλιος"
    with pytest.raises(DimChainError, match="mixes UTF-8"):
        saved(tmp_path, CLEAN.replace("A1", "Gehäuse à côté").encode().replace(b"B1", b"\xeb"))
    with pytest.raises(DimChainError, match="not valid utf-8"):
        saved(tmp_path, codecs.BOM_UTF8 + RUSSIAN.encode("cp1251"))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("name,nominal (in),upper,lower,ratio\nA,0.5,0.002,-0.001,1", (12.7, 0.0508, -0.0254, 1)),
        ("name,nominal,tol,ratio\nA,0.5 in,±0.002,1", (12.7, 0.0508, -0.0508, 1)),
        ("name,nominal,±,unit,ratio\nA,0.5,0.002,inch,1", (12.7, 0.0508, -0.0508, 1)),
        ("name,size (in),ratio\nA,0.5 +0.002/-0.001,1", (12.7, 0.0508, -0.0254, 1)),
        ("name;nominal;±;ratio\nA;1 234,5;0,1;1", (1234.5, 0.1, -0.1, 1)),
        ("name;nominal;±;ratio\nA;1,234;0,1;1", (1.234, 0.1, -0.1, 1)),
        ('name,nominal,±,ratio\nA,"1,234.5",0.1,1', (1234.5, 0.1, -0.1, 1)),
        ("name,nominal,±,ratio,direction\nA,10,0.3,0.5,-", (10, 0.3, -0.3, -0.5)),
        ("name,nominal,±\nA,-10,0.3", (10, 0.3, -0.3, -1)),
        ("имя;номинал;поле допуска;знак\nA;10;Н7;+", (10, 0.015, 0, 1)),
        (HEADER + "A,2,0.2,0.1,1", (2, 0.2, 0.1, 1)),
        (HEADER + "A,30°,30',-0.5,1", (30, 0.5, -0.5, 1)),
    ],
)
def test_units_and_signs(text, expected):
    assert numbers(read_text(text)[0]) == [pytest.approx(expected)]


def test_closing_rows_and_several_chains():
    first, second = read_text(
        "chain,name,nominal,upper,lower,direction,min,law\n"
        "Gap,A,10,0.1,-0.1,+,,Uniform\n,X,10,0.2,-0.05,closing\nPlay,A,5,0,-0.1,+\nPlay,Y,,,,closing,4.95"
    )
    assert (first.chain.name, first.chain.minimum, first.chain.maximum) == ("Gap", 9.95, 10.2)
    assert first.chain.links[0].distribution == "uniform"
    assert (second.chain.name, second.chain.minimum, second.chain.maximum) == ("Play", 4.95, None)


def test_what_is_not_read_is_said():
    (stack,) = read_text("name,nominal,upper,lower,ratio,Cpk\nA,13.7,0,-110,1,1.33\nSum,13.7")
    assert [any(word in note for note in stack.notes) for word in ("Cpk", "totals", "µm")] == [True] * 3


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (HEADER + "A,10,0.1,,1", "row 2: The lower deviation is missing"),
        (HEADER + "A,10,,,1", "row 2: A has no tolerance"),
        (HEADER + "A,10,0.1,-0.1,", "row 2: The link has no direction"),
        (HEADER + "A,10,0.1,0.1,1", "row 2: The lower deviation 0.1 has no sign"),
        (HEADER + "A,10,10.1,9.9,1", "row 2: .* look like limits"),
        (HEADER + "A,10,-0.1,+0.1,1", "row 2: .* below the lower"),
        (HEADER + "A,-10,0.1,-0.1,1", "row 2: .* negative"),
        (HEADER + "A,13,7,0,-0,11,1", "row 2: It has more cells"),
        (HEADER + 'A,"1,234",0.1,-0.1,1', "row 2: column 'nominal': '1,234' may be 1234"),
        (HEADER + "A,nan,0,0,1", "row 2: Cannot read the size 'nan'"),
        (HEADER + "A,1e999,0,0,1", "row 2: .* finite"),
        (HEADER + "A,10,0.002 in,0,1", "row 2: 'upper' is in another unit"),
        (HEADER + "A,10,5%,0,1", "row 2: Cannot read '5%'"),
        (HEADER + "A,10,0,0,1\n\nA,5,0,0,1", "row 4: Row 2 has the name A"),
        (HEADER + 'A,10,0,0,1\n"B,5,0,0,1\nC,5,0,0,1', "row 3: A quote is not closed"),
        (HEADER + "A,10,0,0,1\nB", "row 3: The nominal size is missing"),
        (HEADER + "A,10,0,0,1\nB,30°,0,0,1", "row 3: The chain is in mm and B in deg"),
        ("name;nominal;±;ratio\nA;1.234;0,1;1", "row 2: .* may be 1234"),
        ("name,nominal,tolerance,ratio\nA,10,0.1,1", "row 2: .* may be ± that much, or the whole field"),
        ("name,nominal,class,upper,lower,ratio\nA,10,H7,0.1,0,1", "row 2: .* different tolerances"),
        ("name,nominal,±,ratio,dir\nA,10,0.1,-1,+", "row 2: The ratio is negative"),
        ("name,nominal,±,Richtung\nA,10,0.1,ab", "unknown: Richtung"),
        ("name,nominal,min,max,ratio\nA,10,-0.1,0.1,1", "row 2: The limits are far"),
        ("name,nominal,upper,lower\nA,-10,0,-0.1", "row 2: Unequal deviations of a negative size"),
        ("name,nominal,size,±\nA,1,2,0", "row 1: .* both give the nominal"),
        ("Sizes in inches\n" + HEADER + "A,1,0,0,1", "row 3: The title speaks of inches"),
        ("A,10,0.1,-0.1,1", "No header"),
        (CLEAN + "Total,5,0,0,1", "row 6: 'Total' may be a link or a total"),
        (HEADER, "no links"),
        (" \n", "empty"),
    ],
)
def test_an_ambiguous_table_names_the_row_and_the_cause(text, cause):
    with pytest.raises(DimChainError, match=cause):
        read_text(text)


SIGNED = "name,nominal,±\nHousing,50,0.1\nShaft,-20,0.05\n"


def test_rows_of_results_are_not_links():
    (stack,) = read_text(f"{SIGNED}Total,30,0.15\nWorst case,30,0.15\nRSS,30,0.11")
    assert stack.chain.nominal == 30
    assert read_text(f"{SIGNED}Air gap,2,0.15")[0].chain.nominal == 32


@pytest.mark.parametrize("row", ["Gap,30", "Total stack,30", "Зазор,-30", "End float,30", "Max gap,30.15"])
def test_a_row_that_may_be_the_gap_is_refused(row):
    with pytest.raises(DimChainError, match=r"row 4: .* may be a link or a total"):
        read_text(f"{SIGNED}{row},0.15")
