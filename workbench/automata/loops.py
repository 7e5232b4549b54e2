"""Bring a deterministic graph with cycles into the store, keeping the store minimal.

Components go in bottom up. One without a cycle is an ordinary state. One with a cycle either
repeats a stored loop that it leads into, or is minimised and looked up by its shape. There is no
third way for it to equal stored states, so partition refinement never looks beyond those loops.
"""

from collections.abc import Hashable, Iterator, Sequence
from typing import Any

from workbench.automata.states import State, States, Value


def store_graph(states: States, graph: list[Value]) -> State:
    """The state for node 0 of a graph, where a target `~n` is node n and any other is a stored state."""
    stored: dict[int, State] = {}
    for component in components(graph):
        values = {
            ~node: (*graph[node][:2], *[stored.get(target, target) for target in graph[node][2:]])
            for node in component
        }
        first = ~component[0]
        if len(component) == 1 and first not in values[first][2:]:
            stored[first] = states[values[first]]
        else:
            stored.update(_store_loop(states, values))
    return stored[~0]


def _store_loop(states: States, new: dict[int, Value]) -> dict[int, State]:
    exits = {target for value in new.values() for target in value[2:]}
    neighbours = {states.loop_of[target] for target in exits if target in states.loop_of}
    old = {state: states.value_of[state] for loop in neighbours for state in loop}
    classes = _refine(new | old)
    existing = {classes[state]: state for state in old}
    if classes[next(iter(new))] in existing:
        return {node: existing[classes[node]] for node in new}
    member = dict(sorted((classes[node], node) for node in new))
    place = {group: index for index, group in enumerate(member)}
    shape = tuple(
        (*new[node][:2], *[~place[classes[target]] if target < 0 else target for target in new[node][2:]])
        for node in member.values()
    )
    loop = states.add_loop(shape)
    return {node: loop[place[classes[node]]] for node in new}


def _refine(values: dict[int, Value]) -> dict[int, int]:
    """Moore's refinement. Classes are numbered by sorting, so equal shapes get equal numbers."""
    index = {node: position for position, node in enumerate(values)}
    inner = [[index[target] for target in value[2:] if target in index] for value in values.values()]
    classes, count = _ranks(
        [
            (final is None, final or 0.0, labels, *[0 if target in index else target for target in targets])
            for final, labels, *targets in values.values()
        ]
    )
    before = 0
    while before < count < len(values):
        before = count
        classes, count = _ranks([(own, *map(classes.__getitem__, ends)) for own, ends in zip(classes, inner)])
    return dict(zip(values, classes))


def _ranks(signatures: Sequence[tuple[Any, ...]]) -> tuple[list[int], int]:
    rank: dict[Hashable, int] = {signature: n for n, signature in enumerate(sorted(set(signatures)))}
    return [rank[signature] for signature in signatures], len(rank)


def components(graph: list[Value]) -> Iterator[list[int]]:
    """Tarjan's strongly connected components, each after all that it reaches."""
    done = len(graph)
    low = {0: 0}
    waiting = [0]
    path = [(0, 0, iter(set(graph[0][2:])))]
    while path:
        node, position, targets = path[-1]
        for target in targets:
            if target >= 0:
                continue
            if ~target not in low:
                low[~target] = len(waiting)
                path.append((~target, len(waiting), iter(set(graph[~target][2:]))))
                waiting.append(~target)
                break
            low[node] = min(low[node], low[~target])
        else:
            path.pop()
            if low[node] == position:
                component = waiting[position:]
                del waiting[position:]
                low.update(dict.fromkeys(component, done))
                yield component
            else:
                parent = path[-1][0]
                low[parent] = min(low[parent], low[node])
