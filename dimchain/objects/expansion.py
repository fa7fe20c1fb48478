"""Which parts a chain's lengths belong to, and how much each expands."""

from collections.abc import Sequence
from dataclasses import dataclass

from ..cad.expansion import owner_expansion, traced_part
from ..cad.geometry import DocObject
from ..cad.scene import Scene
from ..cad.terms import Term
from ..core.errors import DimChainError
from ..core.thermal import checked_expansion
from .base import is_known


@dataclass(frozen=True)
class PartExpansion:
    """`coefficient` is in 10⁻⁶/K, or None if nothing gives it. `link` is one of the part's links.

    `source` is "typed", a material's name, or empty for what is no part, such as a joint's offset.
    """

    name: str
    coefficient: float | None
    source: str
    link: DocObject | None


def stored_links(doc: DocObject) -> list[DocObject]:
    return [obj for obj in doc.findObjects("App::FeaturePython") if hasattr(obj, "Expansion") and is_known(obj)]


def part_expansions(doc: DocObject, members: Sequence[tuple[Term, DocObject | None]]) -> dict[int, PartExpansion]:
    """The part of each length, by its place among `members`. A length without a part is one of its own."""
    typed = {obj.Proxy.term(obj).part: obj.Expansion for obj in stored_links(doc) if obj.Expansion.strip()}
    scene, found, parts = Scene(doc), dict[object, PartExpansion](), {}
    for place, (term, obj) in enumerate(members):
        if term.unit != "mm" or not term.nominal or (obj and obj.Unit != "mm"):
            continue
        in_part = bool(term.part and term.instance) and term.origin != "joint"
        text = (obj.Expansion.strip() if obj else "") or (typed.get(term.part, "") if in_part else "")
        key = (term.part, text) if in_part else place
        if key not in found:
            name, material = traced_part(scene, term) if in_part else (term.name, owner_expansion(obj and obj.Owner))
            no_part = term.origin == "joint" or bool(obj and obj.Variation)
            known = (_typed(text, name), "typed") if text else material or (0.0 if no_part else None, "")
            found[key] = PartExpansion(name, *known, obj)
        parts[place] = found[key]
    return parts


def _typed(text: str, name: str) -> float:
    try:
        value = float(text.replace(",", "."))
    except ValueError:
        raise DimChainError(f"The expansion of {name} must be a number in 10⁻⁶/K, not {text!r}.") from None
    return checked_expansion(value, f"The expansion of {name}")
