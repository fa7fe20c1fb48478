"""The textbook methods, and what all methods share."""

import itertools
import json
import math
from dataclasses import asdict, replace

import numpy as np
import pytest

from dimchain import Chain, DimChainError, Link, allocate, statistical, worst_case
from dimchain.core import iso286
from dimchain.core.design import Design
from dimchain.core.laws import measured_law
from dimchain.solvers.allocation import Genetics, Impossible

FIXED = Design(fixed=True)
SHARING = ["optimal", "equal", "grade", "proportional", "cost"]
SOLVERS = {"worst_case": worst_case, "statistical": statistical}


def sizes(found, index=0):
    return [str(link) for link in found.chains[index].links]


def tolerances(found):
    return [link.tolerance for link in found.chains[0].links]


def bearing_stack(maximum=1.4):
    links = [Link("A", 47, 0.3, -0.3), Link("B", 21, 0.2, -0.2, -1), Link("C", 25, 0, -0.12, -1, design=FIXED)]
    return Chain(links, 1, maximum, name="Gap")


def textbook():
    links = [Link(f"A{i}", abs(s), ratio=math.copysign(1, s)) for i, s in enumerate((101, 50, -5, -140, -5), 1)]
    return Chain(links, 1, 1.75)


def test_equal_tolerances_go_into_the_material():
    found = allocate([bearing_stack()], "equal")
    assert sizes(found) == ["47 +0.14/0", "21 0/−0.14", "25 0/−0.12"]
    assert (found.error, found.proven, found.holds) == (0, True, True)


def test_equal_tolerances_statistically():
    # √((0.4² − 0.12²) / 2) = 0.26981
    found = allocate([bearing_stack()], "equal", analysis="statistical")
    assert tolerances(found) == pytest.approx([0.269, 0.269, 0.12])
    assert statistical(found.chains[0]).mean == pytest.approx(1.2, abs=1e-3)


def test_the_kind_places_the_field_and_one_link_is_solved():
    a, b, c = bearing_stack().links
    links = [replace(a, design=Design(kind="enclosed")), replace(b, design=Design(compensating=True)), c]
    assert sizes(allocate([Chain(links, 1, 1.4)], "equal"))[:2] == ["47 0/−0.14", "21 −0.14/−0.28"]
    links[0] = replace(a, design=Design(kind="other"))
    assert sizes(allocate([Chain(links, 1, 1.4)], "equal"))[:2] == ["47 ±0.07", "21 −0.07/−0.21"]


def test_tolerance_units_are_the_published_ones():
    units = [iso286.tolerance_unit(size) * 1000 for size in (2, 5, 50, 101, 140, 500, 501, 3150)]
    assert units == pytest.approx([0.54, 0.73, 1.56, 2.17, 2.52, 3.89, 4.34, 13.32], abs=0.006)
    assert round(0.75 / sum(iso286.tolerance_unit(link.nominal) for link in textbook().links)) == 97


def test_one_grade_tightens_one_link():
    found = allocate([textbook()], "grade")
    assert [link.fit for link in found.chains[0].links] == ["H11", "H11", "h11", "", "h11"]
    assert sizes(found)[3] == "140 0/−0.22"


def test_one_grade_statistically():
    # a = 750 / √(2.17² + 1.56² + 2.52² + 2 × 0.73²) = 197, nearest to IT12's 160.
    found = allocate([textbook()], "grade", analysis="statistical")
    assert [link.fit[1:] for link in found.chains[0].links] == ["12", "12", "12", "", "12"]
    assert tolerances(found)[3] == pytest.approx(math.sqrt(0.75**2 - 0.35**2 - 0.25**2 - 2 * 0.12**2), abs=1e-3)


def test_one_grade_steps_down_when_one_link_cannot_make_up_the_difference():
    # a = 1700 / (20 × 1.0) is nearer to IT11 (110 µm here) than to IT10 (70 µm).
    chain = Chain([Link(f"L{i}", 15, ratio=(-1) ** i) for i in range(20)], 0, 1.85)
    assert sum(link.fit[1:] == "10" for link in allocate([chain], "grade").chains[0].links) == 19


