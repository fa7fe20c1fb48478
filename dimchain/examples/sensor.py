"""A metal-film pressure sensor for 5 to 80 kgf/cm², with the chain of Ozhikenov, Mikhailov et al. (2015).

The sensing element's membrane must stand proud of the floor of the bushing's recess, where the contact board
lies. The four axial sizes of that chain are the paper's; the other sizes and the requirement are illustrative.
The parts are cut in half so that the gap can be seen and picked.
"""

import FreeCAD

from .. import api
from ..cad.geometry import DocObject
from .modelling import flat_face, ground, new_assembly, paint, seat, turned_part

TOLERANCES = {"Element.A": "h11", "Element.A1": "±0.05", "Bushing.B": "±0.05", "Bushing.B1": "0/-0.18"}


def build_model(doc: DocObject) -> tuple[tuple[DocObject, str], tuple[DocObject, str]]:
    """Builds the assembly, and returns the two faces of its gap."""
    element = turned_part(
        doc,
        "Element",
        [(2.6, 0), (8, 0), (8, 1.2), (4, 1.2), (4, 13.7), (0, 13.7), (0, 13.2), (2.6, 13.2)],
        {"A": (0, 4), "A1": (0, 2), "Membrane": (6, 5)},
        180,
    )
    return assemble(doc, element)


def assemble(doc: DocObject, element: DocObject) -> tuple[tuple[DocObject, str], tuple[DocObject, str]]:
    """Builds the rest of the sensor round a sensing element, and returns the two faces of its gap."""
    bushing = turned_part(
        doc,
        "Bushing",
        [(4.3, 0), (8, 0), (8, 13.7), (6.6, 13.7), (6.6, 11.4), (4.3, 11.4)],
        {"B1": (0, 2), "B": (4, 3)},
        180,
    )
    outline = [
        (1.5, 0),
        (4.2, 0),
        (5, 0.8),
        (5, 7),
        (11, 7),
        (11, 14),
        (9.6, 14),
        (9.6, 19),
        (8, 19),
        (8, 10),
        (1.5, 10),
    ]
    lengths = {"Chamfer": (0, 2), "Thread": (0, 3), "Collar": (4, 5), "Length": (0, 7), "Bore": (9, 8)}
    housing = turned_part(doc, "Housing", outline, lengths, 180)
    assembly = new_assembly(doc, "Sensor")
    for body, colour in ((housing, (0.72, 0.74, 0.78)), (element, (0.93, 0.78, 0.45)), (bushing, (0.62, 0.76, 0.72))):
        assembly.addObject(body)
        paint(body, colour)
    doc.recompute()
    ground(assembly, housing)
    floor = "HousingProfile.Constraints.Length - HousingProfile.Constraints.Bore"
    seat(assembly, (housing, 10), (element, 0), (housing, 8), floor)
    seat(assembly, (element, 1.2), (bushing, 0), (housing, 8), f"{floor} + ElementProfile.Constraints.A1")
    doc.recompute()
    return (element, flat_face(element, 13.7)), (bushing, flat_face(bushing, 11.4))


def build() -> DocObject:
    """A new document with the sensor and its traced chain. Returns the chain."""
    doc = FreeCAD.newDocument("PressureSensor")
    chain = api.make_chain(doc, *build_model(doc), name="X", minimum=0.85, maximum=1.4)
    for obj, link in zip(api.links(chain), api.to_chain(chain).links, strict=True):
        api.set_tolerance(obj, TOLERANCES[link.name])
    doc.recompute()
    doc.clearUndos()
    return chain
