"""Loads the translations, and puts the messages of the layers without Qt into the user's language."""

from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

import FreeCAD
import FreeCADGui

if TYPE_CHECKING:
    from ..core.templates import Templates

FOLDER = Path(__file__).parents[2] / "translations"


def install() -> None:
    FreeCADGui.addLanguagePath(str(FOLDER))
    if FreeCADGui.getLocale() != "English":
        FreeCADGui.updateLocale()


@cache
def _templates(language: str) -> "Templates":
    # Imported here, to keep them out of FreeCAD's launch.
    from xml.etree import ElementTree

    from ..core.templates import Templates

    # Qt cannot list what it has loaded, so the sources are read from the untranslated file.
    listed = ElementTree.parse(FOLDER / "DimChain.ts")

    def translations(context: str) -> dict[str, str]:
        sources = (each.text or "" for each in listed.iterfind(f"context[name='{context}']/message/source"))
        return {source: FreeCAD.Qt.translate(context, source) for source in sources}

    return Templates(translations("DimChainMessages"), translations("DimChain").values())


def translate_message(text: str) -> str:
    """A finished error message or note in the user's language. Any other text comes back as it is."""
    language = FreeCADGui.getLocale()
    if not text or language == "English" or not FOLDER.is_dir():
        return text
    translated = _templates(language).translate(text)
    if translated == text:
        return text
    names = (
        name
        for doc in FreeCAD.listDocuments().values()
        for obj in doc.Objects
        for name in (obj.Label, getattr(obj, "Title", ""))
        if isinstance(name, str) and name in text
    )
    return _templates(language).translate(text, names)
