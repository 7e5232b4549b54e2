"""Start the program."""

import argparse
import signal
import sys
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent
from PySide6.QtGui import QFileOpenEvent, QIcon
from PySide6.QtWidgets import QApplication

from workbench.files import FilePath
from workbench.gui import language
from workbench.shipped import RESOURCES

# The rest is imported once the language is known, since its constants are translated.
if TYPE_CHECKING:
    from workbench.gui.window import Window

DESKTOP_ID = "local.dix_workbench.DixWorkbench"
"""What desktops know the program by. The files in `packaging/linux` are named after it."""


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


class Application(QApplication):
    def __init__(self) -> None:
        super().__init__(sys.argv[:1])
        self.setApplicationName("Dix Workbench")
        self.setDesktopFileName(DESKTOP_ID)
        self.setWindowIcon(QIcon(str(RESOURCES / "icon.svg")))
        if sys.platform == "win32":  # or the taskbar would show Python's icon
            import ctypes

            ctypes.windll.shell32.SetCurrentProcessExplicitAppUserModelID(DESKTOP_ID)

    def event(self, event: QEvent) -> bool:
        """On macOS, a file that is opened from the Finder or the Dock comes this way, not as an argument."""
        if not isinstance(event, QFileOpenEvent) or not event.file():
            return super().event(event)
        from workbench.gui.window import Window

        if shown := [window for window in Window.open_windows if window.isVisible()]:
            shown[0].files.open(Path(event.file()))
        else:
            open_window(event.file())
        return True


def start(path: FilePath | None = None) -> "Window":
    """Make the application and its first window. `QApplication.exec` then runs them."""
    application = Application()
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    language.install(application, language.chosen())
    from workbench.gui.crashes import show_exception

    sys.excepthook = show_exception
    return open_window(path)


def main() -> None:
    about = "Edit Apertium .dix dictionaries."  # untranslated
    parser = argparse.ArgumentParser(prog="dix-workbench", description=about)
    parser.add_argument("file", nargs="?", help="the dictionary to open")  # untranslated
    start(parser.parse_args().file)
    sys.exit(QApplication.exec())
