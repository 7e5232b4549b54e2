"""What `Machine` does for one word, done for thousands at once. Each word's paths keep the same order."""

from typing import NamedTuple, Self

import numpy as np
from numpy.typing import NDArray

from workbench.automata.arrays import ArcArrays, Flags, Integers, Weights, opens_run, ranges
from workbench.lookup.machine import MANY_PATHS, MAX_PATHS, MAX_SILENT_ARCS, SECTION_TYPES, STANDARD
from workbench.lookup.stream import written

MAX_AT_ONCE = 2_000_000
"""Paths, which bounds the memory."""
NO_SYMBOL = 0
_SILENT = 1


class Overgrown(Exception):
    """There are too many paths to follow them all at once."""


class Paths(NamedTuple):
    word: Integers
    """The number of the word, or beginning of one, that it has read."""
    state: Integers
    output: NDArray[np.object_]
    weight: Weights
    folded: Flags

    def only(self, chosen: Integers) -> "Paths":
        word, state, output, weight, folded = self
        return Paths(word[chosen], state[chosen], output[chosen], weight[chosen], folded[chosen])


def together(parts: list[Paths]) -> Paths:
    return Paths(*map(np.concatenate, zip(*parts))) if parts[1:] else parts[0]


def by_word(paths: Paths) -> Paths:
    return paths.only(paths.word.argsort(kind="stable"))


class _Groups(NamedTuple):
    """Lists of arcs, by number."""

    arcs: Integers
    firsts: Integers
    counts: Integers

    @classmethod
    def of(cls, arcs: Integers, numbers: Integers, total: int) -> Self:
        """`numbers` says which list each arc is in, and ascends."""
        counts = np.bincount(numbers, minlength=total)
        return cls(arcs, counts.cumsum() - counts, counts)

    def listed(self, numbers: Integers) -> tuple[Integers, Integers]:
        """The arcs of some lists, after the index of the list."""
        which, at = _ranges(self.firsts[numbers], self.counts[numbers])
        return which, self.arcs[at]


def _ranges(firsts: Integers, counts: Integers) -> tuple[Integers, Integers]:
    if counts.sum() > MAX_AT_ONCE:
        raise Overgrown
    return ranges(firsts, counts)


class BulkMachine:
    def __init__(self, arcs: ArcArrays) -> None:
        self._arcs, states = arcs, arcs.state_count
        self._symbols = {"": _SILENT}
        reads = [self._symbols.setdefault(read, len(self._symbols) + 1) for read, _ in arcs.pairs]
        read = np.array(reads, np.intp)[arcs.pair]
        self._written = np.array([written([output]) if output else "" for _, output in arcs.pairs], object)
        silent, reading = np.flatnonzero(read == _SILENT), np.flatnonzero(read != _SILENT)

        self._width = len(self._symbols) + 1
        keys = arcs.source[reading] * self._width + read[reading]
        order = keys.argsort(kind="stable")
        keys = keys[order]
        opens = opens_run(keys)
        self._keys = np.append(keys[opens], states * self._width)  # so that every search ends inside
        self._moves = _Groups.of(reading[order], opens.cumsum() - 1, len(self._keys))

        finals = np.fromiter(arcs.endings, np.intp)
        self._final, self._final_weight = np.zeros(states, np.bool_), np.zeros(states)
        self._final[finals], self._final_weight[finals] = True, [end[0] for end in arcs.endings.values()]
        types = np.zeros(states, np.intp)
        types[finals] = [SECTION_TYPES.get(end[1], STANDARD) for end in arcs.endings.values()]
        self._reads = np.zeros(states, np.bool_)
        self._reads[arcs.source[reading]] = True
        self.ends_in, self._closing = self._spread(types, silent)
        """As `Node.ends_in`, for each state."""
        _, self._onward = self._spread(self._reads.astype(np.intp), silent)
        starts = np.array(arcs.starts, np.intp)
        zeros, nothing = np.zeros_like(starts), np.full(len(starts), "", object)
        self.start = self.extended(Paths(zeros, starts, nothing, zeros.astype(float), zeros.astype(np.bool_)))

    def _spread(self, marks: Integers, silent: Integers) -> tuple[Integers, _Groups]:
        """Pass marks back along silent arcs. Also gives each state's silent arcs that lead to a mark."""
        source, target = self._arcs.source[silent], self._arcs.target[silent]
        for _ in range(MAX_SILENT_ARCS):
            news = np.flatnonzero((marks[source] == 0) & (marks[target] != 0))
            if not len(news):
                useful = marks[target] != 0
                return marks, _Groups.of(silent[useful], source[useful], len(marks))
            marks[source[news]] = marks[target[news]]
        raise Overgrown

    def symbol(self, character: str) -> int:
        return self._symbols.get(character, NO_SYMBOL) if character else NO_SYMBOL

    def step(self, paths: Paths, shorter: Integers, symbol: Integers, lower: Integers) -> Paths:
        """The paths of new words: each is one of the `shorter` words of `paths`, and one more symbol."""
        counts = np.bincount(paths.word, minlength=shorter.max() + 1)
        if counts.max() > MAX_PATHS:
            raise Overgrown
        word, path = _ranges((counts.cumsum() - counts)[shorter], counts[shorter])
        state = paths.state[path]
        move = self._move(state, symbol[word])
        which, arc = self._moves.listed(move)
        folded = np.zeros(len(arc), np.bool_)
        capital = np.flatnonzero(lower[word])
        capital = capital[(counts[shorter[word[capital]]] < MANY_PATHS) | (move[capital] < 0)]
        if len(capital):
            also, lower_arc = self._moves.listed(self._move(state[capital], lower[word[capital]]))
            which = np.concatenate([which, capital[also]])
            order = which.argsort(kind="stable")
            which, arc, folded = which[order], np.concatenate([arc, lower_arc])[order], order >= len(arc)
        after = self._along(paths, path[which], arc)
        return after._replace(word=word[which], folded=after.folded | folded)

    def _move(self, state: Integers, symbol: Integers) -> Integers:
        """The number of a list of `_moves`; the last, -1, is empty."""
        keys = state * self._width + symbol
        found = self._keys.searchsorted(keys)
        return np.where(self._keys[found] == keys, found, -1)

    def _along(self, paths: Paths, which: Integers, arc: Integers) -> Paths:
        arcs = self._arcs
        output = paths.output[which] + self._written[arcs.pair[arc]]
        weight = paths.weight[which] + arcs.weight[arc]
        return Paths(paths.word[which], arcs.target[arc], output, weight, paths.folded[which])

    def _followed(self, paths: Paths, silent: _Groups, wanted: Flags) -> list[Paths]:
        """Where silent arcs lead to wanted states: after one arc, after two, and so on."""
        found, total = list[Paths](), 0
        while len((arcs := silent.listed(paths.state))[0]):
            paths = self._along(paths, *arcs)
            found.append(paths.only(np.flatnonzero(wanted[paths.state])))
            if (total := total + len(paths.word)) > MAX_AT_ONCE or len(found) > MAX_SILENT_ARCS:
                raise Overgrown
        return found

    def extended(self, paths: Paths) -> Paths:
        """With the paths that skip ahead to more input."""
        further = self._followed(paths, self._onward, self._reads)
        return by_word(together([paths, *further])) if further else paths

    def ended(self, paths: Paths) -> Paths:
        """The paths that end here, followed to their ends."""
        final = paths.only(np.flatnonzero(self._final[paths.state]))
        ended = by_word(together([final, *self._followed(paths, self._closing, self._final)]))
        return ended._replace(weight=ended.weight + self._final_weight[ended.state])
