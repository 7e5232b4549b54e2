"""Keep the list of suggestions in step with the document, and accept them without making the window wait.

The list stays usable while the next one is being made: an edit only drops the suggestions that it spoils.
"""

from functools import partial
from itertools import takewhile
from typing import Any

from PySide6.QtCore import QObject, QTimer, Signal

from workbench.dix.document import Splice
from workbench.dix.pieces import Piece
from workbench.effort import heavy_work
from workbench.gui.pacing import hide_from_collector
from workbench.gui.session import Session
from workbench.messages import plural, tr
from workbench.paradigms.suggestions.acceptance import verified
from workbench.paradigms.suggestions.job import packed, unpacked
from workbench.paradigms.suggestions.suggestion import Suggestion
from workbench.worker.client import Job

PAUSE_MS = 600
"""How long the text must have been left alone before it is searched again."""
_QUICK_PAIRS = 150
_QUICK_TEXT = 1_000_000
"""So many pairs, in a text of so many characters, can be verified on the window's thread."""

Chosen = dict[tuple[str, str], Suggestion]
"""Suggestions as the user adjusted them, each under its key in the list."""


class Suggester(QObject):
    listed = Signal()
    """`suggestions` has changed."""
    progressed = Signal()
    refused = Signal(str)

    def __init__(self, session: Session, parent: QObject) -> None:
        super().__init__(parent)
        self._session = session
        self._found: list[Suggestion] = []
        self._waiting: list[Chosen] = []
        self._searching: Job | None = None
        self._verifying: Job | None = None
        self._watched = False
        self.searched = False
        """Whether there has been a list for this file."""
        self.current = False
        """Whether the list was made for the text as it is."""
        self.share, self.activity = 0.0, ""
        self.last_accepted = ""
        self._pause = QTimer(self, singleShot=True)
        self._pause.timeout.connect(self._carry_on)
        session.changed.connect(self._edited)
        session.loaded.connect(self._forget)
        session.destroyed.connect(lambda: self._stop())

    @property
    def suggestions(self) -> list[Suggestion]:
        taken = {key for batch in self._waiting for key in batch}
        document = self._session.document
        return [each for each in self._found if each.key not in taken and each.still_applies(document)]

    @property
    def accepting(self) -> int:
        return sum(map(len, self._waiting))

    @property
    def busy(self) -> bool:
        return bool(self._searching or self._waiting or (self._pause.isActive() and self._watched))

    def watch(self, watched: bool) -> None:
        """Nothing is searched for a page that nobody looks at, but what was accepted is still carried out."""
        self._watched = watched
        if not watched and self._searching:
            self._stop()
        self._carry_on()

    def cancel(self) -> None:
        self._stop()
        self._pause.stop()
        self._waiting = []
        self.listed.emit()

    def drop(self, keys: set[tuple[str, str]]) -> None:
        self._found = [each for each in self._found if each.key not in keys]
        self.listed.emit()

    def accept(self, chosen: Chosen) -> None:
        """As one undo step: at once if it is small, and otherwise when a job has verified it."""
        document = self._session.document
        first, *others = chosen.values()
        size = sum(word.pairs for word in first.words) + sum(map(len, first.to_add(document).values()))
        quick = size <= _QUICK_PAIRS and len(document.pieces) <= _QUICK_TEXT
        if first.words and quick and not others and not self._waiting:
            self._settle(chosen, self._session.edit(lambda: verified(document, [first])))
            return
        self._waiting.append(chosen)
        if not self._verifying:
            self._stop()
            self._carry_on()
        self.listed.emit()

    def _settle(self, chosen: Chosen, refusal: str) -> None:
        if not refusal:
            names = [each.name for each in chosen.values()]
            self.last_accepted = (
                names[0] if len(names) == 1 else plural(len(names), "{n} suggestion", "{n} suggestions")
            )
        else:
            self.refused.emit(refusal)
        self.drop(set() if refusal else set(chosen))

    def _forget(self) -> None:
        self._found, self.searched, self.current, self.last_accepted = [], False, False, ""
        self.cancel()
        self._carry_on()

    def _edited(self) -> None:
        self._stop()
        self.current, self.last_accepted = False, ""
        if self._watched or self._waiting:
            self._pause.start(PAUSE_MS)

    def _stop(self) -> None:
        for job in filter(None, (self._searching, self._verifying)):
            job.cancel()
        self._searching = self._verifying = None

    def _carry_on(self) -> None:
        if self._searching or self._verifying or not self._session.ready:
            return
        request, post = {"do": "suggest"}, self._session.post
        while self._waiting and not self._hold(self._waiting[0]):
            self._settle(self._waiting.pop(0), tr("The entries have changed since this was suggested"))
        if self._waiting:
            pieces, sound = self._pieces(), takewhile(self._hold, self._waiting)
            wanted = [packed(list(chosen.values()), pieces) for chosen in sound]
            self._verifying = Job(
                {**request, "text": self._session.snapshot(), "accept": wanted}, post, self._verified
            )
        elif self._watched and not self.current:
            self.share, self.activity = 0.0, tr("Reading the dictionary")
            heard = partial(self._searched, self._pieces())
            self._searching = Job({**request, "text": self._session.snapshot()}, post, heard)
        self.progressed.emit()

    def _pieces(self) -> list[Piece]:
        pieces = list(self._session.document.pieces)
        hide_from_collector(pieces)
        return pieces

    def _hold(self, chosen: Chosen) -> bool:
        return all(each.still_applies(self._session.document) for each in chosen.values())

    def _searched(self, pieces: list[Piece], topic: str, result: Any) -> None:
        if topic == "progress":
            self.share, self.activity = result
            self.progressed.emit()
            return
        self._searching = None
        if topic == "done":
            with heavy_work():
                self._found, self.searched, self.current = unpacked(result, pieces), True, True
        else:
            self.refused.emit(result)
        self.listed.emit()

    def _verified(self, topic: str, result: Any) -> None:
        if topic == "progress":
            return
        self._verifying = None
        for outcome in result if topic == "done" else [result]:
            refusal, step = outcome if isinstance(outcome, str) else "", object()
            for batch in () if refusal else outcome:
                self._session.edit(partial(map, Splice._make, batch), typing=step)
            self._settle(self._waiting.pop(0), refusal)
        if self._waiting:
            self._carry_on()
