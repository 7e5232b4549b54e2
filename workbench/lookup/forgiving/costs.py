"""What each way of mistyping a word costs. About 100 is one slip of the keyboard."""

import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Sequence
from math import exp
from typing import NamedTuple

from workbench.lookup.forgiving.sounds import SoundRule

ACCENT_LEFT_OUT = 20
WRONG_ACCENT = 45
CAPITAL_LEFT_OUT = 35
LIKE_SOUND = 40

LETTER_REPEATED = 70
LETTERS_SWAPPED = 80
LETTER_LEFT_OUT = 90
NEXT_KEY = 105
LETTER_ADDED = 110
WRONG_LETTER = 130
CHEAPEST_SLIP = LETTER_REPEATED
AT_FIRST_LETTER = 25
"""Added to a slip there, since people seldom get the start of a word wrong."""

_KEYBOARD = ("qwertyuiop", "asdfghjkl", "zxcvbnm")
_KEYS = {key: (row, at + row / 2) for row, keys in enumerate(_KEYBOARD) for at, key in enumerate(keys)}
_NEXT_KEYS = {
    key: "".join(other for other, (y, x) in _KEYS.items() if abs(y - row) <= 1 and abs(x - at) <= 1)
    for key, (row, at) in _KEYS.items()
}


def score(cost: int) -> float:
    """1 for the word as typed, falling towards 0."""
    return round(exp(-cost / 300), 2)


def bare(letter: str) -> str:
    """Without its accents."""
    return "".join(c for c in unicodedata.normalize("NFD", letter) if not unicodedata.combining(c))


class Position(NamedTuple):
    """What could be meant at one place in a typed word. The place after its last letter has one too."""

    letters: dict[str, int]
    """The letters that the typed one can stand for without a slip, and their costs."""
    respellings: list[tuple[int, str, int]]
    """The same for more or fewer letters: where the typed ones end, those meant, and the cost."""
    next_keys: str
    added: int
    """The cost if the typed letter does not belong."""


class Costs:
    def __init__(self, letters: Iterable[str], sounds: Sequence[SoundRule]) -> None:
        """`letters` are those of the dictionary's forms."""
        self._sounds = sounds
        self._known = set(letters)
        self._marks = sorted(filter(unicodedata.combining, self._known))
        self._families = defaultdict[str, list[str]](list)
        for letter in self._known:
            self._families[bare(letter).lower()].append(letter)
        self.in_words = {c for c in self._known if unicodedata.category(c)[0] in "LM" or c in " -'’·"}
        """Those that a slip can have left out or replaced."""

    def positions(self, word: str) -> list[Position]:
        lower = "".join(letter.lower()[0] for letter in word)
        return [self._position(word, lower, at) for at in range(len(word) + 1)]

    def _position(self, word: str, lower: str, at: int) -> Position:
        typed = word[at : at + 1]
        ways = [(at, mark, ACCENT_LEFT_OUT) for mark in self._marks]
        if typed:
            ways += self._accented(typed, at + 1)
        for rule in self._sounds:
            for end, meant in rule.respellings(lower, at):
                ways.append((end, meant, LIKE_SOUND))
                if meant and not at:  # the start of a name
                    ways.append((end, meant.capitalize(), LIKE_SOUND + CAPITAL_LEFT_OUT * typed.islower()))
        letters: dict[str, int] = {}
        respellings = []
        for end, meant, cost in sorted(set(ways), key=lambda way: way[2]):
            if end == at + 1 and len(meant) == 1:
                letters.setdefault(meant, cost)
            elif self._known.issuperset(meant):
                respellings.append((end, meant, cost))
        added = LETTER_REPEATED if at and lower[at - 1] == lower[at : at + 1] else LETTER_ADDED
        return Position(letters, respellings, _NEXT_KEYS.get(bare(typed).lower(), ""), added)

    def _accented(self, typed: str, end: int) -> list[tuple[int, str, int]]:
        """The typed letter with any accents, in either case, and as one character or several."""
        lower, plain = typed.lower()[0], bare(typed).lower()
        ways = [(end, unicodedata.normalize("NFD", each), 0) for each in (typed, lower)]
        if not plain:  # an accent of its own
            return [*ways, (end, "", WRONG_ACCENT)]
        for letter in self._families.get(plain, ()):
            accent = 0 if letter.lower()[0] == lower else ACCENT_LEFT_OUT if lower == plain else WRONG_ACCENT
            ways.append((end, letter, accent + CAPITAL_LEFT_OUT * (letter.isupper() and not typed.isupper())))
        return ways
