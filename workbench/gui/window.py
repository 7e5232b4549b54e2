"""The main window. It holds one dictionary; another opens in a window of its own."""

from pathlib import Path
from typing import ClassVar

from PySide6.QtCore import Qt
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QApplication, QMainWindow, QStackedWidget, QWidget

from workbench.files import FilePath
from workbench.gui import memory, settings, theme
from workbench.gui.commands import Commands
from workbench.gui.dialogs.dialog import Dialog
from workbench.gui.files import Files
from workbench.gui.manual.window import ManualWindow
from workbench.gui.pages.welcome import WelcomePage
from workbench.gui.panels.notice import Notice
from workbench.gui.panels.status import StatusBar
from workbench.gui.session import Session
from workbench.gui.widgets.basics import boxed, column, rescale_labels
from workbench.gui.workspace import Workspace
from workbench.messages import tr


class Window(QMainWindow):
    open_windows: ClassVar[list["Window"]] = []

    def __init__(self) -> None:
        super().__init__()
        Window.open_windows.append(self)
        theme.apply()
        self._may_close = False
        self.session = Session(self)
        self.workspace = Workspace(self.session)
        self.notice, self.pair_notice = Notice(), Notice()
        self.files = files = Files(self)
        self.commands = Commands(self)
        self._status = StatusBar(self.session)
        self._stack = QStackedWidget()
        self._welcome = WelcomePage(
            files.new, files.choose, files.import_forms, files.open, files.open_sample
        )
        self._stack.addWidget(self._welcome)
        self._stack.addWidget(self.workspace)
        self.setCentralWidget(boxed(column(self.notice, self.pair_notice, self._stack, spacing=0)))
        for child in self.findChildren(QWidget):
            child.setAcceptDrops(False)  # a field would take a dropped file's name as text
        self.setAcceptDrops(True)
        self.setStatusBar(self._status)
        memory.restore_layout(self)

        for signal in (self.session.loaded, self.session.changed, self.workspace.moved):
            signal.connect(self.show_state)
        grammar = self.session.grammar
        for signal in (grammar.changed, grammar.file_changed, self.workspace.pair.changed):
            signal.connect(self.show_state)
        QApplication.styleHints().colorSchemeChanged.connect(self.restyle)
        self._restyle_parts()
        self.show_state()

    def setVisible(self, visible: bool) -> None:
        """Styling is a third of the work of making a window, and a pair's members may never be seen."""
        if visible and not self.styleSheet():
            self.setStyleSheet(theme.sheet())
        super().setVisible(visible)

    @property
    def page(self) -> QWidget:
        """The one in sight."""
        return self.workspace.page if self.files.title else self._welcome

    def vacant(self) -> "Window":
        """A window to open a dictionary in."""
        window = Window() if self.files.title else self
        window.show()
        return window

    @classmethod
    def holding(cls, path: FilePath) -> "Window | None":
        """The window of a file. It may be out of sight, as a member of a pair."""
        for window in cls.open_windows:
            if window.session.file.path and Path(window.session.file.path).resolve() == Path(path).resolve():
                return window
        return None

    def come_forward(self) -> None:
        self.setWindowState(self.windowState() & ~Qt.WindowState.WindowMinimized)
        self.show()
        self.raise_()
        self.activateWindow()

    def show_workspace(self) -> None:
        self._stack.setCurrentWidget(self.workspace)
        self._status.begin(tr("Reading the dictionary"))
        self.workspace.loading()
        self.show_state()

    def show_state(self) -> None:
        title = self.files.title.replace("[*]", "[*][*]")
        self.setWindowTitle(f"{title}[*] — Dix Workbench" if title else "Dix Workbench[*]")
        self.setWindowModified(self.session.modified)
        self.commands.enable()
        self.commands.toolbar.setVisible(bool(title))
        self._status.setVisible(bool(title))
        self._status.show_file()

    def set_look(self, key: str, value: object) -> None:
        settings.remember(**{key: value})
        for window in Window.open_windows:
            window.restyle()

    def restyle(self) -> None:
        theme.apply()
        self.setStyleSheet(theme.sheet())
        self._restyle_parts()
        if ManualWindow.shown:
            ManualWindow.shown.restyle()

    def _restyle_parts(self) -> None:
        self.workspace.source.view.setFont(theme.fixed_font(QApplication.font()))
        rescale_labels(self)
        self.workspace.restyle()
        self.commands.go_to.setMaximumWidth(self.fontMetrics().height() * 24)

    def close_unasked(self) -> None:
        self._may_close = True
        self.close()

    def close_all(self) -> None:
        """Asks about each dictionary's unsaved work in turn, until one is cancelled."""
        for window in list(Window.open_windows):
            window.files.commit_typing()
            if window.isWindowModified():
                window.come_forward()
                window.files.confirm_closing(window._close_and_go_on)
                return
            window.close()

    def _close_and_go_on(self) -> None:
        self.close_unasked()
        self.close_all()

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if any(url.isLocalFile() for url in event.mimeData().urls()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        for url in event.mimeData().urls():
            if url.isLocalFile():
                self.files.open(Path(url.toLocalFile()))

    def closeEvent(self, event: QCloseEvent) -> None:
        self.files.commit_typing()
        if self.isWindowModified() and not self._may_close:
            event.ignore()
            self.files.confirm_closing(self.close_unasked)
        elif self in Window.open_windows:
            for dialog in self.findChildren(Dialog):
                dialog.close()  # which ends any job that it started
            if self.isVisible():
                memory.remember(self)
            self.files.close()
            self.session.close()
            Window.open_windows.remove(self)
            if ManualWindow.shown and not Window.open_windows:
                ManualWindow.shown.close()
            self.deleteLater()
