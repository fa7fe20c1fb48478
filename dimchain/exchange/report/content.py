"""What a report says, in order, whatever draws it."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date

from ...core.formatting import DOWN, UP, format_number, format_rate, format_span
from ...core.names import listing
from ...solvers.monte_carlo import Simulation
from ...solvers.statistical import t_of
from ...solvers.verdict import BROKEN
from ..analysis import Analysis
from ..stack import Broken
from ..summary import Table, assumed_note, headline, link_table, ratio_text, result_table
from .diagram import chain_diagram
from .figure import Figure
from .plots import contribution_plot, distribution_plot


@dataclass(frozen=True)
class Heading:
    """Level 1 is the report's, 2 a chain's and 3 a section's."""

    text: str
    level: int = 3


@dataclass(frozen=True)
class Verdict:
    word: str
    text: str


@dataclass(frozen=True)
class Picture:
    png: bytes
    title: str


@dataclass(frozen=True)
class Signatures:
    roles: tuple[str, ...] = ("Prepared by", "Checked by", "Approved by")


# Plain text is a paragraph, and a list has an item for each text.
Block = Heading | Verdict | Picture | Signatures | Table | Figure | str | list[str]


def report_blocks(entries: Sequence[Analysis | Broken], title: str, pictures: Mapping[int, bytes]) -> Iterator[Block]:
    """`pictures` are PNG images of the model, by the place of their chain."""
    yield Heading(title, 1)
    yield f"Tolerance stack-up report, made with DimChain on {date.today().isoformat()}."
    if len(entries) > 1:
        yield Table(["Chain", "Verdict", "Result"], [list(_outcome(entry)) for entry in entries])
    for place, entry in enumerate(entries):
        name, word, text = _outcome(entry)
        yield Heading(name, 2)
        yield Verdict(word, text)
        if isinstance(entry, Analysis):
            if place in pictures:
                yield Picture(pictures[place], f"The model with the chain of {name}")
            yield from _chain_blocks(entry)
    yield Signatures()


def _outcome(entry: Analysis | Broken) -> tuple[str, str, str]:
    if isinstance(entry, Broken):
        return entry.name, BROKEN, entry.problem
    return entry.stack.chain.name, entry.verdict, headline(entry)


def _chain_blocks(analysis: Analysis) -> Iterator[Block]:
    chain, simulation = analysis.stack.chain, analysis.simulation
    yield Heading("Chain")
    if chain.formula:
        yield f"{chain.name} = {chain.formula}"
    yield chain_diagram(analysis)
    yield Heading("Links")
    yield link_table(analysis, "Distribution", *["Source"] * bool(analysis.stack.sources))
    yield from assumed_note(analysis)
    yield Heading(f"Results, in {chain.unit}")
    yield result_table(analysis)
    if any(link.ratio * link.sigma or link.ratio * link.tolerance for link in chain.links):
        yield Heading("Contributions")
        yield contribution_plot(analysis)
    if simulation and simulation.sigma > chain.slack:
        yield Heading("Distribution")
        yield distribution_plot(analysis, simulation)
    yield Heading("Working")
    yield from _working(analysis)
    yield Heading("Assumptions")
    yield list(_assumptions(analysis))


def _number(value: float) -> str:
    return format_number(value, 6)


def _small(value: float) -> str:
    return f"{value:.5g}".replace("-", "−")


