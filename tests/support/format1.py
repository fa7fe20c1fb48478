"""The files of stored format 1, what they hold, and the checks that run with and without a window.

Every later version must pass these with the files as they are. The limits are worked out from the sizes in
tools/stored_documents.py.
"""

import math
import re
import zipfile

import FreeCAD
import pytest

import fresh

FOLDER = fresh.ROOT / "tests/data/format1"
RELEASES = ("0.20", "1.0", "1.1")
# A release that is newer than the files takes the newest.
OWN = max(each for each in RELEASES if [*map(int, each.split("."))] <= [*map(int, FreeCAD.Version()[:2])])
DOCUMENTS = [FOLDER / f"{kind}-{release}.FCStd" for kind in ("kinds", "sensor") for release in RELEASES]


def travel(radius, centre, thickness, kgf_per_cm2):
    x, pressure, modulus = centre / radius, kgf_per_cm2 / 100, 20000
    shape = 4 * x**2 * math.log(x) - x**4 + 1
    return 3 * pressure * radius**4 * (1 - 0.22**2) * shape / (16 * modulus * thickness**3)


LIMITS = {
    "Height": (9.95, 10.1),
    "Play": (0.4, 0.76),  # 30.5 H11 less 30 ±0.1
    "Ramp": (9.799229, 10.201521),  # 19.9 sin 29.5° and 20.1 sin 30.5°
    "Stack": (1.698479, 2.300771),  # 12 ±0.1 less the ramp
    "Imported": (1.698479, 2.300771),
    "Varied": (29.83, 30.17),
    "Heated": (99.9, 100.2),
    "Slider": (math.sqrt(99.85**2 - 30.15**2), math.sqrt(100.15**2 - 29.85**2)),  # ISO 2768-f
    "Step": (-0.274533, 0.274533),  # 500 sin 0.02° + 0.1
    "Cover": (0.46 + 0.017 / 0.55, 0.54 + 0.023 / 0.45),
    "Travel": (travel(9.9, 5.05, 1.25, 5), travel(10.1, 4.95, 1.15, 80)),
}
SENSOR = {"X": (0.89, 1.38)}
KINDS = {
    "chain.DimensionChain",
    "chain_view.ChainView",
    "diaphragm.Diaphragm",
    "diaphragm_model.DiaphragmModel",
    "formula.ChainFormula",
    "gap.Gap",
    "imported.ImportedModel",
    "laminate.Laminate",
    "link.ChainLink",
    "mechanism.ChainMechanism",
    "nested.NestedChain",
    "settings.Settings",
    "spatial.SpatialFrames",
}


def check_limits(found, expected):
    assert found.keys() == expected.keys()
    for name, limits in expected.items():
        assert found[name] == pytest.approx(limits, abs=1e-6), name


def check_alive(found, window, height=10):
    """The document of all kinds, opened with DimChain and then edited to a height of 9.9."""
    opened, edited = found["opened"], found["edited"]
    check_limits(opened["limits"], {**LIMITS, "Height": (height - 0.05, height + 0.1)})
    assert set(opened["proxies"].values()) == {f"dimchain.objects.{kind}" for kind in KINDS}
    assert [opened["verdicts"][name] for name in ("Height", "Play", "Varied")] == ["pass", "fail", "pass"]
    assert any(label.startswith("Varied: 30 ±0.1557") for label in opened["labels"].values())  # With its correlation.
    check_limits(edited["limits"], {**LIMITS, "Height": (9.85, 10)})
    assert edited["verdicts"]["Height"] == "fail"
    assert f"{height - 0.05:g}" in opened["drawn"] and "9.85" in edited["drawn"]
    assert bool(opened["views"]) == window
    for name, view in opened["views"].items():
        assert view == [f"{opened['proxies'][name].replace('objects', 'gui.views')}View", "Default", True]


def check_opening(folder, window):
    answer, said = fresh.run(fresh.new_home(folder), "open_documents", DOCUMENTS, 9.9, window=window)
    assert not answer["activated"]
    assert not re.search(r'File "[^"]*dimchain/', said), said
    for release in RELEASES:
        found = answer["documents"][f"kinds-{release}.FCStd"]
        check_alive(found, window)
        sensor = answer["documents"][f"sensor-{release}.FCStd"]["opened"]
        if OWN == "0.20" != release:  # It has no Assembly workbench, and drops the assembly.
            assert sensor["verdicts"] == {"X": "broken"}
        else:
            check_limits(sensor["limits"], SENSOR)


def check_without_addon(folder, window):
    name = f"kinds-{OWN}.FCStd"
    answer, _ = fresh.run(fresh.new_home(folder, None), "open_documents", [FOLDER / name], 12, folder, window=window)
    assert not answer["loaded"]
    for state in answer["documents"][name].values():  # The edit does not reach them.
        check_limits(state["limits"], LIMITS)
        assert state["labels"]["Chain"] == "Height: 10 +0.1/−0.05 = 9.95..10.1 (pass)" and "9.95" in state["drawn"]
        assert set(state["proxies"].values()) == {None}
    with zipfile.ZipFile(folder / name) as saved:
        assert b"dimchain.objects" not in saved.read("Document.xml")

    answer, said = fresh.run(fresh.new_home(folder), "open_documents", [folder / name], 9.9, window=window)
    found = answer["documents"][name]
    assert "was saved without DimChain" in said and "Traceback" not in said, said
    # Opening has already caught up with the edit that was made meanwhile.
    check_alive(found, window, height=12)
