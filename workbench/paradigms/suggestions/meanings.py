"""Read the entries and paradigms of one version of a dictionary as patterns."""

import re
from collections.abc import Hashable, Iterable, Mapping
from functools import lru_cache

from workbench.compiler.options import weight_of
from workbench.dix import attributes, notation, parameters, slots
from workbench.dix.entry import Part
from workbench.dix.expansion import MAX_NESTING
from workbench.dix.pieces import Piece
from workbench.messages import tr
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

_UNREAD_PARAMETER = re.compile(r"""\sprm\w+\s*=\s*(?:"[^"]*"|'[^']*')""")  # prm2 and so on, for other tools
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
        self._marks: dict[tuple[Piece, str | None], str] = {}
        self._has_slots: dict[str, bool] = {}
        self._nesting: dict[Piece, int] = {}
        self._depth = 0

    def mark(self, tag: Piece, arguments: str | None = None) -> str:
        """Of a paradigm, with any earlier definition of its name. Without arguments its slots stay open."""
        if (tag, arguments) not in self._marks:
            self._depth += 1
            rows = self.rows(self.version.entries[tag], tag, arguments)
            if tag.markup.cyclic and rows:
                loop = self._patterns.loop(Table(rows))
                rows = [((loop, loop, ALWAYS), BOTH)]
            if (earlier := self.version.outline.definition(tag.name, tag)) and self._depth <= MAX_NESTING:
                mark = self.mark(earlier, arguments)
                rows.append(((mark, mark, ALWAYS), BOTH))
            self._depth -= 1
            self._marks[tag, arguments] = self._patterns.mark(Table(rows))
        return self._marks[tag, arguments]

    def rows(self, pieces: Iterable[Piece], container: Piece, arguments: str | None = "") -> list[Row]:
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
                    left, right = self._sides(piece, container, arguments)
                except _Faulty as fault:
                    self.faults[piece] = str(fault)
                else:
                    rows.append(((left, right, home.plus(_condition(values, piece.source))), directions))
        return rows

    def _sides(self, piece: Piece, container: Piece, arguments: str | None) -> tuple[str, str]:
        if piece.entry.fault:
            raise _Faulty(piece.entry.fault.message)
        left = right = ""
        entry = piece.entry if arguments is None else parameters.filled(piece.entry, arguments)
        for at, part in enumerate(entry.parts):
            if part.kind == "par":
                sides = (self._reference(part, container),) * 2
            elif part.kind == "re":
                sides = (regex(notation.literal(part.text)),) * 2
            else:
                sides = part.sides
                self._check_tags(piece.entry.parts[at].sides, container)  # `sa` is checked where it is given
            left, right = left + sides[0], right + sides[1]
        return left, right

    def _reference(self, reference: Part, user: Piece) -> str:
        _, name, arguments = reference
        if not (tag := self.version.outline.definition(name, user)):
            raise _Faulty(tr("Paradigm {name} is not defined above this entry", name=name))
        if arguments:
            self._check_tags((arguments, ""), user)
        if name not in self._has_slots:
            rows = (
                row.entry
                for each in self.version.outline.paradigms[name]
                for row in self.version.entries[each]
            )
            self._has_slots[name] = bool(slots.slots_in(rows))
        if self._depth <= MAX_NESTING:
            mark = self.mark(tag, arguments if self._has_slots[name] else None)
            if (nesting := self._nesting.get(tag, 0)) <= MAX_NESTING:
                self._nesting[user] = max(self._nesting.get(user, 0), nesting + 1)
                return mark
        raise _Faulty(tr("Paradigms are nested more than {limit} deep", limit=MAX_NESTING))

    def _check_tags(self, sides: tuple[str, str], user: Piece) -> None:
        for side in sides:
            if "<" in side:
                for name in _tags(side if "\\" in side else side[side.index("<") :]):
                    if not self.version.outline.declares(name, user):
                        raise _Faulty(tr("The tag <{name}> is not declared", name=name))


_tags = lru_cache(maxsize=8192)(notation.tags)


def _condition(values: Mapping[str, str], source: str) -> Condition:
    selectors: list[Hashable] = []
    if values:
        selectors += [(name, frozenset(values[name].split())) for name in _SELECTORS if values.get(name)]
    if " prm" in source:
        selectors += _UNREAD_PARAMETER.findall(source)
    weight = weight_of(values) if "w" in values else 0.0
    return Condition(weight, frozenset(selectors)) if weight or selectors else ALWAYS
