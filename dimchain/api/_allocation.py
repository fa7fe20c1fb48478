"""From a required gap to tolerances: allocation, and the ways to compensate."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from ..cad.geometry import DocObject
from ..core.chain import Chain
from ..core.design import Design
from ..core.errors import DimChainError
from ..core.formatting import format_deviations, format_number
from ..core.link import Link
from ..objects.aspects.design import design_of, stored
from ..objects.base import expect, is_a, transaction
from ..objects.chain import DimensionChain
from ..objects.checks import expect_document
from ..objects.designing import Designs
from ..objects.link import TYPED, ChainLink
from ..objects.spatial import is_spatial
from ..solvers import allocation, compensation
from ..solvers.allocation import Allocation
from ..solvers.allocation.problem import analysis_named
from ._links import set_tolerance, share


def set_design(link: DocObject, **choices: Any) -> None:
    """Changes what allocation may do with the link's dimension, in every chain that uses it.

    The choices are the fields of `Design`, such as fixed=True, grades="7-14", letters="a-h" or kind="enclosed".
    None returns one to its default.
    """
    expect(link, ChainLink, "link")
    usual = vars(Design())
    for name in choices.keys() - usual.keys():
        raise DimChainError(f"A link's design has no '{name}'. Use: {', '.join(usual)}.")
    values = {name: usual[name] if value is None else value for name, value in choices.items()}
    share(link, "Set design limits", Design=stored(replace(design_of(link), **values)))


def allocate(
    chains: DocObject | Sequence[DocObject],
    method: str = "optimal",
    *,
    analysis: str | None = None,
    link: DocObject | None = None,
    **options: Any,
) -> Allocation:
    """Proposes tolerances, checked on all of the document's chains. It changes nothing: see `apply_allocation`.

    Each chain is solved by its own method, unless `analysis` is given for the selected ones. `link` and the other
    options are those of `dimchain.allocate`.
    """
    selected: list[DocObject] = list(chains) if isinstance(chains, list | tuple) else [chains]
    for obj in selected:
        expect(obj, DimensionChain, "chain")
    if len({obj.Document.Name for obj in selected}) != 1:
        raise DimChainError("Give one or more chains of one document.")
    selected, designs = list(dict.fromkeys(selected)), Designs(selected[0].Document)
    others = [obj for obj in designs.chains if obj not in selected]
    found = allocation.allocate(
        [designs.with_kinds(obj) for obj in selected],
        method,
        analysis=[analysis or obj.Method for obj in selected] + [obj.Method for obj in others],
        others=[designs.chains[obj] for obj in others],
        link=None if link is None else _link_in(designs, selected, link).dimension,
        **options,
    )
    notes = designs.unchecked(found.links)
    notes += [
        f"{obj.Title} gives its verdict by the method '{obj.Method}'. Change that to match this proposal."
        for obj, check in zip(selected, found.checks, strict=False)
        if analysis_named(obj.Method) != check.analysis
    ]
    notes += [
        f"Applying keeps the model's nominal of {new.name}, and sets the same limits as deviations. "
        f"Or change that dimension to {format_number(new.nominal)} yourself."
        for key, new in found.links.items()
        if method == "nominal" and not _has_own_nominal(designs.objects[key][0])
    ]
    noted = [replace(each, notes=[*each.notes, *notes]) for each in (found, *found.alternatives)]
    return replace(noted[0], alternatives=noted[1:])


def apply_allocation(doc: DocObject, proposal: Allocation) -> None:
    """Gives the links the tolerances of a proposal, or of one of its alternatives, as one undo step."""
    expect_document(doc)
    if not isinstance(proposal, Allocation):
        raise DimChainError("Give a document, and a proposal that api.allocate made for it.")
    designs = Designs(doc)
    present = list(map(_essence, designs.chains.values()))
    for check in proposal.checks:
        if _essence(check.before) not in present or designs.held & proposal.links.keys():
            raise DimChainError(f"{check.before.name} has changed since the proposal was made. Allocate again.")
    with transaction(doc, "Allocate tolerances"):
        for key, new in proposal.links.items():
            obj = designs.objects[key][0]
            moved = new.nominal - obj.Proxy.term(obj).nominal
            if abs(moved) > 1e-9 and not _has_own_nominal(obj):
                set_tolerance(obj, format_deviations(new.upper + moved, new.lower + moved))
                continue
            if abs(moved) > 1e-9:
                share(obj, "Set nominal", Nominal=new.nominal, Tolerance="")
            set_tolerance(obj, new.fit or format_deviations(new.upper, new.lower))


def _has_own_nominal(link: DocObject) -> bool:
    # A frame moves only by a size's deviation.
    moves_frame = any(is_a(user, DimensionChain) and is_spatial(user) for user in link.InListRecursive)
    return link.Origin == TYPED and not moves_frame and not any(path == "Nominal" for path, _ in link.ExpressionEngine)


def _essence(chain: Chain) -> Chain:
    """What a proposal rests on. The kinds are left out: only the selected chains have those of the geometry."""
    return replace(chain, links=[replace(link, design=Design(fixed=link.design.fixed)) for link in chain.links])


def _link_in(designs: Designs, chains: Sequence[DocObject], link: DocObject) -> Link:
    """The solvers' link for a link object of one of these chains."""
    expect(link, ChainLink, "link")
    for obj in chains:
        for each, origin in zip(designs.with_kinds(obj).links, designs.origins[obj], strict=True):
            if origin == link:
                return each
    raise DimChainError(f"{link.Proxy.term(link).name} is not a link of {' or '.join(obj.Title for obj in chains)}.")


def _compensated(solve: Callable[..., Any], obj: DocObject, link: DocObject, analysis: str | None, **more: Any) -> Any:
    expect(obj, DimensionChain, "chain")
    designs = Designs(obj.Document)
    return solve(designs.with_kinds(obj), _link_in(designs, [obj], link).name, analysis=analysis or obj.Method, **more)


def fitting(chain: DocObject, link: DocObject, *, analysis: str | None = None, **options: Any) -> compensation.Fitting:
    """The stock to leave on a link that is fitted at assembly. Options: `accuracy`, `trials`, `seed`."""
    return _compensated(compensation.fitting, chain, link, analysis, **options)


def adjustment(chain: DocObject, link: DocObject, *, analysis: str | None = None) -> compensation.Adjustment:
    """The range over which a link must be adjustable."""
    return _compensated(compensation.adjustment, chain, link, analysis)


def shim_set(chain: DocObject, link: DocObject, *, analysis: str | None = None, **options: Any) -> compensation.ShimSet:
    """The sizes in which to stock a shim or spacer, each with the link's tolerance. Options: `trials`, `seed`."""
    return _compensated(compensation.shim_set, chain, link, analysis, **options)


def selective_assembly(
    chain: DocObject,
    groups: int | Mapping[DocObject, Sequence[float]] | None = None,
    *,
    links: Sequence[DocObject] | None = None,
    analysis: str | None = None,
) -> compensation.Selection:
    """Sorts `links` into a number of equal `groups`, the fewest that hold, or groups bounded by given deviations."""
    expect(chain, DimensionChain, "chain")
    if not isinstance(links, list | tuple | None):
        raise DimChainError("Give the links to sort as a list.")
    designs = Designs(chain.Document)

    def name(link: DocObject) -> str:
        return _link_in(designs, [chain], link).name

    return compensation.selective_assembly(
        designs.with_kinds(chain),
        {name(link): bounds for link, bounds in groups.items()} if isinstance(groups, Mapping) else groups,
        links=None if links is None else list(map(name, links)),
        analysis=analysis or chain.Method,
    )
