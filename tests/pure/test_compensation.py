"""Selective assembly, fitting and adjustment."""

import math
from dataclasses import replace
from statistics import NormalDist

import numpy as np
import pytest

from dimchain import Chain, DimChainError, Link
from dimchain.core.design import Design
from dimchain.solvers.compensation import adjustment, fitting, selective_assembly, shim_set

PHI = NormalDist().cdf


def press_fit(law="normal", limits=(None, None)):
    return Chain([Link.parse("Shaft", "50 s6", 1, law), Link.parse("Hole", "50 H7", -1, law)], *limits)


def test_sorting_50_h7_s6():
    bounds = {"Hole": [0, 0.008, 0.016, 0.025], "Shaft": [0.043, 0.048, 0.055, 0.059]}
    found = selective_assembly(press_fit(), bounds)
    limits = [(round(group.minimum * 1000, 6), round(group.maximum * 1000, 6)) for group in found.groups]
    assert limits == [(35, 48), (32, 47), (30, 43)]
    holes = np.diff([PHI((size - 12.5) / (25 / 6)) for size in (0, 8, 16, 25)])
    shafts = np.diff([PHI((size - 51) / (16 / 6)) for size in (43, 48, 55, 59)])
    assert [group.shares["Hole"] for group in found.groups] == pytest.approx(holes)
    assert [group.shares["Shaft"] for group in found.groups] == pytest.approx(shafts)
    assert found.unmatched["Hole"] == pytest.approx(np.maximum(holes - shafts, 0).sum())
    assert found.scrap["Shaft"] == pytest.approx(0.0027, abs=1e-5)
    (whole,) = selective_assembly(press_fit(), 1).groups
    assert (whole.minimum, whole.maximum) == pytest.approx((0.018, 0.059))


def test_the_fewest_groups_are_found():
    # With n groups the extremes are 34 − 16/n and 43 + 16/n µm.
    found = selective_assembly(press_fit("uniform", (0.03, 0.047)))
    assert (len(found.groups), found.holds) == (4, True)
    assert found.assembled == pytest.approx(1)
    with pytest.raises(DimChainError, match="Even 20 groups"):
        selective_assembly(press_fit(limits=(0.036, 0.041)))


def test_links_that_add_are_paired_large_with_small():
    chain = Chain([Link("A", 10, 0.2, 0), Link("B", 5, 0.1, 0, 2)])
    groups = selective_assembly(chain, 2).groups
    assert groups[0].deviations == {"A": (0.1, 0), "B": (0.1, 0.05)}
    assert [(group.minimum, group.maximum) for group in groups] == [pytest.approx((20.1, 20.3))] * 2


def test_groups_statistically():
    chain = Chain([*press_fit("uniform").links, Link("Coat", 0, 0.006, -0.006)])
    first = selective_assembly(chain, 2, analysis="statistical").groups[0]
    half = 3 * math.sqrt(0.008**2 / 12 + 0.0125**2 / 12 + 0.002**2)
    assert (first.minimum, first.maximum) == pytest.approx((0.04075 - half, 0.04075 + half), abs=1e-6)


def stack(spacer=(0, 0), ratio=-1, **design):
    """Without the spacer's own tolerance, the gap is 0..1.78."""
    links = [
        Link("Housing", 100, 1, 0, 1, "uniform"),
        Link("Shaft", 95, 0, -0.78, -1, "uniform"),
        Link("Spacer", 5 / abs(ratio), *spacer, ratio, "uniform", design=Design(**design)),
    ]
    return Chain(links, 0.1, 0.3, offset=0 if ratio < 0 else -10)


def test_fitting_a_spacer():
    # The widest gap, 1.78 + 0.1, must come down to 0.3 before anything is removed.
    found = fitting(stack((0, -0.1)), "Spacer", accuracy=0.02)
    assert str(found.link) == "5 +1.58/+1.48"
    assert (found.stock, found.most_removed) == pytest.approx((1.58, 1.88 - 0.2 + 0.02))
    assert (found.minimum, found.maximum) == pytest.approx((-1.58, 0.3))
    # The corner of three uniform laws: (0.2³ − 0.1³) / (6 × 1 × 0.78 × 0.1) need no work.
    assert found.fitted == pytest.approx(1 - 0.007 / 0.468, abs=0.002)
    assert found.reject_rate == 0


@pytest.mark.parametrize(
    ("ratio", "kind", "field"),
    [(1, "", "5 +0.1/+0.1"), (1, "enclosing", "5 −1.48/−1.48"), (-2, "enclosing", "2.5 −0.05/−0.05")],
)
def test_stock_lies_on_the_side_of_the_material(ratio, kind, field):
    found = fitting(stack(ratio=ratio, kind=kind), "Spacer")
    assert str(found.link) == field
    assert found.most_removed == pytest.approx(1.58 / abs(ratio))


