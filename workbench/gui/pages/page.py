"""What every page has in common."""

from typing import Protocol

from PySide6.QtCore import Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QWidget

from workbench.dix.document import Change
from workbench.gui.session import Place, Session


class History(Protocol):
    @property
    def can_undo(self) -> bool: ...

    @property
    def can_redo(self) -> bool: ...

    def undo(self) -> None: ...

    def redo(self) -> None: ...


class Page(QWidget):
    """Follows each edit while it is in sight, and otherwise catches up when it is shown."""

    name: str
    title: str
    manual: str
    """The page of `docs/` that F1 opens, perhaps with a `#heading`."""
    history_changed = Signal()
    """For a page with a history of its own."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session = session
        self._stale = True
        session.loaded.connect(self.renew)
        session.changed.connect(self._on_changed)

    @property
    def history(self) -> History:
        """What Undo and Redo act on while this page is shown."""
        return self.session.document

    def renew(self) -> None:
        """Show everything afresh: for another text, or in other colours."""
        self._stale = True
        self._catch_up()

    def _on_changed(self, change: Change) -> None:
        if self.isVisible() and not self._stale:
            self.follow(change)
        else:
            self._stale = True

    def _catch_up(self) -> None:
        if self._stale and self.session.ready and self.isVisible():
            self._stale = False
            self.refresh()

    def showEvent(self, event: QShowEvent) -> None:
        self._catch_up()

    def follow(self, change: Change) -> None:
        self.refresh()

    def refresh(self) -> None:
        raise NotImplementedError

    def place(self) -> Place:
        """Where the user is, for Back."""
        return Place(self.name)

    def show_place(self, place: Place) -> None:
        """The page is in sight and up to date when this is called."""

    def find_text(self) -> None:
        """What Find does on this page."""
