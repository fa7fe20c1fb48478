"""What every DimChain object shares: its format number, its properties and its label."""

import math
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from importlib import import_module
from typing import Any, ClassVar

import FreeCAD

from ..cad.geometry import DocObject
from ..core.errors import DimChainError
from . import recovery  # noqa: F401 (it watches documents open, also where Init.py has not run)

FORMAT = 1
# FreeCAD's property flags.
READ_ONLY, HIDDEN, OUTPUT = 1, 4, 8
RESULT = READ_ONLY | OUTPUT
# A property whose type follows the object's unit.
QUANTITY = "quantity"
_QUANTITY_TYPES = {"mm": "App::PropertyDistance", "deg": "App::PropertyAngle"}


@dataclass(frozen=True)
class Property:
    """`default` is the first value; for an enumeration it is the list of choices."""

    name: str
    type: str
    group: str
    tip: str
    flags: int = 0
    default: Any = None


class Stateless:
    """A proxy that stores nothing in the file, by either of the protocols that FreeCAD's releases use."""

    def dumps(self) -> None:
        return None

    def loads(self, state: object) -> None:
        return None

    def __getstate__(self) -> None:
        return None

    def __setstate__(self, state: object) -> None:
        return None


class Proxy(Stateless):
    """Keeps no state: everything is in the properties, so it is stored, undone and shown without the addon."""

    PROPERTIES: ClassVar[tuple[Property, ...]] = ()
    # Whether the object depends on one of a newer format, and so is left as it is too.
    held = False

    @classmethod
    def create(cls, doc: DocObject, name: str) -> DocObject:
        obj = doc.addObject("App::FeaturePython", name)
        obj.addProperty("App::PropertyInteger", "DimChainFormat", "Base", "The stored format", HIDDEN | RESULT)
        obj.DimChainFormat = FORMAT
        proxy = cls()
        proxy.add_properties(obj)
        obj.Proxy = proxy
        _attach_view(obj)
        return obj

    def add_properties(self, obj: DocObject) -> None:
        """Adds the properties that the object lacks."""
        present = set(obj.PropertiesList)
        # A save without DimChain drops the proxy, and recovery.py makes it again from this.
        home = f"{type(self).__module__.rpartition('.')[2]}.{type(self).__name__}"
        own_kind = Property("DimChainKind", "String", "Base", "What the object is", HIDDEN | RESULT, home)
        for each in (own_kind, *self.PROPERTIES):
            if each.name not in present:
                quantity = _QUANTITY_TYPES.get(getattr(obj, "Unit", "mm"), "App::PropertyFloat")
                kind = quantity if each.type == QUANTITY else f"App::Property{each.type}"
                obj.addProperty(kind, each.name, each.group, each.tip, each.flags)
                if each.default is not None:
                    setattr(obj, each.name, each.default)

    def set_unit(self, obj: DocObject, unit: str) -> None:
        """Gives the quantities another unit. Their values start again from zero."""
        if obj.Unit != unit:
            obj.Unit = unit
            for each in self.PROPERTIES:
                if each.type == QUANTITY:
                    obj.removeProperty(each.name)
            self.add_properties(obj)

    def update(self, obj: DocObject) -> None:
        """Works out the object's own results from what it depends on."""

    def changed(self, obj: DocObject, name: str) -> None:
        """The user or a script has set a property."""

    def restored(self, obj: DocObject) -> None:
        """The object and all that it depends on have been read from a file."""

    def execute(self, obj: DocObject) -> None:
        if is_known(obj):
            self.update(obj)
        else:
            _warn_too_new(obj)

    def onBeforeChange(self, obj: DocObject, name: str) -> None:
        self._changing = name

    def onChanged(self, obj: DocObject, name: str) -> None:
        # FreeCAD also reports a label that was only touched, which is no renaming.
        if name == "Label" and getattr(self, "_changing", "") != name:
            return
        doc, self._changing = obj.Document, ""
        if not (
            getattr(self, "_writing", False) or "Restore" in obj.State or doc.Restoring or doc.Transacting
        ) and is_known(obj):
            self.changed(obj, name)

    def onDocumentRestored(self, obj: DocObject) -> None:
        self.held = any(hasattr(each, "DimChainFormat") and not is_known(each) for each in obj.OutList)
        if is_known(obj):
            with self.writing():
                self.add_properties(obj)
            _attach_view(obj)
            self.restored(obj)
        else:
            _warn_too_new(obj)

    def allowDuplicateLabel(self, obj: DocObject) -> bool:
        # FreeCAD would tell two equal labels apart by counting up their last digits.
        return True

    @contextmanager
    def writing(self) -> Iterator[None]:
        """Within this, property changes are ours and not the user's."""
        before, self._writing = getattr(self, "_writing", False), True
        try:
            yield
        finally:
            self._writing = before

    def put(self, obj: DocObject, **values: Any) -> None:
        """Sets the properties whose values differ, so that an unchanged result changes no document."""
        with self.writing():
            for name, value in values.items():
                old = getattr(obj, name)
                if isinstance(value, float):
                    old = float(old)
                    if abs(old - value) <= 1e-13 * abs(value) or (math.isnan(old) and math.isnan(value)):
                        continue
                if old != value:
                    setattr(obj, name, value)


