import json
import os
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest

from dimchain import Chain, Link
from dimchain.__main__ import main
from dimchain.exchange import Stack, read, write
from kinds import CLUTCH, SENSOR

TABLE = (
    "name,nominal,upper,lower,ratio\nA,13.7,0,-0.11,1\nA1,1.2,0.05,-0.05,-1\nB,2.3,0.05,-0.05,1\nB1,13.7,0,-0.18,-1\n"
)


@pytest.fixture
def cli(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    Path("sensor.csv").write_text(TABLE)

    def run(*arguments):
        code, (out, err) = main(arguments), capsys.readouterr()
        return code, json.loads(out) if "--json" in arguments and out else out + err

    return run


def test_json_has_the_fixed_fields(cli):
    code, data = cli("analyze", "sensor.csv", "--json", "--trials", "20000")
    (chain,) = data["chains"]
    worst, scatter = chain["worst_case"], chain["statistical"]
    assert (code, chain["name"], chain["links"][1]["name"], chain["links"][1]["ratio"]) == (0, "sensor", "A1", -1)
    assert [worst[name] for name in ("nominal", "minimum", "maximum")] == pytest.approx([1.1, 0.89, 1.38])
    assert [scatter[name] for name in ("mean", "sigma", "reject_rate")] == pytest.approx([1.135, 0.042328, 0], abs=1e-6)
    assert chain["monte_carlo"]["sigma"] == pytest.approx(0.042328, rel=0.03)


@pytest.mark.parametrize(
    ("arguments", "code", "text"),
    [
        (["--min", "0.89", "--max", "1.38"], 0, "sensor: PASS. 0.89..1.38 mm (worst case), required 0.89..1.38 mm"),
        (["--min", "0.9"], 1, "FAIL"),
        (["--min", "0.9", "--analysis", "statistical"], 0, "1.008015..1.261985"),
        (["--min", "2", "--max", "1"], 2, "Swap them"),
        (["--chain", "Y"], 2, "It has: sensor"),
        (["--trials", "1"], 2, "trials"),
    ],
)
def test_exit_codes(cli, arguments, code, text):
    found = cli("analyze", "sensor.csv", *arguments)
    assert found[0] == code and text in found[1]


def test_bad_files_exit_with_2(cli):
    Path("bad.csv").write_text(TABLE.replace("2.3", "2.3.4"))
    Path("bad.FCStd").write_text("text")
    assert cli("analyze", "bad.csv") == (2, cli("report", "bad.csv")[1])
    assert "bad.csv: row 4" in cli("analyze", "bad.csv", "--json")[1]
    assert [cli("analyze", name)[0] for name in ("none.csv", ".", "bad.FCStd", "none.FCStd")] == [2] * 4
    assert not Path("bad.html").exists()


def test_a_non_linear_chain_is_judged_by_its_true_limits(cli):
    # The linear estimate, from 6.03778, would pass.
    write([SENSOR, CLUTCH], "both.json")
    code, text = cli("analyze", "both.json")
    assert code == 1 and "Clutch: FAIL. 5.9573" in text and "X: PASS" in text
    assert cli("analyze", "both.json", "--chain", "X")[0] == 0


def test_a_statistical_verdict_does_not_rest_on_a_wrong_linear_model(cli):
    links = [Link(name, 0, 0.3, -0.3) for name in "xy"]
    write(Stack(Chain(links, maximum=0.1, formula="hypot(x, y)"), "Statistical"), "radius.json")
    code, data = cli("analyze", "radius.json", "--json")
    assert (code, data["chains"][0]["method"]) == (1, "Monte Carlo")


def test_allocate_gives_the_textbook_equal_tolerances(cli):
    Path("in.csv").write_text("name,size,ratio\nL,47 h14,1\nS,21 h14,-1\nBearing,25 0/-0.12,-1\nX,1..1.4,closing")
    code, data = cli("allocate", "in.csv", "--method", "equal", "--fixed", "Bearing", "-o", "new.csv", "--json")
    links = read("new.csv")[0].chain.links
    assert [link.tolerance for link in links] == pytest.approx([0.14, 0.14, 0.12])
    assert (code, data["chains"][0]["worst_case"]["maximum"]) == (0, pytest.approx(1.4))
    code, text = cli("allocate", "in.csv", "--fixed", "Bearing")
    assert code == 0 and "X: PASS" in text and "proven" in text
    assert cli("allocate", "in.csv", "--fixed", "Bearing", "--max", "1.1", "-o", "no.csv")[0] == 1
    assert not Path("no.csv").exists()
    assert [cli("allocate", *more)[0] for more in (["sensor.csv"], ["in.csv", "--fixed", "Z"])] == [2, 2]


def test_report_is_written_for_a_failing_chain_too_and_never_over_its_input(cli):
    assert cli("report", "sensor.csv", "--max", "1.2")[0] == 1
    assert "0.89..1.38" in Path("sensor.html").read_text("utf-8")
    assert [cli("report", "sensor.csv", "-o", name)[0] for name in ("sensor.csv", "a.doc", "no/a.html")] == [2] * 3
    assert Path("sensor.csv").read_text() == TABLE
    assert cli("report", "sensor.csv", "-o", "sensor.json")[0] == 0
    assert len(read("sensor.json")[0].chain.links) == 4


def test_as_a_program_in_a_plain_terminal(tmp_path):
    write(replace(SENSOR, name="Зазор\x1b[2J", minimum=1), tmp_path / "x.json")
    python = sys.executable if "python" in Path(sys.executable).name else "python3"
    done = subprocess.run(
        [python, "-m", "dimchain", "analyze", str(tmp_path / "x.json")],
        cwd=Path(__file__).parents[2],
        env={**os.environ, "PYTHONIOENCODING": "cp1252"},
        capture_output=True,
    )
    assert (done.returncode, b"0/-0.18" in done.stdout, b"\x1b" in done.stdout) == (1, True, False)
