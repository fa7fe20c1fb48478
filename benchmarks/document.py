"""A document with 100 chains of five links, beside the same model with none. Run `tools/benchmark document`."""

import statistics
import tempfile
import time
from pathlib import Path

import FreeCAD

from dimchain import api

CHAINS, BLOCKS = 100, 5


def seconds(job, repeat=1):
    times = []
    for turn in range(repeat):
        start = time.perf_counter()
        job(turn)
        times.append(time.perf_counter() - start)
    return statistics.median(times)


def model():
    """Piles of blocks that touch. Each chain is the height of five blocks, and shares them with its neighbours."""
    doc = FreeCAD.newDocument()
    doc.UndoMode = 1
    spans = []
    for pile in range(CHAINS // 5):
        blocks = [doc.addObject("Part::Box", "Block") for _ in range(BLOCKS + 4)]
        for level, block in enumerate(blocks):
            block.Placement.Base = FreeCAD.Vector(30 * pile, 0, 10 * level)
        spans += [((low, "Face5"), (high, "Face6")) for low, high in zip(blocks, blocks[BLOCKS - 1 :], strict=False)]
    doc.addObject("Part::Box", "Unrelated").Placement.Base.y = 100
    doc.recompute()
    return doc, spans


def measure(with_chains, folder):
    doc, spans = model()
    times = {}
    if with_chains:
        times["making the chains"] = seconds(lambda _: [api.make_chain(doc, *span, minimum=49) for span in spans])
        assert [(len(obj.Links), obj.Verdict) for obj in api.chains(doc)] == [(BLOCKS, "pass")] * CHAINS
    path = str(Path(folder, f"{doc.Name}{with_chains}.FCStd"))
    times["saving"] = seconds(lambda _: doc.saveAs(path))
    FreeCAD.closeDocument(doc.Name)
    times["opening"] = seconds(lambda _: FreeCAD.openDocument(path))
    doc = FreeCAD.ActiveDocument
    doc.recompute()

    def edit(obj, name):
        return lambda turn: (setattr(obj, name, 11 + turn), doc.recompute())

    times["unrelated edit and recompute"] = seconds(edit(doc.Unrelated, "Height"), 5)
    times["value edit and recompute"] = seconds(edit(doc.Block008, "Height"), 5)
    if with_chains:
        assert float(api.chains(doc)[4].Nominal) == 55
        link = api.links(api.chains(doc)[2])[2]
        times["tolerance edit"] = seconds(lambda turn: api.set_tolerance(link, f"±0.0{turn + 1}"), 5)
    FreeCAD.closeDocument(doc.Name)
    return times


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        bare, full = measure(False, folder), measure(True, folder)
    for name, taken in full.items():
        print(
            f"{name:30}{1000 * taken:8.0f} ms"
            + (f"   without chains {1000 * bare[name]:.0f} ms" if name in bare else "")
        )
