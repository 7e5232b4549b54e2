"""What the preview says beside a word: which edit lost it, and how it stands as an example."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject, Signal

from workbench.checks.changes.breakage import Breakage, Culprit
from workbench.checks.examples.syntax import checked
from workbench.checks.findings.survey import in_section
from workbench.dix.document import Change
from workbench.dix.pieces import Piece
from workbench.gui.comparison import Comparison
from workbench.gui.pinned import Pinned
from workbench.gui.session import Place, Session
from workbench.gui.styled_text import Run, html, link, linked
from workbench.live.preview import Preview, Row
from workbench.messages import tr

_PIN, _BETWEEN, _PIN_AS_WRONG = tr("Pin"), "  ·  ", tr("Pin as wrong")
WIDEST_PIN = _PIN + _BETWEEN + _PIN_AS_WRONG

Register = Callable[[Callable[[], None]], int]
"""Gives the number of a link that does something."""


def _blame(culprit: Culprit, last: bool) -> str:
    name = culprit.name
    if not name:
        return tr("lost by your last edit") if last else tr("lost by an edit")
    if culprit.removed and last:
        return tr("lost by your last edit, which removed {name}", name=name)
    if culprit.removed:
        return tr("lost by an edit, which removed {name}", name=name)
    if last:
        return tr("lost by your last edit of {name}", name=name)
    return tr("lost by an edit of {name}", name=name)


class WordNotes(QObject):
    updated = Signal()
    refused = Signal(str)

    def __init__(self, parent: QObject, session: Session, register: Register) -> None:
        super().__init__(parent)
        self._session, self._register = session, register
        self._breakage = Breakage()
        self._comparison, self._pinned = Comparison.of(session), Pinned.of(session)
        self._lost: set[str] = set()
        self._left_out: dict[str, Piece] = {}  # by lemma
        self.may_pin = True
        session.problems_changed.connect(self._checked)
        session.changed.connect(self._edited)
        self._comparison.updated.connect(self._compared)
        self._pinned.updated.connect(self.updated)

    def _edited(self, change: Change) -> None:
        self._breakage.note(change)

    def start_afresh(self, may_pin: bool) -> None:
        """Words that other options lose were not lost by an edit, and examples know of no options."""
        self._breakage, self.may_pin = Breakage(), may_pin

    def see(self, preview: Preview) -> None:
        # A word whose entry has gone is lost, though it may still read as a compound.
        words = (row for row in preview["rows"] if "search" not in row)
        self._breakage.see({row["given"]: bool(row["results"]) and "note" not in row for row in words})

    def _compared(self) -> None:
        lost = set(self._comparison.changes["lost_forms"] if self._comparison.changes else ())
        if lost != self._lost:
            self._lost = lost
            self.updated.emit()

    def loss(self, word: str) -> str:
        """HTML for an unknown word; "" unless it was known, or has an entry that is left out."""
        if culprit := self._breakage.broken.get(word):
            words = _blame(culprit, culprit is self._breakage.last)
            if culprit.removed or not culprit.name:
                return html([Run(words)])
            return link(self._register(partial(self._visit, culprit)), words)
        if word in self._lost or word.lower() in self._lost:
            return link(self._register(partial(self._session.go, Place("changes"))), self._comparison.loss)
        if entry := self._left_out.get(word) or self._left_out.get(word.lower()):
            return link(self._register(partial(self._open, entry)), tr("its entry has an error"))
        return ""

    def _checked(self) -> None:
        pieces = (each.piece for each in self._session.board.errors)
        left_out = {
            each.entry.title: each for each in pieces if each and each.is_entry and in_section(each.container)
        }
        if left_out != self._left_out:
            self._left_out = left_out
            self.updated.emit()

    def _open(self, entry: Piece) -> None:
        if entry.block:  # unless it was edited a moment ago
            self._session.reveal(entry)

    def _visit(self, culprit: Culprit) -> None:
        if culprit.piece and culprit.piece.block:
            self._session.reveal(culprit.piece)
        else:
            self._session.go(Place("paradigms" if culprit.in_paradigm else "entries", name=culprit.name))

    def pin(self, row: Row) -> str:
        """HTML: the state of the word's example, or the ways to make one."""
        word = row["given"]
        if example := self._pinned.by_word.get(word):
            failing = self._pinned.outcomes.get(example)
            state = Run("● " + tr("example fails"), "error") if failing else Run("✓ " + tr("pinned"), "muted")
            target = self._register(partial(self._session.go, Place("examples", name=word)))
            return linked(target, [state], tr("Click to see the example"))
        if not self.may_pin or "note" in row:  # examples are tested without compounds
            return ""
        analyses = [result["text"] for result in row["results"]] + row.get("unshown", [])
        ways = (
            [(_PIN, analyses, tr("Keep as an example that must have exactly these analyses"))]
            if analyses
            else []
        )
        ways.append((_PIN_AS_WRONG, [], tr("Keep as an example that must not be accepted")))
        return html([Run(_BETWEEN, "muted")]).join(
            linked(
                self._register(partial(self._pin, word, wanted)),
                [Run(words, "accent")],
                tip,
            )
            for words, wanted, tip in ways
        )

    def _pin(self, word: str, analyses: list[str]) -> None:
        if self._session.ready:
            self.refused.emit(self._pinned.change(lambda file: file.pin([checked(word, analyses)])))
