import json
import math
from dataclasses import dataclass, replace

import numpy as np
import pytest

from dimchain import Chain, DimChainError, Link, adequacy, worst_case
from dimchain.core.composed import Composed
from dimchain.core.formula import Formula
from dimchain.core.function import ClosingFunction
from dimchain.core.nesting import nest, stand_in


def chain(formula, distribution="normal", **sizes):
    return Chain([Link.parse(name, size, 1, distribution) for name, size in sizes.items()], formula=formula)


@dataclass(frozen=True)
class Opaque(ClosingFunction):
    """A function that can only be called, as a mechanism's."""

    inner: Formula

    def __call__(self, values):
        return self.inner(values)

    to_data = from_data = None


CLUTCH = chain("degrees(acos((a + c) / (e - c)))", a="27.645 ±0.05", c="11.43 ±0.01", e="50.8 ±0.0125")


def test_one_way_clutch_limits():
    found = worst_case(CLUTCH)
    assert (found.minimum, found.maximum) == pytest.approx((5.95737, 7.93847), abs=1e-5)
    assert (found.linear_maximum - found.linear_minimum) / 2 == pytest.approx(0.98061, abs=5e-6)
    assert found.at_minimum == pytest.approx({"a": 27.695, "c": 11.44, "e": 50.7875})
    assert found.proven
    assert worst_case(replace(CLUTCH, minimum=6)).holds is False  # The linear estimate would pass.


INTERIOR = [
    (chain("r * sin(radians(t))", r="10 ±0.1", t="88° ±5°"), 9.9 * math.sin(math.radians(83)), 10.1),
    (chain("hypot(a - 5.03, b - 2)", a="5 ±0.1", b="2 +0.2/-0.1"), 0, math.hypot(0.13, 0.2)),
    (chain("a * (3 - a) + b * (5 - b)", a="1 ±1", b="2 ±1"), 4, 8.5),
    (chain("min(a, 4.1 - a) - abs(b - 1.2)", a="2 ±1", b="1 ±1"), -0.2, 2.05),
    (chain("(a - 1)^2 + 10 * (b - a^2)^2", a="0.8 ±0.5", b="0.9 ±0.4"), 0, 0.49 + 10 * 1.21**2),
    (chain("degrees(atan2(a, b)) + 0 * tan(a / 9)", a="2 ±1", b="2 ±1"), 18.434948823, 71.565051177),
    (chain("a^2", a="3 ±0"), 9, 9),
]


@pytest.mark.parametrize(("case", "minimum", "maximum"), INTERIOR, ids=[each[0].formula for each in INTERIOR])
def test_extremes_in_closed_form(case, minimum, maximum):
    proven, searched = worst_case(case), worst_case(replace(case, function=Opaque(case.function)))
    for found in (proven, searched):
        assert (found.minimum, found.maximum) == pytest.approx((minimum, maximum), abs=1e-6)
    assert proven.proven
    assert searched.proven == (minimum == maximum)


def test_a_narrow_peak_that_sampling_misses_is_found_by_the_proof():
    case = chain("a + 3 * exp(-1e9 * ((a - 1.3)^2 + (b - 0.7)^2))", a="1 ±1", b="1 ±1")
    assert worst_case(case).maximum == pytest.approx(4.3, abs=1e-4)
    assert not worst_case(replace(case, function=Opaque(case.function))).proven


def test_many_links_with_interior_extremes():
    sizes = {f"x{i}": "1 ±1" for i in range(20)}
    found = worst_case(chain(" + ".join(f"(x{i} - {0.5 + i / 50})^2" for i in range(20)), **sizes))
    assert (found.minimum, found.maximum) == pytest.approx((0, sum((1.5 - i / 50) ** 2 for i in range(20))), abs=1e-6)


@pytest.mark.parametrize("formula", ["1 / (a - 1.05)", "tan(a + 0.5)", "atan2(a - 1.03, -1)"])
def test_poles_and_jumps_are_never_proven(formula):
    assert not worst_case(chain(formula, a="1 ±0.1")).proven


def test_parts_that_cannot_be_assembled_fail():
    case = replace(chain("sqrt(c^2 - a^2)", c="10 ±0.1", a="9.9 ±0.1"), maximum=5)
    found = worst_case(case)
    assert (found.holds, found.proven) == (False, False)
    assert found.unassembled["a"] > found.unassembled["c"]
    assert (found.minimum, found.maximum) == pytest.approx((0, math.sqrt(10.1**2 - 9.8**2)), abs=2e-3)
    assert adequacy(case).corner_error == math.inf


def test_a_sum_is_adequate_and_so_is_the_clutch():
    assert adequacy(chain(None, a="10 ±0.3")).probability == 1
    assert adequacy(chain("a - b", a="10 ±0.3", b="2 ±0")).adequate
    found = adequacy(CLUTCH)
    assert (found.adequate, found.corners) == (True, 8)
    assert found.corner_error == pytest.approx(7.01839 - 0.98061 - 5.95737, abs=2e-5)
    assert "corner" in adequacy(CLUTCH, allowance=0.03).reasons[0]
    assert "bound" in adequacy(CLUTCH, radius=0.1).reasons[0]


def test_adequacy_of_a_square_in_closed_form():
    # a is uniform on 0..2. The linear field is −1..3, which a² leaves beyond √3.
    found = adequacy(chain("a^2", "uniform", a="1 ±1"), trials=200_000)
    assert found.probability == pytest.approx(math.sqrt(3) / 2, abs=3e-3)
    assert (found.corner_error, found.radius, found.linear_radius) == pytest.approx((1, 1.98**2 - 1, 1.98), abs=0.01)
    assert len(found.reasons) == 3


def test_the_radius_of_a_vector_is_rayleigh():
    class Point(Opaque):
        def vector(self, values):
            return np.array([values["x"], values["y"]])

    found = adequacy(replace(chain("x", x="5 ±0.3", y="5 ±0.3"), function=Point(Formula("x"))), trials=100_000)
    assert [found.radius, found.linear_radius] == pytest.approx([0.1 * math.sqrt(2 * math.log(100))] * 2, rel=0.01)


@pytest.mark.parametrize("bad", [{"epsilon": 0}, {"trials": 10}, {"seed": -1}, {"radius": -1}, {"allowance": "x"}])
def test_bad_adequacy_options(bad):
    with pytest.raises(DimChainError):
        adequacy(CLUTCH, **bad)


def test_nested_functions_share_a_variable_and_round_trip():
    inner = chain("hypot(p, q)", p="3 ±0.1", q="4 ±0.1")
    whole = nest(Chain([Link.parse("a", "3 ±0.1", -1), stand_in(inner, "h")]), {"h": (inner, {"p": "a", "q": "b"})})
    assert {link.name: link.ratio for link in whole.links} == pytest.approx({"a": -0.4, "b": 0.8})
    found = worst_case(whole)
    assert (found.minimum, found.maximum) == pytest.approx((math.hypot(3.1, 3.9) - 3.1, math.hypot(2.9, 4.1) - 2.9))
    assert found.proven
    data = json.loads(json.dumps(whole.function.to_data()))
    assert Composed.from_data(data) == whole.function
    for damaged in ({}, {**data, "outer": {"kind": "?"}}, {**data, "inner": [1]}):
        with pytest.raises(DimChainError):
            Composed.from_data(damaged)
