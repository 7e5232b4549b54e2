"""Map between the source and a text widget, which has one kind of line end and counts UTF-16 units."""

import re

from workbench.dix.document import Document, Splice

_LINE_END = re.compile(r"\r\n?")
_UNSHOWABLE = re.compile(
    r"[\0\u2028\u2029\ufdd0\ufdd1\ufffe\ufeff\ud800-\udfff]"
)  # a widget would act on these
_ASTRAL = re.compile("[\U00010000-\U0010ffff]")
_WIDE = re.compile("\r\n|[\U00010000-\U0010ffff]")


def displayed(source: str) -> str:
    return _UNSHOWABLE.sub("\ufffd", _LINE_END.sub("\n", source))


def width(source: str) -> int:
    """How many positions a widget gives to some source."""
    return len(source) - source.count("\r\n") + len(_ASTRAL.findall(source))


def position_of(document: Document, offset: int) -> tuple[int, int]:
    """The line, from 1, and the position in it."""
    line = document.pieces.line_at(offset)
    return line, width(document.pieces.slice(document.pieces.line_start(line), offset))


def offset_at(document: Document, line: int, column: int) -> int:
    return _advanced(document, document.pieces.line_start(line), column)


def splice_for(document: Document, line: int, column: int, removed: int, inserted: str) -> Splice:
    """The splice for a widget's change. What the widget reports as replaced by itself is left alone."""
    start = offset_at(document, line, column)
    old = displayed(document.pieces.slice(start, _advanced(document, start, removed)))
    head = _shared(old, inserted)
    tail = _shared(old[head:][::-1], inserted[head:][::-1])
    start = _advanced(document, start, width(old[:head]))
    end = _advanced(document, start, width(old[head : len(old) - tail]))
    text = inserted[head : len(inserted) - tail]
    return Splice(start, end, text.replace("\n", document.line_end_near(start)) if "\n" in text else text)


def _shared(one: str, other: str) -> int:
    """The length of a common start."""
    return next((at for at, (a, b) in enumerate(zip(one, other)) if a != b), min(len(one), len(other)))


def _advanced(document: Document, offset: int, positions: int) -> int:
    length = positions
    for wide in _WIDE.finditer(document.pieces.slice(offset, offset + 2 * positions)):
        if wide.start() >= length:
            break
        length += 1 if wide[0] == "\r\n" else -1
    return min(offset + length, len(document.pieces))
