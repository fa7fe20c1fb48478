"""An assembly with a loose joint."""

from build import at, block, circle, cylinder, feature, link, on_top
from dimchain.examples.modelling import ground, join, new_assembly


def pinned(doc, screwed=False):
    """A plate with a hole of 10 on a base with a boss of 9.8, or with a hole of that size for a screw."""
    base, plate = block(doc, "Base"), block(doc, "Plate", 24, 20, 4)
    feature(base, "Pocket" if screwed else "Pad", Profile=circle(on_top(base, 10), 9.8, 12, 10), Length=6)
    hole = circle(on_top(plate, 4), 10, 12, 10)
    feature(plate, "Pocket", Profile=hole, Type="ThroughAll")
    assembly = new_assembly(doc)
    a, b = link(assembly, base, "A"), link(assembly, plate, "B", at(z=11))
    ground(assembly, a)
    doc.recompute()
    join(assembly, "Fixed", cylinder(a, 9.8), cylinder(b, 10), "Pivot")
    doc.recompute()
    return a, b, hole
