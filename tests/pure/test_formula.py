import math
from dataclasses import replace

import numpy as np
import pytest

from dimchain import Chain, DimChainError, Link
from dimchain.core.formula import Formula, reference
from dimchain.core.function import ClosingFunction

CLUTCH = "degrees(acos((a + c) / (e - c)))"
LINKS = [Link("a", 27.645, 0.05, -0.05), Link("c", 11.43, 0.01, -0.01), Link("e", 50.8, 0.0125, -0.0125)]


def test_one_way_clutch_ratios():
    chain = Chain(LINKS, formula=CLUTCH)
    assert chain.nominal == pytest.approx(7.01839, abs=5e-6)
    assert [link.ratio for link in chain.links] == pytest.approx([-11.9105, -23.7317, 11.8212], abs=5e-5)


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("-a^2", -4),
        ("a^b^a", 512),
        ("a**-1 − b × 2", -5.5),
        ("a - b - 1", -2),
        ("12 / a / b", 2),
        ("min(b, 7, a) + max(a, b) + hypot(a, b, 6)", 12),
        ("atan2(a, b) + tan(a) * sin(b) - cos(pi * a)", math.atan2(2, 3) + math.tan(2) * math.sin(3) - 1),
        ("log(a) * log10(b) + exp(a) / sqrt(b)", math.log(2) * math.log10(3) + math.exp(2) / math.sqrt(3)),
        ("asin(a / b) + atan(b) + abs(a - b) + radians(a)", math.asin(2 / 3) + math.atan(3) + 1 + math.pi / 90),
        ("1.5e1", 15),
    ],
)
def test_values_and_ratios(text, value):
    formula, point = Formula(text), {"a": 2.0, "b": 3.0}
    assert formula({"a": np.full(2, 2.0), "b": np.full(2, 3.0)}).tolist() == pytest.approx([value] * 2)
    assert formula.linearised(point)[1] == pytest.approx(ClosingFunction.linearised(formula, point)[1], rel=1e-6)


@pytest.mark.parametrize("name", ["Pad.Length", "Left cover.Pad (2)", "pi", "sin", "a}b", "Длина", "2nd", "lambda"])
def test_any_link_name_can_be_used_and_renamed(name):
    chain = Chain([Link(name, 3)], formula=f"2 * {reference(name)} + sin(0 * pi)")
    assert chain.nominal == 6
    assert chain.function.renamed({name: "x y"}).text == "2 * {x y} + sin(0 * pi)"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("a +", "ends where"),
        ("a c", "operator"),
        ("(a", r"needs '\)'"),
        ("a[0]", "character 2"),
        ("open(a)", "Unknown function"),
        ("sqrt(a, c)", "one argument"),
        ("b", "not a link"),
        ("1e999", "finite"),
        ("9^9^9^9", "no value"),
        ("sqrt(c - a)", "no value"),
        ("sqrt(a - 27.645)", "dead point"),
        ("(" * 50 + "a" + ")" * 50, "nested"),
        ("a+" * 2000 + "a", "characters"),
        (5, "text"),
    ],
)
def test_bad_formulas_name_their_cause(text, cause):
    with pytest.raises(DimChainError, match=cause):
        Chain(LINKS, formula=text)


def test_degrees_are_not_taken_for_radians():
    links = [Link("t", 30, unit="deg")]
    for text in ("sin(t)", "tan(t / 2)", "cos(90 - t)"):
        with pytest.raises(DimChainError, match="radians"):
            Chain(links, formula=text)
    for text in ("sin(radians(t))", "sin(t * pi / 180)", "sin(t / 180 * pi)"):
        assert Chain(links, formula=text).nominal == pytest.approx(0.5)


def test_replace_keeps_or_changes_the_formula():
    chain = Chain(LINKS, formula=CLUTCH)
    assert replace(chain, minimum=6).function == Formula(CLUTCH)
    assert replace(chain, formula="e - a").nominal == pytest.approx(23.155)
    assert replace(chain, function=Formula("a")).formula == "a"
    for linear in (replace(chain, function=None), replace(chain, formula=None)):
        assert (linear.function, linear.formula, linear.nominal) == (None, None, chain.nominal)
    assert Chain(LINKS, function=Formula.from_data(chain.function.to_data())) == chain
    with pytest.raises(DimChainError, match="not both"):
        Chain(LINKS, formula="a", function=Formula("c"))
