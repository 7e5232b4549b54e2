"""The rows of paradigms, indexed so that a series of endings is found after any letters and tags."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import takewhile
from os.path import commonprefix
from typing import NamedTuple

from workbench.dix import layout, notation
from workbench.dix.attributes import use_of
from workbench.dix.document import Document
from workbench.dix.entry import Entry, Part
from workbench.dix.pieces import Piece
from workbench.effort import Checkpoint
from workbench.paradigms.suggestions.meanings import PARAMETER

_Attributes = tuple[tuple[str, str], ...]


class Ending(NamedTuple):
    """A row, or what is left of it after its first letters and tags."""

    left: str
    right: str
    rest: tuple[Part, ...] = ()
    """The parts from the first paradigm or regular expression on."""
    attributes: _Attributes = ()

    def after(self, left: str, right: str) -> "Ending":
        return Ending(left + self.left, right + self.right, self.rest, self.attributes)

    @property
    def entry(self) -> Entry:
        pair = (Part("p", self.left, self.right),) if self.left or self.right or not self.rest else ()
        return Entry("", (*pair, *self.rest), dict(self.attributes))


Series = Sequence[Ending]


class Place(NamedTuple):
    """Where a series is spelt out: in which paradigm, and after what."""

    paradigm: Piece
    left: str
    right: str
    is_whole: bool
    """Whether the series has every cell that the paradigm has under these tags."""


def ending_of(row: Entry) -> Ending:
    sides = [part.sides for part in takewhile(lambda part: part.kind not in ("par", "re"), row.parts)]
    left, right = "".join([left for left, _ in sides]), "".join([right for _, right in sides])
    return Ending(left, right, row.parts[len(sides) :], tuple(sorted(row.attributes.items())))


def movable(document: Document, paradigm: Piece) -> dict[Ending, Piece]:
    """The rows that can go to another paradigm with nothing lost, and be cut after any letter."""
    rows: dict[Ending, Piece] = {}
    for row in document.entries_of(paradigm):
        entry = row.entry
        if entry.fault or use_of(entry) == "off" or PARAMETER.search(row.source):
            continue
        if entry.lemma or "c" in entry.attributes or "<!--" in row.source:
            continue
        # lt-comp counts a weight once for each pair of its entry, so it must not be split.
        if "w" in entry.attributes or layout.trailing_comments(document, row):
            continue
        ending = ending_of(entry)
        defined_once = all(len(document.outline.paradigms.get(name, ())) == 1 for name in entry.paradigms)
        if defined_once and set(ending.left).isdisjoint("\\<#"):
            rows.setdefault(ending, row)
    return rows


@lru_cache(maxsize=32768)
def _cuts(right: str) -> list[tuple[str, str]]:
    """The ways to cut an analysis: at its start, and on either side of each tag."""
    places = {0, *(at for tag in notation.TAG.finditer(right) if tag[1] for at in tag.span())}
    return [(right[:at], right[at:]) for at in sorted(places)]


class EndingIndex:
    def __init__(self) -> None:
        self._rows: dict[Piece, dict[Ending, None]] = {}
        self._by_analysis: dict[tuple[str, tuple[Part, ...], _Attributes], list[tuple[Piece, str, str]]] = {}
        """By all that follows a cut in a row's analysis: its paradigm, its left side, and the rest."""
        self._cells: dict[tuple[Piece, str], set[str]] = {}

    def add(self, paradigm: Piece, rows: Iterable[Ending]) -> None:
        self._rows[paradigm] = dict.fromkeys(rows)
        for left, right, rest, attributes in self._rows[paradigm]:
            for head, tail in _cuts(right):
                self._by_analysis.setdefault((tail, rest, attributes), []).append((paradigm, left, head))
                self._cells.setdefault((paradigm, head), set()).add(tail)

    def places(self, series: Series) -> Iterator[Place]:
        rarest = min(series, key=lambda ending: len(self._by_analysis.get(ending[1:], ())))
        cells = {ending.right for ending in series}
        for paradigm, left, right in self._by_analysis.get(rarest[1:], ()):
            if left.endswith(rarest.left):
                left, rows = left.removesuffix(rarest.left), self._rows[paradigm]
                if all((left + e[0], right + e[1], e[2], e[3]) in rows for e in series):
                    yield Place(paradigm, left, right, self._cells[paradigm, right] <= cells)

    def recurring(self, fewest_rows: int, checkpoint: Checkpoint) -> list[Series]:
        """Each series that, in more than one place, is all the rows under some first tags."""
        firsts: dict[frozenset[Ending], Series] = {}
        seen = Counter[frozenset[Ending]]()
        for rows in self._rows.values():
            checkpoint()
            for series in _series_in(rows, fewest_rows):
                key = frozenset(series)
                firsts.setdefault(key, series)
                seen[key] += 1
        return [series for key, series in firsts.items() if seen[key] > 1]


def _series_in(rows: Iterable[Ending], fewest_rows: int) -> Iterator[Series]:
    """Rows under the same first tags, with and without their variants, less what they start with."""
    under: dict[str, list[Ending]] = {}
    for row in rows:
        for head, _ in _cuts(row.right):
            under.setdefault(head, []).append(row)
    heads: dict[tuple[Ending, ...], str] = {}
    for head, group in under.items():
        for some in (group, [row for row in group if not row.attributes]):
            if len(some) >= fewest_rows:
                heads[tuple(some)] = max(heads.get(tuple(some), ""), head, key=len)
    for members, head in heads.items():
        onset = len(commonprefix([row.left for row in members]))  # noqa: RUF071
        yield [Ending(row.left[onset:], row.right[len(head) :], *row[2:]) for row in members]