def test_fitting_statistically():
    chain = Chain([Link("A", 20, 0.3, -0.3), Link("K", 19, 0.4, -0.4, -1)], 0.9, 1.1)
    found = fitting(chain, "K", analysis="statistical")
    assert (found.stock, found.most_removed) == pytest.approx((0.4, 0.8))
    assert found.reject_rate == pytest.approx(0.00135, abs=4e-4)


def test_a_compensators_range():
    found = adjustment(stack((0.1, -0.1)), "Spacer")
    assert (found.smallest, found.largest, found.middle, found.travel) == pytest.approx((4.9, 6.48, 5.69, 1.58))
    assert adjustment(stack(ratio=-2), "Spacer").travel == pytest.approx(0.79)
    spread = 6 * math.sqrt((1 + 0.78**2) / 12)
    assert adjustment(stack(), "Spacer", analysis="statistical").travel == pytest.approx(spread - 0.2)
    assert adjustment(replace(stack(), minimum=-1, maximum=1), "Spacer").travel == 0


def test_a_range_of_158_takes_nine_shims():
    found = shim_set(stack(), "Spacer")
    assert [shim.link.nominal for shim in found.shims] == pytest.approx(4.9 + 0.2 * np.arange(9))
    assert found.reject_rate == 0
    assert found.shims[0].serves == pytest.approx((0, 0.2))
    # The foot and the top of the trapezoid that two uniform laws make.
    assert found.shims[0].share == pytest.approx(0.2**2 / 2 / 0.78, abs=0.002)
    assert found.shims[4].share == pytest.approx(0.2, abs=0.004)
    assert sum(shim.share for shim in found.shims) == pytest.approx(1)


@pytest.mark.parametrize("ratio", [-1, 1, -0.7])
def test_every_gap_has_a_shim_whatever_its_own_error(ratio):
    chain = stack((0.01, -0.04), ratio)
    found = shim_set(chain, "Spacer")
    assert len(found.shims) == math.ceil(1.78 / (0.2 - abs(ratio) * 0.05))
    for rest in np.linspace(5, 6.78, 357) + chain.offset:
        ends = [(rest + ratio * shim.link.minimum, rest + ratio * shim.link.maximum) for shim in found.shims]
        assert any(min(end) > 0.1 - 1e-9 and max(end) < 0.3 + 1e-9 for end in ends)
    assert found.reject_rate == 0


def test_a_statistical_set_is_smaller_and_leaves_its_risk():
    chain = Chain([*(Link(f"L{i}", 10, 0.2, -0.2) for i in range(4)), Link("K", 39, 0, -0.02, -1)], 0.95, 1.07)
    worst, likely = (shim_set(chain, "K", analysis=analysis) for analysis in ("worst_case", "statistical"))
    assert (len(worst.shims), len(likely.shims)) == (16, 8)
    assert 0.001 < likely.reject_rate < 0.0032


def test_a_curved_chain_is_compensated_by_its_true_function():
    links = [Link("a", 30, 3, -3, 1, "uniform"), Link("k", 40, 0.02, -0.02, 1, "uniform")]
    chain = Chain(links, 49.8, 50.2, formula="hypot(a, k)")
    found = adjustment(chain, "k")
    assert (found.smallest, found.largest) == pytest.approx((math.sqrt(50.2**2 - 33**2), math.sqrt(49.8**2 - 27**2)))
    assert shim_set(chain, "k", trials=20_000).reject_rate == 0
    assert fitting(chain, "k").link.minimum == pytest.approx(found.largest, abs=1e-3)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: fitting(stack(), "Ring"), "no link 'Ring'"),
        (lambda: fitting(stack(), "Spacer", accuracy=0.3), "coarser"),
        (lambda: fitting(replace(stack(), maximum=None), "Spacer"), "both required limits"),
        (lambda: shim_set(stack((0.1, -0.1)), "Spacer"), "no step between shims"),
        (lambda: shim_set(stack((0.199, 0)), "Spacer"), "1780 sizes"),
        (lambda: shim_set(stack(), "Spacer", trials=1), "trials"),
        (lambda: adjustment(replace(stack(), minimum=6, maximum=6.2), "Spacer"), "go down to -1"),
        (lambda: selective_assembly(press_fit()), "number of groups"),
        (lambda: selective_assembly(press_fit(), 0), "from 1 to 20"),
        (lambda: selective_assembly(press_fit(), 2, links=["Hole"]), "two or more"),
        (lambda: selective_assembly(press_fit(), {"Hole": [0, 8], "Shaft": [43, 48]}), "pass its field"),
    ],
)
def test_bad_input(call, message):
    with pytest.raises(DimChainError, match=message):
        call()
