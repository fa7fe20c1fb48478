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
from ...solvers.worst_case import worst_case
from ..actions import call_text, echo
from ..qt import QtWidgets

# Enough for a steady picture, and quick enough to run on every keystroke.
_DRAWS = 2_000_000


@dataclass
class Solved:
    chain: Chain
    worst: Result
    scatter: Scatter
    simulation: Simulation


class Session:
    """`solved` is None while the chain is broken. `error` is why the last edit was refused."""

    def __init__(self, obj: DocObject) -> None:
        self.obj = obj
        self.solved: Solved | None = None
        self.error = ""
        self.sections: list[Section] = []
        self._calls: dict[object, str] = {}

    def call(self, function: Callable[..., Any], *args: Any, typing: object = None, **options: Any) -> None:
        """Makes an `api` call, to be echoed on OK. Of the calls `typing` in one field, only the last is."""
        text = call_text(function, *args, **options)
        function(*args, **options)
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
        self.solved = None
        if not self.obj.Problem:
            chain = api.to_chain(self.obj)
            trials = max(2000, min(100_000, _DRAWS // len(chain.links)))
            self.solved = Solved(chain, worst_case(chain), statistical(chain), monte_carlo(chain, trials, seed=1))
        for section in self.sections:
            section.reload()

    def echo_calls(self) -> None:
        for text in self._calls.values():
            echo(text)


class Section(QtWidgets.QWidget):
    """One part of the panel."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session = session
        session.sections.append(self)

    def reload(self) -> None:
        """Shows the session's state."""
        raise NotImplementedError
