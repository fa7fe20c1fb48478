"""Makes chain objects of chains that were read from a file."""

import json
import uuid
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import replace

from ..cad.geometry import DocObject
from ..core.chain import Chain
from ..core.errors import DimChainError
from ..core.formatting import format_deviations
from ..core.link import Link
from ..core.names import listing, unused
from ..exchange.files import MOST_LINKS, located
from ..exchange.losses import lost_fields, serious
from ..exchange.plain_data import to_data
from ..exchange.stack import Broken, Stack
from ..objects.aspects.design import stored
from ..objects.aspects.variation import marks_of
from ..objects.base import HIDDEN, RESULT, transaction
from ..objects.chain import DimensionChain
from ..objects.formula import ChainFormula
from ..objects.imported import ImportedModel
from ..objects.link import TYPED, make_link
from ..objects.model import UNITS, attach_model
from ..objects.settings import settings_of
from ..objects.stacks import ATTRIBUTES, stack_of
from ..objects.upkeep import refresh
from ._chains import requirement, titles

_TYPED_UNITS = ("mm", "deg")


def add_stacks(
    doc: DocObject, stacks: Sequence[Stack], progress: Callable[[float], object]
) -> tuple[list[DocObject], list[str]]:
    """The new chain objects, and notes for the user. On any failure the document stays as it was."""
    count, done = sum(len(stack.chain.links) for stack in stacks), 0
    if count > MOST_LINKS:
        raise DimChainError(
            f"A document takes at most {MOST_LINKS:,} links in one import, not {count:,}. Use the command line."
        )

    def tick() -> None:
        nonlocal done
        progress(done / count)
        done += 1

    before, taken = {obj.Name for obj in doc.Objects}, titles(doc)
    made, notes = [], [note for stack in stacks for note in stack.notes]
    with transaction(doc, "Import chains"):
        try:
            for stack in stacks:
                name = stack.chain.name.strip() or "Chain"
                taken.add(title := unused(name, taken))
                with located(f"chain {name}"):
                    made.append(_add(doc, stack, title, notes, tick))
        except BaseException:
            # Undo may be off, or the step may be a larger one.
            for new in [obj.Name for obj in reversed(doc.Objects) if obj.Name not in before]:
                doc.removeObject(new)
            raise
    uses = Counter(link.dimension or link.name for stack in stacks for link in stack.chain.links)
    if shared := [link.name for stack in stacks for link in stack.chain.links if uses[link.dimension or link.name] > 1]:
        notes.append(
            f"In the file, several links share {listing(dict.fromkeys(shared))}. Here each has its own tolerance."
        )
    return made, list(dict.fromkeys(notes))


def _add(doc: DocObject, stack: Stack, title: str, notes: list[str], tick: Callable[[], None]) -> DocObject:
    chain = stack.chain
    if chain.unit not in UNITS:
        raise DimChainError(f"A document cannot hold a chain in '{chain.unit}'. Use the command line.")
    obj, settings, links = DimensionChain.create(doc, "Chain"), settings_of(doc), []
    obj.Proxy.set_unit(obj, chain.unit)
    obj.Proxy.put(obj, Title=title, Method=stack.method, Risk=chain.risk, **requirement(chain.minimum, chain.maximum))
    for link in chain.links:
        tick()
        links.append(_link(doc, link, settings))
    obj.Links = links
    _correlate(chain, links)
    _attach_function(obj, chain)
    if stack.attributes:
        obj.addProperty(
            "App::PropertyString", ATTRIBUTES, "Chain", "What the XML had beside the chain", HIDDEN | RESULT
        )
        setattr(obj, ATTRIBUTES, json.dumps(stack.attributes))
    refresh(obj)
    back = stack_of(obj)
    if isinstance(back, Broken) or obj.Problem:
        raise DimChainError(obj.Problem)
    lost = lost_fields(stack, replace(back, chain=replace(back.chain, name=chain.name)))
    if words := serious(lost):
        raise DimChainError(f"A document cannot hold its {words}. Use the command line.")
    if typed := [link.name for link, each in zip(chain.links, links, strict=True) if link.assumed and each.Tolerance]:
        notes.append(f"The assumed tolerances of {listing(typed)} are not this document's, and now count as typed.")
    if "doubt" in lost:
        notes.append(f"The file warns of {title}: {stack.doubt}. The imported chain does not repeat that.")
    return obj


def _link(doc: DocObject, link: Link, settings: DocObject) -> DocObject:
    if link.nominal < 0 and link.unit not in _TYPED_UNITS:
        raise DimChainError(
            f"A document cannot hold {link.name}, a negative value in '{link.unit}'. Use the command line."
        )
    values = {
        "Title": link.name,
        "Nominal": link.nominal,
        "Ratio": link.ratio,
        "Distribution": link.distribution,
        "Design": stored(link.design),
        "Settings": settings,
    }
    text = link.fit or format_deviations(link.upper, link.lower, decimals=12)
    obj = make_link(doc, TYPED, link.unit, Tolerance="" if link.assumed else text, **values)
    if link.assumed and (float(obj.Upper), float(obj.Lower)) != (link.upper, link.lower):
        obj.Proxy.put(obj, Tolerance=text)
    return obj


def _correlate(chain: Chain, links: list[DocObject]) -> None:
    by_name = {link.name: obj for link, obj in zip(chain.links, links, strict=True)}
    for first, second, value in chain.correlations:
        mark = uuid.uuid4().hex
        for obj in (by_name[first], by_name[second]):
            obj.Proxy.put(obj, Correlations=json.dumps({**marks_of(obj), mark: value}))


def _attach_function(obj: DocObject, chain: Chain) -> None:
    usual = all(link.unit in _TYPED_UNITS for link in chain.links)
    if chain.formula and usual:
        attach_model(obj, ChainFormula, "Formula", Formula=chain.formula, ResultUnit=chain.unit)
    elif chain.function or chain.offset or not usual:
        names = [link.name for link in chain.links]
        values = {"Function": json.dumps(to_data(chain.function))} if chain.function else {"Constant": chain.offset}
        attach_model(obj, ImportedModel, "Function", Roles=names, ResultUnit=chain.unit, **values)
        for link, name in zip(obj.Links, names, strict=True):
            link.Proxy.put(link, Role=name)
