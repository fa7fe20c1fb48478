"""Chains that share dimensions, as the few arrays that every allocation method works on."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...core.chain import Chain
from ...core.design import ENCLOSED, ENCLOSING, Design
from ...core.errors import DimChainError
from ...core.formatting import format_number
from ...core.laws import law
from ...core.link import Link
from ..results import Result
from ..statistical import statistical, t_of
from ..verdict import judge
from ..worst_case import worst_case

WORST_CASE, STATISTICAL = "worst_case", "statistical"
PLAIN_ANALYSES: dict[str, Callable[[Chain], Result]] = {WORST_CASE: worst_case, STATISTICAL: statistical}
# A proposal must pass the same test that gives a chain its verdict.
ANALYSES = {**PLAIN_ANALYSES, STATISTICAL: lambda chain: judge(chain, False).overall}
# How far a result may pass its limit through the rounding of floats. Less than any chain's own slack.
ROUNDING = 2e-10
Tick = Callable[[], object]


class Impossible(DimChainError):
    """No tolerances within the designer's limits were found to meet the requirement."""


@dataclass(frozen=True)
class Field:
    """The tolerance that a dimension is given, and its nominal if that changes too."""

    upper: float
    lower: float
    fit: str = ""
    nominal: float | None = None


def dimension_of(link: Link) -> str:
    return link.dimension or link.name


def analysis_named(name: object) -> str:
    key = name.lower().replace(" ", "_").replace("-", "_") if isinstance(name, str) else ""
    if key not in ANALYSES:
        raise DimChainError(f"Unknown analysis {name!r}. Use one of: {', '.join(ANALYSES)}.")
    return key


def with_field(link: Link, field: Field) -> Link:
    nominal = link.nominal if field.nominal is None else field.nominal
    upper, lower = round(field.upper, 9) + 0.0, round(field.lower, 9) + 0.0
    return replace(link, nominal=nominal, upper=upper, lower=lower, fit=field.fit, assumed=False)


def with_fields(chain: Chain, fields: Mapping[str, Field]) -> Chain:
    """The chain with these fields, by dimension."""
    links = [with_field(link, fields[key]) if (key := dimension_of(link)) in fields else link for link in chain.links]
    return replace(chain, links=links)


def law_shape(link: Link) -> tuple[float, float] | None:
    """The mean's offset from the middle, and sigma, in tolerances. None for measured sizes, which ignore the field."""
    own = law(link.distribution)
    return None if own.values else (own.mean / 2, own.sigma / 2)


def dimensions(links: Sequence[Link]) -> dict[str, Link]:
    """One link for each dimension, allowing only what all of the dimension's links allow."""
    found: dict[str, Link] = {}
    for link in links:
        first = found.setdefault(dimension_of(link), link)
        if first.design.fixed and link.design.fixed:
            continue
        if abs(first.nominal - link.nominal) > 1e-6 or first.unit != link.unit:
            raise DimChainError(
                f"{link.name} is {first} in one place and {link} in another. "
                "Links of one name are one dimension: give them one nominal, or names of their own."
            )
        if first.design != link.design:
            found[dimension_of(link)] = replace(first, design=_both(link.name, first.design, link.design))
    return found


def _both(name: str, first: Design, second: Design) -> Design:
    usual = Design()
    if first.fixed or second.fixed:
        return replace(first, fixed=True)
    merged = replace(first, **{key: value for key, value in vars(second).items() if value != getattr(usual, key)})
    if usual.grades not in (first.grades, second.grades):
        finest, coarsest = max(first.grades[0], second.grades[0]), min(first.grades[1], second.grades[1])
        if finest > coarsest:
            raise DimChainError(f"The chains allow {name} no grade in common. Give it one range of grades.")
        merged = replace(merged, grades=(finest, coarsest))
    if first.letters and second.letters:
        merged = replace(merged, letters=[letter for letter in first.letters if letter in second.letters])
        if not merged.letters:
            raise DimChainError(f"The chains allow {name} no letter in common. Give it one list of letters.")
    return merged


@dataclass(frozen=True)
class Problem:
    """For tolerances T with field middles c, of the `free` dimensions, chain k has a closing field

        (base[k] + Σ weight[k] · T ** power[k]) ** (1 / power[k]) wide,
        about start[k] + Σ (ratio[k] · c + skew[k] · T),

    which should be `room[k]` wide, about `target[k]`. The sum under the root is called the spread.
    """

    chains: Sequence[Chain]
    free: Sequence[Link]
    power: np.ndarray
    base: np.ndarray
    weight: np.ndarray
    start: np.ndarray
    ratio: np.ndarray
    skew: np.ndarray
    room: np.ndarray
    target: np.ndarray

    @property
    def spare(self) -> np.ndarray:
        """The spread that the fixed links leave."""
        return self.room**self.power - self.base

    def spreads(self, tolerances: np.ndarray) -> np.ndarray:
        """Each dimension's part of each chain's spread."""
        return self.weight * tolerances ** self.power[:, None]

    def widths(self, tolerances: np.ndarray) -> np.ndarray:
        return (self.base + self.spreads(tolerances).sum(axis=1)) ** (1 / self.power)

    def middles(self, tolerances: np.ndarray, middles: np.ndarray) -> np.ndarray:
        return self.start + self.ratio @ middles + self.skew @ tolerances

    def kind(self, index: int) -> str:
        """Where nobody has said, a link that opens the gap is taken to enclose the others."""
        ratios = self.ratio[:, index]
        return self.free[index].design.kind or (ENCLOSING if ratios[np.argmax(ratios != 0)] > 0 else ENCLOSED)

    def shortage(self, k: int, tolerances: np.ndarray | None = None) -> Impossible:
        """Why chain k has no room for its free links, at their finest `tolerances` if there are such."""
        chain, free = self.chains[k], {dimension_of(link) for link in self.free}
        needed = None if tolerances is None else float(self.widths(tolerances)[k])
        analysis = WORST_CASE if self.power[k] == 1 else STATISTICAL
        return shortage(chain, analysis, free, float(self.room[k]), needed)


