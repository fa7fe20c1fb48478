"""A composite wing box in its assembly jig, after the case of Pasechnyk and Khmurenko.

The lower panel and the skeleton of spars and ribs go into the jig first. The upper panel then takes its place from
the jig's contour boards, so all errors meet in the gap above the ribs, which a liquid shim fills. The chain is that
gap's deviation at the tip rib. All sizes, tolerances and the binder formula are illustrative.

x runs along the span, y from the front spar to the rear, and z up from the lower panel's outer face.
"""

import FreeCAD
import Part
from FreeCAD import Placement, Rotation, Vector

from .. import api
from ..cad.geometry import DocObject, Shape

SPAN, ROOT_CHORD, TIP_CHORD, HEIGHT, FLANGE, SHIM = 1200, 460, 340, 150, 40, 0.8
RIBS = {"Root rib": 60, "Middle rib": 600, "Tip rib": 1140}
ROOT, TIP = RIBS["Root rib"], RIBS["Tip rib"]
_CARBON, _SPAR, _ALUMINIUM, _STEEL = (0.25, 0.28, 0.32), (0.36, 0.33, 0.28), (0.72, 0.8, 0.62), (0.9, 0.68, 0.25)


def _chord(x: float) -> float:
    return ROOT_CHORD + (TIP_CHORD - ROOT_CHORD) * x / SPAN


def _box(x: float, y: float, z: float, length: float, width: float, height: float) -> Shape:
    return Part.makeBox(length, width, height, Vector(x, y, z))


def _along(section: list[tuple[float, float]], share: float | list[float]) -> Shape:
    """A (y, z) section drawn along the span, each corner offset by its share of the chord."""
    shares = share if isinstance(share, list) else [share] * len(section)
    ends = [[Vector(x, y + _chord(x) * s, z) for (y, z), s in zip(section, shares, strict=True)] for x in (0, SPAN)]
    return Part.makeLoft([Part.makePolygon([*points, points[0]]) for points in ends], True, True)


def _stringers(z: float, up: int, half: float, height: float) -> list[Shape]:
    section = [(-half, z), (half, z), (half, z + up * height), (-half, z + up * height)]
    return [_along(section, share) for share in (0.27, 0.5, 0.73)]


def _panel(outer: float, inner: float) -> Shape:
    skin = _along([(-15, outer), (15, outer), (15, inner), (-15, inner)], [0, 1, 1, 0])
    return Part.makeCompound([skin, *_stringers(inner, 1 if inner > outer else -1, 1.5, 18)])


def _spar(low: float, high: float, wall: float, rear: bool) -> Shape:
    """A channel whose flanges point into the box."""
    half = [(0, 0), (FLANGE, 0), (FLANGE, wall), (wall, wall)]
    section = [*((y, low + z) for y, z in half), *((y, high - z) for y, z in reversed(half))]
    return _along([(-y if rear else y, z) for y, z in section], float(rear))


def _rib(x: float, low: float, high: float, wall: float) -> Shape:
    """A machined web with flanges, lightening holes and cut-outs for the stringers."""
    chord, depth = _chord(x + 10), high - low
    between = _box(x - 10, FLANGE + 2, low, 20, chord - 2 * FLANGE - 4, depth)
    rib = between.fuse(_box(x - 10, wall, low + wall, 20, chord - 2 * wall, depth - 2 * wall))
    cuts = [
        _box(side, wall + 3, low + wall + 3, 10, chord - 2 * wall - 6, depth - 2 * wall - 6) for side in (x - 11, x + 1)
    ]
    for share in (0.27, 0.5, 0.73):
        y = _chord(x) * share
        cuts.append(Part.makeCylinder(30, 30, Vector(x - 15, y, (low + high) / 2), Vector(1, 0, 0)))
        cuts += [_box(x - 15, y - 6, z, 30, 12, 22) for z in (low - 1, high - 21)]
    return rib.cut(cuts).removeSplitter()


def _jig() -> Shape:
    """Two beams, and at two stations a cradle, two posts and a contour board."""
    members = [_box(-40, y, -130, SPAN + 80, 60, 70) for y in (-110, ROOT_CHORD + 50)]
    for x in (200, 900):
        members += [_box(x, -110, z, 25, ROOT_CHORD + 220, 60) for z in (-60, HEIGHT)]
        members += [_box(x + 25, y, -60, 40, 40, HEIGHT + 120) for y in (-100, ROOT_CHORD + 60)]
    return Part.makeCompound(members)


