import math

import pytest

from dimchain import Chain, DimChainError, Link, modified_rss, monte_carlo, statistical, worst_case


def stack(*sizes, **options):
    """A chain from sizes; a leading minus makes a link decreasing."""
    links = [Link.parse(f"L{i}", size.lstrip("-"), -1 if size[0] == "-" else 1) for i, size in enumerate(sizes)]
    return Chain(links, **options)


def limits(result):
    return result.minimum, result.maximum


def test_ozhikenov_pressure_sensor():
    chain = stack("13.7 0/-0.11", "-1.2 ±0.05", "2.3 ±0.05", "-13.7 0/-0.18")
    worst, scatter = worst_case(chain), statistical(chain)
    assert (worst.nominal, worst.upper, worst.lower) == pytest.approx((1.1, 0.28, -0.21))
    assert (scatter.mean, scatter.sigma) == pytest.approx((1.135, 0.042328), abs=1e-6)
    assert worst.contributions["L3"] == pytest.approx(0.18 / 0.49)
    assert scatter.contributions["L3"] == pytest.approx(0.0324 / 0.0645)


def test_drake_motor():
    chain = stack(
        *("-0.375 0/-0.031", "0.032 ±0.002", "0.060 ±0.003", "0.438 0/-0.015", "0.438 0/-0.015", "0.120 ±0.005"),
        *("0.120 ±0.005", "1.5 +0.010/-0.004", "0.450 ±0.007", "-3.019 +0.012/0", "0.300 ±0.030"),
    )
    assert limits(worst_case(chain)) == pytest.approx((0.0615 - 0.0955, 0.0615 + 0.0955))
    assert limits(statistical(chain)) == pytest.approx((0.0615 - 0.0381, 0.0615 + 0.0381), abs=5e-5)
    assert limits(modified_rss(chain)) == pytest.approx((0.0615 - 0.0505, 0.0615 + 0.0505), abs=5e-5)
    assert limits(modified_rss(stack("10 ±0.1", "5"))) == pytest.approx((14.9, 15.1))


def test_jcgm_101_four_uniform_links():
    half = math.sqrt(3)
    chain = Chain([Link(name, 0, half, -half, distribution="uniform") for name in "abcd"], risk=0.05)
    assert limits(monte_carlo(chain, trials=10**6, seed=1)) == pytest.approx((-3.8794, 3.8794), abs=0.015)
    assert statistical(chain).maximum == pytest.approx(3.92, abs=1e-3)
    within = Chain(chain.links, -3.8794, 3.8794)
    assert statistical(within).reject_rate == pytest.approx(0.05, rel=1e-3)


@pytest.mark.parametrize(
    ("chain", "expected"),
    [
        (stack("2 +0.2/+0.1"), (2.1, 2.2)),
        (stack("50 s6"), (50.043, 50.059)),
        (stack("10 ±0.1", "0 +0.2/0"), (9.9, 10.3)),
        (stack("20 ±0.1", "-10 +0.2/0"), (9.7, 10.1)),
        (Chain([Link.parse("A", "10 ±0.3", ratio=0.5)]), (4.85, 5.15)),
    ],
)
def test_worst_case_where_other_tools_slip(chain, expected):
    assert limits(worst_case(chain)) == pytest.approx(expected)


def test_a_zero_nominal_still_scatters():
    assert statistical(stack("10 ±0.1", "0 ±0.2")).upper == pytest.approx(0.2236, abs=1e-4)


def test_monte_carlo_centres_on_the_field():
    assert monte_carlo(stack("10 +5/-1"), seed=1).mean == pytest.approx(12, abs=0.02)


@pytest.mark.parametrize(("law", "sigma"), [("normal", 0.1), ("uniform", 0.17321), ("triangular", 0.12247)])
@pytest.mark.parametrize("solve", [statistical, monte_carlo])
def test_sigma_of_each_law(solve, law, sigma):
    assert solve(Chain([Link.parse("A", "10 ±0.3", distribution=law)])).sigma == pytest.approx(sigma, rel=0.01)


def test_a_result_on_its_limit_passes():
    assert worst_case(stack("0.1 ±0.1", "0.2 ±0.1", minimum=0.1, maximum=0.5)).holds
    assert not worst_case(stack("0.1 ±0.1", "0.2 ±0.1", maximum=0.499999)).holds
    for solve in (statistical, monte_carlo):
        exact = solve(stack("0.1", "0.2", maximum=0.3))
        assert (exact.holds, exact.reject_rate) == (True, 0)


def test_reject_rate_and_capability():
    both = statistical(stack("10 ±0.3", minimum=9.8, maximum=10.4))
    assert (both.reject_rate, both.cp, both.cpk) == pytest.approx((0.02278180, 1, 2 / 3))
    one = stack("10 ±0.3", maximum=10.1)
    assert (statistical(one).reject_rate, statistical(one).cp) == (pytest.approx(0.15865525), None)
    assert monte_carlo(one, seed=2).reject_rate == pytest.approx(0.1587, abs=0.005)
    assert statistical(stack("10 ±0.3")).holds is None


def test_a_seed_repeats_a_run():
    chain = stack("10 ±0.3")
    assert monte_carlo(chain, seed=3).mean == monte_carlo(chain, seed=3).mean != monte_carlo(chain, seed=4).mean


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: Link("A", math.nan), "finite"),
        (lambda: Link("A", 1, ratio=math.inf), "finite"),
        (lambda: Link("A", "1"), "must be a number"),
        (lambda: Link("A", -1), "negative"),
        (lambda: Link("A", 1, upper=-0.1, lower=0.1), "below the lower"),
        (lambda: Link("A", 1, distribution="bell"), "bell"),
        (lambda: Link("A", 10, 0.1, 0, fit="H7"), "not those of H7"),
        (lambda: Chain([]), "one or more links"),
        (lambda: Chain([Link("A", 1), Link("A", 2)]), "own name"),
        (lambda: stack("1", minimum=2, maximum=1), "below the minimum"),
        (lambda: stack("1", minimum=math.nan), "finite"),
        (lambda: stack("1", risk=3), "risk"),
        (lambda: monte_carlo(stack("1"), trials=0), "trials"),
        (lambda: monte_carlo(stack("1"), seed=-1), "seed"),
    ],
)
def test_bad_input_names_the_cause(make, cause):
    with pytest.raises(DimChainError, match=cause):
        make()
