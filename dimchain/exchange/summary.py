"""The tables that the terminal, the reports and the drawings share."""

from dataclasses import dataclass

from ..core.formatting import format_deviations, format_ends, format_number, format_rate, format_span
from ..core.laws import law_title
from ..core.link import Link
from ..solvers.monte_carlo import Simulation
from ..solvers.results import Result, Scatter
from ..solvers.statistical import modified_rss
from .analysis import Analysis, limits, percent


@dataclass(frozen=True)
class Table:
    """`numeric` are the columns that stand to the right. A table without titles has no header."""

    titles: list[str]
    rows: list[list[str]]
    numeric: frozenset[int] = frozenset()


def tolerance_text(link: Link) -> str:
    return format_deviations(link.upper, link.lower, link.fit) + " *" * link.assumed


def nominal_text(link: Link) -> str:
    return format_number(link.nominal) + {"mm": "", "deg": "°", "": ""}.get(link.unit, f" {link.unit}")


def ratio_text(link: Link) -> str:
    return format_number(float(f"{link.ratio:.6g}"), 12, signed=True)


def headline(analysis: Analysis) -> str:
    """The result beside the requirement."""
    chain, judged = analysis.stack.chain, analysis.judged
    method = analysis.method if analysis.method == "Monte Carlo" else analysis.method.lower()
    text = f"{format_span(judged.minimum, judged.maximum)} {chain.unit} ({', '.join([method, *analysis.doubts])})"
    return text if judged.holds is None else f"{text}, required {limits(chain.minimum, chain.maximum)} {chain.unit}"


def link_table(analysis: Analysis, *columns: str) -> Table:
    """Name, size and ratio, then the `columns` out of Distribution, Source, Worst case and Variance."""
    stack = analysis.stack
    rows = []
    for link in stack.chain.links:
        more = {
            "Distribution": law_title(link.distribution),
            "Source": stack.sources.get(link.name, ""),
            "Worst case": percent(analysis.worst.contributions[link.name]),
            "Variance": percent(analysis.scatter.contributions[link.name]),
        }
        rows.append([link.name, nominal_text(link), tolerance_text(link), ratio_text(link), *map(more.get, columns)])
    shares = (i for i, title in enumerate(columns, 4) if title in ("Worst case", "Variance"))
    return Table(["Link", "Nominal", "Tolerance", "Ratio", *columns], rows, frozenset({1, 3, *shares}))  # type: ignore[arg-type]


def result_table(analysis: Analysis) -> Table:
    chain = analysis.stack.chain
    estimate = ", linear" * bool(chain.function)
    results: dict[str, Result | None] = {
        "Worst case": analysis.worst,
        f"Statistical{estimate}": analysis.scatter,
        f"Modified RSS{estimate}": modified_rss(chain),
        "Monte Carlo": analysis.simulation,
    }
    rows = [[title, *_result_cells(result)] for title, result in results.items() if result]
    titles = ["Method", "Minimum", "Maximum", "Mean", "Sigma", "Rejects", "Holds"]
    return Table(titles, rows, frozenset(range(1, 6)))


def _result_cells(result: Result) -> list[str]:
    cells = [*format_ends(result.minimum, result.maximum), "", "", ""]
    if isinstance(result, Scatter):
        cells[2:4] = (format_number(value, 6) for value in (result.mean, result.sigma))
        cells[4] = "" if result.holds is None else _rejects(result)
    return [*cells, {True: "yes", False: "no", None: ""}[result.holds]]


def _rejects(result: Scatter) -> str:
    if isinstance(result, Simulation) and not result.rejects:
        return f"< {format_rate(result.reject_interval[1]).lstrip('< ')}"
    return format_rate(result.reject_rate)


def assumed_note(analysis: Analysis) -> list[str]:
    return ["* An assumed tolerance, which nobody chose."] * any(link.assumed for link in analysis.stack.chain.links)
