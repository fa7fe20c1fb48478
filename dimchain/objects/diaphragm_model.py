"""A diaphragm's force, stress or travel as a chain's model.

The chain's links are bound to the dimensions that the diaphragm follows, or to the diaphragm's own typed sizes.
So all chains share one tolerance for each size, and nesting knows a size that is in a stack too.
"""

import json
from collections.abc import Sequence
from dataclasses import replace

from ..cad.binding import bound_term
from ..cad.geometry import DocObject
from ..cad.terms import Term, same_dimension
from ..core.chain import Chain
from ..core.errors import DimChainError
from ..models.diaphragm.output import UNITS, DiaphragmOutput
from ..models.diaphragm.plate import shear_travel
from ..models.diaphragm.pressure import pressure_link, significant
from ..models.diaphragm.sizing import check_diaphragm
from ..models.terms import term
from ..solvers.verdict import OUTSIDE
from .base import HIDDEN, READ_ONLY, RESULT, Property, is_a, is_known
from .diaphragm import SIZES, followed, is_free, loading, share, solve, title
from .link import BOUND, SharedValues, make_link, twins
from .members import plain
from .model import ChainModel, chain_of_model
from .words import translate, word

FORCE, STRESS, TRAVEL = QUANTITIES = ["force", "stress", "travel"]


class DiaphragmModel(ChainModel):
    """Each link's `Role` is the size that it gives."""

    PROPERTIES = (
        Property("Diaphragm", "Link", "Diaphragm", "Whose sizes, material and pressure these are", HIDDEN),
        Property("Quantity", "Enumeration", "Diaphragm", "The closing value", READ_ONLY, QUANTITIES),
        Property("Warnings", "StringList", "Diaphragm", "Where the tolerances leave the theory's range", RESULT),
    )

    def unit(self, obj: DocObject) -> str:
        return UNITS[obj.Quantity]

    def update(self, obj: DocObject) -> None:
        name = title(obj.Diaphragm) if obj.Diaphragm else "?"
        what = translate("DimChain", "{} of {}").format(word(obj.Quantity), name)
        self.put(obj, Label=f"= {what}{f', {word(OUTSIDE)}' * bool(obj.Warnings)}")

    def apply(self, obj: DocObject, links: Sequence[DocObject | None], chain: Chain, notes: list[str]) -> Chain:
        source = obj.Diaphragm
        if not source:
            raise DimChainError("The diaphragm was deleted. Undo that, or delete the chain.")
        if not is_known(source):
            raise DimChainError(f"{source.Name} was stored by a newer DimChain. Update DimChain to use it.")
        free, plate, material = check_case(source, obj.Quantity), solve(source), loading(source)
        allowable = plate.allowable_stress
        roles = {link.Role: (link, each.name) for link, each in zip(links, chain.links, strict=False) if link}
        sizes = []
        for size, words in SIZES.items():
            dimension = _dimension(source, size)[1]
            link, name = roles.get(size, (None, ""))
            if not link or not same_dimension(link.Proxy.term(link).signature, dimension.signature):
                raise DimChainError(f"The link for the {words} is missing. Undo that, or make the chain again.")
            sizes.append(term({name: share(size, dimension)}))
        used = {name for size in sizes for name in size.names}
        if unused := [link.name for link in chain.links if link.name not in used]:
            notes.append(f"The diaphragm does not use {', '.join(unused)}.")

        name = "Pressure"
        while any(link.name == name for link in chain.links):
            name += "'"
        pressure = pressure_link(name, source.Pressure)
        pressure = replace(pressure, dimension=f"{source.Name}/Pressure")
        quantity = "free_stress" if free and obj.Quantity == STRESS else obj.Quantity
        constants = (term(value) for value in (name, material["poisson"], material["modulus"], 0.0))
        function = DiaphragmOutput(quantity, *sizes, *constants)  # type: ignore[arg-type]
        chain = replace(chain, links=[*chain.links, pressure], function=function)

        notes += _warnings(source, chain, obj.Quantity)
        if obj.Quantity == TRAVEL:
            shear_modulus = material["modulus"] / (2 * (1 + material["poisson"]))
            more = shear_travel(plate.radius, plate.centre_radius, plate.thickness, abs(plate.pressure), shear_modulus)
            notes.append(f"The limits leave out shear, which adds up to about {significant(more, 2)} mm to the travel.")
        spread = ", and any value in that range is taken as equally likely" * bool(pressure.tolerance)
        notes.append(f"The centre is {source.Centre}. The pressure is {source.Pressure}{spread}.")
        if obj.Quantity == STRESS and chain.maximum is None:
            notes.append(f"The required maximum is the allowable stress, {significant(allowable)} MPa.")
            return replace(chain, maximum=allowable)
        return chain

    def settle(self, obj: DocObject, links: Sequence[DocObject | None], names: Sequence[str]) -> None:
        chain = self.apply(obj, links, plain(chain_of_model(obj)).chain, [])
        self.put(obj, Warnings=_range_warnings(chain))
        self.update(obj)


