"""Links beside the TechDraw dimensions of the same features."""

from dataclasses import dataclass

from ..cad.dimensions import identity
from ..cad.drawing_links import Match, dimensions_of, factor_between, matches
from ..cad.drawing_tolerances import Contradiction, prints_otherwise, read_tolerance
from ..cad.geometry import DocObject
from ..core.errors import DimChainError
from ..core.formatting import format_deviations, format_number

AGREES, DIFFERS, UNCLEAR, NOT_FOUND = "agrees", "differs", "unclear", "not found"
TIE = "DrawingDimension"


@dataclass(frozen=True)
class Comparison:
    """A link beside one drawing dimension of it. `state` is agrees, differs, unclear or not found.

    `chain` and `drawing` are the tolerances as text, both for the link's own size; empty where none is given.
    The drawn size is `factor` times the link's.
    """

    link: DocObject
    dimension: DocObject | None
    state: str
    chain: str
    drawing: str = ""
    remark: str = ""
    factor: float = 1.0


def comparisons(doc: DocObject, objects: list[DocObject]) -> list[Comparison]:
    terms = [link.Proxy.term(link) for link in objects]
    found, problems = matches(doc, terms)
    by_identity = {identity(dimension, doc): dimension for dimension in dimensions_of(doc)}
    rows = []
    for link, term, own in zip(objects, terms, found, strict=True):
        if tied := by_identity.get(getattr(link, TIE, "")):
            factor = factor_between(tied, term)
            doubt = (
                "" if factor else f"it measures {format_number(tied.getRawValue(), 6)}, which is not the link's size"
            )
            own = [Match(tied, factor or 1.0, doubt), *(m for m in own if m.dimension is not tied and not m.doubt)]
        solved = link.Proxy.link(link)
        text = "" if solved.assumed else format_deviations(solved.upper, solved.lower, solved.fit)
        rows += [_compared(link, text, match) for match in own]
        rows += [Comparison(link, None, NOT_FOUND, text, remark=" ".join(problems[:3]))] * (not own)
    return rows


def _compared(link: DocObject, text: str, match: Match) -> Comparison:
    solved, dimension, factor = link.Proxy.link(link), match.dimension, match.factor
    try:
        if match.doubt:
            raise DimChainError(match.doubt)
        size = read_tolerance(dimension)
    except DimChainError as error:
        state = DIFFERS if text and isinstance(error, Contradiction) else UNCLEAR
        return Comparison(link, dimension, state, text, "", f"{dimension.Label}: {str(error).rstrip('.')}.", factor)
    remarks = [f"The drawn size is {format_number(factor)} × the link's."] * (abs(factor) != 1)
    if size is None:
        return Comparison(link, dimension, DIFFERS if text else AGREES, text, "", " ".join(remarks), factor)
    lower, upper = sorted((size.lower / factor, size.upper / factor))
    misprinted = prints_otherwise(dimension)
    remarks += ["The sheet prints the deviations rounded, or in µm without saying so."] * misprinted
    same = bool(text) and max(abs(upper - solved.upper), abs(lower - solved.lower)) < 1e-9 and not misprinted
    drawn = format_deviations(upper, lower, size.fit if factor == 1 else "")
    return Comparison(link, dimension, AGREES if same else DIFFERS, text, drawn, " ".join(remarks), factor)
