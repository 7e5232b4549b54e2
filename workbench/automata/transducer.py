"""What the compiler hands to file writers, and what lookup needs of anything it runs.

A symbol is a character, a tag in angle brackets, or "" for the empty symbol.
"""

from collections.abc import Hashable, Iterable, Sequence
from typing import Any, NamedTuple, Protocol

from workbench.automata.states import State, States


class Label(NamedTuple):
    input: str
    output: str
    weight: float = 0.0


class Compiled(NamedTuple):
    """The minimal automaton of each section."""

    alphabet: str
    tags: list[str]
    labels: dict[str, Label]
    """What each label stands for, in order of first use in the source."""
    sections: dict[str, State]
    """By `id@type`."""
    states: States


class Transducer(Protocol):
    """A transducer that is opened up one state at a time, as lookup reaches it."""

    @property
    def alphabet(self) -> str: ...

    def starts(self) -> Iterable[Hashable]: ...

    def arcs(self, state: Any) -> tuple[Hashable, Sequence[Hashable]]:
        """A name for the labels of a state's arcs, which many states share, and the arcs' targets."""

    def labels(self, name: Any) -> Iterable[Label]: ...

    def ending(self, state: Any) -> tuple[float, str] | None:
        """For a final state, its weight and the type of its section."""
