import itertools
import math

import numpy as np
import pytest
from scipy.optimize import fsolve

from dimchain import Chain, DimChainError, Link, monte_carlo, statistical, worst_case
from dimchain.models import Constraint, Measure, Mechanism, four_bar, mechanism_chain, slider_crank, sweep

ANGLE = 143 + 1 / 3
ROCKER = Measure("angle", "D", "C")
CRANK = Measure("angle", "A", "B")


def bars(*lengths, tolerance=0.5):
    names = ("crank", "coupler", "rocker", "ground")
    return [Link(name, length, tolerance, -tolerance) for name, length in zip(names, lengths, strict=True)]


def rocker_chain(links, angle=ANGLE, **more):
    return mechanism_chain(four_bar(*links[:4], angle=angle).mechanism, links, ROCKER, **more)


def rocker_angle(crank, coupler, rocker, ground, angle):
    """By the law of cosines."""
    diagonal = crank * np.exp(1j * np.radians(angle)) - ground
    inner = np.arccos((abs(diagonal) ** 2 + rocker**2 - coupler**2) / (2 * rocker * abs(diagonal)))
    return np.degrees(np.angle(diagonal) % (2 * np.pi) - inner)


def crossing(first, first_radius, second, second_radius, side):
    span = abs(second - first)
    cosine = (first_radius**2 + span**2 - second_radius**2) / (2 * first_radius * span)
    return first + first_radius * (second - first) / span * np.exp(1j * side * np.arccos(cosine))


def as_complex(xy):
    return xy[..., 0] + 1j * xy[..., 1]


def assert_rates_match_differences(mechanism, positions, measures=()):
    speed, acceleration, time = 7.0, 3.0, 2e-3
    motions = [
        mechanism.motion(positions + speed * t + acceleration * t**2 / 2, speed, acceleration) for t in (-time, 0, time)
    ]
    states = [[*one.points.values(), *one.bars.values(), *map(one.of, measures)] for one in motions]
    for before, now, after in zip(*states, strict=True):
        assert now.velocity == pytest.approx((after.position - before.position) / (2 * time), rel=1e-4, abs=1e-4)
        second = (after.position - 2 * now.position + before.position) / time**2
        assert now.acceleration == pytest.approx(second, rel=1e-4, abs=1e-4)


def test_duzelbayev_crank_rocker():
    found = four_bar(0.416, 0.999, 0.715, 1.0, angle=ANGLE, speed=60.0)
    for state, expected, directions in (
        (found.b, [(-0.334, 0.248), (-0.260, -0.349), (0.366, -0.272)], [233.333, 323.333]),
        (found.c, [(0.603, 0.595), (-0.312, -0.208), (0.264, -0.061)], [213.697, 346.947]),
    ):
        parts = np.array([state.position, state.velocity, state.acceleration])
        assert parts == pytest.approx(np.array(expected), abs=6e-4)
        assert np.angle(as_complex(parts[1:]), deg=True) % 360 == pytest.approx(directions, abs=1e-3)


def test_rocker_angle_and_ratios():
    chain = rocker_chain(bars(416, 999, 715, 1000))
    assert (chain.nominal, chain.unit) == (pytest.approx(123.69687, abs=1e-5), "deg")
    ratios = [0.044917, -0.082378, -0.019098, 0.077266]
    assert [link.ratio for link in chain.links] == pytest.approx(ratios, abs=1e-6)


@pytest.mark.parametrize("flipped", [False, True])
@pytest.mark.parametrize("lengths", [(416, 999, 715, 1000), (60, 70, 80, 20), (40, 100, 40.01, 100)])
def test_stays_on_its_branch_over_several_turns(lengths, flipped):
    crank, coupler, rocker, ground = lengths
    angles = np.arange(-400, 800, 3.7)
    found = four_bar(*lengths, angle=angles, flipped=flipped)
    expected = crossing(crank * np.exp(1j * np.radians(angles)), coupler, ground, rocker, -1 if flipped else 1)
    assert as_complex(found.c.position) == pytest.approx(expected, abs=1e-7)
    assert found.mechanism.dead_points == ()
    assert np.abs(np.diff(found.motion.bars["D", "C"].position)).max() < 20


