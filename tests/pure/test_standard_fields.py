"""The search for ISO 286 fields, against plain enumeration of every choice."""

import math
from dataclasses import replace

import numpy as np
import pytest

from dimchain import Chain, DimChainError, Link, allocate, statistical, worst_case
from dimchain.core import iso286
from dimchain.core.design import HOLE_LETTERS, SHAFT_LETTERS, Design
from dimchain.core.errors import Cancelled
from dimchain.solvers.allocation import Genetics, Impossible

QUICK = Genetics(cycles=300)
# Sigma and the mean's offset from the middle, for a field 1 wide.
SHAPES = {"normal": (1 / 6, 0), "uniform": (12**-0.5, 0), "beta(2, 5)": (math.sqrt(10 / 392), 2 / 7 - 1 / 2)}


def allowed(link):
    if link.design.fixed:
        return [(link.upper, link.lower)]
    grades = range(link.design.grades[0], link.design.grades[1] + 1)
    letters = link.design.letters or SHAFT_LETTERS + HOLE_LETTERS
    fields = [iso286.deviations(link.nominal, f"{letter}{grade}") for letter in letters for grade in grades]
    return [field for field in fields if link.nominal + field[1] > 0]


def enumerated(chains, analysis, inside):
    """The least error of all choices, with one array axis for each dimension."""
    links = {link.dimension or link.name: link for chain in chains for link in chain.links}
    fields = {
        name: np.array(allowed(link)).T.reshape(2, *[-1 if other == name else 1 for other in links])
        for name, link in links.items()
    }
    error = 0
    for chain in chains:
        middle, width, variance = chain.nominal, 0, 0
        for link in chain.links:
            upper, lower = fields[link.dimension or link.name]
            sigma, offset = SHAPES[link.distribution]
            middle = middle + link.ratio * (
                (upper + lower) / 2 + (analysis == "statistical") * offset * (upper - lower)
            )
            width = width + abs(link.ratio) * (upper - lower)
            variance = variance + (link.ratio * sigma * (upper - lower)) ** 2
        half = width / 2 if analysis == "worst_case" else 3 * np.sqrt(variance)
        for margin in (chain.maximum - middle - half, middle - half - chain.minimum):
            error = error + np.where(inside & (margin < -1e-9), np.inf, np.abs(margin))
    return float(np.min(error))


