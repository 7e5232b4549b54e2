"""What a session's dictionary is compared with, and the forms that it has gained and lost against that."""

from collections.abc import Callable
from contextlib import suppress
from functools import partial
from pathlib import Path
from threading import Thread
from typing import Any, Literal, NamedTuple

from PySide6.QtCore import QObject, QTimer, Signal

from workbench.checks.changes import git
from workbench.checks.changes.topic import Changes, Question
from workbench.dix.source_file import SourceFile
from workbench.errors import DixError, explain
from workbench.gui.session import Session
from workbench.messages import tr
from workbench.worker.channel import Joined

_NOTICEABLE_MS = 200
_SENT_IN_A_MS = 40_000  # characters


class Source(NamedTuple):
    kind: Literal["save", "git", "file"] = "save"
    name: str = ""
    """The revision or the path."""


def _written(question: Question) -> Joined:
    """As `str` has it, which ends with the old text."""
    return Joined([str(question._replace(old_text="")), question.old_text])


class Comparison(QObject):
    """The worker is asked nothing until there is something to compare."""

    updated = Signal()

    @classmethod
    def of(cls, session: Session) -> "Comparison":
        return session.findChild(cls) or cls(session)

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._session = session
        self.source = Source()
        self.changes: Changes | None = None
        """None if the text is the saved one, or before the first answer."""
        self.counting = False
        """Whether an answer is noticeably late."""
        self.refusal = ""
        """Why the last source that was chosen could not be read."""
        self.reading: Source | None = None
        self._saved_text = self._other_text = ""
        self._edited = False
        self._listing, self._filter = False, ""
        self._asked: Question | None = None
        self._late = QTimer(self, singleShot=True, interval=_NOTICEABLE_MS)
        self._late.timeout.connect(self._show_counting)
        self._pause = QTimer(self, singleShot=True)
        self._pause.timeout.connect(self._ask)
        session.loaded.connect(self._loaded)
        session.changed.connect(self._changed)
        session.answered.connect(self._answered)

    @property
    def title(self) -> str:
        kind, name = self.source
        if kind == "save":
            return tr("Since last save") if self._session.file.path else tr("Since opening")
        if kind == "git":
            return tr("Since {revision}", revision=name)
        return tr("Against {file}", file=Path(name).name)

    @property
    def loss(self) -> str:
        """What is said of a form that only the other version has."""
        kind, name = self.source
        if kind == "save":
            return tr("lost since last save") if self._session.file.path else tr("lost since opening")
        if kind == "git":
            return tr("lost since {revision}", revision=name)
        return tr("lost against {file}", file=Path(name).name)

    @property
    def active(self) -> bool:
        return self._edited or self.source.kind != "save"

    def saved(self, text: str) -> None:
        """The dictionary's file holds a new text."""
        self._saved_text, self._edited = text, text != self._session.text
        self._ask()

    def list_pairs(self, wanted: bool, matching: str = "") -> None:
        self._listing, self._filter = wanted, matching
        self._ask()

    def choose(self, source: Source) -> None:
        """Choosing a source again reads it again."""
        self.refusal, self.reading = "", None
        path = self._session.file.path
        if source.kind == "save":
            self.source, self._other_text = source, ""
        elif source.kind == "git" and path is None:
            self.refusal = tr("The dictionary has no file yet. Save it in a git repository first.")
        else:
            self.reading = source
            read = partial(git.text_at, path, source.name) if source.kind == "git" and path else None
            Thread(
                target=self._read, args=[source, read or SourceFile(source.name).read], daemon=True
            ).start()
        self._ask()

    def _read(self, source: Source, read: Callable[[], str]) -> None:
        try:
            text = read()
            refusal = ""
            if "<dictionary" not in text:
                refusal = tr("{file} is not a dictionary. Choose a .dix file.", file=source.name)
        except (OSError, DixError) as error:
            text, refusal = "", explain(error)
        with suppress(RuntimeError):  # the window has closed
            self._session.post(partial(self._take, source, text, refusal))

    def _take(self, source: Source, text: str, refusal: str) -> None:
        if source is self.reading:
            self.reading, self.refusal = None, refusal
            if not refusal:
                self.source, self._other_text = source, text
            self._ask()

    def _loaded(self) -> None:
        self.saved(self._session.text)

    def _changed(self) -> None:
        if self._asked is None:
            # The preview waits while the old text is sent, so first the edits must pause for about as long.
            self._pause.start(max(_NOTICEABLE_MS // 4, len(self._saved_text) // _SENT_IN_A_MS))
        self._edited = True
        self._expect_answer()

    def _ask(self) -> None:
        text = self._saved_text if self.source.kind == "save" else self._other_text
        question = Question(text, self._listing, self._filter) if self.active else None
        if question != self._asked:
            if not (question and self._asked and self._asked.old_text == text):
                self.changes = None
            self._asked = question
            self._session.worker.ask("changes", _written(question) if question else "")
            self._expect_answer()
        if question is None:
            self._late.stop()
            self.counting = False
        self.updated.emit()

    def _expect_answer(self) -> None:
        if not self._late.isActive():
            self._late.start()

    def _show_counting(self) -> None:
        self.counting = True
        self.updated.emit()

    def _answered(self, topic: str, result: Any) -> None:
        if topic == "changes" and self._asked:
            self._late.stop()
            self.changes, self.counting = result, False
            self.updated.emit()
