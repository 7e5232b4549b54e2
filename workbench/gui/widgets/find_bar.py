"""Find and replace in the source."""

import re

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QTextCursor
from PySide6.QtWidgets import QCheckBox, QGridLayout, QWidget

from workbench.dix.source_search import Search
from workbench.errors import DixError
from workbench.gui.session import Session
from workbench.gui.widgets.basics import Refusal, button, field, label, row
from workbench.gui.widgets.source_view import SourceView
from workbench.messages import number, plural, tr


class FindBar(QWidget):
    def __init__(self, session: Session, view: SourceView) -> None:
        super().__init__()
        self._session, self._view = session, view
        self._text = field("find-text", tr("Find"), tr("Find"))
        self._replacement = field("replace-text", tr("Replace with"), tr("Replace with"))
        self._case, self._pattern = QCheckBox(tr("Match case")), QCheckBox(tr("Regular expression"))
        self._pattern.setObjectName("find-pattern")
        self._outcome = label(tone="muted")
        self._outcome.setObjectName("find-outcome")
        self._refusal = Refusal()
        finding = [
            button(tr("Next", "match"), "find-next", self.find_next),
            button(tr("Previous", "match"), "find-previous", self.find_previous),
        ]
        replacing = [
            button(tr("Replace"), "replace-one", self._replace),
            button(tr("Replace all"), "replace-all", self._replace_all),
        ]
        close = button(tr("Close"), "close-find", self._close, flat=True)
        grid = QGridLayout(self)
        grid.setContentsMargins(8, 6, 8, 6)
        for line, widgets in enumerate(([self._text, *finding], [self._replacement, *replacing])):
            for place, widget in enumerate(widgets):
                grid.addWidget(widget, line, place)
        grid.addLayout(row(self._case, self._pattern, None, close), 0, 3)
        grid.addLayout(row(self._outcome, self._refusal), 1, 3)
        grid.setColumnStretch(0, 1)
        grid.setColumnStretch(3, 1)
        QWidget.setTabOrder(self._text, self._replacement)
        for option in (self._case, self._pattern):
            option.clicked.connect(lambda: self._find(self._selection()[0]))
        self._text.textEdited.connect(lambda: self._find(self._selection()[0]))
        self._replacement.returnPressed.connect(self._replace)
        self.hide()

    def start(self, replacing: bool = False) -> None:
        selected = self._view.textCursor().selectedText()
        if selected and "\u2029" not in selected and not self._pattern.isChecked():
            self._text.setText(selected)
        self.show()
        editor = self._replacement if replacing and self._text.text() else self._text
        editor.setFocus()
        editor.selectAll()

    def _close(self) -> None:
        self.hide()
        self._view.setFocus()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self._close()
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and self._text.hasFocus():
            if event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
                self.find_previous()
            else:
                self.find_next()
        else:
            super().keyPressEvent(event)

    @property
    def _search(self) -> Search:
        return Search(self._text.text(), self._case.isChecked(), self._pattern.isChecked())

    def _selection(self) -> tuple[int, int]:
        cursor = self._view.textCursor()
        return self._view.offset(cursor.selectionStart()), self._view.offset(cursor.selectionEnd())

    def find_next(self) -> None:
        self._find(self._selection()[1])

    def find_previous(self) -> None:
        self._find(self._selection()[0], backwards=True)

    def _find(self, start: int, backwards: bool = False) -> re.Match[str] | None:
        if not self._text.text() or self._view.isReadOnly():
            self._say(tr("The source is still being read") if self._text.text() else "")
            return None
        try:
            match = (self._search.previous if backwards else self._search.next)(
                self._session.document.text, start
            )
        except DixError as error:
            self._say(refusal=str(error))
            return None
        if match:
            cursor = self._view.textCursor()
            cursor.setPosition(self._view.position(match.start()))
            cursor.setPosition(self._view.position(match.end()), QTextCursor.MoveMode.KeepAnchor)
            self._view.setTextCursor(cursor)
            self._view.centerCursor()
            wrapped = match.start() >= start if backwards else match.start() < start
            line = number(self._view.line)
            self._say(
                tr("Line {line}, after going round", line=line) if wrapped else tr("Line {line}", line=line)
            )
        else:
            self._say(refusal=tr("Not found"))
        return match

    def _replace(self) -> None:
        """The first press only shows what would be replaced, unless it is selected already."""
        selection = self._selection()
        match = self._find(selection[0])
        if match and match.span() == selection:
            if refusal := self._session.edit(
                lambda: [self._search.replaced(match, self._replacement.text())]
            ):
                self._say(refusal=refusal)
            else:
                self.find_next()

    def _replace_all(self) -> None:
        try:
            splices = self._search.all_replaced(self._session.document.text, self._replacement.text())
        except DixError as error:
            self._say(refusal=str(error))
            return
        self._session.edit(lambda: splices)
        if splices:
            self._say(plural(len(splices), "Replaced in {n} place", "Replaced in {n} places"))
        else:
            self._say(refusal=tr("Not found"))

    def _say(self, outcome: str = "", refusal: str = "") -> None:
        self._outcome.setText(outcome)
        self._outcome.setVisible(not refusal)
        self._refusal.say(refusal)
