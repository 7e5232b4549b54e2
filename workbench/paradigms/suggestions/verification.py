"""Find the pairs that splices would add or take away, before they are made.

Only entries that the splices change, or whose paradigms come to mean something else, are compared.
A pair counts as another one in another section or variant, or with another weight. Loops are
compared as written. Start reading at `changed_pairs`.
"""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import NamedTuple

from workbench.dix.document import Document, Splice
from workbench.dix.expansion import Form
from workbench.dix.outline import STRAY_ENTRIES
from workbench.dix.pieces import Piece
from workbench.effort import Checkpoint, heavy_work
from workbench.paradigms.suggestions.meanings import Meanings
from workbench.paradigms.suggestions.patterns import ANALYSED, BOTH, GENERATED, Patterns, Row, Table
from workbench.paradigms.suggestions.versions import Version

MOST_LISTED = 10_000
"""Of the pairs gained, and of those lost. One changed row can reach millions."""


_RESTRICTIONS = {BOTH: "", ANALYSED: "LR", GENERATED: "RL"}
_SLICE = 2000


class Difference(NamedTuple):
    """False if nothing changes. A pair that only stops being generated is lost with the restriction RL."""

    gained: list[Form]
    lost: list[Form]
    faults: tuple[str, ...] = ()
    """Errors that the splices would bring in, whether or not they cost a pair."""

    def __bool__(self) -> bool:
        return bool(self.gained or self.lost or self.faults)


def changed_pairs(
    document: Document, splices: Iterable[Splice], checkpoint: Checkpoint = lambda: None
) -> Difference:
    with heavy_work():
        patterns = Patterns(checkpoint)
        before = Meanings(Version.of(document), patterns)
        after = Meanings(Version.after(document, splices, checkpoint), patterns)
        checkpoint()
        reached = _reached(before, after, checkpoint)
        old, new = _touched(before, after.version, reached), _touched(after, before.version, reached)
        faults = _new_faults(before, after)
        return Difference(
            _listed(patterns, _absent(patterns, patterns.missing(new.rows.items(), old), before)),
            _listed(patterns, _absent(patterns, patterns.missing(old.rows.items(), new), after)),
            faults,
        )


def _reached(before: Meanings, after: Meanings, checkpoint: Checkpoint) -> set[Piece]:
    """Entries and rows that mention a tag or paradigm which is no longer what it was."""
    old, new = before.version, after.version
    symbols = old.outline.symbols, new.outline.symbols
    names = {name for name, _ in symbols[0].items() ^ symbols[1].items()}
    suspects = {
        tag.name
        for one, other in ((old, new), (new, old))
        for tags in one.outline.paradigms.values()
        for tag in tags
        if one.entries[tag] != other.entries.get(tag)
    }
    reached: set[Piece] = set()
    judged: set[str] = set()
    while names := names | {name for name in suspects if _has_changed(name, before, after)}:
        judged |= suspects
        suspects = set()
        for tag, piece in _mentioning(names, new, checkpoint):
            reached.add(piece)
            if tag.markup.name == "pardef" and tag.name not in judged:
                suspects.add(tag.name)
        names = set()
    return reached


def _has_changed(name: str, before: Meanings, after: Meanings) -> bool:
    old, new = (
        [(tag, side.mark(tag)) for tag in side.version.outline.paradigms.get(name, ())]
        for side in (before, after)
    )
    return old != new


def _mentioning(names: set[str], version: Version, checkpoint: Checkpoint) -> Iterator[tuple[Piece, Piece]]:
    """Entries with their containers, found in the source, so that no others need be parsed."""
    spelt = "|".join(re.escape(name).replace("\\ ", r"\s") for name in names)
    # Any name could hide behind a character reference.
    hint = re.compile(rf"""(?:n|sa)\s*=\s*["'](?:(?:{spelt})["']|[^<>&]*+&)""").search
    for tag in version.outline.containers:
        for pieces in _slices(version.entries[tag], checkpoint):
            yield from ((tag, piece) for piece in pieces if hint(piece.source))


def _touched(side: Meanings, other: Version, reached: set[Piece]) -> Table:
    rows = []
    for section in side.version.outline.sections:
        alike = set(other.entries.get(section, ())) - reached
        rows += side.rows([piece for piece in side.version.entries[section] if piece not in alike], section)
    return Table(rows)


def _absent(patterns: Patterns, pairs: Iterator[Row], side: Meanings) -> Iterator[Row]:
    """Those of the pairs that no entry gives, touched or not."""
    while batch := list(islice(pairs, MOST_LISTED)):
        surfaces, rows = _Surfaces({left for (left, _, _), _ in batch}), []
        for section in side.version.outline.sections:
            for pieces in _slices(side.version.entries[section], patterns.checkpoint):
                rows += side.rows(filter(surfaces.may_come_from, pieces), section)
        yield from patterns.missing(batch, Table(rows))


class _Surfaces:
    def __init__(self, forms: set[str]) -> None:
        self._onsets = {form[:end] for form in forms for end in range(len(form) + 1)}
        self._text = "\n".join(forms)

    def may_come_from(self, piece: Piece) -> bool:
        """Judged by the entry's own letters, so that its paradigms need not be read."""
        parts = piece.entry.parts
        if parts and parts[0].text not in self._onsets and parts[0].kind not in ("par", "re"):
            return False
        return all(part.text in self._text for part in parts if part.kind not in ("par", "re"))


def _slices(pieces: list[Piece], checkpoint: Checkpoint) -> Iterator[list[Piece]]:
    for start in range(0, len(pieces), _SLICE):
        checkpoint()
        yield pieces[start : start + _SLICE]


def _listed(patterns: Patterns, rows: Iterable[Row]) -> list[Form]:
    pairs: dict[tuple[str, str], int] = {}
    for left, right, directions in islice((p for row in rows for p in patterns.shown(row)), MOST_LISTED):
        pairs[left, right] = pairs.get((left, right), 0) | directions
    return [(left, right, _RESTRICTIONS[directions]) for (left, right), directions in pairs.items()]


def _new_faults(before: Meanings, after: Meanings) -> tuple[str, ...]:
    """A paradigm that only the new entries use may have had its faults all along."""
    for tag, rows in before.version.entries.items():
        if tag and tag.markup.name == "pardef" and not after.faults.keys().isdisjoint(rows):
            before.mark(tag)
    return tuple(_faults(after) - _faults(before))


def _faults(side: Meanings) -> Counter[str]:
    faults = Counter(side.faults.values())
    faults.update(fault.message for _, fault in side.version.outline.faults)
    faults[STRAY_ENTRIES.message] = len(side.version.entries[None])
    return faults
