"""The splices that add, change and delete entries and paradigm rows."""

from bisect import bisect_right
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import chain, islice, takewhile, zip_longest

from workbench.dix import layout
from workbench.dix.catalogue import folded
from workbench.dix.document import Document, Splice
from workbench.dix.entry import Entry
from workbench.dix.pieces import Piece
from workbench.dix.writer import Writer
from workbench.errors import DixError
from workbench.messages import tr

_NEIGHBOURS = 12


def writer_near(document: Document, piece: Piece) -> Writer:
    around = zip_longest(document.pieces.before(piece), document.pieces.after(piece))
    nearby = islice(filter(None, chain([piece], chain.from_iterable(around))), 4 * _NEIGHBOURS)
    sound = [other for other in nearby if other.is_entry and other.entry.parts]
    # Entries of another container may be indented differently, which shows if they span lines.
    fitting = [other for other in sound if other.container is piece.container or "\n" not in other.source]
    return Writer([other.source for other in fitting[:_NEIGHBOURS]])


def changed(document: Document, piece: Piece, entry: Entry) -> Splice:
    return layout.replaced(document, piece, writer_near(document, piece).changed(piece.source, entry))


def added(
    document: Document, container: Piece, entries: Sequence[Entry], after: Piece | None = None
) -> Splice:
    """New entries below another, or at the end of a paradigm or section."""
    after = after or next(reversed(document.entries_of(container)), None)
    sources = list(map(writer_near(document, after or container).new, entries))
    return (
        layout.inserted_after(document, after, sources)
        if after
        else layout.appended(document, container, sources)
    )


def added_in_order(document: Document, section: Piece, entry: Entry) -> Splice:
    return next(words_added_in_order(document, section, [[entry]], lambda _: document.entries_of(section)))


def words_added_in_order(
    document: Document,
    section: Piece,
    words: Iterable[Sequence[Entry]],
    users: Callable[[Entry], Iterable[Piece]],
) -> Iterator[Splice]:
    """Each word's entries, among those of its paradigms, after the one that precedes it in the alphabet.

    `users` gives at least the entries that have an entry's paradigms.
    """
    sorted_alike: dict[tuple[str, ...], list[Piece]] = {}
    unlike: list[Entry] = []
    for entries in sorted(words, key=lambda entries: _order(entries[0])):
        names, order = entries[0].paradigms, _order(entries[0])
        if tuple(names) not in sorted_alike:
            alike = (p for p in users(entries[0]) if p.container is section and p.entry.paradigms == names)
            sorted_alike[tuple(names)] = sorted(alike, key=lambda piece: _order(piece.entry))
        known = sorted_alike[tuple(names)]
        earlier = bisect_right(known, order, key=lambda piece: _order(piece.entry))
        if earlier:
            yield added(document, section, entries, _onward(document.pieces.after, known[earlier - 1], order))
        elif known:
            first = _onward(document.pieces.before, known[0], order)
            yield layout.inserted_before(
                document, first, list(map(writer_near(document, first).new, entries))
            )
        else:
            unlike += entries
    if unlike:
        yield added(document, section, unlike)


def _order(entry: Entry) -> str:
    return folded(entry.title)


def _onward(walk: Callable[[Piece], Iterator[Piece]], start: Piece, goal: str) -> Piece:
    """The furthest entry that the alphabet leads to from `start`, short of `goal`.

    So a section that is sorted by lemma, whatever the paradigm, stays sorted.
    """
    reached, last = start, _order(start.entry)
    for piece in takewhile(lambda piece: piece.container is start.container, walk(start)):
        if piece.is_entry:
            order = _order(piece.entry)
            if not min(last, goal) <= order <= max(last, goal):
                break
            reached, last = piece, order
    return reached


def main_section(document: Document) -> Piece:
    """Where a new word goes unless the user says otherwise."""
    sections = document.outline.sections
    if not sections:
        raise DixError(tr("The dictionary has no section to hold entries; add one first"))
    return min(
        sections, key=lambda tag: (tag.name != "main", tag.markup.attributes.get("type") != "standard")
    )
