"""A laminate's thickness, as a chain's model."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import groupby

from ..cad.geometry import DocObject
from ..core.chain import Chain
from ..core.errors import DimChainError
from ..core.formatting import format_number
from ..core.formula import Formula
from ..core.link import Link
from ..core.sizes import Size, parse_size
from ..models.laminates import ILLUSTRATIVE_BINDER, PROCESS_UNITS, is_illustrative, laminate, read_layup
from .base import Property
from .link import TYPED
from .model import ChainModel, own_ratio
from .words import translate

# As illustrative as the formula.
DEFAULT_PROCESS = {"viscosity": "2 ±0.3", "expansion": "60 ±10", "temperature": "120 ±5", "pressure": "0.5 ±0.05"}


class Laminate(ChainModel):
    """A link of the process has its name in the formula as its `Role`. Every other link is a ply."""

    PROPERTIES = (
        Property(
            "Binder",
            "String",
            "Laminate",
            "A binder layer's thickness in mm, from viscosity, expansion, temperature and pressure",
            0,
            ILLUSTRATIVE_BINDER,
        ),
    )

    def unit(self, obj: DocObject) -> str:
        return "mm"

    def update(self, obj: DocObject) -> None:
        illustrative = obj.Binder == ILLUSTRATIVE_BINDER
        name = translate("DimChain", "Binder (illustrative)") if illustrative else translate("DimChain", "Binder")
        self.put(obj, Label=f"{name} = {obj.Binder or '?'}")

    def apply(self, obj: DocObject, links: Sequence[DocObject | None], chain: Chain, notes: list[str]) -> Chain:
        plies, process = [], {}
        for each, link in zip(links, chain.links, strict=False):
            if link.assumed or (link.fit and each and each.Role):
                raise DimChainError(f"{link.name} needs deviations of its own: ISO tolerances are for machined sizes.")
            if each and each.Role in PROCESS_UNITS:
                process[each.Role] = replace(link, unit=PROCESS_UNITS[each.Role])
            elif each and (getattr(each, "Variation", "") or own_ratio(each) != 1):
                raise DimChainError(
                    f"{link.name} is not a ply. Remove it. To add to the thickness or take from it, "
                    "make the laminate a link of another chain."
                )
            elif link.unit == "mm":
                plies.append(link)
            else:
                raise DimChainError(f"{link.name} is not a thickness, so it cannot be a ply. Remove that link.")
        cured = cure(plies, obj.Binder, process)
        name = chain.name
        if is_illustrative(obj.Binder):
            notes.append(
                "The binder formula is illustrative and describes no real resin. Fit your own to measurements."
            )
            name += " (illustrative binder)" * ("illustrative" not in name)
        if unused := [link.name for role, link in process.items() if role not in Formula(obj.Binder).names]:
            notes.append(f"The binder formula does not use {', '.join(unused)}.")
        by_name = {link.name: link for link in cured.links}
        return replace(chain, links=[by_name[link.name] for link in chain.links], function=cured.function, name=name)


def cure(plies: Sequence[Link], binder: str, process: Mapping[str, Link]) -> Chain:
    for name in Formula(binder).names:
        if name not in process:
            hint = "Edit the laminate to give it" if name in PROCESS_UNITS else f"Use {', '.join(PROCESS_UNITS)}"
            raise DimChainError(f"The binder formula uses {name}, which the laminate does not have. {hint}.")
    return laminate(plies, binder, process)


def read_process(role: str, text: str) -> Size:
    """A toleranced value, typed without its unit."""
    unit = PROCESS_UNITS[role]
    bare = text.replace(unit, " ") if isinstance(text, str) else ""
    refusal = DimChainError(f"Type the {role} in {unit}, with its tolerance, such as {DEFAULT_PROCESS[role]}.")
    if not bare.strip() or not set(bare) <= set("0123456789.,±+-−/… "):
        raise refusal
    try:
        size = parse_size(bare)
    except DimChainError as error:
        raise refusal from error
    if not size.has_tolerance:
        raise refusal
    return size


def preview(plies: str, binder: str, process: Mapping[str, str]) -> Chain:
    """The laminate of these texts, without any object."""
    layers = [_link(f"Ply {n}", size, "mm") for n, size in enumerate(read_layup(plies), 1)]
    values = {role: _link(role, read_process(role, text), PROCESS_UNITS[role]) for role, text in process.items()}
    return cure(layers, binder, values)


def _link(name: str, size: Size, unit: str) -> Link:
    return Link(name, size.nominal, size.upper, size.lower, unit=unit)


def typed_plies(chain: DocObject) -> list[DocObject]:
    return [link for link in chain.Links if link.Origin == TYPED and not link.Variation and not link.Role]


def process_links(chain: DocObject) -> dict[str, DocObject]:
    return {link.Role: link for link in chain.Links if link.Role in PROCESS_UNITS}


def size_text(link: DocObject) -> str:
    return f"{format_number(float(link.Nominal))} {link.Tolerance}".strip()


def layup_text(chain: DocObject) -> str:
    """The typed plies, as `read_layup` reads them."""
    return "; ".join(f"{len(list(same))} × {text}" for text, same in groupby(map(size_text, typed_plies(chain))))
