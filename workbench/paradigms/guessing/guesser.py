"""Rank the ways to enter a new word.

A candidate is a stem in a frame. Its score is the product of three chances: that a new word has this
lemma and part of speech, that such a lemma takes this frame, and that this form of it was the one
given. With a corpus, `evidence` weighs in too. Scores are shared out among the candidates that make
every known form.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import chain, islice
from math import exp, log

from workbench.dix import notation, slots
from workbench.dix.document import Document
from workbench.dix.entry import Entry, Part
from workbench.dix.pieces import Piece
from workbench.effort import Checkpoint
from workbench.paradigms.guessing.candidates import Candidate as Candidate
from workbench.paradigms.guessing.candidates import shared_out
from workbench.paradigms.guessing.capitals import occurrences, spellings
from workbench.paradigms.guessing.evidence import Attestation, Evidence
from workbench.paradigms.guessing.frames import HOLE, Frame, filled
from workbench.paradigms.guessing.vocabulary import Vocabulary

MAX_LETTERS = 100
_AS_LEMMA = 0.7
"""How often the word given is the lemma itself."""
_WITH_CLITIC = 0.02
_USUAL_TAIL = Part("p", HOLE, "#" + HOLE)
_NEAREST, _SEARCHED = 5, 300
_WEIGHED = 60


def _is_met(word: str, counts: Mapping[str, int] | None) -> bool:
    """The evidence then says how likely this form of a word is, which must not be counted twice."""
    return bool(counts and " " not in word and occurrences(word, counts))


class Guesser:
    """Learns from a document when first asked, and follows its edits. Candidates last until the next."""

    def __init__(self, document: Document) -> None:
        self.vocabulary = Vocabulary(document)
        self._evidence: Evidence | None = None

    def learn(self, checkpoint: Checkpoint = lambda: None) -> None:
        """Catch up with the document, for a caller that must be able to interrupt that."""
        self.vocabulary.refresh(checkpoint)

    def categories(self) -> list[str]:
        """The parts of speech that a word can be given, the commonest first."""
        self.learn()
        vocabulary = self.vocabulary
        names = {frame.table.category for frames in vocabulary.by_lemma_ending.values() for frame in frames}
        return sorted(names, key=lambda name: (-len(vocabulary.categories[name]), name))

    def _evidence_of(self, counts: Mapping[str, int], checkpoint: Checkpoint) -> Evidence:
        """What a corpus says. It is studied once, as long as the same `counts` are given."""
        self.learn(checkpoint)
        if not self._evidence or not self._evidence.serves(counts):
            self._evidence = Evidence(self.vocabulary, counts)
        self._evidence.learn(checkpoint)
        return self._evidence

    def attestation(
        self, candidate: Candidate, counts: Mapping[str, int], checkpoint: Checkpoint = lambda: None
    ) -> Attestation:
        """Which of its forms a corpus has. Those of a multiword are not looked for."""
        if not counts or " " in candidate.lemma:
            return Attestation({}, 0)
        return self._evidence_of(counts, checkpoint).attestation(candidate.frame.table, candidate.stem)

    def guess(
        self,
        word: str,
        category: str = "",
        forms: Sequence[str] = (),
        *,
        inflected: bool = True,
        counts: Mapping[str, int] | None = None,
        checkpoint: Checkpoint = lambda: None,
    ) -> list[Candidate]:
        """All the candidates that make `forms` too. The word is the lemma, or if `inflected` any form.

        `counts` are those of a corpus's words, as written.
        """
        fitting = []
        for candidate in self._candidates(word, category, inflected, _is_met(word, counts), checkpoint):
            checkpoint()
            if all(map(candidate.makes, forms)):
                fitting.append(candidate)
        ranked = shared_out(fitting)
        return shared_out(self._supported(ranked, word, counts, checkpoint)) if counts else ranked

    def _candidates(
        self, word: str, category: str, inflected: bool, met: bool, checkpoint: Checkpoint
    ) -> list[Candidate]:
        """Their scores can be compared among words of one length."""
        self.learn(checkpoint)
        if not word or len(word) > MAX_LETTERS or HOLE in word:
            return []
        text, weights = notation.literal(word), defaultdict[tuple[Frame, str, str], float](float)
        for end in (at for at, letter in enumerate(text + " ") if letter == " " and at):
            for frame, stem, weight in self._weighed(
                text[:end], text[end:], category, inflected, met, checkpoint
            ):
                checkpoint()
                weights[frame, stem, text[end:]] += weight
        return [Candidate(*key, weight) for key, weight in weights.items()]

    def guess_in_text(
        self, word: str, counts: Mapping[str, int] | None = None, checkpoint: Checkpoint = lambda: None
    ) -> list[Candidate]:
        """For a word of running text, whose capitals may be those of a sentence or a headline."""
        candidates = [
            candidate._replace(score=candidate.score * chance)
            for spelling, chance in spellings(word, counts or {}).items()
            for candidate in self._candidates(spelling, "", True, _is_met(word, counts), checkpoint)
        ]
        ranked = shared_out(candidates)
        return shared_out(self._supported(ranked, word, counts, checkpoint)) if counts else ranked

    def _supported(
        self, ranked: list[Candidate], word: str, counts: Mapping[str, int], checkpoint: Checkpoint
    ) -> list[Candidate]:
        """A corpus of single words says nothing of multiwords, nor is it asked about the least likely."""
        if " " in word:
            return ranked
        evidence, supports = self._evidence_of(counts, checkpoint), []
        for candidate in ranked[:_WEIGHED]:
            checkpoint()
            supports.append(evidence.log_support(candidate.frame.table, candidate.stem, word))
        best = max(supports, default=0)
        supports += [min(supports, default=0)] * (len(ranked) - len(supports))
        return [each._replace(score=each.score * exp(own - best)) for each, own in zip(ranked, supports)]

    def _weighed(
        self, head: str, tail: str, category: str, inflected: bool, met: bool, checkpoint: Checkpoint
    ) -> Iterator[tuple[Frame, str, float]]:
        vocabulary = self.vocabulary
        readings = defaultdict[tuple[str, str], list[tuple[Frame, str, float]]](list)
        for frame, stem in self._fitting(head):
            readings[head, frame.table.category].append((frame, stem, _AS_LEMMA))
        for frame, stem in self._inflecting(head) if inflected else ():
            table = frame.table
            if (lemma := table.lemma(stem)) != head:
                given = (1 - _AS_LEMMA) / (1 if met else table.size)
                readings[lemma, table.category].append((frame, stem, given))
        for frame, stem in self._with_clitic(head, checkpoint) if inflected else ():
            # A few of the endings have most of the use, hence the root.
            given = 1 - _AS_LEMMA if met else _WITH_CLITIC / len(frame.table.enclitics) ** 0.5
            readings[frame.table.lemma(stem), frame.table.category].append((frame, stem, given))
        tail_chance = vocabulary.letters.log_chance(tail[1:]) if tail else 0
        rivals: dict[str, list[Frame]] = {}
        for (lemma, name), found in readings.items():
            if category not in ("", name):
                continue
            if lemma not in rivals:
                rivals[lemma] = [frame for frame, _ in self._fitting(lemma)]
            words = vocabulary.categories[name]
            chances = words.chances(lemma, [frame for frame in rivals[lemma] if frame.table.category == name])
            chances |= self._by_analogy(lemma, chances)
            # Scaled by the length of what was typed, which all share, so that long words do not underflow.
            weight = exp(words.log_weight(lemma, bool(tail)) + tail_chance + len(head + tail) * log(10))
            yield from ((frame, stem, weight * chances[frame] * given) for frame, stem, given in found)

    def _by_analogy(self, lemma: str, chances: dict[Frame, float]) -> dict[Frame, float]:
        """A new `prm` is as likely as the usual one would be, unless words that end so go another way."""
        found = {}
        for frame, known in self.vocabulary.with_new_letters(lemma):
            if frame in chances and (stem := frame.table.stem(lemma)):
                name, other = frame.table.category, known[-1].table.lemma(stem)
                words = self.vocabulary.categories[name]
                rivals = [each for each, _ in self._fitting(other) if each.table.category == name]
                variety = 1 - 0.9 / len(known)  # a paradigm that has had one value only is made for it
                chance = variety * words.chances(other, rivals).get(known[-1], 0)
                found[frame] = chance / (1 + words.ending_in(frame.table.after))
        return found

    def _fitting(self, lemma: str) -> Iterator[tuple[Frame, str]]:
        known = (self.vocabulary.by_lemma_ending.get(lemma[at:], ()) for at in range(len(lemma) + 1))
        for frame in chain(*known, (new for new, _ in self.vocabulary.with_new_letters(lemma))):
            if (stem := frame.table.stem(lemma)) is not None and self._allows(frame, stem):
                yield frame, stem

    def _inflecting(self, form: str) -> Iterator[tuple[Frame, str]]:
        for end in range(len(form) + 1):
            starts = [form[:start] for start in range(end + 1)]
            for frame in self.vocabulary.by_form_ending.get(form[end:], ()):
                for prefix in filter(frame.table.front.surfaces.__contains__, starts):
                    if self._allows(frame, stem := form[len(prefix) : end]):
                        yield frame, stem

    def _with_clitic(self, form: str, checkpoint: Checkpoint) -> Iterator[tuple[Frame, str]]:
        for frame in self.vocabulary.common_frames():
            checkpoint()
            table = frame.table
            if table.enclitics and "" in table.front.surfaces:
                for end in range(1, len(form)):
                    if form[end:] in table.enclitics and form[end:] not in table.back.surfaces:
                        yield frame, form[:end]

    def _allows(self, frame: Frame, stem: str) -> bool:
        """Only a word that the paradigm spells whole, such as "go", has no stem."""
        if stem:
            return True
        pieces = self.vocabulary.by_lemma.get(frame.table.lemma(""), ())
        return any(piece in frame.users for piece in pieces)

    def entries(self, candidate: Candidate) -> list[Entry]:
        """What to add: the entry, and those for second stems if the words most like it have them."""
        frame, tail = candidate.frame, candidate.tail
        lemma = frame.table.lemma(candidate.stem)
        stems = [(frame, candidate.stem), *self._second_stems(lemma, frame)]
        entries = [each.entry(lemma + tail, stem) for each, stem in stems]
        if not tail:
            return entries
        written = +self.vocabulary.tail_parts
        last = filled(max(sorted(written), key=written.__getitem__, default=_USUAL_TAIL), tail)
        return [entry._replace(parts=(*entry.parts, last)) for entry in entries]

    def _second_stems(self, lemma: str, frame: Frame) -> list[tuple[Frame, str]]:
        neighbours = self.vocabulary.categories[frame.table.category].neighbours(lemma, frame)
        nearest = [self._second_frames(other, frame) for other in islice(neighbours, _NEAREST)]
        if sum(map(bool, nearest)) * 2 <= len(nearest):
            return []
        for frames in (
            *nearest,
            *(self._second_frames(other, frame) for other in islice(neighbours, _SEARCHED)),
        ):
            fitted = [(each, stem) for each in frames if (stem := each.table.stem(lemma))]
            if frames and len(fitted) == len(frames):
                return fitted
        return []

    def _second_frames(self, lemma: str, main: Frame) -> list[Frame]:
        vocabulary = self.vocabulary
        pieces = (piece for piece in vocabulary.by_lemma.get(lemma, ()) if "r" not in piece.entry.attributes)
        frames = {word.frame for word in map(vocabulary.words.get, pieces) if word and not word.tail}
        seconds = (
            each for each in frames if each.table.category == main.table.category and not each.table.leads
        )
        return sorted(seconds, key=lambda each: each.shape)

    def model_word(self, candidate: Candidate) -> Piece | None:
        """A word that inflects alike: the one its paradigm is named after, or else the nearest by ending."""
        vocabulary, frame = self.vocabulary, candidate.frame
        own = frame.table.lemma(candidate.stem)
        named = slots.namesake(candidate.paradigm)
        for lemmas in ([named], vocabulary.categories[candidate.category].neighbours(own, frame)):
            for lemma in lemmas:
                for piece in vocabulary.by_lemma.get(lemma, ()):
                    if piece in frame.users and lemma != candidate.lemma:
                        return piece
        return None

    def existing(self, candidate: Candidate) -> list[Piece]:
        """The entries that already have its lemma and part of speech."""
        vocabulary = self.vocabulary

        def alike(piece: Piece) -> bool:
            if word := vocabulary.words.get(piece):
                return word.category == candidate.category
            tags = notation.tags("".join(part.sides[1] for part in piece.entry.parts if part.kind != "par"))
            return tags[:1] in ([], [candidate.category])

        return list(filter(alike, vocabulary.by_lemma.get(notation.literal(candidate.lemma), ())))
