"""The textbook methods: choose the widths, put the fields into the material, and solve one link for each chain."""

from collections.abc import Callable

import numpy as np

from ...core import iso286
from ...core.design import ENCLOSED, ENCLOSING, OTHER
from ...core.formatting import format_number
from ...core.link import Link
from ...core.packages import scipy
from .fields import INTO_MATERIAL, check_finest, has_classes, menus
from .problem import ROUNDING, Field, Impossible, Problem
from .widths import fill, least_cost, multipliers, widest

# Linked chains can pull a shared link two ways. Narrower fields then leave them the play to agree.
_SCALES = (1, 0.998, 0.99, 0.97, 0.94, 0.9, 0.85, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3, 0.2, 0.1, 0.05, 0.02)
# Where a field's middle lies, in tolerances.
_SIDES = {ENCLOSING: 0.5, ENCLOSED: -0.5, OTHER: 0.0}
# The link that adjusts a one-grade chain may become about two grades finer than the others.
_FINEST_SHARE = 0.4


def equal(problem: Problem) -> list[Field]:
    """Degrees and millimetres cannot be equal, so a link in another unit than its chain's gets an equal effect."""
    weights = np.ones(len(problem.free))
    for j, link in enumerate(problem.free):
        k = int(np.argmax(problem.weight[:, j]))
        units = {problem.free[i].unit for i in np.flatnonzero(problem.weight[k]).tolist()}
        if len(units) > 1 and link.unit != problem.chains[k].unit:
            weights[j] = 1 / (abs(problem.ratio[k, j]) or problem.weight[k, j] ** (1 / problem.power[k]))
    return _settle(problem, fill(problem, weights, 0 * weights, widest(problem)), _into_material(problem))


def proportional(problem: Problem) -> list[Field]:
    """A field that somebody chose keeps its place: astride the nominal, or with the limit nearer to it."""
    material = _into_material(problem)

    def middles(tolerances: np.ndarray) -> np.ndarray:
        kept = list(map(_scaled_middle, problem.free, tolerances))
        return np.where([link.assumed and bool(link.design.kind) for link in problem.free], material(tolerances), kept)

    weights = np.array([link.tolerance for link in problem.free])
    return _settle(problem, fill(problem, weights, 0 * weights, widest(problem)), middles)


def _scaled_middle(link: Link, tolerance: float) -> float:
    if link.lower >= 0 or link.upper <= 0:
        return link.lower + tolerance / 2 if link.lower >= 0 else link.upper - tolerance / 2
    step = _step(tolerance)
    upper = link.upper * tolerance / link.tolerance
    return 0.0 if link.upper == -link.lower else round(upper / step) * step - tolerance / 2


def cheapest(problem: Problem) -> list[Field]:
    tabled = np.array([bool(link.design.cost_table) for link in problem.free])
    # The solver's 0.2999999 must not be rounded down to 0.299.
    widths = least_cost(problem) * np.where(tabled, 1, 1 + 1e-5)
    return _settle(problem, widths, _into_material(problem), keep=tabled)


def one_grade(problem: Problem) -> list[Field]:
    """The grade with the nearest multiplier, and finer ones if one link cannot make up the difference."""
    allowed = menus(problem)
    check_finest(problem, allowed)
    scale = {**{grade: 7 * 10 ** ((grade - 5) / 5) for grade in range(1, 5)}, **iso286.MULTIPLIERS}
    grades = np.array([min(scale, key=lambda grade: abs(scale[grade] - a)) for a in multipliers(problem, allowed)])
    finest, coarsest = (np.array([pick(menu.tolerances) for menu in allowed]) for pick in (np.min, np.max))
    adjusting = _adjusting(problem)
    while True:
        fields = [menu.field(menu.plainest(grade)) for menu, grade in zip(allowed, grades, strict=True)]
        standard = np.array([round(field.upper - field.lower, 9) for field in fields])
        least = np.where(adjusting, np.maximum(standard * _FINEST_SHARE, finest), standard)
        over = problem.widths(least) > problem.room + ROUNDING
        if not over.any():
            break
        grades -= (problem.weight[over] > 0).any(axis=0)

    def middles(tolerances: np.ndarray) -> np.ndarray:
        links = (Link("field", 0, field.upper, field.lower) for field in fields)
        return np.array(list(map(_scaled_middle, links, tolerances)))

    widths = fill(problem, standard * adjusting, least, coarsest)
    settled = _settle(problem, widths, middles, keep=np.abs(widths - standard) < 1e-9)
    return [old if _same(old, new) else new for old, new in zip(fields, settled, strict=True)]


