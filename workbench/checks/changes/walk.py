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
from heapq import heappop, heappush
from itertools import islice
from typing import NamedTuple, TypeVar

from workbench.automata.loops import components
from workbench.automata.states import Value
from workbench.checks.changes.relation import Relation, Starts, Trail
from workbench.formats.pair_list import written

FORKS_IN_A_ROUND = 10_000
"""After each round the search ends if it has found enough."""
FORKS_FOR_A_PAIR = 3
"""So the limit on pairs also bounds a search that finds none."""
MAX_STEPS_IN_LOOPS = 30_000
"""Loops that are aligned differently can drift apart for ever, making new forks all the way."""
FORKS_REMEMBERED = 60_000
SAMPLES_OF_A_LOOP = 12
MAX_SAMPLES = 1000

_ALIGNMENTS = 4  # allowed for each pair on average; nested ambiguity could make them countless
_STEPS_AT_ONCE = 150
_PAIRS_AT_ONCE = 3000

Outcome = TypeVar("Outcome")
Work = Generator[None, None, Outcome]
Key = tuple[tuple[int, ...], tuple[Trail, ...]]
"""Both sorted, so that a fork has one key."""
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

    def __init__(self, number: int = -1, cut: bool = True) -> None:
        self.number = number
        """Its place among the new forks of a round; -1 once it is settled."""
        self.ends = 0
        self.arcs: tuple[tuple[str, str, _Fork], ...] = ()
        """Last first, as a stack wants them."""
        self.loops = False
        # What lies ahead: how many paths meet no loop, whether any do, and whether any were not explored.
        self.finite, self.endless, self.cut = 0, False, cut


_BARREN = _Fork(cut=False)


