"""Frames, the parts that hold them, and the path of transforms between two of them."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ...core.errors import DimChainError, whole
from ...core.names import listing
from ...core.packages import scipy
from ..terms import Size, Term, fields, items, named, term, vector

TERMS = ("x", "y", "z", "rx", "ry", "rz")
DEEPEST = 30


@dataclass(frozen=True, init=False)
class Frame:
    """A coordinate system on the frame `on` of the same part, or by default on the part's origin.

    First comes an exact placement: `origin`, and `rotation` as a quaternion (x, y, z, w). From there the frame moves
    by x, y and z, and turns about its own z, y and x axes in that order (yaw, pitch and roll), in degrees.
    """

    name: str
    on: str
    terms: tuple[Term, ...]
    origin: tuple[float, ...]
    rotation: tuple[float, ...]

    def __init__(
        self,
        name: str,
        on: str = "",
        *,
        x: Size = 0.0,
        y: Size = 0.0,
        z: Size = 0.0,
        rx: Size = 0.0,
        ry: Size = 0.0,
        rz: Size = 0.0,
        origin: Sequence[float] = (0, 0, 0),
        rotation: Sequence[float] = (0, 0, 0, 1),
    ) -> None:
        object.__setattr__(self, "name", _member_name(name, "A frame"))
        object.__setattr__(self, "on", checked_path(on))
        object.__setattr__(self, "terms", tuple(map(term, (x, y, z, rx, ry, rz))))
        object.__setattr__(self, "origin", vector(origin, 3, f"The origin of {name}"))
        object.__setattr__(self, "rotation", vector(rotation, 4, f"The rotation of {name}"))
        if math.hypot(*self.rotation) < 1e-9:
            raise DimChainError(f"The rotation of {name} is a zero quaternion. No rotation is (0, 0, 0, 1).")

    def to_data(self) -> dict[str, Any]:
        terms = {key: size.to_data() for key, size in zip(TERMS, self.terms, strict=True)}
        return {"name": self.name, "on": self.on, "origin": [*self.origin], "rotation": [*self.rotation], **terms}

    @classmethod
    def from_data(cls, data: object) -> "Frame":
        name, on, origin, rotation, *sizes = fields(data, "frame", "name", "on", "origin", "rotation", *TERMS)
        terms = dict(zip(TERMS, map(Term.from_data, sizes), strict=True))
        return cls(name, on, origin=origin, rotation=rotation, **terms)


@dataclass(frozen=True)
class Step:
    """A frame passed on a path, in the part of the path `part`; `backward` when from the frame to what it is on."""

    part: tuple[str, ...]
    frame: Frame
    stage: int
    backward: bool = False

    def reversed(self) -> "Step":
        return replace(self, backward=not self.backward)


@dataclass(frozen=True, init=False)
class Part:
    """A part, jig or assembly: frames and further parts, each named by a path such as `spar/top`.

    In its parent it is one rigid link. Its own frame `by` lies on the parent's frame `on`, such as a jig's locator,
    from the assembly `stage` on. An empty path is the origin. A member can only lie on one listed before it.
    """

    name: str
    members: tuple["Frame | Part", ...]
    on: str
    by: str
    stage: int
    # By path: the steps from the origin, and the stage from which the frame is there.
    _paths: dict[str, tuple[Step, ...]] = field(repr=False, compare=False)
    _stages: dict[str, int] = field(repr=False, compare=False)

    def __init__(self, name: str, members: Iterable["Frame | Part"], on: str = "", by: str = "", stage: int = 0):
        object.__setattr__(self, "name", _member_name(name, "A part"))
        object.__setattr__(self, "members", items(members, (Frame, Part), f"The members of {name}"))
        object.__setattr__(self, "on", checked_path(on))
        object.__setattr__(self, "by", checked_path(by))
        object.__setattr__(self, "stage", whole(stage, "A stage"))
        if self.depth > DEEPEST:
            raise DimChainError(f"Parts are nested more than {DEEPEST} deep in {name}. Merge some levels.")
        paths: dict[str, tuple[Step, ...]] = {"": ()}
        stages = {"": 0}
        object.__setattr__(self, "_paths", paths)
        object.__setattr__(self, "_stages", stages)
        for member in self.members:
            if member.name in paths:
                raise DimChainError(f"{name} has two members named {member.name}. Give each its own name.")
            base, since = self._from_origin(member.on), stages[member.on]
            if isinstance(member, Frame):
                paths[member.name], stages[member.name] = (*base, Step((), member, since)), since
                continue
            if 0 < member.stage < since:
                raise DimChainError(
                    f"{member.name} is placed in stage {member.stage}, on {member.on}, which comes only in stage "
                    f"{since}. Change the order of the stages."
                )
            since = max(since, member.stage, member._stages[member.by])
            for path, inner in member._stages.items():
                key = f"{member.name}/{path}".rstrip("/")
                # A part's own errors enter with it, unless it was put together in stages of its own.
                steps = member.path(member.by, path)
                paths[key] = (*base, *(replace(s, part=(member.name, *s.part), stage=s.stage or since) for s in steps))
                stages[key] = max(inner, since)
        self._from_origin(by)

    @property
    def depth(self) -> int:
        return 1 + max((member.depth for member in self.members if isinstance(member, Part)), default=0)

    @property
    def frames(self) -> list[str]:
        """The paths of all frames, and of the origins of the parts inside."""
        return list(self._paths)[1:]

    def path(self, start: str, end: str) -> tuple[Step, ...]:
        """The steps from one frame to another. What both stand on cancels."""
        back, forth = self._from_origin(start), self._from_origin(end)
        shared = 0
        while shared < min(len(back), len(forth)) and back[shared] == forth[shared]:
            shared += 1
        return (*(step.reversed() for step in reversed(back[shared:])), *forth[shared:])

    def after(self, stage: int) -> "Part":
        """The assembly as it stands when this stage is done."""
        stages, last = self._stages, whole(stage, "A stage")
        kept = [one.after(last) if isinstance(one, Part) else one for one in self.members if stages[one.name] <= last]
        return Part(self.name, kept, self.on, self.by, self.stage)

    def placement(self, frame: str, sizes: Mapping[str, float], start: str = "") -> np.ndarray:
        """The 4 × 4 matrix of a frame in the axes of `start`."""
        axes, origin = transform(self.path(start, frame), sizes, 1)
        return np.vstack([np.hstack([*axes, origin]), [0, 0, 0, 1]])

    def _from_origin(self, path: str) -> tuple[Step, ...]:
        if checked_path(path) not in (paths := self._paths):
            known = listing(self.frames, 12)
            raise DimChainError(
                f"{self.name} has no frame {path}. List a frame before what lies on it. It has: {known or 'none'}."
            )
        return paths[path]

    def to_data(self) -> dict[str, Any]:
        members = [member.to_data() for member in self.members]
        return {"name": self.name, "members": members, "on": self.on, "by": self.by, "stage": self.stage}

    @classmethod
    def from_data(cls, data: object, depth: int = 1) -> "Part":
        name, stored, on, by, stage = fields(data, "part", "name", "members", "on", "by", "stage")
        if depth > DEEPEST:
            raise DimChainError(f"The stored parts are nested more than {DEEPEST} deep.")
        members = [
            cls.from_data(one, depth + 1) if "members" in one else Frame.from_data(one)
            for one in items(stored, dict, "The stored members")
        ]
        return cls(name, members, on, by, stage)


def transform(steps: Sequence[Step], values: Mapping[str, Any], count: int) -> tuple[list[np.ndarray], np.ndarray]:
    """The three axes and the origin at the end of a path, each 3 × `count`."""
    axes = [np.repeat(axis[:, None], count, axis=1) for axis in np.eye(3)]
    origin = np.zeros((3, count))

    def move(distances: Iterable[Any]) -> None:
        for axis, distance in zip(axes, distances, strict=True):
            if np.ndim(distance) or distance:
                np.add(origin, axis * distance, out=origin)

    def turn(about: int, degrees: Any) -> None:
        if np.ndim(degrees) or degrees:
            angle, first, second = np.radians(degrees), (about + 1) % 3, (about + 2) % 3
            cos, sin, one, other = np.cos(angle), np.sin(angle), axes[first], axes[second]
            axes[first], axes[second] = cos * one + sin * other, cos * other - sin * one

    def rotate(quaternion: Sequence[float], sense: int) -> None:
        if any(quaternion[:3]):
            matrix = scipy("spatial.transform").Rotation.from_quat(quaternion).as_matrix()
            axes[:] = np.tensordot(matrix.T if sense > 0 else matrix, axes, 1)

    for step in steps:
        frame = step.frame
        sizes = [size(values) for size in frame.terms]
        if step.backward:
            for about in (0, 1, 2):
                turn(about, -sizes[3 + about])
            move(-size for size in sizes[:3])
            rotate(frame.rotation, -1)
            move(-distance for distance in frame.origin)
        else:
            move(frame.origin)
            rotate(frame.rotation, 1)
            move(sizes[:3])
            for about in (2, 1, 0):
                turn(about, sizes[3 + about])
    return axes, origin


def checked_path(path: object) -> str:
    if not isinstance(path, str):
        raise DimChainError(f"A frame is named by a path such as 'spar/top', not {path!r}.")
    return path


def _member_name(name: object, what: str) -> str:
    if "/" in (text := named(name, what)):
        raise DimChainError(f"The name {text} has a slash, which separates the parts of a path. Leave it out.")
    return text
