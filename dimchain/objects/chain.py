"""The chain: its requirement, its links and its results."""

import math

from ..cad.geometry import DocObject
from ..core.chain import DEFAULT_RISK
from ..core.errors import DimChainError
from ..solvers.verdict import (
    BROKEN,
    DOUBTS,
    ESTIMATE,
    METHODS,
    ONE_POSITION,
    OUTSIDE,
    WORST_CASE,
    judge,
)
from . import upkeep
from .aspects import ASPECTS
from .base import HIDDEN, QUANTITY, RESULT, Property, Proxy, is_a
from .members import read
from .model import ChainModel
from .nested import Assembled
from .preferences import preference
from .units import plain, units
from .watcher import watch
from .words import name_before, translate, word

_NUMBERS = (
    Property("Nominal", QUANTITY, "Worst case", "The closing link's nominal", RESULT),
    Property("Minimum", QUANTITY, "Worst case", "The smallest closing link", RESULT),
    Property("Maximum", QUANTITY, "Worst case", "The largest closing link", RESULT),
    Property("Upper", QUANTITY, "Worst case", "The upper deviation", RESULT),
    Property("Lower", QUANTITY, "Worst case", "The lower deviation", RESULT),
    Property("LinearMinimum", QUANTITY, "Worst case", "The smallest closing link by the ratios alone", RESULT),
    Property("LinearMaximum", QUANTITY, "Worst case", "The largest closing link by the ratios alone", RESULT),
    Property("Mean", QUANTITY, "Statistical", "The mean closing link", RESULT),
    Property("Sigma", QUANTITY, "Statistical", "The standard deviation", RESULT),
    Property("StatisticalMinimum", QUANTITY, "Statistical", "The lower limit at the chain's risk", RESULT),
    Property("StatisticalMaximum", QUANTITY, "Statistical", "The upper limit at the chain's risk", RESULT),
    Property(
        "RejectRate", "Precision", "Statistical", "The share of assemblies outside the requirement, 0 to 1", RESULT
    ),
    Property("Cp", "Float", "Statistical", "Needs both required limits", RESULT),
    Property("Cpk", "Float", "Statistical", "Needs a required limit", RESULT),
)


