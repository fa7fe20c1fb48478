"""Shows and reads sizes in the user's unit system and decimal separator. All else is in mm, with a point."""

import math
import re
from dataclasses import dataclass

import FreeCAD

from ..cad.geometry import DocObject
from ..core.errors import DimChainError
from ..core.formatting import DOWN, EXACT, UP, format_deviations, format_number, format_rate, format_size, rounded
from ..core.link import Link
from ..core.sizes import parse_size, parse_tolerance, parse_value
from .preferences import preference
from .words import translate

INCH = 25.4
# FreeCAD's schemas by number: their names differ between releases.
_INCH_SCHEMAS, _MM_SCHEMAS = (2, 3, 5, 7), (0, 6, 8)
_SIZE_DECIMALS = 6
_HAS_UNIT = re.compile("mm|мм|in|deg|[\"″”'′°º]", re.IGNORECASE)
_CLASS = re.compile(r"\(?\s*[A-Za-z]{1,2}\s*[0-9]+\s*(\(.*\))?\s*\)?")
_BARE_NOMINAL = re.compile(
    r"\(?\s*[Øø⌀∅R]?\s*(?:(?:[0-9]+(?:\s+|-))?[1-9][0-9]*/(?:2|4|8|16|32|64)|[0-9]*[.,]?[0-9]+)"
    r"(?![0-9]|[.,][0-9]|\s*(?:[µμu]m|мкм|\.\.|…|÷))",
    re.IGNORECASE,
)


def local(text: str) -> str:
    """Numbers with the user's decimal separator. Not for text with names in it."""
    probe = FreeCAD.Units.Quantity(1.5)
    probe.Format = {"Precision": 1, "NumberFormat": "f", "Denominator": 8}
    return re.sub(r"(?<=[0-9])\.(?=[0-9])", ",", text) if "," in probe.UserString else text


def plain(value: float, decimals: int = EXACT, *, signed: bool = False) -> str:
    """A number that is no size."""
    return local(format_number(value, decimals, signed=signed))


def rate_text(share: float) -> str:
    return local(format_rate(share))


def factor(ratio: float) -> str:
    """What stands before a size whose ratio is not ±1. A small ratio keeps three digits."""
    size = abs(ratio)
    return "" if size == 1 else f"{local(f'{size:.3g}') if 0 < size < 0.01 else plain(size, 4)} × "


