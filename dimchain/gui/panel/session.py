"""What the chain panel's sections share: the chain, its current results, and the way to edit it."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from ... import api
from ...cad.geometry import DocObject
from ...core.chain import Chain
from ...core.errors import Cancelled, DimChainError
from ...solvers.monte_carlo import Simulation, monte_carlo
from ...solvers.results import Result, Scatter
from ...solvers.statistical import statistical
from ...solvers.verdict import SEED, TRIALS
from ...solvers.worst_case import worst_case
from ..actions import call_text, echo, progress, with_progress
from ..qt import QtWidgets, translate
from ..task import Task
from .fields import LiveField

# Enough for a steady picture, and quick enough to run on every keystroke.
_DRAWS = 2_000_000


def quick_run(chain: Chain, most: int) -> Simulation:
    return monte_carlo(chain, max(2000, min(most, _DRAWS // len(chain.links))), SEED)


@dataclass
class Solved:
    chain: Chain
    worst: Result
    scatter: Scatter
    simulation: Simulation


class Session:
    """`solved` is None while the chain is broken. `error` is why the last edit was refused.

    `unsolved` is why a chain that is not broken has no results.
    """

    def __init__(self, obj: DocObject) -> None:
        self.obj = obj
        self.solved: Solved | None = None
        self.error = ""
        self.sections: list[Section] = []
        self.unsolved = ""
        self._calls: dict[object, str] = {}
        self.reloaded: Callable[[], None] = lambda: None
        self._simulated = False

    def call(self, function: Callable[..., Any], *args: Any, typing: object = None, **options: Any) -> None:
        """Makes an `api` call, to be echoed on OK. Of the calls `typing` in one field, only the last is."""
        text = call_text(function, *args, **options)
        with_progress(function, *args, **options)
        self._calls.pop(typing, None)
        self._calls[typing or object()] = text

    def edit(self, function: Callable[..., Any], *args: Any, **options: Any) -> bool:
        """Makes an `api` call, and shows its outcome or why it was refused."""
        return self.attempt(lambda: self.call(function, *args, **options))

    def refuse(self, reason: str) -> bool:
        self.error = reason
        self.reload()
        return False

    def attempt(self, action: Callable[[], object]) -> bool:
        """Runs an action, and shows its outcome or why it was refused."""
        try:
            action()
        except DimChainError as error:
            return self.refuse("" if isinstance(error, Cancelled) else str(error))
        self.error = ""
        self.reload()
        return True

    def reload(self) -> None:
        self.solve()
        for section in self.sections:
            section.reload()
        self.reloaded()

    def solve(self) -> None:
        last, self.solved, self.unsolved = self.solved, None, ""
        if self.obj.Problem:
            return
        try:
            chain, simulated = api.to_chain(self.obj), self.obj.Simulated
            if not last or (last.chain, self._simulated) != (chain, simulated):
                # A verdict that rests on a simulation must stand beside that same run.
                most = 20_000 if chain.function else TRIALS
                run = monte_carlo(chain, TRIALS, SEED) if simulated else quick_run(chain, most)
                last = Solved(chain, worst_case(chain), statistical(chain), run)
            self.solved, self._simulated = last, simulated
        except DimChainError as error:
            self.unsolved = str(error)

    def simulate(self, **options: Any) -> None:
        """A run with the options of `monte_carlo`, which is shown for as long as the chain stays as it is."""
        chain = api.to_chain(self.obj)
        with progress(translate("DimChain", "Simulating…")) as tick:
            run = monte_carlo(chain, progress=tick, **options)
        self.solved = Solved(chain, worst_case(chain), statistical(chain), run)

    def echo_calls(self) -> None:
        for text in self._calls.values():
            echo(text)


class SessionTask(Task):
    """A panel that edits one object. OK waits for refused text to be mended, and echoes the edits."""

    def __init__(self, session: Session) -> None:
        super().__init__(session.obj.Document)
        self.session = session
        session.reloaded = self.caught_up

    def reload(self) -> None:
        if self.session.obj in self.doc.Objects:
            self.session.reload()
        else:  # Deleted, or its making was undone.
            self.reject()

    def can_accept(self) -> bool:
        refused = [field for form in self.form for field in form.findChildren(LiveField) if field.refused]
        for field in refused[:1]:
            field.setFocus()
            field.textEdited.emit(field.text())
        return not any(field.refused for field in refused)

    def accept(self) -> bool:
        accepted = super().accept()
        if accepted:
            self.session.echo_calls()
        return accepted


class Section(QtWidgets.QWidget):
    """One part of the panel."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session = session
        session.sections.append(self)

    def reload(self) -> None:
        """Shows the session's state."""
        raise NotImplementedError
