"""A table over a Python list, described by its columns.

Filtering and sorting are done on the list: a proxy model takes most of a second on a large dictionary.
"""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache, partial
from time import perf_counter
from typing import Any, Generic, TypeVar

from PySide6.QtCore import (
    QAbstractTableModel,
    QEvent,
    QItemSelectionModel,
    QModelIndex,
    QPersistentModelIndex,
    QPointF,
    QSize,
    Qt,
    Signal,
)
from PySide6.QtGui import (
    QColor,
    QContextMenuEvent,
    QFont,
    QFontMetrics,
    QKeyEvent,
    QKeySequence,
    QPainter,
    QPaintEvent,
    QResizeEvent,
    QTextLayout,
)
from PySide6.QtWidgets import (
    QApplication,
    QHeaderView,
    QMenu,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableView,
    QWidget,
)

from workbench.gui.pacing import SLICE_SECONDS, hide_from_collector
from workbench.gui.styled_text import Run, laid_out, plain_text, tooltip, without_direction_marks
from workbench.gui.theme import Colours, colours
from workbench.messages import tr

Item = TypeVar("Item")
Index = QModelIndex | QPersistentModelIndex

_PADDING = 7
_BAR = 3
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


class _Model(QAbstractTableModel):
    def __init__(self, table: "Table[Any]") -> None:
        super().__init__(table)
        self.columns = table.columns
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
        return self.columns[section].title if role == _DISPLAY else None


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


class _Delegate(QStyledItemDelegate):
    def __init__(self, table: "Table[Any]") -> None:
        super().__init__(table)
        self._table = table
        self.patience = SLICE_SECONDS
        """How long this repaint may still spend on slow cells."""

    def _runs(self, column: Column[Any], index: Index) -> list[Run]:
        if column.slow and self.patience < 0:
            self._table.update(index)
            return []
        start = perf_counter()
        runs = column.runs(self._table.items[index.row()])
        self.patience -= (perf_counter() - start) * column.slow
        return runs

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        table, rect, theme = self._table, option.rect, colours()
        column = table.columns[index.column()]
        if option.state & QStyle.StateFlag.State_Selected:
            painter.fillRect(rect, QColor(theme.selected))
        if option.state & QStyle.StateFlag.State_HasFocus and column.editor:
            painter.setPen(QColor(theme.accent))
            painter.drawRect(rect.adjusted(0, 0, -1, -1))
        runs, room = self._runs(column, index)[:_MAX_SHOWN], rect.width() - 2 * _PADDING
        if not plain_text(runs):
            return
        layout = _fitted(tuple(runs), QFont(option.font), room if column.share else None, theme)
        line = layout.lineAt(0)
        left = rect.left() + _PADDING + (room - line.naturalTextWidth() if column.numeric else 0)
        painter.save()
        painter.setClipRect(rect)
        painter.setPen(QColor(theme.text))
        # By the baseline, since the fonts of other scripts differ in height.
        metrics = option.fontMetrics
        baseline = rect.top() + (rect.height() - metrics.height()) / 2 + metrics.ascent()
        layout.draw(painter, QPointF(left, baseline - line.ascent()))
        painter.restore()

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        column = self._table.columns[index.column()]
        editor = column.editor(self._table.items[index.row()]) if column.editor else None
        if editor:
            editor.setAccessibleName(editor.accessibleName() or column.title)
            editor.setParent(parent)
        return editor  # type: ignore[return-value]  # Qt takes none to mean that the cell is read-only

    def setEditorData(self, editor: QWidget, index: Index) -> None:
        """Editors come filled in."""

    def setModelData(self, editor: QWidget, model: object, index: Index) -> None:
        if store := self._table.columns[index.column()].store:
            store(self._table.items[index.row()], editor)


class CellView(QTableView):
    """What the tables and the inflection sheets have in common."""

    def __init__(self, name: str, title: str) -> None:
        super().__init__()
        self.setObjectName(name)
        self.setAccessibleName(title)
        self.setFrameShape(QTableView.Shape.NoFrame)
        self.setShowGrid(False)
        self.setTabKeyNavigation(False)

    def finish_editing(self) -> None:
        if editor := self.indexWidget(self.currentIndex()):
            self.commitData(editor)
            self.closeEditor(editor, QStyledItemDelegate.EndEditHint.NoHint)

    def sizeHint(self) -> QSize:
        return QSize(200, 80)