def test_proportional_scaling_keeps_the_shape():
    chain = Chain([Link("A", 30, 0.3, -0.3), Link("B", 20, 0, -0.2, -1), Link("Joint", 1)], 10.85, 11.25)
    found = allocate([chain], "proportional")
    assert sizes(found) == ["30 ±0.15", "20 0/−0.1", "1"]
    assert "Joint keeps its tolerance" in found.notes[0]


def test_one_unknown_links_deviations():
    chain = Chain([Link("A", 90), Link.parse("Z", "0.34..0.85", -1)], 89.13, 90)
    link = allocate([chain], "deviations", link="A").links["A"]
    assert (link.minimum, link.maximum) == pytest.approx((89.98, 90.34))


def test_one_unknown_links_nominal():
    chain = Chain([Link("A", 47, 0.1, 0), Link.parse("B", "10 h9", -2)], 1, 1.3)
    # 47.05 − 2 × (B − 0.018) = 1.15, and h9 is wider at that size.
    assert sizes(allocate([chain], "nominal", link="B")) == ["47 +0.1/0", "22.968 0/−0.036"]
    with pytest.raises(Impossible, match="would have to be −"):
        allocate([replace(chain, minimum=60, maximum=61)], "nominal", link="B")


def test_one_link_in_two_chains_gets_what_both_accept():
    chains = [Chain([Link("A", 10)], 9.9, 10.2), Chain([Link("A", 10, ratio=-2), Link("B", 30)], 9.4, 9.9)]
    assert str(allocate(chains, "deviations", link="A").links["A"]) == "10 +0.2/+0.05"


@pytest.mark.parametrize(("analysis", "power"), [("worst_case", 1), ("statistical", 2)])
def test_least_cost_agrees_with_lagrange(analysis, power):
    costs, ratios, k = np.array([1, 8, 27.0]), np.array([1, -2, 0.5]), 2
    links = [Link(f"L{i}", 20, ratio=ratios[i], design=Design(cost=costs[i], cost_exponent=k)) for i in range(3)]
    best = (costs / abs(ratios) ** power) ** (1 / (k + power))
    best *= 0.6 / ((abs(ratios) * best) ** power).sum() ** (1 / power)
    found = allocate([Chain(links, -10.3, -9.7)], "cost", analysis=analysis)
    assert tolerances(found) == pytest.approx(best, abs=1e-3)
    assert found.cost == pytest.approx((costs / best**k).sum(), rel=0.02)


def test_least_cost_over_two_chains():
    # 1/S + 2/(0.3 − S) is least at S = 0.3 / (1 + √2).
    chains = [Chain([Link("S", 10), Link(name, 10, ratio=-1)], 0, 0.3, name=name) for name in "AB"]
    assert allocate(chains, "cost").links["S"].tolerance == pytest.approx(0.3 / (1 + math.sqrt(2)), abs=1e-3)


def test_least_cost_by_tables():
    tables = [[(0.02, 9), (0.05, 5), (0.2, 1)], [(0.03, 20), (0.1, 4), (0.15, 3)], [(0.01, 6), (0.0805, 2), (0.3, 0)]]
    links = [Link(f"L{i}", 20, design=Design(cost_table=table)) for i, table in enumerate(tables)]
    fitting = (rows for rows in itertools.product(*tables) if sum(width for width, _ in rows) <= 0.32)
    assert allocate([Chain(links, 60, 60.32)], "cost").cost == min(sum(cost for _, cost in rows) for rows in fitting)
    mixed = allocate([Chain([links[0], Link("F", 20)], 40, 40.32)], "cost")
    assert tolerances(mixed) == pytest.approx([0.05, 0.27])  # 5 + 1/0.27, against 1 + 1/0.12 and 9 + 1/0.3.


