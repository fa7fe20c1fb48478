"""The document's general tolerance."""

from ..cad.geometry import DocObject
from ..core.iso2768 import CLASSES
from .base import Property, Proxy, all_of

DEFAULT_CLASS = "m"


class Settings(Proxy):
    PROPERTIES = (
        Property(
            "GeneralTolerance",
            "Enumeration",
            "Tolerances",
            "The ISO 2768-1 class of sizes without a tolerance",
            0,
            list(CLASSES),
        ),
    )

    def update(self, obj: DocObject) -> None:
        self.put(obj, Label=f"ISO 2768-{obj.GeneralTolerance} (general)")


def settings_of(doc: DocObject) -> DocObject:
    """The document's settings, made on first use."""
    if found := all_of(doc, Settings):
        return found[0]
    obj = Settings.create(doc, "GeneralTolerance")
    obj.GeneralTolerance = DEFAULT_CLASS
    obj.Proxy.update(obj)
    obj.purgeTouched()
    return obj


def general_class(doc: DocObject) -> str:
    return next((obj.GeneralTolerance for obj in all_of(doc, Settings)), DEFAULT_CLASS)
