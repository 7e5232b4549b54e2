"""Forget the states that nothing needs any more, in slices between which the store may be used.

Invariant: a state is forgotten only if no holder reached it when the collection was last resumed.
A state that outlives one of its targets does no harm: only that target's number could find it again.
"""

from collections.abc import Callable, Iterable
from typing import Any

from workbench.automata.states import END, NOTHING, State, States

_AT_ONCE = 2000


def _shrink(table: dict[Any, Any]) -> None:
    """A dict never gives back the room of deleted keys, and triples when that is used up."""
    kept = table.copy()
    table.clear()
    table.update(kept)


class Collector:
    def __init__(self, states: States, memos: list[dict[Any, Any]]) -> None:
        self.memos = memos
        """Emptied by each collection, so they may name any state."""
        self.holders: list[Callable[[], Iterable[State]]] = []
        """Each names states that its owner still needs."""
        self.kept = 0
        """How many states the last collection left."""
        self.scheduled = False
        """Whether someone has undertaken to collect, so that no other work need stop for it."""
        self._states = states
        self._suspects: list[State] = []
        self._alive = bytearray()
        self._unvisited: list[State] = []

    @property
    def under_way(self) -> bool:
        return bool(self._suspects)

    def collect(self, checkpoint: Callable[[], None] = lambda: None) -> None:
        """If `checkpoint` raises, the next call goes on from there."""
        states, alive = self._states, self._alive
        suspects = self._suspects = self._suspects or list(states.value_of)
        self._mark(checkpoint)
        for memo in self.memos:
            memo.clear()
        states.loops = {shape: loop for shape, loop in states.loops.items() if alive[loop[0]]}
        while suspects:
            checkpoint()
            states.forget([state for state in suspects[-_AT_ONCE:] if not alive[state]])
            del suspects[-_AT_ONCE:]
        alive.clear()
        self.kept = len(states)
        if self.scheduled:  # then the store is long-lived
            for table in (states, states.value_of):
                checkpoint()
                _shrink(table)

    def _mark(self, checkpoint: Callable[[], None]) -> None:
        value_of, alive, unvisited = self._states.value_of, self._alive, self._unvisited
        alive += bytes(self._states.made + 1 - len(alive))

        def reach(found: Iterable[State]) -> None:
            for state in found:
                if not alive[state]:
                    alive[state] = True
                    unvisited.append(state)

        reach([NOTHING, END])
        for held in self.holders:
            checkpoint()
            reach(held())
        while unvisited:
            checkpoint()
            targets = [target for state in unvisited[-_AT_ONCE:] for target in value_of[state][2:]]
            del unvisited[-_AT_ONCE:]
            reach(targets)
