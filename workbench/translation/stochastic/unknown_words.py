"""What to make of a word that was not in the training pairs."""

from collections import Counter, defaultdict
from collections.abc import Callable
from difflib import SequenceMatcher
from functools import cached_property

from rapidfuzz import process
from rapidfuzz.distance import Levenshtein

from workbench.translation.stochastic.transducer import Reading, Symbol, Transducer, extended, numbered

WAYS = {
    "copy": "copied",
    "endings": "copied with the case and ending that like words take",  # untranslated
    "letters": "translated letter by letter",  # untranslated
    "near": "taken for a known word that is spelt alike",  # untranslated
    "any": "taken for any known word",  # untranslated
}
"""Where they tie, the first is chosen."""

_NEAREST, _COST_OF_AN_EDIT = 30, 2.0
_LETTER_ORDER, _LONGEST_ENDING, _LONGEST_WORD = 4, 6, 60
_CASES: tuple[Callable[[str], str], ...] = (str, str.upper, str.lower, str.capitalize)

_Rewrite = tuple[int, str, str, str]
"""Which of the cases, what is put in front, the ending taken off, and the ending put on."""


class UnknownWords:
    def __init__(self, transducer: Transducer, counts: Counter[int]) -> None:
        """`counts` say how often each symbol was seen."""
        self._transducer, self._counts = transducer, counts

    def reading(self, word: str, way: str) -> Reading:
        if way == "any":
            return self._anything
        if way == "near":
            near = process.extract(word, self._known, scorer=Levenshtein.distance, limit=_NEAREST)
            return {known: _COST_OF_AN_EDIT * edits for known, edits, _ in near}
        if way == "copy" or not self._word_pairs or len(word) > _LONGEST_WORD:
            return (word,)
        return (self._by_letters(word) if way == "letters" else self._rewritten(word),)

    @cached_property
    def _known(self) -> list[str]:
        return sorted(self._transducer.vocabulary)

    @cached_property
    def _anything(self) -> dict[str, float]:
        return dict.fromkeys(self._known, 0.0)

    @cached_property
    def _word_pairs(self) -> list[tuple[str, str]]:
        """Each word with its commonest translation, where the two are alike enough to learn letters from."""
        best: dict[str, str] = {}
        for number, _ in self._counts.most_common():
            word, output = self._transducer.symbols[number]
            if len(output) == 1:
                best.setdefault(word, output[0])
        return [
            (word, output)
            for word, output in best.items()
            if max(len(word), len(output)) <= _LONGEST_WORD
            if word.lower()[:3] in output.lower()
            or Levenshtein.normalized_distance(word.lower(), output.lower()) < 0.5
        ]

    @cached_property
    def _letters(self) -> Transducer:
        return Transducer(*numbered(_letter_symbols(*pair) for pair in self._word_pairs), _LETTER_ORDER)

    def _by_letters(self, word: str) -> str:
        readings: list[Reading] = [{c: 0.0} if c in self._letters.vocabulary else (c,) for c in word]
        return "".join(c for step in self._letters.best_path(word, readings)[0] for c in step.output) or word

    @cached_property
    def _rewrites(self) -> dict[tuple[bool, str], Counter[_Rewrite]]:
        """By whether a word is capitalised, and by its last letters."""
        seen: defaultdict[tuple[bool, str], Counter[_Rewrite]] = defaultdict(Counter)
        for word, output in self._word_pairs:
            if rewrite := _rewrite(word, output):
                for length in range(min(len(word), _LONGEST_ENDING) + 1):
                    if length >= len(rewrite[2]):
                        seen[word[0].isupper(), word[len(word) - length :]][rewrite] += 1
        return seen

    def _rewritten(self, word: str) -> str:
        """Each longer ending has as much say as Witten and Bell would give it."""
        chances: dict[_Rewrite, float] = {}
        for length in range(min(len(word) - 1, _LONGEST_ENDING) + 1):
            if counts := self._rewrites.get((word[0].isupper(), word[len(word) - length :])):
                total = counts.total() + len(counts)
                chances = {
                    rewrite: (counts[rewrite] + len(counts) * chances.get(rewrite, 0)) / total
                    for rewrite in [*chances, *counts]
                }
        case, front, old, new = max(chances, key=chances.__getitem__, default=(0, "", "", ""))
        return front + _CASES[case](word[: len(word) - len(old)]) + new


def _rewrite(word: str, output: str) -> _Rewrite | None:
    """The one that keeps most of the word."""
    for kept in range(len(word), min(len(word), 3) - 1, -1):
        for case, recased in enumerate(_CASES):
            front, stem, ending = output.partition(recased(word[:kept]))
            if stem:
                return case, front, word[kept:], ending
    return None


def _letter_symbols(word: str, output: str) -> list[Symbol]:
    links = []
    left, right = ([letter.lower() for letter in side] for side in (word, output))
    for _, start, stop, first, last in SequenceMatcher(None, left, right).get_opcodes():
        links += [max(0, min(start + at, stop - 1)) for at in range(last - first)]
    return extended(word, output, links)
