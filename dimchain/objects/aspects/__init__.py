"""What a chain has beyond sizes and tolerances. Each aspect is a module with:

- `LINK_PROPERTIES` and `CHAIN_PROPERTIES`, which it stores;
- `SHARED`, the defaults of those link properties that belong to the dimension, and so to every chain that uses it;
- `amend(obj, links, chain, notes)`, which gives the chain with the aspect applied. `links` has the object of each
  of the chain's first links, or None for one whose object is made when the recompute ends.
"""

from . import design, nonlinear, variation

ASPECTS = (design, nonlinear, variation)