def deviations(problem: Problem) -> list[Field]:
    """The widest field of the one free link that all its chains accept."""
    ratios, start = problem.ratio[:, 0], problem.target - problem.start
    low, high = 0.0, float(fill(problem, np.ones(1), np.zeros(1), widest(problem))[0])
    for _ in range(60 * (len(ratios) > 1)):
        width = (low + high) / 2
        play, moving = (problem.room - problem.widths(np.array([width]))) / 2, ratios != 0
        centres, reach = (
            (start - problem.skew[:, 0] * width)[moving] / ratios[moving],
            play[moving] / abs(ratios[moving]),
        )
        agreed = (centres - reach).max(initial=-np.inf) <= (centres + reach).min(initial=np.inf)
        low, high = (width, high) if agreed else (low, width)
    return _settle(problem, np.array([high]), _into_material(problem))


def nominal(problem: Problem) -> list[Field]:
    """The nominal of the one free link that centres its chains, with the tolerance that the link has."""
    (link,) = problem.free
    width = np.array([link.tolerance])
    play = (problem.room - problem.widths(width)) / 2
    for k in np.flatnonzero(play < -ROUNDING).tolist():
        raise problem.shortage(k, width)
    off = problem.target - problem.middles(width, np.array([link.middle - link.nominal]))
    moving = problem.ratio[:, 0] != 0
    centres, reach = off[moving] / problem.ratio[moving, 0], play[moving] / np.abs(problem.ratio[moving, 0])
    wanted = link.nominal + ((centres - reach).max() + (centres + reach).min()) / 2 if moving.any() else link.nominal
    for decimals in range(3, 10):
        size = round(float(wanted), decimals)
        if (np.abs(off - problem.ratio[:, 0] * (size - link.nominal)) <= play + ROUNDING).all():
            if link.unit == "mm" and min(size, size + link.lower) < 0:
                raise Impossible(f"{link.name} would have to be {format_number(size)} mm. Solve for another link.")
            return [_named(size, Field(link.upper, link.lower, nominal=size), link.fit.rstrip("0123456789"))]
    raise Impossible(f"No one nominal of {link.name} suits all of its chains. Solve for another link.")


def _same(first: Field, second: Field) -> bool:
    return max(abs(first.upper - second.upper), abs(first.lower - second.lower)) < 1e-10


def _named(size: float, field: Field, *letters: str) -> Field:
    """The field with the name of the class that it happens to be."""
    for letter, grade, upper, lower in iso286.classes(size, [each for each in letters if each], range(1, 19)):
        if _same(field, Field(upper, lower)):
            return Field(upper, lower, f"{letter}{grade}", field.nominal)
    return field


def _into_material(problem: Problem) -> Callable[[np.ndarray], np.ndarray]:
    sides = np.array([_SIDES[problem.kind(j)] for j in range(len(problem.free))])
    return lambda tolerances: sides * tolerances


def _preference(problem: Problem) -> list[int]:
    """The dimensions, those first that are best moved out of the material: chosen, unshared, steps, large."""

    def reluctance(j: int) -> tuple[bool, int, bool, bool, float]:
        link, ratios = problem.free[j], problem.ratio[:, j]
        kind, size = problem.kind(j), link.nominal * np.abs(ratios).max()
        return not link.design.compensating, int(np.count_nonzero(ratios)), kind != OTHER, kind == ENCLOSING, -size

    return sorted(range(len(problem.free)), key=reluctance)


