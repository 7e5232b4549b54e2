"""A dictionary's words, as stems in frames, kept in step with the document.

Invariant: once `refresh` has returned, the counts are those of a fresh pass over the text.
Cost: an entry edit recounts that entry. A paradigm edit spells the frames' tables again, and recounts
only the words whose lemma or part of speech it changed.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import NamedTuple, TypeVar

from workbench.dix import notation, parameters, slots
from workbench.dix.document import Change, Document
from workbench.dix.entry import Part
from workbench.dix.pieces import Piece
from workbench.effort import Checkpoint
from workbench.paradigms.guessing.frames import HOLE, STEM, Frame, Shape, Speller, Table, cut
from workbench.paradigms.guessing.model import Category, Letters

_ANY_LETTERS = "\1"
_MAX_PARAMETER = 3
_MAX_PREFIX = 8
_COMMON = 0.005

Item = TypeVar("Item")


class Word(NamedTuple):
    frame: Frame
    stem: str
    head: str
    """The lemma, less its tail."""
    tail: str
    category: str
    teaches: bool
    """Variants, second stems and ignored entries are no models for a new word."""


def _list(lists: dict[str, tuple[Item, ...]], key: str, item: Item) -> None:
    """Nearly every key has one item, for which a tuple takes half the memory of a list."""
    lists[key] = (*lists.get(key, ()), item)


def _unlist(lists: dict[str, tuple[Item, ...]], key: str, item: Item) -> None:
    items = lists.pop(key)
    at = items.index(item)
    if rest := items[:at] + items[at + 1 :]:
        lists[key] = rest


def _lemma(piece: Piece, word: Word | None) -> str:
    return (word.head + word.tail if word and word.category else "") or notation.literal(piece.entry.title)


class Vocabulary:
    def __init__(self, document: Document) -> None:
        self._document = document
        self._speller = Speller(document)
        self._frameless: set[Piece] = set()
        self._frames: dict[Shape, Frame] = {}
        self._waiting = dict.fromkeys(list(document.pieces)[::-1])
        self._outdated: list[Frame] = []
        self._rows: set[Piece] = set()
        self._indexed = False
        self.letters = Letters()
        self.categories: defaultdict[str, Category] = defaultdict(lambda: Category(self.letters))
        self.words: dict[Piece, Word] = {}
        self.by_lemma: dict[str, tuple[Piece, ...]] = {}
        self._by_stem: dict[str, tuple[Frame, ...]] = {}
        self.tail_parts: Counter[Part] = Counter()
        """The ways in which tails are written."""
        self.by_lemma_ending: dict[str, list[Frame]] = {}
        self.by_form_ending: dict[str, list[Frame]] = {}
        """These two hold the frames that a new word may take."""
        self._open: dict[Part, tuple[str, str, list[Frame]]] = {}
        """Paradigms that follow a stem and take letters: the ending around those, and their frames."""
        document.listeners.append(self._note)

    def _note(self, change: Change) -> None:
        for piece in change.touched:
            self._waiting.pop(piece, None)
            learnt = piece in self.words or piece in self._frameless or piece in self._rows
            if piece.block or learnt:  # not what came and went unseen
                self._waiting[piece] = None
        in_paradigm = (
            piece in self._rows or (piece.container and piece.container.markup.name == "pardef")
            for piece in change.touched
        )
        if change.outline_changed or any(in_paradigm):
            self._speller = Speller(self._document)
            self._outdated, self._indexed = list(self._frames.values()), False

    def refresh(self, checkpoint: Checkpoint) -> None:
        while self._outdated:
            checkpoint()
            self._respell(self._outdated.pop())
        while self._waiting:
            checkpoint()
            piece, _ = self._waiting.popitem()
            self._forget(piece)
            if piece.is_entry and piece.block and piece.container:
                self._learn(piece, piece.container)
        self._waiting.clear()  # only this gives back its memory
        if not self._indexed:
            self._index(checkpoint)

    def _respell(self, frame: Frame) -> None:
        old, new = frame.table, Table(frame.shape, self._speller)
        frame.table = new
        if (old.lemma(HOLE), old.category, old.leads) != (new.lemma(HOLE), new.category, new.leads):
            self._waiting.update(frame.users)

    def _frame(self, shape: Shape) -> Frame:
        if shape not in self._frames:
            self._frames[shape] = Frame(shape, self._speller)
        return self._frames[shape]

    def _learn(self, piece: Piece, container: Piece) -> None:
        if container.markup.name == "pardef":
            self._rows.add(piece)
            return
        entry = piece.entry
        word = None
        if found := cut(entry):
            frame = self._frame(found.shape)
            table = frame.table
            restricted = "r" in entry.attributes or entry.attributes.get("i") == "yes"
            teaches = bool(table.category) and table.leads and not restricted
            head = table.lemma(found.stem)
            head = entry.lemma if head == entry.lemma else head  # one string for both
            word = Word(frame, found.stem, head, found.tail, table.category, teaches)
            self.words[piece] = word
            self._count(piece, word, 1)
        else:
            self._frameless.add(piece)
        _list(self.by_lemma, _lemma(piece, word), piece)

    def _forget(self, piece: Piece) -> None:
        self._rows.discard(piece)
        if word := self.words.pop(piece, None):
            self._count(piece, word, -1)
        if word or piece in self._frameless:
            self._frameless.discard(piece)
            _unlist(self.by_lemma, _lemma(piece, word), piece)

    def _count(self, piece: Piece, word: Word, change: int) -> None:
        frame = word.frame
        before = bool(frame.users), frame.offered
        if change > 0:
            frame.users[piece] = None
        else:
            del frame.users[piece]
        if not word.tail and change > 0:
            _list(self._by_stem, word.stem, frame)
        elif not word.tail:
            _unlist(self._by_stem, word.stem, frame)
        frame.models += change * word.teaches
        self._indexed &= before == (bool(frame.users), frame.offered)
        if word.teaches:
            category = self.categories[word.category]
            category.note(word.head, word.frame, change)
            if word.tail:
                category.tailed += change
                kind, *sides = piece.entry.parts[-1]
                self.tail_parts[Part(kind, *(side.replace(word.tail, HOLE) for side in sides))] += change

    def _index(self, checkpoint: Checkpoint) -> None:
        frames = [frame for frame in self._frames.values() if frame.users]
        used = {part.text for frame in frames for part in frame.shape if part.kind == "par"}
        frames = [frame for frame in frames if frame.offered]
        used.update(part.text for row in self._rows for part in row.entry.parts if part.kind == "par")
        # A paradigm that nothing uses yet is taken to follow a stem.
        for name in self._document.outline.paradigms:
            if name not in used:
                checkpoint()
                frames.append(self._frame((STEM, Part("par", name))))
        self.by_lemma_ending, self.by_form_ending = {}, {}
        for frame in frames:
            checkpoint()
            if frame.table.category and frame.table.leads:
                self.by_lemma_ending.setdefault(frame.table.after, []).append(frame)
                for ending in frame.table.back.surfaces:
                    self.by_form_ending.setdefault(ending, []).append(frame)
        self._open = {}
        plain = (frame for frame in frames if len(frame.shape) == 2 and frame.shape[0] == STEM)
        for frame in sorted(plain, key=lambda frame: (frame.models, frame.shape)):
            if (part := frame.shape[1]).kind == "par" and parameters.values(part.right)[0]:
                checkpoint()
                reference = part._replace(right=slots.with_letters(part.right, _ANY_LETTERS))
                before, slot, after = self._frame((STEM, reference)).table.after.partition(_ANY_LETTERS)
                if slot:
                    self._open.setdefault(reference, (before, after, []))[2].append(frame)
        self._indexed = True

    def common_frames(self) -> list[Frame]:
        """Those worth trying with clitics, whose endings are too many to index."""
        frames = (frame for frames in self.by_lemma_ending.values() for frame in frames if frame.models)
        return [each for each in frames if each.models >= _COMMON * len(self.categories[each.table.category])]

    def makers(self, form: str) -> Iterator[tuple[Frame, str]]:
        """The frames and stems of the words that already have a form."""
        for start in range(min(len(form), _MAX_PREFIX) + 1):
            front = form[:start]
            for end in range(start, len(form) + 1):
                for frame in self._by_stem.get(stem := form[start:end], ()):
                    if front in frame.table.front.surfaces and form[end:] in frame.table.back.surfaces:
                        yield frame, stem

    def has_form(self, form: str) -> bool:
        """Of an entry with no paradigm, only the lemma is known."""
        return bool(self.by_lemma.get(form)) or any(self.makers(form))

    def with_new_letters(self, lemma: str) -> Iterator[tuple[Frame, list[Frame]]]:
        """Frames whose `prm` is read from the lemma, where no word has had it yet: ch for sécher.

        Each comes with the frames that its paradigm has so far, the busiest last.
        """
        for reference, (before, after, known) in self._open.items():
            prm = slots.letters_between(lemma, before, after)
            if prm and prm.isalpha() and len(prm) <= _MAX_PARAMETER:
                frame = self._frame(
                    (STEM, reference._replace(right=slots.with_letters(reference.right, prm)))
                )
                if not frame.offered and frame.table.category and frame.table.leads:
                    yield frame, known
