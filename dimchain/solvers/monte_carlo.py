"""Simulation: draw each link from its law and summarise the closing link."""

import math
import os
from collections import deque
from collections.abc import Callable, Generator, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import closing
from dataclasses import dataclass

import numpy as np

from ..core.chain import Chain
from ..core.errors import DimChainError, finite, whole
from ..core.shapes import Triangular, Uniform, special
from .linear import independent_terms, link_variances
from .results import Scatter, capability, shares
from .sampling import closing_links, draw_links
from .tally import Tally

MOST_TRIALS, MOST_THREADS = 10**9, 64
_CHUNK = 1 << 16
# Numbers that a chunk may hold when every link's sizes are needed at once.
_CHUNK_VALUES = 1 << 20

_Sampler = Callable[[np.random.Generator, int], np.ndarray]
# The values of a chunk that could be assembled, the number of its trials, and of its rejects.
_Outcome = tuple[Tally, int, int]


@dataclass(frozen=True, kw_only=True)
class Simulation(Scatter):
    """`reject_interval` holds the true reject rate with the given `confidence`.

    Of the `rejects`, `unassembled` trials had no closing link at all; the limits, mean and sigma are those of the rest.
    `precise` says whether a wanted precision was reached. `histogram` holds the bins' edges and each bin's share.
    """

    trials: int
    seed: int
    rejects: int
    unassembled: int
    reject_interval: tuple[float, float]
    confidence: float
    precise: bool | None
    histogram: tuple[tuple[float, ...], tuple[float, ...]]


def monte_carlo(
    chain: Chain,
    trials: int | None = None,
    seed: int = 0,
    *,
    precision: float | None = None,
    confidence: float = 0.95,
    threads: int | None = None,
    progress: Callable[[float], object] | None = None,
) -> Simulation:
    """Simulate `trials` assemblies, by default 10⁵. The limits are the quantiles that leave out the chain's risk.

    With a `precision`, such as 0.1, it stops once the reject rate is known to ±10 % of itself, or after `trials`
    (then 10⁸ by default). `progress` is called with the share that is done, and may raise to cancel.
    The result does not depend on `threads`.
    """
    trials = check_run(chain, trials, seed, precision, confidence)
    threads = (
        min(os.cpu_count() or 1, 4) if threads is None else whole(threads, "The number of threads", 1, MOST_THREADS)
    )

    tally: Tally | None = None
    done, rejects, precise = 0, 0, None
    with closing(_chunks(chain, trials, int(seed), threads)) as chunks:
        for part, count, rejected in chunks:
            tally = tally.merged(part) if tally else part
            done, rejects, near = done + count, rejects + rejected, 0.0
            if precision and rejects:
                low, high = reject_interval(rejects, done, confidence)
                near = (precision / max(high * done / rejects - 1, 1 - low * done / rejects)) ** 2
            if precision and (precise := near >= 1):
                break
            if progress:
                progress(max(done / trials, near))
    assert tally
    if tally.count < 2:
        raise DimChainError(f"{tally.count} of {done} trials could be assembled. Check the sizes, or run more trials.")
    minimum, maximum = tally.quantiles([chain.risk / 2, 1 - chain.risk / 2])
    cp, cpk = capability(chain, tally.mean, tally.sigma)
    edges, counts = tally.histogram(60)
    return Simulation(
        nominal=chain.nominal,
        minimum=minimum,
        maximum=maximum,
        holds=chain.accepts(minimum, maximum) and (tally.count == done or rejects / done <= chain.risk),
        contributions=shares(chain, link_variances(chain)),
        mean=tally.mean,
        sigma=tally.sigma,
        reject_rate=rejects / done,
        cp=cp,
        cpk=cpk,
        method="Monte Carlo",
        trials=done,
        seed=int(seed),
        rejects=rejects,
        unassembled=done - tally.count,
        reject_interval=reject_interval(rejects, done, confidence),
        confidence=confidence,
        precise=precise,
        histogram=(tuple(edges.tolist()), tuple((counts / done).tolist())),
    )