def _attach_view(obj: DocObject) -> None:
    # By name: only a window needs the interface, and this layer must run without one.
    if FreeCAD.GuiUp and obj.ViewObject:
        import_module("dimchain.gui.views").attach(obj)
        view = obj.ViewObject
        # FreeCAD attaches a view once, and one that was saved without DimChain has had its turn.
        if not hasattr(view.Proxy, "obj") and not obj.Document.Restoring:
            view.Proxy.attach(view)
            view.DisplayMode = view.Proxy.getDisplayModes(view)
            view.DisplayMode = view.Proxy.getDefaultDisplayMode()


def is_newer(obj: DocObject) -> bool:
    return getattr(obj, "DimChainFormat", FORMAT) > FORMAT


def is_known(obj: DocObject) -> bool:
    return getattr(obj, "DimChainFormat", FORMAT + 1) <= FORMAT and not getattr(obj.Proxy, "held", False)


def _warn_too_new(obj: DocObject) -> None:
    # Once for a chain, and not again for each of its parts.
    if not any(hasattr(user, "DimChainFormat") for user in obj.InList):
        FreeCAD.Console.PrintWarning(f"{_too_new(obj)}\n")


def _too_new(obj: DocObject) -> str:
    return f"{obj.Name} was stored by a newer DimChain and is left as it is. Update DimChain to use it."


def is_a(obj: DocObject, kind: type[Proxy]) -> bool:
    return isinstance(getattr(obj, "Proxy", None), kind)


def all_of(doc: DocObject, kind: type[Proxy]) -> list[DocObject]:
    return [obj for obj in doc.findObjects("App::FeaturePython") if is_a(obj, kind) and is_known(obj)]


def expect(obj: DocObject, kind: type[Proxy], what: str) -> None:
    """Refuses an argument that is not a usable object of this kind."""
    try:
        fits = is_a(obj, kind) and obj.Document is not None and obj.Name is not None
    except ReferenceError:
        raise DimChainError(f"That {what} has been deleted.") from None
    if not fits:
        raise DimChainError(f"{getattr(obj, 'Label', obj)!r} is not a {what}.")
    if not is_known(obj):
        raise DimChainError(_too_new(obj))


@contextmanager
def transaction(doc: DocObject, name: str) -> Iterator[None]:
    """One undo step, taken back on error. Within a step that is already open, it joins that one."""
    if doc.HasPendingTransaction or FreeCAD.getActiveTransaction():
        yield
        return
    # Through the application: a document would leave the step open if nothing changed in it.
    FreeCAD.setActiveTransaction(name)
    try:
        yield
    except BaseException:
        FreeCAD.closeActiveTransaction(True)
        raise
    FreeCAD.closeActiveTransaction()
