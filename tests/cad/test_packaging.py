import re
import subprocess

import FreeCAD

import fresh
from fresh import ROOT


def test_freecad_reads_the_package_file():
    package = FreeCAD.Metadata(str(ROOT / "package.xml"))
    (workbench,) = package.Content["workbench"]
    project = dict(re.findall(r'(?m)^(version|license) = "(.*)"', (ROOT / "pyproject.toml").read_text("utf-8")))
    assert (package.Name, package.Version) == ("DimChain", project["version"])
    assert package.License == [{"name": project["license"], "file": "LICENSE"}]
    assert (ROOT / package.Icon).is_file() and package.Maintainer and package.Urls[0]["type"] == "repository"
    assert f"class {workbench.Classname}(" in (ROOT / "dimchain/gui/workbench.py").read_text("utf-8")
    assert [each["package"] for each in workbench.Depend] == ["numpy", "scipy"]


def test_the_demo_prints_its_chain_without_a_display(tmp_path):
    environment = {**fresh.environment(fresh.new_home(tmp_path, None)), "DISPLAY": "", "WAYLAND_DISPLAY": ""}
    done = subprocess.run([ROOT / "tools/demo"], env=environment, capture_output=True, timeout=120, check=True)
    assert "X: 1.1 +0.28/−0.21 = 0.89..1.38 (pass)" in done.stdout.decode()
