"""Spell out the pairs of an entry, in the order of `lt-expand`.

Sets of pairs are built lazily and know their size, so the first few forms, or the count of millions,
cost no more than reading the paradigms once.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping
from itertools import chain
from typing import NamedTuple

from workbench.dix import notation, parameters
from workbench.dix.document import Document
from workbench.dix.entry import Entry, Fault, Part
from workbench.dix.pieces import Piece
from workbench.messages import tr

Pair = tuple[str, str]
Form = tuple[str, str, str]
"""Surface, analysis, and the restriction: "", "LR" or "RL"."""
Uses = Callable[[Mapping[str, str]], tuple[bool, bool]]
"""From an entry's attributes: whether it is used left to right, and right to left."""

MAX_NESTING = 100
_MAX_DEPTH = 250  # listing pairs recurses through the sets they are made of
_WORTH_LISTING = 2000


class Pairs:
    def __init__(self, size: int, source: Callable[[], Iterable[Pair]], depth: int = 0) -> None:
        self.size, self.depth = size, depth
        self._source = source
        self._listed: list[Pair] | None = None

    def __iter__(self) -> Iterator[Pair]:
        return iter(self._source() if self._listed is None else self._listed)

    def reusable(self) -> Iterable[Pair]:
        if self._listed is None and self.size <= _WORTH_LISTING:
            self._listed = list(self._source())
        return self

    def then(self, other: "Pairs") -> "Pairs":
        if not self.size or not other.size:
            return _NONE
        if self is _EMPTY_PAIR or other is _EMPTY_PAIR:
            return other if self is _EMPTY_PAIR else self
        return Pairs(
            self.size * other.size,
            lambda: ((a + c, b + d) for a, b in self for c, d in other.reusable()),
            max(self.depth, other.depth) + 1,
        )


def _together(sets: Iterable[Pairs]) -> Pairs:
    some = [pairs for pairs in sets if pairs.size]
    if len(some) < 2:
        return some[0] if some else _NONE
    depth = max(pairs.depth for pairs in some) + 1
    return Pairs(sum(pairs.size for pairs in some), lambda: chain.from_iterable(some), depth)


_NONE = Pairs(0, tuple)
_EMPTY_PAIR = Pairs(1, lambda: [("", "")])


class Expansion(NamedTuple):
    both: Pairs = _NONE
    analysed_only: Pairs = _NONE
    generated_only: Pairs = _NONE

    @property
    def size(self) -> int:
        return sum(pairs.size for pairs in self)

    def then(self, rest: "Expansion") -> "Expansion":
        one_way = (
            _together([own.then(later), self.both.then(later), own.then(rest.both)])
            for own, later in zip(self[1:], rest[1:])
        )
        return Expansion(self.both.then(rest.both), *one_way)

    def marked(self) -> Iterator[Form]:
        for pairs, restriction in zip(self, ("", "LR", "RL")):
            yield from ((left, right, restriction) for left, right in pairs)


def _either(expansions: list[Expansion]) -> Expansion:
    return Expansion(*map(_together, zip(*expansions)))


def shown_sides(part: Part) -> Pair:
    """A part as the window shows it: a regular expression as it is written."""
    return (notation.literal(part.text),) * 2 if part.kind == "re" else part.sides


class Expander:
    """Good until a paradigm changes. Faulty entries give nothing, and are noted in `faults`."""

    def __init__(self, document: Document, uses: Uses, sides: Callable[[Part], Pair] = shown_sides) -> None:
        self._document, self._uses, self._sides = document, uses, sides
        self._paradigms: dict[tuple[Piece, str], Expansion] = {}
        self._depth = 0
        self._arguments = ""  # of the paradigm being read
        self.faults: dict[Piece, Fault] = {}

    def piece(self, piece: Piece) -> Expansion:
        if piece.container is None:
            return Expansion()
        result = self.entry(piece.entry, piece.container)
        if isinstance(result, Fault):
            self.faults[piece] = result
            return Expansion()
        return result

    def entry(self, entry: Entry, container: Piece) -> Expansion | Fault:
        analysed, generated = self._uses(entry.attributes)
        if not analysed and not generated:
            return Expansion()
        if entry.fault:
            return entry.fault
        start = (analysed and generated, analysed and not generated, generated and not analysed)
        result = Expansion(*(_EMPTY_PAIR if chosen else _NONE for chosen in start))
        for part in parameters.filled(entry, self._arguments).parts:
            if part.kind != "par":
                result = result.then(Expansion(Pairs(1, [self._sides(part)].copy)))
            elif not (tag := self._document.outline.definition(part.text, container)):
                message = tr("Paradigm {name} is not defined above this entry", name=part.text)
                return Fault("undefined-paradigm", message, f'<par n="{part.text}"')
            elif self._depth > MAX_NESTING:
                return Fault(
                    "too-large", tr("Paradigms are nested more than {limit} deep", limit=MAX_NESTING)
                )
            else:
                result = result.then(self.paradigm(tag, part.right))
        if any(pairs.depth > _MAX_DEPTH for pairs in result):
            return Fault(
                "too-large", tr("The entry has too many parts or nested paradigms to list its forms")
            )
        return result

    def paradigm(self, tag: Piece, arguments: str = "") -> Expansion:
        """With any earlier definition of its name. A cyclic paradigm goes round once and twice."""
        if (tag, arguments) not in self._paradigms:
            outer = self._depth, self._arguments
            self._depth, self._arguments = self._depth + 1, arguments
            try:
                result = _either([self.piece(row) for row in self._document.entries_of(tag)])
            finally:
                self._depth, self._arguments = outer
            if tag.markup.cyclic:
                result = _either([result, result.then(result)])
            if earlier := self._document.outline.definition(tag.name, tag):
                result = _either([self.paradigm(earlier, arguments), result])
            self._paradigms[tag, arguments] = result
        return self._paradigms[tag, arguments]
