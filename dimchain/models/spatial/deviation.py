"""How far one frame stands from where it should, as seen from another."""

from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import takewhile
from typing import Any, TypeVar

import numpy as np

from ...core.chain import Chain
from ...core.correlation import Correlation, checked
from ...core.errors import DimChainError
from ...core.function import ClosingFunction, Values
from ...core.link import Link
from ...core.nesting import nest, stand_in
from ...solvers.sampling import draw_links
from ...solvers.statistical import statistical
from ..terms import fields, items, nominals, numbers_by_name, one_of, require
from .frames import TERMS, Part, Step, transform

COMPONENTS = (*TERMS, "radius")
MOST_SAMPLES = 10**6
# Small enough that a chunk's axes stay in the processor's cache.
_CHUNK = 4096
_NUDGE = 1e-3
Key = TypeVar("Key", bound=Hashable)


@dataclass(frozen=True, init=False)
class FrameDeviation(ClosingFunction):
    """A component of the deviation of the frame `end` from its place at the nominal `sizes`, in the axes of `start`.

    x, y and z are its shift, rx, ry and rz its rotation vector in degrees, and `radius` the length of the shift.
    """

    kind = "frames"
    assembly: Part
    start: str
    end: str
    component: str
    sizes: tuple[tuple[str, float], ...]

    def __init__(self, assembly: Part, start: str, end: str, component: str, sizes: Mapping[str, float]) -> None:
        if not isinstance(assembly, Part):
            raise DimChainError(f"A spatial chain needs a Part that holds its frames, not {assembly!r:.60}.")
        one_of(component, COMPONENTS, "component")
        for key, value in (("assembly", assembly), ("start", start), ("end", end), ("component", component)):
            object.__setattr__(self, key, value)
        object.__setattr__(self, "sizes", numbers_by_name(sizes, "nominal"))
        require(_link_names(self._steps), sizes)

    @cached_property
    def _steps(self) -> tuple[Step, ...]:
        return self.assembly.path(self.start, self.end)

    @cached_property
    def _nominal(self) -> tuple[list[np.ndarray], np.ndarray]:
        return transform(self._steps, dict(self.sizes), 1)

    def components(self, values: Values) -> np.ndarray:
        """All six, as rows."""
        count = max(map(np.size, values.values()), default=1)
        arrays = {name: np.broadcast_to(sizes, count) for name, sizes in values.items()}
        found, (nominal_axes, nominal_origin) = np.empty((6, count)), self._nominal
        for first in range(0, count, _CHUNK):
            part = slice(first, first + _CHUNK)
            chunk = {name: sizes[part] for name, sizes in arrays.items()}
            axes, origin = transform(self._steps, chunk, min(_CHUNK, count - first))
            pairs = list(zip(nominal_axes, axes, strict=True))
            sine = sum(np.cross(was, now, axis=0) for was, now in pairs) / 2
            cosine = (sum((was * now).sum(axis=0) for was, now in pairs) - 1) / 2
            angle = np.arctan2(np.linalg.norm(sine, axis=0), cosine)
            found[:3, part], found[3:, part] = origin - nominal_origin, np.degrees(sine / np.sinc(angle / np.pi))
        return found

    def __call__(self, values: Values) -> np.ndarray:
        found = self.components(values)
        return np.linalg.norm(found[:3], axis=0) if self.component == "radius" else found[TERMS.index(self.component)]

    def linearised(self, point: Mapping[str, float]) -> tuple[float, dict[str, float]]:
        count = len(point)
        steps = _NUDGE * np.hstack([np.zeros((count, 1)), np.eye(count), -np.eye(count)])
        found = self.components({name: size + step for (name, size), step in zip(point.items(), steps, strict=True)})
        here, slopes = found[:, 0], (found[:, 1 : count + 1] - found[:, count + 1 :]) / (2 * _NUDGE)
        # Below this a slope is rounding, and would list links that have no effect.
        slopes[np.abs(slopes) < 1e-11 * (10 + np.abs(self._nominal[1]).max())] = 0
        if self.component != "radius":
            value, ratios = here[TERMS.index(self.component)], slopes[TERMS.index(self.component)]
        elif (value := np.linalg.norm(here[:3])) > 1e-9:
            ratios = here[:3] @ slopes[:3] / value
        else:
            # At zero the radius has no tangent. Ratios of zero would claim no scatter, so take its growth.
            ratios = np.linalg.norm(slopes[:3], axis=0)
        return float(value), dict(zip(point, ratios.tolist(), strict=True))

    def to_data(self) -> dict[str, Any]:
        path = {"start": self.start, "end": self.end, "component": self.component}
        return {"assembly": self.assembly.to_data(), **path, "sizes": dict(self.sizes)}

    @classmethod
    def from_data(cls, data: dict[str, Any]) -> "FrameDeviation":
        assembly, *rest = fields(data, "spatial chain", "assembly", "start", "end", "component", "sizes")
        return cls(Part.from_data(assembly), *rest)


