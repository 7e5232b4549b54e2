"""Weighted edit search: walk the automaton and the typed word together, within a budget.

Accents and like sounds only cost; slips of the keyboard are also counted. The search is run with no slip,
then one, then two, and each word found lowers the budget of the rest, so an easy word is quick.
"""

import unicodedata
from collections.abc import Sequence

from workbench.effort import Checkpoint
from workbench.lookup.case import capitals
from workbench.lookup.forgiving import costs
from workbench.lookup.forgiving.sounds import SoundRule
from workbench.lookup.forgiving.surfaces import Fork, Surfaces

MAX_LETTERS = 100
MAX_COST = 300
MAX_STEPS = 300_000
MARGIN = 100
"""A word that costs so much more than the best is not worth showing."""
_LETTERS_FOR_TWO_SLIPS = 4
_STEPS_AT_ONCE = 32


class Speller:
    def __init__(self, surfaces: Surfaces, sounds: Sequence[SoundRule] = ()) -> None:
        self._surfaces = surfaces
        self._costs = costs.Costs(surfaces.letters, sounds)

    def similar(self, word: str, checkpoint: Checkpoint = lambda: None) -> list[tuple[str, float]]:
        """Known words and their scores, best first, with the typed word's capitals."""
        if not word or len(word) > MAX_LETTERS:
            return []
        word = unicodedata.normalize("NFC", word)
        search = _Search(self._surfaces, self._costs, word, checkpoint)
        for slips in range(3 if len(word) >= _LETTERS_FOR_TWO_SLIPS else 2):
            search.run(slips)
        first, whole = capitals(word)
        scores: dict[str, float] = {}
        for cost, form in sorted(
            (cost, form) for form, cost in search.found.items() if cost <= search.budget
        ):
            recased = form.upper() if whole else form[0].upper() + form[1:] if first else form
            scores.setdefault(recased if len(recased) == len(form) else form, costs.score(cost))
        return list(scores.items())


class _Search:
    def __init__(self, surfaces: Surfaces, prices: costs.Costs, word: str, checkpoint: Checkpoint) -> None:
        self._start, self._opened, self._checkpoint = surfaces.start, surfaces.opened, checkpoint
        self._positions, self._in_words, self._length = prices.positions(word), prices.in_words, len(word)
        self._steps = 0
        self._waiting: list[tuple[Fork, int, str, int, int]] = []
        """Where it is in the automaton and in the word, what it has spelt, its cost and the slips left."""
        self.found: dict[str, int] = {}
        self.budget = MAX_COST

    def run(self, slips: int) -> None:
        waiting, positions, opened = self._waiting, self._positions, self._opened
        waiting.append((self._start, 0, "", 0, slips))
        while waiting and self._steps < MAX_STEPS:
            fork, at, spelt, cost, slips = waiting.pop()
            if cost > self.budget:
                continue
            self._steps += 1
            if not self._steps % _STEPS_AT_ONCE:
                self._checkpoint()
            arcs = fork.arcs or opened(fork)
            if at == self._length and fork.final and spelt and cost < self.found.get(spelt, MAX_COST + 1):
                self.found[spelt], self.budget = cost, min(self.budget, cost + MARGIN)
            if slips and cost + costs.CHEAPEST_SLIP <= self.budget:
                self._slip(fork, at, spelt, cost if at else cost + costs.AT_FIRST_LETTER, slips - 1)
            letters, respellings, _, _ = positions[at]
            for end, meant, price in respellings:
                if (not meant or meant[0] in arcs) and (target := self._after(fork, meant)):
                    waiting.append((target, end, spelt + meant, cost + price, slips))
            for letter in letters:
                if letter in arcs:
                    waiting.append((arcs[letter], at + 1, spelt + letter, cost + letters[letter], slips))

    def _after(self, fork: Fork, letters: str) -> Fork | None:
        for letter in letters:
            if letter not in (arcs := self._opened(fork)):
                return None
            fork = arcs[letter]
        return fork

    def _slip(self, fork: Fork, at: int, spelt: str, cost: int, slips: int) -> None:
        arcs, add, spare = self._opened(fork), self._waiting.append, self.budget - cost
        letters, _, next_keys, added = self._positions[at]
        inside = at < self._length
        if spare >= costs.LETTER_LEFT_OUT:
            for letter, target in arcs.items():
                if letter not in self._in_words:
                    continue
                base = cost + costs.CAPITAL_LEFT_OUT if letter.isupper() else cost
                add((target, at, spelt + letter, base + costs.LETTER_LEFT_OUT, slips))
                price = costs.NEXT_KEY if letter in next_keys else costs.WRONG_LETTER
                if inside and price <= spare and letter not in letters:
                    add((target, at + 1, spelt + letter, base + price, slips))
        if inside:
            add((fork, at + 1, spelt, cost + added, slips))
            for second, price in self._positions[at + 1].letters.items():
                onward = self._opened(arcs[second]) if second in arcs else {}
                for first in letters.keys() & onward.keys():
                    total = cost + costs.LETTERS_SWAPPED + price + letters[first]
                    add((onward[first], at + 2, spelt + second + first, total, slips))
