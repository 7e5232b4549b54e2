"""Start the program."""

import argparse
import signal
import sys
from pathlib import Path

from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication

from workbench.files import FilePath
from workbench.gui.crashes import show_exception
from workbench.gui.recovery import offer_recovery
from workbench.gui.window import Window
from workbench.shipped import RESOURCES


def open_window(path: FilePath | None = None) -> Window:
    """Show a main window in the running application. The file is read afterwards, in the background."""
    window = Window()
    window.show()
    if path is not None:
        window.files.open(Path(path))
    offer_recovery(window)
    return window


def main() -> None:
    parser = argparse.ArgumentParser(prog="dix-workbench", description="Edit Apertium .dix dictionaries.")
    parser.add_argument("file", nargs="?", help="the dictionary to open")
    arguments = parser.parse_args()
    application = QApplication(sys.argv[:1])
    application.setApplicationName("Dix Workbench")
    application.setWindowIcon(QIcon(str(RESOURCES / "icon.svg")))
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    sys.excepthook = show_exception
    open_window(arguments.file)
    sys.exit(application.exec())
