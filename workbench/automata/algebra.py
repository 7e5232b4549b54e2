"""Union, concatenation and repetition of stored automata.

Each is a memoised recursion, so "this paradigm, then that state" is built once however many entries
ask for it. Only where the recursion would go round a cycle does subset construction take over.
Weights sit on final states: union keeps the lower, and concatenation adds them.
"""

from collections.abc import Callable, Iterable

from workbench.automata.collector import Collector
from workbench.automata.loops import store_graph
from workbench.automata.states import END, NOTHING, State, States, TooLarge, Value

MAX_SUBSETS = 100_000
_ARCS_PER_SUBSET = 40  # followed, on average; it bounds the time where subsets are few but wide
_ARCS_PER_STATE = 2  # following and storing them costs about as much as making a state
_LEAST_PATIENCE = 0.02


class Algebra:
    def __init__(self) -> None:
        self.states = States()
        self.patience = 1.0
        """The share of its limits that a loop may use. Each failure cuts it, so that many end soon too."""
        self._unions: dict[tuple[State, State], State] = {}
        self._followed_by: dict[State, dict[State, State]] = {}
        self._weighted: dict[float, dict[State, State]] = {}
        self.collector = Collector(self.states, [self._unions, self._followed_by, self._weighted])

    def one_of(self, labels: Iterable[str]) -> State:
        ordered = "".join(sorted(set(labels)))
        return self.states[(None, ordered, *[END] * len(ordered))]

    def union(self, a: State, b: State) -> State:
        if a > b:
            a, b = b, a
        if a in (b, NOTHING):
            return b
        if known := self._unions.get((a, b)):
            return known
        states = self.states
        if a in states.loop_of and b in states.loop_of:
            result = self._determinise([a, b], lambda _: ())
        else:
            one, other = states.value_of[a], states.value_of[b]
            arcs = dict(zip(one[1], one[2:]))
            for label, target in zip(other[1], other[2:]):
                arcs[label] = self.union(arcs[label], target) if label in arcs else target
            labels = sorted(arcs)
            result = states[(_lower(one[0], other[0]), "".join(labels), *map(arcs.__getitem__, labels))]
        self._unions[a, b] = result
        return result

    def then(self, first: State, rest: State) -> State:
        """Concatenation, of two automata that each accept something."""
        if rest == END:
            return first
        memo = self._followed_by.setdefault(rest, {})
        return memo.get(first) or self._graft(first, lambda weight: self._heavier(rest, weight), memo)

    def repeated(self, body: State, toll: Callable[[str, float], str] | None = None) -> State:
        """One or more rounds.

        No final weight can count rounds, so a round's weight moves to its first arc, which `toll`
        relabels; with `toll`, no round may be empty. An arc of its own would not do: lt-proc ignores
        the weight of one that neither reads nor writes.
        """
        if toll:
            rounds, body = self._by_weight(body), NOTHING
            for weight, state in rounds.items():
                _, labels, *targets = self.states.value_of[state]
                for label, target in zip(labels, targets):
                    body = self.union(body, self.states[None, toll(label, weight), target])
        return self._determinise([~body], lambda _: (END, ~body))

    def _by_weight(self, start: State) -> dict[float, State]:
        """For each final weight, the strings that have it, as an automaton without weights."""
        value_of = self.states.value_of
        finals: dict[float, set[State]] = {}
        incoming: dict[State, list[tuple[State, str]]] = {}
        for state in self.states.reachable([start]):
            weight, labels, *targets = value_of[state]
            if weight is not None:
                finals.setdefault(weight, set()).add(state)
            for label, target in zip(labels, targets):
                incoming.setdefault(target, []).append((state, label))
        parts = {}
        for weight, ends in finals.items():
            arcs: dict[State, dict[str, State]] = {state: {} for state in (start, *ends)}
            waiting = list(arcs)
            for target in waiting:  # backwards from the ends, so that no dead state is kept
                for source, label in incoming.get(target, ()):
                    if source not in arcs:
                        waiting.append(source)
                    arcs.setdefault(source, {})[label] = target
            node = {state: ~number for number, state in enumerate(arcs)}
            graph: list[Value] = [
                (0.0 if state in ends else None, "".join(sorted(out)), *[node[out[c]] for c in sorted(out)])
                for state, out in arcs.items()
            ]
            parts[weight] = store_graph(self.states, graph)
        return parts

    def _heavier(self, state: State, weight: float) -> State:
        if not weight:
            return state
        memo = self._weighted.setdefault(weight, {})
        return self._graft(state, lambda own: self.states[0.0 if own == -weight else own + weight, ""], memo)

    def _graft(self, state: State, ending: Callable[[float], State], memo: dict[State, State]) -> State:
        """A copy of an automaton that goes on, from each final state, with `ending(its weight)`."""
        states = self.states
        if state in states.loop_of:
            result = self._determinise([~state], lambda weight: (ending(weight),))
        else:
            final, labels, *targets = states.value_of[state]
            result = states[(None, labels, *[memo.get(t) or self._graft(t, ending, memo) for t in targets])]
            if final is not None:
                result = self.union(result, ending(final))
        memo[state] = result
        return result

    def _determinise(self, start: list[int], resume: Callable[[float], Iterable[int]]) -> State:
        """Subset construction. A member `~s` is a copy of s that, where s is final, goes on with `resume`."""
        value_of = self.states.value_of
        nodes: dict[frozenset[int], int] = {}
        subsets: list[frozenset[int]] = []
        by_members: dict[tuple[int, ...], int] = {}

        def node(members: tuple[int, ...]) -> int:
            closed = set(members)
            for member in members:
                if member < 0 and (weight := value_of[~member][0]) is not None:
                    closed.update(resume(weight))
            subset = frozenset(member for member in closed if member >= 0 or value_of[~member][1])
            if len(subset) == 1 and min(subset) >= 0:
                return min(subset)
            if subset not in nodes:
                nodes[subset] = ~len(subsets)
                subsets.append(subset)
            by_members[members] = nodes[subset]
            return nodes[subset]

        if (first := node(tuple(start))) >= 0:
            return first
        graph: list[Value] = []
        most, followed = MAX_SUBSETS * self.patience, 0
        for subset in subsets:  # grows as it is read
            if len(subsets) > most or followed > most * _ARCS_PER_SUBSET:
                self.patience = max(self.patience / 4, _LEAST_PATIENCE)
                raise TooLarge
            final = None
            moves: dict[str, tuple[int, ...]] = {}
            for member in subset:
                weight, labels, *targets = value_of[~member if member < 0 else member]
                followed += len(labels)
                if member >= 0:
                    final = _lower(final, weight)
                for label, target in zip(labels, targets):
                    moves[label] = (*moves.get(label, ()), ~target if member < 0 else target)
            ordered = sorted(moves)
            ends = [by_members.get(moves[label]) or node(moves[label]) for label in ordered]
            graph.append((final, "".join(ordered), *ends))
        self.states.spend(followed // _ARCS_PER_STATE)
        return store_graph(self.states, graph)


def _lower(a: float | None, b: float | None) -> float | None:
    return b if a is None or (b is not None and b < a) else a
