"""The verdict and the requirement."""

from functools import partial

from ... import api
from ...cad.geometry import DocObject
from ...core.errors import DimChainError
from ...objects.chain import summary
from ...objects.units import DOWN, UP, noted, units
from ...solvers.verdict import BROKEN, DOUBTS, FAIL, METHODS
from ..qt import QtWidgets, translate
from ..style import VERDICT_ICONS, verdict_word
from .fields import Headline, LiveField, choice, column, row, typed_number
from .formula import FormulaField, Linearity
from .session import Section, Session


def chain_icon(obj: DocObject) -> str:
    """The verdict's icon, unless numbers that are in doubt have given no failure."""
    return "doubt" if obj.Linearity in DOUBTS and obj.Verdict != FAIL else VERDICT_ICONS.get(obj.Verdict, "dimchain")


class Verdict(Section):
    def __init__(self, session: Session, name: str = "verdict") -> None:
        super().__init__(session)
        self.headline = Headline(name)
        column(self, self.headline)

    def reload(self) -> None:
        obj = self.session.obj
        detail = noted(obj.Problem, obj) if obj.Verdict == BROKEN else summary(obj)
        self.headline.say(chain_icon(obj), f"{verdict_word(obj.Verdict)}. {detail}")


class EarlyVerdict(Verdict):
    """Heads a box that pushes the chain's own out of sight. Such a box says itself why the chain is broken."""

    def __init__(self, session: Session) -> None:
        super().__init__(session, "early verdict")

    def reload(self) -> None:
        super().reload()
        self.setVisible(self.session.obj.Verdict != BROKEN)


class Requirement(Section):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.limits = [LiveField(name, partial(self._set_limit, i)) for i, name in enumerate(("minimum", "maximum"))]
        hints = (translate("DimChain", "min"), translate("DimChain", "max"))
        for field, hint in zip(self.limits, hints, strict=True):
            field.setPlaceholderText(hint)
            field.setMinimumWidth(self.fontMetrics().horizontalAdvance("−00.000"))
            field.setToolTip(translate("DimChain", "The required limit. Leave it empty for a one-sided requirement."))
        self.method = choice("method", self._set_method)
        self.method.addItems([translate("DimChain", "Worst case"), translate("DimChain", "Statistical")])
        self.method.setMinimumContentsLength(max(len(self.method.itemText(i)) for i in range(len(METHODS))))
        self.method.setToolTip(translate("DimChain", "The analysis that gives the verdict"))
        caption = QtWidgets.QLabel(translate("DimChain", "Required"))
        required = row(caption, self.limits[0], QtWidgets.QLabel(".."), self.limits[1], self.method)
        column(self, Verdict(session), Linearity(session), required, FormulaField(session))

    def _stored(self) -> list[float | None]:
        obj = self.session.obj
        return [
            float(getattr(obj, f"Required{side}")) if getattr(obj, f"Has{side}") else None
            for side in ("Minimum", "Maximum")
        ]

    def _set_limit(self, side: int, text: str) -> bool:
        session, limits, other = self.session, self._stored(), self.limits[1 - side]
        # The other limit may have been refused only for being on the wrong side of this one's old value.
        texts = {side: text, **({1 - side: other.text()} if other.refused else {})}
        shown = units(session.obj)
        try:
            for each, typed in texts.items():
                if shown.unit in ("mm", "deg"):
                    limits[each] = shown.read(typed) if typed.strip() else None
                else:
                    limits[each] = typed_number(
                        typed.strip().removesuffix(shown.unit), translate("DimChain", "Required")
                    )
        except DimChainError as error:
            return session.refuse(str(error))
        done = session.edit(api.set_requirement, session.obj, *limits, typing=self)
        if done and other.refused:
            other.accept_text()
        return done

    def _set_method(self, index: int) -> None:
        self.session.edit(api.set_requirement, self.session.obj, *self._stored(), method=METHODS[index])

    def reload(self) -> None:
        obj = self.session.obj
        for field, limit, inwards in zip(self.limits, self._stored(), (UP, DOWN), strict=True):
            field.show_value(*units(obj).field(limit, inwards))
            if units(obj).mark:  # The unit must not be cut off.
                field.setMinimumWidth(self.fontMetrics().horizontalAdvance(f"{field.text()}   "))
        self.method.setCurrentIndex(METHODS.index(obj.Method))
