"""Splices that put source in or take it out, with the line breaks and indents found around it."""

import re
from collections.abc import Iterable, Sequence
from itertools import takewhile

from workbench.dix.document import Document, Splice
from workbench.dix.pieces import Piece
from workbench.errors import DixError
from workbench.messages import tr

_LAST_LINE = re.compile(r"(?:\r\n|\r|\n)[ \t]*\Z")
_ORDER = ("alphabet", "sdefs", "pardefs", "section")


def _breaks(gap: str) -> bool:
    return "\n" in gap or "\r" in gap


def span(document: Document, piece: Piece) -> tuple[int, int]:
    """Where a piece stands; for a start tag, the whole element."""
    last = document.outline.ends.get(piece, piece)
    return document.pieces.offset_of(piece), document.pieces.offset_of(last) + len(last.source)


def replaced(document: Document, piece: Piece, source: str) -> Splice:
    start = document.pieces.offset_of(piece)
    return Splice(start, start + len(piece.source), source)


def gap_before(document: Document, piece: Piece) -> str:
    previous = next(document.pieces.before(piece), None)
    return previous.gap if previous else ""


def new_line(document: Document, piece: Piece) -> str:
    """The line break and indent that start a piece's line; "" if it shares the line."""
    found = _LAST_LINE.search(gap_before(document, piece))
    return found[0] if found else ""


def deeper(document: Document, line: str) -> str:
    """A line break and indent, one level further in."""
    tags = [
        tag for name, tag in document.outline.tags.items() if name in ("pardefs", "pardef", "sdefs", "sdef")
    ]
    indents = sorted({new_line(document, tag).lstrip("\r\n") for tag in tags}, key=len)
    unit = indents[1].removeprefix(indents[0]) if len(indents) > 1 else "".join(indents)
    return line + (unit or "  ") if line else ""


def inner_line(document: Document, parent: Piece) -> str:
    """How a child of an element would start its line."""
    last = _last_child(document, parent)
    if last:
        return new_line(document, last)
    line = new_line(document, parent)
    if not line and parent.markup.name == "dictionary":
        line = document.line_end_near(0)
    return deeper(document, line)


def trailing_comments(document: Document, piece: Piece) -> list[Piece]:
    """Those that follow a piece on its line, and so speak of it."""
    line = [piece]
    for following in () if _breaks(piece.gap) else document.pieces.after(piece):
        if _breaks(line[-1].gap) or not _is_comment(following):
            break
        line.append(following)
    return line[1:]


def inserted_after(document: Document, sibling: Piece, sources: Sequence[str]) -> Splice:
    last = document.outline.ends.get(sibling, sibling)
    last = [last, *trailing_comments(document, last)][-1]
    line = new_line(document, sibling)
    before = gap_before(document, sibling)
    spaced = min(before.count("\n"), last.gap.count("\n")) > 1
    separator = line.rstrip(" \t") * spaced + line if line else before
    at = document.pieces.offset_of(last) + len(last.source)
    return Splice(at, at, "".join(separator + source for source in sources))


def inserted_before(document: Document, sibling: Piece, sources: Sequence[str]) -> Splice:
    """Goes above any comment that introduces the sibling, if it is an element with children."""
    first = sibling
    if sibling in document.outline.ends:
        for earlier in takewhile(_is_comment, document.pieces.before(sibling)):
            first = earlier if new_line(document, earlier) else first
    at = document.pieces.offset_of(first)
    before = gap_before(document, first)
    line = new_line(document, first)
    separator = line.rstrip(" \t") * (before.count("\n") > 1) + line if line else before
    return Splice(at, at, "".join(source + separator for source in sources))


def appended(document: Document, parent: Piece, sources: Sequence[str]) -> Splice:
    """New last children of an element."""
    if last := _last_child(document, parent):
        return inserted_after(document, last, sources)
    line = inner_line(document, parent)
    body = "".join(line + source for source in sources)
    start = document.pieces.offset_of(parent)
    end = start + len(parent.source)
    if parent.markup.kind == "empty":
        closing = f"{new_line(document, parent)}</{parent.markup.name}>"
        return Splice(start, end, parent.source[:-2].rstrip() + ">" + body + closing)
    return Splice(end, end, body + ("" if parent.gap else new_line(document, parent)))


def appended_to(document: Document, group: str, sources: Sequence[str]) -> Splice:
    """New last children of `sdefs` or `pardefs`, which is added if the dictionary has none."""
    if group in document.outline.tags:
        return appended(document, document.outline.tags[group], sources)
    line = inner_line(document, root(document))
    body = "".join(deeper(document, line) + source for source in sources)
    return added_at_top_level(document, group, f"<{group}>{body}{line}</{group}>")


def added_at_top_level(document: Document, name: str, source: str) -> Splice:
    tags = document.outline.tags
    later = next((tags[other] for other in _ORDER[_ORDER.index(name) + 1 :] if other in tags), None)
    return (
        inserted_before(document, later, [source]) if later else appended(document, root(document), [source])
    )


def root(document: Document) -> Piece:
    if "dictionary" not in document.outline.tags:
        raise DixError(tr("The file has no <dictionary> element; mend it on the Source page first"))
    return document.outline.tags["dictionary"]


def closing_comment(document: Document, text: str) -> Splice:
    """At the end of the dictionary, where no line number changes."""
    if (parent := root(document)) not in document.outline.ends:
        raise DixError(tr("The dictionary is not closed; mend it on the Source page first"))
    return appended(document, parent, [f"<!-- {text} -->"])


def removed(document: Document, pieces: Iterable[Piece], with_comments: bool = False) -> list[Splice]:
    """Whole elements go, with their lines if they have them to themselves."""
    spans = []
    for piece in pieces:
        last = document.outline.ends.get(piece, piece)
        if with_comments:
            last = [last, *trailing_comments(document, last)][-1]
        start, end = document.pieces.offset_of(piece), span(document, last)[1]
        before, after = gap_before(document, piece), last.gap
        if _breaks(before) and not _breaks(after):
            spans.append((start, end + len(after)))
        elif before.count("\n") > after.count("\n"):  # keep the blank line that starts a group
            spans.append((start - len(new_line(document, piece)), end))
        else:
            spans.append((start - len(before), end))
    splices: list[Splice] = []
    for start, end in sorted(spans):
        if splices and start < splices[-1].end:
            start = splices.pop().start
        splices.append(Splice(start, end, ""))
    return splices


def _is_comment(piece: Piece) -> bool:
    return not piece.is_entry and piece.markup.kind == "comment"


def _last_child(document: Document, parent: Piece) -> Piece | None:
    outline = document.outline
    if parent not in outline.ends:
        return next(reversed(document.entries_of(parent)), None)
    starts = {end: start for start, end in outline.ends.items()}
    for piece in takewhile(lambda piece: piece is not parent, document.pieces.before(outline.ends[parent])):
        if piece.is_entry or piece.markup.kind not in ("comment", "text"):
            return starts.get(piece, piece)
    return None
