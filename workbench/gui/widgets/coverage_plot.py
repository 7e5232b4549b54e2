"""How far coverage would rise if the commonest unknown words were added."""

from bisect import bisect_left
from math import ceil, floor, log10

from PySide6.QtCore import QEvent, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QPen, QPolygonF
from PySide6.QtWidgets import QWidget

from workbench.corpus.topic import Figures
from workbench.gui.theme import colours
from workbench.messages import number, plural, tr

_USUAL_WORDS, _STEPS = 100, 80
_ALIGN = Qt.AlignmentFlag


class CoveragePlot(QWidget):
    """Words are on a logarithmic scale, since the first few bring the most."""

    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("coverage-plot")
        self.setAccessibleName(tr("What the next words would add"))
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setMouseTracking(True)
        self.setMinimumHeight(self.fontMetrics().height() * 6)
        self._known, self._tokens, self._gains = 0, 1, [(0, 0)]
        self._wanted = _USUAL_WORDS

    def show_figures(self, figures: Figures | None) -> None:
        self._gains = [(words, gain) for words, gain in figures["gains"]] if figures else [(0, 0)]
        if figures:
            self._known, self._tokens = figures["known"], figures["tokens"] or 1
        self._point_at(self._wanted)

    @property
    def _words(self) -> int:
        return self._gains[-1][0]

    def _coverage(self, words: float) -> float:
        """In per cent."""
        at = min(max(1, bisect_left(self._gains, (words, 0))), len(self._gains) - 1)
        (start, low), (end, high) = self._gains[at - 1 : at + 1]
        return 100 * (self._known + low + (high - low) * (words - start) / (end - start)) / self._tokens

    def _point_at(self, words: int) -> None:
        self._wanted, shown = max(1, words), min(max(1, words), self._words)
        caption = plural(
            shown,
            "Adding the next {n} word would reach {share:.1%}",
            "Adding the next {n} words would reach {share:.1%}",
            share=self._coverage(shown) / 100 if shown else 0,
        )
        self.setAccessibleDescription(caption if shown else "")
        self.update()

    def _area(self) -> QRectF:
        line = self.fontMetrics().height()
        return QRectF(self.rect()).adjusted(2.6 * line, 1.9 * line, -1.2 * line, -1.3 * line)

    def _words_at(self, share: float) -> float:
        return float((self._words + 1) ** min(1, max(0, share)) - 1)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        area = self._area()
        self._point_at(round(self._words_at((event.position().x() - area.left()) / max(1, area.width()))))

    def leaveEvent(self, event: QEvent) -> None:
        self._point_at(_USUAL_WORDS)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Left, Qt.Key.Key_Right):
            shown = min(self._wanted, self._words)
            self._point_at(shown * 2 if event.key() == Qt.Key.Key_Right else shown // 2)
        else:
            super().keyPressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        if not self._words:
            return
        area, theme, line = self._area(), colours(), self.fontMetrics().height()
        low = min(99, floor(self._coverage(0)))

        def place(words: float, coverage: float) -> QPointF:
            across, up = log10(words + 1) / log10(self._words + 1), (coverage - low) / (100 - low)
            return QPointF(area.left() + across * area.width(), area.bottom() - up * area.height())

        with QPainter(self) as painter:
            for level in sorted({low, ceil((low + 100) / 2), 100}):
                y = place(0, level).y()
                painter.setPen(QColor(theme.line))
                painter.drawLine(QPointF(area.left(), y), QPointF(area.right(), y))
                painter.setPen(QColor(theme.muted))
                painter.drawText(
                    QRectF(0, y - line / 2, area.left() - 5, line), _ALIGN.AlignRight, f"{level}%"
                )
            for words in (10**power for power in range(len(str(self._words)))):
                box = QRectF(place(words, low).x() - 2 * line, area.bottom() + 3, 4 * line, line)
                painter.drawText(box, _ALIGN.AlignHCenter, number(words))
            painter.setPen(QColor(theme.accent if self.hasFocus() else theme.text))
            painter.drawText(QRectF(self.rect()), _ALIGN.AlignLeft, self.accessibleDescription())
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            steps = (self._words_at(step / _STEPS) for step in range(_STEPS + 1))
            painter.setPen(QPen(QColor(theme.accent), 2))
            painter.drawPolyline(QPolygonF([place(words, self._coverage(words)) for words in steps]))
            painter.setBrush(QColor(theme.base))
            shown = min(self._wanted, self._words)
            painter.drawEllipse(place(shown, self._coverage(shown)), 4, 4)
