"""The surface forms of an analyser, as a deterministic automaton that is built only where a search goes.

Invariant: a string leads from `Surfaces.start` to a final `Fork` just if the analyser accepts it without
a loop that only copies letters. Such a loop is a regular expression, which would match any misspelling.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping

from workbench.automata.states import State, States
from workbench.automata.transducer import Label


class Fork:
    """All the states that some letters lead to. `Surfaces.opened` fills in `arcs` and `final`."""

    __slots__ = ("arcs", "final", "states")

    def __init__(self, states: frozenset[State]) -> None:
        self.states = states
        self.arcs: dict[str, Fork] | None = None
        self.final = False


class Surfaces:
    def __init__(self, states: States, starts: Iterable[State], labels: Mapping[str, Label]) -> None:
        """A label that is not in `labels` is a letter that stands for itself."""
        self._states = states
        self._reads = {name: label.input for name, label in labels.items()}
        self._rewriting = {name for name, label in labels.items() if label.input != label.output}
        self._patterns: dict[range, bool] = {}
        self._forks: dict[frozenset[State], Fork] = {}
        self.letters = {read for read in self._reads.values() if len(read) == 1}
        self.start = Fork(frozenset(starts))

    def opened(self, fork: Fork) -> dict[str, Fork]:
        """The fork after each letter."""
        if fork.arcs is not None:
            return fork.arcs
        value_of, loop_of, reads = self._states.value_of, self._states.loop_of, self._reads
        following = defaultdict[str, list[State]](list)
        reached, seen = list(fork.states), set(fork.states)
        for state in reached:  # grows as it is read
            if state in loop_of and self._is_pattern(loop_of[state]):
                continue
            final, labels, *targets = value_of[state]
            fork.final |= final is not None
            for label, target in zip(labels, targets):
                if read := reads.get(label, label):
                    following[read].append(target)
                elif target not in seen:
                    seen.add(target)
                    reached.append(target)
        fork.arcs = {read: self._fork(frozenset(to)) for read, to in following.items() if len(read) == 1}
        return fork.arcs

    def _fork(self, states: frozenset[State]) -> Fork:
        return self._forks.get(states) or self._forks.setdefault(states, Fork(states))

    def _is_pattern(self, loop: range) -> bool:
        if loop not in self._patterns:
            values = (self._states.value_of[state] for state in loop)
            self._patterns[loop] = all(
                label not in self._rewriting
                for _, labels, *targets in values
                for label, target in zip(labels, targets)
                if target in loop
            )
        return self._patterns[loop]
