"""The one error that bad input raises, and the checks that every layer shares."""

import math
from numbers import Real

# Far beyond any part, and small enough that squares and sums stay finite.
LARGEST = 1e15


class DimChainError(ValueError):
    """Bad input. The message names the cause and what to do."""


class Cancelled(DimChainError):
    """The user stopped a long job."""


def finite(value: object, what: str) -> float:
    """Return `value` as a float, or refuse it by the name `what`."""
    if isinstance(value, bool) or not isinstance(value, Real):
        raise DimChainError(f"{what} must be a number, not {value!r}.")
    if not -LARGEST <= value <= LARGEST or math.isnan(value):  # type: ignore[operator]
        raise DimChainError(f"{what} must be a finite number within ±{LARGEST:g}, not {value}.")
    return float(value)
