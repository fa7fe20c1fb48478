"""The one error that bad input raises, and the checks that every layer shares."""

import math
from collections.abc import Iterable
from numbers import Integral, Real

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


def positive(value: object, what: str, or_zero: bool = False) -> float:
    number = finite(value, what)
    if number < 0 or (number == 0 and not or_zero):
        raise DimChainError(f"{what} must be {'zero or more' if or_zero else 'above zero'}, not {number:g}.")
    return number


def whole(value: object, what: str, least: int = 0, most: float = math.inf) -> int:
    """A float without a fraction will do, as in trials=1e6."""
    is_whole = value.is_integer() if isinstance(value, float) else isinstance(value, Integral)
    if isinstance(value, bool) or not is_whole or not least <= value <= most:  # type: ignore[operator]
        if most == math.inf:
            raise DimChainError(f"{what} must be a whole number, {least} or more, not {value!r}.")
        raise DimChainError(f"{what} must be a whole number from {least} to {most:,}, not {value!r}.")
    return int(value)  # type: ignore[call-overload]


def one_of(value: object, choices: Iterable[str], what: str) -> None:
    if not isinstance(value, str) or value not in choices:
        raise DimChainError(f"Unknown {what} {value!r}. Use one of: {', '.join(choices)}.")
