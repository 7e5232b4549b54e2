"""Follow what other programs do to the dictionary's file."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, QTimer
from PySide6.QtWidgets import QDialog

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
        self._missing = False
        self._timer = QTimer(self)
        self._timer.timeout.connect(self._poll)
        self._timer.start(POLL_MS)

    def stop(self) -> None:
        self._timer.stop()

    def _poll(self) -> None:
        # An open dialog holds places in the text, which must not move under it.
        busy = any(dialog.isVisible() for dialog in self._window.findChildren(QDialog))
        if self._session.ready and not busy and self._window.files.disk.touched():
            try:
                self.take_in(lambda: None, lambda: None)
            except (OSError, DixError) as error:
                self._window.notice.say(f"The file changed, and cannot be read. {explain(error)}")

    def take_in(self, then: Callable[[], object], again: Callable[[], object]) -> None:
        """Bring in whatever changed in the file, and `then` go on.

        After a conflict is settled, `again` is called instead: the file may have changed once more meanwhile.
        """
        window, document, disk = self._window, self._session.document, self._window.files.disk
        try:
            changed = disk.read_if_changed()
        except FileNotFoundError:
            document.mark_unsaved()
            window.files.rebase()
            window.notice.say(
                f"{window.files.title} was deleted or moved. Its text is still here; Save writes it again."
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

        def finish(splices: list[Splice], done: str, go_on: Callable[[], object] = then) -> None:
            document.apply(splices)
            disk.accept(theirs, encoding)
            if document.text == theirs:
                document.mark_saved()
            else:
                document.mark_unsaved()
            window.files.rebase()
            go_on()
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
            ConflictsDialog(
                window, self._session, conflicts, lambda chosen: finish([*splices, *chosen], merged, again)
            )
        else:
            finish(splices, merged)
