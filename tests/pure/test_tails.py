"""Reject rates against closed forms, and the methods against each other on seeded random chains."""

import math
import random
from dataclasses import replace
from fractions import Fraction
from itertools import combinations

import numpy as np
import pytest
from scipy import integrate, optimize, stats

from dimchain import Chain, DimChainError, Link, modified_rss, monte_carlo, statistical, worst_case
from dimchain.core.errors import Cancelled
from dimchain.solvers.tally import Tally

BOUNDED = ["uniform", "triangular", "truncated(2, shift=0.3)", "beta(2, 5)", "beta(0.5, 0.8)"]
LAWS = [*BOUNDED, "normal", "rayleigh", "process(cp=1.2, cpk=0.9)", "gost(k=1.3, alpha=-0.2)"]


def links(law, widths):
    return [Link(f"{law}{i}", 0, width, 0, distribution=law) for i, width in enumerate(widths)]


def irwin_hall(count, x):
    """The chance that a sum of `count` uniform values on 0..1 is below x, in exact arithmetic."""
    terms = ((-1) ** k * math.comb(count, k) * (Fraction(x) - k) ** count for k in range(math.floor(x) + 1))
    return float(sum(terms) / math.factorial(count))


@pytest.mark.parametrize("rate", [0.3, 1e-3, 1e-6, 1e-9])
@pytest.mark.parametrize(("law", "count"), [("uniform", n) for n in (1, 2, 3, 20, 100)] + [("triangular", 10)])
def test_sums_of_uniform_links(law, count, rate):
    parts = 2 if law == "triangular" else 1
    limit = optimize.brentq(lambda x: irwin_hall(count * parts, x) - rate, 0, count * parts / 2, xtol=1e-15)
    found = statistical(Chain(links(law, [parts] * count), limit, count * parts - limit))
    assert (found.reject_rate, found.method) == (pytest.approx(2 * rate, rel=0.003), "convolution")


@pytest.mark.parametrize("widths", [(1, 1e-3), (1, 1e-6), (5, 1, 0.2, 0.01), (1, 1, 1e-4, 1e-4, 1e-4)])
def test_uniform_links_of_very_different_widths(widths):
    def below(x):
        sets = (each for size in range(len(widths) + 1) for each in combinations(map(Fraction, widths), size))
        total = sum((-1) ** len(each) * max(Fraction(x) - sum(each), 0) ** len(widths) for each in sets)
        return float(total / math.factorial(len(widths)) / math.prod(map(Fraction, widths)))

    limit = optimize.brentq(lambda x: below(x) - 1e-6, 0, 1, xtol=1e-15)
    assert statistical(Chain(links("uniform", widths), limit)).reject_rate == pytest.approx(1e-6, rel=0.003)


@pytest.mark.parametrize("sigma", [1e-5, 0.01, 0.3, 50])
def test_a_uniform_and_a_normal_link(sigma):
    def above(x):
        loss = [stats.norm.pdf(z) - z * stats.norm.sf(z) for z in ((x - 1) / sigma, x / sigma)]
        return sigma * (loss[0] - loss[1])

    limit = optimize.brentq(lambda x: above(x) - 1e-6, 0, 1 + 6 * sigma, xtol=1e-14)
    chain = Chain([*links("uniform", [1]), Link("n", 0, 3 * sigma, -3 * sigma)], maximum=limit)
    assert statistical(chain).reject_rate == pytest.approx(1e-6, rel=0.003)


@pytest.mark.parametrize(("side", "limit"), [("maximum", 1.42), ("minimum", -0.925)])
def test_skewed_links_in_opposite_directions(side, limit):
    runout, beta = stats.rayleigh(0, 1 / stats.rayleigh.isf(2 * stats.norm.sf(3))), stats.beta(2, 5)
    tail = runout.sf if side == "maximum" else runout.cdf
    expected = integrate.quad(lambda x: beta.pdf(x) * tail(limit + x), 0, 1, points=[0.925], epsabs=1e-16)[0]
    chain = Chain([*links("rayleigh", [1]), Link("b", 0, 1, 0, -1, "beta(2, 5)")], **{side: limit})
    assert 1e-8 < expected < 1e-5
    assert statistical(chain).reject_rate == pytest.approx(expected, rel=0.003)


def random_chain(seed, laws=LAWS):
    """With limits that reject a few per cent."""
    rng, made = random.Random(seed), []
    for i in range(rng.randint(1, 12)):
        lower, ratio = rng.uniform(-0.3, 0.1), rng.choice([1, -1, rng.uniform(-3, 3)])
        made.append(
            Link(f"L{i}", rng.uniform(0, 500), lower + 10 ** rng.uniform(-3, 0), lower, ratio, rng.choice(laws))
        )
    found = statistical(Chain(made))
    return Chain(made, found.mean - rng.uniform(1, 3) * found.sigma, found.mean + rng.uniform(1, 3) * found.sigma)


def assert_agree(exact, run):
    assert run.mean == pytest.approx(exact.mean, abs=5 * exact.sigma / math.sqrt(run.trials))
    assert run.sigma == pytest.approx(exact.sigma, rel=0.015)


@pytest.mark.parametrize("seed", range(30))
def test_convolution_lies_in_the_interval_of_both_samplers(seed):
    chain = random_chain(seed)
    formula = " + ".join(f"({link.ratio:.15f}) * {link.name}" for link in chain.links)
    for each in (chain, replace(chain, formula=formula)):
        run = monte_carlo(each, seed=seed, confidence=0.99999)
        assert run.reject_interval[0] <= statistical(chain).reject_rate <= run.reject_interval[1]
        assert_agree(statistical(chain), run)


