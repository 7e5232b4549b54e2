"""Find and replace in the source text, and tell which name the cursor is in."""

import re
from html import unescape
from itertools import takewhile
from typing import NamedTuple

from workbench.dix.document import Document, Splice
from workbench.dix.pieces import Piece
from workbench.errors import DixError
from workbench.messages import tr

_NEARBY = 20_000  # characters
_NAME_BEGUN = re.compile(r"""<(s|par)\s[^<>]*?(?<=\s)n\s*=\s*(?:"([^"<]*)|'([^'<]*))\Z""")
_REFERENCE = re.compile(r"""<(s|par)\s[^<>]*?(?<=\s)n\s*=\s*(["'])(.*?)\2[^<>]*>""")


class Search(NamedTuple):
    text: str
    match_case: bool = False
    is_pattern: bool = False

    def _pattern(self) -> re.Pattern[str]:
        flags = re.MULTILINE | (re.NOFLAG if self.match_case else re.IGNORECASE)
        try:
            return re.compile(self.text if self.is_pattern else re.escape(self.text), flags)
        except (re.error, OverflowError) as error:
            raise DixError(tr("Not a regular expression: {error}", error=error)) from None

    def next(self, source: str, start: int) -> re.Match[str] | None:
        """Goes round at the end. Empty matches are passed over."""
        found = (match for at in (start, 0) for match in self._pattern().finditer(source, at) if match[0])
        return next(found, None)

    def previous(self, source: str, end: int) -> re.Match[str] | None:
        """Goes round at the start. Looks nearby first: a large file may hold a million matches."""
        return self._last_before(source, end) or self._last_before(source, len(source))

    def _last_before(self, source: str, end: int) -> re.Match[str] | None:
        nearby = source.rfind("\n", 0, max(0, end - _NEARBY)) + 1
        for start in dict.fromkeys([nearby, 0]):
            earlier = takewhile(lambda match: match.start() < end, self._pattern().finditer(source, start))
            if matches := [match for match in earlier if match[0]]:
                return matches[-1]
        return None

    def replaced(self, match: re.Match[str], replacement: str) -> Splice:
        try:
            return Splice(*match.span(), match.expand(replacement) if self.is_pattern else replacement)
        except (re.error, IndexError) as error:
            raise DixError(tr("The replacement does not fit the pattern: {error}", error=error)) from None

    def all_replaced(self, source: str, replacement: str) -> list[Splice]:
        return [self.replaced(match, replacement) for match in self._pattern().finditer(source) if match[0]]


def name_begun(before: str) -> tuple[str, str] | None:
    """If the text ends inside the name of `<s>` or `<par>`: that element, and the name so far."""
    match = _NAME_BEGUN.search(before[-300:])
    return (match[1], match[2] or match[3] or "") if match else None


def definition_at(document: Document, offset: int) -> Piece | None:
    """The `<sdef>` or `<pardef>` that the tag at a place refers to."""
    start = max(0, offset - 300)
    around = [
        m
        for m in _REFERENCE.finditer(document.pieces.slice(start, offset + 300))
        if m.start() <= offset - start <= m.end()
    ]
    if not around:
        return None
    element, name = around[-1][1], unescape(around[-1][3])
    if element == "s":
        return document.outline.symbols.get(name)
    return next(iter(document.outline.paradigms.get(name, ())), None)
