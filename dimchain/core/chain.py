"""A closing link as a function of links, with its requirement."""

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import KW_ONLY, dataclass, field, replace

from . import composed, polynomial  # noqa: F401 (files name these kinds of function)
from .correlation import Correlation, checked
from .errors import DimChainError, finite
from .formula import Formula
from .function import ClosingFunction
from .link import Link

# The two-sided risk of ±3 sigma, 0.27 %.
DEFAULT_RISK = math.erfc(3 / math.sqrt(2))


@dataclass(frozen=True)
class Chain:
    """closing link = offset + Σ ratio × link, required to stay within `minimum`..`maximum`.

    Either limit may be None. `risk` is the share of assemblies that may fall outside the statistical limits.
    `offset` is the constant that is left when a chain with angles is linearised.
    With a `function`, that gives the closing link, and the ratios and offset are its tangent at the nominals.
    `formula` is the text of a function that is a `Formula`; give either of the two.
    """

    links: Sequence[Link]
    minimum: float | None = None
    maximum: float | None = None
    _: KW_ONLY
    name: str = "Chain"
    unit: str = "mm"
    risk: float = DEFAULT_RISK
    offset: float = 0.0
    correlations: Sequence[Correlation] = ()
    function: ClosingFunction | None = None
    formula: str | None = None
    # `replace` hands on both the function and the formula. This tells which of them it changed.
    _settled: tuple[ClosingFunction | None, str | None] = field(default=(None, None), repr=False, compare=False)

    def __post_init__(self) -> None:
        links = tuple(self.links) if isinstance(self.links, Iterable) else ()
        if not links or not all(isinstance(link, Link) for link in links):
            raise DimChainError("A chain needs a list of one or more links.")
        object.__setattr__(self, "links", links)
        name, count = Counter(link.name for link in links).most_common(1)[0]
        if count > 1:
            raise DimChainError(f"{count} links are named {name}. Give each link its own name.")
        for key in ("minimum", "maximum", "risk", "offset"):
            if getattr(self, key) is not None or key in ("risk", "offset"):
                object.__setattr__(self, key, finite(getattr(self, key), f"The chain's {key}"))
        check_requirement(self.minimum, self.maximum)
        if not 0 < self.risk < 1:
            raise DimChainError(f"The risk must lie between 0 and 1 (0.0027 is 0.27 %), not {self.risk:g}.")
        object.__setattr__(self, "correlations", checked(links, self.correlations))
        self._settle()
        if self.function:
            self.function.check(links)
            self._linearise(self.function)

    def _settle(self) -> None:
        function = self.function
        if function is not None and not isinstance(function, ClosingFunction):
            raise DimChainError(f"{function!r} is not a closing function. Give text as formula=.")
        if (text := None if self.formula == "" else self.formula) != self._settled[1]:
            typed = None if text is None else Formula(text)
            if typed and function not in (None, typed, self._settled[0]):
                raise DimChainError("A chain takes a formula or a function, not both.")
            function = typed if typed or function is self._settled[0] else function
        text = function.text if isinstance(function, Formula) else None
        for key, value in (("function", function), ("formula", text), ("_settled", (function, text))):
            object.__setattr__(self, key, value)

    def _linearise(self, function: ClosingFunction) -> None:
        value, ratios = function.linearised({link.name: link.nominal for link in self.links})
        if not math.isfinite(value):
            raise DimChainError(
                "The closing link has no value at the nominal sizes. Check that the parts fit together."
            )
        if steep := [name for name, ratio in ratios.items() if not math.isfinite(ratio)]:
            raise DimChainError(
                f"The ratio of {steep[0]} has no value at the nominal sizes: the parts only just fit together there. "
                "Move the nominals off this dead point. For a distance from zero, use hypot."
            )
        links = tuple(replace(link, ratio=ratios[link.name]) for link in self.links)
        object.__setattr__(self, "links", links)
        object.__setattr__(self, "offset", value - math.fsum(link.ratio * link.nominal for link in links))

    @property
    def nominal(self) -> float:
        return self.offset + math.fsum(link.ratio * link.nominal for link in self.links)

    @property
    def slack(self) -> float:
        """The rounding error that a result may have and still count as on its limit."""
        return 1e-9 + 1e-14 * math.fsum(abs(link.ratio * link.maximum) for link in self.links)

    @property
    def window(self) -> tuple[float, float]:
        """The smallest and the largest closing link that count as meeting the requirement."""
        slack = self.slack
        return (
            -math.inf if self.minimum is None else self.minimum - slack,
            math.inf if self.maximum is None else self.maximum + slack,
        )

    def accepts(self, minimum: float, maximum: float) -> bool | None:
        """Whether a closing link within these limits meets the requirement; None without a requirement."""
        if self.minimum is None and self.maximum is None:
            return None
        least, most = self.window
        return bool(minimum >= least and maximum <= most)


def check_requirement(minimum: float | None, maximum: float | None) -> None:
    if minimum is not None and maximum is not None and maximum < minimum:
        raise DimChainError(f"The required maximum {maximum:g} is below the minimum {minimum:g}. Swap them.")