@pytest.mark.parametrize("seed", range(10))
def test_correlated_chains_agree_with_simulation(seed):
    chain = random_chain(seed)
    names = [link.name for link in chain.links[:4]]
    chain = replace(chain, correlations=[(*pair, 0.6) for pair in combinations(names, 2)])
    assert_agree(statistical(chain), monte_carlo(chain, 50_000, seed))
    assert sum(statistical(chain).contributions.values()) == pytest.approx(1)


@pytest.mark.parametrize("seed", range(20))
def test_bounded_laws_stay_within_the_worst_case(seed):
    chain = random_chain(seed, BOUNDED)
    worst, rss = worst_case(chain), modified_rss(chain)
    chain = replace(chain, minimum=worst.minimum, maximum=worst.maximum)
    assert statistical(chain).reject_rate == monte_carlo(chain, 20_000).rejects == 0
    plain = statistical(Chain([replace(link, distribution="normal") for link in chain.links]))
    assert plain.maximum - 1e-9 <= rss.maximum
    assert (rss.maximum > worst.maximum + 1e-9) == (len(chain.links) == 2)


@pytest.mark.parametrize("seed", range(20))
def test_tails_add_up_and_mirror(seed):
    chain = random_chain(seed)
    below, above = (
        replace(chain, minimum=low, maximum=high) for low, high in ((chain.minimum, None), (None, chain.minimum))
    )
    assert statistical(below).reject_rate + statistical(above).reject_rate == pytest.approx(1, abs=2e-4)
    mirrored = Chain([replace(link, ratio=-link.ratio) for link in chain.links[::-1]], -chain.maximum, -chain.minimum)
    assert statistical(mirrored).reject_rate == pytest.approx(statistical(chain).reject_rate, rel=1e-6)


@pytest.mark.parametrize("options", [{"trials": 400_001}, {"precision": 0.01}])
def test_threads_change_nothing(options):
    chain = random_chain(5)
    for each in (chain, replace(chain, formula=" * ".join(link.name for link in chain.links[:2]), minimum=None)):
        assert monte_carlo(each, threads=1, **options) == monte_carlo(each, threads=3, **options)


def test_no_rejects_is_a_bound():
    run = monte_carlo(Chain(links("uniform", [1]), -1, 2), 10**5)
    assert run.reject_interval == pytest.approx((0, 3.689e-5), rel=1e-3)
    run = monte_carlo(Chain(links("uniform", [1]), 0.01), 1000)
    assert run.reject_interval == pytest.approx(tuple(stats.binomtest(run.rejects, 1000).proportion_ci()))


def test_a_run_to_a_precision_stops_when_it_has_it():
    chain = Chain(links("uniform", [1]), 1e-3)
    run = monte_carlo(chain, precision=0.1)
    assert run.precise and 3e5 < run.trials < 6e5  # (1.96 / 0.1)² rejects.
    assert run.reject_interval == pytest.approx((run.reject_rate,) * 2, rel=0.1)
    short = monte_carlo(chain, 10**5, precision=0.1)
    assert (short.precise, short.trials) == (False, 10**5)


def test_what_cannot_be_assembled_is_rejected():
    chain = Chain([Link("a", 1, 3, -1, distribution="uniform")], maximum=1.5, formula="sqrt(a - 0.4)")
    run = monte_carlo(chain)
    assert (run.unassembled / run.trials, run.reject_rate) == pytest.approx((0.1, 0.1 + 1.35 / 4), abs=0.005)
    assert run.mean == pytest.approx(2 / 3 * math.sqrt(3.6), abs=0.01)
    assert monte_carlo(replace(chain, maximum=5)).holds is False
    assert statistical(chain).method == "linear estimate"


def test_progress_rises_and_can_cancel():
    seen = []

    def progress(done):
        seen.append(done)
        if len(seen) == 5:
            raise Cancelled

    with pytest.raises(Cancelled):
        monte_carlo(random_chain(1), 10**9, progress=progress)
    assert 0 < seen[0] < seen[4] < 0.01


@pytest.mark.parametrize("draw", ["standard_normal", "standard_cauchy", "clipped"])
def test_the_tally_summarises_as_numpy_does(draw):
    rng = np.random.default_rng(3)
    values = np.maximum(rng.standard_normal(200_000), 0) if draw == "clipped" else getattr(rng, draw)(200_000)
    low, high = Tally.span(values[:50_000], 0)
    tally = Tally.of(values[:50_000], low, high).merged(Tally.of(values[50_000:], low, high))
    shares = [0, 1e-5, 0.00135, 0.3, 0.99865, 1 - 1e-5, 1]
    assert tally.quantiles(shares) == pytest.approx(np.quantile(values, shares), abs=(high - low) / 2**14)
    assert (tally.mean, tally.sigma) == pytest.approx((values.mean(), values.std(ddof=1)))


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"trials": 10**9 + 1}, "2 to 1,000,000,000"),
        ({"trials": 10.5}, "whole number"),
        ({"threads": 0}, "threads"),
        ({"confidence": 95}, "such as 0.95"),
        ({"precision": 0.1}, "needs a requirement"),
    ],
)
def test_bad_runs_are_refused(options, cause):
    with pytest.raises(DimChainError, match=cause):
        monte_carlo(Chain(links("uniform", [1])), **options)
