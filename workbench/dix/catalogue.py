"""An index of entries by what they are called and what they use, kept in step with the document."""

import re
import unicodedata
from bisect import bisect_left, insort
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from workbench.dix import notation, slots
from workbench.dix.document import Change, Document
from workbench.dix.entry import Entry, Part
from workbench.dix.pieces import Piece

_ACCENTS = re.compile(
    "[\u0300-\u036f"
    "\u0591-\u05bd\u05bf\u05c1\u05c2\u05c7"  # the points of Hebrew
    "\u0640\u064b-\u0655\u0670"  # tatweel, and the vowel signs and hamza of Arabic
    "\u093c\u200c\u200d]"  # nukta, and the joiners, which cannot be seen
)
_SMALL_EDIT = 1000  # characters
_NEIGHBOURS = _SMALL_EDIT // len("<e/>")


class Listing(NamedTuple):
    """A section entry as a table shows it, with the keys to search and sort by."""

    lemma: str
    stem: str
    paradigm: str
    lemma_key: str
    stem_key: str


def folded(text: str) -> str:
    """Without case, accents, or the marks that writers may leave out."""
    return text.lower() if text.isascii() else _ACCENTS.sub("", unicodedata.normalize("NFD", text.casefold()))


def described(part: Part) -> str:
    if part.kind == "re":
        return f"/{notation.literal(part.text)}/"
    left, right = part.sides
    return right if right in (left, "#" + left) else f"{left} → {right}".strip()


def _stem(entry: Entry) -> str:
    own = [part for part in entry.parts if part.kind != "par"]
    if len(own) > 1 and own[0] == ("p", "", entry.lemma):  # the lemma, put ahead of a prefix paradigm
        return " … ".join(part.text for part in own[1:])
    return " … ".join(map(described, own))


def own_tags(entry: Entry) -> list[str]:
    """With those that it hands to a paradigm."""
    sides = (right if kind == "par" else text + right for kind, text, right in entry.parts if kind != "re")
    return [name for side in sides if "<" in side for name in notation.tags(side)]


