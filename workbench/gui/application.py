"""Start the program."""

import argparse
import signal
import sys
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication

from workbench.files import FilePath
from workbench.gui import language
from workbench.shipped import RESOURCES

# The rest is imported once the language is known, since its constants are translated.
if TYPE_CHECKING:
    from workbench.gui.window import Window


def open_window(path: FilePath | None = None) -> "Window":
    """Show a main window in the running application. The file is read afterwards, in the background."""
    from workbench.gui.recovery import offer_recovery
    from workbench.gui.window import Window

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
    language.install(application, language.chosen())
    from workbench.gui.crashes import show_exception

    sys.excepthook = show_exception
    open_window(arguments.file)
    sys.exit(application.exec())
