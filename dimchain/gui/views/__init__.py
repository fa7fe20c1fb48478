"""View providers. Their module and class names are part of the file format.

The view of an object whose proxy is `dimchain.objects.<module>.<Name>` is `dimchain.gui.views.<module>.<Name>View`.
"""

from importlib import import_module

from ...cad.geometry import DocObject
from .. import relabelling  # noqa: F401  It watches from the first object on, whatever the workbench.


def attach(obj: DocObject) -> None:
    """Gives an object its view, unless the file has: one made without a window has none."""
    kind = type(obj.Proxy)
    view = getattr(import_module(f"{__name__}.{kind.__module__.rpartition('.')[2]}"), f"{kind.__name__}View")
    if not isinstance(obj.ViewObject.Proxy, view):
        obj.ViewObject.Proxy = view()
        obj.ViewObject.signalChangeIcon()
