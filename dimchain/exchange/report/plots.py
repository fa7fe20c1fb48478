"""The plots of contributions and of the closing link's distribution."""

import math

import numpy as np

from ...core.formatting import format_number
from ...solvers.monte_carlo import Simulation
from ..analysis import Analysis, percent
from .figure import BARS, GREY, INCREASING, INK, VERDICT_COLOURS, WIDTH, Figure, Path, Text, shortened, text_width

MOST_BARS = 12


def contribution_plot(analysis: Analysis) -> Figure:
    """The largest shares first. A correlated link that cancels others has a share below zero."""
    worst, variance = analysis.worst.contributions, analysis.scatter.contributions
    names = sorted(worst, key=lambda name: -max(worst[name], abs(variance[name])))
    count = len(names) if len(names) <= MOST_BARS else MOST_BARS - 1
    rows = [(name, worst[name], variance[name]) for name in names[:count]]
    if rest := names[count:]:
        rows.append(
            (f"{len(rest):,} more links", sum(map(worst.__getitem__, rest)), sum(map(variance.__getitem__, rest)))
        )
    figure = Figure("Each link's share of the closing tolerance and of its variance", 24 + 20 * len(rows))
    largest = max(abs(share) for row in rows for share in row[1:]) or 1.0
    for column, (left, title, colour) in enumerate(((210, "Worst case", GREY), (460, "Variance", INCREASING)), 1):
        figure.shapes.append(Text(left, 12, title, bold=True))
        for number, row in enumerate(rows):
            top, share = 22 + 20 * number, float(row[column])
            end = left + 180 * abs(share) / largest
            figure.box(left, top, end, top + 13, colour if share >= 0 else BARS)
            figure.shapes.append(Text(end + 5, top + 11, percent(share), 10))
    figure.shapes += [Text(0, 33 + 20 * number, shortened(row[0], 200, 11)) for number, row in enumerate(rows)]
    return figure


def distribution_plot(analysis: Analysis, simulation: Simulation) -> Figure:
    """The simulated histogram, the statistical method's normal curve, and the limits."""
    chain, worst, scatter = analysis.stack.chain, analysis.worst, analysis.scatter
    edges, shares = map(np.array, simulation.histogram)
    required = [limit for limit in (chain.minimum, chain.maximum) if limit is not None]
    # A limit far away would squeeze the histogram into a line, so it is only named.
    reach = 1.5 * (edges[-1] - edges[0])
    near = [at for at in (*required, worst.minimum, worst.maximum) if edges[0] - reach <= at <= edges[-1] + reach]
    low, high = min([edges[0], *near]), max([edges[-1], *near])
    low, high = low - 0.05 * (high - low), high + 0.05 * (high - low)
    figure, top, floor = Figure("The distribution of the closing link", 235), 34.0, 190.0

    def x(value: float) -> float:
        return float(30 + (WIDTH - 60) * (value - low) / (high - low))

    densities = shares / np.maximum(np.diff(edges), 1e-300)
    peak = 1 / (scatter.sigma * math.sqrt(2 * math.pi)) if scatter.sigma else 0.0
    scale = (floor - top) / max(densities.max(), min(peak, 2 * densities.max()))
    red = VERDICT_COLOURS["fail"]
    for left, right, density in zip(edges, edges[1:], densities, strict=False):
        outside = chain.accepts((left + right) / 2, (left + right) / 2) is False
        figure.box(x(left), floor - density * scale, x(right), floor, red if outside else BARS)
    if peak:
        along = np.linspace(
            max(low, scatter.mean - 5 * scatter.sigma), min(high, scatter.mean + 5 * scatter.sigma), 120
        )
        heights = np.minimum(scale * peak * np.exp(-(((along - scatter.mean) / scatter.sigma) ** 2) / 2), floor - top)
        figure.shapes.append(Path([(x(at), floor - float(h)) for at, h in zip(along, heights, strict=True)], INK, 1.2))
    for pair, word, y, colour in (
        ((chain.minimum, chain.maximum), "required", 11, red),
        ((worst.minimum, worst.maximum), "worst case", 25, GREY),
    ):
        for side, at in enumerate(pair):
            if at is not None:
                label = f"{word} {format_number(at, 4)}"
                if at in near:
                    figure.line((x(at), top - 5), (x(at), floor), colour, 1.3, dashed=colour == GREY)
                else:
                    label = f"← {label}" if at < low else f"{label} →"
                width = text_width(label, 10)
                start = min(
                    max(x(at) - width * (1 - side), side * (width + 30)), WIDTH - width * (2 - side) - 30 * (1 - side)
                )
                figure.shapes.append(Text(start + width * (1 - side), y, label, 10, 1 - side, colour))
    figure.line((30, floor), (WIDTH - 30, floor), INK)
    for tick in _ticks(low, high):
        figure.line((x(tick), floor), (x(tick), floor + 4), INK)
        figure.shapes.append(Text(x(tick), floor + 16, format_number(tick), 10, 0.5))
    caption = f"Closing link in {chain.unit}. Bars: {simulation.trials:,} simulated assemblies. Curve: the normal law."
    figure.shapes.append(Text(0, figure.height - 6, caption, 10, colour=GREY))
    return figure


def _ticks(low: float, high: float) -> list[float]:
    power = 10 ** math.floor(math.log10((high - low) / 8))
    step = next(power * each for each in (1, 2, 5, 10) if (high - low) / (power * each) <= 8)
    return [step * i for i in range(math.ceil(low / step), math.floor(high / step) + 1)]
