"""What a dictionary's content says about how to try it: its kind, and the variants that it has."""

from collections import Counter
from itertools import islice
from typing import Literal

from workbench.dix import notation
from workbench.dix.document import Change, Document
from workbench.dix.entry import Entry
from workbench.dix.pieces import Piece
from workbench.effort import Checkpoint

Kind = Literal["monolingual", "bilingual", "post-generation"]
VARIANT_ATTRIBUTES = ("v", "alt", "vl", "vr")

_EVIDENCE: tuple[Kind, ...] = ("bilingual", "monolingual", "post-generation")
"""Tags on the left outrank tags on the right, which outrank `<a/>`: monolingual entries use that too."""
_SAMPLED_CHARACTERS = 30_000
_SAMPLED_PIECES_OF_A_PARADIGM = 4
_PIECES_AT_ONCE = 2000


def kind_of(document: Document, checkpoint: Checkpoint = lambda: None) -> Kind:
    """By a vote among a few hundred entries, spread over the text."""
    sections = set(document.outline.sections)
    sample = islice(document.pieces, 0, None, len(document.pieces) // _SAMPLED_CHARACTERS + 1)
    votes: Counter[Kind] = Counter()
    for piece in sample:
        checkpoint()
        if piece.is_entry and piece.container in sections:
            signs = _signs(document, piece.entry)
            votes.update([kind for kind in _EVIDENCE if kind in signs][:1])
    return votes.most_common(1)[0][0] if votes else "monolingual"


def _signs(document: Document, entry: Entry) -> set[Kind]:
    """Looks into paradigms only until it has seen a tag."""
    signs: set[Kind] = set()
    entries, seen = [entry], set()
    for each in entries:  # grows as it is read
        for left, right in (part.sides for part in each.parts if part.kind not in ("par", "re")):
            if notation.tags(left):
                signs.add("bilingual")
            elif notation.tags(right):
                signs.add("monolingual")
            elif "~" in notation.TOKEN.findall(left):
                signs.add("post-generation")
        if signs - {"post-generation"}:
            break
        for name in each.paradigms:
            if name not in seen and name in document.outline.paradigms:
                seen.add(name)
                tag = document.outline.paradigms[name][0]
                rows = islice(document.pieces.after(tag), _SAMPLED_PIECES_OF_A_PARADIGM)
                entries += [row.entry for row in rows if row.is_entry and row.container is tag]
    return signs


class Variants:
    """The values of `v`, `alt`, `vl` and `vr` in use, kept in step with the document."""

    def __init__(self, document: Document) -> None:
        self._unread = list(document.pieces)
        self._marked: dict[Piece, list[tuple[str, str]]] = {}
        document.listeners.append(self._note)

    def _note(self, change: Change) -> None:
        self._unread += change.touched

    def counts(self, checkpoint: Checkpoint) -> dict[str, dict[str, int]]:
        """For each attribute that occurs, how many entries and rows have each value."""
        while self._unread:
            checkpoint()
            for piece in self._unread[-_PIECES_AT_ONCE:]:
                self._read(piece)
            del self._unread[-_PIECES_AT_ONCE:]
        counts: dict[str, dict[str, int]] = {}
        tally = Counter(mark for marks in self._marked.values() for mark in marks)
        for (attribute, value), number in sorted(tally.items()):
            counts.setdefault(attribute, {})[value] = number
        return counts

    def _read(self, piece: Piece) -> None:
        self._marked.pop(piece, None)
        if piece.is_entry and piece.block and (attributes := piece.entry.attributes):
            marks = [
                (name, value) for name in VARIANT_ATTRIBUTES for value in attributes.get(name, "").split()
            ]
            if marks:
                self._marked[piece] = marks
