import csv
from pathlib import Path

import pytest

from dimchain import DimChainError
from dimchain.core import iso286, iso2768


def test_published_limit_tables():
    with (Path(__file__).parents[1] / "data" / "iso286_limits_check.csv").open() as file:
        rows = list(csv.DictReader(file))
    assert len(rows) == 300
    for row in rows:
        expected = (float(row["upper_um"]) / 1000, float(row["lower_um"]) / 1000)
        assert iso286.deviations(float(row["size"]), row["class"]) == pytest.approx(expected, abs=1e-12), row


def test_the_m6_exception():
    assert iso286.deviations(300, "M6") == (-0.009, -0.041)


def test_float_noise_does_not_change_the_size_range():
    assert iso286.deviations(30 + 4e-12, "H7") == (0.021, 0)


@pytest.mark.parametrize(
    ("size", "fit"), [(1, "a11"), (1, "h14"), (1, "N9"), (10, "K9"), (10, "J5"), (10, "j9"), (0, "h7"), (3151, "h7")]
)
def test_undefined_classes(size, fit):
    with pytest.raises(DimChainError, match="does not define"):
        iso286.deviations(size, fit)


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        ((0.5,), 0.1),
        ((6,), 0.1),
        ((6.01,), 0.2),
        ((100, "f"), 0.15),
        ((4, "c", "radius_chamfer"), 1),
        ((20, "m", "angular"), 0.5),
    ],
)
def test_general_tolerances(arguments, expected):
    assert iso2768.deviation(*arguments) == expected


@pytest.mark.parametrize(
    ("size", "grade", "nearest"), [(0.4, "m", 0.1), (2, "v", 0.5), (3000, "f", 0.5), (5000, "m", 2)]
)
def test_sizes_without_a_general_tolerance(size, grade, nearest):
    with pytest.raises(DimChainError, match="no general tolerance"):
        iso2768.deviation(size, grade)
    assert iso2768.nearest_deviation(size, grade) == (nearest, False)