def small_case(seed):
    rng = np.random.default_rng(seed)
    links = []
    for j in range(5):
        finest = int(rng.integers(6, 11))
        letters = list(rng.choice(SHAFT_LETTERS + HOLE_LETTERS, rng.integers(1, 5)))
        design = Design(
            grades=(finest, finest + int(rng.integers(0, 4))), letters=letters, fixed=bool(j == 4 and seed % 3 == 0)
        )
        law = str(rng.choice(list(SHAPES))) if seed % 4 == 0 else "normal"
        links.append(Link(f"L{j}", int(rng.integers(2, 200)), 0, -0.0237, 1, law, design=design))
    ratios = [1, -1] if seed % 2 else [1, -1, 0.5, -2, 0.7071067811865]
    chains = []
    for k in range(1 + seed % 3):
        own = [replace(links[j], ratio=float(rng.choice(ratios))) for j in rng.permutation(5)[: 5 - (seed % 3 > 0) * 2]]
        if seed % 5 == 0:
            own.append(replace(own[0], name="twin", dimension=own[0].name, ratio=float(rng.choice(ratios))))
        fields = [allowed(link)[len(allowed(link)) // 2] for link in own]
        near = worst_case(Chain([replace(x, upper=u, lower=low) for x, (u, low) in zip(own, fields, strict=True)]))
        low, high = near.minimum - rng.uniform(-0.05, 0.1), near.maximum + rng.uniform(0, 0.1)
        chains.append(Chain(own, round(low, 3), round(max(high, low + 0.05), 3), name=f"C{k}"))
    return chains


@pytest.mark.parametrize("inside", [True, False])
@pytest.mark.parametrize("analysis", ["worst_case", "statistical"])
def test_the_search_finds_what_enumeration_finds(analysis, inside):
    solved = 0
    for seed in range(60):
        chains = small_case(seed)
        least = enumerated(chains, analysis, inside)
        if least == math.inf:
            with pytest.raises(Impossible):
                allocate(chains, analysis=analysis)
            continue
        found = allocate(chains, analysis=analysis, inside=inside)
        assert found.proven, seed
        assert found.error == pytest.approx(least, abs=1e-6), seed
        assert found.holds or not inside
        solved += 1
    assert solved > 40


@pytest.mark.parametrize("analysis", ["worst_case", "statistical"])
@pytest.mark.parametrize("limits", [(1, 1.4), (0.93, 1.051), (1.7, 1.83)])
def test_every_usual_class_of_three_links(analysis, limits):
    design = Design(grades=(6, 11))
    sizes = (("A", 47, 1), ("B", 21, -1), ("C", 25, -1))
    chain = Chain([Link(name, size, ratio=ratio, design=design) for name, size, ratio in sizes], *limits)
    found = allocate([chain], analysis=analysis)
    assert found.proven
    assert found.error == pytest.approx(enumerated([chain], analysis, True), abs=1e-6)


def textbook(minimum=1, maximum=1.75, **design):
    sizes = (101, 50, -5, -140, -5)
    links = [Link(f"A{i}", abs(s), ratio=math.copysign(1, s), design=Design(**design)) for i, s in enumerate(sizes, 1)]
    return Chain(links, minimum, maximum)


def classes(found):
    return [link.fit for link in found.chains[0].links]


def test_ties_go_to_even_grades_in_the_material():
    # IT11 of 101, 50, 5, 140 and 5 mm is 220, 160, 75, 250 and 75 µm.
    found = allocate([textbook(1, 1.78)])
    assert classes(found) == ["H11", "H11", "h11", "h11", "h11"]
    assert (found.error, found.proven) == (0, True)


def test_the_kind_limits_the_letters():
    assert all(fit[0].isupper() for fit in classes(allocate([textbook(kind="enclosing")])))
    assert all(fit[0].islower() for fit in classes(allocate([textbook(kind="enclosed")])))


@pytest.mark.parametrize(("analysis", "solve"), [("worst_case", worst_case), ("statistical", statistical)])
def test_alternatives_hold_and_are_ordinary(analysis, solve):
    found = allocate([textbook()], analysis=analysis, alternatives=3)
    assert len({tuple(classes(each)) for each in (found, *found.alternatives)}) == 4
    for each in found.alternatives:
        assert solve(each.chains[0]).holds
        assert each.error >= found.error - 1e-6
    first = classes(found.alternatives[0])
    grades = [int(fit.lstrip("Hhjs")) for fit in first]
    assert max(grades) - min(grades) <= 2
    assert min(grades) >= 10


def test_linked_chains_get_one_field_for_a_shared_link():
    rng = np.random.default_rng(1)
    sizes = rng.integers(3, 150, 40)
    chains = []
    for k in range(5):
        links = [Link(f"L{j % 40}", int(sizes[j % 40]), ratio=(-1) ** j) for j in range(8 * k, 8 * k + 11)]
        chains.append(Chain(links, Chain(links).nominal, Chain(links).nominal + 0.9 + k / 10, name=f"C{k}"))
    found = allocate(chains)
    assert (found.error, found.proven) == (pytest.approx(0, abs=1e-9), True)
    assert len({(link.name, link.fit) for chain in found.chains for link in chain.links}) == 40
    assert all(worst_case(chain).holds for chain in found.chains)


def test_chains_that_share_every_link_get_the_best_found():
    rng = np.random.default_rng(3)
    sizes, chains = rng.integers(3, 150, 26), []
    for k in range(5):
        links = [Link(f"L{j}", int(size), ratio=int(rng.choice([-1, 1]))) for j, size in enumerate(sizes)]
        low = Chain(links).nominal - k / 2
        chains.append(Chain(links, low, low + 3 + k / 100, name=f"C{k}"))
    found = allocate(chains, genetics=QUICK)
    assert all(worst_case(chain).holds for chain in found.chains)
    # The narrowest chain bounds all, so the others fall short by 0.01 + 0.02 + 0.03 + 0.04 at least.
    assert found.bound <= found.error
    assert 0.1 - 1e-9 <= found.error < 1.5
    assert not found.proven or found.error == pytest.approx(0.1)


def test_the_genetic_algorithm_has_the_papers_defaults_and_repeats():
    assert vars(Genetics()) == {
        "population": 240,
        "cycles": 13000,
        "crossover": 0.95,
        "mutation": 0.05,
        "renewal": 0.98,
        "renewal_from": 250,
        "patience": 50,
    }
    first, again, other = (allocate([textbook()], "genetic", seed=seed, genetics=QUICK) for seed in (1, 1, 2))
    assert classes(first) == classes(again) != classes(other)
    assert worst_case(first.chains[0]).holds
    assert not first.proven


def test_the_genetic_algorithm_reaches_the_optimum_of_a_small_case():
    chain = textbook(grades=(9, 12), letters="h H")
    assert allocate([chain], "genetic").error == pytest.approx(enumerated([chain], "worst_case", True), abs=1e-9)


def test_breeding_gains_on_the_first_population():
    start, end = (
        [allocate([textbook()], "genetic", inside=False, seed=seed, genetics=settings).error for seed in range(4)]
        for settings in (Genetics(cycles=1), Genetics(cycles=1500, renewal=0))
    )
    assert sum(end) < sum(start) / 3


def test_what_cannot_be_met_is_explained():
    # IT6 of the five sizes adds up to 22 + 16 + 8 + 25 + 8 µm.
    with pytest.raises(Impossible, match=r"needs 0\.079 mm, 0\.029 mm too much"):
        allocate([textbook(1, 1.05)])
    with pytest.raises(Impossible, match=r"must be near 31\.25"):
        allocate([textbook(31, 31.5)])
    with pytest.raises(DimChainError, match="none of the classes allowed for A"):
        allocate([Chain([Link("A", 0.8, design=Design(letters="a"))], 0, 1)])


def test_a_search_can_be_cancelled():
    def stop():
        raise Cancelled("Stop.")

    for method in ("optimal", "genetic"):
        with pytest.raises(Cancelled):
            allocate([textbook()], method, progress=stop)


def test_classes_agree_with_single_look_ups():
    letters = [*iso286.LETTERS, *map(str.upper, iso286.LETTERS)]
    for size in (0.8, 3, 14, 300, 700):
        listed = {f"{letter}{grade}": field for letter, grade, *field in iso286.classes(size, letters, range(1, 19))}
        for fit in (f"{letter}{grade}" for letter in letters for grade in range(1, 19)):
            if fit in listed:
                assert listed[fit] == pytest.approx(iso286.deviations(size, fit), abs=1e-12)
            else:
                with pytest.raises(DimChainError):
                    iso286.deviations(size, fit)
