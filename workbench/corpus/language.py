"""Tell the language of a line from dictionaries alone.

A language is a model of running words: a word is one of its function words, another word that the
dictionary knows, or a new one spelt like the dictionary's forms. Lines go to the likeliest.
"""

import random
import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from enum import Enum
from functools import lru_cache, partial
from itertools import islice
from math import exp, log
from statistics import median

from workbench.compiler.compiler import Compiler
from workbench.compiler.options import Options, used_by_default
from workbench.compiler.view import LiveView
from workbench.corpus.language_letters import LetterModel
from workbench.dix import notation
from workbench.dix.document import Document
from workbench.effort import heavy_work
from workbench.live.forms import WithoutClitics
from workbench.lookup.analysis import Analyser
from workbench.lookup.machine import EndlessReadings, Machine, alphabetical_order

_SAMPLED_ENTRIES = 8000
_FORMS_OF_AN_ENTRY = 3
_OPEN_CLASS = 0.02  # a part of speech with this share of the entries takes new words
_SAY_LITTLE = frozenset(("np", "abbr", "acr", "sym", "web", "ij", "num"))
_WORDS_REMEMBERED = 200_000
_LONGEST_WORD = 60

# Chances in running text: of a new word, of each function word, and the least for any known word.
_NEW, _EACH_FUNCTION_WORD, _EACH_KNOWN_WORD = 0.05, 2e-3, 1e-6
_KNOWN_BOOST = 5.0  # known words hold a small part of the letter model's mass, and most of the text
_NAME_WEIGHT = 0.2  # capitalised words travel between languages

_SURE = 7.0  # the log of the odds at which a line is set aside
_KNOWN_ABROAD = 0.4  # the share of its coverage that a dictionary may reach in a related language
_BEST_COVERAGE = 0.85  # to expect of a line; technical ones fall far below the usual
_LEMMAS_FOR_SCRIPT = 30
_LEMMAS_FOR_SPELLING = 2000

_WORD = re.compile(r"(?:[^\W\d_]|[^\x00-\u02ff\w\s\u2000-\u2bff\u3000-\u303f\u060c\u061b\u061f\u0964])+")
"""Letters and combining marks, which `\\w` leaves out."""


class Standing(Enum):
    UNKNOWN, NAME, KNOWN, FUNCTION_WORD = range(4)


class Language:
    """Good until the document changes."""

    def __init__(self, document: Document, machine: Machine | None = None) -> None:
        """Sharing the document's analysing `machine` saves building its states twice."""
        with heavy_work():
            entries = list(_sampled_forms(document))
            machine = machine or Machine(LiveView(Compiler(document, Options())), alphabetical_order)
        self._analyser = Analyser(machine)
        classes = Counter(part_of_speech for part_of_speech, _ in entries)
        self._open = {name for name, count in classes.items() if count >= _OPEN_CLASS * len(entries)}
        self.size = len({piece.entry.title for piece in document.entries()})
        """In lemmas."""
        self.letters = LetterModel(
            word for name, forms in entries if name not in _SAY_LITTLE for word in _WORD.findall(forms)
        )
        self.log_chance = lru_cache(_WORDS_REMEMBERED)(self._weigh)
        self.standing = lru_cache(_WORDS_REMEMBERED)(self._look_up)

    def affinity(self, line: str) -> float:
        """The log of the line's chance. It only means something beside another language's."""
        return sum(weight * self.log_chance(word) for word, weight in words_of(line))

    def _look_up(self, word: str) -> Standing:
        try:
            readings = {name for path in self._analyser.word(word) for name in notation.tags(path[1])[:1]}
        except EndlessReadings:
            return Standing.UNKNOWN
        telling = readings - _SAY_LITTLE
        if telling:
            return Standing.KNOWN if telling <= self._open else Standing.FUNCTION_WORD
        return Standing.NAME if readings else Standing.UNKNOWN

    def _weigh(self, word: str) -> float:
        spelling, standing = self.letters.log_chance(word), self.standing(word)
        if standing is Standing.UNKNOWN:
            return log(_NEW) + spelling
        if standing is Standing.NAME:
            return spelling
        floor = _EACH_FUNCTION_WORD if standing is Standing.FUNCTION_WORD else _EACH_KNOWN_WORD
        return log(floor + _KNOWN_BOOST * exp(spelling))


