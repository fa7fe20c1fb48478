"""The task panel that proposes tolerances. OK applies the proposal and keeps the limits, as one undo step."""

from collections.abc import Callable
from typing import Any

from ...cad.geometry import DocObject
from ...core.errors import DimChainError
from ...objects.designing import Designs
from ..actions import call_text, echo, progress
from ..annotation import annotations
from ..panel.fields import Headline, button, column
from ..qt import QtWidgets, icon, translate
from ..task import Task
from .choices import Choices
from .limits import Limits
from .outcome import Outcome
from .proposals import propose


class AllocationPanel(Task):
    def __init__(self, chains: list[DocObject]) -> None:
        super().__init__(chains[0].Document)
        self._calls: dict[object, str] = {}
        self._stale = True
        self.headline = Headline("proposed verdict")
        self.choices = Choices(chains, self.propose, self._outdate)
        self.limits = Limits(self._edit, self._refuse)
        self.outcome = Outcome(self.doc, self._show_proposed)
        tip = translate("DimChain", "Works out the proposal and checks it on every chain")
        main = QtWidgets.QWidget()
        main.setWindowTitle(translate("DimChain", "Allocate tolerances"))
        main.setWindowIcon(icon("allocate"))
        again = button(translate("DimChain", "Propose"), tip, self.propose, "propose")
        column(main, self.headline, self.choices, self.limits, again, self.outcome)
        self.form = [main]
        self.propose()

    def _read(self) -> Designs:
        designs = Designs(self.doc)
        self.choices.show_chains(designs)
        self.limits.show_links(designs, self.choices.used_chains, self.choices.method)
        return designs

    def _show_proposed(self) -> None:
        proposal = self.outcome.proposal
        self.limits.show_proposed(proposal.links if proposal else {})
        # On a small screen the outcome is out of sight, and OK would apply it unseen.
        holds = [each.result.holds for each in (proposal.checks if proposal else ()) if each.result.holds is not None]
        if not proposal:
            self.headline.say("doubt", translate("DimChain", "No proposal: see below."))
        elif holds and self.choices.method != "fitting":
            text = translate("DimChain", "Chains that pass with this proposal: {} of {}.")
            self.headline.say("pass" if all(holds) else "fail", text.format(sum(holds), len(holds)))
        else:
            self.headline.say("allocate", translate("DimChain", "The proposal is below."))

    def propose(self) -> None:
        self._stale = False
        try:
            designs = self._read()
            with progress(translate("DimChain", "Allocating tolerances…")) as tick:
                self.outcome.show_proposals(propose(self.choices.request(), designs, tick))
        except DimChainError as error:
            self.outcome.show_proposals((), str(error))
        self.caught_up()

    def _outdate(self) -> None:
        self._refuse(translate("DimChain", "Press Propose to see the effect of the change."))

    def _refuse(self, reason: str) -> bool:
        self._stale = True
        self.outcome.show_proposals((), reason)
        self.caught_up()
        return False

    def reload(self) -> None:
        self._read()
        self._outdate()
        self.caught_up()

    def _edit(self, function: Callable[..., Any], link: DocObject, *args: Any, **choices: Any) -> bool:
        """A click gets its proposal at once. Typing waits for Propose or Enter."""
        try:
            function(link, *args, **choices)
        except DimChainError as error:
            return self._refuse(str(error))
        self._calls[link.Name, tuple(choices)] = call_text(function, link, *args, **choices)
        self.propose() if choices.keys() & {"fixed", "kind", "compensating"} else self.reload()
        return True

    def can_accept(self) -> bool:
        """Enter in a field comes here too. Nothing is applied that has not been shown."""
        for field in self.limits.fields:
            if field.refused and field.isVisible():
                field.setFocus()
                field.textEdited.emit(field.text())
                return False
        if self._stale:
            self.propose()
            return False
        if (proposal := self.outcome.proposal) and proposal.apply:
            try:
                proposal.apply()
            except DimChainError as error:
                return self._refuse(str(error))
            self._calls["proposal"] = proposal.call
        for text in self._calls.values():
            echo(text)
        return True

    def closing(self) -> None:
        annotations.point_at([])
