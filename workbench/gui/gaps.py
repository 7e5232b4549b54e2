"""Keep a pair's gaps in step with its three dictionaries, as rows for the Problems list.

The last list stays while the next is being made. Its rows hold pieces, which edits elsewhere do not move.
"""

from collections import Counter
from collections.abc import Mapping
from functools import partial
from typing import Any, cast

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtWidgets import QWidget

from workbench.checks.findings.board import Heading, Placed
from workbench.checks.findings.finding import Kind
from workbench.checks.findings.topic import MAX_OF_A_KIND
from workbench.dix.catalogue import folded
from workbench.dix.pieces import Piece
from workbench.effort import heavy_work
from workbench.errors import Fix, Problem
from workbench.gui.dialogs.pair_word import PairWordDialog
from workbench.gui.pair import SIDES, Pair, Side, title_of
from workbench.gui.session import Session
from workbench.messages import tr
from workbench.translation.bilingual_entries import sides
from workbench.translation.gaps.gap import BILINGUAL, CAUSES, NEEDS_TRANSFER, UNTRANSLATED, Gap, title
from workbench.translation.gaps.listing import Listing
from workbench.worker.client import Job

PAUSE_MS = 800
"""How long all three texts must have been left alone before they are searched again."""

_PREFIX = "gap:"
_FEW = 3


def is_gap(code: str) -> bool:
    return code.startswith(_PREFIX)


def _severity(cause: str) -> str:
    """Trimming hides a word with no translation, and a rule may well exist; the others spoil the output."""
    return "hint" if cause in (UNTRANSLATED, NEEDS_TRANSFER) else "warning"


class PairGaps(QObject):
    listed = Signal()
    """The rows have changed, or a search has begun."""

    def __init__(self, session: Session, parent: QObject) -> None:
        super().__init__(parent)
        self._session, self._pair = session, Pair.of(session)
        self._job: Job | None = None
        self._listings: list[Listing] = []
        self._pieces: dict[str, list[Piece]] = {}  # of the snapshots that the listings were made from
        self._names: dict[str, str] = {}
        self._words: list[str] = []
        self._headings: list[Heading] = []
        self.trouble = ""
        """Why the last search failed."""
        self._pause = QTimer(self, singleShot=True)
        self._pause.timeout.connect(self._search)
        self._pair.changed.connect(self._members_changed)
        self._pair.edited.connect(self._edited)
        session.closing.connect(self._stop)

    @property
    def busy(self) -> bool:
        return bool(self._job) or self._pause.isActive()

    def totals(self) -> Counter[str]:
        """By severity."""
        totals = Counter[str]()
        for listing in self._listings:
            totals[_severity(listing.cause)] += len(listing.packed)
        return totals

    def rows(self, opened: Mapping[str, bool]) -> list[Heading | Placed]:
        rows: list[Heading | Placed] = []
        for heading in self._headings:
            is_open = opened.get(heading.code, heading.open)
            rows += [heading._replace(open=is_open), *(heading.members if is_open else ())]
        return rows

    def filter(self, text: str) -> None:
        self._words = folded(text).split()
        if self._listings:
            self._lay_out()

    def reveal(self, item: Placed) -> None:
        if session := self._sessions().get(item.problem.subject):
            session.reveal(item.piece)

    def add_word(self, parent: QWidget, item: Placed) -> None:
        side, word = item.problem.fixes[0].values
        words: dict[Side, str] = {}
        if item.piece and item.problem.subject == BILINGUAL:  # then the other word is known too
            words.update(zip(SIDES, sides(item.piece.entry)))
        PairWordDialog(parent, self._pair, cast(Side, side), word, words.get(SIDES[side == "left"], ""))

    def _sessions(self) -> dict[str, Session]:
        members: dict[str, Session] = {side: member for side in SIDES if (member := self._pair.member(side))}
        return {BILINGUAL: self._session, **members}

    def _stop(self) -> None:
        self._pause.stop()
        if self._job:
            self._job.cancel()
            self._job = None

    def _members_changed(self) -> None:
        self._edited(0)
        if self._listings or self.trouble or self.busy:
            self._listings, self._pieces, self.trouble = [], {}, ""
            self._lay_out()

    def _edited(self, pause: int | None = None) -> None:
        self._stop()
        if self._pair.complete:
            self._pause.start(PAUSE_MS if pause is None else pause)

    def _search(self) -> None:
        sessions = self._sessions()
        if self._pair.complete and self._session.ready:
            texts = {name: session.snapshot() for name, session in sessions.items()}
            self._job = Job(
                {"do": "testvoc", "texts": texts}, self._session.post, partial(self._heard, sessions)
            )
            self.listed.emit()

    def _heard(self, sessions: dict[str, Session], topic: str, result: Any) -> None:
        if topic == "progress":
            return
        self._job = None
        self.trouble = "" if topic == "done" else tr("Gaps could not be looked for. {reason}", reason=result)
        self._listings = [] if self.trouble else list(map(Listing._make, result))
        self._listings.sort(key=lambda listing: list(CAUSES).index(listing.cause))
        # Any edit would have cancelled the job, so these are still the pieces that it numbered.
        self._pieces = {name: list(session.document.pieces) for name, session in sessions.items()}
        self._names = {name: title_of(session) for name, session in sessions.items()}
        self._lay_out()

    def _lay_out(self) -> None:
        with heavy_work():
            self._headings = [heading for heading in map(self._heading, self._listings) if heading.total]
        self.listed.emit()

    def _heading(self, listing: Listing) -> Heading:
        code = f"{_PREFIX}{listing.cause}:{listing.direction}"
        kind = Kind(_severity(listing.cause), title(listing.cause, listing.direction, self._names))
        in_title = folded(
            " ".join(
                [tr("gaps", "of a pair, as a word to filter by"), listing.cause, kind.severity, kind.title]
            )
        ).split()
        numbers = listing.matching([word for word in self._words if word not in in_title])
        members = [self._placed(code, gap) for gap in listing.gaps(numbers[:MAX_OF_A_KIND])]
        return Heading(code, kind, len(numbers), members, len(numbers) <= _FEW or bool(self._words))

    def _placed(self, code: str, gap: Gap) -> Placed:
        fixes = (Fix(tr("Add word…"), "add-word", missing),) if (missing := gap.missing) else ()
        where = tr("line {line:,}", line=gap.line)
        if gap.dictionary != BILINGUAL:  # Apertium's file names are too long for the column
            where = f"{self._pair.language(cast(Side, gap.dictionary))} {where}"
        problem = Problem(gap.line, code, gap.message, where, 0, _severity(gap.cause), fixes, gap.dictionary)
        return Placed(problem, self._pieces[gap.dictionary][gap.piece], 0, under_heading=True)