class Table(CellView, Generic[Item]):
    current_changed = Signal()
    chosen = Signal(object)
    """An item was opened, by Enter or a double click."""
    delete_pressed = Signal()

    def __init__(self, name: str, title: str, columns: Sequence[Column[Item]], several: bool = False) -> None:
        super().__init__(name, title)
        self.columns = columns
        self._shares = [column.share for column in columns]
        self.empty_text = ""
        self._model, self._delegate = _Model(self), _Delegate(self)
        self._quiet = False
        self.setModel(self._model)
        self.setItemDelegate(self._delegate)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        modes = QTableView.SelectionMode
        self.setSelectionMode(modes.ExtendedSelection if several else modes.SingleSelection)
        self.verticalHeader().hide()
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        header = self.horizontalHeader()
        header.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
        header.setHighlightSections(False)
        # Or each repaint asks whether whole columns are selected, a row at a time.
        header.setSelectionModel(QItemSelectionModel(self._model, header))
        header.setMinimumSectionSize(20)
        header.setTextElideMode(Qt.TextElideMode.ElideRight)
        header.setStretchLastSection(True)
        header.sectionResized.connect(self._keep_widths)
        self.selectionModel().selectionChanged.connect(self._announce)
        self.selectionModel().currentRowChanged.connect(self._move_focus_bar)
        self.doubleClicked.connect(self._choose)

    @property
    def items(self) -> list[Item]:
        return self._model.items

    @property
    def current(self) -> Item | None:
        row = self.currentIndex().row()
        return self.items[row] if 0 <= row < len(self.items) else None

    @property
    def selected(self) -> list[Item]:
        selection = self.selectionModel().selection()
        spans = sorted((span.top(), span.bottom()) for span in map(selection.at, range(selection.count())))
        return [
            self.items[row] for row in dict.fromkeys(r for top, end in spans for r in range(top, end + 1))
        ]

    def fill(self, items: list[Item], current: Item | None = None, or_row: int = -1) -> None:
        """Show other items, keeping the scroll position and the current column."""
        if items is not self.items:
            hide_from_collector(items)
        self._quiet = True
        column, scrolled = max(0, self.currentIndex().column()), self.verticalScrollBar().value()
        if len(items) == self._model.rows:  # an editor that is being closed must outlive this
            self._model.items = items
            self.viewport().update()
        else:
            self._model.beginResetModel()
            self._model.items, self._model.rows = items, len(items)
            self._model.endResetModel()
            self.updateGeometries()
            self.verticalScrollBar().setValue(scrolled)
        row = min(or_row, len(items) - 1)
        if current is not None and (row < 0 or items[row] is not current):
            with suppress(ValueError):
                row = items.index(current)
        if row != self.currentIndex().row() or not self.selectionModel().hasSelection():
            self.select(row, column)
        self._quiet = False

    def select(self, row: int, column: int = 0) -> None:
        flags = QItemSelectionModel.SelectionFlag
        self.selectionModel().setCurrentIndex(
            self._model.index(row, column), flags.ClearAndSelect | flags.Rows
        )

    def repaint_row(self, row: int) -> None:
        self.viewport().update(0, self.rowViewportPosition(row), self.width(), self.rowHeight(row))

    def repaint_column(self, column: int) -> None:
        self.viewport().update(
            self.columnViewportPosition(column), 0, self.columnWidth(column), self.height()
        )

    def sortable(self, changed: Callable[[], None]) -> None:
        """Clicks on a title sort up, down, and then not at all."""
        header = self.horizontalHeader()
        header.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        header.setSortIndicatorShown(True)
        header.setSortIndicatorClearable(True)
        header.sortIndicatorChanged.connect(lambda: changed())

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        """The keyboard's way to sort."""
        header = self.horizontalHeader()
        if not header.isSortIndicatorShown():
            super().contextMenuEvent(event)
            return
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        for number, column in enumerate(self.columns):
            if not self.isColumnHidden(number):
                words = tr("Sort by {column}", column=column.title) if column.title else tr("Sort by mark")
                action = menu.addAction(words, partial(self._sort_by, number))
                action.setCheckable(True)
                action.setChecked(number == header.sortIndicatorSection())
        menu.popup(event.globalPos())

    def _sort_by(self, column: int) -> None:
        """As a click on its title does."""
        header, orders = self.horizontalHeader(), Qt.SortOrder
        if header.sortIndicatorSection() != column:
            header.setSortIndicator(column, orders.AscendingOrder)
        elif header.sortIndicatorOrder() == orders.AscendingOrder:
            header.setSortIndicator(column, orders.DescendingOrder)
        else:
            header.setSortIndicator(-1, orders.AscendingOrder)

    def in_order(self, items: list[Item], keys: Sequence[Callable[[Item], Any]]) -> list[Item]:
        header = self.horizontalHeader()
        if not 0 <= header.sortIndicatorSection() < len(keys):
            return items
        descending = header.sortIndicatorOrder() == Qt.SortOrder.DescendingOrder
        return sorted(items, key=keys[header.sortIndicatorSection()], reverse=descending)

    def share_width(self, shares: Sequence[int]) -> None:
        self._shares = list(shares)
        self._fit()

    def _announce(self) -> None:
        if not self._quiet:
            self.current_changed.emit()

    def _choose(self) -> None:
        if self.current is not None:
            self.chosen.emit(self.current)

    def _keep_widths(self) -> None:
        if QApplication.mouseButtons() and self.horizontalHeader().underMouse():
            self._shares = [self.columnWidth(n) if each.share else 0 for n, each in enumerate(self.columns)]

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit()

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.FontChange:
            self._fit()

    def _fit(self) -> None:
        height = self.fontMetrics().height()
        self.verticalHeader().setMinimumSectionSize(height)
        self.verticalHeader().setDefaultSectionSize(round(height * 1.65))
        shares = [share for number, share in enumerate(self._shares) if not self.isColumnHidden(number)]
        room = self.viewport().width() - shares.count(0) * (height + 8)
        for number, share in enumerate(self._shares):
            self.setColumnWidth(number, room * share // sum(shares) if share else height + 8)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        entered = event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)
        if entered and self.state() != QTableView.State.EditingState:
            if self.columns[self.currentIndex().column()].editor:
                self.edit(self.currentIndex())
            self._choose()
        elif event.matches(QKeySequence.StandardKey.Delete):
            self.delete_pressed.emit()
        elif event.matches(QKeySequence.StandardKey.Copy):
            QApplication.clipboard().setText("\n".join(map(self.copied, self.selected[:5000])))
        elif not entered:
            super().keyPressEvent(event)

    def copied(self, item: Item) -> str:
        cells = (plain_text(column.runs(item)) for column in self.columns if column.share)
        return without_direction_marks("\t".join(" ".join(cell.split()) for cell in cells))

    def keyboardSearch(self, search: str) -> None:
        """Qt's search would spell out every row of a large dictionary; the filter is there for that."""

    def paintEvent(self, event: QPaintEvent) -> None:
        self._delegate.patience = SLICE_SECONDS
        super().paintEvent(event)
        if not self.items:
            paint_hint(self.viewport(), self.empty_text)
        if self.hasFocus() and not self.focusProxy():
            self._paint_focus()

    def _move_focus_bar(self, current: Index, previous: Index) -> None:
        for index in (current, previous):
            self.repaint_row(max(0, index.row()))

    def _paint_focus(self) -> None:
        """A bar beside the current row, as in the list of pages, or a frame if there are no rows."""
        row, accent = max(0, self.currentIndex().row()), QColor(colours().accent)
        with QPainter(self.viewport()) as painter:
            if self.items:
                painter.fillRect(0, self.rowViewportPosition(row), _BAR, self.rowHeight(row), accent)
            else:
                painter.setPen(accent)
                painter.drawRect(self.viewport().rect().adjusted(0, 0, -1, -1))


def paint_hint(viewport: QWidget, text: str) -> None:
    """What an empty view says, in its middle."""
    with QPainter(viewport) as painter:
        painter.setPen(QColor(colours().muted))
        flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
        painter.drawText(viewport.rect().adjusted(24, 4, -24, -4), flags, text)
