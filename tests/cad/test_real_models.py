"""Other people's models, from the folder that DIMCHAIN_MODELS names. `tools/survey` is the full run."""

import os
from pathlib import Path

import FreeCAD
import pytest

import survey
from build import fingerprint, needs_joints
from dimchain import api

pytestmark = pytest.mark.skipif(not os.environ.get("DIMCHAIN_MODELS"), reason="DIMCHAIN_MODELS is not set")


def opened(tmp_path, name):
    source = Path(os.environ["DIMCHAIN_MODELS"], *Path(name).parts[:2])
    path = survey.writable_copy(source, tmp_path / "model").joinpath(*Path(name).parts[2:])
    return FreeCAD.openDocument(str(path)), path


@pytest.mark.parametrize(
    "name",
    [
        "parts/bearing/6201-2RS_Ball_Bearing.FCStd",
        "parts/bracket/bracket-3-6.FCStd",
        "asm4/shaft_bearings/asm_tuto1.FCStd",
        "asm4/single_file/asm_tuto2.FCStd",
    ],
)
def test_ratios_agree_with_really_changing_the_dimensions(tmp_path, name):
    doc, path = opened(tmp_path, name)
    pairs, checks = survey.seeded_pairs(doc, 8, name), survey.Checks()
    survey.trace_pairs(doc, pairs)
    survey.check_ratios(path, pairs, checks)
    assert checks.wrong == []
    assert checks.agreeing >= 3


@pytest.mark.parametrize(
    ("name", "least"),
    [
        ("a2plus/cuvette/assembly.FCStd", 10),
        ("a2plus/wing_hinge/base.FCStd", 10),
        ("linkage/jansen/TheoJansen_walker_sketch.FCStd", 10),
        pytest.param("builtin/copy_stand/assembly.FCStd", 10, marks=needs_joints),
        pytest.param("builtin/crank_slider/crank_and_slider_assembly.FCStd", 4, marks=needs_joints),
    ],
)
def test_tracing_gives_chains_and_changes_no_document(tmp_path, name, least):
    doc, _ = opened(tmp_path, name)
    before = fingerprint()
    pairs = survey.seeded_pairs(doc, 12, name)
    survey.trace_pairs(doc, pairs)
    assert sum(pair.outcome == "chain" for pair in pairs) >= least
    assert [pair.reason for pair in pairs if pair.fixed and pair.outcome in ("free", "unconnected")] == []
    assert fingerprint() == before


def test_a2plus_is_traced_through_its_constraints(tmp_path):
    doc, _ = opened(tmp_path, "a2plus/cuvette/assembly.FCStd")
    pairs = survey.seeded_pairs(doc, 12, 1)
    survey.trace_pairs(doc, pairs)
    across = [pair for pair in pairs if pair.found and pair.found.joints]
    assert across
    assert all("Coincident" in name or "Parallel" in name for pair in across for name in pair.found.joints)
    chain = api.make_chain(doc, *((doc.getObject(name), sub) for name, sub in across[0].picks))
    assert float(chain.Nominal) == pytest.approx(survey._gauge(doc, across[0]).read(), abs=2e-4)
