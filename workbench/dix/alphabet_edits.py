"""The letters of `<alphabet>`: which are missing, and the splices that add and remove them."""

import html
import re
import unicodedata
from collections.abc import Iterable

from workbench.dix import layout, notation
from workbench.dix.document import Document, Splice
from workbench.dix.pieces import Piece
from workbench.dix.writer import xml_text
from workbench.errors import DixError
from workbench.messages import tr

_MARKS = re.compile(r"(\\.)|[+~#]")  # unescaped, they stand for elements
_WRITTEN = re.compile(r"<!--.*?-->|<[^<>]*>|(&#?\w+;|.)", re.DOTALL)


def character_name(character: str) -> str:
    return unicodedata.name(character, "").lower() or f"U+{ord(character):04X}"


def missing(document: Document) -> tuple[list[str], list[str]]:
    """What surface forms use and the alphabet lacks: letters and marks, and other characters."""
    return missing_among(used_characters(document.pieces), document)


def used_characters(pieces: Iterable[Piece]) -> set[str]:
    """In surface forms."""
    entries = (piece.entry for piece in pieces if piece.is_entry)
    parts = (part for entry in entries for part in entry.parts if part.kind != "re")
    sides = {part.right if part.kind == "par" else part.text for part in parts}
    return set(notation.letters(_MARKS.sub(r"\1", "\n".join(sides))))


def missing_among(characters: set[str], document: Document) -> tuple[list[str], list[str]]:
    used = sorted(characters - set(document.outline.alphabet))
    letters = [character for character in used if unicodedata.category(character)[0] in "LM"]
    others = [
        c for c in used if unicodedata.category(c)[0] not in "LM" and not c.isspace() and not c.isdecimal()
    ]
    return letters, others


def added(document: Document, typed: str) -> list[Splice]:
    """White space is taken to separate the letters."""
    known = set(document.outline.alphabet)
    new = xml_text("".join(c for c in dict.fromkeys(typed) if not c.isspace() and c not in known))
    if not new:
        return []
    tag = _sound_tag(document)
    if tag is None:
        return [layout.added_at_top_level(document, "alphabet", f"<alphabet>{new}</alphabet>")]
    if not document.outline.alphabet and "<!--" not in tag.source:
        return [layout.replaced(document, tag, f"<alphabet>{new}</alphabet>")]
    # lttoolbox reads no further than a comment.
    start = tag.source.index(">") + 1
    first_run = tag.source[start : tag.source.index("<", start)].rstrip()
    at = document.pieces.offset_of(tag) + start + len(first_run)
    return [Splice(at, at, new)]


def removed(document: Document, letters: Iterable[str]) -> list[Splice]:
    tag, unwanted = _sound_tag(document), set(letters)
    if tag is None:
        return []
    source = _WRITTEN.sub(lambda m: "" if m[1] and html.unescape(m[1]) in unwanted else m[0], tag.source)
    return [layout.replaced(document, tag, source)]


def _sound_tag(document: Document) -> Piece | None:
    tag = document.outline.tags.get("alphabet")
    if tag and tag.markup.fault:
        raise DixError(tr("The alphabet's XML has an error; mend it on the Source page first"))
    return tag
