"""Laws, measurements, correlation and the other sources of variation, against scipy and hand calculations."""

import math
import statistics

import numpy as np
import pytest
from scipy import stats

from dimchain import Chain, DimChainError, Link, monte_carlo, statistical, worst_case
from dimchain.core.laws import measured_law
from dimchain.core.measurements import measurement_text, read_measurements
from dimchain.core.sources import source_link
from dimchain.core.thermal import Heated, at_temperature, with_temperature
from dimchain.solvers.sampling import draw_links

DATA = [10.02, 10.05, 9.98, 10.01, 10.07, 10.03, 9.99, 10.04, 10.0, 10.06]
# On the field 9.7..10.3.
REFERENCES = {
    "normal": stats.norm(10, 0.1),
    "uniform": stats.uniform(9.7, 0.6),
    "triangular": stats.triang(0.5, 9.7, 0.6),
    "rayleigh": stats.rayleigh(9.7, 0.6 / stats.rayleigh.isf(2 * stats.norm.sf(3))),
    "truncated normal": stats.truncnorm(-3, 3, 10, 0.1),
    "truncated(2, shift=0.5)": stats.truncnorm(-3, 1, 10.15, 0.15),
    "beta(2, 5)": stats.beta(2, 5, 9.7, 0.6),
    "Beta(b=0.5, a=3)": stats.beta(3, 0.5, 9.7, 0.6),
    "process(cp=2, cpk=1.5)": stats.norm(10.075, 0.05),
    "process(cp=2, cpk=1.5, side=-1)": stats.norm(9.925, 0.05),
    "process(cpk=1.5, shift=-0.25)": stats.norm(9.925, 0.05),
    "process(cpk=2)": stats.norm(10, 0.05),
    "gost(k=1.2, alpha=0.2)": stats.norm(10.06, 0.12),
    "gost(λ=0.4, α=−0.2)": stats.norm(9.94, 0.12),
    "gost(lambda2=0.25)": stats.norm(10, 0.15),
    measured_law(DATA): stats.norm(statistics.mean(DATA), statistics.stdev(DATA)),
}


def link(law="normal", name="A", ratio=1):
    return Link(name, 10, 0.3, -0.3, ratio, law)


@pytest.mark.parametrize("law", REFERENCES, ids=lambda law: law[:30])
def test_moments_tails_and_draws_of_each_law(law):
    reference, size = REFERENCES[law], link(law)
    assert (size.mean, size.sigma) == pytest.approx((reference.mean(), reference.std()))
    chain = Chain([size], reference.ppf(1e-6), reference.isf(3e-3))
    assert statistical(chain).reject_rate == pytest.approx(3.001e-3, rel=1e-5)
    tied = Chain([size, link(name="B")], correlations=[("A", "B", 0.5)])
    for each in (chain, tied):
        assert stats.kstest(draw_links(each, 20_000, np.random.default_rng(1))["A"], reference.cdf).pvalue > 1e-3


def test_rayleigh_has_the_coefficients_of_the_handbooks():
    size = link("rayleigh")
    assert (size.sigma / 0.1, (size.mean - 10) / 0.3) == pytest.approx((1.14, -0.28), abs=0.01)


def test_capability_of_measured_data():
    size, sigma = link(measured_law(DATA)), statistics.stdev(DATA)
    assert (size.cp, size.cpk) == pytest.approx((0.1 / sigma, 0.275 / 3 / sigma))
    assert Link("A", 1).cp is None


def test_empirical_data_keeps_its_shape():
    rng = np.random.default_rng(0)
    data = np.concatenate([rng.normal(9.9, 0.01, 300), rng.normal(10.1, 0.01, 100)])
    chain = Chain([link(measured_law(data, keep_shape=True))], maximum=10)
    exact, run = statistical(chain), monte_carlo(chain)
    assert (exact.mean, exact.sigma) == pytest.approx((data.mean(), data.std(ddof=1)))
    assert (exact.reject_rate, run.reject_rate, run.sigma) == pytest.approx((0.25, 0.25, exact.sigma), rel=0.02)


