"""Colour the visible lines with Pygments. The whole of a large file would take seconds."""

from collections.abc import Iterator
from functools import cache, lru_cache

from pygments.lexers.html import XmlLexer
from pygments.token import Comment, Error, Name, String, _TokenType
from PySide6.QtCore import QObject, QTimer
from PySide6.QtWidgets import QPlainTextEdit

from workbench.dix import display
from workbench.dix.scanner import PIECE
from workbench.gui.session import Session
from workbench.gui.styled_text import Run, format_range

_COLOURS = {
    Comment: "muted",
    Name.Tag: "accent",
    Name.Attribute: "warning",
    Name.Entity: "warning",
    String: "value",
    Error: "error",
}
_MAX_CHARACTERS = 50_000
_LEXER = XmlLexer()

Spans = list[tuple[int, int, str]]


@cache
def _colour(token: _TokenType) -> str:
    return next((colour for kind, colour in _COLOURS.items() if token[: len(kind)] == kind), "")


def _tokens(piece: str) -> Iterator[tuple[int, _TokenType, str]]:
    if piece.startswith("<!--"):  # closed or not
        yield 0, Comment, piece
    else:
        yield from _LEXER.get_tokens_unprocessed(piece)


@lru_cache(maxsize=500)
def _coloured_part(piece: str, start: int, end: int, column: int) -> tuple[list[Spans], int]:
    """The lines of a part that starts in a column, and the column where it ends.

    Kept, since a key changes only one of the pieces in sight.
    """
    lines: list[Spans] = [[]]
    for at, token, value in _tokens(piece):
        for number, text in enumerate(value[max(0, start - at) : max(0, end - at)].split("\n")):
            if number:
                lines.append([])
                column = 0
            width = display.width(text)
            if text and (colour := _colour(token)):
                lines[-1].append((column, width, colour))
            column += width
    return lines, column


def coloured_lines(before: str, text: str, after: str) -> list[Spans]:
    """For each line: start, length and colour. The rest of the first and last piece is context.

    Piece by piece, so that an unclosed quote or tag colours no more than its own entry.
    """
    lines: list[Spans] = [[]]
    column = 0
    for piece in PIECE.finditer(before + text + after):
        start = len(before) - piece.start()
        end = min(start + len(text), len(piece[0]))
        (first, *others), column = _coloured_part(piece[0], max(0, start), end, column)
        lines[-1:] = [lines[-1] + first, *others]
    return lines


class Highlighter(QObject):
    def __init__(self, view: QPlainTextEdit, session: Session) -> None:
        super().__init__(view)
        self._view, self._session = view, session
        self._done: tuple[int, int, int] | None = None
        self.busy = False
        self._soon = QTimer(self, singleShot=True, interval=0)
        self._soon.timeout.connect(self._highlight)
        view.updateRequest.connect(lambda: self._soon.start())

    def forget(self) -> None:
        self._done = None
        self._soon.start()

    def _highlight(self) -> None:
        view, pieces = self._view, self._session.document.pieces
        block = view.firstVisibleBlock()
        first = block.blockNumber() + 1
        count = min(
            view.viewport().height() // view.fontMetrics().height() + 2, view.blockCount() - first + 1
        )
        if self._done == (first, count, self._session.document.revision) or not view.isVisible():
            return
        self._done = first, count, self._session.document.revision
        start = pieces.line_start(first)
        end = min(pieces.line_start(first + count), start + _MAX_CHARACTERS)
        opening, closing = pieces.at(start), pieces.at(end)
        if not opening or not closing:
            return
        cuts = (
            pieces.offset_of(opening),
            start,
            end,
            max(end, pieces.offset_of(closing) + len(closing.source)),
        )
        texts = [display.displayed(pieces.slice(cuts[n], cuts[n + 1])) for n in range(3)]
        self.busy = True
        for spans in coloured_lines(*texts)[:count]:
            mark = hash((*spans, view.palette().cacheKey())) & 0x7FFFFFFF
            if block.userState() != mark or (spans and not block.layout().formats()):
                block.setUserState(mark)
                block.layout().setFormats(
                    [format_range(at, length, Run("", colour)) for at, length, colour in spans]
                )
                view.document().markContentsDirty(block.position(), block.length())
            block = block.next()
        self.busy = False
