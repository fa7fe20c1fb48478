"""How wide each free tolerance may be: in proportion to given weights, or at the least cost."""

from collections.abc import Sequence

import numpy as np

from ...core import iso286
from ...core.link import Link
from ...core.packages import scipy
from .fields import Menu
from .problem import ROUNDING, Impossible, Problem


def widest(problem: Problem) -> np.ndarray:
    """However little a length matters to the chains, its tolerance must leave something of the part."""
    return np.array([link.nominal if link.unit == "mm" and link.nominal else np.inf for link in problem.free]) * 0.9


def fill(problem: Problem, weights: np.ndarray, least: np.ndarray, most: np.ndarray) -> np.ndarray:
    """Tolerances of one multiple of the `weights`, each kept within its limits.

    The multiple grows until a chain is full. That chain's dimensions stop there, and the others grow on.
    """
    tolerances, growing = least.astype(float), weights > 0

    def at(level: float) -> np.ndarray:
        return np.where(growing, np.clip(level * weights, least, most), tolerances)

    while growing.any():
        live = (problem.weight[:, growing] > 0).any(axis=1)
        low, high = 1e-12, 1e12
        for _ in range(56):
            level = (low * high) ** 0.5
            low, high = (low, level) if (problem.widths(at(level)) > problem.room)[live].any() else (level, high)
        tolerances, full = at(low), live & (problem.widths(at(high)) > problem.room)
        growing &= full.any() & ~(problem.weight[full] > 0).any(axis=0)
    return tolerances


def units_of(problem: Problem) -> np.ndarray:
    return np.array([iso286.tolerance_unit(link.nominal) for link in problem.free])


def multipliers(problem: Problem, menus: Sequence[Menu]) -> np.ndarray:
    """How many tolerance units each link gets when all are as near to one grade as they are allowed."""
    least, most = (np.array([pick(menu.tolerances) for menu in menus]) for pick in (np.min, np.max))
    units = units_of(problem)
    return fill(problem, units, least, most) / units


def grade_levels(problem: Problem, menus: Sequence[Menu]) -> np.ndarray:
    """The same as grades, with fractions. Five grades make a factor of ten."""
    return 6 + 5 * np.log10(multipliers(problem, menus) / iso286.MULTIPLIERS[6])


def least_slacks(problem: Problem, menus: Sequence[Menu]) -> np.ndarray:
    """What each chain leaves unused when grades may be mixed and all chains are as full as can be.

    No real choice leaves less in all. A root is replaced by its tangents, which lie above it.
    """
    widths = [np.unique(menu.tolerances) for menu in menus]
    owners, count = np.repeat(np.arange(len(menus)), list(map(len, widths))), len(problem.chains)
    full, root = problem.room**problem.power, 1 / problem.power
    shares = problem.weight[:, owners] * np.concatenate(widths) ** problem.power[:, None] / full[:, None]
    taken, at = problem.base / full, np.ones(count)
    # The unknowns are each grade's weight, and each chain's width over its room.
    rows, limits = [np.hstack([shares, np.zeros((count, count))])], [1 - taken + 1e-9]
    whole = np.hstack([owners == np.arange(len(menus))[:, None], np.zeros((len(menus), count))])
    gains = np.r_[np.zeros(len(owners)), -problem.room / problem.room.max()]
    for _ in range(1 if (root == 1).all() else 8):
        slopes = root * at ** (root - 1)
        rows.append(np.hstack([-slopes[:, None] * shares, np.eye(count)]))
        limits.append(at**root + slopes * (taken - at))
        found = scipy("optimize").linprog(
            gains, 1e3 * np.vstack(rows), 1e3 * np.concatenate(limits), whole, np.ones(len(menus))
        )
        if not found.success:
            return np.zeros(count)
        at = np.maximum(taken + shares @ found.x[:-count], 1e-9)
    return np.maximum(1 - found.x[-count:], 0) * problem.room


def cost_of(link: Link) -> float:
    """What the link's tolerance costs. By a table, that of the cheapest row that is at least as fine."""
    design = link.design
    if design.cost_table:
        return min((cost for width, cost in design.cost_table if width <= link.tolerance + 1e-9), default=np.inf)
    return design.cost / link.tolerance**design.cost_exponent if link.tolerance else np.inf


