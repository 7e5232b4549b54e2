"""A lattice to scroll through, whose readings are reached by the mouse or the arrow keys."""

from collections.abc import Callable

from PySide6.QtCore import QEvent, QPoint, QRectF, Qt, Signal
from PySide6.QtGui import (
    QColor,
    QContextMenuEvent,
    QFocusEvent,
    QHelpEvent,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QResizeEvent,
    QTransform,
    QWheelEvent,
)
from PySide6.QtWidgets import QAbstractScrollArea, QToolTip

from workbench.gui.styled_text import tooltip
from workbench.gui.theme import colours
from workbench.gui.widgets.graph_canvas import ZOOM_STEP
from workbench.gui.widgets.lattice_painter import box_rect, paint_band
from workbench.paradigms.graph.drawing import FONT_SIZE
from workbench.sentences.picture import LANE_HEIGHT, WORDS_HEIGHT, Band, Box

_LEAST_ZOOM, _MOST_ZOOM = 0.5, 3.0
_ZOOM_KEYS: dict[int, float] = {
    Qt.Key.Key_Plus: ZOOM_STEP,
    Qt.Key.Key_Equal: ZOOM_STEP,
    Qt.Key.Key_Minus: 1 / ZOOM_STEP,
}
_CONTEXT = 40


class LatticeView(QAbstractScrollArea):
    opened = Signal(object)
    """A `Box`."""
    menu_wanted = Signal(object, QPoint)
    current_changed = Signal()
    zoomed = Signal(float)

    def __init__(self, name: str, title: str, describe: Callable[[Box], str]) -> None:
        super().__init__()
        self.band: Band | None = None
        self.current: Box | None = None
        self.notice = ""
        self._width, self._zoom, self._describe = 0, 1.0, describe
        self.setObjectName(name)
        self.setAccessibleName(title)
        self.setFrameShape(QAbstractScrollArea.Shape.NoFrame)
        self.viewport().setMouseTracking(True)
        self.horizontalScrollBar().setSingleStep(_CONTEXT)
        self.verticalScrollBar().setSingleStep(LANE_HEIGHT // 2)

    def show_band(self, band: Band | None, width: int, notice: str = "") -> None:
        old, self.band, self._width, self.notice = self.current, band, width, notice
        boxes = band.boxes if band and old else []
        same = (box for box in boxes if old and (box.spans, box.reading) == (old.spans, old.reading))
        self._set_current(next(same, None))
        self._fit()

    # Scrolling and zooming

    @property
    def _scale(self) -> float:
        return self._zoom * max(1.0, self.fontInfo().pixelSize() / FONT_SIZE)

    def _transform(self) -> QTransform:
        left, top = self.horizontalScrollBar().value(), self.verticalScrollBar().value()
        return QTransform.fromTranslate(-left, -top).scale(self._scale, self._scale)

    def _area(self) -> QRectF:
        return self._transform().inverted()[0].mapRect(QRectF(self.viewport().rect()))

    def place_of(self, box: Box) -> QPoint:
        return self._transform().mapRect(box_rect(box)).center().toPoint()

    def _fit(self) -> None:
        across, down = self.horizontalScrollBar(), self.verticalScrollBar()
        # With or without an upright bar, so that two views can scroll as one.
        room = self.width() - down.sizeHint().width()
        height = self.band.height if self.band else 0
        for bar, whole, seen in ((across, self._width, room), (down, height, self.viewport().height())):
            bar.setRange(0, max(0, round(whole * self._scale) - seen))
            bar.setPageStep(seen)
        self.viewport().update()

    def set_zoom(self, zoom: float) -> None:
        zoom = max(_LEAST_ZOOM, min(_MOST_ZOOM, zoom))
        if zoom != self._zoom:
            left, self._zoom = self._area().left(), zoom
            self._fit()
            self.zoomed.emit(zoom)
            self.horizontalScrollBar().setValue(round(left * self._scale))

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit()

    def wheelEvent(self, event: QWheelEvent) -> None:
        turn, across = event.angleDelta(), self.horizontalScrollBar()
        if event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            self.set_zoom(self._zoom * ZOOM_STEP ** (turn.y() / 120))
        elif event.modifiers() & Qt.KeyboardModifier.ShiftModifier or not self.verticalScrollBar().maximum():
            across.setValue(across.value() - turn.x() - turn.y())
        else:
            super().wheelEvent(event)

    # The current reading

    def _set_current(self, box: Box | None) -> None:
        self.current = box
        self.setAccessibleDescription(self._describe(box) if box else self.notice)
        self.current_changed.emit()
        self.viewport().update()

    def go_to(self, box: Box) -> None:
        self._set_current(box)
        self._reveal(box)

    def reveal_offset(self, offset: int) -> None:
        """Bring into sight the word at a place in the sentence, or the last before it."""
        earlier = (
            box for box in (self.band.boxes if self.band else ()) if box.spans and box.spans[0][0] <= offset
        )
        if box := max(earlier, key=lambda box: (box.spans[0][0], -box.y, box.x), default=None):
            self._reveal(box)

    def _reveal(self, box: Box) -> None:
        rect = self._transform().mapRect(box_rect(box).adjusted(-_CONTEXT, -WORDS_HEIGHT - 3, _CONTEXT, 3))
        for bar, start, end, room in (
            (self.horizontalScrollBar(), rect.left(), rect.right(), self.viewport().width()),
            (self.verticalScrollBar(), rect.top(), rect.bottom(), self.viewport().height()),
        ):
            bar.setValue(bar.value() + round(min(start, max(0, end - room))))

    def _neighbour(self, band: Band, here: Box, key: int) -> Box | None:
        """Sideways along a path; up and down among the readings of the same stretch."""
        keys, joints = Qt.Key, band.joints
        if key in (keys.Key_Up, keys.Key_Down):
            way = 1 if key == keys.Key_Down else -1
            left, right = joints[here.source].x, joints[here.target].x
            beside = (
                box for box in band.boxes if joints[box.source].x < right and joints[box.target].x > left
            )
            found = [box for box in beside if (box.y - here.y) * way > 0]
        elif key in (keys.Key_Right, keys.Key_Home):
            found = [box for box in band.boxes if box.source == (here.target if key == keys.Key_Right else 0)]
        else:
            joint = here.source if key == keys.Key_Left else len(joints) - 1
            found = [box for box in band.boxes if box.target == joint]
        return min(found, key=lambda box: (abs(box.y - here.y), abs(box.x - here.x)), default=None)

    def _start(self) -> None:
        if self.band and self.band.boxes and not self.current:
            left = self._area().left()
            self._set_current(min(self.band.boxes, key=lambda box: (box.x < left, box.y, box.x)))

    def focusInEvent(self, event: QFocusEvent) -> None:
        self._start()
        self._set_current(self.current)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self._set_current(self.current)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, keys = event.key(), Qt.Key
        moves = keys.Key_Left, keys.Key_Right, keys.Key_Up, keys.Key_Down, keys.Key_Home, keys.Key_End
        self._start()
        if key in _ZOOM_KEYS:
            self.set_zoom(self._zoom * _ZOOM_KEYS[key])
        elif key in (keys.Key_PageUp, keys.Key_PageDown):
            bar = self.horizontalScrollBar()
            bar.setValue(bar.value() + bar.pageStep() * (1 if key == keys.Key_PageDown else -1))
            self.current = None
            self._start()
        elif self.band and self.current and key in moves:
            self.go_to(self._neighbour(self.band, self.current, key) or self.current)
        elif self.current and key in (keys.Key_Return, keys.Key_Enter):
            self.opened.emit(self.current)
        else:
            super().keyPressEvent(event)

    # The mouse

    def _box_at(self, position: QPoint) -> Box | None:
        if not self.band or position.y() < WORDS_HEIGHT * self._scale:
            return None
        point = self._transform().inverted()[0].map(position.toPointF())
        x = point.x()
        near = (box for box in self.band.boxes if abs(box.x - x) < box.width)
        return next((box for box in near if box_rect(box).contains(point)), None)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        over, shapes = self._box_at(event.position().toPoint()), Qt.CursorShape
        self.viewport().setCursor(shapes.PointingHandCursor if over else shapes.ArrowCursor)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton and (box := self._box_at(event.position().toPoint())):
            self._set_current(box)
            self.opened.emit(box)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        by_mouse = event.reason() == QContextMenuEvent.Reason.Mouse
        if box := self._box_at(event.pos()) if by_mouse else self.current:
            self.go_to(box)
            self.menu_wanted.emit(box, self.viewport().mapToGlobal(self.place_of(box)))

    def viewportEvent(self, event: QEvent) -> bool:
        if event.type() != QEvent.Type.ToolTip or not isinstance(event, QHelpEvent):
            return super().viewportEvent(event)
        box = self._box_at(event.pos())
        QToolTip.showText(event.globalPos(), tooltip(self._describe(box) if box else ""), self)
        return True

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self.viewport()) as painter:
            painter.fillRect(event.rect(), QColor(colours().base))
            if self.band:
                painter.setTransform(self._transform())
                paint_band(painter, self.band, self._area(), self.current, self.hasFocus())
            else:
                painter.setPen(QColor(colours().muted))
                flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
                painter.drawText(self.viewport().rect().adjusted(24, 4, -24, -4), flags, self.notice)
