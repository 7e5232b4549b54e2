"""Go to any lemma, form, paradigm, tag or command by typing it."""

from collections.abc import Mapping
from typing import Any

from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QLineEdit

from workbench.dix.pieces import Piece
from workbench.gui.session import Place, Session
from workbench.gui.widgets.suggestions import Suggestions
from workbench.live.destinations import Destination, closeness, destinations
from workbench.messages import tr

_NATIVE = QKeySequence.SequenceFormat.NativeText
_PAGES = {"entry": "entries", "form": "entries", "paradigm": "paradigms", "tag": "symbols"}
_KINDS = {
    "entry": tr("entry"),
    "form": tr("entry"),
    "paradigm": tr("paradigm"),
    "tag": tr("tag"),
    "command": tr("command"),
}


class GoToField(QLineEdit):
    manual = "window#getting-around"

    def __init__(self, session: Session, actions: Mapping[str, QAction]) -> None:
        super().__init__()
        self._session, self._actions = session, actions
        self.setObjectName("go-to")
        self.setAccessibleName(tr("Go to"))
        keys = QKeySequence("Ctrl+K").toString(_NATIVE)
        self.setPlaceholderText(tr("Go to a lemma, form, paradigm or command") + "   " + keys)
        self.suggestions = Suggestions[Destination](
            self,
            self._go,
            lambda found: " · ".join(filter(None, [_KINDS[found.kind], found.note])),
        )
        self.textEdited.connect(self._typed)
        session.answered.connect(self._answered)

    def start(self) -> None:
        self.setFocus()
        self.selectAll()

    def _typed(self) -> None:
        self._session.worker.ask("go-to-form", self.text().strip())
        self._offer([])

    def _answered(self, topic: str, offsets: Any) -> None:
        if topic == "go-to-form" and offsets and self.hasFocus():
            self._offer(list(filter(None, map(self._session.document.pieces.at, offsets))))

    def _commands(self) -> dict[str, QAction]:
        return {
            each.toolTip().partition(" (")[0]: each for each in self._actions.values() if each.isEnabled()
        }

    def _offer(self, with_form: list[Piece]) -> None:
        typed = self.text().strip()
        commands = [
            Destination(near, "command", name, action.shortcut().toString(_NATIVE))
            for name, action in self._commands().items()
            if (near := closeness(typed, name)) is not None
        ]
        found = [*commands, *destinations(self._session.catalogue, typed, with_form)] if typed else []
        self.suggestions.offer(
            sorted(found, key=lambda each: (each.closeness, each.kind == "command" and len(typed) < 3))
        )

    def _go(self, destination: Destination) -> None:
        self.clear()
        self._session.worker.ask("go-to-form", "")
        if destination.kind == "command":
            self._commands()[destination.name].trigger()
        else:
            self._session.go(Place(_PAGES[destination.kind], destination.piece, destination.name))
