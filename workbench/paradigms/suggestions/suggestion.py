"""What a suggestion is. It points at pieces of the text, so it outlives edits made elsewhere."""

from collections.abc import Iterable, Mapping
from typing import Literal, NamedTuple

from workbench.dix import notation
from workbench.dix.document import Document
from workbench.dix.entry import Entry
from workbench.dix.expansion import Form
from workbench.dix.pieces import Piece
from workbench.paradigms.induction.lexemes import Lexeme
from workbench.paradigms.suggestions.factoring import Factoring
from workbench.paradigms.suggestions.merging import Merge

Kind = Literal["paradigm", "typo", "merge", "factor"]


class Word(NamedTuple):
    """A lexeme's spelt-out entries, and what would stand in their place."""

    lexeme: Lexeme
    pieces: list[Piece]
    entries: list[Entry]
    pairs: int

    @property
    def lemma(self) -> str:
        return notation.letters(self.lexeme.lemma)


class Correction(NamedTuple):
    lost: list[Form]
    gained: list[Form]


class Suggestion(NamedTuple):
    kind: Kind
    name: str
    """The paradigm that the words would take, that is kept, or that gets the shared rows."""
    words: tuple[Word, ...] = ()
    paradigms: Mapping[str, list[Entry]] = {}
    """The new ones that the words need, each after those it continues into. Suggestions may share some."""
    correction: Correction | None = None
    merge: Merge | None = None
    factoring: Factoring | None = None

    @property
    def others(self) -> list[str]:
        """The paradigms that would go, or give up rows."""
        return list(self.merge.dropped if self.merge else self.factoring.users if self.factoring else ())

    @property
    def subjects(self) -> list[str]:
        """What a dismissal records. Words stand for their paradigm, whose name is that of any of them."""
        if self.words:
            return [subject_of(word.lexeme) for word in self.words]
        return [self.name, *self.others] if self.merge else [self.name]

    @property
    def key(self) -> tuple[str, str]:
        """Tells it from the others, and finds it again when the list has been made afresh."""
        return self.kind, subject_of(self.words[0].lexeme) if self.words else self.name

    def to_add(self, document: Document) -> dict[str, list[Entry]]:
        """Its paradigms, less those that came with another suggestion."""
        return {name: rows for name, rows in self.paradigms.items() if name not in document.outline.paradigms}

    def is_new(self, document: Document) -> bool:
        return self.name not in document.outline.paradigms

    def rows_saved(self, document: Document) -> int:
        """If it alone is accepted now."""
        if tidying := self.merge or self.factoring:
            return tidying.rows_saved
        return entries_saved(self.words) - sum(map(len, self.to_add(document).values()))

    def still_applies(self, document: Document) -> bool:
        needed = self.subjects if self.merge else self.others
        defined = all(name in document.outline.paradigms for name in needed)
        return defined and all(piece.block for word in self.words for piece in word.pieces)


def subject_of(lexeme: Lexeme) -> str:
    return f"{lexeme.lemma} ({lexeme.part_of_speech})"


def entries_saved(words: Iterable[Word]) -> int:
    return sum(len(word.pieces) - len(word.entries) for word in words)
