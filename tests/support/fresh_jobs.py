"""What fresh.py has another FreeCAD do. Nothing here imports DimChain before a user would."""

import json
import os
import sys
import traceback
from importlib import import_module
from pathlib import Path

import FreeCAD

if FreeCAD.GuiUp:
    import FreeCADGui
    from PySide import QtCore, QtGui


def settle():
    if FreeCAD.GuiUp:
        loop = QtCore.QEventLoop()
        QtCore.QTimer.singleShot(100, loop.quit)
        loop.exec_()


def class_name(proxy):
    return f"{type(proxy).__module__}.{type(proxy).__name__}" if type(proxy).__module__ != "builtins" else None


def view_state(view):
    import_module("pivy.coin")  # For the nodes.
    switch, node = view.SwitchNode, getattr(view.Proxy, "node", None)
    shown = node is not None and switch.whichChild.getValue() == switch.findChild(node) >= 0
    return [class_name(view.Proxy), view.DisplayMode, shown == view.Visibility]


def state(doc):
    ours = [obj for obj in doc.Objects if hasattr(obj, "DimChainFormat") or obj.Name.startswith("ChainView")]
    chains = [obj for obj in ours if hasattr(obj, "Links")]
    return {
        "limits": {obj.Title: [float(obj.Minimum), float(obj.Maximum)] for obj in chains},
        "verdicts": {obj.Title: obj.Verdict for obj in chains},
        "labels": {obj.Name: obj.Label for obj in ours},
        "proxies": {obj.Name: class_name(obj.Proxy) for obj in ours},
        "views": {
            obj.Name: view_state(obj.ViewObject) for obj in ours if FreeCAD.GuiUp and hasattr(obj, "DimChainFormat")
        },
        "drawn": doc.ChainView.Symbol if doc.getObject("ChainView") else "",
    }


def open_documents(paths, height=None, save_in=None):
    """Each document as it opens, and after its block is given this height."""
    found = {}
    for path in map(Path, paths):
        doc = FreeCAD.openDocument(str(path))
        settle()
        found[path.name] = {"opened": state(doc)}
        if height and doc.getObject("Block"):
            doc.Block.Height = height
            doc.recompute()
            found[path.name]["edited"] = state(doc)
        if save_in:
            doc.saveAs(str(Path(save_in, path.name)))
        settle()
        while doc.getObject("View") and FreeCAD.GuiUp and QtCore.QThreadPool.globalInstance().activeThreadCount():
            settle()  # TechDraw projects in threads, and crashes if the document closes under them.
        settle()
        FreeCAD.closeDocument(doc.Name)
    activated = FreeCAD.GuiUp and "DimChain_SensorExample" in FreeCADGui.listCommands()
    return {"documents": found, "activated": activated, "loaded": "dimchain" in sys.modules}


def main_job():
    """Traces the sensor's gap, by the workbench's own command where there is a window."""
    early = sorted(name for name in sys.modules if name.partition(".")[0] == "dimchain")
    if FreeCAD.GuiUp:
        FreeCADGui.activateWorkbench("DimChainWorkbench")
        FreeCADGui.runCommand("DimChain_SensorExample")
        settle()
    else:
        from dimchain.examples import sensor

        sensor.build()
    return {**state(FreeCAD.ActiveDocument), "package": sys.modules["dimchain"].__file__, "early": early}


def main():
    order = json.loads(os.environ["DIMCHAIN_JOB"])
    try:
        Path(order["answer"]).write_text(json.dumps(globals()[order["job"]](*order["arguments"])), "utf-8")
    except BaseException:  # noqa: BLE001 - FreeCAD would print it and carry on.
        os.write(2, traceback.format_exc().encode())
    if FreeCAD.GuiUp:
        widgets = QtGui if hasattr(QtGui, "QTextEdit") else sys.modules["PySide"].QtWidgets
        os.write(2, FreeCADGui.getMainWindow().findChild(widgets.QTextEdit, "Report view").toPlainText().encode())
        os._exit(0)


if FreeCAD.GuiUp:
    QtCore.QTimer.singleShot(300, main)
else:
    main()