def _adjusting(problem: Problem) -> np.ndarray:
    """One dimension for each chain, as far as the chains are independent."""
    chosen: list[int] = []
    for j in _preference(problem):
        if len(chosen) < len(problem.chains) and np.linalg.matrix_rank(problem.ratio[:, [*chosen, j]]) > len(chosen):
            chosen.append(j)
    return np.isin(np.arange(len(problem.free)), chosen)


def _step(tolerance: float) -> float:
    """Whole micrometres, unless that would cost a tolerance over a tenth of itself."""
    return min(1e-3, max(1e-8, 10.0 ** np.floor(np.log10(max(tolerance, 1e-9) * (1 + 1e-9) / 10))))


def _settle(
    problem: Problem, widths: np.ndarray, middles: Callable[[np.ndarray], np.ndarray], keep: np.ndarray | None = None
) -> list[Field]:
    """Fields of these widths, rounded down, about these middles, with as few of them moved as the chains need.

    Widths to `keep` are narrowed only if narrowing the others does not do.
    """
    keeps = [np.zeros(len(widths), dtype=bool)] if keep is None or not keep.any() else [keep, keep & False]
    for kept, scale in ((kept, scale) for kept in keeps for scale in _SCALES):
        if kept.any() and scale < _FINEST_SHARE:
            continue
        steps = np.array([_step(width * scale) for width in widths])
        tolerances = np.where(kept, widths, np.floor(widths * scale / steps + 1e-7) * steps)
        if tolerances.all() and (moved := _moved(problem, tolerances, middles(tolerances), steps)) is not None:
            fields = [Field(float(c + t / 2), float(c - t / 2)) for t, c in zip(tolerances, moved, strict=True)]
            return [
                _named(link.nominal, field, *INTO_MATERIAL.values()) if has_classes(link) else field
                for link, field in zip(problem.free, fields, strict=True)
            ]
    raise Impossible(
        f"No deviations of {', '.join(link.name for link in problem.free)} bring the closing link of "
        f"{' and '.join(chain.name for chain in problem.chains)} within the limits. "
        "Check the nominal sizes against the requirement, or unlock another link."
    )


def _moved(problem: Problem, tolerances: np.ndarray, middles: np.ndarray, steps: np.ndarray) -> np.ndarray | None:
    """The middles after solving the closing equations, in round numbers; None if there are none."""
    play = (problem.room - problem.widths(tolerances)) / 2
    off = problem.target - problem.middles(tolerances, middles)
    if (np.abs(off) <= play + ROUNDING).all():
        return middles
    if (play < -ROUNDING).any():
        return None
    # A linear programme ends on a vertex, where no more links have moved than there are chains.
    count, reach = len(middles), np.abs(problem.ratio).max(axis=0) + 1e-12
    prices = (1 + np.argsort(_preference(problem)) / count) * np.where(_adjusting(problem), 1, 1000) * reach
    both = np.hstack([problem.ratio, -problem.ratio])
    lowest = np.array([0.95 * link.nominal if link.unit == "mm" and link.nominal else np.inf for link in problem.free])
    room_below = np.maximum(lowest + middles - tolerances / 2, 0)
    bounds = [(0, None)] * count + [(0, 1e3 * each if each < np.inf else None) for each in room_below]
    for used in (1.0, 0.5, 0.0):  # Less of the play, if rounding needs the rest.
        edge = np.maximum(play, 0) * used
        found = scipy("optimize").linprog(
            np.tile(prices, 2), np.vstack([both, -both]), 1e3 * np.r_[edge + off, edge - off], bounds=bounds
        )
        if not found.success:
            return None
        shifts = (found.x[:count] - found.x[count:]) / 1e3
        for grid in (steps, steps / 2, steps / 10):
            rounded = np.round(shifts / grid) * grid
            if (np.abs(off - problem.ratio @ rounded) <= play + ROUNDING).all():
                return middles + rounded
    return None
