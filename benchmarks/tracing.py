"""Tracing beside the baseline of nudging each dimension and recomputing: `tools/benchmark tracing`."""

import itertools
import statistics
import time

import FreeCAD
from FreeCAD import Units

import oracle
from build import Z, at, block, circle, feature, link, new_sketch, on_top, plane, rectangle
from dimchain import api
from dimchain.cad.scene import forget_models
from dimchain.examples import sensor
from dimchain.examples.modelling import ground, has_joints, join, new_assembly


def timed(action):
    start = time.perf_counter()
    action()
    return time.perf_counter() - start


def cold_trace(doc, picks, rounds=3):
    """The median time to make a chain with nothing cached, and its number of links."""
    times = []
    for _ in range(rounds):
        forget_models()
        times.append(timed(lambda: api.make_chain(doc, *picks)))
        (chain,) = api.chains(doc)
        found = [each.Proxy.term(each) for each in api.links(chain)]
        api.delete_chain(chain)
    assert all(term.origin == "model" for term in found)
    return statistics.median(times), found


def stepped_part(doc, steps, dressed):
    """Steps of five dimensions, each on the one below, with a row of holes and fillets if `dressed`."""
    body = block(doc, width=200, depth=120, height=6)
    for i in range(1, steps + 1):
        sketch = new_sketch(body, offset=(0, 0, 3 + 3 * i))
        feature(body, "Pad", Profile=rectangle(sketch, 200 - 8 * i, 120 - 5 * i, 4 * i, 2.5 * i), Length=3)
    top = 6 + 3 * steps
    sketch = circle(on_top(body, top), 3, 85, 60)
    hole = feature(body, "Pocket", Profile=sketch, Length=top - 2)
    if dressed:
        feature(body, "LinearPattern", Originals=[hole], Direction=(sketch, ["H_Axis"]), Length=30, Occurrences=6)
        feature(body, "Fillet", Base=(body.Tip, [plane(body.Tip, Z, top)[1], plane(body.Tip, -Z, 0)[1]]), Radius=0.5)
    return body, (plane(body, Z, 2), plane(body, Z, 6))


def against_nudging(steps, dressed):
    doc = FreeCAD.newDocument()
    _, picks = stepped_part(doc, steps, dressed)
    seconds, found = cold_trace(doc, picks)
    dimensions, gauge, ratios = oracle.dimensions(doc.Objects), oracle.Gauge(*picks), {}

    def nudge_each():
        # One recompute a dimension: the next one's also puts this one back.
        gap = gauge.read()
        for owner, path in dimensions:
            value = oracle.get_value(owner, path)
            # Downwards for offsets, where a step up would lift a pad off the solid.
            step = -oracle.STEP if path.startswith("AttachmentOffset") else oracle.STEP
            oracle.set_value(owner, path, value + step)
            oracle.recompute_mending(doc)
            ratios[owner, path] = round((gauge.read() - gap) / step, 3)
            oracle.set_value(owner, path, value)

    baseline = timed(nudge_each)
    same = {oracle.dimension_of(term, doc.Objects): term.ratio for term in found} == {
        k: v for k, v in ratios.items() if v
    }
    print(
        f"{len(dimensions)} dimensions{', fillets and a pattern' * dressed}: trace {seconds:.3f} s, "
        f"nudging {baseline:.1f} s, {baseline / seconds:.0f} times faster; same ratios: {same}"
    )
    FreeCAD.closeDocument(doc.Name)


def stack(count, jointed):
    """`count` different plates, one on another."""
    doc = FreeCAD.newDocument()
    plates = [block(doc, f"Plate{i}", height=4) for i in range(count)]
    assembly = new_assembly(doc) if jointed else doc.addObject("App::Part", "Stack")
    parts = [link(assembly, plate, f"P{i}", at(z=4 * i)) for i, plate in enumerate(plates)]
    if jointed:
        ground(assembly, parts[0])
        for low, high in itertools.pairwise(parts):
            join(assembly, "Fixed", plane(low, Z, 4), plane(high, -Z, 0))
    doc.recompute()
    return doc, plates, (plane(parts[0], -Z, 0), plane(parts[-1], Z, 4))


def stacks(jointed):
    times = {}
    for count in (20, 200):
        doc, _, picks = stack(count, jointed)
        times[count], found = cold_trace(doc, picks)
        assert len(found) == count
        FreeCAD.closeDocument(doc.Name)
    print(
        f"stack by {'joints' if jointed else 'touching faces'}: 20 parts {times[20]:.3f} s, "
        f"200 parts {times[200]:.2f} s, {times[200] / times[20]:.1f} times as long"
    )


def edits(jointed):
    doc, plates, picks = stack(20, jointed)

    def edit_times():
        times = []
        for i in range(21):
            plates[-1].Tip.Length = Units.Quantity(4 + (i + 1) % 2 / 10, Units.Length)
            times.append(timed(doc.recompute))
        plates[-1].Tip.Length = 4
        doc.recompute()
        return statistics.median(times)

    alone = edit_times()
    chain = api.make_chain(doc, *picks)
    added = edit_times() - alone
    assert chain.Verdict != "broken"
    tolerance = statistics.median(
        timed(lambda i=i: (api.set_tolerance(chain.Links[3], f"±0.0{i}"), doc.recompute())) for i in range(1, 10)
    )
    print(
        f"20-link chain by {'joints' if jointed else 'touching faces'}: a value edit takes {alone * 1000:.0f} ms "
        f"and the chain adds {added * 1000:.0f} ms; a tolerance edit takes {tolerance * 1000:.0f} ms"
    )
    FreeCAD.closeDocument(doc.Name)


def main():
    doc = FreeCAD.newDocument()
    picks = sensor.build_model(doc)
    print(f"sensor: first trace {timed(lambda: api.make_chain(doc, *picks)):.3f} s")
    FreeCAD.closeDocument(doc.Name)
    for jointed in (True, False) if has_joints() else (False,):
        edits(jointed)
        stacks(jointed)
    against_nudging(3, dressed=False)
    against_nudging(15, dressed=True)


if __name__ == "__main__":
    main()
