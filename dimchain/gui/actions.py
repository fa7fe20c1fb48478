"""Runs `api` calls for the user: echoed to the Python console, with progress, and with errors as messages."""

import inspect
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

import FreeCADGui

from ..core.errors import Cancelled, DimChainError
from ..objects.units import noted
from .language import translate_message
from .qt import Qt, QtWidgets, run_modal, translate

_PATIENCE = 0.5


def _source(value: Any) -> str:
    if hasattr(value, "RootObjects"):
        return f"App.getDocument({value.Name!r})"
    if hasattr(value, "Document"):
        return f"{_source(value.Document)}.getObject({value.Name!r})"
    if isinstance(value, tuple):
        return f"({', '.join(map(_source, value))})"
    return f"[{', '.join(map(_source, value))}]" if isinstance(value, list) else repr(value)


def call_text(function: Callable[..., Any], *args: Any, **options: Any) -> str:
    named = (f"{name}={_source(value)}" for name, value in options.items() if not callable(value))
    return f"api.{function.__name__}({', '.join([*map(_source, args), *named])})"


def echo(text: str) -> None:
    """Shows a call that has been made in the console, and records it in a macro."""
    FreeCADGui.doCommand("from dimchain import api")
    if hasattr(FreeCADGui, "doCommandSkip"):
        FreeCADGui.doCommandSkip(text)
    else:
        FreeCADGui.doCommand(f"# {text}")


def with_progress(function: Callable[..., Any], *args: Any, **options: Any) -> Any:
    """Makes a call. One that takes `progress` gets a dialog, unless it is given one."""
    if "progress" in options or "progress" not in inspect.signature(function).parameters:
        return function(*args, **options)
    with progress(translate("DimChain", "Working…")) as tick:
        return function(*args, progress=tick, **options)


def run(function: Callable[..., Any], *args: Any, **options: Any) -> Any:
    text = call_text(function, *args, **options)  # Before the call, which may delete its arguments.
    result = with_progress(function, *args, **options)
    echo(text)
    return result


def tell(message: str) -> None:
    message = noted(translate_message(message))
    box = QtWidgets.QMessageBox(QtWidgets.QMessageBox.Warning, "DimChain", message, parent=FreeCADGui.getMainWindow())
    box.setTextFormat(Qt.PlainText)
    run_modal(box)


def confirm(dialog: QtWidgets.QDialog) -> None:
    """Shows a modal dialog. Raises Cancelled unless the user accepts it."""
    if not run_modal(dialog):
        raise Cancelled(translate("DimChain", "Cancelled."))


@contextmanager
def reporting() -> Iterator[None]:
    """Shows bad input as a message. A cancelled job ends quietly."""
    try:
        yield
    except Cancelled:
        return
    except DimChainError as error:
        tell(str(error))


@contextmanager
def progress(title: str) -> Iterator[Callable[..., None]]:
    """Gives a function to call between steps, with the share that is done if that is known.

    After half a second it shows a dialog, and raises Cancelled when the user asks.
    """
    start, dialogs = time.monotonic(), list[QtWidgets.QProgressDialog]()

    def tick(done: float | None = None) -> None:
        if time.monotonic() - start < _PATIENCE:
            return
        if not dialogs:
            steps = 0 if done is None else 1000
            dialog = QtWidgets.QProgressDialog(
                title, translate("DimChain", "Cancel"), 0, steps, FreeCADGui.getMainWindow()
            )
            dialog.setWindowTitle("DimChain")
            dialog.setWindowModality(Qt.ApplicationModal)
            dialog.show()
            dialogs.append(dialog)
        if done is not None:
            dialogs[0].setValue(min(999, round(done * 1000)))
        QtWidgets.QApplication.processEvents()
        if dialogs[0].wasCanceled():
            raise Cancelled(translate("DimChain", "Cancelled."))

    try:
        yield tick
    finally:
        for dialog in dialogs:
            dialog.close()
            dialog.deleteLater()


def choose(question: str, options: list[str], current: int = 0) -> int:
    """The index of the option that the user picks. Options hold users' names, and are shown as given.

    Raises Cancelled.
    """
    numbered = (
        [f"{i}. {option}" for i, option in enumerate(options, 1)] if len(set(options)) < len(options) else options
    )
    text, accepted = QtWidgets.QInputDialog.getItem(
        FreeCADGui.getMainWindow(), "DimChain", translate_message(question), numbered, current, False
    )
    if not accepted:
        raise Cancelled(translate("DimChain", "Cancelled."))
    return numbered.index(text)
