"""The proposed entries of one bilingual dictionary: the job that finds them, and which are still open."""

from dataclasses import dataclass
from typing import Any

from PySide6.QtCore import QObject, QTimer, Signal

from workbench.dix.document import Change
from workbench.effort import heavy_work
from workbench.gui.pacing import run_a_slice
from workbench.gui.pair import Pair
from workbench.gui.session import Session
from workbench.messages import tr
from workbench.translation.proposals.entered import Entered, Key
from workbench.translation.proposals.proposal import Proposal
from workbench.worker.client import Job


@dataclass(eq=False)
class Candidate:
    proposal: Proposal
    key: Key
    words: str
    """What the filter searches."""


class Proposer(QObject):
    listed = Signal()
    """`waiting` has changed."""
    progressed = Signal()

    def __init__(self, session: Session, parent: QObject) -> None:
        super().__init__(parent)
        self._session, self.pair = session, Pair.of(session)
        self.paths: list[str] = []
        self.found: list[Candidate] | None = None
        self.waiting: list[Candidate] = []
        """Those neither in the dictionary nor skipped, best first."""
        self.skipped: set[Key] = set()
        self.hidden = self.too_long = 0
        self.share, self.activity, self.trouble = 0.0, "", ""
        self._job: Job | None = None
        self._entered: Entered | None = None
        self._members = self.pair.paths
        self._sifter = QTimer(self)
        self._sifter.timeout.connect(self._sift)
        session.changed.connect(self._edited)
        session.loaded.connect(self._reloaded)
        self.pair.changed.connect(self._pair_changed)
        session.closing.connect(self.cancel)

    @property
    def searching(self) -> bool:
        return self._job is not None

    @property
    def sifting(self) -> bool:
        """Whether `waiting` has yet to catch up with the dictionary."""
        return self._sifter.isActive()

    def search(self, paths: list[str]) -> None:
        self.cancel()
        left, right = self.pair.left, self.pair.right
        if left and right:
            self.paths, self.trouble = paths, ""
            texts = {"left": left.snapshot(), "right": right.snapshot()}
            self._job = Job({"do": "propose", "paths": paths, **texts}, self._session.post, self._answer)
            self._answer("progress", (0, tr("Reading the sentence pairs")))

    def cancel(self) -> None:
        if self._job:
            self._job.cancel()
            self._job = None
            self.progressed.emit()

    def skip(self, candidate: Candidate) -> None:
        self.skipped.add(candidate.key)
        self._sift()

    def bring_back(self) -> None:
        self.skipped.clear()
        self._sift()

    def _answer(self, topic: str, result: Any) -> None:
        if topic == "progress":
            self.share, self.activity = result
        elif topic == "done":
            self._job, self.too_long = None, result["too_long"]
            with heavy_work():
                rows = zip(result["proposals"], map(tuple, result["keys"]), result["words"])
                self.found = [Candidate(*each) for each in rows]
            self._sift()
        else:
            self._job, self.trouble = None, result
        self.progressed.emit()

    def _pair_changed(self) -> None:
        if self.pair.paths != self._members:
            self.cancel()
            self._members, self.found, self.waiting = self.pair.paths, None, []
            self._sifter.stop()
            self.listed.emit()
        self.progressed.emit()

    def _reloaded(self) -> None:
        self._entered = None
        self._sift()

    def _edited(self, change: Change) -> None:
        if self._entered:
            self._entered.note(change)
            self._sift()

    def _sift(self) -> None:
        """A large dictionary is first read in slices; after that an edit costs only its entries."""
        if self.found is None:
            return
        entered = self._entered = self._entered or Entered(self._session.document)
        with heavy_work():
            if run_a_slice(entered.catch_up()):
                self._sifter.start(0)
                self.progressed.emit()
                return
        self._sifter.stop()
        new = [each for each in self.found if each.key not in entered]
        self.hidden = len(self.found) - len(new)
        self.waiting = [each for each in new if each.key not in self.skipped]
        self.listed.emit()
