"""What the status bar says of the changes and the examples. Each is a link to its page."""

from PySide6.QtCore import QEvent, Qt
from PySide6.QtWidgets import QLabel

from workbench.checks.changes.topic import tally
from workbench.gui.comparison import Comparison
from workbench.gui.pinned import Pinned
from workbench.gui.session import Place, Session
from workbench.gui.styled_text import Run, linked
from workbench.messages import plural, tr

_MAX_TITLE = 40


class _Link(QLabel):
    def __init__(self, session: Session, page: str, tip: str) -> None:
        super().__init__()
        self.setObjectName(f"{page}-state")
        self.setTextFormat(Qt.TextFormat.RichText)
        self.linkActivated.connect(lambda: session.go(Place(page)))
        self._tip = tip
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
        super().__init__(session, "changes", tr("Click to see the changes"))
        self._comparison = Comparison.of(session)
        self._comparison.updated.connect(self.refresh)

    def refresh(self) -> None:
        comparison = self._comparison
        title = (
            comparison.title if len(comparison.title) <= _MAX_TITLE else comparison.title[:_MAX_TITLE] + "…"
        )
        if comparison.counting:
            self.say(Run(f"{title}: " + tr("counting…"), "muted"))
        else:
            self.say(Run(f"{title}: {tally(comparison.changes)}" if comparison.changes else ""))


class ExamplesState(_Link):
    def __init__(self, session: Session) -> None:
        super().__init__(session, "examples", tr("Click to see the examples"))
        self._pinned = Pinned.of(session)
        self._pinned.updated.connect(self.refresh)

    def refresh(self) -> None:
        pinned, total = self._pinned, len(self._pinned.listed.examples)
        if failing := pinned.failing:
            words = plural(
                total,
                "{failing:,} of {n} example failing",
                "{failing:,} of {n} examples failing",
                failing=failing,
            )
            self.say(Run(f"● {words}", "error", bold=True))
        elif pinned.troubles:
            self.say(Run("▲ " + tr("Some examples cannot be read"), "warning"))
        else:
            words = plural(total, "{n} example", "{n} examples")
            self.say(Run(f"✓ {words}" if total and pinned.outcomes else ""))
