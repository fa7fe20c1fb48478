"""Every kind of model is stored exactly, and damaged data is refused."""

import json

import pytest

from dimchain import DimChainError, Link
from dimchain.core.function import ClosingFunction
from dimchain.models import Frame, Measure, Part, SpatialChain, diaphragm_chain, mechanism_chain, slider_crank

SIZE = Link("a", 10 / 3, 0.1, -0.1)
ASSEMBLY = Part("p", [Frame("f", x="a", rotation=(1, 2, 3, 4)), Part("q", [Frame("g", ry={"a": -2})], "f", "g", 1)])
CHAINS = {
    "mechanism": lambda: mechanism_chain(slider_crank(SIZE, 10).mechanism, [SIZE], Measure("x", "C")),
    "frames": lambda: SpatialChain(ASSEMBLY, [SIZE], "", "q").chain("rx"),
    "diaphragm": lambda: diaphragm_chain("travel", 10, SIZE, 1, "1..2 bar", poisson=0.3, modulus="200 GPa"),
}


def damaged(data, name=""):
    """Copies with one value of a wrong type, or one field missing or added."""
    yield from (None, float("nan"), True, [[None]])
    if isinstance(data, dict):
        yield {**data, "unknown": None}
        for key, value in data.items():
            yield from ({**data, key: wrong} for wrong in damaged(value, key))
            if name != "ratios":
                yield {other: kept for other, kept in data.items() if other != key}
    elif isinstance(data, list):
        for index, value in enumerate(data):
            yield from ([*data[:index], wrong, *data[index + 1 :]] for wrong in damaged(value))


@pytest.mark.parametrize("kind", CHAINS)
def test_round_trip(kind):
    chain = CHAINS[kind]()
    data = json.loads(json.dumps(chain.function.to_data(), sort_keys=True))
    again = ClosingFunction.kinds[kind].from_data(data)
    assert (again, hash(again), again.to_data()) == (chain.function, hash(chain.function), data)
    point = {link.name: link.maximum for link in chain.links}
    assert again.linearised(point) == chain.function.linearised(point)


@pytest.mark.parametrize("kind", CHAINS)
def test_damaged_data_is_refused(kind):
    for data in damaged(CHAINS[kind]().function.to_data()):
        with pytest.raises(DimChainError):
            ClosingFunction.kinds[kind].from_data(data)
