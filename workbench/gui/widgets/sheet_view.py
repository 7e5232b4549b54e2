"""Draw an inflection sheet, and let its cells be typed in."""

from collections.abc import Callable, Iterable

from PySide6.QtCore import QAbstractTableModel, QItemSelectionModel, QModelIndex, QPointF, Qt, Signal
from PySide6.QtGui import (
    QColor,
    QFocusEvent,
    QFont,
    QFontMetrics,
    QKeyEvent,
    QKeySequence,
    QPainter,
    QResizeEvent,
)
from PySide6.QtWidgets import (
    QApplication,
    QLineEdit,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableView,
    QWidget,
)

from workbench.gui.styled_text import Run, laid_out, plain_text, tooltip
from workbench.gui.theme import colours
from workbench.gui.widgets.cell_view import CellView, Index
from workbench.messages import tr
from workbench.paradigms.inflection.edits import cell_text
from workbench.paradigms.inflection.export import as_csv
from workbench.paradigms.inflection.sheet import Box, Line
from workbench.paradigms.inflection.syllables import Stretch

_PADDING = 7
_MEASURED_ROWS = 40
_ROOT = QModelIndex()


def word_runs(stretches: Iterable[Stretch]) -> list[Run]:
    """The isolates keep a right-to-left word from pulling its marks and notes along."""
    word = [Run(letters, "accent" if affix else "", affix) for letters, affix in stretches]
    return [Run("\u2068"), *word, Run("\u2069")] if word else []


def _runs(line: Line, box: Box) -> list[Run]:
    if box.kind != "cell":
        text = "".join(letters for letters, _ in line.pieces)
        return [Run(text, bold=box.kind == "title"), Run(f"  {line.note}" * bool(line.note), "muted")]
    note = Run(
        " " * bool(line.pieces and line.note) + line.note, "warning" if box.state == "missing" else "muted"
    )
    return [Run(f"{line.mark} " * bool(line.mark), "warning"), *word_runs(line.pieces), note]


class _Model(QAbstractTableModel):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.rows: list[list[Box]] = []
        self.width = 0
        self.editable = False

    def box(self, index: Index) -> Box | None:
        row = self.rows[index.row()] if 0 <= index.row() < len(self.rows) else []
        return row[index.column()] if 0 <= index.column() < len(row) else None

    def rowCount(self, parent: Index = _ROOT) -> int:
        return len(self.rows)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return self.width

    def flags(self, index: Index) -> Qt.ItemFlag:
        box = self.box(index)
        if not box or box.kind != "cell":
            return Qt.ItemFlag.NoItemFlags
        shown = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
        return shown | Qt.ItemFlag.ItemIsEditable if self.editable else shown

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> object:
        box = self.box(index)
        if box and role == Qt.ItemDataRole.DisplayRole:
            return "; ".join(line.text for line in box.lines)
        if box and role == Qt.ItemDataRole.AccessibleDescriptionRole:
            return " ".join(box.tags)  # the headings are boxes too, so a screen reader cannot tell them
        return tooltip(box.tip) if box and role == Qt.ItemDataRole.ToolTipRole else None


class _Delegate(QStyledItemDelegate):
    def __init__(self, view: "SheetView") -> None:
        super().__init__(view)
        self._view = view

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        box, theme, rect = self._view.box(index), colours(), option.rect.adjusted(0, 0, -1, -1)
        if box is None or not box.lines:
            return
        painter.save()
        painter.setClipRect(option.rect)
        if box.state or box.kind == "heading":
            painter.fillRect(rect, QColor(theme.notice if box.state else theme.panel))
        if box.kind == "cell":
            painter.setPen(QColor(theme.chip))
            painter.drawLine(option.rect.bottomLeft(), option.rect.bottomRight())
        if option.state & QStyle.StateFlag.State_Selected:
            painter.setPen(QColor(theme.accent if self._view.hasFocus() else theme.muted))
            painter.drawRect(rect)
        painter.setPen(QColor(theme.text))
        pitch = self._view.line_pitch
        top = rect.bottom() - pitch - 2 if box.kind == "title" else rect.top() + 3
        for number, line in enumerate(box.lines):
            layout = laid_out(runs := _runs(line, box), option.font)
            room = rect.width() - _PADDING
            if box.kind == "heading" and layout.lineAt(0).naturalTextWidth() > room:
                shortened = option.fontMetrics.elidedText(plain_text(runs), Qt.TextElideMode.ElideRight, room)
                layout = laid_out(runs, option.font, shortened)
            # By the baseline, since the fonts of other scripts differ in height.
            baseline = top + number * pitch + 1 + option.fontMetrics.ascent()
            layout.draw(painter, QPointF(rect.left() + _PADDING, baseline - layout.lineAt(0).ascent()))
        painter.restore()

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        box = self._view.box(index)
        assert box
        editor = QLineEdit(cell_text(box), parent)
        editor.setAccessibleName(tr("Forms of {tags}", tags=" ".join(box.tags)))
        editor.setMinimumWidth(option.fontMetrics.horizontalAdvance(editor.text()) + 30)
        editor.textEdited.connect(lambda text: self._view.typing.emit(box, text))
        return editor

    def setEditorData(self, editor: QWidget, index: Index) -> None:
        """It comes filled in."""

    def setModelData(self, editor: QWidget, model: object, index: Index) -> None:
        box = self._view.box(index)
        if box and isinstance(editor, QLineEdit) and editor.text() != cell_text(box):
            self._view.typed.emit(box, editor.text())