def test_slider_crank_against_its_closed_form():
    angles = np.arange(0, 360, 5.0)
    found, turn = slider_crank(30, 100, 10, angle=angles, speed=math.degrees(2)), np.radians(angles)
    rise = 30 * np.sin(turn) - 10
    run = np.sqrt(100**2 - rise**2)
    assert as_complex(found.c.position) == pytest.approx(30 * np.cos(turn) + run + 10j)
    assert found.c.velocity[:, 0] == pytest.approx(-60 * (np.sin(turn) + rise * np.cos(turn) / run))
    assert slider_crank(30, 100, angle=0, speed=math.degrees(2)).c.acceleration == pytest.approx([-120 * 1.3, 0])


def test_jansen_leg_from_a_rough_pose():
    published = dict(
        zip("abcdefghijklm", (38, 41.5, 39.3, 40.1, 55.8, 39.4, 36.7, 65.7, 49, 50, 61.9, 7.8, 15), strict=True)
    )
    rough = {"O": (0, 0), "P": (-38, -8), "M": (15, 0), "U": (-25, 30), "L": (-27, -45), "S": (-75, 8)}
    joined = ("OMm", "MUj", "PUb", "MLk", "PLc", "USe", "PSd", "SKf", "LKg", "KFh", "LFi")
    leg = Mechanism.from_bars(
        {**rough, "K": (-60, -28), "F": (-43, -92)},
        fixed={"O": (0, 0), "P": ({"a": -1}, {"l": -1})},
        bars=[tuple(bar) for bar in joined],
        driver=Measure("angle", "O", "M"),
        sizes=published,
    )

    def foot(angle, a, b, c, d, e, f, g, h, i, j, k, drop, m):
        pivot, crank = -a - 1j * drop, m * np.exp(1j * np.radians(angle))
        upper, lower = crossing(pivot, b, crank, j, 1), crossing(pivot, c, crank, k, -1)
        knee = crossing(lower, g, crossing(pivot, d, upper, e, 1), f, 1)
        return crossing(lower, i, knee, h, 1)

    path = as_complex(leg.motion().points["F"].position)
    assert path == pytest.approx(foot(np.arange(360), *published.values()), abs=1e-8)
    assert np.ptp(path.real) > 3 * np.ptp(path.imag) > 60
    assert_rates_match_differences(leg, np.arange(0.0, 360, 30))
    links = [Link(name, size, 0.05, -0.05) for name, size in published.items()]
    band = sweep(mechanism_chain(leg, links, Measure("y", "F")), np.arange(0, 360, 15))
    corners = np.array(list(itertools.product(*((link.minimum, link.maximum) for link in links))))
    heights = foot(band.positions[:, None], *corners.T).imag
    assert band.maximum == pytest.approx(heights.max(axis=1), abs=2e-5)
    assert band.minimum == pytest.approx(heights.min(axis=1), abs=2e-5)


def test_quick_return_with_a_turning_guide_and_carried_points():
    mechanism = Mechanism.from_bars(
        {"A": (0, 0), "B": (20, 0), "Q": (0, -50), "T": (37, 43), "P": (15, 0), "M": (10, 0)},
        fixed={"A": (0, 0), "Q": (0, -50)},
        bars=[("A", "B", 20), ("Q", "T", 100)],
        sliders=[("B", "Q", "T", 0)],
        carried=[("P", "Q", "T", 50, 4), ("M", "A", "B", 10, 0)],
        driver=CRANK,
    )
    points = {name: as_complex(state.position) for name, state in mechanism.motion().points.items()}
    direction = (points["B"] + 50j) / abs(points["B"] + 50j)
    assert points["P"] == pytest.approx(-50j + (50 + 4j) * direction)
    assert points["M"] == pytest.approx(points["B"] / 2)
    measures = [Measure("along", "T", "Q", "B"), Measure("across", "A", "B", "T"), Measure("distance", "Q", "B")]
    measures += [Measure("angle", "A", "B", "Q", "B"), Measure("y", "B", "T")]
    assert_rates_match_differences(mechanism, np.arange(0.0, 360, 20), measures)


