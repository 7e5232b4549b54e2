"""The cells that each paradigm fills, and those that it lacks beside paradigms like it.

A cell is the tags of a form up to any `+`. Paradigms that fill the same cells are a class. A paradigm
lacks cells if the nearest class that is several times larger than its own has them, so that a kind of
word with fewer forms, once it has a few paradigms, is taken to be meant.
"""

from collections import defaultdict
from collections.abc import Iterator
from functools import lru_cache

from workbench.dix import attributes, notation
from workbench.dix.document import Document
from workbench.dix.entry import Entry
from workbench.dix.pieces import Piece
from workbench.paradigms.derived import Above, Derived

Cell = tuple[str, ...]
Paths = frozenset[tuple[Cell, bool]]
"""Tag sequences, each with whether a `+` has ended it."""

MAX_CELLS = 1500
"""A paradigm with more is agglutinative, and is compared with no other."""
_MAX_TAGS = 100  # nested paradigms can double a cell at each level
_OUTNUMBERED = 3
_SHARED = 2 / 3

_UNKNOWN: Paths = frozenset([(("",), True)])  # no tag has an empty name
_START: Paths = frozenset([((), False)])


class Cells:
    def __init__(self, document: Document) -> None:
        self._paths = Derived(document, _paradigm_paths)
        self._classed: dict[str, Paths] | None = None
        self._cells: dict[Paths, frozenset[Cell]] = {}
        self._classes: dict[frozenset[Cell], list[str]] = {}

    def warm_up(self) -> Iterator[None]:
        """Catch up with the text, pausing after each paradigm."""
        yield from self._paths.refresh()
        if self._classed is not self._paths.by_name:
            self._classed, known = self._paths.by_name, self._cells
            self._cells = {paths: known.get(paths) or _cells(paths) for paths in set(self._classed.values())}
            classes = defaultdict(list)
            for name, paths in self._classed.items():
                classes[self._cells[paths]].append(name)
            self._classes = dict(classes)

    def _catch_up(self) -> None:
        for _ in self.warm_up():
            pass

    def of(self, paradigm: str) -> frozenset[Cell]:
        """Empty if the paradigm is undefined, uses one that is, or has too many cells."""
        self._catch_up()
        paths = self._paths.by_name.get(paradigm)
        return self._cells[paths] if paths else frozenset()

    def of_entry(self, entry: Entry) -> frozenset[Cell]:
        self._catch_up()
        return _cells(_row_paths(entry, self._paths.by_name.get))

    def like(self, paradigm: str) -> list[str]:
        """The paradigms of the nearest larger class, if there is one near enough."""
        own = self.of(paradigm)
        if not own:
            return []
        fewest = _OUTNUMBERED * len(self._classes[own])
        near = [
            (len(own ^ cells), len(own - cells), -len(names), names)
            for cells, names in self._classes.items()
            if len(names) >= fewest and _are_alike(own, cells)
        ]
        return min(near)[-1] if near else []

    def classmates(self, paradigm: str) -> list[str]:
        """The other paradigms that fill the same cells."""
        own = self.of(paradigm)
        return [name for name in self._classes[own] if name != paradigm] if own else []

    def missing(self, paradigm_name: str) -> dict[Cell, int]:
        """Each cell that like paradigms have and this one lacks, with how many of them have it."""
        like = self.like(paradigm_name)
        if not like:
            return {}
        own, usual = self.of(paradigm_name), self.of(like[0])
        lacking = usual - own
        return dict.fromkeys(sorted(lacking - _merged(lacking, own - usual)), len(like))


def _merged(lacking: frozenset[Cell], extra: frozenset[Cell]) -> set[Cell]:
    """Cells that one extra cell stands for, as `mf pl` does for `m pl` and `f pl`."""
    frames = defaultdict(list)
    for cell in lacking if extra else ():
        for at in range(len(cell)):
            frames[cell[:at], cell[at + 1 :]].append(cell)
    covered = (frames[cell[:at], cell[at + 1 :]] for cell in extra for at in range(len(cell)))
    return {cell for cells in covered if len(cells) > 1 for cell in cells}


def _are_alike(own: frozenset[Cell], other: frozenset[Cell]) -> bool:
    shared = len(own & other)
    return shared >= _SHARED * (len(own) + len(other) - shared)


def _cells(paths: Paths) -> frozenset[Cell]:
    return frozenset() if paths == _UNKNOWN else frozenset(cell for cell, _ in paths if cell)


@lru_cache(maxsize=8192)
def path_of(side: str) -> tuple[Cell, bool]:
    """The tags of a side up to any `+`, and whether there is one."""
    tokens = notation.TOKEN.findall(side)
    own = tokens[: tokens.index("+")] if "+" in tokens else tokens
    return tuple(notation.tag_name(token) for token in own if notation.is_tag(token)), "+" in tokens


def _paradigm_paths(tag: Piece, rows: list[Piece], above: Above[Paths]) -> Paths:
    paths = set(above(tag.name) or ())
    for row in rows:
        if attributes.use_of(row.entry) != "off":
            paths |= _row_paths(row.entry, above)
        if len(paths) > MAX_CELLS or paths >= _UNKNOWN:
            return _UNKNOWN
    return _UNKNOWN if any(len(cell) > _MAX_TAGS for cell, _ in paths) else frozenset(paths)


def _row_paths(row: Entry, above: Above[Paths]) -> Paths:
    if row.fault:
        return _UNKNOWN
    paths = _START
    for part in row.parts:
        if part.kind == "re" or all(ended for _, ended in paths):
            continue
        rest = above(part.text) if part.kind == "par" else frozenset([path_of(part.sides[1])])
        if rest is None or rest == _UNKNOWN or len(paths) * len(rest) > 4 * MAX_CELLS:
            return _UNKNOWN
        paths = frozenset(
            (cell, True) if ended else (cell + more, ends) for cell, ended in paths for more, ends in rest
        )
    return paths
