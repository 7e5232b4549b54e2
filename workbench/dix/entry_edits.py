"""The splices that add, change and delete entries and paradigm rows."""

from collections.abc import Sequence
from itertools import chain, islice, zip_longest

from workbench.dix import layout
from workbench.dix.document import Document, Splice
from workbench.dix.entry import Entry
from workbench.dix.pieces import Piece
from workbench.dix.writer import Writer
from workbench.errors import DixError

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
    """A new entry among those of its paradigm, after the one that precedes it in the alphabet."""
    last, title = entry.parts[-1:], entry.title.casefold()
    alike = [piece for piece in document.entries_of(section) if piece.entry.parts[-1:] == last]
    earlier = [piece for piece in alike if piece.entry.title.casefold() <= title]
    if alike and not earlier:
        return layout.inserted_before(document, alike[0], [writer_near(document, alike[0]).new(entry)])
    after = max(reversed(earlier), key=lambda piece: piece.entry.title.casefold(), default=None)
    return added(document, section, [entry], after)


def main_section(document: Document) -> Piece:
    """Where a new word goes unless the user says otherwise."""
    sections = document.outline.sections
    if not sections:
        raise DixError("The dictionary has no section to hold entries; add one first")
    return min(
        sections, key=lambda tag: (tag.name != "main", tag.markup.attributes.get("type") != "standard")
    )