def _fixed_part(chain: Chain, analysis: str, free: Collection[str]) -> Result:
    return PLAIN_ANALYSES[analysis](with_fields(chain, dict.fromkeys(free, Field(0.0, 0.0))))


def shortage(chain: Chain, analysis: str, free: Collection[str], room: float, needed: float | None) -> Impossible:
    """Says which fixed links use up the tolerance, and by how much."""

    def amount(value: float) -> str:
        return f"{format_number(value, 4 if abs(value) >= 1e-3 else 7)} {chain.unit}"

    part = _fixed_part(chain, analysis, free)
    taken = part.maximum - part.minimum
    fixed = [link for link in chain.links if dimension_of(link) not in free and link.ratio * link.tolerance]
    users = ", ".join(
        f"{link.name} {amount(abs(link.ratio) * link.tolerance)}"
        + (f" ({part.contributions.get(link.name, 0):.0%} of the variance)" if analysis == STATISTICAL else "")
        for link in sorted(fixed, key=lambda link: -part.contributions.get(link.name, 0))
    )
    text = f"{chain.name} allows a tolerance of {amount(room)}."
    if users:
        excess = f", {amount(taken - room)} too much" if taken > room + ROUNDING else ""
        text += f" Its fixed links take {amount(taken)}{excess}: {users}."
    if needed is None:
        text += " Nothing is left for the others." * (taken <= room + ROUNDING)
    else:
        text += f" With the others as fine as allowed it needs {amount(needed)}, {amount(needed - room)} too much."
    ways = ["Widen the requirement", *["unlock a link"] * bool(users), *["allow finer tolerances"] * bool(needed)]
    return Impossible(f"{text} {', '.join(ways)}, or use selective assembly, fitting or adjustment.")


def limits(chain: Chain, analysis: str, free: Collection[str], notes: list[str]) -> tuple[float, float]:
    """The limits to fill. A missing one mirrors the other about where the nominal sizes put the closing link."""
    if chain.minimum is not None and chain.maximum is not None:
        return chain.minimum, chain.maximum
    part = _fixed_part(chain, analysis, free)
    middle, side = (part.minimum + part.maximum) / 2, 1 if chain.maximum is None else -1
    given = chain.minimum if chain.minimum is not None else chain.maximum or 0.0
    if side * (middle - given) <= (part.maximum - part.minimum) / 2 + ROUNDING:
        raise Impossible(
            f"{chain.name} has one limit, {format_number(given)}, and reaches it with the free links at their "
            "nominal sizes. Give the requirement both limits, or change a nominal."
        )
    low, high = sorted((given, round(2 * middle - given, 9)))
    notes.append(
        f"{chain.name} has one limit, so {format_number(low, 6)}..{format_number(high, 6)} was shared out. "
        "Give it both limits to choose that range yourself."
    )
    return low, high


def formulate(chains: Sequence[Chain], analyses: Sequence[str], free: Sequence[Link]) -> Problem:
    """Each chain must have both limits. One that is not a plain sum is taken by its tangent."""
    column = {dimension_of(link): j for j, link in enumerate(free)}
    weight, ratio, skew = (np.zeros((len(chains), len(free))) for _ in range(3))
    power = np.array([1 if analysis == WORST_CASE else 2 for analysis in analyses])
    for k, chain in enumerate(chains):
        quantile = t_of(chain.risk)
        for link in chain.links:
            if (j := column.get(dimension_of(link))) is not None and moves(link):
                offset, sigma = (law_shape(link) or (0.0, 0.0)) if power[k] == 2 else (0.0, 0.0)
                weight[k, j] += abs(link.ratio) if power[k] == 1 else (2 * quantile * link.ratio * sigma) ** 2
                ratio[k, j] += link.ratio
                skew[k, j] += link.ratio * offset
    parts = [_fixed_part(chain, analysis, column) for chain, analysis in zip(chains, analyses, strict=True)]
    base = np.array([part.maximum - part.minimum for part in parts]) ** power
    start = np.array([(part.maximum + part.minimum) / 2 for part in parts])
    low, high = np.array([(chain.minimum, chain.maximum) for chain in chains], dtype=float).T
    return Problem(chains, free, power, base, weight, start, ratio, skew, high - low, (low + high) / 2)


def moves(link: Link) -> bool:
    """Whether the link's ratio is more than the noise of a numerical derivative."""
    return abs(link.ratio) > 1e-7