def check_run(chain: Chain, trials: int | None, seed: int, precision: float | None, confidence: float) -> int:
    """Refuses bad options, and gives the greatest number of trials."""
    whole(seed, "The seed")
    for name, value, usual in (("confidence", confidence, 0.95), ("precision", precision, 0.1)):
        if (value is not None or name == "confidence") and not 0 < finite(value, f"The {name}") < 1:
            raise DimChainError(f"The {name} must lie between 0 and 1, such as {usual} for {usual:.0%}, not {value:g}.")
    if precision and chain.minimum is None and chain.maximum is None and not chain.function:
        raise DimChainError("A precision is that of the reject rate, which needs a requirement. Give the chain one.")
    if trials is None:
        return 10**5 if precision is None else 10**8
    return whole(trials, "The number of trials", 2, MOST_TRIALS)


def reject_interval(rejects: int, trials: int, confidence: float) -> tuple[float, float]:
    """Clopper and Pearson's two-sided interval, which never covers less than it says."""
    tail = (1 - confidence) / 2
    if rejects == 0:
        return 0.0, -math.expm1(math.log(tail) / trials)
    inverse, good = special().betaincinv, trials - rejects
    return float(inverse(rejects, good + 1, tail)), float(inverse(rejects + 1, good, 1 - tail)) if good else 1.0


def _chunks(chain: Chain, trials: int, seed: int, threads: int) -> Generator[_Outcome, None, None]:
    """Yields each chunk's outcome in order. A chunk has a random stream of its own, so any thread may run it."""
    sample, size = _sampler(chain)
    least, most = chain.window

    def draw(start: int) -> tuple[np.ndarray, int]:
        count, stream = min(size, trials - start), np.random.SeedSequence(seed, spawn_key=(start // size,))
        with np.errstate(all="ignore"):
            values = sample(np.random.Generator(np.random.SFC64(stream)), count)
        return values[np.isfinite(values)] if chain.function else values, count

    def summarise(values: np.ndarray, count: int) -> _Outcome:
        good = int(np.count_nonzero((values >= least) & (values <= most)))
        return Tally.of(values, *span), count, count - good

    first = draw(0)
    span = Tally.span(first[0], chain.nominal)
    yield summarise(*first)
    yield from _in_order(lambda start: summarise(*draw(start)), range(size, trials, size), threads)


def _in_order(work: Callable[[int], _Outcome], starts: range, threads: int) -> Iterator[_Outcome]:
    if threads == 1 or len(starts) < 2:
        yield from map(work, starts)
        return
    pool, waiting = ThreadPoolExecutor(threads), deque[Future[_Outcome]]()
    try:
        for start in starts:
            waiting.append(pool.submit(work, start))
            if len(waiting) > 2 * threads:
                yield waiting.popleft().result()
        while waiting:
            yield waiting.popleft().result()
    finally:
        pool.shutdown(cancel_futures=True)


def _sampler(chain: Chain) -> tuple[_Sampler, int]:
    """What draws closing links, and how many to draw at a time."""
    found = None if chain.function else independent_terms(chain)
    if found is None:

        def from_links(rng: np.random.Generator, count: int) -> np.ndarray:
            return np.broadcast_to(closing_links(chain, draw_links(chain, count, rng)), count)

        return from_links, max(1024, min(_CHUNK, _CHUNK_VALUES // len(chain.links)))

    constant, terms = found
    # A triangular law is the sum of two uniform ones, and 32 random bits make one uniform value.
    flat = [factor for shape, factor in terms if isinstance(shape, Uniform)]
    flat += [factor / 2 for shape, factor in terms if isinstance(shape, Triangular)] * 2
    others = [(shape, factor) for shape, factor in terms if not isinstance(shape, Uniform | Triangular)]

    def from_terms(rng: np.random.Generator, count: int) -> np.ndarray:
        total, scratch = np.zeros(count), np.empty(count)
        for shape, factor in others:
            total += np.multiply(shape.draw(rng, count), factor, out=scratch)
        for factor in flat:
            scratch[:] = rng.bit_generator.random_raw((count + 1) // 2).view(np.int32)[:count]
            scratch *= factor / 2**31
            total += scratch
        total += constant
        return total

    return from_terms, _CHUNK
