"""From an automaton to the arcs worth drawing: sets merged, unbranched runs joined, labels spelt out."""

import unicodedata
from collections import Counter
from collections.abc import Callable, Collection, Iterator
from itertools import groupby
from typing import NamedTuple

from workbench.automata.states import State, TooLarge
from workbench.paradigms.graph.folding import MAX_STATES, Folding
from workbench.paradigms.graph.tracing import Move


class Arc(NamedTuple):
    source: int
    target: int
    input: str
    output: str
    weight: float
    box: str
    """The paradigm, if the arc is a folded one."""
    moves: tuple[Move, ...]
    """The arcs of the automaton that it stands for."""


class Graph(NamedTuple):
    numbers: dict[State, int]
    """Of all states, drawn or not, breadth first. The start is 0."""
    finals: dict[int, float]
    arcs: list[Arc]
    move_count: int


def graph_of(folding: Folding, start: State, joined: bool) -> Graph:
    value_of = folding.compiler.algebra.states.value_of
    numbers, waiting = {start: 0}, [start]
    finals, arcs = {}, list[Arc]()
    for state in waiting:
        folding.compiler.checkpoint()
        if len(numbers) > MAX_STATES:
            raise TooLarge
        final, _, *targets = value_of[state]
        if final is not None:
            finals[numbers[state]] = final
        for target in targets:
            if target not in numbers:
                numbers[target] = len(numbers)
                waiting.append(target)
        arcs += _leaving(folding, state, numbers)
    move_count = sum(len(arc.moves) for arc in arcs)
    return Graph(
        numbers,
        finals,
        joined_runs(arcs, finals, folding.compiler.checkpoint) if joined else arcs,
        move_count,
    )


def _leaving(folding: Folding, state: State, numbers: dict[State, int]) -> list[Arc]:
    _, labels, *targets = folding.compiler.algebra.states.value_of[state]
    arcs, copying = [], dict[int, list[Arc]]()
    for label, target in zip(labels, targets):
        box = folding.boxes.get(label)
        read, written, weight = ("", "", box.weight) if box else folding.compiler.steps.label(label)
        arc = Arc(
            numbers[state], numbers[target], read, written, weight, box.name if box else "", ((state, label),)
        )
        if read == written and len(read) == 1 and not weight:
            copying.setdefault(arc.target, []).append(arc)
        else:
            arcs.append(arc)
    for parallel in copying.values():
        if len(parallel) > 1:
            members = _set([arc.input for arc in parallel])
            moves = tuple(arc.moves[0] for arc in parallel)
            parallel = [parallel[0]._replace(input=members, output=members, moves=moves)]
        arcs += parallel
    return sorted(arcs, key=lambda arc: (arc.box, arc.input, arc.output))


def _set(letters: Collection[str]) -> str:
    """As a regular expression writes it: `[a-zñ]`."""
    text = ""
    for _, members in groupby(enumerate(sorted(letters)), lambda item: ord(item[1]) - item[0]):
        span = ["\\" + letter if letter in "[]-^\\" else letter for _, letter in members]
        text += f"{span[0]}-{span[-1]}" if len(span) > 3 else "".join(span)
    return f"[{text}]"


def _is_set(arc: Arc) -> bool:
    return len(arc.moves) > 1 and arc.moves[0][0] == arc.moves[1][0]


def joined_runs(arcs: list[Arc], finals: Collection[int], checkpoint: Callable[[], None]) -> list[Arc]:
    """Leave out each state at which nothing can happen but to go on."""
    arriving, leaving = Counter(arc.target for arc in arcs), Counter(arc.source for arc in arcs)
    kept = {0, *finals, *(end for arc in arcs if arc.box or _is_set(arc) for end in arc[:2])}
    onward = {
        arc.source: arc
        for arc in arcs
        if arriving[arc.source] == leaving[arc.source] == 1 and arc.source not in kept
    }

    def run(arc: Arc) -> Iterator[Arc]:
        yield arc
        while arc.target in onward:
            arc = onward[arc.target]
            yield arc

    joined = []
    for first in (arc for arc in arcs if arc.source not in onward):
        checkpoint()
        _, targets, reads, writes, weights, _, moves = zip(*run(first))
        flat = tuple(move for each in moves for move in each)
        joined.append(
            Arc(first.source, targets[-1], "".join(reads), "".join(writes), sum(weights), first.box, flat)
        )
    return joined


def visible(text: str) -> str:
    """One side of a label, with nothing in it that cannot be seen."""
    shown = "".join(
        "␣" if c == " " else f"U+{ord(c):04X}" if unicodedata.category(c)[0] in "CZ" else c for c in text
    )
    return "◌" + shown if shown and unicodedata.category(shown[0])[0] == "M" else shown or "ε"
