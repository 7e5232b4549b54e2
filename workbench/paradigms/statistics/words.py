"""Lemmas and forms by part of speech, which is the first tag of an analysis, or "" if it has none.

Forms are paths of the minimal analyser, and are counted in two passes over its states. The store
numbers a state after all that it leads to, loops apart, so sorting gives the order for both passes.
"""

from collections import Counter, defaultdict
from functools import cache
from typing import NamedTuple

from workbench.automata.states import State
from workbench.compiler.compiler import Compiler
from workbench.compiler.lexicon import Lexicon
from workbench.compiler.steps import FIRST_REFERENCE
from workbench.paradigms.statistics.numbers import CEILING

Openings = dict[str, str]
"""For each part of speech, the letters that one of its analyses has before the tag."""


class FormCounts(NamedTuple):
    finite: Counter[str]
    """The paths that touch no loop."""
    endless: set[str]


def form_counts(compiler: Compiler) -> FormCounts:
    counts = FormCounts(Counter(), set())
    for start in compiler.sections().values():
        _count_section(compiler, start, counts)
    return counts


def _count_section(compiler: Compiler, start: State, counts: FormCounts) -> None:
    states = compiler.algebra.states
    value_of, loop_of = states.value_of, states.loop_of
    tag_of = cache(lambda step: compiler.steps.label(step).output[1:-1])
    order = sorted(states.reachable([start]))
    endings: dict[State, int] = {}
    before_a_loop = set(loop_of)
    for state in order:
        final, _, *targets = value_of[state]
        paths = 0 if state in loop_of else (final is not None) + sum(map(endings.__getitem__, targets))
        endings[state] = min(CEILING, paths)
        if not before_a_loop.isdisjoint(targets):
            before_a_loop.add(state)

    ways = {start: 1}  # to come so far without a tag or a loop
    loops = []
    for state in reversed(order):
        if state in ways and state in loop_of:
            loops.append(state)
        elif state in ways:
            final, steps, *targets = value_of[state]
            if final is not None:
                counts.finite[""] += ways[state]
            for step, target in zip(steps, targets):
                if tag := tag_of(step):
                    counts.finite[tag] += ways[state] * endings[target]
                    if target in before_a_loop:
                        counts.endless.add(tag)
                else:
                    ways[target] = min(CEILING, ways.get(target, 0) + ways[state])
    counts.endless.update(_openings(compiler, loops))


def _openings(compiler: Compiler, starts: list[State]) -> Openings:
    value_of, label = compiler.algebra.states.value_of, compiler.steps.label
    found: Openings = {}
    letters, waiting = dict.fromkeys(starts, ""), list(starts)
    for state in waiting:
        final, steps, *targets = value_of[state]
        if final is not None:
            found.setdefault("", letters[state])
        for step, target in zip(steps, targets):
            written = label(step).output
            if len(written) > 1:
                found.setdefault(written[1:-1], letters[state])
            elif target not in letters:
                letters[target] = letters[state] + written
                waiting.append(target)
    return found


def lemmas(compiler: Compiler) -> dict[str, set[str]]:
    """An entry's lemma is its `lm`, or failing that what an analysis of it has before the first tag."""

    @cache
    def openings(step: str, section: Lexicon) -> Openings:
        state = (
            compiler.algebra.one_of(step) if step < FIRST_REFERENCE else compiler.automaton_of(step, section)
        )
        return _openings(compiler, [state])

    found: dict[str, set[str]] = defaultdict(set)
    for tag in compiler.document.outline.sections:
        section = compiler.lexicons[tag]
        for piece, key in section.keys.items():
            lemma, stem = piece.entry.lemma, ""
            for step in key:
                ways = openings(step, section)
                for part_of_speech, letters in ways.items():
                    if part_of_speech:
                        found[part_of_speech].add(lemma or stem + letters)
                if "" not in ways:
                    break
                stem += ways[""]
            else:
                found[""].add(lemma or stem)
    return dict(found)
