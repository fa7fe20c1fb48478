"""Traces seeded face pairs in other people's models, and checks the ratios against really changing the dimensions."""

import random
import shutil
from collections import Counter, defaultdict
from dataclasses import dataclass, field
from itertools import combinations
from pathlib import Path

import FreeCAD

import oracle
from dimchain import DimChainError
from dimchain.cad.assembly.graph import bundles, reach
from dimchain.cad.assembly.routes import LeftFree, NotConnected, Routes
from dimchain.cad.geometry import parallel
from dimchain.cad.scene import Scene
from dimchain.cad.trace import Trace, request_for, trace


@dataclass
class Pair:
    """`outcome` is chain, free, unconnected or refused. `fixed` pairs lie in one part, or in parts joined rigidly."""

    picks: tuple
    fixed: bool
    outcome: str = "chain"
    reason: str = ""
    found: Trace | None = None


@dataclass
class Checks:
    agreeing: int = 0
    wrong: list = field(default_factory=list)
    unchecked: Counter = field(default_factory=Counter)


def writable_copy(source, target):
    shutil.copytree(source, target, copy_function=shutil.copyfile)
    for folder in (target, *Path(target).rglob("*")):
        folder.chmod(0o755)
    return Path(target)


def close_all():
    for name in FreeCAD.listDocuments():
        FreeCAD.closeDocument(name)


def _pick(site):
    names = [each.Name for each in site.within]
    if site.owner != site.node.target and not site.owner.isDerivedFrom("PartDesign::Feature"):
        names.append(site.owner.Name)
    return site.node.root.Name, site.node.subname + "".join(f"{name}." for name in names) + site.element


def _live(doc, picks):
    return [(doc.getObject(name), subname) for name, subname in picks]


def _can_be_a_gap(first, second):
    a, b = first.form, second.form
    if first == second:
        return False
    return parallel(a.axis, b.axis) if a.kind == b.kind else abs(a.axis.dot(b.axis)) < 1e-9


def _sketch_pairs(doc, count, rng):
    """A model without solids has only its sketches' points to offer."""
    scene, pairs = Scene(doc), []
    for sketch in doc.findObjects("Sketcher::SketchObject"):
        points = [_pick(scene.site(sketch, f"Vertex{i + 1}")) for i in range(len(sketch.Shape.Vertexes))]
        pairs += [Pair(picks, True) for picks in combinations(points, 2)]
    return rng.sample(pairs, min(count, len(pairs)))


def seeded_pairs(doc, count, seed):
    """Pairs of flat or cylindrical faces that are parallel. In an assembly, three in four span two parts."""
    rng, scene = random.Random(seed), Scene(doc)
    tops = [top for top in scene.tops() if top.assembly or top.is_assembly4] or scene.tops()
    solids = [solid for top in tops for node in top.walk() for solid in node.solids()]

    if not solids:
        return _sketch_pairs(doc, count, rng)

    def face(solid):
        return solid.at(f"Face{rng.randint(1, solid.model.shape(solid.owner).countElement('Face'))}")

    pairs = {}
    for _ in range(count * 500):
        solid = rng.choice(solids)
        others = [each for each in solids if each.node is not solid.node] if len(pairs) % 4 else []
        sites = face(solid), face(rng.choice(others or [solid]))
        if {site.form.kind for site in sites} <= {"plane", "cylinder"} and _can_be_a_gap(*sites):
            fixed = [joint for joint in Routes(scene, sites, ()).found.joints if joint.kind == "fixed"]
            picks = tuple(sorted(map(_pick, sites)))
            pairs[picks] = Pair(picks, sites[1].node in reach(bundles(fixed), sites[0].node))
        if len(pairs) == count:
            break
    return list(pairs.values())


def trace_pairs(doc, pairs):
    for pair in pairs:
        try:
            pair.found = trace(doc, request_for(doc, _live(doc, pair.picks)))
        except DimChainError as error:
            pair.outcome = {LeftFree: "free", NotConnected: "unconnected"}.get(type(error), "refused")
            pair.reason = str(error)


def _all_objects():
    return [obj for doc in FreeCAD.listDocuments().values() for obj in doc.Objects]


