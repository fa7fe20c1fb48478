import math

import numpy as np
import pytest
from scipy.spatial.transform import Rotation
from scipy.stats import maxwell

from dimchain import DimChainError, Link, statistical, worst_case
from dimchain.core.thermal import with_temperature
from dimchain.models import Frame, Part, SpatialChain

TERMS = ("x", "y", "z", "rx", "ry", "rz")


def matrix(rotation, origin):
    found = np.eye(4)
    found[:3, :3], found[:3, 3] = rotation.as_matrix(), origin
    return found


def test_a_path_through_located_parts_against_scipy():
    rng, links, frames = np.random.default_rng(3), [], {}
    for name, on in {"a": "", "b": "a", "c": "a", "d": "", "e": "d", "f": "d"}.items():
        links += [Link(name + key, rng.uniform(0, 90), 1, -1) for key in TERMS]
        placed = {"origin": rng.normal(0, 50, 3), "rotation": rng.normal(size=4)}
        frames[name] = Frame(name, on, **placed, **{key: name + key for key in TERMS})
    base = Part("base", [frames[name] for name in "abc"])
    assembly = Part("whole", [base, Part("arm", [frames[name] for name in "def"], on="base/c", by="e")])

    def expected(sizes):
        step = {
            name: matrix(Rotation.from_quat(frame.rotation), frame.origin)
            @ matrix(
                Rotation.from_euler("ZYX", [sizes[name + key] for key in ("rz", "ry", "rx")], degrees=True),
                [sizes[name + key] for key in "xyz"],
            )
            for name, frame in frames.items()
        }
        return np.linalg.inv(step["b"]) @ step["c"] @ np.linalg.inv(step["e"]) @ step["f"]

    nominal = {link.name: link.nominal for link in links}
    actual = {name: size + rng.normal(0, 3) for name, size in nominal.items()}
    was, now = expected(nominal), expected(actual)
    assert assembly.placement("arm/f", nominal, "base/b") == pytest.approx(was)
    turn = Rotation.from_matrix(now[:3, :3] @ was[:3, :3].T).as_rotvec(degrees=True)
    spatial = SpatialChain(assembly, links, "base/b", "arm/f")
    values = {name: np.array([size]) for name, size in actual.items()}
    found = [chain.function(values)[0] for chain in spatial.chains().values()]
    assert found == pytest.approx([*(now - was)[:3, 3], *turn])
    assert {link.name[0] for link in spatial.links} == set("bcef")


def test_a_tilt_acts_through_its_lever():
    links = [Link("tilt", 0, 0.3, -0.3, unit="deg"), Link("arm", 500, 0.1, -0.1)]
    spatial = SpatialChain(Part("p", [Frame("root", rz="tilt"), Frame("tip", "root", x="arm")]), links, "", "tip")
    ratios = np.array([[link.ratio for link in chain.links] for chain in spatial.chains().values()])
    assert ratios == pytest.approx(np.array([[0, 1], [math.radians(500), 0], [0, 0], [0, 0], [0, 0], [1, 0]]))
    assert [spatial.chain(key).unit for key in ("y", "rz")] == ["mm", "deg"]
    samples = spatial.samples(20_000, seed=1)
    assert samples.std(axis=0)[[1, 5]] == pytest.approx([math.radians(50), 0.1], rel=0.02)
    assert np.array_equal(samples, spatial.samples(20_000, seed=1))


def wing_box(upper_on="jig/high", **more):
    sizes = {"low": (0, 0.03), "high": (200, 0.06), "skin": (4, 0.09), "web": (192, 0.12), "cover": (4, 0.15)}
    links = [Link(name, nominal, half, -half) for name, (nominal, half) in sizes.items()]
    lower = [Frame("seat", z="skin"), Part("spar", [Frame("top", z="web")], on="seat")]
    members = [
        Part("jig", [Frame("low", z="low"), Frame("high", z="high")]),
        Part("lower", lower, on="jig/low", stage=1),
        Part("upper", [Frame("outer", z="cover")], on=upper_on, by="outer" * ("jig" in upper_on), stage=2),
    ]
    return lambda start, end: SpatialChain(Part("box", members), links, start, end, **more)


