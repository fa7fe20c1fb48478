"""10⁵ trials of 20 frames with six toleranced terms each, beside a plain loop over scipy's Rotation."""

import sys
import timeit
from pathlib import Path

import numpy as np
from scipy.spatial.transform import Rotation

sys.path.insert(0, str(Path(__file__).parents[1]))

from dimchain import Link, monte_carlo
from dimchain.models import Frame, Part, SpatialChain

TRIALS, LOOP_TRIALS, FRAMES = 100_000, 1000, 20
NOMINALS = {"x": 50, "y": 10, "z": 5, "rx": 3, "ry": 7, "rz": 11}
LINKS = [Link(f"{key}{n}", size, 0.06, -0.06) for n in range(FRAMES) for key, size in NOMINALS.items()]
ARM = [Frame(f"f{n}", f"f{n - 1}" if n else "", **{key: f"{key}{n}" for key in NOMINALS}) for n in range(FRAMES)]
SPATIAL = SpatialChain(Part("arm", ARM), LINKS, "", ARM[-1].name)


def plain():
    rng, ends = np.random.default_rng(0), []
    for _ in range(LOOP_TRIALS):
        rotation, origin = Rotation.identity(), np.zeros(3)
        for sizes in rng.normal(list(NOMINALS.values()), 0.02, (FRAMES, 6)):
            origin = origin + rotation.apply(sizes[:3])
            rotation = rotation * Rotation.from_euler("ZYX", sizes[:2:-1], degrees=True)
        ends.append(origin)
    return np.array(ends)


def seconds(job, repeat):
    return np.median(timeit.repeat(job, number=1, repeat=repeat))


if __name__ == "__main__":
    print(f"sigma of x, y, z: {SPATIAL.samples(TRIALS)[:, :3].std(axis=0)}; by the loop: {plain().std(axis=0)}")
    print(f"samples, six components: {seconds(lambda: SPATIAL.samples(TRIALS), 5):.2f} s (target 1)")
    print(f"monte_carlo, one component: {seconds(lambda: monte_carlo(SPATIAL.chain('z'), TRIALS), 5):.2f} s (target 1)")
    print(f"plain loop: {seconds(plain, 1) * TRIALS / LOOP_TRIALS:.0f} s, scaled up from {LOOP_TRIALS} trials")
