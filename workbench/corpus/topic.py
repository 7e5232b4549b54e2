"""What the Corpus page asks the worker, and the answer, as plain data.

A large corpus takes a while to count. An answer then tells how far that has got, and the page asks again.
"""

import json
import time
from collections.abc import Sequence
from itertools import islice
from typing import NotRequired, TypedDict

from workbench.corpus.index import word_counts
from workbench.corpus.shared_guesser import guesser_of
from workbench.corpus.tally import SHELF, Tally
from workbench.corpus.worklist import Row, Worklist
from workbench.dix.document import Change
from workbench.effort import Checkpoint
from workbench.errors import DixError
from workbench.live.engine import Engine
from workbench.paradigms.guessing.guesser import Guesser

_SECONDS_TO_AN_ANSWER = 0.25
_LARGE, _ENOUGH_TO_LIST = 60_000, 10_000
"""In phrases. The commonest are counted first, so the top of the list is ready long before the figures."""


class Figures(TypedDict):
    tokens: int
    known: int
    ambiguous: int
    readings: int
    gains: list[tuple[int, int]]


class Answer(TypedDict):
    unfinished: bool
    counted: float
    """The share of the corpus. Figures come only when it is 1."""
    figures: NotRequired[Figures]
    rows: NotRequired[list[Row]]
    error: NotRequired[str]


class _TimeIsUp(Exception):
    pass


def asking(index: str, own_language: bool, rows: int, skipped: Sequence[str] = ()) -> str:
    return json.dumps([index, own_language, rows, skipped])


class _Count:
    """Of one index, with or without its foreign sentences."""

    def __init__(self, engine: Engine, guesser: Guesser, path: str, own_language: bool) -> None:
        self.subject = path, own_language
        # The very index that Add word has, or the guesser would study it again at each turn.
        self._index, self.tally = word_counts(path), Tally(engine)
        self.worklist = Worklist(engine.document, guesser, self._index, self.tally, not own_language)
        self._abroad, self._loaded = not own_language, 0
        self.size: int = self._index.about["phrases"]

    @property
    def share(self) -> float:
        return self._loaded / (self.size or 1) * self.tally.share_current

    def catch_up(self, checkpoint: Checkpoint, between: Checkpoint) -> None:
        self.tally.catch_up(checkpoint, between)
        while phrases := self._index.phrases(self._loaded, SHELF):
            self.tally.add((text, own + abroad * self._abroad) for text, own, abroad in phrases)
            self._loaded += len(phrases)
            if self._loaded == self.size:
                self.worklist.forget()  # its groups were made before the rarer forms were known
            self.tally.catch_up(checkpoint, between)


class CoverageTopic:
    def __init__(self, engine: Engine) -> None:
        self._engine, self._guesser = engine, guesser_of(engine)
        self._count: _Count | None = None
        engine.document.listeners.append(self._note)

    def _note(self, change: Change) -> None:
        if self._count:
            self._count.tally.note(change)
            self._count.worklist.note(change)

    def answer(self, text: str, checkpoint: Checkpoint) -> Answer:
        path, own_language, most, skipped = json.loads(text)
        try:
            if not self._count or self._count.subject != (path, own_language):
                self._count = _Count(self._engine, self._guesser, path, own_language)
            return self._answer(self._count, most, skipped, checkpoint)
        except DixError as error:
            self._count = None
            return Answer(unfinished=False, counted=0, error=str(error))

    def _answer(self, count: _Count, most: int, skipped: list[str], checkpoint: Checkpoint) -> Answer:
        try:
            count.catch_up(checkpoint, _timely(checkpoint))
        except _TimeIsUp:
            answer = Answer(unfinished=True, counted=min(count.share, 0.99))
            if count.size < _LARGE or count.share * count.size < _ENOUGH_TO_LIST:
                return answer
        else:
            answer = Answer(unfinished=False, counted=1, figures=_figures(count.tally))
        answer["rows"] = []
        try:
            for row in islice(count.worklist.rows(skipped, checkpoint, _timely(checkpoint)), most):
                answer["rows"].append(row)
        except _TimeIsUp:
            answer["unfinished"] = True
        return answer


def _timely(checkpoint: Checkpoint) -> Checkpoint:
    """For between shelves and rows only, so that even a slow one gets finished."""
    deadline = time.monotonic() + _SECONDS_TO_AN_ANSWER

    def timely() -> None:
        checkpoint()
        if time.monotonic() > deadline:
            raise _TimeIsUp

    return timely


def _figures(tally: Tally) -> Figures:
    return Figures(
        tokens=tally.tokens,
        known=tally.known,
        ambiguous=tally.ambiguous,
        readings=tally.readings,
        gains=tally.gains(),
    )
