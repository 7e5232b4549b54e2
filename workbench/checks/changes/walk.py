"""Find the pairs that one version of a dictionary has and another lacks.

The walk follows the first version's automata and skips every state that the other has at the same
point. What is left is only a candidate, since a pair can be aligned in several ways, so it is looked
up in the other version as it is spelt. A fork is the two together: the states, and the trails of the
lookup. Entries that end alike reach the same fork, which confirms or clears all their forms at once.

Cost: one step for each fork, however many forms pass through it, and then one for each pair listed.
Forks depend on states alone, so those of one comparison serve the next.
Long work is a generator that yields wherever it may pause. Start reading at `Walk.surplus`.
"""

from collections import deque
from collections.abc import Generator, Iterator
from itertools import islice
from typing import NamedTuple, TypeVar

from workbench.automata.loops import components
from workbench.automata.states import Value
from workbench.checks.changes.relation import Relation, Starts, Trail
from workbench.formats.pair_list import written

MAX_FORKS = 150_000
MAX_LOOPING_FORKS = 5_000
"""Loops that are aligned differently can drift apart for ever, making new forks all the way."""
SAMPLES_OF_A_LOOP = 12
MAX_SAMPLES = 1000

_ALIGNMENTS = 4  # allowed for each pair on average; nested ambiguity could make them countless
_FORKS_AT_ONCE = 100
_PAIRS_AT_ONCE = 3000

Outcome = TypeVar("Outcome")
Work = Generator[None, None, Outcome]
Key = tuple[tuple[int, ...], tuple[Trail, ...]]
"""Both sorted: sets would take four times the memory."""
Found = tuple[str, str, int]
"""A form and its analysis as `dix expand` writes them, and the directions in which the pair is found."""


class Surplus(NamedTuple):
    pairs: dict[tuple[str, str], int]
    """With their directions."""
    endless: bool = False
    """A loop gives infinitely many, of which `pairs` has some of the shortest."""
    cut: bool = False
    """The search stopped at a limit, so there may be more."""

    @property
    def exact(self) -> bool:
        return not self.endless and not self.cut


class _Fork:
    __slots__ = ("arcs", "cut", "endless", "ends", "finite", "loops", "number")

    def __init__(self, number: int) -> None:
        self.number = number
        """Its place among the new forks of a walk; -1 once it is settled."""
        self.ends = 0
        self.arcs: list[tuple[str, str, _Fork]] = []
        self.loops = False
        # What lies ahead: pairs that meet no loop, pairs that do, and forks that were not explored.
        self.finite = self.endless = False
        self.cut = True


class Walk:
    def __init__(self, relation: Relation) -> None:
        self._relation = relation
        self._settled: dict[Key, _Fork] = {}

    def surplus(self, own: Starts, other: Starts, limit: int) -> Work[Surplus]:
        """Up to `limit` pairs that `own` has in a direction in which `other` does not."""
        trails = tuple((state, (), ()) for state in sorted(other))
        start = yield from self._explore((tuple(sorted(own - other)), trails))
        pairs: dict[tuple[str, str], int] = {}
        found = _finite_pairs(start)
        allowed = islice(found, _ALIGNMENTS * limit + _PAIRS_AT_ONCE)
        while len(pairs) <= limit and (batch := list(islice(allowed, _PAIRS_AT_ONCE))):
            for form, analysis, directions in batch:
                pairs[form, analysis] = pairs.get((form, analysis), 0) | directions
            yield
        for form, analysis, directions in islice(_samples(start), MAX_SAMPLES):
            pairs[form, analysis] = pairs.get((form, analysis), 0) | directions
            yield
        cut = start.cut or len(pairs) > limit or next(found, None) is not None
        while len(pairs) > limit:
            pairs.popitem()
        return Surplus(pairs, start.endless, cut)

    def _explore(self, first: Key) -> Work[_Fork]:
        """Breadth first, so that short forms are found even if the search has to stop."""
        if first in self._settled:
            return self._settled[first]
        while len(self._settled) > MAX_FORKS // 2:
            for _ in range(min(len(self._settled), _PAIRS_AT_ONCE)):
                self._settled.popitem()
            yield
        keys, forks = [first], {first: _Fork(0)}
        graph: list[Value] = []
        looping = 0
        for number, key in enumerate(keys):  # grows as it is read
            fork = forks[key]
            drifting = any(lefts or rights for _, lefts, rights in key[1]) and any(
                map(self._relation.on_a_loop, key[0])
            )
            looping += drifting
            if number < MAX_FORKS and not (drifting and looping > MAX_LOOPING_FORKS):
                fork.cut = False
                for left, right, further in self._onward(key, fork):
                    target = self._settled.get(further) or forks.get(further)
                    if target is None:
                        target = forks[further] = _Fork(len(keys))
                        keys.append(further)
                    fork.arcs.append((written(left), written(right), target))
            graph.append((None, "", *[~target.number for _, _, target in fork.arcs if target.number >= 0]))
            if not number % _FORKS_AT_ONCE:
                yield
        for count, component in enumerate(components(graph)):
            members = [forks[keys[number]] for number in component]
            _settle(members, cyclic=len(members) > 1 or ~component[0] in graph[component[0]][2:])
            if not members[0].cut:
                self._settled.update(zip(map(keys.__getitem__, component), members))
            if not count % _FORKS_AT_ONCE:
                yield
        return forks[first]

    def _onward(self, key: Key, fork: _Fork) -> Iterator[tuple[str, str, Key]]:
        states, trails = key
        ends, arcs = self._relation.leaving(states)
        other_ends, other_arcs = self._relation.leaving(_level(trails))
        fork.ends = ends & ~other_ends
        for symbols, targets in arcs.items():
            if targets := targets.difference(other_arcs.get(symbols, ())):
                further = self._relation.looked_up(trails, *symbols)
                if targets := targets.difference(_level(further)):
                    yield *symbols, (tuple(sorted(targets)), further)


