"""A dictionary's source text, changed only by splices, with undo and redo.

Tables, forms and commands compute splices, and every view follows the resulting `Change`, so no two
views can disagree and nothing is ever serialised from a tree.
"""

from collections.abc import Callable, Iterable
from itertools import takewhile
from typing import NamedTuple

from workbench.dix.entry import Fault
from workbench.dix.outline import Outline
from workbench.dix.pieces import Block, Piece, Pieces, scan_blocks
from workbench.dix.scanner import count_lines, line_end_of
from workbench.effort import heavy_work
from workbench.errors import Problem

_NEAR = 4000  # splices closer than this share their blocks, so one scan serves them all


class Splice(NamedTuple):
    start: int
    end: int
    text: str


class Change(NamedTuple):
    splices: list[Splice]
    """In order, as offsets into the text before."""
    inverses: list[Splice]
    """What undoes each, as offsets into the text after."""
    touched: list[Piece]
    """The pieces that came, went or changed container."""
    outline_changed: bool


Step = list[list[Splice]]
"""What one undo does: batches of splices, to be applied last first."""


class Document:
    def __init__(self, source: str | Iterable[Block]) -> None:
        with heavy_work():
            self.pieces = Pieces(scan_blocks(source) if isinstance(source, str) else source)
        self.revision = 0
        self.listeners: list[Callable[[Change], None]] = []
        self._outline: Outline | None = None
        self._undo: list[Step] = []
        self._redo: list[Step] = []
        self._saved_depth: int | None = 0

    @property
    def text(self) -> str:
        return self.pieces.text

    @property
    def outline(self) -> Outline:
        if self._outline is None:
            self._outline = Outline(self.pieces.markup())
        return self._outline

    @property
    def modified(self) -> bool:
        return self._saved_depth != len(self._undo)

    @property
    def can_undo(self) -> bool:
        return bool(self._undo)

    @property
    def can_redo(self) -> bool:
        return bool(self._redo)

    def mark_saved(self) -> None:
        self._saved_depth = len(self._undo)

    def mark_unsaved(self) -> None:
        """No state in the history is what the file now holds."""
        self._saved_depth = None

    def entries_of(self, container: Piece) -> list[Piece]:
        inside = takewhile(lambda piece: piece.container is container, self.pieces.after(container))
        return [piece for piece in inside if piece.is_entry]

    def rows_of(self, paradigm: str) -> list[Piece]:
        return [row for tag in self.outline.paradigms.get(paradigm, []) for row in self.entries_of(tag)]

    def entries(self) -> list[Piece]:
        """The entries of all sections."""
        return self.pieces.entries_in(set(self.outline.sections))

    def line_of(self, piece: Piece) -> int:
        return self.pieces.line_at(self.pieces.offset_of(piece))

    def line_end_near(self, offset: int) -> str:
        """The style of line end in use at a place."""
        start = self.pieces.line_start(max(1, self.pieces.line_at(offset) - 1))
        return line_end_of(self.pieces.slice(start, offset + 1000))

    def problem(self, piece: Piece | None, fault: Fault) -> Problem:
        if piece is None:
            return Problem(1, fault.code, fault.message)
        offset = self.pieces.offset_of(piece)
        found = piece.source.find(fault.near) if fault.near else -1
        line = self.pieces.line_at(offset) + (count_lines(piece.source[:found]) if found >= 0 else fault.line)
        where = piece.container.name if piece.container else ""
        if piece.is_entry and not (piece.container and piece.container.markup.name == "pardef"):
            where = piece.entry.title or where
        return Problem(line, fault.code, fault.message, where, offset)

    def apply(self, splices: Iterable[Splice], *, join: bool = False) -> None:
        """Make splices that do not overlap, as one undo step, or with `join` as more of the last one."""
        batch = self._checked(splices)
        if not batch:
            return
        change = self._change(batch)
        if self._saved_depth is not None and self._saved_depth > len(self._undo):
            self._saved_depth = None  # the saved text can no longer be reached by redo
        if join and self._undo and self.modified and not self._redo:
            self._undo[-1].append(change.inverses)
        else:
            self._undo.append([change.inverses])
        self._redo.clear()
        self._notify(change)

    def follow(self, splices: list[Splice]) -> None:
        """Repeat a change made to another copy of the text, which keeps the history."""
        self._notify(self._change(splices))

    def undo(self) -> None:
        self._travel(self._undo, self._redo)

    def redo(self) -> None:
        self._travel(self._redo, self._undo)

    def _travel(self, origin: list[Step], destination: list[Step]) -> None:
        if origin:
            step = origin.pop()
            destination.append([])
            for batch in reversed(step):
                change = self._change(batch)
                destination[-1].append(change.inverses)
                self._notify(change)

    def _checked(self, splices: Iterable[Splice]) -> list[Splice]:
        batch, reached = sorted(splices, key=lambda splice: splice[:2]), 0
        for start, end, _ in batch:
            if not reached <= start <= end <= len(self.pieces):
                span, size = f"{start}..{end}", len(self.pieces)
                raise ValueError(f"cannot replace {span} in a text of {size} characters")  # untranslated
            reached = end
        return [splice for splice in batch if self.pieces.slice(splice.start, splice.end) != splice.text]

    def _change(self, batch: list[Splice]) -> Change:
        inverses, shift = [], 0
        for start, end, text in batch:
            inverses.append(Splice(start + shift, start + shift + len(text), self.pieces.slice(start, end)))
            shift += len(text) - (end - start)
        touched: dict[Piece, None] = {}
        outline_changed = False
        with heavy_work():
            for splice in reversed(self._merged(batch)):
                pieces, markup_changed = self.pieces.replace(*splice)
                touched.update(dict.fromkeys(pieces))
                outline_changed |= markup_changed
        if outline_changed:
            self._outline = None
        self.revision += 1
        return Change(batch, inverses, list(touched), outline_changed)

    def _merged(self, batch: list[Splice]) -> list[Splice]:
        runs: list[tuple[int, list[str]]] = []
        ends: list[int] = []
        for start, end, text in batch:
            if ends and start - ends[-1] < _NEAR:
                runs[-1][1].extend((self.pieces.slice(ends.pop(), start), text))
            else:
                runs.append((start, [text]))
            ends.append(end)
        return [Splice(start, end, "".join(texts)) for (start, texts), end in zip(runs, ends)]

    def _notify(self, change: Change) -> None:
        for listener in list(self.listeners):
            listener(change)
