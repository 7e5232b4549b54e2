"""The analyser and the generator of a dictionary, read as one set of (form, analysis) pairs.

A state of the generator is written `~state`, so that one set can hold states of both directions.
"""

from collections.abc import Iterable
from typing import NamedTuple

from workbench.automata.states import Value
from workbench.live.engine import DIRECTIONS, Engine

ANALYSED, GENERATED = 1, 2
_EXITS_REMEMBERED = 1000

Starts = frozenset[int]
"""The start state of each section, in both directions."""
Symbols = tuple[str, str]
"""What an arc adds to the form and to the analysis."""
Trail = tuple[int, tuple[str, ...], tuple[str, ...]]
"""A path of a lookup: its state, and the symbols of the form and of the analysis it has yet to match.

Two versions can align one pair differently, so a path may have to wait for the rest of an arc.
"""


class Exits(NamedTuple):
    """The arcs of all the states with some labels."""

    places: dict[Symbols, list[int]]
    """Where the targets stand in a state's value."""
    lefts: frozenset[str]
    """The left symbols of the arcs that need a right one."""
    rights: frozenset[str]


class Relation:
    """Serves every version that was compiled into an engine's stores."""

    def __init__(self, engine: Engine) -> None:
        compilers = [engine.compiler(direction) for direction in DIRECTIONS]
        self._states = [compiler.algebra.states for compiler in compilers]
        self._values = [states.value_of for states in self._states]
        self._steps = [compiler.steps for compiler in compilers]
        self._exits: list[dict[str, Exits]] = [{}, {}]

    def _open(self, state: int) -> tuple[Value, Exits]:
        turned = state < 0
        value = self._values[turned][~state if turned else state]
        return value, self._exits[turned].get(value[1]) or self._new_exits(value[1], turned)

    def _new_exits(self, labels: str, turned: bool) -> Exits:
        places: dict[Symbols, list[int]] = {}
        for place, (read, output, _) in enumerate(map(self._steps[turned].label, labels), 2):
            places.setdefault((output, read) if turned else (read, output), []).append(place)
        lefts = frozenset(left for left, right in places if right)
        rights = frozenset(right for left, right in places if left)
        if len(self._exits[turned]) >= _EXITS_REMEMBERED:
            self._exits[turned].clear()
        exits = self._exits[turned][labels] = Exits(places, lefts, rights)
        return exits

    def on_a_loop(self, state: int) -> bool:
        return (~state if state < 0 else state) in self._states[state < 0].loop_of

    def leaving(self, states: Iterable[int]) -> tuple[int, dict[Symbols, set[int]]]:
        """The directions in which a pair can end in some states, and where their arcs lead."""
        ends = 0
        arcs: dict[Symbols, set[int]] = {}
        for state in states:
            value, exits = self._open(state)
            if value[0] is not None:
                ends |= GENERATED if state < 0 else ANALYSED
            for symbols, places in exits.places.items():
                targets = arcs.get(symbols) or arcs.setdefault(symbols, set())
                for place in places:
                    targets.add(~value[place] if state < 0 else value[place])
        return ends, arcs

    def looked_up(self, trails: Iterable[Trail], left: str, right: str) -> tuple[Trail, ...]:
        """The trails that are still alive when a pair grows by two symbols. Case is never folded."""
        more_left, more_right = (left,) if left else (), (right,) if right else ()
        waiting = [(state, lefts + more_left, rights + more_right) for state, lefts, rights in trails]
        seen, alive = set(waiting), []
        for trail in waiting:  # grows as it is read
            state, lefts, rights = trail
            if not lefts and not rights:
                alive.append(trail)
                continue
            value, (places, with_right, with_left) = self._open(state)
            ways = []
            if lefts and rights:
                ways.append(((lefts[0], rights[0]), lefts[1:], rights[1:]))
            elif not (with_right if lefts else with_left).isdisjoint(((lefts or rights)[0], "")):
                alive.append(trail)  # an arc may fit once the other side goes on
            if lefts and (lefts[0], "") in places:
                ways.append(((lefts[0], ""), lefts[1:], rights))
            if rights and ("", rights[0]) in places:
                ways.append((("", rights[0]), lefts, rights[1:]))
            for symbols, lefts, rights in ways:
                for place in places.get(symbols, ()):
                    further = ~value[place] if state < 0 else value[place], lefts, rights
                    if further not in seen:
                        seen.add(further)
                        waiting.append(further)
        return tuple(sorted(alive))
