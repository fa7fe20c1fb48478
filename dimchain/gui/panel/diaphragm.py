"""The diaphragm's task panel: its verdict, its results, and what can be made of it."""

from functools import partial

from ... import api
from ...cad.geometry import DocObject
from ...core.errors import DimChainError
from ...models.diaphragm.pressure import format_pressure, significant
from ...objects.base import expect, is_a
from ...objects.diaphragm import FREE, HELD, Diaphragm
from ...objects.diaphragm_model import FORCE, STRESS, TRAVEL, DiaphragmModel, chains_of
from ...objects.units import local, noted, units
from ...objects.upkeep import nested_links, outer_chains
from ...solvers.verdict import BROKEN, FAIL, UNCHECKED
from ..qt import QtWidgets, icon, plain_label, translate
from ..style import VERDICT_ICONS, verdict_word
from ..tables import fit_height
from ..task import open_step
from .diaphragm_inputs import DiaphragmSection, DiaphragmSession, Inputs
from .diaphragm_plot import RatioPlot
from .fields import Headline, button, choice, column, row, typed_number
from .plain_table import fill, plain_table
from .session import SessionTask


def verdict_icon(obj: DocObject) -> str:
    if obj.Warnings and obj.Verdict != FAIL:
        return "doubt"
    return "diaphragm" if obj.Verdict == UNCHECKED else VERDICT_ICONS.get(obj.Verdict, "diaphragm")


class Verdict(DiaphragmSection):
    def __init__(self, session: DiaphragmSession) -> None:
        super().__init__(session)
        self.headline = Headline("verdict", bold=False)
        column(self, self.headline)

    def reload(self) -> None:
        obj = self.session.obj
        if obj.Verdict == BROKEN:
            text = noted(obj.Problem, obj)
        elif obj.Verdict == UNCHECKED:
            text = translate("DimChain", "Say whether the centre is held or free.")
        else:
            text = translate("DimChain", "{} at the nominal sizes: {} MPa of the allowable {} MPa.").format(
                verdict_word(obj.Verdict), local(significant(obj.Stress)), local(significant(obj.AllowableStress))
            )
        self.headline.say(verdict_icon(obj), "\n".join([text, *obj.Warnings]))


class Sizing(DiaphragmSection):
    def __init__(self, session: DiaphragmSession) -> None:
        super().__init__(session)
        self.keep = choice("keep", lambda _: self.reload())
        self.keep.addItems(
            [
                translate("DimChain", "at this radius"),
                translate("DimChain", "at this thickness"),
                translate("DimChain", "for a force, in N"),
            ]
        )
        self.keep.setSizeAdjustPolicy(QtWidgets.QComboBox.AdjustToContents)
        self.force, self.error = QtWidgets.QLineEdit(), plain_label()
        self.force.setObjectName("force")
        self.error.setObjectName("error")
        optimise = button(
            translate("DimChain", "Optimise"),
            translate("DimChain", "Gives the centre the radius of greatest force. A bound size changes in the model."),
            lambda: session.edit(api.optimise_diaphragm, session.obj),
            "optimise",
        )
        size = button(
            translate("DimChain", "Size"),
            translate("DimChain", "Finds the sizes that just carry the pressure. Bound sizes change in the model."),
            lambda: session.attempt(self._size),
            "size",
        )
        body = button(
            translate("DimChain", "Make body"),
            translate("DimChain", "Makes a parametric body, and binds the typed sizes to its sketch."),
            lambda: session.edit(api.make_diaphragm_body, session.obj),
            "body",
        )
        column(self, self.error, row(size, self.keep, self.force), row(optimise, body))

    def _size(self) -> None:
        session, index = self.session, self.keep.currentIndex()
        if index < 2:
            session.call(api.resize_diaphragm, session.obj, ("radius", "thickness")[index])
        elif (force := typed_number(self.force.text(), translate("DimChain", "Force"))) is None:
            raise DimChainError(translate("DimChain", "Type the force first."))
        else:
            session.call(api.resize_diaphragm, session.obj, force=force)

    def reload(self) -> None:
        self.force.setVisible(self.keep.currentIndex() == 2)
        self.error.setText(noted(self.session.error, self.session.obj))
        self.error.setVisible(bool(self.session.error))


