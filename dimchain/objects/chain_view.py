"""A chain's diagram and table on a TechDraw page, which follow the chain."""

import FreeCAD

from ..cad.geometry import DocObject
from ..core.errors import DimChainError
from ..exchange.analysis import Analysis, analyse
from ..exchange.report.card import card_svg
from ..exchange.stack import Broken
from .base import HIDDEN, Proxy, is_a, is_known
from .stacks import stack_of

_TYPE = "TechDraw::DrawViewSymbolPython"


class ChainView(Proxy):
    """It stores no format number, so that an edit of the chain marks it for a recompute, as any other user of it."""

    @classmethod
    def place(cls, chain: DocObject, page: DocObject) -> DocObject:
        obj = chain.Document.addObject(_TYPE, "ChainView")
        obj.addProperty("App::PropertyLink", "Chain", "Base", "The chain that is shown", HIDDEN)
        obj.Proxy, obj.Chain, obj.Label = cls(), chain, f"Chain {chain.Title}"
        obj.Proxy.execute(obj)
        obj.ScaleType, obj.Scale = "Custom", 1.0
        if page.Template:
            obj.X, obj.Y = float(page.Template.Width) / 2, float(page.Template.Height) * 0.62  # Above the title block.
        page.Views = [*page.Views, obj]  # Its addView refuses a scripted view.
        obj.recompute()
        return obj

    def execute(self, obj: DocObject) -> None:
        self.put(obj, Symbol=card_svg(self._entry(obj)))

    def _entry(self, obj: DocObject) -> Analysis | Broken:
        if not obj.Chain or not is_known(obj.Chain):
            return Broken("", "The chain was deleted, or was stored by a newer DimChain.")
        stack = stack_of(obj.Chain)
        try:
            return stack if isinstance(stack, Broken) else analyse(stack)
        except DimChainError as error:
            return Broken(obj.Chain.Title, str(error))

    def onDocumentRestored(self, obj: DocObject) -> None:
        self.execute(obj)  # Opening traces the chain again.


class _Watcher:
    """FreeCAD skips what depends on an error, and a drawing must not keep the numbers from before it."""

    def slotRecomputedDocument(self, doc: DocObject) -> None:
        for obj in doc.Objects:
            if obj.TypeId == _TYPE and is_a(obj, ChainView) and ("Touched" in obj.State or _is_broken(obj.Chain)):
                obj.Proxy.execute(obj)


def _is_broken(chain: DocObject | None) -> bool:
    return not chain or bool(getattr(chain, "Problem", ""))


FreeCAD.addDocumentObserver(_Watcher())
