"""What the Add word dialog asks the worker, and the answer, as plain data."""

import json
from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple, TypedDict

from workbench.dix.entry import Entry, Part
from workbench.effort import Checkpoint
from workbench.errors import DixError
from workbench.live.engine import Engine
from workbench.live.preview import entries_of_form
from workbench.paradigms.guessing.evidence import Attestation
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
    seen: dict[str, int]
    """Its forms that the corpus has, the commonest first."""
    sought: int
    """How many were looked for; 0 with no corpus."""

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


def asking(requests: Sequence[Request], answers: Mapping[str, str] | None = None, corpus: str = "") -> str:
    """With `answers`, even none yet, the one word gets more candidates and a question."""
    return json.dumps([requests, answers, corpus])


class GuessTopic:
    def __init__(
        self, engine: Engine, guesser: Guesser, counts_of: Callable[[str], Mapping[str, int]]
    ) -> None:
        """`counts_of` gives the words of the corpus that a question names."""
        self._engine, self._counts_of = engine, counts_of
        self._corpus = ""
        self._guesser = guesser
        self._listed: dict[Request, Guess] = {}
        engine.document.listeners.append(lambda _: self._listed.clear())

    def answer(self, text: str, checkpoint: Checkpoint) -> Answer:
        asked, answers, corpus = json.loads(text)
        requests = [Request(word, category, tuple(forms)) for word, category, forms in asked]
        if corpus != self._corpus:
            self._corpus, self._listed = corpus, {}
        try:
            return self._answer(requests, answers, self._counts_of(corpus) if corpus else {}, checkpoint)
        except DixError:  # a lost index, which the Corpus page reports
            return self._answer(requests, answers, {}, checkpoint)

    def _answer(
        self,
        requests: list[Request],
        answers: Mapping[str, str] | None,
        counts: Mapping[str, int],
        checkpoint: Checkpoint,
    ) -> Answer:
        self._guesser.learn(checkpoint)
        if answers is None:
            self._listed = {each: self._listed[each] for each in requests if each in self._listed}
            for request in requests:
                if request not in self._listed:
                    self._listed[request] = self._guess(request, None, counts, checkpoint)
            guesses = [self._listed[request] for request in requests]
        else:
            guesses = [self._guess(request, answers, counts, checkpoint) for request in requests]
        return Answer(categories=self._guesser.categories(), guesses=guesses)

    def _guess(
        self,
        request: Request,
        answers: Mapping[str, str] | None,
        counts: Mapping[str, int],
        checkpoint: Checkpoint,
    ) -> Guess:
        if request.fault or not request.word:
            return Guess(offers=[], question=None, analysed_by=[], fault=request.fault)
        candidates = self._guesser.guess(*request, counts=counts, checkpoint=checkpoint)
        candidates = narrowed(candidates, answers or {}, checkpoint)
        offers = []
        for candidate in candidates[: _FOR_EACH_OF_MANY if answers is None else _FOR_ONE_WORD]:
            checkpoint()
            offers.append(self._offer(candidate, self._guesser.attestation(candidate, counts, checkpoint)))
        question = None if answers is None else best_question(candidates, checkpoint)
        try:
            analysed_by = entries_of_form(self._engine, request.word)
        except DixError:  # the preview says why
            analysed_by = []
        return Guess(offers=offers, question=question, analysed_by=analysed_by, fault="")

    def _offer(self, candidate: Candidate, attestation: Attestation) -> Offer:
        guesser, offset_of = self._guesser, self._engine.document.pieces.offset_of
        entries, model = guesser.entries(candidate), guesser.model_word(candidate)
        existing = guesser.existing(candidate)
        return Offer(
            entries,
            candidate.tags,
            candidate.score,
            offset_of(model) if model else None,
            sorted(map(offset_of, existing)),
            any(piece in candidate.frame.users for piece in existing),
            *attestation,
        )
