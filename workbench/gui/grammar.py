"""A session's local grammar, kept in a file beside the dictionary, and the sentence it is tried on."""

from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, QTimer, Signal

from workbench.dix.disk_copy import DiskCopy
from workbench.dix.source_file import SourceFile
from workbench.errors import DixError, explain
from workbench.files import write_whole
from workbench.messages import tr
from workbench.sentences.grammar_file import path_beside, read_grammar_text

if TYPE_CHECKING:
    from workbench.gui.session import Session

POLL_MS = 500


class SessionGrammar(QObject):
    changed = Signal()
    sentence_changed = Signal()
    file_changed = Signal()
    """It was read or written, or could not be read."""

    def __init__(self, session: "Session") -> None:
        super().__init__(session)
        self._session = session
        self.text = ""
        self.sentence = ""
        self.trouble = ""
        self._disk = DiskCopy(SourceFile(), "")
        self._timer = QTimer(self, interval=POLL_MS)
        self._timer.timeout.connect(self._poll)
        session.loaded.connect(self._loaded)

    @property
    def modified(self) -> bool:
        return self.text != self._disk.text

    @property
    def title(self) -> str:
        return Path(self._path).name if self._path else tr("Unsaved grammar")

    @property
    def _path(self) -> str | None:
        """Where it belongs now. After Save as, that is not where it was read from."""
        return path_beside(self._session.file.path) if self._session.file.path else None

    def set_text(self, text: str) -> None:
        if text != self.text:
            self.text = text
            self.changed.emit()

    def set_sentence(self, text: str) -> None:
        if text != self.sentence:
            self.sentence = text
            self.sentence_changed.emit()

    def would_overwrite(self) -> bool:
        """Whether saving would replace a text that this window has not shown."""
        if not self._path or not self._needs_writing():
            return False
        seen = self._disk.text if self._path == self._disk.file.path else ""
        try:
            return _read(self._path) not in ("", seen, self.text)
        except (OSError, DixError):
            return True

    def save(self) -> None:
        if self._path and self._needs_writing():
            file = Path(self._path)
            line_end = "\r\n" if file.is_file() and b"\r\n" in file.read_bytes() else "\n"
            write_whole(file, self.text.replace("\n", line_end).encode(errors="replace"))
            self._take(self.text)
        elif self._path != self._disk.file.path:
            self.reload()

    def reload(self) -> None:
        """Give up any changes for what the file holds."""
        try:
            self._take(_read(self._path) if self._path else "")
        except (OSError, DixError) as error:
            self._take("", tr("The grammar cannot be read. {reason}", reason=explain(error)))

    def _needs_writing(self) -> bool:
        path = self._path or ""
        return self.modified or (
            bool(self.text) and not (path == self._disk.file.path and Path(path).exists())
        )

    def _take(self, text: str, trouble: str = "") -> None:
        if self._path != self._disk.file.path:
            self._disk = DiskCopy(SourceFile(self._path), text)
        self._disk.text, self.trouble = text, trouble
        self.set_text(text)
        self.file_changed.emit()

    def _loaded(self) -> None:
        self.reload()
        self._timer.start()

    def _poll(self) -> None:
        if self.modified or self._path != self._disk.file.path or not self._disk.touched():
            return
        if Path(self._path or "").exists():
            self.reload()
        else:  # deleted: the text stays, as unsaved work
            self._disk.text = self.trouble = ""
            self.file_changed.emit()


def _read(path: str) -> str:
    return read_grammar_text(path) if Path(path).exists() else ""