def least_cost(problem: Problem) -> np.ndarray:
    """Minimises the sum of costs over all chains. A link with a table takes one of its rows."""
    tabled = np.array([bool(link.design.cost_table) for link in problem.free])
    tolerances = np.array([link.design.cost_table[0][0] if link.design.cost_table else 0.0 for link in problem.free])
    # A link without a table needs some tolerance too.
    needs = np.where((problem.weight[:, ~tabled] > 0).any(axis=1), ROUNDING, -ROUNDING)
    for k in np.flatnonzero(problem.widths(tolerances) > problem.room - needs).tolist():
        raise problem.shortage(k, tolerances)
    if tabled.any():
        tolerances = np.where(tabled, _cheapest_rows(problem, tolerances), 0.0)
    return tolerances if tabled.all() else _cheapest_widths(problem, tolerances, ~tabled)


def _cheapest_rows(problem: Problem, finest: np.ndarray) -> np.ndarray:
    """A cost formula is convex, so a mixture of close points on it stands in for it without integer variables."""
    optimize = scipy("optimize")
    spare = np.maximum(problem.spare - problem.spreads(finest).sum(axis=1), 0)[:, None]
    alone = np.divide(spare, problem.weight, out=np.full_like(problem.weight, np.inf), where=problem.weight > 0)
    most = np.minimum((alone ** (1 / problem.power[:, None])).min(axis=0), widest(problem))
    rows = []
    for j, link in enumerate(problem.free):
        design, grid = link.design, np.geomspace(1e-3, 1, 300) * most[j]
        table = design.cost_table or zip(grid, design.cost / grid**design.cost_exponent, strict=True)
        rows += [(j, width, cost, bool(design.cost_table)) for width, cost in table]
    owners, widths, costs, whole = map(np.array, zip(*rows, strict=True))
    scale = 1e4 / problem.room**problem.power
    spreads = problem.weight[:, owners] * widths ** problem.power[:, None] * scale[:, None]
    limits = [
        optimize.LinearConstraint(owners == np.arange(len(finest))[:, None], 1, 1),
        optimize.LinearConstraint(spreads, ub=problem.spare * scale + 1e-7),
    ]
    typical = max(costs[owners == j].min() for j in range(len(finest))) or 1.0
    options = {"mip_rel_gap": 1e-7, "time_limit": 30}
    prices = np.minimum(costs / typical, 1e9)
    found = optimize.milp(prices, constraints=limits, integrality=whole, bounds=optimize.Bounds(0, 1), options=options)
    if not found.success:
        raise Impossible(f"The cheapest rows of the cost tables were not found: {found.message} Shorten the tables.")
    return np.bincount(owners, widths * np.round(found.x))


def _cheapest_widths(problem: Problem, given: np.ndarray, loose: np.ndarray) -> np.ndarray:
    """In logarithms the problem is convex and well scaled, whatever the costs."""
    live = (problem.weight[:, loose] > 0).any(axis=1)
    spare = (problem.spare - problem.spreads(given).sum(axis=1))[live, None]
    shares, power = problem.weight[live][:, loose] / spare, problem.power[live, None]
    factors, exponents = np.array([(link.design.cost, link.design.cost_exponent) for link in problem.free])[loose].T
    most = np.where(loose, widest(problem), given)
    start = fill(problem, loose * 1.0, given, most)[loose]
    factors, shares = factors / start**exponents, shares * start**power

    def cost(logs: np.ndarray) -> tuple[float, np.ndarray]:
        each = factors * np.exp(-exponents * logs)
        return np.log(each.sum()), -exponents * each / each.sum()

    def slopes(logs: np.ndarray) -> np.ndarray:
        each = shares * np.exp(power * logs)
        return -power * each / each.sum(axis=1, keepdims=True)

    found = scipy("optimize").minimize(
        cost,
        np.zeros(len(start)),
        jac=True,
        method="SLSQP",
        bounds=[(-20, min(20, limit)) for limit in np.log(most[loose] / start)],
        constraints={"type": "ineq", "fun": lambda x: -np.log((shares * np.exp(power * x)).sum(axis=1)), "jac": slopes},
        options={"maxiter": 2000, "ftol": 1e-12},
    )
    if found.status not in (0, 8):  # 8: no step gains anything, within the rounding of floats.
        raise Impossible(f"The least cost was not found ({found.message}). Check the links' costs.")
    cheapest = given.copy()
    cheapest[loose] = start * np.exp(found.x)
    # Takes up what the solver left over or under the limits.
    return fill(problem, cheapest * loose, given, most)
