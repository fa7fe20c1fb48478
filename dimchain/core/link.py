"""One toleranced size of a chain."""

from dataclasses import KW_ONLY, dataclass, field
from typing import Any

from . import iso286
from .design import Design
from .errors import DimChainError, finite
from .formatting import format_size
from .laws import Law, law
from .sizes import parse_size


@dataclass(frozen=True)
class Link:
    """A nominal, its deviations, and the transfer `ratio` with which it moves the closing link.

    `fit` is the ISO 286 class that the deviations came from. `assumed` marks a tolerance that nobody chose.
    Links with one `dimension` (by default the name) share a tolerance but vary independently, as two
    instances of a part do.
    """

    name: str
    nominal: float
    upper: float = 0.0
    lower: float = 0.0
    ratio: float = 1.0
    distribution: str = "normal"
    _: KW_ONLY
    fit: str = ""
    unit: str = "mm"
    assumed: bool = False
    dimension: str = ""
    design: Design = field(default_factory=Design)

    def __post_init__(self) -> None:
        if not isinstance(self.name, str) or not self.name.strip():
            raise DimChainError(f"A link needs a name, not {self.name!r}.")
        for name in ("nominal", "upper", "lower", "ratio"):
            object.__setattr__(self, name, finite(getattr(self, name), f"Link {self.name}: {name}"))
        if self.nominal < 0 and self.unit == "mm":
            raise DimChainError(
                f"Link {self.name}: the nominal {self.nominal:g} is negative. "
                "Give the size without its sign, and a negative ratio."
            )
        if self.upper < self.lower:
            raise DimChainError(
                f"Link {self.name}: the upper deviation {self.upper:g} is below the lower {self.lower:g}. Swap them."
            )
        if self.fit:
            upper, lower = iso286.deviations(self.nominal, self.fit)
            if max(abs(upper - self.upper), abs(lower - self.lower)) > 1e-9:
                raise DimChainError(f"Link {self.name}: the deviations are not those of {self.fit}. Drop the class.")
        law(self.distribution)

    @classmethod
    def parse(cls, name: str, size: str, ratio: float = 1.0, distribution: str = "normal", **more: Any) -> "Link":
        """A link from a size as typed on a drawing, such as `13.7 h11` or `9.9..10.1`."""
        read = parse_size(size)
        return cls(
            name, read.nominal, read.upper, read.lower, ratio, distribution, fit=read.fit, unit=read.unit, **more
        )

    @property
    def tolerance(self) -> float:
        return self.upper - self.lower

    @property
    def minimum(self) -> float:
        return self.nominal + self.lower

    @property
    def maximum(self) -> float:
        return self.nominal + self.upper

    @property
    def middle(self) -> float:
        """The size in the middle of the field."""
        return self.nominal + (self.upper + self.lower) / 2

    @property
    def law(self) -> Law:
        """The law of the link's real sizes, in its own unit."""
        return law(self.distribution).on_field(self.middle, self.tolerance / 2)

    @property
    def mean(self) -> float:
        return self.law.mean

    @property
    def sigma(self) -> float:
        return self.law.sigma

    @property
    def cp(self) -> float | None:
        """The field over six sigmas; None for a link that does not scatter."""
        return self.tolerance / (6 * self.sigma) if self.sigma else None

    @property
    def cpk(self) -> float | None:
        return min(self.maximum - self.mean, self.mean - self.minimum) / (3 * self.sigma) if self.sigma else None

    def __str__(self) -> str:
        return format_size(self.nominal, self.upper, self.lower, self.fit, self.unit)
