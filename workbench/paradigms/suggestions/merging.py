"""Paradigms that give the same pairs, however they are written, and the splices that make them one."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from workbench.dix import layout, paradigm_edits, writer
from workbench.dix.attributes import use_of
from workbench.dix.document import Document, Splice
from workbench.dix.parser import parse_markup
from workbench.dix.pieces import Piece
from workbench.effort import Checkpoint, heavy_work
from workbench.paradigms.suggestions.meanings import PARAMETER, Meanings
from workbench.paradigms.suggestions.patterns import Patterns
from workbench.paradigms.suggestions.versions import Version

_COMMENT = re.compile(r"<!--.*?-->", re.DOTALL)
_SLICE = 2000


class Merge(NamedTuple):
    kept: str
    dropped: list[str]
    rows_saved: int


def same_paradigms(document: Document, checkpoint: Checkpoint = lambda: None) -> list[Merge]:
    """The most rows saved first. Each keeps its most used name."""
    with heavy_work():
        meanings = Meanings(Version.of(document), Patterns(checkpoint))
        rows = meanings.version.entries
        alike: dict[str, list[Piece]] = {}
        for tag in closed_paradigms(document):
            mark = meanings.mark(tag)
            if rows[tag] and not any(row in meanings.faults or _says_more(row) for row in rows[tag]):
                alike.setdefault(mark, []).append(tag)
        groups = [tags for tags in alike.values() if len(tags) > 1]
        uses = _uses(meanings.version.pieces if groups else [], checkpoint)
    first_users, merges = _first_users(document), []
    for tags in groups:
        kept = max(tags, key=lambda tag: uses[tag.name]).name
        merge = Merge(kept, [tag.name for tag in tags if tag.name != kept], 0)
        _, leaving = _definitions(document, merge, first_users)
        merges.append(merge._replace(rows_saved=sum(len(rows[tag]) for tag in leaving)))
    return sorted(merges, key=lambda merge: -merge.rows_saved)


def merged(document: Document, merges: Sequence[Merge]) -> list[Splice]:
    first_users = _first_users(document)
    splices, gone = [], []
    for merge in merges:
        staying, leaving = _definitions(document, merge, first_users)
        if staying.name != merge.kept:
            splices += paradigm_edits.with_values(document, staying.name, {"n": merge.kept})
        for tag in leaving:
            if comments := _comments_left(document, tag, staying, merge.kept):
                splices.append(Splice(*layout.span(document, tag), comments))
            else:
                gone.append(tag)
    names = {name: merge.kept for merge in merges for name in merge.dropped}
    renamed = _references_renamed(document, names, leaving_definitions(document, merges))
    return sorted([*splices, *layout.removed(document, gone), *renamed])


def leaving_definitions(document: Document, merges: Iterable[Merge]) -> set[Piece]:
    """The paradigms whose source the merges remove."""
    first_users = _first_users(document)
    return {tag for merge in merges for tag in _definitions(document, merge, first_users)[1]}


def closed_paradigms(document: Document) -> list[Piece]:
    """Those that are safe to rewrite: defined once, with sound start and end tags."""
    outline = document.outline
    tags = (tags[0] for tags in outline.paradigms.values() if len(tags) == 1)
    return [tag for tag in tags if tag.name and tag in outline.ends and not tag.markup.fault]


def _says_more(row: Piece) -> bool:
    """Whether a row holds something that its pairs do not show."""
    return use_of(row.entry) == "off" or bool(PARAMETER.search(row.source))


def _uses(pieces: list[Piece], checkpoint: Checkpoint) -> Counter[str]:
    uses = Counter[str]()
    for start in range(0, len(pieces), _SLICE):
        checkpoint()
        entries = (piece.entry for piece in pieces[start : start + _SLICE] if piece.is_entry)
        uses.update(name for entry in entries for name in entry.paradigms)
    return uses


def _first_users(document: Document) -> dict[str, int]:
    """For each name, the rank of the first container to use it, among those above the last paradigm."""
    outline, users = document.outline, dict[str, int]()
    last = max((outline.rank[tags[-1]] for tags in outline.paradigms.values()), default=-1)
    for tag in outline.containers:
        if outline.rank[tag] <= last:
            for row in document.entries_of(tag):
                if "<par" in row.source:
                    for name in row.entry.paradigms:
                        users.setdefault(name, outline.rank[tag])
    return users


def _definitions(
    document: Document, merge: Merge, first_users: Mapping[str, int]
) -> tuple[Piece, list[Piece]]:
    """The definition that stays, and those that go.

    It is the kept name's own, unless that stands too low for a user of another name, or is such a
    user itself. Then the earliest one takes the name: it is above every user, and needs none of the others.
    """
    rank = document.outline.rank
    tags = [paradigm_edits.definitions(document, name)[0] for name in (merge.kept, *merge.dropped)]
    too_low = any(first_users.get(name, len(rank)) <= rank[tags[0]] for name in merge.dropped)
    staying = min(tags, key=rank.__getitem__) if too_low else tags[0]
    return staying, [tag for tag in tags if tag is not staying]


def _comments_left(document: Document, leaving: Piece, staying: Piece, kept: str) -> str:
    """What takes the place of a paradigm that has comments of its own."""
    source, other = (document.pieces.slice(*layout.span(document, tag)) for tag in (leaving, staying))
    comments = [comment for comment in _COMMENT.findall(source) if comment not in other]
    heading = re.sub("-(?=-)", "- ", f" From {leaving.name}, merged into {kept}: ")  # untranslated
    return layout.new_line(document, leaving).join([f"<!--{heading}-->", *comments]) if comments else ""


def _references_renamed(document: Document, names: Mapping[str, str], gone: set[Piece]) -> Iterator[Splice]:
    for piece in document.pieces:
        if not piece.is_entry or piece.container in gone:
            continue
        if piece.entry.fault or not names.keys().isdisjoint(piece.entry.paradigms):
            offset = document.pieces.offset_of(piece)
            for child in writer.children(piece.source):
                start_tag = child[0].removesuffix("</par>")
                if child[1] == "par" and (new := names.get(parse_markup(start_tag).attributes.get("n", ""))):
                    start, end = child.span()
                    yield Splice(offset + start, offset + end, writer.with_attributes(child[0], {"n": new}))
