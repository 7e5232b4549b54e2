"""How likely a spelling is in a language: letter n-grams, interpolated as Witten and Bell do."""

from collections import Counter
from collections.abc import Iterable
from math import log

_ORDER = 4
_CHARACTERS = 3000  # shared by letters never seen; about the size of all alphabets together
_EDGE = " "


class LetterModel:
    def __init__(self, words: Iterable[str]) -> None:
        text = "".join(_EDGE * (_ORDER - 1) + word for word in words) + _EDGE
        longest = Counter(text[at : at + _ORDER] for at in range(len(text) - _ORDER + 1))
        self._counts: Counter[str] = Counter()
        for gram, count in longest.items():
            if not gram.endswith(_EDGE * 2):
                for start in range(_ORDER):
                    self._counts[gram[start:]] += count
        self._totals: Counter[str] = Counter()
        self._kinds: Counter[str] = Counter()
        for gram, count in self._counts.items():
            self._totals[gram[:-1]] += count
            self._kinds[gram[:-1]] += 1
        self._logs: dict[str, float] = {}

    def log_chance(self, word: str, order: int = _ORDER) -> float:
        text, logs, total = _EDGE * (order - 1) + word + _EDGE, self._logs, 0.0
        for at in range(len(word) + 1):
            gram = text[at : at + order]
            total += logs.get(gram) or logs.setdefault(gram, log(self._chance(gram)))
        return total

    def has_letters_of(self, word: str) -> bool:
        """Most of them: the word is at least in the language's script."""
        return 2 * sum(letter in self._counts for letter in word) >= len(word)

    def _chance(self, gram: str) -> float:
        shorter = self._chance(gram[1:]) if len(gram) > 1 else 1 / _CHARACTERS
        total, kinds = self._totals[gram[:-1]], self._kinds[gram[:-1]]
        return (self._counts[gram] + kinds * shorter) / (total + kinds) if total else shorter
