import sys

import pytest

pytest.register_assert_rewrite("build", "window")

# Outside FreeCAD only the solvers' tests can run, and without a window the interface's cannot.
if "FreeCAD" not in sys.modules:
    collect_ignore = ["cad", "gui"]
elif not sys.modules["FreeCAD"].GuiUp:
    collect_ignore = ["gui"]
