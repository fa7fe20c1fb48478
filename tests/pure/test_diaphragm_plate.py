import math
from decimal import Decimal, localcontext

import numpy as np
import pytest
from scipy.integrate import solve_bvp

from dimchain import DimChainError, Link, monte_carlo, statistical, worst_case
from dimchain.models import check_diaphragm, diaphragm_chain, optimal_diaphragm, size_diaphragm
from dimchain.models.diaphragm import plate
from dimchain.models.diaphragm.pressure import parse_pressure, pressure_link
from dimchain.models.diaphragm.sizing import ratio_curves

KGF = 9.80665
ELASTIC = {"poisson": 0.3, "modulus": 2e5}
STEEL = {"yield_stress": 800, **ELASTIC}


def test_abdeev_example():
    found = check_diaphragm(100, 47.444, 1, yield_stress="80 kgf/mm²", poisson=0.22, modulus=20000 * KGF, safety=2)
    assert (found.slenderness, found.pressure) == pytest.approx((0.019027, 0.25932), rel=3e-5)
    forces = np.array([found.ring_force, found.disc_force, found.total_force]) / KGF
    assert forces == pytest.approx([260.77, 186.99, 447.76], abs=0.01)
    assert found.travel == pytest.approx(6.56, abs=0.005)
    assert found.holds
    assert any("travels 6.56 mm" in warning for warning in found.warnings)


def test_the_optimum():
    found = optimal_diaphragm(radius=100, thickness=1, yield_stress=784.5, poisson=0.22, safety=2)
    assert found.radius_ratio == pytest.approx(0.47481, abs=5e-6)
    scale = 2 * math.pi * found.slenderness**2 * 784.5 * 100**2 / (3 * 2 * math.sqrt(1 - 0.22 + 0.22**2))
    assert found.ring_force / scale == pytest.approx(0.78253, abs=5e-6)
    assert (found.pressure, found.total_force) == pytest.approx((0.25932, 4391), rel=3e-3)
    assert optimal_diaphragm(100, 1, 800, modulus=20000, shear_modulus=8200).poisson == pytest.approx(0.22, abs=5e-4)


@pytest.mark.parametrize("x", [0.05, 0.3, 0.47444, 0.8, 0.95, 0.99])
def test_against_a_numerical_solution_of_the_plate_equation(x):
    rigidity = 2e5 / (12 * (1 - 0.3**2))
    radii = np.linspace(x, 1, 801)

    def solved(pressure, centre):
        """∇⁴w = q for R = D = 1, in w, w', ∇²w and (∇²w)'."""
        solution = solve_bvp(
            lambda r, w: np.array([w[1], w[2] - w[1] / r, w[3], pressure - w[3] / r]),
            lambda inner, outer: np.array([outer[0], outer[1], inner[1], centre(inner)]),
            radii,
            np.zeros((4, len(radii))),
            tol=1e-7,
        )
        assert solution.success
        return solution.sol(radii)

    def stresses(w):
        radial = 6 * 0.2 * 50**2 * w[2, [0, -1]]
        return np.sqrt(radial**2 - radial * 0.3 * radial + (0.3 * radial) ** 2)

    held, free = solved(1, lambda w: w[0]), solved(1, lambda w: w[3] - x / 2)
    pushed = solved(0, lambda w: w[3] - 1 / (2 * math.pi * x))
    found = check_diaphragm(50, 50 * x, 1, 0.2, **STEEL)
    assert [found.inner_stress, found.outer_stress] == pytest.approx(stresses(held), rel=1e-5)
    assert [found.free_stress] * 2 == pytest.approx(stresses(free), rel=1e-5)
    assert found.ring_force == pytest.approx(-2 * math.pi * x * held[3, 0] * 0.2 * 50**2, rel=1e-5)
    assert found.travel == pytest.approx(free[0, 0] * 0.2 * 50**4 / rigidity, rel=1e-5)
    assert found.bulge == pytest.approx(held[0].max() * 0.2 * 50**4 / rigidity, rel=1e-4)
    assert found.stiffness == pytest.approx(rigidity / 50**2 / pushed[0, 0], rel=1e-5)
    assert found.effective_area == pytest.approx(50**2 * free[0, 0] / pushed[0, 0], rel=1e-5)


