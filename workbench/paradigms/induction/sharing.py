"""Find the parts that tables have in common, and keep as paradigms those that save enough rows.

Each table becomes a tree that branches on the next tag, with surface letters moved as early as they
can go. Equal subtrees are one node, so together the trees are a minimal transducer from analyses to
forms. A node that does not pay for a name is written out in the rows that lead to it.
"""

from collections import Counter
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from workbench.paradigms.induction.existing import Existing
from workbench.paradigms.induction.lexemes import Table
from workbench.paradigms.induction.stems import FEW_FORMS
from workbench.paradigms.induction.tables import NOTHING, Branch, branch, by_analysis, by_surface

_FEWEST_ROWS = 3
_WORTH_A_NAME = 10  # rows saved; below it, following one more reference costs a reader more


class Row(NamedTuple):
    left: str
    right: str
    ways: int
    then: "Node | str | None" = None
    """A new paradigm, or the name of an existing one."""


@dataclass(eq=False)
class Node:
    rows: list[Row]
    uses: int = 0
    named: bool = False
    tags_before: set[str] = field(default_factory=set)
    """The last tag of each row that leads here."""


class Sharing:
    def __init__(self, existing: Existing) -> None:
        self._existing = existing
        self._inner: dict[Table, Node] = {}
        self._in_order: list[Node] = []

    def nodes(
        self, users: Mapping[Table, int], changing: Mapping[Table, int], step: Callable[[float], None]
    ) -> dict[Table, Node]:
        """A node for each whole table. `changing` says in how many letters of it the stem changes."""
        shapes = {table: by_surface(table, letters) for table, letters in changing.items()}
        seen = Counter(shape.rest for branches in shapes.values() for shape in set(branches))
        whole, done, total = {}, 0, sum(map(len, users))
        for table, count in users.items():
            step((done := done + len(table)) / total)
            if len(table) <= FEW_FORMS and count > 1:
                branches = [Branch(*cell, NOTHING) for cell in table]
            elif table in shapes and self._mostly_shared(shapes[table], seen):
                branches = shapes[table]
            else:
                branches = [branch(table)]
            whole[table] = self._node(branches)
        for node in self._in_order:
            node.rows = [written for row in node.rows for written in _written_out(row)]
            size = len(node.rows)
            node.named = size >= _FEWEST_ROWS and node.uses * size - (node.uses + size) >= _WORTH_A_NAME
        for table, node in whole.items():
            if len(node.rows) == 1 and users[table] > 1:  # a paradigm should not be a mere pointer
                node.rows = _written_out(node.rows[0], always=True)
        return whole

    def _mostly_shared(self, shapes: list[Branch], seen: Mapping[Table, int]) -> bool:
        big = [shape.rest for shape in shapes if len(shape.rest) >= _FEWEST_ROWS]
        shared = sum(len(rest) for rest in big if seen[rest] > 1 or self._existing.has(rest))
        return shared * 4 >= sum(len(shape.rest) for shape in shapes) * 3

    def _node(self, branches: list[Branch]) -> Node:
        node = Node([self._row(each) for each in branches])
        self._in_order.append(node)
        return node

    def _row(self, start: Branch) -> Row:
        if start.rest is NOTHING:
            return Row(*start[:3])
        if found := self._existing.continuing(start):
            return Row(found[0], found[1], start.ways, found[2])
        if start.rest not in self._inner:
            self._inner[start.rest] = self._node(_branches(start.rest))
        node = self._inner[start.rest]
        node.uses += 1
        node.tags_before.add(start.right[-1:])
        return Row(*start[:3], node)


def _branches(table: Table) -> list[Branch]:
    """Where most analyses have several spellings, these are parted first, or they would share nothing."""
    if len(table) >= 2 * _FEWEST_ROWS and len({right for _, right, _ in table}) * 1.5 <= len(table):
        spellings = by_surface(table, 1)
        if 1 < len(spellings) <= max(Counter(right for _, right, _ in table).values()):
            return spellings
    return by_analysis(table)


def _written_out(row: Row, always: bool = False) -> list[Row]:
    if not isinstance(row.then, Node) or (row.then.named and not always):
        return [row]
    return [
        Row(row.left + left, row.right + right, row.ways & ways, then)
        for left, right, ways, then in row.then.rows
    ]
