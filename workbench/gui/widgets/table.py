"""A table over a Python list, described by its columns.

Filtering and sorting are done on the list: a proxy model takes most of a second on a large dictionary.
"""

from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial
from typing import Any, Generic, TypeVar

from PySide6.QtCore import (
    QEvent,
    QItemSelectionModel,
    Qt,
    Signal,
)
from PySide6.QtGui import (
    QColor,
    QContextMenuEvent,
    QKeyEvent,
    QKeySequence,
    QPainter,
    QPaintEvent,
    QResizeEvent,
)
from PySide6.QtWidgets import (
    QApplication,
    QHeaderView,
    QMenu,
    QTableView,
)

from workbench.gui.pacing import SLICE_SECONDS, hide_from_collector
from workbench.gui.styled_text import plain_text, without_direction_marks
from workbench.gui.theme import colours
from workbench.gui.widgets.cell_view import CellView, Index, paint_hint
from workbench.gui.widgets.columns import PADDING, Column, ColumnDelegate, ColumnModel
from workbench.messages import tr

Item = TypeVar("Item")

_BAR = 3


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
        self._model = ColumnModel(self, columns)
        self._delegate = ColumnDelegate(self, self._model)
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
        shown = {n: share for n, share in enumerate(self._shares) if not self.isColumnHidden(n)}
        widths = {n: height + 8 for n, share in shown.items() if not share}
        room = self.viewport().width() - sum(widths.values())
        total = sum(shown.values())
        for n in sorted(shown.keys() - widths, key=lambda n: shown[n] / self._title_width(n)):
            # A narrow column gets the room for its title, up to twice its share.
            fair = room * shown[n] // total
            widths[n] = min(max(fair, self._title_width(n)), 2 * fair, room)
            room, total = room - widths[n], total - shown[n]
        for n, width in widths.items():
            self.setColumnWidth(n, width)

    def _title_width(self, column: int) -> int:
        title = self.columns[column].title + " ↑" * self.horizontalHeader().isSortIndicatorShown()
        return self.fontMetrics().horizontalAdvance(title) + 2 * PADDING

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
