"""A gearbox output shaft, after the example of Frolov (2019), with two chains that share three links.

Two gears, a spacer and a bearing are stacked on the shaft and held by a retaining ring. The ring must fit its groove
with little play, and the spacer must bear on the gear, clear of the shaft's shoulder. The allowed grades of the first
chain are the paper's; all sizes and the second chain are illustrative. The made parts start at the general
tolerance, with which both chains fail. The parts are cut in half so that the gaps can be seen and picked.
"""

from typing import Any

import FreeCAD

from .. import api
from ..cad.geometry import DocObject
from .modelling import Point, flat_face, ground, new_assembly, paint, seat, turned_part

Picks = tuple[tuple[DocObject, str], tuple[DocObject, str]]

BOUGHT = {"Bearing.Width": "0/-0.12", "Ring.Thickness": "0/-0.06"}
DESIGNS: dict[str, dict[str, Any]] = {
    "Shaft.Groove": {"grades": (7, 14)},
    "Shaft.Step": {"grades": (8, 14)},
    "Shaft.Seat": {"grades": (8, 14)},
    "Wheel.Hub": {"grades": (7, 8)},
    "Pinion.Hub": {"grades": (7, 8)},
    "Spacer.Length": {"grades": (7, 14), "compensating": True},
    **{name: {"fixed": True} for name in BOUGHT},
}


def _shaft(doc: DocObject) -> DocObject:
    outline: list[Point] = [(0, 0), (20, 0), (20, 20), (28, 20), (28, 30), (22.5, 30), (22.5, 101), (20, 101)]
    outline += [(20, 129.6), (18.75, 129.6), (18.75, 132), (20, 132), (20, 140), (0, 140)]
    lengths = {"Journal": (0, 2), "Step": (0, 4), "Seat": (0, 6), "Groove": (0, 10), "Slot": (9, 10), "Length": (0, 12)}
    return turned_part(doc, "Shaft", outline, lengths, 180)


def _gear(doc: DocObject, name: str, radius: float, hub: float) -> DocObject:
    """A blank, without its teeth."""
    outline = [(22.5, 0), (32, 0), (32, 5), (radius, 5), (radius, hub - 5), (32, hub - 5), (32, hub), (22.5, hub)]
    return turned_part(doc, name, outline, {"Hub": (0, 6), "Boss": (0, 2), "Face": (3, 4)}, 180)


def _ring(doc: DocObject, name: str, bore: float, radius: float, title: str, width: float) -> DocObject:
    return turned_part(doc, name, [(bore, 0), (radius, 0), (radius, width), (bore, width)], {title: (0, 2)}, 180)


def build_model(doc: DocObject) -> tuple[Picks, Picks]:
    """Builds the assembly, and returns the faces of the ring's play and of the spacer's clearance."""
    shaft, wheel, pinion = _shaft(doc), _gear(doc, "Wheel", 64, 40), _gear(doc, "Pinion", 46, 32)
    spacer, bearing = _ring(doc, "Spacer", 20, 26, "Length", 10), _ring(doc, "Bearing", 20, 40, "Width", 18)
    ring = _ring(doc, "Ring", 18.75, 24, "Thickness", 1.75)
    assembly = new_assembly(doc, "Gearbox")
    steel, brass, green, blue = (0.72, 0.74, 0.78), (0.93, 0.78, 0.45), (0.62, 0.76, 0.72), (0.6, 0.68, 0.85)
    colours = {shaft: steel, wheel: brass, pinion: green, spacer: brass, bearing: blue, ring: (0.45, 0.45, 0.5)}
    for body, colour in colours.items():
        assembly.addObject(body)
        paint(body, colour)
    doc.recompute()
    ground(assembly, shaft)
    base, height = (shaft, 30.0), "ShaftProfile.Constraints.Step"
    stack = (
        (wheel, 22.5, "Hub", 40),
        (pinion, 22.5, "Hub", 32),
        (spacer, 20, "Length", 10),
        (bearing, 20, "Width", 18),
    )
    for part, bore, title, length in stack:
        seat(assembly, base, (part, 0), (shaft, bore), height)
        base, height = (part, length), f"{height} + {part.Name}Profile.Constraints.{title}"
    height = "ShaftProfile.Constraints.Groove - RingProfile.Constraints.Thickness"
    seat(assembly, (shaft, 132), (ring, 1.75), (shaft, 18.75), height)
    doc.recompute()
    play = (bearing, flat_face(bearing, 18)), (ring, flat_face(ring, 0))
    return play, ((shaft, flat_face(shaft, 101)), (spacer, flat_face(spacer, 0)))


def build() -> DocObject:
    """A new document with the shaft and its two traced chains. Returns the ring's chain."""
    doc = FreeCAD.newDocument("GearboxShaft")
    play, clearance = build_model(doc)
    chains = [
        api.make_chain(doc, *play, name="Ring play", minimum=0.15, maximum=0.75),
        api.make_chain(doc, *clearance, name="Spacer clearance", minimum=0.8, maximum=1.1),
    ]
    for chain in chains:
        for obj, link in zip(api.links(chain), api.to_chain(chain).links, strict=True):
            api.set_tolerance(obj, BOUGHT.get(link.name))
            api.set_design(obj, **DESIGNS[link.name])
    chains[1].Visibility = False  # The labels of both would leave no room for the model.
    doc.recompute()
    doc.clearUndos()
    return chains[0]
