import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from dimchain import DimChainError, Link
from dimchain.core.sizes import parse_size, parse_tolerance, parse_value


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("13.7 h11", (13.7, 0, -0.11)),
        ("Ø50s6", (50, 0.059, 0.043)),
        ("10e8", (10, -0.025, -0.047)),
        ("10 H7 (+0.015/0)", (10, 0.015, 0)),
        ("1,2 ±0,05", (1.2, 0.05, -0.05)),
        ("1.2 +/- .05 mm", (1.2, 0.05, -0.05)),
        ("2 +0.2/+0.1", (2, 0.2, 0.1)),
        ("2 +0.2 +0.1", (2, 0.2, 0.1)),
        ("13.7\u00a00/−0.11", (13.7, 0, -0.11)),
        ("13.7-0.11", (13.7, 0, -0.11)),
        ("0 +0.2/0", (0, 0.2, 0)),
        ("9.9..10.1", (10, 0.1, -0.1)),
        ("9..11", (10, 1, -1)),
        ("1.5 in +0.010/-0.004", (38.1, 0.254, -0.1016)),
        ('1.5 ±.005"', (38.1, 0.127, -0.127)),
        ("1 1/2 in ±0.005", (38.1, 0.127, -0.127)),
        ("0.99..1.01 in", (25.4, 0.254, -0.254)),
        ("10 +20/-10 µm", (10, 0.02, -0.01)),
        ("30° ±30'", (30, 0.5, -0.5)),
        ("7", (7, 0, 0)),
    ],
)
def test_sizes_as_typed_on_drawings(text, expected):
    size = parse_size(text)
    assert (size.nominal, size.upper, size.lower) == pytest.approx(expected, abs=1e-12)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("±0,05", (10, 0.05, -0.05)),
        ("+0.2/+0.1", (10, 0.2, 0.1)),
        ("0/-0.11", (10, 0, -0.11)),
        ("0 -0.11", (10, 0, -0.11)),
        ("0.1/-0.05", (10, 0.1, -0.05)),
        ("+0.2", (10, 0.2, 0)),
        ("h11", (10, 0, -0.09)),
        ("R7", (10, -0.013, -0.028)),
        ("9.9..10.2", (10, 0.2, -0.1)),
        ("±0.002 in", (10, 0.0508, -0.0508)),
        ("0", (10, 0, 0)),
        ("10 -0.1", (10, 0, -0.1)),
        ("10 +0.1", (10, 0.1, 0)),
        ("10 0/-0.1", (10, 0, -0.1)),
        ("12 ±0.1", (12, 0.1, -0.1)),
    ],
)
def test_tolerances_of_a_known_nominal(text, expected):
    size = parse_tolerance(text, 10)
    assert (size.nominal, size.upper, size.lower) == pytest.approx(expected, abs=1e-12)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("10 -0.1/+0.1", "upper deviation is below"),
        ("10.1..9.9", "upper limit is below"),
        ("10 q7", "not an ISO 286 class"),
        ("10 h19", "not an ISO 286 class"),
        ("10 t6", "does not define"),
        ("10 H7 (+0.02/0)", "not those of H7"),
        ("9.9-10.1", "ambiguous"),
        ("10 0.2/0.1", "ambiguous"),
        ("-5 ±0.1", "negative"),
        ("30° h7", "for lengths"),
        ("1,234.5", "Cannot read"),
        ("1 000", "Cannot read"),
        ("nan", "Cannot read"),
        ("10 ±inf", "Cannot read"),
        ("", "Cannot read"),
        (None, "must be text"),
    ],
)
def test_bad_sizes_name_the_cause(text, cause):
    with pytest.raises(DimChainError, match=cause):
        parse_size(text)


@pytest.mark.parametrize("text", ["0.1", "-0.1..0.1", "0.1..0.2", "9.9/10.1", "±1°", "nan", ""])
def test_ambiguous_tolerances_are_refused(text):
    with pytest.raises(DimChainError):
        parse_tolerance(text, 10)


def test_a_limit_takes_a_sign_and_a_unit():
    assert parse_value("−0,5 in") == -12.7


@pytest.mark.parametrize("text", ["20 +0.05/−0.005", "10 H7 (+0.015/0)", "25 js7 (±0.0105)", "10.004", "30° ±0.5°"])
def test_showing_loses_no_digit_or_sign(text):
    assert str(Link.parse("A", text)) == text


@settings(derandomize=True, database=None, deadline=None, max_examples=300)
@given(st.lists(st.sampled_from([*"0159.,+-±/ ()'\"°hHØ", "..", "in", "mm", "js", "µm"]), max_size=9).map("".join))
def test_any_text_is_read_in_order_or_refused(text):
    for read in (parse_size, lambda typed: parse_tolerance(typed, 10)):
        try:
            size = read(text)
        except DimChainError:
            continue
        assert size.upper >= size.lower
