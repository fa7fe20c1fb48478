"""Saves a document with every kind of stored object, and the sensor. `tools/store-documents` starts it."""

import os
import tempfile
import time
import traceback
import zipfile
from pathlib import Path

import FreeCAD

from dimchain import api
from dimchain.examples import sensor
from window import QtCore, settle


def _typed(doc, name, *links):
    chain = api.make_chain(doc, name=name)
    return chain, [api.add_link(chain, size, ratio, title) for title, size, ratio in links]


def _block(doc):
    box = doc.addObject("Part::Box", "Block")
    box.Length, box.Width, box.Height = 30, 20, 10
    doc.recompute()
    height = api.make_chain(doc, (box, "Face5"), (box, "Face6"), name="Height", minimum=9.9)
    api.set_tolerance(api.links(height)[0], "+0.1/-0.05")
    play, (slot,) = _typed(doc, "Play", ("Slot", "30.5 H11", 1))
    api.set_tolerance(api.add_link(play, (box, "Length"), -1), "±0.1")
    api.set_requirement(play, 0.3, 0.7)
    api.set_design(slot, grades="8-12", letters="H")
    return height


def _drawing(doc, chain):
    page = doc.addObject("TechDraw::DrawPage", "Page")
    page.Template = doc.addObject("TechDraw::DrawSVGTemplate", "Template")
    view = doc.addObject("TechDraw::DrawViewPart", "View")
    page.addView(view)
    view.Source, view.Direction, view.XDirection = [doc.Block], (0, -1, 0), (1, 0, 0)
    view.ScaleType, view.Scale = "Custom", 1.0
    doc.recompute()
    end = time.monotonic() + 30
    while not view.getVisibleEdges() and time.monotonic() < end:
        settle(0.05)
    settle(0.3)
    upright = next(f"Edge{i}" for i in range(4) if abs(view.getEdgeBySelection(f"Edge{i}").Length - 10) < 1e-6)
    dimension = doc.addObject("TechDraw::DrawViewDimension", "Dimension")
    dimension.Type, dimension.References2D = "DistanceY", [(view, upright)]
    page.addView(dimension)
    doc.recompute()
    api.tie_to_drawing(api.links(chain)[0], dimension)
    api.write_to_drawings(chain)
    api.place_on_page(chain, page)


def _frames(doc):
    jig, panel = (doc.addObject("App::Part", name) for name in ("Jig", "Panel"))
    pin = jig.newObject("PartDesign::CoordinateSystem", "Pin")
    edge = panel.newObject("PartDesign::CoordinateSystem", "Edge")
    edge.Placement.Base = FreeCAD.Vector(500, 0, 0)
    doc.recompute()
    step = api.make_spatial_chain(doc, "Step")
    locator, tip = api.add_frame(step, pin, ry="±0.02°"), api.add_frame(step, edge, z="±0.1")
    api.locate_part(step, "Panel", on=locator, stage=1)
    api.set_deviation(step, "", tip, "z")


def build(files):
    """The document. `files` is a folder for the exchange files, one of which it imports."""
    doc = FreeCAD.newDocument("Stored")
    api.set_general_tolerance(doc, "f")
    height = _block(doc)

    ramp, _ = _typed(doc, "Ramp", ("L", "20 ±0.1", 1), ("t", "30° ±0.5°", 0))
    api.set_formula(ramp, "L * sin(radians(t))", unit="mm")
    stack, _ = _typed(doc, "Stack", ("Housing", "12 ±0.1", 1))
    api.nest_chain(stack, ramp, ratio=-1)

    varied, (first, second) = _typed(doc, "Varied", ("A", "50 ±0.1", 1), ("B", "20 ±0.05", -1))
    api.set_distribution(first, "uniform")
    api.correlate([first, second], 0.5)
    api.add_source(varied, "parallelism", tolerance=0.04, length=16, arm=8)
    api.set_requirement(varied, 29.8, 30.2, method="Statistical")
    heated, (bar,) = _typed(doc, "Heated", ("Bar", "100 ±0.1", 1))
    api.set_temperature(heated, 20, 120)
    api.set_expansion(bar, 10)

    slider = api.make_linkage(doc, "slider-crank", crank=30, rod=100, offset=0, angle=90)
    slider.Title = "Slider"
    _frames(doc)
    api.edit_laminate(api.make_laminate(doc, "2 × 0.25 ±0.02", name="Cover"), binder="0.01 * viscosity / pressure")
    steel = {"yield_stress": "80 kgf/mm²", "modulus": "20000 kgf/mm²", "poisson": 0.22, "safety": 2}
    sizes = {"radius": 10, "centre_radius": 5, "thickness": 1.2}
    plate = api.make_diaphragm(doc, pressure="5..80 kgf/cm²", centre="free", **sizes, **steel)
    api.make_diaphragm_chain(plate, "travel").Title = "Travel"
    doc.recompute()

    api.export_chains(api.chains(doc)[:2], files / "chains.xml", note=print)
    api.export_chains(api.chains(doc), files / "chains.json", note=print)
    api.export_chains(stack, files / "one.json", note=print)
    api.import_chains(doc, files / "one.json")[0].Title = "Imported"
    (files / "one.json").unlink()
    _drawing(doc, height)
    doc.recompute()
    return doc


def save(doc, path):
    with tempfile.TemporaryDirectory() as folder:
        doc.saveAs(str(Path(folder, path.name)))
        with zipfile.ZipFile(doc.FileName) as saved, zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as kept:
            for name in saved.namelist():
                if not name.startswith("thumbnails/"):
                    kept.writestr(name, saved.read(name), compresslevel=9)


def main():
    try:
        folder = Path(os.environ["DIMCHAIN_STORED"])
        release = ".".join(FreeCAD.Version()[:2])
        save(build(folder), folder / f"kinds-{release}.FCStd")
        save(sensor.build().Document, folder / f"sensor-{release}.FCStd")
    except Exception:  # noqa: BLE001 - FreeCAD would print it and carry on.
        os.write(2, traceback.format_exc().encode())
        os._exit(1)
    os._exit(0)


QtCore.QTimer.singleShot(500, main)
