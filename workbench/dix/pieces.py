"""The source text, held as a run of pieces: entries, and the markup between them.

Invariant: after any splices, the pieces are those that a fresh scan of the text would give, and a
piece whose source did not change is still the same object.
Cost: a splice scans the blocks it touches and their two neighbours; it never copies the whole text.
"""

from bisect import bisect_right
from collections.abc import Container, Iterable, Iterator
from itertools import accumulate, chain, islice, starmap
from re import Match

from workbench.dix.entry import Entry, Markup
from workbench.dix.parser import parse_entry, parse_markup
from workbench.dix.scanner import (
    COMMENT_MARK,
    ENTRY_STARTS,
    PIECE,
    count_lines,
    is_unclosed_comment,
    line_start,
)

BLOCK_PIECES = 32
_LOOKAHEAD = 3  # so many pieces must come out as before for a scan to be back in step
_CONTAINERS = ("pardef", "section")
_ENDS_CONTAINER = (*_CONTAINERS, "pardefs", "dictionary")


class Piece:
    """An entry or other markup at its place in the text."""

    __slots__ = ("_entry", "_markup", "block", "container", "gap", "is_entry", "source")

    def __init__(self, source: str, gap: str) -> None:
        self.source = source
        self.gap = gap
        """The white space after it."""
        self.is_entry = source[:3] in ENTRY_STARTS
        self.block: Block | None = None
        """None once the piece has left the text."""
        self.container: Piece | None = None
        """The start tag of the paradigm or section it is in. Such a tag is its own container."""
        self._entry: Entry | None = None
        self._markup: Markup | None = None

    @property
    def entry(self) -> Entry:
        if self._entry is None:
            self._entry = parse_entry(self.source)
        return self._entry

    @property
    def markup(self) -> Markup:
        if self._markup is None:
            self._markup = parse_markup(self.source)
        return self._markup

    @property
    def name(self) -> str:
        """The name that a paradigm, section or symbol gives itself."""
        return self.markup.attributes.get("id" if self.markup.name == "section" else "n", "")

    def container_after(self, before: "Piece | None") -> "Piece | None":
        if self.is_entry or self.markup.name not in _ENDS_CONTAINER:
            return before
        return self if self.markup.kind == "start" and self.markup.name in _CONTAINERS else None


class Block:
    """A few neighbouring pieces, with the sums that let a place be found without visiting them."""

    __slots__ = ("lines", "markup", "pieces", "text", "unclosed_comment")

    def __init__(self, pieces: list[Piece]) -> None:
        self.pieces = pieces
        self.text = "".join([piece.source + piece.gap for piece in pieces])
        self.lines = count_lines(self.text)
        self.markup = [piece for piece in pieces if not piece.is_entry]
        self.unclosed_comment = "<!--" in self.text and any(
            is_unclosed_comment(p.source) for p in self.markup
        )
        for piece in pieces:
            piece.block = self


def scan_blocks(text: str) -> Iterator[Block]:
    """The blocks of a text, one at a time, so that a window can read a large file in slices."""
    cuts = map(Match.groups, PIECE.finditer(text))
    container = None
    while pieces := list(starmap(Piece, islice(cuts, BLOCK_PIECES))):
        for piece in pieces:
            piece.container = container = container if piece.is_entry else piece.container_after(container)
        yield Block(pieces)


