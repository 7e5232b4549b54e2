"""The text of a grammar: coloured, with its faults underlined, completing tags and pattern names."""

import re
from bisect import bisect_left

from pygments.token import Comment, Error, Keyword, Name, Number, String
from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QColor, QKeyEvent, QResizeEvent, QTextCharFormat, QTextCursor
from PySide6.QtWidgets import QApplication, QPlainTextEdit, QTextEdit

from workbench.dix import display
from workbench.dix.tag_descriptions import describe_tag, tags_starting
from workbench.gui.session import Session
from workbench.gui.styled_text import Run, format_range
from workbench.gui.theme import colours, fixed_font
from workbench.gui.widgets.marks import severity_mark
from workbench.gui.widgets.source_margin import Margin
from workbench.gui.widgets.suggestions import Offer, Suggestions
from workbench.messages import tr
from workbench.sentences.grammar import WORD
from workbench.sentences.lexer import GrammarLexer
from workbench.sentences.rule import Fault

_STYLES = {
    Comment: Run("", "muted"),
    Keyword: Run("", "accent", True),
    Name.Class: Run("", "", True),
    Name.Tag: Run("", "accent"),
    Name.Variable: Run("", "warning"),
    Name.Function: Run("", "warning", True),
    Number: Run("", "warning"),
    String.Other: Run("", "value"),
    Error: Run("", "error"),
}
_MAX_COLOURED = 2_000
"""Characters of a line."""
_MAX_UNDERLINED = 200
_OPEN_TAG = re.compile(r"<!?(?:[^<>\s]*(?:\||:=))?([^<>\s|!{]*)$")
_OPEN_NAME = re.compile(rf"@({WORD}|)$")


class _FaultMargin(Margin):
    def _mark_problems(self) -> None:
        """The dictionary's problems have no place here."""

    def mark(self, faults: list[Fault]) -> None:
        self.messages = {fault.line: [fault.message] for fault in faults}
        self._marks = dict.fromkeys(self.messages, severity_mark("error"))
        self.update()


