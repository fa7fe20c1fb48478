"""The document's general tolerance, and the law of its new links."""

from ..cad.geometry import DocObject
from ..core.iso2768 import CLASSES
from .base import Property, Proxy, all_of
from .preferences import PLAIN_LAWS, preference
from .words import translate

DEFAULT_CLASS, DEFAULT_LAW = "m", "normal"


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
        Property("DefaultLaw", "Enumeration", "Tolerances", "The distribution of new links", 0, PLAIN_LAWS),
    )

    def update(self, obj: DocObject) -> None:
        self.put(obj, Label=translate("DimChain", "ISO 2768-{} (general)").format(obj.GeneralTolerance))


def settings_of(doc: DocObject) -> DocObject:
    """The document's settings, made on first use."""
    if found := all_of(doc, Settings):
        return found[0]
    grade, law = first_settings(doc)
    obj = Settings.create(doc, "GeneralTolerance")
    obj.GeneralTolerance, obj.DefaultLaw = grade, law
    obj.Proxy.update(obj)
    obj.purgeTouched()
    for link in _links(doc):  # Their own was deleted.
        link.Proxy.put(link, Settings=obj)
    return obj


def _links(doc: DocObject) -> list[DocObject]:
    return [obj for obj in all_of(doc, Proxy) if hasattr(obj, "Grade")]


def general_class(doc: DocObject) -> str:
    return next((obj.GeneralTolerance for obj in all_of(doc, Settings)), "") or first_settings(doc)[0]


def default_law(doc: DocObject) -> str:
    found = all_of(doc, Settings)
    return getattr(found[0], "DefaultLaw", DEFAULT_LAW) if found else first_settings(doc)[1]


def first_settings(doc: DocObject) -> tuple[str, str]:
    """The class and the law for a document without settings. If it has links, it must mean the same to every user."""
    if links := _links(doc):
        return links[0].Grade, DEFAULT_LAW
    return preference("GeneralTolerance"), preference("Law")
