"""What a spatial chain stores of its frames and parts, and the nested `Part` that they make."""

import json
from collections.abc import Iterator, Mapping
from dataclasses import asdict, dataclass, field
from graphlib import CycleError, TopologicalSorter

from FreeCAD import Placement

from ..cad.frames import FramePick
from ..core.errors import DimChainError
from ..models.spatial.frames import DEEPEST, Frame, Part
from ..models.terms import Term


@dataclass
class PickedFrame:
    """`terms` has a link's `Role` and its ratio, by component. `instance` is the model's part when it was picked."""

    pick: FramePick
    instance: str = ""
    on: str = ""
    terms: dict[str, tuple[str, float]] = field(default_factory=dict)


@dataclass
class Location:
    """A part's own frame `by` is held to the frame `on`, from this stage."""

    on: str = ""
    by: str = ""
    stage: int = 0


def parent_of(path: str) -> str:
    return path.rpartition("/")[0]


def name_of(path: str) -> str:
    return path.rpartition("/")[2]


def lies_in(path: str, part: str) -> bool:
    return not part or path.startswith(f"{part}/")


def holders(path: str) -> Iterator[str]:
    """The parts that hold a frame or a part, from the inside."""
    while path := parent_of(path):
        yield path


@dataclass
class Layout:
    """Everything is named by its whole path, such as `Lower/Spar/Top`. A part exists while it holds a frame.

    Every field is stored in documents.
    """

    frames: dict[str, PickedFrame] = field(default_factory=dict)
    locations: dict[str, Location] = field(default_factory=dict)
    start: str = ""
    end: str = ""

    @classmethod
    def read(cls, text: str) -> "Layout":
        data = json.loads(text)
        frames = {path: PickedFrame(**each) for path, each in data["frames"].items()}
        locations = {path: Location(**each) for path, each in data["locations"].items()}
        return cls(frames, locations, data["start"], data["end"])

    def __str__(self) -> str:
        return json.dumps(asdict(self))

    @property
    def parts(self) -> list[str]:
        """Each after the one that holds it."""
        return list(dict.fromkeys(part for path in self.frames for part in reversed(list(holders(path)))))

    @property
    def roles(self) -> set[str]:
        return {role for frame in self.frames.values() for role, _ in frame.terms.values()}

    def location(self, part: str) -> Location:
        return self.locations.get(part, Location())

    def frame(self, path: object) -> PickedFrame:
        if not isinstance(path, str) or path not in self.frames:
            raise DimChainError(f"The chain has no frame {path!r}. It has: {', '.join(self.frames) or 'none'}.")
        return self.frames[path]

    def rename(self, old: str, new: str) -> None:
        """Gives a frame, or a part with all that it holds, another path."""
        if new != old and (new in self.frames or new in self.parts):
            raise DimChainError(f"The chain already has {new}. Choose another name.")

        def moved(path: str) -> str:
            return new + path[len(old) :] if path == old or lies_in(path, old) else path

        for frame in self.frames.values():
            frame.on = moved(frame.on)
        self.frames = {moved(path): frame for path, frame in self.frames.items()}
        self.locations = {moved(k): Location(moved(v.on), moved(v.by), v.stage) for k, v in self.locations.items()}
        self.start, self.end = moved(self.start), moved(self.end)

    def check(self) -> None:
        """Drops the locations of parts that are gone, and refuses what makes no tree of frames."""
        parts = self.parts
        self.locations = {part: each for part, each in self.locations.items() if part in parts}
        for path in self.frames:
            if not all(map(str.strip, path.split("/"))) or path.count("/") >= DEEPEST:
                raise DimChainError(f"'{path:.80}' has an empty name in it, or is over {DEEPEST} levels deep.")
            if path in parts:
                raise DimChainError(f"{path} names both a frame and a part. Rename one.")
        for path in (self.start, self.end):
            if path:
                self.frame(path)
        self.assembly(dict.fromkeys(self.frames, Placement()), {})

    def assembly(self, world: Mapping[str, Placement], sizes: Mapping[str, tuple[str, float]]) -> Part:
        """The frames at their places in `world`. `sizes` has each link's name and nominal, by role."""
        return self._part("", {"": Placement(), **world}, sizes)

    def _part(self, part: str, world: Mapping[str, Placement], sizes: Mapping[str, tuple[str, float]]) -> Part:
        members: list[Frame | Part] = []
        for path in self._ordered(part):
            if frame := self.frames.get(path):
                # The model has each link at its nominal, so the frame moves by the link's deviation.
                terms = {
                    key: Term(-ratio * sizes[role][1], {sizes[role][0]: ratio})
                    for key, (role, ratio) in frame.terms.items()
                    if role in sizes
                }
                placement = world[frame.on].inverse() * world[path]
                members.append(_frame(name_of(path), _inside(frame.on, part), placement, terms))
                continue
            if (location := self.location(path)).on or location.by:
                # The two frames need not coincide: the part keeps its modelled place.
                placement = world[location.on].inverse() * world[location.by]
                members.append(_frame(_seat(path), _inside(location.on, part), placement, {}))
            members.append(self._part(path, world, sizes))
        own = self.location(part)
        if own.by and not (self.frame(own.by) and lies_in(own.by, part)):
            raise DimChainError(f"{part} can be located only by one of its own frames, not by {own.by}.")
        seat = _seat(part) if own.on or own.by else ""
        return Part(name_of(part) or "Assembly", members, seat, _inside(own.by, part), own.stage)

    def _ordered(self, part: str) -> list[str]:
        """The part's own frames and parts, each after what it stands on."""
        needs: dict[str, list[str]] = {}
        for path in (each for each in (*self.frames, *self.parts) if parent_of(each) == part):
            on = self.frames[path].on if path in self.frames else self.location(path).on
            if on and not (self.frame(on) and lies_in(on, part)):
                raise DimChainError(
                    f"{path} is within {part}, so it cannot stand on {on}, which is not. "
                    f"Locate {part} there instead, or take {name_of(path)} out of it."
                )
            needs[path] = [next(each for each in (on, *holders(on)) if parent_of(each) == part)] if on else []
        try:
            return list(TopologicalSorter(needs).static_order())
        except CycleError as error:
            raise DimChainError(f"{' on '.join(error.args[1][::-1])} is a closed loop. Free one of them.") from None


def _inside(path: str, part: str) -> str:
    return path.removeprefix(f"{part}/") if part else path


def _seat(part: str) -> str:
    return f"(seat of {name_of(part)})"


def _frame(name: str, on: str, placement: Placement, terms: Mapping[str, Term]) -> Frame:
    return Frame(name, on, origin=tuple(placement.Base), rotation=placement.Rotation.Q, **terms)
