"""A planar mechanism, read from a sketch or an assembly, as a chain's model."""

import json
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

from ..cad.geometry import DocObject
from ..cad.linkage.draft import Reading
from ..cad.linkage.joints import read_joints
from ..cad.linkage.sketches import read_sketch
from ..cad.part.model import is_sketch
from ..cad.terms import Term, dimension_name
from ..cad.trace import Request
from ..core.chain import Chain
from ..core.errors import DimChainError
from ..core.formatting import format_number
from ..models.planar.measures import Constraint, Measure
from ..models.planar.mechanism import Mechanism
from ..models.planar.output import MechanismOutput
from ..models.terms import Term as Size
from . import upkeep
from .base import HIDDEN, RESULT, Property
from .gap import Traced
from .link import TRACED, SharedValues, has_choices, make_link
from .model import ChainModel, chain_of_model
from .settings import general_class
from .tolerances import toleranced
from .words import translate

# The `Origin` of a link that is a size of a mechanism, and the `Role` of the one that is its driver's error.
MECHANISM, DRIVER = "mechanism", "driver"


def is_source(obj: DocObject) -> bool:
    return hasattr(obj, "TypeId") and (is_sketch(obj) or obj.TypeId == "Assembly::AssemblyObject")


def read_source(source: DocObject, letters: dict[str, str], last: str = "") -> Reading:
    """`last` is the stored reading that the letters belong to."""
    if not is_sketch(source):
        return read_joints(source, letters)
    return read_sketch(source, letters, dict(_reading(last).skeleton.start) if last else {})


@lru_cache(maxsize=32)
def _reading(stored: str) -> Reading:
    return Reading.from_data(json.loads(stored))


@lru_cache(maxsize=32)
def _driven(stored: str, driver: str) -> tuple[Mechanism, list[str]]:
    return _reading(stored).skeleton.driven(Measure.parse(driver))


@lru_cache(maxsize=32)
def _named(mechanism: Mechanism, names: tuple[tuple[str, str], ...]) -> Mechanism:
    """With the sizes that have links called as those are, and the others held at their nominals."""
    links, sizes = dict(names), dict(mechanism.sizes)

    def renamed(size: Size) -> Size:
        constant = size({name: 0.0 if name in links else sizes[name] for name in size.names})
        return Size(constant, {links[name]: ratio for name, ratio in size.ratios if name in links})

    held = [Constraint(each.measure, renamed(each.size)) for each in mechanism.constraints]
    return Mechanism(dict(mechanism.start), held, mechanism.driver, {links[name]: sizes[name] for name in links})


