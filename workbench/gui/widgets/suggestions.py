"""A list of suggestions under a text field or cursor, which never takes the keyboard from it."""

from collections.abc import Callable
from typing import Generic, NamedTuple, TypeVar

from PySide6.QtCore import QEvent, QObject, QPoint, QRect, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QFrame, QLineEdit, QWidget

from workbench.gui.styled_text import Run
from workbench.gui.widgets.columns import Column
from workbench.gui.widgets.table import Table
from workbench.messages import tr

Choice = TypeVar("Choice")
"""Shown as its `str`."""

_ROWS_SHOWN = 9


class Offer(NamedTuple):
    """Choices for the text from `start` up to the cursor."""

    start: int
    choices: list[str]


class Suggestions(QObject, Generic[Choice]):
    """Up and Down move, Enter or Tab takes the marked one, Escape closes."""

    def __init__(
        self, owner: QWidget, take: Callable[[Choice], None], describe: Callable[[Choice], str] | None
    ) -> None:
        super().__init__(owner)
        self._owner, self._take, self._describe = owner, take, describe
        self._list: Table[Choice] | None = None
        owner.installEventFilter(self)

    @property
    def choices(self) -> list[Choice]:
        return self._list.items if self._list and self._list.isVisible() else []

    def offer(self, choices: list[Choice], anchor: QRect | None = None, mark_first: bool = True) -> None:
        if not choices or not self._owner.isVisible():
            self.close()
            return
        table, anchor, window = self._made(), anchor or self._owner.rect(), self._owner.window()
        table.fill([])
        table.fill(choices, or_row=0 if mark_first else -1)
        unit = self._owner.fontMetrics().height()
        width = max(min(anchor.width(), 30 * unit), (28 if self._describe else 16) * unit)
        if width > window.width() - unit:  # in a small dialog
            width = max(anchor.width(), window.width() // 2)
        top = self._owner.mapTo(window, anchor.topLeft())
        below = window.height() - top.y() - anchor.height()
        height = min(min(len(choices), _ROWS_SHOWN) * round(unit * 1.65) + 4, max(below, top.y()))
        y = top.y() + anchor.height() if height <= below else top.y() - height
        table.setParent(window)
        table.setGeometry(QRect(QPoint(max(0, min(top.x(), window.width() - width - 4)), y), table.size()))
        table.resize(width, height)
        table.show()
        table.raise_()

    def close(self) -> None:
        if self._list:
            self._list.hide()

    def _made(self) -> Table[Choice]:
        # A child of the window and not a popup: a popup grabs the keyboard, and ends a cell's editing.
        if not self._list:
            columns = [Column[Choice]("", str)]
            if describe := self._describe:
                columns.append(Column[Choice]("", lambda choice: [Run(describe(choice), "muted")], 15))
            self._list = Table("suggestions", tr("Completions"), columns)
            self._list.horizontalHeader().hide()
            self._list.setFrameShape(QFrame.Shape.StyledPanel)
            self._list.setAutoFillBackground(True)  # or what lies below shows through the scroll bar
            self._list.setFocusProxy(self._owner)
            self._list.clicked.connect(self._accept)
            self._owner.destroyed.connect(self._list.deleteLater)
        return self._list

    def _accept(self) -> None:
        choice = self._list.current if self._list else None
        self.close()
        if choice is not None:
            self._take(choice)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.FocusOut, QEvent.Type.Hide):
            self.close()
        if not isinstance(event, QKeyEvent) or not self._list or not self.choices:
            return False
        key, row = event.key(), self._list.currentIndex().row()
        if event.type() == QEvent.Type.ShortcutOverride and key == Qt.Key.Key_Escape:
            event.accept()
            return True
        if event.type() != QEvent.Type.KeyPress:
            return False
        if key in (Qt.Key.Key_Down, Qt.Key.Key_Up):
            self._list.select((row + 1 if key == Qt.Key.Key_Down else max(row, 0) - 1) % len(self.choices))
        elif key in (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Tab):
            self._accept()
            return row >= 0
        elif key == Qt.Key.Key_Escape:
            self.close()
        else:
            return False
        return True


class CompletingField(QLineEdit):
    """A field that suggests as one types, and on the Down key."""

    def __init__(self, offer: Callable[[str], Offer], describe: Callable[[str], str] | None = None) -> None:
        """`offer` gets the text before the cursor."""
        super().__init__()
        self._offer, self._describe = offer, describe
        self._start = 0
        self.takes_new_names = False
        """If so, Enter and Tab keep what was typed unless a suggestion was chosen."""
        self._suggestions: Suggestions[str] | None = None
        self.textEdited.connect(self._typed)

    @property
    def suggestions(self) -> Suggestions[str]:
        # Made late, so that it hears keys before a table's delegate does.
        self._suggestions = self._suggestions or Suggestions(self, self._take, self._describe)
        return self._suggestions

    def _before_cursor(self) -> str:
        return (
            self.text()
            .encode("utf-16-le", "surrogatepass")[: 2 * self.cursorPosition()]
            .decode("utf-16-le", "ignore")
        )

    def _typed(self) -> None:
        before = self._before_cursor()
        self._start, choices = self._offer(before)
        begun = before[self._start :]
        self.suggestions.offer(
            choices if begun and begun not in choices else [], None, not self.takes_new_names
        )

    def suggest(self, before: str | None = None) -> None:
        self.setFocus()
        self._start, choices = self._offer(self._before_cursor() if before is None else before)
        self.suggestions.offer(choices)

    def _take(self, choice: str) -> None:
        before = self._before_cursor()
        self.setText(before[: self._start] + choice + self.text()[len(before) :])
        self.textEdited.emit(self.text())
        self.suggestions.close()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Down:
            self.suggest()
        else:
            super().keyPressEvent(event)
