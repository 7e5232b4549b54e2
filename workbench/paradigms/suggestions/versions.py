"""A dictionary as it is, and as splices would leave it, without changing or copying the document.

Cost: one pass over the list of pieces. Only the text around each splice is scanned again, and every
piece outside it is the same object in both versions.
"""

from collections.abc import Iterable, Iterator

from workbench.dix.document import Document, Splice
from workbench.dix.outline import Outline
from workbench.dix.pieces import Piece
from workbench.dix.scanner import PIECE, is_unclosed_comment
from workbench.effort import Checkpoint

_MARGIN = 3  # no cut depends on text more than two pieces away


class Version:
    def __init__(self, pieces: list[Piece], outline: Outline) -> None:
        self.pieces, self.outline = pieces, outline
        self.entries: dict[Piece | None, list[Piece]] = {tag: [] for tag in (None, *outline.containers)}
        """By paradigm or section. Shared pieces only know their container in the document."""
        container, start = None, 0
        for markup in outline.rank:
            end = pieces.index(markup, start)
            self.entries[container] += pieces[start:end]
            container, start = markup.container_after(container), end + 1
        self.entries[container] += pieces[start:]

    @classmethod
    def of(cls, document: Document) -> "Version":
        return cls(list(document.pieces), document.outline)

    @classmethod
    def after(cls, document: Document, splices: Iterable[Splice], checkpoint: Checkpoint) -> "Version":
        pieces = _spliced(document, sorted(splices, key=lambda splice: splice[:2]), checkpoint)
        markup = [piece for piece in pieces if not piece.is_entry]
        return cls(pieces, document.outline if markup == list(document.outline.rank) else Outline(markup))


def _spliced(document: Document, splices: list[Splice], checkpoint: Checkpoint) -> list[Piece]:
    old, done = list(document.pieces), 0
    pieces: list[Piece] = []
    for first, stop, run in _runs(document, old, splices):
        checkpoint()
        cuts = _scanned(old[first:stop], run, document.pieces.offset_of(old[first]) if old else 0)
        if not _in_step(old[first:stop], cuts, stop == len(old)):
            return _reusing(old, _scanned(old, splices, 0))
        pieces += old[done:first] + _reusing(old[first:stop], cuts)
        done = stop
    return pieces + old[done:]


def _runs(
    document: Document, pieces: list[Piece], splices: list[Splice]
) -> Iterator[tuple[int, int, list[Splice]]]:
    """Splices that are close together, with the range of pieces around them."""

    def place(offset: int, earliest: int) -> int:
        piece = document.pieces.at(offset)
        return pieces.index(piece, earliest) if piece else 0

    first = last = reached = 0
    run: list[Splice] = []
    for splice in splices:
        if not reached <= splice.start <= splice.end <= len(document.pieces):
            raise ValueError(f"splices overlap or run over at {splice.start}")  # untranslated
        start = place(splice.start, last)
        if run and start - _MARGIN > last + _MARGIN:
            yield first, last + _MARGIN + 1, run
            run = []
        first = first if run else max(0, start - _MARGIN)
        last, reached = place(splice.end, start), splice.end
        run.append(splice)
    if run:
        yield first, min(len(pieces), last + _MARGIN + 1), run


def _scanned(pieces: list[Piece], splices: list[Splice], offset: int) -> list[tuple[str, str]]:
    text = "".join([piece.source + piece.gap for piece in pieces])
    stretches: list[str] = []
    reached = 0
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