def test_a_jig_takes_the_parts_out_of_the_outer_size():
    in_jig, stacked = wing_box()("lower", "upper/outer"), wing_box("lower/spar/top")("lower", "upper/outer")
    assert statistical(in_jig.chain("z")).sigma == pytest.approx(math.hypot(0.01, 0.02))
    assert statistical(stacked.chain("z")).sigma == pytest.approx(math.hypot(0.03, 0.04, 0.05))


def test_contributions_by_link_part_level_and_stage():
    gap = wing_box()("lower/spar/top", "upper")
    for found, expected in (
        (gap.by_link("z"), {"low": 1, "high": 4, "skin": 9, "web": 16, "cover": 25}),
        (gap.by_part("z"), {"jig": 5, "lower": 25, "upper": 25}),
        (gap.by_part("radius", 2), {"jig": 5, "lower": 9, "lower/spar": 16, "upper": 25}),
        (gap.by_level("z"), {1: 39, 2: 16}),
        (gap.by_stage("z"), {0: 5, 1: 25, 2: 25}),
    ):
        assert found == pytest.approx({key: variance / 55 for key, variance in expected.items()})
    assert [member.name for member in gap.assembly.after(1).members] == ["jig", "lower"]


def test_correlations_reach_the_samples():
    between = wing_box(correlations=[("low", "high", 0.9), ("low", "web", 0.1)])("lower", "upper/outer")
    assert between.samples(20_000)[:, 2].std() == pytest.approx(0.01 * math.sqrt(5 - 3.6), rel=0.02)


def test_the_radius_of_three_equal_shifts_follows_maxwell():
    links = [Link(axis, 10, 0.3, -0.3) for axis in "xyz"]
    found = SpatialChain(Part("p", [Frame("f", x="x", y="y", z="z")]), links, "", "f").radius(100_000)
    assert found.mean == pytest.approx(0.2 * math.sqrt(2 / math.pi), rel=0.01)
    assert found.share_over(0.25) == pytest.approx(0.10006, abs=0.005)
    assert found.bound == pytest.approx(maxwell.isf(0.0027, scale=0.1), rel=0.015)


def test_one_component_with_a_temperature_gives_the_others():
    links = [Link("tilt", 0, 0.3, -0.3, unit="deg"), Link("arm", 500, 0.03, -0.03)]
    cold = SpatialChain(Part("p", [Frame("root", rz="tilt"), Frame("tip", "root", x="arm")]), links, "", "tip")
    heated = SpatialChain.of(with_temperature(cold.chain("y"), {"arm": 20}, 20, 30))
    assert worst_case(heated.chain("x")).maximum == pytest.approx(500.03 * 1.0002 - 500)
    variances = {0: 0.01**2, "Temperature": 0.1**2 / 12}
    assert heated.by_level("x") == pytest.approx({key: v / sum(variances.values()) for key, v in variances.items()})


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: Part("p", [Frame("a", "b"), Frame("b")]), "no frame b"),
        (lambda: Part("p", [Frame("a"), Frame("a")]), "two members"),
        (lambda: Part("p", [], by="hole"), "no frame hole"),
        (lambda: Part("p", [Part("a", [], stage=2), Part("b", [], on="a", stage=1)]), "only in stage 2"),
        (lambda: Frame("a/b"), "slash"),
        (lambda: Frame("a", rotation=(0, 0, 0, 0)), "zero quaternion"),
        (lambda: SpatialChain(Part("p", [Frame("a", x="u")]), [], "", "a"), "link u"),
        (lambda: wing_box()("upper", "upper"), "No link"),
        (lambda: wing_box()("", "upper").chain("w"), "Unknown component"),
        (lambda: wing_box()("", "upper").chain("radius"), "no tangent"),
        (lambda: wing_box()("", "upper").radius(100), "trials"),
        (lambda: SpatialChain.of(None), "not a spatial chain"),
        (lambda: wing_box()("", "upper").samples(0), "number of samples"),
    ],
)
def test_bad_input_is_named(make, message):
    with pytest.raises(DimChainError, match=message):
        make()
