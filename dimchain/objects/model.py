"""A chain's model: the object that turns its links into a chain with a closing function.

A new kind of model takes only new files:

- `objects/<topic>.py`, with a subclass of `ChainModel` that adds its `PROPERTIES` and defines `apply`;
- `gui/views/<topic>.py`, with `<Name>View`, a subclass of `gui.views.model.ChainModelView`;
- an `api` call that, in one `transaction`, makes the chain, calls `attach_model`, adds the links (`api.add_link`
  or `objects.link.make_link`) and ends with `upkeep.refresh(chain)`. After a later edit of the model,
  `upkeep.refresh(chain_of_model(model))`.

The chain has its model in `Model`, shows it as a child and deletes it with itself. So the model may link to the
CAD objects that it reads, and to link objects, but never to the chain. `objects/formula.py` is the simplest case.
"""

import math
from collections.abc import Sequence
from typing import Any

from ..cad.geometry import DocObject
from ..core.chain import Chain
from ..core.errors import DimChainError
from .base import Proxy, is_a

UNITS = ("mm", "deg", "N", "MPa")


class ChainModel(Proxy):
    """`update` runs before the chain does, and sets the label. It must not raise on bad input: `apply` does."""

    def unit(self, obj: DocObject) -> str | None:
        """The closing link's unit, one of `UNITS`. None keeps the chain's. Another unit clears the requirement."""
        return None

    def apply(self, obj: DocObject, links: Sequence[DocObject | None], chain: Chain, notes: list[str]) -> Chain:
        """The final chain, usually `replace(chain, function=...)`. Changes no object; may add to `notes`.

        `links` has the object of each of the chain's links: link objects, then nested chains (objects/nested.py),
        and None for a traced link whose object is made when the recompute ends. Users rename links, so know them
        by their objects or by their `Role`, a text property that is the model's to set. Keep the links' names and
        order, and append any link of the model's own. The incoming ratios mean nothing; the outgoing ones are shown
        on the link objects. A DimChainError makes the chain broken, with that reason.
        """
        raise NotImplementedError

    def settle(self, obj: DocObject, links: Sequence[DocObject | None], names: Sequence[str]) -> None:
        """The chain is solved and its links have these names. Runs outside a recompute, so it may change objects."""


def attach_model(chain: DocObject, kind: type[ChainModel], name: str, **values: Any) -> DocObject:
    """Gives a chain a new model with these properties. The caller refreshes the chain."""
    if chain.Model:
        raise DimChainError(
            f"{chain.Title} already takes its closing link from {chain.Model.Label}. Delete that first."
        )
    obj = kind.create(chain.Document, name)
    obj.Proxy.put(obj, **values)
    chain.Model = obj
    return obj


def model_of(chain: DocObject, kind: type[ChainModel]) -> DocObject | None:
    """The chain's model, if it is of this kind."""
    return chain.Model if is_a(chain.Model, kind) else None


def chain_of_model(obj: DocObject) -> DocObject | None:
    return next((user for user in obj.InList if getattr(user, "Model", None) is obj), None)


def own_ratio(link: DocObject) -> float:
    """The ratio that a link was given, which the one on show replaces while its chain has a model."""
    return link.Ratio if math.isnan(link.OwnRatio) else link.OwnRatio
