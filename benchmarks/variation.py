"""Monte Carlo and exact tails, beside plain numpy. Run: python benchmarks/variation.py"""

import math
import os
import resource
import subprocess
import sys
import time
from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction
from pathlib import Path

import numpy as np

sys.path.insert(0, str(Path(__file__).parents[1]))

from dimchain import Chain, Link, monte_carlo, statistical

TRIALS = 10**6


def mixed_chain() -> Chain:
    laws = ["normal"] * 10 + ["uniform"] * 5 + ["triangular"] * 5
    links = [Link(f"L{i}", 10 + i, 0.05 + i / 200, -0.05, (-1) ** i, law) for i, law in enumerate(laws)]
    found = statistical(Chain(links))
    return Chain(links, found.mean - 4.6 * found.sigma, found.mean + 4.6 * found.sigma)


def plain(chain: Chain, merge_normals: bool = False) -> tuple[float, ...]:
    """Draws each link and takes the same figures as `monte_carlo`, but for the interval and the histogram."""
    rng, closing = np.random.default_rng(1), np.zeros(TRIALS)
    normal = [link for link in chain.links if link.distribution == "normal"] if merge_normals else []
    if normal:
        sigma = math.hypot(*(link.ratio * link.tolerance / 6 for link in normal))
        closing += rng.normal(sum(link.ratio * link.middle for link in normal), sigma, TRIALS)
    for link in chain.links:
        if link.distribution == "uniform":
            closing += link.ratio * rng.uniform(link.minimum, link.maximum, TRIALS)
        elif link.distribution == "triangular":
            closing += link.ratio * rng.triangular(link.minimum, link.middle, link.maximum, TRIALS)
        elif not merge_normals:
            closing += link.ratio * rng.normal(link.middle, link.tolerance / 6, TRIALS)
    rejects = np.mean((closing < chain.minimum) | (closing > chain.maximum))
    return (*np.quantile(closing, [chain.risk / 2, 1 - chain.risk / 2]), closing.mean(), closing.std(), rejects)


def best_times(jobs: dict[str, Callable[[], object]], rounds: int) -> dict[str, float]:
    """Milliseconds. The jobs take turns, so that a busy machine slows them alike."""
    best = dict.fromkeys(jobs, math.inf)
    for _ in range(rounds):
        for name, job in jobs.items():
            start = time.perf_counter()
            job()
            best[name] = min(best[name], (time.perf_counter() - start) * 1000)
    return best


def simulation(chain: Chain) -> None:
    formula = " ".join(f"{'+' if link.ratio > 0 else '-'} {link.name}" for link in chain.links)
    as_formula = replace(chain, formula=formula)
    times = best_times(
        {
            "plain numpy loop": lambda: plain(chain),
            "plain loop, normal links merged": lambda: plain(chain, merge_normals=True),
            "monte_carlo": lambda: monte_carlo(chain, TRIALS, 1),
            "monte_carlo, one thread": lambda: monte_carlo(chain, TRIALS, 1, threads=1),
            "monte_carlo, as a formula (every link drawn)": lambda: monte_carlo(as_formula, TRIALS, 1),
        },
        rounds=7,
    )
    print(f"20 links, 10⁶ trials, {os.cpu_count()} cores (target: 3 times the plain loop's speed)")
    for name, taken in times.items():
        print(f"  {name:46}{taken:7.1f} ms {times['plain numpy loop'] / taken:5.1f} times")
    run = monte_carlo(chain, TRIALS, 1)
    print("  limits: plain {:.4f}..{:.4f},".format(*plain(chain)), f"monte_carlo {run.minimum:.4f}..{run.maximum:.4f}")


def long_run(chain: Chain) -> None:
    start = time.perf_counter()
    run = monte_carlo(chain, 10**8, 1)
    taken, unit = time.perf_counter() - start, 1e6 if sys.platform == "darwin" else 1e6 / 1024
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / unit
    print(f"10⁸ trials: {taken:.1f} s, whole process at most {peak:.0f} MB (target: 200; one plain array is 800)")
    low, high = (each * 1e6 for each in run.reject_interval)
    print(f"  rejects {low:.2f}..{high:.2f} ppm; by convolution {statistical(chain).reject_rate * 1e6:.3f} ppm")


def tails(chain: Chain) -> None:
    uniform = Chain([Link(f"L{i}", 0, 1, 0, distribution="uniform") for i in range(20)], 4.1, 15.9)
    laws = ["rayleigh", "beta(2, 5)", "truncated(2)", "triangular", "uniform"] * 4
    skewed = Chain([replace(link, distribution=law) for link, law in zip(chain.links, laws, strict=True)])
    found = statistical(skewed)
    skewed = replace(skewed, minimum=found.mean - 4.5 * found.sigma, maximum=found.mean + 4.5 * found.sigma)
    chains = {"the same chain": chain, "20 uniform links": uniform, "20 links of five laws, none normal": skewed}
    print("Exact tails (target: 20 ms, and 1 % at 1 ppm)")
    for name, taken in best_times({name: lambda c=c: statistical(c) for name, c in chains.items()}, 20).items():
        print(f"  {name:46}{taken:7.1f} ms")
    exact = 2 * float(
        sum((-1) ** k * math.comb(20, k) * (Fraction(4.1) - k) ** 20 for k in range(5)) / math.factorial(20)
    )
    found = statistical(uniform)
    normal = math.erfc(5.9 / found.sigma / math.sqrt(2))
    print(
        f"  20 uniform links: closed form {exact * 1e6:.4f} ppm; convolution {found.reject_rate / exact - 1:+.2%} off,"
        f" a normal law {normal / exact - 1:+.0%}"
    )


if __name__ == "__main__":
    if sys.argv[1:] == ["long"]:
        long_run(mixed_chain())
    else:
        # First and apart, since a process's peak memory never falls, and a child starts from its parent's.
        subprocess.run([sys.executable, __file__, "long"], check=True)
        simulation(mixed_chain())
        tails(mixed_chain())
