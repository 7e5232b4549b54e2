"""Read one language's sentences as words, each with the lexemes that it could be a form of."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Mapping
from functools import reduce
from typing import NamedTuple

from workbench.lookup import stream
from workbench.lookup.analysis import Analyser
from workbench.lookup.machine import Machine, Path, readings
from workbench.lookup.spelling import in_any_spelling, letters_of

_ROUNDS = 3
_PART = re.compile(r"((?:\\.|[^\\<])+)((?:<[^<>]*>)+)((?:\\.|[^\\+])*)\+?", re.DOTALL)


class Lexeme(NamedTuple):
    head: str
    part_of_speech: str
    queue: str = ""
    """The fixed words of a multiword's lemma: `echar` and ` de menos`."""

    @property
    def lemma(self) -> str:
        return self.head + self.queue


Tags = tuple[str, ...]
Choices = tuple[Lexeme, ...]
_Part = tuple[Choices, Mapping[Lexeme, Tags]]


class Word(NamedTuple):
    """A word, or one part of a word such as `del`. An unknown word or a sign has no lexemes."""

    start: int
    end: int
    lexemes: Choices = ()
    tags: Mapping[Lexeme, Tags] = {}
    """Those after the part of speech, in each lexeme's first reading."""


class Sentence(NamedTuple):
    text: str
    words: list[Word]


class WordReader:
    def __init__(self, machine: Machine) -> None:
        self._machine, self._analyser = machine, Analyser(machine).tolerant()
        self._parts: dict[str, list[_Part]] = {}

    def sentence(self, text: str) -> Sentence:
        text = " ".join(unicodedata.normalize("NFC", self._analyser.without_ignored(text)).split())
        words, at = [], 0
        for surface, finished, _ in self._analyser.tokens(text):
            if finished and surface not in self._parts:
                self._parts[surface] = self._analysed(surface, finished)
            if surface != " ":
                span = at, at + len(surface)
                words += [Word(*span, *part) for part in self._parts.get(surface, ())] or [Word(*span)]
            at += len(surface)
        return Sentence(text, words)

    def _analysed(self, surface: str, finished: list[Path]) -> list[_Part]:
        """Lemmas keep the dictionary's capitals. Of several ways to cut a word, that with fewest parts."""
        if surface != surface.lower():
            paths = reduce(in_any_spelling(self._machine.read), letters_of(surface), self._machine.start)
            finished = self._machine.finished(paths, False, False)
        ways = [parts for each in readings(finished) if (parts := _parts(each.text))]
        fewest = min(map(len, ways), default=0)
        places = zip(*(way for way in ways if len(way) == fewest))
        return [(tuple(sorted(tags)), tags) for place in places for tags in [dict(reversed(place))]]


def _parts(reading: str) -> list[tuple[Lexeme, Tags]]:
    """`de<pr>+el<det>` has two. A queue belongs to the first, wherever it is written."""
    found = _PART.findall(reading)
    queue = "".join(re.sub(stream.TAG, "", rest).removeprefix("#") for _, _, rest in found)
    parts = []
    for lemma, tags, _ in found:
        head, mark, own = lemma.partition("# ")
        first, *others = tags[1:-1].split("><")
        lexeme = Lexeme(stream.unescaped(head), first, stream.unescaped(mark[1:] + own + queue))
        parts.append((lexeme, tuple(others)))
        queue = ""
    return parts


class Usage:
    """How often each lexeme occurs in a text. An ambiguous word is shared out as the other words suggest."""

    def __init__(self, sentences: Iterable[Sentence]) -> None:
        seen = Counter(
            (text[word.start : word.end].lower(), word.lexemes) for text, words in sentences for word in words
        )
        forms = Counter(lexeme for _, choices in seen for lexeme in choices)
        self.count = dict.fromkeys(forms, 0.0)
        self.per_form = dict.fromkeys(forms, 1.0)
        """What ambiguity is settled by. By `count`, a verb would take every noun spelt like a form of it."""
        for _ in range(_ROUNDS):
            self.count = dict.fromkeys(forms, 0.0)
            for (_word, choices), times in seen.items():
                total = sum(self.per_form[lexeme] for lexeme in choices)
                for lexeme in choices:
                    self.count[lexeme] += times * self.per_form[lexeme] / total
            self.per_form = {lexeme: count / forms[lexeme] for lexeme, count in self.count.items()}

    def lemmas(self, sentence: Sentence) -> list[str]:
        """What is aligned: each word's likeliest lemma, or failing that the word itself."""
        return [
            (
                max(lexemes, key=self.per_form.__getitem__).lemma if lexemes else sentence.text[start:end]
            ).lower()
            for start, end, lexemes, _ in sentence.words
        ]
