"""Show an unexpected exception, and carry on with the dictionary open."""

import sys
import traceback
from types import TracebackType

from PySide6.QtWidgets import QApplication, QMessageBox

from workbench.gui.widgets.basics import ask
from workbench.messages import tr


def show_exception(kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
    """A `sys.excepthook`."""
    details = "".join(traceback.format_exception(kind, error, trace))
    if sys.stderr:
        sys.stderr.write(details)
    windows = [window for window in QApplication.topLevelWidgets() if window.isVisible()]
    # One at a time: a fault in painting would otherwise open them without end.
    if windows and not any(window.objectName() == "crash" for window in windows):
        advice = tr(
            "Your dictionary is still open, and you can save it. The details below help to find the fault."
        )
        box: QMessageBox = ask(
            QApplication.activeWindow() or windows[0],
            tr("Something went wrong in Dix Workbench."),
            advice,
            {tr("OK"): None},
            details,
        )
        box.setObjectName("crash")
