"""Run a grammar on a lattice: each match becomes one unit, with the words of its gaps beside it."""

from collections.abc import Iterable, Iterator
from fractions import Fraction
from itertools import groupby, islice, product
from typing import NamedTuple

from workbench.effort import Checkpoint, heavy_work
from workbench.sentences.lattice import Arc, Lattice, Node, Span, Unit
from workbench.sentences.matching import Step, alternatives, matches
from workbench.sentences.rule import ACCEPT, Field, Output, Rule, State, Text

_MOST_COMBINATIONS = 200  # of the readings of a unit's own words, each of which may give another output


class Match(NamedTuple):
    rule: Rule
    units: list[Unit]
    """The new unit's readings, the preferred first."""
    words: list[str]
    """Its own surface words, without the gaps."""
    span: Span
    """From its first word to its last, gaps included."""


class _Stretch(NamedTuple):
    """Words that move out of a unit, with all the readings that the rule allows them."""

    order: int
    """Below zero to the left of the unit."""
    arcs: list[Arc]
    source: Node
    target: Node


def apply(rules: Iterable[Rule], lattice: Lattice, checkpoint: Checkpoint = lambda: None) -> list[Match]:
    """Each rule runs on what those above it left. Returns the matches in the order of the sentence."""
    found = []
    with heavy_work():
        for rule in rules:
            checkpoint()
            found += [_rewrite(lattice, rule, steps) for steps in matches(lattice, rule)]
    return sorted(found, key=lambda match: match.span[0])


def _rewrite(lattice: Lattice, rule: Rule, steps: list[Step]) -> Match:
    source, target = steps[0].arc.source, steps[-1].arc.target
    ruled_out = [*source.leaving, *target.arriving]
    moved, own = (
        list(_moved(rule, steps)),
        [step for step in steps if _order(rule.output, step.state) is None],
    )
    ends = {target: [_parallel(step) for step in steps]}
    if own[-1] is steps[-1]:  # its last word may also start a multiword: `ha dado a conocer`
        last = steps[-1]
        for arc in last.arc.source.leaving:
            if arc.target.place > target.place and arc.unit.queue and last.state.test.passes(arc.unit):
                ends.setdefault(arc.target, [*ends[target][:-1], []])[-1].append(Step(arc, last.state))
    units = {end: _units(lattice, rule, readings) for end, readings in ends.items()}
    for end, some in units.items():
        _lay_out(lattice, source, end, some, moved, target.place - source.place)
    lattice.remove(ruled_out)
    spans = [span for step in steps for span in step.arc.unit.spans]
    new = [unit for some in units.values() for unit in some]
    return Match(rule, new, lattice.words(new[0].spans), (min(spans)[0], max(end for _, end in spans)))


def _order(output: Output, state: State) -> int | None:
    """Where a state's word goes: None if it is the unit's own."""
    for name in state.variables:
        if name in output.left:
            return output.left.index(name) - len(output.left)
        if name in output.right:
            return output.right.index(name)
    return len(output.right) if state.gap else None


def _moved(rule: Rule, steps: list[Step]) -> Iterator[_Stretch]:
    for order, run in groupby(range(len(steps)), key=lambda at: _order(rule.output, steps[at].state)):
        numbers = list(run)
        first, stop = numbers[0], numbers[-1] + 1
        if order is not None:
            after = steps[first - 1].state.following if first else rule.first
            arcs = alternatives(steps[first:stop], after, steps[stop].state if stop < len(steps) else ACCEPT)
            yield _Stretch(order, arcs, steps[first].arc.source, steps[stop - 1].arc.target)


def _parallel(step: Step) -> list[Step]:
    """The step's other readings matter only where the output can use them."""
    arc, state = step
    if state.gap or not (state.variables or any(each.variable for each in state.test.tags)):
        return [step]
    others = (each for each in arc.source.leaving if each.target is arc.target and each is not arc)
    return [step, *(Step(each, state) for each in others if state.test.passes(each.unit))]


def _units(lattice: Lattice, rule: Rule, readings: list[list[Step]]) -> list[Unit]:
    own = [some[0].arc.unit for some in readings if _order(rule.output, some[0].state) is None]
    spans = tuple(sorted({span for unit in own for span in unit.spans}))
    form = " ".join(lattice.words(spans)) or " ".join(unit.form for unit in own)
    finals = tuple(dict.fromkeys(final for unit in own for final in unit.finals))
    made = (_written(rule.output, steps) for steps in islice(product(*readings), _MOST_COMBINATIONS))
    return [Unit(*each, form, spans, rule=rule.name, finals=finals) for each in dict.fromkeys(made)]


def _written(output: Output, steps: Iterable[Step]) -> tuple[str, tuple[str, ...], str]:
    """A variable that matched nothing is empty. One that matched several words has the first one's tags."""
    units: dict[str, list[Unit]] = {}
    captured: dict[str, str] = {}
    for arc, state in steps:
        captured.update(state.test.captured(arc.unit))
        for name in state.variables:
            units.setdefault(name, []).append(arc.unit)

    def tags_of(field: Field) -> tuple[str, ...]:
        return units[field.variable][0].tags[field.first : field.stop] if field.variable in units else ()

    def spelt(text: Text) -> str:
        return "".join(item if isinstance(item, str) else value(item) for item in text)

    def value(field: Field) -> str:
        if field.part in ("lemma", "form"):
            return " ".join(getattr(unit, field.part) for unit in units.get(field.variable, ()))
        return ".".join(tags_of(field)) if field.part else captured.get(field.variable, "")

    head, queue, only = spelt(output.head), spelt(output.queue), output.head[0]
    if isinstance(only, Field) and only.part == "lemma" and not output.head[1:] and only.variable in units:
        inherited = units[only.variable][-1].queue  # stays a queue, so that the verb can still inflect
        head, queue = head.removesuffix(inherited), inherited + queue
    tags = (
        tag for item in output.tags for tag in (tags_of(item) if isinstance(item, Field) else [spelt(item)])
    )
    return head, tuple(filter(None, tags)), queue


def _lay_out(
    lattice: Lattice,
    source: Node,
    target: Node,
    units: list[Unit],
    moved: list[_Stretch],
    room: int | Fraction,
) -> None:
    """A new path, whose nodes take places within `room` of its source."""
    inner = Node(0), Node(0)
    middle = _Stretch(0, [Arc(*inner, unit) for unit in units], *inner)
    stretches = sorted([middle, *moved], key=lambda each: each.order)
    own_spans = set(units[0].spans)
    made: list[Node] = []
    at = source
    for stretch in stretches:
        copies = {stretch.source: at}
        for node in sorted({arc.target: None for arc in stretch.arcs}, key=lambda node: node.place):
            at_end = node is stretch.target
            if at_end and stretch is stretches[-1]:
                copies[node] = target
            else:
                made.append(Node(0, node.inside_word and not at_end))
                copies[node] = made[-1]
        for arc in stretch.arcs:
            # A clitic that leaves its host is no longer any of the text's words.
            detached = stretch is not middle and own_spans.issuperset(arc.unit.spans)
            unit = arc.unit._replace(spans=()) if detached else arc.unit
            copies[arc.target].inside_word &= not detached or copies[arc.target] is target
            lattice.add(copies[arc.source], copies[arc.target], unit)
        at = copies[stretch.target]
    for number, node in enumerate(made, 1):
        node.place = source.place + room * Fraction(number, len(made) + 1)
