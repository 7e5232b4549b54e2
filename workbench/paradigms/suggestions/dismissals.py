"""Comments that dismiss a suggestion for good. They travel with the file, and lttoolbox skips them.

    <!-- dix-suggest 1: dismiss paradigm cat (n), dog (n) -->
    <!-- dix-suggest 1: dismiss merge house__n, beer__n -->

The 1 is the version of this format. A comment lists the words or paradigms that are to stay as they are,
since the name of a suggested paradigm changes as words come and go.
"""

import html
import re
from collections import defaultdict

from workbench.dix import layout
from workbench.dix.document import Document, Splice
from workbench.dix.pieces import Piece
from workbench.paradigms.suggestions.suggestion import Suggestion

_COMMENT = re.compile(r"<!--\s*dix-suggest 1:\s*dismiss\s+([a-z]+)\s(.*)-->", re.DOTALL).fullmatch
_UNSAFE = re.compile(r"[&,\t\r\n]|<(?=!)|(?<=-)-|\A\s|\s\Z")


def comments(document: Document) -> dict[Piece, re.Match[str]]:
    marked = (piece for piece in document.outline.rank if "dix-suggest" in piece.source)
    return {piece: found for piece in marked if (found := _COMMENT(piece.source))}


def dismissed(document: Document) -> defaultdict[str, list[set[str]]]:
    """For each kind of suggestion, the subjects of those that were dismissed."""
    subjects = defaultdict(list)
    for found in comments(document).values():
        subjects[found[1]].append({html.unescape(subject.strip()) for subject in found[2].split(",")})
    return subjects


def added(document: Document, suggestion: Suggestion) -> list[Splice]:
    subjects = (_UNSAFE.sub(lambda unsafe: f"&#{ord(unsafe[0])};", each) for each in suggestion.subjects)
    comment = f"dix-suggest 1: dismiss {suggestion.kind} {', '.join(subjects)}"  # untranslated
    return [layout.closing_comment(document, comment)]


def removed(document: Document) -> list[Splice]:
    return layout.removed(document, comments(document))
