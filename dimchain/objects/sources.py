"""The stored recipe of a link whose field is worked out: a float or a geometric tolerance."""

import json
from dataclasses import asdict, dataclass, field, replace
from typing import Any

from ..cad.clearances import Clearance, clearances
from ..cad.geometry import DocObject
from ..core.errors import DimChainError
from ..core.formatting import format_number
from ..core.link import Link
from ..core.sources import describe_source, source_link
from .tolerances import read_tolerance


@dataclass(frozen=True)
class Recipe:
    """Every field is stored in documents.

    A float with the key of a `joint` follows the model: `diameters` are its hole and pin as last seen, and their
    `values` are tolerances alone.
    """

    kind: str
    values: dict[str, Any]
    joint: str = ""
    diameters: dict[str, float] = field(default_factory=dict)

    @classmethod
    def of(cls, obj: DocObject) -> "Recipe":
        return cls(**json.loads(obj.Variation))

    def __str__(self) -> str:
        return json.dumps(asdict(self), default=float)

    def at(self, clearance: Clearance) -> "Recipe":
        sizes = {"hole": clearance.hole, "pin": clearance.pin}
        return replace(self, joint=clearance.key, diameters={name: size for name, size in sizes.items() if size})

    def _whole_values(self) -> dict[str, Any]:
        values = dict(self.values)
        for name, diameter in self.diameters.items():
            if not isinstance(values.get(name), str) or not values[name].strip():
                raise DimChainError(f"Give the tolerance of the {name}, which is modelled as {diameter:g}.")
            size, text = read_tolerance(values[name], diameter, "mm")
            values[name] = f"{format_number(diameter)} {text if size.upper or size.lower else '±0'}"
        return values

    def link(self, name: str, ratio: float) -> Link:
        return source_link(self.kind, name, ratio, **self._whole_values())

    def describe(self) -> str:
        return describe_source(self.kind, **self._whole_values())


def gap_clearances(gap: DocObject | None) -> list[Clearance]:
    if not gap or gap.Problem:
        return []
    return clearances(gap.Document, gap.Proxy.request(gap), gap.Proxy.traced(gap).axis)
