"""Rich text whose links are reached by the arrow keys. With Qt's own keys, Tab would visit them all."""

from typing import NamedTuple

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QFocusEvent, QKeyEvent, QTextCursor
from PySide6.QtWidgets import QTextBrowser, QWidget

_Key = Qt.Key
_STANDING_OUT = "selection-background-color: palette(link); selection-color: palette(base)"
"""The usual colour of a selection is also that of a first tag."""


class _Link(NamedTuple):
    start: int
    end: int
    target: str
    row: int
    """Of its table."""


class LinkBrowser(QTextBrowser):
    """Enter emits `anchorClicked`, as a click does."""

    def __init__(self) -> None:
        super().__init__()
        self.setOpenLinks(False)
        self.setStyleSheet(_STANDING_OUT)
        self._html = ""
        self._current: int | None = None  # the number of the link that the keyboard is on

    def show_html(self, html: str) -> None:
        """Keeps the scroll position, and the keyboard's place."""
        if html != self._html:  # most edits change nothing here
            scrolled, self._html = self.verticalScrollBar().value(), html
            self.setHtml(html)
            if self.hasFocus() and self._current is not None:
                self._go(self._anchors(), self._current)
            self.verticalScrollBar().setValue(scrolled)

    def forget_place(self) -> None:
        self._current = None

    def _anchors(self) -> list[_Link]:
        links: list[_Link] = []
        block = self.document().begin()
        while block.isValid():
            table = QTextCursor(block).currentTable()
            row = table.cellAt(block.position()).row() if table else -1
            for span in block.textFormats():
                if target := span.format.anchorHref():
                    start = block.position() + span.start
                    end = start + span.length
                    if links and links[-1].target == target:  # one link can have several colours
                        start = links.pop().start
                    links.append(_Link(start, end, target, row))
            block = block.next()
        return links

    def _go(self, links: list[_Link], number: int) -> None:
        if links:
            self._current = max(0, min(number, len(links) - 1))
            cursor = self.textCursor()
            cursor.setPosition(links[self._current].end)
            cursor.setPosition(links[self._current].start, QTextCursor.MoveMode.KeepAnchor)
            self.setTextCursor(cursor)

    def focusNextPrevChild(self, forward: bool) -> bool:
        return QWidget.focusNextPrevChild(self, forward)

    def focusInEvent(self, event: QFocusEvent) -> None:
        super().focusInEvent(event)
        if event.reason() in (Qt.FocusReason.TabFocusReason, Qt.FocusReason.BacktabFocusReason):
            self._go(self._anchors(), self._current or 0)
        elif event.reason() == Qt.FocusReason.MouseFocusReason:
            self.forget_place()
        elif self._current is not None:  # back from a dialog that a link opened
            self._go(self._anchors(), self._current)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        if self._current is not None and event.reason() != Qt.FocusReason.PopupFocusReason:
            cursor = self.textCursor()
            cursor.clearSelection()
            self.setTextCursor(cursor)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        plain = not event.modifiers() & ~Qt.KeyboardModifier.KeypadModifier
        links = self._anchors() if plain else []
        key, at = event.key(), min(self._current or 0, len(links) - 1)
        if links and key in (_Key.Key_Return, _Key.Key_Enter):
            if self._current is not None:
                self.anchorClicked.emit(QUrl(links[at].target))
        elif links and (to := _moved(links, at, key)) is not None:
            self._go(links, 0 if self._current is None else to)
        else:
            super().keyPressEvent(event)


def _moved(links: list[_Link], at: int, key: int) -> int | None:
    """Up and Down go to the first link of a row."""
    firsts = [n for n, link in enumerate(links) if not n or link.row != links[n - 1].row]
    moves: dict[int, int] = {
        _Key.Key_Left: at - 1,
        _Key.Key_Right: at + 1,
        _Key.Key_Up: max((n for n in firsts if links[n].row < links[at].row), default=at),
        _Key.Key_Down: next((n for n in firsts if n > at), at),
        _Key.Key_Home: 0,
        _Key.Key_End: len(links) - 1,
    }
    return moves.get(key)
