"""Exchange files of format 1, which every later version must read. The sizes are in tools/stored_documents.py."""

from pathlib import Path

import pytest

from dimchain import statistical, worst_case
from dimchain.exchange import read

FOLDER = Path(__file__).parents[1] / "data/format1"


@pytest.mark.parametrize("name", ["chains.json", "chains.xml"])
def test_plain_chains(name):
    height, play, *_ = (stack.chain for stack in read(FOLDER / name))
    assert (height.name, height.minimum, height.maximum, play.minimum, play.maximum) == ("Height", 9.9, None, 0.3, 0.7)
    sizes = [(link.name, link.nominal, link.upper, link.lower, link.ratio) for link in (*height.links, *play.links)]
    assert sizes == [
        ("Block.Height", 10, 0.1, -0.05, 1),
        ("Slot", 30.5, 0.16, 0, 1),
        ("Block.Length", 30, 0.1, -0.1, -1),
    ]


def test_closing_functions_and_correlations():
    chains = {stack.chain.name: stack.chain for stack in read(FOLDER / "chains.json")}
    maxima = {"Height": 10.1, "Play": 0.76, "Ramp": 10.201521, "Stack": 2.300771, "Varied": 30.17, "Heated": 100.2}
    maxima |= {"Slider": 95.598117, "Step": 0.274533, "Cover": 0.591111, "Travel": 0.012556}
    assert {name: worst_case(chain).maximum for name, chain in chains.items()} == pytest.approx(maxima, abs=1e-6)
    uniform, normal, tilt = 0.1 / 3**0.5, 0.05 / 3, 0.02 / 3
    assert statistical(chains["Varied"]).sigma ** 2 == pytest.approx(
        uniform**2 + normal**2 - uniform * normal + tilt**2
    )
