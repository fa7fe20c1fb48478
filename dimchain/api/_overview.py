"""All chains of a document at once."""

from dataclasses import dataclass

from ..cad.geometry import DocObject
from ..core.chain import Chain
from ..solvers.results import Result
from ..solvers.verdict import WORST_CASE, judge
from ._chains import chains, to_chain
from ._links import links


@dataclass(frozen=True)
class ChainSummary:
    """`margin` is the room to the nearer required limit, negative when the chain fails; None without a verdict.

    `top` names the link with the largest `share` by the chain's own method.
    """

    obj: DocObject
    name: str
    verdict: str
    margin: float | None = None
    top: str = ""
    share: float = 0.0


@dataclass(frozen=True)
class Overview:
    """`shared` has the name of each dimension that several chains use, with those chains."""

    chains: list[ChainSummary]
    shared: list[tuple[str, list[DocObject]]]


def judged(obj: DocObject, chain: Chain) -> Result:
    """By the analysis that gives the object its verdict."""
    return judge(chain, obj.Method == WORST_CASE).overall


def overview(doc: DocObject) -> Overview:
    """Every chain's verdict, margin and top contributor, and the dimensions that chains share."""
    rows, users = [], dict[str, tuple[str, list[DocObject]]]()
    for obj in chains(doc):
        if obj.Problem:
            rows.append(ChainSummary(obj, obj.Title or obj.Name, obj.Verdict))
            continue
        chain = to_chain(obj)
        result = judged(obj, chain)
        sides = ((-1, chain.minimum, result.minimum), (1, chain.maximum, result.maximum))
        margins = [round(side * (limit - found), 9) + 0.0 for side, limit, found in sides if limit is not None]
        top, share = max(result.contributions.items(), key=lambda item: item[1])
        rows.append(ChainSummary(obj, chain.name, obj.Verdict, min(margins, default=None), top * (share > 0), share))
        for link in chain.links[: len(links(obj))]:
            using = users.setdefault(link.dimension, (link.name, []))[1]
            using += [obj] * (obj not in using)
    return Overview(rows, [each for dimension, each in users.items() if dimension and len(each[1]) > 1])
