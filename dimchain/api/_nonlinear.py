"""Chains that are not plain sums: formulas, traced gaps with changing ratios, and chains within chains."""

from ..cad.geometry import DocObject
from ..cad.health import with_sources
from ..cad.trace import Tick
from ..core.chain import Chain
from ..core.errors import DimChainError, finite, one_of
from ..core.formula import Formula
from ..objects.base import expect, transaction
from ..objects.chain import DimensionChain
from ..objects.checks import expect_unbound
from ..objects.curvature import measured
from ..objects.formula import ChainFormula
from ..objects.members import check_units, plain
from ..objects.model import UNITS, attach_model, model_of
from ..objects.nested import NestedChain
from ..objects.upkeep import detach_model, outer_chains, refresh


def set_formula(obj: DocObject, formula: str | None, unit: str | None = None) -> None:
    """Makes the closing link a formula of the links' names, in `unit` ("mm", "deg", "N" or "MPa").

    None returns to the sum, with the ratios that the links had. An empty formula waits for links of any unit.
    Another unit clears the requirement.
    """
    expect(obj, DimensionChain, "chain")
    model = model_of(obj, ChainFormula)
    if unit is not None:
        one_of(unit, UNITS, "unit")
    if formula is None:
        if model:
            with transaction(obj.Document, "Remove formula"):
                detach_model(obj)
                obj.Document.removeObject(model.Name)
        return
    if model:
        expect_unbound(model, Formula=formula)
    if not isinstance(formula, str) or formula.strip():
        Chain(plain(obj).chain.links, function=Formula(formula))  # Refuses what the chain cannot solve.
    with transaction(obj.Document, "Set formula"):
        model = model or attach_model(obj, ChainFormula, "Formula", ResultUnit=obj.Unit)
        model.Proxy.put(model, Formula=formula, ResultUnit=unit or model.ResultUnit)
        model.Proxy.changed(model, "Formula")
        refresh(obj)


def measure_nonlinearity(obj: DocObject, *, progress: Tick = lambda: None) -> None:
    """Gives a traced chain that is a linear estimate its real function, from a hidden copy of the model.

    It holds until the model changes or a tolerance widens. `progress` is called between steps, and may raise to cancel.
    """
    expect(obj, DimensionChain, "chain")
    stored = measured(obj, plain(obj), progress)
    with transaction(obj.Document, "Measure non-linearity"):
        obj.Curvature = stored
        refresh(obj)


def nest_chain(
    obj: DocObject, inner: DocObject, ratio: float = 1, name: str = "", *, separate: bool = False
) -> DocObject:
    """Makes the chain `inner` a link of `obj`, and returns that link.

    A size that is in both chains counts once, unless the link is a `separate` instance of the inner chain.
    """
    expect(obj, DimensionChain, "chain")
    expect(inner, DimensionChain, "chain")
    ratio = finite(ratio, "The ratio")
    if inner.Document != obj.Document:
        raise DimChainError(f"{inner.Title} is in another document. Make that chain in {obj.Document.Label}.")
    if obj in with_sources([inner]):
        raise DimChainError(f"{inner.Title} depends on {obj.Title}, so it cannot be one of its links.")
    sets_unit = not (obj.Links or obj.Gap or obj.Nested or obj.Model) and abs(ratio) == 1
    if not sets_unit and not obj.Model:
        check_units(obj.Unit, inner.Unit, ratio, inner.Title)
    with transaction(obj.Document, "Add chain as link"):
        if sets_unit:
            obj.Proxy.take_unit(obj, inner.Unit)
        link = NestedChain.create(obj.Document, "NestedChain")
        link.Proxy.put(link, Chain=inner, Ratio=ratio, Title=str(name), Separate=bool(separate))
        obj.Nested = [*obj.Nested, link]
        refresh(obj)
    return link


def set_nesting(link: DocObject, *, ratio: float | None = None, separate: bool | None = None) -> None:
    """Changes a link that `nest_chain` made."""
    expect(link, NestedChain, "nested chain")
    users = outer_chains(link)
    if ratio is not None and (link.ExpressionEngine or any(obj.Model for obj in users)):
        raise DimChainError("The ratio comes from an expression or from the chain's formula. Edit that instead.")
    ratio = link.Ratio if ratio is None else finite(ratio, "The ratio")
    for obj in users:
        if link.Chain and not obj.Model:
            check_units(obj.Unit, link.Chain.Unit, ratio, link.Chain.Title)
    with transaction(link.Document, "Edit link"):
        link.Proxy.put(link, Ratio=ratio, Separate=link.Separate if separate is None else bool(separate))
        for obj in users:
            refresh(obj)


def unnest_chain(link: DocObject) -> None:
    """Removes a link that `nest_chain` made. The inner chain stays."""
    expect(link, NestedChain, "nested chain")
    users = outer_chains(link)
    with transaction(link.Document, "Remove link"):
        link.Document.removeObject(link.Name)
        for obj in users:
            refresh(obj)
