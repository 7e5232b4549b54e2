"""Characters as tiles, each with its Unicode name."""

import unicodedata
from collections.abc import Iterable

from PySide6.QtCore import QRect, QSize, Qt, Signal
from PySide6.QtGui import QColor, QFont, QKeyEvent, QKeySequence, QPainter, QPaintEvent
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QStyle, QStyledItemDelegate, QStyleOptionViewItem

from workbench.dix.alphabet_edits import character_name
from workbench.gui.styled_text import tooltip
from workbench.gui.theme import colours
from workbench.gui.widgets.cell_view import Index, paint_hint


def glyph(character: str) -> str:
    """Something visible: a mark gets a dotted circle to sit on, or in Arabic a stroke, as fonts expect."""
    kind = unicodedata.category(character)[0]
    if kind == "M":
        return ("\u0640" if character_name(character).startswith("arabic") else "◌") + character
    return "␣" if kind in "CZ" else character


class _Tile(QStyledItemDelegate):
    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        unit = option.fontMetrics.height()
        return QSize(round(unit * 6.6), round(unit * 5.3))

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        character, theme, unit = index.data(), colours(), option.fontMetrics.height()
        box = option.rect.adjusted(2, 2, -2, -2)
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(
            QColor(theme.accent) if option.state & QStyle.StateFlag.State_HasFocus else Qt.PenStyle.NoPen
        )
        painter.setBrush(
            QColor(theme.selected if option.state & QStyle.StateFlag.State_Selected else theme.panel)
        )
        painter.drawRoundedRect(box, 5, 5)
        tall = round(unit * 2.4)  # Devanagari's marks reach well above a Latin capital
        above = QRect(box.left(), box.top() + unit // 4, box.width(), tall - unit // 4)
        below = box.adjusted(2, tall, -2, 0)
        for text, scale, colour, area, flags in (
            (
                glyph(character),
                1.8,
                theme.text,
                above,
                Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextDontClip,
            ),
            (character_name(character), 0.85, theme.muted, below, Qt.AlignmentFlag.AlignHCenter),
        ):
            font = QFont(option.font)
            font.setPointSizeF(font.pointSizeF() * scale)
            painter.setFont(font)
            painter.setPen(QColor(colour))
            painter.drawText(area, flags | Qt.TextFlag.TextWordWrap, text)
        painter.restore()


class LetterGrid(QListWidget):
    delete_pressed = Signal()

    def __init__(self, name: str, title: str) -> None:
        super().__init__()
        self.letters: list[str] = []
        self.empty_text = ""
        self.setObjectName(name)
        self.setAccessibleName(title)
        self.setItemDelegate(_Tile(self))
        self.setViewMode(QListWidget.ViewMode.IconMode)
        self.setResizeMode(QListWidget.ResizeMode.Adjust)
        self.setMovement(QListWidget.Movement.Static)
        self.setUniformItemSizes(True)
        self.setSelectionMode(QListWidget.SelectionMode.ExtendedSelection)
        self.setFrameShape(QListWidget.Shape.NoFrame)

    @property
    def selected(self) -> str:
        return "".join(self.letters[self.row(item)] for item in self.selectedItems())

    def show_letters(self, letters: Iterable[str]) -> None:
        distinct = list(dict.fromkeys(letters))
        if distinct != self.letters:
            self.letters = distinct
            self.clear()
            for letter in distinct:
                item = QListWidgetItem(letter, self)
                item.setToolTip(tooltip(f"U+{ord(letter):04X} {character_name(letter)}"))
                item.setData(Qt.ItemDataRole.AccessibleDescriptionRole, character_name(letter))

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if not self.letters:
            paint_hint(self.viewport(), self.empty_text)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Delete):
            self.delete_pressed.emit()
        else:
            super().keyPressEvent(event)
