"""Search forms with `?` for one letter and `*` for any number, and tell such patterns from punctuation.

The pattern and the automaton are walked together. A pair from which no match can be reached is explored
once, so the cost follows the size of the automaton, not the number of its forms.
"""

import re
import unicodedata
from collections.abc import Iterator
from functools import cache

from workbench.effort import Checkpoint
from workbench.lookup.forgiving.costs import bare
from workbench.lookup.forgiving.edits import MAX_LETTERS, MAX_STEPS
from workbench.lookup.forgiving.surfaces import Fork, Surfaces

_OPENING, _CLOSING = '([{"«“‘¿¡', ')]}"»”’.,;:!…'

Pair = tuple[Fork, frozenset[int]]
"""A fork, and how much of the pattern can have been matched on the way to it."""


def is_pattern(word: str) -> bool:
    return "?" in word or "*" in word


def patterns_in(text: str) -> list[tuple[int, str]]:
    """The searches in running text, and where they start. Only in a lone word is a final `?` a wildcard."""
    found, whole = [], text.strip()
    for chunk in re.finditer(r"\S+", text) if is_pattern(text) else ():
        alone = chunk[0] == whole and chunk[0][0] not in _OPENING
        word = chunk[0].lstrip(_OPENING).rstrip(_CLOSING if alone else _CLOSING + "?")
        kinds = {unicodedata.category(c)[0] for c in word if c not in "?*-'’·"}
        if is_pattern(word) and "L" in kinds and kinds <= {"L", "M"} and len(word) <= MAX_LETTERS:
            found.append((text.index(word, chunk.start()), word))
    return found


def respelt(text: str, typed: str, meant: str) -> str:
    """The text with another word wherever a word or a pattern stands whole."""
    text = text if typed in text else unicodedata.normalize("NFC", text)
    return re.sub(rf"(?<![\w*])(?<!\w\?){re.escape(typed)}(?![\w*]|\?\w)", lambda _: meant, text)


def matching(surfaces: Surfaces, pattern: str, checkpoint: Checkpoint = lambda: None) -> Iterator[str]:
    """The forms that match in any case, alphabetically with capitals last. No cycle is gone round twice."""
    if len(pattern) > MAX_LETTERS:
        return
    walk = _Walk(surfaces, pattern, checkpoint)
    waiting: list[tuple[str, tuple[Pair, ...]]] = [("", (walk.start,))]
    idle = 0
    while waiting and (idle := idle + 1) < MAX_STEPS:
        spelt, path = waiting.pop()
        if path.count(pair := path[-1]) > 2 or not walk.leads_to_match(pair):
            continue
        if spelt and walk.matched(pair):
            idle = 0
            yield spelt
        following = sorted(walk.following(pair), key=lambda arc: _alphabetical(arc[0]), reverse=True)
        waiting += [(spelt + letter, (*path, target)) for letter, target in following]


@cache
def _alphabetical(letter: str) -> tuple[bool, bool, str, str]:
    return not letter.isalpha(), letter.isupper(), bare(letter), letter


class _Walk:
    def __init__(self, surfaces: Surfaces, pattern: str, checkpoint: Checkpoint) -> None:
        self._opened, self._checkpoint = surfaces.opened, checkpoint
        # A letter that the dictionary lacks as one character may be there as a letter and its accent.
        composed = unicodedata.normalize("NFC", re.sub(r"\*+", "*", pattern))
        known = {letter.lower() for letter in surfaces.letters}
        self._pattern = "".join(
            c if c.lower() in known else unicodedata.normalize("NFD", c) for c in composed
        )
        self._steps: dict[tuple[frozenset[int], str], frozenset[int]] = {}
        self._hopeless: set[Pair] = set()
        self._hopeful: set[Pair] = set()
        self.start: Pair = surfaces.start, self._past_stars({0})

    def _past_stars(self, places: set[int]) -> frozenset[int]:
        return frozenset(places | {at + 1 for at in places if self._pattern[at : at + 1] == "*"})

    def _step(self, places: frozenset[int], letter: str) -> frozenset[int]:
        if (places, letter) not in self._steps:
            wanted = ((at, self._pattern[at : at + 1].lower()) for at in places)
            after = {at + (sign != "*") for at, sign in wanted if sign in ("*", "?", letter.lower())}
            self._steps[places, letter] = self._past_stars(after)
        return self._steps[places, letter]

    def following(self, pair: Pair) -> list[tuple[str, Pair]]:
        self._checkpoint()
        fork, places = pair
        arcs = self._opened(fork).items()
        return [(letter, (target, after)) for letter, target in arcs if (after := self._step(places, letter))]

    def matched(self, pair: Pair) -> bool:
        self._opened(pair[0])
        return pair[0].final and len(self._pattern) in pair[1]

    def leads_to_match(self, start: Pair) -> bool:
        came_from: dict[Pair, Pair | None] = {start: None}
        waiting = [] if start in self._hopeless else [start]
        while waiting:
            if (pair := waiting.pop()) in self._hopeful or self.matched(pair):
                step: Pair | None = pair
                while step:
                    self._hopeful.add(step)
                    step = came_from[step]
                return True
            for _, target in self.following(pair):
                if target not in came_from and target not in self._hopeless:
                    came_from[target] = pair
                    waiting.append(target)
        self._hopeless.update(came_from)
        return False
