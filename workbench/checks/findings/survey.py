"""Indexes of the entries and rows, kept in step with the document a slice at a time."""

import re
from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Iterator
from functools import lru_cache
from typing import Generic, TypeVar

from workbench.dix import attributes, notation
from workbench.dix.document import Document
from workbench.dix.entry import Part
from workbench.dix.pieces import Piece

Key = TypeVar("Key", bound=Hashable)

VARIANT_ATTRIBUTES = ("v", "alt", "vl", "vr")
TAG_RUN = re.compile(r"\\.|((?:<(?:\\.|[^\\<>])+(?<!/)>)+)", re.DOTALL)


class Groups(Generic[Key]):
    """Pieces by a key. No group is empty."""

    def __init__(self) -> None:
        self.members: defaultdict[Key, dict[Piece, None]] = defaultdict(dict)

    def of(self, key: Key) -> Iterable[Piece]:
        return self.members.get(key, ())

    def file(self, key: Key, piece: Piece, present: bool) -> None:
        if present:
            self.members[key][piece] = None
        elif key in self.members:
            self.members[key].pop(piece, None)
            if not self.members[key]:
                del self.members[key]


class SparseGroups(Generic[Key]):
    """As `Groups`, in a fraction of the memory where most keys have one piece."""

    def __init__(self) -> None:
        self._first: dict[Key, Piece] = {}
        self._others = Groups[Key]()

    def of(self, key: Key) -> list[Piece]:
        return [self._first[key], *self._others.of(key)] if key in self._first else []

    def is_shared(self, key: Key) -> bool:
        return key in self._others.members

    def file(self, key: Key, piece: Piece, present: bool) -> None:
        if self._first.get(key, piece) is not piece:
            self._others.file(key, piece, present)
        elif present:
            self._first[key] = piece
        elif heir := next(iter(self._others.of(key)), None):
            self._first[key] = heir
            self._others.file(key, heir, present=False)
        else:
            self._first.pop(key, None)


@lru_cache(maxsize=8192)
def tag_runs(side: str) -> list[str]:
    """Each unbroken sequence of tags in a side."""
    return [run for run in TAG_RUN.findall(side) if run]


def in_section(container: Piece | None) -> bool:
    return container is not None and container.markup.name == "section"


class Survey:
    def __init__(self, document: Document) -> None:
        self.document = document
        self.paradigm_users = Groups[str]()
        self.tag_runs = Groups[str]()
        self.variants = Groups[tuple[str, str]]()
        """By attribute and value."""
        self.weighted: dict[Piece, None] = {}
        self.passing: dict[Piece, None] = {}
        """The entries and rows that hand arguments to a paradigm."""
        self.letters = Counter[str]()
        """Of surface forms."""
        self.twins = SparseGroups[tuple[Piece, tuple[Part, ...]]]()
        """By container and content."""
        self.changed_twins: set[tuple[Piece, tuple[Part, ...]]] = set()
        self._homes: dict[Piece, Piece] = {}

    def take(self, pieces: Iterable[Piece]) -> None:
        """Note that these came, went or moved."""
        gone: list[str] = []
        come: list[str] = []
        for piece in pieces:
            if home := self._homes.pop(piece, None):
                self._file(piece, home, False, gone)
            if piece.is_entry and piece.block and piece.container:
                self._homes[piece] = piece.container
                self._file(piece, piece.container, True, come)
        self.letters.update("".join(come))
        self.letters -= Counter("".join(gone))

    def _file(self, piece: Piece, home: Piece, present: bool, surfaces: list[str]) -> None:
        _, parts, values, fault = piece.entry
        live = not fault and not (values and attributes.use_of(piece.entry) == "off")
        for kind, text, right in parts:
            if kind == "par":
                self.paradigm_users.file(text, piece, present)
                if not right:
                    continue
                text = right  # its letters and its tag end up in the forms
                if present and live:
                    self.passing[piece] = None
                else:
                    self.passing.pop(piece, None)
            if kind != "re":
                if "<" in text or "<" in right:
                    for run in (*tag_runs(text), *tag_runs(right)):
                        self.tag_runs.file(run, piece, present)
                if live:
                    surfaces.append(notation.letters(text) if "<" in text else text)
        if not live:
            return
        self.twins.file((home, parts), piece, present)
        if not present or self.twins.is_shared((home, parts)):
            self.changed_twins.add((home, parts))
        if values:
            for name in VARIANT_ATTRIBUTES:
                for value in values.get(name, "").split():
                    self.variants.file((name, value), piece, present)
            if present and "w" in values:
                self.weighted[piece] = None
            else:
                self.weighted.pop(piece, None)

    def entries_using(self, paradigm: str) -> Iterator[Piece]:
        return (piece for piece in self.paradigm_users.of(paradigm) if in_section(piece.container))

    def in_order(self, pieces: Iterable[Piece]) -> list[Piece]:
        return sorted(pieces, key=self.document.pieces.offset_of)
