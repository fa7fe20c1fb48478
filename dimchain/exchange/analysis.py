"""A chain's results by every method, and its verdict."""

from collections.abc import Callable
from dataclasses import dataclass

from ..core.formatting import format_number
from ..solvers.adequacy import adequacy
from ..solvers.monte_carlo import Simulation, monte_carlo
from ..solvers.results import Result, Scatter
from ..solvers.statistical import statistical
from ..solvers.worst_case import Extremes, worst_case
from .stack import WORST_CASE, Stack, listing

# As a document simulates, so that the two give one verdict.
TRIALS, SEED = 100_000, 1
VERDICTS = {True: "pass", False: "fail", None: "no requirement"}


@dataclass(frozen=True)
class Analysis:
    """`judged` is the result that gives the verdict, by the `method` of that name."""

    stack: Stack
    worst: Extremes
    scatter: Scatter
    simulation: Simulation | None
    judged: Result
    method: str
    notes: tuple[str, ...]

    @property
    def verdict(self) -> str:
        return VERDICTS[self.judged.holds]


def analyse(
    stack: Stack, trials: int | None = None, seed: int = SEED, progress: Callable[[float], object] | None = None
) -> Analysis:
    """Simulates if `trials` are given, or if a statistical verdict cannot rest on the linear model."""
    chain = stack.chain
    worst, scatter, notes, doubts = worst_case(chain), statistical(chain), [], ""
    if chain.function:
        notes.append(
            f"The chain is not a plain sum. Its worst case is {'proven' if worst.proven else 'the furthest found'}; "
            f"the ratios alone give {limits(worst.linear_minimum, worst.linear_maximum)}."
        )
        if worst.unassembled:
            sizes = (f"{name} = {format_number(size, 6)}" for name, size in worst.unassembled.items())
            doubts = f"Some good parts cannot be assembled ({listing(sizes)}); the limits are those of the rest."
        elif reasons := adequacy(chain).reasons:
            doubts = f"The statistical result is linear, and unreliable here. {' '.join(reasons)}"
    needed = bool(doubts) and stack.method != WORST_CASE
    simulation = None
    if trials is not None or needed:
        simulation = monte_carlo(chain, TRIALS if trials is None else trials, seed, progress=progress)
    judged: Result = worst if stack.method == WORST_CASE else simulation if simulation and needed else scatter
    said = tuple(dict.fromkeys(filter(None, [*notes, doubts, *stack.notes])))
    return Analysis(stack, worst, scatter, simulation, judged, "Monte Carlo" if needed else stack.method, said)


def limits(minimum: float | None, maximum: float | None, decimals: int = 6) -> str:
    """Such as `0.89..1.38` or `at least 0.9`."""
    low, high = ("" if value is None else format_number(value, decimals) for value in (minimum, maximum))
    return f"{low}..{high}" if low and high else f"at least {low}" if low else f"at most {high}" if high else "none"


def percent(share: float) -> str:
    return f"{format_number(100 * share, 1)} %"


def rate(share: float) -> str:
    """A reject rate to three digits."""
    if 0 < share < 1e-9:
        return "< 0.001 ppm"
    scale, unit = (1e6, "ppm") if 0 < share < 1e-3 else (100, "%")
    return f"{format_number(float(f'{share * scale:.3g}'))} {unit}"
