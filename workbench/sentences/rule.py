"""A compiled rule: a transducer whose states each test one reading, and the output it writes."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from workbench.sentences.lattice import Unit


class TagTest(NamedTuple):
    choices: tuple[str, ...]
    absent: bool = False
    variable: str = ""
    """Takes the choice that was found."""


class Test(NamedTuple):
    """What one reading must be like. Lemmas and forms are in lower case."""

    lemma: str = ""
    form: str = ""
    tags: tuple[TagTest, ...] = ()
    source: str = ""
    """As it was written."""
    other_than: frozenset[str] = frozenset()
    """Forms that it must not have."""

    def passes(self, unit: Unit) -> bool:
        """The innermost loop of matching."""
        lemma, form, tags, _, other_than = self
        for choices, absent, _ in tags:
            for tag in choices:
                if tag in unit.tags:
                    if absent:
                        return False
                    break
            else:
                if not absent:
                    return False
        if (lemma and unit.lemma.lower() != lemma) or (form and unit.form.lower() != form):
            return False
        return not other_than or unit.form.lower() not in other_than

    def needs(self) -> list[frozenset[str]]:
        """A reading that passes has one of each set among its `clues`. The most telling set is first."""
        tags = (frozenset(f"<{tag}>" for tag in choices) for choices, absent, _ in self.tags if not absent)
        return [*(frozenset([word]) for word in (self.lemma, self.form) if word), *tags]

    def captured(self, unit: Unit) -> Iterator[tuple[str, str]]:
        for choices, _, variable in self.tags:
            if variable:
                yield variable, next(tag for tag in unit.tags if tag in choices)


@dataclass(eq=False)
class State:
    """Entered by reading something that passes its test. `ACCEPT` ends a match."""

    test: Test
    variables: tuple[str, ...] = ()
    gap: int = 0
    """Which of the rule's gaps it is in, from 1."""
    following: list["State"] = field(default_factory=list, repr=False)
    """The preferred first."""


ACCEPT = State(Test())


class Field(NamedTuple):
    """`{verb.lemma}`: `lemma`, `form` or `tags` of a variable, or with no `part` a captured tag."""

    variable: str
    part: str = ""
    first: int = 0
    stop: int | None = None
    """Which tags, as a slice."""


Text = tuple[str | Field, ...]


class Output(NamedTuple):
    head: Text
    tags: tuple[Text | Field, ...]
    """A `Field` stands for several tags."""
    queue: Text = ()
    left: tuple[str, ...] = ()
    right: tuple[str, ...] = ()
    """The variables whose words move out of the unit. Gaps that neither names go to the right."""


class Rule(NamedTuple):
    name: str
    line: int
    """Where it starts in the grammar, from 1."""
    last_line: int
    first: list[State]
    states: list[State]
    output: Output
    needs: list[frozenset[str]]
    """A sentence can match only if it has one of each of these among its `Unit.clues`."""


class Fault(NamedTuple):
    line: int
    column: int
    """From 1."""
    length: int
    message: str
    rule: str = ""


class Grammar(NamedTuple):
    rules: list[Rule]
    """The sound ones, in the order in which they run."""
    faults: list[Fault]
    patterns: list[str]
    """The names that `define` gives."""
