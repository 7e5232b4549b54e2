"""Tell, symbol by symbol, whether an analysis is the input of a bilingual entry and then any tags.

Each part of `a<n>+b<n>` must be a whole entry. An analysis puts a multiword's queue last, as in
`take<v><past>+it<prn># out`, where the entry has `take# out<v>`. So at an entry's `#` the matcher
jumps to each place where the queue may end, matches the tags from there, and owes the queue.
"""

from collections.abc import Iterable, Iterator
from functools import cache
from typing import NamedTuple

from workbench.automata.network import Graph

_SKIPPED = ("", "<compound-only-L>", "<compound-R>")
_ANY_TAG, _ANY_CHAR = "<ANY_TAG>", "<ANY_CHAR>"

_PAST_THE_END = -1
"""The state after a whole entry, which takes any tag."""


class _Place(NamedTuple):
    state: int
    owed: tuple[int, int] | None = None
    """The states between which the first part's queue lies."""
    first: bool = True
    """Whether no `+` has been read."""
    goal: int | None = None
    """Inside a queue, the state at which it ends."""


class Match(dict[str, "Match | None"]):
    """All the places that some symbols lead to. `match[symbol]` goes on, and is None at a dead end."""

    __slots__ = ("_matcher", "_places", "complete")
    __hash__ = object.__hash__  # type: ignore[assignment]
    __eq__ = object.__eq__

    def __init__(self, matcher: "Matcher", places: frozenset[_Place], complete: bool) -> None:
        self._matcher, self._places, self.complete = matcher, places, complete

    def __missing__(self, symbol: str) -> "Match | None":
        after = self[symbol] = self if symbol in _SKIPPED else self._matcher.after(self._places, symbol)
        return after


class Matcher:
    def __init__(self, pairs: list[tuple[str, str]], sections: list[Graph]) -> None:
        self._moves: list[dict[str, list[int]]] = []
        self._finals: set[int] = set()
        self._starts = []
        for graph in sections:
            first = len(self._moves)
            self._starts.append(first + graph.start)
            self._finals.update(first + state for state in graph.finals)
            for arcs in graph.arcs:
                moves: dict[str, list[int]] = {}
                for pair, target, _ in arcs:
                    moves.setdefault(pairs[pair][0], []).append(first + target)
                self._moves.append(moves)
        self._moves.append({})  # that of _PAST_THE_END
        self._matches: dict[frozenset[_Place], Match] = {}
        self._closures: dict[tuple[_Place, ...], Match | None] = {(): None}
        self._open_ended = {_PAST_THE_END} | {
            state for state, moves in enumerate(self._moves) if _ANY_TAG in moves or _ANY_CHAR in moves
        }
        self._step = cache(lambda place, symbol: tuple(self._places_after(place, symbol)))
        self.start = self._match(map(_Place, self._starts))

    def after(self, places: Iterable[_Place], symbol: str) -> Match | None:
        # A regular expression in the analyser tries every letter at every place, and most lead nowhere.
        following: tuple[_Place, ...] = ()
        for place in places:
            if symbol in self._moves[place[0]] or place[0] in self._open_ended or symbol == "+":
                following += self._step(place, symbol)
        if following not in self._closures:
            self._closures[following] = self._match(following)
        return self._closures[following]

    def _places_after(self, place: _Place, symbol: str) -> Iterator[_Place]:
        state, owed, first, goal = place
        whole = state == _PAST_THE_END
        if symbol == "+" and (whole or state == goal):
            yield from (_Place(start, owed, False) for start in self._starts)
        if whole:
            if len(symbol) > 1:
                yield place
            elif symbol == "#" and owed:
                yield _Place(owed[0], None, first, owed[1])
        elif symbol != "#" or goal is not None:
            moves = self._moves[state]
            for read in (symbol, _ANY_TAG if len(symbol) > 1 else _ANY_CHAR):
                for target in moves.get(read, ()):
                    yield _Place(target, owed, first, goal)

    def _match(self, places: Iterable[_Place]) -> Match:
        """With the places that these lead to without reading anything."""
        waiting = list(places)
        seen = set()
        while waiting:
            if (place := waiting.pop()) in seen:
                continue
            seen.add(place)
            state, owed, first, goal = place
            moves = self._moves[state]
            if "" in moves:
                waiting += [_Place(target, owed, first, goal) for target in moves[""]]
            if goal is None and state in self._finals:
                waiting.append(_Place(_PAST_THE_END, owed, first))
            if "#" in moves and goal is None and not owed and first:
                waiting += [
                    _Place(end, (start, end)) for start in moves["#"] for end in self._queue_ends(start)
                ]
        key = frozenset(seen)
        if key not in self._matches:
            complete = any(
                state == goal or (state == _PAST_THE_END and not owed) for state, owed, _, goal in key
            )
            self._matches[key] = Match(self, key, complete)
        return self._matches[key]

    def _queue_ends(self, start: int) -> Iterator[int]:
        states, seen = [start], {start}
        for state in states:  # grows as it is read
            moves = self._moves[state]
            if state in self._finals or any(len(symbol) > 1 for symbol in moves):
                yield state
            further = {each for symbol, targets in moves.items() if len(symbol) <= 1 for each in targets}
            states += further - seen
            seen |= further