@pytest.mark.parametrize("analysis", SOLVERS)
@pytest.mark.parametrize("method", SHARING)
def test_linked_chains_with_any_ratios_and_laws_hold(method, analysis):
    for seed in range(6):
        rng = np.random.default_rng(seed)
        laws = rng.choice(["normal", "uniform", "rayleigh"], 8)
        links = [Link(f"L{j}", int(rng.integers(5, 90)), 0.1, -0.1, 1, str(laws[j])) for j in range(8)]
        links[2] = replace(links[2], upper=0, lower=-0.02, design=FIXED)
        chains = []
        for part in (links[:5], links[3:]):
            own = [replace(link, ratio=float(rng.choice([1, -1, 0.5, -3, 0.866]))) for link in part]
            middle = Chain(own).nominal + rng.uniform(-0.1, 0.1)
            chains.append(Chain(own, middle - 0.3, middle + 0.3))
        if method == "optimal" and seed:
            break
        found = allocate(chains, method, analysis=analysis)
        results = [SOLVERS[analysis](chain) for chain in found.chains]
        assert all(result.holds for result in results)
        assert max(result.maximum - result.minimum for result in results) > 0.55
        assert found.error == pytest.approx(sum(0.6 - (result.maximum - result.minimum) for result in results))
        assert found.chains[0].links[2] == chains[0].links[2]
        assert sizes(found, 0)[3:] == sizes(found, 1)[:2]


@pytest.mark.parametrize("method", SHARING)
def test_two_instances_share_a_field_and_do_not_cancel(method):
    twins = [Link(name, 10, 0.1, -0.1, ratio, dimension="washer") for name, ratio in (("Left", 1), ("Right", -1))]
    idle = Link("Idle", 7, 0.5, 0, 0)
    found = allocate([Chain([*twins, idle], -0.09, 0.09)], method)
    assert tolerances(found) == pytest.approx([0.09, 0.09, 0.5])


def test_angles_get_an_equal_effect_but_no_class():
    chain = Chain([Link("L", 50), Link("Tilt", 0, 0.05, -0.05, 2, unit="deg")], 49.8, 50.2)
    assert tolerances(allocate([chain], "equal")) == pytest.approx([0.2, 0.1])
    found = allocate([chain])
    assert tolerances(found) == pytest.approx([0.16, 0.1])
    assert "Tilt keeps its tolerance" in found.notes[0]


@pytest.mark.parametrize("method", SHARING)
@pytest.mark.parametrize("correlation", [0.9, -0.6])
def test_correlation_is_allowed_for(method, correlation):
    links = [Link(name, 20, 0.1, -0.1) for name in "ABC"]
    chain = Chain(links, 59.8, 60.2, correlations=[("A", "B", correlation)])
    a, b, c = tolerances(found := allocate([chain], method, analysis="statistical"))
    assert 0.3 < math.sqrt(a * a + b * b + c * c + 2 * correlation * a * b) <= 0.4 + 1e-9
    assert not found.proven


def test_measured_sizes_do_not_narrow_with_their_field():
    measured = Link("M", 10, 0.1, -0.1, 1, measured_law([10.02, 10.06] * 10))
    found = allocate([Chain([measured, Link("B", 5)], 14.9, 15.1)], "equal", analysis="statistical")
    assert found.chains[0].links[0] == measured
    assert found.links["B"].middle == pytest.approx(4.96, abs=1e-3)


@pytest.mark.parametrize("method", SHARING)
def test_a_curved_chain_holds_at_its_true_extremes(method):
    links = [
        Link("a", 27.645, 0.05, -0.05),
        Link("c", 11.43, 0.005, -0.005, design=FIXED),
        Link("e", 50.8, 0.02, -0.02),
    ]
    found = allocate([Chain(links, 6, 8, unit="deg", formula="degrees(acos((a + c) / (e - c)))")], method)
    corners = itertools.product(*((link.minimum, link.maximum) for link in found.chains[0].links))
    angles = [math.degrees(math.acos((a + c) / (e - c))) for a, c, e in corners]
    assert 6 <= min(angles) < 6.3
    assert 7.7 < max(angles) <= 8


