"""Cutting a table into parts, each reduced to what its cells do not have in common."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable
from typing import NamedTuple

from workbench.paradigms.induction.lexemes import BOTH, PACKED_TAG, Cell, Table

NOTHING: Table = frozenset([("", "", BOTH)])

_UNIT = re.compile(f"[^{PACKED_TAG}+]+|.|", re.DOTALL)  # a tag, a joiner, or a clitic's lemma
_LAST_LETTERS = re.compile(f"[^{PACKED_TAG}+]*\\Z")


class Branch(NamedTuple):
    """What some cells start with, and the table of what is left of them."""

    left: str
    right: str
    ways: int
    rest: Table


def shared_start(texts: Collection[str]) -> str:
    first, last = min(texts), max(texts)
    if last.startswith(first):
        return first
    return first[: next(at for at, letter in enumerate(first) if letter != last[at])]


def branch(cells: Collection[Cell]) -> Branch:
    if len(cells) == 1:
        return Branch(*next(iter(cells)), NOTHING)
    lefts, rights, all_ways = zip(*cells)
    left, right = shared_start(lefts), shared_start(rights)
    letters = _LAST_LETTERS.search(right)
    if letters and letters[0] and len({_unit(each, letters.start()) for each in rights}) > 1:
        right = right[: letters.start()]  # `lo` and `le` do not share an `l`
    ways = all_ways[0] if len(set(all_ways)) == 1 else BOTH
    a, b = len(left), len(right)
    rest = frozenset([(x[a:], y[b:], own if ways == BOTH else BOTH) for x, y, own in cells])
    return Branch(left, right, ways, rest)


def by_analysis(table: Iterable[Cell]) -> list[Branch]:
    """A branch for each next tag: the tenses of a verb, then the persons of each."""
    groups: defaultdict[object, list[Cell]] = defaultdict(list)
    for cell in table:
        first = cell[1][:1]
        groups[first if first > "\uffff" else _unit(cell[1], 0) or cell].append(cell)
    return [branch(cells) for cells in groups.values()]


def by_surface(table: Iterable[Cell], letters: int) -> list[Branch]:
    """A branch for each shape of a changing stem, told apart by up to so many letters."""
    groups: defaultdict[str, list[Cell]] = defaultdict(list)
    for cell in table:
        groups[cell[0][:1]].append(cell)
    branches = []
    for whole in map(branch, groups.values()):
        if 0 < len(whole.left) < letters and len(whole.rest) > 1:
            for part in by_surface(whole.rest, letters - len(whole.left)):
                left, right = whole.left + part.left, whole.right + part.right
                branches.append(Branch(left, right, whole.ways & part.ways, part.rest))
        else:
            branches.append(whole)
    return branches


def letters_before_tags(side: str) -> int:
    return 0 if side[:1] > "\uffff" else len(_unit(side, 0))


def _unit(side: str, start: int) -> str:
    found = _UNIT.match(side, start)
    assert found
    return found[0]
