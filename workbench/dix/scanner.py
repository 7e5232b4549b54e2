"""Cut source text into entries and the markup between them, whether or not it is well-formed.

Broken XML costs as little as it can: an unclosed entry ends at the next entry, paradigm or section,
and a comment that no `-->` closes before the next `<!--` ends with its line. Such a comment aside,
no cut depends on text more than two pieces ahead, which is what lets an edit be scanned locally.
"""

import re

_COMMENT = r"<!--(?:[^<-]++|-(?!->)|<(?!!--))*+-->"
_ATTRIBUTES = r"""(?:[^<>"'/]++|"[^<"]*+"|'[^<']*+'|["']|/(?!>))*+"""
_BOUNDARY = r"/?e(?![^ \t\r\n/><])|!--|/?(?:pardef|section|dictionary)"
IN_ENTRY = rf"[^<]*+(?:(?:<(?!{_BOUNDARY})|{_COMMENT})[^<]*+)*+"
ANY_PIECE = rf"""
    <e(?![^ \t\r\n/><]){_ATTRIBUTES}(?:/>|{IN_ENTRY}(?:</e[ \t\r\n]*+>)?)
  | {_COMMENT}
  | <!--[^\r\n]*+
  | <alphabet[ \t\r\n]*+>(?:[^<]++|{_COMMENT})*+(?:</alphabet[ \t\r\n]*+>)?
  | <!DOCTYPE[^<>\[]*+(?:\[(?:[^\]<]++|<[!?])*+\]?[ \t\r\n]*+)?>?
  | <{_ATTRIBUTES}(?:/?>)?
  | [^<]++
"""

PIECE = re.compile(rf"({ANY_PIECE})([ \t\r\n]*+)", re.VERBOSE)
"""A piece, and the white space after it."""

ENTRY_STARTS = frozenset(["<e", "<e ", "<e>", "<e/", "<e<", "<e\t", "<e\r", "<e\n"])
COMMENT_MARK = re.compile("<!--|-->")
_CLOSED_COMMENT = re.compile(_COMMENT)
_LINE_END = re.compile(r"\r\n?|\n")


def is_unclosed_comment(source: str) -> bool:
    return source.startswith("<!--") and not _CLOSED_COMMENT.fullmatch(source)


def count_lines(text: str) -> int:
    """How many line ends a text holds, in any style."""
    return len(_LINE_END.findall(text)) if "\r" in text else text.count("\n")


def line_start(text: str, line: int) -> int:
    """The offset after so many line ends."""
    ends = (match.end() for number, match in enumerate(_LINE_END.finditer(text), 1) if number == line)
    return next(ends, len(text)) if line else 0


def line_end_of(text: str) -> str:
    match = _LINE_END.search(text)
    return match[0] if match else "\n"