def _level(trails: tuple[Trail, ...]) -> list[int]:
    """The states of the trails that have matched everything so far."""
    return [state for state, lefts, rights in trails if not lefts and not rights]


def _settle(members: list[_Fork], cyclic: bool) -> None:
    """Work out what lies ahead of forks that all reach each other, and drop the arcs that lead to nothing."""
    finite = endless = cut = False
    for fork in members:
        finite, cut = finite or bool(fork.ends), cut or fork.cut
        for _, _, target in fork.arcs:
            finite, endless, cut = finite or target.finite, endless or target.endless, cut or target.cut
    loops = cyclic and (finite or endless)
    for fork in members:
        fork.finite, fork.endless, fork.cut, fork.loops = finite and not loops, endless or loops, cut, loops
        fork.number = -1
    for fork in members:
        fork.arcs = [_shortcut(*arc) for arc in fork.arcs if arc[2].finite or arc[2].endless]


def _shortcut(left: str, right: str, target: _Fork) -> tuple[str, str, _Fork]:
    """An arc that goes straight through a target with no choice in it."""
    if len(target.arcs) == 1 and not target.ends and not target.loops:
        more_left, more_right, beyond = target.arcs[0]
        return left + more_left, right + more_right, beyond
    return left, right, target


def _finite_pairs(start: _Fork) -> Iterator[Found]:
    waiting = [("", "", start)] if start.finite else []
    while waiting:
        form, analysis, fork = waiting.pop()
        if fork.ends:
            yield form, analysis, fork.ends
        for left, right, target in reversed(fork.arcs):
            if target.finite:
                waiting.append((form + left, analysis + right, target))


def _samples(start: _Fork) -> Iterator[Found]:
    """For each way into a loop, the shortest pairs that go on from there."""
    waiting = [("", "", start)] if start.endless else []
    shortest: dict[_Fork, list[Found]] = {}
    while waiting:
        form, analysis, fork = waiting.pop()
        if fork.loops:
            if fork not in shortest:
                shortest[fork] = list(islice(_shortest_first(fork), SAMPLES_OF_A_LOOP))
            yield from ((form + left, analysis + right, ends) for left, right, ends in shortest[fork])
        else:
            waiting += [(form + a, analysis + b, to) for a, b, to in reversed(fork.arcs) if to.endless]


def _shortest_first(start: _Fork) -> Iterator[Found]:
    waiting = deque([("", "", start)])
    visits: dict[_Fork, int] = {}
    while waiting:
        form, analysis, fork = waiting.popleft()
        if fork.ends:
            yield form, analysis, fork.ends
        for left, right, target in fork.arcs:
            visits[target] = visits.get(target, 0) + 1
            if visits[target] <= SAMPLES_OF_A_LOOP:  # any later way there is longer than these
                waiting.append((form + left, analysis + right, target))
