"""A session's examples: their file, followed as other programs change it, and which of them fail."""

from collections.abc import Callable
from functools import partial
from typing import Any

from PySide6.QtCore import QObject, QTimer, Signal

from workbench.checks.examples.file import ExamplesFile
from workbench.checks.examples.outcome import Failure
from workbench.checks.examples.syntax import Example, parse
from workbench.dix.disk_copy import DiskCopy
from workbench.errors import DixError, explain
from workbench.gui.session import Session

POLL_MS = 500


class Pinned(QObject):
    updated = Signal()
    unsaved = Signal()
    """There are examples that only saving the dictionary can keep."""
    probed = Signal(list)
    """With the present analyses of the word given to `probe`."""

    @classmethod
    def of(cls, session: Session) -> "Pinned":
        return session.findChild(cls) or cls(session)

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._session = session
        self.file = ExamplesFile()
        self.listed = parse("")
        self.by_word: dict[str, Example] = {}
        self.outcomes: dict[Example, Failure | None] = {}
        """Of the examples that have been run."""
        self._error = ""
        self._text = self._asked = self._probe = ""
        self._watched = DiskCopy(self.file.file, "")
        self._timer = QTimer(self, interval=POLL_MS)
        self._timer.timeout.connect(self._poll)
        session.loaded.connect(self._loaded)
        session.answered.connect(self._answered)

    @property
    def failing(self) -> int:
        return sum(self.outcomes.get(example) is not None for example in self.listed.examples.values())

    @property
    def troubles(self) -> list[str]:
        """Why the file, or some of its lines, cannot be used."""
        lines = [f"{self.file.file.name}:{each.line}: {each.message}" for each in self.listed.problems]
        return [self._error, *lines] if self._error else lines

    def change(self, change: Callable[[ExamplesFile], None]) -> str:
        """Returns why the change was refused, or ""."""
        refusal = self._attempt(partial(change, self.file))
        if self.file.unsaved:
            self.unsaved.emit()
        return refusal

    def dictionary_saved(self) -> str:
        """Returns why the examples could not be put beside it, or ""."""
        path = self._session.file.path
        return self._attempt(partial(self.file.move_beside, path)) if path else ""

    def probe(self, word: str) -> None:
        """A word that must not be accepted fails with its analyses, so it is run as one more example."""
        self._probe = word
        self._ask()

    def _loaded(self) -> None:
        self.file = ExamplesFile(self._session.file.path)
        self._reload()
        self._timer.start()

    def _poll(self) -> None:
        if self._watched.touched():
            self._reload()

    def _reload(self) -> None:
        error = self._attempt(self.file.reload)
        if error != self._error:
            self._error = error
            self.updated.emit()

    def _attempt(self, act: Callable[[], None]) -> str:
        refusal = ""
        try:
            act()
        except (OSError, DixError) as error:
            refusal = explain(error)
        moved = self._watched.file is not self.file.file
        if moved:
            self._watched = DiskCopy(self.file.file, "")
        if moved or self.file.text != self._text:
            self._text, self.listed = self.file.text, parse(self.file.text)
            self.by_word = {example.word: example for example in self.listed.examples.values()}
            self._ask()
            self.updated.emit()
        return refusal

    def _ask(self) -> None:
        examples = [Example(self._probe)] * bool(self._probe.strip())
        question = "\n".join([self._text, *map(str, examples)]) if self.by_word or examples else ""
        if question != self._asked:
            self._asked = question
            self._session.worker.ask("examples", question)

    def _answered(self, topic: str, result: Any) -> None:
        if topic != "examples" or not self._asked:
            return
        failures = {line: Failure(*fields) for line, fields in result}
        outcomes = {example: failures.pop(line, None) for line, example in self.listed.examples.items()}
        if outcomes != self.outcomes:
            self.outcomes = outcomes
            self.updated.emit()
        if self._probe:
            self.probed.emit([analysis for failure in failures.values() for analysis in failure.found])
