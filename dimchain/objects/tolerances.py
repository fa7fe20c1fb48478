"""A link's deviations: those typed for its dimension, or else the general tolerance."""

from ..cad.terms import Term, dimension_name
from ..core import iso2768
from ..core.errors import DimChainError
from ..core.formatting import format_deviations, format_number
from ..core.link import Link
from ..core.sizes import Size, parse_tolerance


def read_tolerance(text: str, nominal: float, unit: str, free: bool = False) -> tuple[Size, str]:
    """The size for typed text, and the text to store: a class or deviations, which follow the nominal.

    Only a link whose nominal is `free` may be given another one.
    """
    size = parse_tolerance(text, nominal, unit)
    if not free and abs(size.nominal - nominal) > 1e-6:
        raise DimChainError(
            f"'{text}' has another nominal than the model's {format_number(nominal)} {unit}. "
            "Change the dimension in the model, or type the tolerance alone."
        )
    return size, size.fit or format_deviations(size.upper, size.lower)


def toleranced(term: Term, tolerance: str, distribution: str, grade: str) -> Link:
    """The solvers' link for a term. Joints are not manufactured, so they are exact until toleranced."""
    if tolerance.strip():
        size = read_tolerance(tolerance, term.nominal, term.unit)[0]
    else:
        half = 0.0 if term.origin == "joint" else _general(term, grade)[0]
        size = Size(term.nominal, half, -half + 0.0)
    link = Link(
        term.name,
        term.nominal,
        size.upper,
        size.lower,
        term.ratio,
        distribution,
        fit=size.fit,
        unit=term.unit,
        assumed=not tolerance.strip() and term.origin != "joint",
        dimension=dimension_name(term.signature),
    )
    if link.law.values and abs(link.mean - link.middle) > max(3 * link.tolerance, 10 * link.sigma):
        raise DimChainError(
            f"The measurements average {format_number(link.mean, 6)} {link.unit}, far from the size {link}. "
            "Give whole sizes of this dimension as it is now, or choose another distribution."
        )
    return link


def outside_general(term: Term, grade: str) -> bool:
    """Whether ISO 2768-1 has no tolerance for this size, so that the nearest range stands in."""
    return term.kind != "angle" and not _general(term, grade)[1]


def _general(term: Term, grade: str) -> tuple[float, bool]:
    if term.kind == "angle":  # An unknown side takes the widest tolerance.
        return iso2768.nearest_deviation(term.side, grade, "angular")
    return iso2768.nearest_deviation(term.nominal, grade)
