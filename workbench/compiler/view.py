"""A dictionary as a transducer that lookup can run at once, without waiting for its sections.

It walks the tries of keys, stepping into a paradigm's minimal automaton where an entry names one.
The relation is that of the minimal sections, but a path also knows which entry it came by.
"""

from collections.abc import Iterator

from workbench.automata.states import END, State
from workbench.automata.transducer import Label
from workbench.compiler.compiler import Compiler
from workbench.compiler.lexicon import Lexicon
from workbench.compiler.steps import FIRST_REFERENCE
from workbench.dix.pieces import Piece

Place = tuple[Lexicon, str, State]
"""A section, the steps taken in it, and what is left of the last step."""
Exits = tuple[str, float | None]
"""The steps that leave a place, and the weight with which the last step can end there."""


class LiveView:
    """Good until the next edit."""

    def __init__(self, compiler: Compiler) -> None:
        compiler.update()
        self._compiler = compiler
        self._label = compiler.steps.label
        self.alphabet = compiler.document.outline.alphabet

    def starts(self) -> list[Place]:
        return [(self._compiler.lexicons[tag], "", END) for tag in self._compiler.document.outline.sections]

    def arcs(self, state: Place) -> tuple[Exits, list[Place]]:
        section, taken, rest = state
        if rest != END:
            final, labels, *targets = self._compiler.algebra.states.value_of[rest]
            return (labels, final), [(section, taken, target) for target in [*targets, END]]
        steps, automaton_of = "".join(section.trie.steps_after(taken)), self._compiler.automaton_of
        return (steps, None), [
            (section, taken + step, END if step < FIRST_REFERENCE else automaton_of(step, section))
            for step in steps
        ]

    def labels(self, name: Exits) -> Iterator[Label]:
        steps, final = name
        yield from (self._label(step) if step < FIRST_REFERENCE else Label("", "") for step in steps)
        if final is not None:
            yield Label("", "", final)

    def ending(self, state: Place) -> tuple[float, str] | None:
        section, taken, rest = state
        if rest == END and taken in section.holders:
            return 0.0, section.tag.markup.attributes.get("type", "")
        return None


def entries_at(final: Place) -> list[Piece]:
    """The entries whose paths end in a final state of a `LiveView`."""
    section, key, _ = final
    return section.holders[key]
