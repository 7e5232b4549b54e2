"""Read the entries and paradigms of one version of a dictionary as patterns."""

import re
from collections.abc import Hashable, Iterable, Mapping
from functools import lru_cache

from workbench.compiler.options import weight_of
from workbench.dix import attributes, notation
from workbench.dix.expansion import MAX_NESTING
from workbench.dix.pieces import Piece
from workbench.paradigms.suggestions.patterns import (
    ALWAYS,
    ANALYSED,
    BOTH,
    GENERATED,
    Condition,
    Patterns,
    Row,
    Table,
    regex,
)
from workbench.paradigms.suggestions.versions import Version

PARAMETER = re.compile(r"""<(?:prm|sa)\b|\s(?:prm\w*|sa)\s*=\s*(?:"[^"]*"|'[^']*')""")
"""What a metadix passes to a paradigm, and where the paradigm takes it."""

_DIRECTIONS = {"": BOTH, "LR": ANALYSED, "RL": GENERATED, "off": 0}
_SELECTORS = ("v", "vl", "vr", "alt", "slr", "srl")
_ROWS_BETWEEN_CHECKPOINTS = 200


class _Faulty(Exception):
    pass


class Meanings:
    """Faulty entries give nothing, and are noted in `faults`. Versions that share `patterns` share marks."""

    def __init__(self, version: Version, patterns: Patterns) -> None:
        self.version, self._patterns = version, patterns
        self.faults: dict[Piece, str] = {}
        self._marks: dict[Piece, str] = {}
        self._nesting: dict[Piece, int] = {}
        self._depth = 0

    def mark(self, tag: Piece) -> str:
        """Of a paradigm, with any earlier definition of its name."""
        if tag not in self._marks:
            self._depth += 1
            rows = self.rows(self.version.entries[tag], tag)
            if tag.markup.cyclic and rows:
                loop = self._patterns.loop(Table(rows))
                rows = [((loop, loop, ALWAYS), BOTH)]
            if (earlier := self.version.outline.definition(tag.name, tag)) and self._depth <= MAX_NESTING:
                rows.append(((self.mark(earlier), self.mark(earlier), ALWAYS), BOTH))
            self._depth -= 1
            self._marks[tag] = self._patterns.mark(Table(rows))
        return self._marks[tag]

    def rows(self, pieces: Iterable[Piece], container: Piece) -> list[Row]:
        home = ALWAYS
        if container.markup.name == "section":
            home = Condition(0.0, frozenset([(container.name, container.markup.attributes.get("type"))]))
        rows = []
        for number, piece in enumerate(pieces):
            if not number % _ROWS_BETWEEN_CHECKPOINTS:
                self._patterns.checkpoint()
            values = piece.entry.attributes
            if directions := _DIRECTIONS[attributes.use_of(piece.entry)] if values else BOTH:
                try:
                    left, right = self._sides(piece, container)
                except _Faulty as fault:
                    self.faults[piece] = str(fault)
                else:
                    rows.append(((left, right, home.plus(_condition(values, piece.source))), directions))
        return rows

    def _sides(self, piece: Piece, container: Piece) -> tuple[str, str]:
        if piece.entry.fault:
            raise _Faulty(piece.entry.fault.message)
        left = right = ""
        for part in piece.entry.parts:
            if part.kind == "par":
                sides = (self._reference(part.text, container),) * 2
            elif part.kind == "re":
                sides = (regex(notation.literal(part.text)),) * 2
            else:
                sides = part.sides
                self._check_tags(sides, container)
            left, right = left + sides[0], right + sides[1]
        return left, right

    def _reference(self, name: str, user: Piece) -> str:
        if not (tag := self.version.outline.definition(name, user)):
            raise _Faulty(f"Paradigm {name} is not defined above this entry")
        if self._depth <= MAX_NESTING:
            mark = self.mark(tag)
            if (nesting := self._nesting.get(tag, 0)) <= MAX_NESTING:
                self._nesting[user] = max(self._nesting.get(user, 0), nesting + 1)
                return mark
        raise _Faulty(f"Paradigms are nested more than {MAX_NESTING} deep")

    def _check_tags(self, sides: tuple[str, str], user: Piece) -> None:
        for side in sides:
            if "<" in side:
                for name in _tags(side if "\\" in side else side[side.index("<") :]):
                    if not self.version.outline.declares(name, user):
                        raise _Faulty(f"The tag <{name}> is not declared")


_tags = lru_cache(maxsize=8192)(notation.tags)


def _condition(values: Mapping[str, str], source: str) -> Condition:
    selectors: list[Hashable] = []
    if values:
        selectors += [(name, frozenset(values[name].split())) for name in _SELECTORS if values.get(name)]
    if " prm" in source or " sa=" in source:
        selectors += PARAMETER.findall(source)
    weight = weight_of(values) if "w" in values else 0.0
    return Condition(weight, frozenset(selectors)) if weight or selectors else ALWAYS
