"""What the Add word dialog asks the worker, and the answer, as plain data."""

import json
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple, TypedDict

from workbench.dix import notation
from workbench.dix.entry import Entry, Part
from workbench.effort import Checkpoint
from workbench.errors import DixError
from workbench.live.engine import Engine
from workbench.live.preview import entries_of_form
from workbench.paradigms.guessing.guesser import Candidate, Guesser
from workbench.paradigms.guessing.questions import best_question, narrowed
from workbench.paradigms.guessing.word_list import Request

MAX_WORDS = 500
_FOR_ONE_WORD, _FOR_EACH_OF_MANY = 30, 6


class Offer(NamedTuple):
    """A candidate, ready to show and add. Places in the text are offsets."""

    entries: list[Entry]
    tags: str
    """Those that all its forms have."""
    score: float
    model: int | None
    existing: list[int]
    repeats: bool
    """Whether one of the existing entries is this very one."""

    @classmethod
    def received(cls, fields: Sequence[Any]) -> "Offer":
        entries = [Entry(lemma, tuple(Part(*part) for part in parts)) for lemma, parts, *_ in fields[0]]
        return cls(entries, *fields[1:])


class Guess(TypedDict):
    offers: list[Offer]
    question: tuple[str, list[str]] | None
    analysed_by: list[int]
    """The entries that already make the word as typed."""
    fault: str


class Answer(TypedDict):
    categories: list[str]
    guesses: list[Guess]


def asking(requests: Sequence[Request], answers: Mapping[str, str] | None = None) -> str:
    """With `answers`, even none yet, the one word gets more candidates and a question."""
    return json.dumps([requests, answers])


class GuessTopic:
    def __init__(self, engine: Engine) -> None:
        self._engine = engine
        self._guesser = Guesser(engine.document)
        self._listed: dict[Request, Guess] = {}
        engine.document.listeners.append(lambda _: self._listed.clear())

    def answer(self, text: str, checkpoint: Checkpoint) -> Answer:
        asked, answers = json.loads(text)
        requests = [Request(word, category, tuple(forms)) for word, category, forms in asked]
        self._guesser.learn(checkpoint)
        if answers is None:
            self._listed = {each: self._listed[each] for each in requests if each in self._listed}
            for request in requests:
                if request not in self._listed:
                    self._listed[request] = self._guess(request, None, checkpoint)
            guesses = [self._listed[request] for request in requests]
        else:
            guesses = [self._guess(request, answers, checkpoint) for request in requests]
        return Answer(categories=self._guesser.categories(), guesses=guesses)

    def _guess(self, request: Request, answers: Mapping[str, str] | None, checkpoint: Checkpoint) -> Guess:
        if request.fault or not request.word:
            return Guess(offers=[], question=None, analysed_by=[], fault=request.fault)
        candidates = narrowed(self._guesser.guess(*request, checkpoint=checkpoint), answers or {}, checkpoint)
        offers = []
        for candidate in candidates[: _FOR_EACH_OF_MANY if answers is None else _FOR_ONE_WORD]:
            checkpoint()
            offers.append(self._offer(candidate))
        question = None if answers is None else best_question(candidates, checkpoint)
        try:
            analysed_by = entries_of_form(self._engine, request.word)
        except DixError:  # the preview says why
            analysed_by = []
        return Guess(offers=offers, question=question, analysed_by=analysed_by, fault="")

    def _offer(self, candidate: Candidate) -> Offer:
        guesser, offset_of = self._guesser, self._engine.document.pieces.offset_of
        entries, model = guesser.entries(candidate), guesser.model_word(candidate)
        existing = guesser.existing(candidate)
        return Offer(
            entries,
            "".join(map(notation.tag, candidate.frame.table.cells[""].split() or [candidate.category])),
            candidate.score,
            offset_of(model) if model else None,
            sorted(map(offset_of, existing)),
            any(piece in candidate.frame.users for piece in existing),
        )