def _part(
    parent: DocObject, label: str, shape: Shape | None = None, colour: tuple[float, ...] = (), clear: int = 0
) -> DocObject:
    add = parent.newObject if hasattr(parent, "Group") else parent.addObject
    part = add("App::Part", label.title().replace(" ", ""))
    part.Label = label
    if shape:
        solid = part.newObject("Part::Feature", f"{part.Name}Solid")
        solid.Shape = shape
        if solid.ViewObject:
            solid.ViewObject.ShapeColor, solid.ViewObject.Transparency = colour, clear
    return part


def _add_frame(chain: DocObject, part: DocObject, name: str, at: tuple[float, ...], **more: object) -> str:
    system = part.newObject("PartDesign::CoordinateSystem", "Frame")
    system.Label, system.Placement = f"{part.Label}: {name}", Placement(Vector(*at), Rotation())
    system.Visibility = False
    return api.add_frame(chain, system, name, **more)  # type: ignore[arg-type]


def build() -> DocObject:
    """A new document with the wing box, its two laminates and its spatial chain. Returns that chain."""
    doc = FreeCAD.newDocument("WingBox")
    skin = api.make_laminate(doc, "12 × 0.25 ±0.02", name="Skin")
    web = api.make_laminate(doc, "10 × 0.37 ±0.025", name="Spar wall")
    low, wall = float(skin.Nominal), float(web.Nominal)
    high = HEIGHT - low - SHIM

    jig = _part(doc, "Jig", _jig(), _STEEL)
    lower = _part(doc, "Lower panel", _panel(0, low), _CARBON)
    skeleton = _part(doc, "Skeleton")
    spar = _part(skeleton, "Front spar", _spar(low, high, wall, rear=False), _SPAR)
    _part(skeleton, "Rear spar", _spar(low, high, wall, rear=True), _SPAR)
    ribs = {name: _part(skeleton, name, _rib(x, low, high, wall), _ALUMINIUM) for name, x in RIBS.items()}
    upper = _part(doc, "Upper panel", _panel(HEIGHT, HEIGHT - low), _CARBON, clear=65)

    chain, middle = api.make_spatial_chain(doc, "Shim gap"), _chord(TIP) / 2
    setting = {"z": "±0.1", "rx": "±0.01°", "ry": "±0.005°"}
    cradle = _add_frame(chain, jig, "Cradle", (212, 230, 0), **setting)
    board = _add_frame(chain, jig, "Board", (212, 230, HEIGHT), x="±0.15", y="±0.15", **setting)

    outer = _add_frame(chain, lower, "Outer face", (212, 230, 0))
    seat = _add_frame(chain, lower, "Spar seat", (ROOT, 20, low), on=outer, y="±0.2", z=skin, rz="±0.01°")
    api.locate_part(chain, "Lower panel", cradle, outer, stage=1)

    foot = _add_frame(chain, spar, "Foot", (ROOT, 20, low))
    # The angle of a cured channel springs in, and the rib's length makes that a height.
    corner = (TIP, wall, low + wall)
    rib_seat = _add_frame(chain, spar, "Rib seat", corner, on=foot, x="±0.3", z=web, rx="±0.08°")
    heel = _add_frame(chain, ribs["Tip rib"], "Heel", corner)
    top = _add_frame(chain, ribs["Tip rib"], "Top", (TIP, middle, high), on=heel, z="±0.1")
    api.locate_part(chain, "Skeleton/Tip rib", rib_seat, heel)
    api.locate_part(chain, "Skeleton", seat, foot, stage=1)

    outer = _add_frame(chain, upper, "Outer face", (212, 230, HEIGHT))
    contour = _add_frame(chain, upper, "Tip contour", (TIP, middle, HEIGHT), on=outer, z="±0.25")
    inner = _add_frame(chain, upper, "Inner face", (TIP, middle, HEIGHT - low), on=contour, z=(skin, -1))
    api.locate_part(chain, "Upper panel", board, outer, stage=2)

    doc.recompute()
    api.set_requirement(chain, -0.6, 0.6, method="Statistical")
    api.set_deviation(chain, top, inner, "z")
    doc.clearUndos()
    return chain