def _wanted(pairs, checks):
    """For each dimension, the ratio that each pair's chain gives it over all instances of its part."""
    wanted, objects = defaultdict(dict), _all_objects()
    chains = [pair for pair in pairs if pair.found]
    for number, pair in enumerate(chains):
        terms = [term for term in pair.found.terms if not term.optional]
        measured = {term.part for term in terms if term.origin == "measured"}
        placed = any(note.startswith(("Touching", "Held")) for note in pair.found.notes) or "" in measured
        for term in terms:
            if term.origin == "measured":
                continue
            if placed or term.part in measured or term.signature.get("path") == "offset":
                checks.unchecked["FreeCAD has no solver that would move the parts"] += 1
                continue
            owner, path = oracle.dimension_of(term, objects)
            ratios = wanted[owner.Document.FileName, owner.Name, path]
            ratios[number] = ratios.get(number, 0) + term.ratio
    return chains, wanted


def _gauge(doc, pair):
    """A gauge for the chain's own kind of gap."""
    found, picks = pair.found, _live(doc, pair.picks)
    radii = [oracle.describe(oracle.element(pick)[2])[3] for pick in picks]
    if found.title == "radial clearance":
        outer = 1 if (radii[0] > radii[1]) == (found.value + oracle.Gauge(*picks).read() > 0) else -1
        return oracle.Gauge(*picks, how=(outer, -outer, -1), side=FreeCAD.Vector(*found.axis))
    return oracle.Gauge(*picks, side=FreeCAD.Vector(*found.axis))


def _reopen(path):
    """The model with each dimension set free of its expression, so that one changes at a time."""
    close_all()
    doc = FreeCAD.openDocument(str(path))
    for obj in _all_objects():
        for bound, _ in obj.ExpressionEngine:
            if bound != "Placement" and not obj.isDerivedFrom("Spreadsheet::Sheet"):
                obj.setExpression(bound, None)
        obj.purgeTouched()
    return doc


def check_ratios(path, pairs, checks):
    """Really changes each traced dimension, both ways, and measures every gap that it is said to move."""
    chains, wanted = _wanted(pairs, checks)
    values, doc = [pair.found.value for pair in chains], None
    for (file, name, dimension), ratios in wanted.items():
        if doc is None:  # A recompute renumbers faces, so the gauges take theirs first.
            doc = _reopen(path)
            all_gauges = [_gauge(doc, pair) for pair in chains]
        (owner,) = [each.getObject(name) for each in FreeCAD.listDocuments().values() if each.FileName == file]
        failing = {obj.FullName for obj in _all_objects() if not obj.isValid()}
        gauges = {number: all_gauges[number] for number in ratios}

        def read(gauges=gauges, failing=failing):
            broken = any(not obj.isValid() and obj.FullName not in failing for obj in _all_objects())
            return None if broken else {number: gauge.read() for number, gauge in gauges.items()}

        before = read()
        try:
            up, down = oracle.nudged(doc, owner, dimension, read)
        except ValueError:  # The sketch refuses the value.
            up = down = None
        after = read()
        if None in (up, down, after) or any(abs(after[number] - before[number]) > 1e-5 for number in ratios):
            checks.unchecked["the model does not survive the change"] += len(ratios)
            doc = None
            continue
        for number, ratio in ratios.items():
            if abs(abs(before[number]) - abs(values[number])) > 2e-4:
                checks.wrong.append((Path(path).name, chains[number].picks, "the gap", values[number], before[number]))
                continue
            sign = -1 if before[number] * values[number] < -1e-9 else 1
            sides = [
                sign * (up[number] - before[number]) / oracle.STEP,
                sign * (before[number] - down[number]) / oracle.STEP,
            ]
            if abs(values[number]) < 1e-6 and sum(sides) * ratio < 0:  # A gap of zero has no sign to measure.
                sides = [-side for side in sides]
            if any(abs(side - ratio) < 2e-3 * max(1, abs(ratio)) for side in sides):
                checks.agreeing += 1
            elif max(map(abs, sides)) > 50 or abs(sides[0] - sides[1]) > 0.1:
                checks.unchecked["the change replaces the faces"] += 1
            else:
                checks.wrong.append((Path(path).name, chains[number].picks, name, dimension, ratio, sides))
