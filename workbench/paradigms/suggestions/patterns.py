"""Compare sets of pairs without listing them.

A pattern is a pair in which a paradigm may still stand unexpanded, as a mark on both sides. To see
whether a table has all the pairs of a pattern, the pattern is parsed with the table's rows, marks
and all. Only if that fails is one mark replaced by its rows, and each of them tried in turn.

Invariant: two paradigms with one mark have the same pairs, under the same conditions.
Marks are made of control characters, which XML cannot hold. Start reading at `Patterns.missing`.
"""

import re
from collections.abc import Callable, Hashable, Iterable, Iterator
from functools import cached_property
from typing import NamedTuple

ANALYSED, GENERATED, BOTH = 1, 2, 3
"""Directions, as bits."""

MARK = re.compile("(\0[0-9]+\1)")
_LOOP = re.compile("\2([0-9]+)\3")
_REGEX_BRACKETS = str.maketrans("", "", "\4\5")
_STEPS_BETWEEN_CHECKPOINTS = 200
_STEPS_TO_SHOW_SAME = 100_000
_EXTREME_LETTERS = 500  # paradigms that each use the last one twice double the length of a form


class Condition(NamedTuple):
    """All that tells two equal pairs apart, but for their direction."""

    weight: float = 0.0
    selectors: frozenset[Hashable] = frozenset()
    """The section, variants and the like."""

    def plus(self, other: "Condition") -> "Condition":
        if self is ALWAYS or other is ALWAYS:
            return other if self is ALWAYS else self
        return Condition(round(self.weight + other.weight, 9), self.selectors | other.selectors)


ALWAYS = Condition()

Pattern = tuple[str, str, Condition]
Row = tuple[Pattern, int]
"""A pattern and its directions."""
_Parse = tuple[int, int, Condition, int]
"""How far each side has been read, under what condition, and in which directions."""
_Extreme = tuple[int, int, str, str]


def regex(shown: str) -> str:
    """A regular expression as text that no letters can equal."""
    return f"\4{shown}\5"


class Table:
    """The rows of a paradigm, or some entries."""

    def __init__(self, rows: Iterable[Row]) -> None:
        self.rows: dict[Pattern, int] = {}
        for pattern, directions in rows:
            self.rows[pattern] = self.rows.get(pattern, 0) | directions

    @cached_property
    def by_onset(self) -> dict[str, list[tuple[list[str], list[str], Condition, int]]]:
        """Rows with their sides cut at the marks, by the letters before the first mark."""
        index: dict[str, list[tuple[list[str], list[str], Condition, int]]] = {}
        for (left, right, condition), directions in self.rows.items():
            lefts = MARK.split(left)
            index.setdefault(lefts[0], []).append((lefts, MARK.split(right), condition, directions))
        return index

    @cached_property
    def onset_lengths(self) -> list[int]:
        return sorted(set(map(len, self.by_onset)))


class _TooLong(Exception):
    pass


