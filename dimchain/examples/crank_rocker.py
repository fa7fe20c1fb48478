"""A crank-rocker as a linkage sketch, with the chain of its rocker's angle.

The tolerances, and the stops that the rocker must stay between, are illustrative.
"""

import FreeCAD

from .. import api
from ..cad.geometry import DocObject


def build() -> DocObject:
    """A new document with the linkage and its chain. Returns the chain."""
    doc = FreeCAD.newDocument("CrankRocker")
    chain = api.make_linkage(
        doc, "four-bar", crank=416, coupler=999, rocker=715, ground=1000, angle=430 / 3, name="Rocker angle"
    )
    for link in api.links(chain):
        api.set_tolerance(link, "±0.5")
    api.set_requirement(chain, 69.5, 145.5)
    doc.recompute()
    doc.clearUndos()
    return chain
