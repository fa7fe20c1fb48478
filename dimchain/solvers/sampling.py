"""Random sizes of a chain's links."""

import numpy as np

from ..core.chain import Chain
from ..core.correlation import mixing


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