@dataclass(frozen=True)
class Units:
    """For values that are stored in `unit`. One shown unit is `scale` of those, and `mark` follows the number."""

    unit: str
    scale: float
    mark: str
    decimals: int

    @property
    def name(self) -> str:
        return "in" if self.scale == INCH else self.unit

    def _places(self, decimals: int) -> int:
        return decimals + (self.scale == INCH)

    def number(self, value: float, towards: int = 0, decimals: int | None = None, signed: bool = False) -> str:
        """A result without its unit."""
        places = self._places(self.decimals if decimals is None else decimals)
        return plain(rounded(float(value) / self.scale, places, towards), places, signed=signed)

    def value(self, value: float, towards: int = 0, decimals: int | None = None, signed: bool = False) -> str:
        return self.number(value, towards, decimals, signed) + self.mark

    def named(self, value: float, towards: int = 0, decimals: int | None = None, signed: bool = False) -> str:
        """With its unit, even if that is mm."""
        return f"{self.number(value, towards, decimals, signed)} {self.name}".strip()

    def ends(self, low: float, high: float) -> tuple[str, str]:
        """Limits are rounded outwards, so that they never look better than they are."""
        return self.number(low, DOWN), self.value(high, UP)

    def span(self, low: float, high: float) -> str:
        return "..".join(self.ends(low, high))

    def result(self, nominal: float, upper: float, lower: float) -> str:
        """A closing link, without the mark of its unit."""
        places = self._places(self.decimals)
        upper, lower = rounded(upper / self.scale, places, UP), rounded(lower / self.scale, places, DOWN)
        return local(format_size(nominal / self.scale, upper, lower, unit=self.unit, decimals=places))

    def size(self, nominal: float, upper: float = 0.0, lower: float = 0.0, fit: str = "") -> str:
        nominal, upper, lower = (each / self.scale for each in (nominal, upper, lower))
        return local(format_size(nominal, upper, lower, fit, self.unit, self._places(_SIZE_DECIMALS))) + self.mark

    def link(self, link: Link) -> str:
        return self.size(link.nominal, link.upper, link.lower, link.fit)

    def deviations(self, upper: float, lower: float) -> str:
        places = self._places(_SIZE_DECIMALS)
        return local(format_deviations(upper / self.scale, lower / self.scale, decimals=places)) + self.mark

    def field(self, value: float | None, towards: int = 0) -> tuple[str, str]:
        """The text for a field, and the text that means exactly the same in every unit system."""
        if value is None:
            return "", ""
        exact = format_number(value, 12)
        if self.unit != "mm":
            return plain(value), exact
        return self.value(value, towards, _SIZE_DECIMALS if self.scale == INCH else EXACT), f"{exact} mm"

    def tolerance_field(self, stored: str, nominal: float) -> tuple[str, str]:
        """As `field`, for a link's stored tolerance."""
        stored = stored.strip()
        if self.unit != "mm" or not stored:
            return local(stored), stored
        if _CLASS.fullmatch(stored):
            return local(re.sub(r"(?<=[0-9])\s*\(.*\)", "", stored) if self.mark else stored), stored
        exact = _with_unit(stored, "mm")
        if not self.mark:
            return local(stored), exact
        try:
            size = parse_tolerance(stored, nominal if math.isfinite(nominal) else 0.0)
        except DimChainError:  # The link says what is wrong with it.
            return exact, exact
        return self.deviations(size.upper, size.lower), exact

    def size_field(self, stored: str) -> tuple[str, str]:
        """As `field`, for a stored size with its tolerance."""
        if not self.mark or self.unit != "mm" or not stored.strip():
            return local(stored), _with_unit(stored, "mm") if self.unit == "mm" else stored
        size = parse_size(stored)
        shown = f"{self.size(size.nominal)} {size.fit}" if size.fit else self.size(size.nominal, size.upper, size.lower)
        return shown, _with_unit(stored, "mm")

    def typed(self, text: str, *, whole: bool = False) -> str:
        """A typed tolerance, or `whole` size, as `api` must be given it: inches are spelled out."""
        if self.scale != INCH or (not whole and _CLASS.fullmatch(text.strip())):
            return text
        return _with_unit(text, "in")

    def read(self, text: str) -> float:
        """One typed length or angle, in the stored unit."""
        return parse_value(self.typed(text), self.unit)


def _with_unit(text: str, unit: str) -> str:
    """One unit serves all the numbers of a size that have none, so it is added once."""
    text = text.strip()
    if _HAS_UNIT.search(text) or text.strip("() ") == "0":
        return text
    if nominal := _BARE_NOMINAL.match(text):
        return f"{nominal[0]} {unit}{text[nominal.end() :]}"
    return re.sub(r"(?<=[0-9])(?=\s*\)?$)", f" {unit}", text)


def _schema(doc: DocObject | None) -> int:
    own = getattr(doc, "UnitSystem", None)  # Since FreeCAD 1.0.
    ignored = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Units").GetBool("IgnoreProjectSchema", False)
    if doc is None or own is None or ignored:
        return FreeCAD.Units.getSchema()
    return doc.getEnumerationsOfProperty("UnitSystem").index(own)


def units(owner: DocObject | None = None, unit: str | None = None) -> Units:
    """The units for a document or an object, by default the active document. `unit` overrides the object's own."""
    unit = getattr(owner, "Unit", "mm") if unit is None else unit
    decimals = preference("Decimals")
    if unit != "mm":
        return Units(unit, 1.0, "" if unit in ("deg", "") else f" {unit}", decimals)
    schema = _schema(getattr(owner, "Document", owner) or FreeCAD.ActiveDocument)
    if schema in _INCH_SCHEMAS:
        return Units(unit, INCH, " in", decimals)
    return Units(unit, 1.0, "" if schema in _MM_SCHEMAS else " mm", decimals)


def noted(text: str, owner: DocObject | None = None) -> str:
    """Notes and messages keep their sizes in mm, which a user of other units must be told."""
    if units(owner, "mm").mark and re.search("[0-9]", text):
        return text + "\n" + translate("DimChain", "Lengths without a unit in this text are in mm.")
    return text


def counts(template: str) -> str:
    """A template whose thousands are not grouped by what is the user's decimal separator."""
    return template.replace("{:,}", "{}") if "," in local("0.5") else template
