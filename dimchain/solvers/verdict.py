"""A chain's verdict, and how far its numbers can be trusted. Documents, reports and the command line all use it."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from ..core.chain import Chain
from ..core.formatting import format_number, format_rate, format_span
from ..core.names import listing
from .adequacy import adequacy
from .monte_carlo import Simulation, monte_carlo
from .results import Result, Scatter
from .statistical import at_range_ends, statistical, widened
from .worst_case import Extremes, worst_case

TRIALS, SEED = 100_000, 1
METHODS = WORST_CASE, STATISTICAL = ("Worst case", "Statistical")
PASS, FAIL, UNCHECKED, BROKEN = "pass", "fail", "no requirement", "broken"
VERDICTS = {True: PASS, False: FAIL, None: UNCHECKED}
LINEAR, ADEQUATE = "linear", "non-linear"
ESTIMATE, UNRELIABLE, JAMS = "linear estimate", "linear result unreliable", "may not assemble"
OUTSIDE = "outside the theory"
ONE_POSITION = "at one position"
# These are said beside the verdict.
DOUBTS = (ESTIMATE, UNRELIABLE, JAMS, OUTSIDE)


@dataclass(frozen=True)
class Judgement:
    """`judged` is the result that gives the verdict. `fails_at` has the temperatures that overrule it, in °C.

    `overall` is `judged` with limits that take in the ends of the operating range.
    """

    worst: Extremes
    scatter: Scatter
    simulation: Simulation | None
    judged: Result
    overall: Result
    linearity: str
    fails_at: list[float]
    notes: list[str]

    @property
    def holds(self) -> bool | None:
        return self.overall.holds

    @property
    def simulated(self) -> bool:
        return self.judged is self.simulation

    @property
    def verdict(self) -> str:
        return VERDICTS[self.holds]


def judge(
    chain: Chain,
    by_worst_case: bool,
    trials: int | None = None,
    seed: int = SEED,
    progress: Callable[[float], object] | None = None,
) -> Judgement:
    """Simulates if `trials` are given, or if a statistical verdict would rest on a linear model known to be wrong."""
    worst, scatter = worst_case(chain), statistical(chain)
    linearity, notes = _linearity(chain, worst)
    needed, simulation = not by_worst_case and linearity in (UNRELIABLE, JAMS), None
    simulate = partial(monte_carlo, trials=TRIALS if trials is None else trials, seed=seed, progress=progress)
    if needed or trials is not None:
        simulation = simulate(chain)
    judged: Result = worst if by_worst_case else simulation if simulation and needed else scatter
    ends = {} if by_worst_case else at_range_ends(chain, simulate if needed else statistical)
    fails_at = [celsius for celsius, result in ends.items() if judged.holds and not result.holds]
    for celsius in map(format_number, fails_at):
        notes.append(f"The chain passes over the range as a whole, but fails when held at {celsius} °C.")
    if judged is scatter and scatter.holds and scatter.reject_rate > 1.01 * chain.risk:
        notes.append(
            f"The closing link is not normal: it passes by its limits, yet {format_rate(scatter.reject_rate)} are "
            f"rejects, against a risk of {format_rate(chain.risk)}."
        )
    return Judgement(worst, scatter, simulation, judged, widened(judged, ends.values()), linearity, fails_at, notes)


def _linearity(chain: Chain, worst: Extremes) -> tuple[str, list[str]]:
    """How far a sum can stand for the chain, and the notes that explain it."""
    if not chain.function:
        return LINEAR, []
    true, linear = (
        format_span(worst.minimum, worst.maximum, 4),
        format_span(worst.linear_minimum, worst.linear_maximum, 4),
    )
    how = "proven" if worst.proven else "found by search, not proven"
    notes = [f"Non-linear: the worst case is {true} {chain.unit} ({how}); the linear estimate is {linear}."]
    if worst.unassembled:
        toleranced = [link for link in chain.links if link.tolerance]
        sizes = listing(
            f"{link.name} = {format_number(worst.unassembled[link.name], 6)} {link.unit}" for link in toleranced
        )
        notes.append(f"Some good parts cannot be assembled, such as {sizes}. The limits are those of the rest.")
        return JAMS, notes
    if reasons := adequacy(chain).reasons:
        notes.append(f"The linear and statistical results cannot be trusted. {' '.join(reasons)}")
        return UNRELIABLE, notes
    return ADEQUATE, notes
