"""Statistics and sources of variation: measurements, risk, correlation, float, geometry, temperature, overview."""

import json
import math
import os
from collections.abc import Iterable
from dataclasses import replace
from itertools import combinations
from typing import Any
from uuid import uuid4

from ..cad.clearances import Clearance
from ..cad.geometry import DocObject
from ..core.correlation import checked
from ..core.errors import DimChainError, finite
from ..core.laws import measured_law
from ..core.measurements import measurement_text, read_measurements
from ..core.names import unused
from ..core.thermal import REFERENCE, at_temperature, checked_expansion, checked_range
from ..objects.aspects.variation import correlated, marks_of
from ..objects.base import expect, transaction
from ..objects.chain import DimensionChain
from ..objects.expansion import PartExpansion, part_expansions
from ..objects.link import TYPED, ChainLink, make_link, same_part
from ..objects.members import check_units
from ..objects.sources import Recipe, gap_clearances
from ..objects.upkeep import chains_using, refresh
from ..solvers.results import Result
from ..solvers.statistical import risk_of
from ._chains import chains, edit, to_chain
from ._links import links, set_distribution, share
from ._overview import judged


def set_risk(obj: DocObject, risk: float | None = None, *, t: float | None = None) -> None:
    """Sets the share of assemblies outside the statistical limits (0.0027 is 0.27 %), or GOST's coefficient `t`."""
    if (risk is None) == (t is None):
        raise DimChainError("Give either the risk or the coefficient t.")
    value = finite(risk, "The risk") if t is None else risk_of(t)
    if not 1e-15 <= value < 1:
        raise DimChainError(f"The risk must lie above 0 and below 100 %, not {value * 100:g} %.")
    edit(obj, "Set risk", Risk=value)


def set_measurements(
    link: DocObject,
    data: Iterable[float] | str | os.PathLike[str],
    *,
    column: str | int | None = None,
    keep_shape: bool = False,
) -> None:
    """Takes the link's law from measured sizes: numbers, pasted text, or the `Path` of a text or CSV file.

    `column` picks one of a table, by heading or number. The law is a fitted normal one, unless `keep_shape`.
    """
    data = measurement_text(data) if isinstance(data, os.PathLike) else data
    set_distribution(link, measured_law(read_measurements(data, column) if isinstance(data, str) else data, keep_shape))


def correlations(obj: DocObject) -> list[tuple[DocObject, DocObject, float]]:
    """Each correlated pair of the chain's links, with its coefficient."""
    members = links(obj)
    return [(members[a], members[b], value) for a, b, value in correlated(list(map(marks_of, members)))]


def correlate(group: Iterable[DocObject], coefficient: float) -> None:
    """Gives every two of these links of one chain this correlation of their sizes. Zero makes them independent."""
    chosen, value = list(group) if isinstance(group, Iterable) else [], finite(coefficient, "The correlation")
    for link in chosen:
        expect(link, ChainLink, "link")
    users = chains_using(chosen)
    members = links(users[0]) if len(users) == 1 else []
    if len(set(chosen)) < 2 or not set(chosen) <= set(members):
        raise DimChainError("Choose two or more links of one chain to correlate.")
    marks = {link: marks_of(link) for link in members}
    for first, second in combinations(dict.fromkeys(chosen), 2):
        for mark in marks[first].keys() & marks[second].keys():
            del marks[first][mark], marks[second][mark]
        if value:
            marks[first][mark := uuid4().hex[:12]] = value
            marks[second][mark] = value
    pairs = correlated(list(marks.values()))
    # A chain that its correlations have broken must be free to lose them one by one.
    if value or not users[0].Problem:
        sizes = [link.Proxy.link(link) for link in members]
        names = [size.name for size in sizes]
        names = [name if names.count(name) == 1 else f"{name} ({place + 1})" for place, name in enumerate(names)]
        named = [replace(size, name=name) for size, name in zip(sizes, names, strict=True)]
        checked(named, [(names[a], names[b], each) for a, b, each in pairs])
    with transaction(chosen[0].Document, "Correlate links"):
        for link in chosen:
            link.Proxy.put(link, Correlations=json.dumps(marks[link]) if marks[link] else "")
        refresh(users[0])


