"""Opening, saving and closing a window's dictionary."""

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QFileDialog

from workbench import shipped
from workbench.dix.source_file import SourceFile
from workbench.dix.template import NEW_DICTIONARY
from workbench.errors import DixError, explain
from workbench.gui import settings
from workbench.gui.widgets.basics import ask, tell

if TYPE_CHECKING:
    from workbench.gui.window import Window

_FILTER = "Dictionaries (*.dix *.metadix *.xml);;All files (*)"


class Files:
    def __init__(self, window: "Window") -> None:
        self._window, self._session = window, window.session
        self._unsaved_name = ""

    @property
    def title(self) -> str:
        """The dictionary's name; "" if the window has none."""
        path = self._session.file.path
        return Path(path).name if path else self._unsaved_name

    def new(self) -> None:
        self._window.vacant().files.start(NEW_DICTIONARY, SourceFile(), "untitled.dix")

    def choose(self) -> None:
        path, _ = QFileDialog.getOpenFileName(self._window, "Open a dictionary", str(self._folder()), _FILTER)
        if path:
            self.open(Path(path))

    def open(self, path: Path) -> None:
        if self._window.raise_window_of(path):
            return
        file = SourceFile(path.absolute())
        try:
            text = file.read()
        except (OSError, DixError) as error:
            tell(self._window, f"{path.name} could not be opened.", explain(error))
            return
        settings.note_recent(path)
        self._window.vacant().files.start(text, file)

    def open_sample(self, path: Path) -> None:
        """As a copy, so that Save cannot change the installed one."""
        window = self._window.vacant()
        window.files.start(SourceFile(path).read(), SourceFile(), path.name)
        window.workspace.preview.text.setPlainText(shipped.sample_text(path))

    def start(self, text: str, file: SourceFile, unsaved_name: str = "") -> None:
        self._unsaved_name = unsaved_name
        self._session.load(text, file)
        self._window.show_workspace()

    def save(self, then: Callable[[], object] | None = None) -> None:
        if self._session.file.path is None:
            self.save_as(then)
        else:
            self._write(None, then)

    def save_as(self, then: Callable[[], object] | None = None) -> None:
        path, _ = QFileDialog.getSaveFileName(
            self._window, "Save as", str(self._folder() / self.title), _FILTER
        )
        if path:
            self._write(Path(path), then)

    def _write(self, path: Path | None, then: Callable[[], object] | None) -> None:
        session = self._session
        try:
            session.file.write(session.document.text, path)
        except (OSError, DixError) as error:
            detail = f"{explain(error)}\n\nYour work is still here, and the file is as it was."
            answers = {"Save as…": lambda: self.save_as(then), "Cancel": None}
            ask(self._window, f"{self.title} could not be saved.", detail, answers)
            return
        session.document.mark_saved()
        if path:
            settings.note_recent(path)
        self._window.show_state()
        if then:
            then()

    def confirm_closing(self, close: Callable[[], object]) -> None:
        answers = {"Save": lambda: self.save(close), "Discard": close, "Cancel": None}
        ask(self._window, f"Save the changes to {self.title}?", "They are lost if you discard them.", answers)

    def _folder(self) -> Path:
        path = self._session.file.path
        return (
            Path(path).parent
            if path
            else next((file.parent for file in settings.recent_files()), Path.home())
        )
