"""A chain's results by every method, with all that a reader should be told."""

from collections.abc import Callable
from dataclasses import dataclass

from ..core.formatting import format_number
from ..solvers.verdict import DOUBTS, ONE_POSITION, OUTSIDE, SEED, WORST_CASE, Judgement, judge
from .stack import Stack


@dataclass(frozen=True)
class Analysis(Judgement):
    """`method` names the result that gives the verdict, and `doubts` go with that verdict."""

    stack: Stack
    method: str
    doubts: tuple[str, ...]


def analyse(
    stack: Stack, trials: int | None = None, seed: int = SEED, progress: Callable[[float], object] | None = None
) -> Analysis:
    chain = stack.chain
    found = judge(chain, stack.method == WORST_CASE, trials, seed, progress)
    warnings = chain.function.warnings(chain.links) if chain.function else ()
    doubts = [found.linearity * (found.linearity in DOUBTS), stack.doubt, OUTSIDE * bool(warnings)]
    doubts += [ONE_POSITION] * bool(chain.function and chain.function.is_one_position)
    doubts += [f"not at {format_number(celsius)} °C" for celsius in found.fails_at]
    values = {**vars(found), "notes": list(dict.fromkeys([*found.notes, *warnings, *stack.notes]))}
    method = "Monte Carlo" if found.simulated else stack.method
    return Analysis(**values, stack=stack, method=method, doubts=tuple(dict.fromkeys(filter(None, doubts))))


def limits(minimum: float | None, maximum: float | None) -> str:
    """A requirement, such as `0.89..1.38` or `at least 0.9`."""
    low, high = ("" if value is None else format_number(value) for value in (minimum, maximum))
    return f"{low}..{high}" if low and high else f"at least {low}" if low else f"at most {high}" if high else "none"


def percent(share: float) -> str:
    return f"{format_number(100 * share, 1)} %"