def test_other_chains_are_checked():
    a = bearing_stack().links[0]
    other, apart = Chain([a], 46.7, 47.3, name="Wide"), Chain([Link("Z", 1)], name="Apart")
    narrow = Chain([replace(a, upper=0, lower=-0.1)], 46.9, 47.1, name="Narrow")
    found = allocate([bearing_stack()], "equal", others=[other, apart, narrow])
    seen = [(check.after.name, check.selected, check.result.holds) for check in found.checks]
    assert seen == [("Gap", True, True), ("Wide", False, True), ("Narrow", False, False)]
    assert found.notes == ["Narrow was not selected, and now fails: 47..47.14."]
    assert not found.holds


def test_a_missing_limit_is_mirrored_and_said():
    found = allocate([replace(bearing_stack(), minimum=0.8, maximum=None)], "equal")
    assert worst_case(found.chains[0]).minimum == pytest.approx(0.8)
    assert "0.8..1.32" in found.notes[0]
    with pytest.raises(Impossible, match="both limits"):
        allocate([bearing_stack(None)], "equal")


@pytest.mark.parametrize("analysis", SOLVERS)
@pytest.mark.parametrize("method", [*SHARING, "genetic"])
def test_fixed_links_that_use_up_the_tolerance_are_named(method, analysis):
    with pytest.raises(Impossible, match=r"Gap allows a tolerance of 0\.1 mm.*0\.02 mm too much: C 0\.12 mm"):
        allocate([bearing_stack(1.1)], method, analysis=analysis)


def test_chains_that_contradict_each_other_are_refused():
    chains = [Chain([Link("A", 10)], 9.9, 10, name="Low"), Chain([Link("A", 10)], 10.1, 10.2, name="High")]
    for method in ("equal", "optimal"):
        with pytest.raises(Impossible, match="Low and High"):
            allocate(chains, method)


def test_with_no_free_link_nothing_changes():
    chain = Chain([Link("A", 10, 0.1, 0, design=FIXED)], 10, 10.2)
    assert allocate([chain]).chains == [chain]
    with pytest.raises(Impossible, match="none of its links is free"):
        allocate([replace(chain, minimum=10.05)])


def test_a_design_goes_through_json():
    design = Design(grades="IT7..IT14", letters="e-h, H", cost_table="0.1: 4; 0,02: 9", kind="other")
    assert (design.grades, design.letters) == ((7, 14), ("e", "f", "g", "h", "H"))
    assert design.cost_table == ((0.02, 9), (0.1, 4))
    assert Design(**json.loads(json.dumps(asdict(design)))) == design


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: allocate([]), "one or more chains"),
        (lambda: allocate(["chain"]), "list of chains"),
        (lambda: allocate([textbook()], "best"), "Unknown method"),
        (lambda: allocate([textbook()], analysis="rss"), "Unknown analysis"),
        (lambda: allocate([textbook()], analysis=["statistical"] * 2), "one for each"),
        (lambda: allocate([textbook()], seed=-1), "seed"),
        (lambda: allocate([textbook()], "deviations"), "Name the one link"),
        (lambda: allocate([bearing_stack()], "deviations", link="C"), "C is fixed"),
        (lambda: allocate([Chain([Link("A", 1)])]), "needs a requirement"),
        (lambda: allocate([bearing_stack(), Chain([Link("A", 3)], 2, 4)]), "one nominal"),
        (lambda: Genetics(mutation=5), "probability"),
        (lambda: Genetics(population=1), "population"),
        (lambda: Design(grades=(12, 7)), "finer first"),
        (lambda: Design(letters="a-H"), "not an ISO 286 letter"),
        (lambda: Design(kind="hole"), "Unknown kind"),
        (lambda: Design(cost=0), "above zero"),
        (lambda: Design(cost_table="cheap"), "rows of tolerance and cost"),
    ],
)
def test_bad_input(call, message):
    with pytest.raises(DimChainError, match=message):
        call()