@pytest.mark.parametrize(
    ("text", "column"),
    [
        ("1.5\n2.5\n\n3.5\n", None),
        ("1.5, 2.5, 3.5", None),
        ("1,5 2,5 3,5", None),
        ("1,5;2,5;3,5", None),
        ("Length, mm\r\n1,5\r\n2,5\r\n3,5", None),
        ("part,size\n1,1.5\n2,2.5\n3,3.5", "size"),
        ("a\t1,5\nb\t2,5\nc\t3,5", 2),
        ("1.5 2.5\n3.5", "all"),
    ],
)
def test_pasted_measurements(text, column):
    assert read_measurements(text, column) == [1.5, 2.5, 3.5]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1251"])
def test_a_file_of_measurements(tmp_path, encoding):
    (tmp_path / "sizes.csv").write_text("Размер\n1.5\n2.5\n", encoding)
    assert read_measurements(measurement_text(tmp_path / "sizes.csv")) == [1.5, 2.5]


@pytest.mark.parametrize("laws", [("normal", "normal"), ("uniform", "uniform"), ("rayleigh", "beta(0.5, 2)")])
@pytest.mark.parametrize("value", [-0.7, 0.9])
def test_sizes_have_the_correlation_that_was_asked_for(laws, value):
    a, b = link(laws[0]), link(laws[1], "B", -1)
    chain = Chain([a, b], correlations=[("A", "B", value)])
    sizes = draw_links(chain, 100_000, np.random.default_rng(2))
    assert np.corrcoef(sizes["A"], sizes["B"])[0, 1] == pytest.approx(value, abs=0.004)
    sigma = math.sqrt(a.sigma**2 + b.sigma**2 - 2 * value * a.sigma * b.sigma)
    assert statistical(chain).sigma == pytest.approx(sigma)
    assert statistical(chain).method == ("normal" if laws[0] == "normal" else "normal approximation")


@pytest.mark.parametrize(
    ("kind", "values", "expected"),
    [
        ("float", {"hole": "10 +0.1/0", "pin": "9.8 0/-0.1"}, (0, -0.2, 0.2)),
        ("float", {"hole": "10 +0.1/0", "pin": "9.8 0/-0.1", "pushed": True}, (0.1, 0.1, 0.2)),
        ("float", {"hole": "10 H7", "pin": "10 g6"}, (0, -0.0145, 0.0145)),
        ("float", {"hole": "10 H7", "pin": "10 k6", "pushed": True}, (0, 0, 0.007)),
        ("position", {"tolerance": 0.2}, (0, -0.1, 0.1)),
        ("position", {"tolerance": 0.2, "modifier": "MMC", "size": "10 +0.1/0"}, (0, -0.15, 0.15)),
        ("position", {"tolerance": 0, "modifier": "LMC", "size": "10 ±0.1"}, (0, -0.1, 0.1)),
        ("profile", {"tolerance": 0.4}, (0, -0.2, 0.2)),
        ("profile", {"tolerance": 0.4, "outside": 0.1}, (0, -0.3, 0.1)),
        ("flatness", {"tolerance": 0.05}, (0, -0.025, 0.025)),
        ("runout", {"tolerance": 0.04}, (0, -0.02, 0.02)),
        ("parallelism", {"tolerance": 0.02, "length": 20, "arm": 50}, (0, -0.05, 0.05)),
        ("perpendicularity", {"tolerance": 0.1, "length": 40, "arm": 10}, (0, -0.025, 0.025)),
    ],
)
def test_fields_of_float_and_geometric_tolerances(kind, values, expected):
    found = worst_case(Chain([source_link(kind, **values)]))
    assert (found.nominal, found.minimum, found.maximum) == pytest.approx(expected)


def test_a_steel_rod_in_an_aluminium_housing():
    chain = Chain([Link("housing", 100.2, 0.05, 0), Link("rod", 100, 0, -0.05, -1)], minimum=0.15)
    heated = with_temperature(chain, {"housing": 23, "rod": 12}, -40, 120)
    gap = {t: 100.2 * (1 + 23e-6 * (t - 20)) - 100 * (1 + 12e-6 * (t - 20)) for t in (-40, 20, 120)}
    assert [worst_case(at_temperature(heated, t)).nominal for t in gap] == pytest.approx(list(gap.values()))
    found = worst_case(heated)
    assert (found.nominal, found.minimum, found.maximum) == pytest.approx((0.2, gap[-40], gap[120] + 0.1))
    assert (worst_case(chain).holds, found.holds) == (True, False)


