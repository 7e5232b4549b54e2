"""A rule's graph. Tests go on the arcs, and states with the same followers are drawn as one."""

from collections.abc import Iterator
from contextlib import suppress

from workbench.automata.states import TooLarge
from workbench.effort import Checkpoint
from workbench.messages import plural, tr
from workbench.paradigms.graph.arcs import Arc
from workbench.paradigms.graph.drawing import draw
from workbench.paradigms.graph.picture import MAX_ARCS, Picture
from workbench.sentences.rule import ACCEPT, Rule, State

_LONGEST_CHOICE = 36
"""Alternatives share an arc if they fit in this many characters."""


def rule_picture(rule: Rule, whole_gaps: bool, checkpoint: Checkpoint = lambda: None) -> Picture:
    """A gap is one arc, unless `whole_gaps`."""
    nodes, numbers = [rule.first], {frozenset(rule.first): 0}
    arcs: dict[Arc, None] = {}
    for source, states in enumerate(nodes):  # grows as it is read
        checkpoint()
        for label, following in _moves(states, whole_gaps):
            target = numbers.setdefault(frozenset(following), len(nodes))
            if target == len(nodes):
                nodes.append(following)
            arcs[Arc(source, target, label, label, 0, "", ())] = None
        if len(arcs) > MAX_ARCS:
            break
    else:
        finals = {number: 0.0 for number, states in enumerate(nodes) if ACCEPT in states}
        sizes = plural(len(nodes), "{n} state", "{n} states"), plural(len(arcs), "{n} arc", "{n} arcs")
        summary = f"{rule.name}: {', '.join(sizes)}"
        with suppress(TooLarge):
            return Picture(draw(list(arcs), finals, checkpoint), summary=summary)
    if whole_gaps:
        return Picture(notice=tr("This rule is too large to draw with its gaps spelt out."))
    return Picture(notice=tr("This rule is too large to draw."))


def _moves(states: list[State], whole_gaps: bool) -> Iterator[tuple[str, list[State]]]:
    gaps: dict[int, list[State]] = {}
    parallel: dict[object, list[State]] = {}
    for state in states:
        if state.gap and not whole_gaps:
            gaps.setdefault(state.gap, []).append(state)
        elif state is not ACCEPT:
            parallel.setdefault((state.variables, state.gap, frozenset(state.following)), []).append(state)
    for some in parallel.values():
        tests, first = [state.test.source for state in some], some[0]
        if tests[1:] and len(together := f"({'|'.join(tests)})") <= _LONGEST_CHOICE:
            tests = [together]
        for test in tests:
            label = "".join(f"{name}=" for name in first.variables) + test
            yield f"[{label}]" if first.gap else label, first.following
    for gap, entered in gaps.items():
        yield tr("[gap]"), _beyond(gap, entered)


def _beyond(gap: int, entered: list[State]) -> list[State]:
    reached, seen = list(entered), set(entered)
    for state in reached:  # grows as it is read
        if state.gap == gap:
            reached += [each for each in state.following if each not in seen]
            seen.update(state.following)
    return [state for state in reached if state.gap != gap]
