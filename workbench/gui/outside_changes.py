"""Follow what other programs do to the dictionary's file."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, QTimer
from PySide6.QtWidgets import QApplication

from workbench.dix.document import Splice
from workbench.dix.merge import difference, merge
from workbench.errors import DixError, explain
from workbench.gui.dialogs.conflicts import ConflictsDialog

if TYPE_CHECKING:
    from workbench.gui.window import Window

POLL_MS = 500
"""Polling also sees files that are replaced, and those on network drives, which watchers miss."""


class OutsideChanges(QObject):
    def __init__(self, window: "Window") -> None:
        super().__init__(window)
        self._window, self._session = window, window.session
        self._timer = QTimer(self)
        self._timer.timeout.connect(self._poll)
        self._timer.start(POLL_MS)

    def stop(self) -> None:
        self._timer.stop()

    def _poll(self) -> None:
        # An open dialog holds places in the text, which must not move under it.
        busy = QApplication.activeModalWidget() is not None
        if self._session.ready and not busy and self._window.files.disk.touched():
            try:
                self.take_in(lambda: None)
            except (OSError, DixError) as error:
                self._window.notice.say(f"The file changed, and cannot be read. {explain(error)}")

    def take_in(self, then: Callable[[], object]) -> None:
        """Bring in whatever changed in the file, and go on unless the user leaves a conflict open."""
        window, document, disk = self._window, self._session.document, self._window.files.disk
        try:
            changed = disk.read_if_changed()
        except FileNotFoundError:
            document.mark_unsaved()
            window.files.rebase()
            window.notice.say(
                f"{window.files.title} was deleted or moved. Its text is still here; Save writes it again."
            )
            changed = None
        if changed is None:
            then()
            return
        theirs, encoding = changed

        def finish(splices: list[Splice], done: str) -> None:
            document.apply(splices)
            disk.accept(theirs, encoding)
            if document.text == theirs:
                document.mark_saved()
            else:
                document.mark_unsaved()
            window.files.rebase()
            then()
            window.notice.say(f"{window.files.title} was changed by another program{done}")

        if document.text == disk.text:
            finish(difference(document.text, theirs), ", and has been reloaded.")
            return
        splices, conflicts = merge(disk.text, document.text, theirs)
        merged = ". Those changes have been merged with yours."
        if conflicts:
            window.notice.say(
                f"{window.files.title} was changed by another program. Save asks which changes to keep."
            )
            ConflictsDialog(window, document, conflicts, lambda chosen: finish([*splices, *chosen], merged))
        else:
            finish(splices, merged)