class SpatialChain:
    """The frames between `start` and `end` of an assembly. Of `links` it keeps those on that path.

    `nested` gives chains, such as laminates, by the name that a term uses. Their links join as `name.link`.
    """

    def __init__(
        self,
        assembly: Part,
        links: Iterable[Link],
        start: str,
        end: str,
        correlations: Sequence[Correlation] = (),
        nested: Mapping[str, Chain] | None = None,
    ) -> None:
        links, nested = items(links, Link, "The links"), {} if nested is None else nested
        if not isinstance(nested, Mapping) or not all(isinstance(chain, Chain) for chain in nested.values()):
            raise DimChainError("Give the nested chains by name, such as {'skin': chain}.")
        given = (*links, *(stand_in(chain, name) for name, chain in nested.items()))
        FrameDeviation(assembly, start, end, "x", nominals(given))
        self.assembly, self.start, self.end = assembly, start, end
        self._steps = assembly.path(start, end)
        used = _link_names(self._steps)
        if not used:
            raise DimChainError(f"No link lies between '{start}' and '{end}'. Pick other frames, or add a link.")
        self._direct = tuple(link for link in given if link.name in used)
        self._correlations = tuple(pair for pair in checked(links, correlations) if used.issuperset(pair[:2]))
        self._nested = {
            name: (chain, {link.name: f"{name}.{link.name}" for link in chain.links})
            for name, chain in nested.items()
            if name in used
        }
        self._flat = self._expanded(Chain(self._direct, correlations=self._correlations))

    @property
    def links(self) -> Sequence[Link]:
        return self._flat.links

    def chain(self, component: str, minimum: float | None = None, maximum: float | None = None, **more: Any) -> Chain:
        """One of x, y, z, rx, ry, rz and radius, for the ordinary solvers. `more` goes to Chain."""
        function = self._function(component)
        defaults = {"name": f"{self.end or self.assembly.name} {component}", "correlations": self._correlations}
        unit = "deg" if component in TERMS[3:] else "mm"
        more = {"unit": unit, **defaults, **more}
        return self._expanded(Chain(self._direct, minimum, maximum, function=function, **more))

    def chains(self) -> dict[str, Chain]:
        """The six components."""
        return {component: self.chain(component) for component in TERMS}

    def samples(self, count: int = 2000, seed: int = 0) -> np.ndarray:
        """Simulated deviations, `count` × 6."""
        for value, what, least, most in ((count, "number of samples", 1, MOST_SAMPLES), (seed, "seed", 0, 2**64)):
            if isinstance(value, bool) or not isinstance(value, int | np.integer) or not least <= value <= most:
                raise DimChainError(f"The {what} must be a whole number from {least} to {most}, not {value!r}.")
        function, rng, parts = self._function("x"), np.random.default_rng(seed), []
        for done in range(0, count, 4 * _CHUNK):
            sizes = draw_links(self._flat, min(4 * _CHUNK, count - done), rng)
            for name, (chain, names) in self._nested.items():
                own = {inner: sizes[outer] for inner, outer in names.items()}
                linear = chain.offset + sum(link.ratio * own[link.name] for link in chain.links)
                sizes[name] = chain.function(own) if chain.function else np.asarray(linear)
            parts.append(function.components(sizes))
        return np.hstack(parts).T

    def by_link(self, component: str) -> dict[str, float]:
        """Shares of the component's variance; for the radius, of the three shifts' variances together."""
        if component != "radius":
            return statistical(self.chain(component)).contributions
        results = [statistical(self.chain(axis)) for axis in TERMS[:3]]
        total = sum(result.sigma**2 for result in results) or 1.0
        return {
            link.name: sum(result.contributions[link.name] * result.sigma**2 for result in results) / total
            for link in self.links
        }

    def by_part(self, component: str, level: int = 1) -> dict[str, float]:
        """The shares with each part of this level reduced to one link. "" is the assembly's own frames."""
        if isinstance(level, bool) or not isinstance(level, int) or level < 1:
            raise DimChainError(f"A level is a whole number from 1, not {level!r}.")
        return self._summed(component, lambda steps: "/".join(_owner(steps)[:level]))

    def by_level(self, component: str) -> dict[int, float]:
        """0 is the assembly's own frames, 1 those of its parts, 2 those of their parts, and so on."""
        return self._summed(component, lambda steps: len(_owner(steps)))

    def by_stage(self, component: str) -> dict[int, float]:
        return self._summed(component, lambda steps: min(step.stage for step in steps))

    def _summed(self, component: str, key: Callable[[list[Step]], Key]) -> dict[Key, float]:
        found: dict[Key, float] = {}
        uses = [(step, _link_names([step])) for step in self._steps]
        holders = {inner: name for name, (_, names) in self._nested.items() for inner in names.values()}
        for name, share in self.by_link(component).items():
            group = key([step for step, names in uses if holders.get(name, name) in names])
            found[group] = found.get(group, 0.0) + share
        return found

    def _function(self, component: str) -> FrameDeviation:
        return FrameDeviation(self.assembly, self.start, self.end, component, nominals(self._direct))

    def _expanded(self, chain: Chain) -> Chain:
        return nest(chain, self._nested) if self._nested else chain


def _link_names(steps: Sequence[Step]) -> set[str]:
    return {name for step in steps for size in step.frame.terms for name in size.names}


def _owner(steps: list[Step]) -> Sequence[str]:
    """The innermost part that holds all these steps."""
    levels = zip(*(step.part for step in steps), strict=False)
    return [names[0] for names in takewhile(lambda names: len(set(names)) == 1, levels)]
