"""Making a chain from picks, and the choices that tracing leaves to the user.

`progress` is called between steps of a trace. It may raise to cancel, and then nothing changes.
"""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from ..cad import trace as tracing
from ..cad.geometry import DocObject
from ..cad.trace import Request, Tick, Trace
from ..core.errors import DimChainError
from ..core.names import numbered
from ..objects.base import expect, transaction
from ..objects.chain import DimensionChain
from ..objects.checks import expect_document
from ..objects.gap import Gap
from ..objects.link import TRACED, ChainLink
from ..objects.members import members
from ..objects.upkeep import chains_using, refresh
from ._chains import requirement, titles

Picked = tuple[DocObject, str]


def _quiet() -> None:
    pass


def _traced(
    doc: DocObject, picks: list[Any], measure: str, direction: Any, hold: Sequence[Any], progress: Tick
) -> Trace:
    request = tracing.request_for(doc, [pick for pick in picks if pick is not None], measure, direction, progress)
    return tracing.trace(doc, replace(request, held=tracing.joint_keys(doc, request, list(hold))), progress)


def make_chain(
    doc: DocObject,
    first: Picked | None = None,
    second: Picked | None = None,
    *,
    name: str = "",
    minimum: float | None = None,
    maximum: float | None = None,
    measure: str = "auto",
    direction: Any = None,
    hold: Sequence[Any] = (),
    progress: Tick = _quiet,
) -> DocObject:
    """Traces the gap between two picks, or of one reference constraint. With no pick the chain is empty.

    `measure` is "auto", "distance", "clearance", "direction" or "angle". `direction` is a vector or a pick.
    `hold` has the joints of a mechanism that are held in their present position.
    """
    expect_document(doc)
    limits = requirement(minimum, maximum)
    found = (
        None if first is None and second is None else _traced(doc, [first, second], measure, direction, hold, progress)
    )
    title = str(name) or numbered("Gap {}", titles(doc))
    with transaction(doc, "Make chain"):
        obj = DimensionChain.create(doc, "Chain")
        obj.Proxy.set_unit(obj, found.unit if found else "mm")
        obj.Proxy.put(obj, Title=title, **limits)
        if found:
            _apply(obj, found)
        else:
            refresh(obj)
    return obj


def _apply(obj: DocObject, found: Trace) -> None:
    """Gives a chain the trace that the user asked for. Links that leave it keep their tolerances for a return."""
    with transaction(obj.Document, "Trace gap"):
        gap = obj.Gap or Gap.create(obj.Document, "ClosingLink")
        gap.Proxy.store(gap, found)
        gap.purgeTouched()
        obj.Gap = gap
        for link in obj.Links:
            if link.Origin == TRACED:
                link.Proxy.put(link, Gap=gap)
                link.Proxy.update(link)
        for link in members(obj).gone:
            link.Proxy.put(link, Retired=True)
        refresh(obj)


def _request(obj: DocObject) -> Request:
    expect(obj, DimensionChain, "chain")
    if not obj.Gap:
        raise DimChainError(f"{obj.Title} was built by hand and has no traced gap. Pick one first.")
    return obj.Gap.Proxy.request(obj.Gap)


def pick_again(
    obj: DocObject,
    first: Picked,
    second: Picked | None = None,
    *,
    measure: str = "auto",
    direction: Any = None,
    hold: Sequence[Any] = (),
    progress: Tick = _quiet,
) -> None:
    """Traces a chain from new picks, as `make_chain` takes them. It keeps its requirement and tolerances."""
    expect(obj, DimensionChain, "chain")
    found = _traced(obj.Document, [first, second], measure, direction, hold, progress)
    if obj.Gap and (measured := _request(obj).measured):
        found = tracing.trace(obj.Document, replace(found.request, measured=measured), progress)
    _apply(obj, found)


def reverse_gap(obj: DocObject, *, progress: Tick = _quiet) -> None:
    """Changes the sign of the closing link. The requirement stays as it is."""
    request = _request(obj)
    _apply(obj, tracing.trace(obj.Document, replace(request, reverse=not request.reverse), progress))


def hold_joints(obj: DocObject, joints: Sequence[Any], *, progress: Tick = _quiet) -> None:
    """Holds these joints (objects or labels), and no others, in their present position."""
    request = _request(obj)
    held = tracing.joint_keys(obj.Document, request, list(joints))
    _apply(obj, tracing.trace(obj.Document, replace(request, held=held), progress))


def paths(obj: DocObject, *, progress: Tick = _quiet) -> list[list[str]]:
    """The joints of each path that redundant joints offer, the default first."""
    return [each.joints for each in tracing.paths(obj.Document, _request(obj), progress)]


def choose_path(obj: DocObject, index: int, *, progress: Tick = _quiet) -> None:
    """Traces the chain along one of its `paths`."""
    found = tracing.paths(obj.Document, _request(obj), progress)
    if not isinstance(index, int) or not 0 <= index < len(found):
        raise DimChainError(f"There is no path {index!r}: the paths are numbered 0 to {len(found) - 1}.")
    _apply(obj, tracing.trace(obj.Document, found[index].request, progress))


def measure_part(link: DocObject, measured: bool = True, *, progress: Tick = _quiet) -> None:
    """Replaces the modelling dimensions of the link's part by one link from face to face, or brings them back."""
    expect(link, ChainLink, "link")
    part = link.Proxy.term(link).part
    if link.Origin != TRACED or not part:
        raise DimChainError(f"{link.Proxy.term(link).name} is not a traced dimension of a part.")
    for obj in chains_using([link]):
        request = _request(obj)
        others = [each for each in request.measured if each != part]
        _apply(obj, tracing.trace(obj.Document, replace(request, measured=others + [part] * bool(measured)), progress))
