"""Random sizes of a chain's links, and the closing links that they give."""

import numpy as np

from ..core.chain import Chain
from ..core.correlation import mixing
from ..core.function import Values


def draw_links(chain: Chain, count: int, rng: np.random.Generator) -> dict[str, np.ndarray]:
    """`count` sizes of each link, by name, with their laws and correlations. Call it once for each chunk."""
    names, factor = mixing(chain.links, chain.correlations)
    # Not a matrix product: BLAS rounds differently with the number of its threads.
    scores = dict(zip(names, np.einsum("ij,jk->ik", factor, rng.standard_normal((len(names), count))), strict=True))
    sizes = {}
    for link in chain.links:
        law = link.law
        values = law.shape.from_normal(scores[link.name]) if link.name in scores else law.shape.draw(rng, count)
        values *= law.scale
        values += law.origin
        sizes[link.name] = values
    return sizes


def linear_sum(chain: Chain, sizes: Values) -> np.ndarray:
    """The closing links by the ratios alone."""
    return sum((link.ratio * sizes[link.name] for link in chain.links), np.asarray(chain.offset))


def closing_links(chain: Chain, sizes: Values) -> np.ndarray:
    """NaN where the parts cannot be assembled."""
    with np.errstate(all="ignore"):
        return np.asarray(chain.function(sizes), dtype=float) if chain.function else linear_sum(chain, sizes)
