"""The keys of a paradigm or section, and their minimal automaton.

The trie is implicit: keys are kept sorted, so a node is a prefix and its entries are a range. Nodes
with many entries remember their state. Adding or removing a key forgets one path; a changed
paradigm, only the paths that lead to it.

This is where paradigms are reused. Entries that end in one all point at its single copy. Entries
that start with one share a node, so one copy leads to the union of their remainders. In the middle,
a copy is shared just where what follows is the same state, so no false form can arise.
"""

from bisect import bisect_left, insort
from collections.abc import Callable, Collection, Iterator

from workbench.automata.algebra import Algebra
from workbench.automata.states import END, NOTHING, State, TooLarge
from workbench.compiler.steps import BEYOND, FIRST_REFERENCE

_WORTH_REMEMBERING = 8
_FEW = 50
_WORTH_BORROWING = 5000
_KEYS_AT_ONCE = 2000


def _merged(many: list[str], few: list[str]) -> list[str]:
    merged, start = [], 0
    for key in few:
        stop = bisect_left(many, key, start)
        merged += many[start:stop]
        merged.append(key)
        start = stop
    merged += many[start:]
    return merged


class Trie:
    def __init__(self, algebra: Algebra) -> None:
        self._algebra = algebra
        self.keys: list[str] = []
        self.step_count = 0
        """Of all the keys together."""
        self.remembered: dict[str, State] = {}
        """The state after a prefix."""
        self.overgrown_at = ""
        """The key at which the last build proved too large, if it was at one."""

    def add(self, keys: Collection[str]) -> None:
        if len(keys) < _FEW:
            for key in keys:
                insort(self.keys, key)
        elif len(keys) * _FEW < len(self.keys):  # sorting would compare all the old ones again
            self.keys = _merged(self.keys, sorted(keys))
        else:
            self.keys += keys
            self.keys.sort()
        self.step_count += sum(map(len, keys))
        self._forget(keys)

    def remove(self, keys: Collection[str]) -> None:
        if len(keys) < _FEW:
            for key in keys:
                del self.keys[bisect_left(self.keys, key)]
        else:
            gone = set(keys)
            self.keys = [key for key in self.keys if key not in gone]
        self.step_count -= sum(map(len, keys))
        self._forget(keys)

    def borrow(self, other: "Trie") -> None:
        """Remember what a trie of the same store does, wherever the keys are the same."""
        differing = set(self.keys).symmetric_difference(other.keys)
        if len(differing) <= _WORTH_BORROWING:
            self.remembered = dict(other.remembered)
            self._forget(differing)

    def forget_users(self, references: set[str], checkpoint: Callable[[], None]) -> None:
        for start in range(0, len(self.keys) if self.remembered else 0, _KEYS_AT_ONCE):
            checkpoint()
            keys = self.keys[start : start + _KEYS_AT_ONCE]
            self._forget([key for key in keys if not references.isdisjoint(key)])

    def _forget(self, keys: Collection[str]) -> None:
        if self.remembered:
            for key in keys:
                for length in range(len(key) + 1):
                    self.remembered.pop(key[:length], None)

    def steps_after(self, prefix: str) -> Iterator[str]:
        keys, depth = self.keys, len(prefix)
        at = bisect_left(keys, prefix + "\0")
        while at < len(keys) and keys[at].startswith(prefix):
            step = keys[at][depth]
            yield step
            at = bisect_left(keys, prefix + step + BEYOND, at)

    def automaton(self, resolve: Callable[[str], State], checkpoint: Callable[[], None]) -> State:
        """`checkpoint` is called often, and may raise; what was built until then is remembered."""
        keys, remembered, states = self.keys, self.remembered, self._algebra.states
        self.overgrown_at = ""
        then, union = self._algebra.then, self._algebra.union

        def preceded(steps: str, state: State) -> State:
            for step in steps[::-1]:
                state = states[None, step, state] if step < FIRST_REFERENCE else then(resolve(step), state)
            return state

        tails = {"": END}

        def ending(steps: str) -> State:
            tails[steps] = state = preceded(steps, END)
            return state

        def branch(low: int, high: int, depth: int) -> State:
            """The state at the point, `depth` steps in, where a range of keys parts ways."""
            final = None
            if len(keys[low]) == depth:
                final, low = 0.0, low + 1
            labels, targets, referring = "", [], NOTHING
            while low < high:
                key = keys[low]
                step, stop = key[depth], low + 1
                try:
                    if stop < high and keys[stop][depth] == step:
                        stop = bisect_left(keys, key[: depth + 1] + BEYOND, stop, high)
                        target = node(low, stop, depth + 1)  # noqa: F821  (deleted only at the end)
                    else:
                        target = tails.get(tail := key[depth + 1 :]) or ending(tail)
                    if step < FIRST_REFERENCE:
                        labels += step
                        targets.append(target)
                    else:
                        referring = union(referring, then(resolve(step), target))
                except (TooLarge, RecursionError):
                    self.overgrown_at = self.overgrown_at or key
                    raise
                low = stop
            state = states[(final, labels, *targets)]
            return state if referring == NOTHING else union(state, referring)

        def node(low: int, high: int, depth: int) -> State:
            first, last, fork = keys[low], keys[high - 1], depth
            while fork < len(first) and first[fork] == last[fork]:
                fork += 1
            if high - low < _WORTH_REMEMBERING:
                state = branch(low, high, fork)
            else:
                checkpoint()
                state = remembered.get(first[:fork]) or branch(low, high, fork)
                remembered[first[:fork]] = state
            return preceded(first[depth:fork], state) if fork > depth else state

        try:
            return node(0, len(keys), 0) if keys else NOTHING
        finally:
            del node  # it and `branch` hold each other, and so all they see, until the cyclic collector runs
