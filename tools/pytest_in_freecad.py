"""Runs pytest inside FreeCAD, with or without a window, and exits with its status. `tools/test` starts it."""

import faulthandler
import os
import shlex
import sys
import traceback

import FreeCAD

# A window takes over the standard streams.
OUTPUT = os.fdopen(os.dup(1), "w", buffering=1, encoding="utf-8")


class Watchdog:
    """Ends a run in which a test crashes or hangs, as one behind a modal dialog does, and says where."""

    def pytest_runtest_setup(self):
        faulthandler.enable(OUTPUT)
        faulthandler.dump_traceback_later(int(os.environ.get("DIMCHAIN_TEST_SECONDS", "180")), file=OUTPUT, exit=True)


def main():
    status = 3
    try:
        import pytest

        sys.stdout = sys.stderr = OUTPUT
        arguments = ["-p", "no:cacheprovider", "-p", "no:faulthandler", *shlex.split(os.environ["PYTEST_ARGUMENTS"])]
        status = int(pytest.main(arguments, plugins=[Watchdog()]))
    except BaseException:  # noqa: BLE001 - FreeCAD would print it and exit with success.
        traceback.print_exc()
    sys.stdout.flush()
    os._exit(status)


if FreeCAD.GuiUp:
    from PySide import QtCore

    QtCore.QTimer.singleShot(500, main)
else:
    main()