class SheetView(CellView):
    typing = Signal(object, str)
    typed = Signal(object, str)
    """A box, and what its cell should hold."""
    box_changed = Signal()

    def __init__(self, name: str, resized: Callable[[], None]) -> None:
        super().__init__(name, tr("Inflection table"))
        self._model, self._resized = _Model(self), resized
        self.setModel(self._model)
        self.setItemDelegate(_Delegate(self))
        self.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.setVerticalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        for header in (self.horizontalHeader(), self.verticalHeader()):
            header.hide()
            header.setMinimumSectionSize(4)
        self.selectionModel().currentChanged.connect(lambda: self.box_changed.emit())

    @property
    def rows(self) -> list[list[Box]]:
        return self._model.rows

    @property
    def line_pitch(self) -> int:
        return self.fontMetrics().height() + 2

    def box(self, index: Index) -> Box | None:
        return self._model.box(index)

    def show_rows(self, rows: list[list[Box]], editable: bool) -> None:
        model, current = self._model, self.currentIndex()
        place = current.row(), current.column()
        model.editable = editable
        if list(map(len, rows)) == list(map(len, model.rows)):  # an editor that is closing must outlive this
            model.rows = rows
        else:
            scrolled = self.verticalScrollBar().value()
            model.beginResetModel()
            model.rows, model.width = rows, max(map(len, rows), default=0)
            model.endResetModel()
            self.clearSpans()
            for number, row in enumerate(rows):
                if row[0].kind == "title" and model.width > 1:
                    self.setSpan(number, 0, 1, model.width)
            self.setCurrentIndex(model.index(*place))
            self.updateGeometries()
            self.verticalScrollBar().setValue(scrolled)
        self._fit()
        self.viewport().update()

    def _fit(self) -> None:
        pitch = self.line_pitch
        self.verticalHeader().setDefaultSectionSize(pitch + 7)
        for number, row in enumerate(self.rows):
            height = max(len(box.lines) for box in row) * pitch + 7
            if self.rowHeight(number) != height:
                self.setRowHeight(number, height)
        if not self._model.width:
            return
        widths, tags_alone = self._wanted_widths()
        spare = self.viewport().width() - sum(widths)
        if spare < 0:  # the forms matter more than the glosses of their tags
            widths[0] = max(widths[0] + spare, min(widths[0], tags_alone + pitch))
        share = min(max(0, spare) // max(1, len(widths) - 1), 5 * pitch)
        for column, width in enumerate(widths):
            self.setColumnWidth(column, width + share * bool(column))

    def _wanted_widths(self) -> tuple[list[int], int]:
        """Of each column, and of the first without its glosses."""
        bold = self.font()
        bold.setWeight(QFont.Weight.DemiBold)
        metrics = self.fontMetrics(), QFontMetrics(bold)

        def measured(runs: list[Run]) -> int:
            return sum(metrics[run.bold].horizontalAdvance(run.text[:60]) for run in runs) + 2 * _PADDING

        widths, tags_alone = [0] * self._model.width, 0
        for row in self.rows[:_MEASURED_ROWS] + self.rows[_MEASURED_ROWS:][-_MEASURED_ROWS:]:
            for column, box in enumerate(row):
                if box.lines and box.kind != "title":
                    runs = _runs(max(box.lines, key=lambda line: len(line.text)), box)
                    widths[column] = max(widths[column], measured(runs))
                    tags_alone = tags_alone if column else max(tags_alone, measured(runs[:1]))
        return widths, tags_alone

    def _go_to(self, wanted: Callable[[Box], bool]) -> None:
        places = ((r, c) for r, row in enumerate(self.rows) for c, box in enumerate(row) if wanted(box))
        if place := next(places, None):
            index = self._model.index(*place)
            self.selectionModel().setCurrentIndex(index, QItemSelectionModel.SelectionFlag.ClearAndSelect)

    def go_to_gap(self) -> None:
        self._go_to(lambda box: box.state == "missing")
        self.scrollTo(self.currentIndex())

    def focusInEvent(self, event: QFocusEvent) -> None:
        """The first box is a heading, so Qt would show the focus nowhere."""
        super().focusInEvent(event)
        if event.reason() != Qt.FocusReason.MouseFocusReason and not self.selectionModel().hasSelection():
            self._go_to(lambda box: box.kind == "cell")

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._resized()
        self._fit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        index = self.currentIndex()
        may_edit = self.state() != QTableView.State.EditingState and self._model.editable
        box = self.box(index) if may_edit else None
        if event.matches(QKeySequence.StandardKey.Copy):
            QApplication.clipboard().setText(as_csv(self.rows, "\t"))
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            if box and box.kind == "cell":
                self.edit(index)
        elif event.matches(QKeySequence.StandardKey.Delete):
            if box and box.forms:
                self.typed.emit(box, "")
        else:
            super().keyPressEvent(event)
