"""Comments that silence a finding or a kind. They travel with the file, and lttoolbox skips them.

    <!-- dix-check 1: silence unused-tag -->
    <!-- dix-check 1: silence lemma-mismatch ir -->

The 1 is the version of this format. A finding is named by its subject and not by its line, so it stays
silent when it moves.
"""

import html
import re
from collections.abc import Iterator
from typing import NamedTuple

from workbench.dix import layout
from workbench.dix.document import Document, Splice
from workbench.dix.pieces import Piece

_COMMENT = re.compile(r"<!--\s*dix-check 1:\s*silence\s+([a-z-]+?)(?:\s(.*?))?-->", re.DOTALL).fullmatch
_UNSAFE = re.compile(r"&|<(?=!)|(?<=-)-")


class Silence(NamedTuple):
    code: str
    subject: str = ""
    """Empty for the whole kind."""


def subject_of(*words: str) -> str:
    """In a form that survives being written in a comment."""
    return " ".join("".join(c if c.isprintable() else " " for c in " ".join(words)).split()) or "dictionary"


def silences(document: Document) -> Iterator[tuple[Piece, Silence]]:
    for piece in document.outline.rank:
        if "dix-check" in piece.source and (found := _COMMENT(piece.source)):
            yield piece, Silence(found[1], " ".join(html.unescape(found[2] or "").split()))


def added(document: Document, silence: Silence) -> list[Splice]:
    if any(silence == known for _, known in silences(document)):
        return []
    subject = _UNSAFE.sub(lambda unsafe: f"&#{ord(unsafe[0])};", silence.subject)
    comment = f"dix-check 1: silence {silence.code} {subject}".rstrip()  # untranslated
    return [layout.closing_comment(document, comment)]
