"""The unknown words to add next: each with its other forms, its likeliest entries and its contexts."""

import re
from collections.abc import Collection, Iterator, Mapping
from itertools import chain, islice
from typing import NamedTuple, TypedDict

from workbench.corpus.expressions import Line, fixed_expression
from workbench.corpus.grouping import group_of
from workbench.corpus.index import Index
from workbench.corpus.tally import Tally, in_section
from workbench.dix.document import Change, Document
from workbench.dix.entry import Entry
from workbench.dix.pieces import Piece
from workbench.effort import Checkpoint
from workbench.paradigms.guessing.guesser import Candidate, Guesser
from workbench.paradigms.guessing.topic import Offer

MAX_OFFERS = 3
_MAX_CONTEXTS = 8


class Row(TypedDict):
    word: str
    forms: dict[str, int]
    """The word, and then the others that look like the same lemma."""
    expression: str
    """What the offers are for, if the word never stands alone; `forms` then has its words."""
    offers: list[Offer]
    contexts: list[Line]


class _Found(NamedTuple):
    row: Row
    models: list[Piece | None]
    """For each offer."""
    entered: bool = False
    """An expression that has been added stays unknown until the corpus is read again."""


class _Unlisted(Mapping[str, int]):
    """The unknown words that no row above has taken."""

    def __init__(self, unknown: Mapping[str, int], taken: Collection[str]) -> None:
        self._unknown, self._taken = unknown, taken

    def __getitem__(self, word: str) -> int:
        if word in self._taken:
            raise KeyError(word)
        return self._unknown[word]

    def __iter__(self) -> Iterator[str]:
        return (word for word in self._unknown if word not in self._taken)

    def __len__(self) -> int:
        return sum(1 for _ in self)


class Worklist:
    def __init__(
        self, document: Document, guesser: Guesser, index: Index, tally: Tally, abroad: bool
    ) -> None:
        """With `abroad`, foreign sentences serve as contexts too."""
        self._document, self._guesser, self._index = document, guesser, index
        self._tally, self._abroad = tally, abroad
        self._found: dict[str, _Found] = {}

    def forget(self) -> None:
        self._found.clear()

    def note(self, change: Change) -> None:
        """A new word hardly moves the other guesses, and the list should not change under the user's hand."""
        entries = [piece for piece in change.touched if piece.is_entry]
        if change.outline_changed or not all(piece.block and in_section(piece) for piece in entries):
            self.forget()
        lemmas = {piece.entry.lemma for piece in entries}
        for word, found in list(self._found.items()):
            if found.entered or any(offer.entries[0].lemma in lemmas for offer in found.row["offers"]):
                del self._found[word]

    def rows(self, skipped: Collection[str], checkpoint: Checkpoint, between: Checkpoint) -> Iterator[Row]:
        """Finished rows are kept. `between` is called before a row is worked out, `checkpoint` meanwhile."""
        taken = set(skipped)
        unknown = _Unlisted(self._tally.unknown, taken)
        for word in filter(unknown.__contains__, self._tally.ranked()):
            found = self._found.get(word)
            if not found or not all(map(unknown.__contains__, found.row["forms"])):
                between()
                found = self._found[word] = self._find(word, unknown, checkpoint)
            row = found.row
            row["forms"] = {form: unknown[form] for form in row["forms"]}
            taken.update(row["forms"])
            if not found.entered:
                yield row | {"offers": list(map(self._placed, row["offers"], found.models))}

    def _placed(self, offer: Offer, model: Piece | None) -> Offer:
        return (
            offer._replace(model=self._document.pieces.offset_of(model)) if model and model.block else offer
        )

    def _find(self, word: str, unknown: Mapping[str, int], checkpoint: Checkpoint) -> _Found:
        contexts = list(islice(self._contexts(word), _MAX_CONTEXTS))
        expression, words = fixed_expression(word, contexts, unknown)
        candidates = self._guesser.guess(expression, inflected=False, checkpoint=checkpoint)
        if candidates := [each for each in candidates if not each.tail]:  # it has no queue, being fixed
            forms = {each: unknown[each] for each in words}
            entered = any(map(self._guesser.existing, candidates))
        else:
            expression, entered = "", False
            forms, candidates = group_of(word, self._guesser, unknown, self._index, checkpoint)
            shares = (islice(self._contexts(form), max(2, _MAX_CONTEXTS // len(forms))) for form in forms)
            contexts = list(islice(chain.from_iterable(shares), _MAX_CONTEXTS))
        best = list(islice(filter(self._is_new, candidates), MAX_OFFERS))
        offers = [self._offer(candidate, checkpoint) for candidate in best]
        row = Row(word=word, forms=forms, expression=expression, offers=offers, contexts=contexts)
        return _Found(row, list(map(self._guesser.model_word, best)), entered)

    def _twins(self, candidate: Candidate) -> list[Entry]:
        return [piece.entry for piece in self._guesser.existing(candidate) if piece in candidate.frame.users]

    def _is_new(self, candidate: Candidate) -> bool:
        """A word that is only generated still lacks its analysis, and no unlikelier guess should win."""
        return all(twin.attributes.get("r") == "RL" for twin in self._twins(candidate))

    def _entries(self, candidate: Candidate) -> list[Entry]:
        entries = self._guesser.entries(candidate)
        if not self._twins(candidate):
            return entries
        return [entry._replace(attributes={"r": "LR", **entry.attributes}) for entry in entries]

    def _offer(self, candidate: Candidate, checkpoint: Checkpoint) -> Offer:
        attestation = self._guesser.attestation(candidate, self._index, checkpoint)
        return Offer(self._entries(candidate), candidate.tags, candidate.score, None, [], False, *attestation)

    def _contexts(self, form: str) -> Iterator[Line]:
        for phrase in self._tally.holders[form]:
            alone = re.search(rf"(?<!\w){re.escape(form)}(?!\w)", phrase)
            at = alone.start() if alone else phrase.find(form)
            for _, abroad, before, after in self._index.contexts(phrase):
                if self._abroad or not abroad:
                    yield before + phrase[:at][-80:], form, phrase[at + len(form) :][:80] + after
