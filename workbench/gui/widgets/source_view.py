"""The source as editable text. Each change becomes a splice; the widget is never read back."""

import time
from collections.abc import Iterator

from PySide6.QtCore import QMimeData, Qt, QTimer, Signal
from PySide6.QtGui import QColor, QFocusEvent, QKeyEvent, QResizeEvent, QTextCursor, QTextFormat, QTextOption
from PySide6.QtWidgets import QPlainTextEdit, QTextEdit

from workbench.dix import display
from workbench.dix.document import Change
from workbench.gui.pacing import run_a_slice
from workbench.gui.session import Session
from workbench.gui.theme import colours
from workbench.gui.widgets.basics import undo_in_document
from workbench.gui.widgets.source_highlighter import Highlighter
from workbench.gui.widgets.source_margin import Margin
from workbench.messages import tr

_SLICE = 20_000  # characters
_MANY_SPLICES = 300
_PAUSE_SECONDS = 1.5
_BY_TAB = (Qt.FocusReason.TabFocusReason, Qt.FocusReason.BacktabFocusReason)


class SourceView(QPlainTextEdit):
    key_typed = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._following = self._typing = False
        self._slices: Iterator[None] | None = None
        self._wanted: tuple[int, int] | None = None  # a line and column to go to once it is there
        self._burst = (0, -1, 0.0)  # a run of typing: its number, where it has got to, and when
        self.setObjectName("source")
        self.setAccessibleName(tr("Source"))
        self.setAccessibleDescription(tr("Escape and then Tab leaves the text."))
        self.setFrameShape(QPlainTextEdit.Shape.NoFrame)
        self.setLineWrapMode(QPlainTextEdit.LineWrapMode.NoWrap)
        self.setUndoRedoEnabled(False)
        self.setReadOnly(True)
        self.setAcceptDrops(False)
        options = QTextOption(self.document().defaultTextOption())
        options.setTextDirection(Qt.LayoutDirection.LeftToRight)
        self.document().setDefaultTextOption(options)
        undo_in_document(self)
        self.highlighter = Highlighter(self, session)
        self.margin = Margin(self, session)
        self._timer = QTimer(self)
        self._timer.timeout.connect(self._fill_some)
        self.document().contentsChange.connect(self._on_typed)
        self.cursorPositionChanged.connect(self._mark_line)
        session.loaded.connect(self._invalidate)
        session.changed.connect(self._on_changed)

    @property
    def line(self) -> int:
        return self._wanted[0] if self._wanted else self.textCursor().blockNumber() + 1

    def offset(self, position: int) -> int:
        """The place in the document of a position in the widget."""
        block = self.document().findBlock(position)
        return display.offset_at(self._session.document, block.blockNumber() + 1, position - block.position())

    def position(self, offset: int) -> int:
        line, column = display.position_of(self._session.document, offset)
        return self.document().findBlockByNumber(line - 1).position() + column

    def go_to(self, line: int, column: int = 0) -> None:
        self._wanted = line, column
        if not self.isReadOnly() or (self._slices and self.blockCount() > line + 50):
            self._wanted = None
            block = self.document().findBlockByNumber(min(max(line, 1), self.blockCount()) - 1)
            cursor = QTextCursor(block)
            cursor.setPosition(block.position() + min(column, block.length() - 1))
            self.setTextCursor(cursor)
            self.centerCursor()

    # From the document to the widget

    def fill(self) -> None:
        """Start filling, if that is needed. All at once it would freeze the window for a second."""
        if self.isReadOnly() and not self._slices and self._session.ready:
            self._slices = self._filling()
            self._timer.start(0)

    def _invalidate(self) -> None:
        if not self.isReadOnly():
            self._wanted = self._wanted or (self.line, self.textCursor().positionInBlock())
        self.setReadOnly(True)
        self._slices = None
        self._timer.stop()
        if self.isVisible():
            self.fill()

    def _filling(self) -> Iterator[None]:
        cursor = QTextCursor(self.document())
        while not self.document().isEmpty():
            cursor.setPosition(max(0, self.document().characterCount() - 10 * _SLICE))
            cursor.movePosition(QTextCursor.MoveOperation.End, QTextCursor.MoveMode.KeepAnchor)
            cursor.removeSelectedText()
            yield
        pieces, start = self._session.document.pieces, 0
        self.margin.expect(pieces.line_at(len(pieces)))
        while start < len(pieces):
            text = pieces.slice(start, start + _SLICE)
            text = text[:-1] if text.endswith("\r") and len(text) > 1 else text  # keep \r\n together
            cursor.insertText(display.displayed(text))
            if not start:
                self.moveCursor(QTextCursor.MoveOperation.Start)
            start += len(text)
            yield

    def _fill_some(self) -> None:
        if not (self._slices and run_a_slice(self._slices)):
            self._timer.stop()
            self._slices = None
            self.setReadOnly(False)
            self.highlighter.forget()
        if self._wanted:
            self.go_to(*self._wanted)

    def _on_changed(self, change: Change) -> None:
        if (
            self.isReadOnly()
            or len(change.splices) > _MANY_SPLICES
            or max(len(s.text) for s in change.splices) > 20 * _SLICE
        ):
            self._invalidate()
            return
        if not self._typing:
            self._following = True
            cursor = QTextCursor(self.document())
            for splice, inverse in zip(change.splices, change.inverses):
                cursor.setPosition(start := self.position(inverse.start))
                cursor.setPosition(start + display.width(inverse.text), QTextCursor.MoveMode.KeepAnchor)
                cursor.insertText(display.displayed(splice.text))
            self._following = False
            if self.hasFocus():
                self.setTextCursor(cursor)
        pieces = self._session.document.pieces
        if self.blockCount() != pieces.line_at(len(pieces)):  # a lone \r has met a \n
            self._invalidate()

    # From the widget to the document

    def _on_typed(self, position: int, removed: int, added: int) -> None:
        if self.isReadOnly() or self._following or self.highlighter.busy:
            return
        cursor, block = QTextCursor(self.document()), self.document().findBlock(position)
        cursor.setPosition(position)
        cursor.setPosition(
            min(position + added, self.document().characterCount() - 1), QTextCursor.MoveMode.KeepAnchor
        )
        inserted = cursor.selectedText().replace("\u2029", "\n")
        document = self._session.document
        splice = display.splice_for(
            document, block.blockNumber() + 1, position - block.position(), removed, inserted
        )
        number, reached, when = self._burst
        one_key = len(splice.text) <= 1 and splice.end - splice.start <= 1 and "\n" not in inserted
        goes_on = one_key and reached in splice[:2] and time.monotonic() - when < _PAUSE_SECONDS
        self._burst = (
            number + (not goes_on),
            splice.start + len(splice.text) if one_key else -1,
            time.monotonic(),
        )
        self._typing = True
        self._session.edit(lambda: [splice], ("source", self._burst[0]))
        self._typing = False

    def focusInEvent(self, event: QFocusEvent) -> None:
        """Tab indents, but for someone who is only passing through it moves on."""
        self.setTabChangesFocus(event.reason() in _BY_TAB)
        super().focusInEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Backtab:
            self.setTabChangesFocus(True)
            self.focusPreviousChild()
            return
        if event.key() != Qt.Key.Key_Shift:
            self.setTabChangesFocus(event.key() == Qt.Key.Key_Escape)
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and not self.isReadOnly():
            before = self.textCursor().block().text()[: self.textCursor().positionInBlock()]
            self.insertPlainText("\n" + before[: len(before) - len(before.lstrip(" \t"))])
            self.ensureCursorVisible()
        else:
            revision = self._session.document.revision
            super().keyPressEvent(event)
            if self._session.document.revision != revision:
                self.key_typed.emit()

    def insertFromMimeData(self, source: QMimeData) -> None:
        self.insertPlainText(source.text())
        self.ensureCursorVisible()

    def createMimeDataFromSelection(self) -> QMimeData:
        """Qt's own copy turns no-break spaces into spaces."""
        data = QMimeData()
        data.setText(self.textCursor().selectedText().replace("\u2029", "\n"))
        return data

    # Looks

    def _mark_line(self) -> None:
        mark = QTextEdit.ExtraSelection()
        mark.format.setBackground(QColor(colours().panel))
        mark.format.setProperty(QTextFormat.Property.FullWidthSelection, True)
        cursor = self.textCursor()
        cursor.clearSelection()
        mark.cursor = cursor
        self.setExtraSelections([mark])

    def restyle(self) -> None:
        self.setTabStopDistance(4 * self.fontMetrics().horizontalAdvance(" "))
        self.highlighter.forget()
        self.margin.fit()
        self._mark_line()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self.margin.fit()
