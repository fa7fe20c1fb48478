"""One request: which dimensions are free, and the check of each proposal by the forward solvers."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...core import iso286
from ...core.chain import Chain
from ...core.errors import DimChainError
from ...core.formatting import format_number, format_span
from ...core.link import Link
from ...core.thermal import has_temperature
from .fields import has_classes
from .problem import (
    ANALYSES,
    ROUNDING,
    STATISTICAL,
    Field,
    Impossible,
    Problem,
    dimension_of,
    dimensions,
    formulate,
    law_shape,
    limits,
    moves,
    shortage,
    with_field,
    with_fields,
)
from .result import Allocation, Check
from .sweep import NEGLIGIBLE
from .widths import cost_of

STANDARD_METHODS = ("optimal", "genetic", "grade")
ONE_LINK_METHODS = ("deviations", "nominal")


class Job:
    """`analyses` has one name for each of `chains`, then for each of `others`."""

    def __init__(
        self, chains: Sequence[Chain], others: Sequence[Chain], analyses: Sequence[str], method: str, link: str | None
    ) -> None:
        self.chains, self.others, self.analyses, self.method = chains, others, analyses, method
        self.notes: list[str] = []
        self.required = [k for k, chain in enumerate(chains) if (chain.minimum, chain.maximum) != (None, None)]
        if not self.required:
            raise DimChainError("Allocation needs a requirement. Give the chain its minimum and maximum.")
        if len({chains[k].unit for k in self.required}) > 1:
            self.notes.append("The error adds up millimetres and degrees.")
        self.free = self._free(link)
        keys = {dimension_of(each) for each in self.free}
        self.open = [k for k in self.required if any(moves(x) and dimension_of(x) in keys for x in chains[k].links)]
        self.limits = {k: limits(chains[k], analyses[k], keys, self.notes) for k in self.open}

    def _free(self, name: str | None) -> list[Link]:
        moving = [(k, link) for k in self.required for link in self.chains[k].links if moves(link)]
        keys = {dimension_of(link) for _, link in moving}
        # A name that the given chains do not use is no concern of theirs, however the others use it.
        near = [[link for link in chain.links if dimension_of(link) in keys] for chain in (*self.chains, *self.others)]
        links = dimensions([link for each in near for link in each])
        free = {key: link for key, link in links.items() if not link.design.fixed}
        if self.method in ONE_LINK_METHODS:
            named = {dimension_of(link) for _, link in moving if name in (link.name, link.dimension or link.name)}
            chosen = named if name is not None else {key for key in free if free[key].design.compensating} or {*free}
            if len(chosen) != 1:
                names = ", ".join(link.name for link in free.values())
                raise DimChainError(f"Name the one link to solve for, or mark it as compensating: one of {names}.")
            if not chosen <= {*free}:
                raise DimChainError(f"{name} is fixed. Unlock it, or solve for another link.")
            free = {key: free[key] for key in chosen}
        for k, link in moving:
            if (key := dimension_of(link)) in free and (reason := self._why_kept(link, self.analyses[k])):
                self.notes.append(f"{link.name} keeps its tolerance: {reason}.")
                del free[key]
        return list(free.values())

    def _why_kept(self, link: Link, analysis: str) -> str:
        if analysis == STATISTICAL and law_shape(link) is None:
            return "its scatter does not follow from its field"
        if self.method in STANDARD_METHODS and not has_classes(link):
            return "ISO 286 has no classes for this size"
        return "it has none to scale" if self.method == "proportional" and not link.tolerance else ""

    def problem(self, inside: bool) -> Problem | None:
        """None if nothing is free. Refuses a requirement that the fixed links alone defeat."""
        for k in self.required if inside else ():
            chain, analysis = self.chains[k], self.analyses[k]
            if k not in self.open and not (found := ANALYSES[analysis](chain)).holds:
                room = math.inf if chain.minimum is None or chain.maximum is None else chain.maximum - chain.minimum
                if found.maximum - found.minimum > room:
                    raise Impossible(" ".join([str(shortage(chain, analysis, (), room, None)), *self.notes]))
                text = f"{chain.name} is {format_span(found.minimum, found.maximum, 4)}, and none of its links is free."
                raise Impossible(" ".join([text, *self.notes, "Unlock a link, or use another method."]))
        if not self.open:
            return None
        chains = [replace(self.chains[k], minimum=low, maximum=high) for k, (low, high) in self.limits.items()]
        problem = formulate(chains, [self.analyses[k] for k in self.open], self.free)
        needs = -ROUNDING if self.method == "nominal" else ROUNDING
        short = problem.base ** (1 / problem.power) > problem.room - needs
        if inside and short.any():
            raise problem.shortage(int(short.argmax()))
        return problem

    @property
    def is_linear(self) -> bool:
        """Whether the arrays of the problem describe every chain exactly."""
        return all(_is_linear(self.chains[k], self.analyses[k]) for k in self.open)

    def checked(self, fields: Sequence[Field], gap: float = math.inf) -> Allocation:
        """The proposal as the forward solvers see it. Its error is at most `gap` above the least possible."""
        by_key = {dimension_of(link): field for link, field in zip(self.free, fields, strict=True)}
        checks, notes = [], list(self.notes)
        for k, chain in enumerate((*self.chains, *self.others)):
            selected = k < len(self.chains)
            if selected or any(dimension_of(link) in by_key for link in chain.links):
                after, solve = with_fields(chain, by_key), ANALYSES[self.analyses[k]]
                checks.append(Check(chain, after, self.analyses[k], selected, result := solve(after)))
                if result.holds is False:
                    span = format_span(result.minimum, result.maximum, 4)
                    notes.append(
                        f"{chain.name} fails: {span}."
                        if selected
                        else f"{chain.name} was not selected, and {'now' if solve(chain).holds else 'still'} "
                        f"fails: {span}."
                    )
                if not getattr(result, "proven", True):
                    notes.append(f"The limits of {chain.name} are the furthest that a search found, and not proven.")
        error = 0.0
        for k in self.required:
            low, high = self.limits.get(k, (self.chains[k].minimum, self.chains[k].maximum))
            pairs = ((low, checks[k].result.minimum), (high, checks[k].result.maximum))
            error += sum(abs(limit - reached) for limit, reached in pairs if limit is not None)
        links = {key: with_field(link, by_key[key]) for key, link in zip(by_key, self.free, strict=True)}
        if self.method not in ("optimal", "genetic", "nominal"):
            notes += filter(None, map(_remark, links.values()))
        if not self.is_linear:
            gap = math.inf
        error = round(error, 11)
        return Allocation(
            chains=[check.after for check in checks if check.selected],
            error=error,
            proven=gap == 0 or error <= NEGLIGIBLE,
            bound=max(0.0, error - gap),
            method=self.method,
            links=links,
            checks=checks,
            cost=math.fsum(map(cost_of, links.values())),
            notes=notes,
        )

    def corrected(self, problem: Problem, fields: Sequence[Field], found: Allocation, safety: float) -> Problem:
        """The problem with limits that make up for how far the true chains were from its arrays at these fields."""
        tolerances = np.array([field.upper - field.lower for field in fields])
        moved = [0 if f.nominal is None else f.nominal - x.nominal for f, x in zip(fields, self.free, strict=True)]
        middles = np.array([(field.upper + field.lower) / 2 for field in fields]) + moved
        low, high = np.array([(found.checks[k].result.minimum, found.checks[k].result.maximum) for k in self.open]).T
        least, most = np.array(list(self.limits.values())).T
        gain = np.divide(problem.widths(tolerances), high - low, out=np.ones_like(low), where=high > low)
        drift = (low + high) / 2 - problem.middles(tolerances, middles)
        bent = (np.abs(gain - 1) > 1e-9) | (np.abs(drift) > ROUNDING)
        return replace(problem, room=(most - least) * gain * (1 - safety * bent), target=(least + most) / 2 - drift)


def _is_linear(chain: Chain, analysis: str) -> bool:
    adds_in_squares = not chain.correlations and not has_temperature(chain)
    return not chain.function and (analysis != STATISTICAL or adds_in_squares)


def _remark(link: Link) -> str:
    """What a designer should know of a field that no list of allowed classes has bounded."""
    if min(abs(link.upper), abs(link.lower)) > max(3 * link.tolerance, 0.3) and link.upper * link.lower > 0:
        middle = format_number(link.middle, 4)
        return f"The field of {link.name} lies far from its nominal. Consider a nominal of {middle} instead."
    if has_classes(link):
        finest, coarsest = (iso286.standard_tolerance(link.nominal, grade) for grade in link.design.grades)
        if finest and link.tolerance < finest - 1e-9:
            return f"{link.name} is finer than IT{link.design.grades[0]}."
        if coarsest and link.tolerance > coarsest + 1e-9:
            return f"{link.name} is coarser than IT{link.design.grades[1]}."
    return ""
