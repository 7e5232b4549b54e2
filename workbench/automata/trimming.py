"""Keep the paths of an analyser whose output a bilingual dictionary can translate.

Each section is walked in step with a `Matcher`, both made deterministic on the way. What cannot
end is dropped, and the rest is minimised and numbered as a compiled section is.
"""

from collections.abc import Collection, Iterable

from workbench.automata.bilingual_matcher import Matcher
from workbench.automata.loops import store_graph
from workbench.automata.network import Arc, Graph, Network, leading_to
from workbench.automata.states import States, TooLarge, Value
from workbench.effort import heavy_work
from workbench.errors import DixError
from workbench.messages import tr

MAX_STATES = 5_000_000
MAX_LABELS = 1_000_000
"""Each is stored as a character."""

_Moves = list[tuple[str, str, int]]
"""Label, output symbol and target, in order of label."""


def trimmed(analyser: Network, bilingual: Network, by_name: Collection[str] = ()) -> Network:
    """Sections left empty are dropped. One that is in `by_name` is matched only with its namesake."""
    with heavy_work():
        general = [graph for name, graph in bilingual.sections.items() if name not in by_name]
        matchers = {
            name: Matcher(bilingual.pairs, [graph])
            for name, graph in bilingual.sections.items()
            if name in by_name
        }
        matcher, sections = Matcher(bilingual.pairs, general), {}
        for name, graph in analyser.sections.items():
            try:
                kept = _trim(_Section(graph, analyser.pairs), matchers.get(name, matcher))
            except TooLarge:
                raise DixError(
                    tr(
                        "Trimming {name} needs over {most:,} states; simplify its regular expressions",
                        name=name,
                        most=MAX_STATES,
                    )
                ) from None
            if kept:
                sections[name] = kept
    return analyser._replace(alphabet="".join(sorted(set(analyser.alphabet))), sections=sections)


class _Section:
    """A section with one arc for each label, a label being a pair and its weight.

    Compiled sections are like that already. In others, sets of states are numbered after the states.
    """

    def __init__(self, graph: Graph, pairs: list[tuple[str, str]]) -> None:
        self._graph, self._pairs = graph, pairs
        self.meanings = sorted({(pair, weight) for arcs in graph.arcs for pair, _, weight in arcs})
        if len(self.meanings) > MAX_LABELS:
            raise DixError(
                tr("A section has over {most:,} different weighted pairs; round its weights", most=MAX_LABELS)
            )
        self._labels = {meaning: chr(number) for number, meaning in enumerate(self.meanings)}
        self._subsets: list[frozenset[int]] = []
        self._numbers: dict[frozenset[int], int] = {}
        self._opened: dict[int, tuple[float | None, _Moves]] = {}
        self.start = graph.start

    def open(self, state: int) -> tuple[float | None, _Moves]:
        """A state's final weight, if it has one, and its arcs."""
        if state not in self._opened:
            graph, labels, pairs = self._graph, self._labels, self._pairs
            arcs = graph.arcs[state] if state < len(graph.arcs) else None
            if arcs is not None and len({0, *[arc[0] for arc in arcs]}) > len(arcs):
                moves = [(labels[pair, weight], pairs[pair][1], target) for pair, target, weight in arcs]
                self._opened[state] = graph.finals.get(state), moves
            else:
                members = self._subsets[state - len(graph.arcs)] if arcs is None else [state]
                self._opened[state] = self._merged(members)
        return self._opened[state]

    def _merged(self, members: Iterable[int]) -> tuple[float | None, _Moves]:
        graph, states = self._graph, list(members)
        seen, targets = set(states), dict[tuple[int, float], set[int]]()
        for state in states:  # grows as it is read
            for pair, target, weight in graph.arcs[state]:
                if pair or weight:
                    targets.setdefault((pair, weight), set()).add(target)
                elif target not in seen:
                    seen.add(target)
                    states.append(target)
        moves = [
            (self._labels[meaning], self._pairs[meaning[0]][1], self._number(frozenset(ends)))
            for meaning, ends in sorted(targets.items())
        ]
        return min((graph.finals[state] for state in states if state in graph.finals), default=None), moves

    def _number(self, subset: frozenset[int]) -> int:
        if len(subset) == 1:
            return min(subset)
        if subset not in self._numbers:
            self._numbers[subset] = len(self._graph.arcs) + len(self._subsets)
            self._subsets.append(subset)
        return self._numbers[subset]


def _trim(section: _Section, matcher: Matcher) -> Graph | None:
    places = [(section.start, matcher.start)]
    numbers = {places[0]: 0}
    finals, labels, targets = {}, list[str](), list[list[int]]()
    for number, (state, match) in enumerate(places):  # grows as it is read
        final, moves = section.open(state)
        if final is not None and match.complete:
            finals[number] = final
        kept, following = "", []
        for label, output, target in moves:
            if (after := match[output]) is not None:
                if (known := numbers.get((target, after))) is None:
                    known = numbers[target, after] = len(places)
                    places.append((target, after))
                kept += label
                following.append(known)
        labels.append(kept)
        targets.append(following)
        if len(places) > MAX_STATES:
            raise TooLarge
    if not finals:
        return None
    alive = leading_to(finals, targets)
    values: list[Value] = [(None, "")] * len(places)
    for number in alive:
        kept, following = labels[number], targets[number]
        if not alive.issuperset(following):
            kept = "".join([label for label, target in zip(kept, following) if target in alive])
        values[number] = (finals.get(number), kept, *[~target for target in following if target in alive])
    return _minimal(values, section.meanings)


def _minimal(values: list[Value], meanings: list[tuple[int, float]]) -> Graph:
    states = States()
    order = [store_graph(states, values)]
    numbers, finals, arcs = {order[0]: 0}, {}, list[list[Arc]]()
    for number, state in enumerate(order):  # grows as it is read: breadth first
        final, labels, *targets = states.value_of[state]
        if final is not None:
            finals[number] = final
        arcs.append([])
        for label, target in zip(labels, targets):
            if target not in numbers:
                numbers[target] = len(order)
                order.append(target)
            pair, weight = meanings[ord(label)]
            arcs[-1].append((pair, numbers[target], weight))
    return Graph(0, finals, arcs)