class Pieces:
    def __init__(self, blocks: Iterable[Block]) -> None:
        self._blocks = list(blocks) or [Block([])]
        self._lengths = [len(block.text) for block in self._blocks]
        self._line_counts = [block.lines for block in self._blocks]
        self._numbers: dict[Block | None, int] = {}
        self._unclosed = {block for block in self._blocks if block.unclosed_comment}
        self._forget_sums()

    def _forget_sums(self) -> None:
        self._starts = [0, *accumulate(self._lengths)]
        self._first_lines: list[int] = []
        self._text: str | None = None

    def __len__(self) -> int:
        return self._starts[-1]

    def __iter__(self) -> Iterator[Piece]:
        return chain.from_iterable([block.pieces for block in self._blocks])

    def markup(self) -> list[Piece]:
        return [piece for block in self._blocks for piece in block.markup]

    def entries_in(self, containers: Container[Piece | None]) -> list[Piece]:
        entries: list[Piece] = []
        for block in self._blocks:
            if block.markup:
                entries += [p for p in block.pieces if p.is_entry and p.container in containers]
            elif block.pieces and block.pieces[0].container in containers:  # and so are all the others
                entries += block.pieces
        return entries

    def after(self, piece: Piece) -> Iterator[Piece]:
        number = self._number(piece)
        pieces = self._blocks[number].pieces
        yield from pieces[pieces.index(piece) + 1 :]
        for block in islice(self._blocks, number + 1, None):
            yield from block.pieces

    def before(self, piece: Piece) -> Iterator[Piece]:
        """Earlier pieces, the nearest first."""
        number = self._number(piece)
        pieces = self._blocks[number].pieces
        yield from reversed(pieces[: pieces.index(piece)])
        for earlier in range(number - 1, -1, -1):
            yield from reversed(self._blocks[earlier].pieces)

    @property
    def text(self) -> str:
        if self._text is None:
            self._text = "".join(self.block_texts())
        return self._text

    def block_texts(self) -> list[str]:
        return [block.text for block in self._blocks]

    def slice(self, start: int, end: int) -> str:
        first, last = self._block_at(start), self._block_at(end)
        text = "".join([block.text for block in self._blocks[first : last + 1]])
        return text[start - self._starts[first] : end - self._starts[first]]

    def offset_of(self, piece: Piece) -> int:
        number = self._number(piece)
        offset = self._starts[number]
        for other in self._blocks[number].pieces:
            if other is piece:
                break
            offset += len(other.source) + len(other.gap)
        return offset

    def at(self, offset: int) -> Piece | None:
        number = self._block_at(offset)
        end, piece = self._starts[number], None
        for piece in self._blocks[number].pieces:
            end += len(piece.source) + len(piece.gap)
            if offset < end:
                break
        return piece

    def line_at(self, offset: int) -> int:
        """Lines count from 1."""
        number = self._block_at(offset)
        return self._lines()[number] + count_lines(self._blocks[number].text[: offset - self._starts[number]])

    def line_start(self, line: int) -> int:
        number = max(0, bisect_right(self._lines(), line - 1, hi=len(self._blocks)) - 1)
        return self._starts[number] + line_start(self._blocks[number].text, line - self._lines()[number])

    def _lines(self) -> list[int]:
        if not self._first_lines:
            self._first_lines = list(accumulate(self._line_counts, initial=1))
        return self._first_lines

    def _number(self, piece: Piece) -> int:
        if not self._numbers:
            self._numbers = dict(zip(self._blocks, range(len(self._blocks))))
        return self._numbers[piece.block]

    def _block_at(self, offset: int) -> int:
        return bisect_right(self._starts, offset, hi=len(self._blocks)) - 1

    def replace(self, start: int, end: int, new: str) -> tuple[list[Piece], bool]:
        """Returns the pieces that came, went or changed container, and whether the markup changed."""
        first, stop, cuts = self._rescan(start, end, new)
        replaced = self._blocks[first:stop]
        old = [piece for block in replaced for piece in block.pieces]
        pieces, touched = _reusing(old, cuts)
        count = max(1, len(pieces) // BLOCK_PIECES)
        blocks = [
            Block(pieces[len(pieces) * n // count : len(pieces) * (n + 1) // count]) for n in range(count)
        ]
        self._blocks[first:stop] = blocks
        self._lengths[first:stop] = [len(block.text) for block in blocks]
        self._line_counts[first:stop] = [block.lines for block in blocks]
        self._renumber(first, replaced, blocks)
        self._unclosed = self._unclosed.difference(replaced) | {b for b in blocks if b.unclosed_comment}
        self._forget_sums()
        touched += self._assign_containers(first, len(pieces))
        old_markup, markup = ([p for block in run for p in block.markup] for run in (replaced, blocks))
        return touched, markup != old_markup

    def _renumber(self, first: int, old: list[Block], new: list[Block]) -> None:
        """Most edits leave as many blocks as there were, and so move no other block."""
        if len(old) != len(new):
            self._numbers = {}
        elif self._numbers:
            for block in old:
                del self._numbers[block]
            self._numbers.update({block: number for number, block in enumerate(new, first)})

    def _rescan(self, start: int, end: int, new: str) -> tuple[int, int, list[tuple[str, str]]]:
        """The range of blocks that a splice changes, and its new pieces."""
        first = self._block_at(start)
        if self._unclosed and "-" in new + self.slice(max(0, start - 3), end + 3):
            first = min(first, *map(self._blocks.index, self._unclosed))  # this edit may close them
        first, stop = max(0, first - 1), self._block_at(end) + 2
        start, end = start - self._starts[first], end - self._starts[first]
        while True:
            text = "".join([block.text for block in self._blocks[first:stop]])
            cuts: list[tuple[str, str]] = PIECE.findall(text[:start] + new + text[end:])
            if stop >= len(self._blocks) or self._in_step(cuts, stop):
                return first, stop, cuts
            stop += stop - first

    def _in_step(self, cuts: list[tuple[str, str]], stop: int) -> bool:
        old_end = [(piece.source, piece.gap) for piece in self._blocks[stop - 1].pieces[-_LOOKAHEAD:]]
        if cuts[-_LOOKAHEAD:] != old_end:
            return False
        if not any(source[:4] == "<!--" and is_unclosed_comment(source) for source, _ in cuts):
            return True
        marks = (COMMENT_MARK.search(block.text) for block in self._blocks[stop:] if "--" in block.text)
        return next((mark[0] for mark in marks if mark), "") != "-->"

    def _assign_containers(self, first: int, count: int) -> list[Piece]:
        """Go through so many new pieces, and on until the containers agree with the old ones again."""
        container = self._blocks[first - 1].pieces[-1].container if first else None
        moved = []
        for block in islice(self._blocks, first, None):
            for piece in block.pieces:
                if not piece.is_entry:
                    container = piece.container_after(container)
                if piece.container is not container:
                    piece.container = container
                    moved.append(piece)
                elif count <= 0:
                    return moved
                count -= 1
        return moved


def _reusing(old: list[Piece], cuts: list[tuple[str, str]]) -> tuple[list[Piece], list[Piece]]:
    """Pieces for the cuts, old ones where the source is the same; and those that came or went."""
    head, tail, most = 0, 0, min(len(old), len(cuts))
    while head < most and old[head].source == cuts[head][0]:
        head += 1
    while tail < most - head and old[-1 - tail].source == cuts[-1 - tail][0]:
        tail += 1
    spare: dict[str, list[Piece]] = {}
    for piece in reversed(old[head : len(old) - tail]):
        spare.setdefault(piece.source, []).append(piece)
    middle, touched = [], []
    for source, gap in cuts[head : len(cuts) - tail]:
        if same := spare.get(source):
            middle.append(same.pop())
        else:
            middle.append(Piece(source, gap))
            touched.append(middle[-1])
    for piece in chain.from_iterable(spare.values()):
        piece.block = None
        touched.append(piece)
    pieces = old[:head] + middle + old[len(old) - tail :]
    for piece, (_, gap) in zip(pieces, cuts):
        piece.gap = gap
    return pieces, touched