def test_loops_that_cannot_be_solved_one_at_a_time():
    start = {"A": 0, "B": 5, "P": 50 + 20j, "Q": 80 + 20j, "R": 65 + 50j, "G": 100 - 30j, "H": 20 + 70j}
    pairs = ("AB", "BP", "PQ", "QR", "RP", "GQ", "HR")
    lengths = [abs(start[a] - start[b]) for a, b in pairs]
    xy = {name: (point.real, point.imag) for name, point in start.items()}
    triad = Mechanism.from_bars(
        xy,
        fixed={name: xy[name] for name in "AGH"},
        bars=[(*pair, length) for pair, length in zip(pairs, lengths, strict=True)],
        driver=CRANK,
    )

    def misses(unknown, angle):
        at = {**start, "B": 5 * np.exp(1j * np.radians(angle))}
        at.update(zip("PQR", as_complex(unknown.reshape(3, 2)), strict=True))
        return [abs(at[a] - at[b]) - length for (a, b), length in zip(pairs[1:], lengths[1:], strict=True)]

    unknown, points = np.ravel([xy[name] for name in "PQR"]), triad.motion(np.arange(0, 360, 10)).points
    for index in range(1, 36):
        unknown = fsolve(misses, unknown, args=(10 * index,))
        assert np.ravel([points[name].position[index] for name in "PQR"]) == pytest.approx(unknown, abs=1e-5)
    assert_rates_match_differences(triad, np.arange(0.0, 360, 40))


def test_dead_points_are_named():
    mechanism = four_bar(60, 50, 50, 80, angle=20).mechanism
    assert [point.position for point in mechanism.dead_points] == pytest.approx([-90, 90], abs=1e-5)
    assert [point.points for point in mechanism.dead_points] == [("C",), ("C",)]
    assert np.isfinite(mechanism.motion().points["C"].acceleration).all()
    near = as_complex(mechanism.motion([89.9999, 350]).points["C"].position)
    assert near == pytest.approx(crossing(60 * np.exp(1j * np.radians([89.9999, 350])), 50, 80, 50, 1))
    with pytest.raises(DimChainError, match=r"cannot reach 120.*dead point of C with the driver at 90"):
        mechanism.motion(120)


@pytest.mark.parametrize("angle", [90, 33.3, 120.5])
def test_a_parallelogram_stops_where_it_could_fold(angle):
    mechanism = four_bar(40, 100, 40, 100, angle=angle).mechanism
    assert [point.position for point in mechanism.dead_points] == pytest.approx([0, 180], abs=1e-2)
    motion = mechanism.motion()
    assert motion.of(ROCKER).position == pytest.approx(motion.positions)


def test_a_sliding_driver_has_dead_points_at_the_ends_of_its_stroke():
    engine = slider_crank(30, 100, angle=60).mechanism
    pushed = Mechanism(dict(engine.start), engine.constraints, Measure("x", "C"))
    assert [point.position for point in pushed.dead_points] == pytest.approx([70, 130], abs=1e-5)
    assert pushed.motion(100).of(CRANK).position == pytest.approx(math.degrees(math.acos(0.15)))


def test_sweep_gives_the_true_band_and_the_worst_position():
    links = bars(416, 999, 715, 1000, tolerance=5)
    band = sweep(rocker_chain(links))
    grid = np.array(list(itertools.product(*(np.linspace(link.minimum, link.maximum, 7) for link in links))))
    angles = rocker_angle(*grid.T, band.positions[:, None])
    assert len(band.positions) == 360
    assert band.nominal == pytest.approx(rocker_angle(416, 999, 715, 1000, band.positions))
    assert band.maximum == pytest.approx(angles.max(axis=1), abs=1e-3)
    assert band.minimum == pytest.approx(angles.min(axis=1), abs=1e-3)
    assert band.worst_position == band.positions[np.ptp(angles, axis=1).argmax()]
    assert band.chain_at(10).nominal == pytest.approx(rocker_angle(416, 999, 715, 1000, 10))


