"""The pressure sensor with a rigid centre on its membrane, and an overload stop on the element's rim.

From 5 to 80 kgf/cm² the membrane must stay clear of the stop, yet be near enough to land on it before it yields.
That leaves about 0.01 mm for the tolerances, so the three sizes of the gap are lapped. The membrane's thickness is
one of them, and sets the travel too. All sizes but those of the chain X are illustrative, as is the hardened steel.
"""

import FreeCAD

from .. import api
from ..cad.geometry import DocObject
from . import sensor
from .modelling import flat_face, paint, seat, turned_part

TOLERANCES = {
    **sensor.TOLERANCES,
    "Element.Rim": "±0.0015",
    "Element.Membrane": "±0.0015",
    "Stop.Boss": "±0.001",
    "Element.Chamber": "±0.01",
    "Element.Centre": "±0.01",
}
_RIM = 13.913


def _element(doc: DocObject) -> tuple[DocObject, DocObject]:
    """The body and its sketch."""
    outside = [(3.2, 0), (8, 0), (8, 1.2), (4, 1.2), (4, _RIM), (3.2, _RIM), (3.2, 13.7), (0, 13.7)]
    inside = [(0, 12.4), (1.5, 12.4), (1.5, 13.4), (3.2, 13.4)]
    lengths = {"A": (0, 7), "A1": (0, 2), "Membrane": (10, 7), "Rim": (10, 4), "CentreHeight": (8, 10)}
    body = turned_part(doc, "Element", [*outside, *inside], lengths, 180)
    sketch = body.Tip.Profile[0]
    for index, constraint in enumerate(sketch.Constraints):
        if constraint.Type == "DistanceX" and (name := {0: "Chamber", 10: "Centre"}.get(constraint.Second)):
            sketch.renameConstraint(index, name)
    return body, sketch


def build() -> DocObject:
    """A new document with the sensor, its diaphragm and their chains. Returns the chain of the gap to the stop."""
    doc = FreeCAD.newDocument("OverloadStop")
    element, sketch = _element(doc)
    picks = sensor.assemble(doc, element)
    outline = [(0, 0), (1.5, 0), (1.5, 0.2), (4, 0.2), (4, 1.7), (0, 1.7)]
    stop = turned_part(doc, "Stop", outline, {"Boss": (0, 2), "Plate": (2, 4)}, 180)
    assembly = element.getParentGeoFeatureGroup()
    assembly.addObject(stop)
    paint(stop, (0.8, 0.55, 0.5))
    doc.recompute()
    # By number: an expression reads the name A as amperes.
    top = [each.Name for each in sketch.Constraints].index("A")
    rim = f"ElementProfile.Constraints[{top}] - ElementProfile.Constraints.Membrane + ElementProfile.Constraints.Rim"
    height = f"Element.Placement.Base.z + {rim} - StopProfile.Constraints.Boss"
    seat(assembly, (element, _RIM), (stop, 0.2), (element, 4), height)
    doc.recompute()

    board = api.make_chain(doc, *picks, name="X", minimum=0.85, maximum=1.4)
    board.Visibility = False
    # The membrane yields at a travel of 0.018 mm.
    gap = api.make_chain(doc, picks[0], (stop, flat_face(stop, 0)), name="Stop gap", minimum=0.001, maximum=0.017)
    diaphragm = api.make_diaphragm(
        doc,
        radius=(sketch, "Chamber"),
        centre_radius=(sketch, "Centre"),
        thickness=(sketch, "Membrane"),
        pressure="5..80 kgf/cm²",
        centre="free",
        modulus="200 GPa",
        poisson=0.3,
        yield_stress=1170,
        safety=2,
    )
    travel = api.add_travel(gap, diaphragm).Chain
    stress = api.make_diaphragm_chain(diaphragm, "stress")
    travel.Visibility = stress.Visibility = False
    links = {link.Proxy.term(link).name: link for chain in (board, gap, travel) for link in chain.Links}
    for name, link in links.items():
        api.set_tolerance(link, TOLERANCES[name])
    doc.recompute()
    doc.clearUndos()
    return gap
