"""How far one frame stands from where it should, as seen from another."""

from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import takewhile
from typing import Any, TypeVar

import numpy as np

from ...core.chain import Chain
from ...core.composed import Composed
from ...core.correlation import Correlation, checked
from ...core.errors import DimChainError, one_of, whole
from ...core.function import ClosingFunction, Values
from ...core.link import Link
from ...core.nesting import nest, stand_in
from ...core.thermal import Heated
from ...solvers.sampling import draw_links
from ...solvers.statistical import statistical
from ..terms import fields, items, nominals, numbers_by_name, require
from .frames import TERMS, Part, Step, transform
from .radius import Radius, radius_of

MOST_SAMPLES = 10**6
# Small enough that a chunk's axes stay in the processor's cache.
_CHUNK = 4096
_NUDGE = 1e-3
Key = TypeVar("Key", bound=Hashable)


@dataclass(frozen=True, init=False)
class FrameDeviation(ClosingFunction):
    """A component of the deviation of the frame `end` from its place at the nominal `sizes`, in the axes of `start`.

    x, y and z are its shift, and rx, ry and rz its rotation vector in degrees.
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
        if isinstance(component, str) and component == "radius":
            raise DimChainError("The radius has no tangent at zero, so it cannot be a chain. Use radius() instead.")
        one_of(component, TERMS, "component")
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
        return self.components(values)[TERMS.index(self.component)]

    def linearised(self, point: Mapping[str, float]) -> tuple[float, dict[str, float]]:
        count = len(point)
        steps = _NUDGE * np.hstack([np.zeros((count, 1)), np.eye(count), -np.eye(count)])
        found = self.components({name: size + step for (name, size), step in zip(point.items(), steps, strict=True)})
        here, slopes = found[:, 0], (found[:, 1 : count + 1] - found[:, count + 1 :]) / (2 * _NUDGE)
        # Below this a slope is rounding, which grows with the path's length, and would list links that have no effect.
        reach = sum(abs(size) for step in self._steps for size in step.frame.origin)
        reach += sum(abs(size(point)) for step in self._steps for size in step.frame.terms[:3])
        slopes[np.abs(slopes) < 1e-12 * (100 + reach)] = 0
        row = TERMS.index(self.component)
        return float(here[row]), dict(zip(point, slopes[row].tolist(), strict=True))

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
        used = _link_names(assembly.path(start, end))
        if not used:
            raise DimChainError(f"No link lies between '{start}' and '{end}'. Pick other frames, or add a link.")
        direct = [link for link in given if link.name in used]
        pairs = [pair for pair in checked(links, correlations) if used.issuperset(pair[:2])]
        flat = Chain(direct, correlations=pairs, function=FrameDeviation(assembly, start, end, "x", nominals(direct)))
        inner = {
            name: (chain, {link.name: f"{name}.{link.name}" for link in chain.links})
            for name, chain in nested.items()
            if name in used
        }
        self._adopt(nest(flat, inner) if inner else flat)

    @classmethod
    def of(cls, chain: Chain) -> "SpatialChain":
        """All six components, from the chain of one. It may have nested chains and a temperature."""
        found = cls.__new__(cls)
        found._adopt(chain)
        return found

    def _adopt(self, chain: Chain) -> None:
        *wrappers, core = _layers(chain.function if isinstance(chain, Chain) else None)
        if not isinstance(core, FrameDeviation):
            raise DimChainError(f"{getattr(chain, 'name', chain)!r:.60} is not a spatial chain.")
        self._flat, self._wrappers, self._core = chain, wrappers, core
        self.assembly, self.start, self.end = core.assembly, core.start, core.end

    @property
    def links(self) -> Sequence[Link]:
        return self._flat.links

    def chain(self, component: str, minimum: float | None = None, maximum: float | None = None, **more: Any) -> Chain:
        """One of x, y, z, rx, ry and rz, for the ordinary solvers. `more` goes to Chain."""
        function = self._function(component)
        defaults = {"name": f"{self.end or self.assembly.name} {component}", "unit": unit_of(component)}
        return replace(self._flat, minimum=minimum, maximum=maximum, function=function, **{**defaults, **more})

    def chains(self) -> dict[str, Chain]:
        """The six components."""
        return {component: self.chain(component) for component in TERMS}

    def samples(self, count: int = 2000, seed: int = 0) -> np.ndarray:
        """Simulated deviations, `count` × 6. A row is NaN where a nested chain has no value."""
        count, seed = whole(count, "The number of samples", 1, MOST_SAMPLES), whole(seed, "The seed")
        functions, rng, parts = list(map(self._function, TERMS)), np.random.default_rng(seed), []
        for done in range(0, count, 4 * _CHUNK):
            sizes = draw_links(self._flat, min(4 * _CHUNK, count - done), rng)
            six = np.array([each(sizes) for each in functions]) if self._wrappers else self._core.components(sizes)
            parts.append(six)
        return np.hstack(parts).T

    def radius(self, trials: int = 20_000, seed: int = 0) -> Radius:
        """The length of the shift, by simulation."""
        return radius_of(self.samples(trials, seed))

    def by_link(self, component: str) -> dict[str, float]:
        """Shares of the component's variance; for "radius", of the three shifts' variances together."""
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
        level = whole(level, "A level", 1)
        return self._summed(component, lambda steps: "/".join(_owner(steps)[:level]))

    def by_level(self, component: str) -> dict[int | str, float]:
        """0 is the assembly's own frames, 1 those of its parts, 2 those of their parts, and so on."""
        return self._summed(component, lambda steps: len(_owner(steps)))

    def by_stage(self, component: str) -> dict[int | str, float]:
        return self._summed(component, lambda steps: min(step.stage for step in steps))

    def _summed(self, component: str, key: Callable[[list[Step]], Key]) -> dict[Key | str, float]:
        """A link that acts through no frame of its own, as the temperature does, keeps its name."""
        found: dict[Key | str, float] = {}
        uses = [(step, _link_names([step])) for step in self.assembly.path(self.start, self.end)]
        inner = [each for wrapper in self._wrappers if isinstance(wrapper, Composed) for each in wrapper.inner]
        for name, share in self.by_link(component).items():
            terms = {name, *(each.name for each in inner if name in dict(each.links).values())}
            steps = [step for step, names in uses if names & terms]
            if steps or share:
                group = key(steps) if steps else name
                found[group] = found.get(group, 0.0) + share
        return found

    def _function(self, component: str) -> ClosingFunction:
        function: ClosingFunction = FrameDeviation(
            self.assembly, self.start, self.end, component, dict(self._core.sizes)
        )
        for wrapper in reversed(self._wrappers):
            function = replace(wrapper, **{"outer" if isinstance(wrapper, Composed) else "inner": function})
        return function


def unit_of(component: str) -> str:
    return "deg" if component in TERMS[3:] else "mm"


def _layers(function: ClosingFunction | None) -> list[Any]:
    """The functions that only prepare the sizes for the next, and last the one that closes the chain."""
    if isinstance(function, Composed | Heated):
        return [function, *_layers(function.outer if isinstance(function, Composed) else function.inner)]
    return [function]


def _link_names(steps: Sequence[Step]) -> set[str]:
    return {name for step in steps for size in step.frame.terms for name in size.names}


def _owner(steps: list[Step]) -> Sequence[str]:
    """The innermost part that holds all these steps."""
    levels = zip(*(step.part for step in steps), strict=False)
    return [names[0] for names in takewhile(lambda names: len(set(names)) == 1, levels)]
