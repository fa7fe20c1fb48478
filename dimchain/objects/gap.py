"""The picked gap. It alone depends on the model and traces it, so a tolerance edit traces nothing."""

import json
import math
from collections import defaultdict
from dataclasses import asdict, dataclass, field
from functools import cached_property

from ..cad.geometry import DocObject
from ..cad.terms import Term, dimension_name, same_dimension
from ..cad.trace import Request, Trace, trace
from ..core.errors import DimChainError
from .base import HIDDEN, QUANTITY, RESULT, Property, Proxy
from .units import units
from .words import translate, word


@dataclass
class Traced:
    """The stored part of the last trace. Without terms, the gap could not be traced."""

    title: str = ""
    terms: list[Term] = field(default_factory=list)
    ends: list[list[float]] = field(default_factory=list)
    axis: list[float] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    movable: dict[str, str] = field(default_factory=dict)

    @cached_property
    def _by_owner(self) -> dict[tuple[str, str], list[int]]:
        found = defaultdict(list)
        for position, term in enumerate(self.terms):
            found[term.instance, term.signature["owner"]].append(position)
        return found

    def position_of(self, old: Term) -> int:
        """Where the dimension of an earlier term is now; −1 if it is gone or cannot be told from another."""
        candidates = self._by_owner.get((old.instance, old.signature["owner"])) or [
            i
            for i, term in enumerate(self.terms)
            # Put into a container, or taken out of one.
            if term.instance.endswith(f".{old.instance}") or old.instance.endswith(f".{term.instance}")
        ]
        same = [i for i in candidates if same_dimension(old.signature, self.terms[i].signature)]
        if len(same) > 1:
            same = [i for i in same if dimension_name(self.terms[i].signature) == dimension_name(old.signature)]
        return same[0] if len(same) == 1 else -1


class Gap(Proxy):
    PROPERTIES = (
        Property("Unit", "String", "Gap", "mm or deg", RESULT | HIDDEN, "mm"),
        Property("Value", QUANTITY, "Gap", "The gap as modelled", RESULT),
        Property("Problem", "String", "Gap", "Why the gap cannot be traced", RESULT),
        Property("Request", "String", "Gap", "The picks and the choices for tracing, as JSON", HIDDEN),
        Property("Trace", "String", "Gap", "The last trace, as JSON", RESULT | HIDDEN, "{}"),
        Property("Sources", "LinkListGlobal", "Gap", "What the gap depends on", HIDDEN),
    )

    # The last fit of the gap's sketch, with what it was made for (curvature.py).
    fitted: tuple[object, object] | None = None

    def onChanged(self, obj: DocObject, name: str) -> None:
        if name == "Trace":
            self._traced: Traced | None = None

    def traced(self, obj: DocObject) -> Traced:
        traced = getattr(self, "_traced", None)
        if traced is None:
            stored = json.loads(obj.Trace)
            traced = self._traced = Traced(**{**stored, "terms": [Term(**each) for each in stored.get("terms", [])]})
        return traced

    def request(self, obj: DocObject) -> Request:
        return Request(**json.loads(obj.Request))

    def update(self, obj: DocObject) -> None:
        self.fitted = None
        try:
            found = trace(obj.Document, self.request(obj))
        except DimChainError as error:
            self.fail(obj, str(error), getattr(error, "joints", {}))
        except Exception as error:
            # Whatever went wrong, the last result must not stay on show.
            self.fail(obj, f"Tracing failed: {error!r}. Please report this.")
            raise
        else:
            self.store(obj, found)

    def store(self, obj: DocObject, found: Trace) -> None:
        self.set_unit(obj, found.unit)
        stored = {name: getattr(found, name) for name in ("title", "ends", "axis", "notes", "movable")}
        self.put(
            obj,
            Request=json.dumps(asdict(found.request)),
            Trace=json.dumps({**stored, "terms": [vars(term) for term in found.terms]}),
            Sources=found.sources,
            Value=round(found.value, 9) + 0.0,
            Problem="",
            Label=f"= {units(obj).size(found.value)} · {_closing_link()}, {word(found.title)}",
        )

    def fail(self, obj: DocObject, problem: str, movable: dict[str, str] | None = None) -> None:
        stored = json.dumps({"movable": movable or {}})
        self.put(obj, Trace=stored, Value=math.nan, Problem=problem, Label=f"= ? · {_closing_link()}")


def _closing_link() -> str:
    return translate("DimChain", "closing link")