def _working(analysis: Analysis) -> Iterator[Block]:
    chain, worst, scatter = analysis.stack.chain, analysis.worst, analysis.scatter
    yield "A link has the ratio ξ, nominal A, tolerance T, middle deviation c, mean μ and standard deviation σ."
    terms = [
        (k.ratio * k.nominal, k.ratio * (k.upper + k.lower) / 2, abs(k.ratio) * k.tolerance, k.ratio * k.mean)
        for k in chain.links
    ]
    squares = [(link.ratio * link.sigma) ** 2 for link in chain.links]
    rows = [
        [link.name, ratio_text(link), *map(_number, (*own, link.sigma)), _small(square)]
        for link, own, square in zip(chain.links, terms, squares, strict=True)
    ]
    nominal, middle, width, mean = totals = [math.fsum(column) for column in zip(*terms, strict=True)]
    rows.append(["Σ", "", *map(_number, totals), "", _small(math.fsum(squares))])
    yield Table(["Link", "ξ", "ξ·A", "ξ·c", "|ξ|·T", "ξ·μ", "σ", "(ξ·σ)²"], rows, frozenset(range(1, 8)))

    def total(symbols: str, value: float) -> str:
        if abs(chain.offset) < 1e-9:
            return f"{symbols} = {_number(value)}"
        return f"constant + {symbols} = {_number(chain.offset)} + {_number(value)} = {_number(chain.offset + value)}"

    linear, cross = " (linear estimate)" * bool(chain.function), scatter.sigma**2 - math.fsum(squares)
    lines = [
        f"Nominal = {total('Σ ξ·A', nominal)}.",
        f"Worst case{linear} = nominal + Σ ξ·c ± Σ |ξ|·T / 2 = {_number(chain.nominal)} + {_number(middle)} ± "
        f"{_number(width / 2)} = {format_span(worst.linear_minimum, worst.linear_maximum)}.",
    ]
    if chain.function:
        for word, value, sizes in (
            ("least", worst.minimum, worst.at_minimum),
            ("most", worst.maximum, worst.at_maximum),
        ):
            at = listing((f"{name} = {_number(size)}" for name, size in sizes.items()), 20)
            lines.append(f"The true closing link is at {word} {_number(value)}, at {at}.")
    variance = (
        f"Σ (ξ·σ)² + Σ 2·ρ·ξσ·ξσ) = √({_small(math.fsum(squares))} + {_small(cross)}"
        if chain.correlations
        else "Σ (ξ·σ)²"
    )
    lines += [
        f"Mean = {total('Σ ξ·μ', mean)}. Sigma = √({variance}) = {_number(scatter.sigma)}.",
        f"Statistical{linear} = mean ± t·sigma = {_number(scatter.mean)} ± {format_number(t_of(chain.risk), 4)} × "
        f"{_number(scatter.sigma)} = {format_span(scatter.minimum, scatter.maximum)}.",
        "Modified RSS widens R = √Σ (ξ·T/2)² by (Σ |ξ|·T/2 − R) / (2·(√n − 1)), for n toleranced links.",
    ]
    if indices := [
        f"{name} = {format_number(v, 2)}" for name, v in (("Cp", scatter.cp), ("Cpk", scatter.cpk)) if v is not None
    ]:
        lines.append(f"Against the requirement, {' and '.join(indices)}.")
    yield [line.replace("+ −", "− ") for line in lines]


def _assumptions(analysis: Analysis) -> Iterator[str]:
    chain = analysis.stack.chain
    yield from analysis.notes
    if assumed := [link.name for link in chain.links if link.assumed]:
        yield f"Assumed tolerances: {listing(assumed, 30)}. Confirm them before relying on the verdict."
    yield "The worst case takes every size to be within its tolerance, and covers only the links that are listed."
    pairs = [f"{first} and {second} (ρ = {format_number(value)})" for first, second, value in chain.correlations]
    yield f"Sizes vary independently{f', except {listing(pairs, 30)}' if pairs else ''}."
    if any(link.distribution == "normal" for link in chain.links):
        yield "A normal link is centred in its field, which spans ±3 sigma."
    yield (
        f"The simulated limits leave out {format_rate(chain.risk)} of assemblies. "
        "So do the statistical ones, if the closing link is normal."
    )
    if analysis.scatter.holds is not None:
        yield f"The statistical reject rate's method: {analysis.scatter.method}."
    if analysis.simulation:
        yield _simulated(analysis.simulation)


def _simulated(simulation: Simulation) -> str:
    text = f"Monte Carlo: {simulation.trials:,} trials with seed {simulation.seed}."
    if simulation.holds is not None:
        low, high = map(format_rate, simulation.reject_interval, (DOWN, UP))
        confidence = format_number(100 * simulation.confidence)
        text += f" Of these, {simulation.rejects:,} were rejects: {low} to {high}, with {confidence} % confidence."
    if simulation.unassembled:
        text += f" {simulation.unassembled:,} could not be assembled."
    return text
