"""A chain's results by every method, and its verdict."""

from collections.abc import Callable
from dataclasses import dataclass

from ..core.chain import Chain
from ..core.formatting import format_number
from ..solvers.adequacy import adequacy
from ..solvers.monte_carlo import Simulation, monte_carlo
from ..solvers.results import Result, Scatter
from ..solvers.statistical import failing_temperatures, statistical
from ..solvers.worst_case import Extremes, worst_case
from .stack import WORST_CASE, Stack, listing

# As a document simulates, so that the two give one verdict.
TRIALS, SEED = 100_000, 1
VERDICTS = {True: "pass", False: "fail", None: "no requirement"}


@dataclass(frozen=True)
class Analysis:
    """`judged` is the result that gives the verdict, by the `method` of that name. `doubts` go with the verdict."""

    stack: Stack
    worst: Extremes
    scatter: Scatter
    simulation: Simulation | None
    judged: Result
    method: str
    holds: bool | None
    doubts: tuple[str, ...]
    notes: tuple[str, ...]

    @property
    def verdict(self) -> str:
        return VERDICTS[self.holds]


def analyse(
    stack: Stack, trials: int | None = None, seed: int = SEED, progress: Callable[[float], object] | None = None
) -> Analysis:
    """Simulates if `trials` are given, or if a statistical verdict cannot rest on the linear model."""
    chain, is_worst = stack.chain, stack.method == WORST_CASE
    worst, scatter = worst_case(chain), statistical(chain)
    doubt, notes = _linearity(chain, worst)
    needed, doubts = bool(doubt) and not is_worst, [doubt, stack.doubt]
    if chain.function and (warnings := chain.function.warnings(chain.links)):
        doubts.append("outside the theory")
        notes += warnings
    simulation = None
    if trials is not None or needed:
        simulation = monte_carlo(chain, TRIALS if trials is None else trials, seed, progress=progress)
    judged: Result = worst if is_worst else simulation if simulation and needed else scatter
    holds = judged.holds
    for celsius in map(format_number, failing_temperatures(chain) if holds and not is_worst else ()):
        holds = False
        doubts.append(f"not at {celsius} °C")
        notes.append(f"The chain passes over the range as a whole, but fails when held at {celsius} °C.")
    doubted, said = (tuple(dict.fromkeys(filter(None, each))) for each in (doubts, [*notes, *stack.notes]))
    method = "Monte Carlo" if needed else stack.method
    return Analysis(stack, worst, scatter, simulation, judged, method, holds, doubted, said)


def _linearity(chain: Chain, worst: Extremes) -> tuple[str, list[str]]:
    """Why the linear model cannot stand for the chain, if so, and notes on that."""
    if not chain.function:
        return "", []
    note = (
        f"The chain is not a plain sum. Its worst case is {'proven' if worst.proven else 'the furthest found'}; "
        f"the ratios alone give {limits(worst.linear_minimum, worst.linear_maximum)}."
    )
    if worst.unassembled:
        sizes = listing(f"{name} = {format_number(size, 6)}" for name, size in worst.unassembled.items())
        return "may not assemble", [note, f"Some good parts do not fit ({sizes}). The limits are those of the rest."]
    if reasons := adequacy(chain).reasons:
        return "linear result unreliable", [note, f"The statistical result is linear. {' '.join(reasons)}"]
    return "", [note]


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
