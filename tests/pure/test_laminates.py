import math

import numpy as np
import pytest

from dimchain import DimChainError, Link, statistical
from dimchain.models import ILLUSTRATIVE_BINDER, Frame, Part, SpatialChain, laminate, plies

PLIES = plies(Link("ply", 0.25, 0.03, -0.03), 4)
VISCOSITY, PRESSURE = Link("viscosity", 2, 0.3, -0.3, unit="Pa·s"), Link("pressure", 0.5, 0.06, -0.06, unit="MPa")


def test_plies_vary_alone_and_binder_layers_together():
    chain = laminate(PLIES, "0.01 * viscosity / pressure", [VISCOSITY, PRESSURE])
    assert chain.nominal == pytest.approx(1 + 3 * 0.04)
    assert statistical(chain).sigma == pytest.approx(math.hypot(2 * 0.01, 3 * 0.02 * 0.1, 3 * 0.08 * 0.02))
    sizes = {link.name: np.array([link.maximum]) for link in chain.links}
    assert chain.function(sizes) == pytest.approx(4 * 0.28 + 0.03 * 2.3 / 0.56)


def test_a_formula_for_each_layer_and_names_of_its_own():
    assert laminate(PLIES, ["0.01 * v", "0.1 - 0.01 * v", "0.05"], {"v": VISCOSITY}).nominal == pytest.approx(1.15)


def test_as_a_term_of_frames():
    skin = laminate(PLIES, "0.01 * viscosity / pressure", [VISCOSITY, PRESSURE])
    lower, upper = Part("lower", [Frame("top", z="a")]), Part("upper", [Frame("top", z="b")], on="lower/top")
    stack = SpatialChain(Part("stack", [lower, upper]), [], "", "upper/top", nested={"a": skin, "b": skin})
    sigma = math.sqrt(2) * math.hypot(2 * 0.01, 3 * 0.02 * 0.1, 3 * 0.08 * 0.02)
    assert statistical(stack.chain("z")).sigma == pytest.approx(sigma)
    assert stack.radius().bound == pytest.approx(3 * sigma, rel=0.05)
    assert stack.samples(20_000)[:, 2].std() == pytest.approx(sigma, rel=0.02)
    assert stack.by_part("z") == pytest.approx({"lower": 0.5, "upper": 0.5})
    assert stack.by_link("z")["b.ply3"] == pytest.approx((0.01 / sigma) ** 2)


def test_the_illustrative_binder_says_so():
    process = [VISCOSITY, PRESSURE, Link("expansion", 60, unit="10⁻⁶/K"), Link("temperature", 120, unit="°C")]
    chain = laminate(PLIES, ILLUSTRATIVE_BINDER, process)
    assert "illustrative" in chain.name
    assert chain.nominal == pytest.approx(1 + 3 * 0.04 * 0.994)


@pytest.mark.parametrize(
    ("layers", "binder", "message"),
    [([], "1", "one or more"), (PLIES, ["1"], "3 binder layers"), (PLIES, "-1", "thick"), (PLIES, "heat", "heat")],
)
def test_bad_input_is_named(layers, binder, message):
    with pytest.raises(DimChainError, match=message):
        laminate(layers, binder, [VISCOSITY])
