"""What a chain says of how far its numbers can be trusted."""

from ..core.chain import Chain
from ..core.formatting import format_number
from ..solvers.adequacy import adequacy
from ..solvers.worst_case import Extremes
from .units import DOWN, UP, rounded

LINEAR, ADEQUATE = "linear", "non-linear"
ESTIMATE, UNRELIABLE, JAMS = "linear estimate", "linear result unreliable", "may not assemble"
OUTSIDE = "outside the theory"
# These are said in the tree.
DOUBTS = (ESTIMATE, UNRELIABLE, JAMS, OUTSIDE)


def linearity(chain: Chain, worst: Extremes, estimate: bool) -> tuple[str, list[str]]:
    """The chain's `Linearity`, and the notes that explain it."""
    if not chain.function:
        return ESTIMATE if estimate else LINEAR, []
    true, linear = _limits(worst.minimum, worst.maximum), _limits(worst.linear_minimum, worst.linear_maximum)
    how = "proven" if worst.proven else "found by search, not proven"
    notes = [f"Non-linear: the worst case is {true} {chain.unit} ({how}); the linear estimate is {linear}."]
    if worst.unassembled:
        toleranced = [link for link in chain.links if link.tolerance]
        sizes = ", ".join(
            f"{link.name} = {format_number(worst.unassembled[link.name], 6)} {link.unit}" for link in toleranced[:8]
        )
        notes.append(
            f"Some good parts cannot be assembled, such as {sizes}{', …' * bool(toleranced[8:])}. "
            "The limits are those of the rest."
        )
        return JAMS, notes
    if reasons := adequacy(chain).reasons:
        notes.append(f"The linear and statistical results cannot be trusted. {' '.join(reasons)}")
        return UNRELIABLE, notes
    return ESTIMATE if estimate else ADEQUATE, notes


def _limits(minimum: float, maximum: float) -> str:
    return f"{format_number(rounded(minimum, 4, DOWN), 4)}..{format_number(rounded(maximum, 4, UP), 4)}"