@pytest.mark.parametrize("ratio", [1e-30, 1e-9, 1e-3, 0.2, 0.472, 0.473, 0.7, 0.99, 1 - 1e-4, 1 - 1e-8, 1 - 1e-15])
def test_against_the_formulas_in_150_digits(ratio):
    with localcontext() as context:
        context.prec = 150
        y, log, half = Decimal(ratio) ** 2, Decimal(ratio).ln(), Decimal("0.5")
        f1 = 4 * y * log - 4 * y**2 * log + 16 * y**2 * log**2 + 7 * y**2 - 3 * y**3 - 5 * y + 1
        force = f1 / (4 - 8 * y + 4 * y**2 - 16 * y * log**2)
        expected = {
            plate.ring_force: force,
            plate.inner_stress: y / 2 + 2 * y * log / (1 - y) + half + force * (2 * log + 1 - y) / (1 - y),
            plate.outer_stress: 3 * y / 2 + 2 * y**2 * log / (1 - y) - half + force * (1 + 2 * y * log / (1 - y)),
            plate.travel: (4 * y * log - y**2 + 1) / 64,
            plate.compliance: ((1 - y) / 4 - y * log**2 / (1 - y)) / 4 / Decimal(math.pi),
        }
    for factor, value in expected.items():
        assert factor(ratio) == pytest.approx(abs(float(value)), rel=1e-12, abs=0)
    assert plate.inner_stress(ratio) >= plate.outer_stress(ratio) * (1 - 1e-12)


@pytest.mark.parametrize("given", [{"radius": 100}, {"thickness": 1}, {"force": 4391}])
def test_sizing_in_reverse_gives_the_published_diaphragm(given):
    found = size_diaphragm(0.25932, **given, radius_ratio=0.47444, yield_stress=80 * KGF, poisson=0.22, safety=2)
    assert (found.radius, found.centre_radius, found.thickness) == pytest.approx((100, 47.444, 1), rel=5e-5)
    assert found.holds


def test_sizing_for_a_free_centre():
    found = size_diaphragm("80 kgf/cm2", radius=10, free_centre=True, safety=2, **STEEL)
    assert (found.free_stress, found.radius_ratio) == pytest.approx((400, 0.47481), rel=1e-5)
    assert found.warnings == ()


def test_warnings_and_verdict():
    assert "1/3" in check_diaphragm(10, 5, 2, 1, **STEEL).warnings[0]
    assert "bulges" in check_diaphragm(100, 10, 0.2, -0.01, **STEEL).warnings[0]
    assert "modulus" in check_diaphragm(10, 5, 1, 1, yield_stress=800, poisson=0.3).warnings[0]
    assert not check_diaphragm(100, 50, 1, -5, **STEEL).holds


@pytest.mark.parametrize(
    ("text", "expected"),
    [("2", 2), ("1,5 MPa", 1.5), ("5bar", 0.5), ("1000 PSI", 6.894757), ("80 kgf/cm^2", 7.84532), ("−1e2 kPa", -0.1)],
)
def test_pressure_text(text, expected):
    assert parse_pressure(text) == pytest.approx(expected)


@pytest.mark.parametrize("text", ["5..80 bar", "5 to 80 bar", "0.5 MPa..80 bar", "42.5 ±37.5 bar"])
def test_pressure_ranges(text):
    link = pressure_link("q", text)
    assert (link.minimum, link.maximum) == pytest.approx((0.5, 8))


@pytest.mark.parametrize(
    ("quantity", "field", "by_thickness"),
    [
        ("force", "total_force", 0),
        ("ring_force", "ring_force", 0),
        ("stress", "inner_stress", -2),
        ("free_stress", "free_stress", -2),
        ("travel", "travel", -3),
    ],
)
def test_as_a_closing_value(quantity, field, by_thickness):
    thickness, diameter = Link("h", 1, 0.01, -0.01), Link("d", 20, 0.1, -0.1)
    chain = diaphragm_chain(quantity, {"d": 0.5}, 4, thickness, "20 ±1 bar", links=[diameter], **ELASTIC)
    value = getattr(check_diaphragm(10, 4, 1, 2, **STEEL), field)
    assert chain.nominal == pytest.approx(value)
    assert [link.ratio for link in chain.links[:2]] == pytest.approx([by_thickness * value, value / 2])
    assert monte_carlo(chain, 20_000).sigma == pytest.approx(statistical(chain).sigma, rel=0.03)
    sizes = {"d": np.array([20, 7, 20]), "h": np.array([1, 1, -1]), "pressure": np.full(3, 2)}
    assert np.isnan(chain.function(sizes)).tolist() == [False, True, True]


