"""The Source page: the XML itself, with completion of names and the way to their definitions."""

import re

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QMouseEvent, QTextCursor

from workbench.dix import display
from workbench.dix.document import Change
from workbench.dix.source_search import definition_at, name_begun
from workbench.dix.tag_descriptions import describe_tag, tags_starting
from workbench.dix.writer import quoted
from workbench.gui.dialogs.dialog import Dialog, form
from workbench.gui.pages.page import Page
from workbench.gui.session import Place, Session
from workbench.gui.widgets.basics import column, field
from workbench.gui.widgets.find_bar import FindBar
from workbench.gui.widgets.source_view import SourceView
from workbench.gui.widgets.suggestions import Suggestions
from workbench.messages import number, tr


class SourcePage(Page):
    name, title, manual = "source", tr("Source"), "source"

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.view = SourceView(session)
        self.find_bar = FindBar(session, self.view)
        self.suggestions = Suggestions[str](self.view, self._complete, self._describe)
        self.setLayout(column(self.view, self.find_bar, spacing=0))
        self.setFocusProxy(self.view)
        self.view.key_typed.connect(self.suggest)
        self.view.cursorPositionChanged.connect(self.suggestions.close)
        self.view.viewport().installEventFilter(self)

    def refresh(self) -> None:
        self.view.fill()

    def follow(self, change: Change) -> None:
        """The view follows by itself, in sight or not."""

    def place(self) -> Place:
        return Place(self.name, line=self.view.line)

    def show_place(self, place: Place) -> None:
        document = self.session.document
        if place.piece and place.piece.block:
            self.view.go_to(*display.position_of(document, document.pieces.offset_of(place.piece)))
        elif place.line:
            self.view.go_to(place.line)

    def find_text(self) -> None:
        self.find_bar.start()

    def ask_line(self) -> None:
        pieces = self.session.document.pieces
        last = pieces.line_at(len(pieces))
        line = field("line", tr("Line"), tr("1 to {last}", last=number(last)))

        def go() -> str:
            typed = re.sub(r"[\s,.]", "", line.text())  # thousands may be set apart
            if not typed.isdecimal() or not 1 <= int(typed) <= last:
                return tr("Give a line from 1 to {last}", last=number(last))
            self.session.go(Place(self.name, line=int(typed)))
            return ""

        Dialog(self.window(), tr("Go to line"), tr("Go"), go).present(form({tr("Line"): line}))

    def go_to_definition(self) -> None:
        document, cursor = self.session.document, self.view.textCursor()
        usable = self.isVisible() and not self.view.isReadOnly()
        if usable and (target := definition_at(document, self.view.offset(cursor.position()))):
            self.session.go(Place(self.name, target))

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if (
            isinstance(event, QMouseEvent)
            and event.type() == QEvent.Type.MouseButtonRelease
            and event.modifiers() & Qt.KeyboardModifier.ControlModifier
        ):
            self.go_to_definition()
        return False

    # Completion

    def _begun(self) -> tuple[str, str] | None:
        cursor = self.view.textCursor()
        cursor.movePosition(QTextCursor.MoveOperation.StartOfBlock, QTextCursor.MoveMode.KeepAnchor)
        return name_begun(cursor.selectedText())

    def suggest(self) -> None:
        choices = []
        if begun := self._begun():
            element, typed = begun
            document, forms = self.session.document, self.session.forms
            choices = tags_starting(document, typed) if element == "s" else forms.choices("", typed)
            choices = [] if choices == [typed] else sorted(choices, key=lambda name: name != typed)
        self.suggestions.offer(choices, self.view.cursorRect().translated(self.view.viewport().pos()))

    def _describe(self, name: str) -> str:
        forms, begun = self.session.forms, self._begun()
        return (
            describe_tag(self.session.document, name)
            if begun and begun[0] == "s"
            else forms.sample(forms.example(name))
        )

    def _complete(self, name: str) -> None:
        """Replaces the whole name, and closes the tag if it is still open."""
        if not (begun := self._begun()):
            return
        cursor = self.view.textCursor()
        start = cursor.position() - display.width(begun[1])
        quote = self.view.document().characterAt(start - 1)
        cursor.movePosition(QTextCursor.MoveOperation.EndOfBlock, QTextCursor.MoveMode.KeepAnchor)
        rest, closed, _ = cursor.selectedText().partition("<")[0].partition(quote)
        cursor.setPosition(cursor.anchor() + (display.width(rest) if closed else 0))
        cursor.setPosition(start, QTextCursor.MoveMode.KeepAnchor)
        cursor.insertText(quoted(name, quote)[1:-1] + ("" if closed else quote + "/>"))
        self.view.setTextCursor(cursor)