def test_sweep_finds_an_extreme_inside_the_tolerance():
    links = [Link("crank", 30, 0.1, -0.1), Link("timing", 0, 2, -2, unit="deg")]
    chain = mechanism_chain(slider_crank(links[0], 100).mechanism, links, Measure("x", "C"), driver_error="timing")
    assert sweep(chain, [0, 1]).maximum == pytest.approx([130.1, 130.1], abs=1e-6)


def test_parts_that_cannot_be_assembled():
    links = bars(40, 100, 40.5, 100)
    band = sweep(rocker_chain(links))
    assert 0 < len(band.jams) < 180
    assert band.worst_position in band.jams
    sizes = {link.name: np.linspace(link.nominal, link.nominal, 2) for link in links}
    found = band.chain_at(180).function({**sizes, "coupler": np.array([100, 99.0])})
    assert np.isnan(found).tolist() == [False, True]


def test_the_ordinary_solvers_take_it():
    links = bars(416, 999, 715, 1000)
    chain = rocker_chain(links)
    sigma = math.hypot(0.044917, 0.082378, 0.019098, 0.077266) / 6
    assert statistical(chain).sigma == pytest.approx(sigma, rel=1e-4)
    assert monte_carlo(chain, 20_000).sigma == pytest.approx(sigma, rel=0.02)
    assert worst_case(chain).maximum == pytest.approx(rocker_angle(416.5, 998.5, 714.5, 1000.5, ANGLE), abs=1e-8)


def test_sizes_far_from_the_start_pose_stay_on_the_branch():
    function, rng = rocker_chain(bars(416, 999, 715, 1000)).function, np.random.default_rng(1)
    sizes = {link.name: link.nominal * rng.uniform(0.7, 1.3, 2000) for link in bars(416, 999, 715, 1000)}
    with np.errstate(invalid="ignore"):
        expected = rocker_angle(*sizes.values(), ANGLE)
    assert 50 < np.isnan(expected).sum() < 1000
    assert function(sizes) == pytest.approx(expected, nan_ok=True)


def test_an_angle_does_not_jump_at_half_a_turn():
    links = [Link("offset", 0, 1, -1)]
    chain = mechanism_chain(slider_crank(30, 100, links[0], angle=0).mechanism, links, Measure("angle", "C", "B"))
    assert np.ptp(chain.function({"offset": np.array([-1.0, 1.0])})) == pytest.approx(2 * math.degrees(math.asin(0.01)))


def changed(drop=0, add=()):
    whole = four_bar(40, 100, 70, 100).mechanism
    return Mechanism(dict(whole.start), [*whole.constraints[: 7 - drop], *add], CRANK)


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: changed(drop=1), "can move while its driver stands still, at C"),
        (lambda: changed(add=[Constraint(Measure("distance", "A", "C"), 90)]), "over-constrained"),
        (lambda: changed(1, [Constraint(Measure("distance", "D", "C"), 500)]), "cannot be assembled"),
        (lambda: changed(1, [Constraint(Measure("distance", "B", "C"), 100)]), "dead point of C"),
        (lambda: changed(1, [Constraint(Measure("distance", "D", "Z"), 70)]), "point Z"),
        (lambda: changed(1, [Constraint(Measure("distance", "D", "C"), "rocker")]), "link rocker"),
        (lambda: changed().motion([1, math.nan]), "position"),
        (lambda: mechanism_chain(changed(), bars(40, 100, 70, 100), ROCKER), "uses the link crank"),
        (lambda: four_bar(10, 10, 10, 100), "must span"),
        (lambda: four_bar(-1, 10, 10, 10), "crank's length"),
        (lambda: slider_crank(30, 20), "dead point"),
        (lambda: Measure("distance", "A", "A"), "repeats"),
        (lambda: sweep(Chain([Link("a", 1)])), "mechanism's chain"),
    ],
)
def test_bad_input_is_named(make, message):
    with pytest.raises(DimChainError, match=message):
        make()