class Catalogue:
    """Starts empty, so that a window can `add` the pieces of a large file in slices."""

    def __init__(self) -> None:
        self.listings: dict[Piece, Listing] = {}
        self.paradigm_users: defaultdict[str, dict[Piece, None]] = defaultdict(dict)
        """The entries and rows that name a paradigm."""
        self.tag_users: defaultdict[str, dict[Piece, None]] = defaultdict(dict)
        self._entry_counts: Counter[str] = Counter()
        self._combinations: Counter[frozenset[str]] = Counter()  # entries, by all the paradigms they name
        self._rows_using: defaultdict[str, set[Piece]] = defaultdict(set)
        self._by_lemma: dict[str, list[Piece]] = {}
        self._known: set[Piece] = set()
        self._in_order: list[Piece] | None = None
        self._before_change: list[Piece] | None = None
        self.document = Document("")

    @classmethod
    def of(cls, document: Document) -> "Catalogue":
        catalogue = cls()
        catalogue.add(document.pieces)
        catalogue.follow(document)
        return catalogue

    def follow(self, document: Document) -> None:
        self.document = document
        document.listeners.append(self._note)

    def add(self, pieces: Iterable[Piece]) -> None:
        for piece in pieces:
            if not piece.is_entry:
                continue
            self._known.add(piece)
            entry = piece.entry
            paradigms = entry.paradigms
            for name in paradigms:
                self.paradigm_users[name][piece] = None
            for name in own_tags(entry):
                self.tag_users[name][piece] = None
            if piece.container and piece.container.markup.name == "section":
                combination = frozenset(paradigms)
                self._combinations[combination] += 1
                for name in combination:
                    self._entry_counts[name] += 1
                lemma, stem = entry.title, _stem(entry)
                used = ", ".join(slots.references(entry))
                self.listings[piece] = Listing(lemma, stem, used, folded(lemma), folded(stem))
                self._by_lemma.setdefault(lemma, []).append(piece)
            else:
                for name in paradigms:
                    self._rows_using[name].add(piece)

    def _note(self, change: Change) -> None:
        self._before_change, self._in_order = self._in_order, None
        lemmas = set()
        for piece in self._known.intersection(change.touched):
            self._known.remove(piece)
            for name in piece.entry.paradigms:
                self.paradigm_users[name].pop(piece, None)
                self._rows_using[name].discard(piece)
            for name in own_tags(piece.entry):
                self.tag_users[name].pop(piece, None)
            if listing := self.listings.pop(piece, None):
                combination = frozenset(piece.entry.paradigms)
                self._combinations[combination] -= 1
                self._entry_counts.subtract(combination)
                lemmas.add(listing.lemma)
        for lemma in lemmas:
            if left := [piece for piece in self._by_lemma.pop(lemma) if piece in self.listings]:
                self._by_lemma[lemma] = left
        self.add(piece for piece in change.touched if piece.block)

    def entries(self) -> list[Piece]:
        """The entries of all sections, in the order of the text."""
        if self._in_order is None:
            self._in_order = self.document.entries()
        return self._in_order

    def mend(self, entries: list[Piece], change: Change) -> bool:
        """Spare listing all entries again: take back what `entries` gave before the latest change.

        Returns whether the list was brought up to date, in place. Any other list is left alone.
        """
        if entries is not self._before_change or self._in_order is not None or len(change.splices) != 1:
            return False
        (start, end, text), touched = change.splices[0], set(change.touched)
        if end - start + len(text) > _SMALL_EDIT or change.outline_changed:
            return False
        offset_of = self.document.pieces.offset_of
        at = bisect_left(entries, start, key=lambda piece: offset_of(piece) if piece.block else start)
        near = slice(max(0, at - _NEIGHBOURS), at + _NEIGHBOURS)
        kept = [piece for piece in entries[near] if piece not in touched]
        came = [piece for piece in change.touched if piece in self.listings]
        if len(entries) - len(entries[near]) + len(kept) + len(came) != len(self.listings):
            return False  # the change reached further, as a comment can
        entries[near] = sorted(kept, key=offset_of)  # entries that change places are not touched
        for piece in came:
            insort(entries, piece, key=offset_of)
        self._in_order = entries
        return True

    def number_of(self, piece: Piece) -> int:
        """Its place among `entries`."""
        offset_of = self.document.pieces.offset_of
        return bisect_left(self.entries(), offset_of(piece), key=offset_of)

    def entries_called(self, lemma: str) -> Sequence[Piece]:
        """The entries that are listed under a lemma."""
        return self._by_lemma.get(lemma, ())

    def entry_count(self, paradigm: str) -> int:
        return self._entry_counts[paradigm]

    def spelt_out_count(self) -> int:
        """How many entries name no paradigm."""
        return self._combinations[frozenset()]

    def entries_using(self, paradigm: str) -> list[Piece]:
        return list(self.each_entry_using(paradigm))

    def each_entry_using(self, paradigm: str) -> Iterator[Piece]:
        return filter(self.listings.__contains__, self.paradigm_users.get(paradigm, ()))

    def paradigms_above(self, users: Iterable[Piece]) -> set[str]:
        """The paradigms that hold these rows, and all that continue into them."""
        names: set[str] = set()
        waiting = list(users)
        while waiting:
            piece = waiting.pop()
            if piece not in self.listings and piece.container and piece.container.name not in names:
                names.add(piece.container.name)
                waiting += self._rows_using.get(piece.container.name, ())
        return names

    def entries_reaching(self, users: Iterable[Piece]) -> set[Piece]:
        """The entries among these pieces, and those that reach a row among them."""
        users = list(users)
        above = (self.paradigm_users.get(name, ()) for name in self.paradigms_above(users))
        return self.listings.keys() & set(users).union(*above)

    def paradigm_reach(self, paradigm: str) -> int:
        """How many entries reach a paradigm. Unlike `entries_reaching`, it visits none of them."""
        return self._count_using({paradigm} | self.paradigms_above(self._rows_using.get(paradigm, ())))

    def tag_reach(self, tag: str) -> int:
        """How many entries have a tag, themselves or through a paradigm."""
        users = self.tag_users.get(tag, {})
        above = self.paradigms_above(users)
        own = sum(piece in self.listings and above.isdisjoint(piece.entry.paradigms) for piece in users)
        return own + self._count_using(above)

    def _count_using(self, paradigms: set[str]) -> int:
        return sum(count for names, count in self._combinations.items() if not paradigms.isdisjoint(names))
