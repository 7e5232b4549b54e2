"""Paint the part of a graph that is in sight. Thousands of scene items would take too long to make."""

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPainterPath, QPen, QPolygonF

from workbench.gui.theme import colours
from workbench.paradigms.graph.drawing import (
    BOX_HEIGHT,
    FONT_SIZE,
    LABEL_HEIGHT,
    LEFT_TO_RIGHT,
    RADIUS,
    START_ARROW,
    Drawing,
    DrawnArc,
    DrawnState,
    Point,
    arrowhead,
    shortened,
)

_LEGIBLE_ZOOM = 0.36
_NO_BRUSH = Qt.BrushStyle.NoBrush


def label_rect(arc: DrawnArc) -> QRectF:
    height = BOX_HEIGHT if arc.box else LABEL_HEIGHT
    return QRectF(arc.x - arc.width / 2, arc.y - height / 2, arc.width, height)


class GraphPainter:
    def __init__(self, drawing: Drawing) -> None:
        self.drawing = drawing
        self.lit: set[int] = set()
        self.ends: set[int] = set()
        self.bounds = [self._bounds(arc) for arc in drawing.arcs]
        self._paths: dict[int, QPainterPath] = {}

    @staticmethod
    def _bounds(arc: DrawnArc) -> QRectF:
        xs, ys, room = arc.curve[::2], arc.curve[1::2], 2 * RADIUS
        corners = QPointF(min(xs) - room, min(ys) - room), QPointF(max(xs) + room, max(ys) + room)
        return QRectF(*corners)

    def paint(self, painter: QPainter, area: QRectF, font: QFont, focused: int | None) -> None:
        legible = painter.transform().m11() >= _LEGIBLE_ZOOM
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        plain = QFont(font)
        plain.setPixelSize(FONT_SIZE)
        plain.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
        bold, small = QFont(plain), QFont(plain)
        bold.setBold(True)
        small.setPixelSize(10)
        arcs = self.drawing.arcs
        seen = sorted(
            (n for n, box in enumerate(self.bounds) if box.intersects(area)), key=self.lit.__contains__
        )
        for number in seen:
            self._line(painter, number, legible)
        for number in seen:
            if label_rect(arcs[number]).intersects(area):
                if arcs[number].box:
                    self._box(painter, number, number == focused)
                if legible:
                    painter.setFont(bold if number in self.lit else plain)
                    self._label(painter, arcs[number], number in self.lit)
        painter.setFont(small)
        lit = {end for number in self.lit for end in arcs[number][:2]} | self.ends
        near = area.adjusted(-3 * RADIUS, -3 * RADIUS, 3 * RADIUS, 3 * RADIUS)
        for state in self.drawing.states:
            if near.contains(state.x, state.y):
                self._state(painter, state, state.number in lit, legible)

    @staticmethod
    def _pen(lit: bool) -> QPen:
        """A lit line is thick as well as coloured. The others stay one pixel wide, which is fast."""
        pen = QPen(QColor(colours().accent if lit else colours().muted), 3 if lit else 1)
        pen.setCosmetic(True)
        return pen

    def _line(self, painter: QPainter, number: int, legible: bool) -> None:
        arc, pen = self.drawing.arcs[number], self._pen(number in self.lit)
        if number not in self._paths:
            first, *rest = arc.points
            self._paths[number] = path = QPainterPath(QPointF(*first))
            for one, two, end in zip(rest[::3], rest[1::3], rest[2::3]):
                path.cubicTo(*one, *two, *end)
        if arc.backwards:
            pen.setDashPattern([6 / pen.widthF(), 5 / pen.widthF()])
        painter.strokePath(self._paths[number], pen)
        if legible:
            self._head(painter, arc.head, pen.color())

    @staticmethod
    def _head(painter: QPainter, corners: list[Point], colour: QColor) -> None:
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(colour)
        painter.drawPolygon(QPolygonF([QPointF(*corner) for corner in corners]))

    def _box(self, painter: QPainter, number: int, focused: bool) -> None:
        rect = label_rect(self.drawing.arcs[number])
        painter.setPen(self._pen(number in self.lit))
        painter.setBrush(QColor(colours().selected))
        painter.drawRoundedRect(rect, 4, 4)
        if focused:
            painter.setPen(QPen(QColor(colours().text), 1.5, Qt.PenStyle.DotLine))
            painter.setBrush(_NO_BRUSH)
            painter.drawRoundedRect(rect.adjusted(-4, -4, 4, 4), 6, 6)

    def _label(self, painter: QPainter, arc: DrawnArc, lit: bool) -> None:
        theme = colours()
        sides = (
            (arc.input, theme.accent if lit else theme.text),
            (arc.output, theme.text if lit else theme.muted),
        )
        self._text(painter, arc.x, arc.y, arc.width - 10, *sides, on_line=not arc.box)

    @staticmethod
    def _text(
        painter: QPainter, x: float, y: float, room: float, *runs: tuple[str, str], on_line: bool = False
    ) -> None:
        """Texts in their colours, centred, and narrowed if this font needs more room than it was given."""
        metrics = QFontMetricsF(painter.font())
        texts = [shortened(text) if text.isascii() else LEFT_TO_RIGHT + shortened(text) for text, _ in runs]
        widths = [metrics.horizontalAdvance(text) for text in texts]
        left = -sum(widths) / 2
        painter.save()
        painter.translate(x, y)
        painter.scale(room / max(room, sum(widths)), 1)
        if on_line:
            painter.fillRect(
                QRectF(left - 3, -LABEL_HEIGHT / 2, 6 - 2 * left, LABEL_HEIGHT), QColor(colours().base)
            )
        for text, width, (_, colour) in zip(texts, widths, runs):
            painter.setPen(QColor(colour))
            painter.drawText(QPointF(left, metrics.capHeight() / 2 - 0.5), text)
            left += width
        painter.restore()

    def _state(self, painter: QPainter, state: DrawnState, lit: bool, legible: bool) -> None:
        theme, centre, pen = colours(), QPointF(state.x, state.y), self._pen(lit)
        reached = state.number in self.ends
        if state.number == 0:
            tip = state.x - RADIUS
            painter.setPen(pen)
            painter.drawLine(QPointF(tip - START_ARROW, state.y), QPointF(tip - 3, state.y))
            self._head(painter, arrowhead((0, state.y), (tip, state.y)), pen.color())
        painter.setPen(QPen(pen.color(), 2) if lit else pen)
        painter.setBrush(QColor(theme.base if state.final else theme.panel))
        painter.drawEllipse(centre, RADIUS, RADIUS)
        if state.final:
            painter.setBrush(QColor(theme.accent if reached else theme.panel))
            painter.drawEllipse(centre, RADIUS - 3, RADIUS - 3)
        if legible:
            number = str(state.number), theme.base if reached else theme.text
            self._text(painter, state.x, state.y, 2 * RADIUS - 7, number)
            if state.note:
                self._text(painter, state.x, state.y + RADIUS + 8, 4 * RADIUS, (state.note, theme.muted))
