"""Align lemmas in both directions, and rank the pairs that both link and that share a part of speech."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from rapidfuzz.distance import Indel

from workbench.dix.catalogue import folded
from workbench.effort import Progress, quiet
from workbench.errors import DixError
from workbench.live.engine import Engine
from workbench.messages import tr
from workbench.translation.alignment import MAX_WORDS, align
from workbench.translation.progress import part
from workbench.translation.proposals.proposal import Example, Proposal, Proposed
from workbench.translation.proposals.tags import Inflections, lexical_form, spelt_out
from workbench.translation.proposals.words import Lexeme, Sentence, Usage, Word, WordReader

MAX_EXAMPLES = 3
MAX_PAIRS = 200_000

_SPELLING = 0.4  # its share of the score
_DOUBT = 1.0  # unlinked occurrences that each pair is taken to have, so that one meeting proves little
_CHANCE_LIKENESS = 0.3  # unrelated words are spelt about so much alike
_MIN_SCORE = 0.1
_EXAMPLE_WORDS = 10  # enough to show a sense, and quick to read
_ADDRESS = re.compile(r"\w@\w|://|[a-z]{2}\.[a-z]{2}")


class _Link(NamedTuple):
    sentences: tuple[Sentence, Sentence]
    left: Word
    right: Word


_Lexemes = tuple[Lexeme, Lexeme]


def propose(
    left: Engine, right: Engine, pairs: Sequence[tuple[str, str]], progress: Progress = quiet
) -> Proposed:
    if len(pairs) > MAX_PAIRS:
        raise DixError(
            tr("There are {n:,} sentence pairs; use at most {most:,} of them", n=len(pairs), most=MAX_PAIRS)
        )
    read = list(_read(left, right, pairs, part(progress, 0, 0.4)))
    usable = [pair for pair in read if all(len(side.words) <= MAX_WORDS for side in pair)]
    usage = Usage(pair[0] for pair in usable), Usage(pair[1] for pair in usable)
    linked = _by_lexemes(_links(usable, usage, part(progress, 0.4, 0.8)), usage)
    left_forms, right_forms = (cache(Inflections(side.machine("rl")).of) for side in (left, right))
    proposals = []
    for number, ((source, target), links) in enumerate(linked.items()):
        if number % 500 == 0:
            progress(0.8 + 0.2 * number / len(linked), tr("Ranking"))
        score = _score(source, target, len(links), usage[0].count[source] + usage[1].count[target])
        if score >= _MIN_SCORE:
            seen = Counter((link.left.tags[source], link.right.tags[target]) for link in links)
            tags = spelt_out(left_forms(source), right_forms(target), seen.most_common(1)[0][0])
            proposals.append(
                Proposal(
                    left=lexical_form(source, tags[0]),
                    right=lexical_form(target, tags[1]),
                    score=round(score, 3),
                    count=len(links),
                    examples=_examples(links),
                )
            )
    proposals.sort(key=lambda each: (-each["score"], each["left"], each["right"]))
    return Proposed(proposals=proposals, too_long=len(read) - len(usable))


def _read(
    left: Engine, right: Engine, pairs: Sequence[tuple[str, str]], progress: Progress
) -> Iterator[tuple[Sentence, Sentence]]:
    """A pair that is repeated is no more evidence than it was once."""
    readers, different = [WordReader(side.machine("lr")) for side in (left, right)], dict.fromkeys(pairs)
    for number, texts in enumerate(different):
        if number % 200 == 0:
            progress(number / len(different), tr("Analysing the sentences"))
        source, target = map(WordReader.sentence, readers, texts)
        if source.words and target.words:
            yield source, target


def _links(
    pairs: list[tuple[Sentence, Sentence]], usage: tuple[Usage, Usage], progress: Progress
) -> Iterator[_Link]:
    """The words that choose each other."""
    if not pairs:
        return
    words = [(usage[0].lemmas(left), usage[1].lemmas(right)) for left, right in pairs]
    sources = align(words, part(progress, 0, 0.5))
    targets = align([(right, left) for left, right in words], part(progress, 0.5, 1))
    for pair, source_of, target_of in zip(pairs, sources, targets):
        for target, source in enumerate(source_of):
            if target_of[source] == target:
                yield _Link(pair, pair[0].words[source], pair[1].words[target])


def _by_lexemes(links: Iterator[_Link], usage: tuple[Usage, Usage]) -> dict[_Lexemes, list[_Link]]:
    """Each link counts for one pair of lexemes. Sharing a part of speech settles most ambiguous words."""

    @cache
    def likeliest(sources: tuple[Lexeme, ...], targets: tuple[Lexeme, ...]) -> _Lexemes | None:
        fitting = [
            (source, target)
            for source in filter(_is_a_word, sources)
            for target in filter(_is_a_word, targets)
            if source.part_of_speech == target.part_of_speech
        ]
        return max(
            fitting, key=lambda pair: usage[0].per_form[pair[0]] * usage[1].per_form[pair[1]], default=None
        )

    linked = defaultdict(list)
    for link in links:
        if pair := likeliest(link.left.lexemes, link.right.lexemes):
            linked[pair].append(link)
    return linked


def _is_a_word(lexeme: Lexeme) -> bool:
    """Numbers, punctuation and addresses are translated by patterns, not entry by entry."""
    return any(map(str.isalpha, lexeme.head)) and not _ADDRESS.search(lexeme.head)


def _score(source: Lexeme, target: Lexeme, links: int, occurrences: float) -> float:
    """Dice's coefficient, raised for lemmas that are spelt alike."""
    together = 2 * links / (max(occurrences, 2 * links) + _DOUBT)
    likeness = Indel.normalized_similarity(folded(source.lemma), folded(target.lemma))
    alike = max(0.0, likeness - _CHANCE_LIKENESS) / (1 - _CHANCE_LIKENESS)
    return (1 - _SPELLING) * together + _SPELLING * alike


def _examples(links: list[_Link]) -> list[Example]:
    different = {link.sentences[0].text: link for link in reversed(links)}
    best = sorted(different.values(), key=_obscurity)
    return [
        Example(
            left=sentences[0].text,
            right=sentences[1].text,
            left_span=[left.start, left.end],
            right_span=[right.start, right.end],
        )
        for sentences, left, right in best[:MAX_EXAMPLES]
    ]


def _obscurity(link: _Link) -> tuple[bool, int]:
    """Where both words are ambiguous, they may be of another lexeme."""
    ambiguous = len(link.left.lexemes) > 1 and len(link.right.lexemes) > 1
    return ambiguous, abs(len(link.sentences[0].words) - _EXAMPLE_WORDS)
