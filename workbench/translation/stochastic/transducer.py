"""A k-testable model of strings of extended symbols, smoothed by Witten-Bell back-off.

A state is the last symbols read, at most `order - 1` of them. In every state the probabilities of
all symbols and of ending sum to one. Below the highest order, a symbol counts once for each symbol
that it follows rather than each time it is seen, which makes backing off favour the versatile ones.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from heapq import nlargest
from math import inf, log
from typing import NamedTuple

EDGE = 0
"""The symbol before the start of each string, and at its end."""

_BEAM, _MOST_STATES = 12.0, 40

State = tuple[int, ...]


class Symbol(NamedTuple):
    """A source word with the target words, perhaps none, that it produces."""

    word: str
    output: tuple[str, ...]


class Step(NamedTuple):
    word: str
    output: tuple[str, ...]
    probability: float
    """Of the arc, in the state that the path had reached."""
    taken_for: str = ""
    """For an unknown word, the known one that stood in for it."""
    known: bool = True


Reading = dict[str, float] | tuple[str, ...]
"""How to read a word: as any of some known words, each at a cost, or as giving this output."""

_Arcs = dict[str, list[tuple[int, float, State]]]
_Trail = tuple[int, "_Trail"] | None


class Transducer:
    def __init__(self, symbols: Sequence[Symbol], strings: Iterable[Sequence[int]], order: int) -> None:
        """`strings` hold numbers of `symbols`, of which number `EDGE` is not used."""
        self.symbols, self._order = symbols, order
        grams: Counter[State] = Counter()
        for string in strings:
            padded = (EDGE, *string, EDGE)
            grams.update(padded[max(0, end - order) : end] for end in range(2, len(padded) + 1))
        for length in range(order, 1, -1):
            grams.update([gram[1:] for gram in grams if len(gram) == length])
        followers: defaultdict[State, dict[int, int]] = defaultdict(dict)
        for gram, count in grams.items():
            followers[gram[:-1]][gram[-1]] = count
        self.states = dict(followers)
        self._totals = {state: sum(counts.values()) for state, counts in followers.items()}
        self._arcs: dict[State, _Arcs] = {}
        self.start = self.after((), EDGE)
        arcs = self._arcs_of(())
        self.vocabulary = arcs.keys() - {""}
        self._commonest = nlargest(2 * _MOST_STATES, arcs, key=lambda word: max(arc[1] for arc in arcs[word]))

    def probability(self, state: State, symbol: int) -> float:
        counts, total = self.states[state], self._totals[state]
        if not state:
            return counts.get(symbol, 0) / total
        return (counts.get(symbol, 0) + len(counts) * self.probability(state[1:], symbol)) / (
            total + len(counts)
        )

    def after(self, state: State, symbol: int) -> State:
        longer = (*state, symbol)
        while longer not in self.states:
            longer = longer[1:]
        return longer

    def best_path(self, words: Sequence[str], readings: Sequence[Reading]) -> tuple[list[Step], float]:
        """By Viterbi's search, within a beam. Also gives the probability of ending where the path does."""
        alive: dict[State, tuple[float, _Trail]] = {self.start: (0.0, None)}
        for reading in readings:
            if isinstance(reading, dict):
                alive = self._advanced(alive, reading)
            else:  # nothing is known of what follows a word from outside
                score, trail = max(alive.values(), key=lambda each: each[0])
                alive = {(): (score, (EDGE, trail))}
        last = max(alive, key=lambda state: alive[state][0] + log(self.probability(state, EDGE)))
        numbers, trail = [], alive[last][1]
        while trail:
            numbers.append(trail[0])
            trail = trail[1]
        steps, state = [], self.start
        for word, reading, number in zip(words, readings, reversed(numbers)):
            if isinstance(reading, dict):
                own, output = self.symbols[number]
                steps.append(
                    Step(word, output, self.probability(state, number), own * (own != word), own == word)
                )
                state = self.after(state, number)
            else:
                steps.append(Step(word, reading, 1.0, known=False))
                state = ()
        return steps, self.probability(state, EDGE)

    def _advanced(
        self, alive: dict[State, tuple[float, _Trail]], words: dict[str, float]
    ) -> dict[State, tuple[float, _Trail]]:
        """Paths back off before they read on, longest state first, so each shorter one is read from once."""
        reached: dict[State, tuple[float, _Trail]] = {}
        alive, floor = dict(alive), -inf
        for length in range(self._order - 1, -1, -1):
            for state in [state for state in alive if len(state) == length]:
                score, trail = alive[state]
                if score < floor:
                    continue
                arcs = self._arcs.get(state) or self._arcs_of(state)
                fitting = words if len(words) < len(arcs) else filter(words.__contains__, arcs)
                if not state and len(words) > _MOST_STATES:  # the others would fall outside the beam
                    fitting = filter(words.__contains__, self._commonest)
                for word in fitting:
                    for symbol, weight, target in arcs.get(word, ()):
                        total = score + weight - words[word]
                        if total > floor and (target not in reached or total > reached[target][0]):
                            reached[target], floor = (total, (symbol, trail)), max(floor, total - _BEAM)
                if state:
                    kinds = len(self.states[state])
                    score += log(kinds / (kinds + self._totals[state]))
                    if state[1:] not in alive or score > alive[state[1:]][0]:
                        alive[state[1:]] = score, trail
        return dict(nlargest(_MOST_STATES, reached.items(), key=lambda item: item[1][0]))

    def _arcs_of(self, state: State) -> _Arcs:
        arcs = self._arcs[state] = {}
        for symbol in self.states[state]:
            arc = symbol, log(self.probability(state, symbol)), self.after(state, symbol)
            arcs.setdefault(self.symbols[symbol].word, []).append(arc)
        return arcs


def extended(source: Sequence[str], target: Sequence[str], links: Sequence[int]) -> list[Symbol]:
    """A monotone cut: each target word goes with its source word, or waits for those before it."""
    outputs: list[list[str]] = [[] for _ in source]
    reached = 0
    for word, link in zip(target, links):
        reached = max(reached, link)
        outputs[reached].append(word)
    return [Symbol(word, tuple(output)) for word, output in zip(source, outputs)]


def numbered(strings: Iterable[list[Symbol]]) -> tuple[list[Symbol], list[list[int]]]:
    numbers = {Symbol("", ()): EDGE}
    coded = [[numbers.setdefault(symbol, len(numbers)) for symbol in string] for string in strings]
    return list(numbers), coded