def _range_warnings(chain: Chain) -> list[str]:
    return list(chain.function.warnings(chain.links)) if chain.function else []


def _warnings(source: DocObject, chain: Chain, quantity: str) -> list[str]:
    found = [f"At the limits of the tolerances: {each[0].lower()}{each[1:]}" for each in _range_warnings(chain)]
    weakest = isinstance(chain.function, DiaphragmOutput) and chain.function.weakest(chain.links)
    if weakest and quantity != STRESS:
        plate = check_diaphragm(*weakest[:3], **{**loading(source), "pressure": weakest[3]})
        stress, holds = (plate.free_stress, plate.free_holds) if is_free(source) else (plate.inner_stress, plate.holds)
        if not holds:
            found.append(
                f"At the limits of the tolerances the stress is {significant(stress)} MPa, "
                f"over the allowable {significant(plate.allowable_stress)} MPa."
            )
    return found


def check_case(source: DocObject, quantity: str) -> bool:
    """Whether the centre is free. Refuses a quantity that the chosen case does not have."""
    free = is_free(source)
    if quantity == TRAVEL and not free:
        raise DimChainError(f"The centre of {title(source)} is held, so it does not travel. Choose a free centre.")
    if quantity == FORCE and free:
        raise DimChainError(f"The centre of {title(source)} is free, so it passes no force. Choose a held centre.")
    return free


def _dimension(source: DocObject, size: str) -> tuple[DocObject, Term]:
    """The dimension that a size's links stand for, and its owner."""
    if bound := followed(source, size):
        return getattr(source, f"{size}Owner"), bound
    return source, bound_term(source.Document, source, size)


def chains_of(source: DocObject) -> list[DocObject]:
    """The chains whose closing value is the diaphragm's."""
    models = (each for each in dict.fromkeys(source.InList) if is_a(each, DiaphragmModel))
    return list(filter(None, map(chain_of_model, models)))


def bind_link(chain: DocObject, size: str) -> None:
    """Binds the chain's link for a size to the dimension that the size has now. The caller refreshes the chain."""
    source, doc = chain.Model.Diaphragm, chain.Document
    owner, dimension = _dimension(source, size)
    values = {"Owner": owner, "Term": json.dumps(vars(dimension)), "Title": size if owner is source else ""}
    link = next((each for each in chain.Links if each.Role == size), None)
    # The same size under another name keeps its tolerance, unless the document has one for that dimension.
    if not link or abs(link.Proxy.term(link).nominal - dimension.nominal) > 1e-9 or twins(doc, dimension.signature):
        values |= SharedValues(doc).of(dimension.signature)
    if link:
        link.Proxy.put(link, **values)
    else:
        chain.Links = [*chain.Links, make_link(doc, BOUND, "mm", Role=size, **values)]
