"""Which arcs a typed word takes through a graph, boxes included.

No cycle is free of input, so the pairs of a state and a place in the word form no cycle either, and
each is visited once.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from workbench.automata.states import State
from workbench.effort import heavy_work
from workbench.paradigms.graph.folding import Folding

MAX_WORD = 100
MAX_READINGS = 6

_SYMBOL = re.compile(r"<[^<>]+>|.", re.DOTALL)

Move = tuple[State, str]
"""An arc of the automaton: its source and its label."""


class Trace(NamedTuple):
    moves: set[Move]
    ends: set[State]
    readings: list[str]
    """The first few. None at all means that the word stops short."""
    before: str
    read: str
    after: str
    """The word, in three parts."""


class _Outlook(NamedTuple):
    """What can still happen from a state and a place in the word."""

    outputs: dict[int, list[str]]
    """By the place at which a path ends."""
    furthest: int


def trace(folding: Folding, start: State, word: str, affix: bool) -> Trace:
    """With `affix`, a word that is no path is taken for a stem with the longest ending or prefix that is."""
    with heavy_work():
        return _Tracer(folding, start, _SYMBOL.findall(word)[:MAX_WORD]).best(affix)


class _Tracer:
    def __init__(self, folding: Folding, start: State, symbols: list[str]) -> None:
        self._folding, self._start, self._symbols = folding, start, symbols
        self._value_of = folding.compiler.algebra.states.value_of
        self._known: dict[tuple[State, int], _Outlook] = {}

    def best(self, affix: bool) -> Trace:
        length, whole = len(self._symbols), self._outlook(self._start, 0)
        spans = [(0, length)] if length in whole.outputs else []
        if affix and whole.furthest < length:
            spans += [
                (at, length) for at in range(length + 1) if length in self._outlook(self._start, at).outputs
            ]
            spans += [(0, end) for end in whole.outputs]
        first, last = max(spans, key=lambda span: span[1] - span[0], default=(0, whole.furthest))
        readings = self._outlook(self._start, first).outputs[last] if spans else []
        before, read, after = map(
            "".join, (self._symbols[:first], self._symbols[first:last], self._symbols[last:])
        )
        return Trace(*self._taken(first, last, bool(spans)), readings, before, read, after)

    def _taken(self, first: int, last: int, complete: bool) -> tuple[set[Move], set[State]]:
        moves: set[Move] = set()
        ends: set[State] = set()
        waiting, seen = [(self._start, first)], set()
        for state, at in waiting:
            if at == last and not complete:
                continue
            if at == last and self._value_of[state][0] is not None:
                ends.add(state)
            for label, target, step in self._steps(state, at):
                if not complete and step.furthest == last:
                    moves.add((state, label))
                for place in step.outputs:
                    rest = self._outlook(target, place)
                    if last in rest.outputs if complete else rest.furthest == last:
                        moves.add((state, label))
                        if (target, place) not in seen:
                            seen.add((target, place))
                            waiting.append((target, place))
        return moves, ends

    def _steps(self, state: State, at: int) -> Iterator[tuple[str, State, _Outlook]]:
        """The arcs that can be tried, each with what it alone reads and writes."""
        _, labels, *targets = self._value_of[state]
        for label, target in zip(labels, targets):
            if box := self._folding.boxes.get(label):
                yield label, target, self._outlook(self._folding.inside(box), at)
                continue
            read, written, _ = self._folding.compiler.steps.label(label)
            if not read or [read] == self._symbols[at : at + 1]:
                place = at + bool(read)
                yield label, target, _Outlook({place: [written]}, place)

    def _outlook(self, state: State, at: int) -> _Outlook:
        if (state, at) not in self._known:
            self._folding.compiler.checkpoint()
            outputs = {} if self._value_of[state][0] is None else {at: [""]}
            furthest = at
            for _, target, step in self._steps(state, at):
                furthest = max(furthest, step.furthest)
                for place, heads in step.outputs.items():
                    rest = self._outlook(target, place)
                    furthest = max(furthest, rest.furthest)
                    for end, tails in rest.outputs.items():
                        joined = [*outputs.get(end, ()), *(head + tail for head in heads for tail in tails)]
                        outputs[end] = list(dict.fromkeys(joined))[: MAX_READINGS + 1]
            self._known[state, at] = _Outlook(outputs, furthest)
        return self._known[state, at]
