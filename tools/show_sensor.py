"""Builds the sensor example inside FreeCAD, and shows or prints its chain. `tools/demo` starts it."""

import os
import traceback

import FreeCAD


def show():
    import FreeCADGui

    from dimchain import api
    from dimchain.gui import workbench
    from dimchain.gui.panel import edit_chain

    if "DimChainWorkbench" not in FreeCADGui.listWorkbenches():
        workbench.register()
    FreeCADGui.activateWorkbench("DimChainWorkbench")
    FreeCADGui.runCommand("DimChain_SensorExample")
    edit_chain(api.chains(FreeCAD.ActiveDocument)[0])


def report():
    from dimchain.examples import sensor

    chain = sensor.build()
    lines = ["", chain.Label, *(f"  {link.Label}" for link in chain.Links), *chain.Notes, ""]
    os.write(1, "\n".join(lines).encode())


if FreeCAD.GuiUp:
    from PySide import QtCore

    QtCore.QTimer.singleShot(500, show)
else:
    try:
        report()
    except Exception:  # noqa: BLE001 - FreeCAD would print it and exit with success.
        traceback.print_exc()
        os._exit(1)
