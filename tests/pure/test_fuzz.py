"""Mistyped and damaged input gives DimChainError and nothing else. DIMCHAIN_FUZZ=100 runs a hundred times as much."""

import io
import json
import os
import random
import re
import warnings
import zipfile

import pytest

from dimchain import Chain, Design, DimChainError, Link, statistical, worst_case
from dimchain.core.laws import measured_law
from dimchain.core.measurements import read_measurements
from dimchain.core.sizes import parse_tolerance, parse_value
from dimchain.exchange import read, read_text, write
from dimchain.models.diaphragm.pressure import parse_pressure, pressure_link
from kinds import CLUTCH, KINDS, SENSOR

EFFORT = float(os.environ.get("DIMCHAIN_FUZZ", "1"))
NUMBERS = ["0", "-0", "-1", "1", "2", "0.5", "1e-320", "1e-30", "1e15", "1e308", "1e999", "nan", "inf", "9" * 5000]
NUMBERS += ["", "1,5", "1.2.3", "٣", "²", "½", "1_0", "0x1", "1e", "00", "1e-9", "999999"]
PIECES = [*" \t\n\r\0,;.:+-−±/\\*^%°'\"()[]{}<>=&#|~eEhHµ×Øяß\u00a0\u2028\ufeff\ud800", "..", "**", "mm", "in", "js"]
PIECES += [*NUMBERS, "(" * 300, "-" * 3000, "&amp;", "&#0;", "<!--", "null", "true"]
VALUES = [None, True, 0, -1, 2, 0.5, 1e-320, 1e308, 10**400, float("nan"), "", "A", "\0", [], [[]], [1], ["A"], {}]


def mistyped(text, rng):
    for _ in range(rng.choice((1, 1, 1, 2, 4))):
        at, how = rng.randrange(len(text) + 1), rng.random()
        end = at + rng.choice((0, 1, 1, 3, 20))
        if how < 0.4 and (numbers := list(re.finditer(r"[0-9]+(\.[0-9]+)?", text))):
            (at, end), new = rng.choice(numbers).span(), rng.choice(NUMBERS)
        else:
            start = rng.randrange(len(text) + 1)
            new = rng.choice((rng.choice(PIECES), rng.choice(PIECES), "", text[start : start + 12]))
        text = text[:at] + new + text[end:]
    return text


def fuzz(parse, make, count):
    """`make` gives an input from a random generator."""
    rng, escaped, refused, count = random.Random(1), {}, 0, int(count * EFFORT)
    for _ in range(count):
        given = make(rng)
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("error", RuntimeWarning)  # An overflow would come out as a wrong number.
                parse(given)
        except DimChainError:
            refused += 1
        except Exception as error:  # noqa: BLE001 - that is what is looked for.
            info = pytest.ExceptionInfo.from_current()
            place = next(each for each in reversed(info.traceback) if f"dimchain{os.sep}" in str(each.path))
            short = re.sub(r"(.)\1{30,}", r"\1…", ascii(given))[:300]
            escaped.setdefault(f"{place.path.name}:{place.lineno + 1} {error!r:.100}", short)
    assert not escaped, "\n".join(f"{where} from {given}" for where, given in escaped.items())
    assert 0 < refused < count


def solve(chain):
    worst_case(chain)
    statistical(chain)


def solve_all(stacks):
    for stack in stacks:
        solve(stack.chain)


def alone(link):
    str(link)
    solve(Chain([link, Link("other", 5, 0.1, -0.1, unit=link.unit)], 0, 100, unit=link.unit))


SIZES = ["13.7 h11", "1,2 ±0,05", "25 +0.1/-0.05", "9.9..10.1", "30° ±0°30'", "Ø50 H7", "0.5 in ±0.002", "20 ±5 µm"]
LAWS = ["normal", "uniform", "triangular", "process(cp=2, cpk=1.5)", "rayleigh", "beta(2, 5)", "gost(k=1.2, alpha=0.1)"]
SAMPLE = [f"{10 + i / 200:.3f}" for i in range(-6, 6)]
LAWS += ["truncated(2, 0.1)", measured_law(map(float, SAMPLE))]
LAWS += [measured_law([10 + i / 200 for i in range(-15, 15)], keep_shape=True)]
FORMULAS = ["degrees(acos((a + c) / (e - c)))", "sqrt({a}**2 + c^2) * 1.5e-1", "max(a, c, 3) / atan2(e, 2) - abs(pi)"]
TYPED = {
    "size": (lambda text: alone(Link.parse("A", text)), SIZES, 1500),
    "tolerance": (lambda text: parse_tolerance(text, 13.7), ["h11", "±0.05", "+0.1/-0.05", "0/-0,18", "js6"], 1500),
    "value": (lambda text: (parse_value(text), parse_value(text, "deg")), ["0.85", "-1,4", "1e-3", "12 mm"], 1500),
    "law": (lambda text: alone(Link("A", 10, 0.1, -0.1, distribution=text)), LAWS, 800),
    "formula": (lambda text: solve(Chain(CLUTCH.links, formula=text)), FORMULAS, 500),
    "pressure": (parse_pressure, ["80 kgf/cm²", "7,8 MPa", "1e5 Pa", "14.5 psi"], 1500),
    "pressures": (lambda text: str(pressure_link("p", text)), ["5..80 kgf/cm²", "8 ±0.5 bar", "2 +0.1/-0 MPa"], 1500),
    "measurements": (
        lambda text: alone(Link("A", 10, 0.1, -0.1, distribution=measured_law(read_measurements(text)))),
        ["size\n" + "\n".join(SAMPLE), "; ".join(SAMPLE).replace(".", ","), ", ".join(SAMPLE), "\t".join(SAMPLE)],
        800,
    ),
    "column": (lambda text: read_measurements("a;b\n1;2\n3;4", text), ["a", "2", "all"], 500),
    "grades": (lambda text: Design(grades=text), ["IT7..IT14", "8-12"], 500),
    "letters": (lambda text: Design(letters=text), ["e-h, H", "js"], 500),
    "costs": (lambda text: Design(cost_table=text), ["0.1: 4; 0,02: 9"], 500),
}


