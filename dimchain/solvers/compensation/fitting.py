"""Fitting: one link is made with stock, which is removed at assembly."""

import math
from dataclasses import dataclass, replace

import numpy as np

from ...core.chain import Chain
from ...core.design import ENCLOSING
from ...core.errors import DimChainError, finite
from ...core.formatting import format_number
from ...core.link import Link
from ..allocation.problem import WORST_CASE, Impossible
from ..sampling import closing_links
from .common import Compensator, assemblies, outside, with_link


@dataclass(frozen=True, kw_only=True)
class Fitting:
    """`link` is the size to make, which has `stock` more material than before; `chain` has that link.

    `minimum`..`maximum` is the closing link as gauged before fitting. At most `most_removed` must come off.
    By simulation, the `fitted` share needs work, and `reject_rate` has too little material from the start.
    """

    link: Link
    chain: Chain
    stock: float
    most_removed: float
    minimum: float
    maximum: float
    fitted: float
    reject_rate: float


def fitting(
    chain: Chain,
    link: str,
    *,
    accuracy: float = 0.0,
    analysis: str = WORST_CASE,
    trials: int = 100_000,
    seed: int = 0,
) -> Fitting:
    """The least stock on `link` with which removing material always reaches the requirement.

    Removal makes an enclosing size larger and any other smaller. `accuracy` is the tolerance of that work.
    """
    part = Compensator(chain, link, analysis)
    made = part.link
    if finite(accuracy, "The accuracy") < 0:
        raise DimChainError("The accuracy of fitting is a tolerance: give zero or more.")
    if abs(made.ratio) * accuracy > part.high - part.low + chain.slack:
        raise Impossible(
            f"Fitting to {format_number(accuracy)} {made.unit} is coarser than {chain.name} allows. "
            f"It must be within {format_number((part.high - part.low) / abs(made.ratio), 6)} {made.unit}."
        )
    if made.law.values:
        raise DimChainError(f"The measured sizes of {link} would not move with its stock. Give it another law.")
    removal = 1 if made.design.kind == ENCLOSING else -1
    side = removal if made.ratio > 0 else -removal  # The way in which removal moves the closing link.
    near, far = (part.high, part.low) if side > 0 else (part.low, part.high)
    # Rounded to whole micrometres, towards more material.
    stock = math.ceil(-removal * part.shift(made, side, near) * 1000 - 1e-6) / 1000
    if stock:
        upper, lower = (round(each - removal * stock, 9) + 0.0 for each in (made.upper, made.lower))
        made = replace(made, upper=upper, lower=lower, fit="", assumed=False)
    needed = removal * part.shift(made, -side, far)
    most = round(needed + accuracy, 9) if needed > 1e-9 else 0.0
    part.check_size(min(made.minimum, made.maximum + removal * most))
    before, stocked = part.solve(made), with_link(part.chain, made)
    closing = closing_links(stocked, assemblies(stocked, trials, seed))
    failing, workable = outside(stocked, closing), side * (closing - near) < 0
    return Fitting(
        link=made,
        chain=with_link(chain, made),
        stock=stock + 0.0,
        most_removed=most,
        minimum=before.minimum,
        maximum=before.maximum,
        fitted=float(np.mean(failing & workable)),
        reject_rate=float(np.mean(failing & ~workable)),
    )
