"""What varies after assembly, in allocation, compensation and files. An aluminium housing holds a steel shaft."""

import math
from dataclasses import replace

import numpy as np
import pytest

import dimchain
from dimchain import Chain, DimChainError, Impossible, Link, with_temperature
from dimchain.exchange import read, write
from dimchain.models import diaphragm_chain
from dimchain.solvers.verdict import judge

EXPANSION = {"Housing": 23, "Shaft": 12, "Shim": 12}
PER_KELVIN = (200 * 23 - 199.8 * 12) * 1e-6


def shimmed(cold=-40, hot=120):
    links = [
        Link.parse("Housing", "200 ±0.3"),
        Link.parse("Shaft", "195 ±0.2", -1),
        Link.parse("Shim", "4.8 ±0.005", -1),
    ]
    return with_temperature(Chain(links, 0.05, 0.45), EXPANSION, cold, hot)


def test_shims_picked_at_room_temperature_hold_hot_and_cold():
    found = dimchain.shim_set(shimmed(), "Shim")
    assert found.step == pytest.approx(0.4 - 160 * PER_KELVIN - 0.01, abs=5e-4)
    for housing in np.linspace(199.7, 200.3, 61):
        for shaft in (194.8, 195.2):
            gauged = housing - shaft - 4.8
            shim = next(each.link for each in found.shims if each.serves[0] - 1e-9 <= gauged <= each.serves[1] + 1e-9)
            for rise, size in ((-60, shim.maximum), (100, shim.minimum)):
                # The chain takes the expansion of the nominal sizes, which is right to 1 µm.
                assert 0.049 < housing * (1 + 23e-6 * rise) - (shaft + size) * (1 + 12e-6 * rise) < 0.451


def test_fitting_and_adjustment_leave_room_for_the_temperature():
    low, high = 0.05 + 60 * PER_KELVIN, 0.45 - 100 * PER_KELVIN
    found = dimchain.adjustment(shimmed(), "Shim")
    assert (found.smallest, found.largest) == pytest.approx((4.5 - low, 5.5 - high))
    fitted = dimchain.fitting(shimmed(), "Shim")
    assert fitted.link.minimum == pytest.approx(5.5 - high, abs=1e-3)
    assert fitted.chain.links[-1].tolerance == 160


@pytest.mark.parametrize("solve", [dimchain.shim_set, dimchain.fitting, dimchain.adjustment])
def test_no_compensator_follows_what_varies_in_service(solve):
    with pytest.raises(Impossible, match=r"varies by 0\.6387 mm with Temperature"):
        solve(shimmed(hot=250), "Shim")
    with pytest.raises(DimChainError, match="varies after assembly"):
        solve(shimmed(), "Temperature")


def test_a_stop_is_set_without_pressure():
    stack = [Link("Rim", 1, 0.05, -0.05), Link("Stop", 0.9, ratio=-1)]
    sizes = {"poisson": 0.3, "modulus": 2e5, "stack": stack, "ratio": -1, "minimum": 0.001, "maximum": 0.05}
    found = dimchain.adjustment(diaphragm_chain("travel", 10, 5, 0.8, "1..4 MPa", **sizes), "Stop")
    per_mpa = 3 * 10**4 * 0.91 * (math.log(0.5) - 0.5**4 + 1) / (16 * 2e5 * 0.8**3)
    assert (found.smallest, found.largest) == pytest.approx((0.95 - 0.001 - 4 * per_mpa, 1.05 - 0.05 - per_mpa))


@pytest.mark.parametrize("method", ["equal", "grade", "optimal"])
def test_statistical_tolerances_hold_at_both_ends_of_the_range(method):
    links = [Link.parse("Housing", "200 ±0.3"), Link.parse("Shaft", "199.8 ±0.2", -1)]
    chain = with_temperature(Chain(links, 0.05, 0.35), {"Housing": 23, "Shaft": 12}, 0, 50)
    found = dimchain.allocate(chain, method, analysis="statistical")
    housing, shaft, _ = found.chains[0].links
    middle, half = housing.middle - shaft.middle, math.hypot(housing.tolerance, shaft.tolerance) / 2
    low, high = middle - 20 * PER_KELVIN - half, middle + 30 * PER_KELVIN + half
    assert found.holds and low >= 0.05 and high <= 0.35 and high - low > 0.25


def test_a_table_holds_the_temperature(tmp_path):
    chain = replace(shimmed(), name="Play")
    write(chain, tmp_path / "play.csv")
    (back,) = (stack.chain for stack in read(tmp_path / "play.csv"))
    assert dimchain.worst_case(back).maximum == pytest.approx(0.705 + 100 * PER_KELVIN)
    assert dimchain.adjustment(back, "Shim").travel == pytest.approx(0.6 + 160 * PER_KELVIN)


@pytest.mark.parametrize("suffix", [".csv", ".xlsx", ".xml"])
def test_a_file_keeps_what_varies_in_service_or_is_refused(tmp_path, suffix):
    links = [Link("Stack", 20, 0.3, -0.3), Link("Shim", 2), dimchain.source_link("runout", tolerance=0.1)]
    chain, path = Chain(links, 21.9, 22.1), tmp_path / f"play{suffix}"
    if suffix == ".xml":
        with pytest.raises(DimChainError, match="varies in service"):
            write(chain, path)
    else:
        write(chain, path)
        assert dimchain.shim_set(read(path)[0].chain, "Shim").step == pytest.approx(0.2 - 0.1)


def eccentric(**limits):
    """hypot has no tangent at zero, so the linear model leaves the eccentricity out."""
    links = [Link("bore", 100, 0.01, -0.01), Link("rotor", 99.6, 0.01, -0.01), *(Link(n, 0, 0.09, -0.09) for n in "xy")]
    return Chain(links, formula="(bore - rotor) / 2 - hypot(x, y)", **limits)


def test_an_unreliable_tangent_is_not_used_at_the_ends_of_the_range():
    # Rayleigh's law leaves 0.135 % beyond 3.635 sigma, and at 120 °C the gap is 0.055 less.
    hot = (100 * 1.0012 - 99.6 * 1.0023) / 2 - 3.635 * 0.03
    found = judge(with_temperature(eccentric(minimum=hot + 0.01), {"bore": 12, "rotor": 23}, -40, 120), False)
    assert (found.judged.holds, found.fails_at) == (True, [120])
    assert found.overall.minimum == pytest.approx(hot, abs=0.003)


def test_an_unreliable_tangent_is_not_used_to_compensate():
    chain = eccentric(minimum=0.17, maximum=0.23)
    with pytest.raises(DimChainError, match="unreliable"):
        dimchain.selective_assembly(chain, links=["bore", "rotor"], analysis="statistical")
    with pytest.raises(DimChainError, match="unreliable"):
        dimchain.adjustment(chain, "rotor", analysis="statistical")


def test_a_pass_with_more_rejects_than_the_risk_says_so():
    # beta(1, 10) has the mean 1/11 and sigma 0.083, and (1 − 0.35)¹⁰ of it lies over 0.35.
    found = judge(Chain([Link("A", 10, 1, 0, distribution="beta(1, 10)")], None, 10.35), False)
    assert found.holds and "yet 1.35 % are rejects" in found.notes[0]
