"""The true worst case and the adequacy test of the one-way clutch, beside scipy's global optimiser."""

import sys
import timeit
from pathlib import Path

import numpy as np
from scipy.optimize import differential_evolution

sys.path.insert(0, str(Path(__file__).parents[1]))

from dimchain import Chain, Link, adequacy, worst_case

LINKS = [Link.parse("a", "27.645 ±0.05"), Link.parse("c", "11.43 ±0.01"), Link.parse("e", "50.8 ±0.0125")]
CHAIN = Chain(LINKS, formula="degrees(acos((a + c) / (e - c)))")


def angle(sizes, sign):
    a, c, e = sizes
    return sign * np.degrees(np.arccos((a + c) / (e - c)))


def evolved():
    bounds = [(link.minimum, link.maximum) for link in LINKS]
    return [sign * differential_evolution(angle, bounds, args=(sign,), seed=1).fun for sign in (1, -1)]


if __name__ == "__main__":
    found = worst_case(CHAIN)
    print(f"limits {found.minimum:.6f}..{found.maximum:.6f}; scipy's {evolved()[0]:.6f}..{evolved()[1]:.6f}")
    runs = {"worst_case": lambda: worst_case(CHAIN), "adequacy": lambda: adequacy(CHAIN), "scipy, no proof": evolved}
    for name, run in runs.items():
        print(f"{name}: {1000 * min(timeit.repeat(run, number=1, repeat=7)):.1f} ms")