class Walk:
    def __init__(self, relation: Relation) -> None:
        self._relation = relation
        self._settled: dict[int, _Fork] = {}
        self._unsettled: dict[int, _Fork] = {}  # of the last round
        self._forgotten: list[dict[int, _Fork]] = []

    def surplus(self, own: Starts, other: Starts, limit: int) -> Work[Surplus]:
        """Up to `limit` pairs that `own` has in a direction in which `other` does not."""
        first = tuple(sorted(own - other)), tuple((state, (), ()) for state in sorted(other))
        yield from self._tidy()  # the last search may have been dropped
        for _ in range(1 + FORKS_FOR_A_PAIR * limit // FORKS_IN_A_ROUND):
            start, unfinished = yield from self._round(first)
            if not unfinished or start.finite > _ALIGNMENTS * limit:
                break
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
        yield from self._tidy()
        return Surplus(pairs, start.endless, cut)

    def forget(self) -> None:
        """For when the other version changes, and the forks would never be met again."""
        self._forgotten.append(self._settled)
        self._settled = {}

    def _tidy(self) -> Work[None]:
        """Forget all forks if there are too many."""
        yield from _dismantle(self._unsettled)
        if len(self._settled) > FORKS_REMEMBERED:
            self.forget()
        while self._forgotten:
            yield from _dismantle(self._forgotten[-1])
            self._forgotten.pop()

    def _round(self, first: Key) -> Work[tuple[_Fork, bool]]:
        """Also tells whether another round would get further.

        Words go depth first, so that those begun are finished. Loops come last, and breadth first,
        starting where the other version has the fewest trails left, since a difference is nearest there.
        """
        if known := self._settled.get(_name(first)):
            return known, False
        forks, start = self._unsettled, _Fork(0)
        yield from _dismantle(forks)
        names = [_name(first)]
        forks[names[0]] = start
        graph: list[Value] = [(None, "")]
        words = [(0, first)]
        loops: list[tuple[int, int, Key]] = []
        explored = steps_in_loops = steps = 0
        while (explored < FORKS_IN_A_ROUND) if words else (loops and steps_in_loops < MAX_STEPS_IN_LOOPS):
            in_loops = not words
            number, key = heappop(loops)[1:] if in_loops else words.pop()
            fork = forks[names[number]]
            fork.cut = False
            fork.ends, onward = self._onward(key)
            arcs = []
            for left, right, further, looping in reversed(onward):
                name = _name(further)
                target = self._settled.get(name) or forks.get(name)
                if target is None:
                    target = forks[name] = _Fork(len(names))
                    names.append(name)
                    graph.append((None, ""))
                    if looping or in_loops:
                        heappush(loops, (len(further[1]), target.number, further))
                    else:
                        words.append((target.number, further))
                arcs.append((written(left), written(right), target))
            fork.arcs = tuple(arcs)
            graph[fork.number] = (None, "", *[~to.number for _, _, to in fork.arcs if to.number >= 0])
            explored += 1
            steps_in_loops += in_loops * (1 + len(onward))
            if (steps := steps + 1 + len(onward)) > _STEPS_AT_ONCE:
                steps = 0
                yield
        for count, component in enumerate(components(graph)):
            members = [forks[names[number]] for number in component]
            _settle(members, cyclic=len(members) > 1 or ~component[0] in graph[component[0]][2:])
            for number, fork in zip(component, members):
                if not fork.cut:
                    del forks[names[number]]
                    self._settled[names[number]] = fork if fork.finite or fork.endless else _BARREN
            if not count % _STEPS_AT_ONCE:
                yield
        return start, bool(words)

    def _onward(self, key: Key) -> tuple[int, list[tuple[str, str, Key, bool]]]:
        """The directions in which only the first version ends here, and the arcs to further forks.

        States on a loop get a fork of their own, marked True, so that they hold up no words.
        """
        (states, trails), relation = key, self._relation
        ends, arcs = relation.leaving(states)
        other_ends, other_arcs = relation.leaving(_level(trails))
        onward = []
        for symbols, targets in arcs.items():
            if targets := targets.difference(other_arcs.get(symbols, ())):
                further = relation.looked_up(trails, *symbols)
                targets.difference_update(_level(further))
                if looping := set(filter(relation.on_a_loop, targets)):
                    onward.append((*symbols, (tuple(sorted(looping)), further), True))
                if len(targets) > len(looping):
                    onward.append((*symbols, (tuple(sorted(targets - looping)), further), False))
        return ends & ~other_ends, onward


def _name(key: Key) -> int:
    """In a fraction of the key's memory. Unlike a tuple's hash, that of its text is as good as random."""
    return hash(repr(key))


def _dismantle(forks: dict[int, _Fork]) -> Work[None]:
    """Forks on a loop hold each other, and the worker runs without the cyclic collector."""
    while forks:
        for _ in range(min(len(forks), _PAIRS_AT_ONCE)):
            forks.popitem()[1].arcs = ()
        yield
    forks.clear()  # only this gives back its memory


def _level(trails: tuple[Trail, ...]) -> list[int]:
    """The states of the trails that have matched everything so far."""
    return [state for state, lefts, rights in trails if not lefts and not rights]


def _settle(members: list[_Fork], cyclic: bool) -> None:
    """Work out what lies ahead of forks that all reach each other, and drop the arcs that lead to nothing."""
    finite, endless, cut = 0, False, False
    for fork in members:
        finite, cut = finite + bool(fork.ends), cut or fork.cut
        for _, _, target in fork.arcs:
            finite, endless, cut = finite + target.finite, endless or target.endless, cut or target.cut
    loops = cyclic and (finite > 0 or endless)
    for fork in members:
        fork.finite, fork.endless, fork.cut, fork.loops = 0 if loops else finite, endless or loops, cut, loops
        fork.number = -1
    for fork in members:
        fork.arcs = tuple([_shortcut(*arc) for arc in fork.arcs if arc[2].finite or arc[2].endless])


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
        for left, right, target in fork.arcs:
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
            waiting += [(form + a, analysis + b, to) for a, b, to in fork.arcs if to.endless]


def _shortest_first(start: _Fork) -> Iterator[Found]:
    waiting = deque([("", "", start)])
    visits: dict[_Fork, int] = {}
    while waiting:
        form, analysis, fork = waiting.popleft()
        if fork.ends:
            yield form, analysis, fork.ends
        for left, right, target in reversed(fork.arcs):
            visits[target] = visits.get(target, 0) + 1
            if visits[target] <= SAMPLES_OF_A_LOOP:  # any later way there is longer than these
                waiting.append((form + left, analysis + right, target))
