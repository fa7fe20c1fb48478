"""Frames picked in the model, as a chain's model."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from FreeCAD import Placement

from ..cad.frames import find_frame, frame_sources
from ..cad.geometry import DocObject
from ..cad.scene import Scene
from ..core.chain import Chain
from ..core.errors import DimChainError
from ..models.spatial.deviation import FrameDeviation, unit_of
from ..models.spatial.frames import TERMS
from ..models.terms import nominals
from .base import HIDDEN, OUTPUT, Property
from .layout import Layout, holders, name_of, parent_of
from .link import TYPED
from .model import ChainModel, chain_of_model, model_of
from .words import translate


class SpatialFrames(ChainModel):
    """No placement is stored: each is read from the model whenever the chain is."""

    PROPERTIES = (
        Property("Layout", "String", "Frames", "The frames and parts, as JSON", HIDDEN, str(Layout())),
        Property("Component", "Enumeration", "Frames", "The component that is the closing link", 0, list(TERMS)),
        Property("Magnification", "Float", "Frames", "Of the scatter in the 3D view; 0 chooses one", OUTPUT),
        # Not an output: deleting one of them must make the chain recompute.
        Property("Sources", "LinkListGlobal", "Frames", "What the frames depend on", HIDDEN),
    )

    def unit(self, obj: DocObject) -> str:
        return unit_of(obj.Component)

    def layout(self, obj: DocObject) -> Layout:
        return Layout.read(obj.Layout)

    def placements(self, obj: DocObject) -> dict[str, Placement]:
        """Where each frame is in the world. Raises the reason if one is lost."""
        scene, found = Scene(obj.Document), {}
        for path, frame in self.layout(obj).frames.items():
            try:
                found[path] = find_frame(scene, frame.pick).placement
            except DimChainError as error:
                raise DimChainError(f"Frame {path}: {error}") from error
        return found

    def update(self, obj: DocObject) -> None:
        layout, doc = self.layout(obj), obj.Document
        sources = [source for frame in layout.frames.values() for source in frame_sources(doc, frame.pick)]
        span = f" · {obj.Component} of {layout.end} from {layout.start or 'the origin'}" * bool(layout.end)
        self.put(obj, Sources=list(dict.fromkeys(sources)), Label=translate("DimChain", "Frames") + span)

    def apply(self, obj: DocObject, links: Sequence[DocObject | None], chain: Chain, notes: list[str]) -> Chain:
        layout = self.layout(obj)
        if not layout.end:
            raise DimChainError("Add frames, and choose the one whose deviation closes the chain.")
        roles = {link.name: each.Role if each else "" for each, link in zip(links, chain.links, strict=False)}
        sizes = {roles[link.name]: (link.name, link.nominal) for link in chain.links if roles.get(link.name)}
        assembly = layout.assembly(self.placements(obj), sizes)
        steps = assembly.path(layout.start, layout.end)
        if not any(term.names for step in steps for term in step.frame.terms):
            raise DimChainError(
                f"No toleranced term lies between {layout.start or 'the origin'} and {layout.end}. "
                "Give a frame a term, or locate the parts."
            )
        if idle := [name for name, role in roles.items() if role not in layout.roles]:
            notes.append(f"No frame has {', '.join(idle)} as a term, so there is no effect.")
        passed = [layout.start, layout.end, *("/".join((*step.part, step.frame.name)) for step in steps)]
        notes += _unlocated(layout, passed)
        if getattr(chain_of_model(obj), "HasTemperature", False):
            notes.append("Only the terms' own sizes expand with the temperature, not the distances between frames.")
        function = FrameDeviation(assembly, layout.start, layout.end, obj.Component, nominals(chain.links))
        return replace(chain, function=function)


def is_spatial(chain: DocObject) -> bool:
    return model_of(chain, SpatialFrames) is not None


def term_links(obj: DocObject) -> dict[str, DocObject]:
    """The chain's links and nested chains that are terms, by role."""
    return {each.Role: each for each in (*obj.Links, *obj.Nested) if each.Role}


def is_private(layout: Layout, link: DocObject) -> bool:
    """Whether a link is typed, and no more than one term."""
    uses = [role for frame in layout.frames.values() for role, _ in frame.terms.values() if role == link.Role]
    return getattr(link, "Origin", "") == TYPED and not link.Variation and len(uses) == 1


def _unlocated(layout: Layout, passed: list[str]) -> list[str]:
    """One part of each level is the base. Any other that nothing locates hides an error."""
    loose = defaultdict(list)
    for part in dict.fromkeys(part for path in passed for part in holders(path)):
        if not layout.location(part).on:
            loose[parent_of(part)].append(name_of(part))
    return [
        f"Nothing locates {' and '.join(names)} on each other: they are taken to stand exactly as modelled."
        for names in loose.values()
        if len(names) > 1
    ]
