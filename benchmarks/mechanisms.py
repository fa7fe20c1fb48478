"""A 360-step sweep of the four-bar with tolerances, beside scipy's fsolve at each step and corner."""

import itertools
import sys
import timeit
from pathlib import Path

import numpy as np
from scipy.optimize import fsolve

sys.path.insert(0, str(Path(__file__).parents[1]))

from dimchain import Link
from dimchain.models import Measure, four_bar, mechanism_chain, sweep

LENGTHS = {"crank": 416, "coupler": 999, "rocker": 715, "ground": 1000}
LINKS = [Link(name, length, 0.5, -0.5) for name, length in LENGTHS.items()]


def swept():
    """From nothing: builds the mechanism and follows its branch each time."""
    return sweep(mechanism_chain(four_bar(*LINKS, angle=0).mechanism, LINKS, Measure("angle", "D", "C"))).maximum


def plain():
    def miss(angles, turn, crank, coupler, rocker, ground):
        gap = crank * np.exp(1j * turn) + coupler * np.exp(1j * angles[0]) - rocker * np.exp(1j * angles[1]) - ground
        return [gap.real, gap.imag]

    highest = np.full(360, -np.inf)
    for corner in itertools.product(*((link.minimum, link.maximum) for link in LINKS)):
        angles = [0.8, 1.4]
        for step in range(360):
            angles = fsolve(miss, angles, args=(np.radians(step), *corner))
            highest[step] = max(highest[step], np.degrees(angles[1]))
    return highest


if __name__ == "__main__":
    print(f"greatest difference of the upper limits: {np.abs(swept() - plain()).max():.1e} degrees")
    print(f"sweep, median of 15:  {1000 * np.median(timeit.repeat(swept, number=1, repeat=15)):.0f} ms (target 100)")
    print(f"fsolve, median of 3:  {1000 * np.median(timeit.repeat(plain, number=1, repeat=3)):.0f} ms")