class DimensionChain(Proxy):
    PROPERTIES = (
        Property("Unit", "String", "Chain", "mm, deg, N or MPa", RESULT | HIDDEN, "mm"),
        Property("Title", "String", "Chain", "The chain's name"),
        Property("Gap", "Link", "Chain", "The traced gap, if there is one", HIDDEN),
        Property("Links", "LinkList", "Chain", "The links", HIDDEN),
        Property("Verdict", "String", "Chain", "pass, fail, broken or no requirement", RESULT),
        Property("Problem", "String", "Chain", "Why the chain is broken", RESULT),
        Property(
            "Linearity", "String", "Chain", "Whether the chain is a sum, and how far a sum can stand for it", RESULT
        ),
        Property("Notes", "StringList", "Chain", "What the result rests on", RESULT),
        Property("Qualifier", "String", "Chain", "What the model adds to the name", RESULT | HIDDEN),
        Property("Simulated", "Bool", "Chain", "Whether the statistical results are simulated", RESULT | HIDDEN),
        Property("OnePosition", "Bool", "Chain", "Whether a mechanism is held at one position", RESULT | HIDDEN),
        Property("FailsAt", "FloatList", "Chain", "The temperatures that alone fail the chain, in °C", RESULT | HIDDEN),
        Property("HasMinimum", "Bool", "Requirement", "Whether the closing link has a required minimum"),
        Property("RequiredMinimum", QUANTITY, "Requirement", "The smallest closing link that works"),
        Property("HasMaximum", "Bool", "Requirement", "Whether the closing link has a required maximum"),
        Property("RequiredMaximum", QUANTITY, "Requirement", "The largest closing link that works"),
        Property("Method", "Enumeration", "Requirement", "The analysis that gives the verdict", 0, list(METHODS)),
        Property(
            "Risk", "Precision", "Requirement", "The share outside the statistical limits, 0 to 1", 0, DEFAULT_RISK
        ),
        *_NUMBERS,
        *(each for aspect in ASPECTS for each in aspect.CHAIN_PROPERTIES),
    )

    # The last reading, from which upkeep shows the real ratios on the links.
    last: Assembled | None = None

    @classmethod
    def create(cls, doc: DocObject, name: str) -> DocObject:
        obj = super().create(doc, name)
        obj.Proxy.put(obj, Risk=preference("Risk"))
        return obj

    def set_unit(self, obj: DocObject, unit: str) -> None:
        """A requirement in another unit means nothing, so it goes."""
        if obj.Unit != unit:
            self.put(obj, HasMinimum=False, HasMaximum=False)
            super().set_unit(obj, unit)

    def take_unit(self, obj: DocObject, unit: str) -> None:
        """The unit of an empty chain's first link. The requirement was typed for that, so its numbers stay."""
        limits = {name: float(getattr(obj, name)) for name in ("RequiredMinimum", "RequiredMaximum")}
        super().set_unit(obj, unit)
        self.put(obj, **limits)

    def update(self, obj: DocObject) -> None:
        try:
            self._solve(obj)
        except Exception as error:
            # Whatever went wrong, the last result must not stay on show.
            self.show_broken(obj, f"Solving failed: {error!r}. Please report this.")
            raise

    def _solve(self, obj: DocObject) -> None:
        # A broken chain is no failed recompute: what depends on it would be skipped, and keep its old numbers.
        if unit := is_a(obj.Model, ChainModel) and obj.Model.Proxy.unit(obj.Model):
            self.set_unit(obj, unit)
        elif obj.Gap:
            self.set_unit(obj, obj.Gap.Unit)
        self.may_need_links, self.last = True, None
        try:
            self.last = found = read(obj)
            result = judge(found.chain, obj.Method == WORST_CASE)
        except DimChainError as error:
            self.show_broken(obj, str(error))
            return
        worst, trust = result.worst, result.linearity
        scatter = result.simulation or result.scatter
        if found.outside_theory:
            trust = OUTSIDE
        elif found.estimate and trust not in DOUBTS:
            trust = ESTIMATE
        self.put(
            obj,
            Nominal=worst.nominal,
            Minimum=worst.minimum,
            Maximum=worst.maximum,
            Upper=worst.upper,
            Lower=worst.lower,
            LinearMinimum=worst.linear_minimum,
            LinearMaximum=worst.linear_maximum,
            Mean=scatter.mean,
            Sigma=scatter.sigma,
            StatisticalMinimum=scatter.minimum,
            StatisticalMaximum=scatter.maximum,
            RejectRate=math.nan if result.holds is None else scatter.reject_rate,
            Cp=math.nan if scatter.cp is None else scatter.cp,
            Cpk=math.nan if scatter.cpk is None else scatter.cpk,
            Verdict=result.verdict,
            Problem="",
            Linearity=trust,
            Notes=result.notes + found.notes,
            Qualifier=found.chain.name.removeprefix(obj.Title or obj.Name).strip(),
            Simulated=result.simulated,
            OnePosition=bool(found.chain.function and found.chain.function.is_one_position),
            FailsAt=result.fails_at,
        )
        self.put(obj, Label=f"{summary(obj)} ({word(result.verdict)})")

    def show_broken(self, obj: DocObject, problem: str) -> None:
        numbers = {each.name: math.nan for each in _NUMBERS}
        self.put(
            obj,
            **numbers,
            Verdict=BROKEN,
            Problem=problem,
            Linearity="",
            Notes=[],
            Label=f"{obj.Title or obj.Name}: ({word(BROKEN)})",
        )

    def changed(self, obj: DocObject, name: str) -> None:
        if name == "Label":
            obj.Title = name_before(obj.Label)
        elif name in ("RequiredMinimum", "RequiredMaximum") and not obj.Document.Recomputing:
            setattr(obj, name.replace("Required", "Has"), True)

    def restored(self, obj: DocObject) -> None:
        # A linked file may have changed since, or the model may have been edited without the addon.
        upkeep.refresh_alone(obj, retrace=True, make_links=False)


def _limits(obj: DocObject) -> tuple[float, float]:
    """Those that give the verdict."""
    prefix = "" if obj.Method == WORST_CASE else "Statistical"
    return float(getattr(obj, f"{prefix}Minimum")), float(getattr(obj, f"{prefix}Maximum"))


def closing_size(obj: DocObject) -> str:
    """A solved chain's name and its closing link, without the mark of its unit."""
    nominal, (low, high) = float(obj.Nominal), _limits(obj)
    name = f"{obj.Title or obj.Name} {word(obj.Qualifier)}".strip()
    return f"{name}: {units(obj).result(nominal, high - nominal, low - nominal)}"


def summary(obj: DocObject) -> str:
    """A solved chain's result, and what qualifies it."""
    method = translate("DimChain", "Monte Carlo") if obj.Simulated else translate("DimChain", "statistical")
    remarks = [method] * (obj.Method != WORST_CASE) + [word(obj.Linearity)] * (obj.Linearity in DOUBTS)
    remarks += [word(ONE_POSITION)] * obj.OnePosition
    remarks += [translate("DimChain", "not at {} °C").format(plain(each)) for each in obj.FailsAt]
    return ", ".join([f"{closing_size(obj)} = {units(obj).span(*_limits(obj))}", *remarks])


watch(DimensionChain)
