"""Line numbers beside the source, with a mark on each line that has a problem."""

from PySide6.QtCore import QEvent, QPoint, QRectF, Qt
from PySide6.QtGui import QColor, QHelpEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QPlainTextEdit, QToolTip, QWidget

from workbench.gui.session import Session
from workbench.gui.styled_text import Run, tooltip
from workbench.gui.theme import colours
from workbench.gui.widgets.marks import severity_mark


class Margin(QWidget):
    def __init__(self, view: QPlainTextEdit, session: Session) -> None:
        super().__init__(view)
        self._view, self._session = view, session
        self.messages: dict[int, list[str]] = {}
        self._marks: dict[int, Run] = {}
        self._expected = 0
        view.updateRequest.connect(lambda: self.update())
        view.blockCountChanged.connect(self.fit)
        session.problems_changed.connect(self._mark_problems)

    def expect(self, lines: int) -> None:
        """Make room beforehand: a wider margin has Qt go through every line that the view holds."""
        self._expected = lines
        self.fit()

    def fit(self) -> None:
        digits = max(3, len(str(max(self._expected, self._view.blockCount()))))
        width = self._view.fontMetrics().horizontalAdvance("9") * (digits + 4)
        if width != self._view.viewportMargins().left():
            self._view.setViewportMargins(width, 0, 0, 0)
        self.setGeometry(0, 0, width, self._view.height())

    def _mark_problems(self) -> None:
        self.messages, self._marks = {}, {}
        for problem, *_ in self._session.board.problems():
            self.messages.setdefault(problem.line, []).append(problem.message)
            self._marks.setdefault(problem.line, severity_mark(problem.severity))
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        view, theme = self._view, colours()
        block, current = view.firstVisibleBlock(), view.textCursor().blockNumber()
        top = view.blockBoundingGeometry(block).translated(view.contentOffset()).top()
        with QPainter(self) as painter:
            painter.setFont(view.font())
            painter.fillRect(self.rect(), QColor(theme.panel))
            while block.isValid() and top < self.height():
                box = QRectF(4, top, self.width() - 12, view.blockBoundingRect(block).height())
                painter.setPen(QColor(theme.text if block.blockNumber() == current else theme.muted))
                painter.drawText(box, Qt.AlignmentFlag.AlignRight, str(block.blockNumber() + 1))
                if mark := self._marks.get(block.blockNumber() + 1):
                    painter.setPen(QColor(getattr(theme, mark.colour)))
                    painter.drawText(box, Qt.AlignmentFlag.AlignLeft, mark.text)
                top += box.height()
                block = block.next()

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent):
            line = self._view.cursorForPosition(QPoint(0, event.pos().y())).blockNumber() + 1
            QToolTip.showText(event.globalPos(), tooltip("\n".join(self.messages.get(line, []))), self)
            return True
        return super().event(event)
