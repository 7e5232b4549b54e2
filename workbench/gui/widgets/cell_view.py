"""What the tables and the inflection sheets have in common."""

from PySide6.QtCore import (
    QModelIndex,
    QPersistentModelIndex,
    QSize,
    Qt,
)
from PySide6.QtGui import (
    QColor,
    QPainter,
)
from PySide6.QtWidgets import (
    QStyledItemDelegate,
    QTableView,
    QWidget,
)

from workbench.gui.theme import colours

Index = QModelIndex | QPersistentModelIndex


class CellView(QTableView):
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


def paint_hint(viewport: QWidget, text: str) -> None:
    """What an empty view says, in its middle."""
    with QPainter(viewport) as painter:
        painter.setPen(QColor(colours().muted))
        flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
        painter.drawText(viewport.rect().adjusted(24, 4, -24, -4), flags, text)
