"""Find a rule's matches in a lattice, leftmost first, without listing the lattice's paths.

A search remembers each pair of node and state that led nowhere, and never tries it again, so one rule
costs at most the number of arcs times the number of its states.
"""

from collections.abc import Iterator
from typing import NamedTuple

from workbench.sentences.lattice import Arc, Lattice, Node
from workbench.sentences.rule import ACCEPT, Rule, State


class Step(NamedTuple):
    arc: Arc
    state: State


def matches(lattice: Lattice, rule: Rule) -> Iterator[list[Step]]:
    """The caller may rewrite each match in the lattice before it asks for the next."""
    if not all(any(lattice.by_clue.get(clue) for clue in clues) for clues in rule.needs):
        return
    failed: set[tuple[Node, State]] = set()
    reached = lattice.start.place
    for start in _starts(lattice, rule):
        if start.place >= reached and (steps := _match(start, rule.first, failed)):
            reached = steps[-1].arc.target.place
            yield steps


def _starts(lattice: Lattice, rule: Rule) -> list[Node]:
    needs = [state.test.needs() for state in rule.first]
    if not all(needs):
        return lattice.nodes()
    nodes = {arc.source: None for each in needs for clue in each[0] for arc in lattice.by_clue.get(clue, ())}
    return sorted(nodes, key=lambda node: node.place)


def _match(start: Node, first: list[State], failed: set[tuple[Node, State]]) -> list[Step]:
    """Depth first, in the rule's order of preference."""
    steps: list[Step] = []
    choices = [_moves(start, first)]
    while choices:
        move = next(choices[-1], False)
        if move is None:
            return steps
        if not isinstance(move, Step):
            choices.pop()
            if steps:
                arc, state = steps.pop()
                failed.add((arc.target, state))
        elif (move.arc.target, move.state) not in failed:
            steps.append(move)
            choices.append(_moves(move.arc.target, move.state.following))
    return []


def _moves(node: Node, states: list[State]) -> Iterator[Step | None]:
    """None is the end of a match. A unit's own words are read singly first; a gap's, as multiwords."""
    for state in states:
        if state is ACCEPT:
            yield None
        elif arcs := [arc for arc in node.leaving if state.test.passes(arc.unit)]:
            arcs.sort(key=lambda arc: arc.unit.spans[-1][1] if arc.unit.spans else 0, reverse=bool(state.gap))
            yield from (Step(arc, state) for arc in arcs)


def alternatives(steps: list[Step], after: list[State], then: State) -> list[Arc]:
    """The arcs of every reading of a stretch that the rule allows, entered by `after` and left for `then`."""
    end, role = steps[-1].arc.target, (steps[0].state.gap, steps[0].state.variables)
    allowed = {role, *((step.state.gap, step.state.variables) for step in steps)}
    found: dict[Arc, None] = {}
    leads_on: dict[tuple[Node, State], bool] = {}

    def explore(node: Node, states: list[State]) -> bool:
        any_way = False
        for move in _moves(node, [each for each in states if (each.gap, each.variables) in allowed]):
            if move and move.arc.target.place <= end.place:
                key = target, state = move.arc.target, move.state
                if key not in leads_on:
                    leads_on[key] = (
                        then in state.following if target is end else explore(target, state.following)
                    )
                if leads_on[key]:
                    found[move.arc], any_way = None, True
        return any_way

    explore(steps[0].arc.source, after)
    return sorted(found, key=lambda arc: arc.source.place)