def loose_joints(obj: DocObject) -> list[Clearance]:
    """The traced joints whose pin could float across the gap, and that have no float link yet."""
    expect(obj, DimensionChain, "chain")
    taken = {Recipe.of(link).joint for link in obj.Links if link.Variation}
    return [each for each in gap_clearances(obj.Gap) if each.key not in taken]


def add_source(
    obj: DocObject, kind: str, *, ratio: float = 1, name: str = "", joint: str = "", **values: Any
) -> DocObject:
    """Adds a link for a float or a geometric tolerance, and returns it. The manual lists each kind's `values`.

    A float at a `joint` of `loose_joints`, by name or key, follows the model's diameters and takes only the sign
    of `ratio`.
    """
    expect(obj, DimensionChain, "chain")
    recipe, ratio = Recipe(kind, values), finite(ratio, "The ratio")
    if joint:
        loose = [each for each in loose_joints(obj) if kind == "float" and joint in (each.key, each.name)]
        if not loose:
            raise DimChainError(f"{joint} is not a joint of this chain that is free to take a float link.")
        recipe, ratio = recipe.at(loose[0]), math.copysign(loose[0].ratio, ratio)
        name = name or f"Float in {loose[0].name}"
    elif not obj.Model:
        check_units(obj.Unit, "mm", ratio, "this link")
    size, taken = recipe.link(str(name), ratio), {each.Title for each in obj.Links}
    with transaction(obj.Document, "Add source of variation"):
        link = make_link(
            obj.Document,
            TYPED,
            "mm",
            Title=unused(size.name, taken, "{}"),
            Ratio=ratio,
            Variation=str(recipe),
            Distribution=size.distribution,
            Gap=obj.Gap if joint else None,
        )
        obj.Links = [*obj.Links, link]
        refresh(obj)
    return link


def edit_source(link: DocObject, *, ratio: float | None = None, **values: Any) -> None:
    """Changes some values of a link from `add_source`."""
    expect(link, ChainLink, "link")
    if not link.Variation:
        raise DimChainError(f"{link.Proxy.term(link).name} is a size, not a float or a geometric tolerance.")
    old = Recipe.of(link)
    new = replace(old, values={**old.values, **values})
    size = new.link(link.Title, link.Ratio if ratio is None else ratio)
    # A centred pin and a pushed one scatter differently.
    law = size.distribution if bool(old.values.get("pushed")) != bool(new.values.get("pushed")) else link.Distribution
    share(link, "Edit source of variation", Variation=str(new), Ratio=size.ratio, Distribution=law)


def set_temperature(obj: DocObject, cold: float | None, hot: float | None) -> None:
    """Sets the operating range in °C, which then counts in the verdict. None for both removes it."""
    if cold is None and hot is None:
        edit(obj, "Set temperature", HasTemperature=False)
    else:
        cold, hot = checked_range(cold, hot)
        edit(obj, "Set temperature", HasTemperature=True, ColdTemperature=cold, HotTemperature=hot)


def expansions(obj: DocObject) -> list[PartExpansion]:
    """The parts of the chain and of those nested in it, with their expansion coefficients."""
    expect(obj, DimensionChain, "chain")
    whole = [obj]
    for each in whole:
        whole += [link.Chain for link in each.Nested if link.Chain and link.Chain not in whole]
    members = dict.fromkeys(link for each in whole if not (each.Gap and each.Gap.Problem) for link in links(each))
    parts = part_expansions(obj.Document, [(link.Proxy.term(link), link) for link in members])
    return list(dict.fromkeys(parts.values()))


def set_expansion(link: DocObject, coefficient: float | None) -> None:
    """Sets the expansion of the link's part, in 10⁻⁶/K, for the whole document. None returns to its material's."""
    expect(link, ChainLink, "link")
    text = "" if coefficient is None else f"{checked_expansion(coefficient):.12g}"
    doc = link.Document
    with transaction(doc, "Set expansion"):
        share(link, "Set expansion", Expansion=text)
        for each in same_part(link):
            each.Proxy.put(each, Expansion=text)
        for obj in chains(doc):
            refresh(obj)


def at_temperatures(obj: DocObject) -> dict[float, Result]:
    """The closing link at the cold end, 20 °C and the hot end, by the chain's own method."""
    chain = to_chain(obj)
    return {
        celsius: judged(obj, at_temperature(chain, celsius))
        for celsius in sorted({obj.ColdTemperature, REFERENCE, obj.HotTemperature})
    }