@pytest.mark.parametrize("what", TYPED)
def test_typed_text(what):
    parse, samples, count = TYPED[what]
    fuzz(parse, lambda rng: mistyped(rng.choice(samples), rng), count)


def written(folder, suffix, kinds):
    files = [folder / f"{i}{suffix}" for i in range(len(kinds))]
    for kind, file in zip(kinds, files, strict=True):
        write(KINDS[kind](), file)
    return [file.read_text("utf-8-sig") for file in files]


@pytest.mark.parametrize("suffix", [".csv", ".xml", ".json"])
def test_edited_files(suffix, tmp_path):
    samples = written(tmp_path, suffix, ["sum", "correlated"] if suffix == ".json" else ["sum"])
    if suffix == ".csv":
        samples += ["Звено;Размер;Знак\nA;13,7 h11;+\nB;1,2 ±0,05;-", "name\tnominal\tupper\tlower\nA\t5\t0.1\t-0.1"]
    fuzz(lambda text: solve_all(read_text(text)), lambda rng: mistyped(rng.choice(samples), rng), 600)


def slots(data):
    for key in data if isinstance(data, dict) else range(len(data)) if isinstance(data, list) else ():
        yield data, key
        yield from slots(data[key])


@pytest.mark.parametrize("kind", KINDS)
def test_json_with_a_wrong_value(kind, tmp_path):
    (sample,) = written(tmp_path, ".json", [kind])

    def edited(rng):
        data = json.loads(sample)
        holder, key = rng.choice(list(slots(data)))
        if rng.random() < 0.15:
            del holder[key]
        else:
            holder[key] = rng.choice(VALUES)
        return Edited(json.dumps(data), f"{key}: {holder!r:.200}")

    fuzz(lambda text: solve_all(read_text(text)), edited, 80)


class Edited(str):
    """Long text that shows only its edit."""

    def __new__(cls, text, edit):
        self = super().__new__(cls, text)
        self.edit = edit
        return self

    def __repr__(self):
        return self.edit


@pytest.mark.parametrize("suffix", [".csv", ".xml", ".xlsx"])
def test_damaged_files(suffix, tmp_path):
    if suffix == ".xlsx":
        pytest.importorskip("openpyxl")
    file = tmp_path / f"chain{suffix}"
    write(SENSOR, file)
    whole = file.read_bytes()

    def damaged(rng):
        if suffix != ".xlsx" or rng.random() < 0.3:
            at = rng.randrange(len(whole))
            return whole[:at] + rng.randbytes(rng.choice((1, 2))) + whole[at + rng.choice((1, 1, 50, len(whole))) :]
        with zipfile.ZipFile(io.BytesIO(whole)) as old, zipfile.ZipFile(packed := io.BytesIO(), "w") as new:
            hit = rng.choice(old.namelist())
            for name in old.namelist():
                text = old.read(name).decode()
                new.writestr(name, (mistyped(text, rng) if name == hit else text).encode(errors="replace"))
        return packed.getvalue()

    def parse(data):
        file.write_bytes(data)
        solve_all(read(file))

    fuzz(parse, damaged, 60 if suffix == ".xlsx" else 300)


@pytest.mark.filterwarnings("error")
def test_what_longer_runs_have_found(tmp_path):
    with pytest.raises(DimChainError, match="no column"):
        read_measurements("a;b\n1;2\n3;4", "9" * 5000)
    (nested,) = written(tmp_path, ".json", ["nested"])
    with pytest.raises(DimChainError, match="not given 'stop'"):
        read_text(re.sub(r'"direct":\s*\[[^]]*\]', '"direct": []', nested))
    links = [Link("A", 10, 1, -1, distribution="uniform"), Link("B", 5, 1, -1, 1e-320, "uniform")]
    assert statistical(Chain(links, maximum=10.5)).reject_rate == pytest.approx(0.25, abs=1e-3)
