"""A dictionary as it is, and as splices would leave it, without changing or copying the document.

Cost: one pass over the list of pieces. Only the text around each splice is scanned again, and every
piece outside it is the same object in both versions.
"""

from bisect import bisect_right
from collections.abc import Callable, Iterable, Iterator
from itertools import accumulate

from workbench.dix.document import Document, Splice
from workbench.dix.outline import Outline
from workbench.dix.pieces import Piece
from workbench.dix.scanner import PIECE, is_unclosed_comment

Checkpoint = Callable[[], None]

_MARGIN = 3  # no cut depends on text more than two pieces away


class Version:
    def __init__(self, pieces: list[Piece], outline: Outline | None = None) -> None:
        self.pieces = pieces
        places = [at for at, piece in enumerate(pieces) if not piece.is_entry]
        self.outline = outline or Outline([pieces[at] for at in places])
        self.entries: dict[Piece | None, list[Piece]] = {tag: [] for tag in (None, *self.outline.containers)}
        """By paradigm or section. Shared pieces only know their container in the document."""
        container = None
        for at, following in zip(places, [*places[1:], len(pieces)]):
            container = pieces[at].container_after(container)
            self.entries[container] += pieces[at + 1 : following]

    @classmethod
    def of(cls, document: Document) -> "Version":
        return cls(list(document.pieces), document.outline)

    def after(self, splices: Iterable[Splice], checkpoint: Checkpoint) -> "Version":
        old = self.pieces
        starts = [0, *accumulate([len(piece.source) + len(piece.gap) for piece in old])]
        ordered = sorted(splices, key=lambda splice: splice[:2])
        pieces: list[Piece] = []
        done = 0
        for first, stop, run in _runs(ordered, starts):
            checkpoint()
            cuts = _scanned(old[first:stop], run, starts[first])
            if not _in_step(old[first:stop], cuts, stop == len(old)):
                return Version(_reusing(old, _scanned(old, ordered, 0)))
            pieces += old[done:first] + _reusing(old[first:stop], cuts)
            done = stop
        return Version(pieces + old[done:])


def _runs(splices: list[Splice], starts: list[int]) -> Iterator[tuple[int, int, list[Splice]]]:
    """Splices that are close together, with the range of pieces around them."""
    first, stop, reached = 0, 0, 0
    run: list[Splice] = []
    for splice in splices:
        if not reached <= splice.start <= splice.end <= starts[-1]:
            raise ValueError(f"cannot replace {splice.start}..{splice.end} in {starts[-1]} characters")
        reached = splice.end
        start = max(0, bisect_right(starts, splice.start) - 1 - _MARGIN)
        if run and start >= stop:
            yield first, stop, run
            run = []
        first = first if run else start
        stop = min(len(starts) - 1, bisect_right(starts, splice.end) + _MARGIN)
        run.append(splice)
    if run:
        yield first, stop, run


def _scanned(pieces: list[Piece], splices: list[Splice], offset: int) -> list[tuple[str, str]]:
    text = "".join([piece.source + piece.gap for piece in pieces])
    stretches, reached = [], 0
    for start, end, new in splices:
        stretches += text[reached : start - offset], new
        reached = end - offset
    return PIECE.findall("".join(stretches) + text[reached:])


def _in_step(old: list[Piece], cuts: list[tuple[str, str]], is_last: bool) -> bool:
    """Whether the text beyond these pieces is cut as before. Half a comment can reach any distance."""
    sources = [source for source, _ in cuts]
    if any(is_unclosed_comment(s) or ("-->" in s and "<!--" not in s) for s in sources if "--" in s):
        return False
    if any(is_unclosed_comment(piece.source) for piece in old if not piece.is_entry):
        return False
    return is_last or sources[-_MARGIN:] == [piece.source for piece in old[-_MARGIN:]]


def _reusing(old: list[Piece], cuts: list[tuple[str, str]]) -> list[Piece]:
    """Entries are reused wherever they went, but markup only in its order: a moved paradigm is new."""
    entries = {piece.source: piece for piece in old if piece.is_entry}
    markup = [piece for piece in old if not piece.is_entry]
    places: dict[str, list[int]] = {}
    for at, piece in enumerate(markup):
        places.setdefault(piece.source, []).append(at)
    pieces, reached = [], -1
    for source, gap in cuts:
        found = places.get(source, ())
        if len(found) == 1 and found[0] > reached:
            reached = found[0]
            pieces.append(markup[reached])
        else:
            pieces.append(entries.get(source) or Piece(source, gap))
    return pieces
