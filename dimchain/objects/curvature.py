"""The closing function of a traced gap that is not a plain stack.

A gap within one sketch is solved again whenever its tolerances change. Any other needs FreeCAD to recompute a
copy, which is too slow for that: the user asks for it, and the result is stored for as long as it holds.
"""

import json
import math
from dataclasses import replace

from ..cad.copy_gauge import copy_gauge
from ..cad.geometry import DocObject
from ..cad.sketch_gauge import sketch_gauge
from ..cad.terms import Term
from ..cad.trace import Tick
from ..core.errors import DimChainError
from ..core.link import Link
from ..core.polynomial import Polynomial
from ..solvers.surrogate import WORST_ERROR, Curvature, fit_curvature
from .nested import Assembled

# The errors aimed at, as shares of the field.
_SKETCH_AIM, _COPY_AIM = 1e-4, 1e-3
_ASK = "Use Measure non-linearity."


def _varied(gap: DocObject, found: Assembled) -> dict[int, tuple[Term, Link]]:
    """The toleranced traced links by their place in the chain; none for a plain stack."""
    if all(term.unit == gap.Unit and (2 * term.ratio).is_integer() for term in found.terms):
        return {}
    pairs = enumerate(zip(found.terms, found.chain.links, strict=False))
    return {place: (term, link) for place, (term, link) in pairs if link.tolerance}


def curved(chain: DocObject, found: Assembled) -> Assembled:
    """The plain reading of a traced chain, with its function or marked as an estimate."""
    if not (varied := _varied(chain.Gap, found)):
        return found
    try:
        _check_unedited(varied)
        curvature = _stored(chain, varied) or _from_sketch(chain, varied)
    except DimChainError as error:
        note = f"This is a linear estimate, with the ratios at the modelled sizes. {error}"
        return replace(found, estimate=True, notes=[note, *found.notes])
    if not curvature.terms:
        return found
    places, solved = list(varied), found.chain
    terms = [(solved.nominal, ()), *((link.ratio, (place,)) for place, link in enumerate(solved.links))]
    terms += [(c, tuple(places[i] for i in power)) for c, power in curvature.terms]
    function = Polynomial(tuple((link.name, link.nominal) for link in solved.links), tuple(terms))
    note = f"The function is fitted to the model, and within {curvature.error:.2g} {solved.unit} of it where checked."
    return replace(found, chain=replace(solved, function=function), notes=[note, *found.notes])


def _check_unedited(varied: dict[int, tuple[Term, Link]]) -> None:
    for term, link in varied.values():
        if term.ratio != link.ratio:
            raise DimChainError(f"{link.name} was reversed by hand, so the chain is not the model's.")


def _from_sketch(chain: DocObject, varied: dict[int, tuple[Term, Link]]) -> Curvature:
    gap = chain.Gap
    terms, links = zip(*varied.values(), strict=True)
    key = (gap.Trace, [(term.name, link.lower, link.upper) for term, link in varied.values()])
    if gap.Proxy.fitted is None or gap.Proxy.fitted[0] != key:
        outcome: Curvature | str
        try:
            gauge = sketch_gauge(chain.Document, gap.Proxy.request(gap), terms, float(gap.Value))
            outcome = fit_curvature(gauge, links, _SKETCH_AIM) if gauge else ""
        except DimChainError as error:
            outcome = str(error)
        gap.Proxy.fitted = key, outcome
    outcome = gap.Proxy.fitted[1]
    if isinstance(outcome, str):
        outdated = "The model or a tolerance has changed since it was measured. " * bool(chain.Curvature)
        raise DimChainError(outcome or outdated + _ASK)
    return outcome


def _state(gap: DocObject) -> list[float]:
    """Numbers that change with any edit that changes the function."""
    terms = gap.Proxy.traced(gap).terms
    return [float(gap.Value), *(number for term in terms for number in (term.nominal, term.ratio))]


def _positions(gap: DocObject, varied: dict[int, tuple[Term, Link]]) -> list[int]:
    terms = gap.Proxy.traced(gap).terms
    return [terms.index(term) for term, _ in varied.values()]


def _stored(chain: DocObject, varied: dict[int, tuple[Term, Link]]) -> Curvature | None:
    """What was measured, if the model is the same and the tolerances lie within those of that time."""
    if not chain.Curvature:
        return None
    stored, state = json.loads(chain.Curvature), _state(chain.Gap)
    if len(state) != len(stored["state"]) or math.dist(state, stored["state"]) > 1e-6:
        return None
    fields = {position: (lower, upper) for position, lower, upper in stored["fields"]}
    positions, links = _positions(chain.Gap, varied), [link for _, link in varied.values()]
    for position, link in zip(positions, links, strict=True):
        if position not in fields or link.lower < fields[position][0] or link.upper > fields[position][1]:
            return None
    # A link that has become exact stays at its nominal, which its old field must have held.
    if any(position not in positions and not low <= 0 <= high for position, (low, high) in fields.items()):
        return None
    if stored["error"] > WORST_ERROR * math.fsum(abs(link.ratio) * link.tolerance for link in links):
        return None
    terms = [(c, tuple(map(positions.index, power))) for c, power in stored["terms"] if set(power) <= set(positions)]
    return Curvature(tuple(terms), stored["error"])


def measured(chain: DocObject, found: Assembled, tick: Tick) -> str:
    """The chain's `Curvature`, from a copy of the model. `found` is its plain reading."""
    gap = chain.Gap
    if not gap or chain.Model or not (varied := _varied(gap, found)):
        raise DimChainError(
            f"{chain.Title} has nothing to measure: only a traced gap that is not a plain stack has. "
            "If it has nested chains, measure those."
        )
    _check_unedited(varied)
    terms, links = zip(*varied.values(), strict=True)
    with copy_gauge(chain.Document, gap.Proxy.request(gap), terms, tick) as gauge:
        curvature = fit_curvature(gauge, links, _COPY_AIM)
    positions = _positions(gap, varied)
    stored = {
        "state": _state(gap),
        "fields": [[position, link.lower, link.upper] for position, link in zip(positions, links, strict=True)],
        "terms": [[c, [positions[i] for i in power]] for c, power in curvature.terms],
        "error": curvature.error,
    }
    return json.dumps(stored)