class ChainMechanism(ChainModel):
    """It stands in for a gap: its links have it in `Gap`, and find their dimensions among its terms."""

    PROPERTIES = (
        Property("Source", "LinkGlobal", "Mechanism", "The linkage sketch, or the assembly"),
        Property("Driver", "String", "Mechanism", "What moves the mechanism, such as angle(A, B)"),
        Property("Output", "String", "Mechanism", "The closing link, such as angle(D, C) or x(C)"),
        Property("AsModelled", "Bool", "Mechanism", "Whether the driver stands where the model has it", 0, True),
        Property("Position", "Float", "Mechanism", "Where the driver stands otherwise, in degrees or mm"),
        Property("Problem", "String", "Mechanism", "Why the mechanism cannot be read", RESULT),
        Property("Reading", "String", "Mechanism", "The mechanism as last read, as JSON", RESULT | HIDDEN),
        Property("Letters", "String", "Mechanism", "The names of its points, as JSON", RESULT | HIDDEN, "{}"),
        Property("Linked", "StringList", "Mechanism", "The sizes that were given links", RESULT | HIDDEN),
    )

    def unit(self, obj: DocObject) -> str:
        return "deg" if obj.Output.strip().lower().startswith("angle") else "mm"

    def update(self, obj: DocObject) -> None:
        before, letters = (obj.Reading, obj.Problem), json.loads(obj.Letters)
        try:
            if not is_source(obj.Source):
                raise DimChainError("The mechanism's sketch or assembly was deleted. Undo that, or set its Source.")
            stored = json.dumps(read_source(obj.Source, letters, obj.Reading).to_data())
        except DimChainError as error:
            self.put(obj, Problem=str(error))
        except Exception as error:
            # Whatever went wrong, the last result must not stay on show.
            self.put(obj, Problem=f"Reading the mechanism failed: {error!r}. Please report this.")
            raise
        else:
            self.put(obj, Reading=stored, Letters=json.dumps(letters), Problem="")
        self.put(obj, Label=translate("DimChain", "= {} · mechanism, driven by {}").format(obj.Output, obj.Driver))
        if before != (obj.Reading, obj.Problem) and not obj.Document.Recomputing:
            for link in obj.InList:  # Outside a recompute, a chain's links are updated before its model.
                if getattr(link, "Gap", None) is obj:
                    link.Proxy.execute(link)

    def changed(self, obj: DocObject, name: str) -> None:
        if name == "Position":
            obj.AsModelled = False

    def reading(self, obj: DocObject) -> Reading:
        if obj.Problem:
            raise DimChainError(obj.Problem)
        return _reading(obj.Reading)

    def traced(self, obj: DocObject) -> Traced:
        return Traced(terms=self.reading(obj).terms)

    def request(self, obj: DocObject) -> Request:
        return Request([])

    def mechanism(self, obj: DocObject, driver: str = "") -> Mechanism:
        """At the nominal sizes, which are named by their places among the terms."""
        self.reading(obj)
        return _driven(obj.Reading, driver or obj.Driver)[0]

    def position(self, obj: DocObject) -> float:
        return self.mechanism(obj).start_position if obj.AsModelled else obj.Position

    def _needed(self, obj: DocObject) -> dict[int, Term]:
        """The terms that the mechanism uses with its present driver, by their places."""
        places = {int(name) for each in self.mechanism(obj).constraints for name in each.size.names}
        return {place: term for place, term in enumerate(self.reading(obj).terms) if place in places}

    def _unlinked(self, obj: DocObject, links: Sequence[DocObject | None]) -> dict[int, Term]:
        """The needed terms that have never had a link. One whose link the user removed is exact."""
        taken = {link.Position for link in links if link and getattr(link, "Gap", None) is obj}
        needed = self._needed(obj).items()
        return {place: term for place, term in needed if place not in taken and _key(term) not in obj.Linked}

    def apply(self, obj: DocObject, links: Sequence[DocObject | None], chain: Chain, notes: list[str]) -> Chain:
        reading, needed, names, error = self.reading(obj), self._needed(obj), {}, Size()
        for link, size in zip(links, chain.links, strict=True):
            if link and getattr(link, "Gap", None) is obj:
                if str(link.Position) in names:
                    raise DimChainError(f"{size.name} is in the chain twice. Remove one of the two.")
                names[str(link.Position)] = size.name
            elif link and link.Role == DRIVER and size.unit == self.mechanism(obj).driver.unit:
                error = Size(0, {size.name: 1})
            else:
                raise DimChainError(
                    f"{size.name} is not a size of the mechanism. Remove it. "
                    "To add to the output, make this chain a link of another."
                )
        owner, added = chain_of_model(obj), []
        for place, term in self._unlinked(obj, owner.Links if owner else links).items():
            # Its object is made when the recompute ends.
            shared, grade = SharedValues(obj.Document).of(term.signature), general_class(obj.Document)
            names[str(place)] = name = f"{term.name} (new {place})"
            added.append(replace(toleranced(term, shared["Tolerance"], shared["Distribution"], grade), name=name))
        mechanism = _named(self.mechanism(obj), tuple(names.items()))
        output = reading.skeleton.checked(Measure.parse(obj.Output))
        function = MechanismOutput(mechanism, output, self.position(obj), error)
        at = f"{format_number(function.position, 4)} {mechanism.driver.unit}"
        notes.append(f"This is {output} with {mechanism.driver} at {at} only.")
        notes += reading.notes + _driven(obj.Reading, obj.Driver)[1]
        if exact := [term.name for place, term in needed.items() if str(place) not in names]:
            notes.append(f"Taken as exact: {', '.join(exact)}.")
            if owner and owner.HasTemperature:
                notes.append(f"Taken not to expand: {', '.join(exact)}.")
        return replace(chain, links=[*chain.links, *added], function=function)

    def settle(self, obj: DocObject, links: Sequence[DocObject | None], names: Sequence[str]) -> None:
        if (chain := chain_of_model(obj)) and self.match_links(obj, chain):
            upkeep.refresh(chain)

    def match_links(self, obj: DocObject, chain: DocObject) -> bool:
        """Makes the missing links, and removes idle ones with nothing to keep. Returns whether there were any."""
        doc, needed = obj.Document, self._needed(obj)
        own = [link for link in chain.Links if link.Gap is obj]
        idle = [link for link in own if link.Position >= 0 and link.Position not in needed and not has_choices(link)]
        made = []
        for term in self._unlinked(obj, own).values():
            values = SharedValues(doc).of(term.signature)
            made.append(make_link(doc, TRACED, term.unit, Gap=obj, Term=json.dumps(vars(term)), **values))
            made[-1].Proxy.put(made[-1], Origin=MECHANISM)
        places = {link.Position for link in own + made if link not in idle}
        linked = [term for place, term in needed.items() if place in places or _key(term) in obj.Linked]
        self.put(obj, Linked=[_key(term) for term in linked])
        chain.Proxy.put(chain, Links=[link for link in (*chain.Links, *made) if link not in idle])
        for link in idle:
            doc.removeObject(link.Name)
        return bool(made or idle)


def _key(term: Term) -> str:
    return f"{term.instance}/{dimension_name(term.signature)}"