class Patterns:
    def __init__(self, checkpoint: Callable[[], None]) -> None:
        self.checkpoint = checkpoint
        self._tables: dict[str, Table] = {}
        self._marks: dict[frozenset[Row], str] = {}
        self._extremes: dict[str, tuple[_Extreme | None, ...]] = {}
        self._lookalikes: dict[tuple[_Extreme | None, ...], list[str]] = {}
        self._steps = 0

    def mark(self, table: Table) -> str:
        """What stands for a paradigm in patterns: the mark of an earlier one, if it means the same."""
        written = frozenset(table.rows.items())
        if written not in self._marks:
            extremes = self._extremes_of(table)
            lookalikes = self._lookalikes.setdefault(extremes, [])
            mark = next((other for other in lookalikes if self._same(table, self._tables[other])), "")
            if not mark:
                mark = f"\0{len(self._tables)}\1"
                self._tables[mark], self._extremes[mark] = table, extremes
                lookalikes.append(mark)
            self._marks[written] = mark
        return self._marks[written]

    def loop(self, body: Table) -> str:
        """What stands for a cyclic paradigm. It is never unfolded, so loops are compared as written."""
        return f"\2{self.mark(body)[1:-1]}\3"

    def missing(self, rows: Iterable[Row], table: Table, last_step: float = float("inf")) -> Iterator[Row]:
        """The pairs of the rows that the table lacks, each with the directions in which it does."""
        for pattern, directions in rows:
            self._steps += 1
            if not self._steps % _STEPS_BETWEEN_CHECKPOINTS:
                self.checkpoint()
                if self._steps > last_step:
                    raise _TooLong
            directions &= ~table.rows.get(pattern, 0)
            if directions and (directions := directions & ~self._directions_in(table, pattern)):
                if "\0" in pattern[0]:
                    yield from self.missing(self._unfolded(pattern, directions), table, last_step)
                else:
                    yield pattern, directions

    def shown(self, row: Row) -> Iterator[tuple[str, str, int]]:
        """As the window shows pairs: a regular expression as written, a loop once and twice round."""
        (left, right, condition), directions = row
        rows: Iterable[Row]
        if "\0" in left:
            rows = self._unfolded(*row)
        elif loop := _LOOP.search(left):
            rounds = (f"\0{loop[1]}\1" * times for times in (1, 2))
            rows = (
                ((left.replace(loop[0], marks, 1), right.replace(loop[0], marks, 1), condition), directions)
                for marks in rounds
            )
        else:
            yield left.translate(_REGEX_BRACKETS), right.translate(_REGEX_BRACKETS), directions
            return
        for each in rows:
            yield from self.shown(each)

    def _unfolded(self, pattern: Pattern, directions: int) -> Iterator[Row]:
        """The pattern with each row of its first paradigm."""
        left, right, condition = pattern
        left_head, mark, left_tail = MARK.split(left, 1)
        right_head, _, right_tail = right.partition(mark)
        for (inner_left, inner_right, own), allowed in self._tables[mark].rows.items():
            if directions & allowed:
                sides = left_head + inner_left + left_tail, right_head + inner_right + right_tail
                yield (*sides, condition.plus(own)), directions & allowed

    def _directions_in(self, table: Table, pattern: Pattern) -> int:
        left, right, _ = pattern
        whole, found = (len(left), len(right), pattern[2]), 0
        for parse in self._read(table, left, right, (0, 0, ALWAYS, BOTH)):
            if parse[:3] == whole:
                found |= parse[3]
        return found

    def _read(self, table: Table, left: str, right: str, start: _Parse) -> set[_Parse]:
        """Every way to read on with one row of a table."""
        at_left, at_right, condition, directions = start
        parses: set[_Parse] = set()
        for length in table.onset_lengths:
            end = at_left + length
            if end > len(left):
                break
            for lefts, rights, own, allowed in table.by_onset.get(left[at_left:end], ()):
                if directions & allowed and right.startswith(rights[0], at_right):
                    heads = {(end, at_right + len(rights[0]), condition.plus(own), directions & allowed)}
                    for at in range(1, len(lefts), 2):
                        heads = self._past(heads, left, right, lefts[at], lefts[at + 1], rights[at + 1])
                    parses |= heads
        return parses

    def _past(
        self, heads: set[_Parse], left: str, right: str, mark: str, then_left: str, then_right: str
    ) -> set[_Parse]:
        """Read a paradigm, as its mark or as one of its rows, and the letters that follow it."""
        parses = set()
        for head in heads:
            if left.startswith(mark, head[0]) and right.startswith(mark, head[1]):
                parses.add((head[0] + len(mark), head[1] + len(mark), head[2], head[3]))
            else:
                parses |= self._read(self._tables[mark], left, right, head)
        return {
            (at_left + len(then_left), at_right + len(then_right), condition, directions)
            for at_left, at_right, condition, directions in parses
            if left.startswith(then_left, at_left) and right.startswith(then_right, at_right)
        }

    def _same(self, one: Table, other: Table) -> bool:
        """False too if it takes too long to tell, which only costs the short cut of a shared mark."""
        last_step = self._steps + _STEPS_TO_SHOW_SAME
        try:
            return not any(
                any(self.missing(rows.items(), table, last_step))
                for rows, table in ((one.rows, other), (other.rows, one))
            )
        except _TooLong:
            return False

    def _extremes_of(self, table: Table) -> tuple[_Extreme | None, ...]:
        """The least and greatest pair in each direction, which do not depend on how a table is written.

        Pairs are ordered by length first, so the extreme of a row is made of those of its parts.
        """
        found: list[list[_Extreme]] = [[], [], [], []]
        for (left, right, _), directions in table.rows.items():
            marks = MARK.findall(left) if "\0" in left else ()
            for slot, direction in enumerate((ANALYSED, ANALYSED, GENERATED, GENERATED)):
                if directions & direction and (extreme := self._extreme(left, right, marks, slot)):
                    found[slot].append(extreme)
        return tuple(pick(pairs, default=None) for pick, pairs in zip((min, max, min, max), found))

    def _extreme(self, left: str, right: str, marks: Iterable[str], slot: int) -> _Extreme | None:
        for mark in marks:
            if not (inner := self._extremes[mark][slot]):
                return None
            left, right = left.replace(mark, inner[2]), right.replace(mark, inner[3])
        return len(left), len(right), left[:_EXTREME_LETTERS], right[:_EXTREME_LETTERS]
