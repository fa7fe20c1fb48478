"""A2plus and Assembly4 files, built here from the properties that those addons store."""

import Part
import pytest

from build import Z, at, attach, block, check, imported, link, plane, terms
from dimchain import DimChainError, api


def add(obj, **values):
    kinds = {str: "String", float: "Distance", bool: "Bool"}
    for name, value in values.items():
        obj.addProperty(f"App::Property{kinds.get(type(value), 'Placement')}", name)
        setattr(obj, name, value)
    return obj


def a2plus_pair(doc, kind, **values):
    parts = [add(imported(doc, name, Part.makeBox(9, 9, 4)), sourceFile="washer.FCStd") for name in ("Low", "High")]
    parts[1].Placement = at(z=4.5)
    faces = {
        "Object1": "Low",
        "SubElement1": plane(parts[0], Z, 4)[1],
        "Object2": "High",
        "SubElement2": plane(parts[1], -Z, 0)[1],
    }
    twins = [
        add(doc.addObject("App::FeaturePython", name), Type=kind, Suppressed=False, **faces, **values)
        for name in ("c", "c_mirror")
    ]
    doc.recompute()
    return twins[0], (plane(parts[0], -Z, 0), plane(parts[1], Z, 4))


def test_a2plus_offset_shared_part_and_suppression(doc):
    constraint, picks = a2plus_pair(doc, "plane", offset=-0.5)
    chain = api.make_chain(doc, *picks)
    assert [(term.nominal, term.ratio) for term in terms(chain)] == [(4, 1), (0.5, 1), (4, 1)]
    api.set_tolerance(chain.Links[0], "±0.02")
    assert float(chain.Upper) == pytest.approx(0.04)
    constraint.Suppressed = True
    doc.recompute()
    assert "Nothing connects" in chain.Problem


def test_an_unknown_a2plus_constraint_is_named(doc):
    _, picks = a2plus_pair(doc, "tangent")
    with pytest.raises(DimChainError, match="tangent constraints cannot be traced"):
        api.make_chain(doc, *picks)


def test_assembly4_attachments(doc):
    body, model = block(doc, "Plate", height=4), doc.addObject("App::Part", "Model")
    model.newObject("PartDesign::CoordinateSystem", "Start")
    body.newObject("PartDesign::CoordinateSystem", "Foot")
    attach(
        body.newObject("PartDesign::CoordinateSystem", "Top"),
        [(body.Tip, plane(body.Tip, Z, 4)[1])],
        offset=(0, 0, 0.25),
    )
    low, high = (add(link(model, body, name), AttachmentOffset=at(z=z)) for name, z in (("Low", 0), ("High", 1.5)))
    low.setExpression("Placement", "Start.Placement * AttachmentOffset * Foot.Placement ^ -1")
    high.setExpression("Placement", "Low.Placement * Top.Placement * AttachmentOffset * Foot.Placement ^ -1")
    doc.recompute()
    found = check(doc, plane(low, -Z, 0), plane(high, Z, 4))
    assert sorted(term.nominal for term in found) == [0.25, 1.5, 4, 4]
