"""Standard fields: the exact search beside the genetic algorithm and a plain MILP model, on the same chains.

python benchmarks/allocation.py
"""

import math
import sys
import time
from pathlib import Path

import numpy as np
from scipy.optimize import Bounds, LinearConstraint, milp

sys.path.insert(0, str(Path(__file__).parents[1]))

from dimchain import Chain, DimChainError, Link, allocate
from dimchain.core import iso286
from dimchain.core.design import HOLE_LETTERS, SHAFT_LETTERS

# The whole run must stay short, so the MILP is stopped after 25 times the search's time, within these limits.
# It then gives its best so far, and a lower bound on the speed-up.
MILP_SECONDS = (3, 8)


def random_chains(seed, count, length, dimensions, units=100):
    """`count` chains of `length` links over `dimensions` sizes, each allowing about `units` tolerance units a link."""
    rng = np.random.default_rng(seed)
    sizes, chains = rng.integers(3, 180, dimensions), []
    for k, own in enumerate(np.array_split(np.arange(dimensions), count)):
        shared = rng.choice(np.setdiff1d(np.arange(dimensions), own), length - len(own), replace=False)
        links = [Link(f"L{j}", int(sizes[j]), ratio=int(rng.choice([-1, 1]))) for j in [*own, *shared]]
        room = round(units * rng.uniform(0.7, 1.3) * sum(iso286.tolerance_unit(link.nominal) for link in links), 2)
        low = Chain(links).nominal + round(rng.uniform(-1, 0.2) * room, 2)
        chains.append(Chain(links, low, low + room, name=f"Chain {k + 1}"))
    return chains


def plain_milp(chains, seconds):
    """One binary for each class of each size, in micrometres. Returns the error, and whether it is proven."""
    sizes = {link.name: link.nominal for chain in chains for link in chain.links}
    options = [
        (name, upper * 1000, lower * 1000)
        for name, size in sizes.items()
        for _, _, upper, lower in iso286.classes(size, SHAFT_LETTERS + HOLE_LETTERS, range(6, 17))
    ]
    names, upper, lower = map(np.array, zip(*options, strict=True))
    upper, lower = upper.round(1), lower.round(1)
    limits, cost, room = [LinearConstraint(np.array([names == name for name in sizes]), 1, 1)], 0, 0
    for chain in chains:
        ratios = sum(link.ratio * (names == link.name) for link in chain.links)
        high, low = np.maximum(ratios * upper, ratios * lower), np.minimum(ratios * upper, ratios * lower)
        least, most = (round((limit - chain.nominal) * 1000, 3) for limit in (chain.minimum, chain.maximum))
        limits += [LinearConstraint(high, ub=most), LinearConstraint(low, lb=least)]
        cost, room = cost + low - high, room + most - least
    options = {"time_limit": seconds, "mip_rel_gap": 0}
    found = milp(cost, constraints=limits, integrality=np.ones(len(cost)), bounds=Bounds(0, 1), options=options)
    return math.inf if found.x is None else (room + cost @ found.x.round()) / 1000, found.status == 0


def ours(chains, method, analysis):
    try:
        found = allocate(chains, method, analysis=analysis)
    except DimChainError:
        return math.inf, False
    return found.error, found.proven


def timed(function, *args):
    start = time.perf_counter()
    error, proven = function(*args)
    return time.perf_counter() - start, error, proven


def cell(seconds, error, proven):
    found = f"{error * 1000:9.3f} µm" if error < math.inf else "  none found"
    return f"{seconds:7.3f} s {found} {'proven' if proven else '      '}"


def main():
    cases = [
        ("7 links", random_chains(1, 1, 7, 7), 1),
        ("10 links", random_chains(2, 1, 10, 10), 1),
        ("10 links, tight", random_chains(3, 1, 10, 10, 30), 1),
        ("30 links", random_chains(4, 1, 30, 30), 10),
        ("5 chains, 40 sizes in all", random_chains(5, 5, 12, 40), 10),
        ("5 chains of 40 links each", random_chains(6, 5, 40, 150), 10),
        ("5 chains of the same 40", random_chains(7, 5, 40, 40), 10),
    ]
    allocate(random_chains(0, 1, 2, 2), inside=False)  # Loads the tables.
    print(f"{'':41}{'exact search':30}{'genetic algorithm':30}{'MILP':30}speed-up")
    missed = []
    for analysis in ("worst_case", "statistical"):
        for title, chains, seconds in cases if analysis == "worst_case" else cases[:-1]:
            exact, genetic = (timed(ours, chains, method, analysis) for method in ("optimal", "genetic"))
            line, rivals = f"{title:27}{analysis:12}{cell(*exact)} {cell(*genetic)}", [genetic]
            if analysis == "worst_case":  # The statistical error is not linear in the binaries.
                rivals.append(plain := timed(plain_milp, chains, float(np.clip(25 * exact[0], *MILP_SECONDS))))
                line += f" {cell(*plain)}  {'' if plain[2] else 'over '}{plain[0] / exact[0]:.0f}"
                missed += [f"{title}: 20 times the MILP's speed{'' if plain[2] else ' (not shown)'}"] * (
                    plain[0] < 20 * exact[0]
                )
            missed += [f"{title}, {analysis}: least error"] * any(exact[1] > each[1] + 1e-9 for each in rivals)
            missed += [f"{title}, {analysis}: under {seconds} s"] * (exact[0] >= seconds)
            print(line, flush=True)
    print("Missed: " + "; ".join(missed) if missed else "All targets met.")


if __name__ == "__main__":
    main()
