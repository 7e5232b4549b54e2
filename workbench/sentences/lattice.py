"""A sentence as an automaton: each path is one way to read it.

Invariant: every arc lies on a path from `start` to `end`, and leads to a later node. Removing an arc
removes all that only it kept alive.
"""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator
from dataclasses import dataclass, field
from fractions import Fraction
from typing import NamedTuple

from workbench.lookup.stream import escaped

Span = tuple[int, int]


class Unit(NamedTuple):
    """One reading of a word, of part of a word, or of several words."""

    head: str
    tags: tuple[str, ...]
    queue: str = ""
    """The fixed words of a multiword's lemma, after a space: `echar` and ` de menos`."""
    form: str = ""
    """As written. For part of a word, such as a clitic, its lemma."""
    spans: tuple[Span, ...] = ()
    """Where the words that it is, or is part of, stand in the text."""
    known: bool = True
    rule: str = ""
    """The rule that made it."""
    finals: tuple[Hashable, ...] = ()
    """The dictionary's states in which its reading ends, which tell its entries."""

    @property
    def lemma(self) -> str:
        return self.head + self.queue

    def clues(self) -> set[str]:
        """What it can be looked for by: its lemma and form in lower case, and each `<tag>`."""
        return {self.lemma.lower(), self.form.lower(), *(f"<{tag}>" for tag in self.tags)}

    def written(self, with_queue: bool = True) -> str:
        """In stream format."""
        tags = "".join(f"<{tag}>" for tag in self.tags)
        queue = f"#{escaped(self.queue)}" if self.queue and with_queue else ""
        return "*" * (not self.known) + escaped(self.head) + tags + queue


@dataclass(eq=False)
class Node:
    place: int | Fraction
    """Orders the nodes. Between words it is an offset into the text."""
    inside_word: bool = False
    leaving: dict["Arc", None] = field(default_factory=dict, repr=False)
    arriving: dict["Arc", None] = field(default_factory=dict, repr=False)


@dataclass(eq=False)
class Arc:
    source: Node
    target: Node
    unit: Unit


class Lattice:
    def __init__(self, text: str, start: Node, end: Node) -> None:
        self.text, self.start, self.end = text, start, end
        self.by_clue: defaultdict[str, dict[Arc, None]] = defaultdict(dict)
        """See `Unit.clues`."""

    def add(self, source: Node, target: Node, unit: Unit) -> Arc:
        arc = Arc(source, target, unit)
        source.leaving[arc] = target.arriving[arc] = None
        for clue in unit.clues():
            self.by_clue[clue][arc] = None
        return arc

    def remove(self, arcs: Iterable[Arc]) -> None:
        doomed = list(arcs)
        for arc in doomed:  # grows as it is read
            if arc in arc.source.leaving:
                del arc.source.leaving[arc], arc.target.arriving[arc]
                for clue in arc.unit.clues():
                    del self.by_clue[clue][arc]
                doomed += () if arc.source.leaving else arc.source.arriving
                doomed += () if arc.target.arriving else arc.target.leaving

    def nodes(self) -> list[Node]:
        """Each before those it leads to."""
        found = [self.start]
        seen = {self.start}
        for node in found:  # grows as it is read
            for arc in node.leaving:
                if arc.target not in seen:
                    seen.add(arc.target)
                    found.append(arc.target)
        return sorted(found, key=lambda node: node.place)

    def arcs(self) -> Iterator[Arc]:
        return (arc for node in self.nodes() for arc in node.leaving)

    def words(self, spans: Iterable[Span]) -> list[str]:
        """The surface words at some places, in order and each once."""
        return [word for start, end in sorted(set(spans)) for word in self.text[start:end].split()]

    def close(self) -> None:
        """Nodes and arcs hold each other, and the cyclic collector is often off."""
        for node in self.nodes():
            node.leaving.clear()
            node.arriving.clear()
