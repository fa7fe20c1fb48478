"""A diaphragm's sizes, pressure and material in its panel."""

from functools import partial

from ... import api
from ...cad.elasticity import part_material
from ...cad.geometry import DocObject
from ...core.errors import DimChainError
from ...models.diaphragm.sizing import Diaphragm
from ...objects.diaphragm import FREE, HELD, binding, share
from ...objects.units import plain, units
from ..qt import QtWidgets, translate
from ..selection import picked_dimension
from .fields import LiveField, button, choice, row, typed_number
from .session import Section, Session

_SIZES = {"radius": "Radius", "centre_radius": "CentreRadius", "thickness": "Thickness"}


class DiaphragmSession(Session):
    """`found` is None while the diaphragm has no results."""

    found: Diaphragm | None = None

    def solve(self) -> None:
        self.found = None
        if not self.obj.Problem:
            try:
                self.found = api.to_diaphragm(self.obj)
            except DimChainError as error:
                self.error = str(error)


class DiaphragmSection(Section):
    session: DiaphragmSession


class Inputs(DiaphragmSection):
    def __init__(self, session: DiaphragmSession) -> None:
        super().__init__(session)
        self.rows = form = QtWidgets.QFormLayout(self)
        form.setContentsMargins(0, 0, 0, 0)
        self.fields: dict[str, LiveField] = {}
        self.binders: dict[str, QtWidgets.QToolButton] = {}
        captions = (
            translate("DimChain", "Radius"),
            translate("DimChain", "Centre's radius"),
            translate("DimChain", "Thickness"),
        )
        tip = translate("DimChain", "Follows a dimension of the selected sketch or feature. A diameter is halved.")
        for key, caption in zip(_SIZES, captions, strict=True):
            self.binders[key] = binder = button("", tip, partial(self._bind, key), f"bind {key}")
            binder.setSizePolicy(QtWidgets.QSizePolicy.Fixed, QtWidgets.QSizePolicy.Fixed)
            form.addRow(caption, row(self._field(key, units(session.obj, "mm").name), binder))
        form.addRow(translate("DimChain", "Pressure"), self._field("pressure", "5..80 kgf/cm², 8 MPa, 80 bar, 90 psi"))
        self.centre = choice("centre", self._set_centre)
        self.centre.addItems(
            [translate("DimChain", "held, as by a force sensor"), translate("DimChain", "free to travel")]
        )
        form.addRow(translate("DimChain", "Centre"), self.centre)
        self.material, self._names = choice("material", self._set_material), api.diaphragm_materials()
        self._materials: list[str | DocObject] = []
        form.addRow(translate("DimChain", "Material"), self.material)
        form.addRow(translate("DimChain", "Modulus E"), self._field("modulus", "200 GPa"))
        shear = self._field("poisson", "μ"), self._field("shear_modulus", "G")
        form.addRow(translate("DimChain", "μ or G"), row(*shear))
        strength = self._field("yield_stress", "785 MPa"), self._field("safety", "")
        form.addRow(translate("DimChain", "Yield, safety"), row(*strength))

    def _field(self, key: str, example: str) -> LiveField:
        self.fields[key] = field = LiveField(key, lambda text: self.session.attempt(lambda: self._type(key, text)))
        such_as = example[:1].isdigit()
        field.setPlaceholderText(translate("DimChain", "such as {}").format(example) if such_as else example)
        return field

    def _type(self, key: str, text: str) -> None:
        value: str | float | None = text
        if key in _SIZES:
            value = units(self.session.obj, "mm").read(text) if text.strip() else None
        elif key == "safety":
            value = typed_number(text, translate("DimChain", "The safety factor"))
        self.session.call(api.set_diaphragm, self.session.obj, typing=key, **{key: value})

    def _bind(self, key: str) -> None:
        obj, size = self.session.obj, _SIZES[key]

        def toggle() -> None:
            value = float(getattr(obj, size)) if binding(obj, size) else picked_dimension()
            self.session.call(api.set_diaphragm, obj, **{key: value})
            self.fields[key].accept_text()

        self.session.attempt(toggle)

    def _set_centre(self, index: int) -> None:
        self.session.edit(api.set_diaphragm, self.session.obj, centre=(HELD, FREE)[index])

    def _set_material(self, index: int) -> None:
        if index:
            self.session.edit(api.set_diaphragm, self.session.obj, material=self._materials[index - 1])

    def reload(self) -> None:
        obj = self.session.obj
        for key, size in _SIZES.items():
            term, field, value = binding(obj, size), self.fields[key], float(getattr(obj, size))
            text, exact = units(obj, "mm").field(value or None)
            field.show_value(f"{text} = {'½ ' * (share(size, term) < 1)}{term.name}" if term else text, exact)
            field.setReadOnly(bool(term))
            field.setToolTip(term.name if term else "")
            self.binders[key].setText(translate("DimChain", "Unbind") if term else translate("DimChain", "Bind"))
        for key in ("pressure", "modulus", "poisson", "shear_modulus", "yield_stress"):
            self.fields[key].show_value(getattr(obj, key.title().replace("_", "")))
        self.fields["safety"].show_value(plain(obj.Safety))
        self.centre.setCurrentIndex({HELD: 0, FREE: 1}.get(obj.Centre, -1))
        owners = filter(None, (getattr(obj, f"{size}Owner") for size in _SIZES.values()))
        parts = {material.Name: owner for owner in owners if (material := part_material(owner)) is not None}
        self._materials = [*parts.values(), *self._names]
        self.material.clear()
        self.material.addItem(obj.Material or translate("DimChain", "typed"))
        self.material.addItems([translate("DimChain", "the part's: {}").format(name) for name in parts] + self._names)