def test_temperature_goes_through_a_closing_function():
    chain = Chain([Link("a", 30), Link("b", 40)], formula="a * b")
    heated = with_temperature(chain, {"a": 500, "b": 1000}, 20, 220)
    assert heated.links[-1].ratio == pytest.approx(1200 * 1500e-6)
    hot = at_temperature(heated, 220)
    assert (hot.nominal, monte_carlo(hot).mean) == pytest.approx((1200 * 1.1 * 1.2,) * 2)
    assert [each.ratio for each in hot.links] == pytest.approx([48 * 1.1, 33 * 1.2, 48 * 0.015 + 33 * 0.04])
    found = worst_case(heated)
    assert (found.minimum, found.maximum, found.proven) == (pytest.approx(1200), pytest.approx(1584), True)
    assert Heated.from_data(heated.function.to_data()) == heated.function


def three(*correlations, law="normal"):
    return Chain([link(law, name) for name in "ABC"], correlations=correlations)


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: link("beta(2)"), "needs a and b"),
        (lambda: link("beta(0, 1)"), "between 0.2 and 1000"),
        (lambda: link("beta(nan, 1)"), "finite"),
        (lambda: link("beta(1, 2, 3)"), "takes a, b"),
        (lambda: link("uniform(1)"), "no arguments"),
        (lambda: link("process(cp=1, cpk=1.2)"), "cannot pass Cp"),
        (lambda: link("process(1, 1, 0)"), "Leave one out"),
        (lambda: link("gost(k=1, lambda=0.3)"), "one of k"),
        (lambda: link(None), "Unknown distribution"),
        (lambda: measured_law(DATA[:9]), "needs 10 to 10000 measurements, not 9"),
        (lambda: measured_law(DATA, keep_shape=True), "needs 30"),
        (lambda: measured_law([1.0] * 10), "no scatter"),
        (lambda: read_measurements("1,10.1\n2,10.2"), "2 columns"),
        (lambda: read_measurements("a,b\n1,10.1", "c"), "no column 'c'"),
        (lambda: read_measurements("10.1\n10.2x"), "Line 2"),
        (lambda: measurement_text("no such file.csv"), "no file"),
        (lambda: three(("A", "B", 1)), "singular"),
        (lambda: three(("A", "B", 1.5)), "impossible"),
        (lambda: three(("A", "B", -0.5), ("B", "C", -0.5), ("A", "C", -0.5)), "A, B, C are singular"),
        (lambda: three(("A", "B", 0.9), ("B", "C", 0.9), ("A", "C", -0.9)), "impossible together"),
        (lambda: three(("A", "B", -0.99), law="rayleigh"), "laws allow only"),
        (lambda: three(("A", "D", 0.5)), "not a link"),
        (lambda: three(("A", "B", 0.5), ("B", "A", 0.2)), "repeats"),
        (lambda: source_link("float", hole="50 H7", pin="50 s6"), "no clearance"),
        (lambda: source_link("float", hole="10", pin="9 h7"), "with its tolerance"),
        (lambda: source_link("position", tolerance=0.1, modifier="MMC"), "Give the feature"),
        (lambda: source_link("parallelism", tolerance=0.1), "takes tolerance, length, arm"),
        (lambda: source_link("flatness", tolerance=-1), "above zero"),
        (lambda: with_temperature(three(), {"A": 12}, 0, 50), "coefficient of B, C"),
        (lambda: with_temperature(Chain([link()]), {"A": 12e-6}, 0, 50), "12 for steel"),
        (lambda: with_temperature(Chain([link()]), {"A": 12}, 50, 0), "Swap"),
    ],
)
def test_refusals(make, cause):
    with pytest.raises(DimChainError, match=cause):
        make()
