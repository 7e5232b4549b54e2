"""Keep a window's unsaved edits in a journal, and offer back the journals that a crash left."""

import os
import time
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QLockFile, QStandardPaths
from PySide6.QtWidgets import QMessageBox

from workbench.dix.document import Change
from workbench.dix.journal import SUFFIX, Journal, Recovery, read_journal
from workbench.dix.merge import difference
from workbench.errors import DixError, explain
from workbench.files import write_whole
from workbench.gui import settings
from workbench.gui.widgets.basics import ask
from workbench.messages import plural, tr

if TYPE_CHECKING:
    from workbench.gui.window import Window

_RETRY_SECONDS = 10
_GRAMMAR = ".grammar"
"""An unsaved grammar is kept whole, beside the journal and under its name."""


def journal_folder() -> Path:
    return settings.folder(QStandardPaths.StandardLocation.GenericStateLocation) / "recovery"


def _lock(journal: Path) -> QLockFile:
    """Held while a journal is in use. Qt breaks the lock of a process that has died."""
    lock = QLockFile(str(journal.with_suffix(".lock")))
    lock.setStaleLockTime(0)
    return lock


class Keeper:
    def __init__(self, window: "Window") -> None:
        self._window, self._session = window, window.session
        file = journal_folder() / f"{os.urandom(8).hex()}{SUFFIX}"
        self.journal = Journal(file, lambda error: self._session.post(partial(self._failed, error)))
        self._lock = _lock(file)
        self._begun = False
        self._at_base = True
        self._failed_at: float | None = None
        self._session.changed.connect(self._record)
        for signal in (self._session.grammar.changed, self._session.grammar.file_changed):
            signal.connect(self._record_grammar)

    def restart(self) -> None:
        """The file's text is a new one: saved, loaded or merged."""
        self._begun = False
        self._record(None)

    def _record(self, change: Change | None) -> None:
        session = self._session
        if not session.ready or not session.modified:
            self._clear()
            self._lock.unlock()
        elif self._begun and change:
            self.journal.record(change.splices)
        elif self._failed_at is None or time.monotonic() > self._failed_at + _RETRY_SECONDS:
            self._begin(change if self._at_base else None)
        self._at_base = not session.document.modified

    def _record_grammar(self) -> None:
        if self._begun and self._session.modified:
            self._keep_grammar()
        else:
            self._record(None)

    def _keep_grammar(self) -> None:
        grammar, file = self._session.grammar, self.journal.file.with_suffix(_GRAMMAR)
        text = grammar.text

        def write() -> None:
            if text is grammar.text:  # or a later one is on its way
                write_whole(file, text.encode(errors="replace"))

        self.journal.after_writing(write if grammar.modified else partial(file.unlink, missing_ok=True))

    def _clear(self) -> None:
        self._begun = False
        self.journal.after_writing(partial(self.journal.file.with_suffix(_GRAMMAR).unlink, missing_ok=True))
        self.journal.clear()

    def _begin(self, first: Change | None) -> None:
        session, base = self._session, self._window.files.disk.text
        with suppress(OSError):  # the journal reports it when it cannot write
            journal_folder().mkdir(parents=True, exist_ok=True, mode=0o700)
        if not self._lock.isLocked():
            self._lock.tryLock(0)
        splices = first.splices.copy if first else partial(difference, base, session.document.text)
        self.journal.begin(session.file.path, self._window.files.title, base, splices)
        self._begun = True
        self._keep_grammar()

    def _failed(self, error: OSError) -> None:
        self._begun, self._failed_at = False, time.monotonic()
        self._window.notice.say(
            tr("Edits cannot be kept for recovery, so save often. {cause}", cause=explain(error))
        )

    def close(self) -> None:
        self._clear()
        self.journal.close()
        self._lock.unlock()


def offer_recovery(window: "Window") -> None:
    """Ask about each abandoned journal in turn."""
    _offer(window, sorted(journal_folder().glob(f"*{SUFFIX}")))


def _offer(window: "Window", journals: list[Path]) -> None:
    while journals:
        file = journals.pop()
        lock = _lock(file)
        if lock.tryLock(0):
            _ask_about(window, file, lock).finished.connect(lambda: _offer(window, journals))
            return


def _ask_about(window: "Window", file: Path, lock: QLockFile) -> QMessageBox:
    beside = file.with_suffix(_GRAMMAR)

    def forget() -> None:
        beside.unlink(missing_ok=True)
        file.unlink(missing_ok=True)
        lock.unlock()

    answers: dict[str, Callable[[], object] | None] = {tr("Discard"): forget, tr("Later"): lock.unlock}
    try:
        recovery, when = read_journal(file), time.localtime(file.stat().st_mtime)
        grammar = beside.read_text("utf-8", "replace") if beside.exists() else None
    except (OSError, DixError) as error:
        return ask(
            window,
            tr("Unsaved work was found, but cannot be read."),
            explain(error),
            dict(reversed(answers.items())),
        )
    detail = _described(recovery, time.strftime("%Y-%m-%d %H:%M", when))
    if grammar is not None:
        detail += "\n" + tr("Its grammar has unsaved changes.")
    answers = {tr("Restore"): lambda: window.files.restore(recovery, forget, grammar), **answers}
    return ask(window, tr("Restore the unsaved work on {file}?", file=recovery.name), detail, answers)


def _described(recovery: Recovery, when: str) -> str:
    lines = [
        plural(
            len(recovery.edits),
            "Dix Workbench ended without saving {n} edit, the last at {time}.",
            "Dix Workbench ended without saving {n} edits, the last at {time}.",
            time=when,
        )
    ]
    lines.append(
        tr("The dictionary is {path}.", path=recovery.path)
        if recovery.path
        else tr("The dictionary had never been saved.")
    )
    if recovery.cut_short:
        lines.append(tr("The record is cut short, so the very last edit may be missing."))
    return "\n".join(lines)