def test_a_thickness_in_the_stack_too_is_one_variable():
    def gap(thickness, pressure):
        shape = 4 * 0.25 * math.log(0.5) - 0.5**4 + 1
        return 1.5 - thickness - 3 * pressure * 10**4 * 0.91 * shape / (16 * 2e5 * thickness**3)

    thickness = Link("h", 0.8, 0.02, -0.02, ratio=-1)
    stack = [Link("stop", 1.5), thickness]
    chain = diaphragm_chain("travel", 10, 5, thickness, "5..80 kgf/cm²", stack=stack, ratio=-1, **ELASTIC)
    assert [link.name for link in chain.links] == ["stop", "h", "pressure"]
    found = worst_case(chain)
    assert (found.minimum, found.maximum) == pytest.approx((gap(0.82, 0.8 * KGF), gap(0.78, 0.05 * KGF)), abs=1e-8)
    assert chain.function.warnings(chain.links) == ()
    thin = diaphragm_chain("travel", 10, 5, 0.4, "0..80 bar", modulus=1e5, poisson=0.3)
    assert "travels" in thin.function.warnings(thin.links)[0]


def test_a_chain_warns_at_the_limits_of_its_tolerances():
    def warnings(thickness, centre=5, **material):
        chain = diaphragm_chain("stress" if material else "travel", 10, centre, thickness, 8, **(material or ELASTIC))
        return " ".join(chain.function.warnings(chain.links))

    assert warnings(Link("h", 0.5, 0.01, -0.01)) == ""
    assert "travels 0.261 mm" in warnings(Link("h", 0.5, 0.1, -0.1))
    assert "1/3" in warnings(Link("h", 1.6, 0.1, -0.1))
    assert "no diaphragm" in warnings(1, Link("r", 9, 1, 0))
    assert "modulus" in warnings(Link("h", 1), poisson=0.3)


def test_either_case_can_be_the_worse():
    usual, pinned = (check_diaphragm(10, centre, 1, **STEEL) for centre in (5, 0.5))
    assert (usual.holds, usual.free_holds) == (True, False)
    assert pinned.free_holds and pinned.free_stress < pinned.inner_stress


def test_the_plotted_force_peaks_at_the_published_value():
    found = check_diaphragm(100, 47.444, 1, yield_stress=80 * KGF, poisson=0.22, safety=2)
    force, stress = ratio_curves(found, np.array([0.3, 0.47444, 0.7]), False)
    assert force[1] == max(force) == pytest.approx(260.77 * KGF, rel=1e-4)
    assert stress[1] == pytest.approx(40 * KGF)


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: check_diaphragm(10, 10, 1, **STEEL), "centre's radius 10 must be smaller"),
        (lambda: check_diaphragm(10, 0, 1, **STEEL), "centre's radius"),
        (lambda: check_diaphragm(10, 5, -1, **STEEL), "thickness"),
        (lambda: optimal_diaphragm(math.nan, 1, 800, 0.3), "radius"),
        (lambda: optimal_diaphragm(10, 1, 0, 0.3), "yield stress"),
        (lambda: optimal_diaphragm(10, 1, 800, 0.7), "Poisson"),
        (lambda: optimal_diaphragm(10, 1, 800, 0.3, 0), "safety"),
        (lambda: optimal_diaphragm(10, 1, 800, modulus=2e5, shear_modulus=1e4), "shear modulus"),
        (lambda: optimal_diaphragm(10, 1, 800), "either"),
        (lambda: size_diaphragm(1, radius=1, thickness=1, **STEEL), "exactly one"),
        (lambda: size_diaphragm(1, radius=1, radius_ratio=1, **STEEL), "radius ratio"),
        (lambda: diaphragm_chain("force", 10, 5, 1, 1, links=[Link("d", 20)], **ELASTIC), "uses the link d"),
        (lambda: parse_pressure("5 mPa"), "Unknown unit"),
        (lambda: parse_pressure("1,000 psi"), "thousands"),
        (lambda: parse_pressure("5..8 bar"), "one value"),
        (lambda: pressure_link("q", "8..5"), "lower pressure first"),
        (lambda: diaphragm_chain("travel", 10, 5, 1, "1 bar", poisson=0.3), "modulus"),
        (lambda: diaphragm_chain("force", 10, 12, 1, "1 bar", poisson=0.3), "centre's radius"),
        (lambda: diaphragm_chain("travel", 10, 5, Link("h", 1), 1, stack=[Link("h", 2)], **ELASTIC), "both"),
    ],
)
def test_bad_input_is_named(make, message):
    with pytest.raises(DimChainError, match=message):
        make()
