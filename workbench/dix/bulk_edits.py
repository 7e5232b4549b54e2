"""The splices that change many entries at once."""

import re
from collections.abc import Callable, Iterable, Iterator
from functools import cache

from workbench.dix import layout
from workbench.dix.document import Document, Splice
from workbench.dix.entry import Entry
from workbench.dix.entry_edits import writer_near
from workbench.dix.parser import parse_markup
from workbench.dix.pieces import Piece
from workbench.dix.writer import with_attributes


def changed(
    document: Document, pieces: Iterable[Piece], change: Callable[[Entry], Entry]
) -> Iterator[Splice]:
    """Entries with broken XML are left as they are."""
    block = writer = None
    for piece in pieces:
        if not piece.entry.fault and (entry := change(piece.entry)) != piece.entry:
            if writer is None or piece.block is not block:
                block, writer = piece.block, writer_near(document, piece)
            yield layout.replaced(document, piece, writer.changed(piece.source, entry))


def moved(document: Document, pieces: Iterable[Piece], section: Piece) -> list[Splice]:
    """To the end of a section, each with any comment on its line."""
    leaving = [piece for piece in pieces if piece.container is not section]
    if not leaving:
        return []
    lines = [[piece, *layout.trailing_comments(document, piece)] for piece in leaving]
    sources = ["".join(piece.source + piece.gap for piece in line).rstrip() for line in lines]
    return [
        *layout.removed(document, leaving, with_comments=True),
        layout.appended(document, section, sources),
    ]


def references_renamed(document: Document, element: str, old: str, new: str | None) -> Iterator[Splice]:
    """Every `<s>` or `<par>` of a name, in faulty entries too, but not in comments. None drops them.

    A tag is also named by the `sa` of a `<par>`.
    """
    start_tag = r"""<(?:s|par)\s(?:[^<>"']|"[^<"]*"|'[^<']*')*>"""
    tags = re.compile(rf"<!--.*?-->|({start_tag})(\s*</(?:s|par)\s*>)?", re.DOTALL)

    @cache
    def renamed(whole: str, tag: str | None, end: str | None) -> str:
        if not tag or (markup := parse_markup(tag)).fault:
            return whole
        if element == "s" and markup.name == "par" and markup.attributes.get("sa") == old:
            return with_attributes(tag, {"sa": new}) + (end or "")
        if markup.name != element or markup.attributes.get("n") != old:
            return whole
        return "" if new is None else with_attributes(tag, {"n": new}) + (end or "")

    for piece in document.pieces:
        if piece.is_entry and (old in piece.source or "&" in piece.source):
            source = tags.sub(lambda tag: renamed(*tag.group(0, 1, 2)), piece.source)
            if source != piece.source:
                yield layout.replaced(document, piece, source)
