"""The store of states.

Invariant: two states accept the same weighted strings only if they are the same number. So every
automaton in the store is minimal, with no minimising step, and equality is a comparison of numbers.
A label is one character; what it stands for is the caller's business.
"""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any

State = int
Value = tuple[Any, ...]
"""`(final weight or None, labels in ascending order, *targets)`, flat because tuples are costly."""

NOTHING: State = 1
"""Accepts nothing. No arc leads to it."""
END: State = 2
"""Accepts the empty string, at no cost."""


class TooLarge(Exception):
    """An automaton outgrew what it was allowed."""


class States(dict[Value, State]):
    """`states[value]` is the one state with that value, made if need be; `value_of` is the way back."""

    def __init__(self) -> None:
        self.value_of: dict[State, Value] = {NOTHING: (None, ""), END: (0.0, "")}
        super().__init__({value: state for state, value in self.value_of.items()})
        self.loop_of: dict[State, range] = {}
        """For a state on a cycle, all the states that it both reaches and is reached from."""
        self.loops: dict[tuple[Value, ...], range] = {}
        """Each such group, by its shape."""
        self.made = END
        self._ceiling = float("inf")

    def __missing__(self, value: Value) -> State:
        self.made = state = self.made + 1
        if state > self._ceiling:
            raise TooLarge
        self[value] = state
        self.value_of[state] = value
        return state

    def add_loop(self, shape: tuple[Value, ...]) -> range:
        """States for values in which a negative target `~n` means the n-th of them."""
        if shape not in self.loops:
            loop = self.loops[shape] = range(self.made + 1, self.made + 1 + len(shape))
            self.made += len(shape)
            for state, (final, labels, *targets) in zip(loop, shape):
                value = (final, labels, *[loop[~target] if target < 0 else target for target in targets])
                self[value], self.value_of[state], self.loop_of[state] = state, value, loop
        return self.loops[shape]

    @contextmanager
    def allowance(self, count: int) -> Iterator[None]:
        """Raise `TooLarge` if the work inside makes more states than this, or recurses too deep."""
        outer, self._ceiling = self._ceiling, self.made + count
        try:
            yield
        except RecursionError:
            raise TooLarge from None
        finally:
            self._ceiling = outer

    def spend(self, count: int) -> None:
        """Count other work against the allowance, as so many states."""
        self._ceiling -= count
        if self.made > self._ceiling:
            raise TooLarge

    def reachable(self, roots: Iterable[State]) -> set[State]:
        seen = set(roots)
        frontier = seen
        while frontier:
            frontier = {target for state in frontier for target in self.value_of[state][2:]} - seen
            seen |= frontier
        return seen

    def forget(self, states: Iterable[State]) -> None:
        for state in states:
            del self[self.value_of.pop(state)]
            self.loop_of.pop(state, None)