class GrammarEditor(QPlainTextEdit):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session, self._lexer = session, GrammarLexer()
        self.patterns: list[str] = []
        self._faults: list[Fault] = []
        self._style = 0
        self.setObjectName("grammar")
        self.setAccessibleName(tr("Grammar"))
        self.setFrameShape(QPlainTextEdit.Shape.NoFrame)
        self.setTabChangesFocus(True)
        option = self.document().defaultTextOption()
        option.setTextDirection(Qt.LayoutDirection.LeftToRight)
        self.document().setDefaultTextOption(option)
        self._margin = _FaultMargin(self, session)
        self._suggestions = Suggestions[str](self, self._complete, self._describe)
        self._soon = QTimer(self, singleShot=True, interval=0)
        self._soon.timeout.connect(self._colour)
        self.updateRequest.connect(lambda: self._soon.start())
        self.cursorPositionChanged.connect(self._suggestions.close)

    @property
    def source(self) -> str:
        return self.document().toRawText().replace("\u2029", "\n")  # with its no-break spaces

    @property
    def line(self) -> int:
        return self.textCursor().blockNumber() + 1

    @property
    def can_undo(self) -> bool:
        return self.document().isUndoAvailable()

    @property
    def can_redo(self) -> bool:
        return self.document().isRedoAvailable()

    def restyle(self) -> None:
        self.setFont(fixed_font(QApplication.font()))
        self._style += 1
        self._margin.fit()
        self.show_faults(self._faults)
        self._soon.start()

    def replace_all(self, text: str) -> None:
        """As a step that can be undone."""
        line, cursor = self.line, QTextCursor(self.document())
        cursor.select(QTextCursor.SelectionType.Document)
        cursor.insertText(text)
        self.go_to(line)

    def add_rule(self, rule: str) -> None:
        source, cursor = self.source, QTextCursor(self.document())
        lead = "" if not source or source.endswith("\n\n") else "\n" if source.endswith("\n") else "\n\n"
        cursor.movePosition(QTextCursor.MoveOperation.End)
        cursor.insertText(lead + rule)
        self.go_to(self.blockCount() - 1)

    def go_to(self, line: int, column: int = 1) -> None:
        self.setTextCursor(self._cursor_at(line, column))
        self.centerCursor()

    def _cursor_at(self, line: int, column: int) -> QTextCursor:
        block = self.document().findBlockByNumber(max(1, min(line, self.blockCount())) - 1)
        cursor = QTextCursor(block)
        cursor.setPosition(block.position() + display.width(block.text()[: column - 1]))
        return cursor

    def show_faults(self, faults: list[Fault]) -> None:
        self._faults = faults
        self._margin.mark(faults)
        first = max(0, bisect_left(faults, self.line, key=lambda fault: fault.line) - _MAX_UNDERLINED // 2)
        self.setExtraSelections([self._underline(fault) for fault in faults[first : first + _MAX_UNDERLINED]])

    def _underline(self, fault: Fault) -> QTextEdit.ExtraSelection:
        cursor = self._cursor_at(fault.line, fault.column)
        end = self._cursor_at(fault.line, fault.column + fault.length).position()
        if end == cursor.position():  # something is missing at the end of the line
            end = max(cursor.block().position(), end - 1)
        cursor.setPosition(end, QTextCursor.MoveMode.KeepAnchor)
        style = QTextCharFormat()
        style.setUnderlineStyle(QTextCharFormat.UnderlineStyle.WaveUnderline)
        style.setUnderlineColor(QColor(colours().error))
        style.setBackground(QColor(colours().notice))
        selection = QTextEdit.ExtraSelection()
        selection.cursor, selection.format = cursor, style
        return selection

    def _colour(self) -> None:
        """Only the lines in sight, so that a long grammar opens at once."""
        block = self.firstVisibleBlock()
        for _ in range(self.viewport().height() // self.fontMetrics().height() + 2):
            if not block.isValid():
                return
            text = block.text()[:_MAX_COLOURED]
            if block.userState() != (mark := hash((text, self._style, block.revision())) & 0x7FFFFFFF):
                block.setUserState(mark)
                block.layout().setFormats(
                    [
                        format_range(display.width(text[:at]), display.width(value), _STYLES[kind])
                        for at, kind, value in self._lexer.get_tokens_unprocessed(text)
                        if kind in _STYLES
                    ]
                )
                self.document().markContentsDirty(block.position(), block.length())
            block = block.next()

    def _around_cursor(self) -> tuple[str, str]:
        cursor = self.textCursor()
        text = cursor.block().text()
        cursor.setPosition(cursor.block().position(), QTextCursor.MoveMode.KeepAnchor)
        return cursor.selectedText(), text[len(cursor.selectedText()) :]

    def _offer(self, before: str) -> Offer:
        if tag := _OPEN_TAG.search(before):
            return Offer(tag.start(1), tags_starting(self._session.document, tag[1]))
        if name := _OPEN_NAME.search(before):
            return Offer(name.start(), [f"@{each}" for each in self.patterns if each.startswith(name[1])])
        return Offer(0, [])

    def _describe(self, choice: str) -> str:
        return tr("named pattern") if choice.startswith("@") else describe_tag(self._session.document, choice)

    def _suggest(self) -> None:
        before = self._around_cursor()[0]
        start, choices = self._offer(before)
        choices = sorted(choices, key=lambda choice: choice != before[start:])
        self._suggestions.offer(choices, self.cursorRect().translated(self.viewport().pos()))

    def _complete(self, choice: str) -> None:
        (before, after), cursor = self._around_cursor(), self.textCursor()
        begun = before[self._offer(before).start :]
        cursor.setPosition(cursor.position() - display.width(begun), QTextCursor.MoveMode.KeepAnchor)
        cursor.insertText(choice if choice.startswith("@") or after.startswith((">", "|")) else f"{choice}>")

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Space and event.modifiers() == Qt.KeyboardModifier.ControlModifier:
            self._suggest()
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.insertPlainText("\n")  # with Shift, Qt would put in a line separator
            self.ensureCursorVisible()
        else:
            super().keyPressEvent(event)
            if event.text() and (event.text().isprintable() or event.key() == Qt.Key.Key_Backspace):
                self._suggest()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._margin.fit()
