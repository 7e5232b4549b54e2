"""What the status bar says of the changes and the examples. Each is a link to its page."""

from PySide6.QtCore import QEvent, Qt
from PySide6.QtWidgets import QLabel

from workbench.checks.changes.topic import tally
from workbench.gui.comparison import Comparison
from workbench.gui.pinned import Pinned
from workbench.gui.session import Place, Session
from workbench.gui.styled_text import Run, linked
from workbench.live.preview import counted

_MAX_TITLE = 40


class _Link(QLabel):
    def __init__(self, session: Session, page: str) -> None:
        super().__init__()
        self.setObjectName(f"{page}-state")
        self.setTextFormat(Qt.TextFormat.RichText)
        self.linkActivated.connect(lambda: session.go(Place(page)))
        self._tip = f"Click to see the {page}"
        self._run = Run("")
        self.hide()

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange and self.text():  # the colours are in the text
            self.say(self._run)

    def say(self, run: Run) -> None:
        self._run = run
        self.setText(linked(0, [run], self._tip))
        self.setAccessibleName(run.text)
        self.setVisible(bool(run.text))


class ChangesState(_Link):
    def __init__(self, session: Session) -> None:
        super().__init__(session, "changes")
        self._comparison = Comparison.of(session)
        self._comparison.updated.connect(self.refresh)

    def refresh(self) -> None:
        comparison = self._comparison
        title = (
            comparison.title if len(comparison.title) <= _MAX_TITLE else comparison.title[:_MAX_TITLE] + "…"
        )
        if comparison.counting:
            self.say(Run(f"{title}: counting…", "muted"))
        else:
            self.say(Run(f"{title}: {tally(comparison.changes)}" if comparison.changes else ""))


class ExamplesState(_Link):
    def __init__(self, session: Session) -> None:
        super().__init__(session, "examples")
        self._pinned = Pinned.of(session)
        self._pinned.updated.connect(self.refresh)

    def refresh(self) -> None:
        pinned, total = self._pinned, len(self._pinned.listed.examples)
        if failing := pinned.failing:
            self.say(Run(f"● {failing:,} of {counted(total, 'example')} failing", "error", bold=True))
        elif pinned.troubles:
            self.say(Run("▲ Some examples cannot be read", "warning"))
        else:
            self.say(Run(f"✓ {counted(total, 'example')}" if total and pinned.outcomes else ""))