class Figures(DiaphragmSection):
    """The results of the chosen case, and the plot."""

    def __init__(self, session: DiaphragmSession) -> None:
        super().__init__(session)
        self.setWindowTitle(translate("DimChain", "Results"))
        self.setWindowIcon(icon("diaphragm"))
        headings = [translate("DimChain", "At the greatest pressure"), translate("DimChain", "Value")]
        self.table, self.plot = plain_table("figures", headings), RatioPlot()
        column(self, self.table, self.plot)

    def reload(self) -> None:
        obj, found = self.session.obj, self.session.found
        scale, length = units(obj, "mm").scale, units(obj, "mm").name
        rows: list[tuple[str, float, str]] = []
        if found:
            rows += [
                (translate("DimChain", "Radius ratio"), found.radius_ratio, ""),
                (translate("DimChain", "Thickness over ring width"), found.slenderness, ""),
                (translate("DimChain", "Poisson's ratio"), found.poisson, ""),
            ]
        if found and obj.Centre == HELD:
            rows += [
                (translate("DimChain", "Stress at the inner edge"), found.inner_stress, "MPa"),
                (translate("DimChain", "Stress at the outer edge"), found.outer_stress, "MPa"),
                (translate("DimChain", "Ring force"), found.ring_force, "N"),
                (translate("DimChain", "Disc force"), found.disc_force, "N"),
                (translate("DimChain", "Total force"), found.total_force, "N"),
                (translate("DimChain", "Effective area"), found.effective_area / scale**2, f"{length}²"),
                (translate("DimChain", "Bulge of the ring"), (found.bulge or 0.0) / scale, length),
            ]
        elif found and obj.Centre == FREE:
            rows += [
                (translate("DimChain", "Stress at both edges"), found.free_stress, "MPa"),
                (translate("DimChain", "Travel"), (found.travel or 0.0) / scale, length),
                (translate("DimChain", "Stiffness at the centre"), (found.stiffness or 0.0) * scale, f"N/{length}"),
            ]
        cells = [[name, f"{local(significant(value))} {unit}".strip()] for name, value, unit in rows]
        chosen = found if obj.Centre in (HELD, FREE) else None
        if chosen:
            limit = chosen.free_allowable_pressure if obj.Centre == FREE else chosen.allowable_pressure
            cells.insert(0, [translate("DimChain", "Allowable pressure"), local(format_pressure(limit, obj.Pressure))])
        fill(self.table, cells)
        fit_height(self.table, len(cells))
        self.table.setVisible(bool(cells))
        self.plot.show_diaphragm(chosen, obj.Centre == FREE)


class Chains(DiaphragmSection):
    def __init__(self, session: DiaphragmSession) -> None:
        super().__init__(session)
        self.setWindowTitle(translate("DimChain", "In chains"))
        self.setWindowIcon(icon("dimchain"))
        tip = translate("DimChain", "Makes a chain of the toleranced sizes with this closing value.")
        texts = {
            FORCE: translate("DimChain", "Force chain"),
            STRESS: translate("DimChain", "Stress chain"),
            TRAVEL: translate("DimChain", "Travel chain"),
        }
        self.buttons = {
            key: button(text, tip, partial(session.edit, api.make_diaphragm_chain, session.obj, key), f"{key} chain")
            for key, text in texts.items()
        }
        self.gaps, self.made = choice("travel into", self._add), plain_label()
        self.made.setObjectName("chains")
        self._options: list[tuple[DocObject, int]] = []
        column(self, row(*self.buttons.values()), self.gaps, self.made)

    def _add(self, index: int) -> None:
        if index:
            chain, ratio = self._options[index - 1]
            self.session.edit(api.add_travel, chain, self.session.obj, ratio)

    def reload(self) -> None:
        obj, ready = self.session.obj, self.session.found is not None
        cases = {FORCE: (HELD,), STRESS: (HELD, FREE), TRAVEL: (FREE,)}
        for key, widget in self.buttons.items():
            widget.setEnabled(ready and obj.Centre in cases[key])
        own = chains_of(obj)
        users = [outer for chain in own for link in nested_links(chain) for outer in outer_chains(link)]
        stacks = [each for each in api.chains(obj.Document) if each.Unit == "mm" and each not in users]
        self._options = [(each, sign) for each in stacks if not is_a(each.Model, DiaphragmModel) for sign in (-1, 1)]
        words = {-1: translate("DimChain", "The travel closes {}"), 1: translate("DimChain", "The travel opens {}")}
        self.gaps.clear()
        self.gaps.addItem(translate("DimChain", "Add the travel to a gap…"))
        self.gaps.addItems([words[sign].format(chain.Title or chain.Name) for chain, sign in self._options])
        self.gaps.setEnabled(ready and obj.Centre == FREE and bool(self._options))
        self.made.setText("\n".join(chain.Label for chain in dict.fromkeys([*own, *users])))


class DiaphragmPanel(SessionTask):
    def __init__(self, obj: DocObject) -> None:
        session = DiaphragmSession(obj)
        super().__init__(session)
        main = QtWidgets.QWidget()
        main.setWindowTitle(translate("DimChain", "Diaphragm"))
        main.setWindowIcon(icon("diaphragm"))
        column(main, Verdict(session), Inputs(session), Sizing(session))
        self.form = [main, Figures(session), Chains(session)]
        session.reload()


def edit_diaphragm(obj: DocObject) -> None:
    expect(obj, Diaphragm, "diaphragm")
    with open_step(translate("DimChain", "Edit diaphragm")):
        DiaphragmPanel(obj).show()