def words_of(line: str) -> list[tuple[str, float]]:
    """In lower case, each with its say. The first word's capital, or a line of capitals, marks no name."""
    words = _WORD.findall(unicodedata.normalize("NFC", line))
    names = any(word.islower() for word in words)
    return [
        (word[:_LONGEST_WORD].lower(), _NAME_WEIGHT if at and names and word[0].isupper() else 1.0)
        for at, word in enumerate(words)
    ]


def likeliest(languages: Sequence[Language], line: str) -> tuple[int, float] | None:
    """Which language, and its share of the chances; None for a line with no word."""
    if not _WORD.search(line):
        return None
    scores = [language.affinity(line) for language in languages]
    best = max(scores)
    return scores.index(best), 1 / sum(exp(score - best) for score in scores)


class _ByToken(dict[str, float]):
    """A score for each stretch between blanks, so that a line of a large corpus costs one sum."""

    def __init__(self, of_word: Callable[[str], float]) -> None:
        self._of_word = of_word

    def __missing__(self, token: str) -> float:
        if len(self) > 2 * _WORDS_REMEMBERED:
            self.clear()
        weight = _NAME_WEIGHT if token.istitle() else 1
        self[token] = score = weight * sum(self._of_word(word) for word, _ in words_of(token))
        return score

    def total(self, tokens: list[str]) -> float:
        return sum(map(self.__getitem__, tokens))


def _lead(other: Language, own: Language, word: str) -> float:
    return other.log_chance(word) - own.log_chance(word)


class ForeignLines:
    """Errs towards keeping a line: one wrongly set aside hides words that the dictionary lacks."""

    def __init__(self, own: Language, others: Sequence[Language] = (), sample: Iterable[str] = ()) -> None:
        """A `sample` of the text's lines shows how much of its own language the dictionary knows.

        Without one, unknown words do not count against a line; only their spelling does.
        """
        self._own = own
        standings = [
            [own.standing(word) for word, weight in words_of(line) if weight == 1] for line in sample
        ]
        shares = [1 - line.count(Standing.UNKNOWN) / len(line) for line in standings if line]
        known = min(_BEST_COVERAGE, median(shares)) if shares else 0
        self._if_unknown = log((1 - known) / (1 - known * _KNOWN_ABROAD))
        self._trust = min(1.0, own.size / _LEMMAS_FOR_SPELLING)
        self._odds = _ByToken(self._log_odds)
        self._leads = [_ByToken(partial(_lead, other, own)) for other in others if self._trust]

    def is_foreign(self, line: str) -> bool:
        tokens = line.split()
        return self._odds.total(tokens) < -_SURE or any(
            lead.total(tokens) > _SURE / self._trust for lead in self._leads
        )

    def _log_odds(self, word: str) -> float:
        """For the dictionary's language, against some other."""
        standing, letters = self._own.standing(word), self._own.letters
        if standing is not Standing.UNKNOWN:
            return 0.0 if standing is Standing.NAME else -log(_KNOWN_ABROAD)
        if not letters.has_letters_of(word):
            return self._if_unknown - 2 * (self._own.size >= _LEMMAS_FOR_SCRIPT)
        familiar = letters.log_chance(word) - letters.log_chance(word, order=1)
        return self._if_unknown + self._trust**2 * max(-1.5, min(1.0, familiar / 4))


def _sampled_forms(document: Document) -> Iterator[tuple[str, str]]:
    """For some entries, the part of speech and a few forms, with spaces between."""
    pieces, chance = document.entries(), random.Random(0)
    expander = WithoutClitics(document, used_by_default)
    for piece in chance.sample(pieces, min(len(pieces), _SAMPLED_ENTRIES)):
        if all(part.kind != "re" for part in piece.entry.parts):
            pairs = list(islice(expander.piece(piece).marked(), 10 * _FORMS_OF_AN_ENTRY))
            some = chance.sample(pairs, min(len(pairs), _FORMS_OF_AN_ENTRY))
            forms = " ".join(dict.fromkeys(notation.letters(surface) for surface, _, _ in some))
            if some:
                yield "".join(notation.tags(some[0][1])[:1]), unicodedata.normalize("NFC", forms).lower()
