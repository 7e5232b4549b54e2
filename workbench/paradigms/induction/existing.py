"""The paradigms that a dictionary already has, found by the pairs they make."""

from collections import defaultdict

from workbench.compiler.options import used_by_default
from workbench.dix.document import Document
from workbench.dix.entry import Part
from workbench.dix.expansion import Expander, Expansion
from workbench.dix.pieces import Piece
from workbench.paradigms.induction.lexemes import BOTH, WAYS, Packing, Table
from workbench.paradigms.induction.tables import Branch, branch

_HARMLESS = frozenset(("r", "c", "a", "i"))
_REPEATS = 1.25  # a paradigm may list some of its pairs twice
_ARGUMENTS = "\0"  # after a name, they make a paradigm with parameters one more to choose from


def reference_to(name: str) -> Part:
    paradigm, _, arguments = name.partition(_ARGUMENTS)
    return Part("par", paradigm, arguments)


class Existing:
    """Only paradigms with nothing but letters and tags are offered: no loop, weight or variant."""

    def __init__(self, document: Document | None, packing: Packing) -> None:
        self._packing = packing
        self._unread: dict[str, int] = {}
        self._sizes_read: set[int] = set()
        self._starts: defaultdict[Table, list[tuple[str, Branch]]] = defaultdict(list)
        self._rank: dict[str, int] = {}
        self.names = frozenset(document.outline.paradigms if document else ())
        if document:
            self._expander = Expander(document, used_by_default)
            self._tags = _plain_paradigms(document)
            self._rank = _by_use(document)
            names = (name for name in [*self._tags, *self._rank] if reference_to(name).text in self._tags)
            self._unread = {name: self._expansion(name).size for name in names}

    def _expansion(self, name: str) -> Expansion:
        _, paradigm, arguments = reference_to(name)
        return self._expander.paradigm(self._tags[paradigm], arguments)

    def has(self, rest: Table) -> bool:
        self._read(len(rest))
        return rest in self._starts

    def continuing(self, start: Branch) -> tuple[str, str, str] | None:
        """The most used paradigm that can finish a branch, after the left and right that come with it."""
        fitting = [
            (start.left.removesuffix(own.left), start.right.removesuffix(own.right), name)
            for name, own in (self._starts[start.rest] if self.has(start.rest) else ())
            if start.left.endswith(own.left) and start.right.endswith(own.right)
            if own.ways in (BOTH, start.ways)
        ]
        # Best is a paradigm that holds all the tags, so that the entry is a bare stem.
        return min(fitting, key=lambda fit: (fit[0] != fit[1], -self._rank.get(fit[2], 0)), default=None)

    def _read(self, size: int) -> None:
        """Paradigms are spelt out only when a table of their size is looked for."""
        if size in self._sizes_read:
            return
        self._sizes_read.add(size)
        for name in [name for name, own in self._unread.items() if size <= own <= size * _REPEATS + 2]:
            del self._unread[name]
            cells: defaultdict[tuple[str, str], int] = defaultdict(int)
            for left, right, restriction in self._expansion(name).marked():
                cells[self._packing.packed(left), self._packing.packed(right)] |= WAYS[restriction]
            start = branch([(*sides, ways) for sides, ways in cells.items()])
            self._starts[start.rest].append((name, start))


def _plain_paradigms(document: Document) -> dict[str, Piece]:
    plain: dict[str, Piece] = {}
    for name, (tag, *again) in document.outline.paradigms.items():
        rows = [row.entry for row in document.entries_of(tag)]
        parts = [part for row in rows for part in row.parts]
        if (
            not again
            and not tag.markup.cyclic
            and all(not row.fault and _HARMLESS.issuperset(row.attributes) for row in rows)
            and all(part.text in plain if part.kind == "par" else part.kind != "re" for part in parts)
        ):
            plain[name] = tag
    return plain


def _by_use(document: Document) -> dict[str, int]:
    users: defaultdict[str, int] = defaultdict(int)
    for piece in document.entries():
        for kind, name, arguments in piece.entry.parts:
            if kind == "par":
                users[name + _ARGUMENTS + arguments if arguments else name] += 1
    return users
