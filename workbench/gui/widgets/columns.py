"""The columns of a table: what each shows of an item, and how Qt reads, paints and edits that."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from time import perf_counter
from typing import Any, Generic, TypeVar

from PySide6.QtCore import (
    QAbstractTableModel,
    QModelIndex,
    QPointF,
    Qt,
)
from PySide6.QtGui import (
    QColor,
    QFont,
    QFontMetrics,
    QPainter,
    QTextLayout,
)
from PySide6.QtWidgets import (
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableView,
    QWidget,
)

from workbench.gui.pacing import SLICE_SECONDS
from workbench.gui.styled_text import Run, laid_out, plain_text, tooltip
from workbench.gui.theme import Colours, colours
from workbench.gui.widgets.cell_view import Index

Item = TypeVar("Item")

PADDING = 7
_MAX_SHOWN = 300
_ROOT = QModelIndex()


@dataclass(frozen=True)
class Column(Generic[Item]):
    title: str
    show: Callable[[Item], str | list[Run]]
    share: int = 10
    """Of the width. 0 is a narrow column for a mark."""
    tip: Callable[[Item], str] | None = None
    numeric: bool = False
    editor: Callable[[Item], QWidget | None] | None = None
    """Makes a filled-in editor for a cell."""
    store: Callable[[Item, Any], None] | None = None
    """Gets the item and its editor when editing ends."""
    slow: bool = False
    """Whether a cell takes long to work out the first time, so that a repaint may leave some to the next."""

    def runs(self, item: Item) -> list[Run]:
        shown = self.show(item)
        return [Run(shown)] if isinstance(shown, str) else shown


class ColumnModel(QAbstractTableModel):
    def __init__(self, table: QTableView, columns: Sequence[Column[Any]]) -> None:
        super().__init__(table)
        self.columns, self._header = columns, table.horizontalHeader()
        self.items: list[Any] = []
        self.rows = 0  # as Qt knows them: the list may grow or shrink just before it is shown again

    def rowCount(self, parent: Index = _ROOT) -> int:
        return self.rows

    def columnCount(self, parent: Index = _ROOT) -> int:
        return len(self.columns)

    def flags(self, index: Index) -> Qt.ItemFlag:
        return _EDITABLE if self.columns[index.column()].editor else _SELECTABLE

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> object:
        if role not in _TEXT_ROLES or not index.isValid():
            return None
        column, item = self.columns[index.column()], self.items[index.row()]
        if role == _DESCRIPTION:  # a screen reader cannot tell what a mark means
            return column.tip(item) if column.tip else ""
        if role == _DISPLAY:
            return plain_text(column.runs(item))
        return tooltip(column.tip(item) if column.tip else plain_text(column.runs(item))[:1000])

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = Qt.ItemDataRole.DisplayRole
    ) -> object:
        if orientation is not _ACROSS:
            return None
        if role == _ALIGNMENT and self.columns[section].numeric:
            return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        return self._title(section) if role == _DISPLAY else None

    def _title(self, section: int) -> str:
        """Qt's own arrow would lie on a title that is at the right, and far from one at the left."""
        column, header = self.columns[section], self._header
        if not header.isSortIndicatorShown() or header.sortIndicatorSection() != section:
            return column.title
        arrow = "↑" if header.sortIndicatorOrder() == Qt.SortOrder.AscendingOrder else "↓"
        return (f"{arrow} {column.title}" if column.numeric else f"{column.title} {arrow}").strip()


# Looked up once: Qt asks for these thousands of times in a repaint.
_SELECTABLE = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
_EDITABLE = _SELECTABLE | Qt.ItemFlag.ItemIsEditable
_DISPLAY, _ALIGNMENT = int(Qt.ItemDataRole.DisplayRole), int(Qt.ItemDataRole.TextAlignmentRole)
_DESCRIPTION = int(Qt.ItemDataRole.AccessibleDescriptionRole)
_TEXT_ROLES = frozenset([_DISPLAY, _DESCRIPTION, int(Qt.ItemDataRole.ToolTipRole)])
_ACROSS = Qt.Orientation.Horizontal


@lru_cache(maxsize=2000)
def _fitted(runs: tuple[Run, ...], font: QFont, room: int | None, _: Colours) -> QTextLayout:
    """Shortened to the room. Kept, since most repaints show the same cells again."""
    text = plain_text(runs)[:_MAX_SHOWN]
    layout = laid_out(list(runs), font, text)
    if room is None or layout.lineAt(0).naturalTextWidth() <= room:
        return layout
    return laid_out(
        list(runs), font, QFontMetrics(font).elidedText(text, Qt.TextElideMode.ElideRight, room - 4)
    )


class ColumnDelegate(QStyledItemDelegate):
    def __init__(self, table: QTableView, model: ColumnModel) -> None:
        super().__init__(table)
        self._table, self._model = table, model
        self.patience = SLICE_SECONDS
        """How long this repaint may still spend on slow cells."""

    def _runs(self, column: Column[Any], index: Index) -> list[Run]:
        if column.slow and self.patience < 0:
            self._table.update(index)
            return []
        start = perf_counter()
        runs = column.runs(self._model.items[index.row()])
        self.patience -= (perf_counter() - start) * column.slow
        return runs

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        rect, theme = option.rect, colours()
        column = self._model.columns[index.column()]
        if option.state & QStyle.StateFlag.State_Selected:
            painter.fillRect(rect, QColor(theme.selected))
        if option.state & QStyle.StateFlag.State_HasFocus and column.editor:
            painter.setPen(QColor(theme.accent))
            painter.drawRect(rect.adjusted(0, 0, -1, -1))
        runs, room = self._runs(column, index)[:_MAX_SHOWN], rect.width() - 2 * PADDING
        if not plain_text(runs):
            return
        layout = _fitted(tuple(runs), QFont(option.font), room if column.share else None, theme)
        line = layout.lineAt(0)
        left = rect.left() + PADDING + (room - line.naturalTextWidth() if column.numeric else 0)
        painter.save()
        painter.setClipRect(rect)
        painter.setPen(QColor(theme.text))
        # By the baseline, since the fonts of other scripts differ in height.
        metrics = option.fontMetrics
        baseline = rect.top() + (rect.height() - metrics.height()) / 2 + metrics.ascent()
        layout.draw(painter, QPointF(left, baseline - line.ascent()))
        painter.restore()

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        column = self._model.columns[index.column()]
        editor = column.editor(self._model.items[index.row()]) if column.editor else None
        if editor:
            editor.setAccessibleName(editor.accessibleName() or column.title)
            editor.setParent(parent)
        return editor  # type: ignore[return-value]  # Qt takes none to mean that the cell is read-only

    def setEditorData(self, editor: QWidget, index: Index) -> None:
        """Editors come filled in."""

    def setModelData(self, editor: QWidget, model: object, index: Index) -> None:
        if store := self._model.columns[index.column()].store:
            store(self._model.items[index.row()], editor)
