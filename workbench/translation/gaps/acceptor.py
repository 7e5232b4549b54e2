"""One side of some automata, made deterministic as far as it is read."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from functools import cache, cached_property

from workbench.automata.states import State
from workbench.compiler.compiler import Compiler
from workbench.lookup.case import lowered


class Reached:
    """All the states that some symbols lead to. There is one for each set, so it can key a verdict."""

    def __init__(self, acceptor: "Acceptor", states: frozenset[State]) -> None:
        self._acceptor, self.states = acceptor, states
        self._after: dict[str, Reached] = {}

    def __bool__(self) -> bool:
        return bool(self.states)

    @cached_property
    def moves(self) -> dict[str | None, list[State]]:
        return self._acceptor.moves(self.states)

    @property
    def final(self) -> bool:
        return None in self.moves

    def after(self, symbols: Iterable[str]) -> "Reached":
        """As in lt-proc, a capital also matches its lower case."""
        here = self
        for symbol in symbols:
            if (known := here._after.get(symbol)) is None:
                targets = [*here.moves.get(symbol, ()), *here.moves.get(lowered(symbol), ())]
                known = here._after[symbol] = self._acceptor.at(targets)
            here = known
        return here


class Acceptor:
    def __init__(self, compiler: Compiler, side: int) -> None:
        """`side` is 0 for the input and 1 for the output."""
        self._value_of = compiler.algebra.states.value_of
        self._symbol = cache(lambda step: compiler.steps.label(step)[:2][side])
        self._reached: dict[frozenset[State], Reached] = {}

    def at(self, states: Iterable[State]) -> Reached:
        key = frozenset(states)
        if key not in self._reached:
            self._reached[key] = Reached(self, key)
        return self._reached[key]

    def moves(
        self, starts: Iterable[State], passed_over: Callable[[str], bool] | None = None
    ) -> dict[str | None, list[State]]:
        """The targets for each symbol, past any that are empty or `passed_over`. None marks an end."""
        moves: dict[str | None, list[State]] = defaultdict(list)
        seen = set(starts)
        states = list(seen)
        for state in states:  # grows as it is read
            final, steps, *targets = self._value_of[state]
            if final is not None:
                moves[None] = []
            for step, target in zip(steps, targets):
                symbol = self._symbol(step)
                if symbol and not (passed_over and passed_over(symbol)):
                    moves[symbol].append(target)
                elif target not in seen:
                    seen.add(target)
                    states.append(target)
        return moves
