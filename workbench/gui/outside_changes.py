"""Follow what other programs do to the dictionary's file."""

from collections.abc import Callable, Generator, Iterator
from contextlib import suppress
from io import TextIOWrapper
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, QTimer
from PySide6.QtWidgets import QDialog

from workbench.dix.disk_copy import DiskCopy
from workbench.dix.document import Splice
from workbench.dix.merge import difference, merge
from workbench.errors import DixError, explain
from workbench.gui.dialogs.conflicts import ConflictsDialog
from workbench.gui.pacing import Chore
from workbench.messages import tr

if TYPE_CHECKING:
    from workbench.gui.window import Window

POLL_MS = 500
"""Polling also sees files that are replaced, and those on network drives, which watchers miss."""
_COMPARED_AT_ONCE = 100_000  # characters


def _surely_unchanged(disk: DiskCopy) -> Generator[None, None, bool]:
    """A step at a time. Most new stamps come from opening or saving, and need no reading of the whole."""
    path, encoding, text, at = Path(disk.file.path or ""), disk.file.encoding, disk.text, 0
    with suppress(OSError, UnicodeError):
        if path.is_file():
            with path.open("rb") as file, TextIOWrapper(file, encoding.codec, newline="") as reader:
                marked = file.read(len(encoding.mark)) == encoding.mark
                while (part := reader.read(_COMPARED_AT_ONCE)) and text.startswith(part, at):
                    at += len(part)
                    yield
                return marked and not part and at == len(text)
    return False


class OutsideChanges(QObject):
    def __init__(self, window: "Window") -> None:
        super().__init__(window)
        self._window, self._session = window, window.session
        self._missing = self._suspect = False
        self._comparing = Chore(self)
        self._timer = QTimer(self)
        self._timer.timeout.connect(self._poll)
        self._timer.start(POLL_MS)

    def stop(self) -> None:
        self._timer.stop()
        self._comparing.stop()

    def _poll(self) -> None:
        if self._session.ready and self._window.files.disk.touched():
            self._comparing.start(self._compare())
        else:
            self._follow_file()

    def _compare(self) -> Iterator[None]:
        if self._missing or not (yield from _surely_unchanged(self._window.files.disk)):
            self._suspect = True
            self._follow_file()

    def _follow_file(self) -> None:
        if not (self._suspect and self._session.ready):
            return
        # An open dialog holds places in the text, which must not move under it.
        if not any(dialog.isVisible() for dialog in self._window.findChildren(QDialog)):
            try:
                self.take_in(lambda: None, lambda: None)
            except (OSError, DixError) as error:
                self._window.notice.say(
                    tr("The file changed, and cannot be read. {cause}", cause=explain(error))
                )

    def take_in(self, then: Callable[[], object], again: Callable[[], object]) -> None:
        """Bring in whatever changed in the file, and `then` go on.

        After a conflict is settled, `again` is called instead: the file may have changed once more meanwhile.
        """
        window, document, disk = self._window, self._session.document, self._window.files.disk
        title, self._suspect = window.files.title, False
        self._comparing.stop()
        try:
            changed = disk.read_if_changed()
        except FileNotFoundError:
            document.mark_unsaved()
            window.files.rebase()
            window.notice.say(
                tr("{file} was deleted or moved. Its text is still here; Save writes it again.", file=title)
            )
            self._missing = True
            then()
            return
        came_back, self._missing = self._missing, False
        if changed is None:
            if came_back:  # as when one changes branch and back again
                if document.text == disk.text:
                    document.mark_saved()
                window.files.rebase()
                window.notice.say("")
            then()
            return
        theirs, encoding = changed
        window.files.commit_typing()  # or the rows would move under an open cell

        def finish(splices: list[Splice], news: str, go_on: Callable[[], object] = then) -> None:
            document.apply(splices)
            disk.accept(theirs, encoding)
            if document.text == theirs:
                document.mark_saved()
            else:
                document.mark_unsaved()
            window.files.rebase()
            go_on()
            window.notice.say(news)

        if document.text == disk.text:
            reloaded = tr("{file} was changed by another program, and has been reloaded.", file=title)
            finish(difference(document.text, theirs), reloaded)
            return
        splices, conflicts = merge(disk.text, document.text, theirs)
        merged = tr(
            "{file} was changed by another program. Those changes have been merged with yours.", file=title
        )
        if conflicts:
            window.notice.say(
                tr("{file} was changed by another program. Save asks which changes to keep.", file=title)
            )
            ConflictsDialog(
                window, self._session, conflicts, lambda chosen: finish([*splices, *chosen], merged, again)
            )
        else:
            finish(splices, merged)
