import ast
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[2]
LAYERS = ["core", "solvers", "models", "exchange", "cad", "objects", "api", "examples", "gui", "__main__"]
FREECAD = {"FreeCAD", "Part", "Sketcher", "JointObject"}
GUI = {"FreeCADGui", "PySide", "PySide2", "PySide6", "pivy"}


def imports():
    """(file, its layer, an imported dotted name) for the whole package."""
    for path in (ROOT / "dimchain").rglob("*.py"):
        parts = path.relative_to(ROOT).with_suffix("").parts
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import | ast.ImportFrom) and parts[1] != "__init__":
                base = [*parts[: -node.level]] if getattr(node, "level", 0) else []
                base += node.module.split(".") if getattr(node, "module", None) else []
                for alias in node.names:
                    yield path, LAYERS.index(parts[1]), [*base, *alias.name.split(".")]


def test_imports_point_to_lower_layers_only():
    for path, layer, name in imports():
        if name[0] == "dimchain" and name[1:] and name[1] in LAYERS:
            assert LAYERS.index(name[1]) <= layer, (path, name)


def test_freecad_and_qt_stay_in_their_layers():
    for path, layer, name in imports():
        assert name[0] not in FREECAD or layer >= LAYERS.index("cad"), (path, name)
        assert name[0] not in GUI or layer >= LAYERS.index("gui"), (path, name)


def test_importing_the_package_loads_no_numpy():
    python = sys.executable if "python" in Path(sys.executable).name else "python3"
    subprocess.run([python, "-c", "import dimchain, sys; assert 'numpy' not in sys.modules"], cwd=ROOT, check=True)
